"""The initial and final notices (9.4.1): when each is due, what it says, its proof, and withdrawing it."""

from collections.abc import Sequence
from datetime import date, timedelta
from decimal import Decimal
from typing import NamedTuple

from django.conf import settings
from django.db import transaction

from accounts.letters import Facts, Part, recipients, send_letter, write_letter
from accounts.models import Account, PendingCharge
from accounts.post import latest_entry_id, lock_accounts
from accounts.queries import Moment
from accounts.signals import announce_balances
from billing.payments.charges import take_back_charge
from collection.cases import Case, MonthlyBill, Unpaid, case_of
from collection.models import Contact, Notice, NoticeSequence
from core.bulk import reserve_ids
from core.models import Delivery, DeliveryState, Letter
from core.queries import current_tariff
from tariffs.calendars import Calendar
from tariffs.late_charge import yearly_percent
from tariffs.lines import dollars
from tariffs.periods import ONE_DAY
from tariffs.phrases import Dollars, Phrase, Refusal, check_date_within
from tariffs.rounding import ZERO

Kind = Notice.Kind
_TITLES: dict[str, Phrase] = {
    Kind.INITIAL: Phrase("Notice of overdue account"),
    Kind.FINAL: Phrase("Final notice before interruption"),
}
_NEVER_SENT = Phrase("A replay wrote this notice, so it was never sent. The next live close withdraws it.")


class DueNotice(NamedTuple):
    kind: Notice.Kind
    amount: Decimal
    basis_date: date
    reminder: MonthlyBill | None = None


def last_reminder(case: Case) -> MonthlyBill | None:
    """The latest bill whose due date has passed, if it has not had its turn."""
    return next((bill for bill in reversed(case.bills) if case.watch.noticed_through < bill.due_date < case.on), None)


def due_notice(case: Case, calendar: Calendar) -> DueNotice | None:
    if case.is_paused or case.interruption or not case.in_service or not calendar.is_business_day(case.on):
        return None
    if not case.sequence:
        bill = last_reminder(case)
        if bill and bill.reminded and is_worth_pursuing(case.left_of(bill.reminded, bill.bill_date) - _set_aside(case)):
            return DueNotice(Kind.INITIAL, case.standing.overdue - case.disputed, bill.bill_date - ONE_DAY, bill)
    elif not case.final and case.notices[-1].pay_by < case.on:
        return _final(case)
    return None


def is_worth_pursuing(amount: Decimal) -> bool:
    return bool(amount >= settings.GASBOOK_CHOICES.least_to_pursue)


def send_notices(
    coming: Sequence[tuple[Case, DueNotice]], *, on: date, live: bool = True, by_id: int | None = None
) -> list[Notice]:
    if not coming:
        return []
    opened = []
    for case, due in coming:
        if due.reminder and case.contract:
            case.sequence = NoticeSequence(
                account_id=case.account_id, contract=case.contract, reminder_id=due.reminder.id, start_date=on
            )
            opened.append(case.sequence)
    NoticeSequence.objects.bulk_create(opened)
    fees, pay_by = (
        current_tariff().version_on(on).fees,
        on + timedelta(days=settings.GASBOOK_CHOICES.days_to_pay_a_notice),
    )
    fee, to = fees["notice"].value, recipients([case.account_id for case, _ in coming])
    notices, letters, last_entry_id = [], [], latest_entry_id()
    for id_, (case, due) in zip(reserve_ids(Notice, len(coming)), coming, strict=True):
        assert case.sequence
        demand = {"kind": due.kind, "amount": due.amount, "basis_date": due.basis_date, "last_entry_id": last_entry_id}
        notice = Notice(
            pk=id_,
            sequence=case.sequence,
            account_id=case.account_id,
            date=on,
            pay_by=pay_by,
            replayed=not live,
            **demand,
        )
        parts = _wording(notice, case, fee, fees["late_charge_percent"].value, to[case.account_id].company.phone)
        notice.letter = write_letter(
            to[case.account_id], key=f"notice:{id_}", title=_TITLES[due.kind], parts=parts, on=on, by_id=by_id
        )
        letters.append(notice.letter)
        notices.append(notice)
        case.notices.append(notice)
        case.paid_since_notice = ZERO
    Letter.objects.bulk_create(letters)
    Notice.objects.bulk_create(notices)
    line = {"code": "notice_fee", "amount": fee, "article": "23.1.1.7", "working": dollars(fee), "date": on}
    PendingCharge.objects.bulk_create(
        PendingCharge(key=each.key, account_id=each.account_id, **line) for each in letters
    )
    # Always on paper, under separate cover (9.4.1).
    paper = {"state": DeliveryState.TO_PRINT, "send_date": on}
    Delivery.objects.bulk_create(Delivery(letter=each, account_id=each.account_id, **paper) for each in letters if live)
    return notices


