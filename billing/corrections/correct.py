"""Puts a fact right, replaces the bills that rested on it, and tells each customer the result (6.1.3)."""

from collections import defaultdict
from collections.abc import Callable, Collection, Sequence
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from django.db import transaction

from accounts.exemptions import Exemptions
from accounts.letters import Facts, Part, Table, send_letter
from accounts.models import Account
from accounts.post import lock_accounts
from accounts.queries import standing_of
from billing.bill_accounts import bill_changes
from billing.corrections.complaints import RIGHT_TO_REVIEW
from billing.corrections.redraft import Redrafter
from billing.drafts import Draft
from billing.issue_bills import issue_bills
from billing.models import Bill, BillStatus, Correction
from billing.price_period import Surroundings
from contracts.models import Contract
from contracts.queries import contract_facts
from core.models import Delivery
from core.queries import business_calendar, current_tariff
from metering.models import MeteringPoint
from metering.queries import registers
from metering.record_readings import lock_metering_points
from tariffs.corrections import TIME_BARRED, limit_date
from tariffs.periods import EARLIEST_DATE
from tariffs.phrases import Dollars, Phrase, Refusal
from tariffs.rounding import ZERO


class Fixed(NamedTuple):
    change: Phrase
    # No bill for gas used before this day is touched.
    since: date = date.min
    doubted_reading_date: date | None = None
    # Where the error was one customer's alone.
    only_account_id: int | None = None
    # Those whose factors changed.
    installation_ids: Collection[int] = ()
    heating_months: Collection[date] = ()


class Outcome(NamedTuple):
    account: Account
    # Each old bill with its replacement.
    bills: list[tuple[Bill, Bill]]

    @property
    def change(self) -> Decimal:
        return sum((new.total - old.total for old, new in self.bills), ZERO)

    @property
    def time_barred(self) -> Decimal:
        return -sum(
            (line.amount for _, new in self.bills for line in new.priced_lines if line.code == TIME_BARRED), ZERO
        )


@transaction.atomic
def correct(
    correction: Correction, points: Sequence[MeteringPoint], fix: Callable[[], Fixed], *, on: date
) -> Correction:
    """Saves the correction. `fix` changes the facts, under the locks."""
    contracts = list(Contract.objects.filter(metering_point__in=points).real())
    account_ids = {contract.account_id for contract in contracts}
    lock_accounts(account_ids)
    lock_metering_points([point.pk for point in points])
    if bool(correction.exception) != (correction.excepted_account_id in account_ids):
        reason = Phrase("An exception to the limit needs both its ground and the account that it applies to.")
        raise Refusal(reason, article="6.1.4", field="exception")
    bill_changes(account_ids, on=on)
    fixed = fix()
    contracts = [
        each
        for each in contracts
        if (each.end_date or date.max) >= fixed.since and fixed.only_account_id in (None, each.account_id)
    ]
    correction.date, correction.change = on, fixed.change.to_json()
    correction.save()
    redrafting = Redrafting(contracts, on)
    drafts = [
        draft._replace(correction_id=correction.pk, excepted=draft.account_id == correction.excepted_account_id)
        for contract in contracts
        for draft in redrafting.drafts(contract, fixed)
    ]
    redrafting.save()
    issue_bills(drafts, on=on, tariff=current_tariff(), calendar=business_calendar())
    # A former customer whose bills stand has nothing to be told.
    concerned = {each.account_id for each in contracts if (each.end_date or date.max) > on or len(contracts) == 1}
    correction.accounts.set(concerned | {draft.account_id for draft in drafts})
    for outcome in outcomes(correction):
        tell(correction, outcome, on)
    return correction


def outcomes(correction: Correction) -> list[Outcome]:
    pairs = defaultdict(list)
    for new in correction.bills.select_related("replaces").order_by("period_start"):
        assert new.replaces
        pairs[new.account_id].append((new.replaces, new))
    return [Outcome(account, pairs[account.pk]) for account in correction.accounts.order_by("number")]


class Redrafting:
    """The facts for some contracts, as they now stand. The caller holds the locks."""

    def __init__(self, contracts: Sequence[Contract], on: date) -> None:
        self._facts = contract_facts([contract.pk for contract in contracts])
        self._points = registers({each.metering_point_id: EARLIEST_DATE for each in contracts}, through=on)
        self._around = Surroundings(current_tariff(), self._facts, self._points, on)
        self._exemptions = Exemptions([contract.account_id for contract in contracts])

    def drafts(self, contract: Contract, fixed: Fixed) -> list[Draft]:
        bills = list(contract.bills.filter(status=BillStatus.ISSUED).order_by("period_start"))
        facts, slots = self._facts[contract.pk], self._points[contract.metering_point_id]
        redrafter = Redrafter(
            facts, slots, self._around, fixed.doubted_reading_date, fixed.installation_ids, fixed.heating_months
        )
        return list(redrafter.changed(bills, since=fixed.since, exemptions=self._exemptions))

    def save(self) -> None:
        self._around.handovers.save(settled_contract_ids=self._facts)


def tell(correction: Correction, outcome: Outcome, on: date, *, live: bool = True) -> None:
    account, change = outcome.account, outcome.change
    parts: list[Part] = [Phrase("We have checked your bills (article 6.1.3)."), Phrase.from_json(correction.change)]
    rows = [
        (new.period, Dollars(old.total), Dollars(new.total), Dollars(new.total - old.total))
        for old, new in outcome.bills
        if new.total != old.total
    ]
    if rows:
        headers = [Phrase("Billing period"), Phrase("Was"), Phrase("Now"), Phrase("Difference")]
        label = Phrase("You owe in addition") if change > 0 else Phrase("Credited to you")
        parts += [Facts([(label, Dollars(abs(change)))]), *_what_follows(correction, outcome, on), Table(headers, rows)]
    else:
        parts.append(Phrase("The amounts that we billed you do not change."))
    parts.append(RIGHT_TO_REVIEW)
    with_bills = Delivery.objects.filter(bill__correction=correction, account=account).last()
    letter = send_letter(
        account,
        key=f"correction:{correction.pk}:{account.pk}",
        title=Phrase("The result of our check of your bills"),
        parts=parts,
        on=on,
        by_id=correction.made_by_id,
        send=live and not with_bills,
    )
    if with_bills:
        with_bills.pk, with_bills.bill, with_bills.letter = None, None, letter
        with_bills.save()


def _what_follows(correction: Correction, outcome: Outcome, on: date) -> list[Phrase]:
    said = []
    if outcome.time_barred:
        said.append(
            Phrase("We do not correct the time before {date}, three years ago (article 6.1.4).", date=limit_date(on))
        )
    elif outcome.account.pk == correction.excepted_account_id and outcome.change > 0:
        paragraph = Correction.Excuse.values.index(correction.exception) + 1
        said.append(Phrase("The three-year limit does not apply: see article 6.1.4, case {case}.", case=paragraph))
    if outcome.change > 0:
        said.append(
            Phrase(
                "You may spread this amount under a payment agreement, with no late payment charge while "
                "you keep to it."
            )
        )
    elif standing_of(outcome.account.pk, on).balance < 0:
        said.append(
            Phrase("What is left after your unpaid bills stays as a credit. Call us to have it sent by cheque.")
        )
    return said
