"""Finding an account by any word of its number, names, telephone, e-mail, addresses or meters."""

import re
from collections import defaultdict
from collections.abc import Collection
from typing import Any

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
_SHARES = """
    SELECT typed, sum(share)
    FROM pg_stats, unnest(most_common_elems::text::text[], most_common_elem_freqs) AS common (word, share),
         unnest(%(words)s::text[]) AS typed
    WHERE schemaname = current_schema AND tablename = 'accounts_account' AND attname = 'search_words'
      AND starts_with(word, typed) AND share > 0.01
    GROUP BY typed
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
    whole = _beginning("".join(search_words(typed)))
    query = f"({' & '.join(map(_any_spelling, parts))}) | {whole}"
    return accounts.filter(_Found(F("pk"), Value(f"{_any_spelling(_rarest(parts))} | {whole}"), Value(query)))


class _Found(Func):
    """As an array, or for a page of results the planner walks every account in order, hoping to meet them early.

    The index lists every account that has a word's beginning, so it is asked about one word, and the rest are checked
    on the rows.
    """

    output_field = BooleanField()

    def as_sql(self, compiler: Any, *args: Any, **options: Any) -> Any:
        (key, _), (_, indexed), (_, checked) = map(compiler.compile, self.get_source_expressions())
        found = "SELECT id FROM accounts_account WHERE search_words @@ %s::tsquery"
        return f"{key} = ANY(ARRAY({found} AND ts_match_vq(search_words, %s::tsquery)))", (*indexed, *checked)


def _rarest(parts: list[list[str]]) -> list[str]:
    """By PostgreSQL's own count of common words, such as "rue" and the town. Failing that, the longest."""
    if len(parts) == 1:
        return parts[0]
    shares = dict(fetch(_SHARES, words=[word for words in parts for word in words]))
    return min(parts, key=lambda words: (max(shares.get(word, 0) for word in words), -min(map(len, words))))


def _any_spelling(words: list[str]) -> str:
    apart = " & ".join(map(_beginning, words))
    return f"({apart} | {_beginning(''.join(words))})" if words[1:] else apart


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
