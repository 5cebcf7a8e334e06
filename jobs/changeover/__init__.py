"""Moving from another system: taking over what was open there, and comparing its bills with a replay's."""
