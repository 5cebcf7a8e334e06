from django.apps import AppConfig


class BillingConfig(AppConfig):
    name = "billing"

    def ready(self) -> None:
        from accounts.signals import balance_changed
        from billing.budget.plans import restore_after_moves, restore_plans
        from billing.cycles import follow_contracts
        from billing.payments.closed_accounts import follow_closed_accounts
        from billing.presentation.document import describe_bill
        from contracts.signals import contracts_changed
        from core.documents import DESCRIBERS

        contracts_changed.connect(follow_contracts)
        contracts_changed.connect(restore_after_moves)
        balance_changed.connect(restore_plans)
        balance_changed.connect(follow_closed_accounts)
        DESCRIBERS["bill"] = describe_bill
