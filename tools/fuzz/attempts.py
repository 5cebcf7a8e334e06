"""Makes requests that leave nothing behind, and reports the first that crashes at each line of code."""

import sys
import traceback
import uuid
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from django.conf import settings
from django.core import mail
from django.core.signals import got_request_exception
from django.db import connection, transaction
from django.test import override_settings


class Attempts:
    def __init__(self) -> None:
        self.statuses: Counter[int] = Counter()
        self.crashes: dict[str, str] = {}
        self._request = ""

    def make(self, request: str, send: Callable[[], int]) -> int:
        self._request = request
        with self._apart():
            try:
                status = send()
                if status < 500:
                    # A commit would check the deferred constraints.
                    connection.check_constraints()
            except Exception:
                status = 500
                self._note_crash()
        self.statuses[status] += 1
        return status

    def __str__(self) -> str:
        statuses = dict(sorted(self.statuses.items()))
        counts = f"{self.statuses.total()} requests, by status: {statuses}. Places that crashed: {len(self.crashes)}."
        return "\n".join([counts, *self.crashes.values()])

    @contextmanager
    def _apart(self) -> Iterator[None]:
        # Keys of its own, or a caller would soon be past its allowance and only ever see 429.
        cache = settings.CACHES["default"] | {"KEY_PREFIX": uuid.uuid4().hex}
        mailed = len(mail.outbox)
        got_request_exception.connect(self._note_crash)
        with override_settings(CACHES={"default": cache}), transaction.atomic():
            yield
            transaction.set_rollback(True)
        got_request_exception.disconnect(self._note_crash)
        del mail.outbox[mailed:]

    def _note_crash(self, **signal: Any) -> None:
        text = traceback.format_exc()
        ours = [
            line.strip() for line in text.splitlines() if str(settings.BASE_DIR) in line and "-packages" not in line
        ]
        place = f"{ours[-1:]} {sys.exc_info()[0]}"
        report = [f"{self._request:.500}", *ours[-3:], f"{text.splitlines()[-1]:.300}"]
        self.crashes.setdefault(place, "\n  ".join(report))
