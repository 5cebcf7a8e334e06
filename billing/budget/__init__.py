"""The budget billing plan (7.2.3)."""
