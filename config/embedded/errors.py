"""The one error that callers see."""


class ServerError(Exception):
    """Its message is meant for the person who ran the command."""
