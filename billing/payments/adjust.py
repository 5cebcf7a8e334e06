"""Credits, charges, refunds and write-offs, and the second person that the larger ones need."""

from datetime import date, timedelta
from decimal import Decimal

from django.conf import settings
from django.db import transaction

from accounts.access import Right, rights_of
from accounts.charges import CHARGE_KINDS
from accounts.exemptions import Exemptions
from accounts.letters import Facts, Part, send_letter
from accounts.models import Account, Book, Entry, PendingCharge, User
from accounts.next_bill import leave_message
from accounts.post import Movement, NewDue, NewEntry, lock_accounts, post_entries
from accounts.queries import standing_of
from accounts.signals import announce_balances
from billing.models import Adjustment
from core.models import WorkItem
from core.queries import current_tariff
from core.work import Concern, raise_work_items, resolve_work_items
from tariffs.lines import Line
from tariffs.phrases import Dollars, Phrase, Refusal
from tariffs.rounding import ZERO
from tariffs.taxes import add_taxes

Kind, State = Adjustment.Kind, Adjustment.State

ADJUSTABLE = (
    *("gas_adjustment", "other_adjustment", "late_charge", "notice_fee", "dishonoured_payment"),
    *("new_account", "reconnection", "meter_verification"),
)
# One person's adjustments to an account add up over this time, so a large one cannot be passed as several small ones.
_ADD_UP_OVER = timedelta(days=30)
_OTHER_SIDE: dict[str, Book] = {Kind.REFUND: Book.CASH, Kind.WRITE_OFF: Book.BAD_DEBTS, Kind.RECOVERY: Book.BAD_DEBTS}


def priced(account_id: int, kind: str, amount: Decimal, *, code: str = "", tax_date: date) -> Adjustment:
    """Not saved. The amount is positive, and before tax."""
    signed = -amount if kind in (Kind.CREDIT, Kind.WRITE_OFF) else amount
    adjustment = Adjustment(account_id=account_id, kind=kind, code=code, amount=signed, gst=ZERO, qst=ZERO)
    if code:
        rates = Exemptions([account_id]).on(account_id, tax_date).applied_to(current_tariff().tax_rates_on(tax_date))
        totals = add_taxes([Line(code, signed, "", taxable=CHARGE_KINDS[code].taxable)], rates)
        adjustment.gst, adjustment.qst = totals.gst, totals.qst
    return adjustment


def obstacle_to(kind: str, account: Account, amount: Decimal, on: date) -> Refusal | None:
    standing = standing_of(account.pk, on)
    if kind == Kind.REFUND and amount > (credit := refundable(account, on)):
        if not credit:
            return Refusal(Phrase("This account has no credit to refund."))
        return Refusal(Phrase("The credit is only {amount}.", amount=Dollars(credit)), field="amount")
    if kind == Kind.WRITE_OFF:
        if account.contracts.not_ended(on).exists():
            return Refusal(Phrase("Only an account whose service has ended can be written off."))
        if standing.deposit:
            return Refusal(Phrase("Apply the deposit first."), article="8.6.1.2")
        if amount > standing.overdue:
            return Refusal(Phrase("Only {amount} is overdue.", amount=Dollars(standing.overdue)), field="amount")
    return None


def refundable(account: Account, on: date) -> Decimal:
    """A plan's instalments paid ahead of use come back when it is settled, and what it has put off is owed."""
    standing = standing_of(account.pk, on)
    return max(-max(standing.balance, standing.payable), ZERO)


@transaction.atomic
def ask_for_adjustment(adjustment: Adjustment, *, user: User, on: date) -> Adjustment:
    """Posts it, unless it needs a second person."""
    lock_accounts([adjustment.account_id])
    _check(adjustment, on)
    adjustment.asked_by, adjustment.asked_date = user, on
    if not _needs_approval(adjustment, user, on):
        return post_adjustment(adjustment, on=on, by_id=user.pk)
    adjustment.save()
    message = Phrase("{user} asks to change the balance by {amount}.", user=str(user), amount=Dollars(adjustment.total))
    raise_work_items([Concern(WorkItem.Kind.APPROVAL, message, adjustment.pk, adjustment.account_id)], on=on)
    return adjustment


