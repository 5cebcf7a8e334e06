"""Renewing, amending, assigning and ending a shipper's agreement."""

from datetime import date
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from accounts.access import Right
from accounts.actions import Action, Done
from core import wording
from core.forms import DayField, Line, MoneyField, OneOf, ReasonField, Tick, YesNoField
from core.sections import Section, facts_of
from desk.actions.fields import DayRangeFields, about_account
from desk.actions.pipelines import SAVED
from desk.actions.shipper_requests import OnAgreement, daily_field, dew_point_field
from pipelines.actions.fields import offer_points, point_field
from pipelines.agreements import assign, change, end
from pipelines.agreements.relocate import relocate_for_operations
from pipelines.models import AgreementNotice, ServiceAgreement
from pipelines.operate import point_coded
from pipelines.queries import own_terms
from pipelines.sections import terms_sections
from tariffs.periods import ONE_DAY, Period
from tariffs.pipelines.services import ALLIANCE_FIRM, FIRM_RECEIPT, Form, Service

_SCHEDULE_SENT = _("It is saved, and the shipper is sent the new schedule.")
_SAME_IF_EMPTY = _("Leave it empty for the whole quantity.")


class Changing(OnAgreement):
    right = Right.MANAGE_SHIPPERS

    @classmethod
    def fits(cls, subject: ServiceAgreement, on: date) -> bool:
        return subject.is_signed and not subject.ending and cls.suits(subject)

    @classmethod
    def suits(cls, agreement: ServiceAgreement) -> bool:
        return True

    @property
    def by(self) -> dict[str, Any]:
        return {"on": self.on, "by_id": self.user.pk}

    def consequences(self, done: Done) -> list[Section]:
        return [terms_sections(done.result, self.on)[1]]


class Prolonging(Changing):
    previews = True
    as_long_haul = YesNoField(
        _("Is its segment posted as long haul?"),
        help_text=_("If so, it stays short haul only for its present term (article 1(f))."),
    )

    def prepare(self) -> None:
        question = self.fields.pop("as_long_haul")
        if change.could_become_long_haul(self.subject):
            self.fields["as_long_haul"] = question


class RenewAgreement(Prolonging):
    title = _("Renew the agreement")
    notice_date = DayField(_("Notice received"))
    years = forms.IntegerField(label=_("Term in years"), min_value=1, max_value=50)
    quantity = daily_field(required=False, help_text=_SAME_IF_EMPTY)
    accept_late = Tick(_("Accept it even if late: the capacity is there (article 10.1)"))

    @classmethod
    def suits(cls, agreement: ServiceAgreement) -> bool:
        return (agreement.kind is Service.T1 or bool(agreement.initial_years)) and agreement.kind not in (
            Service.NORTHERN_TEMPORARY,
            Service.TPAL,
            Service.PAIRING,
        )

    def prepare(self) -> None:
        super().prepare()
        if self.subject.kind is not Service.T1:
            del self.fields["accept_late"]

    def start(self) -> dict[str, Any]:
        return {"notice_date": self.on}

    def perform(self, typed: dict[str, Any]) -> Done:
        change.renew(self.subject, **typed, **self.by)
        return Done(_SCHEDULE_SENT, self.subject)


class ExtendAgreement(Prolonging):
    title = _("Extend the agreement")
    lead = _("From the next month, its toll follows the whole years left (article 3(d)).")
    signed_date = DayField(_("Amendment signed"))
    last_day = DayField(_("New last day"))

    @classmethod
    def suits(cls, agreement: ServiceAgreement) -> bool:
        return agreement.kind is Service.NORTHERN_FIRM

    def perform(self, typed: dict[str, Any]) -> Done:
        change.extend(self.subject, **typed, **self.by)
        return Done(_SCHEDULE_SENT, self.subject)


