import io
import os
import pickle
import tracemalloc
from datetime import date
from decimal import Decimal
from pathlib import Path

import psutil
import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st

from core.tables import BadFile, Column, Day, Number, Text, limits, read_table
from tests.tables.reading import PAYMENTS, open_table, read, refusal

HEADER = "account,date,amount,reference\n"
ROWS = "007,2013-01-15,26.43,Chèque\n8,2013-01-16,5,\n"
CLEAN = HEADER + ROWS
EXPECTED = [("007", date(2013, 1, 15), Decimal("26.43"), "Chèque"), ("8", date(2013, 1, 16), Decimal(5), "")]

SAVED_AS = {
    **{name: CLEAN.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")},
    "crlf": CLEAN.replace("\n", "\r\n"),
    "cr": CLEAN.replace("\n", "\r"),
    "no last line end": CLEAN.strip(),
    "dos end of file": CLEAN + "\x1a",
    "tabs": CLEAN.replace(",", "\t"),
    "semicolons": CLEAN.replace(",", ";").replace(".", ","),
    "declared separator": "sep=~\n" + CLEAN.replace(",", "~"),
    "title": "Payments; January, 2013\nAccount,all\n\n" + CLEAN,
    "empty rows": CLEAN.replace("\n", "\n,,,\n \n\n"),
    "empty first column": "".join(f",{line}\n" for line in CLEAN.splitlines()),
    "empty last columns": CLEAN.replace("\n", ",,\n"),
    "separator after data only": HEADER + ROWS.replace("\n", ",\n"),
    "last blank cell left out": CLEAN.replace(",\n", "\n"),
    "padded quotes": "".join(' "' + line.replace(",", '" , "') + '" \n' for line in CLEAN.splitlines()),
    "french": "NUMERO_DE_COMPTE, Date ,Montant ($),Référence\n" + ROWS,
    "repeated header": CLEAN.replace("\n8", "\n" + HEADER + "\ufeff" + HEADER.upper() + "8"),
}


@pytest.mark.parametrize("form", SAVED_AS)
def test_a_file_reads_the_same_however_it_was_saved(form):
    assert read(SAVED_AS[form]) == EXPECTED


REFUSED = {
    "empty": ("\n \n", None, "empty"),
    "binary": (bytes(range(256)), None, "not a table"),
    "no header": (ROWS, 1, "No header row"),
    "missing column": ("account,when,amount\n", 1, "“when”, “amount”. Name its header with --column date="),
    "duplicate header": ("account,date,amount,Montant\n", 1, "More than one header"),
    "near miss": ("account,date,amount,refrence\n", 1, "“refrence” is close"),
    "data above the header": ("1,2013-01-01,5,\n" + CLEAN, 1, "above the header"),
    "decimal comma": (HEADER + "1,2013-01-15,26,43,P1\n", 2, "5 cells"),
    "decimal comma before a blank": (HEADER + "1,2013-01-15,26,43,\n", 2, "5 cells"),
    "decimal comma under no header": ("account,date,amount,\n1,2013-01-15,26,43\n", 2, "4 cells"),
    "short row": (CLEAN + "1,2013-01-15\n", 4, "only 2"),
    "cut short": (CLEAN + "1,2013-01-15,26.4", 4, "cut short"),
    "unclosed quote": (HEADER + '1,2013-01-15,5,"a\n' + ROWS, 2, "quotation mark"),
    "two stray quotes": (HEADER + '1,2013-01-15,5,"a\n2,2013-01-15,5,b"\n', 2, "quotation mark"),
    "mixed encodings": (CLEAN.encode() + ROWS.encode("cp1252"), 4, "mixes encodings"),
    "cyrillic code page": (CLEAN.replace("Chèque", "Платеж").encode("cp1251"), 2, "CSV UTF-8"),
    "mac code page": (CLEAN.replace("Chèque", "Payé").encode("mac-roman"), 2, "CSV UTF-8"),
    "dos code page": (CLEAN.encode("cp850"), 2, "CSV UTF-8"),
    "cut utf-16": (CLEAN.encode("utf-16")[:-1], 3, "damaged"),
    "long cell": (HEADER + "x" * 200_000 + "\n", 2, "longer than"),
    "long row": (HEADER + "x," * 1_000_000, 2, "longer than"),
    "many columns": ("x," * 1001, 1, "1000 columns"),
}


@pytest.mark.parametrize("fault", REFUSED)
def test_a_fault_is_named_with_its_row(fault):
    content, row, cause = REFUSED[fault]
    (problem,) = refusal(content).problems
    assert problem.row == row
    assert cause in problem.cause


def test_one_pass_gives_the_good_rows_and_every_problem():
    table = open_table("Title\n\n" + HEADER + '1,2013-01-15,5,"two\nlines"\n,never,5,\n2,2013-01-15,6,\n')
    assert [(row.number, row["reference"]) for row in table] == [(4, "two lines"), (7, "")]
    table.refuse(4, None, "No such account.")
    with pytest.raises(BadFile) as bad:
        table.raise_problems()
    assert bad.value.total == 3
    assert [(p.row, p.column) for p in bad.value.problems] == [(4, None), (6, "account"), (6, "date")]
    assert str(bad.value).startswith("Row 4: No such account.\nRow 6, column “account”: ")
    assert str(pickle.loads(pickle.dumps(bad.value))) == str(bad.value)


def test_the_earliest_problems_are_kept_and_all_are_counted():
    bad = refusal(HEADER + "1,never,5,\n" * 2500)
    assert (len(bad.problems), bad.total, bad.problems[-1].row) == (1000, 2500, 1001)
    assert str(bad).endswith("1000 of 2500 problems are listed.")


def test_another_systems_export():
    content = '"End Date"\t"Date"\t"Cost"\r\n"7/12/2021"\t"x"\t"$30.58"\r\n'.encode("utf-16")
    options = {"columns": {"date": "end date", "amount": "Cost"}, "values": {"account": "01"}, "date_order": "mdy"}
    assert read(content, **options) == [("01", date(2021, 7, 12), Decimal("30.58"), "")]
    table = open_table(content, **options)
    assert (table.headers, table.ignored_headers) == (["End Date", "Date", "Cost"], ["Date"])


@pytest.mark.parametrize(("header", "expected"), [("refrence", "Chèque"), ("", "")])
def test_a_near_miss_can_be_read_or_left_out(header, expected):
    assert read(CLEAN.replace("reference", "refrence"), columns={"reference": header})[0][3] == expected


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"columns": {"when": "date"}}, "--column names “when”"),
        ({"values": {"when": "x"}}, "--set names “when”"),
        ({"columns": {"reference": "Note"}}, "the file lacks"),
        ({"values": {"amount": "5"}}, "the file has it too"),
        ({"values": {"date": "never"}}, "--set cannot be used"),
        ({"values": {"date": "01/02/2013"}}, "both ways"),
        ({"columns": {"date": "x"}, "values": {"date": "2013-01-01"}}, "Both --column and --set"),
        ({"date_order": "ydm"}, "dmy, mdy, ymd"),
    ],
)
def test_bad_options(options, cause):
    assert cause in str(refusal("account,amount\n1,5\n", **options))


