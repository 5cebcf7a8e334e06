"""Contracts that exist without a request: the occupant's, and the owner's after notice (4.5.2)."""

from datetime import date

from django.db import transaction

from accounts.customers import open_account
from accounts.letters import Facts, Part, Recipient, send_letter
from accounts.models import Customer
from accounts.set_up_company import distributor_or_placeholder
from contracts.amend import default_rate
from contracts.models import Contract, Origin, OwnerNotice, Use
from contracts.moves import lock_address, start_contract
from core.models import WorkItem
from core.work import Concern, raise_work_items
from metering.models import MeteringPoint
from tariffs.connections import DAYS_FOR_OWNER_TO_ANSWER
from tariffs.phrases import Phrase, Refusal, check_date_within, check_not_future
from tariffs.pricing import Terms


@transaction.atomic
def deem_occupant(
    point: MeteringPoint,
    customer: Customer,
    *,
    start_date: date,
    use: str,
    heating: bool | None,
    on: date,
    by_id: int | None,
) -> Contract:
    check_not_future(start_date, on=on, field="start_date")
    if point.shutoffs.filter(start_date__lte=start_date, end_date=None).exists() or not point.meters_in_place():
        raise Refusal(
            Phrase("Gas was not available at this address then, so it takes a service request."), article="4.5.2"
        )
    contract = Contract(metering_point=point, start_date=start_date, use=use, heating=heating, origin=Origin.OCCUPANT)
    return _deem(contract, customer, str(point), on, by_id)


@transaction.atomic
def notify_owner(notice: OwnerNotice, *, on: date, by_id: int | None) -> OwnerNotice:
    point = notice.metering_point
    lock_address(point)
    if obstacle := obstacle_to_notifying(point, on):
        raise obstacle
    notice.sent_date = on
    notice.save()
    parts: list[Part] = [
        Phrase(
            "The contract for natural gas at {address} has ended, and nobody has asked for service there.",
            address=str(point),
        ),
        Phrase(
            "Please tell us what you intend for this service within {days} days of receiving this notice. "
            "If you do not, you will be deemed to have entered into a contract, and billed for the gas used "
            "(article 4.5.2).",
            days=DAYS_FOR_OWNER_TO_ANSWER,
        ),
    ]
    owner = Recipient(distributor_or_placeholder(on=on), [notice.name], notice.address, notice.language)
    send_letter(
        owner, key=f"owner-notice:{notice.pk}", title=Phrase("Notice to the owner"), parts=parts, on=on, by_id=by_id
    )
    return notice


def obstacle_to_notifying(point: MeteringPoint, on: date) -> Refusal | None:
    if point.contracts.not_ended(on).exists() or not point.contracts.real().exists():
        return Refusal(
            Phrase("The owner is written to only when a contract has ended and no other is formed."), article="4.5.2"
        )
    return None


@transaction.atomic
def record_delivery(notice: OwnerNotice, *, delivered_date: date, on: date) -> None:
    check_date_within(delivered_date, first=notice.sent_date, last=on, field="delivered_date")
    notice.delivered_date = delivered_date
    notice.save(update_fields=["delivered_date"])
    assert notice.deemed_date
    message = Phrase(
        "The owner of {address} has our notice. With no answer, form the deemed contract from {date} (article 4.5.2).",
        address=str(notice.metering_point),
        date=notice.deemed_date,
    )
    point_id = notice.metering_point_id
    raise_work_items([Concern(WorkItem.Kind.VACANT, message, point_id, metering_point_id=point_id)], on=on)


def obstacle_to_deeming(notice: OwnerNotice, on: date) -> Refusal | None:
    if notice.answer:
        return Refusal(Phrase("The owner has answered the notice."), article="4.5.2")
    if not notice.deemed_date:
        return Refusal(Phrase("The notice's delivery has not been recorded."), article="4.5.2")
    if on < notice.deemed_date:
        return Refusal(
            Phrase("The owner can still answer. The earliest date is {date}.", date=notice.deemed_date), article="4.5.2"
        )
    if notice.metering_point.contracts.not_ended(notice.sent_date).exists():
        return Refusal(Phrase("Another contract has been formed at this address since the notice."), article="4.5.2")
    return None


@transaction.atomic
def deem_owner(notice: OwnerNotice, *, kind: str, on: date, by_id: int | None) -> Contract:
    point = notice.metering_point
    lock_address(point)
    notice.refresh_from_db()
    if obstacle := obstacle_to_deeming(notice, on):
        raise obstacle
    assert notice.deemed_date
    last = point.contracts.real().latest("start_date")
    contract = Contract(
        metering_point=point, start_date=notice.deemed_date, use=last.use, heating=last.heating, origin=Origin.OWNER
    )
    notice.contract = _deem(
        contract, Customer(kind=kind, name=notice.name, language=notice.language), notice.address, on, by_id
    )
    notice.save(update_fields=["contract"])
    return contract


def _deem(contract: Contract, customer: Customer, billing_address: str, on: date, by_id: int | None) -> Contract:
    """No request was made, so there is no opening fee."""
    contract.account = open_account([customer], billing_address=billing_address, paperless=False, on=on)
    # An unknown use counts as a home.
    start_contract(contract, Terms(default_rate(Use.DOMESTIC if contract.use == Use.UNKNOWN else contract.use)), on=on)
    facts = [
        (Phrase("Service address"), str(contract.metering_point)),
        (Phrase("Start of service"), contract.start_date),
        (Phrase("Rate"), contract.terms_on(on).rate),
    ]
    parts: list[Part] = [
        Phrase("Under article 4.5.2, you are deemed to have a contract for natural gas service."),
        Facts(facts),
    ]
    title = Phrase("Your natural gas service")
    send_letter(contract.account, key=f"deemed:{contract.pk}", title=title, parts=parts, on=on, by_id=by_id)
    return contract
