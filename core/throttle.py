"""Limits how often something may be tried. The counts are in Redis, so all web servers share them."""

from typing import cast

from django.core.cache import cache

from core.cache import Counts
from core.once import fingerprint
from tariffs.phrases import Phrase, Refusal

_HOUR = 3600


class TooOften(Refusal):
    def __init__(self) -> None:
        super().__init__(Phrase("There have been too many tries. Wait an hour, or call us."))


def count(what: str, who: object, *, seconds: int) -> int:
    """How many times, this one included, in the `seconds` that began with the first."""
    return cast(Counts, cache).count(f"tries:{what}:{fingerprint(who)}", seconds)


def count_try(what: str, who: object, *, most_an_hour: int) -> None:
    if count(what, who, seconds=_HOUR) > most_an_hour:
        raise TooOften
