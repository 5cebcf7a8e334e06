from typing import Any

from django import forms
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from accounts.access import Right, SignedInRequest, requires
from core.forms import ReasonField
from core.models import WorkItem
from core.pages import form_page, list_page, posted
from core.work import CLEARED_BY_THEIR_FIX, mark_done
from desk.filters import WorkFilters
from desk.listings import WorkListing
from desk.queries import work_items_overview

Kind = WorkItem.Kind


class DoneForm(forms.Form):
    resolution = ReasonField(gettext_lazy("What was done"))


@requires(Right.SEE_ACCOUNTS)
def work_list(request: HttpRequest) -> HttpResponseBase:
    filters = WorkFilters(request.GET, work_items_overview().order_by("raised_date", "id"))
    return list_page(request, WorkListing, filters, title=_("Work"), empty=_("Nothing is waiting."))


@requires(Right.SERVE_CUSTOMERS)
def work_item_page(request: SignedInRequest, pk: int) -> HttpResponse:
    item = get_object_or_404(work_items_overview(), pk=pk)

    def finish(typed: dict[str, Any]) -> tuple[str, str]:
        mark_done(item, resolution=typed["resolution"], by_id=request.user.pk)
        return _("The item is done."), reverse("work")

    return form_page(
        request,
        DoneForm(posted(request)),
        finish,
        template="desk/work_item.html",
        title=item.get_kind_display(),
        back=(_("Work"), reverse("work")),
        item=item,
        fix=_fix(item),
        cleared_by_fix=item.kind in CLEARED_BY_THEIR_FIX,
    )


def _fix(item: WorkItem) -> tuple[str, str] | None:
    match item.kind:
        case Kind.READING_HELD | Kind.READING_UNUSUAL:
            return _("Review the reading"), reverse("review_reading", args=[item.subject_id])
        case Kind.NO_ACCESS:
            return _("Open the meter"), reverse("metering_point", args=[item.subject_id])
        case Kind.BILL_HELD:
            return _("Open the account"), reverse("account", args=[item.subject_id])
        case Kind.CLOSE_BEHIND:
            return _("Run the close"), reverse("run_close")
        case Kind.COMPANY_DETAILS:
            return _("Enter the details"), reverse("admin:accounts_company_changelist")
    return None
