"""Correcting bills, and answering complaints (6.1.3, 6.1.4)."""
