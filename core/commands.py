"""What Gasbook's commands share: results on standard output, messages and refusals on standard error."""

import json
import sys
from argparse import ArgumentParser, ArgumentTypeError
from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Any

import pghistory
from django.core.management import BaseCommand, CommandError, CommandParser
from django.utils.translation import gettext as _

from core.tables import BadFile, ReadOptions
from core.wording import say
from tariffs.phrases import Phrase, Refusal
from tariffs.schedule import Tariff
from tariffs.tariff_file import MAX_BYTES, read_tariff


class Command(BaseCommand):
    # Lazy, so that it is translated when shown.
    help: Any
    requires_system_checks = []
    suppressed_base_arguments = {
        *("--version", "--verbosity", "--settings", "--pythonpath", "--traceback", "--no-color", "--force-color")
    }

    def create_parser(self, prog_name: str, subcommand: str, **kwargs: Any) -> CommandParser:
        parser = super().create_parser(prog_name, subcommand, **kwargs)
        parser.description = str(self.help)
        return parser

    def run_from_argv(self, argv: list[str]) -> None:
        try:
            super().run_from_argv(argv)
        except Refusal as refusal:
            sys.exit(say(refusal.explanation))
        except BadFile as bad_file:
            sys.exit(str(bad_file))

    def execute(self, *args: Any, **options: Any) -> Any:
        # The audit trail names the command where there is no user.
        with pghistory.context(command=type(self).__module__.rpartition(".")[2]):
            return super().execute(*args, **options)

    def tell(self, message: str) -> None:
        self.stderr.write(message, style_func=str)

    def write_json(self, records: Iterable[dict[str, Any]]) -> None:
        """A list, one object a line, written as it comes."""
        before = "["
        for record in records:
            self.stdout.write(before + "\n" + json.dumps(record, default=as_text, ensure_ascii=False), ending="")
            before = ","
        self.stdout.write("[]" if before == "[" else "\n]")


def as_text(value: date | Decimal) -> str:
    return f"{value:f}" if isinstance(value, Decimal) else value.isoformat()


def as_json(value: Any) -> Any:
    """With dates in ISO form, and figures as text."""
    return json.loads(json.dumps(value, default=as_text))


def iso_date(text: str) -> date:
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise ArgumentTypeError(_("“{text}” is not a date such as 2013-01-31").format(text=text)) from None


def add_table_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", type=Path, help=_("CSV, TSV or xlsx; for payments, also camt.053 or camt.054"))
    for flag, metavar, explanation in (
        ("--column", "NAME=HEADER", _("read a column from under another header")),
        ("--set", "NAME=VALUE", _("give every row the same value in a column that the file lacks")),
    ):
        parser.add_argument(flag, action="append", default=[], type=_pair, metavar=metavar, help=explanation)
    parser.add_argument("--date-order", choices=["dmy", "mdy", "ymd"], help=_("for dates that read both ways"))
    parser.add_argument("--decimal", choices=["point", "comma"], help=_("for numbers that read both ways"))


def read_options(options: dict[str, Any]) -> ReadOptions:
    for flag in ("column", "set"):
        if len(dict(options[flag])) < len(options[flag]):
            raise CommandError(_("--{flag} names the same column twice.").format(flag=flag))
    return ReadOptions(
        columns=dict(options["column"]),
        values=dict(options["set"]),
        date_order=options["date_order"],
        decimal=options["decimal"],
    )


def read_tariff_file(path: Path) -> Tariff:
    try:
        with path.open("rb") as file:
            return read_tariff(file.read(MAX_BYTES + 1))
    except OSError as error:
        raise Refusal(Phrase("{path} cannot be read: {cause}.", path=str(path), cause=str(error.strerror))) from None


def _pair(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not equals or not name.strip():
        raise ArgumentTypeError(_("“{text}” is not in the form NAME=VALUE").format(text=text))
    return name.strip(), value
