"""A request for each kind of pipeline service, and the decision on it."""

from datetime import date
from decimal import Decimal
from typing import Any, ClassVar

from django import forms
from django.utils.translation import gettext_lazy as _

from accounts.access import Right
from accounts.actions import Action, Done
from core import wording
from core.forms import DayField, Line, NumberField, OneOf, ReasonField, Tick
from core.sections import Check, Section, link
from desk.actions.fields import DayRangeFields, about_account
from desk.actions.pipelines import SAVED, label_of
from desk.actions.shippers import OnShipper
from pipelines.actions.fields import offer_points, point_field
from pipelines.agreements import request
from pipelines.models import Capacity, ServiceAgreement, Shipper
from pipelines.models.agreements import FORMS, SERVICES
from pipelines.operate import point_coded
from pipelines.queries import agreement_numbered
from pipelines.sections import last_day_of
from tariffs.periods import ONE_DAY
from tariffs.phrases import Refusal
from tariffs.pipelines import services
from tariffs.pipelines.services import PipelineTariff, Service
from tariffs.pipelines.westcoast import is_short_haul

_SMALLEST = Decimal("0.0001")


def daily_field(label: Any = None, **options: Any) -> NumberField:
    return NumberField(label or _("Daily quantity (10³m³)"), places=4, min_value=_SMALLEST, max_value=10**7, **options)


def dew_point_field(label: Any, **options: Any) -> NumberField:
    return NumberField(label, min_value=Decimal(-60), max_value=60, **options)


def _price_field(label: Any, **options: Any) -> NumberField:
    return NumberField(label, places=4, max_value=10_000, **options)


def _service_field(*offered: Service) -> OneOf:
    return OneOf(_("Service"), [pair for pair in SERVICES if pair[0] in offered])


def _tick(name: str) -> Tick:
    return Tick(label_of(ServiceAgreement, name))


class RequestFields(forms.Form):
    first_day = DayField(_("First day"))
    number = Line(_("Agreement's number"), 40, required=False, help_text=_("Leave it empty for the next free one."))


def _ask(action: Action[Any], shipper: Shipper, typed: dict[str, Any], **known: Any) -> Done:
    code, last_day = typed.get("point"), typed.get("last_day")
    capacity = Capacity(
        point=point_coded(shipper.pipeline, code) if code else None,
        quantity=typed.get("quantity") or 0,
        price=typed.get("price"),
        hcdp=typed.get("hcdp"),
        most_delivered=typed.get("most_delivered"),
    )
    own = {field.name: typed[field.name] for field in ServiceAgreement._meta.fields if field.name in typed}
    agreement = ServiceAgreement(
        shipper=shipper, start_date=typed["first_day"], end_date=last_day and last_day + ONE_DAY, **own | known
    )
    return Done(
        _("The request is saved. An admin decides on it."), request.request_service(agreement, capacity, on=action.on)
    )


class Requesting(RequestFields, OnShipper):
    submit = _("Save and check the request")
    tariff: ClassVar[PipelineTariff] = PipelineTariff.ALLIANCE
    only_service: ClassVar[Service | None] = None
    field_order = ["service", "form", "direction", "point", "first_day", "last_day", "quantity"]

    @classmethod
    def fits(cls, subject: Shipper, on: date) -> bool:
        return subject.pipeline.key is cls.tariff

    def prepare(self) -> None:
        self.fields["number"] = self.fields.pop("number")
        if "point" in self.fields:
            offer_points(self, self.subject.pipeline)

    def perform(self, typed: dict[str, Any]) -> Done:
        return _ask(self, self.subject, typed, **({"service": self.only_service.value} if self.only_service else {}))


class RequestFirmService(Requesting):
    title = _("Request firm service")
    lead = _("Further receipt points and stages are added to the request next.")
    service = _service_field(*services.ALLIANCE_FIRM)
    form = OneOf(label_of(ServiceAgreement, "form"), FORMS)
    point = point_field()
    last_day = DayField(_("Last day"), required=False, help_text=_("Leave it empty for daily seasonal service."))
    quantity = daily_field(
        required=False, help_text=_("Leave it empty for daily seasonal service, or if no stage lasts the whole term.")
    )
    price = _price_field(
        _("Demand charge ($/10³m³)"),
        required=False,
        help_text=_(
            "A day's, as bid for seasonal service. A month's, for a staged agreement signed under older tolls."
        ),
    )
    has_us_service = _tick("has_us_service")
    needs_construction = _tick("needs_construction")


