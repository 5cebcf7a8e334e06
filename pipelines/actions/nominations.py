"""Nominating transportation, title transfers, parks and loans."""

from collections.abc import Sequence
from datetime import date
from typing import Any, ClassVar

from django import forms
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from accounts.actions import Done
from core.forms import DayField, Line, NumberField, OneOf, Tick
from pipelines.actions.base import ShipperAction
from pipelines.actions.fields import gigajoules, offer, offer_points, pick, point_field, point_or_none, volume
from pipelines.gas_days.nominate import agreement_to_trade_under, nominate
from pipelines.models import GasNomination, Shipper
from pipelines.queries import not_ended, shipper_numbered
from tariffs.periods import ONE_DAY, Period
from tariffs.phrases import Phrase, Refusal
from tariffs.pipelines.services import ALLIANCE_TRANSPORTATION, PipelineTariff, Service

Kind = GasNomination.Kind


def _kinds(*kinds: GasNomination.Kind) -> OneOf:
    return OneOf(_("Kind"), [(each.value, each.label) for each in kinds])


def _days(typed: dict[str, Any]) -> Period:
    return Period(typed["first_day"], (typed["last_day"] or typed["first_day"]) + ONE_DAY)


class Nominating(ShipperAction):
    found_on, submit = "shipper_gas_day", _("Send the nomination")
    lead = _("It replaces what you nominated before, on those days only. Nominate zero to cancel.")
    services: ClassVar[Sequence[Service]] = ()
    suggestible = (
        *("agreement", "kind", "first_day", "last_day", "quantity", "point"),
        *("toll", "rank", "allocation_order", "is_make_up", "counterparty"),
    )
    agreement = pick(_("Agreement"))
    first_day = DayField(_("First gas day"))
    last_day = DayField(_("Last gas day"), required=False, help_text=_("Leave it empty for one day."))

    @classmethod
    def fits(cls, subject: Shipper, on: date) -> bool:
        return bool(subject.pipeline.scheduled_from) and subject.agreements.filter(service__in=cls.services).exists()

    def prepare(self) -> None:
        held = not_ended(self.subject.agreements.filter(service__in=self.services), self.on - 2 * ONE_DAY)
        offer(self, "agreement", ((each.number, f"{each} · {each.get_service_display()}") for each in held))

    def send(self, typed: dict[str, Any], **details: Any) -> Done:
        if "agreement" in typed:
            details["agreement"] = self.subject.agreements.get(number=typed["agreement"])
        start, end = _days(typed)
        made = GasNomination(start_date=start, end_date=end, quantity=typed["quantity"], made_by=self.user, **details)
        return self.done(_("The nomination is received."), nominate(made, at=timezone.now()), day=start)


class NominateGas(Nominating):
    title = _("Nominate transportation")
    services = ALLIANCE_TRANSPORTATION
    quantity = gigajoules(_("Daily quantity (GJ)"), help_text=_("Without fuel, which is added to it in kind."))
    point = point_field(help_text=_("Leave it empty for the agreement's own. Any other is a diversion."))
    toll = NumberField(
        _("Toll bid ($/10³m³)"), places=4, max_value=10_000, required=False, help_text=_("For interruptible service.")
    )
    rank = forms.IntegerField(
        label=_("Priority"),
        min_value=1,
        max_value=999,
        required=False,
        help_text=_("Of yours, 1 is the last to be cut."),
    )
    allocation_order = forms.IntegerField(
        label=_("Order of allocation"),
        min_value=1,
        max_value=999,
        required=False,
        help_text=_("Of yours at this point, 1 gets measured gas first. Leave it empty to share it in proportion."),
    )
    is_make_up = Tick(_("It is make-up gas, agreed with the pipeline"))

    def prepare(self) -> None:
        super().prepare()
        offer_points(self, self.subject.pipeline)

    def perform(self, typed: dict[str, Any]) -> Done:
        return self.send(
            typed,
            kind=Kind.MAKE_UP if typed["is_make_up"] else Kind.TRANSPORT,
            point=point_or_none(self.subject.pipeline, typed["point"]),
            toll=typed["toll"],
            rank=typed["rank"] or 1,
            allocation_order=typed["allocation_order"],
        )


class NominateMakeUp(Nominating):
    title = _("Nominate make-up gas")
    services = (Service.T1,)
    quantity = volume(_("Daily quantity (10³m³)"), "0")

    @classmethod
    def fits(cls, subject: Shipper, on: date) -> bool:
        return subject.pipeline.key is PipelineTariff.T1

    def perform(self, typed: dict[str, Any]) -> Done:
        return self.send(typed, kind=Kind.MAKE_UP)


class NominateTitleTransfer(Nominating):
    title = _("Nominate a title transfer")
    lead = _("It is confirmed when the other shipper nominates the same quantity (article GTC 14.1).")
    services = (Service.TITLE_TRANSFER, *ALLIANCE_TRANSPORTATION)
    field_order = ["kind", "counterparty"]
    agreement = None  # type: ignore[assignment]
    kind = _kinds(Kind.SELL, Kind.BUY)
    counterparty = Line(_("The other shipper's account"), 40)
    quantity = gigajoules(_("Daily quantity (GJ)"))

    def prepare(self) -> None:
        """It has no agreement to choose."""

    def perform(self, typed: dict[str, Any]) -> Done:
        shipper = self.subject
        other = shipper_numbered(shipper.pipeline, typed["counterparty"], field="counterparty", other_than=shipper)
        if not (agreement := agreement_to_trade_under(shipper, _days(typed))):
            reason = Phrase("You need a transportation or title transfer agreement for those days.")
            raise Refusal(reason, article="App. V 3.1", field="first_day")
        return self.send(typed, kind=typed["kind"], counterparty=other, agreement=agreement)


class NominateParkOrLoan(Nominating):
    title = _("Nominate a park or a loan")
    services = (Service.TPAL,)
    field_order = ["agreement", "kind"]
    kind = _kinds(Kind.DRAW, Kind.REPAY)
    quantity = gigajoules(_("Daily quantity (GJ)"))

    def perform(self, typed: dict[str, Any]) -> Done:
        return self.send(typed, kind=typed["kind"])
