"""The rates in force, for anybody to read (1.2)."""

from datetime import date

from django.core.exceptions import ValidationError
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext as _

from billing.presentation.charges import tariff_note
from billing.presentation.rates import fee_rows, price_table, rate_section, rider_rows
from core.business_date import today
from core.forms import DayField
from core.queries import current_tariff
from tariffs.phrases import Refusal

_FOR_HOMES = "2"


def rates(request: HttpRequest) -> HttpResponse:
    tariff = current_tariff()
    try:
        day: date = DayField("", required=False).clean(request.GET.get("on")) or today()
        version = tariff.version_on(day)
    except (ValidationError, Refusal):
        raise Http404 from None
    first = request.GET.get("rate") if request.GET.get("rate") in version.rates else _FOR_HOMES
    riders = list(rider_rows(version, day))
    context = {
        "title": _("Rates"),
        "lead": tariff_note([version.effective_date]),
        "sections": [
            *(rate_section(version, code) for code in version.rates if code == first),
            *([price_table(_("Riders"), riders)] if riders else []),
            price_table(_("Fees"), list(fee_rows(version))),
        ],
        "others": [rate_section(version, code) for code in version.rates if code != first],
        "versions": [each.effective_date for each in reversed(tariff.versions) if each is not version],
    }
    return render(request, "portal/rates.html", context)
