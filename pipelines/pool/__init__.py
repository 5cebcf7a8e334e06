"""Accounts at the trading pool, and imbalances at a month's end."""
