from decimal import Decimal
from typing import Any

from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, render
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.access import Right, requires
from accounts.models import DEFERRED
from billing.compare_bills import comparisons
from billing.filters import BillFilters
from billing.models import Bill, BudgetPlan, Complaint, Correction
from billing.postpone import due_date_now
from billing.presentation.difference import difference_panel
from billing.presentation.document import bill_document, bill_pdf
from core import wording
from core.business_date import today
from core.pages import list_page, pdf_response
from core.sections import Section, facts_of, link
from desk import money_filters as filters
from desk import money_listings as listings
from desk.actions import bills as actions
from desk.actions.corrections import AnswerComplaint
from desk.actions.fields import about_balance
from desk.explanations import instalment_section, old_beside_new
from desk.listings import BillListing
from desk.offers import back_to, offers, record_page
from desk.timeline import history_of
from tariffs.phrases import Phrase


def _frame(title: str) -> dict[str, Any]:
    tabs = [
        (_("Bills"), "bills"),
        (_("Budget plans"), "budget_plans"),
        (_("Corrections"), "corrections"),
        (_("Complaints"), "complaints"),
    ]
    return {
        "title": title,
        "tabs": [(label, reverse(name)) for label, name in tabs],
        "empty": _("Nothing is on record."),
    }


@requires(Right.SEE_ACCOUNTS)
def bill_list(request: HttpRequest) -> HttpResponseBase:
    bills = Bill.objects.defer("lines", "snapshot").select_related("account").order_by("-bill_date", "-id")
    frame = _frame(_("Bills")) | {"empty": _("No bill has been issued yet. The nightly close issues them.")}
    return list_page(request, BillListing, BillFilters(request.GET, bills), **frame)


@requires(Right.SEE_ACCOUNTS)
def bill_page(request: HttpRequest, pk: int) -> HttpResponse:
    bill = get_object_or_404(Bill.objects.select_related("account", "replaces"), pk=pk)
    neighbours, due_date = bill.account.bills.only("number", "account"), due_date_now(bill)
    context = {
        "bill": bill,
        "document": bill_document(bill),
        "differences": [difference_panel(each) for each in comparisons(bill, bill.account.bills.all())],
        "replacement": bill.replacements.first(),
        "earlier": neighbours.filter(sequence=bill.sequence - 1).first(),
        "later": neighbours.filter(sequence=bill.sequence + 1).first(),
        "extended_to": due_date if due_date != bill.due_date else None,
        "deliveries": bill.deliveries.order_by("id"),
        "buttons": offers(request, bill, actions.ResendBill, actions.ExtendDueDate),
    }
    return render(request, "billing/bill.html", context)


@requires(Right.SEE_ACCOUNTS)
def bill_as_pdf(request: HttpRequest, pk: int) -> HttpResponse:
    bill = get_object_or_404(Bill, pk=pk)
    return pdf_response(bill_pdf(bill), bill.number)


@requires(Right.SEE_ACCOUNTS)
def plan_list(request: HttpRequest) -> HttpResponseBase:
    plans = filters.PlanFilters(
        request.GET, BudgetPlan.objects.select_related("account").defer("working").order_by("-id")
    )
    return list_page(request, listings.PlanListing, plans, **_frame(_("Budget plans")))


@requires(Right.SEE_ACCOUNTS)
def plan_page(request: HttpRequest, pk: int) -> HttpResponse:
    plan = get_object_or_404(BudgetPlan, pk=pk)
    bills = plan.account.bills.filter(
        bill_date__range=(plan.start_date, plan.end_date or DEFERRED), snapshot__has_key="budget"
    )
    rows = [
        (
            link(bill, wording.day(bill.bill_date)),
            *(
                wording.money(Decimal(figure)) if (figure := bill.snapshot["budget"][name]) else "—"
                for name in ("cost", "instalment", "settled", "difference")
            ),
        )
        for bill in bills.order_by("-sequence")
    ]
    headers = [_("Billing date"), _("Real cost"), _("Instalment"), _("Settled"), _("Running difference")]
    return record_page(
        request,
        _("Budget plan"),
        [
            Section(_("Bills"), headers=headers, rows=rows, figures=4, empty=_("The plan starts with the next bill.")),
            instalment_section(plan.instalment, plan.working),
        ],
        [about_balance(plan.account, today(), *facts_of(plan, "start_date", "end_date", "end_reason"))],
        state=plan.get_state_display(),
        back=back_to(plan.account),
        buttons=offers(request, plan, actions.LeaveBudgetPlan),
        events=history_of([BudgetPlan.objects.filter(pk=pk)]),
    )


@requires(Right.SEE_ACCOUNTS)
def correction_list(request: HttpRequest) -> HttpResponseBase:
    corrections = filters.CorrectionFilters(request.GET, Correction.objects.select_related("made_by").order_by("-id"))
    lead = _("Correct a reading or a meter from its address's page, and a rate from the account.")
    return list_page(request, listings.CorrectionListing, corrections, lead=lead, **_frame(_("Corrections")))


@requires(Right.SEE_ACCOUNTS)
def correction_page(request: HttpRequest, pk: int) -> HttpResponse:
    correction = get_object_or_404(Correction, pk=pk)
    return record_page(
        request,
        _("Correction"),
        [
            Section(facts=facts_of(correction, "date", "made_by", "reason", "exception")),
            *old_beside_new(correction, issued=True),
        ],
        lead=wording.say(Phrase.from_json(correction.change)),
        back=(_("Corrections"), reverse("corrections")),
    )


@requires(Right.SEE_ACCOUNTS)
def complaint_list(request: HttpRequest) -> HttpResponseBase:
    complaints = Complaint.objects.select_related("account").order_by("-answered_date", "answer_by_date")
    return list_page(
        request, listings.ComplaintListing, filters.ComplaintFilters(request.GET, complaints), **_frame(_("Complaints"))
    )


@requires(Right.SEE_ACCOUNTS)
def complaint_page(request: HttpRequest, pk: int) -> HttpResponse:
    complaint = get_object_or_404(Complaint, pk=pk)
    facts = facts_of(
        complaint, "received_date", "text", "disputed", "answer_by_date", "answered_date", "outcome", "answer"
    )
    if complaint.bill:
        facts.insert(1, (_("Bill"), link(complaint.bill)))
    return record_page(
        request,
        _("Complaint"),
        [Section(facts=facts)],
        [about_balance(complaint.account, today())],
        state=_("Answered") if complaint.answered_date else _("Open"),
        back=back_to(complaint.account),
        buttons=offers(request, complaint, AnswerComplaint, lead=True),
        events=history_of([Complaint.objects.filter(pk=pk)]),
    )
