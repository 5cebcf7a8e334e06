"""What a customer is asked about themselves, at the desk or online."""

from datetime import date
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from accounts.models import Customer, Language
from core.forms import DayField, Line, OneOf, PhoneField
from tariffs.phrases import Phrase, Refusal


class CustomerFields(forms.Form):
    """Article 4.2."""

    kind = OneOf(_("The customer is"), Customer.Kind.choices)
    given_name = Line(_("Given name"), 100, required=False)
    name = Line(_("Family name, or legal name"), 200)
    birth_date = DayField(_("Date of birth"), required=False)
    business_name = Line(_("Business name"), 200, required=False)
    contact_person = Line(_("Contact person"), 200, required=False)
    phone = PhoneField(_("Telephone"))
    other_phone = PhoneField(_("Other telephone"), required=False)
    email = forms.EmailField(label=_("E-mail"), max_length=254, required=False)
    fax = PhoneField(_("Fax"), required=False)
    last_address = Line(_("Last address in the past 12 months"), 300, required=False)
    language = OneOf(_("Language of bills and letters"), Language.choices)


NEW_CUSTOMER = {"kind": Customer.Kind.INDIVIDUAL, "language": Language.FRENCH}


def customer_from(typed: dict[str, Any], on: date, customer: Customer | None = None) -> Customer:
    if typed["birth_date"] and typed["birth_date"] >= on:
        raise Refusal(Phrase("{date} is in the future.", date=typed["birth_date"]), field="birth_date")
    customer = customer or Customer()
    for name in CustomerFields.base_fields:
        setattr(customer, name, typed[name])
    if customer.kind == Customer.Kind.ORGANISATION:
        customer.given_name, customer.birth_date = "", None
    return customer


def check_organisation(customer: Customer) -> None:
    if customer.kind == Customer.Kind.ORGANISATION:
        for name in ("business_name", "contact_person", "last_address"):
            if not getattr(customer, name):
                raise Refusal(Phrase("An organisation must give this."), article="4.2.2", field=name)
