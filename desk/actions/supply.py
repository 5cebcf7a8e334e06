"""T-Service and Western Buy/Sell arrangements."""

from datetime import date
from decimal import Decimal
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from accounts.access import Right
from accounts.actions import Action, Done
from contracts.deposits.banked_gas import highest_debit, require_banked_deposit
from contracts.models import Diversion, ExcessNotice, GasDelivery, Member, Nomination, SupplyArrangement
from contracts.queries import contract_of
from contracts.reprice import review_soon
from contracts.supply import arrange, deliver, elect
from contracts.supply.pools import pool_of
from core import wording
from core.daily_rows import raise_any
from core.forms import DayField, Line, NumberField, OneOf, Tick, values_of
from core.sections import Section, facts_of
from desk.actions.fields import DayRangeFields, about_account, volume_field
from desk.actions.large_volumes import SAVED, Ending, UnderContract, days_of
from desk.explanations import cap_section
from tariffs.periods import ONE_DAY, months_after
from tariffs.rounding import ZERO


class ArrangementFields(forms.Form):
    point_of_acceptance = Line(_("Point of acceptance"), 200)
    annual_m3 = volume_field(
        _("Annual contracted volume (m³)"), digits=12, help_text=_("For all its accounts together.")
    )
    most_daily_m3 = volume_field(
        _("Highest nomination allowed (m³)"), required=False, help_text=_("Leave it empty for the mean daily volume.")
    )
    allows_diversions = Tick(_("Deliveries may be diverted between its accounts"))


def _arrangement(typed: dict[str, Any]) -> SupplyArrangement:
    return SupplyArrangement(**{name: typed[name] for name in ArrangementFields.base_fields})


class StartArrangement(ArrangementFields, DayRangeFields, UnderContract):
    title = _("Start a supply arrangement")
    lead = _("This account is billed the arrangement's own charges. Others can join it next (articles 10.1 and 11.2).")

    def perform(self, typed: dict[str, Any]) -> Done:
        arrangement = _arrangement(typed)
        arrange.start_arrangement(
            arrangement, self.subject, first_day=typed["first_day"], last_day=typed["last_day"], on=self.on
        )
        return Done(_("It is saved. Record its first nomination next."), arrangement)


class OnArrangement(Action[SupplyArrangement]):
    model = SupplyArrangement
    right = Right.MANAGE_CONTRACTS

    def explain(self) -> list[Section]:
        arrangement = self.subject
        mean = pool_of(arrangement).mean_on(min(max(self.on, arrangement.start_date), arrangement.period.last_day))
        facts = [*days_of(arrangement), (_("Mean daily volume (m³)"), wording.number(mean)), *self.figures()]
        return [about_account(arrangement.account, *facts_of(arrangement, "service"), *facts)]

    def figures(self) -> list[tuple[Any, str]]:
        return []


class EditArrangement(ArrangementFields, OnArrangement):
    title = _("Edit the arrangement")
    submit = _("Save")
    edits = True

    def start(self) -> dict[str, Any]:
        return values_of(self.subject, self.fields)

    def perform(self, typed: dict[str, Any]) -> Done:
        vars(self.subject).update(typed)
        self.subject.save(update_fields=list(typed))
        review_soon(SupplyArrangement.objects.filter(pk=self.subject.pk))
        return Done(_("The change is saved."), self.subject)


class RenewArrangement(ArrangementFields, OnArrangement):
    title = _("Renew the arrangement")
    lead = _("Its accounts go on as renewal accounts. The new period needs its own nomination.")
    edits = True
    last_day = DayField(_("Last day"))
    field_order = ["last_day"]

    @classmethod
    def fits(cls, subject: SupplyArrangement, on: date) -> bool:
        return not subject.renewal()

    def start(self) -> dict[str, Any]:
        return values_of(self.subject, ArrangementFields.base_fields) | {
            "last_day": months_after(self.subject.end_date, 12) - ONE_DAY
        }

    def perform(self, typed: dict[str, Any]) -> Done:
        renewal = _arrangement(typed)
        arrange.renew_arrangement(self.subject, renewal, last_day=typed["last_day"], on=self.on)
        return Done(_("It is saved. Record its first nomination next."), renewal)


