"""Takes a service request down, and spots an applicant who has been a customer before."""

from collections.abc import Sequence
from datetime import date

from django.db import transaction
from django.db.models import Q

from accounts.customers import open_account
from accounts.models import Account, Customer
from accounts.post import lock_accounts
from contracts.amend import check_rate
from contracts.deposits.require import open_deposit
from contracts.models import Channel, Connection, RequestState, ServiceRequest
from contracts.moves import check_move_date
from contracts.requests.conditions import lock_open
from contracts.search import matching, refresh_search
from core.models import WorkItem
from core.wording import search_words
from core.work import Concern, raise_work_items
from metering.addresses import address_ids, address_key
from metering.models import MeteringPoint
from metering.record_readings import check_fits_dials
from tariffs.phrases import Phrase, Refusal

_MOST_CANDIDATES = 50


@transaction.atomic
def take_request(
    request: ServiceRequest,
    customers: Sequence[Customer],
    *,
    billing_address: str = "",
    paperless: bool = False,
    on: date,
) -> ServiceRequest:
    """Saves a request for its metering point. One with no meter yet is a new connection."""
    point = request.metering_point
    check_request(request, on)
    request.received_date = on
    request.account = open_account(customers, billing_address=billing_address or str(point), paperless=paperless, on=on)
    request.save()
    if not point.meters_in_place():
        Connection.objects.create(request=request)
    refresh_search([request.account_id])
    message = Phrase(
        "{name} asks for gas at {address} from {date}.",
        name=str(customers[0]),
        address=str(point),
        date=request.start_date,
    )
    raise_work_items([Concern(WorkItem.Kind.SERVICE_REQUEST, message, request.pk, request.account_id)], on=on)
    return request


@transaction.atomic
def change_request(request: ServiceRequest, *, on: date) -> None:
    """Saves an open request's new details. A contract signed on other terms must be signed again."""
    stored = ServiceRequest.objects.get(pk=request.pk)
    lock_open(stored)
    check_request(request, on)
    if (stored.use, stored.service) != (request.use, request.service) and open_deposit(request.account):
        reason = Phrase("The deposit was required for another use or service. Waive it or return it first.")
        raise Refusal(reason, article="8.1")
    if stored.use != request.use:
        # The price of a connection depends on the use (23.1.1.2), so it must be estimated again.
        Connection.objects.filter(request=request).update(estimated_cost=None)
    if (stored.for_pricing, stored.use) != (request.for_pricing, request.use):
        request.signed_date = request.term_end_date = None
    request.save()


def check_request(request: ServiceRequest, on: date) -> None:
    check_move_date(request.start_date, on, field="start_date")
    check_rate(request.for_pricing, request.use, request.start_date)
    meters = request.metering_point.meters_in_place()
    if not meters and request.channel != Channel.FORM:
        reason = Phrase(
            "At an address that is not connected, the request must be made in writing on the prescribed form."
        )
        raise Refusal(reason, article="4.1.1.2", field="channel")
    if request.reading is not None and meters:
        check_fits_dials(request.reading, meters[0].meter.dials, meters[0].meter.number)


def unconnected_point(address: str) -> MeteringPoint:
    known = MeteringPoint.objects.filter(address__key=address_key(address))
    if known.exclude(installations=None).exists():
        reason = Phrase(
            "This address is already connected. Take the request there, or add the unit's number to the address."
        )
        raise Refusal(reason, field="service_address")
    return known.first() or MeteringPoint.objects.create(address_id=address_ids([address])[address])


def possible_matches(applicant: Customer) -> list[Customer]:
    """Customers with the same name, telephone or e-mail address, unless their dates of birth differ."""
    clues = [clue for clue in (str(applicant), applicant.phone, applicant.email) if search_words(clue)]
    accounts = Q(pk=None)
    for clue in clues:
        accounts |= Q(holdings__account__in=matching(Account.objects.all(), clue).values("pk")[:_MOST_CANDIDATES])
    others = (
        Customer.objects.filter(accounts, holdings__end_date=None).exclude(pk=applicant.pk).distinct().order_by("id")
    )
    return [other for other in others if _alike(applicant, other)]


@transaction.atomic
def recognise(request: ServiceRequest, known: Customer) -> None:
    """The applicant is an existing customer, whose record takes the newer details and brings its history."""
    lock_accounts([request.account_id])
    request.refresh_from_db()
    holder = request.account.holders.filter(end_date=None).earliest("id")
    applicant = holder.customer
    if request.state != RequestState.OPEN or known not in possible_matches(applicant):
        raise Refusal(Phrase("That customer does not match this open request."), field="customer")
    for field in Customer._meta.fields:
        if field.editable and not field.primary_key and (value := getattr(applicant, field.name)):
            setattr(known, field.name, value)
    known.save()
    for related in (applicant.representatives, applicant.credit_events):
        related.update(customer=known)
    applicant.protected_numbers.exclude(kind__in=known.protected_numbers.values("kind")).update(customer=known)
    if request.account.holders.filter(customer=known, end_date=None).exists():
        raise Refusal(Phrase("{name} is already named on this account.", name=str(known)))
    holder.customer = known
    holder.save(update_fields=["customer"])
    refresh_search(list(known.holdings.values_list("account_id", flat=True)))


def _alike(one: Customer, other: Customer) -> bool:
    if one.birth_date and other.birth_date and one.birth_date != other.birth_date:
        return False

    def phones(customer: Customer) -> set[str]:
        return {"".join(filter(str.isdigit, phone))[-10:] for phone in (customer.phone, customer.other_phone)} - {""}

    same_name = set(search_words(str(one))) <= set(search_words(str(other)))
    return (
        same_name or bool(phones(one) & phones(other)) or bool(one.email and one.email.lower() == other.email.lower())
    )
