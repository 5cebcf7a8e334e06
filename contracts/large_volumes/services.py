"""Stacking services at a metering point, extending a season, and allowing overrun (6.1.1, 19.2.3, 14.2.1.6)."""

from datetime import date
from decimal import Decimal

from django.db import transaction

from contracts.large_volumes.change import cut_short, days_within, dealings_changed, lock_contract
from contracts.large_volumes.dealings import dealings_of
from contracts.models import AddedService, Contract, OverrunAuthorization, SeasonExtension
from contracts.reprice import reprice_fellow_members
from core.queries import current_tariff
from tariffs.dealings import FIRM_RATES, SEASONAL_RATE, SMALL_RATES, season_of
from tariffs.eligibility import check_eligible
from tariffs.periods import Period, months_after
from tariffs.phrases import Phrase, Refusal, check_date_within
from tariffs.pricing import Terms, check_terms


@transaction.atomic
def add_service(contract: Contract, terms: Terms, *, first_day: date, last_day: date, on: date) -> AddedService:
    """It takes the service option of the firm contract."""
    lock_contract(contract)
    period = days_within(first_day, last_day, contract.span)
    check_contract_period(period)
    if not contract.metering_point.daily_recorder:
        raise Refusal(
            Phrase("Gas is shared between services day by day, so the meter needs a daily recorder."), article="6.1.1"
        )
    terms = terms._replace(service=contract.terms_on(first_day).for_pricing.service)
    for stint in dealings_of(contract.pk).contract_stints():
        if stint.period.overlap(period) and not stint.added:
            check_carries(stint.terms, terms)
        elif stint.period.overlap(period) and stint.terms.rate == terms.rate:
            raise Refusal(
                Phrase("The contract already has Rate {rate} on some of these days.", rate=terms.rate), field="rate"
            )
    rate = current_tariff().rate_on(terms.rate, first_day)
    check_terms(rate, terms)
    check_eligible(rate, terms)
    if rate.season:
        season = season_of(current_tariff(), first_day.year)
        days_within(first_day, last_day, season.widest(first_day.year))
        _stretch_season(contract, period, season.usual(first_day.year))
    added = AddedService.objects.create(
        contract=contract, start_date=period.start, end_date=period.end, **terms._asdict()
    )
    reprice_fellow_members(contract.pk, first_day)
    dealings_changed(
        [contract.pk],
        first_day,
        Phrase("You have Rate {rate} too, from {date}.", rate=terms.rate, date=first_day),
        on=on,
    )
    return added


def _stretch_season(contract: Contract, served: Period, usual: Period) -> None:
    """To sign for days outside the usual season is to extend it (19.2.3)."""
    year = usual.start.year
    season = dealings_of(contract.pk).seasons.get(year, usual)
    if season.overlap(served) != served:
        dates = {"start_date": min(season.start, served.start), "end_date": max(season.end, served.end)}
        SeasonExtension.objects.update_or_create(contract=contract, start_date__year=year, defaults=dates)


def check_contract_period(period: Period) -> None:
    if period.end > months_after(period.start, 12):
        raise Refusal(Phrase("A contract period is one year or less."), article="1.3", field="last_day")


def check_carries(firm: Terms, added: Terms) -> None:
    if firm.rate not in FIRM_RATES or firm.service is not added.service:
        reason = Phrase(
            "An added service needs Rate 3, 4, 5 or 6 beneath it, under the same service option, for all its days."
        )
        raise Refusal(reason, article="6.1.1", field="rate")


@transaction.atomic
def extend_season(contract: Contract, *, first_day: date, last_day: date, on: date) -> SeasonExtension:
    lock_contract(contract)
    season = season_of(current_tariff(), first_day.year)
    usual, widest = season.usual(first_day.year), season.widest(first_day.year)
    if not any(
        each.terms.rate == SEASONAL_RATE and each.period.overlap(widest)
        for each in dealings_of(contract.pk).contract_stints()
    ):
        raise Refusal(Phrase("The contract has no seasonal service that year."), article=season.article)
    check_date_within(first_day, first=widest.start, last=usual.start, field="first_day")
    check_date_within(last_day, first=usual.last_day, last=widest.last_day, field="last_day")
    period = days_within(first_day, last_day, widest)
    extension, _ = SeasonExtension.objects.update_or_create(
        contract=contract,
        start_date__year=first_day.year,
        defaults={"start_date": period.start, "end_date": period.end},
    )
    cause = Phrase("Your season runs from {first} to {last}.", first=first_day, last=last_day)
    dealings_changed([contract.pk], widest.start, cause, on=on)
    return extension


@transaction.atomic
def authorize_overrun(
    contract: Contract, *, first_day: date, last_day: date, volume_m3: Decimal, reason: str, on: date
) -> OverrunAuthorization:
    lock_contract(contract)
    period = days_within(first_day, last_day, contract.span)
    if (rate := contract.terms_on(first_day).rate) in SMALL_RATES:
        raise Refusal(
            Phrase("Rate {rate} has no authorized volume to exceed.", rate=rate), article="1.3", field="first_day"
        )
    granted = contract.overrunauthorization_set.create(
        start_date=period.start, end_date=period.end, volume_m3=volume_m3, reason=reason
    )
    dealings_changed([contract.pk], first_day, Phrase("We authorized overrun from {date}.", date=first_day), on=on)
    return granted


@transaction.atomic
def end_early(record: AddedService | OverrunAuthorization, *, end_date: date, on: date) -> None:
    lock_contract(record.contract)
    cut_short(record, end_date)
    cause = Phrase("The authorized overrun ended on {date}.", date=end_date)
    if isinstance(record, AddedService):
        cause = Phrase("Your service under Rate {rate} ended on {date}.", rate=record.rate, date=end_date)
        reprice_fellow_members(record.contract_id, end_date)
    dealings_changed([record.contract_id], end_date, cause, on=on)
