"""Finds a text file's encoding, and refuses one that would garble names."""

import codecs
import re
from collections.abc import Iterator
from typing import IO

from django.utils.translation import gettext as _

from core.tables import limits
from core.tables.problems import BadFile
from core.tables.source import chunks

# UTF-32's little-endian mark starts with UTF-16's, so it comes first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_SAMPLE_BYTES = 4096
_CONTROL_BYTES = re.compile(rb"[\x01-\x08\x0e-\x19]")
# Any bytes pass for Windows-1252, so these are the signs that a file is in something else.
_NOT_WINDOWS_1252 = re.compile(
    r"""
    [ÂÃ][\xa1-\xbf€‰‡ˆŠ‹Ž”™›œ] | â€        # UTF-8 letters and punctuation
    | [‚ƒˆ] | [a-z][ŽŠ‡] | Ž[a-z]*Ž        # French accents saved by an old Mac or by DOS
    | [^\x00-\x7f\xa0«»‘’“”–—…•]{4}       # another alphabet
    """,
    re.VERBOSE,
)


class _Undecodable(Exception):
    def __init__(self, row: int) -> None:
        self.row = row


def find_encoding(file: IO[bytes]) -> str:
    """Checks the whole file, so that reading it later cannot fail halfway."""
    sample = next(chunks(file), b"")[:_SAMPLE_BYTES]
    marked = next((name for mark, name in _MARKS if sample.startswith(mark)), None) or _unmarked_utf16(sample)
    if not marked and (sample.startswith(b"%PDF") or len(_CONTROL_BYTES.findall(sample)) > len(sample) / 50 + 2):
        raise BadFile.because(_("The file is not a table. Save it as CSV, TSV or xlsx."))
    row = 0
    for encoding in [marked] if marked else ["utf-8", "cp1252"]:
        try:
            _check(file, encoding)
        except _Undecodable as fault:
            row = max(row, fault.row)
        else:
            return encoding
    cause = _(
        "The text is damaged, mixes encodings, or is not in UTF-8, UTF-16 or Windows-1252. "
        "Check this row and save the file as CSV UTF-8."
    )
    raise BadFile.because(cause, row)


def decoded(file: IO[bytes], encoding: str) -> Iterator[str]:
    return codecs.iterdecode(chunks(file), encoding)


def _unmarked_utf16(sample: bytes) -> str | None:
    """In UTF-16, every other byte of Latin text is zero."""
    even, odd = sample[0::2].count(0), sample[1::2].count(0)
    if max(even, odd) > len(sample) / 4 and min(even, odd) < max(even, odd) / 4:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _check(file: IO[bytes], encoding: str) -> None:
    row = 1
    last = ""
    try:
        for text in decoded(file, encoding):
            # A line end of two characters can straddle two chunks.
            row -= last == "\r" and text[0] == "\n"
            last = text[-1]
            if encoding == "cp1252" and not text.isascii() and (sign := _NOT_WINDOWS_1252.search(text)):
                raise _Undecodable(row + _line_ends(text[: sign.start()]))
            row += _line_ends(text)
            if row > limits.ROWS + 1:
                cause = _("The file has more than {limit} rows. Split it into smaller files.")
                raise BadFile.because(cause.format(limit=limits.ROWS))
    except UnicodeDecodeError as error:
        before = error.object[: error.start].decode(error.encoding.replace("charmap", encoding), "replace")
        raise _Undecodable(row + _line_ends(before)) from None


def _line_ends(text: str) -> int:
    return text.count("\n") + text.count("\r") - text.count("\r\n")
