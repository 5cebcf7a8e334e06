"""Loading a file that came from a browser or a program."""

import base64
import io
from datetime import date
from typing import Any

from django.urls import reverse

from accounts.access import Right, rights_of
from accounts.models import User
from core import vault
from core.models import Upload
from core.tables import ReadOptions
from jobs.load.load_file import ALL_KINDS, load_file
from jobs.load.loading import Summary
from pipelines.models import Pipeline
from tariffs.phrases import Phrase, Refusal

# The load runs while the person waits. `gasbook load` takes far larger files.
MOST_MEGABYTES = 5
_OF_GAS_DAYS = ("confirmations", "allocations", "gas_analyses")
_REPS_KINDS = (
    "shipper_quantities",
    *_OF_GAS_DAYS,
    "readings",
    "exchanges",
    "proofs",
    "weather",
    "heating_values",
    "daily_volumes",
    "hourly_volumes",
)


def kinds_for(user: User) -> list[str]:
    kinds = ALL_KINDS if Right.CONFIGURE in rights_of(user) else _REPS_KINDS
    scheduled = list(Pipeline.objects.values_list("scheduled_from", flat=True))
    hidden = (
        *(() if any(scheduled) else _OF_GAS_DAYS),
        *(() if scheduled else ("shipper_quantities", "pipeline_values")),
    )
    return [kind for kind in kinds if kind not in hidden]


def upload_address(kind: str) -> str:
    """Of the upload screen, with that kind chosen."""
    return f"{reverse('uploads')}?kind={kind}"


def check_size(file: Any) -> None:
    if file.size > MOST_MEGABYTES * 1_000_000:
        reason = Phrase(
            "The file is over {size} MB. Split it, or use the command gasbook load or gasbook compare.",
            size=MOST_MEGABYTES,
        )
        raise Refusal(reason, field="file")


def keep_upload(kind: str, name: str, content: bytes, *, user: User) -> Upload:
    """Encrypted whatever its kind, since a file of bank numbers can be sent as the wrong one."""
    sealed = vault.encrypt(base64.b64encode(content).decode()).encode()
    return Upload.objects.create(kind=kind, name=name, content=sealed, uploaded_by=user)


def content_of(upload: Upload) -> bytes:
    return base64.b64decode(vault.decrypt(bytes(upload.content).decode()))


def load_upload(kind: str, content: bytes, options: ReadOptions, *, dry_run: bool, user: User, on: date) -> Summary:
    if kind not in kinds_for(user):
        raise Refusal(Phrase("Your role cannot load this kind of file."), field="kind")
    return load_file(kind, io.BytesIO(content), options, on=on, dry_run=dry_run, by_id=user.pk)
