"""The cache, which holds only counts of tries and requests. While Redis is away, each process keeps its own."""

import logging
import time
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from django.core.cache.backends.locmem import LocMemCache
from django.core.cache.backends.redis import RedisCache
from redis import RedisError

logger = logging.getLogger(__name__)

_SECONDS_BEFORE_ASKING_AGAIN = 5
# By address. Django makes a cache for each thread, and one timeout is enough for them all.
_away_until: dict[str, float] = {}


def _or_locally(name: str) -> Callable[..., Any]:
    def method(self: "Counts", *args: Any, **kwargs: Any) -> Any:
        return self.either(
            lambda: getattr(RedisCache, name)(self, *args, **kwargs), lambda: getattr(self.local, name)(*args, **kwargs)
        )

    return method


class Counts(RedisCache):
    def __init__(self, server: str, params: dict[str, Any]) -> None:
        super().__init__(server, params)
        self.address = server
        self.local = LocMemCache(server, params | {"OPTIONS": {"MAX_ENTRIES": 100_000}})

    add = _or_locally("add")
    delete = _or_locally("delete")
    get = _or_locally("get")
    has_key = _or_locally("has_key")
    incr = _or_locally("incr")
    set = _or_locally("set")
    touch = _or_locally("touch")

    def count(self, key: str, seconds: int) -> int:
        """Adds one to a count that lasts `seconds` from its first."""
        return int(self.either(lambda: self._count_in_redis(key, seconds), lambda: self._count_locally(key, seconds)))

    def either(self, in_redis: Callable[[], Any], locally: Callable[[], Any]) -> Any:
        if time.monotonic() >= _away_until.get(self.address, 0):
            try:
                return in_redis()
            except RedisError as error:
                _away_until[self.address] = time.monotonic() + _SECONDS_BEFORE_ASKING_AGAIN
                logger.warning("Redis does not answer (%s), so this process keeps its own counts", type(error).__name__)
        return locally()

    def _count_in_redis(self, key: str, seconds: int) -> Any:
        name = self.make_and_validate_key(key)
        together = self._cache.get_client(name, write=True).pipeline()
        together.set(name, 0, nx=True, ex=seconds)
        together.incr(name)
        return together.execute()[1]

    def _count_locally(self, key: str, seconds: int) -> int:
        with suppress(ValueError):
            return self.local.incr(key)
        self.local.set(key, 1, seconds)
        return 1
