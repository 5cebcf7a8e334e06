"""An action is one thing that a person can do. Its form, its page and its API route all come from one class."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date
from typing import Any, ClassVar, Generic, NamedTuple, TypeVar

from django import forms
from django.db import transaction
from django.db.models import Model
from django.urls import reverse

from accounts.access import Right
from accounts.models import Account, User
from core.once import fingerprint, once
from core.sections import Section
from tariffs.phrases import Phrase, Refusal

S = TypeVar("S")


class Done(NamedTuple):
    message: Any
    # What was made or changed. Its page is shown next, unless `address` names another.
    result: Any
    address: str = ""
    # Shown once, and never stored.
    secret: str = ""


class Stale(Refusal):
    """The record changed after the person saw it."""


class Unforeseen(Refusal):
    """It would not do what its preview showed."""


class Action(forms.Form, Generic[S]):
    model: ClassVar[type[Model] | None] = None
    title: ClassVar[Any]
    submit: ClassVar[Any] = None
    lead: ClassVar[Any] = None
    right: ClassVar[Right] = Right.SERVE_CUSTOMERS
    # The API then wants an idempotency key.
    moves_money: ClassVar[bool] = False
    # The form starts from the record's values, so saving it could undo somebody else's change.
    edits: ClassVar[bool] = False
    in_api: ClassVar[bool] = True
    # The person sees its `consequences`, worked out by really doing it and rolling back, before confirming.
    previews: ClassVar[bool] = False
    # An action on an account follows the distribution tariff, unless this says that it serves a shipper too.
    for_shippers: ClassVar[bool] = False
    # Fields that a link may fill in.
    suggestible: ClassVar[tuple[str, ...]] = ()
    # Headings, by the name of the field that each comes before.
    headings: ClassVar[dict[str, Any]] = {}

    def __init__(self, subject: S, user: User, on: date, data: Any = None) -> None:
        super().__init__(data)
        self.subject, self.user, self.on = subject, user, on
        self.prepare()
        self.initial = self.start()

    @classmethod
    def url_name(cls) -> str:
        return re.sub(r"(?<!^)(?=[A-Z])", "_", cls.__name__).lower()

    @classmethod
    def operation_name(cls) -> str:
        """Its name in the OpenAPI document."""
        return cls.url_name()

    @classmethod
    def address(cls, subject: Any = None) -> str:
        return reverse(cls.url_name(), args=[subject.pk] if cls.model else [])

    @classmethod
    def fits(cls, subject: Any, on: date) -> bool:
        """Whether it is worth offering. It is asked while a page is drawn, so it reads the subject alone."""
        return True

    def offered_at(self) -> str:
        """Where "Cancel" leads, when the browser does not say."""
        return self.subject.get_absolute_url() if self.model else reverse("home")  # type: ignore[attr-defined]

    def prepare(self) -> None:
        """Adds, removes or adjusts fields for this subject."""

    def start(self) -> dict[str, Any]:
        return {}

    def explain(self) -> list[Section]:
        """What the person should know first, and what will happen."""
        return []

    def obstacle(self) -> Refusal | None:
        """Why it cannot be done now, whatever is typed."""
        return None

    def perform(self, typed: dict[str, Any]) -> Done:
        raise NotImplementedError

    def consequences(self, done: Done) -> list[Section]:
        """What `perform` has just done. It names no new row by its id, which the real run would not repeat."""
        return []

    @property
    def version(self) -> str:
        return fingerprint(self.start()) if self.edits else ""

    def barred(self) -> Refusal | None:
        is_a_shippers = isinstance(self.subject, Account) and self.subject.is_shipper
        if (is_a_shippers and not self.for_shippers) or not self.fits(self.subject, self.on):
            return Refusal(Phrase("This cannot be done to this record as it now stands."))
        try:
            return self.obstacle()
        except Refusal as refusal:
            return refusal

    def rehearse(self) -> tuple[list[Section], str]:
        """The consequences, and their fingerprint for `carry_out`. Nothing is kept."""
        with transaction.atomic():
            foreseen = self._foreseen(self._checked_and_done())
            transaction.set_rollback(True)
        return foreseen

    def carry_out(
        self, *, key: str, version: str | None, request: object, foreseen: str | None = None
    ) -> tuple[dict[str, Any], str]:
        """Does it once for each key. Returns the answer, which a repeat gets too, and any secret, which it does not."""
        secrets = []

        def act() -> dict[str, Any]:
            with self._unchanged_since(version):
                done = self._checked_and_done()
            if foreseen is not None and foreseen != self._foreseen(done)[1]:
                raise Unforeseen(Phrase("The result is no longer what the preview showed. Nothing was saved."))
            secrets.append(done.secret)
            address = done.address or done.result.get_absolute_url()
            return {
                "message": str(done.message),
                "model": done.result._meta.label,
                "id": done.result.pk,
                "address": address,
            }

        return once(user_id=self.user.pk, key=key, request=request, act=act), "".join(secrets)

    def _checked_and_done(self) -> Done:
        if refusal := self.barred():
            raise refusal
        if not self.is_valid():
            raise forms.ValidationError("")
        return self.perform(self.cleaned_data)

    def _foreseen(self, done: Done) -> tuple[list[Section], str]:
        sections = self.consequences(done)
        return sections, fingerprint([section.as_data() for section in sections])

    @contextmanager
    def _unchanged_since(self, version: str | None) -> Iterator[None]:
        with transaction.atomic():
            if self.edits and isinstance(self.subject, Model):
                rows = type(self.subject)._base_manager.select_for_update(no_key=True)
                self.subject.refresh_from_db(from_queryset=rows)
            if version is not None and version != self.version:
                raise Stale(Phrase("Someone else changed this record while you had it open. Nothing was saved."))
            yield
