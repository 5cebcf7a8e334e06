"""The demo's pipeline company, with a shipper on each tariff. Its tolls that no tariff prints are made up."""

import random
from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from typing import Any

from django.db import transaction

from accounts.models import Company, Customer
from billing.models import Bill
from billing.payments.post import NewPayment, post_payments
from jobs.demo import gas_days
from pipelines import defaults, operate, security
from pipelines.agreements.request import request_service, sign_agreement
from pipelines.models import Capacity, Default, Pipeline, Security, ServiceAgreement, Shipper
from pipelines.prequalify import prequalify
from pipelines.queries import SIGNED, terms_of
from pipelines.record_quantities import Recorder
from tariffs.periods import Period, months_after
from tariffs.pipelines.month import missing_days
from tariffs.pipelines.services import Form, PipelineTariff, Service
from tariffs.pipelines.terms import Terms, month_of, months_over, path_between

_MONTHS_OF_BILLS, _BILLS_PAID_BY_THE_LATE_ONE = 4, 1
_LATE = "Gaz du Col (made up)"
_PATH = {"receipt_point": "Amont", "delivery_point": "Aval"}
_SETTINGS = {
    **{"province": "BC", "bill_day": 20, "due_day": 31, "interest_margin": Decimal(1), "days_to_end": 30},
    **{"days_to_claim": 60, "months_to_claim": 12, "days_to_adjust": 30, "renewal_notice_months": 12},
    **{"security_months": 3, "construction_security_months": 12},
    **{"days_before_suspension": 5, "days_before_termination": 10},
}


@transaction.atomic
def open_pipeline(today: date) -> None:
    if Pipeline.objects.exists():
        return
    start = month_of(today, -_MONTHS_OF_BILLS).start
    company = Company(
        name="Pipeline Exemple",
        address="400, avenue du Compresseur, Val-Exemple",
        phone="403 555-0100",
        emergency_phone="403 555-0101",
        gst_number="000000000 RT0002",
        standing=Company.Standing.DEMO,
    )
    alliance, westcoast, t1, stft = (
        operate.switch_on(tariff, company, _SETTINGS, gst_percent=Decimal(5), qst_percent=Decimal(0))
        for tariff in PipelineTariff
    )
    producer, late = (_shipper(alliance, name, start) for name in ("Pétrolière Boréale (made up)", _LATE))
    firm = _sign(producer, Service.FRS, 60, 1600, point="WMBLY", form=Form.LONG_TERM)
    _sign(producer, Service.RICH_GAS, 60, 800, hcdp=0, firm=firm)
    _sign(producer, Service.FDS, 18, 900, form=Form.LONG_TERM)
    _sign(producer, Service.ITRS, 0, 400, point="SEPTI")
    _sign(late, Service.FRS, 36, 120, point="EDSOZ", form=Form.LONG_TERM)
    northern = _shipper(westcoast, "Northern Lights Gas (made up)", start)
    _sign(northern, Service.NORTHERN_FIRM, 18, 400, distance_km=210, **_PATH)
    _sign(northern, Service.NORTHERN_INTERRUPTIBLE, 0, 150, distance_km=40, is_short_haul=True, **_PATH)
    distributor = _sign(
        _shipper(t1, "Gaz des Trois-Lacs (made up)", start), Service.T1, 30, 1200, most_delivered=1200, **_PATH
    )
    _sign(_shipper(stft, "Lakeside Power (made up)", start), Service.STFT, 11, 10_000, price=125, **_PATH)
    path = path_between(**_PATH)
    for pipeline, name, scope, value in (
        *((each, "prime_rate", "", "4.45") for each in (alliance, westcoast, t1, stft)),
        (t1, "toll_share", distributor.number, "365000"),
        (t1, "abandonment_share", distributor.number, "9100"),
        (t1, "daily_abandonment", "", "0.25"),
        (stft, "ft_daily_toll", path, "0.85"),
        (stft, "daily_abandonment", path, "0.06"),
    ):
        operate.post_value(pipeline, name, scope, start, Decimal(value))
    first_gas_day = month_of(today, -1).start
    marketer = _shipper(alliance, "Prairie Gas Marketing (made up)", first_gas_day)
    _sign(marketer, Service.ITDS, 0, 1000)
    gas_days.start(alliance, first_gas_day, sellers=(producer, late), buyer=marketer)
    letter = Security(
        shipper=late, form=Security.Form.LETTER, reference="LC-2041", amount=40_000, last_day=months_after(today, 5)
    )
    security.receive_security(letter, received_date=start, on=start, by_id=None)


