import json
from pathlib import Path

from tariffs.tariff_file import bundled_tariff, write_tariff

CASES = Path(__file__).parent.parent / "cases"
PERIOD = {"id": "a", "rate": "2", "start": "2012-10-15", "end": "2012-11-15", "volume_m3": "180"}


def test_the_worked_periods_match_to_the_cent_with_no_database(gasbook):
    quotes = json.loads(gasbook("quote", CASES / "periods.csv", "--json").stdout)

    assert all(
        line["article"] and line["working"] and line["unit_price"] for quote in quotes for line in quote["lines"]
    )
    for quote in quotes:
        quote["lines"] = [{key: line[key] for key in ("code", "quantity", "amount")} for line in quote["lines"]]
    assert quotes == json.loads((CASES / "periods.expected.json").read_text())
    assert not gasbook.home.exists()


def test_the_text_form_shows_the_working_and_says_which_prices(gasbook):
    done = gasbook("quote", gasbook.file(PERIOD))
    assert "80.00 m³ × 21.22 ¢/m³ = $16.98" in done.stdout.replace("\xa0", " ")
    assert "$87.65" in done.stdout
    assert "1 July 2012" in done.stderr


def test_an_exported_tariff_can_be_changed_and_tried(gasbook):
    changed = gasbook.folder / "tariff.json"
    changed.write_text(write_tariff(bundled_tariff()).replace('"10.05"', '"11.05"'))
    (quote,) = json.loads(gasbook("quote", gasbook.file(PERIOD), "--json", "--tariff", changed).stdout)
    assert quote["subtotal"] == "77.24"


def test_every_bad_row_is_named_and_nothing_is_printed(gasbook):
    rows = [PERIOD, PERIOD | {"start": "2012-06-30"}, PERIOD | {"end": "2012-10-15"}, PERIOD | {"rate": "8"}]
    done = gasbook("quote", gasbook.file(*rows), "--json", succeeds=False)
    assert done.stdout == ""
    assert [line.split(":")[0] for line in done.stderr.splitlines() if line.startswith("Row")] == [
        "Row 3, column “start”",
        "Row 4, column “end”",
        "Row 5, column “delivery_cents”",
    ]
