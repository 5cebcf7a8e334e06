"""The register of deposits, how it ties to the trust account, and the yearly rate."""

from datetime import date
from decimal import Decimal
from typing import Any, NamedTuple

from django.db import transaction
from django.db.models import DecimalField, QuerySet, Sum

from accounts.letters import Facts, Part, Recipient, send_letter
from accounts.models import Book, Language, Posting
from accounts.set_up_company import distributor_or_placeholder
from contracts.models import Deposit, DepositMovement, DepositState, PrimeRate
from core.models import Letter, WorkItem
from core.work import resolve_work_items
from tariffs.phrases import Phrase, Refusal, check_not_future
from tariffs.rounding import ZERO, plain


class TieOut(NamedTuple):
    register: Decimal
    owed_to_customers: Decimal
    trust_account: Decimal

    @property
    def ties(self) -> bool:
        return self.register == self.owed_to_customers == self.trust_account


def register() -> QuerySet[Any]:
    held = Sum("movements__amount", default=ZERO, output_field=DecimalField())
    return Deposit.objects.select_related("account").defer("cap_working").annotate(cash=held)


def tie_out() -> TieOut:
    def total(rows: QuerySet[Any]) -> Decimal:
        amount: Decimal = rows.aggregate(total=Sum("amount", default=ZERO))["total"]
        return amount

    owed, trust = (total(Posting.objects.filter(book=book)) for book in (Book.DEPOSITS, Book.TRUST))
    return TieOut(total(DepositMovement.objects.all()), ZERO - owed, trust)


@transaction.atomic
def set_prime_rate(*, year: int, percent: Decimal, source: str, on: date) -> PrimeRate:
    check_not_future(date(year, 1, 1), on=on, field="year")
    paid = Deposit.objects.filter(interest_paid_to__gt=date(year, 1, 1), movements__date__year__lte=year)
    if PrimeRate.objects.filter(year=year).exclude(percent=percent).exists() and paid.exists():
        raise Refusal(
            Phrase("Interest has already been paid at that year's rate, so it cannot change."), field="percent"
        )
    resolve_work_items(WorkItem.Kind.PRIME_RATE)
    # Interest that waited for this rate is credited at the next close.
    Deposit.objects.filter(next_review_date__gt=on).exclude(state=DepositState.CLOSED).update(next_review_date=on)
    return PrimeRate.objects.update_or_create(year=year, defaults={"percent": percent, "source": source})[0]


def write_rate_report(rate: PrimeRate, *, address: str, on: date, by_id: int | None) -> Letter:
    """Article 8.5.1: due to the regulator by 30 January."""
    percent = {"prime": Decimal(plain(rate.percent)), "rate": Decimal(plain(rate.interest_percent))}
    parts: list[Part] = [
        Phrase("As article 8.5.1 requires, this is the yearly rate of interest on customers' cash deposits."),
        Facts(
            [
                (Phrase("Year"), str(rate.year)),
                (Phrase("Prime rate on 1 January"), Phrase("{prime}%", prime=percent["prime"])),
                (Phrase("Source"), rate.source),
                (Phrase("Rate of interest"), Phrase("97% × {prime}% − 2.5%, and never below zero: {rate}%", **percent)),
            ]
        ),
    ]
    regulator = Recipient(distributor_or_placeholder(on=on), ["Régie de l’énergie"], address, Language.FRENCH)
    title = Phrase("Rate of interest on deposits for {year}", year=str(rate.year))
    return send_letter(
        regulator, key=f"rate-report:{rate.year}:{rate.percent}:{on}", title=title, parts=parts, on=on, by_id=by_id
    )
