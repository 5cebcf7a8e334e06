"""Each charge and credit, with figures worked from the tariffs. October 2026 has 31 days, and its year 365."""

import io
import json
from decimal import Decimal as D
from pathlib import Path

import pytest
from django.core.management import call_command

from jobs.quote import quote_shipper_month
from tariffs.json_fields import Node
from tariffs.phrases import Refusal

CASES = Path(__file__).parent / "cases"
FRS = {"tariff": "alliance", "service": "FRS", "zone": 1, "term_years": 5, "capacity": "1000"}
FDS = {"tariff": "alliance", "service": "FDS", "term_years": 5, "capacity": "1000"}
SEASONAL = {
    "tariff": "alliance",
    "service": "FRS",
    "zone": 1,
    "form": "seasonal",
    "capacity": "100",
    "demand_charge": "13",
}
T1 = {
    "tariff": "t1",
    "toll_share": "304160",
    "abandonment_share": "0",
    "daily_abandonment": "0.5",
    "max_daily_receipt": "1000",
}
LONG = {"haul": "long", "term_years": 5, "contract_demand": "400"}


def priced(asked, **fields):
    lines = quote_shipper_month(Node({"month": "2026-10"} | asked | fields)).lines
    return {line.code: str(line.amount) for line in lines}


def on(day, **figures):
    return {"date": day if isinstance(day, str) else f"2026-10-{day:02}", **figures}


def run_quote(path, *flags):
    printed = io.StringIO()
    call_command("quote", str(path), *flags, stdout=printed)
    return printed.getvalue()


def test_the_worked_examples_come_out_as_expected():
    expected = json.loads((CASES / "pipelines.expected.json").read_text())
    found = json.loads(run_quote(CASES / "pipelines.json", "--json"))
    assert [each["id"] for each in found] == [each["id"] for each in expected]
    for ours, theirs in zip(found, expected, strict=True):
        # The examples round both of Westcoast's hauls together, where a bill gives each its own line.
        rounding = D("0.02") if ours["id"].startswith("northern") else 0
        assert abs(D(ours["subtotal"]) - D(theirs["subtotal"])) <= rounding, ours["id"]


def test_the_pools_worked_examples_come_out_to_the_cent():
    found = json.loads(run_quote(CASES / "pool.json", "--json"))
    lines = [[{name: line[name] for name in ("code", "amount")} for line in each["lines"]] for each in found]
    assert lines == [each["lines"] for each in json.loads((CASES / "pool.expected.json").read_text())]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_quote_shows_its_working_however_the_file_was_saved(tmp_path, encoding):
    path = tmp_path / "months.txt"
    path.write_text(
        json.dumps([FRS | {"month": "2026-10", "gst_percent": 5, "days": [on(1, allocated=1100.0)]}], indent=2),
        encoding,
    )
    text = run_quote(path).replace("\xa0", " ")
    assert "FRS 4.1(j)  100 10³m³ × $390.84 × 12 ÷ 365 × 110% = $1,413.45" in text
    # (390,840 + 1,056 + 1,413.45) × 1.05
    assert "$412,974.92" in text


