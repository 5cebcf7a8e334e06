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
from billing.budget.plans import plan_in_force
from billing.debits.mandates import mandate_in_force
from billing.models import BudgetPlan, Debit
from contracts.models import Contract
from core import wording
from core.sections import Offer, Section, link
from desk.actions import adjustments, bills, corrections, debits
from desk.offers import offer_links, offers


def money_facts(
    request: HttpRequest, account: Account, contract: Contract | None, standing: Standing, on: date
) -> dict[str, Any]:
    plan, mandate = plan_in_force(account), mandate_in_force(account)
    facts: list[tuple[str, Any]] = [(_("Pre-authorized debit"), link(mandate) if mandate else _("No"))]
    for debit in account.debits.filter(state__in=[Debit.State.PLANNED, Debit.State.FILED]).order_by("due_date"):
        facts.append((_("Debit on {date}").format(date=wording.day(debit.due_date)), wording.money(debit.amount)))
    for exemption in account.tax_exemptions.exclude(end_date__lte=on):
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
        "paying": Section(_("Paying"), facts=facts, offers=[payments]),
        "money_menu": [
            *offers(request, account, *(action for action, fits in wanted.items() if fits)),
            *(offers(request, contract, corrections.CorrectRate) if contract else []),
        ],
    }
