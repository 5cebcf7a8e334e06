from decimal import Decimal

from django import forms
from django.utils.translation import gettext_lazy as _

from core.forms import DayField, NumberField, ReasonField
from metering.models import Meter, ReadingSource

SOURCES_A_PERSON_ENTERS = [
    (source.value, source.label) for source in (ReadingSource.CUSTOMER, ReadingSource.DISTRIBUTOR)
]


class ReadingForm(forms.Form):
    reading = NumberField(_("Reading"), places=3, digits=13, help_text=_("As the dials show it."))
    date = DayField(_("Date read"))
    source = forms.ChoiceField(label=_("Read by"), choices=SOURCES_A_PERSON_ENTERS, widget=forms.RadioSelect)


class ReviewForm(forms.Form):
    decision = forms.ChoiceField(
        label=_("Decision"),
        widget=forms.RadioSelect,
        choices=[
            ("accept", _("Accept it: the reading is right")),
            ("rollover", _("Accept it: the dials have passed zero")),
            ("reject", _("Reject it: the reading is wrong")),
        ],
    )
    reason = ReasonField()


class NewMeterForm(forms.Form):
    number = forms.CharField(label=_("New meter's number"), max_length=40)
    first_reading = NumberField(_("New meter's first reading"), places=3, digits=13)
    unit = forms.ChoiceField(label=_("Unit"), choices=Meter.Unit.choices)
    dials = forms.IntegerField(
        label=_("Dials"), min_value=3, max_value=10, required=False, help_text=_("Needed to recognise a rollover.")
    )
    multiplier = NumberField(_("Multiplier"), places=6, min_value=Decimal("0.000001"), initial=1)
    pressure_factor = NumberField(_("Pressure factor"), places=6, min_value=Decimal("0.000001"), initial=1)


class ExchangeForm(NewMeterForm):
    date = DayField(_("Date of the exchange"))
    reading = NumberField(_("Old meter's final reading"), places=3, digits=13)
    field_order = ["date", "reading"]
