"""Translation for the few messages that are shown before Django is set up."""

import gettext
import os
from pathlib import Path

LOCALE_FOLDER = Path(__file__).resolve().parent.parent / "core" / "locale"


def command_language() -> str:
    return "fr" if os.environ.get("GASBOOK_LANGUAGE", "").lower().startswith("fr") else "en"


def translate(message: str) -> str:
    return gettext.translation("django", LOCALE_FOLDER, [command_language()], fallback=True).gettext(message)
