"""What a payment agreement asks for, at the desk or online."""

from datetime import date
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from accounts.models import Account
from collection import agreements
from collection.models import Agreement
from core import wording
from core.forms import DayField, MoneyField, OneOf, Tick
from core.sections import Section
from tariffs.agreements import MOST_INSTALMENTS
from tariffs.periods import months_after
from tariffs.rounding import ZERO


class AgreementFields(forms.Form):
    down_payment = MoneyField(_("Down payment, due today"), required=False)
    instalments = forms.IntegerField(label=_("Number of instalments"), min_value=1, max_value=MOST_INSTALMENTS)
    frequency = OneOf(_("How often"), Agreement.Frequency.choices)
    first_date = DayField(_("First instalment on"))
    everything = Tick(_("Also spread what is billed and not yet due"))


def agreement_terms(typed: dict[str, Any]) -> agreements.Terms:
    terms = agreements.Terms(**{name: typed[name] for name in agreements.Terms._fields})
    return terms._replace(down_payment=terms.down_payment or ZERO)


def usual_terms(account: Account, on: date) -> dict[str, Any]:
    return {
        "frequency": Agreement.Frequency.MONTHLY,
        "instalments": 3,
        "first_date": months_after(on, 1),
        "everything": not agreements.to_spread(account, on, everything=False)[0],
    }


def schedule_section(agreement: Agreement) -> Section:
    left, rows = agreement.amount, []
    for day, amount in agreement.instalments:
        left -= amount
        rows.append((wording.day(day), wording.money(amount), wording.money(left)))
    total = [_("Total"), wording.money(agreement.amount), ""]
    free = _("{amount} follows a correction, and bears no late charge while the agreement is kept (article 6.1.3).")
    text = free.format(amount=wording.money(agreement.from_correction)) if agreement.from_correction else ""
    return Section(
        _("Instalments"),
        text,
        headers=[_("Due date"), _("Amount"), _("Left to pay")],
        rows=rows,
        total=total,
        figures=2,
    )
