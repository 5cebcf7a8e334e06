"""Readings, exchanges and verifications."""

import uuid
from datetime import date
from decimal import Decimal
from typing import Any

from django.utils.translation import gettext_lazy as _

from accounts.actions import Action, Done
from accounts.models import Account
from accounts.next_bill import leave_charge
from billing.bill_accounts import bill_changes
from billing.decide_reading import decide_reading
from contracts.change_meter import change_meter
from contracts.meters_due import send_reading_card
from core import wording
from core.forms import DayField, Line, MoneyField, OneOf, ReasonField, Tick, YesNoField, dial_field
from core.models import WorkItem
from core.sections import Offer, Section, facts_of
from desk.actions.corrections import CorrectReading
from desk.actions.fields import NewMeterFields, about_meter
from metering.exchange_meter import NewMeter
from metering.models import Installation, Reading, ReadingSource, ReadingStatus, Verification
from metering.record_readings import NewReading, record_reading
from metering.review_reading import installation_of
from metering.verify_meter import record_result, request_verification
from tariffs.lines import dollars
from tariffs.phrases import Phrase, Refusal
from tariffs.rounding import plain


class OnMeter(Action[Installation]):
    model = Installation

    @classmethod
    def fits(cls, subject: Installation, on: date) -> bool:
        return subject.end_date is None

    def explain(self) -> list[Section]:
        return [about_meter(self.subject)]


class ForMetersCustomer(OnMeter):
    def account(self) -> Account:
        contract = self.subject.metering_point.contracts.not_ended(self.on).first()
        if not contract:
            raise Refusal(Phrase("Nobody has a contract at this address."))
        return contract.account

    def obstacle(self) -> Refusal | None:
        self.account()
        return None


class EnterReading(OnMeter):
    title = _("Enter a reading")
    submit = _("Record the reading")
    reading = dial_field(_("Reading"), help_text=_("As the dials show it."))
    date = DayField(_("Date read"))
    source = OneOf(
        _("Read by"), [(source.value, source.label) for source in (ReadingSource.CUSTOMER, ReadingSource.DISTRIBUTOR)]
    )

    def start(self) -> dict[str, Any]:
        return {"date": self.on, "source": ReadingSource.CUSTOMER}

    def perform(self, typed: dict[str, Any]) -> Done:
        new = NewReading(self.subject.meter.number, typed["date"], typed["reading"], typed["source"])
        reading = record_reading(new, on=self.on, by_id=self.user.pk)
        if reading.status == ReadingStatus.ACCEPTED:
            return Done(_("The reading is recorded."), reading)
        return Done(
            _("The reading is recorded, but it will not be billed as it stands."),
            reading,
            ReviewReading.address(reading),
        )


class ReviewReading(Action[Reading]):
    model = Reading
    title = _("Review a reading")
    submit = _("Record the decision")
    edits = True
    decision = OneOf(
        _("Decision"),
        [
            ("accept", _("Accept it: the reading is right")),
            ("rollover", _("Accept it: the dials have passed zero")),
            ("reject", _("Reject it: the reading is wrong")),
        ],
    )
    reason = ReasonField()

    def start(self) -> dict[str, Any]:
        return {"status_on_record": self.subject.status}

    def explain(self) -> list[Section]:
        reading, kinds = self.subject, [WorkItem.Kind.READING_HELD, WorkItem.Kind.READING_UNUSUAL]
        concern = WorkItem.objects.filter(kind__in=kinds, subject_id=reading.pk, resolved_at=None).first()
        facts = [(_("Reading"), reading.shown), *facts_of(reading, "date", "source", "status", "review_reason")]
        to_correct = (
            [Offer(CorrectReading.title, CorrectReading.address(reading))]
            if CorrectReading.fits(reading, self.on)
            else []
        )
        return [
            about_meter(installation_of(reading)),
            Section(facts=facts, text=wording.say(concern.phrase) if concern else "", offers=to_correct),
        ]

    def perform(self, typed: dict[str, Any]) -> Done:
        decide_reading(self.subject, **typed, by_id=self.user.pk)
        return Done(_("Your decision is recorded."), self.subject)


