"""Corrections, each shown old beside new before it is confirmed, and complaints."""

from datetime import date
from decimal import Decimal
from typing import Any, TypeVar

from django import forms
from django.utils.translation import gettext_lazy as _

from accounts.access import Right, rights_of
from accounts.actions import Action, Done
from accounts.models import Account, TaxExemption
from billing.corrections import complaints, fixes
from billing.corrections.correct import Fixed, correct
from billing.models import Complaint, Correction
from contracts.models import Contract, EndReason, Use
from core import wording
from core.forms import DayField, Line, MoneyField, OneOf, ReasonField, Tick, YesNoField, dial_field
from core.sections import Section, facts_of
from desk.actions.fields import (
    AccountField,
    TermsFields,
    about_account,
    about_meter,
    multiplier_field,
    pressure_factor_field,
    terms_from,
    terms_shown,
)
from desk.explanations import old_beside_new
from metering.models import Installation, Meter, MeteringPoint, Reading, ReadingStatus
from metering.review_reading import installation_of
from tariffs.periods import ONE_DAY
from tariffs.phrases import Phrase, Refusal
from tariffs.rounding import ZERO, plain
from tariffs.volumes import Factors

S = TypeVar("S")


class Correcting(Action[S]):
    submit = _("Confirm, and issue the corrected bills")
    right = Right.MANAGE_MONEY
    moves_money = previews = True
    kind: Correction.Kind
    headings = {"exception": _("Charging more than three years back (article 6.1.4)")}
    reason = ReasonField(help_text=_("For the record. The customer is told what changed, not this text."))
    exception = forms.ChoiceField(
        label=_("Exception"), choices=[("", _("None")), *Correction.Excuse.choices], required=False
    )
    excepted_account = AccountField(_("Account that it applies to"), required=False)

    def prepare(self) -> None:
        shared = {name: self.fields.pop(name) for name in ("reason", "exception", "excepted_account")}
        may_except = Right.MANAGE_MONEY in rights_of(self.user) and self.kind != Correction.Kind.TAX
        self.fields |= shared if may_except else {"reason": shared["reason"]}

    def points(self, typed: dict[str, Any]) -> list[MeteringPoint]:
        raise NotImplementedError

    def fix(self, typed: dict[str, Any]) -> Fixed:
        raise NotImplementedError

    def perform(self, typed: dict[str, Any]) -> Done:
        correction = Correction(
            kind=self.kind,
            reason=typed["reason"],
            exception=typed.get("exception", ""),
            excepted_account=typed.get("excepted_account"),
            made_by=self.user,
        )
        correct(correction, self.points(typed), lambda: self.fix(typed), on=self.on)
        return Done(_("The correction is made, and the customers' letters are in the outbox."), correction)

    def consequences(self, done: Done) -> list[Section]:
        return old_beside_new(done.result, issued=False)


class CorrectReading(Correcting[Reading]):
    model = Reading
    title = _("Correct the reading")
    right = Right.SERVE_CUSTOMERS
    kind = Correction.Kind.READING
    reading = dial_field(_("The right reading"), required=False)
    withdraw = Tick(_("The right reading is not known, so estimate that day"))

    @classmethod
    def fits(cls, subject: Reading, on: date) -> bool:
        return subject.status == ReadingStatus.ACCEPTED

    def explain(self) -> list[Section]:
        facts = [(_("Reading"), self.subject.shown), *facts_of(self.subject, "date", "source")]
        return [about_meter(installation_of(self.subject)), Section(facts=facts)]

    def points(self, typed: dict[str, Any]) -> list[MeteringPoint]:
        return list(MeteringPoint.objects.filter(installations__meter=self.subject.meter_id).distinct())

    def fix(self, typed: dict[str, Any]) -> Fixed:
        if (typed["reading"] is None) != typed["withdraw"]:
            raise Refusal(Phrase("Either enter the right reading, or say that it is not known."), field="reading")
        return fixes.fix_reading(self.subject, value=typed["reading"], reason=typed["reason"], by_id=self.user.pk)


