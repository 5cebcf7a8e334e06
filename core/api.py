"""What the API reads, its paging, and the one shape of its errors."""

import json
from datetime import date
from typing import IO, Any

from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest, JsonResponse
from django.utils.translation import gettext as _
from django.views.decorators.csrf import csrf_exempt
from rest_framework import exceptions, serializers, status
from rest_framework.pagination import PageNumberPagination
from rest_framework.parsers import JSONParser
from rest_framework.response import Response
from rest_framework.views import exception_handler

from core.forms import check_year
from core.tables import BadFile
from core.throttle import TooOften
from core.wording import say
from tariffs.phrases import Phrase, Refusal


class JsonParser(JSONParser):
    def parse(self, stream: IO[Any], media_type: str | None = None, parser_context: Any = None) -> Any:
        try:
            # JSON is always UTF-8, whatever charset the request names.
            body = super().parse(stream, media_type, {"encoding": "utf-8-sig"})
            # An escape can spell half of a character, which could be neither stored nor quoted in an answer.
            json.dumps(body, ensure_ascii=False).encode()
        except (RecursionError, UnicodeEncodeError):
            raise exceptions.ParseError from None
        return body


class DateField(serializers.DateField):
    def to_internal_value(self, value: Any) -> date:
        day = super().to_internal_value(value)
        check_year(day)
        return day


class Pages(PageNumberPagination):
    page_size = 50
    page_size_query_param = "page_size"
    max_page_size = 500


class FaultSerializer(serializers.Serializer[Any]):
    code = serializers.CharField()
    message = serializers.CharField()
    article = serializers.CharField(allow_null=True)
    fields = serializers.DictField()  # type: ignore[assignment]


class ErrorSerializer(serializers.Serializer[Any]):
    error = FaultSerializer()


@csrf_exempt
def no_such_route(request: HttpRequest) -> JsonResponse:
    return JsonResponse(
        _error("not_found", str(exceptions.NotFound.default_detail), {}), status=status.HTTP_404_NOT_FOUND
    )


def error_response(error: Exception, context: dict[str, Any]) -> Response | None:
    if isinstance(error, TooOften):
        return Response(_error("throttled", say(error.reason), {}), status=status.HTTP_429_TOO_MANY_REQUESTS)
    if isinstance(error, Refusal):
        message = say(error.reason)
        body = _error("refused", message, {error.field: [message]} if error.field else {}, error.article)
        return Response(body, status=status.HTTP_422_UNPROCESSABLE_ENTITY)
    if isinstance(error, BadFile):
        problems = {"file": [str(problem) for problem in error.problems]}
        return Response(
            _error("bad_file", _("Nothing was stored."), problems), status=status.HTTP_422_UNPROCESSABLE_ENTITY
        )
    if isinstance(error, Http404):
        error = exceptions.NotFound()
    elif isinstance(error, PermissionDenied):
        error = exceptions.PermissionDenied()
    response = exception_handler(error, context)
    if response is None or not isinstance(error, exceptions.APIException):
        return response
    if isinstance(error, exceptions.ValidationError):
        fields = error.detail if isinstance(error.detail, dict) else {"non_field_errors": error.detail}
        response.data = _error("invalid", _("Some fields are not valid."), fields)
    else:
        response.data = _error(error.default_code, str(error.detail), {})
    return response


def _error(code: str, message: str, fields: object, article: str = "") -> dict[str, Any]:
    return {"error": {"code": code, "message": message, "article": article or None, "fields": fields}}


class PhraseField(serializers.CharField):
    def to_representation(self, value: Any) -> str:
        return say(value if isinstance(value, Phrase) else Phrase.from_json(value))