def _shipper(pipeline: Pipeline, name: str, start: date) -> Shipper:
    shipper = Shipper(
        pipeline=pipeline,
        place_of_business="Val-Exemple",
        business_type="Corporation",
        formed_in="Val-Exemple",
        night_phone="403 555-0111",
        representatives="Gas desk",
        subscribed_date=start,
        bill_from=start,
        judged_creditworthy=True,
    )
    customer = Customer(name=name, phone="403 555-0110", language="fr" if name.startswith("Gaz") else "en")
    return prequalify(shipper, customer, billing_address="10, place de la Bourse, Val-Exemple", on=start)


def _sign(
    shipper: Shipper, service: Service, months: int, quantity: int, *, point: str = "", **terms: Any
) -> ServiceAgreement:
    start, of_capacity = (
        shipper.bill_from,
        {name: terms.pop(name, None) for name in ("price", "hcdp", "most_delivered")},
    )
    capacity = Capacity(point=shipper.pipeline.points.filter(code=point).first(), quantity=quantity, **of_capacity)
    end = months_after(start, months) if months else None
    asked = ServiceAgreement(shipper=shipper, service=service.value, start_date=start, end_date=end, **terms)
    sign_agreement(request_service(asked, capacity, on=start), on=start, by_id=None)
    return asked


@transaction.atomic
def feed(through: date) -> None:
    """Each day before that one, the values of its months, and the payments made by then."""
    for agreement in ServiceAgreement.objects.filter(SIGNED, shipper__in=_made_up(), start_date__lt=through):
        pipeline = agreement.shipper.pipeline
        period = Period(agreement.start_date, min(through, pipeline.scheduled_from or through))
        (terms,), recorder = terms_of([agreement], days=period), Recorder(agreement, through)
        for day in missing_days(terms, period):
            recorder.record(day, dict(_flow(terms, day)), provisional=False)
        monthly = {
            Service.NORTHERN_FIRM: ("fuel_tax", agreement.shipper.account.number, Decimal(2400)),
            Service.STFT: ("fuel_percent", terms.path, Decimal("1.25")),
        }
        if agreement.kind in monthly:
            name, scope, value = monthly[agreement.kind]
            for month in months_over(period):
                if not pipeline.values.filter(name=name, scope=scope, date=month.start).exists():
                    operate.post_value(pipeline, name, scope, month.start, value)
    gas_days.feed(through)
    due = Bill.objects.filter(account__shipper__in=_made_up(), due_date__lte=through, total__gt=0)
    due = due.exclude(account__holders__customer__name=_LATE, sequence__gt=_BILLS_PAID_BY_THE_LATE_ONE)
    post_payments(
        [NewPayment(*each) for each in due.values_list("account__number", "due_date", "total", "number")], on=through
    )


def _made_up() -> Any:
    return Shipper.objects.filter(place_of_business="Val-Exemple")


def _flow(terms: Terms, day: date) -> Iterator[tuple[str, Any]]:
    chance, capacity = random.Random(f"{terms.service} {day}"), terms.capacity_on(day)
    used = round(capacity * chance.randint(70, 100) / 100, 1)
    match terms.service:
        case Service.FRS:
            yield "allocated", round(capacity * chance.randint(80, 128) / 100, 1)
            yield "hcdp", Decimal(chance.randint(-90, -30)).scaleb(-1)
        case Service.FDS:
            yield "scheduled_gj", round(used * Decimal("40.97"))
        case Service.ITRS:
            yield from {"allocated": used * (day.weekday() < 2), "toll": Decimal(14 + day.day % 3)}.items()
        case Service.T1:
            yield from {"nominated": used, "allocated": used}.items()
        case Service.STFT:
            is_cut = day.day == 12
            yield from {"nominated_gj": used, "delivered_gj": used - 1500 * is_cut, "pipeline_at_fault": is_cut}.items()
        case _:
            yield "allocated", used


def serve_notice(today: date) -> None:
    late = Shipper.objects.get(account__holders__customer__name=_LATE)
    defaults.serve_default_notice(Default(shipper=late, kind=Default.Kind.PAYMENT), on=today, by_id=None)
