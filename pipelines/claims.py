"""Disputes and prior period adjustments: general terms 7.5."""

from datetime import date, timedelta

from django.db import transaction

from accounts.letters import Facts, Part, send_letter
from accounts.queries import Moment, unpaid_in_hindsight
from core.models import WorkItem
from core.work import Concern, raise_work_items, resolve_work_items
from pipelines.bill_months import changes_to, restate
from pipelines.issue import issue, shipper_draft
from pipelines.models import Claim
from pipelines.queries import Books, tax_rates
from pipelines.wake import begin_change
from tariffs.periods import months_after
from tariffs.phrases import Phrase, Refusal, check_date_within
from tariffs.pipelines.interest import refund_interest
from tariffs.pipelines.sheet import Charge
from tariffs.taxes import TaxRates, add_taxes


def adjust_by(claim: Claim) -> date:
    return claim.notice_date + timedelta(days=claim.month.shipper.pipeline.days_to_adjust)


@transaction.atomic
def open_claim(claim: Claim, *, on: date, by_id: int | None) -> Claim:
    month, shipper = claim.month, claim.month.shipper
    pipeline = shipper.pipeline
    begin_change(shipper)
    check_date_within(claim.notice_date, first=month.bill_date, last=on, field="notice_date")
    check_date_within(claim.found_date, first=month.bill_date, last=claim.notice_date, field="found_date")
    last = min(
        claim.found_date + timedelta(days=pipeline.days_to_claim),
        months_after(month.bill_date, pipeline.months_to_claim),
    )
    if claim.is_billing_error and claim.notice_date > last:
        reason = Phrase("Notice was due by {date}.", date=last)
        raise Refusal(reason, article=pipeline.article("7.5"), field="notice_date")
    claim.save()
    message = Phrase("Decide by {date}: {text}", date=adjust_by(claim), text=claim.description[:200])
    raise_work_items([Concern(WorkItem.Kind.SHIPPER_CLAIM, message, month.pk, shipper.account_id)], on=on)
    if claim.kind == Claim.Kind.DISPUTE:
        text = Phrase(
            "We have your dispute, and will answer by {date}. The bill stays due in full.", date=adjust_by(claim)
        )
    else:
        text = Phrase("We are reviewing this month's charges, and will tell you the result.")
    _write(claim, "opened", text, claim.description, on, by_id)
    return claim


@transaction.atomic
def settle_claim(claim: Claim, *, answer: str, on: date, by_id: int | None) -> Claim:
    """Bills or credits, at once, the difference that the corrected facts make."""
    books = _decide(claim, Claim.State.ADJUSTED, answer, on, by_id)
    charges, changes = changes_to(books, claim.month)
    if not changes:
        raise Refusal(Phrase("This month prices as it was billed. Correct its quantities, values or terms first."))
    rates = tax_rates(books.values, claim.month.bill_date)
    remark = Phrase("{text}", text=answer)
    lines = [*changes, *_interest_on_overcharge(books, claim, changes, rates)]
    draft = shipper_draft(books, lines, title=Phrase("Prior period adjustment"), remarks=[remark], rates=rates)
    (claim.bill,) = issue(books, [draft], days_to_pay=books.pipeline.days_to_adjust)
    claim.save()
    restate(books, claim.month, charges)
    resolve_work_items(WorkItem.Kind.PRIOR_PERIOD, [claim.month_id], by_id=by_id)
    return claim


@transaction.atomic
def reject_claim(claim: Claim, *, answer: str, on: date, by_id: int | None) -> Claim:
    _decide(claim, Claim.State.REJECTED, answer, on, by_id)
    _write(claim, "rejected", Phrase("We have reviewed this month's charges, and they stand."), answer, on, by_id)
    return claim


def _decide(claim: Claim, state: str, answer: str, on: date, by_id: int | None) -> Books:
    begin_change(claim.month.shipper)
    claim.refresh_from_db()
    claim.month.refresh_from_db()
    if claim.state != Claim.State.OPEN:
        raise Refusal(Phrase("This has already been decided."))
    claim.state, claim.answer, claim.decided_date, claim.decided_by_id = state, answer, on, by_id
    claim.save()
    if not claim.month.claims.filter(state=Claim.State.OPEN).exists():
        resolve_work_items(WorkItem.Kind.SHIPPER_CLAIM, [claim.month_id], by_id=by_id)
    return Books(claim.month.shipper, on)


def _interest_on_overcharge(books: Books, claim: Claim, changes: list[Charge], rates: TaxRates) -> list[Charge]:
    """Only on as much of it as was paid."""
    bill, overcharge = claim.month.bill, -add_taxes([each.line for each in changes], rates).total
    if not bill or not claim.is_billing_error or overcharge <= 0:
        return []
    (unpaid,) = unpaid_in_hindsight([Moment(bill.account_id, bill.due_date, books.on)])
    if overcharge <= unpaid:
        return []
    margin, article = books.pipeline.interest_margin, books.pipeline.article("7.5(a)")
    return refund_interest(books.values, margin, overcharge - unpaid, bill.due_date, books.on, article)


def _write(claim: Claim, step: str, text: Phrase, details: str, on: date, by_id: int | None) -> None:
    month = claim.month
    facts = Facts([(Phrase("Month starting"), month.month), (Phrase("Bill"), month.bill and month.bill.number)])
    parts: list[Part] = [text, facts, Phrase("{text}", text=details)]
    key, title = f"claim:{claim.pk}:{step}", Phrase("Review of a monthly bill")
    send_letter(month.shipper.account, key=key, title=title, parts=parts, on=on, by_id=by_id)
