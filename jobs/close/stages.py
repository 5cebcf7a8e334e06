"""What a close does, in order. A stage finishes for every account before the next begins."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from billing.bill_accounts import bill_accounts
from billing.cycles import accounts_to_bill
from billing.models import Basis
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
    run: Callable[[Sequence[int], date], Done]


def _bill(account_ids: Sequence[int], on: date) -> Done:
    billed = bill_accounts(account_ids, on=on)
    counts: Counter[str] = Counter(bills=len(billed.drafts))
    for draft in billed.drafts:
        counts["corrected"] += draft.replaces_id is not None
        if gas := draft.gas:
            counts["estimated"] += gas.basis == Basis.ESTIMATED
            counts["without_heating_value"] += gas.shown["heating_value"] is None
            counts["on_normal_weather"] += any(estimate["days_on_normals"] for estimate in gas.shown["estimates"])
    return Done(counts, billed.total, billed.work_item_ids)


STAGES = {"bills": Stage(accounts_to_bill, _bill)}
