"""One account's collections, one agreement, and one interruption."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.access import Right, requires
from accounts.models import Account
from collection.cases import Unpaid, case_of, shortfall
from collection.decisions import conditions_found
from collection.forms import schedule_section
from collection.models import Agreement, Contact, Interruption
from contracts.deposits.require import open_deposit
from core import wording
from core.business_date import today
from core.models import WorkItem
from core.pages import pdf_response
from core.sections import Offer, Section, facts_of, link, shown_fields, tag
from desk.actions import arrears as actions
from desk.actions import interruptions
from desk.actions.deposits import RequireDeposit
from desk.actions.fields import about_balance
from desk.actions.payments import TakePayment
from desk.collection_sections import conditions_section, conditions_today, reconnection_section
from desk.dossier import dossier_pdf
from desk.offers import back_to, offer_links, offers, record_page
from desk.timeline import history_of
from tariffs.phrases import Phrase


@requires(Right.SEE_ACCOUNTS)
def account_collections(request: HttpRequest, pk: int) -> HttpResponse:
    account, on = get_object_or_404(Account, pk=pk), today()
    case = case_of(pk, on)
    buttons = offers(request, account, actions.MakeAgreement, actions.PlaceHold, lead=True)
    if case.final and not case.interruption:
        buttons += offers(request, account, actions.SendFinalNoticeAgain, interruptions.ApproveInterruption)
    off = case.interruption if case.interruption and case.interruption.awaits_reconnection and case.in_service else None
    agreements = [
        (link(each, wording.day(each.start_date)), *shown_fields(each, "state", "amount"))
        for each in account.agreements.order_by("-id")
    ]
    holds = [
        (*shown_fields(each, "kind", "reason", "end_date"), offer_links(request, each, actions.LiftHold))
        for each in account.holds.order_by("-id")
    ]
    calls = [
        shown_fields(each, "date", "outcome", "details", "made_by")
        for each in Contact.objects.filter(notice__account=account).reverse()
    ]
    orders = [
        (link(each, wording.day(each.order.raised_date)), each.order.get_state_display())
        for each in account.interruptions.order_by("-id")
    ]
    return record_page(
        request,
        _("Collections"),
        [
            reconnection_section(off, on) if off else None,
            conditions_today(case) if case.final else None,
            _notices(request, account),
            Section(_("Calls"), headers=[_("Date"), _("Outcome"), _("Details"), _("By")], rows=calls)
            if calls
            else None,
            Section(_("Holds"), headers=[_("Kind"), _("Details"), _("Last day"), _("Actions")], rows=holds)
            if holds
            else None,
        ],
        [
            about_balance(account, on),
            Section(_("Agreements"), headers=[_("Since"), _("State"), _("Amount")], rows=agreements, figures=1)
            if agreements
            else None,
            Section(_("Interruptions"), headers=[_("Approved"), _("State")], rows=orders) if orders else None,
        ],
        back=back_to(account),
        buttons=[*buttons, Offer(_("Dossier (PDF)"), reverse("dossier", args=[pk]))],
    )


def _notices(request: HttpRequest, account: Account) -> Section:
    rows = []
    for notice in account.notices.select_related("sequence").reverse():
        sequence = notice.sequence
        proof = [(_("Delivered on {date}."), notice.delivered_date), (_("Sent on {date}."), notice.sent_date)]
        state = offer_links(request, notice, actions.RecordProof, actions.WithdrawProof, actions.RecordContact)
        if notice.withdrawn_date or sequence.end_date:
            state = tag(_("Withdrawn") if notice.withdrawn_date else sequence.get_ending_display())
        rows.append(
            (
                link(None, notice, reverse("letter_pdf", args=[notice.letter_id])),
                *shown_fields(notice, "date", "pay_by"),
                next((text.format(date=wording.day(day)) for text, day in proof if day), "—"),
                state,
                wording.money(notice.amount),
            )
        )
    headers = [_("Notice"), _("Date"), _("To be paid by"), _("Proof"), _("Actions"), _("Amount")]
    return Section(_("Notices"), headers=headers, rows=rows, figures=1, empty=_("No notice has been sent."))


@requires(Right.SEE_ACCOUNTS)
def dossier(request: HttpRequest, pk: int) -> HttpResponse:
    account = get_object_or_404(Account, pk=pk)
    return pdf_response(dossier_pdf(account, today()), f"dossier-{account}")


@requires(Right.SEE_ACCOUNTS)
def agreement_page(request: HttpRequest, pk: int) -> HttpResponse:
    agreement, on = get_object_or_404(Agreement, pk=pk), today()
    facts = facts_of(agreement, "start_date", "frequency", "made_by", "decided_by", "remark", "end_date")
    buttons = offers(request, agreement, actions.ApproveAgreement, actions.DeclineAgreement, lead=True)
    if agreement.state == Agreement.State.KEPT:
        facts.insert(
            0, (_("To pay to be up to date"), wording.money(shortfall(agreement, on, Unpaid(), owed_through=on)))
        )
        buttons += [
            *offers(request, agreement.account, TakePayment),
            Offer(_("Renegotiate"), actions.MakeAgreement.address(agreement.account)),
        ]
    return record_page(
        request,
        _("Payment agreement"),
        [schedule_section(agreement)],
        [about_balance(agreement.account, on, *facts)],
        state=agreement.get_state_display(),
        back=(_("Collections"), reverse("account_collections", args=[agreement.account_id])),
        buttons=buttons,
        events=history_of([Agreement.objects.filter(pk=pk)]),
    )


@requires(Right.SEE_ACCOUNTS)
def interruption_page(request: HttpRequest, pk: int) -> HttpResponse:
    interruption, on = get_object_or_404(Interruption, pk=pk), today()
    account, order = interruption.account, interruption.order
    decisions = list(interruption.decisions.select_related("made_by"))
    steps = [
        (
            wording.moment(each.made_at),
            each,
            wording.say(Phrase.from_json(each.reason)) if each.reason else "",
            each.made_by or "Gasbook",
        )
        for each in decisions
    ]
    checked = next((each for each in reversed(decisions) if each.conditions), None)
    facts = [
        (_("Service address"), link(order.metering_point)),
        *facts_of(order, "instructions"),
        *facts_of(interruption, "holder"),
    ]
    if interruption.reconnection:
        facts.append(
            (_("Reconnection"), link(interruption.reconnection, interruption.reconnection.get_state_display()))
        )
    waits = interruptions.ReconnectNow.fits(interruption, on)
    buttons = (
        offers(request, account, TakePayment, *([] if open_deposit(account) else [RequireDeposit]), lead=True)
        if waits
        else []
    )
    offered = (interruptions.CarryOutInterruption, interruptions.DispatchInterruption, interruptions.CancelInterruption)
    later = (interruptions.RecordCutInError, interruptions.EstimateReconnection, interruptions.ReconnectNow)
    return record_page(
        request,
        _("Interruption"),
        [
            reconnection_section(interruption, on) if waits else None,
            Section(_("Steps"), headers=[_("When"), _("Step"), _("Why"), _("By")], rows=steps),
            conditions_section(
                _("As last checked, on {date}").format(date=wording.day(checked.date)), conditions_found(checked)
            )
            if checked
            else None,
        ],
        [about_balance(account, on, *facts)],
        state=_("Gas still off")
        if interruption.gas_is_off
        else decisions[-1]
        if not interruption.shutoff
        else _("Turned on"),
        back=(_("Collections"), reverse("account_collections", args=[account.pk])),
        alerts=WorkItem.objects.filter(kind=WorkItem.Kind.ORDER_CANCELLED, subject_id=pk, resolved_at=None),
        buttons=[*buttons, *offers(request, interruption, *offered, *later, lead=True)],
    )
