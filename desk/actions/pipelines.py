"""Switching a pipeline tariff on, and what an admin posts under it."""

from datetime import date
from decimal import Decimal
from typing import Any

from django import forms
from django.urls import reverse
from django.utils.text import capfirst
from django.utils.translation import gettext_lazy as _

from accounts.access import Right
from accounts.actions import Action, Done
from accounts.models import Company
from accounts.set_up_company import distributor
from core import wording
from core.forms import DayField, Line, MoneyField, NumberField, OneOf, PhoneField, ReasonField, Tick, values_of
from core.sections import Section
from pipelines import operate, share_credits
from pipelines.actions.fields import gigajoules
from pipelines.models import Outage, Pipeline, PostedValue, ReceiptPoint, Sharing
from pipelines.models.pipelines import PROVINCES, choices_of
from tariffs.periods import ONE_DAY
from tariffs.pipelines.catalogue import CATALOGUE
from tariffs.pipelines.services import TARIFF_NAMES

SAVED = _("The change is saved.")
_COMPANY = ("name", "phone", "emergency_phone", "gst_number", "qst_number")


def label_of(model: Any, name: str) -> Any:
    return capfirst(model._meta.get_field(name).verbose_name)


def _count(name: str, most: int, least: int = 0) -> forms.IntegerField:
    return forms.IntegerField(label=label_of(Pipeline, name), min_value=least, max_value=most, required=False)


class PipelineFields(forms.Form):
    name = Line(_("Company's name"), 100)
    mailing_address = Line(_("Mailing address"), 200)
    phone = PhoneField(_("Telephone"))
    emergency_phone = PhoneField(_("Emergency telephone"))
    gst_number = Line(_("GST number"), 30)
    qst_number = Line(_("QST number"), 30, required=False)
    province = forms.ChoiceField(label=label_of(Pipeline, "province"), choices=[("", ""), *PROVINCES], required=False)
    bill_day = _count("bill_day", 28, 1)
    due_day = _count("due_day", 31, 1)
    interest_margin = NumberField(label_of(Pipeline, "interest_margin"), max_value=30, required=False)
    days_to_claim = _count("days_to_claim", 3650)
    months_to_claim = _count("months_to_claim", 120)
    days_to_adjust = _count("days_to_adjust", 365)
    security_months = _count("security_months", 120)
    construction_security_months = _count("construction_security_months", 120)
    days_before_suspension = _count("days_before_suspension", 365)
    days_before_termination = _count("days_before_termination", 365)
    renewal_notice_months = _count("renewal_notice_months", 120)
    days_to_end = _count("days_to_end", 365)


def _described(company: Company, typed: dict[str, Any]) -> Company:
    vars(company).update({name: typed[name] for name in _COMPANY}, address=typed["mailing_address"])
    return company


class OperatePipeline(PipelineFields, Action[None]):
    title = _("Operate a pipeline tariff")
    lead = _("For a company that carries gas for shippers. Its bills have their own letterhead and taxes.")
    right = Right.CONFIGURE
    tariff = OneOf(_("Tariff"), choices_of(TARIFF_NAMES))
    gst_percent = NumberField(_("GST or HST (%)"), places=3, max_value=30)
    qst_percent = NumberField(_("Provincial sales tax (%)"), places=3, max_value=30)
    field_order = ["tariff", "name", "mailing_address", *_COMPANY[1:], "gst_percent", "qst_percent"]
    headings = {"province": _("From the general terms. For Alliance, leave these empty: its tariff fixes them.")}

    def perform(self, typed: dict[str, Any]) -> Done:
        known = Company.objects.filter(is_pipeline=True, name=typed["name"]).first()
        is_demo = (home := distributor()) and home.standing == Company.Standing.DEMO
        company = known or Company(standing=Company.Standing.DEMO if is_demo else Company.Standing.REAL)
        taxes = {name: typed[name] for name in ("gst_percent", "qst_percent")}
        pipeline = operate.switch_on(typed["tariff"], _described(company, typed), typed, **taxes)
        return Done(_("The tariff is switched on."), pipeline)


class OnPipeline(Action[Pipeline]):
    model = Pipeline
    right = Right.MANAGE_SHIPPERS

    def explain(self) -> list[Section]:
        return [Section(facts=[(_("Tariff"), self.subject), (_("Company"), self.subject.company)])]


