"""What a request to start, stop or move service asks, and its answers as they are stored and shown."""

from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from accounts.forms import CustomerFields
from contracts.models import Use
from core.commands import as_json
from core.forms import DayField, Line, OneOf, YesNoField, answer_text, dial_field
from portal.models import OnlineRequest


class ArrivingFields(forms.Form):
    service_address = Line(_("Address where you want gas"), 300, help_text=_("With the unit's number and the town."))
    start_date = DayField(_("Date service is wanted"))
    use = OneOf(
        _("What is it?"), [(Use.DOMESTIC.value, _("A home")), (Use.OTHER.value, _("A business, or over six dwellings"))]
    )
    heating = YesNoField(_("Is it heated with gas?"))


class LeavingFields(forms.Form):
    end_date = DayField(_("Date service ends"), help_text=_("Send us a reading that day, or we will estimate it."))


class ForwardingFields(forms.Form):
    forwarding_address = Line(_("Address for your final bill"), 300)


class ApplicantFields(CustomerFields):
    billing_address = Line(_("Billing address, if not the service address"), 300, required=False)
    other_accounts = Line(_("Other active accounts with us"), 200, required=False)
    reading = dial_field(_("Meter reading on that day"), required=False)


_FIELDS: dict[str, forms.Field] = {
    name: field
    for form in (LeavingFields, ForwardingFields, ArrivingFields, ApplicantFields)
    for name, field in form.base_fields.items()
}


def to_store(typed: dict[str, Any]) -> dict[str, Any]:
    stored: dict[str, Any] = as_json(typed)
    return stored


def answers_of(asked: OnlineRequest) -> dict[str, Any]:
    """As the form gave them."""
    converted = (forms.DateField, forms.DecimalField)
    return {
        name: field.to_python(asked.details[name]) if isinstance(field, converted) else asked.details[name]
        for name, field in _FIELDS.items()
        if name in asked.details
    }


def shown_answers(asked: OnlineRequest) -> list[tuple[Any, str]]:
    given = ((_FIELDS[name], value) for name, value in answers_of(asked).items())
    return [(field.label, answer_text(field, value)) for field, value in given if value not in (None, "")]
