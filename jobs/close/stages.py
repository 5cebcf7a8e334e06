"""What a close does, in order. A stage finishes for every account before the next begins."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from billing.banked_gas.review import accounts_with_arrangement_events, next_arrangement_day, review_arrangements
from billing.bill_accounts import bill_accounts
from billing.corrections.reprice import accounts_to_reprice, next_repricing_day, reprice_accounts
from billing.cycles import accounts_to_bill, next_billing_day
from billing.debits.files import accounts_with_debit_events, next_debit_day, post_debits
from billing.models import Basis
from collection.nightly import accounts_to_review, next_review_day, review_accounts
from contracts.deposits.review import accounts_with_deposit_events, next_deposit_day, review_deposits
from contracts.meters_due import send_missed_reading_cards
from contracts.renew import accounts_with_term_ending, next_term_warning_day, warn_of_terms_ending
from jobs.changeover.begin import accounts_to_take_over, begin_takeovers, next_takeover_day
from pipelines.nightly import next_shipper_day, review_shippers, shippers_to_review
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
    # No account is due before this day, so a replay need not look at each day until then.
    quiet_until: Callable[[], date]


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


def _reprice(account_ids: Sequence[int], on: date, replay: bool) -> Done:
    billed = reprice_accounts(account_ids, on=on, live=not replay)
    return Done(Counter(bills=len(billed.drafts), corrected=len(billed.drafts)), billed.total, billed.work_item_ids)


def _shippers(account_ids: Sequence[int], on: date, replay: bool) -> Done:
    bills, total, work_item_ids = review_shippers(account_ids, on=on, live=not replay)
    return Done(Counter(bills=bills), total, work_item_ids)


def _raising_items(run: Callable[..., list[int]]) -> Callable[[Sequence[int], date, bool], Done]:
    return lambda account_ids, on, replay: Done(work_item_ids=run(account_ids, on=on))


STAGES = {
    "changeover": Stage(accounts_to_take_over, _raising_items(begin_takeovers), next_takeover_day),
    "debits": Stage(accounts_with_debit_events, _raising_items(post_debits), next_debit_day),
    "collections": Stage(
        accounts_to_review,
        lambda ids, on, replay: Done(work_item_ids=review_accounts(ids, on=on, live=not replay)),
        next_review_day,
    ),
    "terms": Stage(accounts_with_term_ending, _raising_items(warn_of_terms_ending), next_term_warning_day),
    "deposits": Stage(accounts_with_deposit_events, _raising_items(review_deposits), next_deposit_day),
    "arrangements": Stage(
        accounts_with_arrangement_events,
        lambda ids, on, replay: Done(work_item_ids=review_arrangements(ids, on=on, live=not replay)),
        next_arrangement_day,
    ),
    "bills": Stage(accounts_to_bill, _bill, next_billing_day),
    "repricing": Stage(accounts_to_reprice, _reprice, next_repricing_day),
    "shippers": Stage(shippers_to_review, _shippers, next_shipper_day),
}
