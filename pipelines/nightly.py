"""The shippers' part of the close: their bills, and what staff must look at."""

from collections.abc import Collection, Iterator
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from django.db.models import Min

from accounts.post import lock_accounts
from accounts.queries import standing_of
from billing.bill_accounts import held_bill
from core.models import WorkItem
from core.queries import earliest
from core.work import Concern, raise_work_items, resolve_work_items
from pipelines.bill_months import bill_due_months, changes_to, next_month_to_bill
from pipelines.deadlines import WARNING, Deadline, credits_to_share, deadlines_of
from pipelines.defaults import cure_what_is_remedied, first_day_to_suspend
from pipelines.models import Shipper
from pipelines.pool.remedies import cash_out_overdue, reprice_cash_outs
from pipelines.queries import Books, not_ended, security_held
from pipelines.security_caps import security_lacking
from tariffs.periods import ONE_DAY
from tariffs.phrases import Dollars, Phrase, Refusal
from tariffs.pipelines.terms import month_of
from tariffs.rounding import ZERO

Kind = WorkItem.Kind


class Reviewed(NamedTuple):
    bills: int
    total: Decimal
    work_item_ids: list[int]


def shippers_to_review(on: date) -> list[int]:
    due = Shipper.objects.filter(next_date__lte=on, bill_from__lte=on)
    return list(due.order_by("account_id").values_list("account_id", flat=True))


def next_shipper_day() -> date:
    return earliest(Shipper.objects.all(), "next_date")


def review_shippers(account_ids: Collection[int], *, on: date, live: bool) -> Reviewed:
    lock_accounts(account_ids)
    bills, concerns = [], []
    for shipper in Shipper.objects.filter(account_id__in=account_ids).select_for_update(no_key=True).order_by("id"):
        books = Books(shipper, on)
        reprice_cash_outs(shipper, books.values, on)
        held = cash_out_overdue(shipper, on)
        issued, held = ([], held) if held else bill_due_months(books, live=live)
        bills += issued
        if held:
            concerns.append(held_bill(shipper.account_id, held))
        else:
            resolve_work_items(Kind.BILL_HELD, [shipper.account_id])
        cure_what_is_remedied(shipper, on)
        deadlines = deadlines_of(shipper, on)
        concerns += [*_changed_months(books), *_money(books), *_refund(books), *_warnings(books, deadlines)]
        next_date = on + ONE_DAY if held else min(_days_to_look(books, deadlines))
        Shipper.objects.filter(pk=shipper.pk).update(next_date=next_date, recheck_from=None)
    return Reviewed(len(bills), sum((bill.total for bill in bills), ZERO), raise_work_items(concerns, on=on))


def _changed_months(books: Books) -> Iterator[Concern]:
    shipper = books.shipper
    for billed in shipper.months.filter(provisional=False, month__gte=shipper.recheck_from or date.max):
        try:
            changes = changes_to(books, billed)[1]
            change = Dollars(sum((each.line.amount for each in changes), ZERO))
            cause = Phrase("It now prices {amount} differently, before tax.", amount=change) if changes else None
        except Refusal as refusal:
            cause = refusal.explanation
        if cause:
            message = Phrase("The month that starts on {date} was billed. {cause}", date=billed.month, cause=cause)
            yield Concern(Kind.PRIOR_PERIOD, message, billed.pk, shipper.account_id)
        else:
            resolve_work_items(Kind.PRIOR_PERIOD, [billed.pk])


def _money(books: Books) -> Iterator[Concern]:
    shipper, on = books.shipper, books.on
    defaults = list(shipper.defaults.filter(cured_date=None, served_date__lte=on))
    overdue, lacking = standing_of(shipper.account_id, on).overdue, security_lacking(shipper, on)
    if not defaults and (overdue or lacking):
        message = Phrase(
            "Overdue: {overdue}. Security lacking: {lacking}. An admin may serve a default notice.",
            overdue=Dollars(overdue),
            lacking=Dollars(lacking),
        )
        yield Concern(Kind.SHIPPER_ARREARS, message, shipper.pk, shipper.account_id)
    elif not defaults and security_held(shipper, on) < shipper.security_required:
        message = Phrase(
            "It lacks security that its agreements do not call for, so it cannot bid or sign. Lower what is required, "
            "unless that is for service still to come."
        )
        yield Concern(Kind.SHIPPER_ARREARS, message, shipper.pk, shipper.account_id)
    else:
        resolve_work_items(Kind.SHIPPER_ARREARS, [shipper.pk])
    for default in defaults:
        if not (first := first_day_to_suspend(default)):
            message = Phrase("Record when the shipper received the notice.")
        elif first <= on + ONE_DAY:
            message = Phrase("The default is not remedied. From {date}, an admin may suspend service.", date=first)
        else:
            resolve_work_items(Kind.SHIPPER_DEFAULT, [default.pk])
            continue
        yield Concern(Kind.SHIPPER_DEFAULT, message, default.pk, shipper.account_id)


def _refund(books: Books) -> Iterator[Concern]:
    """A credit that no later bill will use. An agreement's last credits come a month after its end."""
    shipper, last_billed = books.shipper, month_of(next_month_to_bill(books).start, -1)
    credit = -standing_of(shipper.account_id, books.on).balance
    if credit > 0 and not not_ended(shipper.agreements.all(), last_billed.start).exists():
        message = Phrase("Service has ended, and {amount} is owed to the customer.", amount=Dollars(credit))
        yield Concern(Kind.REFUND_DUE, message, shipper.account_id, shipper.account_id)


def _warnings(books: Books, deadlines: list[Deadline]) -> Iterator[Concern]:
    """The nearest date of each. One that was marked done is not raised again."""
    shipper, pipeline = books.shipper, books.pipeline
    for kind, subject_id, account_id, dates in (
        (Kind.NOTICE_DATE, shipper.pk, shipper.account_id, deadlines),
        (
            Kind.CREDIT_TO_SHARE,
            pipeline.pk,
            None,
            sorted(credits_to_share(pipeline, books.on), key=lambda each: each.date),
        ),
    ):
        done = WorkItem.objects.filter(kind=kind, subject_id=subject_id).exclude(resolved_by=None)
        seen = list(done.values_list("message", flat=True))
        near = [
            Phrase("{date}: {what}.", date=each.date, what=each.what)
            for each in dates
            if each.warns and each.date - WARNING <= books.on
        ]
        if message := next((each for each in near if each.to_json() not in seen), None):
            yield Concern(kind, message, subject_id, account_id)
        else:
            resolve_work_items(kind, [subject_id])


def _days_to_look(books: Books, deadlines: list[Deadline]) -> Iterator[date]:
    shipper, on = books.shipper, books.on
    # Even with no agreement, so that a later charge finds its own month's bill next.
    yield books.calendar.bill_date_for(next_month_to_bill(books))
    if due := shipper.account.dues.filter(due_date__gte=on).aggregate(first=Min("due_date"))["first"]:
        yield due + ONE_DAY
    for each in deadlines:
        yield from (day for day in (each.date - WARNING, each.date, each.date + ONE_DAY) if day > on)
