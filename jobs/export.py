"""What `gasbook export` writes. Each kind streams its rows, so memory does not grow with the books."""

from collections.abc import Callable, Iterator
from datetime import date
from typing import Any, NamedTuple

from django.db.models import Case, Exists, F, OuterRef, Q, QuerySet, Value, When

from accounts.models import Account, Entry, Posting
from accounts.queries import standings
from billing.models import Basis, Bill, Payment
from collection.models import Notice
from contracts.queries import work_items_with_accounts
from core.batches import batched
from core.wording import say
from jobs.reports import REPORTS
from jobs.reports.report import Report
from metering.models import Reading
from tariffs.lines import Line
from tariffs.phrases import Phrase, Refusal
from tariffs.pipelines.terms import month_of

Record = dict[str, Any]


class Scope(NamedTuple):
    account: Account | None
    as_of: date
    since: date | None = None

    def narrow(self, rows: QuerySet[Any], path: str = "account") -> QuerySet[Any]:
        return rows.filter(**{path: self.account}) if self.account else rows


class Export(NamedTuple):
    csv_columns: tuple[str, ...]
    records: Callable[[Scope], Iterator[Record]]


def _records(rows: QuerySet[Any], **columns: Any) -> Iterator[Record]:
    for row in rows.values_list(*columns.values()).iterator(2000):
        yield dict(zip(columns, row, strict=True))


def _replaced_by_then(scope: Scope) -> Exists:
    return Exists(Bill.objects.filter(replaces=OuterRef("pk"), bill_date__lte=scope.as_of))


def standing_bills(scope: Scope) -> QuerySet[Bill]:
    return scope.narrow(Bill.objects.filter(~_replaced_by_then(scope), bill_date__lte=scope.as_of))


def _bills(scope: Scope) -> Iterator[Record]:
    records = _records(
        scope.narrow(Bill.objects.filter(bill_date__lte=scope.as_of)).order_by("account__number", "sequence"),
        number="number",
        account="account__number",
        status=Case(When(_replaced_by_then(scope), then=Value("replaced")), default=Value("issued")),
        bill_date="bill_date",
        due_date="due_date",
        start="period_start",
        end="period_end",
        rate="rate",
        volume_m3="volume_m3",
        estimated=Q(basis__in=[Basis.ESTIMATED, Basis.APPORTIONED]),
        lines="lines",
        subtotal="subtotal",
        gst="gst",
        qst="qst",
        total="total",
        amount_due="amount_due",
        replaces="replaces__number",
        month="shipper_month__month",
    )
    for record in records:
        if month := record.pop("month"):
            record["start"], record["end"] = month_of(month)
        yield record


def _bill_lines(scope: Scope) -> Iterator[Record]:
    for bill in _bills(scope):
        for stored in bill["lines"]:
            line = Line.from_json(stored)
            own = {name: getattr(line, name) for name in EXPORTS["bill_lines"].csv_columns[3:-2]}
            own["start"], own["end"] = line.part or (bill["start"], bill["end"])
            yield {"bill": bill["number"], "account": bill["account"], "status": bill["status"], **own}


def _balances(scope: Scope) -> Iterator[Record]:
    accounts = Account.objects.filter(pk=scope.account.pk) if scope.account else Account.objects.all()
    for batch in batched(accounts.order_by("number").values_list("id", "number").iterator(2000), 2000):
        standing = standings([account_id for account_id, _ in batch], scope.as_of)
        for account_id, number in batch:
            yield {"account": number, "balance": standing[account_id].balance, "overdue": standing[account_id].overdue}


def _ledger(scope: Scope) -> Iterator[Record]:
    postings = Posting.objects.filter(date__lte=scope.as_of)
    if scope.account:
        postings = postings.filter(entry__in=Entry.objects.filter(postings__account=scope.account))
    return _records(
        postings.order_by("date", "entry_id", "position"),
        entry=F("entry_id"),
        date="date",
        kind="entry__kind",
        reference="entry__reference",
        book="book",
        account="account__number",
        amount="amount",
    )


def _payments(scope: Scope) -> Iterator[Record]:
    payments = scope.narrow(Payment.objects.filter(date__lte=scope.as_of)).order_by("date", "id")
    columns = {name: name for name in ("date", "amount", "reference", "method")}
    return _records(payments, account="account__number", **columns, reversed="reversal__kind")


def _notices(scope: Scope) -> Iterator[Record]:
    notices = scope.narrow(Notice.objects.filter(date__lte=scope.as_of)).order_by("date", "account__number", "id")
    own = {name: name for name in EXPORTS["notices"].csv_columns[2:]}
    return _records(notices, number="id", account="account__number", **own)


def _readings(scope: Scope) -> Iterator[Record]:
    readings = Reading.objects.filter(date__lte=scope.as_of).order_by("meter__number", "date", "id")
    readings = scope.narrow(readings, "meter__installations__metering_point__contracts__account").distinct()
    for record in _records(
        readings, meter="meter__number", date="date", reading="value", source="source", status="status"
    ):
        yield record | {"reading": record["reading"].normalize()}


def _work_items(scope: Scope) -> Iterator[Record]:
    items = work_items_with_accounts().filter(resolved_at=None).order_by("id")
    if scope.account:
        items = items.filter(about_id=scope.account.pk)
    for record in _records(
        items, id="id", kind="kind", account="about_number", raised_date="raised_date", message="message"
    ):
        yield record | {"message": say(Phrase.from_json(record["message"]))}


def _columns(names: str) -> tuple[str, ...]:
    return tuple(names.split())


def _of_report(report: Report) -> Export:
    names = tuple(column.name for column in report.columns)

    def records(scope: Scope) -> Iterator[Record]:
        if scope.account and "account" not in names:
            raise Refusal(Phrase("This report is not kept by account."))
        rows = report.rows(report.span(scope.since, scope.as_of))
        return (
            {name: row[name] for name in names}
            for row in rows
            if not scope.account or row["account_id"] == scope.account.pk
        )

    return Export(names, records)


EXPORTS = {
    **{name: _of_report(report) for name, report in REPORTS.items()},
    "bills": Export(
        _columns(
            "number account status bill_date due_date start end rate volume_m3 estimated "
            "subtotal gst qst total amount_due replaces"
        ),
        _bills,
    ),
    "bill_lines": Export(
        _columns("bill account status code quantity unit_price amount article working note start end"), _bill_lines
    ),
    "balances": Export(_columns("account balance overdue"), _balances),
    "ledger": Export(_columns("entry date kind reference book account amount"), _ledger),
    "payments": Export(_columns("account date amount reference method reversed"), _payments),
    "notices": Export(
        _columns("number account kind date amount pay_by sent_date delivered_date withdrawn_date"), _notices
    ),
    "readings": Export(_columns("meter date reading source status"), _readings),
    "work_items": Export(_columns("id kind account raised_date message"), _work_items),
}
