"""Remedying a month-end imbalance."""

from datetime import date
from typing import Any

from django.utils.translation import gettext_lazy as _

from accounts.actions import Done
from core.forms import Line, YesNoField
from pipelines.actions.base import ShipperAction
from pipelines.actions.fields import gigajoules, offer, pick
from pipelines.models import MonthImbalance, Shipper
from pipelines.pool import remedies
from pipelines.queries import shipper_numbered


class Remedying(ShipperAction):
    found_on, suggestible = "shipper_pool", ("imbalance", "counterparty", "quantity")
    imbalance = pick(_("Month-end imbalance"))

    @classmethod
    def fits(cls, subject: Shipper, on: date) -> bool:
        return subject.imbalances.exclude(left_gj=0).exists()

    def prepare(self) -> None:
        offer(self, "imbalance", ((each.pk, str(each)) for each in self.subject.imbalances.exclude(left_gj=0)))

    def chosen(self, typed: dict[str, Any]) -> MonthImbalance:
        return self.subject.imbalances.get(pk=typed["imbalance"])


class ListImbalance(Remedying):
    title = _("Show it to other shippers")
    lead = _("They see your name, your account and the quantity, so that they can offer a trade.")
    submit = _("Save")
    listed = YesNoField(_("Other shippers can see it"))

    def perform(self, typed: dict[str, Any]) -> Done:
        imbalance = self.chosen(typed)
        imbalance.is_listed = typed["listed"]
        imbalance.save(update_fields=["is_listed"])
        return self.done(_("The change is saved."), imbalance)


class TradeImbalance(Remedying):
    title = _("Trade an imbalance")
    lead = _("A surplus is traded against a deficit of the same month, once both shippers have asked for it.")
    counterparty = Line(_("The other shipper's account"), 40)
    quantity = gigajoules(_("Quantity (GJ)"), 1)

    def perform(self, typed: dict[str, Any]) -> Done:
        shipper = self.subject
        other = shipper_numbered(shipper.pipeline, typed["counterparty"], field="counterparty", other_than=shipper)
        made = remedies.trade(self.chosen(typed), other, int(typed["quantity"]), on=self.on, by_id=self.user.pk)
        return self.done(_("It waits for the other shipper.") if made.is_waiting else _("The trade is made."), made)


class CashOutImbalance(Remedying):
    title = _("Cash out an imbalance")
    lead = _("It goes on the next bill, at the month's index price.")
    moves_money = True
    quantity = gigajoules(_("Quantity (GJ)"), 1, required=False, help_text=_("Leave it empty for the whole quantity."))

    def perform(self, typed: dict[str, Any]) -> Done:
        made = remedies.cash_out(self.chosen(typed), int(typed["quantity"] or 0), on=self.on, by_id=self.user.pk)
        return self.done(_("It is cashed out, and waits for the next bill."), made)
