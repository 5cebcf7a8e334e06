"""Verifying a meter, its fee, and telling the customer of a defect (5.5)."""

from datetime import date
from decimal import Decimal

from django.db import transaction

from accounts.letters import Part, send_letter
from accounts.next_bill import leave_charge
from accounts.post import lock_accounts
from core.models import WorkItem
from core.queries import business_calendar, current_tariff
from core.work import Concern, raise_work_items, resolve_work_items
from metering.field_orders import raise_order
from metering.models import FieldOrder, Verification
from tariffs.connections import BUSINESS_DAYS_TO_TURN_ON
from tariffs.lines import dollars
from tariffs.phrases import Dollars, Phrase, Refusal


@transaction.atomic
def request_verification(
    verification: Verification, *, small_meter: bool, expected_cost: Decimal | None, on: date, by_id: int | None = None
) -> Verification:
    """The fee can be charged only if the customer is told now that we do not doubt the meter."""
    lock_accounts([verification.account_id])
    if verification.installation.verifications.filter(result="").exists():
        raise Refusal(Phrase("This meter is already waiting to be verified."))
    number, verification.requested_date = verification.installation.meter.number, on
    if verification.by_customer and not verification.doubted:
        verification.fee = (
            current_tariff().version_on(on).fees["meter_verification"].value if small_meter else expected_cost
        )
        if verification.fee is None:
            reason = Phrase("For a meter other than an S6 to S20, the fee is the actual cost. Enter it.")
            raise Refusal(reason, article="23.1.1.4", field="expected_cost")
    verification.save()
    if verification.fee:
        told = Phrase(
            "You have asked us to have meter {meter} verified. We do not doubt its accuracy. If it proves "
            "accurate within the allowed limits, we will bill you {fee} plus taxes (article 5.5).",
            meter=number,
            fee=Dollars(verification.fee),
        )
        title = Phrase("Verification of your meter")
        send_letter(
            verification.account, key=f"verification:{verification.pk}", title=title, parts=[told], on=on, by_id=by_id
        )
    message = Phrase("Have meter {meter} verified, and record the result.", meter=number)
    raise_work_items([Concern(WorkItem.Kind.VERIFICATION, message, verification.pk, verification.account_id)], on=on)
    return verification


@transaction.atomic
def record_result(
    verification: Verification, *, result: str, findings: str, on: date, by_id: int | None = None
) -> None:
    lock_accounts([verification.account_id])
    verification.refresh_from_db()
    if verification.result:
        raise Refusal(Phrase("The result is already on record."))
    verification.result, verification.findings = result, findings
    verification.save()
    resolve_work_items(WorkItem.Kind.VERIFICATION, [verification.pk], by_id=by_id)
    accurate = result == Verification.Result.ACCURATE
    parts = _accurate(verification, on) if accurate else _defective(verification, on)
    if verification.by_customer or not accurate:
        title = Phrase("Your meter is accurate") if accurate else Phrase("Your meter has a defect")
        parts.insert(1, Phrase("{text}", text=findings))
        send_letter(
            verification.account, key=f"verified:{verification.pk}", title=title, parts=parts, on=on, by_id=by_id
        )


def _accurate(verification: Verification, on: date) -> list[Part]:
    parts: list[Part] = [Phrase("Meter {meter} proved accurate within the allowed limits.", meter=str(verification))]
    if fee := verification.fee:
        leave_charge(
            key=f"verification:{verification.pk}",
            account_id=verification.account_id,
            code="meter_verification",
            amount=fee,
            article="23.1.1.4",
            working=dollars(fee),
            on=on,
        )
        parts.append(Phrase("As we told you, we will bill {fee} plus taxes for the verification.", fee=Dollars(fee)))
    return parts


def _defective(verification: Verification, on: date) -> list[Part]:
    installation = verification.installation
    point = installation.metering_point
    ordered = point.field_orders.filter(kind=FieldOrder.Kind.EXCHANGE, state=FieldOrder.State.OPEN).exists()
    if not installation.end_date and not ordered:
        due_date = business_calendar().add_business_days(on, BUSINESS_DAYS_TO_TURN_ON)
        raise_order(
            FieldOrder.Kind.EXCHANGE,
            point,
            verification.account,
            due_date=due_date,
            on=on,
            instructions=verification.findings,
        )
    message = Phrase(
        "Meter {meter} is defective. Check the bills that it measured (article 6.1.3).", meter=str(verification)
    )
    raise_work_items([Concern(WorkItem.Kind.METER_DEFECT, message, verification.pk, verification.account_id)], on=on)
    return [
        Phrase("Meter {meter} has a defect that may have affected your bills (article 5.5).", meter=str(verification)),
        Phrase("We will replace it, check your bills and tell you the result. There is no charge to you."),
    ]