class RequestInterruptibleService(Requesting):
    title = _("Request interruptible service")
    service = _service_field(*services.ALLIANCE_INTERRUPTIBLE)
    point = point_field()
    quantity = daily_field(_("Maximum daily quantity (10³m³)"))
    price = _price_field(_("Expected toll ($/10³m³)"), required=False, help_text=_("Only used to work out security."))
    has_us_service = _tick("has_us_service")


class RequestParkOrLoan(Requesting):
    title = _("Request a park or a loan")
    only_service = Service.TPAL
    direction = OneOf(label_of(ServiceAgreement, "direction"), [("park", _("Park")), ("loan", _("Loan"))])
    last_day = DayField(_("Last day"))
    quantity = daily_field(_("Daily quantity (GJ)"))
    total_gj = daily_field(label_of(ServiceAgreement, "total_gj"))
    price = _price_field(_("Fee ($/GJ a day)"))


class RequestTitleTransfer(Requesting):
    title = _("Request title transfer")
    only_service = Service.TITLE_TRANSFER


class PathFields(forms.Form):
    receipt_point = Line(_("Receipt point"), 100)
    delivery_point = Line(_("Delivery point"), 100)


class RequestNorthernService(PathFields, Requesting):
    title = _("Request Northern service")
    tariff = PipelineTariff.WESTCOAST
    service = _service_field(*services.NORTHERN_DEMAND, Service.NORTHERN_INTERRUPTIBLE)
    last_day = DayField(_("Last day"), required=False, help_text=_("Leave it empty for interruptible service."))
    quantity = daily_field()
    distance_km = NumberField(label_of(ServiceAgreement, "distance_km"), max_value=5000)
    to_northern_utility = Tick(_("It delivers to the gas utility of a Northern Community"))
    to_downstream_pipeline = Tick(_("It delivers to a downstream pipeline"))
    on_posted_segment = Tick(_("It is firm service on a segment posted as long haul"))
    is_relocated = _tick("is_relocated")
    at_straddle_plant = _tick("at_straddle_plant")
    needs_construction = _tick("needs_construction")

    def perform(self, typed: dict[str, Any]) -> Done:
        is_interruptible = typed["service"] == Service.NORTHERN_INTERRUPTIBLE
        short = is_short_haul(
            typed["distance_km"],
            to_northern_utility=typed["to_northern_utility"],
            to_downstream_pipeline=typed["to_downstream_pipeline"],
            on_posted_segment=typed["on_posted_segment"] and not is_interruptible,
        )
        is_relocated = typed["is_relocated"] and typed["service"] == Service.NORTHERN_FIRM
        return _ask(self, self.subject, typed, is_short_haul=short, is_relocated=is_relocated)


class RequestT1Service(PathFields, Requesting):
    title = _("Request T-1 service")
    lead = _("Post its shares of the toll and of the abandonment surcharge before its first bill.")
    tariff, only_service = PipelineTariff.T1, Service.T1
    last_day = DayField(_("Last day"))
    quantity = daily_field(_("Maximum daily receipt volume (10³m³)"))
    most_delivered = daily_field(label_of(Capacity, "most_delivered"))
    needs_construction = _tick("needs_construction")


class RequestShortTermService(PathFields, Requesting):
    title = _("Request short term service")
    tariff, only_service = PipelineTariff.STFT, Service.STFT
    last_day = DayField(_("Last day"))
    quantity = daily_field(_("Daily quantity (GJ)"))
    price = NumberField(_("Bid (% of the toll)"), max_value=100_000)
    has_delivery_pressure = _tick("has_delivery_pressure")
    from_dawn = _tick("from_dawn")


class OnAgreement(Action[ServiceAgreement]):
    model = ServiceAgreement

    def explain(self) -> list[Section]:
        agreement = self.subject
        return [
            about_account(
                agreement.shipper.account,
                (_("Agreement"), link(agreement, f"{agreement} · {agreement.get_service_display()}")),
                (_("First day"), wording.day(agreement.start_date)),
                (_("Last day"), last_day_of(agreement)),
            )
        ]


