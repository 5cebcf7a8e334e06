"""Puts the debits that are coming due in a file for the bank, and posts them on their day."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from datetime import date, timedelta
from decimal import Decimal

from django.conf import settings
from django.db import transaction
from django.db.models import QuerySet
from django.db.models.functions import Now
from django.forms import model_to_dict
from django.views.decorators.debug import sensitive_variables

from accounts.post import lock_accounts
from accounts.signals import announce_balances
from billing.bank_files import standard_005
from billing.models import Debit, DebitFile, Method, Originator
from billing.payments.post import NewPayment, Posted, post_payments
from billing.payments.reverse import cancel_payment
from billing.postpone import postpone_debit
from core import vault
from core.bulk import fetch
from core.locks import Lock, lock_until_commit
from core.models import WorkItem
from core.queries import business_calendar, earliest
from core.work import Concern, raise_work_items, resolve_work_items
from tariffs.phrases import Phrase, Refusal
from tariffs.rounding import ZERO

State = Debit.State
LAST_FILE_NUMBER = 9999


def coming_due(on: date) -> QuerySet[Debit]:
    horizon = business_calendar().add_business_days(on, settings.GASBOOK_CHOICES.debit_lead_business_days)
    return Debit.objects.filter(state=State.PLANNED, due_date__lte=horizon)


def amounts_to_take(debits: Sequence[Debit]) -> list[Decimal]:
    """Never more than was announced, less what has been paid or credited since, and never what is disputed."""
    rows = fetch(
        """
        SELECT debit.id,
               (SELECT coalesce(sum(amount), 0) FROM accounts_posting
                WHERE account_id = debit.account_id AND book = 'receivable')
             - (SELECT coalesce(sum(amount), 0) FROM accounts_due
                WHERE account_id = debit.account_id AND (due_date IS NULL OR due_date > debit.due_date))
             - (SELECT coalesce(sum(amount), 0) FROM accounts_instalment
                WHERE account_id = debit.account_id AND due_date > debit.due_date)
             - (SELECT coalesce(sum(amount), 0) FROM billing_debit
                WHERE account_id = debit.account_id AND state = 'filed')
             - (SELECT coalesce(sum(disputed), 0) FROM billing_complaint
                WHERE account_id = debit.account_id AND answered_date IS NULL)
        FROM billing_debit AS debit WHERE id = ANY(%(ids)s)
        """,
        ids=[debit.pk for debit in debits],
    )
    owed, amounts = dict(rows), []
    taken: dict[int, Decimal] = defaultdict(Decimal)
    for debit in debits:
        amount = max(min(debit.announced, owed[debit.pk] - taken[debit.account_id], standard_005.LARGEST_AMOUNT), ZERO)
        taken[debit.account_id] += amount
        amounts.append(amount)
    return amounts


@transaction.atomic
def make_debit_file(*, on: date, by_id: int | None) -> DebitFile | None:
    """None when all that was announced has been paid meanwhile."""
    lock_until_commit(Lock.DEBIT_FILE)
    originator = Originator.objects.select_for_update().first()
    if not originator:
        raise Refusal(Phrase("Enter the bank settings first."))
    account_ids = set(coming_due(on).values_list("account_id", flat=True))
    lock_accounts(account_ids)
    debits = list(coming_due(on).filter(account_id__in=account_ids).order_by("due_date", "id"))
    if not debits:
        raise Refusal(Phrase("No debit is coming due."))
    amounts, file = amounts_to_take(debits), None
    if any(amounts):
        file = DebitFile.objects.create(
            number=originator.next_file_number,
            date=on,
            originator=model_to_dict(originator),
            count=sum(map(bool, amounts)),
            total=sum(amounts, ZERO),
            made_by_id=by_id,
        )
        originator.next_file_number = originator.next_file_number % LAST_FILE_NUMBER + 1
        originator.save()
    calendar = business_calendar()
    for debit, amount in zip(debits, amounts, strict=True):
        debit.amount, debit.state, debit.file = (
            amount,
            State.FILED if amount else State.DROPPED,
            file if amount else None,
        )
        debit.due_date = calendar.business_day_from(max(debit.due_date, on))
    Debit.objects.bulk_update(debits, ["amount", "state", "file", "due_date"], batch_size=500)
    resolve_work_items(WorkItem.Kind.DEBIT_FILE, by_id=by_id)
    announce_balances(account_ids, on=on)
    return file


@sensitive_variables()
def download(file: DebitFile) -> bytes:
    """Always the same bytes under the same file number, which is how a bank knows a repeat."""
    if file.void_reason:
        raise Refusal(Phrase("This file is void."))
    us, segments = Originator(**file.originator), []
    for debit in file.debits.select_related("mandate__number", "account").order_by("due_date", "id"):
        digits = vault.decrypt(debit.mandate.number.ciphertext)
        payment = (us.transaction_code, debit.amount, debit.due_date, digits[:8], digits[8:])
        names = (us.short_name, debit.mandate.payor, us.long_name, us.number, str(debit))
        segments.append(
            standard_005.Segment(*payment, *names, us.return_branch, us.return_account, debit.account.number)
        )
    DebitFile.objects.filter(pk=file.pk).update(downloaded_at=Now())
    return standard_005.write_debits(standard_005.Header(us.number, file.number, file.date, us.data_centre), segments)


@transaction.atomic
def void_debit_file(file: DebitFile, *, reason: str, on: date, by_id: int | None) -> None:
    """For a file that the bank never ran. Its amounts go in no other file: the next bills announce them again."""
    lock_accounts(list(file.debits.values_list("account_id", flat=True)))
    if not DebitFile.objects.filter(pk=file.pk, void_reason="").update(void_reason=reason):
        raise Refusal(Phrase("This file is void."))
    for debit in file.debits.filter(state__in=[State.FILED, State.PAID]).select_related("payment", "bill"):
        if debit.payment:
            cancel_payment(debit.payment, reason=reason, on=on, by_id=by_id)
        else:
            postpone_debit(debit, on=on)
    file.debits.filter(state=State.FILED).update(state=State.DROPPED)


def accounts_with_debit_events(on: date) -> list[int]:
    to_post = Debit.objects.filter(state=State.FILED, due_date__lte=on)
    return sorted(
        {*to_post.values_list("account_id", flat=True), *coming_due(on).values_list("account_id", flat=True)[:1]}
    )


def next_debit_day() -> date:
    # A week for each business day of lead is more than any run of holidays takes.
    lead = timedelta(weeks=settings.GASBOOK_CHOICES.debit_lead_business_days)
    return earliest(Debit.objects.filter(state__in=[State.PLANNED, State.FILED]), "due_date") - lead


def post_debits(account_ids: Collection[int], *, on: date) -> list[int]:
    """Returns the work items raised."""
    lock_accounts(account_ids)
    filed = Debit.objects.filter(account_id__in=account_ids, state=State.FILED, due_date__lte=on)
    debits, method = list(filed.select_related("account").order_by("id")), Method.DEBIT.value
    payments = [
        NewPayment(each.account.number, each.due_date, each.amount, str(each), method=method, key=f"debit:{each.pk}")
        for each in debits
    ]
    # They stop counting as on their way before anything reacts to the new balances.
    filed.update(state=State.PAID)
    for debit, posted in zip(debits, post_payments(payments, on=on), strict=True):
        assert isinstance(posted, Posted)
        debit.payment_id = posted.id
    Debit.objects.bulk_update(debits, ["payment"], batch_size=500)
    if not (first := coming_due(on).order_by("due_date").first()):
        return []
    message = Phrase("Debits are announced for {date}. Make the file and send it to the bank.", date=first.due_date)
    return raise_work_items([Concern(WorkItem.Kind.DEBIT_FILE, message)], on=on)
