"""The company as the top and the foot of every document show it."""

from typing import Any, TypedDict, cast

from django.utils import translation
from django.utils.translation import gettext as _

from accounts.models import Company


class Issuer(TypedDict):
    name: str
    address: str
    phone: str
    emergency_phone: str
    website: str
    gst_number: str
    qst_number: str
    standing: str


def issuer_of(company: Company) -> Issuer:
    return cast(Issuer, {name: str(getattr(company, name)) for name in Issuer.__annotations__})


def letterhead(issuer: Issuer) -> dict[str, Any]:
    return {
        "language": translation.get_language(),
        "warning": standing_warning(issuer["standing"]),
        "issuer": issuer,
        "contacts": [
            (_("Customer service"), issuer["phone"]),
            (_("Gas emergency, day and night"), issuer["emergency_phone"]),
        ],
        "tax_numbers": (
            _("GST no. {gst_number} · QST no. {qst_number}") if issuer["qst_number"] else _("GST no. {gst_number}")
        ).format(**issuer),
        "page": _("Page"),
    }


def standing_warning(standing: str) -> str:
    return {
        Company.Standing.DEMO: _("Demo: this company and its customers are made up."),
        Company.Standing.PLACEHOLDER: _("Specimen, not for mailing: the company's details had not been entered."),
    }.get(Company.Standing(standing), "")
