from datetime import date

from django.db.models import Count, Min, Q
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.access import Right, SignedInRequest, requires, rights_of
from accounts.models import Account
from contracts.models import Deposit, RequestState, ServiceRequest
from core import wording
from core.business_date import today
from core.models import WorkItem
from core.printing import waiting_for_paper
from core.sections import Offer, Section, link, tag
from desk.offers import record_page
from jobs.queries import closes_with_totals
from metering.models import FieldOrder
from portal.visits import is_customer

_ROWS_SHOWN = 8
_FOR_ADMINS = [
    WorkItem.Kind.APPROVAL,
    WorkItem.Kind.BANK_RETURN,
    WorkItem.Kind.DEBIT_FILE,
    WorkItem.Kind.DEPOSIT_TO_APPLY,
    WorkItem.Kind.CLOSE_BEHIND,
    WorkItem.Kind.COMPANY_DETAILS,
    WorkItem.Kind.DEPOSIT_TO_RETURN,
    WorkItem.Kind.DEPOSIT_UNPAID,
    WorkItem.Kind.LOW_HEATING_VALUE,
    WorkItem.Kind.PRIME_RATE,
    WorkItem.Kind.TAMPERING,
]


def front_door(request: HttpRequest) -> HttpResponseBase:
    return redirect("portal:home") if is_customer(request.user) else home(request)


@requires(Right.SEE_ACCOUNTS)
def home(request: SignedInRequest) -> HttpResponse:
    on, is_admin = today(), Right.MANAGE_DEPOSITS in rights_of(request.user)
    waiting = WorkItem.objects.filter(resolved_at=None)
    counts = [
        (_("Open requests"), ServiceRequest.objects.filter(state=RequestState.OPEN), reverse("requests")),
        (
            _("Field orders due"),
            FieldOrder.objects.filter(state=FieldOrder.State.OPEN, due_date__lte=on),
            reverse("field_orders"),
        ),
        (
            _("Documents to print"),
            waiting_for_paper(on),
            f"{reverse('letters')}?state=to_print",
        ),
        (_("Your work items"), waiting.filter(owner=request.user), f"{reverse('work')}?whose=mine"),
    ]
    mine = [
        (link(item, item.get_kind_display()), wording.say(item.phrase), wording.age(item.raised_date, on))
        for item in waiting.filter(owner=request.user).order_by("raised_date")[:_ROWS_SHOWN]
    ]
    queues = waiting.exclude(kind__in=[] if is_admin else _FOR_ADMINS).values("kind")
    rows = [
        (
            link(None, WorkItem.Kind(queue["kind"]).label, f"{reverse('work')}?kind={queue['kind']}"),
            wording.age(queue["oldest"], on),
            wording.number(queue["unowned"]),
            wording.number(queue["count"]),
        )
        for queue in queues.annotate(
            count=Count("id"), unowned=Count("id", Q(owner=None)), oldest=Min("raised_date")
        ).order_by("oldest")
    ]
    return record_page(
        request,
        _("Today"),
        [
            Section(_("Your work items"), headers=[_("Kind"), _("What happened"), _("Age")], rows=mine, figures=1)
            if mine
            else None,
            Section(
                _("Queues"),
                headers=[_("Kind"), _("Oldest"), _("With no owner"), _("Open")],
                rows=rows,
                figures=2,
                empty=_("Nothing is waiting."),
            ),
        ],
        [_deposits_to_return(on), _closes()] if is_admin else [],
        lead=wording.long_day(on),
        tiles=[(label, link(None, wording.number(found.count()), address)) for label, found, address in counts],
        buttons=[
            Offer(_("Upload a file"), reverse("uploads")),
            Offer(_("Move someone in"), reverse("addresses"), True),
        ],
        notes=[]
        if Account.objects.exists()
        else [_("There are no accounts yet. Load them with: gasbook load accounts FILE")],
    )


def _deposits_to_return(on: date) -> Section:
    due = (
        Deposit.objects.exclude(refund_deadline=None)
        .select_related("account")
        .order_by("refund_deadline")[:_ROWS_SHOWN]
    )
    rows = [
        (
            link(each, each.account),
            tag(wording.day(deadline), "error" if (deadline - on).days <= 7 else ""),
            wording.money(each.amount),
        )
        for each in due
        if (deadline := each.refund_deadline)
    ]
    return Section(
        _("Deposits to return"),
        headers=[_("Account"), _("To be returned by"), _("Amount")],
        rows=rows,
        figures=1,
        empty=_("Nothing is waiting."),
    )


def _closes() -> Section:
    rows = [
        (link(each, wording.day(each.date)), wording.number(each.bills), wording.money(each.total))
        for each in closes_with_totals()[:5]
    ]
    return Section(
        _("Latest closes"),
        headers=[_("Day"), _("Bills"), _("Billed")],
        rows=rows,
        figures=2,
        empty=_("No close has run yet."),
    )
