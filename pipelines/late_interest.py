"""Interest on a shipper's arrears. It is worked out afresh from the ledger, so a payment entered late corrects it."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal

from accounts.queries import Moment, unpaid_in_hindsight
from pipelines.issue import differences
from pipelines.models import Claim
from pipelines.queries import Books
from tariffs.lines import Line
from tariffs.periods import ONE_DAY, Period
from tariffs.pipelines.interest import late_interest
from tariffs.pipelines.sheet import Charge
from tariffs.pipelines.terms import month_of


def interest_to_bill(books: Books, before: date) -> list[Charge]:
    """For each month, what it comes to less what has been billed for it."""
    shipper, pipeline = books.shipper, books.pipeline
    first = shipper.account.dues.exclude(due_date=None).order_by("date").values_list("date", flat=True).first()
    if not first or first >= before:
        return []
    period, article = Period(first, before), pipeline.article("7.8")
    days = list(period.each_day())
    unpaid = dict(
        zip(days, unpaid_in_hindsight([Moment(shipper.account_id, *[day - ONE_DAY] * 2) for day in days]), strict=True)
    )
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


def _undercharges_not_paid_in_time(books: Books) -> Iterator[tuple[date, Decimal]]:
    """Their interest runs from the notice, not from the due date (general terms 7.5(b))."""
    claims = Claim.objects.filter(month__shipper=books.shipper, bill__total__gt=0, bill__due_date__lt=books.on)
    for claim in claims.select_related("bill"):
        if claim.is_billing_error and (bill := claim.bill):
            (unpaid,) = unpaid_in_hindsight([Moment(bill.account_id, bill.due_date, bill.due_date)])
            for day in Period(bill.bill_date + ONE_DAY, bill.due_date + ONE_DAY).each_day():
                yield day, min(unpaid, bill.total)
