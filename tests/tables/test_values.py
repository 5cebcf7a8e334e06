from datetime import date
from decimal import Decimal

import pytest

from core.tables import BadFile, Choice, Column, Day, Integer, Month, Number, Text, YesNo
from tests.tables.reading import open_table, read, refusal, values

IDENTIFIER = Text(identifier=True)
SERVICE = Choice({"buy_sell": ("achat-revente",), "m3": ("mètres cubes",), "2": (), "20": ()})


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        *((cell, "1234.56") for cell in ("1234.56", "1234,56", "1 234,56 $", "1\u202f234,56\xa0$", "$1,234.56")),
        *((cell, "1234.56") for cell in ("1.234,56", "1'234.56", "CAD 1234.56", "1234,56 $ CA", "1.23456e3")),
        *((cell, "-12.50") for cell in ("-12.50", "−12,50", "(12.50)", "($12.50)", "(12,50 $)", "-$12.50", "12.50-")),
        ("1,234,567", "1234567"),
        ("1\xa0234", "1234"),
        ("12.5000", "12.50"),
        ("26.430000000000003", "26.43"),
        ("+.5", "0.5"),
        ("-0.00", "0.00"),
        ("１２", "12"),
        ("1e+05", "100000"),
    ],
)
def test_numbers(cell, expected):
    assert str(values(Number(), cell)[0]) == expected


@pytest.mark.parametrize(
    ("kind", "cell", "expected"),
    [
        (Number(percent=True), "60 %", 60),
        (Integer(), "9.0", 9),
        (IDENTIFIER, "00123", "00123"),
        (IDENTIFIER, '="00123"', "00123"),
        (IDENTIFIER, "'00123", "00123"),
        (IDENTIFIER, "12E45", "12E45"),
        (IDENTIFIER, "１００１", "1001"),
        (IDENTIFIER, "123 456 789", "123 456 789"),
        (Text(), "'t Hart", "'t Hart"),
        (Text(), " Rene\u0301e\xa0\r\n Roy\u200b ", "Renée Roy"),
        (SERVICE, "Buy Sell", "buy_sell"),
        (SERVICE, "ACHAT REVENTE", "buy_sell"),
        (SERVICE, "Metres cubes", "m3"),
        (SERVICE, "m³", "m3"),
        (SERVICE, "2.0", "2"),
        (SERVICE, "20", "20"),
        (YesNo(), "Oui", True),
        (YesNo(), "FAUX", False),
        (YesNo(), "0", False),
    ],
)
def test_other_values(kind, cell, expected):
    assert values(kind, cell) == [expected]


@pytest.mark.parametrize(
    ("kind", "cell", "cause"),
    [
        *((Number(), cell, "not a number") for cell in ("NaN", "inf", "1_000", "12 34", "1,23.4", "(12", "--1", "2²")),
        *((Number(), cell, "another currency") for cell in ("12,50 €", "US$12", "12 USD", "£1")),
        (Number(), " ", "blank"),
        (Number(), "1e999", "exponent"),
        (Number(), "1.23E+07", "rounded"),
        (Number(), "1000000000000", "too large"),
        (Number(), "12.345", "decimal places"),
        (Number(), "60%", "percentage"),
        (Number(places=4), "$0.035", "dollars"),
        (Number(minimum=Decimal(0)), "-1", "below"),
        (Integer(maximum=31), "32", "above"),
        (Integer(), "9.5", "whole number"),
        (IDENTIFIER, "1.23E+11", "lose digits"),
        (IDENTIFIER, "1,23457E+11", "lose digits"),
        *((IDENTIFIER, cell, "quantity") for cell in ("1001.0", "1,001", "1\xa0001")),
        (Text(), "#N/A", "spreadsheet error"),
        (Text(), "a\0", "control character"),
        (Text(), "Ren\ufffde", "wrong encoding"),
        (Text(max_length=3), "abcd", "4 characters"),
        (SERVICE, "-2", "buy_sell, m3, 2, 20"),
        (YesNo(), "maybe", "neither"),
        *((Day(), cell, "not a date") for cell in ("2013-02-30", "1899-12-31", "2013-01", "15 jui 2013", "130115")),
        (Day(), "41289", "serial number"),
        *((Month(), cell, "not a month") for cell in ("2013-13", "13-01", "13-Jan", "2013")),
    ],
)
def test_bad_values(kind, cell, cause):
    with pytest.raises(BadFile, match=f"Row 2, column “value”: .*{cause}"):
        values(kind, cell)


