"""Putting what a customer did on record, and saying where it stands."""

import secrets
from typing import Any

from django.utils.translation import get_language
from django.utils.translation import gettext as _

from accounts.models import Language, User
from core import wording
from portal.models import OnlineRequest, Status
from portal.visits import Visit
from tariffs.phrases import Phrase

Kind = OnlineRequest.Kind
TONES = {Status.WAITING: "warning", Status.DONE: "success", Status.DECLINED: "error", Status.WITHDRAWN: ""}


def record(kind: str, summary: Phrase, visit: Visit, *, by: User, **led_to: Any) -> OnlineRequest:
    return OnlineRequest.objects.create(
        key=secrets.token_urlsafe(),
        kind=kind,
        summary=summary.to_json(),
        account=visit.account,
        holder=visit.holder,
        date=visit.on,
        made_by=by,
        language=reading_language(),
        **led_to,
    )


def reading_language() -> Language:
    return Language((get_language() or "fr")[:2])


def progress(asked: Any) -> dict[str, Any]:
    """For a request that was read `with_status`."""
    status = Status(asked.status)
    return {
        "request": asked,
        "summary": wording.say(Phrase.from_json(asked.summary)),
        "label": status.label,
        "tone": TONES[status],
        "text": _what_next(asked, status),
    }


def _what_next(asked: OnlineRequest, status: Status) -> str:
    """Only what staff wrote for the customer to read is shown, never a remark of their own."""
    if asked.kind == Kind.READING:
        return {
            Status.WAITING: _("It is far from what we expected, so we are checking it before we use it."),
            Status.DECLINED: _("We could not use this reading. Please read the meter again."),
        }.get(status, _("Thank you. It will be used for your next bill."))
    if complaint := asked.complaint:
        if complaint.answered_date:
            return f"{complaint.get_outcome_display()}. {complaint.answer}"
        return _("We will answer in writing by {date}.").format(date=wording.long_day(complaint.answer_by_date))
    if agreement := asked.agreement:
        return {
            Status.WAITING: _(
                "We will answer in writing. No new notice is sent, and your gas is not cut off, meanwhile."
            ),
            Status.DECLINED: agreement.remark or _("Another agreement took its place."),
        }.get(status, _("We accepted your proposal."))
    if asked.state == Status.WAITING:
        return _("Nothing changes until we confirm it in writing.")
    return " ".join(filter(None, [asked.answer, _of_arriving(asked, status), _of_leaving(asked)]))


def _of_arriving(asked: OnlineRequest, status: Status) -> str:
    if not (service := asked.service_request) or status == Status.WITHDRAWN:
        return ""
    if contract := service.contract:
        text = _("Your service at {address} starts on {date}. We have sent you the confirmation.")
        return text.format(address=service.metering_point, date=wording.long_day(contract.start_date))
    if status == Status.DECLINED:
        return service.reason
    return _("We have taken your request in hand. We will write to you if we need a deposit or anything else.")


def _of_leaving(asked: OnlineRequest) -> str:
    """Staff may have recorded another date, and the old address ends even if the new one is declined."""
    is_carried_out = asked.kind in (Kind.STOP, Kind.MOVE) and asked.state == Status.DONE
    if not is_carried_out or not asked.account or not (contract := asked.account.contracts.real().last()):
        return ""
    address = contract.metering_point
    if not contract.end_date:
        return _("This was later cancelled, and your service at {address} goes on.").format(address=address)
    return _("End of service at {address}: {date}.").format(address=address, date=wording.long_day(contract.end_date))