class EndArrangement(OnArrangement):
    title = _("End the arrangement early")
    end_date = DayField(_("First day without it"))

    @classmethod
    def fits(cls, subject: SupplyArrangement, on: date) -> bool:
        return arrange.may_end_early(subject)

    def perform(self, typed: dict[str, Any]) -> Done:
        arrange.end_arrangement(self.subject, **typed, on=self.on)
        return Done(SAVED, self.subject)


class AddMember(OnArrangement):
    title = _("Add an account")
    account = Line(_("Account"), 40)
    first_day = DayField(_("First day"))

    def start(self) -> dict[str, Any]:
        return {"first_day": self.subject.start_date}

    def perform(self, typed: dict[str, Any]) -> Done:
        arrange.lock_arrangement(self.subject)
        member = arrange.add_member(
            self.subject, contract_of(typed["account"], typed["first_day"]), first_day=typed["first_day"]
        )
        arrange.members_changed(self.subject, member.start_date, on=self.on)
        return Done(SAVED, member)


def _end(action: Ending[Any], typed: dict[str, Any]) -> Done:
    arrange.end_part(action.subject, **typed, on=action.on)
    return Done(SAVED, action.subject)


class EndMember(Ending[Member]):
    model = Member
    title = _("Take the account out")
    perform = _end


class EndNomination(Ending[Nomination]):
    model = Nomination
    title = _("End the nomination")
    perform = _end


class EndDiversion(Ending[Diversion]):
    model = Diversion
    title = _("End the diversion")
    perform = _end


class Nominate(OnArrangement):
    title = _("Record a nomination")
    lead = _("Once accepted, it stands for each later day until it is changed in writing (article 11.2.4).")
    purpose = OneOf(_("Purpose"), Nomination.Purpose.choices)
    volume_m3 = volume_field(_("Volume a day (m³)"), min_value=ZERO)
    received_date = DayField(_("Date received"))
    first_day = DayField(_("First day"))
    last_day = DayField(_("Last day"), required=False, help_text=_("Needed for adjustment days only."))

    def start(self) -> dict[str, Any]:
        return {
            "purpose": Nomination.Purpose.STANDING,
            "received_date": self.on,
            "first_day": max(self.on + ONE_DAY, self.subject.start_date),
        }

    def perform(self, typed: dict[str, Any]) -> Done:
        return Done(_("The nomination is accepted."), deliver.nominate(self.subject, **typed, on=self.on))


class EnterDelivery(OnArrangement):
    title = _("Enter a delivery")
    lead = _("For all the arrangement's accounts together. It replaces any delivery that the day has.")
    headings = {"alternative_m3": _("Gas that we found in place of the customer's (article 11.2.3)")}
    date = DayField(_("Gas day"))
    volume_m3 = volume_field(_("Volume (m³)"), min_value=ZERO)
    mj_per_m3 = NumberField(
        _("Heating value (MJ/m³)"),
        places=4,
        digits=6,
        min_value=Decimal(25),
        max_value=50,
        required=False,
        help_text=_("Leave it empty if the volume needs no adjusting."),
    )
    alternative_m3 = volume_field(_("Alternative supply (m³)"), required=False)
    alternative_cents = NumberField(_("What it cost us (¢/m³)"), places=4, digits=8, required=False)

    def start(self) -> dict[str, Any]:
        return {"date": self.on - ONE_DAY}

    def perform(self, typed: dict[str, Any]) -> Done:
        given = {name: value for name, value in typed.items() if value is not None}
        raise_any(
            deliver.record_deliveries([GasDelivery(account=self.subject.account, **given)], on=self.on, replace=True)
        )
        return Done(SAVED, self.subject)


class ConfirmDeliveries(DayRangeFields, OnArrangement):
    title = _("Confirm deliveries as nominated")
    lead = _("Only days that have no delivery on record are filled in.")

    def start(self) -> dict[str, Any]:
        days, delivered = deliver.delivery_days(self.subject), pool_of(self.subject).deliveries
        first = next((day for day in days.each_day() if day not in delivered), days.start)
        last = min(self.on - ONE_DAY, days.last_day)
        return {"first_day": min(first, max(last, days.start)), "last_day": last}

    def perform(self, typed: dict[str, Any]) -> Done:
        count = deliver.confirm_deliveries(self.subject, **typed, on=self.on)
        return Done(_("Days recorded: {count}.").format(count=count), self.subject)


