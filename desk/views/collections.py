"""The lists and the dashboard of collections."""

from datetime import date
from decimal import Decimal
from itertools import islice
from typing import Any

from django.db.models import Count
from django.db.models.functions import TruncMonth
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.access import Right, requires, rights_of
from accounts.models import Account
from collection.models import Agreement, Hold, Interruption, Notice
from collection.nightly import coming_notices
from core import wording
from core.business_date import today
from core.pages import list_page
from core.queries import business_calendar
from core.sections import Offer, Section, bars, link
from desk import collection_lists as lists
from desk.money_filters import OfAccounts
from desk.offers import record_page
from desk.uploads import upload_address
from jobs.close.lifecycle import closed_through
from jobs.reports.arrears import ARREARS, STAGES
from jobs.reports.receivables import AGES
from jobs.reports.report import run_report
from tariffs.periods import ONE_DAY, day_of_month, months_after

_MOST_PREVIEWED = 500


def _frame(request: HttpRequest, title: str) -> dict[str, Any]:
    tabs = [(_("Overview"), "collections"), (_("Notices"), "notices"), (_("Coming notices"), "coming_notices")]
    tabs += [(_("Agreements"), "agreements"), (_("Holds"), "holds"), (_("Winter calls"), "winter_calls")]
    if Right.MANAGE_COLLECTIONS in rights_of(request.user):
        tabs.append((_("Candidates"), "candidates"))
    tabs.append((_("Interruptions"), "interruptions"))
    return {
        "title": title,
        "tabs": [(label, reverse(name)) for label, name in tabs],
        "empty": _("Nothing is on record."),
    }


@requires(Right.SEE_ACCOUNTS)
def dashboard(request: HttpRequest) -> HttpResponse:
    on = today()
    arrears = run_report(ARREARS, ARREARS.span(None, on), keep=range(len(STAGES)))
    overdue = [row for row in arrears.rows if row["overdue"]]
    by_stage = [
        (f"{STAGES[row['stage']]} ({wording.number(row['accounts'])})", row["overdue"], wording.money(row["overdue"]))
        for row in overdue
    ]
    by_age = [(age.label, arrears.totals[age.name], wording.money(arrears.totals[age.name])) for age in AGES[1:]]
    made = dict(
        Agreement.objects.filter(start_date__gt=months_after(on, -12)).values_list("state").annotate(Count("id"))
    )
    months = [day_of_month(on, 1, months_later=-ago) for ago in reversed(range(12))]
    cut = Interruption.objects.filter(shutoff__start_date__gte=months[0]).values_list(TruncMonth("shutoff__start_date"))
    by_month: dict[date, int] = dict(cut.annotate(Count("id")))
    off = Interruption.objects.filter(
        shutoff__isnull=False, shutoff__end_date=None, notice__sequence__contract__end_date=None
    )
    closed = Offer(_("Closed accounts that owe"), f"{reverse('accounts')}?owing=owing&service=ended&sort=-overdue")
    return record_page(
        request,
        main=[
            Section(_("Arrears by stage"), bars=bars(by_stage), empty=_("Nothing overdue"), offers=[closed]),
            _counts(
                _("Agreements made in the last 12 months"),
                [(state.label, made.get(state, 0)) for state in Agreement.State],
            ),
        ],
        side=[
            Section(_("Arrears by age"), bars=bars(by_age)),
            _counts(_("Interruptions by month"), [(wording.month(month), by_month.get(month, 0)) for month in months]),
        ],
        even=True,
        tiles=[
            (_("Overdue"), wording.money(arrears.totals["overdue"])),
            (_("Accounts in arrears"), wording.number(sum(row["accounts"] for row in overdue))),
            (_("Winter calls"), link(None, wording.number(lists.winter_calls(on).count()), reverse("winter_calls"))),
            (_("Gas still off"), link(None, wording.number(off.count()), f"{reverse('interruptions')}?state=off")),
        ],
        **_frame(request, _("Collections")),
    )


