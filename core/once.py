"""Makes a submission count once, however often it is sent."""

import hashlib
import json
from collections.abc import Callable
from typing import Any

from django.core.serializers.json import DjangoJSONEncoder
from django.db import transaction
from django.utils.crypto import salted_hmac

from core.models import Submission
from tariffs.phrases import Phrase, Refusal


def digest(*details: str | int) -> str:
    """A stored key, which must come out the same on any installation."""
    return hashlib.sha256(json.dumps(details).encode()).hexdigest()[:32]


def fingerprint(values: object) -> str:
    """Keyed, so that a short secret among the values cannot be found by trying them all."""
    return salted_hmac("fingerprint", json.dumps(values, sort_keys=True, default=str), algorithm="sha256").hexdigest()[
        :32
    ]


@transaction.atomic
def once(*, user_id: int, key: str, request: object, act: Callable[[], dict[str, Any]]) -> dict[str, Any]:
    """A repeat waits for the first to commit, then gets its answer. If the first fails, the key is free again."""
    submission, is_first = Submission.objects.get_or_create(
        user_id=user_id, key=key, defaults={"fingerprint": fingerprint(request)}
    )
    if is_first:
        submission.answer = json.loads(json.dumps(act(), cls=DjangoJSONEncoder))
        submission.save(update_fields=["answer"])
    elif submission.fingerprint != fingerprint(request):
        raise Refusal(Phrase("This was already sent once, with other values. Start again to do it a second time."))
    return dict(submission.answer)
