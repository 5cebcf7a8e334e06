"""The pages of any action: a step at a time, then a review. Hidden fields carry the answers, so nothing is kept."""

import uuid
from collections.abc import Callable
from typing import Any

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.forms import BooleanField
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters

from accounts.access import SignedInRequest, View
from accounts.actions import Unforeseen
from core.business_date import today
from core.forms import answer_text
from core.wording import say
from portal.actions.base import CustomerAction, InSteps
from portal.actions.details import ChangeDetails
from portal.actions.service import BecomeCustomer
from portal.frame import remember_language
from portal.views.base import account_page, caller_of, of_account
from portal.visits import Visit, open_visit
from tariffs.phrases import Refusal


def action_page(kind: type[CustomerAction]) -> View:
    @sensitive_post_parameters()
    @of_account
    def page(request: SignedInRequest, visit: Visit) -> HttpResponseBase:
        def fresh(data: Any) -> CustomerAction:
            # What failed, or was only rehearsed, was rolled back, so the account is read again.
            return kind(open_visit(request.user, visit.pk, visit.on), request.user, visit.on, data)

        def draw(context: dict[str, Any]) -> HttpResponse:
            back = (_("Back"), visit.address(kind.found_on))
            return account_page(request, visit, "steps", kind.found_on, back=back, **context)

        response = Steps(request, fresh, draw).respond()
        if (
            kind is ChangeDetails
            and response.status_code == 302
            and request.POST["language"] != visit.customer.language
        ):
            remember_language(response, request.POST["language"])
        return response

    return page


@never_cache
@sensitive_post_parameters()
def become_customer(request: SignedInRequest) -> HttpResponseBase:
    def draw(context: dict[str, Any]) -> HttpResponse:
        return render(request, "portal/steps.html", context | {"back": (_("Back"), reverse("portal:home"))})

    return Steps(request, lambda data: BecomeCustomer(caller_of(request), request.user, today(), data), draw).respond()


class Steps:
    def __init__(
        self, request: HttpRequest, fresh: Callable[[Any], InSteps[Any]], draw: Callable[[dict[str, Any]], HttpResponse]
    ) -> None:
        self._request, self._fresh, self._draw = request, fresh, draw
        self._sent = request.POST
        self._steps = [list(fields) for _title, fields in fresh(None).fields_by_step()]
        # How many steps have been answered once.
        self._answered = min(self._number("answered"), len(self._steps))

    def respond(self) -> HttpResponseBase:
        if self._request.method != "POST" or "change" in self._sent:
            return self._step(min(self._number("change"), len(self._steps) - 1)) if self._steps else self._review()
        self._answered = min(max(self._answered, self._number("step") + 1), len(self._steps))
        faulty = self._fresh(self._sent).errors
        for position, names in enumerate(self._steps):
            if position >= self._answered:
                return self._step(position)
            if faulty.keys() & names:
                return self._step(position, checked=True)
        try:
            return self._confirm() if "confirm" in self._sent else self._review()
        except Unforeseen as fault:
            return self._review(fault)
        except (Refusal, ValidationError) as fault:
            if not self._steps:
                return self._review(fault)
            field = fault.field if isinstance(fault, Refusal) else ""
            position = next((at for at, names in enumerate(self._steps) if field in names), len(self._steps) - 1)
            return self._step(position, checked=True, fault=fault)

    def _step(self, position: int, *, checked: bool = False, fault: Exception | None = None) -> HttpResponse:
        action = self._fresh(self._sent if checked else None)
        context = self._context(action, leave_out=self._steps[position])
        heading, action.fields = action.fields_by_step()[position]
        for name, field in action.fields.items():
            if not (field.required or isinstance(field, BooleanField) or name in action.sometimes_required):
                field.label = _("{label} (optional)").format(label=field.label)
        if self._sent.keys() & action.fields.keys():
            action.initial = {name: self._sent.get(name) for name in action.fields}
        action.initial = dict(action.initial) | {
            name: text for name, text in self._request.GET.items() if name in action.suggestible and not self._answered
        }
        if isinstance(fault, Refusal):
            action.add_error(fault.field if fault.field in action.fields else None, say(fault.explanation))
        place = {"step": position, "number": position + 1, "previous": position - 1, "steps": len(self._steps) + 1}
        return self._draw(context | place | {"heading": heading, "form": action})

    def _review(self, fault: Exception | None = None) -> HttpResponse:
        action = self._fresh(self._sent)
        context = self._context(action, leave_out=[])
        if self._steps:
            sections, foreseen = action.rehearse()
            answers = [
                (
                    title,
                    position,
                    [
                        (field.label, answer_text(field, action.cleaned_data[name]))
                        for name, field in fields.items()
                        if action.cleaned_data[name] not in (None, "")
                    ],
                )
                for position, (title, fields) in enumerate(action.fields_by_step())
            ]
            context |= {"sections": sections, "foreseen": foreseen, "answers": answers}
        problem = say(fault.explanation) if isinstance(fault, Refusal) else ""
        return self._draw(context | {"is_review": True, "problem": problem, "step": len(self._steps)})

    def _confirm(self) -> HttpResponseBase:
        typed = {name: self._sent.get(name) for names in self._steps for name in names}
        answer, _secret = self._fresh(self._sent).carry_out(
            key=self._submission(),
            version=None,
            request=[self._request.path, typed],
            foreseen=self._sent.get("foreseen", "") if self._steps else None,
        )
        messages.success(self._request, answer["message"])
        return redirect(answer["address"])

    def _context(self, action: InSteps[Any], *, leave_out: list[str]) -> dict[str, Any]:
        barred = action.barred()
        others = [name for names in self._steps for name in names if name not in leave_out]
        carried = {name: self._sent[name] for name in others if name in self._sent}
        try:
            sections = action.explain()
        except Refusal:
            sections = []
        return {
            "title": action.title,
            "lead": action.lead,
            "submit": action.submit or action.title,
            "barred": barred and say(barred.explanation),
            "sections": sections,
            "carried": carried | {"answered": self._answered, "submission": self._submission()},
        }

    def _submission(self) -> str:
        return self._sent.get("submission", "").replace("\0", "")[:100] or uuid.uuid4().hex

    def _number(self, name: str) -> int:
        text = self._sent.get(name, "")
        return int(text) if text.isascii() and text.isdigit() and len(text) < 3 else 0
