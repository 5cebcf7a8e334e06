"""Loads a table of what was open in the other system."""

import re
from collections.abc import Collection, Iterator, Sequence
from datetime import date
from decimal import Decimal
from typing import Any

from django.views.decorators.debug import sensitive_variables

from accounts.post import lock_accounts
from core.batches import batched
from core.bulk import fetch
from core.tables import Row
from jobs.changeover.begin import begin_takeovers
from jobs.changeover.takeover import Item, Served, Takeover
from jobs.close.lifecycle import first_open_day
from jobs.load.loading import ROWS_IN_A_BATCH, Loading
from jobs.models import TakenOver
from tariffs.phrases import Phrase, Refusal

Values = dict[str, Any]

_LONG_NUMBER = re.compile(r"\d(?:[\W_]{0,3}\d){4,}")
_SERVED = """
    SELECT account.number, account.id,
           (SELECT customer_id FROM accounts_accountholder WHERE account_id = account.id
            ORDER BY end_date IS NOT NULL, id LIMIT 1),
           contract.start_date, contract.use <> 'other',
           (SELECT max(bill_date) FROM billing_bill WHERE account_id = account.id)
    FROM accounts_account AS account,
    LATERAL (SELECT start_date, use FROM contracts_contract WHERE account_id = account.id ORDER BY id LIMIT 1)
        AS contract
    WHERE account.number = ANY(%(numbers)s)
"""


def without_long_numbers(text: str) -> str:
    """A bank number can turn up in any column, or be taken for a header, so all that could be one is hidden."""
    return _LONG_NUMBER.sub("•••••", text)


@sensitive_variables()
def take_over(takeover: Takeover, loading: Loading) -> None:
    reached = min(first_open_day() or loading.on, loading.on)
    # In the file's order: sorting would put bank numbers on disk.
    for rows in batched(loading.table, ROWS_IN_A_BATCH):
        items = list(_new_items(takeover, rows, loading))
        TakenOver.objects.bulk_create(
            TakenOver(
                account_id=item.account.id,
                kind=takeover.kind,
                key=takeover.key(item.row),
                values={name: value for name, value in _values(item.row).items() if name not in takeover.secret},
                record_id=record_id,
                as_of=item.as_of,
            )
            for item, record_id in zip(items, takeover.store(items, loading), strict=True)
        )
        begin_takeovers([item.account.id for item in items], on=reached)


def _new_items(takeover: Takeover, rows: Sequence[Row], loading: Loading) -> Iterator[Item]:
    accounts = {number: Served(*facts) for number, *facts in fetch(_SERVED, numbers=[row["account"] for row in rows])}
    account_ids = [account.id for account in accounts.values()]
    lock_accounts(account_ids)
    known, occupied = _loaded_before(takeover, account_ids), takeover.occupied(account_ids)
    for row in rows:
        if not (account := accounts.get(row["account"])):
            reason = Phrase("No account with a contract has this number. Load the accounts first.")
            loading.refuse(row, Refusal(reason, field="account"))
            continue
        key, values = (account.id, takeover.key(row)), _values(row)
        item = Item(row, account, max(row["as_of"] or loading.on, account.start_date))
        if key in known:
            refusals = list(_contradictions(values, known[key], takeover.secret))
        elif key in occupied:
            refusals = [Refusal(Phrase("This account already has one, made in Gasbook."), field="account")]
        else:
            refusals = [*_misdated(item, takeover.began, loading.on), *takeover.faults(item)]
        for refusal in refusals:
            loading.refuse(row, refusal)
        if refusals:
            continue
        if key in known:
            loading.skip(row)
        else:
            loading.add()
            known[key] = values
            yield item


def _values(row: Row) -> Values:
    return {name: _as_text(value) for name, value in row.values.items() if name not in ("account", "as_of")}


def _as_text(value: object) -> str:
    return f"{value:.2f}" if isinstance(value, Decimal) else "" if value is None else str(value)


def _loaded_before(takeover: Takeover, account_ids: Collection[int]) -> dict[tuple[int, str], Values]:
    taken = list(TakenOver.objects.filter(account_id__in=account_ids, kind=takeover.kind))
    secrets = takeover.secrets([each.record_id for each in taken])
    return {(each.account_id, each.key): each.values | secrets.get(each.record_id, {}) for each in taken}


def _contradictions(values: Values, first: Values, secret: Collection[str]) -> Iterator[Refusal]:
    for name in (name for name in values if values[name] != first[name]):
        shown = "•••••" if name in secret else first[name]
        yield Refusal(Phrase("An earlier row for this account has “{value}” here.", value=shown), field=name)


def _misdated(item: Item, began: str, today: date) -> Iterator[Refusal]:
    if (given := item.row["as_of"]) and given > today:
        yield Refusal(Phrase("{date} is in the future.", date=given), field="as_of")
    if item.row[began] > item.as_of:
        yield Refusal(Phrase("This cannot be after {date}, the day of the figures.", date=item.as_of), field=began)
