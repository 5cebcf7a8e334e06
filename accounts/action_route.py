"""The API route of any action: GET describes it, and POST carries it out."""

from collections.abc import Callable
from datetime import date
from decimal import Decimal
from typing import Any, cast

from django import forms
from django.apps import apps
from django.db.models import Model
from django.http import HttpResponseBase
from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema, inline_serializer
from rest_framework import exceptions, serializers
from rest_framework.permissions import BasePermission
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from accounts.access import View
from accounts.actions import Action
from accounts.api_access import ApiAccess
from core.api import ErrorSerializer, JsonParser
from core.forms import NumberField, YesNoField
from core.idempotency import idempotency_key, key_parameter
from core.wording import say


class OutcomeSerializer(serializers.Serializer[Any]):
    message = serializers.CharField()
    id = serializers.IntegerField(help_text="Of the record that was made or changed.")
    record = serializers.DictField(allow_null=True, help_text="That record, as its own route gives it now.")


class PreviewSerializer(serializers.Serializer[Any]):
    values = serializers.DictField(help_text="What a field that is left out is taken to be.")
    version = serializers.CharField(help_text="Send it back, and the change is refused if the record has changed.")
    barred = serializers.CharField(allow_null=True, help_text="Why it cannot be done now.")


def action_route(
    kind: type[Action[Any]],
    *,
    tag: str,
    build: Callable[[Request, int | None, Any], Action[Any]],
    represent: Callable[[type[Model], int], dict[str, Any] | None],
    permission: type[BasePermission] = ApiAccess,
    name: str = "",
) -> View:
    """`build` makes the action from the request, the id in its address and what was sent."""
    key = key_parameter(required=kind.moves_money)
    name = name or kind.operation_name()
    named = {"summary": str(kind.title), "description": str(kind.lead or ""), "tags": [tag]}

    class Route(APIView):
        right = kind.right
        permission_classes = [permission]
        parser_classes = [JsonParser]

        @extend_schema(operation_id=f"preview_{name}", responses=PreviewSerializer, **named)  # type: ignore[arg-type]
        def get(self, request: Request, pk: int | None = None) -> Response:
            action = build(request, pk, None)
            barred = action.barred()
            return Response(
                {"values": _defaults(action), "version": action.version, "barred": barred and say(barred.explanation)}
            )

        @extend_schema(
            operation_id=name,
            request=_request_schema(kind, name),
            parameters=[key],
            responses={200: OutcomeSerializer, (400, "application/json"): ErrorSerializer, 422: ErrorSerializer},
            **named,  # type: ignore[arg-type]
        )
        def post(self, request: Request, pk: int | None = None) -> HttpResponseBase:
            blank = build(request, pk, None)
            given = _checked(request.data, blank)
            version = given.pop("version", None)
            dry_run, foreseen = given.pop("dry_run", "false") != "false", given.pop("foreseen", None)
            action = build(request, pk, _defaults(blank) | given)
            try:
                if dry_run:
                    sections, foreseen = action.rehearse()
                    return Response({"consequences": [each.as_data() for each in sections], "foreseen": foreseen})
                answer, _secret = action.carry_out(
                    key=idempotency_key(request, required=kind.moves_money),
                    version=blank.version if version is None else version,
                    request=[request.path, given],
                    foreseen=foreseen,
                )
            except forms.ValidationError:
                raise exceptions.ValidationError(
                    {field: list(map(str, errors)) for field, errors in action.errors.items()}
                ) from None
            record = represent(apps.get_model(answer["model"]), answer["id"])
            return Response({"message": answer["message"], "id": answer["id"], "record": record})

    return Route.as_view()


def _checked(body: Any, action: Action[Any]) -> dict[str, Any]:
    if not isinstance(body, dict):
        raise exceptions.ValidationError(_("Send a JSON object."))
    known = {*action.fields, "version", *(("dry_run", "foreseen") if action.previews else ())}
    faults = {name: [_("There is no such field.")] for name in body if name not in known}
    faults |= {name: [_("Send one plain value.")] for name, value in body.items() if isinstance(value, dict | list)}
    for name, value in body.items():
        # A checkbox would take any other text, "no" included, for yes.
        if isinstance(action.fields.get(name), forms.BooleanField) and not isinstance(value, bool):
            faults[name] = [_("Send true or false.")]
    if faults:
        raise exceptions.ValidationError(faults)
    return {name: _as_typed(value) for name, value in body.items()}


def _defaults(action: Action[Any]) -> dict[str, Any]:
    """A page may suggest an amount for a person to confirm. A program must name it."""
    return {
        name: _as_typed(value)
        for name, value in action.initial.items()
        if name in action.fields and (action.edits or not isinstance(action.fields[name], NumberField))
    }


def _as_typed(value: object) -> str:
    match value:
        case None:
            return ""
        case bool():
            return str(value).lower()
        case Decimal():
            return f"{value:f}"
        case date():
            return value.isoformat()
    return str(value)


def _request_schema(kind: type[Action[Any]], name: str) -> Any:
    fields = {key: _schema_field(field) for key, field in kind.base_fields.items()}
    if kind.edits:
        fields["version"] = serializers.CharField(required=False)
    if kind.previews:
        fields["dry_run"] = serializers.BooleanField(
            required=False, help_text="Answers with `consequences` and `foreseen`, and saves nothing."
        )
        fields["foreseen"] = serializers.CharField(
            required=False, help_text="From a dry run. Refuses any other result."
        )
    return inline_serializer(name.title().replace("_", ""), fields) if fields else None


def _schema_field(field: forms.Field) -> Any:
    options: dict[str, Any] = {"required": False, "help_text": field.label}
    match field:
        case forms.BooleanField() | YesNoField():
            return serializers.BooleanField(**options)
        case forms.DecimalField():
            return serializers.DecimalField(field.max_digits, field.decimal_places, **options)
        case forms.IntegerField():
            return serializers.IntegerField(**options)
        case forms.DateField():
            return serializers.DateField(**options)
        case forms.ChoiceField() if choices := list(map(str, dict(cast(Any, field.choices)))):
            return serializers.CharField(required=False, help_text=f"{field.label}: {', '.join(choices)}")
    return serializers.CharField(max_length=getattr(field, "max_length", None), **options)