@pytest.mark.parametrize(
    ("kind", "separator", "cells", "options", "expected"),
    [
        (Number(3), ",", ["38.123"], {}, "38.123"),
        (Number(3), "\t", ["38.123"], {}, "38.123"),
        (Number(2), ",", ["1,234"], {}, "1234"),
        (Number(3), ",", ["1,234", "1.5"], {}, "1234"),
        (Number(3), ";", ["1,234", "1,5"], {}, "1.234"),
        (Number(3), ";", ["1.234", "1.234,5"], {}, "1234"),
        (Number(3, maximum=50), ";", ["38,123"], {}, "38.123"),
        (Number(3), ";", ["1,234"], {"decimal": "comma"}, "1.234"),
        (Number(3), ";", ["1,234"], {"decimal": "point"}, "1234"),
    ],
)
def test_a_lone_mark_is_decided_by_the_evidence(kind, separator, cells, options, expected):
    assert values(kind, *cells, separator=separator, **options)[0] == Decimal(expected)


@pytest.mark.parametrize(
    ("places", "separator", "cells"),
    [
        (3, ",", ["1,234"]),
        (2, ";", ["1,234"]),
        (2, ";", ["1.234"]),
        (3, ";", ["1.025", "1,5"]),
        (3, ",", ["1,234", "1,5", "1.5"]),
    ],
)
def test_a_lone_mark_without_evidence_is_refused(places, separator, cells):
    with pytest.raises(BadFile, match=r"Row 2.*--decimal"):
        values(Number(places), *cells, separator=separator)


@pytest.mark.parametrize("content", ["factor;amount\n1,025;12,50", 'factor,amount\n1.025,"12,50"'])
def test_a_factor_beside_decimal_commas(content):
    columns = [Column("factor", Number(6)), Column("amount", Number())]
    assert read(content, columns) == [(Decimal("1.025"), Decimal("12.50"))]


def test_a_number_must_fit_the_stated_mark():
    with pytest.raises(BadFile, match="does not fit --decimal comma"):
        values(Number(), "12.50", decimal="comma")


@pytest.mark.parametrize(
    "cell",
    [
        *("2013-03-01", "2013/3/1", "2013.03.01", "20130301", "2013-03-01T23:30:00-05:00", "2013-03-01 2:30 PM"),
        *("1 Mar 2013", "March 1st, 2013", "01-Mar-13", "01MAR2013", "2013-Mar-01", "Friday, March 1, 2013"),
        *("1er mars 2013", "le vendredi 1ᵉʳ mars 2013 à 14 h 30"),
    ],
)
def test_dates(cell):
    assert values(Day(), cell) == [date(2013, 3, 1)]


@pytest.mark.parametrize(
    ("cells", "order", "expected"),
    [
        (["01/02/2013", "13/02/2013"], None, date(2013, 2, 1)),
        (["01/02/2013", "2/13/2013"], None, date(2013, 1, 2)),
        (["01.02.2013", "13.02.2013"], None, date(2013, 2, 1)),
        (["02/02/2013"], None, date(2013, 2, 2)),
        (["1/15/99"], None, date(1999, 1, 15)),
        (["15 août 2013"], None, date(2013, 8, 15)),
        (["15 févr. 2013"], None, date(2013, 2, 15)),
        (["01/02/2013"], "mdy", date(2013, 1, 2)),
        (["15/01/13"], "dmy", date(2013, 1, 15)),
        (["13-01-15"], "ymd", date(2013, 1, 15)),
        (["2013-01-02"], "dmy", date(2013, 1, 2)),
    ],
)
def test_date_order(cells, order, expected):
    assert values(Day(), *cells, date_order=order)[0] == expected


@pytest.mark.parametrize(
    ("cells", "cause"),
    [
        (["02/02/2013", "01/02/2013"], "Row 3.*both ways.*2013-02-01 with --date-order dmy"),
        (["13-01-15"], "both ways.*2013-01-15 with --date-order ymd"),
        (["13/01/2013", "01/13/2013"], "Row 3.*mixes date orders.*row 2"),
    ],
)
def test_doubtful_dates_are_refused_before_any_row_is_read(cells, cause):
    with pytest.raises(BadFile, match=cause):
        open_table("\n".join(["date", *cells]), [Column("date", Day())])


def test_one_date_column_settles_another():
    columns = [Column("start", Day()), Column("end", Day())]
    assert read("start,end\n01/02/2013,28/02/2013", columns) == [(date(2013, 2, 1), date(2013, 2, 28))]


def test_a_date_must_fit_the_stated_order():
    assert "date order mdy" in str(refusal("account,date,amount\n1,13/01/2013,5", date_order="mdy"))


@pytest.mark.parametrize(
    "cell", ["2013-02", "02/2013", "201302", "Feb 2013", "févr.-13", "2013-02-28", "01/02/2013", "2/1/2013"]
)
def test_months(cell):
    assert values(Month(), cell) == [date(2013, 2, 1)]
