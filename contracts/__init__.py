"""Contracts: which account takes gas at which metering point, when, and on what terms."""