class RequestRichGas(DayRangeFields, OnAgreement):
    title = _("Request rich gas service")
    quantity = daily_field()
    hcdp = dew_point_field(_("Dew point (°C)"))

    @classmethod
    def fits(cls, subject: ServiceAgreement, on: date) -> bool:
        is_daily = subject.form == services.Form.DAILY_SEASONAL
        return subject.is_signed and subject.kind in services.FIRM_RECEIPT and not is_daily and subject.period.end > on

    def start(self) -> dict[str, Any]:
        return {"last_day": self.subject.end_date and self.subject.period.last_day}

    def perform(self, typed: dict[str, Any]) -> Done:
        return _ask(self, self.subject.shipper, typed, service=Service.RICH_GAS.value, firm=self.subject)


class RequestPairing(RequestRichGas):
    title = _("Request a pairing")
    partner = Line(label_of(ServiceAgreement, "partner"), 40, help_text=_("The number of a firm agreement upstream."))
    paired_hcdp = dew_point_field(label_of(ServiceAgreement, "paired_hcdp"))

    def perform(self, typed: dict[str, Any]) -> Done:
        partner = agreement_numbered(typed["partner"], field="partner")
        return _ask(
            self, self.subject.shipper, typed, service=Service.PAIRING.value, firm=self.subject, partner=partner
        )


class AddCapacity(DayRangeFields, OnAgreement):
    title = _("Add a receipt point, a stage or a window")
    point = point_field()
    quantity = daily_field()
    price = _price_field(_("Demand charge ($/10³m³)"), required=False)

    @classmethod
    def fits(cls, subject: ServiceAgreement, on: date) -> bool:
        return request.takes_capacity(subject)

    def prepare(self) -> None:
        offer_points(self, self.subject.shipper.pipeline)
        del self.fields["point" if self.subject.form == services.Form.DAILY_SEASONAL else "price"]

    def start(self) -> dict[str, Any]:
        period = self.subject.period
        return {"first_day": period.start, "last_day": period.last_day} if self.subject.end_date else {}

    def perform(self, typed: dict[str, Any]) -> Done:
        capacity = Capacity(
            point=point_coded(self.subject.shipper.pipeline, code) if (code := typed.get("point")) else None,
            start_date=typed["first_day"],
            end_date=typed["last_day"] + ONE_DAY,
            quantity=typed["quantity"],
            price=typed.get("price"),
        )
        request.add_capacity(self.subject, capacity, on=self.on)
        return Done(SAVED, self.subject)


def rules_section(agreement: ServiceAgreement, on: date) -> Section:
    try:
        checks = [Check(wording.say(text), met, article) for text, met, article in request.rules_of(agreement, on)]
    except Refusal as refusal:
        return Section(_("Eligibility"), wording.say(refusal.explanation))
    return Section(_("Eligibility"), checks=checks, verdicts=(str(_("Met")), str(_("Not met"))), unmet_is_bad=True)


class DecidingRequest(OnAgreement):
    right = Right.MANAGE_SHIPPERS

    @classmethod
    def fits(cls, subject: ServiceAgreement, on: date) -> bool:
        return subject.state == ServiceAgreement.State.REQUESTED


class SignAgreement(DecidingRequest):
    title = _("Sign the agreement")
    lead = _("The shipper is sent the schedule of its terms.")

    def explain(self) -> list[Section]:
        return [*super().explain(), rules_section(self.subject, self.on)]

    def obstacle(self) -> None:
        request.require(request.rules_of(self.subject, self.on))

    def perform(self, typed: dict[str, Any]) -> Done:
        request.sign_agreement(self.subject, on=self.on, by_id=self.user.pk)
        return Done(_("The agreement is signed."), self.subject)


class DeclineServiceRequest(DecidingRequest):
    title = _("Decline the request")
    reason = ReasonField(help_text=_("The shipper is sent these words."))

    def perform(self, typed: dict[str, Any]) -> Done:
        request.decline_agreement(self.subject, **typed, on=self.on, by_id=self.user.pk)
        return Done(SAVED, self.subject)
