"""Finding an account by any word of its number, names, telephone, e-mail, addresses or meters."""

import re
from collections import defaultdict
from collections.abc import Collection

from django.db.models import BooleanField, F, Func, QuerySet, Value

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
    """Each typed word must begin a word of the account, either alone or run together with its neighbours."""
    parts = [words[:_MOST_WORDS] for part in typed.split() if (words := search_words(part))][:_MOST_WORDS]
    if not parts:
        return accounts.none()
    each = " & ".join(f"({' & '.join(map(_beginning, words))} | {_beginning(''.join(words))})" for words in parts)
    query = f"({each}) | {_beginning(''.join(search_words(typed)))}"
    return accounts.filter(_Found(F("pk"), Value(query)))


class _Found(Func):
    """As an array, or for a page of results the planner walks every account in order, hoping to meet them early."""

    arg_joiner = " = ANY(ARRAY(SELECT id FROM accounts_account WHERE search_words @@ "
    template = "%(expressions)s::tsquery))"
    output_field = BooleanField()


def _beginning(word: str) -> str:
    return f"'{word[:_LONGEST_WORD]}':*"


def _spellings(kind: str, value: str) -> set[str]:
    words = search_words(value)
    joined = "".join(words)
    if kind == "text":
        # O'Brien is found as obrien, De La Salle as delasalle, and J8X3Y9 as j8x 3y9.
        found = {"".join(search_words(part)) for part in value.split()}
        found |= {"".join(words[start : start + 3]) for start in range(len(words))}
        found |= {word[3:] for word in words if re.fullmatch(r"([a-z]\d){3}", word)}
    elif kind == "phone":
        number = re.sub(r"\D", "", re.split(r"[^\W\d]|#", value)[0])[-10:]
        found = {joined, number, "1" + number, number[-7:], number[-4:]} if number else set()
    else:
        found = {joined, joined.lstrip("0"), *re.findall(r"\d{3,}", joined)}
    return {*words, *found} - {""}
