"""Making, approving and following payment agreements (9.1, 6.1.3)."""

from collections.abc import Iterator
from datetime import date, timedelta
from decimal import Decimal
from typing import NamedTuple

from django.conf import settings
from django.db import transaction
from django.db.models import F, Max, Sum

from accounts.access import Right, rights_of
from accounts.letters import Facts, Part, Table, send_letter
from accounts.models import DEFERRED, Account, Instalment, User
from accounts.post import latest_entry_id, lock_accounts
from accounts.queries import Moment
from accounts.signals import announce_balances
from billing.debits.mandates import mandate_in_force
from collection.cases import Case, Unpaid, last_day_owed, shortfall
from collection.models import Agreement
from core.models import WorkItem
from core.queries import current_tariff
from core.work import Concern, raise_work_items, resolve_work_items
from tariffs.agreements import schedule
from tariffs.late_charge import yearly_percent
from tariffs.periods import ONE_DAY, months_after
from tariffs.phrases import Dollars, Phrase, Refusal, check_date_within
from tariffs.rounding import ZERO, to_hundredths

State = Agreement.State
_LONGEST_MONTHS = 60
_CORRECTION_IS_RECENT = timedelta(days=120)


class Terms(NamedTuple):
    # Whether it also spreads what is billed and not yet due.
    everything: bool
    down_payment: Decimal
    frequency: str
    instalments: int
    first_date: date


def to_spread(account: Account, on: date, *, everything: bool) -> tuple[Decimal, date]:
    """The amount, and the last due date that it takes in."""
    through = on - ONE_DAY
    if everything:
        dated = account.dues.filter(due_date__lt=DEFERRED).aggregate(last=Max("due_date"))
        through = max(through, dated["last"] or through)
    return Unpaid().at(Moment(account.pk, through, on)), through


def draw_up(account: Account, terms: Terms, on: date) -> Agreement:
    """Not saved."""
    amount, through = to_spread(account, on, everything=terms.everything)
    if not amount:
        raise Refusal(Phrase("There is nothing to spread."), field="everything")
    if terms.down_payment >= amount:
        raise Refusal(Phrase("The down payment must be under {amount}.", amount=Dollars(amount)), field="down_payment")
    check_date_within(terms.first_date, first=on, last=months_after(on, 2), field="first_date")
    parts = schedule(
        amount,
        down_payment=terms.down_payment,
        on=on,
        frequency=terms.frequency,
        count=terms.instalments,
        first_date=terms.first_date,
    )
    if parts[-1][0] > months_after(on, _LONGEST_MONTHS):
        raise Refusal(
            Phrase("An agreement can run for {months} months at most.", months=_LONGEST_MONTHS), field="instalments"
        )
    return Agreement(
        account=account,
        start_date=on,
        amount=amount,
        covers_through=through,
        from_correction=min(amount, _from_corrections(account, through, on)),
        frequency=terms.frequency,
        schedule=[(str(day), str(part)) for day, part in parts],
        last_entry_id=latest_entry_id(),
    )


def beyond_a_reps_limits(agreement: Agreement) -> Iterator[Phrase]:
    choices, on = settings.GASBOOK_CHOICES, agreement.start_date
    months = choices.rep_agreement_months * (2 if agreement.from_correction else 1)
    if agreement.instalments[-1][0] > months_after(on, months):
        yield Phrase("It runs for over {months} months.", months=months)
    least = to_hundredths((agreement.amount - agreement.from_correction) * choices.rep_down_payment_percent / 100)
    if agreement.amount - agreement.due_after(on) < least:
        yield Phrase("The down payment is under {amount}.", amount=Dollars(least))
    failed = agreement.account.agreements.filter(
        state__in=[State.BROKEN, State.REPLACED], end_date__gt=months_after(on, -12)
    )
    if failed.count() + agreement.account.agreements.filter(state=State.KEPT).count() > 1:
        yield Phrase("Two agreements were already broken or renegotiated within a year.")


