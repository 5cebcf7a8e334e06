"""Finding an account by any word of its number, names, telephone, e-mail, addresses or meters."""

import re
from collections import defaultdict
from collections.abc import Collection

from django.db.models import BooleanField, QuerySet
from django.db.models.expressions import RawSQL

from accounts.models import Account
from core.bulk import execute, fetch
from core.wording import search_words

_MOST_WORDS = 12
_LONGEST_WORD = 80

_SEARCHABLE = """
    SELECT id, 'code', number FROM accounts_account WHERE id = ANY(%(ids)s)
    UNION ALL SELECT id, 'text', billing_address FROM accounts_account WHERE id = ANY(%(ids)s)
    UNION ALL
    SELECT account_id, found.kind, value
    FROM accounts_accountholder AS holder JOIN accounts_customer AS customer ON customer.id = holder.customer_id,
    LATERAL (VALUES ('text', given_name), ('text', name), ('text', business_name), ('text', contact_person),
                    ('phone', phone), ('phone', other_phone), ('code', email)) AS found (kind, value)
    WHERE account_id = ANY(%(ids)s)
    UNION ALL
    SELECT account_id, found.kind, value
    FROM (SELECT account_id, metering_point_id FROM contracts_contract
          UNION ALL SELECT account_id, metering_point_id FROM contracts_servicerequest) AS contract
    JOIN metering_meteringpoint AS point ON point.id = contract.metering_point_id
    JOIN metering_serviceaddress AS address ON address.id = point.address_id
    LEFT JOIN metering_installation AS installation ON installation.metering_point_id = point.id
    LEFT JOIN metering_meter AS meter ON meter.id = installation.meter_id,
    LATERAL (VALUES ('text', address.text), ('code', meter.number)) AS found (kind, value)
    WHERE account_id = ANY(%(ids)s)
"""


def refresh_search(account_ids: Collection[int]) -> None:
    """Called by whatever changes something that an account can be found by."""
    words: dict[int, set[str]] = defaultdict(set)
    for account_id, kind, value in fetch(_SEARCHABLE, ids=list(account_ids)):
        words[account_id] |= _spellings(kind, value or "")
    execute(
        """
        UPDATE accounts_account AS account SET search_words = array_to_tsvector(string_to_array(new.words, ' '))
        FROM unnest(%(ids)s::bigint[], %(words)s::text[]) AS new (id, words) WHERE account.id = new.id
        """,
        ids=list(words),
        words=[" ".join(word[:_LONGEST_WORD] for word in found) for found in words.values()],
    )


def matching(accounts: QuerySet[Account], typed: str) -> QuerySet[Account]:
    """Each typed word must begin a word of the account; or all of them run together must."""
    words = [word[:_LONGEST_WORD] for word in search_words(typed)[:_MOST_WORDS]]
    if not words:
        return accounts.none()
    each = " & ".join(f"'{word}':*" for word in words)
    query = f"({each}) | '{''.join(words)[:_LONGEST_WORD]}':*"
    return accounts.filter(RawSQL("search_words @@ %s::tsquery", [query], output_field=BooleanField()))


def _spellings(kind: str, value: str) -> set[str]:
    words = search_words(value)
    joined = "".join(words)
    if kind == "text":
        # O'Brien is found as obrien, and J8X 3Y9 as j8x3y9.
        found = {"".join(search_words(part)) for part in value.split()}
        found |= {"".join(search_words(code)) for code in re.findall(r"[A-Za-z]\d[A-Za-z] \d[A-Za-z]\d", value)}
    elif kind == "phone":
        number = re.sub(r"\D", "", re.split(r"[^\W\d]|#", value)[0])[-10:]
        found = {joined, number, "1" + number, number[-7:]} if number else set()
    else:
        found = {joined, joined.lstrip("0"), *re.findall(r"\d{3,}", joined)}
    return {*words, *found} - {""}
