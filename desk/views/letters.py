from typing import Any

from django.db.models import Count
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.access import Right, requires
from core.documents import letter_pdf
from core.models import Delivery, Letter, PrintBatch
from core.pages import list_page, pdf_response
from core.printing import batch_pdf
from desk.actions.bills import RecordBounce
from desk.actions.office import MakePrintBatch
from desk.filters import DeliveryFilters, PrintBatchFilters
from desk.listings import DeliveryListing, PrintBatchListing
from desk.offers import offers


def _frame(request: HttpRequest) -> dict[str, Any]:
    tabs = [(_("Outbox"), reverse("letters")), (_("Print batches"), reverse("print_batches"))]
    return {
        "tabs": tabs,
        "buttons": offers(request, None, MakePrintBatch, RecordBounce, lead=True),
        "empty": _("Nothing is on record."),
    }


@requires(Right.SEE_ACCOUNTS)
def letter_list(request: HttpRequest) -> HttpResponseBase:
    heavy = ("letter__pdf", "letter__content", "bill__lines", "bill__snapshot")
    deliveries = Delivery.objects.select_related("account", "letter", "bill").defer(*heavy).order_by("-id")
    lead = _("E-mail is tried six times. If it keeps failing, the document goes on paper.")
    return list_page(
        request,
        DeliveryListing,
        DeliveryFilters(request.GET, deliveries),
        title=_("Mail"),
        lead=lead,
        **_frame(request),
    )


@requires(Right.SEE_ACCOUNTS)
def print_batch_list(request: HttpRequest) -> HttpResponseBase:
    batches = (
        PrintBatch.objects.select_related("made_by").defer("pdf").annotate(letters=Count("deliveries")).order_by("-id")
    )
    return list_page(
        request, PrintBatchListing, PrintBatchFilters(request.GET, batches), title=_("Print batches"), **_frame(request)
    )


@requires(Right.SEE_ACCOUNTS)
def letter_as_pdf(request: HttpRequest, pk: int) -> HttpResponse:
    letter = get_object_or_404(Letter, pk=pk)
    return pdf_response(letter_pdf(letter), f"{letter.date}-{pk}")


@requires(Right.SEE_ACCOUNTS)
def print_batch_as_pdf(request: HttpRequest, pk: int) -> HttpResponse:
    return pdf_response(batch_pdf(get_object_or_404(PrintBatch, pk=pk)), str(pk))
