"""The default notice, its cure, suspension and termination: general terms 29. Only a person decides the last two."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from datetime import date, timedelta
from decimal import Decimal
from typing import Any

from django.db import transaction
from django.db.models import F

from accounts.letters import Facts, Items, Part, send_letter
from accounts.models import Book, Posting
from accounts.queries import Moment, standing_of, unpaid_in_hindsight
from billing.models import Adjustment, Bill, Reversal
from core.models import Letter, WorkItem
from core.work import resolve_work_items
from pipelines.agreements.end import cut_short
from pipelines.issue import issue, shipper_draft
from pipelines.models import Default, ServiceAgreement, Shipper
from pipelines.queries import Books, last_day_scheduled, not_ended, own_terms, security_held
from pipelines.security_caps import security_lacking
from pipelines.wake import begin_change, wake
from tariffs.periods import ONE_DAY, Period
from tariffs.phrases import Dollars, Phrase, Refusal, check_date_within
from tariffs.pipelines.month import as_surcharge, projected
from tariffs.pipelines.services import Service
from tariffs.pipelines.sheet import Charge, Rate, Sheet
from tariffs.rounding import ZERO


def shortfall(default: Default, on: date) -> Decimal | None:
    """What is left of what the notice asked for. None where only a person can tell."""
    shipper = default.shipper
    if default.kind == Default.Kind.PAYMENT:
        return unpaid_in_hindsight(
            [Moment(shipper.account_id, default.served_date - ONE_DAY, on, _written_off(default))]
        )[0]
    if default.kind == Default.Kind.SECURITY:
        asked = max(min(default.security_required, shipper.security_required) - security_held(shipper, on), ZERO)
        # A termination lowers the cap, but remedies nothing.
        ended = shipper.agreements.filter(ending=ServiceAgreement.Ending.DEFAULT, end_date__gte=default.served_date)
        return asked if ended.exists() else min(asked, security_lacking(shipper, on))
    return None


def _written_off(default: Default) -> Decimal:
    """Giving up on a debt does not remedy it."""
    postings = Posting.objects.filter(
        account=default.shipper.account_id,
        book=Book.RECEIVABLE,
        date__gte=default.served_date,
        entry__adjustment__kind__in=[Adjustment.Kind.WRITE_OFF, Adjustment.Kind.RECOVERY],
    )
    return max(-sum(postings.values_list("amount", flat=True), ZERO), ZERO)


def first_day_to_suspend(default: Default) -> date | None:
    return _after(default, default.shipper.pipeline.days_before_suspension)


def first_day_to_terminate(default: Default) -> date | None:
    return _after(default, default.shipper.pipeline.days_before_termination)


def _after(default: Default, days: int) -> date | None:
    return default.received_date and default.received_date + timedelta(days=days + 1)


@transaction.atomic
def serve_default_notice(default: Default, *, on: date, by_id: int | None) -> Default:
    shipper, pipeline = default.shipper, default.shipper.pipeline
    begin_change(shipper)
    default.served_date, default.security_required = on, shipper.security_required
    default.amount = shortfall(default, on)
    if default.amount is None and not default.description:
        raise Refusal(Phrase("Say exactly what the default is."), article=pipeline.article("29.1"), field="description")
    if default.amount == 0:
        raise Refusal(Phrase("The shipper is not in that default."), field="kind")
    if default.amount and shipper.defaults.filter(kind=default.kind, cured_date=None).exists():
        raise Refusal(Phrase("A notice for that default is already open."), field="kind")
    default.save()
    what = {
        Default.Kind.PAYMENT.value: Phrase(
            "{amount} of your bills is overdue.", amount=Dollars(default.amount or ZERO)
        ),
        Default.Kind.SECURITY.value: Phrase(
            "{amount} of the security required is lacking.", amount=Dollars(default.amount or ZERO)
        ),
    }
    parts: list[Part] = [
        *([what[default.kind]] if default.amount else []),
        *([Phrase("{text}", text=default.description)] if default.description else []),
        Phrase(
            "Unless this is remedied within {suspension} days of your receiving this notice, we may suspend your "
            "service, and its charges go on. After {termination} days we may terminate it, and all its future demand "
            "charges fall due (article {article}).",
            suspension=pipeline.days_before_suspension,
            termination=pipeline.days_before_termination,
            article=pipeline.article("29"),
        ),
    ]
    default.letter = _write(default, "notice", Phrase("Default notice"), parts, on, by_id)
    default.save()
    resolve_work_items(WorkItem.Kind.SHIPPER_ARREARS, [shipper.pk], by_id=by_id)
    return default


@transaction.atomic
def record_receipt(default: Default, *, received_date: date, proof: str, on: date) -> None:
    _begin(default)
    check_date_within(received_date, first=default.served_date, last=on, field="received_date")
    default.received_date, default.proof = received_date, proof
    default.save()


def obstacle(default: Default, on: date, *, to_terminate: bool) -> Refusal | None:
    pipeline = default.shipper.pipeline
    article = pipeline.article("29.3" if to_terminate else "29.2")
    first = first_day_to_terminate(default) if to_terminate else first_day_to_suspend(default)
    if default.cured_date or shortfall(default, on) == 0:
        return Refusal(Phrase("This default is remedied."), article=article)
    if not first:
        return Refusal(Phrase("Record when the shipper received the notice."), article=article)
    if on < first:
        return Refusal(Phrase("The shipper has until {date} to remedy it.", date=first - ONE_DAY), article=article)
    return None


@transaction.atomic
def suspend(default: Default, number: str, *, reason: str, on: date, by_id: int) -> None:
    """One agreement, or all of them where none is named."""
    chosen = _chosen(default, number, on, to_terminate=False)
    chosen = [each for each in chosen if not default.suspensions.filter(agreement=each, end_date=None).exists()]
    if not chosen:
        raise Refusal(Phrase("That service is already suspended."), field="agreement")
    for each in chosen:
        default.suspensions.create(agreement=each, start_date=on, reason=reason, decided_by_id=by_id)
    text = Phrase(
        "Service under these agreements is suspended from {date}, until the default is remedied. Their charges go on "
        "(article {article}).",
        date=on,
        article=default.shipper.pipeline.article("29.2"),
    )
    step = f"suspended:{default.suspensions.count()}"
    _write(default, step, Phrase("Suspension of service"), [text, _listed(chosen)], on, by_id)


@transaction.atomic
def terminate(default: Default, number: str, *, reason: str, on: date, by_id: int) -> Bill | None:
    """Returns the bill for liquidated damages, which is due at once."""
    chosen = _chosen(default, number, on, to_terminate=True)
    books = Books(default.shipper, on)
    # A gas day that is under way is served to its end.
    end = on + ONE_DAY if any(last_day_scheduled(each, on) == on for each in books.agreements) else on
    # A surcharge is counted with its firm agreement, where that ends too.
    charges = [charge for each in chosen if each.firm not in chosen for charge in liquidated_damages(books, each, end)]
    remark = Phrase("These are the charges that would have fallen due over the rest of the term.")
    draft = shipper_draft(books, charges, title=Phrase("Liquidated damages"), remarks=[remark])
    for each in chosen:
        each.refresh_from_db()
        if each.period.end > max(end, each.start_date):
            cut_short(each, end, ServiceAgreement.Ending.DEFAULT, reason=reason, on=on, by_id=by_id)
    (bill,) = issue(books, [draft], days_to_pay=0)
    article = default.shipper.pipeline.article("29.3")
    text = Phrase("These agreements are terminated from {date} (article {article}).", date=end, article=article)
    facts = Facts([(Phrase("Liquidated damages"), Dollars(bill.total if bill else ZERO))])
    _write(
        default,
        f"terminated:{chosen[0].pk}",
        Phrase("Termination of service"),
        [text, _listed(chosen), facts],
        on,
        by_id,
    )
    return bill


def liquidated_damages(books: Books, agreement: ServiceAgreement, end: date) -> list[Charge]:
    """What the rest of its term would cost with no gas flowing, at today's values and with no discount."""
    terms, on = own_terms(agreement), books.on
    last = max((each.period.end for each in terms.tranches if each.period.end < date.max), default=end)
    rest = Period(end, min(terms.period.end, last))
    if agreement.kind is Service.RICH_GAS:
        terms = as_surcharge(terms)
    # The days already served are billed by the day, so the first month takes what is left of its monthly charge.
    served = replace(terms, period=Period(terms.period.start, max(end, terms.period.start)))
    whole, kept = (projected(books.values, each, rest, on=on, in_full_use=False) for each in (terms, served))
    sheet = Sheet(agreement.number, rest)
    for month, amount in whole.items():
        rate = Rate.of(max(amount - kept[month], ZERO))
        sheet.add("liquidated_damages", books.pipeline.article("29.4"), "months", max(month, end), Decimal(1), rate)
    return sheet.charges()


