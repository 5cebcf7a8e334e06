"""The header that lets a program send a request again safely."""

import uuid

from django.utils.translation import gettext as _
from drf_spectacular.utils import OpenApiParameter
from rest_framework.exceptions import ValidationError
from rest_framework.request import Request

_HEADER = "Idempotency-Key"
_LONGEST_KEY = 100


def key_parameter(*, required: bool) -> OpenApiParameter:
    return OpenApiParameter(_HEADER, str, OpenApiParameter.HEADER, required=required)


def idempotency_key(request: Request, *, required: bool) -> str:
    key = request.headers.get(_HEADER, "")
    if (required and not key) or len(key) > _LONGEST_KEY or not key.isprintable():
        message = _(
            "Send a unique text of up to 100 characters in this header, and the same one if you must try again."
        )
        raise ValidationError({_HEADER: [message]})
    return f"api:{key or uuid.uuid4().hex}"
