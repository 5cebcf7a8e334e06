from argparse import ArgumentParser
from datetime import date
from typing import Any

from django.core.management import CommandError
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from accounts.models import Account
from core.bulk import one_snapshot
from core.business_date import today
from core.commands import Command as BaseCommand
from core.commands import iso_date
from core.queries import current_tariff
from core.spreadsheets import csv_lines
from jobs.export import EXPORTS, Scope, standing_bills
from jobs.green_button import green_button
from tariffs.tariff_file import write_tariff


class Command(BaseCommand):
    help = gettext_lazy("Writes bills, balances, the ledger and more to standard output.")

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("kind", choices=[*EXPORTS, "greenbutton", "tariff"])
        parser.add_argument(
            "--format", choices=["csv", "json"], help=_("default: csv; the tariff is always JSON, and Green Button XML")
        )
        parser.add_argument("--account", metavar="NUMBER")
        parser.add_argument("--as-of", type=iso_date, metavar="DATE", help=_("default: today"))
        parser.add_argument("--from", dest="since", type=iso_date, metavar="DATE", help=_("the first day of a report"))

    def handle(
        self, *args: Any, kind: str, format: str | None, account: str | None, as_of: date | None, **options: Any
    ) -> None:
        if kind == "tariff":
            if format == "csv":
                raise CommandError(_("The tariff can be exported as JSON only."))
            self.stdout.write(write_tariff(current_tariff()))
            return
        chosen = Account.objects.filter(number=account).first() if account is not None else None
        if account is not None and not chosen:
            raise CommandError(_("There is no account {account}.").format(account=account))
        scope = Scope(chosen, as_of or today(), options["since"])
        if kind == "greenbutton":
            if format:
                raise CommandError(_("A Green Button feed is always XML. Leave --format out."))
            with one_snapshot():
                self.stdout.writelines(green_button(standing_bills(scope), on=scope.as_of))
            return
        export = EXPORTS[kind]
        with one_snapshot():
            records = export.records(scope)
            if format == "json":
                self.write_json(records)
            else:
                rows = ([record[name] for name in export.csv_columns] for record in records)
                self.stdout.writelines(csv_lines(export.csv_columns, rows))
