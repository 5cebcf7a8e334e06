import pytest

from jobs.reports import REPORTS
from jobs.reports.report import run_report
from tests.support.utility import day


@pytest.fixture
def account(sitting):
    """It owes two bills of $143.81: one was due on 4 September, and the other is due on 3 October."""
    return sitting.account


@pytest.fixture(autouse=True)
def _reports_tie(utility):
    yield
    for name, report in REPORTS.items():
        for last in ("2013-09-10", "2020-01-01"):
            ties = run_report(report, report.span(day("2012-01-01"), day(last)), keep=range(0)).ties
            assert [tie.report for tie in ties] == [tie.ledger for tie in ties], name
