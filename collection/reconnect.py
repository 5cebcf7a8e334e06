"""What it takes to have the gas back after an interruption, and the order once that is paid (9.5)."""

from datetime import date
from decimal import Decimal
from typing import NamedTuple

from django.db import transaction

from accounts.letters import Facts, Part, send_letter
from accounts.models import CreditEvent
from accounts.next_bill import leave_charge
from accounts.post import lock_accounts
from accounts.queries import Moment, standing_of
from accounts.signals import announce_balances
from billing.bill_accounts import bill_changes
from billing.models import Adjustment
from billing.payments.adjust import priced
from billing.payments.charges import take_back_charge
from collection.cases import Unpaid, paid_since_notice
from collection.decisions import record_decision
from collection.models import Decision, Interruption, Notice
from collection.notices import is_worth_pursuing
from contracts.deposits.balance import cash_held
from contracts.deposits.require import open_deposit
from contracts.models import DepositState
from contracts.seals import reconnection_fee
from core.models import WorkItem
from core.queries import business_calendar
from core.wording import say
from core.work import Concern, raise_work_items, resolve_work_items
from metering.field_orders import raise_order
from metering.models import FieldOrder, SealReason
from tariffs.lines import dollars
from tariffs.periods import ONE_DAY
from tariffs.phrases import Dollars, Phrase, Refusal
from tariffs.rounding import ZERO


class Price(NamedTuple):
    # Negative once more than the arrears has been paid.
    arrears: Decimal
    # Before taxes, and with them. None on a rate where the cost has yet to be estimated.
    fee: Decimal | None
    fee_with_taxes: Decimal | None
    deposit: Decimal

    @property
    def on_account(self) -> Decimal:
        """A deposit is paid apart, because it never settles a bill."""
        return max(self.arrears + (self.fee_with_taxes or ZERO), ZERO)


def price_of_reconnection(interruption: Interruption, on: date) -> Price:
    account, contract = interruption.account, interruption.notice.sequence.contract
    standing, deposit = standing_of(account.pk, on), open_deposit(account)
    fee = reconnection_fee(contract.terms_on(on).rate, on) or interruption.reconnection_cost
    taxed = (
        None if fee is None else priced(account.pk, Adjustment.Kind.CHARGE, fee, code="reconnection", tax_date=on).total
    )
    unpaid_deposit = deposit.amount - cash_held(deposit) if deposit and deposit.state == DepositState.REQUIRED else ZERO
    return Price(standing.balance - standing.not_yet_due, fee, taxed, unpaid_deposit)


def what_to_pay(price: Price) -> list[Part]:
    fee = Phrase("Our actual cost. Call us for it.") if price.fee_with_taxes is None else Dollars(price.fee_with_taxes)
    facts = [(Phrase("Overdue"), Dollars(price.arrears)), (Phrase("Reconnection charge, with taxes"), fee)]
    return [
        Phrase(
            "We will reconnect you once you have paid these, any bill that falls due meanwhile, and any deposit that "
            "we require (article 9.5)."
        ),
        Facts([*facts, *([(Phrase("Total"), Dollars(price.on_account))] if price.fee is not None else [])]),
    ]


def reconnect_if_paid(interruption: Interruption, on: date) -> None:
    """The caller holds the account's lock."""
    contract = interruption.notice.sequence.contract
    if not interruption.awaits_reconnection or (contract.end_date or date.max) <= on:
        resolve_work_items(WorkItem.Kind.RECONNECTION, [interruption.pk])
        return
    if interruption.reconnection_id:
        # An order that staff cancelled is raised again by them, not by the next payment.
        _ask_staff(interruption, Phrase("The order to reconnect was cancelled, and the gas is still off."), on)
        return
    price = price_of_reconnection(interruption, on)
    if price.fee is not None and not price.on_account and not price.deposit:
        order_reconnection(interruption, Phrase("All that article 9.5 asks for is paid."), fee=price.fee, on=on)
    elif price.arrears <= 0:
        message = Phrase("The arrears are paid and the gas is still off. Tell the customer what is left to do.")
        _ask_staff(interruption, message, on)


