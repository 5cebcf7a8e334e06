"""Closing a request to start, stop or move service."""

from datetime import date

from django.db import transaction

from accounts.forms import customer_from
from accounts.letters import Recipient, send_letter
from accounts.models import Account
from accounts.set_up_company import distributor_or_placeholder
from contracts.models import ServiceRequest
from core.models import WorkItem
from core.work import resolve_work_items
from portal.models import OnlineRequest, Status
from portal.service_forms import answers_of
from portal.sign_up import carry_access_over
from tariffs.phrases import Phrase, Refusal


def close_request(asked: OnlineRequest, state: Status, *, answer: str = "", by_id: int) -> None:
    waiting = OnlineRequest.objects.filter(pk=asked.pk, state=Status.WAITING)
    if not waiting.update(state=state, answer=answer, decided_by_id=by_id):
        raise Refusal(Phrase("This has already been decided."))
    resolve_work_items(WorkItem.Kind.ONLINE_REQUEST, [asked.pk], by_id=by_id)


def follow_request(asked: OnlineRequest, taken: ServiceRequest, *, on: date) -> None:
    """Its status is now that of the service request."""
    OnlineRequest.objects.filter(pk=asked.pk).update(service_request=taken)
    if asked.account:
        carry_access_over(asked.account, taken.account, on=on)


@transaction.atomic
def decline_request(asked: OnlineRequest, *, answer: str, on: date, by_id: int) -> None:
    close_request(asked, Status.DECLINED, answer=answer, by_id=by_id)
    parts = [
        Phrase("We cannot carry out what you asked online on {date}:", date=asked.date),
        Phrase.from_json(asked.summary),
        Phrase("{text}", text=answer),
        Phrase("You may complain to us and, if you disagree with our answer, ask the Régie de l'énergie to review it."),
    ]
    to, title = _addressee(asked, on), Phrase("Your service request")
    send_letter(to, key=f"online-declined:{asked.pk}", title=title, parts=parts, on=on, by_id=by_id)


def _addressee(asked: OnlineRequest, on: date) -> Account | Recipient:
    """Everybody on an account reads its letters, and one customer's other address is their own business."""
    if not (account := asked.account) or not asked.holder:
        return _applicant(asked, on)
    customer = asked.holder.customer
    if asked.kind != OnlineRequest.Kind.START or account.customers() == [customer]:
        return account
    return Recipient(account.company, [str(customer)], account.billing_address, customer.language, customer.email)


def _applicant(asked: OnlineRequest, on: date) -> Recipient:
    typed = answers_of(asked)
    address = typed["billing_address"] or typed["service_address"]
    names = [str(customer_from(typed, on))]
    return Recipient(distributor_or_placeholder(on=on), names, address, asked.language, typed["email"])
