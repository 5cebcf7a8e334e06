"""Revenue, taxes and cash over a span of days. A replaced bill is taken back on the day that it was replaced."""

from collections import defaultdict
from collections.abc import Iterator

from django.utils.translation import gettext_lazy as _

from accounts.charges import charge_kind
from accounts.models import Book
from billing.models import Method
from contracts.models import Rate
from jobs.reports.report import Column, Report, Row, Span, Tie, ledger_total, select
from tariffs.rounding import ZERO

_BILLS = """
    WITH counted AS (
        SELECT id AS bill_id, bill_date AS date, 1 AS sign FROM billing_bill
        WHERE bill_date BETWEEN %(first)s AND %(last)s
        UNION ALL
        SELECT replaces_id, bill_date, -1 FROM billing_bill
        WHERE bill_date BETWEEN %(first)s AND %(last)s AND replaces_id IS NOT NULL
    ), bills AS (SELECT * FROM counted JOIN billing_bill ON id = bill_id),
    adjustments AS (
        SELECT * FROM billing_adjustment WHERE state = 'posted' AND code <> '' AND date BETWEEN %(first)s AND %(last)s
    )
"""
_REVENUE = f"""{_BILLS}
    SELECT rate, line ->> 'code' AS code, sum(sign * (line ->> 'amount')::numeric) AS amount, 0 AS bills, 0.00 AS volume
    FROM bills, jsonb_array_elements(lines) AS line GROUP BY 1, 2
    UNION ALL SELECT rate, '', 0.00, sum(sign), coalesce(sum(sign * volume_m3), 0.00) FROM bills GROUP BY 1
    UNION ALL SELECT '', code, sum(amount), 0, 0.00 FROM adjustments GROUP BY code
"""
_OWN_COLUMNS = {Book.DISTRIBUTION: "distribution", Book.TRANSPORTATION: "transportation", Book.SUPPLY: "supply"}
_OTHER_BOOKS = [Book.RIDERS, Book.FEES, Book.LATE_CHARGES, Book.CONTRIBUTIONS, Book.ADJUSTMENTS]


def _revenue(span: Span) -> Iterator[Row]:
    figures = ("volume_m3", *_OWN_COLUMNS.values(), "other", "total")
    rates: dict[str, Row] = defaultdict(lambda: {"bills": 0, **dict.fromkeys(figures, ZERO)})
    for found in select(_REVENUE, **span._asdict()):
        row, book = rates[found["rate"]], charge_kind(found["code"]).book
        row["bills"] += found["bills"]
        row["volume_m3"] += found["volume"]
        # Interest on deposits is an expense, though it is paid on a bill.
        if book != Book.INTEREST:
            row[_OWN_COLUMNS.get(book, "other")] += found["amount"]
            row["total"] += found["amount"]
    return ({"rate": rate, **rates[rate]} for rate in sorted(rates, key=lambda rate: rate or "z"))


REVENUE = Report(
    _("Revenue and volume by rate"),
    _("Before taxes, by billing date. A corrected bill counts only for its difference."),
    [
        Column("rate", _("Rate"), "text", {**{rate: rate for rate in Rate.values}, "": _("No rate")}),
        Column("bills", _("Bills"), "count"),
        Column("volume_m3", _("Volume (m³)"), "volume"),
        Column("distribution", _("Distribution")),
        Column("transportation", _("Transportation")),
        Column("supply", _("Supply")),
        Column("other", _("Riders, fees and adjustments")),
        Column("total", _("Total")),
    ],
    _revenue,
    lambda span, totals: [
        *(Tie(book.label, totals[name], -ledger_total(span, book=book) + ZERO) for book, name in _OWN_COLUMNS.items()),
        Tie(_("Riders, fees and adjustments"), totals["other"], -ledger_total(span, book__in=_OTHER_BOOKS) + ZERO),
    ],
    ["total"],
    chart_by="rate",
)

