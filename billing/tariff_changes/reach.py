"""Which issued bills a version reaches (11.1.4)."""

from datetime import date

from django.db.models import Q, QuerySet

from billing.models import Bill, BillStatus
from billing.tariff_changes.draft import Part, prices_before, prices_of, without
from contracts.models import Contract
from core.models import TariffVersion
from tariffs.periods import Period
from tariffs.schedule import RATE_CODES, Version


def in_force(version: TariffVersion) -> Period:
    tariff, day = without(version), version.effective_date
    dates = [each.effective_date for each in (tariff.tax_rates if version.part == Part.TAXES else tariff.versions)]
    return Period(day, min((each for each in dates if each > day), default=date.max))


def bills_in_its_time(version: TariffVersion) -> QuerySet[Bill]:
    start, end = in_force(version)
    if version.part == Part.TAXES:
        return Bill.objects.filter(tax_date__gte=start, tax_date__lt=end)
    return Bill.objects.filter(period_end__gt=start, period_start__lt=end)


def bills_to_correct(version: TariffVersion) -> QuerySet[Bill]:
    """Those of its time, for contracts that have had a rate that it changes."""
    old, new, span = prices_before(without(version), version.effective_date), prices_of(version), in_force(version)

    def common(each: Version) -> tuple[int, set[object]]:
        return each.normal_period_days, {
            (rider.code, days, *rider.cents.values()) for rider in each.riders if (days := rider.in_force.overlap(span))
        }

    changed = [code for code in RATE_CODES if common(old) != common(new) or old.rates.get(code) != new.rates.get(code)]
    # Outside its season, Rate 8 is billed as Rate 1.
    changed += ["8"] if "1" in changed else []
    contracts = Contract.objects.filter(Q(terms__rate__in=changed) | Q(addedservice_set__rate__in=changed))
    return bills_in_its_time(version).filter(status=BillStatus.ISSUED, contract__in=contracts.values("pk"))
