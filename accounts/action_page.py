"""The page of any action."""

import uuid
from collections.abc import Callable
from typing import Any
from urllib.parse import urlsplit

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.http import url_has_allowed_host_and_scheme
from django.utils.translation import gettext as _

from accounts.access import SignedInRequest
from accounts.actions import Action, Stale, Unforeseen
from core.business_date import today
from core.sections import Section
from core.wording import say, written
from tariffs.phrases import Refusal

_NOT_TYPED = {"csrfmiddlewaretoken", "submission", "version", "foreseen", "confirm", "came_from"}


def answer_action(
    request: SignedInRequest, kind: type[Action[Any]], subject: Callable[[], Any], **frame: Any
) -> HttpResponse:
    """`subject` reads the record afresh, and refuses one that is not the person's."""

    def fresh(data: Any = None) -> Action[Any]:
        return kind(subject(), request.user, today(), data)

    def show(action: Action[Any], fault: Exception | None = None, **preview: Any) -> HttpResponse:
        return _show(request, action, fault, **frame, **preview)

    def preview(fault: Exception | None = None) -> HttpResponse:
        try:
            consequences, foreseen = fresh(request.POST).rehearse()
        except (Refusal, ValidationError) as refused:
            return show(fresh(request.POST), refused)
        return show(fresh(request.POST), fault, consequences=consequences, foreseen=foreseen)

    if request.method != "POST":
        action = fresh()
        action.initial.update({name: request.GET[name] for name in kind.suggestible if name in request.GET})
        return show(action)
    if kind.previews and "confirm" not in request.POST:
        return preview()
    action = fresh(request.POST)
    typed = {name: value for name, value in request.POST.items() if name not in _NOT_TYPED}
    try:
        answer, secret = action.carry_out(
            key=request.POST.get("submission", "").replace("\0", "")[:100] or uuid.uuid4().hex,
            version=request.POST.get("version", ""),
            request=[request.path, typed],
            foreseen=request.POST.get("foreseen", "") if kind.previews else None,
        )
    except Unforeseen as fault:
        return preview(fault)
    except (Refusal, ValidationError) as fault:
        # What failed was rolled back, so the subject is read again.
        return show(fresh(request.POST), fault)
    if secret:
        context = {
            "title": kind.title,
            "lead": answer["message"],
            "secret": secret,
            "back": (_("Back"), answer["address"]),
        }
        return render(request, "desk/secret.html", context)
    messages.success(request, answer["message"])
    return redirect(answer["address"])


def _show(
    request: SignedInRequest, action: Action[Any], fault: Exception | None = None, **preview: Any
) -> HttpResponse:
    barred = action.barred()
    if isinstance(fault, Refusal):
        action.add_error(fault.field if fault.field in action.fields else None, say(fault.explanation))
    try:
        sections = action.explain()
    except Refusal:
        sections = []
    # Having seen the other person's change, this one may save over it. Any other fault keeps the first version.
    version = action.version if not action.is_bound or isinstance(fault, Stale) else request.POST.get("version", "")
    if isinstance(fault, Stale):
        sections.insert(0, _differences(action))
    context = {
        "title": action.title,
        "lead": action.lead,
        "form": action,
        "sections": sections,
        "barred": barred and say(barred.explanation),
        "version": version,
        "submission": uuid.uuid4().hex,
        "back": (
            _("Back"),
            _came_from(request) or action.offered_at(),
        ),
    }
    return render(request, "desk/action.html", context | preview)


def _came_from(request: SignedInRequest) -> str:
    """The page that offered the action, which is not always its subject's."""
    address = request.POST.get("came_from", "") if request.method == "POST" else request.headers.get("Referer", "")
    is_ours = url_has_allowed_host_and_scheme(address, request.get_host())
    return address if is_ours and urlsplit(address).path not in (request.path, reverse("account_login")) else ""


def _differences(action: Action[Any]) -> Section:
    rows = [
        (action[name].label, written(action.initial.get(name)) or "—", action[name].data or "—")
        for name in action.changed_data
    ]
    return Section(_("What differs"), headers=[_("Field"), _("Now on record"), _("You typed")], rows=rows)
