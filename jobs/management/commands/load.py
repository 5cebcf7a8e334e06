from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management import CommandError
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from core.business_date import today
from core.commands import Command as BaseCommand
from core.commands import add_table_arguments, read_options
from core.tables import BadFile
from jobs.load.load_file import ALL_KINDS, load_file
from jobs.load.loading import NotPosted, Summary

_SKIPPED_ROWS_LISTED = 30


class Command(BaseCommand):
    help = gettext_lazy("Loads a table or a bank file, whole or not at all.")

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("kind", choices=ALL_KINDS)
        add_table_arguments(parser)
        parser.add_argument("--dry-run", action="store_true", help=_("check the file and store nothing"))

    def handle(self, *args: Any, kind: str, file: Path, dry_run: bool, **options: Any) -> None:
        try:
            summary = load_file(kind, file, read_options(options), on=today(), dry_run=dry_run)
        except BadFile as bad_file:
            if isinstance(bad_file, NotPosted):
                self._write_totals(bad_file.summary)
            self.tell(str(bad_file))
            raise CommandError(_("Nothing was stored.")) from None
        if dry_run:
            result = _("Dry run, so nothing was stored. To add: {added}. Already stored: {skipped}.")
        else:
            result = _("Added: {added}. Skipped, as already stored: {skipped}.")
        self.stdout.write(result.format(added=summary.added, skipped=summary.skipped))
        self._write_totals(summary)
        for remark, count in summary.remarks.items():
            self.tell(_("{remark}: {count}.").format(remark=remark, count=count))
        if rows := summary.skipped_rows[:_SKIPPED_ROWS_LISTED]:
            listed = ", ".join(map(str, rows)) + ("…" if summary.skipped > len(rows) else "")
            self.tell(_("Rows skipped: {rows}").format(rows=listed))
        if summary.ignored_headers:
            self.tell(_("Columns not used: {headers}").format(headers=", ".join(summary.ignored_headers)))

    def _write_totals(self, summary: Summary) -> None:
        for label, amount in summary.totals.items():
            self.stdout.write(f"{label}: {amount:.2f}")
