"""Which meters are due to be read (5.3.2), and the card for a customer whose meter was not (5.3.3)."""

from collections.abc import Collection
from datetime import date
from typing import Any

from django.db.models import Case, DateField, Exists, F, Func, OuterRef, Q, QuerySet, Subquery, When

from accounts.letters import Dials, Facts, Part, send_letter
from accounts.models import Account
from contracts.models import Contract, ContractTerms, Rate, Service
from core.models import Letter
from metering.models import Installation, Reading, ReadingStatus, Shutoff
from tariffs.phrases import Phrase

_USUAL_DIALS = 5


def meters_in_service(on: date) -> QuerySet[Any]:
    """Each with its account, its last actual reading, and the date by which it should be read again."""
    contract = Contract.objects.filter(metering_point=OuterRef("metering_point"), start_date__lte=on).not_ended(on)
    terms = ContractTerms.objects.filter(contract=OuterRef("contract_id"), effective_date__lte=on).order_by(
        "-effective_date"
    )
    readings = Reading.objects.filter(meter=OuterRef("meter"), status=ReadingStatus.ACCEPTED, date__lte=on)
    return (
        Installation.objects.filter(end_date=None)
        .exclude(Exists(Shutoff.objects.filter(metering_point=OuterRef("metering_point"), end_date=None)))
        .select_related("meter", "metering_point__address")
        .annotate(
            contract_id=Subquery(contract.values("id")[:1]),
            account_id=Subquery(contract.values("account_id")[:1]),
            account_number=Subquery(contract.values("account__number")[:1]),
            cycle_day=Subquery(contract.values("cycle_day")[:1]),
            rate=Subquery(terms.values("rate")[:1]),
            service=Subquery(terms.values("service")[:1]),
            last_read_date=Subquery(readings.order_by("-date").values("date")[:1]),
            read_by_date=Case(
                When(service=Service.T_SERVICE, then=_after("1 day")),
                When(~Q(rate__in=[Rate.GENERAL, Rate.RESIDENTIAL]), then=_after("1 month")),
                default=_after("2 months"),
            ),
        )
        .filter(contract_id__isnull=False)
    )


def send_missed_reading_cards(account_ids: Collection[int], *, on: date) -> None:
    """To accounts just billed on an estimate, where a reading should have been taken by now."""
    points = Contract.objects.filter(account_id__in=account_ids).values("metering_point")
    missed = meters_in_service(on).filter(metering_point__in=points, read_by_date__lt=on, account_id__in=account_ids)
    for installation in missed:
        key = f"reading-card:{installation.pk}:{on:%Y-%m}"
        send_reading_card(installation, Account.objects.get(pk=installation.account_id), key=key, on=on)


def send_reading_card(
    installation: Installation, account: Account, *, key: str, on: date, by_id: int | None = None
) -> Letter:
    meter = installation.meter
    last = meter.readings.filter(status=ReadingStatus.ACCEPTED, date__lte=on).latest("date")
    facts = [
        (Phrase("Service address"), str(installation.metering_point)),
        (Phrase("Meter"), meter.number),
        (Phrase("Last actual reading"), Phrase("{reading} on {date}", reading=last.shown, date=last.date)),
    ]
    parts: list[Part] = [
        Phrase("We were not able to read your meter. Without a reading, your bills are estimates."),
        Facts(facts),
        Phrase("Please copy the digits from left to right, note the date, and phone them in to us (article 5.3.3)."),
        Dials(meter.dials or _USUAL_DIALS),
    ]
    return send_letter(account, key=key, title=Phrase("Meter reading card"), parts=parts, on=on, by_id=by_id)


def _after(interval: str) -> Func:
    return Func(
        F("last_read_date"), template=f"(%(expressions)s + interval '{interval}')::date", output_field=DateField()
    )
