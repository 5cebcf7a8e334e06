"""A customer's complaint, followed to its written answer (6.1.3)."""

from datetime import date, timedelta

from django.conf import settings
from django.db import transaction

from accounts.letters import Part, send_letter
from accounts.post import lock_accounts
from accounts.signals import announce_balances
from billing.models import Complaint
from core.models import WorkItem
from core.work import Concern, raise_work_items, resolve_work_items
from tariffs.phrases import Dollars, Phrase, Refusal, check_not_future

RIGHT_TO_REVIEW = Phrase(
    "If you disagree with this result, you may ask the Régie de l'énergie to review it. There is a time limit for "
    "asking, so do not wait."
)
_OUTCOMES: dict[str, Phrase] = {
    Complaint.Outcome.CORRECTED: Phrase("We found an error, and have corrected it."),
    Complaint.Outcome.NO_CHANGE: Phrase("We found no error, so your bills do not change."),
    Complaint.Outcome.OTHER: Phrase("Here is our answer."),
}


def answer_by(received_date: date) -> date:
    return received_date + timedelta(days=settings.GASBOOK_CHOICES.days_to_answer_complaint)


def to_answer(complaint: Complaint) -> Concern:
    message = Phrase("Look into the complaint, and answer it by {date}.", date=complaint.answer_by_date)
    return Concern(WorkItem.Kind.COMPLAINT, message, complaint.pk, complaint.account_id)


@transaction.atomic
def log_complaint(complaint: Complaint, *, on: date, by_id: int | None) -> Complaint:
    lock_accounts([complaint.account_id])
    check_not_future(complaint.received_date, on=on, field="received_date")
    complaint.answer_by_date = answer_by(complaint.received_date)
    complaint.save()
    raise_work_items([to_answer(complaint)], on=on)
    parts: list[Part] = [
        Phrase(
            "We received your complaint on {received}, and will answer it in writing by {date} (article 6.1.3).",
            received=complaint.received_date,
            date=complaint.answer_by_date,
        )
    ]
    if complaint.disputed:
        parts.append(
            Phrase(
                "Until then, we will not debit or pursue the {amount} that you dispute.",
                amount=Dollars(complaint.disputed),
            )
        )
    title = Phrase("We have received your complaint")
    send_letter(complaint.account, key=f"complaint:{complaint.pk}", title=title, parts=parts, on=on, by_id=by_id)
    announce_balances([complaint.account_id], on=on)
    return complaint


@transaction.atomic
def answer_complaint(complaint: Complaint, *, outcome: str, answer: str, on: date, by_id: int | None) -> None:
    lock_accounts([complaint.account_id])
    account = complaint.account
    if outcome == Complaint.Outcome.CORRECTED and not (
        account.bills.filter(replaces__isnull=False, bill_date__gte=complaint.received_date).exists()
        or account.adjustments.filter(entry__date__gte=complaint.received_date).exists()
        or account.payments.filter(entry__posted_at__date__gte=complaint.received_date).exists()
    ):
        raise Refusal(
            Phrase("Nothing on this account has been corrected since the complaint. Do that first."), field="outcome"
        )
    still_open = Complaint.objects.filter(pk=complaint.pk, answered_date=None)
    if not still_open.update(answered_date=on, outcome=outcome, answer=answer):
        raise Refusal(Phrase("This has already been decided."))
    resolve_work_items(WorkItem.Kind.COMPLAINT, [complaint.pk], by_id=by_id)
    parts: list[Part] = [
        Phrase("We have looked into your complaint of {date} (article 6.1.3).", date=complaint.received_date),
        _OUTCOMES[outcome],
        Phrase("{text}", text=answer),
        RIGHT_TO_REVIEW,
    ]
    title = Phrase("Our answer to your complaint")
    send_letter(account, key=f"complaint-answered:{complaint.pk}", title=title, parts=parts, on=on, by_id=by_id)
