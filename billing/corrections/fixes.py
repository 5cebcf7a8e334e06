"""The facts that a correction can put right. Each is called by `billing.corrections.correct`, under its locks."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal

from django.db.models import F, Q, QuerySet

from accounts.models import TaxExemption
from billing.corrections.correct import Fixed
from billing.models import Handover
from contracts.amend import check_added_services, check_rate
from contracts.models import Contract, ContractTerms, Origin
from contracts.search import refresh_search
from core.models import WorkItem
from core.work import resolve_work_items
from metering.models import Installation, Reading, ReadingStatus
from metering.record_readings import check_fits_dials
from metering.review_reading import accept_reading, installation_of, reject_reading
from tariffs.phrases import Phrase, Refusal
from tariffs.pricing import Terms
from tariffs.rounding import plain
from tariffs.volumes import UNIT_SYMBOLS, Factors, as_on_dials

# Out of the way of real slots while two meters change places.
_SPARE_SLOT = 30_000


def fix_reading(reading: Reading, *, value: Decimal | None, reason: str, by_id: int | None) -> Fixed:
    """With no value, the reading is withdrawn and its day is estimated."""
    reading.refresh_from_db()
    meter, installation, day = reading.meter, installation_of(reading), reading.date
    if reading.status != ReadingStatus.ACCEPTED:
        raise Refusal(Phrase("No bill rests on this reading."))
    if value == reading.value:
        raise Refusal(Phrase("That is what is on record already."), field="reading")
    told = {"meter": meter.number, "wrong": reading.shown}
    if value is None:
        if Contract.objects.filter(metering_point=installation.metering_point_id, start_date=day, origin=Origin.LOADED):
            raise Refusal(Phrase("Service started on this reading, so it must stay."), field="reading")
        reject_reading(reading, reason=reason, by_id=by_id)
        change = Phrase(
            "The reading of meter {meter} on {date}, {wrong}, was wrong and is withdrawn.", date=day, **told
        )
    else:
        check_fits_dials(value, meter.dials, meter.number)
        Reading.objects.filter(pk=reading.pk).update(status=ReadingStatus.REJECTED, review_reason=reason)
        resolve_work_items(WorkItem.Kind.READING_UNUSUAL, [reading.pk], by_id=by_id, resolution=reason)
        right = meter.readings.create(date=day, value=value, status=ReadingStatus.HELD, entered_by_id=by_id)
        try:
            accept_reading(right, reason=reason, by_id=by_id)
        except Refusal as refusal:
            raise Refusal(refusal.reason, field="reading") from None
        change = Phrase("On {date}, meter {meter} read {right}, not {wrong}.", date=day, right=right.shown, **told)
    Handover.objects.filter(Q(last_actual_date=day) | Q(next_actual_date=day), installation__meter=meter).delete()
    before = meter.readings.filter(status=ReadingStatus.ACCEPTED, date__lt=day).order_by("date").last()
    return Fixed(change, before.date if before else day, day)


def fix_factors(installation: Installation, factors: Factors, *, from_date: date | None) -> Fixed:
    """For the meter's whole time here, or from one of its readings on. Earlier corrections may have split that time."""
    installation.refresh_from_db()
    meter, shown = installation.meter, installation.factors
    if factors.unit != shown.unit and (
        from_date or meter.installations.exclude(metering_point=installation.metering_point_id).exists()
    ):
        raise Refusal(Phrase("A unit can be corrected only for a meter's whole life, at one address."), field="unit")
    parts = meter.installations.filter(metering_point=installation.metering_point_id)
    if from_date:
        _from(_in_place(parts, from_date) or installation, from_date)
        parts = parts.filter(start_date__gte=from_date)
    # A figure that was left alone while another was changed keeps its own value in each part.
    given = {
        name: value for name, value in factors._asdict().items() if factors == shown or value != getattr(shown, name)
    }
    wrong = {each.pk: each.factors for each in parts.order_by("id") if each.factors != each.factors._replace(**given)}
    if not wrong:
        raise Refusal(Phrase("That is what is on record already."), field="multiplier")
    was = wrong.get(installation.pk) or next(iter(wrong.values()))
    change = Phrase(
        "Meter {meter} counts {right}, and was billed as counting {wrong}.",
        meter=meter.number,
        right=_as_product(was._replace(**given)),
        wrong=_as_product(was),
    )
    if given.pop("unit", meter.unit) != meter.unit:
        meter.unit = factors.unit
        meter.save(update_fields=["unit"])
    if given:
        parts.filter(pk__in=wrong).update(**given)
    Handover.objects.filter(installation__in=wrong).delete()
    return Fixed(change, from_date or date.min, installation_ids=list(wrong))


def fix_rate(contract: Contract, terms: Terms, *, use: str, heating: bool | None, from_date: date) -> Fixed:
    """The terms hold from that day until the next change that is on record."""
    contract.refresh_from_db()
    if not contract.start_date <= from_date < (contract.end_date or date.max):
        raise Refusal(Phrase("The contract was not in force on that day."), field="from_date")
    if terms == contract.terms_on(from_date).for_pricing:
        raise Refusal(Phrase("That is what is on record already."), field="rate")
    check_rate(terms, use, from_date, before=contract.terms_on(from_date).for_pricing)
    check_added_services(contract, terms, from_date)
    ContractTerms.objects.update_or_create(contract=contract, effective_date=from_date, defaults=terms._asdict())
    contract.use, contract.heating = use, heating
    contract.save(update_fields=["use", "heating"])
    change = Phrase(
        "From {date}, you should have been billed on other terms, under Rate {rate}.", date=from_date, rate=terms.rate
    )
    return Fixed(change, from_date, only_account_id=contract.account_id)


