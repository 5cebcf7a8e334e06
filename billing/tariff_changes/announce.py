"""Tells customers in writing that new rates are in force (1.2)."""

import json
from collections.abc import Collection
from datetime import date

from accounts.sign_up_codes import portal_address
from core.bulk import execute
from tariffs.phrases import Phrase


def notice_of_new_rates(effective_date: date) -> Phrase:
    return Phrase(
        "New rates and conditions of service apply from {date}. They are at {address}, and a copy is free for the "
        "asking. Several rates exist, and you have the right to the one that suits you best (articles 1.2 and 11.1.1).",
        date=effective_date,
        address=f"{portal_address()}rates/",
    )


def announce_tariff(effective_date: date, contract_ids: Collection[int] | None = None) -> None:
    """On the first bill from that day on, for each account whose contract runs across it."""
    execute(
        """
        INSERT INTO accounts_billmessage (key, account_id, date, message)
        SELECT DISTINCT 'tariff:' || %(day)s::date || ':' || account_id, account_id, %(day)s::date, %(message)s::jsonb
        FROM contracts_contract WHERE start_date < %(day)s AND (end_date IS NULL OR end_date > %(day)s)
          AND (%(ids)s::bigint[] IS NULL OR id = ANY(%(ids)s::bigint[]))
        ON CONFLICT (key) DO NOTHING
        """,
        day=effective_date,
        ids=None if contract_ids is None else list(contract_ids),
        message=json.dumps(notice_of_new_rates(effective_date).to_json()),
    )