class OnAlliance(OnPipeline):
    @classmethod
    def fits(cls, subject: Pipeline, on: date) -> bool:
        return subject.is_alliance


class EditPipeline(PipelineFields, OnPipeline):
    title = _("Edit the company and its settings")
    submit = _("Save")
    right = Right.CONFIGURE
    edits = True

    def prepare(self) -> None:
        for name in set(operate.SETTINGS) - set(operate.settings_to_enter(self.subject.tariff)):
            del self.fields[name]

    def start(self) -> dict[str, Any]:
        company, settings = self.subject.company, operate.settings_to_enter(self.subject.tariff)
        return values_of(company, _COMPANY) | values_of(self.subject, settings) | {"mailing_address": company.address}

    def perform(self, typed: dict[str, Any]) -> Done:
        _described(self.subject.company, typed).save()
        operate.change_settings(self.subject, typed)
        return Done(SAVED, self.subject)


class PostValue(OnPipeline):
    title = _("Post a value")
    lead = _("It holds from its date until the next. An index price, a fuel ratio or a fuel tax is for one month.")
    suggestible = ("name", "scope")
    name = forms.ChoiceField(label=_("Value"))
    scope = Line(
        _("Applies to"),
        210,
        required=False,
        help_text=_("Such as FRS 1, long, a receipt point, an agreement, an account, or a path: Empress > Dawn."),
    )
    date = DayField(_("From"))
    value = NumberField(_("Figure"), places=8, digits=18, min_value=Decimal(-1000))
    correction = Tick(_("It corrects the figure posted for that date"))

    def prepare(self) -> None:
        field: Any = self.fields["name"]
        field.choices = [(name, wording.say(kind.label)) for name, kind in CATALOGUE[self.subject.key].items()]

    def perform(self, typed: dict[str, Any]) -> Done:
        figures = (typed[name] for name in ("name", "scope", "date", "value"))
        return Done(SAVED, operate.post_value(self.subject, *figures, replace=typed["correction"])[0])


class WithdrawValue(Action[PostedValue]):
    model = PostedValue
    title = _("Withdraw the value")
    lead = _("For one posted in error. The value before it holds again.")
    right = Right.MANAGE_SHIPPERS

    def explain(self) -> list[Section]:
        posted = self.subject
        return [
            Section(facts=[(posted, wording.number(posted.value.normalize())), (_("From"), wording.day(posted.date))])
        ]

    def perform(self, typed: dict[str, Any]) -> Done:
        operate.withdraw_value(self.subject)
        return Done(SAVED, self.subject.pipeline, reverse("pipeline_values"))


class AddReceiptPoint(OnAlliance):
    title = _("Add a receipt point")
    code = Line(_("Code"), 20)
    number = Line(_("Number"), 20, required=False)
    name = Line(_("Name"), 100)
    zone = forms.IntegerField(label=_("Zone"), min_value=1, max_value=2)
    pressure_kpa = forms.IntegerField(label=label_of(ReceiptPoint, "pressure_kpa"), min_value=1, max_value=100_000)
    for_liquids = Tick(label_of(ReceiptPoint, "for_liquids"))

    def perform(self, typed: dict[str, Any]) -> Done:
        return Done(SAVED, operate.add_point(ReceiptPoint(pipeline=self.subject, **typed)))


class OutageFields(forms.Form):
    cause = OneOf(_("Cause"), Outage.CAUSES)
    first_day = DayField(_("First day"))
    last_day = DayField(_("Last day"), required=False, help_text=_("Leave it empty while it lasts."))
    points = Line(
        _("Receipt points"), 1000, required=False, help_text=_("Their codes. Leave it empty for the whole pipeline.")
    )
    description = ReasonField(_("Description"))


def _save_outage(outage: Outage, typed: dict[str, Any]) -> Done:
    outage.cause, outage.description, outage.start_date = typed["cause"], typed["description"], typed["first_day"]
    outage.end_date = typed["last_day"] and typed["last_day"] + ONE_DAY
    if outage.place:
        outage.capacity_gj = typed["capacity_gj"]
    else:
        outage.points = operate.codes_in(outage.pipeline, typed["points"])
    return Done(SAVED, operate.save_outage(outage))


