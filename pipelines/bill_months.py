"""A shipper's monthly bills, with the true-up of any earlier month that was billed on provisional quantities."""

from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from django.db.models import Max

from billing.drafts import Draft
from billing.models import Bill
from pipelines.issue import differences, issue, shipper_draft
from pipelines.late_interest import interest_to_bill
from pipelines.models import BilledMonth
from pipelines.queries import Books, tax_rates
from tariffs.lines import Line
from tariffs.periods import Period
from tariffs.phrases import Phrase, Refusal
from tariffs.pipelines.sheet import Charge
from tariffs.pipelines.terms import month_of
from tariffs.taxes import TaxRates


class Outcome(NamedTuple):
    bills: list[Bill]
    # Why a month that is due could not be billed. Those before it were.
    held: Phrase | None = None


def next_month_to_bill(books: Books) -> Period:
    last: date | None = books.shipper.months.aggregate(last=Max("month"))["last"]
    return month_of(last, 1) if last else month_of(books.shipper.bill_from)


def changes_to(books: Books, billed: BilledMonth) -> tuple[list[Charge], list[Charge]]:
    """The month as it prices now, and how that differs from what stands billed."""
    month = month_of(billed.month)
    charges = books.price(month)
    return charges, differences(map(Line.from_json, billed.lines), charges, month)


def restate(books: Books, billed: BilledMonth, charges: list[Charge]) -> None:
    billed.lines = [each.line.to_json() for each in charges]
    billed.provisional = books.is_provisional(month_of(billed.month))
    billed.save()


def bill_due_months(books: Books, *, live: bool) -> Outcome:
    priced: list[tuple[Period, list[Charge]]] = []
    held = None
    for month in _months_due(books):
        try:
            priced.append((month, books.price(month)))
        except Refusal as refusal:
            held = _held(month, refusal)
            break
    if not priced:
        return Outcome([], held)
    try:
        earlier = [
            (each, *changes_to(books, each)) for each in books.shipper.months.filter(provisional=True).order_by("month")
        ]
        interest, rates = interest_to_bill(books, priced[-1][0].end), tax_rates(books.values, books.on)
        true_ups, apart = _true_ups(books, earlier, rates)
    except Refusal as refusal:
        return Outcome([], _held(priced[0][0], refusal))
    drafts = []
    for month, charges in priced:
        first, last = (month == each[0] for each in (priced[0], priced[-1]))
        remarks = list(_remarks(books, month, has_true_ups=first and bool(true_ups)))
        lines = [*charges, *(true_ups if first else ()), *(interest if last else ())]
        drafts.append(
            shipper_draft(books, lines, title=Phrase("Monthly bill"), month=month, remarks=remarks, rates=rates)
        )
    issued = issue(books, [*apart, *drafts], live=live)
    bills = issued[len(apart) :]
    for billed, charges, _ in earlier:
        restate(books, billed, charges)
    for (month, charges), bill in zip(priced, bills, strict=True):
        restate(books, BilledMonth(shipper=books.shipper, month=month.start, bill_date=books.on, bill=bill), charges)
    for each in interest:
        assert each.line.part
        assert bills[-1]
        books.shipper.interest_charges.create(month=each.line.part.start, amount=each.line.amount, bill=bills[-1])
    return Outcome([bill for bill in issued if bill], held)


def _true_ups(
    books: Books, earlier: list[tuple[BilledMonth, list[Charge], list[Charge]]], rates: TaxRates
) -> tuple[list[Charge], list[Draft]]:
    """A month that bore other tax rates is trued up at those, on a bill of its own."""
    lines, apart = [], []
    for billed, _, changes in earlier:
        own = tax_rates(books.values, billed.bill_date)
        if (own.gst_percent, own.qst_percent) == (rates.gst_percent, rates.qst_percent):
            lines += changes
        elif changes:
            apart.append(shipper_draft(books, changes, title=Phrase("Prior period adjustment"), rates=own))
    return lines, apart


def _months_due(books: Books) -> Iterator[Period]:
    month = next_month_to_bill(books)
    while books.calendar.bill_date_for(month) <= books.on:
        yield month
        month = month_of(month.end)


def _held(month: Period, refusal: Refusal) -> Phrase:
    return Phrase("The month that starts on {date} is not billed. {cause}", date=month.start, cause=refusal.explanation)


def _remarks(books: Books, month: Period, *, has_true_ups: bool) -> Iterator[Phrase]:
    article = books.pipeline.article("7.1")
    if books.is_provisional(month):
        yield Phrase(
            "Some quantities are provisional. A later bill will charge or credit any difference (article {article}).",
            article=article,
        )
    if has_true_ups:
        yield Phrase(
            "Lines for an earlier month bring its provisional quantities up to date (article {article}).",
            article=article,
        )
