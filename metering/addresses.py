"""Stores each service address once, however it is spelt."""

from collections.abc import Collection

from core.wording import search_words
from metering.models import ServiceAddress


def address_key(text: str) -> str:
    return " ".join(search_words(text)) or text


def address_ids(texts: Collection[str]) -> dict[str, int]:
    keys = {text: address_key(text) for text in sorted(texts)}
    ServiceAddress.objects.bulk_create(
        (ServiceAddress(text=text, key=key) for text, key in keys.items()), ignore_conflicts=True
    )
    ids = dict(ServiceAddress.objects.filter(key__in=keys.values()).values_list("key", "id"))
    return {text: ids[key] for text, key in keys.items()}