class RecordOutage(OutageFields, OnAlliance):
    title = _("Record an outage")
    lead = _("Then give each firm agreement's days the quantity that would have flowed (article FRS 5.1).")

    def perform(self, typed: dict[str, Any]) -> Done:
        return _save_outage(Outage(pipeline=self.subject), typed)


class EditOutage(OutageFields, Action[Outage]):
    model = Outage
    title = _("Edit the outage")
    submit = _("Save")
    right = Right.MANAGE_SHIPPERS
    edits = True

    capacity_gj = gigajoules(label_of(Outage, "capacity_gj"), help_text=_("It counts from the next run."))

    def prepare(self) -> None:
        del self.fields["points" if self.subject.place else "capacity_gj"]

    def start(self) -> dict[str, Any]:
        outage = self.subject
        days = {"first_day": outage.start_date, "last_day": outage.end_date and outage.period.last_day}
        return values_of(outage, ("cause", "description", "capacity_gj")) | days | {"points": ", ".join(outage.points)}

    def perform(self, typed: dict[str, Any]) -> Done:
        return _save_outage(self.subject, typed)


def shares_section(sharing: Sharing) -> Section:
    shares = sharing.shares.select_related("agreement__shipper__account").order_by("id")
    carried = [(label_of(Sharing, "carried"), wording.money(sharing.carried))] if sharing.carried else []
    return Section(
        str(sharing),
        wording.working(sharing.working),
        facts=[
            (_("First day"), wording.day(sharing.start_date)),
            (_("Last day"), wording.day(sharing.end_date - ONE_DAY)),
            (label_of(Sharing, "bill_from"), wording.day(sharing.bill_from)),
            *carried,
        ],
        headers=[_("Shipper"), _("Agreement"), _("Working"), _("Amount")],
        rows=[(s.agreement.shipper, s.agreement, wording.working(s.working), wording.money(s.amount)) for s in shares],
        total=[_("Total"), "", "", wording.money(sum((each.amount for each in shares), Decimal("0.00")))],
        figures=1,
    )


class SharingACredit(OnAlliance):
    previews = moves_money = True

    def consequences(self, done: Done) -> list[Section]:
        return [shares_section(done.result)]


_SHARED = _("Each share waits for its shipper's bill.")


class ShareRichGasCredit(SharingACredit):
    title = _("Share a quarter's rich gas credit")
    first_day = DayField(_("Any day of the quarter"))
    heating_value = NumberField(_("Heating value of the delivery stream (MJ/m³)"), places=3, min_value=30, max_value=60)
    demand_charge = OneOf(
        _("The monthly demand charge in the formula"),
        [
            ("daily", _("Is first made a daily charge")),
            ("printed", _("Is used as printed, which gives about 30 times more")),
        ],
    )

    def start(self) -> dict[str, Any]:
        return {"demand_charge": "daily"}

    def perform(self, typed: dict[str, Any]) -> Done:
        sharing = share_credits.share_rich_gas(
            self.subject,
            share_credits.quarter_of(typed["first_day"]),
            heating_value=typed["heating_value"],
            by_the_day=typed["demand_charge"] == "daily",
            on=self.on,
            by_id=self.user.pk,
        )
        return Done(_SHARED, sharing)


class ShareBiddableRevenue(SharingACredit):
    title = _("Share a year's biddable revenue")
    year = forms.IntegerField(label=_("Year"), min_value=2025, max_value=2035)
    revenue = MoneyField(_("Biddable revenue"), help_text=_("What was earned above the firm contractible capacity."))
    seasonal_volume = NumberField(_("Seasonal volume above that capacity, over the year (10³m³)"), places=1)

    def perform(self, typed: dict[str, Any]) -> Done:
        return Done(_SHARED, share_credits.share_revenue(self.subject, **typed, on=self.on, by_id=self.user.pk))


class ShareCostVariances(SharingACredit):
    title = _("Share a year's cost variances")
    year = forms.IntegerField(label=_("Year"), min_value=2026, max_value=2035)
    costs = MoneyField(_("Recoverable costs incurred"))

    def perform(self, typed: dict[str, Any]) -> Done:
        return Done(_SHARED, share_credits.share_variances(self.subject, **typed, on=self.on, by_id=self.user.pk))
