"""Groups of fields that several actions share."""

from datetime import date
from decimal import Decimal
from typing import Any

from django import forms
from django.utils.html import escape
from django.utils.translation import gettext_lazy as _

from accounts.models import Account
from accounts.queries import standing_of
from contracts.amend import default_rate
from contracts.models import PriceTerms, Rate, Service, Use
from contracts.moves import Readings
from core import wording
from core.forms import DayField, Line, NumberField, OneOf, Tick, YesNoField, dial_field
from core.sections import Section, link
from metering.models import Installation, Meter, MeteringPoint, ReadingStatus
from tariffs import schedule
from tariffs.eligibility import VEHICLE_RATE, check_vehicle_use
from tariffs.pricing import Terms

A_CENT = Decimal("0.01")
_SMALLEST_FACTOR = Decimal("0.000001")
KNOWN_USES = [(Use.DOMESTIC.value, Use.DOMESTIC.label), (Use.OTHER.value, Use.OTHER.label)]


class AccountField(Line):
    def __init__(self, label: Any, **options: Any) -> None:
        super().__init__(label, 40, **options)

    def clean(self, value: Any) -> Account | None:
        number = super().clean(value)
        account = Account.objects.filter(number=number).first()
        if number and not account:
            raise forms.ValidationError(_("There is no account {account}.").format(account=number))
        return account


class VolumeFields(forms.Form):
    subscribed_m3 = NumberField(_("Subscribed volume (m³ a day)"), required=False)
    load_factor = NumberField(_("Load factor (%)"), required=False, min_value=Decimal(1), max_value=Decimal(100))
    delivery_cents = NumberField(_("Negotiated delivery charge (¢/m³)"), places=4, digits=8, required=False)
    annual_contract_m3 = NumberField(_("Annual contracted volume (m³)"), required=False)
    mean_daily_m3 = NumberField(_("Mean daily volume (m³)"), required=False)


class _RateFields(forms.Form):
    use = OneOf(_("Use"), KNOWN_USES, help_text=_("Domestic is a home, in a building of six dwellings at most."))
    heating = YesNoField(_("Heats with gas"))
    rate = forms.ChoiceField(
        label=_("Rate"), choices=[("", _("The usual rate for this use")), *Rate.choices], required=False
    )
    service = forms.ChoiceField(label=_("Service"), choices=Service.choices)
    fuels_vehicles = Tick(_("The gas fuels motor vehicles"))


class TermsFields(VolumeFields, _RateFields):
    """Django puts the last base's fields first."""


class DayRangeFields(forms.Form):
    first_day = DayField(_("First day"))
    last_day = DayField(_("Last day"))


def volume_field(label: Any, **options: Any) -> NumberField:
    usual: dict[str, Any] = {"min_value": A_CENT, "digits": 11}
    return NumberField(label, **usual | options)


def terms_shown(terms: PriceTerms) -> dict[str, Any]:
    return terms.for_pricing._asdict() | {"fuels_vehicles": terms.rate == VEHICLE_RATE}


def terms_from(typed: dict[str, Any]) -> Terms:
    rate = typed["rate"] or default_rate(typed["use"])
    check_vehicle_use(rate, fuels_vehicles=typed["fuels_vehicles"])
    return Terms(str(rate), schedule.Service(typed["service"]), *(typed[name] for name in Terms._fields[2:]))


def multiplier_field(**options: Any) -> NumberField:
    return NumberField(_("Multiplier"), places=6, min_value=_SMALLEST_FACTOR, max_value=10_000, **options)


def pressure_factor_field(**options: Any) -> NumberField:
    """A hundred atmospheres is beyond any distribution main."""
    return NumberField(_("Pressure factor"), places=6, min_value=_SMALLEST_FACTOR, max_value=100, **options)


class NewMeterFields(forms.Form):
    number = Line(_("New meter's number"), 40)
    first_reading = dial_field(_("New meter's first reading"))
    unit = forms.ChoiceField(label=_("Unit"), choices=Meter.Unit.choices)
    dials = forms.IntegerField(
        label=_("Dials"), min_value=3, max_value=10, required=False, help_text=_("Needed to recognise a rollover.")
    )
    multiplier = multiplier_field(required=False, help_text=_("Leave it empty for 1."))
    pressure_factor = pressure_factor_field(required=False, help_text=_("Leave it empty for 1."))


def ask_for_readings(form: forms.Form, point: MeteringPoint) -> None:
    """Makes the form's `reading` field one for each meter: `reading`, `reading_2` and so on."""
    fields: dict[str, forms.Field] = {}
    for name, field in form.fields.items():
        if name != "reading":
            fields[name] = field
            continue
        for installation in point.meters_in_place():
            hint = " ".join(filter(None, [last_reading(installation), str(field.help_text)]))
            label = f"{field.label} ({installation.meter})"
            fields[_reading_name(installation)] = dial_field(label, required=field.required, help_text=escape(hint))
    form.fields = fields


def readings_from(typed: dict[str, Any], point: MeteringPoint) -> Readings:
    given = ((installation, typed.get(_reading_name(installation))) for installation in point.meters_in_place())
    return [(installation, value) for installation, value in given if value is not None]


def last_reading(installation: Installation) -> str:
    last = installation.meter.readings.filter(status=ReadingStatus.ACCEPTED).order_by("date").last()
    return _("Last read {reading} on {date}.").format(reading=last.shown, date=wording.day(last.date)) if last else ""


def about_account(account: Any, *facts: tuple[Any, Any]) -> Section:
    names = ", ".join(map(str, account.customers()))
    return Section(facts=[(_("Account"), link(account, f"{account.number} · {names}")), *facts])


def about_balance(account: Account, on: date, *facts: tuple[Any, Any]) -> Section:
    standing = standing_of(account.pk, on)
    figures = [(_("Balance"), standing.balance), (_("Overdue"), standing.overdue)]
    if standing.deferred:
        figures += [(_("Running difference"), standing.deferred), (_("Payable now"), standing.payable)]
    return about_account(account, *((label, wording.money(amount)) for label, amount in figures), *facts)


def about_meter(installation: Installation) -> Section:
    meter = installation.meter
    facts = [
        (_("Service address"), link(installation.metering_point)),
        (_("Meter"), f"{meter.number} ({meter.unit_symbol})"),
    ]
    return Section(facts=facts, text=last_reading(installation))


def _reading_name(installation: Installation) -> str:
    return "reading" if installation.slot == 1 else f"reading_{installation.slot}"
