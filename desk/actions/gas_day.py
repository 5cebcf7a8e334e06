"""The desk of the gas day: scheduling, curtailing, and the operators' figures."""

from datetime import date
from decimal import Decimal
from typing import Any

from django.utils import timezone
from django.utils.functional import lazy
from django.utils.translation import gettext_lazy as _

from accounts.access import Right
from accounts.actions import Action, Done
from core import wording
from core.forms import DayField, Line, NumberField, OneOf, ReasonField, Tick, TimeField
from core.sections import Section, facts_of
from desk.actions.pipelines import SAVED, OnAlliance, OnPipeline, label_of
from pipelines.actions.fields import gigajoules, offer, offer_points, pick, point_field, point_or_none, volume
from pipelines.gas_days import advance
from pipelines.gas_days.figures import LIMITS, Figures, save_waiver
from pipelines.gas_days.make_up import share_make_up_capacity
from pipelines.gas_days.parks import recall_balances
from pipelines.gas_days.sections import scheduled_section
from pipelines.models import Allocation, Confirmation, GasAnalysis, Outage, Pipeline, QualityWaiver, Schedule
from pipelines.models.gas_days import desk_address
from pipelines.models.pipelines import choices_of
from pipelines.operate import point_coded
from pipelines.queries import agreement_numbered, shipper_numbered
from tariffs.periods import ONE_DAY
from tariffs.phrases import Refusal
from tariffs.pipelines.gas_day import CYCLE_NAMES, USUAL_DEADLINES, Cycle, gas_day_at
from tariffs.pipelines.places import WIDER_PLACES
from tariffs.pipelines.quality import MEASURES
from tariffs.pipelines.services import PipelineTariff

_CUTS_SHOWN = 50


def cuts_section(schedule: Schedule) -> Section:
    rows = schedule.quantities.select_related("nomination__agreement", "nomination__point").order_by("id")
    cut = [(row.nomination, row) for row in rows if row.quantity < row.nomination.quantity]
    section = scheduled_section(_("Cuts on {date}").format(date=wording.day(schedule.date)), cut[:_CUTS_SHOWN])
    section.empty = str(_("Every nomination is scheduled in full."))
    if cut[_CUTS_SHOWN:]:
        section.text = _("These are the first {shown} of {count}.").format(shown=_CUTS_SHOWN, count=len(cut))
    return section


class StartScheduling(OnAlliance):
    title = _("Start scheduling gas days")
    lead = _("From that month on, bills rest on nominations and allocations, and daily quantities are not loaded.")
    right = Right.CONFIGURE
    first_day = DayField(_("First gas day"), help_text=_("The first of a month. This cannot be undone."))

    @classmethod
    def fits(cls, subject: Pipeline, on: date) -> bool:
        return subject.is_alliance and not subject.scheduled_from

    def perform(self, typed: dict[str, Any]) -> Done:
        advance.start_scheduling(self.subject, typed["first_day"])
        return Done(SAVED, self.subject, desk_address(typed["first_day"]))


class OnGasDays(OnPipeline):
    right = Right.SERVE_CUSTOMERS
    suggestible = ("date", "first_day", "point", "account")

    @classmethod
    def fits(cls, subject: Pipeline, on: date) -> bool:
        return bool(subject.scheduled_from)

    @property
    def by(self) -> dict[str, Any]:
        return {"at": timezone.now(), "on": self.on, "by_id": self.user.pk}

    def prepare(self) -> None:
        if "point" in self.fields:
            offer_points(self, self.subject)

    def start(self) -> dict[str, Any]:
        return dict.fromkeys(("date", "first_day"), gas_day_at(timezone.now()))


def _deadline(cycle: Cycle) -> TimeField:
    return TimeField(lazy(wording.say, str)(CYCLE_NAMES[cycle]))


class PostDeadlines(OnGasDays):
    title = _("Post the nomination deadlines")
    lead = _("In Central clock time. Each cycle is scheduled within five minutes of its deadline.")
    right, submit, edits = Right.MANAGE_SHIPPERS, _("Save"), True
    timely, evening, intraday_1, intraday_2, intraday_3, y_day = map(_deadline, Cycle)

    def start(self) -> dict[str, Any]:
        return {cycle.value: self.subject.deadlines.get(cycle, usual) for cycle, usual in USUAL_DEADLINES.items()}

    def perform(self, typed: dict[str, Any]) -> Done:
        advance.post_deadlines(self.subject, typed)
        return Done(SAVED, self.subject, desk_address(""))


