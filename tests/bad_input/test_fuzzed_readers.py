"""What a reader accepts, it reads as written. Anything else it refuses in its own words.

FUZZ=100 tries a hundred times as many files, and other ones each time.
"""

import csv
import io
import json
import os
import re
import string
from datetime import date
from decimal import Decimal
from xml.sax.saxutils import escape

from hypothesis import HealthCheck, example, given, settings
from hypothesis import strategies as st
from lxml import etree
from openpyxl import Workbook

from billing.bank_files import standard_005
from billing.bank_files.camt import read_camt
from core.tables import BadFile
from tariffs.phrases import Refusal
from tariffs.tariff_file import bundled_tariff, read_tariff, write_tariff
from tests.support.bank import detail, entry, statement
from tests.tables.reading import read

SCALE = int(os.environ.get("FUZZ", "1"))


def tries(count):
    return settings(max_examples=count * SCALE, derandomize=SCALE == 1, suppress_health_check=list(HealthCheck))


def unless_refused(reader, content):
    try:
        return reader(content)
    except (BadFile, Refusal) as refusal:
        message = str(refusal)
    assert message.replace("\n", "").replace("\xa0", "").isprintable()
    return None


def mutated(content):
    """With up to three short runs of bytes dropped, replaced or added."""

    def apply(edits):
        changed = bytearray(content)
        for place, length, new in edits:
            changed[place : place + length] = new
        return bytes(changed)

    marks = [mark.encode() for mark in (*'0179-+.,_ "<>/&\r\n\0é²', "e9", "<b/>", "&#0;", "\u202e")]
    new = st.just(b"") | st.sampled_from(marks) | st.binary(min_size=1, max_size=2)
    edit = st.tuples(st.sampled_from(range(len(content))), st.integers(0, 2), new)
    return st.lists(edit, min_size=1, max_size=3).map(apply)


amounts = st.integers(1, 10**9).map(lambda cents: Decimal(cents).scaleb(-2))
days = st.dates(date(2000, 1, 1), date(2099, 12, 31))
words = st.lists(st.text("abéÇz09,;|\"'<&", min_size=1, max_size=6), max_size=3).map(lambda w: " ".join(["R", *w]))
payments = st.lists(st.tuples(st.text("019AB", min_size=1, max_size=8), days, amounts, words), min_size=1, max_size=4)

HEADER = ("account", "date", "amount", "reference")
AMOUNT_STYLES = [
    str,
    "${:,}".format,
    lambda amount: str(amount).replace(".", ","),
    lambda amount: f"{amount:,}\xa0$".replace(",", "\xa0").replace(".", ","),
]


@tries(60)
@example([("1", date(2013, 1, 15), Decimal(5), 'a 5" , b')], ",", "\n", "utf-8", str, "%Y-%m-%d")
@given(
    payments,
    st.sampled_from(",;\t|"),
    st.sampled_from(["\n", "\r\n", "\r"]),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-le"]),
    st.sampled_from(AMOUNT_STYLES),
    st.sampled_from(["%Y-%m-%d", "%Y%m%d", "%d-%b-%Y", "%B %d, %Y", "%Y-%m-%d 00:00:00"]),
)
def test_a_table_reads_back_however_it_is_saved(rows, separator, line_end, encoding, write_amount, day_format):
    text = io.StringIO()
    written = [(account, day.strftime(day_format), write_amount(amount), note) for account, day, amount, note in rows]
    csv.writer(text, delimiter=separator, lineterminator=line_end).writerows([HEADER, *written])
    assert read(text.getvalue().encode(encoding)) == rows


@tries(10)
@given(payments)
def test_a_workbook_reads_back(rows):
    book, file = Workbook(), io.BytesIO()
    for row in [HEADER, *rows]:
        book.active.append(row)
    book.save(file)
    assert read(file.getvalue()) == rows


@tries(30)
@given(payments, st.sampled_from(["%d/%m/%Y", "%m/%d/%Y"]))
def test_dates_that_read_two_ways_are_never_guessed(rows, day_format):
    content = "account,date,amount\n" + "".join(f"1,{row[1].strftime(day_format)},5\n" for row in rows)
    if found := unless_refused(read, content):
        assert [row[1] for row in found] == [row[1] for row in rows]


