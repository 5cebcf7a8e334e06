"""Takes over deposits: the cash into the trust account, with the interest owed and the end of the retention."""

from collections.abc import Collection, Iterator, Sequence
from datetime import date

from django.utils.translation import gettext as _

from accounts.models import Book, Entry, PendingCharge
from accounts.post import Movement, NewEntry, post_entries
from contracts.deposits.balance import interest_key
from contracts.models import Deposit, DepositMovement, DepositState
from jobs.changeover.takeover import Item, Takeover, not_before
from jobs.load.loading import Loading
from tariffs.deposits import retention_months
from tariffs.lines import dollars
from tariffs.periods import months_after
from tariffs.phrases import Phrase, Refusal

_GROUND = "taken_over"


class Deposits(Takeover):
    kind = "deposits"
    began = "held_date"
    identity = ("for_banked_gas",)

    def occupied(self, account_ids: Collection[int]) -> set[tuple[int, str]]:
        held = Deposit.objects.filter(account_id__in=account_ids).exclude(state=DepositState.CLOSED)
        return {(id_, str(banked)) for id_, banked in held.values_list("account_id", "for_banked_gas")}

    def faults(self, item: Item) -> Iterator[Refusal]:
        row = item.row
        yield from not_before(row, "retained_until", row["held_date"])
        if row["security"] and row["accrued_interest"]:
            yield Refusal(Phrase("Only a deposit in cash earns interest."), article="8.5", field="accrued_interest")

    def store(self, items: Sequence[Item], loading: Loading) -> list[int]:
        deposits = Deposit.objects.bulk_create(map(_deposit, items))
        in_cash = [(item, deposit) for item, deposit in zip(items, deposits, strict=True) if not deposit.security]
        entry_ids = post_entries([_into_trust(item) for item, _deposit in in_cash], by_id=loading.by_id)
        DepositMovement.objects.bulk_create(
            DepositMovement(
                deposit=deposit,
                kind=DepositMovement.Kind.RECEIVED,
                date=item.row["held_date"],
                amount=deposit.amount,
                entry_id=entry_id,
                made_by_id=loading.by_id,
            )
            for (item, deposit), entry_id in zip(in_cash, entry_ids, strict=True)
        )
        PendingCharge.objects.bulk_create(_interest(*pair) for pair in in_cash if pair[0].row["accrued_interest"])
        for item, deposit in in_cash:
            loading.summary.count(_("Cash into the trust account"), deposit.amount)
            if interest := item.row["accrued_interest"]:
                loading.summary.count(_("Interest owed"), interest)
        return [deposit.pk for deposit in deposits]


def _deposit(item: Item) -> Deposit:
    row, held = item.row, item.row["held_date"]
    months = 0 if row["for_banked_gas"] else retention_months(domestic=item.account.domestic)
    until = None if row["for_banked_gas"] else row["retained_until"] or months_after(held, months)
    # With no figure, the interest of earlier years is taken to have been credited (8.5.2).
    paid_to = max(held, date(item.as_of.year, 1, 1)) if row["accrued_interest"] is None else item.as_of
    return Deposit(
        account_id=item.account.id,
        state=DepositState.HELD,
        amount=row["amount"],
        for_banked_gas=row["for_banked_gas"],
        security=row["security"],
        grounds=[_GROUND],
        reasons=[("8.1", Phrase("It was taken over from the previous system.").to_json())],
        cap_working={},
        required_date=held,
        due_date=held,
        held_date=held,
        retention_months=months,
        retained_until=until,
        taken_over_date=item.as_of,
        taken_over_until=until,
        interest_paid_to=None if row["security"] else paid_to,
        next_review_date=item.as_of,
    )


def _into_trust(item: Item) -> NewEntry:
    amount, account = item.row["amount"], item.account
    movements = [Movement(Book.DEPOSITS, -amount, account.id), Movement(Book.TRUST, amount)]
    return NewEntry(Entry.Kind.DEPOSIT, max(item.row["held_date"], account.start_date), "", movements)


def _interest(item: Item, deposit: Deposit) -> PendingCharge:
    """It goes with a year's first bill, or with the refund. In January, that bill may be the next one."""
    amount, as_of = item.row["accrued_interest"], item.as_of
    return PendingCharge(
        key=interest_key(deposit, _GROUND),
        account_id=deposit.account_id,
        date=as_of if as_of.month == 1 else date(as_of.year + 1, 1, 1),
        code="deposit_interest",
        amount=-amount,
        article="8.5.2",
        working=dollars(amount),
    )
