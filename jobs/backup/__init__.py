"""The whole database in one file, and back. It needs no pg_dump, whose version would have to match the server's."""