def _counts(title: str, counts: list[tuple[Any, int]]) -> Section:
    return Section(title, bars=bars([(label, Decimal(count), wording.number(count)) for label, count in counts]))


@requires(Right.SEE_ACCOUNTS)
def notice_list(request: HttpRequest) -> HttpResponseBase:
    notices = lists.NoticeFilters(request.GET, Notice.objects.select_related("account").order_by("-id"))
    upload = Offer(_("Load proofs of delivery"), upload_address("proofs"), True)
    lead = _("Send final notices by a service that gives proof of delivery.")
    return list_page(
        request, lists.NoticeListing, notices, buttons=[upload], lead=lead, **_frame(request, _("Notices"))
    )


def next_notice_day(on: date) -> date:
    """Notices go out on business days: tonight's if its close has yet to run, and otherwise the next."""
    return business_calendar().business_day_from(on + ONE_DAY if closed_through() == on else on)


@requires(Right.SEE_ACCOUNTS)
def coming_notice_list(request: HttpRequest) -> HttpResponse:
    day = next_notice_day(today())
    coming = dict(islice(coming_notices(day), _MOST_PREVIEWED))
    rows = [
        (
            link(None, account, reverse("account_collections", args=[account.pk])),
            coming[account.pk].kind.label,
            wording.money(coming[account.pk].amount),
        )
        for account in Account.objects.filter(pk__in=coming).order_by("number")
    ]
    lead = _("What the close of {date} will send, unless something is paid or agreed first.").format(
        date=wording.long_day(day)
    )
    more = _("Only the first {count} are shown.").format(count=_MOST_PREVIEWED) if len(rows) == _MOST_PREVIEWED else ""
    table = Section(
        text=more, headers=[_("Account"), _("Kind"), _("Amount")], rows=rows, figures=1, empty=_("Nothing is waiting.")
    )
    return record_page(request, main=[table], lead=lead, **_frame(request, _("Coming notices")))


@requires(Right.SEE_ACCOUNTS)
def agreement_list(request: HttpRequest) -> HttpResponseBase:
    agreements = lists.AgreementFilters(request.GET, Agreement.objects.select_related("account").order_by("-id"))
    return list_page(request, lists.AgreementListing, agreements, **_frame(request, _("Agreements")))


@requires(Right.SEE_ACCOUNTS)
def hold_list(request: HttpRequest) -> HttpResponseBase:
    holds = lists.HoldFilters(request.GET, Hold.objects.select_related("account").order_by("-end_date", "-id"))
    return list_page(request, lists.HoldListing, holds, **_frame(request, _("Holds")))


@requires(Right.SEE_ACCOUNTS)
def winter_call_list(request: HttpRequest) -> HttpResponseBase:
    lead = _(
        "Homes that heat with gas and have had a final notice. From 1 December to 1 March, each must be reached first."
    )
    calls = OfAccounts(request.GET, lists.winter_calls(today()))
    return list_page(request, lists.WinterCallListing, calls, lead=lead, **_frame(request, _("Winter calls")))


@requires(Right.MANAGE_COLLECTIONS)
def candidate_list(request: HttpRequest) -> HttpResponseBase:
    lead = _("Accounts whose final notice is unpaid. Open one to see every condition with its evidence, and to decide.")
    candidates = OfAccounts(request.GET, lists.final_notices_standing())
    return list_page(
        request, lists.CandidateListing, candidates, lead=lead, **_frame(request, _("Candidates for interruption"))
    )


@requires(Right.SEE_ACCOUNTS)
def interruption_list(request: HttpRequest) -> HttpResponseBase:
    rows = Interruption.objects.select_related("account", "order", "shutoff", "holder").order_by("-id")
    return list_page(
        request,
        lists.InterruptionListing,
        lists.InterruptionFilters(request.GET, rows),
        **_frame(request, _("Interruptions")),
    )
