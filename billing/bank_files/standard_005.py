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
from tariffs.rounding import ZERO

RECORD_LENGTH = 1464
LARGEST_AMOUNT = Decimal("99999999.99")
_PREFIX, _SEGMENT, _SEGMENTS_A_RECORD = 24, 240, 6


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
    records = list(_records(content))
    if not records or not re.match(r"A\d{9}", records[0]):
        raise BadFile.because(_("This is not a Standard 005 file: it does not start with an A record."))
    if not records[-1].startswith("Z"):
        raise BadFile.because(_("The file is cut short: it does not end with a Z record."))
    number, first, last = 1, records[0], records[-1]
    try:
        header = Header(
            first[10:20].strip(), int(first[20:24]), _read_day(first[24:30]), first[30:35], first[55:58].strip()
        )
        segments = []
        for number, record in enumerate(records[1:-1], start=2):
            if record[0] not in "CDEFIJ" or len(record) > RECORD_LENGTH:
                raise ValueError
            texts = (record[start : start + _SEGMENT] for start in range(_PREFIX, RECORD_LENGTH, _SEGMENT))
            segments += [(number, record[0], _read_segment(text)) for text in texts if text.strip(" 0")]
        number = len(records)
        stated = (int(last[24:38]), int(last[38:46]))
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
    lines = [line for line in re.split(r"[\r\n\x1a]+", unicodedata.normalize("NFC", text)) if line.strip()]
    if len(lines) == 1:
        lines = [lines[0][start : start + RECORD_LENGTH] for start in range(0, len(lines[0]), RECORD_LENGTH)]
    return (line.rstrip().ljust(RECORD_LENGTH) for line in lines if line.strip())


def _read_segment(text: str) -> Segment:
    def at(first: int, last: int) -> str:
        return text[first - 1 : last].strip()

    if not text[:13].isdigit():
        raise ValueError
    names = (at(66, 80), at(81, 110), at(111, 140), at(141, 150), at(151, 169))
    payment = (at(1, 3), Decimal(int(at(4, 13))).scaleb(-2), _read_day(at(14, 19)), at(21, 28), at(29, 40))
    return Segment(*payment, *names, at(171, 178), at(179, 190), at(191, 205), at(41, 62))


def _cents(amount: Decimal) -> int:
    return int(amount * 100)


def _day(day: date) -> str:
    return f"0{day:%y%j}"


def _read_day(text: str) -> date:
    if not 1 <= int(text[3:]) <= 366:
        raise ValueError
    return date(2000 + int(text[1:3]), 1, 1) + timedelta(days=int(text[3:]) - 1)


def _fit(text: str, width: int) -> str:
    """Plain ASCII, so that no name can shift a field or start a record."""
    letters = (
        c for c in unicodedata.normalize("NFKD", text.upper().replace("Œ", "OE")) if not unicodedata.combining(c)
    )
    return "".join(c if " " <= c <= "~" else " " for c in letters)[:width].ljust(width)
