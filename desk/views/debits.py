from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404
from django.urls import reverse
from django.utils.html import format_html
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache

from accounts.access import Right, requires
from billing.debits.files import download
from billing.models import Debit, DebitFile, Mandate
from core.pages import file_response, list_page
from core.sections import Offer, Section, facts_of, link, shown_fields
from desk import money_filters as filters
from desk import money_listings as listings
from desk.actions import debits as actions
from desk.actions.customers import RevealNumber
from desk.actions.fields import about_account
from desk.offers import back_to, offer_links, offers, record_page
from desk.timeline import history_of
from desk.views.payments import payment_tabs


@requires(Right.SEE_ACCOUNTS)
def debit_list(request: HttpRequest) -> HttpResponseBase:
    debits = Debit.objects.select_related("account", "file", "mandate").order_by("-due_date", "-id")
    lead = _("Each bill announces its debit. To set debits up, open the account.")
    rows = filters.DebitFilters(request.GET, debits)
    return list_page(request, listings.DebitListing, rows, title=_("Debits"), lead=lead, **payment_tabs(request))


@requires(Right.SEE_ACCOUNTS)
def mandate_page(request: HttpRequest, pk: int) -> HttpResponse:
    mandate = get_object_or_404(Mandate, pk=pk)
    rows = [
        (*shown_fields(each, "due_date"), link(each.bill), *shown_fields(each, "state", "announced", "amount"))
        for each in mandate.debits.select_related("bill").order_by("-id")
    ]
    headers = [_("Date"), _("Bill"), _("State"), _("Announced"), _("Amount")]
    number = (_("Bank account"), format_html("{} {}", mandate, offer_links(request, mandate.number, RevealNumber)))
    return record_page(
        request,
        _("Pre-authorized debit"),
        [Section(_("Debits"), headers=headers, rows=rows, figures=2, empty=_("Debits start with the next bill."))],
        [
            about_account(
                mandate.account, number, *facts_of(mandate, "payor", "channel", "start_date", "end_date", "end_reason")
            )
        ],
        state=_("Ended") if mandate.end_date else _("Active"),
        back=back_to(mandate.account),
        buttons=[*offers(request, mandate.account, actions.SetUpDebit), *offers(request, mandate, actions.CancelDebit)],
        events=history_of([Mandate.objects.filter(pk=pk)]),
    )


@requires(Right.MANAGE_MONEY)
def debit_file_list(request: HttpRequest) -> HttpResponseBase:
    return list_page(
        request,
        listings.DebitFileListing,
        filters.Dated(request.GET, DebitFile.objects.order_by("-id")),
        title=_("Debit files"),
        buttons=offers(request, None, actions.MakeDebitFile, actions.SetBankSettings, lead=True),
        **payment_tabs(request),
    )


@requires(Right.MANAGE_MONEY)
def debit_file_page(request: HttpRequest, pk: int) -> HttpResponse:
    file = get_object_or_404(DebitFile, pk=pk)
    its_debits = Offer(_("Its debits"), f"{reverse('debits')}?file={file.number}")
    fetch = [] if file.void_reason else [Offer(_("Download"), reverse("debit_file_download", args=[pk]), True)]
    again = _("It has been downloaded before. Make sure that the bank does not have it before you send it.")
    return record_page(
        request,
        _("Debit file {number}").format(number=file),
        [
            Section(
                facts=facts_of(file, "date", "made_by", "count", "total", "downloaded_at", "void_reason"),
                offers=[its_debits],
            )
        ],
        notes=[again] if file.downloaded_at and fetch else [],
        back=(_("Debit files"), reverse("debit_files")),
        buttons=[*fetch, *offers(request, file, actions.VoidDebitFile)],
        events=history_of([DebitFile.objects.filter(pk=pk)]),
    )


@requires(Right.MANAGE_MONEY)
@never_cache
def debit_file_download(request: HttpRequest, pk: int) -> HttpResponse:
    file = get_object_or_404(DebitFile, pk=pk, void_reason="")
    return file_response(download(file), f"debits-{file}.txt", "text/plain")
