"""The signal that lets higher apps follow a contract's life."""

from django.dispatch import Signal

# Sent inside the transaction, with `contracts`: those that have just started or ended.
contracts_changed = Signal()
