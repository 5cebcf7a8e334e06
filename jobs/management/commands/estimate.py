from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.utils.translation import gettext_lazy

from core.commands import Command as BaseCommand
from core.commands import add_table_arguments, read_options
from core.spreadsheets import csv_lines
from core.tables import read_table
from jobs.estimate import COLUMNS, estimate_table
from jobs.load.columns import ESTIMATES


class Command(BaseCommand):
    help = gettext_lazy("Estimates each meter's use since its last actual reading before a date.")

    def add_arguments(self, parser: ArgumentParser) -> None:
        add_table_arguments(parser)
        parser.add_argument("--json", action="store_true")

    def handle(self, *args: Any, file: Path, json: bool, **options: Any) -> None:
        estimates = estimate_table(read_table(file, ESTIMATES, read_options(options)))
        if json:
            self.write_json(estimates)
        else:
            self.stdout.writelines(csv_lines(COLUMNS, (estimate.values() for estimate in estimates)))
