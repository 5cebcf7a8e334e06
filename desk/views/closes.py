from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, render
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.access import Right, requires, rights_of
from core import wording
from core.pages import list_page
from core.sections import Offer
from desk.actions.office import RunClose
from desk.comparisons import OLD_BILLS, RIGHT_TO_COMPARE
from desk.listings import CloseListing
from desk.offers import offers
from desk.queries import work_items_overview
from desk.uploads import upload_address
from jobs.filters import CloseFilters
from jobs.queries import close_notes, closes_with_totals

_EXCEPTIONS_SHOWN = 100


@requires(Right.SEE_ACCOUNTS)
def close_list(request: HttpRequest) -> HttpResponseBase:
    buttons = offers(request, None, RunClose, lead=True)
    if RIGHT_TO_COMPARE in rights_of(request.user):
        buttons.append(Offer(_("Compare with another system"), upload_address(OLD_BILLS)))
    return list_page(
        request,
        CloseListing,
        CloseFilters(request.GET, closes_with_totals()),
        title=_("Closes"),
        lead=_("Each night's close issues the bills that are due."),
        empty=_("No close has run yet."),
        buttons=buttons,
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
