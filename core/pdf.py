"""Typesets a tagged PDF from a Typst template and data. The data goes in as JSON, so it is never read as markup."""

import json
import threading
from datetime import UTC, date, datetime, time
from functools import cache
from pathlib import Path
from typing import Any

import typst
from django.conf import settings
from font_source_sans_pro import font_directory

# A compiler keeps what it has parsed, which makes it fast, and cannot serve two threads at once.
_in_use = threading.Lock()


def typeset(template: str, data: dict[str, Any], *, dated: date, for_paper: bool = False) -> bytes:
    """The same data and date give the same bytes. Paper needs no tags."""
    options: dict[str, Any] = {
        "sys_inputs": {"data": json.dumps(data)},
        "timestamp": datetime.combine(dated, time(12), UTC),
    }
    standard: dict[str, Any] = {"pdf_tags": False} if for_paper else {"pdf_standards": "ua-1"}
    with _in_use:
        try:
            pdf = _compiler(template, system_fonts=False).compile(**standard, **options)
        except typst.TypstError:
            # PDF/UA refuses a character that no font has. A name in another script must not cost someone a bill.
            pdf = _compiler(template, system_fonts=True).compile(**options)
    assert isinstance(pdf, bytes)
    return pdf


@cache
def _compiler(template: str, *, system_fonts: bool) -> typst.Compiler:
    root = Path(settings.BASE_DIR, "templates")
    fonts = typst.Fonts(include_system_fonts=system_fonts, font_paths=[font_directory])
    return typst.Compiler(root / template, root=root, font_paths=fonts)
