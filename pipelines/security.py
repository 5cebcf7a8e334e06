"""A shipper's credit standing, and the security that may be asked of it: general terms 26."""

from datetime import date
from decimal import Decimal

from django.db import transaction

from accounts.letters import Facts, Part, send_letter
from accounts.models import Book, Entry
from accounts.post import Movement, NewEntry, post_entries
from accounts.queries import standing_of
from accounts.signals import announce_balances
from pipelines.defaults import cure_what_is_remedied
from pipelines.models import Security, SecurityMovement, Shipper
from pipelines.queries import security_held
from pipelines.security_caps import most_security
from pipelines.wake import begin_change
from tariffs.phrases import Dollars, Phrase, Refusal, check_not_future
from tariffs.pipelines.eligibility import RATINGS, is_investment_grade
from tariffs.rounding import ZERO

Kind = SecurityMovement.Kind


@transaction.atomic
def assess_credit(
    shipper: Shipper, *, agency: str, rating: str, guarantor: str, judged_creditworthy: bool, on: date
) -> None:
    begin_change(shipper)
    scale = {each.replace(" ", "").casefold(): each for each in RATINGS.get(agency, ())}
    known = scale.get(rating.replace(" ", "").replace("−", "-").casefold(), "")
    if (agency or rating) and not known:
        reason = Phrase(
            "Choose an agency, and one of its ratings: {ratings}.", ratings=", ".join(scale.values()) or "—"
        )
        raise Refusal(reason, field="rating")
    shipper.rating_agency, shipper.rating, shipper.guarantor = agency, known, guarantor
    shipper.judged_creditworthy = judged_creditworthy
    if shipper.needs_no_security:
        shipper.security_required = ZERO
    shipper.save()
    cure_what_is_remedied(shipper, on)


@transaction.atomic
def require_security(
    shipper: Shipper, amount: Decimal, *, expected_a_month: Decimal, on: date, by_id: int | None
) -> None:
    """`expected_a_month` is the charges for service that it has yet to win or be assigned."""
    begin_change(shipper)
    pipeline = shipper.pipeline
    if amount and (most := most_security(shipper, on)) is not None:
        if pipeline.is_alliance and is_investment_grade(shipper.rating_agency, shipper.rating):
            raise Refusal(Phrase("With this rating, the shipper is creditworthy."), article="GTC 26.1(b)")
        if amount > (most := most + expected_a_month * pipeline.security_months):
            reason = Phrase("The security can be at most {amount}.", amount=Dollars(most))
            raise Refusal(reason, article=pipeline.article("26.1(c)"), field="amount")
    shipper.security_required = amount
    shipper.save()
    cure_what_is_remedied(shipper, on)
    if amount:
        text = Phrase(
            "We require security for your agreements, in cash or by letter of credit (article {article}).",
            article=pipeline.article("26.1"),
        )
        facts = [
            (Phrase("Security required"), Dollars(amount)),
            (Phrase("Security held"), Dollars(security_held(shipper, on))),
        ]
        parts: list[Part] = [text, Facts(facts)]
        key = f"security:{shipper.pk}:{shipper.account.letters.count()}"
        send_letter(shipper.account, key=key, title=Phrase("Security required"), parts=parts, on=on, by_id=by_id)


@transaction.atomic
def receive_security(security: Security, *, received_date: date, on: date, by_id: int | None) -> Security:
    begin_change(security.shipper)
    check_not_future(received_date, on=on, field="received_date")
    is_cash = security.form == Security.Form.CASH
    if is_cash == bool(security.last_day) or (security.last_day or on) < on:
        raise Refusal(Phrase("A letter of credit has a last day, today or later. Cash has none."), field="last_day")
    amount, security.amount = security.amount, ZERO
    security.save()
    _move(security, Kind.RECEIVED, amount, [Movement(Book.CASH, amount)] * is_cash, received_date, by_id)
    cure_what_is_remedied(security.shipper, on)
    return security


@transaction.atomic
def apply_security(security: Security, amount: Decimal, *, on: date, by_id: int | None) -> None:
    """Drawing on a letter of credit brings in the bank's cash."""
    account_id = _begin_taking(security, amount)
    if amount > (overdue := standing_of(account_id, on).overdue):
        raise Refusal(Phrase("Only {amount} is overdue.", amount=Dollars(overdue)), field="amount")
    if (security.last_day or on) < on:
        raise Refusal(Phrase("This letter of credit has expired."))
    drawn = [] if security.form == Security.Form.CASH else [Movement(Book.CASH, amount)]
    _move(security, Kind.APPLIED, -amount, [Movement(Book.RECEIVABLE, -amount, account_id), *drawn], on, by_id)
    announce_balances([account_id], on=on)


@transaction.atomic
def release_security(security: Security, amount: Decimal, *, on: date, by_id: int | None) -> None:
    _begin_taking(security, amount)
    shipper, is_cash = security.shipper, security.form == Security.Form.CASH
    counts = (security.last_day or on) >= on
    if counts and security_held(shipper, on) - amount < shipper.security_required:
        reason = Phrase("{amount} is still required. Lower that first.", amount=Dollars(shipper.security_required))
        raise Refusal(reason, field="amount")
    _move(security, Kind.RELEASED, -amount, [Movement(Book.CASH, -amount)] * is_cash, on, by_id)


def _begin_taking(security: Security, amount: Decimal) -> int:
    begin_change(security.shipper)
    security.refresh_from_db()
    if amount > security.amount:
        raise Refusal(Phrase("Only {amount} is held.", amount=Dollars(security.amount)), field="amount")
    return security.shipper.account_id


def _move(security: Security, kind: str, amount: Decimal, others: list[Movement], day: date, by_id: int | None) -> None:
    held = [Movement(Book.SECURITY, -amount, security.shipper.account_id)] * (security.form == Security.Form.CASH)
    entries = [NewEntry(Entry.Kind.SECURITY, day, security.reference, [*held, *others])] if others else []
    entry_id = post_entries(entries, by_id=by_id)[0] if entries else None
    security.movements.create(kind=kind, date=day, amount=amount, entry_id=entry_id, made_by_id=by_id)
    security.amount += amount
    security.save()