class OnInstallation(Correcting[Installation]):
    model = Installation
    from_date = DayField(
        _("Wrong since"), required=False, help_text=_("The day of a reading. Leave it empty for all time.")
    )

    def explain(self) -> list[Section]:
        return [
            about_meter(self.subject),
            Section(facts=facts_of(self.subject, "multiplier", "pressure_factor", "start_date")),
        ]


class CorrectFactors(OnInstallation):
    title = _("Correct its factors")
    lead = _("Also for a meter that a verification found fast or slow: put its error in the multiplier.")
    kind = Correction.Kind.FACTOR
    edits = True
    unit = forms.ChoiceField(label=_("Unit"), choices=Meter.Unit.choices)
    multiplier = multiplier_field()
    pressure_factor = pressure_factor_field()

    def start(self) -> dict[str, Any]:
        unit, multiplier, pressure = self.subject.factors
        return {"unit": unit, "multiplier": Decimal(plain(multiplier)), "pressure_factor": Decimal(plain(pressure))}

    def points(self, typed: dict[str, Any]) -> list[MeteringPoint]:
        return [self.subject.metering_point]

    def fix(self, typed: dict[str, Any]) -> Fixed:
        factors = Factors(*(typed[name] for name in Factors._fields))
        return fixes.fix_factors(self.subject, factors, from_date=typed["from_date"])


class CorrectCrossedMeters(OnInstallation):
    title = _("Correct crossed meters")
    lead = _("For two addresses that were each billed on the other's meter. Everyone who lived at either is rebilled.")
    kind = Correction.Kind.CROSSED
    other_meter = Line(_("The meter that really serves this address"), 40)
    field_order = ["other_meter"]

    def _other(self, typed: dict[str, Any]) -> Installation:
        other = Installation.objects.filter(meter__number=typed["other_meter"]).order_by("id").last()
        if not other:
            raise Refusal(Phrase("There is no meter {meter}.", meter=typed["other_meter"]), field="other_meter")
        return other

    def points(self, typed: dict[str, Any]) -> list[MeteringPoint]:
        return [self.subject.metering_point, self._other(typed).metering_point]

    def fix(self, typed: dict[str, Any]) -> Fixed:
        return fixes.fix_crossed_meters(self.subject, self._other(typed), from_date=typed["from_date"])


class CorrectRate(TermsFields, Correcting[Contract]):
    model = Contract
    title = _("Correct the rate")
    lead = _("For time that was billed on the wrong terms. For a change from now on, amend the contract.")
    kind = Correction.Kind.RATE
    edits = True
    from_date = DayField(_("Wrong since"))
    use = OneOf(_("Use"), Use.choices)
    heating = YesNoField(_("Heats with gas"), may_be_unknown=True)
    field_order = ["from_date"]

    @classmethod
    def fits(cls, subject: Contract, on: date) -> bool:
        return subject.end_reason != EndReason.UNDONE

    def start(self) -> dict[str, Any]:
        contract, terms = self.subject, self.subject.terms_on(self.on)
        heating = "unknown" if contract.heating is None else contract.heating
        return terms_shown(terms) | {
            "use": contract.use,
            "heating": heating,
            "from_date": terms.effective_date,
        }

    def explain(self) -> list[Section]:
        return [
            about_account(
                self.subject.account,
                *((wording.day(t.effective_date), t.get_rate_display()) for t in self.subject.terms.all()),
            )
        ]

    def points(self, typed: dict[str, Any]) -> list[MeteringPoint]:
        return [self.subject.metering_point]

    def fix(self, typed: dict[str, Any]) -> Fixed:
        facts = {name: typed[name] for name in ("use", "heating", "from_date")}
        return fixes.fix_rate(self.subject, terms_from(typed), **facts)


