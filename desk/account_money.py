"""How an account pays, for its page."""

from datetime import date
from typing import Any

from django.http import HttpRequest
from django.urls import reverse
from django.utils.html import format_html
from django.utils.http import urlencode
from django.utils.translation import gettext as _

from accounts.models import Account
from accounts.queries import Standing
from billing.models import BudgetPlan
from contracts.models import Contract
from core import wording
from core.sections import Offer, Section, link
from core.sources import Found
from desk.actions import adjustments, bills, corrections, debits
from desk.actions.arrears import MakeAgreement
from desk.offers import offer_links, offers


def money_facts(
    request: HttpRequest, account: Account, contract: Contract | None, standing: Standing, matters: Found, on: date
) -> dict[str, Any]:
    plan, mandate = next(iter(matters["plan"]), None), next(iter(matters["mandate"]), None)
    facts: list[tuple[str, Any]] = [(_("Pre-authorized debit"), link(mandate) if mandate else _("No"))]
    for debit in matters["debits"]:
        facts.append((_("Debit on {date}").format(date=wording.day(debit.due_date)), wording.money(debit.amount)))
    for exemption in (each for each in matters["exemptions"] if (each.end_date or date.max) > on):
        facts.append(
            (
                _("Tax exemption"),
                format_html("{} {}", exemption, offer_links(request, exemption, corrections.EndExemption)),
            )
        )
    if standing.written_off:
        facts.append((_("Written off"), wording.money(standing.written_off)))
    in_service = bool(contract and not contract.end_date)
    wanted = {
        bills.JoinBudgetPlan: in_service and (not plan or plan.state != BudgetPlan.State.RUNNING),
        debits.SetUpDebit: not mandate,
        corrections.LogComplaint: True,
        adjustments.AdjustBalance: True,
        adjustments.RefundCredit: standing.balance < 0,
        adjustments.WriteOff: not in_service and standing.overdue > 0,
        corrections.RecordExemption: True,
    }
    payments = Offer(_("All payments"), f"{reverse('payments')}?{urlencode({'account': account.number})}")
    return {
        "plan": plan,
        "collection_notes": _collection_notes(matters, on),
        "paying": Section(_("Paying"), facts=facts, offers=[payments]),
        "money_menu": [
            *(offers(request, account, MakeAgreement) if standing.payable > 0 else []),
            Offer(_("Collections"), reverse("account_collections", args=[account.pk])),
            *offers(request, account, *(action for action, fits in wanted.items() if fits)),
            *(offers(request, contract, corrections.CorrectRate) if contract else []),
        ],
    }


def _collection_notes(matters: Found, on: date) -> list[tuple[str, str, str]]:
    """Each with its tone, its link and its words."""
    notes = []
    for off in matters["cut_off"]:
        notes.append(("error", link(off, _("Gas is off for non-payment")), _("See what reconnection takes.")))
    for agreement in matters["agreements"]:
        coming = next(((day, amount) for day, amount in agreement.instalments if day >= on), None)
        text = (
            _("Next: {amount} on {date}.").format(amount=wording.money(coming[1]), date=wording.day(coming[0]))
            if coming
            else ""
        )
        notes.append(("info", link(agreement, _("Payment agreement")), f"{agreement.get_state_display()}. {text}"))
    for hold in (each for each in matters["holds"] if each.end_date >= on):
        notes.append(("info", link(hold, _("On hold")), f"{hold}. {_('Last day')}: {wording.day(hold.end_date)}."))
    for notice in matters["last_notice"]:
        text = _("{amount}, to be paid by {date}.").format(
            amount=wording.money(notice.amount), date=wording.day(notice.pay_by)
        )
        notes.append(("warning", link(notice), text))
    return notes
