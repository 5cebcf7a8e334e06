"""A private PostgreSQL and Valkey for one data folder, running for as long as any process uses them."""

from config.embedded.errors import ServerError
from config.embedded.lease import embedded_servers

__all__ = ["ServerError", "embedded_servers"]
