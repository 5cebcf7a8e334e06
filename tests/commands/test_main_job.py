"""Readings go in and bills come out, through the command line alone."""

import csv
import io
import json
import re
import time
from urllib.request import urlopen

import pytest

from tests.support.utility import HOME

AUTUMN = HOME | {"start_date": "2012-09-15", "name": "=1+1"}
READINGS = [
    {"meter": "M1", "date": "2012-10-15", "reading": 1090},
    {"meter": "M1", "date": "2012-11-14", "reading": 1290},
]


@pytest.mark.slow
def test_from_an_empty_home_to_proven_books(gasbook):
    assert "Added: 1." in gasbook("load", "accounts", gasbook.file(AUTUMN)).stdout
    ambiguous = gasbook.file({"Day": "10/11/2012", "reading": 1080})
    mapping = ["--column", "date=Day", "--set", "meter=M1"]
    assert "--date-order" in gasbook("load", "readings", ambiguous, *mapping, succeeds=False).stderr
    gasbook("load", "readings", gasbook.file(*READINGS))
    closed = gasbook("close_day", "--through", "2012-11-30")

    assert "Bills: 2" in closed.stdout
    assert "No heating value" in closed.stderr
    assert [(bill["total"], bill["amount_due"], bill["estimated"]) for bill in gasbook.export("bills")] == [
        ("50.06", "50.06", False),
        ("96.73", "146.79", False),
    ]
    balances = gasbook("export", "balances", "--as-of", "2012-11-30", "--account", "1001").stdout
    assert list(csv.reader(io.StringIO(balances))) == [["account", "balance", "overdue"], ["1001", "146.79", "50.06"]]
    assert "FAILED" not in gasbook("verify").stdout
    assert gasbook.processes_left() == []


def test_serve_runs_the_close_on_its_worker_and_leaves_nothing_behind(gasbook):
    with gasbook.running("serve", "--port", "0", "--no-schedule") as server:
        address = re.search(r"http://\S+", server.stdout.readline())[0]
        assert json.load(urlopen(f"{address}healthz"))["status"] == "ok"
        assert b"Sign in" in urlopen(address).read()
        gasbook("load", "accounts", gasbook.file(AUTUMN))
        gasbook("close_day", "--through", "2012-10-31")
        assert len(gasbook.export("bills")) == 1
    assert (server.returncode, gasbook.processes_left()) == (0, [])


@pytest.mark.slow
def test_a_killed_serve_leaves_nothing_behind(gasbook):
    with gasbook.running("serve", "--port", "0") as server:
        assert "running at" in server.stdout.readline()
        assert len(gasbook.processes_left()) > 3
        server.kill()
    deadline = time.monotonic() + 60
    while gasbook.processes_left() and time.monotonic() < deadline:
        time.sleep(0.2)
    assert gasbook.processes_left() == []


@pytest.mark.reference
def test_a_real_homes_export_gives_its_35_bills(gasbook, reference):
    case = reference / "cases/household"
    gasbook("load", "accounts", case / "accounts.csv")
    gasbook("load", "payments", case / "payments.csv")
    mapping = [
        "--column",
        "date=End Date",
        "--column",
        "reading=Meter Read",
        "--set",
        "meter=M1001",
        "--date-order",
        "mdy",
    ]
    gasbook("load", "readings", reference / "data/gas/eversource_reads_utf16.csv", *mapping)
    gasbook("close_day", "--through", "2021-07-31")

    expected, bills = json.loads((case / "bills.expected.json").read_text()), gasbook.export("bills")
    for bill in bills:
        bill["lines"] = [{key: line[key] for key in ("code", "quantity", "amount")} for line in bill["lines"]]
    assert len(expected) == 35
    assert [{key: bill[key] for key in expected[0]} for bill in bills] == expected
    assert gasbook.export("balances") == [{"account": "1001", "balance": "0.00", "overdue": "0.00"}]
    gasbook("verify")
