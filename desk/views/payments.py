from typing import Any
from urllib.parse import urlencode

from django.db.models import Count, Sum
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.access import Right, requires, rights_of
from accounts.queries import standings
from billing.models import Adjustment, BankReturn, CashBatch, Payment
from billing.payments.bank_returns import candidates
from billing.payments.counter import receipt_of, takings
from billing.payments.suspense import own_deposit_hint, suggestions
from core import wording
from core.business_date import today
from core.pages import list_page
from core.sections import Offer, Section, facts_of, link, shown_fields, tag
from desk import money_filters as filters
from desk import money_listings as listings
from desk.actions import adjustments
from desk.actions import payments as actions
from desk.actions.fields import about_balance
from desk.offers import back_to, offers, record_page
from desk.timeline import history_of
from desk.uploads import upload_address
from tariffs.phrases import Phrase
from tariffs.rounding import ZERO

_CANDIDATES_SHOWN = 30


def payment_tabs(request: HttpRequest) -> dict[str, Any]:
    tabs = [
        (_("Payments"), "payments"),
        (_("Daily batches"), "cash_batches"),
        (_("Adjustments"), "adjustments"),
        (_("Debits"), "debits"),
    ]
    if Right.MANAGE_MONEY in rights_of(request.user):
        tabs += [(_("Debit files"), "debit_files"), (_("Returns"), "bank_returns")]
    return {"tabs": [(label, reverse(name)) for label, name in tabs], "empty": _("Nothing is on record.")}


def _upload_offer(request: HttpRequest, label: str, kind: str) -> list[Offer]:
    return [Offer(label, upload_address(kind), True)] if Right.MANAGE_MONEY in rights_of(request.user) else []


@requires(Right.SEE_ACCOUNTS)
def payment_list(request: HttpRequest) -> HttpResponseBase:
    payments = Payment.objects.select_related("account", "reversal").order_by("-date", "-id")
    held = Payment.objects.in_suspense().aggregate(count=Count("id"), total=Sum("amount", default=ZERO))
    tiles = [
        (_("Payments in suspense"), link(None, wording.number(held["count"]), "?state=suspense")),
        (_("Amount in suspense"), wording.money(held["total"])),
    ]
    return list_page(
        request,
        listings.PaymentListing,
        filters.PaymentFilters(request.GET, payments),
        title=_("Payments"),
        lead=_("To take a payment, open the account."),
        tiles=tiles if held["count"] else [],
        buttons=[
            *offers(request, None, actions.TakeUnknownPayment),
            *_upload_offer(request, _("Load a bank file"), "payments"),
        ],
        **payment_tabs(request),
    )


@requires(Right.SEE_ACCOUNTS)
def payment_page(request: HttpRequest, pk: int) -> HttpResponse:
    payment = get_object_or_404(Payment.objects.select_related("account", "entry__posted_by"), pk=pk)
    facts = [(_("Payment number"), str(pk)), *facts_of(payment, "date", "method", "reference", "payer")]
    if not payment.account:
        facts += facts_of(payment, "account_given")
    if payment.batch:
        facts.append((_("Daily batch"), link(payment.batch)))
    facts.append(
        (
            _("Entered"),
            " · ".join(map(str, filter(None, [wording.moment(payment.entry.posted_at), payment.entry.posted_by]))),
        )
    )
    family = list(payment.family().select_related("account", "reversal"))
    story = [
        (
            link(each, each.pk),
            link(each.account) if each.account else "—",
            tag(*listings.payment_state(each)),
            wording.money(each.amount),
        )
        for each in family
    ]
    in_suspense = not payment.account and not payment.is_reversed
    receipt, hint = receipt_of(payment), in_suspense and own_deposit_hint(payment)
    offered = (
        actions.MovePayment,
        actions.DishonourPayment,
        actions.CancelPayment,
        actions.SendPaymentBack,
        actions.PostTwin,
    )
    return record_page(
        request,
        _("Payment of {amount}").format(amount=wording.money(payment.amount)),
        [
            Section(facts=facts),
            _suggestions(payment) if in_suspense else None,
            Section(_("Reversal"), facts=facts_of(payment.reversal, "kind", "date", "reason"))
            if payment.is_reversed
            else None,
            Section(
                _("Where the money went"),
                headers=[_("Payment"), _("Account"), _("State"), _("Amount")],
                rows=story,
                figures=1,
            )
            if len(family) > 1
            else None,
        ],
        [about_balance(payment.account, today())] if payment.account else [],
        state=listings.payment_state(payment)[0],
        back=back_to(payment.account) if payment.account else (_("Payments"), reverse("payments")),
        notes=[wording.say(hint)] if hint else [],
        buttons=[
            *([Offer(_("Receipt"), receipt.get_absolute_url(), True)] if receipt else []),
            *offers(request, payment, *offered),
        ],
    )


def _suggestions(payment: Payment) -> Section:
    found, move = suggestions(payment), actions.MovePayment.address(payment)
    balances = standings([each.account.pk for each in found], today())
    rows = [
        (
            link(account, f"{account} · {account.customers()[0]}"),
            ". ".join(map(wording.say, reasons)),
            link(None, _("Move it here"), f"{move}?{urlencode({'account': account.number})}"),
            wording.money(balances[account.pk].balance),
        )
        for account, reasons in found
    ]
    headers = [_("Account"), _("Why"), _("Actions"), _("Balance")]
    empty = _("No account looks likely. Ask the bank or the payer.")
    return Section(_("It might belong to"), headers=headers, rows=rows, figures=1, empty=empty)


