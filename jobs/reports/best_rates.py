"""The accounts that another rate would suit better (11.1.1)."""

from collections.abc import Iterator

from django.utils.translation import gettext_lazy as _

from accounts.models import Account
from billing.best_rate import savings
from jobs.reports.report import Column, Report, Row, Span
from tariffs.rounding import ZERO


def _rows(span: Span) -> Iterator[Row]:
    found = sorted(savings(span.last), key=lambda each: -each[2].saving)
    numbers = dict(Account.objects.filter(pk__in=[each[0].account_id for each in found]).values_list("id", "number"))
    for contract, use, comparison in found:
        yield {
            "account": numbers[contract.account_id],
            "account_id": contract.account_id,
            "rate": use.terms.rate,
            "best_rate": comparison.best.terms.rate,
            "volume_m3": use.volume_m3,
            "cost": comparison.present.cost or ZERO,
            "best_cost": comparison.best.cost or ZERO,
            "saving": comparison.saving,
        }


BEST_RATES = Report(
    _("Best rates"),
    _("Accounts whose last twelve bills would cost less under another firm rate, at today's prices and before taxes."),
    [
        Column("account", _("Account"), "account"),
        Column("rate", _("Rate"), "text"),
        Column("best_rate", _("Best rate"), "text"),
        Column("volume_m3", _("Volume (m³)"), "volume"),
        Column("cost", _("Cost now")),
        Column("best_cost", _("Cost at the best rate")),
        Column("saving", _("Saving")),
    ],
    _rows,
    lambda span, totals: [],
    ["saving"],
    chart_by="best_rate",
    covers="all",
)
