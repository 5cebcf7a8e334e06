"""Which account a bank's transaction names. Anything short of certain is left for a person."""

import re
from collections.abc import Sequence

from accounts.models import Account
from billing.models import Bill

_LABELLED = re.compile(
    r"\b(?:account|acct|compte|bill|facture|invoice)\b(?:[\s#:.]|n[o°º]\b|n°|number\b|numéro\b)*([\w-]*\d[\w-]*)", re.I
)


def accounts_named(references: Sequence[Sequence[str]]) -> list[str]:
    """For each transaction: the one account whose number, or a bill's, is a whole reference or labelled as such."""
    claims = [{*texts, *(found for text in texts for found in _LABELLED.findall(text))} for texts in references]
    every = set().union(*claims)
    owners = dict(Bill.objects.filter(number__in=every).values_list("number", "account__number"))
    owners |= {number: number for number in Account.objects.filter(number__in=every).values_list("number", flat=True)}
    named = [{owners[claim] for claim in own if claim in owners} for own in claims]
    return [numbers.pop() if len(numbers) == 1 else "" for numbers in named]
