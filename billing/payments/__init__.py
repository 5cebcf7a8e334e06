"""Payments, their reversals, and adjustments (7.2.1)."""