@transaction.atomic
def cure(default: Default, *, on: date, by_id: int | None) -> None:
    _begin(default)
    if left := shortfall(default, on):
        raise Refusal(Phrase("{amount} is still lacking.", amount=Dollars(left)))
    default.cured_date = on
    default.save()
    for each in default.suspensions.filter(end_date=None):
        each.end_date = max(on, each.start_date)
        each.save()
    resolve_work_items(WorkItem.Kind.SHIPPER_DEFAULT, [default.pk], by_id=by_id)
    text = Phrase(
        "The default in our notice of {date} is remedied. Any suspension for it has ended.", date=default.served_date
    )
    _write(default, f"cured:{default.shipper.account.letters.count()}", Phrase("Default remedied"), [text], on, by_id)


def cure_what_is_remedied(shipper: Shipper, on: date) -> None:
    for default in shipper.defaults.filter(cured_date=None, served_date__lte=on):
        if shortfall(default, on) == 0:
            cure(default, on=on, by_id=None)


def follow_balances(*, account_ids: Collection[int], on: date, **_signal: Any) -> None:
    """Stands a default down in the transaction that pays it."""
    for shipper in Shipper.objects.filter(account_id__in=account_ids):
        wake(Shipper.objects.filter(pk=shipper.pk))
        cure_what_is_remedied(shipper, on)
        _reopen_if_unpaid(shipper, on)
        if not standing_of(shipper.account_id, on).overdue and security_held(shipper, on) >= shipper.security_required:
            resolve_work_items(WorkItem.Kind.SHIPPER_ARREARS, [shipper.pk])


