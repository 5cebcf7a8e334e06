"""Staff pages. Each makes one call inward to change anything."""
