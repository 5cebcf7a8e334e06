"""Stores each service address once, however it is spelt, and finds it again."""

from collections.abc import Collection
from typing import Any

from django.contrib.postgres.search import SearchQuery, SearchVector
from django.db.models import Func, QuerySet, TextField, Value
from django.db.models.functions import Lower

from core.wording import search_words
from metering.models import Installation, MeteringPoint, ServiceAddress
from tariffs.phrases import Phrase, Refusal


def address_key(text: str) -> str:
    return " ".join(search_words(text)) or text


def address_ids(texts: Collection[str]) -> dict[str, int]:
    keys = {text: address_key(text) for text in sorted(texts)}
    ServiceAddress.objects.bulk_create(
        (ServiceAddress(text=text, key=key) for text, key in keys.items()), ignore_conflicts=True
    )
    ids = dict(ServiceAddress.objects.filter(key__in=keys.values()).values_list("key", "id"))
    return {text: ids[key] for text, key in keys.items()}


def points_matching(points: QuerySet[Any], typed: str) -> QuerySet[Any]:
    """By a meter's number, or by the beginnings of the address's words."""
    words = [word[:80] for word in search_words(typed)[:12]]
    if not words:
        return points.none()
    query = SearchQuery(" & ".join(f"'{word}':*" for word in words), config="simple", search_type="raw")
    addresses = ServiceAddress.objects.annotate(words=SearchVector("key", config="simple")).filter(words=query)
    bare = Func(
        Lower("meter__number"),
        Value("[^[:alnum:]]"),
        Value(""),
        Value("g"),
        function="regexp_replace",
        output_field=TextField(),
    )
    meters = Installation.objects.alias(bare=bare).filter(bare="".join(words))
    found = MeteringPoint.objects.filter(address__in=addresses).values("pk").union(meters.values("metering_point"))
    return points.filter(pk__in=found)


def one_metering_point(typed: str, *, field: str) -> MeteringPoint:
    connected = MeteringPoint.objects.exclude(installations=None).select_related("address").order_by("address__text")
    found = list(connected.filter(address__key=address_key(typed))[:4]) or list(points_matching(connected, typed)[:4])
    if not found:
        raise Refusal(Phrase("No connected address matches. Check it, or request a new connection."), field=field)
    if len(found) > 1:
        examples = "; ".join(
            f"{point} ({', '.join(each.meter.number for each in point.meters_in_place())})" for point in found
        )
        raise Refusal(
            Phrase(
                "Several addresses match, such as: {examples}. Type more, or the meter's number.", examples=examples
            ),
            field=field,
        )
    return found[0]