class ScheduleGasDay(OnGasDays):
    title = _("Schedule now")
    lead = _("Each cycle is also scheduled by itself, once its deadline has passed.")
    previews = True
    date = DayField(_("Gas day"))

    def perform(self, typed: dict[str, Any]) -> Done:
        return Done(_("The day is scheduled."), advance.schedule_now(self.subject, typed["date"], **self.by))

    def consequences(self, done: Done) -> list[Section]:
        return [cuts_section(done.result)]


class CloseGasDays(OnGasDays):
    title = _("Close the days that are over")
    lead = _("A day also closes by itself, once its last cycle has passed and its figures are in.")

    def perform(self, typed: dict[str, Any]) -> Done:
        before = self.subject.closed_through
        held = advance.advance_gas_days(self.subject, at=timezone.now(), on=self.on)
        if held and self.subject.closed_through == before:
            raise Refusal(held)
        return Done(
            wording.say(held) if held else _("Every day that is over is closed."), self.subject, desk_address("")
        )


class CurtailGasDay(OnGasDays):
    title = _("Curtail")
    lead = _("Days already scheduled are cut at once. Firm shippers are credited for what they lose (article GTC 16).")
    right, previews = Right.MANAGE_SHIPPERS, True
    place = pick(_("Location"))
    capacity_gj = gigajoules(label_of(Outage, "capacity_gj"), help_text=_("For the whole day, with what has flowed."))
    first_day = DayField(_("First gas day"))
    last_day = DayField(_("Last gas day"), required=False, help_text=_("Leave it empty while it lasts."))
    cause = OneOf(_("Cause"), Outage.CAUSES[:2])
    description = ReasonField(_("Description"))

    def prepare(self) -> None:
        points = ((each.code, str(each)) for each in self.subject.points.order_by("name"))
        offer(self, "place", [*choices_of(WIDER_PLACES), *points])

    def perform(self, typed: dict[str, Any]) -> Done:
        first, last = typed.pop("first_day"), typed.pop("last_day")
        outage = Outage(pipeline=self.subject, start_date=first, end_date=last and last + ONE_DAY, **typed)
        self.schedules = advance.curtail(outage, **self.by)
        return Done(_("The curtailment is in force."), outage, desk_address(first))

    def consequences(self, done: Done) -> list[Section]:
        return list(map(cuts_section, self.schedules)) or [Section(text=_("None of those days is scheduled yet."))]


class RecallBalances(OnGasDays):
    title = _("Recall parks or loans")
    lead = _("The lowest fees are recalled first. Each shipper has 24 hours to repay (article TPAL 3).")
    right, previews = Right.MANAGE_SHIPPERS, True
    direction = OneOf(_("Park or loan"), [("park", _("Park")), ("loan", _("Loan"))])
    quantity = gigajoules(_("Quantity (GJ)"), 1)

    def perform(self, typed: dict[str, Any]) -> Done:
        self.recalls = recall_balances(self.subject, typed["direction"], int(typed["quantity"]), **self.by)
        return Done(_("The notice is sent."), self.recalls[0])

    def consequences(self, done: Done) -> list[Section]:
        return [
            Section(_("Recalls"), facts=[(each.agreement, wording.number(each.quantity_gj)) for each in self.recalls])
        ]


class Reporting(OnGasDays):
    submit = _("Save")
    date = DayField(_("Gas day"))
    point = point_field()

    def store(self, figures: Figures, typed: dict[str, Any]) -> None:
        raise NotImplementedError

    def perform(self, typed: dict[str, Any]) -> Done:
        figures = Figures(self.subject, at=timezone.now(), on=self.on)
        self.store(figures, typed | {"point": point_or_none(self.subject, typed["point"])})
        figures.finish()
        return Done(SAVED, figures.last)


class EnterConfirmation(Reporting):
    title = _("Enter a confirmation")
    lead = _("From the next run, the least of these and the nomination is scheduled (article GTC 14.3).")
    agreement = Line(_("Agreement"), 40)
    upstream_gj = gigajoules(label_of(Confirmation, "upstream_gj"), required=False, help_text=_("Without fuel."))
    downstream_gj = gigajoules(label_of(Confirmation, "downstream_gj"), required=False)

    def store(self, figures: Figures, typed: dict[str, Any]) -> None:
        confirmed = {name: typed[name] for name in ("upstream_gj", "downstream_gj")}
        figures.confirm(agreement_numbered(typed["agreement"]), typed["point"], typed["date"], confirmed)


