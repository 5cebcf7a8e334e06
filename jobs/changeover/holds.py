"""Takes over holds, with the complaint that a dispute stands for and the record of an insolvency."""

from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Decimal

from accounts.models import CreditEvent
from accounts.queries import standings
from billing.corrections.complaints import answer_by, to_answer
from billing.models import Complaint
from collection.models import Hold
from core.work import raise_work_items
from jobs.changeover.mandates import end_under_insolvency
from jobs.changeover.takeover import Item, Takeover, not_before
from jobs.load.loading import Loading
from jobs.models import TakenOver
from tariffs.phrases import Phrase, Refusal
from tariffs.rounding import ZERO


class Holds(Takeover):
    kind = "holds"
    identity = ("kind", "start_date")

    def faults(self, item: Item) -> Iterator[Refusal]:
        yield from not_before(item.row, "end_date", item.row["start_date"])
        if item.row["disputed"] and item.row["kind"] != Hold.Kind.DISPUTE:
            yield Refusal(Phrase("Only a dispute has a disputed amount."), field="disputed")

    def store(self, items: Sequence[Item], loading: Loading) -> list[int]:
        holds = Hold.objects.bulk_create(
            Hold(
                account_id=item.account.id,
                made_by_id=loading.by_id,
                **{name: item.row[name] for name in ("kind", "reason", "start_date", "end_date")},
            )
            for item in items
        )
        CreditEvent.objects.bulk_create(
            CreditEvent(
                account_id=hold.account_id,
                customer_id=item.account.customer_id,
                kind=CreditEvent.Kind.INSOLVENCY,
                date=hold.start_date,
                end_date=hold.end_date,
                details=hold.reason,
            )
            for item, hold in zip(items, holds, strict=True)
            if hold.kind == Hold.Kind.INSOLVENCY
        )
        end_under_insolvency(items, loading)
        return [hold.pk for hold in holds]

    def begin(self, taken: Sequence[TakenOver], *, on: date) -> None:
        """A dispute is owed an answer, and what it is about must not be debited meanwhile."""
        given = {each.record_id: each.values["disputed"] for each in taken}
        unanswered = Complaint.objects.filter(account_id__in=[each.account_id for each in taken], answered_date=None)
        holds = Hold.objects.filter(pk__in=given, kind=Hold.Kind.DISPUTE, end_date__gte=on)
        disputes = list(holds.exclude(account_id__in=unanswered.values("account_id")))
        owed = standings([hold.account_id for hold in disputes], on)
        complaints = Complaint.objects.bulk_create(
            Complaint(
                account_id=hold.account_id,
                received_date=hold.start_date,
                text=hold.reason,
                disputed=Decimal(given[hold.pk] or max(owed[hold.account_id].payable, ZERO)),
                answer_by_date=answer_by(hold.start_date),
            )
            for hold in disputes
        )
        raise_work_items(map(to_answer, complaints), on=on)
