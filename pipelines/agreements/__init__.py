"""An agreement from its request to its end."""
