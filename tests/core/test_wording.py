import re
from decimal import Decimal as D

import pytest
from django.core.exceptions import ValidationError
from django.utils import translation

from core import wording
from core.forms import DayField, NumberField
from core.spreadsheets import csv_lines
from tariffs.phrases import Dollars, Phrase
from tests.support.utility import day
from tools.messages import french_catalogue, source_messages


def placeholders(text):
    return set(re.findall(r"\{\w+\}|%\(\w+\)s", text))


def test_every_text_has_its_french_with_the_same_placeholders():
    catalogue, faulty = french_catalogue(), []
    wanted = set(source_messages())
    for message_id in wanted:
        entry = catalogue.get(message_id)
        pairs = (
            [(message_id, entry and entry.string)]
            if isinstance(message_id, str)
            else zip(message_id, entry.string, strict=True)
        )
        faulty += [english for english, french in pairs if not french or placeholders(french) != placeholders(english)]
    assert len(wanted) > 300
    assert faulty == [], "run `make messages`, then translate"


@pytest.mark.parametrize(
    ("language", "expected"),
    [
        ("en", "1,234.50 m³ × 15 days ÷ 36 days × −1.35 ¢/m³ = −$1,006.94; ($10.00 + $0.50) × 9.5%"),
        ("fr", "1 234,50 m³ × 15 jours ÷ 36 jours × −1,35 ¢/m³ = −1 006,94 $; (10,00 $ + 0,50 $) × 9,5 %"),
    ],
)
def test_working_follows_the_reader(language, expected):
    with translation.override(language):
        written = wording.working("1234.50 m³ × 15 days ÷ 36 days × -1.35 ¢/m³ = -$1006.94; ($10.00 + $0.50) × 9.5%")
    assert written.replace(wording.NBSP, " ") == expected


def test_a_stored_phrase_is_worded_for_its_reader():
    stored = Phrase("{date} is in the future.", date=day("2013-02-01")).to_json()
    with translation.override("fr"):
        assert "1\xa0févr.\xa02013" in wording.say(Phrase.from_json(stored))
    assert wording.say(Phrase.from_json(Phrase("{a} {b}", a=Dollars(D(5)), b="{a}").to_json())) == "$5.00 {a}"


def test_a_spreadsheet_gets_text_not_formulas():
    rows = [["=1+1", "+1", "-x", "@a", " =1", D("-5.00"), "plain"]]
    assert list(csv_lines(["h"], rows))[1] == "'=1+1,'+1,'-x,'@a,' =1,-5.00,plain\r\n"


@pytest.mark.parametrize("typed", ["1234.56", "1 234,56 $", "$1,234.56", "1\xa0234.56", "1234,56"])
def test_a_form_takes_a_number_typed_either_way(typed):
    assert NumberField("").clean(typed) == D("1234.56")


@pytest.mark.parametrize("typed", ["1,234", "1e3", "NaN", "1,2,3", "-1", "1_0"])
def test_a_form_refuses_a_doubtful_number(typed):
    with pytest.raises(ValidationError):
        NumberField("", places=3).clean(typed)


@pytest.mark.parametrize(
    "typed", ["2026-03-25", "25 mars 2026", "March 25, 2026", "25/03/2026", "3/25/2026", "2026/3/25"]
)
def test_a_form_takes_a_date_typed_either_way(typed):
    assert DayField("").clean(typed) == day("2026-03-25")


@pytest.mark.parametrize("typed", ["04/03/2026", "31 février 2026", "soon", "46000"])
def test_a_form_refuses_a_doubtful_date(typed):
    with pytest.raises(ValidationError):
        DayField("").clean(typed)
