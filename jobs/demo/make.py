"""Feeds the demo's world to Gasbook and closes each day. Run again later, it carries on from where it stopped."""

import math
from collections.abc import Iterator, Mapping
from datetime import date, timedelta
from decimal import Decimal

from django.db import transaction
from django.db.models import Min

from accounts.add_user import add_user
from accounts.models import Account, Company, Role, User
from billing.models import Bill
from billing.payments.post import NewPayment, post_payments
from collection.models import Notice
from contracts.change_meter import change_meter
from contracts.models import Contract
from contracts.open_accounts import open_accounts
from core.bulk import execute
from core.locks import Lock, session_lock
from jobs.close.close_days import Watcher, close_days
from jobs.close.lifecycle import closed_through
from jobs.demo import auctions, collection_scenes, gas_days, industry, money_scenes, scenes, shippers, world
from jobs.demo.cast import FIRST_NUMBER, Character, cast
from metering.models import DailyTemperature, HeatingValue, Installation
from metering.record_readings import NewReading, record_readings
from tariffs.periods import ONE_DAY, Period, day_of_month
from tariffs.schedule import Service
from tariffs.weather import Weather

DEMO_USERS = {"rep@example.com": Role.REP, "admin@example.com": Role.ADMIN}
_MONTHS_OF_BILLS = 14
# Shorter than a cycle, so a bill is paid before its account's next one.
_STRIDE = timedelta(days=24)


def can_hold_demo() -> bool:
    is_demo = Company.objects.filter(standing=Company.Standing.DEMO).exists()
    return is_demo or not (Company.objects.exists() or Account.objects.exists())


def make_demo(*, through: date, passwords: Mapping[str, str], watcher: Watcher = lambda day, share: None) -> None:
    with session_lock(Lock.DEMO):
        _add_users(passwords)
        start = _open_accounts(through)
        closed = closed_through() or start
        if closed >= through:
            return
        characters, weather = cast(start), _add_weather(start, through)
        events = [event for each in characters for event in world.meter_events(each, start, through, weather)]
        readings = [event for event in events if isinstance(event, NewReading)]
        industry.add_prices(Period(start, through + ONE_DAY))
        shippers.open_pipeline(through)
        is_new, strides = closed == start, math.ceil((through - closed) / _STRIDE)
        # The nightly close may have run ahead of the world.
        fed = date.min if is_new else closed - 2 * _STRIDE
        for stride in range(strides):
            if is_new:
                _play(stride, strides, closed)
            closed = min(closed + _STRIDE, through)
            _read_meters([event for event in events if fed < event.date <= closed], closed)
            industry.feed(characters, readings, fed, closed)
            _pay_bills(characters, start, closed)
            shippers.feed(closed)
            close_days(through=min(closed, through - ONE_DAY), today=through)
            # The demo's past stands for one that was lived.
            Notice.objects.filter(replayed=True).update(replayed=False)
            watcher(closed, (stride + 1) / strides)
            fed = closed
        _pay_bills(characters, start, through)
        shippers.feed(through)
        if is_new:
            _play(strides, strides, through)
        close_days(through=through, today=through)
        if is_new:
            with transaction.atomic():
                money_scenes.after_todays_close(through)
                collection_scenes.after_todays_close(through)
                industry.draft_next_quarter(through)
                shippers.serve_notice(through)
                gas_days.curtail_the_border(through)
                auctions.post_capacity(through)


@transaction.atomic
def _play(stride: int, strides: int, on: date) -> None:
    scenes.play(stride, strides, on)
    money_scenes.play(stride, strides, on)
    collection_scenes.play(stride, strides, on)


def _add_users(passwords: Mapping[str, str]) -> None:
    existing = set(User.objects.filter(email__in=passwords).values_list("email", flat=True))
    for email in passwords.keys() - existing:
        add_user(email=email, name="", role=DEMO_USERS[email], password=passwords[email])


@transaction.atomic
def _open_accounts(today: date) -> date:
    """Returns the first day of the demo's first month."""
    first = Contract.objects.filter(account__number=str(FIRST_NUMBER)).aggregate(start=Min("start_date"))["start"]
    if first:
        return day_of_month(first, 1)
    Company.objects.create(
        name="Gaz Val-Exemple",
        address="200, rue de l'Usine, Val-Exemple (Québec)",
        phone="819 555-0100",
        emergency_phone="819 555-0101",
        website="gaz.example.com",
        gst_number="000000000 RT0001",
        qst_number="0000000000 TQ0001",
        standing=Company.Standing.DEMO,
    )
    start = day_of_month(today, 1, months_later=-_MONTHS_OF_BILLS)
    open_accounts([character.account for character in cast(start)], on=start)
    execute("ANALYZE")
    return start


def _add_weather(start: date, through: date) -> Weather:
    since = day_of_month(start, 1, months_later=-world.MONTHS_OF_OLD_READINGS - 1)
    days = {day: world.temperature(day) for day in _days(since, through)}
    DailyTemperature.objects.bulk_create(
        (DailyTemperature(day, Decimal(str(mean))) for day, mean in days.items()), ignore_conflicts=True
    )
    HeatingValue.objects.bulk_create(
        (HeatingValue(month=day, mj_per_m3=world.heating_value(day)) for day in days if day.day == 1),
        ignore_conflicts=True,
    )
    return Weather(days)


def _days(first: date, last: date) -> Iterator[date]:
    return (first + ONE_DAY * offset for offset in range((last - first).days + 1))


@transaction.atomic
def _read_meters(events: list[NewReading | world.Exchange], on: date) -> None:
    """What a user of the demo has entered meanwhile wins: a reading that contradicts it is left out."""
    for exchange in (event for event in events if isinstance(event, world.Exchange)):
        if old := Installation.objects.filter(meter__number=exchange.final.meter, end_date=None).first():
            change_meter(old, exchange.new, exchange_date=exchange.date, final_reading=exchange.final.value, on=on)
    record_readings([event for event in events if isinstance(event, NewReading)], on=on)


@transaction.atomic
def _pay_bills(characters: list[Character], start: date, through: date) -> None:
    by_number = {character.account.number: character for character in characters}
    recent = Bill.objects.filter(bill_date__gte=through - 3 * _STRIDE, replaces=None, amount_due__gt=0)
    recent = recent.filter(debit=None, account__is_shipper=False).filter(
        account__in=Account.objects.filter(holders__customer__name__regex=r"\((made up|nom fictif)\)$")
    )
    payments = []
    columns = ("account__number", "number", "bill_date", "amount_due", "total")
    for number, bill, bill_date, amount, total in recent.values_list(*columns):
        character = by_number.get(number) or characters[0]
        if character.account.terms.service is Service.T_SERVICE:
            # Banked gas is settled on a bill of its own, which the next may carry while its payment is on the way.
            amount = min(amount, total)
        day, stops = bill_date + timedelta(days=character.days_to_pay), character.stops_paying_in
        if day <= through and (stops is None or day < day_of_month(start, 1, months_later=stops)):
            payments.append(NewPayment(number, day, amount, bill))
    post_payments(payments, on=through)
