"""Everything that a run leaves behind, in a form that two runs can be compared in."""

import email.policy
import hashlib
import json
import re
from collections import Counter
from collections.abc import Iterator
from typing import Any

from django.apps import apps
from django.db.models import DateTimeField, Model

from core.models import PrintBatch
from core.printing import batch_pdf

Outcome = dict[str, Counter[str]]

_APPS = {"accounts", "billing", "collections", "contracts", "core", "jobs", "metering"}
# These tell how the work went, are random, or hold ids, which a rollback uses up and workers take in any order.
_LEFT_OUT = {
    "jobs.Chunk",
    "core.Delivery.attempts",
    "core.Delivery.last_fault",
    "core.Letter.key",
    "core.Letter.pdf",
    "core.PrintBatch.pdf",
    "core.WorkItem.message",
    "core.WorkItem.subject_id",
    "accounts.Account.sign_up_code",
    "accounts.PendingCharge.key",
    "collections.Notice.last_entry_id",
}
# Only "look again no later than this". Closing the same day again moves it on.
_HINT = "collections.Watch.next_date"
_NOTICE_NUMBER = re.compile(r'(?:(?<="Numéro de l’avis", ")|(?<="Notice number", "))[^"]+')


def outcome(messages: list[bytes]) -> Outcome:
    tables = {
        model._meta.label: _rows(model)
        for model in apps.get_models()
        if model._meta.app_label in _APPS and model._meta.label not in _LEFT_OUT and not hasattr(model, "pgh_label")
    }
    # A repeat has the identifier of the first, and is counted apart.
    mailed = Counter(content for _identifier, content in set(map(_read, messages)))
    printed = Counter(_digest(batch_pdf(batch)) for batch in PrintBatch.objects.all())
    return tables | {"e-mail": mailed, "paper": printed}


def repeats(messages: list[bytes]) -> int:
    return len(messages) - len(set(map(_read, messages)))


def differences(found: Outcome, expected: Outcome) -> Iterator[str]:
    for name, rows in expected.items():
        missing, extra = rows - found[name], found[name] - rows
        if missing or extra:
            yield f"{name}: {missing.total()} missing, {extra.total()} extra, such as {min(missing + extra)[:300]}"


def attachments(message: bytes) -> dict[str | None, bytes]:
    parsed = email.message_from_bytes(message, policy=email.policy.default)
    return {part.get_filename(): part.get_content() for part in parsed.iter_attachments()}


def _rows(model: type[Model]) -> Counter[str]:
    """A link is shown by the number of what it leads to. Of a time, only that there is one."""
    columns, times = [], []
    for field in model._meta.concrete_fields:
        label = f"{model._meta.label}.{field.name}"
        if label in _LEFT_OUT or field.name == "id":
            continue
        if isinstance(field, DateTimeField) or label == _HINT:
            times.append(field.name)
        elif target := field.related_model:
            names = {each.name for each in target._meta.concrete_fields}
            columns += [f"{field.name}__{name}" for name in ("number", "reference", "name") if name in names]
        else:
            columns.append(field.name)
    rows: Any = model._default_manager.values(*columns, *times)
    return Counter(_as_text(row | {name: bool(row[name]) for name in times}) for row in rows)


def _as_text(row: dict[str, Any]) -> str:
    return _NOTICE_NUMBER.sub("", json.dumps(row, default=str, ensure_ascii=False))


def _read(message: bytes) -> tuple[str, str]:
    parsed = email.message_from_bytes(message, policy=email.policy.default)
    files = sorted(map(_digest, attachments(message).values()))
    return parsed["Message-ID"], f"{parsed['To']} {parsed['Subject']} {files}"


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:16]
