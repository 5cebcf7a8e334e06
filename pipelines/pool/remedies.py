"""Trading, parking or cashing out a month-end imbalance (general terms 19.1)."""

from datetime import date
from decimal import Decimal
from typing import Any

from django.db import transaction

from accounts.letters import Facts, Part, send_letter
from accounts.models import PendingCharge
from accounts.next_bill import leave_charge
from accounts.post import lock_accounts
from pipelines.models import ImbalanceRemedy, MonthImbalance, ServiceAgreement, Shipper
from pipelines.queries import calendar_of, values_of
from pipelines.wake import begin_change
from tariffs.lines import dollars
from tariffs.periods import ONE_DAY
from tariffs.phrases import Phrase, Refusal
from tariffs.pipelines.services import ENERGY
from tariffs.pipelines.terms import month_of
from tariffs.pipelines.values import Values
from tariffs.rounding import ZERO, to_hundredths

Kind = ImbalanceRemedy.Kind
_ARTICLE = "GTC 19.1"


def last_day_to_remedy(imbalance: MonthImbalance) -> date:
    """The last business day of the month of its bill, or of the month in which it was made known."""
    shipper, closed = imbalance.shipper, imbalance.month_end
    calendar, billed = calendar_of(shipper.pipeline), shipper.months.filter(month=closed.month).first()
    bill_date = billed.bill_date if billed else calendar.bill_date_for(month_of(closed.month))
    day = month_of(max(bill_date, closed.date)).last_day
    while not calendar.is_business_day(day):
        day -= ONE_DAY
    return day


def announce_imbalance(imbalance: MonthImbalance, *, on: date, by_id: int | None) -> None:
    parts: list[Part] = [
        Phrase(
            "The operators' totals for the month differ from their daily figures. Trade the difference, or move it "
            "to a park or loan. What is left is cashed out at the month's index price (article GTC 19.1)."
        ),
        Facts(
            [
                (Phrase("First day"), imbalance.month_end.month),
                (
                    Phrase("Surplus (GJ)") if imbalance.left_gj > 0 else Phrase("Deficit (GJ)"),
                    Decimal(abs(imbalance.left_gj)),
                ),
                (Phrase("Last day to answer"), last_day_to_remedy(imbalance)),
            ]
        ),
    ]
    to, title = imbalance.shipper.account, Phrase("Your month-end imbalance")
    send_letter(to, key=f"imbalance:{imbalance.pk}", title=title, parts=parts, on=on, by_id=by_id)


@transaction.atomic
def trade(imbalance: MonthImbalance, other: Shipper, quantity: int, *, on: date, by_id: int | None) -> ImbalanceRemedy:
    """It takes the place of any trade that still waits for the same shipper."""
    lock_accounts([imbalance.shipper.account_id, other.account_id])
    _check(imbalance, quantity, on)
    imbalance.remedies.filter(is_waiting=True, counterparty=other).delete()
    theirs = imbalance.month_end.imbalances.filter(shipper=other).first()
    asked = (
        theirs and theirs.remedies.filter(is_waiting=True, counterparty=imbalance.shipper, quantity_gj=quantity).first()
    )
    made = {"kind": Kind.TRADE, "date": on, "counterparty": other, "made_by_id": by_id}
    if not theirs or not asked:
        return imbalance.remedies.create(quantity_gj=quantity, is_waiting=True, **made)
    if theirs.left_gj * imbalance.left_gj >= 0 or quantity > abs(theirs.left_gj) or on > last_day_to_remedy(theirs):
        reason = Phrase("The other shipper has no opposite imbalance of that size left to trade.")
        raise Refusal(reason, article=_ARTICLE, field="quantity")
    asked.delete()
    _remedy(theirs, quantity, **made | {"counterparty": imbalance.shipper, "made_by_id": asked.made_by_id})
    return _remedy(imbalance, quantity, **made)


@transaction.atomic
def cash_out(imbalance: MonthImbalance, quantity: int | None, *, on: date, by_id: int | None) -> ImbalanceRemedy:
    """On the next bill. With no quantity, all that is left."""
    begin_change(imbalance.shipper)
    imbalance.refresh_from_db()
    quantity = quantity or abs(imbalance.left_gj)
    _check(imbalance, quantity, None)
    price = values_of(imbalance.shipper.pipeline).on("billing_month_index", imbalance.month_end.month)
    made = _remedy(imbalance, quantity, kind=Kind.CASH_OUT, date=on, made_by_id=by_id)
    _charge(made, price, on)
    return made


