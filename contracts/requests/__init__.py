"""Service requests (4.1 to 4.6), from taking one to its confirmation."""
