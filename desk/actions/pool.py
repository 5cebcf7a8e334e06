"""What only staff do at the trading pool."""

from datetime import date
from typing import Any

from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from accounts.access import Right
from accounts.actions import Done
from core import wording
from core.forms import ReasonField
from core.sections import Section
from desk.actions.gas_day import OnGasDays
from desk.actions.pipelines import SAVED
from pipelines.actions.base import ShipperAction
from pipelines.actions.fields import gigajoules, offer, pick
from pipelines.actions.imbalances import Remedying
from pipelines.gas_days.advance import estimate_open_days
from pipelines.gas_days.close import close_month
from pipelines.gas_days.day import check_open, lock_gas_days
from pipelines.gas_days.parks import balances_before
from pipelines.models import Shipper
from pipelines.pool.remedies import move_to_park
from pipelines.queries import not_ended
from tariffs.periods import ONE_DAY
from tariffs.pipelines.gas_day import gas_day_at
from tariffs.pipelines.services import Service


class ClosePipelineMonth(OnGasDays):
    title = _("Close the month")
    lead = _("Enter the operators' totals first. Where there is none, the month is the sum of its days.")
    right, previews = Right.MANAGE_SHIPPERS, True

    def perform(self, typed: dict[str, Any]) -> Done:
        return Done(_("The month's quantities are final."), close_month(self.subject, on=self.on, by_id=self.user.pk))

    def consequences(self, done: Done) -> list[Section]:
        facts = [
            (str(each.shipper), wording.number(each.quantity_gj)) for each in done.result.imbalances.order_by("id")
        ]
        title = wording.labelled(_("Month-end imbalances (GJ)"), done.result)
        return [Section(title, facts=facts, empty=str(_("No shipper has one.")))]


class AdjustPoolAccount(ShipperAction):
    title = _("Adjust the pool account")
    lead = _("For an opening balance, or an error. It counts from the present gas day.")
    right, found_on = Right.MANAGE_SHIPPERS, "shipper_pool"
    quantity = gigajoules(_("Quantity (GJ)"), -(10**8), help_text=_("A surplus is positive."))
    reason = ReasonField()

    @classmethod
    def fits(cls, subject: Shipper, on: date) -> bool:
        return bool(subject.pipeline.scheduled_from)

    def perform(self, typed: dict[str, Any]) -> Done:
        pipeline, at = self.subject.pipeline, timezone.now()
        lock_gas_days(pipeline)
        day = max(gas_day_at(at), pipeline.scheduled_from or date.min)
        made = self.subject.pool_adjustments.create(
            date=day, quantity_gj=int(typed["quantity"]), reason=typed["reason"], made_by=self.user
        )
        estimate_open_days(pipeline, at=at, on=self.on)
        return self.done(SAVED, made)


class ParkImbalance(Remedying):
    title = _("Move an imbalance to a park or loan")
    lead = _("The pipeline must approve this (article GTC 19.1(b)). The fee starts on the present gas day.")
    right = Right.MANAGE_SHIPPERS
    agreement = pick(_("Agreement"))
    quantity = gigajoules(_("Quantity (GJ)"), 1)

    def prepare(self) -> None:
        super().prepare()
        parks = not_ended(self.subject.agreements.filter(service=Service.TPAL), self.on)
        offer(self, "agreement", ((each.number, f"{each} · {each.get_direction_display()}") for each in parks))

    def perform(self, typed: dict[str, Any]) -> Done:
        pipeline, day = self.subject.pipeline, gas_day_at(timezone.now())
        lock_gas_days(pipeline)
        check_open(pipeline, day, field="")
        agreement = self.subject.agreements.get(number=typed["agreement"])
        room = int(agreement.total_gj or 0) - balances_before(pipeline, day + ONE_DAY).get(agreement.pk, 0)
        made = move_to_park(
            self.chosen(typed), agreement, int(typed["quantity"]), room=room, day=day, by_id=self.user.pk
        )
        return self.done(SAVED, made)
