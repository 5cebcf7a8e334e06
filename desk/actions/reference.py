"""Market prices, heating values, closing days and the company's details."""

from decimal import Decimal
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from accounts.access import Right
from accounts.actions import Action, Done
from accounts.models import Company
from accounts.set_up_company import distributor, save_company
from billing.heating_values import set_heating_value
from contracts.large_volumes.change import days_within
from contracts.market_prices import quoted_price, record_prices
from contracts.models import MarketPrice
from core import wording
from core.daily_rows import raise_any
from core.forms import DayField, Line, NumberField, OneOf, PhoneField, Tick, values_of
from core.models import ClosingDay
from core.sections import Section, facts_of
from desk.actions.large_volumes import SAVED
from tariffs.market_prices import ABOUT, Holds, Series, Unit
from tariffs.periods import Period, months_after
from tariffs.phrases import Phrase, Refusal


def series_choices() -> list[tuple[str, str]]:
    return [(series.value, wording.say(about.name)) for series, about in ABOUT.items()]


class SetMarketPrice(Action[None]):
    title = _("Enter a price")
    submit = _("Save")
    lead = _("It replaces any price that those days have.")
    right = Right.CONFIGURE
    suggestible = ("series",)
    series = forms.ChoiceField(label=_("Which price"), choices=series_choices)
    first_day = DayField(_("Date"))
    last_day = DayField(_("The same up to"), required=False, help_text=_("Such as over a weekend."))
    price = NumberField(_("Price"), places=6, digits=10)
    unit = OneOf(
        _("Unit"), [(Unit.CENTS_M3.value, "¢/m³"), (Unit.CAD_GJ.value, "$/GJ"), (Unit.USD_MMBTU.value, "US$/MMBtu")]
    )
    exchange_rate = NumberField(
        _("Canadian dollars for one American"),
        places=6,
        digits=7,
        min_value=Decimal("0.5"),
        max_value=3,
        required=False,
    )

    def start(self) -> dict[str, Any]:
        return {"first_day": self.on, "unit": Unit.CENTS_M3.value}

    def explain(self) -> list[Section]:
        holds = {
            Holds.A_DAY: _("For its day"),
            Holds.A_MONTH: _("For its month"),
            Holds.UNTIL_THE_NEXT: _("Until the next"),
        }
        rows = [(wording.say(name), holds[how], article) for name, how, article in ABOUT.values()]
        return [Section(headers=[_("Price"), _("It holds"), _("Article")], rows=rows)]

    def perform(self, typed: dict[str, Any]) -> Done:
        series, first = Series(typed["series"]), typed["first_day"]
        if (typed["last_day"] or first) != first and ABOUT[series].holds is Holds.UNTIL_THE_NEXT:
            raise Refusal(Phrase("This price holds until the next one, so it has no last day."), field="last_day")
        days = days_within(first, typed["last_day"] or first, Period(first, months_after(first, 12)))
        prices = [
            quoted_price(series, day, typed["price"], Unit(typed["unit"]), typed["exchange_rate"])
            for day in days.each_day()
        ]
        raise_any(record_prices(prices, replace=True))
        return Done(SAVED, MarketPrice.objects.get(series=series, date=prices[0].date))


class SetHeatingValue(Action[None]):
    title = _("Enter a heating value")
    submit = _("Save")
    lead = _("A bill uses that of the month of its last day, or else of the latest month before (article 6.1.1).")
    right = Right.CONFIGURE
    month = DayField(_("Any day of the month"))
    mj_per_m3 = NumberField(_("Heating value (MJ/m³)"), places=4, digits=6, min_value=Decimal(25), max_value=50)
    correct_bills = Tick(_("Correct the bills already issued for that month"))

    def perform(self, typed: dict[str, Any]) -> Done:
        stored = set_heating_value(
            typed["month"].replace(day=1), typed["mj_per_m3"], correct_bills=typed["correct_bills"], on=self.on
        )
        return Done(SAVED if typed["correct_bills"] else _("The change is saved."), stored)


class AddClosingDay(Action[None]):
    title = _("Add a closing day")
    submit = _("Save")
    lead = _("Weekends and Québec's public holidays are already not business days. Dates already given do not move.")
    right = Right.CONFIGURE
    date = DayField(_("Date"))
    name = Line(_("Name"), 100)

    def perform(self, typed: dict[str, Any]) -> Done:
        day, _is_new = ClosingDay.objects.update_or_create(date=typed["date"], defaults={"name": typed["name"]})
        return Done(_("The change is saved."), day)


class RemoveClosingDay(Action[ClosingDay]):
    model = ClosingDay
    title = _("Remove it")
    right = Right.CONFIGURE

    def explain(self) -> list[Section]:
        return [Section(facts=facts_of(self.subject, "date", "name"))]

    def perform(self, typed: dict[str, Any]) -> Done:
        ClosingDay.objects.filter(pk=self.subject.pk).delete()
        return Done(_("The change is saved."), self.subject)


class EditCompany(Action[None]):
    title = _("Edit the company's details")
    submit = _("Save")
    lead = _("Bills already issued keep the details that they showed.")
    right = Right.CONFIGURE
    edits = True
    name = Line(_("Name"), 100)
    mailing_address = Line(_("Mailing address"), 200)
    phone = PhoneField(_("Telephone"))
    emergency_phone = PhoneField(_("Emergency telephone"))
    gst_number = Line(_("GST number"), 30)
    qst_number = Line(_("QST number"), 30)
    website = Line(_("Website"), 100, required=False)

    def start(self) -> dict[str, Any]:
        company = distributor()
        if not company or company.standing == Company.Standing.PLACEHOLDER:
            return {}
        return values_of(company, sorted(self.fields.keys() - {"mailing_address"})) | {
            "mailing_address": company.address
        }

    def perform(self, typed: dict[str, Any]) -> Done:
        company = distributor() or Company()
        company.address = typed.pop("mailing_address")
        vars(company).update(typed)
        save_company(company)
        return Done(_("The change is saved."), company)
