"""The late payment charge (9.3), and taking back one that a false debt caused."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import date, timedelta
from decimal import Decimal

from django.db.models import Q

from accounts.models import PendingCharge
from accounts.queries import Moment
from billing.models import Debit
from billing.payments.charges import take_back_charge
from collection.cases import Case, Unpaid, last_day_owed
from collection.models import Agreement, Hold, LateCharge
from core.queries import current_tariff
from tariffs.lines import dollars
from tariffs.periods import ONE_DAY
from tariffs.phrases import Phrase
from tariffs.rounding import ZERO, plain, to_hundredths

# Due dates closer than the tariff's shortest normal period (6.1.1) belong to one cycle.
_ONE_CYCLE = timedelta(days=24)


def charge_late(cases: Sequence[Case], on: date) -> None:
    owing: list[tuple[Case, date]] = []
    for case in cases:
        passed = {bill.due_date for bill in case.bills if case.watch.charged_through < bill.due_date < on}
        case.watch.charged_through = max(passed, default=case.watch.charged_through)
        if all(hold.kind != Hold.Kind.INSOLVENCY for hold in case.holds):
            owing += [(case, day) for day in sorted(passed) if case.unpaid.at(Moment(case.account_id, day, day))]
    if not owing:
        return
    account_ids, since = {case.account_id for case, _ in owing}, min(day for _, day in owing)
    earlier = LateCharge.objects.filter(account_id__in=account_ids, due_date__gt=since - _ONE_CYCLE, amount__gt=0)
    last_charged = dict(earlier.order_by("due_date").values_list("account_id", "due_date"))
    debits, tariff = _debits_not_taken_by(account_ids, since), current_tariff()
    charges, lines = [], []
    for case, day in owing:
        before = last_charged.get(case.account_id)
        late_debits = (amount for asked, taken, amount in debits[case.account_id] if asked <= day < taken)
        charge = LateCharge(
            account_id=case.account_id,
            due_date=day,
            charged_before_date=before if before and day - before < _ONE_CYCLE else None,
            spared=sum(late_debits, _spread_free(case.agreement, day)),
            percent=tariff.version_on(day + ONE_DAY).fees["late_charge_percent"].value,
        )
        charge.amount, working = _worked_out(charge, case.unpaid)
        if charge.amount:
            last_charged[case.account_id] = day
            charges.append(charge)
            line = {"code": "late_charge", "amount": charge.amount, "article": "9.3", "working": working}
            lines.append(PendingCharge(key=str(charge), account_id=case.account_id, date=on, **line))
    LateCharge.objects.bulk_create(charges)
    PendingCharge.objects.bulk_create(lines)


def undo_late_charges(account_id: int, *, since: date, on: date) -> None:
    """Oldest first, because each one that is taken back lowers what the next was charged on."""
    agreement = Agreement.objects.filter(account_id=account_id, state=Agreement.State.KEPT).first()
    for charge in LateCharge.objects.filter(account_id=account_id, due_date__gte=since, amount__gt=0).order_by(
        "due_date"
    ):
        if agreement and agreement.start_date <= charge.due_date:
            charge.spared = max(charge.spared, _spread_free(agreement, charge.due_date))
        right, working = _worked_out(charge, Unpaid())
        if right < charge.amount:
            cause = Phrase(
                "It takes back a late payment charge on an amount that was not late on {date}.", date=charge.due_date
            )
            take_back_charge(str(charge), charge.amount - right, cause, working=working, on=on)
            charge.amount = right
            charge.save(update_fields=["amount", "spared"])


def _worked_out(charge: LateCharge, unpaid: Unpaid) -> tuple[Decimal, str]:
    day, before = charge.due_date, charge.charged_before_date
    charged_already = unpaid.at(Moment(charge.account_id, before, day)) if before else ZERO
    base = max(unpaid.at(Moment(charge.account_id, day, day)) - charged_already - charge.spared, ZERO)
    amount = to_hundredths(base * charge.percent / 100)
    return amount, f"{dollars(base)} × {plain(charge.percent)}% = {dollars(amount)}"


def _spread_free(agreement: Agreement | None, day: date) -> Decimal:
    """Article 6.1.3."""
    return min(agreement.from_correction, agreement.due_after(last_day_owed(day))) if agreement else ZERO


def _debits_not_taken_by(account_ids: set[int], since: date) -> dict[int, list[tuple[date, date, Decimal]]]:
    """When each was due, and when it was taken. A debit that we take late is not the customer's lateness."""
    coming = Q(state__in=[Debit.State.PLANNED, Debit.State.FILED]) | Q(state=Debit.State.PAID, due_date__gt=since)
    found = defaultdict(list)
    for debit in (
        Debit.objects.filter(coming, account_id__in=account_ids).select_related("bill").defer("bill__snapshot")
    ):
        taken = debit.due_date if debit.state == Debit.State.PAID else date.max
        found[debit.account_id].append((debit.bill.due_date, taken, debit.amount))
    return found
