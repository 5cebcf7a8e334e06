"""Prices one period's gas on Rates 1 to 9 (chapters 12 to 22)."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from decimal import Decimal
from itertools import pairwise
from typing import NamedTuple

from tariffs.lines import STEP_SEPARATOR, Line, dollars, volume_line
from tariffs.periods import Period, days_in_year, months_after
from tariffs.phrases import Phrase, Refusal
from tariffs.rounding import ZERO, plain, split, to_hundredths
from tariffs.schedule import FixedBasis, Rate, Service, Step, Tariff, Version

_MONTHS_OF_VARIABLE_VOLUME = 11


class Terms(NamedTuple):
    """What a contract says that bears on the price."""

    rate: str
    service: Service = Service.SALES
    subscribed_m3: Decimal | None = None
    load_factor: Decimal | None = None
    delivery_cents: Decimal | None = None
    annual_contract_m3: Decimal | None = None
    mean_daily_m3: Decimal | None = None


class Withdrawal(NamedTuple):
    period: Period
    volume_m3: Decimal
    meters: int = 1
    available_days: int | None = None
    # Set where there is no daily recorder: the largest of the eleven bills before (14.2.3, 15.2.3).
    largest_month_m3: Decimal | None = None
    highest_day_m3: Decimal | None = None
    # Parts of the volume: what is priced as overrun in place of supply, and what the customer itself supplied.
    overrun_m3: Decimal = ZERO
    own_gas_m3: Decimal = ZERO
    # The bill's period, where this service had only a part of it.
    within: Period | None = None


class _Scale(NamedTuple):
    """A fraction of days, kept as two integers so that multiplying comes before dividing."""

    times: int = 1
    over: int = 1
    working: str = ""

    def by_days(self, days: int, of_days: int) -> "_Scale":
        return _Scale(self.times * days, self.over * of_days, f"{self.working} × {days} days ÷ {of_days} days")

    def of(self, value: Decimal) -> Decimal:
        return to_hundredths(value * self.times / self.over)


class _Volume(NamedTuple):
    delivered: Decimal
    transported: Decimal
    supplied: Decimal


class _Part(NamedTuple):
    period: Period
    version: Version
    terms: Terms


def price_gas(
    tariff: Tariff, terms: Terms, withdrawal: Withdrawal, amendments: Sequence[tuple[date, Terms]] = ()
) -> list[Line]:
    """A new tariff version inside the period splits it by days, and so do amended terms, given oldest first."""
    _check_withdrawal(withdrawal)
    period = withdrawal.within or withdrawal.period
    parts = _parts(tariff, terms, withdrawal.period, amendments)
    lines: list[Line] = []
    for (part, version, in_force), volume in zip(parts, _volumes(withdrawal, parts), strict=True):
        rate = version.rate(in_force.rate)
        check_terms(rate, in_force)
        scale = _Scale()
        if _is_prorated(rate, period):
            scale = scale.by_days(period.days, version.normal_period_days)
        if part == period:
            lines += _rate_lines(rate, in_force, withdrawal, volume, scale)
        else:
            share = _share_by_days(withdrawal, part, volume.delivered) if len(parts) > 1 else ""
            lines += [
                line._replace(part=part, working=share + line.working if line.quantity else line.working)
                for line in _rate_lines(rate, in_force, withdrawal, volume, scale.by_days(part.days, period.days))
            ]
    lines += _rider_lines(parts, withdrawal)
    last = parts[-1]
    if last.period.end == period.end:
        lines += _curtailment_credit(last.version.rate(last.terms.rate), last.terms, period)
    return lines


def price_riders(tariff: Tariff, terms: Terms, withdrawal: Withdrawal) -> list[Line]:
    return list(_rider_lines(_parts(tariff, terms, withdrawal.period, ()), withdrawal))


def _volumes(withdrawal: Withdrawal, parts: list[_Part]) -> list[_Volume]:
    transported = withdrawal.volume_m3 - withdrawal.own_gas_m3
    whole = _Volume(withdrawal.volume_m3, max(transported, ZERO), max(transported - withdrawal.overrun_m3, ZERO))
    if len(parts) == 1:
        return [_Volume(*map(to_hundredths, whole))]
    days = [part.period.days for part in parts]
    return list(map(_Volume, *(split(volume, days) for volume in whole)))


def _parts(tariff: Tariff, terms: Terms, period: Period, amendments: Sequence[tuple[date, Terms]]) -> list[_Part]:
    parts = []
    for span, version in tariff.versions_over(period):
        cuts = [span.start, *(day for day, _ in amendments if span.start < day < span.end), span.end]
        for start, end in pairwise(cuts):
            in_force = next((amended for day, amended in reversed(amendments) if day <= start), terms)
            parts.append(_Part(Period(start, end), version, in_force))
    return parts


def _share_by_days(withdrawal: Withdrawal, part: Period, share: Decimal) -> str:
    return (
        f"{withdrawal.volume_m3:f} m³ × {part.days} days ÷ {withdrawal.period.days} days = {share} m³{STEP_SEPARATOR}"
    )


def check_terms(rate: Rate, terms: Terms) -> None:
    """Refuses terms that lack what the rate is priced on."""
    if rate.fixed and rate.fixed.basis is FixedBasis.SUBSCRIBED_M3 and not terms.subscribed_m3:
        reason = Phrase("Rate {rate} needs a subscribed volume.", rate=rate.code)
        raise Refusal(reason, article=rate.fixed.article, field="subscribed_m3")
    delivery = rate.delivery
    if delivery.by_load_factor and terms.load_factor is None:
        reason = Phrase("Rate {rate} needs a load factor.", rate=rate.code)
        raise Refusal(reason, article=delivery.article, field="load_factor")
    if delivery.negotiated_cents:
        low, high = delivery.negotiated_cents
        if terms.delivery_cents is None or not low <= terms.delivery_cents <= high:
            reason = Phrase(
                "Rate {rate} needs a negotiated delivery charge from {low} to {high} ¢/m³.",
                rate=rate.code,
                low=low,
                high=high,
            )
            raise Refusal(reason, article=delivery.article, field="delivery_cents")
    elif terms.delivery_cents is not None:
        reason = Phrase("The delivery charge of Rate {rate} cannot be negotiated.", rate=rate.code)
        raise Refusal(reason, article=delivery.article, field="delivery_cents")


def require_credit_volume(tariff: Tariff, terms: Terms, period: Period) -> None:
    """A quote may leave the curtailment credit out for want of its volume; a bill may not."""
    credit = tariff.version_on(period.last_day).rate(terms.rate).curtailment_credit
    if not credit or period.last_day.month not in credit.months:
        return
    if terms.service is Service.T_SERVICE and terms.mean_daily_m3 is None:
        reason = Phrase("The curtailment credit needs the mean daily volume.")
        raise Refusal(reason, article=credit.article, field="mean_daily_m3")
    if terms.service is not Service.T_SERVICE and terms.annual_contract_m3 is None:
        reason = Phrase("The curtailment credit needs the annual contracted volume.")
        raise Refusal(reason, article=credit.article, field="annual_contract_m3")


def _check_withdrawal(withdrawal: Withdrawal) -> None:
    days = withdrawal.period.days
    if days <= 0:
        raise Refusal(Phrase("A period must end after it starts."), field="end")
    if withdrawal.volume_m3 < 0:
        raise Refusal(Phrase("A volume cannot be negative."), field="volume_m3")
    if withdrawal.available_days is not None and not 0 <= withdrawal.available_days <= days:
        reason = Phrase("The days available must be from 0 to {days}, the length of the period.", days=days)
        raise Refusal(reason, field="available_days")


def _is_prorated(rate: Rate, period: Period) -> bool:
    """Article 6.1.1."""
    if rate.normal_days:
        return not rate.normal_days[0] <= period.days <= rate.normal_days[1]
    return not period.is_one_month()


def _rate_lines(rate: Rate, terms: Terms, withdrawal: Withdrawal, volume: _Volume, scale: _Scale) -> Iterator[Line]:
    yield from _fixed_charge(rate, terms, withdrawal, scale)
    if volume.delivered:
        yield from _delivery_lines(rate, terms, volume.delivered, scale)
    # A T-Service customer brings its own gas to the distributor's door (11.2.2).
    if terms.service is not Service.T_SERVICE:
        if volume.transported:
            yield volume_line("transportation", volume.transported, *rate.transportation_cents)
        if volume.supplied:
            yield volume_line("supply", volume.supplied, *rate.supply_cents)


def _fixed_charge(rate: Rate, terms: Terms, withdrawal: Withdrawal, scale: _Scale) -> Iterator[Line]:
    fixed = rate.fixed
    if not fixed:
        return
    monthly, working = fixed.dollars, dollars(fixed.dollars)
    if fixed.basis is FixedBasis.METER and withdrawal.meters > 1:
        monthly, working = monthly * withdrawal.meters, f"{working} × {withdrawal.meters} meters"
    elif fixed.basis is FixedBasis.SUBSCRIBED_M3:
        daily_m3, derivation = daily_volume(rate, terms, withdrawal)
        monthly = daily_m3 * fixed.dollars
        working = f"{derivation}{plain(daily_m3)} m³ × {plain(fixed.dollars * 100)} ¢/m³"
    if fixed.by_days_available and withdrawal.available_days is not None:
        scale = scale.by_days(withdrawal.available_days, withdrawal.period.days)
    amount = scale.of(monthly)
    working += scale.working
    if working != dollars(amount):
        working += f" = {dollars(amount)}"
    yield Line("fixed", amount, fixed.article, working, unit_price=fixed.dollars)


def peaks_before(
    day: date, months_m3: Sequence[Decimal], days_m3: Mapping[date, Decimal]
) -> tuple[Decimal | None, Decimal | None]:
    """The largest of the eleven bills before, and the highest day measured in those months."""
    since = months_after(day, -_MONTHS_OF_VARIABLE_VOLUME)
    highest = max((volume for each, volume in days_m3.items() if since <= each < day), default=None)
    return max(months_m3[-_MONTHS_OF_VARIABLE_VOLUME:], default=None), highest


def daily_volume(rate: Rate, terms: Terms, withdrawal: Withdrawal) -> tuple[Decimal, str]:
    """The subscribed volume, or the variable daily volume where that is higher (14.2.3, 15.2.3)."""
    candidates = [(terms.subscribed_m3 or ZERO, "")]
    if rate.variable_daily_percent:
        largest, percent = withdrawal.largest_month_m3 or ZERO, rate.variable_daily_percent.value
        variable = to_hundredths(largest * percent / 100)
        candidates += [
            (variable, f"{largest:f} m³ × {percent:f}% = {variable} m³{STEP_SEPARATOR}"),
            (withdrawal.highest_day_m3 or ZERO, ""),
        ]
    return max(candidates, key=lambda candidate: candidate[0])


def _delivery_lines(rate: Rate, terms: Terms, volume: Decimal, scale: _Scale) -> Iterator[Line]:
    delivery = rate.delivery
    if len(delivery.blocks) > 1:
        yield from _block_lines(delivery.blocks, volume, scale, delivery.article)
    elif terms.delivery_cents is not None:
        yield volume_line("delivery", volume, terms.delivery_cents, delivery.article)
    else:
        steps, load_factor = delivery.by_load_factor or delivery.blocks, terms.load_factor or ZERO
        cents = next(step.cents for step in steps if step.up_to is None or load_factor <= step.up_to)
        yield volume_line("delivery", volume, cents, delivery.article)


def _block_lines(blocks: tuple[Step, ...], volume: Decimal, scale: _Scale, article: str) -> Iterator[Line]:
    published_bottom = bottom = ZERO
    for up_to, cents in blocks:
        if up_to is None:
            yield volume_line("delivery", volume - bottom, cents, article, block=(bottom, None))
            return
        size = scale.of(up_to - published_bottom)
        top = bottom + size
        sizing = (
            f"{plain(up_to - published_bottom)} m³{scale.working} = {size} m³{STEP_SEPARATOR}" if scale.working else ""
        )
        if size:
            yield volume_line("delivery", min(volume, top) - bottom, cents, article, before=sizing, block=(bottom, top))
        if volume <= top:
            return
        published_bottom, bottom = up_to, top


def _rider_lines(parts: list[_Part], withdrawal: Withdrawal) -> Iterator[Line]:
    period = withdrawal.period
    for (code, cents, article), in_force in _riders_in_force(parts):
        quantity = to_hundredths(withdrawal.volume_m3 * in_force.days / period.days)
        if quantity and in_force == period:
            yield volume_line(
                code, quantity, cents, article, part=None if withdrawal.within in (None, period) else period
            )
        elif quantity:
            share = _share_by_days(withdrawal, in_force, quantity)
            yield volume_line(code, quantity, cents, article, before=share, part=in_force)


def _riders_in_force(parts: list[_Part]) -> list[tuple[tuple[str, Decimal, str], Period]]:
    """A rider that goes on from one part to the next at the same price stays one line."""
    found: list[tuple[tuple[str, Decimal, str], Period]] = []
    for part, version, terms in parts:
        for rider in version.riders:
            in_force, cents = rider.in_force.overlap(part), rider.cents[terms.service]
            if not in_force or not cents:
                continue
            priced = (rider.code, cents, rider.article)
            for position, (earlier, so_far) in enumerate(found):
                if (earlier, so_far.end) == (priced, in_force.start):
                    found[position] = (priced, Period(so_far.start, in_force.end))
                    break
            else:
                found.append((priced, in_force))
    return found


def _curtailment_credit(rate: Rate, terms: Terms, period: Period) -> Iterator[Line]:
    credit = rate.curtailment_credit
    if not credit or period.last_day.month not in credit.months:
        return
    if terms.service is Service.T_SERVICE:
        volume, days, spread = terms.mean_daily_m3, 1, ""
    else:
        days = days_in_year(period.last_day.year)
        volume, spread = terms.annual_contract_m3, f" ÷ {days} days"
    if volume:
        amount = to_hundredths(-credit.dollars * volume / days)
        working = f"{dollars(-credit.dollars)} × {plain(volume)} m³{spread} = {dollars(amount)}"
        yield Line("curtailment_credit", amount, credit.article, working, unit_price=-credit.dollars)
