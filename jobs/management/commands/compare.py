from argparse import ArgumentParser
from datetime import date
from itertools import chain, islice
from pathlib import Path
from typing import Any

from django.core.management import CommandError
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from core.bulk import one_snapshot
from core.commands import Command as BaseCommand
from core.commands import add_table_arguments, iso_date, read_options
from core.spreadsheets import csv_lines
from core.tables import BadFile, read_table
from jobs.changeover.columns import BILLS
from jobs.changeover.compare import DIFFERS, ONLY_IN_FILE, ONLY_IN_GASBOOK, Comparison, Difference


class Command(BaseCommand):
    help = gettext_lazy("Lists each difference between another system's bills and Gasbook's, and exits with 1 if any.")

    def add_arguments(self, parser: ArgumentParser) -> None:
        add_table_arguments(parser)
        parser.add_argument("--json", action="store_true")
        for flag, default, explanation in (
            ("--from", date.min, _("the file has no bill dated before this")),
            ("--through", date.max, _("the file has no bill dated after this")),
        ):
            parser.add_argument(flag, type=iso_date, default=default, metavar="DATE", help=explanation)
        parser.add_argument("--sample", action="store_true", help=_("the file has only some of the accounts"))

    def handle(self, *args: Any, file: Path, json: bool, **options: Any) -> None:
        comparison = Comparison(options["from"], options["through"], options["sample"])
        try:
            table = read_table(file, BILLS, read_options(options))
            with one_snapshot():
                rest = comparison.differences(table)
                # A bad file must fail before anything is written.
                differences = chain(list(islice(rest, 1)), rest)
                if json:
                    self.write_json(each._asdict() for each in differences)
                else:
                    self.stdout.writelines(csv_lines(Difference._fields, differences))
        except BadFile as bad_file:
            self.tell(str(bad_file))
            raise CommandError(_("Nothing was compared."), returncode=2) from None
        if table.ignored_headers:
            self.tell(_("Columns not used: {headers}").format(headers=", ".join(table.ignored_headers)))
        counts = comparison.counts
        result = _(
            "Bills that agree: {same}. That differ: {differ}. Only in the file: {theirs}. Only in Gasbook: {ours}."
        ).format(
            same=comparison.same, differ=counts[DIFFERS], theirs=counts[ONLY_IN_FILE], ours=counts[ONLY_IN_GASBOOK]
        )
        if counts:
            raise CommandError(result)
        self.tell(result)