class Divert(DayRangeFields, OnArrangement):
    title = _("Divert deliveries")
    source = Line(_("From account"), 40)
    destination = Line(_("To account"), 40)
    volume_m3 = volume_field(_("Volume a day (m³)"))

    @classmethod
    def fits(cls, subject: SupplyArrangement, on: date) -> bool:
        return subject.banks_gas

    def perform(self, typed: dict[str, Any]) -> Done:
        source, destination = (
            contract_of(typed.pop(name), typed["first_day"], field=name) for name in ("source", "destination")
        )
        return Done(SAVED, arrange.divert(self.subject, source, destination, **typed, on=self.on))


class Elect(OnArrangement):
    title = _("Record an election")
    lead = _(
        "What the customer does not elect, in writing and in time, is sold to it or bought from it (article 11.2.10)."
    )
    edits = True
    received_date = DayField(_("Written notice received on"))
    return_m3 = volume_field(_("Of a debit, to return in kind (m³)"), min_value=ZERO)
    carry_m3 = volume_field(_("Of a credit, to carry forward (m³)"), min_value=ZERO)

    @classmethod
    def fits(cls, subject: SupplyArrangement, on: date) -> bool:
        return subject.banks_gas

    def start(self) -> dict[str, Any]:
        return values_of(self.subject, ("return_m3", "carry_m3")) | {
            "received_date": self.subject.elected_date or self.on
        }

    def figures(self) -> list[tuple[Any, str]]:
        return [
            *facts_of(self.subject, "closing_m3"),
            (_("Most that can be elected (m³)"), wording.number(elect.most_to_elect(self.subject))),
            (_("Last day to elect"), wording.day(elect.clocks_of(self.subject).last_day_to_elect)),
        ]

    def perform(self, typed: dict[str, Any]) -> Done:
        elect.elect(self.subject, **typed, on=self.on)
        return Done(_("The change is saved."), self.subject)


class RecordExcessReceipt(Action[ExcessNotice]):
    model = ExcessNotice
    title = _("Record its receipt")
    lead = _("The customer's time to deliver the excess runs from that day (article 11.2.10).")
    right = Right.MANAGE_CONTRACTS
    received_date = DayField(_("Date received"))

    @classmethod
    def fits(cls, subject: ExcessNotice, on: date) -> bool:
        return not subject.is_settled

    def explain(self) -> list[Section]:
        return [about_account(self.subject.arrangement.account, *facts_of(self.subject, "date", "volume_m3"))]

    def perform(self, typed: dict[str, Any]) -> Done:
        elect.record_receipt(self.subject, **typed, on=self.on)
        return Done(_("The change is saved."), self.subject)


class RequireBankedDeposit(OnArrangement):
    title = _("Require a deposit")
    lead = _(
        "A volume that is negotiated, or the highest debit, at our supply and transportation charges (article 8.2.3)."
    )
    right = Right.MANAGE_DEPOSITS
    moves_money = previews = True
    volume_m3 = volume_field(_("Volume behind the deposit (m³)"), digits=10)

    @classmethod
    def fits(cls, subject: SupplyArrangement, on: date) -> bool:
        return subject.banks_gas and on < subject.end_date

    def start(self) -> dict[str, Any]:
        return {"volume_m3": highest_debit(self.subject, self.on) or None}

    def figures(self) -> list[tuple[Any, str]]:
        return [(_("Highest debit in two years (m³)"), wording.number(highest_debit(self.subject, self.on)))]

    def perform(self, typed: dict[str, Any]) -> Done:
        deposit = require_banked_deposit(self.subject, **typed, on=self.on, by_id=self.user.pk)
        return Done(_("The deposit is required, and its letter is in the outbox."), deposit)

    def consequences(self, done: Done) -> list[Section]:
        return [cap_section(done.result.cap_working)]
