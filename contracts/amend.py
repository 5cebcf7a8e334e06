"""Changing a contract's rate, use or term (4.7, 4.8, 11.1)."""

from collections.abc import Collection
from datetime import date, timedelta

from django.db import transaction
from django.db.models import Exists, OuterRef, QuerySet

from accounts.post import lock_accounts
from contracts.models import Contract, ContractTerms, Rate, Use
from core.models import WorkItem
from core.queries import current_tariff, earliest
from core.work import Concern, raise_work_items, resolve_work_items
from tariffs.connections import SHORTEST_WRITTEN_TERM_MONTHS, must_be_written
from tariffs.periods import months_after
from tariffs.phrases import Phrase, Refusal
from tariffs.pricing import Terms, check_terms

_WARNING_OF_TERM = timedelta(days=30)
_RATES_WITH_ANY_TERM = (Rate.SEASONAL, Rate.INTERRUPTIBLE)


def default_rate(use: str) -> str:
    """Articles 11.1.2, 12.1 and 13.1."""
    return Rate.RESIDENTIAL if use == Use.DOMESTIC else Rate.GENERAL


def check_rate(terms: Terms, use: str, day: date) -> None:
    if terms.rate == Rate.GENERAL and use == Use.DOMESTIC:
        raise Refusal(Phrase("Rate 1 is not for domestic use."), article="12.1", field="rate")
    check_terms(current_tariff().version_on(day).rate(terms.rate), terms)


def check_written_term(rate: str, start_date: date, term_end_date: date | None) -> None:
    shortest = months_after(start_date, SHORTEST_WRITTEN_TERM_MONTHS)
    if rate in _RATES_WITH_ANY_TERM:
        shortest = start_date + timedelta(days=1)
    if not term_end_date or term_end_date < shortest:
        reason = Phrase("A written contract states its term, which here must run at least to {date}.", date=shortest)
        raise Refusal(reason, article="11.1.3", field="term_end_date")


@transaction.atomic
def amend_contract(
    contract: Contract,
    terms: Terms,
    *,
    effective_date: date,
    use: str,
    heating: bool | None,
    in_writing: bool,
    term_end_date: date | None,
    billed_through: date | None,
) -> None:
    lock_accounts([contract.account_id])
    contract.refresh_from_db()
    needs_writing = must_be_written(rate=terms.rate, service=terms.service)
    if contract.is_written and not in_writing:
        raise Refusal(Phrase("A written contract cannot be amended verbally."), article="4.8", field="in_writing")
    if needs_writing and not in_writing:
        raise Refusal(Phrase("These terms need a contract in writing."), article="4.5.1", field="in_writing")
    check_rate(terms, use, effective_date)
    first, current = billed_through or contract.start_date, contract.terms_on(effective_date)
    is_change = contract.start_date < current.effective_date
    # The same terms from a later day correct the date of a change that no bill has used yet.
    postponed = terms == current.for_pricing and is_change and first <= current.effective_date < effective_date
    if postponed or terms != current.for_pricing:
        if not first <= effective_date < (contract.end_date or date.max):
            reason = Phrase(
                "New terms can start from {date}, where billing has reached, until the contract ends.", date=first
            )
            raise Refusal(reason, field="effective_date")
        ContractTerms.objects.update_or_create(
            contract=contract,
            effective_date=current.effective_date if postponed else effective_date,
            defaults=terms._asdict() | {"effective_date": effective_date},
        )
    if needs_writing and not contract.is_written:
        check_written_term(terms.rate, effective_date, term_end_date)
        contract.is_written = True
    if contract.is_written and term_end_date != contract.term_end_date:
        check_written_term(terms.rate, contract.start_date, term_end_date)
        contract.term_end_date = term_end_date
        resolve_work_items(WorkItem.Kind.TERM_ENDING, [contract.pk])
    contract.use, contract.heating = use, heating
    contract.save()


def accounts_with_term_ending(on: date) -> list[int]:
    return sorted(set(_terms_ending(on).values_list("account_id", flat=True)))


def next_term_warning_day() -> date:
    return earliest(_terms_ending(date.max - _WARNING_OF_TERM), "term_end_date") - _WARNING_OF_TERM


def warn_of_terms_ending(account_ids: Collection[int], *, on: date) -> list[int]:
    """Billing never stops by itself: the gas would still be flowing."""
    concerns = []
    for contract in _terms_ending(on).filter(account_id__in=account_ids):
        assert contract.term_end_date
        message = Phrase(
            "The written contract's term ends on {date}. Renew it, or record its end (article 4.9.1).",
            date=contract.term_end_date,
        )
        concerns.append(Concern(WorkItem.Kind.TERM_ENDING, message, contract.pk, contract.account_id))
    return raise_work_items(concerns, on=on)


def _terms_ending(on: date) -> QuerySet[Contract]:
    warned = WorkItem.objects.filter(
        kind=WorkItem.Kind.TERM_ENDING,
        account=OuterRef("account"),
        raised_date__gte=OuterRef("term_end_date") - _WARNING_OF_TERM,
    )
    return Contract.objects.filter(~Exists(warned), end_date=None, term_end_date__lte=on + _WARNING_OF_TERM)
