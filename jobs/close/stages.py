"""What a close does, in order. A stage finishes for every account before the next begins."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from billing.bill_accounts import bill_accounts
from billing.cycles import accounts_to_bill
from billing.debits.files import accounts_with_debit_events, post_debits
from billing.models import Basis
from contracts.amend import accounts_with_term_ending, warn_of_terms_ending
from contracts.deposits.review import accounts_with_deposit_events, review_deposits
from contracts.meters_due import send_missed_reading_cards
from tariffs.rounding import ZERO


@dataclass
class Done:
    # Keyed by the counting columns of `Chunk`.
    counts: Counter[str] = field(default_factory=Counter)
    total: Decimal = ZERO
    work_item_ids: list[int] = field(default_factory=list)

    def __add__(self, other: "Done") -> "Done":
        return Done(self.counts + other.counts, self.total + other.total, self.work_item_ids + other.work_item_ids)


class Stage(NamedTuple):
    accounts_due: Callable[[date], list[int]]
    # Given the accounts, the day, and whether it is a replay, which sends nothing to anybody.
    run: Callable[[Sequence[int], date, bool], Done]


def _bill(account_ids: Sequence[int], on: date, replay: bool) -> Done:
    billed = bill_accounts(account_ids, on=on, live=not replay)
    counts: Counter[str] = Counter(bills=len(billed.drafts))
    for draft in billed.drafts:
        counts["corrected"] += draft.replaces_id is not None
        if gas := draft.gas:
            counts["estimated"] += gas.basis == Basis.ESTIMATED
            counts["without_heating_value"] += gas.shown["heating_value"] is None
            counts["on_normal_weather"] += any(estimate["days_on_normals"] for estimate in gas.shown["estimates"])
    unread = [draft.account_id for draft in billed.drafts if draft.gas and draft.gas.basis == Basis.ESTIMATED]
    if unread and not replay:
        send_missed_reading_cards(unread, on=on)
    return Done(counts, billed.total, billed.work_item_ids)


STAGES = {
    "debits": Stage(accounts_with_debit_events, lambda ids, on, replay: Done(work_item_ids=post_debits(ids, on=on))),
    "terms": Stage(
        accounts_with_term_ending, lambda ids, on, replay: Done(work_item_ids=warn_of_terms_ending(ids, on=on))
    ),
    "deposits": Stage(
        accounts_with_deposit_events, lambda ids, on, replay: Done(work_item_ids=review_deposits(ids, on=on))
    ),
    "bills": Stage(accounts_to_bill, _bill),
}
