"""A new version of the tariff, from its draft to the bills that it changes (1.2, 11.1.4)."""
