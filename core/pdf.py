"""Typesets a tagged PDF from a Typst template and data. The data goes in as JSON, so it is never read as markup."""

import io
import json
import threading
from collections.abc import Iterable, Sequence
from contextlib import ExitStack
from datetime import UTC, date, datetime, time
from functools import cache
from pathlib import Path
from typing import Any

import typst
from django.conf import settings
from font_source_sans_pro import font_directory

# A compiler keeps what it has parsed, which makes it fast, and cannot serve two threads at once.
_in_use = threading.Lock()


def typeset(template: str, data: dict[str, Any], *, dated: date) -> bytes:
    """The same data and date give the same bytes."""
    try:
        return _compile(template, [data], dated, system_fonts=False, pdf_standards="ua-1")
    except typst.TypstError:
        # PDF/UA refuses a character that no font has. A name in another script must not cost someone a bill.
        return _compile(template, [data], dated, system_fonts=True)


def typeset_for_paper(template: str, documents: Sequence[dict[str, Any]], *, dated: date) -> bytes:
    """One after another in one file, with their fonts once and no tags."""
    return _compile(template, documents, dated, system_fonts=True, pdf_tags=False)


def joined(files: Iterable[tuple[str, bytes]]) -> bytes:
    """One file, with a bookmark for each part that has a title."""
    # Only a process that joins files pays for loading it.
    from pikepdf import OutlineItem, Pdf

    whole, written = Pdf.new(), io.BytesIO()
    with ExitStack() as still_open:
        with whole.open_outline() as bookmarks:
            for title, file in files:
                if title:
                    bookmarks.root.append(OutlineItem(title, len(whole.pages)))
                whole.pages.extend(still_open.enter_context(Pdf.open(io.BytesIO(file))).pages)
        whole.save(written, deterministic_id=True)
    return written.getvalue()


def _compile(
    template: str, documents: Sequence[dict[str, Any]], dated: date, *, system_fonts: bool, **options: Any
) -> bytes:
    with _in_use:
        pdf = _compiler(template, system_fonts=system_fonts).compile(
            sys_inputs={"documents": json.dumps(documents)},
            timestamp=datetime.combine(dated, time(12), UTC),
            **options,
        )
    assert isinstance(pdf, bytes)
    return pdf


@cache
def _compiler(template: str, *, system_fonts: bool) -> typst.Compiler:
    root = Path(settings.BASE_DIR, "templates")
    fonts = typst.Fonts(include_system_fonts=system_fonts, font_paths=[font_directory])
    return typst.Compiler(root / template, root=root, font_paths=fonts)
