from django.apps import AppConfig


class PipelinesConfig(AppConfig):
    name = "pipelines"

    def ready(self) -> None:
        from accounts.signals import balance_changed
        from pipelines.defaults import follow_balances

        balance_changed.connect(follow_balances)