@transaction.atomic
def decide_adjustment(
    adjustment: Adjustment, *, approve: bool, remark: str, reference: str = "", user: User, on: date
) -> None:
    lock_accounts([adjustment.account_id])
    adjustment.refresh_from_db()
    if adjustment.state != State.WAITING:
        raise Refusal(Phrase("This has already been decided."))
    if approve and adjustment.asked_by == user:
        raise Refusal(Phrase("You asked for this, so someone else must approve it."))
    adjustment.decided_by, adjustment.decision = user, remark
    if approve:
        _check(adjustment, on)
        adjustment.reference = reference or adjustment.reference
        post_adjustment(adjustment, on=on, by_id=user.pk)
    else:
        adjustment.state, adjustment.date = State.DECLINED, on
        adjustment.save()
    resolve_work_items(WorkItem.Kind.APPROVAL, [adjustment.pk], by_id=user.pk, resolution=remark)


def movements_of(adjustment: Adjustment) -> list[Movement]:
    book = _OTHER_SIDE.get(adjustment.kind) or CHARGE_KINDS[adjustment.code].book
    return [
        Movement(Book.RECEIVABLE, adjustment.total, adjustment.account_id),
        Movement(book, -adjustment.amount, adjustment.account_id if book == Book.BAD_DEBTS else None),
        Movement(Book.GST, -adjustment.gst),
        Movement(Book.QST, -adjustment.qst),
    ]


def post_adjustment(
    adjustment: Adjustment, *, on: date, by_id: int | None = None, was_due: date | None = None, announce: bool = True
) -> Adjustment:
    """The caller holds the account's lock. A credit with `was_due` says that the charge should never have been due."""
    if adjustment.kind == Kind.REFUND and not adjustment.reference:
        raise Refusal(Phrase("Enter the cheque's number."), field="reference")
    account_id, total = adjustment.account_id, adjustment.total
    dues = [NewDue(account_id, was_due, total)] if was_due or adjustment.kind == Kind.CHARGE else []
    entry = NewEntry(Entry.Kind.ADJUSTMENT, on, adjustment.reference, movements_of(adjustment), dues)
    (adjustment.entry_id,) = post_entries([entry], by_id=by_id)
    adjustment.state, adjustment.date = State.POSTED, on
    adjustment.asked_date = adjustment.asked_date or on
    adjustment.save()
    leave_message(key=f"adjustment:{adjustment.pk}", account_id=account_id, message=_message(adjustment), on=on)
    if adjustment.kind == Kind.WRITE_OFF:
        # Billing these would only bring the debt back to life.
        PendingCharge.objects.filter(account_id=account_id, code="late_charge", bill_number="").delete()
    if adjustment.kind == Kind.REFUND:
        facts = [(Phrase("Refund"), Dollars(total)), (Phrase("Cheque number"), adjustment.reference)]
        parts: list[Part] = [Phrase("We are refunding the credit on your account by cheque."), Facts(facts)]
        key, title = f"refund:{adjustment.pk}", Phrase("Your refund")
        send_letter(adjustment.account, key=key, title=title, parts=parts, on=on, by_id=by_id)
    if announce:
        announce_balances([account_id], on=on)
    return adjustment


def _check(adjustment: Adjustment, on: date) -> None:
    if obstacle := obstacle_to(adjustment.kind, adjustment.account, abs(adjustment.total), on):
        raise obstacle


def _needs_approval(adjustment: Adjustment, user: User, on: date) -> bool:
    if adjustment.kind in _OTHER_SIDE and Right.MANAGE_MONEY not in rights_of(user):
        return True
    alone = adjustment.account.adjustments.filter(
        asked_by=user, decided_by=None, state=State.POSTED, date__gt=on - _ADD_UP_OVER
    )
    return bool(sum(abs(each.total) for each in (adjustment, *alone)) > settings.GASBOOK_CHOICES.second_person_over)


def _message(adjustment: Adjustment) -> Phrase:
    """The staff's own reason stays off the bill."""
    amount = Dollars(abs(adjustment.total))
    if adjustment.cause:
        return Phrase("Adjustment of {amount}. {cause}", amount=amount, cause=Phrase.from_json(adjustment.cause))
    return {
        Kind.CREDIT: Phrase("Adjustment: we credited you {amount}.", amount=amount),
        Kind.CHARGE: Phrase("Adjustment: we charged you {amount}, with any taxes.", amount=amount),
        Kind.REFUND: Phrase("Adjustment: we refunded you {amount}.", amount=amount),
        Kind.WRITE_OFF: Phrase("Adjustment: {amount} was written off.", amount=amount),
    }[Kind(adjustment.kind)]
