"""T-Service's banked gas accounts (11.2.9, 11.2.10)."""
