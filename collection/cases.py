"""All that collections must know about some accounts on one day, in a fixed number of queries."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, field
from datetime import date, timedelta
from decimal import Decimal
from typing import Any, NamedTuple

from django.conf import settings
from django.db.models import Exists, F, Min, OuterRef, Q, QuerySet, Subquery, Sum
from django.utils import timezone

from accounts.models import AccountHolder
from accounts.queries import Moment, Standing, standings, unpaid_in_hindsight
from billing.models import Complaint, Debit, Payment, Reversal
from collection.models import Agreement, Contact, Hold, Interruption, Notice, NoticeSequence, Watch
from contracts.models import Contract, Use
from core.bulk import fetch
from core.models import Delivery
from metering.models import FieldOrder, Shutoff
from tariffs.interruption import Condition, FinalNotice, Situation, conditions
from tariffs.periods import ONE_DAY
from tariffs.rounding import ZERO

# A bill that opens a cycle: one for a period's gas, or a closed account's statement.
IS_MONTHLY = "((bill.contract_id IS NOT NULL AND bill.replaces_id IS NULL) OR bill.is_statement)"


class MonthlyBill(NamedTuple):
    id: int
    bill_date: date
    # After any extension.
    due_date: date
    reminded: Decimal


class Unpaid:
    """Remembers each answer, so that a chunk can ask for all of them at once."""

    def __init__(self) -> None:
        self._known: dict[Moment, Decimal] = {}

    def fetch(self, moments: Iterable[Moment]) -> None:
        if wanted := list(set(moments) - self._known.keys()):
            self._known |= zip(wanted, unpaid_in_hindsight(wanted), strict=True)

    def at(self, moment: Moment) -> Decimal:
        self.fetch([moment])
        return self._known[moment]


@dataclass
class Case:
    account_id: int
    on: date
    standing: Standing
    unpaid: Unpaid
    watch: Watch
    contract: Contract | None = None
    newcomer: bool = False
    sealed: bool = False
    # Those that have yet to have their turn at a late charge or a notice, oldest first.
    bills: list[MonthlyBill] = field(default_factory=list)
    sequence: NoticeSequence | None = None
    # Those of the open sequence that were not withdrawn.
    notices: list[Notice] = field(default_factory=list)
    # Those among them that still wait to be printed.
    unsent: list[Notice] = field(default_factory=list)
    paid_since_notice: Decimal = ZERO
    debtors_left: bool = False
    initial_sent_date: date | None = None
    contact_date: date | None = None
    agreement: Agreement | None = None
    proposal: Agreement | None = None
    holds: list[Hold] = field(default_factory=list)
    disputed: Decimal = ZERO
    debit_with_bank: Decimal = ZERO
    # One that is ordered, or that has the gas off.
    interruption: Interruption | None = None

    @property
    def in_service(self) -> bool:
        return bool(self.contract and (self.contract.end_date or date.max) > self.on)

    @property
    def is_paused(self) -> bool:
        return bool(self.agreement or self.proposal or self.holds)

    @property
    def final(self) -> Notice | None:
        return self.notices[-1] if self.notices and self.notices[-1].kind == Notice.Kind.FINAL else None

    @property
    def ordered(self) -> Interruption | None:
        return self.interruption if self.interruption and not self.interruption.shutoff_id else None

    @property
    def is_domestic(self) -> bool:
        return not self.contract or self.contract.use != Use.OTHER

    @property
    def heats_a_home(self) -> bool:
        return self.is_domestic and (not self.contract or self.contract.heating is not False)

    def forget_what_began_later(self) -> None:
        """For a replay, since what was loaded from another system is on record before its time."""
        self.holds = [hold for hold in self.holds if hold.start_date <= self.on]
        if self.agreement and self.agreement.awaits_changeover and self.agreement.start_date > self.on:
            self.agreement = None

    def left_of(self, amount: Decimal, demanded_on: date) -> Decimal:
        """What is still unpaid of an amount that was overdue on that day."""
        return min(amount, self.unpaid.at(Moment(self.account_id, demanded_on - ONE_DAY, self.on)))

    def left_of_notice(self) -> Decimal:
        """A debt that the notice left out, such as one then in dispute, never takes the place of what was paid."""
        if not self.notices:
            return ZERO
        return self.left_of(max(self.notices[-1].amount - self.paid_since_notice, ZERO), self.notices[-1].date)

    def situation(self) -> Situation:
        final = self.final
        return Situation(
            domestic=self.is_domestic,
            heating=self.heats_a_home,
            gas_is_on=bool(self.contract) and not self.sealed,
            end_date=self.contract.end_date if self.contract else None,
            newcomer=self.newcomer,
            debtors_left=self.debtors_left,
            initial_sent_date=self.initial_sent_date,
            final=FinalNotice(final.date, final.pay_by, final.sent_date, final.delivered_date, self.contact_date)
            if final
            else None,
            unpaid=max(self.left_of_notice() - self.debit_with_bank, ZERO),
            agreement=bool(self.agreement or self.proposal),
            disputed=self.disputed,
            hold_until=max((hold.end_date for hold in self.holds), default=None),
        )

    def conditions(self) -> list[Condition]:
        return conditions(self.situation(), self.on, settings.GASBOOK_CHOICES)


def last_day_owed(on: date) -> date:
    """Under an agreement, what fell due through this day must be paid by now."""
    return on - timedelta(days=settings.GASBOOK_CHOICES.agreement_grace_days + 1)


def shortfall(agreement: Agreement, on: date, unpaid: Unpaid, *, owed_through: date | None = None) -> Decimal:
    """How far the credits since it began fall short of its instalments and the new bills, whichever they settled."""
    if agreement.awaits_changeover:
        return ZERO
    through = owed_through or last_day_owed(on)
    owed = unpaid.at(Moment(agreement.account_id, max(through, agreement.covers_through), on))
    if (short := owed - agreement.due_after(through)) <= 0:
        return ZERO
    older = Reversal.objects.filter(
        payment__account_id=agreement.account_id,
        payment__entry_id__lte=agreement.last_entry_id,
        entry_id__gt=agreement.last_entry_id,
        date__lte=on,
        our_fault=False,
    )
    return max(short - (older.aggregate(total=Sum("payment__amount"))["total"] or ZERO), ZERO)


def paid_since_notice(through: date) -> Subquery:
    payments = Payment.objects.standing().filter(
        account=OuterRef("account"), entry_id__gt=OuterRef("last_entry_id"), date__lte=through
    )
    return Subquery(payments.values("account").annotate(total=Sum("amount")).values("total"))


def case_of(account_id: int, on: date) -> Case:
    return load_cases([account_id], on)[account_id]


def load_cases(account_ids: Collection[int], on: date) -> dict[int, Case]:
    unpaid, watches, of_them = Unpaid(), Watch.objects.in_bulk(account_ids), Q(account_id__in=account_ids)
    cases = {
        id_: Case(id_, on, standing, unpaid, watches.get(id_) or Watch(id_, None, date.min, date.min))
        for id_, standing in standings(account_ids, on).items()
    }
    _add_service(cases)
    _add_bills(cases, on)
    _add_notices(cases, on)
    _add_debtors(cases)
    for agreement in Agreement.objects.filter(of_them, end_date=None):
        setattr(
            cases[agreement.account_id],
            "agreement" if agreement.state == Agreement.State.KEPT else "proposal",
            agreement,
        )
    for hold in Hold.objects.filter(of_them, end_date__gte=on):
        cases[hold.account_id].holds.append(hold)
    for id_, total in (
        Complaint.objects.filter(of_them, answered_date=None).values_list("account").annotate(Sum("disputed"))
    ):
        cases[id_].disputed = total
    for id_, total in (
        Debit.objects.filter(of_them, state=Debit.State.FILED).values_list("account").annotate(Sum("amount"))
    ):
        cases[id_].debit_with_bank = total
    live = Q(order__state=FieldOrder.State.OPEN) | Q(shutoff__isnull=False, shutoff__end_date=None)
    for interruption in Interruption.objects.filter(of_them, live).select_related("order", "shutoff", "reconnection"):
        cases[interruption.account_id].interruption = interruption
    unpaid.fetch(moment for case in cases.values() for moment in _moments(case))
    return cases


def _moments(case: Case) -> list[Moment]:
    passed = [bill for bill in case.bills if bill.due_date < case.on]
    days = [each.date - ONE_DAY for each in case.notices] + [b.bill_date - ONE_DAY for b in passed if b.reminded]
    if agreement := case.agreement:
        days.append(max(last_day_owed(case.on), agreement.covers_through))
    at_due_dates = [Moment(case.account_id, bill.due_date, bill.due_date) for bill in passed]
    return [*at_due_dates, *(Moment(case.account_id, day, case.on) for day in days)]


def _add_service(cases: dict[int, Case]) -> None:
    here = {"metering_point": OuterRef("metering_point")}
    later = Contract.objects.real().filter(**here, start_date__gt=OuterRef("start_date"))
    contracts = Contract.objects.filter(account_id__in=cases).real().select_related("metering_point__address")
    annotated: QuerySet[Any] = contracts.annotate(
        newcomer=Exists(later), sealed=Exists(Shutoff.objects.filter(**here, end_date=None))
    )
    for contract in annotated:
        case = cases[contract.account_id]
        case.contract, case.newcomer, case.sealed = contract, contract.newcomer, contract.sealed


def _add_bills(cases: dict[int, Case], on: date) -> None:
    for account_id, *bill in fetch(
        f"""
        SELECT account_id, id, bill_date, due_date, reminded FROM (
            SELECT bill.account_id, bill.id, bill_date, (snapshot #>> '{{statement,overdue}}')::numeric AS reminded,
                   coalesce((SELECT max(new_date) FROM billing_extension
                             WHERE account_id = bill.account_id AND first_date = bill.due_date), due_date) AS due_date,
                   least(charged_through, noticed_through) AS done
            FROM billing_bill AS bill JOIN collections_watch USING (account_id)
            WHERE account_id = ANY(%(ids)s) AND bill_date <= %(on)s AND {IS_MONTHLY}
        ) AS bills WHERE due_date > done ORDER BY due_date, id
        """,
        ids=list(cases),
        on=on,
    ):
        cases[account_id].bills.append(MonthlyBill(*bill))


def _add_notices(cases: dict[int, Case], on: date) -> None:
    sequences = {each.pk: each for each in NoticeSequence.objects.filter(account_id__in=cases, end_date=None)}
    for sequence in sequences.values():
        cases[sequence.account_id].sequence = sequence
    mailed = Delivery.objects.filter(letter=OuterRef("letter")).order_by(F("sent_at").asc(nulls_last=True))
    notices = Notice.objects.filter(sequence__in=sequences, withdrawn_date=None).annotate(
        mailed_at=Subquery(mailed.values("sent_at")[:1]),
        queued=Exists(mailed),
        paid_since=paid_since_notice(on),
        contact_date=Min("contacts__date", filter=Q(contacts__outcome=Contact.Outcome.OFFERED)),
    )
    for notice in notices.order_by("id") if sequences else ():
        case = cases[notice.account_id]
        case.notices.append(notice)
        case.contact_date, case.paid_since_notice = notice.contact_date, notice.paid_since or ZERO
        if notice.queued and not (notice.mailed_at or notice.sent_date or notice.delivered_date):
            case.unsent.append(notice)
        if notice.kind == Notice.Kind.INITIAL:
            mailed_date = notice.mailed_at and timezone.localdate(notice.mailed_at)
            case.initial_sent_date = min(
                filter(None, [mailed_date, notice.sent_date, notice.delivered_date]), default=None
            )


def _add_debtors(cases: dict[int, Case]) -> None:
    """Someone who joined the account after the debt arose is not liable for it (7.3.2)."""
    holders: dict[int, list[AccountHolder]] = {}
    for holder in AccountHolder.objects.filter(account_id__in=[id_ for id_, case in cases.items() if case.notices]):
        holders.setdefault(holder.account_id, []).append(holder)
    for account_id, all_ever in holders.items():
        case = cases[account_id]
        named_by = max(case.notices[0].basis_date, min(each.start_date for each in all_ever))
        case.debtors_left = not any(each.start_date <= named_by and not each.end_date for each in all_ever)