class ExchangeMeter(NewMeterFields, OnMeter):
    title = _("Exchange the meter")
    date = DayField(_("Date of the exchange"))
    reading = dial_field(_("Old meter's final reading"))
    field_order = ["date", "reading"]

    def prepare(self) -> None:
        # The pressure belongs to the place, so it must not fall back to 1 unnoticed.
        if self.subject.pressure_factor != 1:
            self.fields["pressure_factor"].required, self.fields["pressure_factor"].help_text = True, ""

    def start(self) -> dict[str, Any]:
        return {"date": self.on, "unit": "m3", "pressure_factor": plain(self.subject.pressure_factor)}

    def perform(self, typed: dict[str, Any]) -> Done:
        new = NewMeter.from_fields(typed)
        installed = change_meter(
            self.subject,
            new,
            exchange_date=typed["date"],
            final_reading=typed["reading"],
            on=self.on,
            by_id=self.user.pk,
        )
        return Done(_("The meter is exchanged."), installed)


class SendReadingCard(ForMetersCustomer):
    title = _("Send a reading card")
    lead = _("It asks the customer to read the meter and phone the reading in (article 5.3.3).")

    def perform(self, typed: dict[str, Any]) -> Done:
        key = f"reading-card:{self.subject.pk}:{self.on}"
        card = send_reading_card(self.subject, self.account(), key=key, on=self.on, by_id=self.user.pk)
        return Done(_("The letter is in the outbox."), card, self.subject.get_absolute_url())


class ChargeReadingMethod(ForMetersCustomer):
    title = _("Charge for a special reading")
    lead = _(
        "The actual cost of a reading method that the customer asked for. It goes on the next bill (article 5.3.1)."
    )
    moves_money = True
    amount = MoneyField(_("Amount before taxes"), min_value=Decimal("0.01"))
    note = Line(_("What the bill says it is for"), 100)

    def perform(self, typed: dict[str, Any]) -> Done:
        account, key = self.account(), f"reading-method:{uuid.uuid4()}"
        leave_charge(
            key=key,
            account_id=account.pk,
            code="reading_method",
            article="5.3.1",
            working=dollars(typed["amount"]),
            on=self.on,
            **typed,
        )
        return Done(_("The charge waits for the next bill."), account)


class VerifyMeter(ForMetersCustomer):
    title = _("Have the meter verified")
    lead = _(
        "The customer pays only if they ask, we do not doubt the meter, and it proves accurate. They are told "
        "first (article 5.5)."
    )
    by_customer = YesNoField(_("The customer asked for it"))
    doubted = YesNoField(_("We doubt the meter"))
    small_meter = Tick(_("It is an S6 to S20 meter, which has a set fee"))
    expected_cost = MoneyField(_("Actual cost, for another type of meter"), required=False)

    def start(self) -> dict[str, Any]:
        return {"small_meter": True}

    def perform(self, typed: dict[str, Any]) -> Done:
        asked = Verification(
            installation=self.subject,
            account=self.account(),
            by_customer=typed.pop("by_customer"),
            doubted=typed.pop("doubted"),
        )
        return Done(_("The request is saved."), request_verification(asked, **typed, on=self.on, by_id=self.user.pk))


class RecordVerification(Action[Verification]):
    model = Verification
    title = _("Record the result")
    lead = _("The customer is told. A defect raises an order to exchange the meter.")
    moves_money = True
    result = OneOf(_("Result"), Verification.Result.choices)
    findings = ReasonField(_("Findings"), help_text=_("The customer is sent this, as you write it."))

    @classmethod
    def fits(cls, subject: Verification, on: date) -> bool:
        return not subject.result

    def explain(self) -> list[Section]:
        return [Section(facts=[(_("Meter"), self.subject), *facts_of(self.subject, "fee")])]

    def perform(self, typed: dict[str, Any]) -> Done:
        record_result(self.subject, **typed, on=self.on, by_id=self.user.pk)
        bill_changes([self.subject.account_id], on=self.on)
        return Done(_("The result is recorded."), self.subject)