def obstacle_to_sending_again(case: Case) -> Refusal | None:
    if not case.final or case.final.pay_by >= case.on:
        return Refusal(Phrase("A final notice can be sent again only once its time to pay is over."), article="9.4.1")
    if any(notice.replayed for notice in case.notices):
        return Refusal(_NEVER_SENT, article="9.4.1")
    if case.is_paused or case.interruption or not case.in_service or not _final(case):
        return Refusal(Phrase("Collections are paused on this account, or have gone past the notices."))
    return None


@transaction.atomic
def send_final_notice_again(account: Account, *, on: date, by_id: int) -> Notice:
    """It starts afresh: its own time to pay, its own proof, and its own winter contact."""
    lock_accounts([account.pk])
    case = case_of(account.pk, on)
    if obstacle := obstacle_to_sending_again(case):
        raise obstacle
    due = _final(case)
    assert due
    return send_notices([(case, due)], on=on, by_id=by_id)[0]


@transaction.atomic
def record_proof(notice: Notice, *, delivered: bool, proof_date: date, proof: str, on: date) -> bool:
    """False if it was already on record."""
    lock_accounts([notice.account_id])
    notice.refresh_from_db()
    if notice.replayed:
        raise Refusal(_NEVER_SENT, article="9.4.1")
    check_date_within(proof_date, first=notice.date, last=on, field="proof_date")
    name = "delivered_date" if delivered else "sent_date"
    if (stored := getattr(notice, name)) == proof_date:
        return False
    if stored:
        raise Refusal(Phrase("This notice already has such a proof, dated {date}.", date=stored), field="proof_date")
    setattr(notice, name, proof_date)
    notice.proof = " · ".join(dict.fromkeys(filter(None, [notice.proof, proof])))[:300]
    notice.save(update_fields=[name, "proof"])
    return True


@transaction.atomic
def withdraw_proof(notice: Notice, *, on: date) -> None:
    """An order that rested on it is cancelled."""
    lock_accounts([notice.account_id])
    Notice.objects.filter(pk=notice.pk).update(sent_date=None, delivered_date=None, proof="")
    announce_balances([notice.account_id], on=on)


def record_contact(notice: Notice, *, contact_date: date, outcome: str, details: str, on: date, by_id: int) -> Contact:
    check_date_within(contact_date, first=notice.date, last=on, field="contact_date")
    return notice.contacts.create(date=contact_date, outcome=outcome, details=details, made_by_id=by_id)


def undo_notices(account_id: int, *, since: date, on: date, all_from: date = date.max) -> None:
    """Withdraws each that the true debt would not have called for, with those that rested on it."""
    fallen = set()
    for notice in Notice.objects.filter(account_id=account_id, date__gte=min(since, all_from), withdrawn_date=None):
        unpaid = Unpaid().at(Moment(account_id, notice.basis_date, notice.date))
        if notice.sequence_id in fallen or notice.date >= all_from or not is_worth_pursuing(unpaid):
            fallen.add(notice.sequence_id)
            _withdraw(notice, on)