class RelocateInPath(Changing):
    title = _("Record a permanent relocation")
    lead = _("Relocated service bears long haul tolls from that day (articles 1(d) and 8).")
    first_day = DayField(_("From"))
    receipt_point = Line(_("Receipt point"), 100)

    @classmethod
    def suits(cls, agreement: ServiceAgreement) -> bool:
        return agreement.kind is Service.NORTHERN_FIRM

    def perform(self, typed: dict[str, Any]) -> Done:
        change.relocate_in_path(self.subject, start=typed["first_day"], receipt_point=typed["receipt_point"], **self.by)
        return Done(_SCHEDULE_SENT, self.subject)


class RelocateForOperations(DayRangeFields, Changing):
    title = _("Relocate for up to 30 days")
    lead = _("For a shipper with trouble upstream. First come, first served (article GTC 11.2).")
    previews = True
    source = Line(_("Code of its present point"), 20)
    point = point_field()
    quantity = daily_field()

    @classmethod
    def suits(cls, agreement: ServiceAgreement) -> bool:
        return agreement.kind in FIRM_RECEIPT and agreement.form != Form.DAILY_SEASONAL

    def prepare(self) -> None:
        offer_points(self, self.subject.shipper.pipeline)

    def start(self) -> dict[str, Any]:
        held = own_terms(self.subject).held_on(self.on)
        return {"source": held[0].point} if held else {}

    def perform(self, typed: dict[str, Any]) -> Done:
        pipeline, period = self.subject.shipper.pipeline, Period(typed["first_day"], typed["last_day"] + ONE_DAY)
        ends = point_coded(pipeline, typed["source"], field="source"), point_coded(pipeline, typed["point"])
        return Done(_SCHEDULE_SENT, relocate_for_operations(self.subject, *ends, period, typed["quantity"], **self.by))


class AmendAgreement(Changing):
    title = _("Amend the quantity")
    previews = True
    point = point_field()
    first_day = DayField(_("From"))
    quantity = daily_field(_("Daily quantity"))
    hcdp = dew_point_field(_("Dew point (°C)"), required=False)
    in_writing = Tick(_("Both sides have agreed in writing"), required=True)

    @classmethod
    def suits(cls, agreement: ServiceAgreement) -> bool:
        return agreement.kind is not Service.TITLE_TRANSFER and agreement.form != Form.DAILY_SEASONAL

    def prepare(self) -> None:
        offer_points(self, self.subject.shipper.pipeline)
        for name, applies in (("point", self.subject.kind in FIRM_RECEIPT), ("hcdp", self.subject.firm_id)):
            if not applies:
                del self.fields[name]

    def perform(self, typed: dict[str, Any]) -> Done:
        point = point_coded(self.subject.shipper.pipeline, code) if (code := typed.get("point")) else None
        changed = {"start": typed["first_day"], "quantity": typed["quantity"], "hcdp": typed.get("hcdp")}
        change.amend(self.subject, point=point, **changed, **self.by)
        return Done(_SCHEDULE_SENT, self.subject)


class AssignAgreement(Changing):
    title = _("Assign it for good")
    lead = _("The assignee gets an agreement of its own, on the same terms, and is billed from that day.")
    assignee = Line(_("Assignee's account"), 40)
    first_day = DayField(_("From"))
    quantity = daily_field(_("Daily quantity"), required=False, help_text=_SAME_IF_EMPTY)
    with_rich_gas = Tick(_("Its rich gas service goes with it"))
    with_parks_and_loans = Tick(_("The shipper's parks and loans go with it"))
    approved = Tick(_("The pipeline, and its lenders if they must, have approved it in writing"), required=True)

    @classmethod
    def suits(cls, agreement: ServiceAgreement) -> bool:
        return agreement.kind in assign.ASSIGNABLE and agreement.form != Form.DAILY_SEASONAL

    def prepare(self) -> None:
        if self.subject.kind not in FIRM_RECEIPT:
            del self.fields["with_rich_gas"]
        if self.subject.kind not in ALLIANCE_FIRM:
            del self.fields["with_parks_and_loans"]

    def perform(self, typed: dict[str, Any]) -> Done:
        successor = assign.assign(
            self.subject,
            assign.assignee_numbered(self.subject, typed["assignee"]),
            start=typed["first_day"],
            quantity=typed["quantity"],
            with_parks_and_loans=typed.get("with_parks_and_loans", False),
            with_rich_gas=typed.get("with_rich_gas", False),
            **self.by,
        )
        return Done(_SCHEDULE_SENT, successor)