@pytest.mark.parametrize(
    ("asked", "expected"),
    [
        # 11 days. It has no PITS, so 30 is overrun.
        (
            SEASONAL
            | {
                "start": "2026-10-10",
                "end": "2026-10-21",
                "variance_seasonal": "0.05",
                "days": [on(12, allocated="130")],
            },
            {"demand": "14300.00", "variance_demand": "55.00", "abandonment": "124.80", "overrun_quantities": "700.50"},
        ),
        (
            {"tariff": "alliance", "service": "FDS", "form": "daily_seasonal"}
            | {"days": [on(1, capacity="100", demand_charge="13"), on(2, capacity="50", demand_charge="14.5")]},
            {"demand": "2025.00"},
        ),
        # 1000 × 390.84 × 12 ÷ 365 × 11
        (FRS | {"start": "2026-10-21"}, {"demand": "141344.88"}),
        (FRS | {"term_years": 4}, {"demand": "419890.00"}),
        (FRS | {"term_years": 10, "zone": 2}, {"demand": "529660.00"}),
        (FDS | {"term_years": 2, "variance_demand": "1.5"}, {"demand": "236700.00", "variance_demand": "1500.00"}),
        (
            FDS
            | {
                "service": "FDS-IBR",
                "usd_per_cad": "0.75",
                "chicago_usd_dth": "2",
                "aeco_cad_gj": "2",
                "ft1_floor_usd_dth": "0.4",
            },
            {"demand": "201810.00"},
        ),
        (
            {
                "tariff": "alliance",
                "service": "ITDS",
                "variance": "0.1",
                "days": [on(1, scheduled_gj="4097", toll="8")],
            },
            {"interruptible": "800.00", "variance": "10.00", "abandonment": "58.00"},
        ),
        (
            {"tariff": "westcoast", "firm": [{"haul": "long", "temporary": True, "contract_demand": "100"}]},
            {"demand": "34090.00"},
        ),
        ({"tariff": "westcoast", "firm": [LONG | {"haul": "short", "relocated": True}]}, {"demand": "125768.00"}),
        # 400 × 0.9 × 314.42, and 100 × 0.9 × 11.208
        (
            {
                "tariff": "westcoast",
                "firm": [LONG],
                "straddle_plant": True,
                "straddle_factor": "0.9",
                "days": [on(1, firm_long="500")],
            },
            {"demand": "113191.20", "northern_overrun": "1008.72"},
        ),
        # Unused temporary service earns no credit. March is winter.
        (
            {
                "tariff": "westcoast",
                "month": "2026-03",
                "firm": [{"haul": "long", "temporary": True, "contract_demand": "100"}],
            }
            | {"days": [on("2026-03-31", interruptible_long="10")]},
            {"demand": "34090.00", "commodity": "149.44"},
        ),
        (T1 | {"nominated": "30000", "received": "27000", "company_at_fault": True}, {"toll": "304160.00"}),
        (T1 | {"nominated": "30000", "received": "26000"}, {"toll": "304160.00"}),
        (
            T1 | {"nominated": "30000", "received": "26000", "company_at_fault": True},
            {"toll": "304160.00", "billing_adjustment": "-42000.00"},
        ),
        # The first 100 had no adjustment, and is free.
        (
            T1
            | {
                "received": "31300",
                "make_up": "300",
                "carried": [{"volume": "100"}, {"volume": "900", "credit": "9450"}],
            },
            {"toll": "304160.00", "make_up": "2100.00"},
        ),
    ],
)
def test_a_month_has_these_lines_and_no_others(asked, expected):
    assert priced(asked) == expected


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        (
            {"variance": "0.1", "days": [on(1, allocated="1300")]},
            {"variance_pits": "25.00", "variance_overrun": "5.00"},
        ),
        ({"revised_hcdp_spec": "1", "days": [on(1, allocated="1000", hcdp="3")]}, {"hcdp_off_spec": "880.00"}),
        ({"revised_hcdp_spec": "-9", "days": [on(1, allocated="1000", hcdp="-5")]}, {"hcdp_off_spec": None}),
        # PITS follows the initial term, at the charge of the renewed one: 100 × 499.46 × 12 ÷ 365 × 110%.
        ({"term_years": 1, "initial_term_years": 3, "days": [on(1, allocated="1100")]}, {"pits_1": "1806.27"}),
        ({"term_years": 2, "days": [on(1, allocated="1100")]}, {"pits_1": None, "overrun_quantities": "2335.00"}),
    ],
)
def test_firm_receipt_surcharges(fields, expected):
    found = priced(FRS, **fields)
    assert {code: found.get(code) for code in expected} == expected


def outage(start, end, cause="operations"):
    return {"start": f"2026-{start}", "end": f"2026-{end}", "cause": cause}


def short_by(lost, *days):
    return [on(f"2026-{day}", nominal="1000", allocated=str(1000 - lost)) for day in days]


FIRST_TWELVE = [f"09-{day:02}" for day in range(1, 13)]
THREE_STORMS = [outage(f"{month}-01", f"{month}-02", "force_majeure") for month in ("07", "08", "09")]


# A day's demand charge is 390.84 × 12 ÷ 365 = 12.849534.
@pytest.mark.parametrize(
    ("fields", "credit"),
    [
        ({"earlier_days": short_by(400, "09-10")}, "-5139.81"),
        ({"days": short_by(400, "10-10")}, None),
        ({"earlier_days": short_by(400, "08-10")}, None),
        ({"earlier_days": [short_by(400, "09-10")[0] | {"no_credit": True}]}, None),
        ({"earlier_days": [on("2026-09-10", nominal="1200", allocated="900")]}, "-1284.95"),
        ({"earlier_days": short_by(400, "09-10"), "days": [on(5, allocated="1150", make_up="150")]}, "-3212.38"),
        ({"earlier_days": short_by(400, "08-10"), "days": [on(5, allocated="1150", make_up="150")]}, "1927.43"),
        (
            {"earlier_days": short_by(100, *FIRST_TWELVE), "outages": [outage("09-01", "09-20", "force_majeure")]},
            "-2569.91",
        ),
        ({"earlier_days": short_by(100, "07-01", "08-01", "09-01"), "outages": THREE_STORMS}, "-1284.95"),
        (
            {
                "earlier_days": short_by(100, "09-01"),
                "outages": [*THREE_STORMS, outage("09-01", "09-02", "rich_gas")],
            },
            None,
        ),
        (
            {
                "earlier_days": [*short_by(100, "07-01", "09-10"), on("2026-09-20", allocated="1100", make_up="100")],
                "outages": [THREE_STORMS[0], outage("09-10", "09-11")],
            },
            None,
        ),
        # July's storm did not touch this agreement, so September's still has its safe harbour.
        ({"earlier_days": short_by(100, "08-01", "09-01"), "outages": THREE_STORMS}, None),
    ],
)
def test_demand_charge_credits(fields, credit):
    found = priced(FRS, **{"outages": [outage("01-01", "12-31")]} | fields)
    assert (found.get("demand_credit"), found.get("pits_1")) == (credit, None)


