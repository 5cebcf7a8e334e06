"""Takes over payment agreements, as what is left of each."""

from collections.abc import Collection, Iterator, Sequence
from datetime import date
from decimal import Decimal

from django.utils.translation import gettext as _

from accounts.models import Instalment
from accounts.post import latest_entry_id
from accounts.queries import Moment, unpaid_in_hindsight
from collection.models import Agreement
from jobs.changeover.takeover import Item, Takeover, not_before
from jobs.load.loading import Loading
from jobs.models import TakenOver
from tariffs.agreements import MOST_INSTALMENTS, schedule_by_instalment
from tariffs.periods import ONE_DAY, months_after
from tariffs.phrases import Dollars, Phrase, Refusal


class Agreements(Takeover):
    kind = "agreements"

    def occupied(self, account_ids: Collection[int]) -> set[tuple[int, str]]:
        standing = Agreement.objects.filter(account_id__in=account_ids, end_date=None)
        return {(id_, "") for id_ in standing.values_list("account_id", flat=True)}

    def faults(self, item: Item) -> Iterator[Refusal]:
        row = item.row
        yield from not_before(row, "next_date", item.as_of)
        if row["next_date"] > months_after(item.as_of, 12):
            yield Refusal(Phrase("The next instalment must be within a year."), field="next_date")
        if row["amount_left"] > row["instalment"] * MOST_INSTALMENTS:
            yield Refusal(Phrase("It would take over {count} instalments.", count=MOST_INSTALMENTS), field="instalment")
        if row["from_correction"] > row["amount_left"]:
            reason = Phrase("This cannot be more than {amount}.", amount=Dollars(row["amount_left"]))
            yield Refusal(reason, field="from_correction")

    def store(self, items: Sequence[Item], loading: Loading) -> list[int]:
        agreements = []
        for row, account, as_of in items:
            agreement = Agreement(
                account_id=account.id,
                state=Agreement.State.KEPT,
                start_date=row["start_date"],
                covers_through=as_of - ONE_DAY,
                from_correction=row["from_correction"],
                frequency=row["frequency"],
                last_entry_id=0,
                made_by_id=loading.by_id,
                awaits_changeover=True,
            )
            _spread(agreement, row["amount_left"], row["instalment"], row["next_date"])
            agreements.append(agreement)
            loading.summary.count(_("Left to pay"), row["amount_left"])
        return [agreement.pk for agreement in Agreement.objects.bulk_create(agreements)]

    def begin(self, taken: Sequence[TakenOver], *, on: date) -> None:
        """Arrears beyond the other system's would break it on the first night, so it runs longer to take them in."""
        instalments = {each.record_id: Decimal(each.values["instalment"]) for each in taken}
        agreements = list(Agreement.objects.filter(pk__in=instalments, end_date=None))
        eves = [Moment(each.account_id, each.covers_through, each.covers_through) for each in agreements]
        last_entry_id = latest_entry_id()
        for agreement, arrears in zip(agreements, unpaid_in_hindsight(eves), strict=True):
            if arrears > agreement.amount:
                _spread(agreement, arrears, instalments[agreement.pk], agreement.instalments[0][0])
        Agreement.objects.bulk_update(agreements, ["amount", "schedule"], batch_size=200)
        Agreement.objects.filter(pk__in=instalments).update(awaits_changeover=False, last_entry_id=last_entry_id)
        Instalment.objects.bulk_create(
            Instalment(account_id=agreement.account_id, due_date=day, amount=part)
            for agreement in agreements
            for day, part in agreement.instalments
        )


def _spread(agreement: Agreement, amount: Decimal, instalment: Decimal, first_date: date) -> None:
    parts = schedule_by_instalment(amount, instalment=instalment, frequency=agreement.frequency, first_date=first_date)
    agreement.amount, agreement.schedule = amount, [(str(day), f"{part:.2f}") for day, part in parts]
