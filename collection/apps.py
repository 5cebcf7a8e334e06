from django.apps import AppConfig


class CollectionsConfig(AppConfig):
    # A top-level package named `collections` would hide Python's own.
    name = "collection"
    label = "collections"

    def ready(self) -> None:
        from accounts.signals import balance_changed
        from collection.follow import follow_balances, follow_contracts
        from contracts.signals import contracts_changed

        balance_changed.connect(follow_balances)
        contracts_changed.connect(follow_contracts)