def withdraw_unsent(case: Case) -> None:
    """One that never left would only frighten the customer, and earns no fee."""
    for notice in reversed(case.unsent):
        _withdraw(notice, case.on)
        case.notices.remove(notice)
        if notice.kind == Kind.INITIAL:
            case.sequence, case.notices = None, []
    case.unsent = []


def end_sequence(sequence: NoticeSequence, ending: NoticeSequence.Ending, on: date) -> None:
    NoticeSequence.objects.filter(pk=sequence.pk, end_date=None).update(end_date=on, ending=ending)
    # A notice that has not left yet would only frighten someone who has paid.
    Delivery.objects.filter(letter__in=sequence.notices.values("letter"), sent_at=None).delete()


def _set_aside(case: Case) -> Decimal:
    return case.disputed + case.debit_with_bank


def _final(case: Case) -> DueNotice | None:
    if not is_worth_pursuing(case.left_of_notice() - _set_aside(case)):
        return None
    return DueNotice(Kind.FINAL, case.standing.overdue - case.disputed, case.notices[-1].date - ONE_DAY)


def _withdraw(notice: Notice, on: date) -> None:
    notice.withdrawn_date = on
    notice.save(update_fields=["withdrawn_date"])
    cause = Phrase("It takes back the charge for the notice of {date}, which is withdrawn.", date=notice.date)
    take_back_charge(f"notice:{notice.pk}", None, cause, on=on)
    if notice.kind == Kind.INITIAL:
        end_sequence(notice.sequence, NoticeSequence.Ending.WITHDRAWN, on)
    mailings = Delivery.objects.filter(letter=notice.letter_id)
    mailings.filter(sent_at=None).delete()
    if mailings.exists():
        text = Phrase(
            "Please disregard our notice of {date}. It should not have been sent, and you will not be charged for it.",
            date=notice.date,
        )
        send_letter(
            notice.account,
            key=f"notice-withdrawn:{notice.pk}",
            title=Phrase("We withdraw our notice"),
            parts=[text],
            on=on,
        )


def _wording(notice: Notice, case: Case, fee: Decimal, monthly_percent: Decimal, phone: str) -> list[Part]:
    assert case.contract
    if notice.kind == Kind.INITIAL:
        opening = Phrase(
            "Despite the reminder on your last bill, your account is still overdue. Failing payment, your natural "
            "gas service may be interrupted (article 9.4.1)."
        )
    elif case.is_domestic:
        opening = Phrase(
            "Despite our reminder and our notice, your account is still overdue. Unless you pay by the date below, "
            "the natural gas service to your home may be interrupted (articles 9.4.1 and 9.4.2)."
        )
    else:
        opening = Phrase(
            "Despite our reminder and our notice, your account is still overdue. Unless you pay by the date below, "
            "the natural gas service to these premises may be interrupted (articles 9.4.1 and 9.4.2)."
        )
    facts = [
        (Phrase("Amount to pay"), Dollars(notice.amount)),
        (Phrase("To be paid by"), notice.pay_by),
        (Phrase("Service address"), str(case.contract.metering_point)),
        (Phrase("Notice number"), notice.pk),
    ]
    parts: list[Part] = [
        opening,
        Facts(facts),
        Phrase(
            "If you cannot pay it all, call us at {phone} to propose a payment agreement (article 9.1).", phone=phone
        ),
    ]
    if notice.kind == Kind.FINAL and case.heats_a_home:
        parts.append(
            Phrase(
                "From 1 December to 1 March, we will contact you to propose an agreement before any interruption. "
                "We never interrupt the service of a customer who keeps to an agreement."
            )
        )
    terms = Phrase(
        "This notice costs {fee} plus taxes, on your next bill (article 23.1.1.7). Overdue amounts bear a late payment "
        "charge of {monthly}% a month, which is {yearly}% a year (article 9.3). If you have just paid, thank you.",
        fee=Dollars(fee),
        monthly=monthly_percent,
        yearly=yearly_percent(monthly_percent),
    )
    return [*parts, terms]
