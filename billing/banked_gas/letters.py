"""What a T-Service customer is told about its banked gas."""

from datetime import date
from decimal import Decimal

from accounts.letters import Facts, Part, Table, send_letter
from billing.banked_gas.balance import Banked
from contracts.deposits.require import open_deposit
from contracts.models import ExcessNotice, SupplyArrangement
from contracts.supply.elect import clocks_of, most_to_elect, rules_of
from tariffs.banked_gas import debit_limit
from tariffs.phrases import Phrase
from tariffs.rounding import ZERO


def limit_of(arrangement: SupplyArrangement) -> Decimal:
    """A deposit that has been returned or waived no longer raises it."""
    secured = arrangement.deposit_m3 if open_deposit(arrangement.account, for_banked_gas=True) else ZERO
    return debit_limit(rules_of(arrangement), deposit_m3=secured, annual_m3=arrangement.annual_m3)


def balance_in_words(balance_m3: Decimal) -> Phrase:
    if balance_m3 < 0:
        return Phrase("{volume} m³ in debit", volume=-balance_m3)
    return Phrase("{volume} m³ in credit", volume=balance_m3)


def send_statement(arrangement: SupplyArrangement, banked: Banked, *, on: date, live: bool) -> None:
    facts = [
        (Phrase("Balance"), balance_in_words(banked.balance_m3)),
        (Phrase("First day"), banked.period.start),
        (Phrase("Last day"), banked.period.last_day),
        (Phrase("Most that the debit may be (m³)"), limit_of(arrangement)),
    ]
    parts: list[Part] = [
        Phrase(
            "Here is your banked gas account. A credit is gas that you delivered and have not used (article 11.2.9)."
        ),
        Facts(facts),
        Table([Phrase("What"), Phrase("Volume (m³)")], [*banked.entries, (Phrase("Balance"), banked.balance_m3)]),
        *([_choices(arrangement, banked.balance_m3)] if banked.is_complete and banked.balance_m3 else []),
    ]
    key, title = (
        f"banked-gas:{arrangement.pk}:{arrangement.bankedstatement_set.count()}",
        Phrase("Statement of banked gas"),
    )
    letter = send_letter(arrangement.account, key=key, title=title, parts=parts, on=on, send=live)
    arrangement.bankedstatement_set.create(end_date=banked.period.end, balance_m3=banked.balance_m3, letter=letter)


def send_reminder(arrangement: SupplyArrangement, *, on: date, live: bool) -> None:
    """The time to elect can run out before the last bills give the closing balance."""
    parts: list[Part] = [
        Phrase("Your T-Service contract period ends on {date}.", date=arrangement.period.last_day),
        *(_choices(arrangement, side) for side in (Decimal(-1), Decimal(1))),
    ]
    title = Phrase("Your choices for banked gas")
    send_letter(
        arrangement.account, key=f"banked-gas-choices:{arrangement.pk}", title=title, parts=parts, on=on, send=live
    )


def _choices(arrangement: SupplyArrangement, balance_m3: Decimal) -> Phrase:
    clocks, rules = clocks_of(arrangement), rules_of(arrangement)
    values: dict[str, date | Decimal] = {
        "deadline": clocks.last_day_to_elect,
        "volume": most_to_elect(arrangement),
        "last": clocks.adjustment.last_day,
    }
    if balance_m3 < 0:
        return Phrase(
            "By written notice up to {deadline}, you may elect to return up to {volume} m³ of a debit in "
            "kind, by {last}. "
            "The rest is sold to you at {percent}% of the average Empress price, plus transportation "
            "(article 11.2.10).",
            **values,
            percent=rules.sale_percent,
        )
    return Phrase(
        "By written notice up to {deadline}, you may elect to carry forward up to {volume} m³ of a "
        "credit, if you renew. "
        "What you have not used of it by {last} is forfeited. We buy the rest at {percent}% of the "
        "average Empress price "
        "(article 11.2.10).",
        **values,
        percent=rules.purchase_percent,
    )


def send_lowered_notice(notice: ExcessNotice, *, on: date, live: bool) -> None:
    told = Phrase("Our notice of {date} is withdrawn: your debit was within its limit.", date=notice.date)
    if notice.volume_m3:
        told = Phrase(
            "The excess in our notice of {date} is now {excess} m³. The time to deliver it does not change.",
            date=notice.date,
            excess=notice.volume_m3,
        )
    key, title = f"excess-debit:{notice.pk}:{notice.volume_m3}", Phrase("The limit on your banked gas")
    send_letter(notice.arrangement.account, key=key, title=title, parts=[told], on=on, send=live)


def send_excess_notice(notice: ExcessNotice, *, live: bool) -> None:
    arrangement = notice.arrangement
    rules = rules_of(arrangement)
    told = Phrase(
        "The debit in your banked gas account is {excess} m³ over its limit of {limit} m³. Deliver that excess within "
        "{days} days of receiving this notice, on days agreed with us. What is not delivered is sold to you at "
        "{percent}% of the average Empress price, plus transportation (article 11.2.10).",
        excess=notice.volume_m3,
        limit=limit_of(arrangement),
        days=rules.days_to_return_excess,
        percent=rules.sale_percent,
    )
    title = Phrase("Your banked gas is over its limit")
    send_letter(
        arrangement.account, key=f"excess-debit:{notice.pk}", title=title, parts=[told], on=notice.date, send=live
    )
