"""Limits how often something may be tried. The counts are in Redis, so all web servers share them."""

from django.core.cache import cache

from core.once import fingerprint
from tariffs.phrases import Phrase, Refusal

_HOUR = 3600


class TooOften(Refusal):
    def __init__(self) -> None:
        super().__init__(Phrase("There have been too many tries. Wait an hour, or call us."))


def count_try(what: str, who: object, *, most_an_hour: int) -> None:
    key = f"tries:{what}:{fingerprint(who)}"
    try:
        tries = 1 if cache.add(key, 1, _HOUR) else cache.incr(key)
    except ValueError:
        # The hour ran out between the two calls.
        tries = 1
    if tries > most_an_hour:
        raise TooOften
