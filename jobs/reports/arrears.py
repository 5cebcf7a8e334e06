"""Overdue amounts by how far collections have gone, and by age."""

from django.utils.translation import gettext_lazy as _

from accounts.models import DEFERRED, Book
from jobs.reports.receivables import AGED, AGES
from jobs.reports.report import Column, Report, Tie, ledger_total, select

STAGES = {
    "current": _("Nothing overdue"),
    "overdue": _("Overdue, no notice"),
    "initial": _("Initial notice"),
    "final": _("Final notice"),
    "agreement": _("Payment agreement"),
    "hold": _("On hold"),
    "interrupted": _("Interrupted"),
    "closed": _("Closed account"),
}
_THEN = "account_id = aged.account_id AND start_date <= %(last)s AND (end_date IS NULL OR end_date > %(last)s)"
_OVERDUE = [age.name for age in AGES[1:]]
_BY_STAGE = f"""
    SELECT stage, count(*) AS accounts, {", ".join(f"sum({name}) AS {name}" for name in _OVERDUE)},
           sum(overdue) AS overdue, sum(balance) AS balance
    FROM ({AGED}) AS aged, LATERAL (SELECT {" + ".join(_OVERDUE)} AS overdue) AS total,
    LATERAL (SELECT CASE
        WHEN overdue = 0 THEN 'current'
        WHEN service = 'ended' THEN 'closed'
        WHEN EXISTS (SELECT FROM metering_shutoff WHERE {_THEN} AND reason = 'non_payment') THEN 'interrupted'
        WHEN EXISTS (SELECT FROM collections_hold
                     WHERE account_id = aged.account_id AND %(last)s BETWEEN start_date AND end_date) THEN 'hold'
        WHEN EXISTS (SELECT FROM collections_agreement WHERE {_THEN}) THEN 'agreement'
        ELSE coalesce((
            SELECT kind FROM collections_notice
            WHERE sequence_id IN (SELECT id FROM collections_noticesequence WHERE {_THEN})
              AND date <= %(last)s AND (withdrawn_date IS NULL OR withdrawn_date > %(last)s)
            ORDER BY id DESC LIMIT 1
        ), 'overdue')
    END AS stage) AS staged
    GROUP BY stage ORDER BY array_position(%(stages)s::text[], stage::text)
"""

ARREARS = Report(
    _("Arrears by stage"),
    _("What is overdue, by how far collections have gone."),
    [
        Column("stage", _("Stage"), "text", STAGES),
        Column("accounts", _("Accounts"), "count"),
        *AGES[1:],
        Column("overdue", _("Overdue")),
        Column("balance", _("Balance")),
    ],
    lambda span: select(_BY_STAGE, last=span.last, deferred=DEFERRED, stages=list(STAGES)),
    lambda span, totals: [Tie(Book.RECEIVABLE.label, totals["balance"], ledger_total(span, book=Book.RECEIVABLE))],
    ["overdue"],
    chart_by="stage",
    covers="all",
)
