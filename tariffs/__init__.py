"""Tariff data and every rule that is only arithmetic. Plain Python: nothing here imports Django."""
