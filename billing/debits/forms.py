"""What a mandate asks for, at the desk or online."""

from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from core.forms import Digits, Line


class MandateFields(forms.Form):
    payor = Line(_("Holder of the bank account"), 100)
    transit = Digits(_("Transit number"), 5, 5)
    institution = Digits(_("Institution number"), 3, 3)
    number = Digits(_("Bank account number"), 5, 12)


def bank_number(typed: dict[str, Any]) -> str:
    return str(typed["institution"] + typed["transit"] + typed["number"])
