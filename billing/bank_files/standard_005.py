"""Writes and reads the records of Payments Canada's Standard 005."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from datetime import date, timedelta
from decimal import Decimal
from typing import NamedTuple

from django.utils.translation import gettext as _

from core.batches import batched
from core.tables import BadFile
from core.tables.cells import printable
from tariffs.rounding import ZERO

RECORD_LENGTH = 1464
LARGEST_AMOUNT = Decimal("99999999.99")
_PREFIX, _SEGMENT, _SEGMENTS_A_RECORD = 24, 240, 6
_LINE = re.compile(r"[^\r\n\x1a]+")
# A segment ends with 11 digits, which a character lost or added before them would push out of place.
_SEGMENT_LAYOUT = re.compile(r"\d{19}[^\x00-\x1f]{210}(\d{11}| {11})", re.ASCII)


class Segment(NamedTuple):
    # In a return, the reason.
    code: str
    amount: Decimal
    due_date: date
    # The institution and the transit.
    branch: str
    account: str
    short_name: str
    payor: str
    long_name: str
    originator: str
    cross_reference: str
    return_branch: str
    return_account: str
    sundry: str = ""
    trace: str = "0" * 22


class Header(NamedTuple):
    originator: str
    file_number: int
    date: date
    data_centre: str
    currency: str = "CAD"


class File(NamedTuple):
    header: Header
    # Each with its record's number and type.
    segments: list[tuple[int, str, Segment]]


def write_debits(header: Header, debits: Sequence[Segment]) -> bytes:
    total = _cents(sum((each.amount for each in debits), ZERO))
    records = [
        ("A", f"{_day(header.date)}{header.data_centre:0>5}{'':20}{header.currency}"),
        *(("D", "".join(map(write_segment, six))) for six in batched(debits, _SEGMENTS_A_RECORD)),
        ("Z", f"{total:014}{len(debits):08}{'':0>66}"),
    ]
    control = f"{_fit(header.originator, 10)}{header.file_number:04}"
    lines = (f"{kind}{number:09}{control}{body}" for number, (kind, body) in enumerate(records, start=1))
    return "".join(line.ljust(RECORD_LENGTH) + "\r\n" for line in lines).encode("ascii")


def write_segment(segment: Segment) -> str:
    return "".join(
        [
            f"{segment.code}{_cents(segment.amount):010}{_day(segment.due_date)}0{segment.branch}",
            f"{_fit(segment.account, 12)}{segment.trace}000{_fit(segment.short_name, 15)}",
            f"{_fit(segment.payor, 30)}{_fit(segment.long_name, 30)}{_fit(segment.originator, 10)}",
            f"{_fit(segment.cross_reference, 19)}0{segment.return_branch}{_fit(segment.return_account, 12)}",
            f"{_fit(segment.sundry, 15)}{'':24}{'':0>11}",
        ]
    )


def read_file(content: bytes) -> File:
    """Checks the trailer's debits, returns included. Its credits are no business of a biller's."""
    records = _records(content)
    first = next(records, "")
    if not re.match(r"A\d{9}", first):
        raise BadFile.because(_("This is not a Standard 005 file: it does not start with an A record."))
    number, last = 1, first
    segments: list[tuple[int, str, Segment]] = []
    try:
        header = Header(
            first[10:20].strip(), _figure(first[20:24]), _read_day(first[24:30]), first[30:35], first[55:58].strip()
        )
        if not first[:58].isprintable():
            raise ValueError
        for record in records:
            if number > 1:
                segments += [(number, last[0], segment) for segment in _read_segments(last)]
            number, last = number + 1, record
        if not last.startswith("Z"):
            raise BadFile.because(_("The file is cut short: it does not end with a Z record."))
        stated = (_figure(last[24:38]), _figure(last[38:46]))
    except ValueError:
        raise BadFile.because(_("This record is not laid out as Standard 005 says."), number) from None
    debits = [segment.amount for _number, kind, segment in segments if kind in "DJ"]
    if stated != (_cents(sum(debits, ZERO)), len(debits)):
        raise BadFile.because(_("The trailer's total or count of debits does not match the records."), number)
    return File(header, segments)


def _records(content: bytes) -> Iterator[str]:
    try:
        text = content.decode("utf-16" if content[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError:
        text = content.decode("latin-1")
    text = unicodedata.normalize("NFC", text).strip(" \t\r\n\x1a")
    if _LINE.fullmatch(text):
        lines = (text[start : start + RECORD_LENGTH] for start in range(0, len(text), RECORD_LENGTH))
    else:
        lines = (line[0] for line in _LINE.finditer(text))
    return (line.rstrip().ljust(RECORD_LENGTH) for line in lines if line.strip())


def _read_segments(record: str) -> list[Segment]:
    texts = (record[start : start + _SEGMENT] for start in range(_PREFIX, RECORD_LENGTH, _SEGMENT))
    segments = [_read_segment(text) for text in texts if text.strip(" 0")]
    if record[0] not in "CDEFIJ" or len(record) > RECORD_LENGTH or not segments:
        raise ValueError
    return segments


def _read_segment(text: str) -> Segment:
    def at(first: int, last: int) -> str:
        return " ".join(printable(text[first - 1 : last]).split())

    if not _SEGMENT_LAYOUT.fullmatch(text):
        raise ValueError
    names = (at(66, 80), at(81, 110), at(111, 140), at(141, 150), at(151, 169))
    payment = (at(1, 3), Decimal(int(at(4, 13))).scaleb(-2), _read_day(at(14, 19)), at(21, 28), at(29, 40))
    return Segment(*payment, *names, at(171, 178), at(179, 190), at(191, 205), at(41, 62))


def _cents(amount: Decimal) -> int:
    return int(amount * 100)


def _day(day: date) -> str:
    return f"0{day:%y%j}"


def _read_day(text: str) -> date:
    year, day_of_year = divmod(_figure(text[1:]), 1000)
    day = date(2000 + year, 1, 1) + timedelta(days=day_of_year - 1)
    if day.year != 2000 + year:
        raise ValueError
    return day


def _figure(text: str) -> int:
    """Digits alone, where int would also take a sign, a blank or an underscore."""
    if not (text.isascii() and text.isdigit()):
        raise ValueError
    return int(text)


def _fit(text: str, width: int) -> str:
    """Plain ASCII, so that no name can shift a field or start a record."""
    letters = (
        c for c in unicodedata.normalize("NFKD", text.upper().replace("Œ", "OE")) if not unicodedata.combining(c)
    )
    return "".join(c if " " <= c <= "~" else " " for c in letters)[:width].ljust(width)
