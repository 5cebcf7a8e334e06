"""Gives every account the bills, payments and ledger of its original, far sooner than closing each month would.

Rows are written month by month, so an account's are as scattered as in real books. `verify` checks the result.
"""

from concurrent.futures import ThreadPoolExecutor
from datetime import date

from django.db import connection, transaction
from django.db.models import Model

from accounts.models import Due, Entry, Posting
from accounts.post import latest_entry_id
from billing.models import Bill, Payment
from collection.models import Watch
from core.bulk import execute, fetch

_ACCOUNT = "(account_id + copy * %(originals)s)"
_NUMBER = f"lpad({_ACCOUNT}::text, 7, '0')"
_IDS = ("id", "entry_id", "replaces_id", "reverses_id")
# Ids of accounts, contracts and installations all equal the account's number.
_CHANGED = {
    **{name: f"{name} + copy * %(stride)s" for name in _IDS},
    "account_id": _ACCOUNT,
    "contract_id": _ACCOUNT,
    "number": f"{_NUMBER} || substr(number, 8)",
    "key": "key || copy",
    "snapshot": f"""jsonb_set(
        snapshot || jsonb_build_object('account', {_NUMBER}), '{{gas,meters,0,installation}}', to_jsonb({_ACCOUNT})
    )""",
}
_BILL_NUMBER = """
    CASE WHEN reference = '' THEN ''
    ELSE lpad((left(reference, 7)::int + copy * %(originals)s)::text, 7, '0') || substr(reference, 8) END
"""
_DATED: dict[type[Model], str] = {Entry: "date", Posting: "date", Due: "date", Bill: "bill_date", Payment: "date"}


def copy_history(*, originals: int, accounts: int) -> None:
    assert not accounts % originals
    figures = {"originals": originals, "copies": accounts // originals - 1, "stride": latest_entry_id() * 2}
    for model in _DATED:
        execute(f"CREATE TABLE original_{model._meta.db_table} AS TABLE {model._meta.db_table}")
    days = sorted(set(Entry.objects.values_list("date", flat=True)))

    def copy_days(models: list[type[Model]]) -> None:
        for day in days:
            for model in models:
                _copy(model, day, figures)
        connection.close()

    with ThreadPoolExecutor() as pool:
        list(pool.map(copy_days, [[Bill], [Entry, Posting, Due, Payment]]))
    for model in _DATED:
        table = model._meta.db_table
        execute(f"DROP TABLE original_{table}")
        if model is not Posting:
            fetch(f"SELECT setval(pg_get_serial_sequence('{table}', 'id'), max(id)) FROM {table}")
    execute(
        f"""
        INSERT INTO {Watch._meta.db_table} (account_id, next_date, charged_through, noticed_through)
        SELECT {_ACCOUNT}, next_date, charged_through, noticed_through
        FROM generate_series(1, %(copies)s) AS copy, {Watch._meta.db_table};
        UPDATE billing_billingcycle AS cycle SET next_cycle_date = original.next_cycle_date
        FROM billing_billingcycle AS original WHERE original.contract_id = (cycle.contract_id - 1) %% %(originals)s + 1
        """,
        **figures,
    )


@transaction.atomic
def _copy(model: type[Model], day: date, figures: dict[str, int]) -> None:
    """Only here are foreign keys not checked, since the tables are filled side by side."""
    table, columns = model._meta.db_table, [str(field.column) for field in model._meta.concrete_fields]
    changed = _CHANGED | ({"reference": _BILL_NUMBER} if model is Entry else {})
    execute("SET LOCAL session_replication_role = replica")
    execute(
        f"""
        INSERT INTO {table} ({", ".join(columns)}) SELECT {", ".join(changed.get(name, name) for name in columns)}
        FROM generate_series(1, %(copies)s) AS copy,
        LATERAL (SELECT * FROM original_{table} WHERE {_DATED[model]} = %(day)s OFFSET copy * 0) AS original
        """,
        day=day,
        **figures,
    )
