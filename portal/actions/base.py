"""What a customer's actions share: short steps, a review, and a request on record as the receipt."""

from collections.abc import Iterator
from typing import Any, ClassVar, TypeVar

from django import forms
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from accounts.actions import Action, Done
from accounts.post import lock_accounts
from core.throttle import count_try
from core.wording import say
from portal.models import OnlineRequest
from portal.record import record
from portal.visits import Visit
from tariffs.phrases import Phrase, Refusal

S = TypeVar("S")

# What each field is, so that a browser can fill it in (WCAG 1.3.5).
_PURPOSES = {
    "given_name": "given-name",
    "name": "family-name",
    "birth_date": "bday",
    "business_name": "organization",
    "phone": "tel",
    "email": "email",
    "billing_address": "billing street-address",
    "payor": "name",
}


class InSteps(Action[S]):
    # Each step's heading, by the name of its first field. With none, there is one step.
    steps: ClassVar[dict[str, Any]] = {}
    previews = True
    # Other answers can make these required, so they are not marked optional.
    sometimes_required: ClassVar[tuple[str, ...]] = ()

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        for name in _PURPOSES.keys() & self.fields.keys():
            self.fields[name].widget.attrs["autocomplete"] = _PURPOSES[name]

    @classmethod
    def operation_name(cls) -> str:
        return f"portal_{cls.url_name()}"

    def check(self, typed: dict[str, Any]) -> Iterator[Refusal]:
        """What is wrong with the answers so far, so that it is said at their own step."""
        return iter(())

    def clean(self) -> None:
        for refusal in list(self.check(dict(self.cleaned_data))):
            if refusal.field in self.fields:
                self.add_error(refusal.field, say(refusal.explanation))

    def fields_by_step(self) -> list[tuple[Any, dict[str, forms.Field]]]:
        found: list[tuple[Any, dict[str, forms.Field]]] = []
        for name, field in self.fields.items():
            if name in self.steps or not found:
                found.append((self.steps.get(name, ""), {}))
            found[-1][1][name] = field
        return found


class CustomerAction(InSteps[Visit]):
    kind: ClassVar[OnlineRequest.Kind]
    # The page that "Back" and "Cancel" lead to.
    found_on: ClassVar[str] = "account"

    @classmethod
    def address(cls, subject: Any = None) -> str:
        return reverse(f"portal:{cls.url_name()}", args=[subject.pk])

    def barred(self) -> Refusal | None:
        if self.fits(self.subject, self.on):
            return super().barred()
        return Refusal(Phrase("This cannot be done on your account as it now stands. Call us if you need help."))

    def carry_out(self, **options: Any) -> tuple[dict[str, Any], str]:
        # Most of these send a letter or give staff work.
        count_try("portal-action", self.user.pk, most_an_hour=60)
        return super().carry_out(**options)

    def _checked_and_done(self) -> Done:
        # What bars a second request must see the first.
        lock_accounts([self.subject.pk])
        return super()._checked_and_done()

    def done(self, summary: Phrase, **led_to: Any) -> Done:
        asked = record(self.kind, summary, self.subject, by=self.user, **led_to)
        return Done(_("We have received your request."), asked, asked.status_address)