class AssignForATime(DayRangeFields, Changing):
    title = _("Assign it for a time")
    lead = _("The shipper stays responsible, and is still the one billed (article FRS 7.1).")
    right = Right.SERVE_CUSTOMERS
    assignee = Line(_("Assignee's account"), 40)
    quantity = daily_field()

    @classmethod
    def suits(cls, agreement: ServiceAgreement) -> bool:
        return agreement.kind in ALLIANCE_FIRM

    def perform(self, typed: dict[str, Any]) -> Done:
        assignee, period = (
            assign.assignee_numbered(self.subject, typed["assignee"]),
            Period(typed["first_day"], typed["last_day"] + ONE_DAY),
        )
        return Done(SAVED, assign.lend(self.subject, assignee, period=period, quantity=typed["quantity"]))


class EndServiceAgreement(Changing):
    title = _("End the agreement")
    lead = _("Any rich gas service, pairing, park or loan that rests on it ends too.")
    how = OneOf(_("How"), ServiceAgreement.Ending.choices[:3])
    notice_date = DayField(_("Notice given, or agreed"))
    last_day = DayField(_("Last day"))
    reason = ReasonField()

    def start(self) -> dict[str, Any]:
        return {"notice_date": self.on}

    def perform(self, typed: dict[str, Any]) -> Done:
        end.end_agreement(self.subject, **typed, **self.by)
        return Done(_SCHEDULE_SENT, self.subject)


class GiveInactivityNotice(Changing):
    title = _("Give notice that it is not used")
    lead = _("After twelve idle months. If it stays idle for six more, it may be ended (article GTC 28.3).")

    @classmethod
    def suits(cls, agreement: ServiceAgreement) -> bool:
        return agreement.kind in end.MAY_LAPSE

    def perform(self, typed: dict[str, Any]) -> Done:
        return Done(_("The notice is sent."), end.give_inactivity_notice(self.subject, **self.by))


class GiveTermUpNotice(Changing):
    title = _("Give a term-up notice")
    cost = MoneyField(_("Estimated cost of the expansion"))
    in_service_date = DayField(_("Expected in service"))
    received_date = DayField(_("Day on which the shipper receives it"))

    @classmethod
    def suits(cls, agreement: ServiceAgreement) -> bool:
        return agreement.kind is Service.T1

    def start(self) -> dict[str, Any]:
        return {"received_date": self.on}

    def perform(self, typed: dict[str, Any]) -> Done:
        return Done(_("The notice is sent."), change.give_term_up_notice(self.subject, **typed, **self.by))


class TermUp(Action[AgreementNotice]):
    model = AgreementNotice
    title = _("Record the election to extend")
    right = Right.MANAGE_SHIPPERS
    elected_date = DayField(_("Notice received"))
    last_day = DayField(_("New last day"))
    quantity = daily_field(required=False, help_text=_SAME_IF_EMPTY)

    @classmethod
    def fits(cls, subject: AgreementNotice, on: date) -> bool:
        return (
            subject.kind == AgreementNotice.Kind.TERM_UP and not subject.answered_date and not subject.agreement.ending
        )

    def explain(self) -> list[Section]:
        notice = self.subject
        least = [(_("Extend at least to"), wording.day(change.termed_up_to(notice)))] if notice.in_service_date else []
        return [about_account(notice.agreement.shipper.account, *facts_of(notice, "last_day"), *least)]

    def perform(self, typed: dict[str, Any]) -> Done:
        change.term_up(self.subject, **typed, on=self.on, by_id=self.user.pk)
        return Done(_SCHEDULE_SENT, self.subject.agreement)