def _reopen_if_unpaid(shipper: Shipper, on: date) -> None:
    """A payment that did not stand remedied nothing. After an error of our own, the shipper is owed a new notice."""
    default = shipper.defaults.filter(kind=Default.Kind.PAYMENT).order_by(F("cured_date").asc(nulls_last=True)).last()
    if not default or not default.cured_date:
        return
    since_the_notice = Reversal.objects.filter(
        payment__account=shipper.account_id, date__gte=default.served_date, our_fault=False
    )
    if since_the_notice.filter(payment__date__lte=default.cured_date).exists() and (left := shortfall(default, on)):
        default.cured_date = None
        default.save()
        text = Phrase(
            "A payment was taken off your account, so the default in our notice of {date} stands. {amount} is unpaid.",
            date=default.served_date,
            amount=Dollars(left),
        )
        _write(default, f"reopened:{shipper.account.letters.count()}", Phrase("Default notice"), [text], on, None)


def _begin(default: Default) -> None:
    begin_change(default.shipper)
    default.refresh_from_db()
    if default.cured_date:
        raise Refusal(Phrase("This default is remedied."))


def _chosen(default: Default, number: str, on: date, *, to_terminate: bool) -> list[ServiceAgreement]:
    _begin(default)
    if refusal := obstacle(default, on, to_terminate=to_terminate):
        raise refusal
    running = [each for each in not_ended(default.shipper.agreements.all(), on) if each.period.days]
    if not (chosen := [each for each in running if number in ("", each.number)]):
        raise Refusal(Phrase("The shipper has no such agreement in force."), field="agreement")
    return chosen


def _listed(agreements: Sequence[ServiceAgreement]) -> Items:
    return Items([Phrase("{text}", text=each.number) for each in agreements])


def _write(default: Default, step: str, title: Phrase, parts: list[Part], on: date, by_id: int | None) -> Letter:
    key = f"default:{default.pk}:{step}"
    return send_letter(default.shipper.account, key=key, title=title, parts=parts, on=on, by_id=by_id)
