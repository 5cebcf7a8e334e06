import io
import random
from contextlib import suppress
from datetime import date, datetime
from decimal import Decimal
from zipfile import ZipFile

import pytest
from openpyxl import Workbook
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from core.tables import BadFile, Column, Day, Month, Number, Text, YesNo, limits
from tests.tables.reading import open_table, read, refusal

HEADER = ["account", "date", "amount"]
PAYMENT = [1001, date(2013, 1, 15), 26.43]
EXPECTED = ("1001", date(2013, 1, 15), Decimal("26.43"), "")


def workbook(*rows):
    book = Workbook()
    for row in rows:
        book.active.append(row)
    return book


def saved(book):
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def one_cell(value, number_format=None):
    book = workbook([None, "id", "value"], [None, "x", value])
    if number_format:
        book.active["C2"].number_format = number_format
    return saved(book)


def archive(parts):
    file = io.BytesIO()
    with ZipFile(file, "w") as zipped:
        for name, content in parts.items():
            zipped.writestr(name, content)
    return file.getvalue()


@pytest.mark.parametrize(
    ("kind", "value", "number_format", "expected"),
    [
        (Text(identifier=True), 1001, None, "1001"),
        (Text(identifier=True), 123456789012345, None, "123456789012345"),
        (Text(identifier=True), 123, "00000", "00123"),
        (Text(identifier=True), "00123", None, "00123"),
        (Number(), 0.1 + 0.2, None, Decimal("0.3")),
        (Number(), "1 234,56 $", None, Decimal("1234.56")),
        (Number(6), 1.025, None, Decimal("1.025")),
        (Number(6), 0.00001, None, Decimal("0.00001")),
        (Number(percent=True), 0.6, "0%", 60),
        (Number(percent=True), 0.575, "0.0\\ %", Decimal("57.5")),
        (Number(percent=True), 60, '0" %"', 60),
        (Day(), datetime.fromisoformat("2013-01-02 23:30"), None, date(2013, 1, 2)),
        (Day(), 41289, None, date(2013, 1, 15)),
        (Day(), 20130115, None, date(2013, 1, 15)),
        (Month(), date(2013, 2, 1), "mmm-yy", date(2013, 2, 1)),
        (YesNo(), False, None, False),
    ],
)
def test_cells(kind, value, number_format, expected):
    assert read(one_cell(value, number_format), [Column("value", kind)]) == [(expected,)]


@pytest.mark.parametrize(
    ("kind", "value", "cause"),
    [
        (Number(), "#DIV/0!", "spreadsheet error"),
        (Number(), "=1+1", "never calculated"),
        (Number(), 1.234, "decimal places"),
        (Number(), date(2013, 1, 2), "not a number"),
        (Text(identifier=True), 12345678901234567, "lose digits"),
        (Text(identifier=True), date(2013, 3, 1), "into the date"),
    ],
)
def test_a_bad_cell_never_takes_the_default(kind, value, cause):
    (problem,) = refusal(one_cell(value), [Column("value", kind, required=False, default=1)]).problems
    assert (problem.row, problem.column) == (2, "value")
    assert cause in problem.cause


def test_the_first_visible_sheet_with_the_header_is_read():
    book = workbook(["Notes"])
    book.create_sheet("Empty")
    hidden, payments, later = (book.create_sheet(name) for name in ("Hidden", "Payments", "Later"))
    hidden.sheet_state = "hidden"
    for row in ([], [], [None, "January"], [None, *HEADER], [], [None, *PAYMENT, "a note in the margin"]):
        payments.append(row)
    for sheet in (hidden, later):
        sheet.append([*HEADER, "reference"])
    assert read(saved(book)) == [EXPECTED]
    assert [row.number for row in open_table(saved(book))] == [6]


def test_days_counted_from_1904():
    book = workbook(HEADER, PAYMENT, [1001, 41289 - 1462, 26.43])
    book.epoch = CALENDAR_MAC_1904
    assert read(saved(book)) == [EXPECTED] * 2


def test_a_cell_merged_down_is_not_blank():
    book = workbook([*HEADER, "reference"], [*PAYMENT, "P1"], PAYMENT)
    book.active.merge_cells("D2:D3")
    assert "Row 3, column “reference”: The cell is merged" in str(refusal(saved(book)))


def test_a_stray_cell_far_away_is_refused_before_it_exhausts_memory():
    book = workbook(HEADER, PAYMENT)
    book.active["XFD50000"] = "x"
    assert "stray cells" in str(refusal(saved(book)))


@pytest.mark.parametrize(
    ("limit", "cause"), [("WORKBOOK_BYTES", "over the limit"), ("UNPACKED_WORKBOOK_BYTES", "unpacks")]
)
def test_limits(monkeypatch, limit, cause):
    monkeypatch.setattr(limits, limit, 100)
    assert cause in str(refusal(saved(workbook(HEADER))))


def test_files_that_cannot_be_opened():
    assert "damaged" in str(refusal(saved(workbook(HEADER))[:-200]))
    assert "password" in str(refusal(b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600)))
    assert "not an xlsx workbook" in str(refusal(archive({"payments.csv": "account"})))
    assert "empty" in str(refusal(saved(workbook())))


def test_damage_inside_gives_rows_or_a_refusal():
    with ZipFile(io.BytesIO(saved(workbook(HEADER, PAYMENT, ["A", "2013-01-01", 5])))) as zipped:
        parts = {name: zipped.read(name) for name in zipped.namelist() if name.startswith("xl/")}
    chance = random.Random(1)
    for _ in range(300):
        name = chance.choice(sorted(parts))
        damaged = bytearray(parts[name])
        damaged[chance.randrange(len(damaged))] = chance.choice(b'09AZ-"<')
        with suppress(BadFile):
            read(archive(parts | {name: bytes(damaged)}))
