from django.apps import AppConfig


class ContractsConfig(AppConfig):
    name = "contracts"

    def ready(self) -> None:
        from accounts.signals import balance_changed
        from contracts.deposits.review import follow_balances

        balance_changed.connect(follow_balances)
