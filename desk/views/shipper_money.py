"""A shipper's billed month with its claims, and a default."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.utils.text import capfirst
from django.utils.translation import gettext as _

from accounts.access import Right, requires
from core import wording
from core.business_date import today
from core.sections import Section, facts_of, link
from desk.actions import shipper_defaults as on_default
from desk.actions.shipper_money import OpenClaim, RejectClaim, SettleClaim, lines_section
from desk.offers import offers, record_page
from desk.timeline import history_of
from desk.views.shippers import back_to_shipper
from pipelines import defaults
from pipelines.bill_months import changes_to
from pipelines.claims import adjust_by
from pipelines.models import BilledMonth, Claim, Default
from pipelines.queries import Books
from pipelines.sections import last_day_of
from tariffs.lines import Line
from tariffs.phrases import Refusal


@requires(Right.SEE_ACCOUNTS)
def month_page(request: HttpRequest, pk: int) -> HttpResponse:
    month = get_object_or_404(BilledMonth, pk=pk)
    facts = [*facts_of(month, "bill_date", "provisional"), *([(_("Bill"), link(month.bill))] if month.bill else [])]
    return record_page(
        request,
        capfirst(str(month)),
        [
            _changes(month),
            lines_section(
                _("As it stands billed"), list(map(Line.from_json, month.lines)), empty=_("There is nothing to pay.")
            ),
        ],
        [Section(facts=facts), *(_claim(request, each) for each in month.claims.order_by("-id"))],
        back=back_to_shipper(month.shipper),
        buttons=offers(request, month, OpenClaim, lead=True),
        events=history_of([month.claims.all()]),
    )


def _changes(month: BilledMonth) -> Section:
    try:
        changes = changes_to(Books(month.shipper, today()), month)[1]
    except Refusal as refusal:
        return Section(_("What differs"), wording.say(refusal.explanation), tone="warning")
    if not changes:
        return Section(text=_("This month still prices as it was billed."), tone="success")
    text = (
        _("The next monthly bill will true this up.")
        if month.provisional
        else _("Only a claim can bill or credit this.")
    )
    return lines_section(_("What differs"), [each.line._replace(part=None) for each in changes], text=text)


def _claim(request: HttpRequest, claim: Claim) -> Section:
    facts = facts_of(claim, "state", "description", "found_date", "notice_date", "decided_date", "answer")
    if claim.state == Claim.State.OPEN:
        facts.append((_("Last day to answer"), wording.day(adjust_by(claim))))
    facts += [(_("Bill"), link(claim.bill))] if claim.bill else []
    return Section(str(claim), facts=facts, offers=offers(request, claim, SettleClaim, RejectClaim))


@requires(Right.SEE_ACCOUNTS)
def default_page(request: HttpRequest, pk: int) -> HttpResponse:
    default, on = get_object_or_404(Default, pk=pk), today()
    facts = facts_of(default, "kind", "description", "amount", "served_date", "received_date", "proof", "cured_date")
    facts += [(_("Default notice"), link(default.letter, "PDF"))] if default.letter else []
    left = None if default.cured_date else defaults.shortfall(default, on)
    days = [
        (_("May be suspended from"), defaults.first_day_to_suspend(default)),
        (_("May be terminated from"), defaults.first_day_to_terminate(default)),
    ]
    rows = [
        (link(each.agreement), wording.day(each.start_date), last_day_of(each), each.decided_by, each.reason)
        for each in default.suspensions.order_by("id")
    ]
    headers = [_("Agreement"), _("First day"), _("Last day"), _("By"), _("Reason")]
    return record_page(
        request,
        _("Default notice of {date}").format(date=wording.day(default.served_date)),
        [Section(_("Suspensions"), headers=headers, rows=rows, empty=_("Nothing is on record."))],
        [Section(facts=facts)],
        state=_("Remedied") if default.cured_date else _("Open"),
        back=back_to_shipper(default.shipper),
        tiles=[
            *([(_("Still lacking"), wording.money(left))] if left else []),
            *((label, wording.day(day)) for label, day in days if day and not default.cured_date),
        ],
        buttons=offers(
            request,
            default,
            on_default.RecordDefaultReceipt,
            on_default.SuspendService,
            on_default.TerminateService,
            on_default.CureDefault,
            lead=not default.received_date,
        ),
        events=history_of([Default.objects.filter(pk=pk), default.suspensions.all()]),
    )