class RecordExemption(Correcting[Account]):
    model = Account
    title = _("Record a tax exemption")
    submit = _("Confirm")
    lead = _("Bills for gas that are dated from its start are corrected.")
    kind = Correction.Kind.TAX
    gst = Tick(_("Exempt from GST"))
    qst = Tick(_("Exempt from QST"))
    certificate = Line(_("Certificate"), 200, help_text=_("Its kind and number."))
    start_date = DayField(_("Start date"))

    def start(self) -> dict[str, Any]:
        return {"start_date": self.on}

    def explain(self) -> list[Section]:
        return [about_account(self.subject)]

    def obstacle(self) -> Refusal | None:
        return None if self.subject.contracts.real() else Refusal(Phrase("This account has no contract yet."))

    def points(self, typed: dict[str, Any]) -> list[MeteringPoint]:
        return [contract.metering_point for contract in self.subject.contracts.real()]

    def fix(self, typed: dict[str, Any]) -> Fixed:
        if not typed["gst"] and not typed["qst"]:
            raise Refusal(Phrase("Choose at least one tax."), field="gst")
        given = {name: typed[name] for name in ("gst", "qst", "certificate", "start_date")}
        return fixes.fix_exemption(TaxExemption(account=self.subject, **given))


class EndExemption(Action[TaxExemption]):
    model = TaxExemption
    title = _("End the exemption")
    right = Right.MANAGE_MONEY
    end_date = DayField(_("Bills are taxed again from"))

    @classmethod
    def fits(cls, subject: TaxExemption, on: date) -> bool:
        return not subject.end_date

    def start(self) -> dict[str, Any]:
        return {"end_date": max(self.on + ONE_DAY, self.subject.start_date)}

    def explain(self) -> list[Section]:
        return [about_account(self.subject.account, *facts_of(self.subject, "certificate", "start_date"))]

    def perform(self, typed: dict[str, Any]) -> Done:
        if typed["end_date"] < (first := self.start()["end_date"]):
            raise Refusal(Phrase("The date must be {date} or later.", date=first), field="end_date")
        self.subject.end_date = typed["end_date"]
        self.subject.save(update_fields=["end_date"])
        return Done(_("The change is saved."), self.subject)


class LogComplaint(Action[Account]):
    model = Account
    title = _("Log a complaint")
    lead = _("The customer is sent an acknowledgement now, and a written answer later, even if nothing changes.")
    text = ReasonField(_("What the customer says"))
    received_date = DayField(_("Date received"))
    bill = Line(_("Bill number"), 60, required=False)
    disputed = MoneyField(_("Amount disputed"), required=False, help_text=_("It is not debited or pursued meanwhile."))

    def start(self) -> dict[str, Any]:
        return {"received_date": self.on}

    def explain(self) -> list[Section]:
        return [about_account(self.subject)]

    def perform(self, typed: dict[str, Any]) -> Done:
        number = typed.pop("bill")
        bill = self.subject.bills.filter(number=number).first()
        if number and not bill:
            raise Refusal(Phrase("This account has no bill {number}.", number=number), field="bill")
        complaint = Complaint(account=self.subject, bill=bill, **typed | {"disputed": typed["disputed"] or ZERO})
        complaints.log_complaint(complaint, on=self.on, by_id=self.user.pk)
        return Done(_("The complaint is logged."), complaint)


class AnswerComplaint(Action[Complaint]):
    model = Complaint
    title = _("Answer the complaint")
    submit = _("Send the answer")
    lead = _("The letter adds the customer's right to a review by the Régie de l'énergie.")
    outcome = OneOf(_("Outcome"), Complaint.Outcome.choices)
    answer = ReasonField(_("Answer, in the customer's language"))

    @classmethod
    def fits(cls, subject: Complaint, on: date) -> bool:
        return not subject.answered_date

    def explain(self) -> list[Section]:
        account = self.subject.account
        language = (_("Language"), account.customers()[0].get_language_display())
        return [about_account(account, language, *facts_of(self.subject, "text", "disputed"))]

    def perform(self, typed: dict[str, Any]) -> Done:
        complaints.answer_complaint(self.subject, **typed, on=self.on, by_id=self.user.pk)
        return Done(_("The letter is in the outbox."), self.subject)
