from typing import Any

from django import forms
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, render
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.access import Right, SignedInRequest, requires, rights_of
from billing.cycles import accounts_to_bill
from core import wording
from core.business_date import today
from core.pages import form_page, list_page, posted
from desk.listings import CloseListing
from desk.queries import work_items_overview
from jobs.close.lifecycle import closed_through, days_behind
from jobs.close.start_close import start_close
from jobs.filters import CloseFilters
from jobs.queries import close_notes, closes_with_totals

_EXCEPTIONS_SHOWN = 100


@requires(Right.SEE_ACCOUNTS)
def close_list(request: HttpRequest) -> HttpResponseBase:
    may_run = Right.RUN_CLOSE in rights_of(request.user)
    return list_page(
        request,
        CloseListing,
        CloseFilters(request.GET, closes_with_totals()),
        title=_("Closes"),
        lead=_("Each night's close issues the bills that are due."),
        empty=_("No close has run yet."),
        buttons=[(_("Run the close"), reverse("run_close"))] if may_run else [],
    )


@requires(Right.SEE_ACCOUNTS)
def close_page(request: HttpRequest, pk: int) -> HttpResponse:
    close = get_object_or_404(closes_with_totals(), pk=pk)
    context = {
        "title": _("Close of {date}").format(date=wording.long_day(close.date)),
        "back": (_("Closes"), reverse("closes")),
        "close": close,
        "notes": close_notes(vars(close)),
        "exceptions": work_items_overview().filter(closes=close).order_by("-resolved_at", "id")[:_EXCEPTIONS_SHOWN],
    }
    return render(request, "desk/close.html", context)


@requires(Right.RUN_CLOSE)
def run_close(request: SignedInRequest) -> HttpResponse:
    def start(typed: dict[str, Any]) -> tuple[str, str]:
        return _("The close has started."), start_close(today=today(), by_id=request.user.pk).get_absolute_url()

    last = closed_through()
    facts = [
        (_("Closed through"), wording.long_day(last) if last else _("Never")),
        (_("Days missed"), wording.number(days_behind(today()))),
        (_("Accounts due for a bill"), wording.number(len(accounts_to_bill(today())))),
    ]
    return form_page(
        request,
        forms.Form(posted(request)),
        start,
        title=_("Run the close"),
        lead=_(
            "Every bill that is due is issued now and dated today. Missed days can no longer be replayed after this."
        ),
        back=(_("Closes"), reverse("closes")),
        facts=facts,
        submit=_("Issue the bills"),
    )
