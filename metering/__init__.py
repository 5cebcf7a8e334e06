"""Service addresses, meters, readings, weather and heating values."""
