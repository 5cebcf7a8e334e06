from django.apps import AppConfig


class BillingConfig(AppConfig):
    name = "billing"

    def ready(self) -> None:
        from billing.cycles import follow_contracts
        from contracts.signals import contracts_changed

        contracts_changed.connect(follow_contracts)