@transaction.atomic
def set_reconnection_cost(interruption: Interruption, *, cost: Decimal, on: date) -> None:
    lock_accounts([interruption.account_id])
    Interruption.objects.filter(pk=interruption.pk).update(reconnection_cost=cost)
    announce_balances([interruption.account_id], on=on)


@transaction.atomic
def order_reconnection(
    interruption: Interruption,
    reason: Phrase,
    *,
    fee: Decimal | None = None,
    urgent: bool = False,
    on: date,
    by_id: int | None = None,
) -> FieldOrder:
    account = interruption.account
    lock_accounts([account.pk])
    interruption.refresh_from_db()
    if not interruption.awaits_reconnection:
        raise Refusal(Phrase("The gas is on, or its reconnection is already ordered."))
    due_date = on if urgent else business_calendar().add_business_days(on, 1)
    order = raise_order(FieldOrder.Kind.TURN_ON, interruption.order.metering_point, account, due_date=due_date, on=on)
    interruption.reconnection = order
    interruption.save(update_fields=["reconnection"])
    record_decision(interruption, Decision.Step.RECONNECTION, on, by_id, reason=reason)
    resolve_work_items(WorkItem.Kind.RECONNECTION, [interruption.pk], by_id=by_id)
    if urgent:
        message = Phrase("Urgent: the gas is off and should not be. Have it turned on today. {reason}", reason=reason)
        raise_work_items([Concern(WorkItem.Kind.WRONGLY_OFF, message, order.pk, account.pk)], on=on)
    text = Phrase(
        "We have ordered your gas to be turned on by {date}. Someone must be there to let us in.", date=due_date
    )
    send_letter(
        account, key=f"reconnection:{order.pk}", title=Phrase("Your reconnection"), parts=[text], on=on, by_id=by_id
    )
    if fee:
        line = {"code": "reconnection", "article": "23.1.1.3", "working": dollars(fee)}
        leave_charge(key=_fee_key(interruption), account_id=account.pk, amount=fee, on=on, at_once=True, **line)
        bill_changes([account.pk], on=on)
    return order


def undo_interruptions(account_id: int, *, since: date, on: date, all_from: date = date.max) -> None:
    """One that rested on a false debt costs the customer nothing, and leaves no mark on their record."""
    carried_out = Interruption.objects.filter(
        account_id=account_id, shutoff__reason=SealReason.NON_PAYMENT, shutoff__start_date__gte=min(since, all_from)
    )
    for interruption in carried_out.select_related("notice", "shutoff"):
        notice, shutoff = interruption.notice, interruption.shutoff
        assert shutoff
        eve = shutoff.start_date - ONE_DAY
        paid = Notice.objects.annotate(paid=paid_since_notice(eve)).get(pk=notice.pk).paid or ZERO
        unpaid = min(notice.amount - paid, Unpaid().at(Moment(account_id, notice.date - ONE_DAY, eve)))
        if is_worth_pursuing(unpaid) and not notice.withdrawn_date and shutoff.start_date < all_from:
            continue
        reason = Phrase("The debt for which the gas was cut off turned out not to be owed.")
        shutoff.reason = SealReason.IN_ERROR
        shutoff.save(update_fields=["reason"])
        record_decision(interruption, Decision.Step.IN_ERROR, on, None, reason=reason)
        marks = CreditEvent.objects.filter(
            account_id=account_id, kind=CreditEvent.Kind.INTERRUPTION, date=shutoff.start_date
        )
        marks.update(withdrawn_reason=f"#{interruption.pk}: {say(reason)}")
        take_back_charge(_fee_key(interruption), None, reason, on=on)
        if interruption.awaits_reconnection and (notice.sequence.contract.end_date or date.max) > on:
            order_reconnection(interruption, reason, urgent=True, on=on)


def _ask_staff(interruption: Interruption, message: Phrase, on: date) -> None:
    raise_work_items([Concern(WorkItem.Kind.RECONNECTION, message, interruption.pk, interruption.account_id)], on=on)


def _fee_key(interruption: Interruption) -> str:
    return f"reconnection-after:{interruption.pk}"
