from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from accounts.protect_numbers import count_unreadable
from core.commands import Command as BaseCommand
from jobs.backup.restore import restore


class Command(BaseCommand):
    help = gettext_lazy("Loads a backup into an installation that has no records.")

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path, help=_("what gasbook backup wrote"))

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        manifest, left_out = restore(file)
        count = sum(rows for table, rows in manifest.rows.items() if table not in left_out)
        self.stdout.write(
            _("Rows restored, as they were at {time}: {count}.").format(time=manifest.made_at, count=count)
        )
        if left_out:
            self.tell(
                _("Gasbook did not make these tables, so it left them out: {names}.").format(names=", ".join(left_out))
            )
        if unreadable := count_unreadable():
            warning = _(
                "Protected numbers and two-step secrets that cannot be read: {count}. Add the old installation's keys "
                "to GASBOOK_VAULT_KEYS, or to secrets/vault in the home."
            )
            self.tell(warning.format(count=unreadable))
