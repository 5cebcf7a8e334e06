"""Customer self-service."""
