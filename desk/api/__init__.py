"""The API: records to read, and a route for each action."""