class EnterAllocation(Reporting):
    title = _("Enter an allocation")
    account = Line(_("Shipper's account"), 40)
    energy_gj = gigajoules(label_of(Allocation, "energy_gj"), help_text=_("As measured, with fuel."))
    month_end = Tick(label_of(Allocation, "month_end"))
    correction = Tick(_("It corrects the figure posted for that date"))

    def store(self, figures: Figures, typed: dict[str, Any]) -> None:
        shipper = shipper_numbered(self.subject, typed["account"], field="account")
        point, flags = (
            typed["point"] or point_coded(self.subject, ""),
            {name: typed[name] for name in ("month_end", "correction")},
        )
        figures.allocate(shipper, point, typed["date"], int(typed["energy_gj"]), **flags)


def _measure(name: str) -> NumberField:
    places, low, high = LIMITS[name]
    return NumberField(
        label_of(GasAnalysis, name),
        places=places,
        min_value=Decimal(low),
        max_value=high,
        required=False,
    )


class EnterAnalysis(Reporting):
    title = _("Enter a gas analysis")
    point = point_field(help_text=_("Leave it empty for the delivery point at the border."))
    mj_per_m3, hcdp, h2s_mg, sulphur_mg, inerts_percent = map(_measure, list(MEASURES)[:5])
    co2_percent, oxygen_percent, water_mg, temperature_c = map(_measure, list(MEASURES)[5:])
    correction = Tick(_("It corrects the figure posted for that date"))

    def store(self, figures: Figures, typed: dict[str, Any]) -> None:
        figures.analyse(typed["point"], typed["date"], typed, correction=typed["correction"])


class WaiveQuality(OnGasDays):
    title = _("Waive a quality limit")
    lead = _("Gas within the waiver is no longer flagged. Dew point surcharges still apply (article GTC 2.4).")
    right = Right.MANAGE_SHIPPERS
    point = point_field()
    measure = OneOf(_("Measure"), choices_of({name: each.label for name, each in MEASURES.items()}))
    limit = NumberField(
        _("New limit"),
        places=3,
        min_value=Decimal(-60),
        max_value=10_000,
        required=False,
        help_text=_("Leave it empty for none."),
    )
    first_day = DayField(_("First gas day"))
    last_day = DayField(_("Last gas day"), required=False, help_text=_("Leave it empty while it lasts."))
    reason = ReasonField()

    def perform(self, typed: dict[str, Any]) -> Done:
        point, first, last = (
            point_coded(self.subject, typed.pop("point")),
            typed.pop("first_day"),
            typed.pop("last_day"),
        )
        waiver = QualityWaiver(point=point, start_date=first, end_date=last and last + ONE_DAY, **typed)
        return Done(SAVED, save_waiver(waiver, on=self.on))


class RevokeWaiver(Action[QualityWaiver]):
    model = QualityWaiver
    title = _("Revoke the waiver")
    right = Right.MANAGE_SHIPPERS
    first_day = DayField(_("First gas day without it"))

    def explain(self) -> list[Section]:
        return [Section(str(self.subject), facts=facts_of(self.subject, "start_date", "limit", "reason"))]

    def perform(self, typed: dict[str, Any]) -> Done:
        waiver = self.subject
        waiver.end_date = min(max(typed["first_day"], waiver.start_date), waiver.period.end)
        return Done(SAVED, save_waiver(waiver, on=self.on))


class ShareMakeUpCapacity(OnPipeline):
    title = _("Share a day's make-up capacity")
    lead = _("Where it is short, it goes by each customer's cumulative deficiency (article 8.2).")
    right, previews, suggestible = Right.SERVE_CUSTOMERS, True, ("date",)
    date = DayField(_("Gas day"))
    capacity = volume(_("Room for make-up gas (10³m³)"), "0")

    @classmethod
    def fits(cls, subject: Pipeline, on: Any) -> bool:
        return subject.key is PipelineTariff.T1

    def perform(self, typed: dict[str, Any]) -> Done:
        made = share_make_up_capacity(
            self.subject, typed["date"], typed["capacity"], at=timezone.now(), by_id=self.user.pk
        )
        return Done(_("The day is scheduled."), made)

    def consequences(self, done: Done) -> list[Section]:
        return [cuts_section(done.result)]
