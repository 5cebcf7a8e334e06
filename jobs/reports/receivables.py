"""What customers owe, and what they should have been billed."""

import json
from collections.abc import Iterator, Mapping
from datetime import date, timedelta
from decimal import Decimal

from django.conf import settings
from django.utils.translation import gettext_lazy as _

from accounts.models import DEFERRED, Book
from core.bulk import fetch
from core.queries import business_calendar
from core.wording import say
from jobs.reports.report import Column, Report, Row, Span, Tie, ledger_total, select
from pipelines.models import Pipeline
from pipelines.queries import calendar_of
from tariffs.calendars import first_cycle_date, next_cycle_date
from tariffs.periods import day_of_month
from tariffs.phrases import Phrase
from tariffs.pipelines.terms import month_of

# Credits settle the oldest due first, so what is older than a day is the balance less what fell due since.
AGED = """
    WITH balances AS (
        SELECT account_id, sum(amount) AS balance FROM accounts_posting
        WHERE book = 'receivable' AND account_id IS NOT NULL AND date <= %(last)s GROUP BY account_id
    ), dues AS (
        SELECT account_id, sum(amount) FILTER (WHERE due_date = %(deferred)s) AS deferred,
               sum(amount) FILTER (WHERE due_date IS NULL OR due_date >= %(last)s) AS since_0,
               sum(amount) FILTER (WHERE due_date IS NULL OR due_date >= %(last)s::date - 30) AS since_30,
               sum(amount) FILTER (WHERE due_date IS NULL OR due_date >= %(last)s::date - 60) AS since_60,
               sum(amount) AS since_90
        FROM accounts_due WHERE date <= %(last)s AND (due_date IS NULL OR due_date >= %(last)s::date - 90)
        GROUP BY account_id
    )
    SELECT account.id AS account_id, account.number AS account,
           CASE WHEN EXISTS (
               SELECT FROM contracts_contract
               WHERE account_id = account.id AND (end_date IS NULL OR end_date > greatest(start_date, %(last)s))
           ) OR EXISTS (
               SELECT FROM pipelines_serviceagreement JOIN pipelines_shipper AS shipper ON shipper.id = shipper_id
               WHERE account_id = account.id AND state = 'signed' AND (end_date IS NULL OR end_date > %(last)s)
           ) THEN 'open' ELSE 'ended' END AS service,
           least(balance - put_off, 0.00) AS credit, put_off AS budget_plan,
           greatest(balance - put_off, 0.00) - over_0 AS not_yet_due,
           over_0 - over_30 AS days_1_30, over_30 - over_60 AS days_31_60, over_60 - over_90 AS days_61_90,
           over_90 AS days_over_90, balance
    FROM balances LEFT JOIN dues USING (account_id) JOIN accounts_account AS account ON account.id = account_id,
    LATERAL (SELECT coalesce(deferred, 0.00) AS put_off, greatest(balance - coalesce(since_0, 0), 0.00) AS over_0) AS a,
    LATERAL (SELECT least(over_0, greatest(balance - coalesce(since_30, 0), 0.00)) AS over_30) AS b,
    LATERAL (SELECT least(over_30, greatest(balance - coalesce(since_60, 0), 0.00)) AS over_60) AS c,
    LATERAL (SELECT least(over_60, greatest(balance - coalesce(since_90, 0), 0.00)) AS over_90) AS d
    WHERE balance <> 0 OR put_off <> 0 OR over_0 <> 0
    ORDER BY over_90 DESC, over_60 DESC, over_30 DESC, over_0 DESC, account.number
"""
AGES = [
    Column("not_yet_due", _("Not yet due")),
    Column("days_1_30", _("1 to 30 days")),
    Column("days_31_60", _("31 to 60 days")),
    Column("days_61_90", _("61 to 90 days")),
    Column("days_over_90", _("Over 90 days")),
]

AGED_RECEIVABLES = Report(
    _("Aged receivables"),
    _("Each balance, by how long it has been overdue. The oldest debts come first."),
    [
        Column("account", _("Account"), "account"),
        Column("service", _("Service"), "text", {"open": _("In service"), "ended": _("Not in service")}),
        Column("credit", _("In credit")),
        Column("budget_plan", _("Budget plan")),
        *AGES,
        Column("balance", _("Balance")),
    ],
    lambda span: select(AGED, last=span.last, deferred=DEFERRED),
    lambda span, totals: [
        Tie(
            Book.RECEIVABLE.label,
            totals["credit"] + totals["budget_plan"] + sum(totals[age.name] for age in AGES),
            ledger_total(span, book=Book.RECEIVABLE),
        )
    ],
    [age.name for age in AGES],
    covers="all",
)

