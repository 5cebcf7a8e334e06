"""The files that banks send and take."""
