from typing import Any

from django.utils.translation import gettext_lazy

from config import processes
from core.commands import Command as BaseCommand


class Command(BaseCommand):
    help = gettext_lazy("Runs the nightly schedule alone.")

    def handle(self, *args: Any, **options: Any) -> None:
        with processes.children(processes.beat_arguments()) as started:
            raise SystemExit(processes.wait_for_any(started).returncode)
