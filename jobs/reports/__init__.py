"""Reports. Each is added up from its own records, and set beside the same figure from the ledger."""

from jobs.reports.arrears import ARREARS
from jobs.reports.best_rates import BEST_RATES
from jobs.reports.journal import JOURNAL
from jobs.reports.receivables import AGED_RECEIVABLES, UNBILLED
from jobs.reports.report import Report
from jobs.reports.takings import CASH, REVENUE, TAXES

REPORTS: dict[str, Report] = {
    "aged_receivables": AGED_RECEIVABLES,
    "arrears": ARREARS,
    "revenue": REVENUE,
    "taxes": TAXES,
    "cash": CASH,
    "journal": JOURNAL,
    "unbilled": UNBILLED,
    "best_rates": BEST_RATES,
}
