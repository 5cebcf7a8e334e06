"""Changing a contract's rate, use or term (4.7, 4.8, 11.1)."""

from datetime import date, timedelta
from decimal import Decimal

from django.db import transaction
from django.db.models import F

from accounts.post import lock_accounts
from contracts.large_volumes.services import check_carries
from contracts.models import Contract, ContractTerms, Rate, Use
from contracts.reprice import reprice, reprice_fellow_members
from core.models import WorkItem
from core.queries import current_tariff
from core.work import resolve_work_items
from tariffs.connections import SHORTEST_WRITTEN_TERM_MONTHS, must_be_written
from tariffs.eligibility import check_eligible, check_season
from tariffs.periods import months_after
from tariffs.phrases import Phrase, Refusal
from tariffs.pricing import Terms, check_terms
from tariffs.rounding import ZERO

_RATES_WITH_ANY_TERM = (Rate.SEASONAL, Rate.INTERRUPTIBLE)


def default_rate(use: str) -> str:
    """Articles 11.1.2, 12.1 and 13.1."""
    return Rate.RESIDENTIAL if use == Use.DOMESTIC else Rate.GENERAL


def check_rate(
    terms: Terms, use: str, day: date, *, before: Terms | None = None, variable_daily_m3: Decimal = ZERO
) -> None:
    """Terms that do not change may have come from another system, and stand even outside their rate's limits."""
    if terms.rate == Rate.GENERAL and use == Use.DOMESTIC:
        raise Refusal(Phrase("Rate 1 is not for domestic use."), article="12.1", field="rate")
    rate = current_tariff().rate_on(terms.rate, day)
    check_terms(rate, terms)
    if terms != before:
        check_eligible(rate, terms, variable_daily_m3=variable_daily_m3)
    if not before or before.rate != terms.rate:
        check_season(rate, day)


def check_added_services(contract: Contract, terms: Terms, since: date) -> None:
    for added in contract.addedservice_set.filter(end_date__gt=since).exclude(end_date=F("start_date")):
        check_carries(terms, added.for_pricing)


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
    variable_daily_m3: Decimal = ZERO,
    is_renewal: bool = False,
) -> None:
    lock_accounts([contract.account_id])
    contract.refresh_from_db()
    needs_writing = must_be_written(rate=terms.rate, service=terms.service)
    if contract.is_written and not in_writing:
        raise Refusal(Phrase("A written contract cannot be amended verbally."), article="4.8", field="in_writing")
    if needs_writing and not in_writing:
        raise Refusal(Phrase("These terms need a contract in writing."), article="4.5.1", field="in_writing")
    first, current = billed_through or contract.start_date, contract.terms_on(effective_date)
    check_rate(terms, use, effective_date, before=current.for_pricing, variable_daily_m3=variable_daily_m3)
    is_change = contract.start_date < current.effective_date and not is_renewal
    # The same terms from a later day correct the date of a change that no bill has used yet.
    postponed = terms == current.for_pricing and is_change and first <= current.effective_date < effective_date
    if postponed or terms != current.for_pricing:
        if not first <= effective_date < (contract.end_date or date.max):
            reason = Phrase(
                "New terms can start from {date}, where billing has reached, until the contract ends.", date=first
            )
            raise Refusal(reason, field="effective_date")
        check_added_services(contract, terms, effective_date)
        if contract.is_written and needs_writing and terms.rate != current.rate:
            # A rate is agreed for a whole term, so another rate is another contract (11.1.1).
            check_written_term(terms.rate, effective_date, term_end_date)
        if contract.is_written and effective_date == billed_through:
            # The last bill may now be the one that closes a minimum obligation.
            reprice([contract.pk], effective_date, Phrase("Your terms changed on {date}.", date=effective_date))
        if contract.is_written:
            reprice_fellow_members(contract.pk, current.effective_date if postponed else effective_date)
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
