"""Every condition that must hold before gas is cut off for non-payment (9.4.1, 9.4.2), each with its evidence."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal
from typing import NamedTuple

from tariffs.choices import Choices
from tariffs.deposits import winter_of
from tariffs.periods import ONE_DAY
from tariffs.phrases import Dollars, Phrase

# Nobody is cut off this close to the end of their service, when the next occupant may already have the keys.
_BEFORE_A_MOVE = timedelta(weeks=1)


class FinalNotice(NamedTuple):
    notice_date: date
    pay_by: date
    sent_date: date | None
    delivered_date: date | None
    # When the customer was reached since, and offered an agreement.
    contact_date: date | None


@dataclass(frozen=True)
class Situation:
    """Unknown use counts as a home, and unknown heating as gas."""

    domestic: bool
    heating: bool
    gas_is_on: bool
    end_date: date | None
    newcomer: bool
    # Nobody who is liable for the debt is still on the account.
    debtors_left: bool
    initial_sent_date: date | None
    final: FinalNotice | None
    unpaid: Decimal
    agreement: bool
    disputed: Decimal
    hold_until: date | None


class Condition(NamedTuple):
    code: str
    article: str
    statement: Phrase
    met: bool
    evidence: Phrase

    @property
    def why_not(self) -> Phrase:
        return Phrase(
            "This condition is not met: {condition}. {evidence}", condition=self.statement, evidence=self.evidence
        )


def conditions(case: Situation, on: date, choices: Choices) -> list[Condition]:
    return [*_of_service(case, on), *_of_notices(case, on, choices), *_of_debt(case, on, choices), _of_winter(case, on)]


def earliest_date(case: Situation, on: date, choices: Choices) -> date | None:
    """The first day on which time alone would make it lawful. None if somebody must act first."""
    if not case.final:
        return None
    first = max(on, case.final.pay_by + ONE_DAY, (case.hold_until or date.min) + ONE_DAY)
    days = (first + timedelta(days=offset) for offset in range(choices.final_notice_good_for_days))
    return next((day for day in days if all(each.met for each in conditions(case, day, choices))), None)


def _of_service(case: Situation, on: date) -> Iterator[Condition]:
    leaving = case.end_date is not None and (case.newcomer or case.end_date <= on + _BEFORE_A_MOVE)
    evidence = Phrase("The gas is on.") if case.gas_is_on else Phrase("The meter is already sealed.")
    if case.end_date:
        evidence = Phrase("The contract ends on {date}.", date=case.end_date)
    if case.debtors_left:
        leaving, evidence = True, Phrase("Nobody who was named on the unpaid bills is still on the account.")
    statement = Phrase("The debtor is still the one who is served here")
    yield Condition("in_service", "9.4.2", statement, case.gas_is_on and not leaving, evidence)


def _of_notices(case: Situation, on: date, choices: Choices) -> Iterator[Condition]:
    final, sent, nothing = case.final, case.initial_sent_date, Phrase("Nothing is on record.")
    statement = Phrase("The reminder and the initial notice went out before the final notice")
    evidence = Phrase("Sent on {date}.", date=sent) if sent else Phrase("Nothing shows that it was sent.")
    yield Condition("initial_notice", "9.4.1", statement, bool(sent and final and sent < final.notice_date), evidence)

    evidence = (
        Phrase("Dated {date}, to be paid by {pay_by}.", date=final.notice_date, pay_by=final.pay_by)
        if final
        else nothing
    )
    pay_by = final and final.pay_by
    if final and (arrived := final.delivered_date or final.sent_date) and arrived > final.pay_by:
        pay_by = arrived + (final.pay_by - final.notice_date)
        evidence = Phrase("It arrived too late to be paid in time, so they have until {date}.", date=pay_by)
    statement = Phrase("The final notice's time to pay is over")
    yield Condition("final_notice", "9.4.1", statement, bool(pay_by and pay_by < on), evidence)

    days = choices.final_notice_good_for_days
    last_day = final and final.notice_date + timedelta(days=days)
    evidence = Phrase("It is good through {date}.", date=last_day) if last_day else nothing
    statement = Phrase("The final notice is not over {days} days old", days=days)
    yield Condition("notice_is_recent", "9.4.1", statement, bool(last_day and on <= last_day), evidence)

    proof, evidence = None, nothing
    if final and final.delivered_date:
        proof, evidence = final.delivered_date, Phrase("Delivered on {date}.", date=final.delivered_date)
    elif final and final.sent_date:
        proof, evidence = None if case.domestic else final.sent_date, Phrase("Sent on {date}.", date=final.sent_date)
    statement = (
        Phrase("There is proof that it was delivered") if case.domestic else Phrase("There is proof that it was sent")
    )
    yield Condition("proof", "9.4.1", statement, bool(proof and proof <= on), evidence)


def _of_debt(case: Situation, on: date, choices: Choices) -> Iterator[Condition]:
    none = Phrase("There is none.")
    statement = Phrase("At least {amount} of what it demanded is unpaid", amount=Dollars(choices.least_to_pursue))
    evidence = Phrase("{amount} is unpaid.", amount=Dollars(case.unpaid))
    yield Condition("unpaid", "9.4.2", statement, case.unpaid >= choices.least_to_pursue, evidence)

    evidence = Phrase("One is being kept, or waits for approval.") if case.agreement else none
    yield Condition("no_agreement", "9.4.2", Phrase("No payment agreement stands"), not case.agreement, evidence)

    evidence = Phrase("{amount} is disputed.", amount=Dollars(case.disputed)) if case.disputed else none
    yield Condition("no_dispute", "6.1.3", Phrase("No disputed amount awaits our answer"), not case.disputed, evidence)

    held = case.hold_until is not None and on <= case.hold_until
    evidence = Phrase("It is on hold through {date}.", date=case.hold_until) if held and case.hold_until else none
    yield Condition("no_hold", "9.4", Phrase("The account is not on hold"), not held, evidence)


def _of_winter(case: Situation, on: date) -> Condition:
    statement = Phrase("In winter, a home that heats with gas was contacted and offered an agreement")
    contact = case.final and case.final.contact_date
    if winter_of(on) is None:
        met, evidence = True, Phrase("This day is not from 1 December to 1 March.")
    elif not (case.domestic and case.heating):
        met, evidence = True, Phrase("This is not a home that heats with gas.")
    elif contact and contact <= on:
        met, evidence = True, Phrase("Reached on {date}.", date=contact)
    else:
        met, evidence = False, Phrase("The customer has not been reached since the final notice.")
    return Condition("winter_contact", "9.4.1", statement, met, evidence)