def reprice_cash_outs(shipper: Shipper, values: Values, on: date) -> None:
    """Where their month's index price has been corrected since."""
    since = {"imbalance__shipper": shipper, "imbalance__month_end__month__gte": shipper.recheck_from or date.max}
    for each in ImbalanceRemedy.objects.filter(kind=Kind.CASH_OUT, **since):
        if price := values.find("billing_month_index", each.imbalance.month_end.month):
            _charge(each, price.value, on)


def _charge(cashed_out: ImbalanceRemedy, price: Decimal, on: date) -> None:
    """What it comes to, less what has been charged for it."""
    imbalance, key = cashed_out.imbalance, f"imbalance:{cashed_out.pk}:"
    is_surplus, account_id = imbalance.quantity_gj > 0, imbalance.shipper.account_id
    rate = -price if is_surplus else price
    amount = to_hundredths(cashed_out.quantity_gj * rate)
    earlier = [each.amount for each in PendingCharge.objects.filter(account=account_id, key__startswith=key)]
    working, charged = f"{cashed_out.quantity_gj} {ENERGY} × {dollars(rate)} = {dollars(amount)}", sum(earlier, ZERO)
    if amount != charged:
        leave_charge(
            key=f"{key}{len(earlier)}",
            account_id=account_id,
            code="month_end_surplus" if is_surplus else "month_end_deficit",
            amount=amount - charged,
            article=f"{_ARTICLE}(c)",
            working=f"{working}; {dollars(amount)} − {dollars(charged)} = {dollars(amount - charged)}"
            if earlier
            else working,
            note=f"{imbalance.month_end.month:%Y-%m}",
            on=on,
        )


@transaction.atomic
def move_to_park(
    imbalance: MonthImbalance, agreement: ServiceAgreement, quantity: int, *, room: int, day: date, by_id: int | None
) -> ImbalanceRemedy:
    """A surplus to a park, or a deficit to a loan. `room` is what the agreement can still take on that gas day."""
    begin_change(imbalance.shipper)
    _check(imbalance, quantity, day)
    if agreement.direction != ("park" if imbalance.left_gj > 0 else "loan") or not agreement.period.holds(day):
        raise Refusal(Phrase("A surplus needs a park in force, and a deficit needs a loan."), field="agreement")
    if quantity > room:
        reason = Phrase("The quantity can be at most {most}.", most=Decimal(room))
        raise Refusal(reason, article="TPAL 2.3", field="quantity")
    return _remedy(imbalance, quantity, kind=Kind.PARK_OR_LOAN, date=day, agreement=agreement, made_by_id=by_id)


def cash_out_overdue(shipper: Shipper, on: date) -> Phrase | None:
    """Returns why it could not."""
    for each in shipper.imbalances.exclude(left_gj=0).select_related("month_end"):
        if last_day_to_remedy(each) < on and shipper.months.filter(month__gte=each.month_end.month).exists():
            try:
                cash_out(each, None, on=on, by_id=None)
            except Refusal as refusal:
                return refusal.explanation
    return None


def _check(imbalance: MonthImbalance, quantity: int, on: date | None) -> None:
    imbalance.refresh_from_db()
    if on and on > (last_day := last_day_to_remedy(imbalance)):
        raise Refusal(Phrase("The last day for that was {date}.", date=last_day), article=_ARTICLE)
    if not 0 < quantity <= abs(imbalance.left_gj):
        raise Refusal(
            Phrase("The quantity can be at most {most}.", most=Decimal(abs(imbalance.left_gj))), field="quantity"
        )


def _remedy(imbalance: MonthImbalance, quantity: int, **details: Any) -> ImbalanceRemedy:
    imbalance.left_gj -= quantity if imbalance.left_gj > 0 else -quantity
    imbalance.save()
    imbalance.remedies.filter(is_waiting=True, quantity_gj__gt=abs(imbalance.left_gj)).delete()
    return imbalance.remedies.create(quantity_gj=quantity, **details)
