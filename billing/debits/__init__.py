"""Pre-authorized debit."""
