import json

import pytest

from tariffs.phrases import Refusal
from tariffs.tariff_file import bundled_tariff, read_tariff, write_tariff

TEXT = write_tariff(bundled_tariff())


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_an_exported_tariff_reads_back(encoding):
    assert read_tariff(TEXT.encode(encoding)) == bundled_tariff()


def test_a_price_may_be_a_json_number():
    assert read_tariff(TEXT.replace('"10.05"', "10.05").encode()) == bundled_tariff()


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"up_to": "320"', '"up_to": "100"', r"rates.1.delivery.blocks\[1\].up_to: must be above 100"),
        ('"cents": "12.95"', '"up_to": "20000", "cents": "12.95"', "last step must have no top"),
        ('"supply"', '"suply"', "“suply” is not one of"),
        ('"10.05"', '"10,05"', "rates.2.fixed.dollars: a number such as 12.34"),
        ('"10.05"', '"-10.05"', "must be from 0"),
        ('"10.05"', "NaN", "a number such as 12.34"),
        ('"10.05"', '"10.05", "dollars": "1"', "appears twice"),
        ('"2013-01-01"', '"2012-01-01"', "Two versions take effect on 2012-01-01"),
        ('"2013-06-30"', '"2012-06-30"', "is before the first day"),
        ('"green_fund"', '"cost_adjustment"', "overlap"),
        ('"versions": [', '"versions": [[', "not valid JSON at line"),
    ],
)
def test_a_fault_is_refused_by_name(old, new, message):
    assert old in TEXT
    with pytest.raises(Refusal, match=message):
        read_tariff(TEXT.replace(old, new, 1).encode())


def test_a_forgotten_fixed_charge_is_not_zero():
    content = json.loads(TEXT)
    del content["versions"][0]["rates"]["2"]["fixed"]
    with pytest.raises(Refusal, match="“fixed” is missing"):
        read_tariff(json.dumps(content).encode())
