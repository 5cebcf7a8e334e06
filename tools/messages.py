"""Brings the French catalogue up to date with the source. Unlike makemessages, it needs no gettext."""

import ast
import io
import tomllib
from collections.abc import Iterator
from pathlib import Path

from babel.messages import Catalog
from babel.messages.extract import extract
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po, write_po
from django.conf import settings
from django.utils.translation import templatize

ROOT = Path(__file__).resolve().parent.parent
FRENCH = ROOT / "core/locale/fr/LC_MESSAGES/django.po"
_KEYWORDS = {
    **dict.fromkeys(("_", "gettext", "gettext_lazy", "Phrase"), (1,)),
    **dict.fromkeys(("ngettext", "ngettext_lazy"), (1, 2)),
}

MessageId = str | tuple[str, ...]


def source_messages() -> Iterator[MessageId]:
    build = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["hatch"]["build"]
    for package in build["targets"]["wheel"]["only-include"]:
        for path in sorted((ROOT / package).rglob("*")):
            if path.suffix in (".py", ".html", ".txt") and "migrations" not in path.parts:
                code = path.read_text()
                if path.suffix != ".py":
                    code = "\n".join(line.strip() for line in templatize(code).splitlines())
                else:
                    code += "".join(f"\n({inner})" for inner in _within_f_strings(code))
                for _, message, *_ in extract("python", io.BytesIO(code.encode()), _KEYWORDS):
                    yield message


def _within_f_strings(code: str) -> Iterator[str]:
    """Babel does not look inside them on Python 3.11."""
    return (ast.unparse(node.value) for node in ast.walk(ast.parse(code)) if isinstance(node, ast.FormattedValue))


def french_catalogue() -> Catalog:
    with FRENCH.open("rb") as file:
        return read_po(file, locale="fr")


def update_catalogue() -> None:
    catalogue, wanted = french_catalogue(), Catalog()
    for message_id in source_messages():
        wanted.add(message_id)
    catalogue.update(wanted, no_fuzzy_matching=True, update_creation_date=False)
    for message in catalogue:
        message.flags.clear()
    with FRENCH.open("wb") as source, FRENCH.with_suffix(".mo").open("wb") as compiled:
        write_po(source, catalogue, width=120, sort_output=True, ignore_obsolete=True)
        write_mo(compiled, catalogue)
    print(
        f"Left to translate in {FRENCH.relative_to(ROOT)}: {sum(not any(_strings(each.string)) for each in catalogue)}"
    )


def _strings(translated: str | tuple[str, ...] | list[str] | None) -> list[str]:
    return [translated or ""] if translated is None or isinstance(translated, str) else list(translated)


if __name__ == "__main__":
    settings.configure()
    update_catalogue()
