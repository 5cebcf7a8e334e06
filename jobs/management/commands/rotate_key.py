from typing import Any

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from accounts.protect_numbers import encrypt_again
from core import vault
from core.commands import Command as BaseCommand


class Command(BaseCommand):
    help = gettext_lazy("Encrypts the protected numbers again under a new key.")

    def handle(self, *args: Any, **options: Any) -> None:
        if not vault.add_key():
            self.tell(_("GASBOOK_VAULT_KEYS is set, so its first key is used as the new one."))
        self.stdout.write(_("Values encrypted again: {count}.").format(count=encrypt_again()))