TABLE_TOP = b"account,date,amount,reference\n1001,2013-01-15,26.43,P1\n"


@tries(150)
@given(mutated(b"1002,2013-02-28,1234.50,P2"))
def test_a_damaged_row_is_refused_or_means_what_it_says_and_spares_the_others(row):
    if rows := unless_refused(read, TABLE_TOP + row + b"\n1003,2013-03-01,7.00,P3\n"):
        first, (_account, day, amount, _reference), *_split_off, last = rows
        assert (first[:3], last[:3]) == (("1001", date(2013, 1, 15), Decimal("26.43")), ("1003", date(2013, 3, 1), 7))
        _account, day_cell, amount_cell, *_ = row.strip().decode("latin-1").split(",")
        if re.fullmatch(r"[0-9]{4}-[0-9]+-[0-9]+", day_cell):
            assert day == date(*map(int, day_cell.split("-")))
        if re.fullmatch(r"[-+]?[0-9.]+", amount_cell):
            assert amount == Decimal(amount_cell)


def camt(content):
    return list(read_camt(io.BytesIO(content)))


@tries(30)
@given(st.lists(payments, min_size=1, max_size=3), st.sampled_from(["UTF-8", "UTF-16", "ISO-8859-1"]))
def test_a_statement_reads_back(batches, encoding):
    entries = []
    for batch in batches:
        details = (detail(amount, reference=f"A{account}", payer=escape(name)) for account, _, amount, name in batch)
        entries.append(entry(sum(row[2] for row in batch), *details, on=batch[0][1]))
    found = camt(statement(*entries, encoding=encoding))
    assert [each.date for each in found] == [batch[0][1] for batch in batches]
    assert [[(part.references, part.amount, part.payer) for part in each.transactions] for each in found] == [
        [([f"A{account}"], amount, name) for account, _, amount, name in batch] for batch in batches
    ]


STATEMENT = statement(
    entry("30.50", detail("10.25", text="1001", payer="A"), detail("20.25", reference="1002"), bank_id="B1"),
    entry("7", detail(returned="AM04"), side="DBIT", reversal=True),
)
VALUES = [
    *("", " ", "0", "-1", "1e3", "1,50", "1.005", "9" * 30, "NaN", "1<b/>2", "30.5", "10.25", "DBIT", "CRDT", "PDNG"),
    *("0001-01-01", "9999-12-31", "2013-09-190", "2013-02-30", "2013-W38-4", "2013-09-19T23:59:00-05:00", "\u202eA"),
]


@st.composite
def with_other_values(draw):
    pieces = re.split(r"(?<=>)([^<]+)", STATEMENT.decode())
    pieces[draw(st.sampled_from(range(1, len(pieces), 2)))] = draw(st.sampled_from(VALUES))
    return "".join(pieces).encode()


@tries(200)
@given(mutated(STATEMENT) | with_other_values())
def test_a_damaged_statement_is_refused_or_says_what_another_parser_finds(content):
    if (entries := unless_refused(camt, content)) is None:
        return
    elements = etree.fromstring(content.lstrip(), etree.XMLParser(recover=True)).findall(".//{*}Ntry")
    for found, element in zip(entries, elements, strict=True):
        assert (found is None) == (element.findtext("{*}Sts", "").strip() not in ("BOOK", ""))
        if found:
            sign = {"CRDT": 1, "DBIT": -1}[element.findtext("{*}CdtDbtInd").strip()]
            stated = sign * Decimal("".join(element.find("{*}Amt").itertext()))
            assert sum(part.amount if part.is_credit else -part.amount for part in found.transactions) == stated
            assert re.match(rf"\s*{found.date:%Y-?%m-?%d}(?!\d)", element.findtext("{*}BookgDt/{*}Dt"))
            assert 1900 <= found.date.year <= 2200
            assert all("".join([part.payer, *part.references]).isprintable() for part in found.transactions)


