"""Switching a tariff on, and what staff post under it: values, receipt points and outages."""

import csv
import re
from collections.abc import Mapping
from datetime import date
from decimal import Decimal
from importlib.resources import files
from itertools import combinations
from typing import Any

from django.db import transaction

from accounts.models import Company
from core.daily_rows import Stored
from pipelines.models import Outage, Pipeline, PostedValue, ReceiptPoint, ServiceAgreement
from pipelines.models.agreements import tidy
from pipelines.queries import values_of
from pipelines.wake import wake
from tariffs.periods import EARLIEST_DATE
from tariffs.phrases import Phrase, Refusal
from tariffs.pipelines.catalogue import CATALOGUE, Kind, Of
from tariffs.pipelines.eligibility import check_bid_floor
from tariffs.pipelines.places import WIDER_PLACES
from tariffs.pipelines.services import PipelineTariff, Service
from tariffs.pipelines.terms import path_between

# General terms 7, 26, 28 and 29.
_ALLIANCE_SETTINGS = {
    "province": "AB",
    "bill_day": 20,
    "due_day": 31,
    "interest_margin": Decimal(1),
    "days_to_claim": 60,
    "months_to_claim": 12,
    "days_to_adjust": 30,
    "security_months": 3,
    "construction_security_months": 12,
    "days_before_suspension": 5,
    "days_before_termination": 10,
    "renewal_notice_months": 12,
    "days_to_end": 30,
}
SETTINGS = tuple(_ALLIANCE_SETTINGS)
_FIXED: dict[str, Mapping[str, Any]] = {
    PipelineTariff.ALLIANCE: _ALLIANCE_SETTINGS,
    PipelineTariff.T1: {"renewal_notice_months": 24, "days_to_end": 0},
    PipelineTariff.STFT: {"renewal_notice_months": 0, "days_to_end": 0},
}


def settings_to_enter(tariff: str) -> list[str]:
    return [name for name in SETTINGS if name not in _FIXED.get(tariff, {})]


@transaction.atomic
def switch_on(
    tariff: str, company: Company, settings: Mapping[str, Any], *, gst_percent: Decimal, qst_percent: Decimal
) -> Pipeline:
    if Pipeline.objects.filter(tariff=tariff).exists():
        raise Refusal(Phrase("This tariff is already switched on."), field="tariff")
    company.is_pipeline = True
    company.save()
    pipeline = Pipeline(tariff=tariff, company=company)
    change_settings(pipeline, settings)
    for name, percent in (("gst_percent", gst_percent), ("qst_percent", qst_percent)):
        post_value(pipeline, name, "", EARLIEST_DATE, percent)
    if pipeline.is_alliance:
        rows = csv.DictReader(files("tariffs").joinpath("data/alliance_points.csv").read_text().splitlines())
        ReceiptPoint.objects.bulk_create(
            ReceiptPoint(pipeline=pipeline, **row | {"for_liquids": row["for_liquids"] == "yes"}) for row in rows
        )
    return pipeline


def change_settings(pipeline: Pipeline, settings: Mapping[str, Any]) -> None:
    chosen = {**settings, **_FIXED.get(pipeline.tariff, {})}
    for name in SETTINGS:
        if chosen.get(name) in (None, ""):
            raise Refusal(Phrase("Enter this from the tariff's general terms."), field=name)
        setattr(pipeline, name, chosen[name])
    if pipeline.days_before_termination < pipeline.days_before_suspension:
        raise Refusal(Phrase("Termination cannot come before suspension."), field="days_before_termination")
    pipeline.save()
    wake(pipeline.shippers.all())


def scopes_of(pipeline: Pipeline, kind: Kind) -> list[str]:
    agreements = ServiceAgreement.objects.filter(shipper__pipeline=pipeline)
    match kind.scopes:
        case Of.POINT:
            found = set(pipeline.points.values_list("code", flat=True))
        case Of.ACCOUNT:
            found = set(pipeline.shippers.values_list("account__number", flat=True))
        case Of.AGREEMENT:
            found = set(agreements.values_list("number", flat=True))
        case Of.PATH:
            found = {path_between(*ends) for ends in _paths(pipeline)}
        case Of.DELIVERY_POINT:
            found = {delivery_point for _, delivery_point in _paths(pipeline)}
        case Of.PLACE:
            return [*WIDER_PLACES, *sorted(pipeline.points.values_list("code", flat=True))]
        case listed:
            return list(listed)
    return sorted(found)


