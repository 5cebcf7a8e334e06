from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.access import Right, may_open, requires
from core import wording
from core.models import WorkItem
from core.pages import list_page
from core.sections import Offer, Section, facts_of, link
from core.work import CLEARED_BY_THEIR_FIX
from desk.actions.office import AssignWork, FinishWork
from desk.filters import WorkFilters
from desk.listings import WorkListing
from desk.offers import offers, record_page
from desk.queries import work_items_overview
from desk.timeline import history_of

Kind = WorkItem.Kind

# Where each kind is put right. A kind with a subject passes it on.
_FIXES: dict[str, str] = {
    **dict.fromkeys((Kind.READING_HELD, Kind.READING_UNUSUAL), "review_reading"),
    **dict.fromkeys((Kind.NO_ACCESS, Kind.VACANT), "metering_point"),
    **dict.fromkeys((Kind.BILL_HELD, Kind.DEATH, Kind.TAMPERING, Kind.REFUND_DUE, Kind.EMAIL_FAILED), "account"),
    **dict.fromkeys((Kind.VERIFICATION, Kind.METER_DEFECT), "verification"),
    **dict.fromkeys((Kind.DEPOSIT_UNPAID, Kind.DEPOSIT_TO_RETURN), "deposit"),
    **dict.fromkeys((Kind.ORDER_CANCELLED, Kind.RECONNECTION), "interruption"),
    Kind.AGREEMENT: "agreement",
    Kind.WRONGLY_OFF: "field_order",
    Kind.DEPOSIT_TO_APPLY: "deposit",
    Kind.CLOSED_DEBT: "account",
    Kind.SUSPENSE: "payment",
    Kind.BANK_RETURN: "bank_return",
    Kind.CASH_BATCH: "cash_batch",
    Kind.APPROVAL: "adjustment",
    Kind.COMPLAINT: "complaint",
    Kind.PRINT_BATCH: "print_batch_pdf",
    Kind.DEBIT_FILE: "make_debit_file",
    Kind.SERVICE_REQUEST: "request",
    Kind.ONLINE_REQUEST: "online_request",
    Kind.RELOCATION: "relocation",
    Kind.TERM_ENDING: "renew_contract",
    Kind.THIRD_BREACH: "contract",
    Kind.REPRICING_HELD: "contract",
    **dict.fromkeys((Kind.ARRANGEMENT_ENDING, Kind.BANKED_GAS, Kind.EXCESS_DEBIT), "supply_arrangement"),
    Kind.SHIPPER_REQUEST: "service_agreement",
    **dict.fromkeys((Kind.NOTICE_DATE, Kind.SHIPPER_ARREARS), "shipper"),
    **dict.fromkeys((Kind.PRIOR_PERIOD, Kind.SHIPPER_CLAIM), "billed_month"),
    Kind.SHIPPER_DEFAULT: "shipper_default",
    Kind.CREDIT_TO_SHARE: "pipeline",
    Kind.TARIFF_DRAFT: "tariff_version",
    Kind.CLOSE_BEHIND: "run_close",
    Kind.COMPANY_DETAILS: "edit_company",
    Kind.PRIME_RATE: "set_prime_rate",
}


@requires(Right.SEE_ACCOUNTS)
def work_list(request: HttpRequest) -> HttpResponseBase:
    filters = WorkFilters(request.GET, work_items_overview().order_by("raised_date", "id"), request=request)
    return list_page(request, WorkListing, filters, title=_("Work"), empty=_("Nothing is waiting."))


@requires(Right.SEE_ACCOUNTS)
def work_item_page(request: HttpRequest, pk: int) -> HttpResponse:
    item = get_object_or_404(work_items_overview(), pk=pk)
    facts = facts_of(item, "raised_date", "owner", "resolved_at", "resolved_by", "resolution")
    if item.about_id:
        facts.insert(0, (_("Account"), link(None, item.about_number, reverse("account", args=[item.about_id]))))
    buttons = offers(request, item, AssignWork, FinishWork)
    if not item.resolved_at and item.kind in _FIXES:
        fix = reverse(_FIXES[item.kind], args=[item.subject_id] if item.subject_id else [])
        if may_open(request.user, fix):
            buttons.append(Offer(_("Go to the fix"), fix, True))
    clears = not item.resolved_at and item.kind in CLEARED_BY_THEIR_FIX
    return record_page(
        request,
        item.get_kind_display(),
        [
            Section(
                wording.say(item.phrase),
                _("This item clears by itself once its cause is fixed.") if clears else "",
                facts,
            )
        ],
        back=(_("Work"), reverse("work")),
        buttons=buttons,
        events=history_of([WorkItem.objects.filter(pk=pk)]),
    )