def fix_crossed_meters(one: Installation, other: Installation, *, from_date: date | None) -> Fixed:
    """Each address takes the other's meters, from a day on which both were read, or as far back as both go."""
    for installation in (one, other):
        installation.refresh_from_db()
    if one.metering_point_id == other.metering_point_id:
        raise Refusal(Phrase("Both meters are at the same address."), field="other_meter")
    places = [{"metering_point_id": each.metering_point_id, "slot": each.slot} for each in (one, other)]
    slots = [Installation.objects.filter(**place) for place in places]
    served = Contract.objects.filter(metering_point__in=[place["metering_point_id"] for place in places])
    if from_date := from_date or _first_day_of_both(slots, served):
        crossing = [_in_place(slot, from_date) or slot.earliest("start_date") for slot in slots]
        _require_both_read(crossing, from_date)
        for installation in crossing:
            _from(installation, from_date, may_be_first=True)
        slots = [slot.filter(start_date__gte=from_date) for slot in slots]
    moving = [list(slot.values_list("id", flat=True)) for slot in slots]
    Handover.objects.filter(installation__in=[*moving[0], *moving[1]]).delete()
    for ids, place in ((moving[0], {"slot": _SPARE_SLOT}), (moving[1], places[0]), (moving[0], places[1])):
        Installation.objects.filter(pk__in=ids).update(**place)
    refresh_search(list(served.values_list("account_id", flat=True)))
    change = Phrase(
        "Meters {one} and {other} were crossed: each was billed to the other's address.",
        one=one.meter.number,
        other=other.meter.number,
    )
    return Fixed(change, from_date or date.min)


def fix_exemption(exemption: TaxExemption) -> Fixed:
    others = TaxExemption.objects.filter(account_id=exemption.account_id).exclude(end_date__lte=exemption.start_date)
    if others.exists():
        raise Refusal(Phrase("Another exemption is in force from that day on. End it first."), field="start_date")
    exemption.save()
    change = Phrase("Your tax exemption applies to bills dated from {date}.", date=exemption.start_date)
    return Fixed(change, only_account_id=exemption.account_id)


def _in_place(installations: QuerySet[Installation], day: date) -> Installation | None:
    return installations.exclude(end_date__lte=day).exclude(start_date__gt=day).first()


def _readings(installation: Installation) -> QuerySet[Reading]:
    during = (installation.start_date or date.min, installation.end_date or date.max)
    return installation.meter.readings.filter(status=ReadingStatus.ACCEPTED, date__range=during).order_by("date")


def _first_day_of_both(slots: Sequence[QuerySet[Installation]], served: QuerySet[Contract]) -> date | None:
    """None where each address's meters go back to the start of the other's service, and can change places whole."""
    firsts = {
        slot[0].metering_point_id: min((read.date for each in slot for read in _readings(each)[:1]), default=date.min)
        for slot in slots
    }
    billed = served.exclude(end_date=F("start_date"))
    if any(billed.exclude(metering_point=point).filter(start_date__lt=day) for point, day in firsts.items()):
        return max(firsts.values())
    return None


def _require_both_read(crossing: Sequence[Installation], day: date) -> None:
    """Where only one was read on the day, says which reading is lacking, and what those around it suggest."""
    unread = [each for each in crossing if not _readings(each).filter(date=day).exists()]
    if len(unread) != 1:
        return
    meter, read = unread[0].meter, _readings(unread[0])
    before, after = read.filter(date__lt=day).last(), read.filter(date__gt=day).first()
    if not before:
        return
    reason = Phrase(
        "The meters change places on {date}. Enter a reading of meter {meter} for that day, then try again.",
        date=day,
        meter=meter.number,
    )
    if after:
        turn = 10**meter.dials if meter.dials else 0
        units = after.value - before.value + (after.rollovers - before.rollovers) * turn
        share = before.value + units * (day - before.date).days // (after.date - before.date).days
        reason = Phrase(
            "{reason} Shared by days, the readings on either side give {reading}.",
            reason=reason,
            reading=as_on_dials(share % turn if turn else share, meter.dials),
        )
    raise Refusal(reason, field="from_date")


def _from(installation: Installation, day: date, *, may_be_first: bool = False) -> None:
    """Splits the meter's time here, so that a part starts on the day."""
    if installation.start_date == day:
        return
    read = installation.meter.readings.filter(status=ReadingStatus.ACCEPTED)
    within = (installation.start_date or date.min) < day < (installation.end_date or date.max)
    if not within or not read.filter(date=day).exists() or not (may_be_first or read.filter(date__lt=day).exists()):
        reason = Phrase(
            "Choose a day on which meter {meter} was read here, after its first reading. Leave it empty for all time.",
            meter=installation.meter.number,
        )
        raise Refusal(reason, field="from_date")
    Installation.objects.filter(pk=installation.pk).update(end_date=day)
    Handover.objects.filter(installation=installation, date__gt=day).delete()
    installation.pk, installation.start_date, installation._state.adding = None, day, True
    installation.save()


def _as_product(factors: Factors) -> Phrase | str:
    product: Phrase | str = UNIT_SYMBOLS[factors.unit]
    for factor in factors[1:]:
        if factor != 1:
            product = Phrase("{first} × {second}", first=product, second=Decimal(plain(factor)))
    return product