# A bill counts as standing on a day if it was issued by then, and not yet replaced.
_STANDING = """
    bill.bill_date <= %(last)s AND NOT EXISTS (
        SELECT FROM billing_bill AS later WHERE later.replaces_id = bill.id AND later.bill_date <= %(last)s)
"""
_BILLED_TO = f"""
    SELECT account.id AS account_id, account.number AS account, start_date, end_date, cycle_day, billed.through,
           (SELECT message FROM core_workitem
            WHERE kind = 'bill_held' AND subject_id = account.id AND resolved_at IS NULL) AS message
    FROM contracts_contract AS contract JOIN accounts_account AS account ON account.id = contract.account_id
    LEFT JOIN (SELECT contract_id, max(period_end) AS through FROM billing_bill AS bill WHERE {_STANDING} GROUP BY 1)
        AS billed ON billed.contract_id = contract.id
    WHERE coalesce(billed.through, start_date) < least(end_date, %(last)s)
    ORDER BY coalesce(billed.through, start_date), account.number
"""


_SHIPPERS_BILLED_TO = """
    SELECT account.id AS account_id, account.number AS account, pipeline_id, coalesce(
               (SELECT (max(month) + interval '1 month')::date FROM pipelines_billedmonth
                WHERE shipper_id = shipper.id AND bill_date <= %(last)s), bill_from) AS billed_to,
           (SELECT message FROM core_workitem
            WHERE kind = 'bill_held' AND subject_id = account.id AND resolved_at IS NULL) AS message
    FROM pipelines_shipper AS shipper JOIN accounts_account AS account ON account.id = account_id ORDER BY 4, 2
"""


def _unbilled(span: Span) -> Iterator[Row]:
    yield from _unbilled_contracts(span)
    calendars = {each.pk: calendar_of(each) for each in Pipeline.objects.all()}
    for row in select(_SHIPPERS_BILLED_TO, last=span.last):
        if (bill_date := calendars[row["pipeline_id"]].bill_date_for(month_of(row["billed_to"]))) <= span.last:
            yield _not_billed(row, row["billed_to"], bill_date)


def _not_billed(row: Row, billed_to: date, bill_date: date) -> Row:
    cause = say(Phrase.from_json(json.loads(row["message"]))) if row["message"] else str(_("No close had billed it."))
    found = {"billed_to": billed_to, "bill_date": bill_date, "cause": cause, "accounts": 1}
    return {"account_id": row["account_id"], "account": row["account"], **found}


def _unbilled_contracts(span: Span) -> Iterator[Row]:
    choices, calendar = settings.GASBOOK_CHOICES, business_calendar()
    billable, window = calendar.latest_billable_cycle_date(span.last), timedelta(days=choices.reading_window_days)
    for row in select(_BILLED_TO, last=span.last):
        through, cycle_day = row["through"], row["cycle_day"]
        cycle = day_of_month(through, cycle_day) if through else first_cycle_date(row["start_date"], cycle_day, choices)
        while through and cycle <= through + window:
            cycle = next_cycle_date(cycle, cycle_day)
        if row["end_date"] and cycle + window >= row["end_date"]:
            cycle = row["end_date"]
        if cycle <= billable:
            yield _not_billed(row, through or row["start_date"], calendar.bill_date(cycle))


def _billed_so_far(span: Span, totals: Mapping[str, Decimal]) -> list[Tie]:
    """What is left out of the list counts as billed, so those bills must be in the ledger."""
    ((billed,),) = fetch(
        f"SELECT coalesce(sum(total), 0.00) FROM billing_bill AS bill WHERE {_STANDING}", last=span.last
    )
    posted = ledger_total(span, book=Book.RECEIVABLE, entry__kind__in=["bill", "bill_reversal"])
    return [Tie(_("Billed so far"), billed, posted)]


UNBILLED = Report(
    _("Accounts not billed"),
    _("Accounts whose bill should have been issued by this day, and was not."),
    [
        Column("account", _("Account"), "account"),
        Column("billed_to", _("Billed up to"), "day"),
        Column("bill_date", _("Should have been billed"), "day"),
        Column("cause", _("Cause"), "text"),
        Column("accounts", _("Accounts"), "count"),
    ],
    _unbilled,
    _billed_so_far,
    ["accounts"],
    chart_by="bill_date",
    covers="all",
)
