"""Deposits (chapter 8): assessing one, requiring it, moving its money and reviewing it."""
