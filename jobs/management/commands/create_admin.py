import secrets
from argparse import ArgumentParser
from typing import Any

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from accounts.add_user import add_user
from accounts.models import Role
from core.commands import Command as BaseCommand


class Command(BaseCommand):
    help = gettext_lazy("Makes an admin, and prints a random password.")

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("email")
        parser.add_argument("--name", default="")

    def handle(self, *args: Any, email: str, name: str, **options: Any) -> None:
        password = secrets.token_hex(10)
        user = add_user(email=email, name=name, role=Role.ADMIN, password=password)
        self.tell(_("Sign in with this e-mail address and password, then change the password."))
        self.stdout.write(f"{user.email} {password}")
