"""Bills, letters, use, and the customer's own data."""

from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404
from django.utils.http import urlencode
from django.utils.translation import gettext as _

from billing.compare_bills import comparisons
from billing.models import BillStatus
from billing.postpone import due_date_now
from billing.presentation.difference import difference_panel
from billing.presentation.document import bill_document, bill_pdf
from core import wording
from core.documents import letter_pdf
from core.pages import csv_response, pdf_response
from core.sections import Offer
from portal.actions.questions import QuestionBill
from portal.actions.readings import SendReading
from portal.downloads import bill_rows, green_button_response, use_rows
from portal.use import beside_last_year, months_of_use, use_chart, volume_text
from portal.views.base import account_page, of_account, offers, page_of
from portal.visits import Visit
from tariffs.phrases import Phrase


@of_account
def bill_list(request: HttpRequest, visit: Visit) -> HttpResponse:
    page = page_of(request, visit.bills().defer("lines", "snapshot").order_by("-sequence"))
    return account_page(request, visit, "bills", "bills", page=page, buttons=offers(visit, QuestionBill))


@of_account
def bill_page(request: HttpRequest, visit: Visit, bill_id: int) -> HttpResponse:
    bill = get_object_or_404(visit.bills(), pk=bill_id)
    document, due_date, compared = bill_document(bill), due_date_now(bill), comparisons(bill, visit.bills())
    buttons = [Offer(_("Download the PDF"), visit.address("bill_pdf", bill.pk))]
    if bill.status == BillStatus.ISSUED:
        buttons.append(
            Offer(_("Question this bill"), f"{QuestionBill.address(visit)}?{urlencode({'bill': bill.number})}")
        )
    context = {
        "title": _("Bill of {date}").format(date=wording.long_day(bill.bill_date)),
        "lead": document["full_title"],
        "back": (_("Bills"), visit.address("bills")),
        "buttons": buttons,
        "bill": bill,
        "document": document,
        "replacement": visit.bills().filter(replaces=bill).first(),
        "extended_to": due_date if due_date != bill.due_date else None,
        "last_year": next((volume_text(each.earlier) for each in compared if each.against == "last_year"), ""),
        "differences": [difference_panel(each) for each in compared],
    }
    return account_page(request, visit, "bill", "bills", **context)


@of_account
def bill_as_pdf(request: HttpRequest, visit: Visit, bill_id: int) -> HttpResponse:
    bill = get_object_or_404(visit.bills(), pk=bill_id)
    return pdf_response(bill_pdf(bill), bill.number)


@of_account
def letter_list(request: HttpRequest, visit: Visit) -> HttpResponse:
    page = page_of(request, visit.letters().defer("pdf", "content").order_by("-date", "-id"))
    letters = [(letter, wording.say(Phrase.from_json(letter.title))) for letter in page]
    return account_page(
        request, visit, "letters", "letters", title=_("Notices and letters"), page=page, letters=letters
    )


@of_account
def letter_as_pdf(request: HttpRequest, visit: Visit, letter_id: int) -> HttpResponse:
    letter = get_object_or_404(visit.letters(), pk=letter_id)
    return pdf_response(letter_pdf(letter), f"{letter.date}-{letter.pk}")


@of_account
def use_page(request: HttpRequest, visit: Visit) -> HttpResponse:
    months = months_of_use(visit)
    page = page_of(request, beside_last_year(months)[::-1])
    return account_page(
        request, visit, "use", "use", chart=use_chart(months), page=page, buttons=offers(visit, SendReading)
    )


@of_account
def use_as_csv(request: HttpRequest, visit: Visit) -> HttpResponseBase:
    return csv_response(wording.labelled(_("Gas used"), visit.account), use_rows(visit))


@of_account
def bills_as_csv(request: HttpRequest, visit: Visit) -> HttpResponseBase:
    return csv_response(wording.labelled(_("Bills"), visit.account), bill_rows(visit))


@of_account
def as_green_button(request: HttpRequest, visit: Visit) -> HttpResponse:
    return green_button_response(visit)