def _paths(pipeline: Pipeline) -> list[tuple[str, str]]:
    agreed = ServiceAgreement.objects.filter(shipper__pipeline=pipeline).values_list("receipt_point", "delivery_point")
    routes = pipeline.auctions.values_list("route", flat=True)
    return [*agreed, *(ends for route in routes for ends in combinations(route, 2))]


@transaction.atomic
def post_value(
    pipeline: Pipeline, name: str, scope: str, day: date, value: Decimal, *, replace: bool = False
) -> tuple[PostedValue, Stored]:
    if not (kind := CATALOGUE[pipeline.key].get(name)):
        raise Refusal(Phrase("This tariff has no value called “{name}”.", name=name), field="name")
    if scope not in (scopes := scopes_of(pipeline, kind)):
        reason = Phrase("This value applies to one of: {scopes}.", scopes=", ".join(scopes[:12]) or "—")
        raise Refusal(Phrase("This value applies to the whole tariff.") if scopes == [""] else reason, field="scope")
    if not kind.lowest <= value <= kind.highest:
        reason = Phrase("The value must be from {low} to {high}.", low=kind.lowest, high=kind.highest)
        raise Refusal(reason, field="value")
    if name == "bid_floor":
        service, _, zone = scope.partition(" ")
        check_bid_floor(values_of(pipeline), Service(service), int(zone) if zone else None, value, day, field="value")
    day = day.replace(day=1) if kind.is_monthly else day
    posted, is_new = pipeline.values.get_or_create(name=name, scope=scope, date=day, defaults={"value": value})
    if not is_new and posted.value == value:
        return posted, Stored.ALREADY
    if not is_new and not replace:
        reason = Phrase("{date} already has another value: {value}.", date=day, value=tidy(posted.value))
        raise Refusal(reason, field="value")
    posted.value = value
    posted.save(update_fields=["value"])
    wake(pipeline.shippers.all(), day)
    return posted, Stored.ADDED if is_new else Stored.REPLACED


@transaction.atomic
def withdraw_value(posted: PostedValue) -> None:
    wake(posted.pipeline.shippers.all(), posted.date)
    PostedValue.objects.filter(pk=posted.pk).delete()


def add_point(point: ReceiptPoint) -> ReceiptPoint:
    if point.code.upper() in WIDER_PLACES or point.pipeline.points.filter(code__iexact=point.code).exists():
        raise Refusal(Phrase("Another receipt point has this code."), field="code")
    point.save()
    return point


def point_coded(pipeline: Pipeline, code: str, *, field: str = "point") -> ReceiptPoint:
    if not (point := pipeline.points.filter(code__iexact=code).first()):
        raise Refusal(
            Phrase("No receipt point has the code {code}.", code=code) if code else Phrase("Choose a receipt point."),
            field=field,
        )
    return point


def codes_in(pipeline: Pipeline, typed: str, *, field: str = "points") -> list[str]:
    known = {code.upper(): code for code in pipeline.points.values_list("code", flat=True)}
    asked = re.findall(r"[^\s,;]+", typed.upper())
    for code in (code for code in asked if code not in known):
        raise Refusal(Phrase("No receipt point has the code {code}.", code=code), field=field)
    return sorted({known[code] for code in asked})


@transaction.atomic
def save_outage(outage: Outage) -> Outage:
    if outage.period.end <= outage.start_date:
        raise Refusal(Phrase("The last day cannot come before the first."), field="last_day")
    was = Outage.objects.filter(pk=outage.pk).values_list("start_date", flat=True).first()
    outage.save()
    wake(outage.pipeline.shippers.all(), min(outage.start_date, was or date.max))
    return outage
