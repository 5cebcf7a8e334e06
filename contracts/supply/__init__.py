"""Arrangements under which customers supply their own gas: T-Service and Western Buy/Sell."""
