from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from core import vault
from core.commands import Command as BaseCommand
from jobs.backup.back_up import back_up


class Command(BaseCommand):
    help = gettext_lazy("Saves everything in one file, while Gasbook runs.")

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path, help=_("a file that does not exist yet"))
        parser.add_argument("--without-keys", action="store_true", help=_("leave out the protected numbers' keys"))

    def handle(self, *args: Any, file: Path, without_keys: bool, **options: Any) -> None:
        keys = [] if without_keys else vault.keys_in_home()
        manifest = back_up(file, vault_keys=keys)
        self.stdout.write(_("Rows saved in {path}: {count}.").format(path=file, count=sum(manifest.rows.values())))
        if keys:
            self.tell(_("The file also holds the protected numbers' keys. Leave them out with --without-keys."))
        elif manifest.rows.get("accounts_protectednumber") or manifest.rows.get("mfa_authenticator"):
            self.tell(_("The protected numbers' keys are not in the file. Keep a copy of them apart from it."))
