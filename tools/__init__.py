"""For working on Gasbook. None of it is installed."""