BANK_HEADER = standard_005.Header("1234567890", 7, date(2013, 10, 4), "86900")


payors = st.text("aZ9 éŒßﬃ王\r\n\0\x1a\u202e", max_size=40)


def debit(amount, day, payor, number):
    names = ("GAZ", payor, "GAZ EXEMPLE", "1234567890", f"GB{number}")
    return standard_005.Segment("436", amount, day, "81530001", "1234567", *names, "00112345", "5550001", "1001")


@tries(30)
@given(
    st.lists(st.tuples(amounts, days, payors), max_size=14),
    st.sampled_from([b"\r\n", b"\n", b""]),
)
def test_debits_read_back_whatever_the_payors_are_called(rows, line_end):
    debits = [debit(*row, number) for number, row in enumerate(rows)]
    content = standard_005.write_debits(BANK_HEADER, debits)
    assert {len(line) for line in content.splitlines()} == {1464}
    header, segments = standard_005.read_file(content.replace(b"\r\n", line_end))
    assert header == BANK_HEADER
    assert [each._replace(payor="") for *_, each in segments] == [each._replace(payor="") for each in debits]


DEBITS = [debit(Decimal("26.43"), date(2013, 12, 31), "A", 12), debit(Decimal(5), date(2013, 1, 1), "B", 13)]
TRIMMED = b"\n".join(map(bytes.rstrip, standard_005.write_debits(BANK_HEADER, DEBITS).splitlines()))


@tries(200)
@given(mutated(TRIMMED))
def test_damaged_debits_are_refused_or_keep_their_amounts(content):
    if file := unless_refused(standard_005.read_file, content):
        segments = [segment for *_, segment in file.segments]
        assert [each.amount for each in segments] == [each.amount for each in DEBITS]
        for each in segments:
            assert re.search(f"{each.code}{int(each.amount * 100):010}.{each.due_date:%y%j}".encode(), content)
            assert "\0" not in "".join(map(str, each))


@tries(50)
@given(st.integers(TRIMMED.index(b"\nD") + 1, len(TRIMMED.rpartition(b"\n")[0]) - 12), st.booleans())
def test_a_character_lost_or_added_does_not_shift_a_debits_fields(place, is_lost):
    content = TRIMMED[:place] + (TRIMMED[place + 1 :] if is_lost else b" " + TRIMMED[place:])
    assert unless_refused(standard_005.read_file, content) is None


TARIFF = json.dumps(json.loads(write_tariff(bundled_tariff())))


def places(node, path=()):
    inner = node.items() if isinstance(node, dict) else enumerate(node) if isinstance(node, list) else ()
    for key, value in inner:
        yield (*path, key)
        yield from places(value, (*path, key))


def check_tariff(content):
    if tariff := unless_refused(read_tariff, content):
        written = write_tariff(tariff)
        assert read_tariff(written.encode()) == tariff
        assert json.loads(written)["versions"] == json.loads(content, parse_float=str)["versions"]
        # PostgreSQL stores a version as JSON, and takes none of these.
        assert not re.search(r"\\u0000|: (NaN|-?Infinity)", written)


json_values = st.recursive(
    st.sampled_from([None, True, "\0", "\ud800", "0", "-0", "1e3", "0001-01-01", "9999-12-31", "02-29", 10**30])
    | st.integers(-1, 400)
    | st.floats()
    | st.text(string.digits + ".-", max_size=10),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(st.sampled_from(["cents", "from", "\ud800"]), inner),
    max_leaves=3,
)


@tries(100)
@given(st.sampled_from(list(places(json.loads(TARIFF)))), st.lists(json_values, max_size=1))
def test_a_tariff_with_a_value_changed_or_dropped_is_refused_or_kept_as_written(path, values):
    node = root = json.loads(TARIFF)
    for key in path[:-1]:
        node = node[key]
    if values:
        node[path[-1]] = values[0]
    else:
        del node[path[-1]]
    check_tariff(json.dumps(root).encode())


@tries(50)
@given(mutated(TARIFF.encode()))
def test_a_damaged_tariff_is_refused_or_kept_as_written(content):
    check_tariff(content)
