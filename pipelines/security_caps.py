"""The most security that may be asked of a shipper: general terms 26.1(c)."""

from contextlib import suppress
from dataclasses import replace
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from pipelines.models import ServiceAgreement, Shipper
from pipelines.queries import security_held, terms_of, values_of
from tariffs.periods import Period, months_after
from tariffs.phrases import Refusal
from tariffs.pipelines.month import as_surcharge, projected
from tariffs.pipelines.services import Service
from tariffs.rounding import ZERO


class Cap(NamedTuple):
    agreement: ServiceAgreement
    months: int
    # None for park and loan, where the tariff sets no limit.
    amount: Decimal | None


def security_caps(shipper: Shipper, on: date) -> list[Cap]:
    """The coming months' charges under each agreement, signed or asked for, at full use and before tax."""
    pipeline, values = shipper.pipeline, values_of(shipper.pipeline)
    standing = shipper.agreements.exclude(state=ServiceAgreement.State.DECLINED).exclude(end_date__lte=on)
    agreements = list(standing.order_by("number"))
    caps = []
    for agreement, terms in zip(agreements, terms_of(agreements), strict=True):
        months = pipeline.construction_security_months if agreement.needs_construction else pipeline.security_months
        if agreement.kind is Service.TPAL:
            caps.append(Cap(agreement, months, None))
            continue
        start = max(agreement.start_date, on.replace(day=1))
        period = Period(start, months_after(start, months))
        within = replace(terms, period=terms.period.overlap(period) or Period(start, start))
        if agreement.kind is Service.RICH_GAS and not agreement.is_signed:
            # Once signed, its surcharge is a part of its firm agreement's charges.
            within = as_surcharge(within)
        charged = projected(values, within, period, on=max(on, start), in_full_use=True)
        if amount := sum(charged.values(), ZERO):
            caps.append(Cap(agreement, months, amount))
    return caps


def most_security(shipper: Shipper, on: date) -> Decimal | None:
    caps = [each.amount for each in security_caps(shipper, on)]
    return None if None in caps else sum(filter(None, caps), ZERO)


def security_lacking(shipper: Shipper, on: date) -> Decimal:
    """The cap may have fallen since, and nobody is in default above it."""
    owed, held = shipper.security_required, security_held(shipper, on)
    if held < owed:
        # Where a missing value hides the cap, what was set under it stands.
        with suppress(Refusal):
            owed = owed if (most := most_security(shipper, on)) is None else min(owed, most)
    return max(owed - held, ZERO)
