"""Warns that a written term is ending, and renews it (4.7, 4.9.1, 11.1.3)."""

from collections.abc import Collection
from datetime import date, timedelta
from decimal import Decimal

from django.db import transaction
from django.db.models import Exists, OuterRef, QuerySet

from accounts.letters import Facts, Part, send_letter
from accounts.post import lock_accounts
from contracts.amend import amend_contract, check_written_term
from contracts.models import Contract
from core.models import WorkItem
from core.queries import current_tariff, earliest
from core.work import Concern, raise_work_items
from tariffs.eligibility import check_eligible
from tariffs.periods import contract_year
from tariffs.phrases import Phrase
from tariffs.pricing import Terms

WARNING_OF_TERM = timedelta(days=30)


def renewal_date(contract: Contract, on: date) -> date:
    """A contract that came from another system has no term on record, and runs by years from its start."""
    return contract.term_end_date or contract_year(contract.start_date, max(on, contract.start_date)).end


@transaction.atomic
def renew_contract(
    contract: Contract,
    terms: Terms,
    *,
    term_end_date: date,
    billed_through: date | None,
    variable_daily_m3: Decimal,
    on: date,
    by_id: int | None,
) -> None:
    """Renewed late, its new terms start where billing has reached."""
    lock_accounts([contract.account_id])
    contract.refresh_from_db()
    start = renewal_date(contract, on)
    check_written_term(terms.rate, start, term_end_date)
    effective_date = max(start, billed_through or start)
    rate = current_tariff().rate_on(terms.rate, effective_date)
    check_eligible(rate, terms, variable_daily_m3=variable_daily_m3)
    amend_contract(
        contract,
        terms,
        effective_date=effective_date,
        use=contract.use,
        heating=contract.heating,
        in_writing=True,
        term_end_date=term_end_date,
        billed_through=billed_through,
        variable_daily_m3=variable_daily_m3,
        is_renewal=True,
    )
    facts = [
        (Phrase("Rate"), terms.rate),
        (Phrase("New terms start on"), effective_date),
        (Phrase("End of the term"), term_end_date),
        (Phrase("Subscribed volume (m³ a day)"), terms.subscribed_m3),
        (Phrase("Load factor (%)"), terms.load_factor),
        (Phrase("Negotiated delivery charge (¢/m³)"), terms.delivery_cents),
        (Phrase("Annual contracted volume (m³)"), terms.annual_contract_m3),
        (Phrase("Mean daily volume (m³)"), terms.mean_daily_m3),
    ]
    parts: list[Part] = [
        Phrase("We confirm the renewal of your written contract (articles 4.7 and 11.1.3)."),
        Facts(facts),
    ]
    title = Phrase("Your contract is renewed")
    send_letter(
        contract.account, key=f"renewal:{contract.pk}:{term_end_date}", title=title, parts=parts, on=on, by_id=by_id
    )


def accounts_with_term_ending(on: date) -> list[int]:
    return sorted(set(_terms_ending(on).values_list("account_id", flat=True)))


def next_term_warning_day() -> date:
    return earliest(_terms_ending(date.max - WARNING_OF_TERM), "term_end_date") - WARNING_OF_TERM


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
        raised_date__gte=OuterRef("term_end_date") - WARNING_OF_TERM,
    )
    return Contract.objects.filter(~Exists(warned), end_date=None, term_end_date__lte=on + WARNING_OF_TERM)