@transaction.atomic
def make_agreement(account: Account, terms: Terms, *, user: User, on: date) -> Agreement:
    """It takes the place of any other. A customer's own proposal always waits for staff."""
    lock_accounts([account.pk])
    agreement, rights = draw_up(account, terms, on), rights_of(user)
    agreement.made_by, agreement.state = user, State.PROPOSED
    for waiting in account.agreements.filter(state=State.PROPOSED):
        _end(waiting, State.DECLINED, on)
    if may_approve(agreement, rights):
        _put_in_force(agreement, on, user.pk)
    else:
        agreement.save()
        message = Phrase(
            "Decide on an agreement for {amount}. Collections wait meanwhile.", amount=Dollars(agreement.amount)
        )
        raise_work_items([Concern(WorkItem.Kind.AGREEMENT, message, agreement.pk, account.pk)], on=on)
    announce_balances([account.pk], on=on)
    return agreement


def may_approve(agreement: Agreement, rights: frozenset[Right]) -> bool:
    return Right.MANAGE_COLLECTIONS in rights or (
        Right.SERVE_CUSTOMERS in rights and not any(beyond_a_reps_limits(agreement))
    )


@transaction.atomic
def decide_agreement(agreement: Agreement, *, approve: bool, remark: str, user: User, on: date) -> None:
    lock_accounts([agreement.account_id])
    agreement.refresh_from_db()
    if agreement.state != State.PROPOSED:
        raise Refusal(Phrase("This has already been decided."))
    if not may_approve(agreement, rights_of(user)):
        raise Refusal(Phrase("These terms are beyond a rep's limits, so an admin must decide."))
    agreement.decided_by, agreement.remark = user, remark
    if not approve:
        _end(agreement, State.DECLINED, on)
        parts: list[Part] = [
            Phrase("We cannot accept the payment agreement proposed on {date}.", date=agreement.start_date),
            Phrase("{text}", text=remark),
            Phrase("You may call us at any time to propose another (article 9.1)."),
        ]
        key, title = f"agreement-declined:{agreement.pk}", Phrase("Your proposed payment agreement")
        send_letter(agreement.account, key=key, title=title, parts=parts, on=on, by_id=user.pk)
    elif shortfall(agreement, on + ONE_DAY, Unpaid()):
        raise Refusal(Phrase("Its first dates have passed, so it would be broken at once. Make a new agreement."))
    else:
        _put_in_force(agreement, on, user.pk)


def complete_if_paid(case: Case) -> None:
    agreement, on = case.agreement, case.on
    if not agreement or agreement.awaits_changeover:
        return
    # Paying a new bill early settles the old debt first, so only a clear account shows that it was paid off ahead.
    is_over = not agreement.due_after(last_day_owed(on)) and not shortfall(agreement, on, case.unpaid)
    if is_over or case.standing.payable <= 0:
        _end(agreement, State.COMPLETED, on)
        case.agreement = None


def missed_by(case: Case) -> Decimal:
    return (
        max(shortfall(case.agreement, case.on, case.unpaid) - case.debit_with_bank - case.disputed, ZERO)
        if case.agreement
        else ZERO
    )


def break_if_missed(case: Case, *, live: bool) -> None:
    if case.agreement and (missed := missed_by(case)):
        agreement, case.agreement = case.agreement, None
        _end(agreement, State.BROKEN, case.on)
        parts: list[Part] = [
            Phrase(
                "Your payments are {amount} short of your payment agreement, so it has ended. All that is overdue is "
                "payable now (article 9.2).",
                amount=Dollars(missed),
            ),
            Phrase("You may call us at any time to propose another (article 9.1)."),
        ]
        key, title = f"agreement-broken:{agreement.pk}:{case.on}", Phrase("Your payment agreement has ended")
        send_letter(agreement.account, key=key, title=title, parts=parts, on=case.on, send=live)