@requires(Right.SEE_ACCOUNTS)
def batch_list(request: HttpRequest) -> HttpResponseBase:
    batches = filters.BatchFilters(request.GET, CashBatch.objects.select_related("clerk").order_by("-date", "-id"))
    lead = _("A clerk's first payment of the day opens a batch, which is counted and balanced before the deposit.")
    return list_page(
        request, listings.BatchListing, batches, title=_("Daily batches"), lead=lead, **payment_tabs(request)
    )


@requires(Right.SEE_ACCOUNTS)
def batch_page(request: HttpRequest, pk: int) -> HttpResponse:
    batch = get_object_or_404(CashBatch, pk=pk)
    entered = takings(batch)
    rows = [
        (
            link(each, each.pk),
            each.account or "—",
            *shown_fields(each, "method", "reference"),
            tag(*listings.payment_state(each)),
            wording.money(each.amount),
        )
        for each in batch.payments.select_related("account", "reversal").order_by("id")
    ]
    headers = [_("Payment"), _("Account"), _("Method"), _("Reference"), _("State"), _("Amount")]
    counted = ("balanced_at", "counted_cash", "counted_cheques", "difference", "reason") if batch.balanced_at else ()
    sums = [(_("Cash"), entered.cash), (_("Cheques"), entered.cheques), (_("Total"), sum(entered, ZERO))]
    return record_page(
        request,
        _("Daily batch {number}").format(number=pk),
        [Section(headers=headers, rows=rows, figures=1)],
        [Section(facts=facts_of(batch, "date", "clerk", *counted))],
        state=_("Balanced") if batch.balanced_at else _("Open"),
        tiles=[(label, wording.money(amount)) for label, amount in sums],
        back=(_("Daily batches"), reverse("cash_batches")),
        buttons=offers(request, batch, actions.BalanceBatch, lead=True),
        events=history_of([CashBatch.objects.filter(pk=pk)]),
    )


@requires(Right.MANAGE_MONEY)
def return_list(request: HttpRequest) -> HttpResponseBase:
    returns = filters.Dated(request.GET, BankReturn.objects.order_by("settled", "-date", "-id"))
    buttons = _upload_offer(request, _("Load returned debits"), "returns")
    return list_page(
        request, listings.ReturnListing, returns, title=_("Returns"), buttons=buttons, **payment_tabs(request)
    )


@requires(Right.MANAGE_MONEY)
def return_page(request: HttpRequest, pk: int) -> HttpResponse:
    returned = get_object_or_404(BankReturn, pk=pk)
    facts = facts_of(returned, "date", "code", "details", "reason")
    if returned.payment:
        facts.append((_("Payment"), link(returned.payment, returned.payment.pk)))
    match = actions.MatchReturn.address(returned)
    rows = [
        (
            link(each, wording.day(each.date)),
            each.account or "—",
            *shown_fields(each, "payer", "reference"),
            link(None, _("Reverse this one"), f"{match}?payment={each.pk}"),
        )
        for each in candidates(returned).select_related("account").order_by("-date")[:_CANDIDATES_SHOWN]
    ]
    headers = [_("Date received"), _("Account"), _("Payer"), _("Reference"), _("Actions")]
    alike = Section(_("Recent payments of this amount"), headers=headers, rows=rows, empty=_("Nothing is on record."))
    return record_page(
        request,
        _("Return of {amount}").format(amount=wording.money(returned.amount)),
        [Section(facts=facts), None if returned.settled else alike],
        back=(_("Returns"), reverse("bank_returns")),
        buttons=offers(request, returned, actions.DismissReturn),
        events=history_of([BankReturn.objects.filter(pk=pk)]),
    )


@requires(Right.SEE_ACCOUNTS)
def adjustment_list(request: HttpRequest) -> HttpResponseBase:
    rows = filters.AdjustmentFilters(
        request.GET, Adjustment.objects.select_related("account", "asked_by").order_by("-id")
    )
    return list_page(request, listings.AdjustmentListing, rows, title=_("Adjustments"), **payment_tabs(request))


@requires(Right.SEE_ACCOUNTS)
def adjustment_page(request: HttpRequest, pk: int) -> HttpResponse:
    adjustment = get_object_or_404(Adjustment, pk=pk)
    facts = facts_of(adjustment, "reason", "reference", "asked_date", "asked_by", "date", "decided_by", "decision")
    cause = wording.say(Phrase.from_json(adjustment.cause)) if adjustment.cause else ""
    return record_page(
        request,
        str(adjustment),
        [Section(text=cause, facts=[*adjustments.adjustment_facts(adjustment), *facts])],
        [about_balance(adjustment.account, today())],
        state=adjustment.get_state_display(),
        back=back_to(adjustment.account),
        buttons=offers(request, adjustment, adjustments.ApproveAdjustment, adjustments.DeclineAdjustment, lead=True),
    )