def test_rich_gas_and_delivery_services_are_credited_too():
    outages = [outage("09-01", "09-30", "rich_gas")]
    found = priced(FRS, frgs_volume="800", frgs_hcdp="0", earlier_days=short_by(400, "09-10"), outages=outages)
    # 200 × 10.74 × 5 × 12 ÷ 365
    assert (found["demand_credit"], found["frgs_credit"]) == ("-5139.81", "-353.10")
    day = on("2026-09-10", nominal="1000", scheduled_gj="24000", mj_per_m3="40")
    assert priced(FDS, earlier_days=[day], outages=outages)["demand_credit"] == "-2901.04"


# 300 is unused and 200 of it earns a credit, so the cap is 100 × 314.42 × 12 ÷ 365.
@pytest.mark.parametrize(
    ("asked", "code", "given"),
    [("1033.70", "contract_demand_credit", "-1033.70"), ("5000", "capped_demand_credit", "-1033.71")],
)
def test_a_contract_demand_credit_is_capped(asked, code, given):
    day = on(1, firm_long="100", interruptible_long="200", demand_credit_long=asked)
    found = priced({"tariff": "westcoast", "firm": [LONG], "days": [day]})
    assert (found[code], found["long_haul_credit"]) == (given, "-2241.60")


def test_short_term_fuel_is_in_kind_and_an_adjustment_stops_at_the_maximum():
    day = on(31, nominated_gj="12000", delivered_gj="8000", pipeline_at_fault=True)
    asked = {"tariff": "stft", "month": "2026-10", "bid_percent": "150", "ft_daily_toll": "1", "daily_abandonment": "0"}
    asked |= {"max_daily_gj": "10000", "service_days": 7, "fuel_percent": "1.25", "days": [day]}
    found = [(line.code, line.amount, line.quantity) for line in quote_shipper_month(Node(asked)).lines]
    assert found == [
        ("short_term", 105_000, 70_000),
        ("short_term_adjustment", -3000, 2000),
        ("fuel_in_kind", 0, D(100)),
    ]


@pytest.mark.parametrize(
    ("asked", "cause"),
    [
        (FRS | {"days": [on(1, alocated="5")]}, r"days\[0\].alocated: this field does not apply"),
        (FRS | {"days": [on(1), on(1)]}, "may come once"),
        (FRS | {"days": [on("2026-11-01")]}, "may come once"),
        (FRS | {"capacity": "-1"}, "must be from 0"),
        (FRS | {"month": "2025-11"}, "No value is in force on 2025-11-01: 5-year demand charge"),
        (FRS | {"month": "October"}, "a month such as"),
        (FRS | {"earlier_days": short_by(1, "09-01")}, "no outage is on record"),
        (FRS | {"days": [on(1, allocated="5", make_up="5")]}, "more make-up gas"),
        (FDS | {"service": "FDS-IBR"}, "Exchange rate.*Chicago.*AECO-C.*FT-1"),
        ({"tariff": "alliance", "service": "ITRS", "zone": 1, "days": [on(1, allocated="5")]}, "no confirmed toll"),
        ({"tariff": "alliance", "service": "TPAL", "fee": "0.55"}, "must be from 0 to 0.54"),
        (T1 | {"received": "9", "ot1": "9", "carried": [{"volume": "5"}]}, "as make-up gas first"),
        ({"tariff": "t1", "max_daily_receipt": "5"}, "Allocable share of the T-1 toll"),
    ],
)
def test_what_cannot_be_priced_is_refused_with_its_cause(asked, cause):
    with pytest.raises(Refusal, match=cause):
        priced(asked)


def test_broken_json_names_its_line(tmp_path):
    (tmp_path / "m.json").write_text('[{"tariff":\n}]')
    with pytest.raises(Refusal, match="line 2"):
        run_quote(tmp_path / "m.json")