_TAXES = f"""{_BILLS}
    SELECT to_char(date, 'YYYY-MM') AS month, company.name AS company, sum(taxable) AS taxable,
           sum(exempt) AS exempt, sum(gst) AS gst, sum(qst) AS qst, sum(gst + qst) AS total
    FROM (
        SELECT account_id, date, sign * gst AS gst, sign * qst AS qst,
               CASE WHEN gst_exempt OR qst_exempt THEN 0.00 ELSE sign * base END AS taxable,
               CASE WHEN gst_exempt OR qst_exempt THEN sign * base ELSE 0.00 END AS exempt
        FROM bills, LATERAL (
            SELECT coalesce(sum((line ->> 'amount')::numeric), 0.00) AS base
            FROM jsonb_array_elements(lines) AS line WHERE NOT line ? 'taxable'
        ) AS taxed
        UNION ALL SELECT account_id, date, gst, qst, amount, 0.00 FROM adjustments WHERE gst <> 0 OR qst <> 0
    ) AS sales
    JOIN accounts_account AS account ON account.id = account_id
    JOIN accounts_company AS company ON company.id = company_id
    GROUP BY 1, 2 ORDER BY 1, 2
"""

TAXES = Report(
    _("Tax collected"),
    _("GST and QST on the bills and adjustments of each month."),
    [
        Column("month", _("Month"), "text"),
        Column("company", _("Company"), "text"),
        Column("taxable", _("Taxable sales")),
        Column("exempt", _("Sales with an exemption")),
        Column("gst", _("GST")),
        Column("qst", _("QST")),
        Column("total", _("Total")),
    ],
    lambda span: select(_TAXES, **span._asdict()),
    lambda span, totals: [
        Tie(book.label, totals[name], ZERO - ledger_total(span, book=book))
        for book, name in ((Book.GST, "gst"), (Book.QST, "qst"))
    ],
    ["total"],
    chart_by="month",
)

_CASH = """
    SELECT date, source, count(*) AS items, sum(amount) AS amount FROM (
        SELECT date, method AS source, amount FROM billing_payment WHERE origin_id IS NULL
        UNION ALL
        SELECT reversal.date, 'reversed', -amount FROM billing_reversal AS reversal
        JOIN billing_payment AS payment ON payment.id = payment_id WHERE kind <> 'moved'
        UNION ALL SELECT date, 'refunded', -amount FROM billing_adjustment WHERE kind = 'refund' AND state = 'posted'
        UNION ALL SELECT date, 'over_and_short', difference FROM billing_cashbatch WHERE difference <> 0
        UNION ALL
        SELECT date, 'trust', -amount FROM contracts_depositmovement WHERE kind IN ('applied', 'credited')
        UNION ALL
        SELECT date, 'interest', -interest FROM contracts_depositmovement WHERE kind = 'cheque' AND interest <> 0
        UNION ALL
        SELECT movement.date, 'security', posting.amount FROM pipelines_securitymovement AS movement
        JOIN accounts_posting AS posting USING (entry_id) WHERE book = 'cash'
    ) AS cash WHERE date BETWEEN %(first)s AND %(last)s GROUP BY 1, 2 ORDER BY 1, 4 DESC
"""
_SOURCES = {
    **dict(Method.choices),
    "reversed": _("Payments reversed"),
    "refunded": _("Refunds"),
    "over_and_short": Book.CASH_DIFFERENCES.label,
    "trust": _("From the trust account"),
    "interest": _("Interest on deposits"),
    "security": _("Shipper's security"),
}


CASH = Report(
    _("The day's cash"),
    _("Money in and out, by the day that it was received. Deposits held in trust are in their own register."),
    [
        Column("date", _("Date"), "day"),
        Column("source", _("Source"), "text", _SOURCES),
        Column("items", _("Items"), "count"),
        Column("amount", _("Amount")),
    ],
    lambda span: select(_CASH, **span._asdict()),
    lambda span, totals: [Tie(Book.CASH.label, totals["amount"], ledger_total(span, book=Book.CASH))],
    ["amount"],
    chart_by="source",
    covers="day",
)
