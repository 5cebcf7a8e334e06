from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render

from accounts.access import Right, requires
from billing.models import Bill
from billing.presentation.document import bill_document, bill_pdf
from core.pages import pdf_response


@requires(Right.SEE_ACCOUNTS)
def bill_page(request: HttpRequest, pk: int) -> HttpResponse:
    bill = get_object_or_404(Bill.objects.select_related("account", "replaces"), pk=pk)
    neighbours = bill.account.bills.only("number", "account")
    context = {
        "bill": bill,
        "document": bill_document(bill),
        "replacement": bill.replacements.first(),
        "earlier": neighbours.filter(sequence=bill.sequence - 1).first(),
        "later": neighbours.filter(sequence=bill.sequence + 1).first(),
    }
    return render(request, "billing/bill.html", context)


@requires(Right.SEE_ACCOUNTS)
def bill_as_pdf(request: HttpRequest, pk: int) -> HttpResponse:
    bill = get_object_or_404(Bill, pk=pk)
    return pdf_response(bill_pdf(bill), bill.number)
