"""Raising field orders, and recording that they were done."""

from datetime import date
from typing import Any, ClassVar

from django.utils.translation import gettext_lazy as _

from accounts.actions import Action, Done
from accounts.post import lock_accounts
from accounts.queries import standing_of
from accounts.signals import announce_balances
from contracts.models import Contract
from contracts.moves import note_vacancy
from contracts.requests.connect import complete_connection, obstacle_to_connecting
from contracts.seals import (
    complete_seal,
    complete_turn_on,
    obstacle_to_turning_on,
    order_seal,
    order_turn_on,
    reconnection_fee,
    reconnection_fee_applies,
)
from core import wording
from core.forms import DayField, MoneyField, ReasonField, Tick, dial_field
from core.sections import Section, facts_of, link
from desk import moves
from desk.actions.fields import NewMeterFields, ask_for_readings, readings_from
from desk.explanations import about_address
from metering.exchange_meter import NewMeter
from metering.field_orders import cancel_order, raise_order
from metering.models import FieldOrder, MeteringPoint
from tariffs.phrases import Phrase, Refusal

Kind = FieldOrder.Kind


class RaisingOrder(Action[MeteringPoint]):
    model = MeteringPoint
    submit = _("Raise the order")
    wanted_date = DayField(_("Date wanted"))
    instructions = ReasonField(_("Instructions"), required=False)

    def start(self) -> dict[str, Any]:
        return {"wanted_date": self.on}

    def explain(self) -> list[Section]:
        return [about_address(self.subject, self.on)]

    def contract(self) -> Contract | None:
        return self.subject.contracts.not_ended(self.on).first()


class OrderSeal(RaisingOrder):
    title = _("Have the meter sealed")
    lead = _(
        "Only at the customer's request, or where there is no contract. A customer goes on paying the fixed charge "
        "(article 6.1.2)."
    )
    in_writing = Tick(_("The account is in arrears, and we have the customer's request in writing"), required=True)

    def prepare(self) -> None:
        # Otherwise this would be a way to cut off a debtor with none of article 9.4's safeguards.
        contract = self.contract()
        if not contract or not standing_of(contract.account_id, self.on).overdue:
            del self.fields["in_writing"]

    def obstacle(self) -> Refusal | None:
        return Refusal(Phrase("The gas is not on at this address.")) if self.subject.is_sealed else None

    def perform(self, typed: dict[str, Any]) -> Done:
        typed.pop("in_writing", None)
        started = self.subject.contracts.filter(start_date__lte=max(self.on, typed["wanted_date"]))
        contract = started.not_ended(self.on).first()
        return Done(
            _("The order is raised."),
            order_seal(self.subject, asked_by=contract.account if contract else None, **typed, on=self.on),
        )


class OrderTurnOn(RaisingOrder):
    title = _("Have the gas turned on")
    moves_money = True
    reconnection_cost = MoneyField(
        _("Estimated cost of reconnecting"), required=False, help_text=_("For rates other than 1 and 2.")
    )

    def obstacle(self) -> Refusal | None:
        if not self.subject.is_sealed:
            return Refusal(Phrase("The meter is not sealed."))
        return None if self.contract() else Refusal(Phrase("Nobody has a contract at this address."), article="4.5.2")

    def explain(self) -> list[Section]:
        sections, contract = super().explain(), self.contract()
        if contract and reconnection_fee_applies(self.subject, contract.account_id):
            fee = reconnection_fee(contract.terms_on(self.on).rate, self.on)
            text = _("This customer had the gas turned off, so the reconnection charge is billed now (article 4.4.1).")
            sections.append(Section(text=text, facts=[(_("Reconnection charge"), wording.money(fee))] if fee else []))
        return sections

    def perform(self, typed: dict[str, Any]) -> Done:
        contract = self.contract()
        assert contract
        order = order_turn_on(contract, **typed, on=self.on)
        moves.rebill(self.subject, on=self.on)
        return Done(_("The order is raised."), order)


class OrderExchange(RaisingOrder):
    title = _("Have a meter exchanged")

    def obstacle(self) -> Refusal | None:
        return None if self.subject.meters_in_place() else Refusal(Phrase("This address is not connected."))

    def perform(self, typed: dict[str, Any]) -> Done:
        contract = self.contract()
        account = contract.account if contract else None
        order = raise_order(
            Kind.EXCHANGE,
            self.subject,
            account,
            due_date=typed["wanted_date"],
            instructions=typed["instructions"],
            on=self.on,
        )
        return Done(_("The order is raised."), order)


class OnOpenOrder(Action[FieldOrder]):
    model = FieldOrder
    kinds: ClassVar[tuple[str, ...]]

    @classmethod
    def fits(cls, subject: FieldOrder, on: date) -> bool:
        return subject.state == FieldOrder.State.OPEN and subject.kind in cls.kinds

    def start(self) -> dict[str, Any]:
        return {"done_date": self.on, "unit": "m3"}

    def explain(self) -> list[Section]:
        order = self.subject
        return [
            Section(
                facts=[(_("Service address"), link(order.metering_point)), *facts_of(order, "kind", "instructions")]
            )
        ]


class CompleteOrder(OnOpenOrder):
    title = _("Record it as done")
    kinds = (Kind.SEAL, Kind.TURN_ON)
    done_date = DayField(_("Date done"))
    reading = dial_field(_("Reading"))

    def prepare(self) -> None:
        ask_for_readings(self, self.subject.metering_point)

    def obstacle(self) -> Refusal | None:
        return obstacle_to_turning_on(self.subject, self.on) if self.subject.kind == Kind.TURN_ON else None

    def perform(self, typed: dict[str, Any]) -> Done:
        order = self.subject
        complete = complete_seal if order.kind == Kind.SEAL else complete_turn_on
        complete(
            order,
            readings_from(typed, order.metering_point),
            done_date=typed["done_date"],
            on=self.on,
            by_id=self.user.pk,
        )
        return Done(_("The order is completed."), order)


class CompleteConnection(NewMeterFields, OnOpenOrder):
    title = _("Record the connection")
    lead = _("Service starts on the day that the meter went in.")
    kinds = (Kind.CONNECT,)
    done_date = DayField(_("Date done"))
    field_order = ["done_date"]

    def obstacle(self) -> Refusal | None:
        return obstacle_to_connecting(self.subject, self.on)

    def perform(self, typed: dict[str, Any]) -> Done:
        complete_connection(
            self.subject, NewMeter.from_fields(typed), done_date=typed["done_date"], on=self.on, by_id=self.user.pk
        )
        moves.rebill(self.subject.metering_point, on=self.on)
        return Done(_("The order is completed."), self.subject)


class CancelOrder(OnOpenOrder):
    title = _("Cancel the order")
    # A connection is called off by withdrawing its request.
    kinds = (Kind.SEAL, Kind.TURN_ON, Kind.EXCHANGE)
    outcome = ReasonField()

    def perform(self, typed: dict[str, Any]) -> Done:
        account_ids = [self.subject.account_id] if self.subject.account_id else []
        lock_accounts(account_ids)
        cancel_order(self.subject, **typed, on=self.on)
        announce_balances(account_ids, on=self.on)
        note_vacancy(self.subject.metering_point, on=self.on)
        return Done(_("The order is cancelled."), self.subject)
