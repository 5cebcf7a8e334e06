"""The summary that goes into the company's general ledger."""

from django.utils.translation import gettext_lazy as _

from accounts.models import Book
from jobs.reports.report import Column, Report, Tie, ledger_total, select
from tariffs.rounding import ZERO

# An entry that touches a shipper is its pipeline company's, whole. Any other is the distributor's.
_JOURNAL = """
    WITH carried AS (
        SELECT entry_id, min(company.name) AS name
        FROM pipelines_shipper JOIN accounts_posting USING (account_id)
        JOIN accounts_account AS account ON account.id = account_id
        JOIN accounts_company AS company ON company.id = company_id
        WHERE date BETWEEN %(first)s AND %(last)s GROUP BY 1
    )
    SELECT date, coalesce(name, (SELECT name FROM accounts_company ORDER BY is_pipeline, id LIMIT 1), '') AS company,
           book, coalesce(sum(amount) FILTER (WHERE amount > 0), 0.00) AS debit,
           coalesce(-sum(amount) FILTER (WHERE amount < 0), 0.00) AS credit
    FROM accounts_posting LEFT JOIN carried USING (entry_id)
    WHERE date BETWEEN %(first)s AND %(last)s GROUP BY 1, 2, 3 ORDER BY 1, 2, 3
"""

JOURNAL = Report(
    _("Journal for the general ledger"),
    _("Each day's debits and credits, by book. A payment that is entered late changes the day that it was received."),
    [
        Column("date", _("Date"), "day"),
        Column("company", _("Company"), "text"),
        Column("book", _("Book"), "text", dict(Book.choices)),
        Column("debit", _("Debit side")),
        Column("credit", _("Credit side")),
    ],
    lambda span: select(_JOURNAL, **span._asdict()),
    # Each side is set against the ledger's other side, so this also shows that the journal balances.
    lambda span, totals: [
        Tie(_("Debit side"), totals["debit"], ZERO - ledger_total(span, amount__lt=0)),
        Tie(_("Credit side"), totals["credit"], ledger_total(span, amount__gt=0)),
    ],
    ["credit"],
    chart_by="book",
)
