"""Pipeline shippers: their agreements, their monthly bills, and default."""
