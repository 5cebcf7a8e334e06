"""The daily close, and the commands that load, export and verify."""
