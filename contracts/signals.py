"""The signal that lets higher apps follow a contract's life."""

from django.dispatch import Signal

# Sent inside the transaction, with `on` and `contracts`: those that have just been formed if `new`, and otherwise
# those whose dates have just changed.
contracts_changed = Signal()