@pytest.mark.parametrize(
    ("headers", "mean"),
    [('"Date/Time","Mean Temp (°C)","Mean Temp Flag"', "-8.5"), ('"Date/Heure","Temp moy.(°C)","Indicateur"', "-8,5")],
)
def test_daily_weather_keeps_a_missing_day_blank(headers, mean):
    columns = [
        Column("date", Day(), aliases=("Date/Time", "Date/Heure")),
        Column("mean_temp_c", Number(), aliases=("Mean Temp (°C)", "Temp moy.(°C)"), blank_ok=True),
    ]
    content = f'\ufeff{headers}\n"2013-01-01","{mean}",""\n"2013-01-02","","M"\n'
    assert read(content, columns) == [(date(2013, 1, 1), Decimal("-8.5")), (date(2013, 1, 2), None)]


@pytest.mark.parametrize(("limit", "cause"), [("FILE_BYTES", "over the limit"), ("ROWS", "more than 1 rows")])
def test_limits(monkeypatch, limit, cause):
    monkeypatch.setattr(limits, limit, 1)
    assert cause in str(refusal(CLEAN))


@pytest.mark.parametrize(("name", "cause"), [("absent.csv", "no file at"), (".", "is a folder")])
def test_a_path_that_is_no_file(tmp_path, name, cause):
    with pytest.raises(BadFile, match=cause):
        read_table(tmp_path / name, PAYMENTS)


def test_a_pipe():
    reading_end, writing_end = os.pipe()
    os.write(writing_end, CLEAN.encode())
    os.close(writing_end)
    assert [row["account"] for row in read_table(Path(f"/dev/fd/{reading_end}"), PAYMENTS)] == ["007", "8"]
    os.close(reading_end)


def test_it_closes_its_own_file_and_not_the_callers(tmp_path):
    path = tmp_path / "payments.csv"
    path.write_bytes(CLEAN.encode())
    finished = read_table(path, PAYMENTS)
    list(finished)
    read_table(path, PAYMENTS)
    next(iter(read_table(path, PAYMENTS)))
    with pytest.raises(BadFile):
        read_table(path, [Column("other", Text())])
    assert str(path) not in [file.path for file in psutil.Process().open_files()]
    upload = io.BytesIO(CLEAN.encode())
    list(read_table(upload, PAYMENTS))
    assert not upload.closed


def test_a_long_file_streams_and_keeps_its_row_numbers(tmp_path):
    path = tmp_path / "long.csv"
    path.write_bytes(("account,date,amount,note\r\n" + f"1,2013-01-15,5,{'é' * 500}\r\n" * 20_000).encode())
    tracemalloc.start()
    last = max(row.number for row in read_table(path, PAYMENTS))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert last == 20_001
    assert peak < path.stat().st_size / 3


FRAGMENTS = [*'",;\t\r\n .-/()$%e\0é²１', "1", "01", "13", "2013", "234", "jan", "2013-01-15", "sep=", HEADER]


@seed(1)
@settings(max_examples=500, deadline=None, database=None)
@given(
    st.sampled_from([b"", b"\xff\xfe", b"PK\x03\x04", HEADER.encode(), HEADER.encode() + b"1,2013-01-15,"]),
    st.binary() | st.lists(st.sampled_from(FRAGMENTS), max_size=40).map(lambda parts: "".join(parts).encode()),
)
def test_any_bytes_give_rows_or_a_refusal(start, rest):
    try:
        outcome = read(start + rest)
    except BadFile as bad:
        outcome = str(bad)
    assert outcome is not None
