import gc
from typing import Any

from django.apps import AppConfig
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.backends.signals import connection_created


class CoreConfig(AppConfig):
    name = "core"

    def ready(self) -> None:
        from core.id_lists import send_id_lists_as_arrays

        # A close makes many small objects and few cycles, so collecting as often as the default is wasted.
        gc.set_threshold(50_000)
        send_id_lists_as_arrays()
        connection_created.connect(_ignore_no_trigger)


def _ignore_no_trigger(connection: BaseDatabaseWrapper, **_signal: Any) -> None:
    """Every trigger reads this setting. While it is unset, each one raises and catches an error, for each row."""
    connection.connection.execute("SET pgtrigger.ignore = '{}'")
