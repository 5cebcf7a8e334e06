"""Leaves new bills in the outbox for the day that 6.2.2 names, singly or grouped (6.2.3)."""

from collections.abc import Mapping, Sequence
from datetime import date, datetime, time, timedelta
from decimal import Decimal

from django.db import transaction
from django.utils import timezone

from accounts.letters import Facts, Items, Part, send_letter
from accounts.models import Account, Customer, PendingCharge
from accounts.queries import Addressee, addressees
from billing.drafts import Draft
from billing.models import BillGroup
from core.bulk import copy_rows
from core.models import Delivery, DeliveryState
from tariffs.calendars import Calendar
from tariffs.lines import dollars
from tariffs.phrases import Dollars, Phrase, Refusal

_EMAIL_GOES_AT = time(7)
# The customer must know of a cost before the bills are grouped.
_NOTICE_OF_COST = timedelta(days=10)


def deliver_bills(
    bills: Sequence[tuple[int, Draft]], addressed: Mapping[int, Addressee], *, on: date, calendar: Calendar
) -> None:
    in_force = BillGroup.objects.filter(end_date=None, start_date__lte=on).select_related("customer")
    groups = {
        g.customer_id: g for g in in_force.filter(customer__in={to.first_customer_id for to in addressed.values()})
    }
    days = {high: calendar.send_date(on, high_pressure=high) for high in (False, True)}
    rows, used = [], set()
    for bill_id, draft in bills:
        to, day = addressed[draft.account_id], days[bool(draft.gas and draft.gas.high_pressure)]
        envelope, address, email = f"account:{draft.account_id}", "", to.email
        if group := groups.get(to.first_customer_id):
            envelope, address, email = (
                f"group:{group.pk}",
                group.address,
                group.customer.email if group.by_email else "",
            )
            used.add(group)
        state = DeliveryState.TO_EMAIL if email else DeliveryState.TO_PRINT
        moment = datetime.combine(day, _EMAIL_GOES_AT, timezone.get_default_timezone())
        rows.append((bill_id, draft.account_id, day, envelope, address, email, state.value, moment))
    columns = ("bill_id", "account_id", "send_date", "envelope", "address", "email", "state", "next_attempt_at")
    copy_rows(Delivery, columns, rows)
    costs = [
        PendingCharge(
            key=f"grouping:{group.customer_id}:{on:%Y-%m}",
            account_id=group.paying_account_id,
            date=on,
            code="bill_grouping",
            amount=group.monthly_cost,
            article="6.2.3",
            working=dollars(group.monthly_cost),
        )
        for group in used
        if group.monthly_cost
    ]
    PendingCharge.objects.bulk_create(costs, ignore_conflicts=True)


def accounts_to_group(customer: Customer, on: date) -> list[Account]:
    """Those in service that name this customer first."""
    held = Account.objects.filter(holders__customer=customer, holders__end_date=None).order_by("number")
    served = [account for account in held if account.contracts.not_ended(on).exists()]
    addressed = addressees([account.pk for account in served])
    return [account for account in served if addressed[account.pk].first_customer_id == customer.pk]


@transaction.atomic
def group_bills(
    customer: Customer, *, address: str, by_email: bool, monthly_cost: Decimal, on: date, by_id: int | None
) -> BillGroup:
    customer.refresh_from_db(from_queryset=Customer.objects.select_for_update(no_key=True))
    accounts = accounts_to_group(customer, on)
    if len(accounts) < 2:
        raise Refusal(Phrase("Grouping needs two accounts in service that name this customer first."), article="6.2.3")
    if by_email and not customer.email:
        raise Refusal(Phrase("Record the customer's e-mail address first."), field="by_email")
    customer.bill_groups.filter(end_date=None).update(end_date=on)
    group = customer.bill_groups.create(
        address=address,
        by_email=by_email,
        monthly_cost=monthly_cost,
        paying_account=accounts[0],
        start_date=on + _NOTICE_OF_COST if monthly_cost else on,
    )
    facts = [
        (Phrase("From"), group.start_date),
        (Phrase("Sent to"), customer.email if by_email else address),
        (Phrase("Monthly cost, before taxes"), Dollars(monthly_cost)),
    ]
    parts: list[Part] = [
        Phrase(
            "As you asked, the bills of these accounts that go out on the same day will be sent together "
            "(article 6.2.3)."
        ),
        Items([Phrase("{text}", text=account.number) for account in accounts]),
        Facts(facts),
    ]
    send_letter(
        accounts[0], key=f"grouping:{group.pk}", title=Phrase("Grouping of your bills"), parts=parts, on=on, by_id=by_id
    )
    return group


def redirect_waiting_mail(account: Account, *, old: str, new: str) -> None:
    account.deliveries.filter(state=DeliveryState.TO_EMAIL, email=old).update(email=new)