def restore_agreement(account_id: int, *, since: date, on: date) -> date | None:
    """Puts back one that was marked broken over a false debt, and returns the day of that."""
    ever_in_force = Agreement.objects.filter(account_id=account_id).exclude(state__in=[State.DECLINED, State.PROPOSED])
    agreement = ever_in_force.order_by("id").last()
    broken_on = agreement.end_date if agreement and agreement.state == State.BROKEN else None
    if not agreement or not broken_on or broken_on < since or shortfall(agreement, broken_on, Unpaid()):
        return None
    agreement.state, agreement.end_date = State.KEPT, None
    _save_with_instalments(agreement)
    text = Phrase("Your payment agreement was ended over an amount that you did not owe, so it is restored.")
    key, title = f"agreement-restored:{agreement.pk}:{broken_on}", Phrase("Your payment agreement")
    send_letter(agreement.account, key=key, title=title, parts=[text], on=on)
    return broken_on


def _from_corrections(account: Account, through: date, on: date) -> Decimal:
    """What recent corrected bills added. Breaking an agreement forfeits that."""
    broken = account.agreements.filter(state=State.BROKEN).aggregate(last=Max("start_date"))["last"] or date.min
    corrected = account.bills.filter(
        replaces__isnull=False, bill_date__gt=max(on - _CORRECTION_IS_RECENT, broken), due_date__lte=through
    )
    added = corrected.aggregate(added=Sum(F("total") - F("replaces__total")))["added"] or ZERO
    kept = account.agreements.filter(state=State.KEPT).first()
    return max(added, min(kept.from_correction, kept.due_after(last_day_owed(on))) if kept else ZERO, ZERO)


def _end(agreement: Agreement, state: Agreement.State, on: date) -> None:
    if agreement.state == State.KEPT:
        Instalment.objects.filter(account_id=agreement.account_id).delete()
    resolve_work_items(WorkItem.Kind.AGREEMENT, [agreement.pk], by_id=agreement.decided_by_id)
    agreement.state, agreement.end_date = state, on
    agreement.save()


def _save_with_instalments(agreement: Agreement) -> None:
    agreement.save()
    rows = [
        Instalment(account_id=agreement.account_id, due_date=day, amount=part) for day, part in agreement.instalments
    ]
    Instalment.objects.bulk_create(rows)


def _put_in_force(agreement: Agreement, on: date, by_id: int) -> None:
    account = agreement.account
    for earlier in account.agreements.filter(state=State.KEPT):
        _end(earlier, State.REPLACED, on)
    agreement.state = State.KEPT
    _save_with_instalments(agreement)
    resolve_work_items(WorkItem.Kind.AGREEMENT, [agreement.pk], by_id=by_id)
    monthly = current_tariff().version_on(on).fees["late_charge_percent"].value
    parts: list[Part] = [
        Phrase("We confirm your payment agreement (article 9.1). Please pay each instalment by its date."),
        Facts([(Phrase("Amount spread"), Dollars(agreement.amount))]),
        Table([Phrase("Due date"), Phrase("Amount")], [(day, Dollars(part)) for day, part in agreement.instalments]),
        Phrase(
            "Your other bills must be paid in full as they fall due. While you keep to this, we send no notice and do "
            "not interrupt your service. The agreement ends if a payment is more than {days} days late.",
            days=settings.GASBOOK_CHOICES.agreement_grace_days,
        ),
    ]
    if free := agreement.from_correction:
        parts.append(
            Phrase(
                "{amount} comes from a corrected bill, and bears no late payment charge meanwhile (article 6.1.3).",
                amount=Dollars(free),
            )
        )
    if agreement.amount > free:
        text = Phrase(
            "Other overdue amounts bear the late payment charge of {monthly}% a month, which is {yearly}% a "
            "year (article 9.3).",
            monthly=monthly,
            yearly=yearly_percent(monthly),
        )
        parts.append(text)
    if mandate_in_force(account):
        parts.append(
            Phrase("Your debit is taken only on your bills' due dates. Please pay earlier instalments yourself.")
        )
    send_letter(
        account,
        key=f"agreement:{agreement.pk}",
        title=Phrase("Your payment agreement"),
        parts=parts,
        on=on,
        by_id=by_id,
    )
