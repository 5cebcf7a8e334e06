"""Connecting a new address: its estimate, its charges, the contribution, and the first meter (4.3, 4.4.2)."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal

from django.db import transaction

from accounts.letters import Facts, Items, Part, send_letter
from accounts.models import PendingCharge
from accounts.next_bill import leave_charge
from accounts.post import lock_accounts
from accounts.queries import standing_of
from contracts.models import Connection, Contract, RequestState, Use
from contracts.moves import lock_address, redate_move
from contracts.requests.conditions import lock_open
from contracts.seals import obstacle_to_turning_on
from contracts.search import refresh_search
from core.queries import current_tariff
from metering.exchange_meter import NewMeter, install_meter
from metering.field_orders import complete_order, raise_order
from metering.models import FieldOrder
from tariffs.connections import BUSINESS_DAYS_TO_CONNECT, domestic_charge, non_standard_metres
from tariffs.lines import dollars
from tariffs.periods import months_after
from tariffs.phrases import Dollars, Phrase, Refusal
from tariffs.rounding import ZERO, split


@transaction.atomic
def save_estimate(connection: Connection, *, quoted_charge: Decimal | None, on: date, by_id: int | None = None) -> None:
    """Saves the figures set on the connection, prices what is not standard, and gives the applicant the details."""
    request = connection.request
    lock_open(request)
    if request.signed_date:
        # What was signed was the earlier figures.
        request.signed_date = request.term_end_date = None
        request.save(update_fields=["signed_date", "term_end_date"])
    metres = non_standard_metres(connection.from_corner_m or ZERO, connection.line_m or ZERO)
    if quoted_charge and (not metres or request.use == Use.DOMESTIC):
        reason = Phrase("A price is quoted only for a connection that is not standard, and not for domestic use.")
        raise Refusal(reason, article="23.1.1.2", field="quoted_charge")
    if metres and request.use != Use.DOMESTIC and quoted_charge is None:
        raise Refusal(
            Phrase("This connection is not standard. Enter its price."), article="4.3.2", field="quoted_charge"
        )
    charge, working = quoted_charge or ZERO, dollars(quoted_charge or ZERO)
    if request.use == Use.DOMESTIC:
        charge, working = domestic_charge(
            metres, current_tariff().version_on(on).fees["non_standard_connection_per_metre"].value
        )
    if connection.contribution > (connection.estimated_cost or ZERO):
        raise Refusal(
            Phrase("A contribution cannot be more than the cost of the work."), article="4.3.3", field="contribution"
        )
    connection.non_standard_charge, connection.non_standard_working = charge, working
    if not connection.contribution:
        connection.instalments = 1
    connection.save()
    lead_time = (
        Phrase("Business days from the last instalment to gas")
        if connection.instalments > 1
        else Phrase("Business days from acceptance to gas")
    )
    facts = [
        (Phrase("Service address"), str(request.metering_point)),
        (Phrase("Estimated cost of the work"), Dollars(connection.estimated_cost or ZERO)),
        (Phrase("Estimated yearly revenue"), Dollars(connection.estimated_revenue or ZERO)),
        (Phrase("Non-standard connection"), Dollars(charge) if charge else None),
        (lead_time, connection.business_days or BUSINESS_DAYS_TO_CONNECT),
    ]
    terms = [
        *contribution_terms(connection),
        Phrase("If you withdraw after work has begun, we may bill its actual cost (article 4.3.1)."),
    ]
    parts: list[Part] = [
        Phrase("Here is our estimate for connecting your address. Amounts are before taxes."),
        Facts(facts),
        Items(terms),
    ]
    key = f"estimate:{connection.pk}:{request.account.letters.count()}"
    send_letter(request.account, key=key, title=Phrase("Estimate for your connection"), parts=parts, on=on, by_id=by_id)


def contribution_terms(connection: Connection) -> Iterator[Phrase]:
    if not connection.contribution:
        return
    amount = Dollars(connection.contribution)
    if connection.instalments == 1:
        yield Phrase(
            "A financial contribution of {amount} plus taxes is payable before the work starts (article 4.3.3).",
            amount=amount,
        )
    else:
        yield Phrase(
            "A financial contribution of {amount} plus taxes is payable in {count} monthly instalments, "
            "before the work starts (article 4.3.3).",
            amount=amount,
            count=connection.instalments,
        )
    if connection.repayment_terms:
        yield Phrase("It may be repaid on these conditions: {terms}", terms=connection.repayment_terms)


def order_connection(connection: Connection, promised_date: date, *, on: date) -> None:
    request, count = connection.request, connection.instalments
    for position, amount in enumerate(split(connection.contribution, [1] * count)):
        if amount:
            leave_charge(
                key=f"contribution:{connection.pk}:{position}",
                account_id=request.account_id,
                code="contribution",
                amount=amount,
                article="4.3.3",
                working=f"{dollars(connection.contribution)} ÷ {count} = {dollars(amount)}"
                if count > 1
                else dollars(amount),
                note=f"{position + 1}/{count}" if count > 1 else "",
                on=months_after(on, position),
                at_once=True,
            )
    if connection.non_standard_charge:
        leave_charge(
            key=f"non-standard:{connection.pk}",
            account_id=request.account_id,
            code="non_standard_connection",
            amount=connection.non_standard_charge,
            article="23.1.1.2",
            working=connection.non_standard_working,
            on=on,
        )
    raise_order(FieldOrder.Kind.CONNECT, request.metering_point, request.account, due_date=promised_date, on=on)


def obstacle_to_connecting(order: FieldOrder, on: date) -> Refusal | None:
    assert order.account_id
    instalments = PendingCharge.objects.filter(account_id=order.account_id, code="contribution")
    if instalments.filter(bill_number="").exists() or (
        instalments.exists() and standing_of(order.account_id, on).balance > 0
    ):
        return Refusal(
            Phrase("The financial contribution must be paid in full before the work starts."), article="4.3.3"
        )
    return obstacle_to_turning_on(order, on)


@transaction.atomic
def complete_connection(
    order: FieldOrder, meter: NewMeter, *, done_date: date, on: date, by_id: int | None = None
) -> None:
    """Service starts on the day that the meter goes in."""
    point = order.metering_point
    lock_address(point)
    if obstacle := obstacle_to_connecting(order, on):
        raise obstacle
    complete_order(order, done_date=done_date, on=on)
    install_meter(meter, metering_point_id=point.pk, slot=1, start_date=done_date, by_id=by_id)
    contract = Contract.objects.real().get(account=order.account, metering_point=point)
    if contract.start_date != done_date:
        redate_move(contract, at_start=True, new_date=done_date, in_writing=True, on=on)
    refresh_search([contract.account_id])


@transaction.atomic
def repay_contribution(connection: Connection, *, amount: Decimal, on: date) -> None:
    request = connection.request
    lock_accounts([request.account_id])
    connection.refresh_from_db()
    if not connection.repayment_terms:
        raise Refusal(Phrase("No conditions of repayment were set out when the contract was made."), article="4.3.3")
    if request.state != RequestState.ACCEPTED or not request.metering_point.meters_in_place():
        raise Refusal(Phrase("A contribution is repaid only once the address is connected."), article="4.3.3")
    if amount > (left := connection.contribution - connection.repaid):
        raise Refusal(Phrase("At most {amount} is left to repay.", amount=Dollars(left)), field="amount")
    connection.repaid += amount
    connection.save(update_fields=["repaid"])
    key = f"contribution-repaid:{connection.pk}:{connection.repaid}"
    leave_charge(
        key=key,
        account_id=request.account_id,
        code="contribution",
        amount=-amount,
        article="4.3.3",
        working=dollars(-amount),
        on=on,
        at_once=True,
    )


def bill_work_done(account_id: int, cost: Decimal, *, key: str, article: str, on: date, note: str = "") -> None:
    leave_charge(
        key=key,
        account_id=account_id,
        code="work_done",
        amount=cost,
        article=article,
        working=dollars(cost),
        note=note,
        on=on,
        at_once=True,
    )
