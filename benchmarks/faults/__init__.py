"""Interrupts loads, closes and mailings, and compares what comes of them with an undisturbed run."""
