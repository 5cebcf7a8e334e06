from argparse import ArgumentParser
from typing import Any

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from config import processes
from core.commands import Command as BaseCommand


class Command(BaseCommand):
    help = gettext_lazy("Runs a Celery worker alone.")

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--concurrency", type=int, help=_("processes; default: one a core, four at most"))

    def handle(self, *args: Any, concurrency: int | None, **options: Any) -> None:
        with processes.children(processes.worker_arguments(concurrency)) as started:
            raise SystemExit(processes.wait_for_any(started).returncode)
