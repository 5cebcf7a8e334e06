"""Interest on a shipper's arrears. It is worked out afresh from the ledger, so a payment entered late corrects it."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal

from accounts.queries import Moment, standing_of, unpaid_in_hindsight
from billing.models import Reversal
from pipelines.issue import differences
from pipelines.models import Claim
from pipelines.queries import Books
from tariffs.lines import Line
from tariffs.periods import ONE_DAY, Period
from tariffs.pipelines.interest import late_interest
from tariffs.pipelines.sheet import Charge
from tariffs.pipelines.terms import month_of
from tariffs.rounding import ZERO

_BY_THE_BANK = (Reversal.Kind.DISHONOURED, Reversal.Kind.RECALLED)


def interest_to_bill(books: Books, before: date) -> list[Charge]:
    """For each month, what it comes to less what has been billed for it."""
    shipper, pipeline = books.shipper, books.pipeline
    first = shipper.account.dues.exclude(due_date=None).order_by("date").values_list("date", flat=True).first()
    if not first or first >= before:
        return []
    period, article = Period(first, before), pipeline.article("7.8")
    unpaid = _overdue_each_morning(shipper.account_id, period)
    for day, amount in _undercharges_not_paid_in_time(books):
        if day in unpaid:
            unpaid[day] += amount
    billed = list(shipper.interest_charges.values_list("month", "amount", "bill__due_date"))
    with books.values.naming_every_fault():
        by_due_date = [(due_date, amount) for _, amount, due_date in billed]
        owed = late_interest(books.values, pipeline.interest_margin, unpaid, by_due_date, period, article)
    charges = []
    for start in sorted({*owed, *(month for month, _, _ in billed)}):
        lines = [Line("late_interest", amount, article, taxable=False) for month, amount, _ in billed if month == start]
        charges += differences(lines, [owed[start]] if start in owed else [], month_of(start))
    return charges


def _overdue_each_morning(account_id: int, period: Period) -> dict[date, Decimal]:
    """A payment that the bank took back never stopped the interest."""
    taken_back = Reversal.objects.filter(payment__account=account_id, kind__in=_BY_THE_BANK, our_fault=False)
    bounced = list(taken_back.values_list("payment__date", "date", "payment__amount"))
    eves = [day - ONE_DAY for day in period.each_day()]
    moments = [
        Moment(account_id, eve, eve, sum((amount for paid, back, amount in bounced if paid <= eve < back), ZERO))
        for eve in eves
    ]
    return dict(zip(period.each_day(), unpaid_in_hindsight(moments), strict=True))


def _undercharges_not_paid_in_time(books: Books) -> Iterator[tuple[date, Decimal]]:
    """Their interest runs from the notice, not from the due date (general terms 7.5(b))."""
    claims = Claim.objects.filter(month__shipper=books.shipper, bill__total__gt=0, bill__due_date__lt=books.on)
    for claim in claims.select_related("bill"):
        if claim.is_billing_error and (bill := claim.bill):
            (unpaid,) = unpaid_in_hindsight([Moment(bill.account_id, bill.due_date, bill.due_date)])
            days = list(Period(bill.bill_date, bill.due_date).each_day()) if unpaid else []
            # Once the balance has fallen below it, what is unpaid belongs to a later bill.
            unpaid = min([unpaid, bill.total, *(standing_of(bill.account_id, day).balance for day in days)])
            for day in days:
                yield day + ONE_DAY, max(unpaid, ZERO)
