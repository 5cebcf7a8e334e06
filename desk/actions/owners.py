"""An address with no contract: its occupant, or its owner (4.5.2)."""

from datetime import date
from typing import Any

from django.utils.translation import gettext_lazy as _

from accounts.actions import Action, Done
from accounts.forms import NEW_CUSTOMER, CustomerFields, customer_from
from accounts.models import Customer, Language
from contracts.deem import (
    deem_occupant,
    deem_owner,
    notify_owner,
    obstacle_to_deeming,
    obstacle_to_notifying,
    record_delivery,
)
from contracts.models import OwnerNotice, Use
from core import wording
from core.forms import DayField, Line, OneOf, ReasonField, YesNoField
from core.sections import Section, facts_of
from desk import moves
from desk.explanations import about_address
from metering.models import MeteringPoint
from tariffs.phrases import Refusal


class DeemOccupant(CustomerFields, Action[MeteringPoint]):
    model = MeteringPoint
    title = _("Record an occupant with no request")
    lead = _(
        "They are deemed to have a contract from the day they moved in. There is no opening charge (article 4.5.2)."
    )
    moves_money = True
    start_date = DayField(_("Occupying since"))
    use = OneOf(_("Use"), Use.choices)
    heating = YesNoField(_("Heats with gas"), may_be_unknown=True)
    field_order = ["start_date", "use", "heating"]

    def prepare(self) -> None:
        self.fields["phone"].required = False

    def start(self) -> dict[str, Any]:
        return {**NEW_CUSTOMER, "use": Use.UNKNOWN, "heating": "unknown"}

    def explain(self) -> list[Section]:
        return [about_address(self.subject, self.on)]

    def perform(self, typed: dict[str, Any]) -> Done:
        service = {name: typed[name] for name in ("start_date", "use", "heating")}
        contract = deem_occupant(self.subject, customer_from(typed, self.on), **service, on=self.on, by_id=self.user.pk)
        moves.rebill(self.subject, on=self.on)
        return Done(_("The deemed contract is formed."), contract)


class NotifyOwner(Action[MeteringPoint]):
    model = MeteringPoint
    title = _("Write to the owner")
    lead = _("An owner who does not answer within 15 days of delivery is deemed to have a contract (article 4.5.2).")
    name = Line(_("Owner's name"), 200)
    mailing_address = Line(_("Owner's mailing address"), 300)
    language = OneOf(_("Language of bills and letters"), Language.choices)

    def start(self) -> dict[str, Any]:
        return {"language": Language.FRENCH}

    def obstacle(self) -> Refusal | None:
        return obstacle_to_notifying(self.subject, self.on)

    def explain(self) -> list[Section]:
        return [about_address(self.subject, self.on)]

    def perform(self, typed: dict[str, Any]) -> Done:
        notice = OwnerNotice(
            metering_point=self.subject,
            name=typed["name"],
            address=typed["mailing_address"],
            language=typed["language"],
        )
        return Done(
            _("The notice is in the outbox. Record its delivery here."),
            notify_owner(notice, on=self.on, by_id=self.user.pk),
        )


class OnNotice(Action[OwnerNotice]):
    model = OwnerNotice

    @classmethod
    def fits(cls, subject: OwnerNotice, on: date) -> bool:
        return not subject.contract_id and not subject.answer

    def explain(self) -> list[Section]:
        deemed = self.subject.deemed_date
        facts = facts_of(self.subject, "name", "sent_date", "delivered_date")
        return [Section(facts=[*facts, *([(_("Start of service"), wording.day(deemed))] if deemed else [])])]


class RecordNoticeDelivery(OnNotice):
    title = _("Record its delivery")
    delivered_date = DayField(_("Date delivered"))

    def perform(self, typed: dict[str, Any]) -> Done:
        record_delivery(self.subject, **typed, on=self.on)
        return Done(_("The change is saved."), self.subject)


class RecordOwnerAnswer(OnNotice):
    title = _("Record the owner's answer")
    answer = ReasonField(_("What the owner intends"))

    def perform(self, typed: dict[str, Any]) -> Done:
        self.subject.answer = typed["answer"]
        self.subject.save(update_fields=["answer"])
        return Done(_("The change is saved."), self.subject)


class DeemOwner(OnNotice):
    title = _("Form the owner's contract")
    kind = OneOf(_("The customer is"), Customer.Kind.choices)

    def obstacle(self) -> Refusal | None:
        return obstacle_to_deeming(self.subject, self.on)

    def perform(self, typed: dict[str, Any]) -> Done:
        return Done(
            _("The deemed contract is formed."), deem_owner(self.subject, **typed, on=self.on, by_id=self.user.pk)
        )
