"""Posting capacity, taking bids for it, and awarding it."""
