"""Typed access to a JSON document, with refusals that name the place of the fault."""

import json
import re
from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from typing import Any

from tariffs.periods import FIRST_YEAR, LAST_YEAR
from tariffs.phrases import Phrase, Refusal

MAX_DEPTH = 20
_NUMBER = re.compile(r"-?[0-9]{1,12}(\.[0-9]{1,8})?")


def parse_json(content: bytes) -> "Node":
    try:
        # Decimals stay text, so that no price passes through a float.
        value = json.loads(content, parse_float=str, object_pairs_hook=_without_repeats)
    except json.JSONDecodeError as error:
        reason = Phrase(
            "The file is not valid JSON at line {line}, column {column}.", line=error.lineno, column=error.colno
        )
        raise Refusal(reason) from None
    except RecursionError:
        raise _too_deep() from None
    except ValueError:
        raise Refusal(Phrase("The file is not JSON text in UTF-8 or UTF-16.")) from None
    _check_depth(value, MAX_DEPTH)
    return Node(value)


def _check_depth(value: object, levels_left: int) -> None:
    if isinstance(value, dict | list):
        if not levels_left:
            raise _too_deep()
        for inner in value.values() if isinstance(value, dict) else value:
            _check_depth(inner, levels_left - 1)


def _too_deep() -> Refusal:
    return Refusal(Phrase("The JSON is nested more than {limit} levels deep.", limit=MAX_DEPTH))


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for key, value in pairs:
        if key in found:
            raise Refusal(Phrase("The key “{key}” appears twice in one object.", key=_shown(key)))
        found[key] = value
    return found


def _shown(key: str) -> str:
    return ascii(key[:60])[1:-1]


class BadNode(Refusal):
    def __init__(self, path: str, cause: Phrase) -> None:
        super().__init__(Phrase("At {path}: {cause}.", path=path, cause=cause))
        self.path, self.cause = path, cause


class Node:
    def __init__(self, value: Any, path: str = "$") -> None:
        self.value = value
        self.path = path

    def refusal(self, cause: Phrase) -> Refusal:
        return BadNode(self.path, cause)

    def __contains__(self, key: str) -> bool:
        return key in self._object()

    def __getitem__(self, key: str) -> "Node":
        if key not in self:
            raise self.refusal(Phrase("“{key}” is missing", key=str(key)))
        return Node(self.value[key], f"{self.path}.{key}")

    def get(self, key: str) -> "Node | None":
        return self[key] if key in self._object() else None

    def having(self, *known: str) -> "Node":
        """Refuses any other key, since a misspelt one would silently drop a price."""
        for key in self._object():
            if key not in known:
                cause = Phrase("“{key}” is not one of: {known}", key=_shown(key), known=", ".join(known))
                raise self.refusal(cause)
        return self

    def entries(self) -> list[tuple[str, "Node"]]:
        return [(key, Node(value, f"{self.path}.{_shown(key)}")) for key, value in self._object().items()]

    def items(self, *, may_be_empty: bool = False) -> list["Node"]:
        if not isinstance(self.value, list) or not (self.value or may_be_empty):
            raise self.refusal(Phrase("a list with at least one item is expected"))
        return [Node(item, f"{self.path}[{position}]") for position, item in enumerate(self.value)]

    def text(self) -> str:
        if not isinstance(self.value, str) or not 0 < len(self.value) <= 40 or not self.value.isprintable():
            raise self.refusal(Phrase("a text of 1 to 40 characters is expected"))
        return self.value

    def one_of(self, allowed: Sequence[str]) -> str:
        if self.value not in allowed:
            raise self.refusal(Phrase("must be one of: {allowed}", allowed=", ".join(allowed)))
        return str(self.value)

    def flag(self) -> bool:
        if not isinstance(self.value, bool):
            raise self.refusal(Phrase("true or false is expected"))
        return self.value

    def number(self, *, minimum: Decimal | int = 0, maximum: Decimal | int = 10**9) -> Decimal:
        if not isinstance(self.value, str | int) or not _NUMBER.fullmatch(str(self.value)):
            raise self.refusal(Phrase("a number such as 12.34 is expected"))
        number = Decimal(self.value)
        if not minimum <= number <= maximum:
            raise self.refusal(Phrase("must be from {low} to {high}", low=Decimal(minimum), high=Decimal(maximum)))
        return number

    def integer(self, minimum: int, maximum: int) -> int:
        number = self.number(minimum=minimum, maximum=maximum)
        if number != int(number):
            raise self.refusal(Phrase("a whole number is expected"))
        return int(number)

    def day(self) -> date:
        try:
            day = date.fromisoformat(self.value)
        except (TypeError, ValueError):
            day = date.min
        if not FIRST_YEAR <= day.year <= LAST_YEAR:
            raise self.refusal(Phrase("a date such as 2013-01-31 is expected"))
        return day

    def month(self) -> date:
        try:
            return Node(f"{self.value}-01").day()
        except Refusal:
            raise self.refusal(Phrase("a month such as 2026-10 is expected")) from None

    def day_of_year(self) -> tuple[int, int]:
        try:
            # Not a leap year, since the day must come every year.
            day = date.fromisoformat(f"2001-{self.value}")
        except ValueError:
            raise self.refusal(Phrase("a month and a day such as 04-30 are expected")) from None
        return day.month, day.day

    def _object(self) -> dict[str, Any]:
        if not isinstance(self.value, dict):
            raise self.refusal(Phrase("an object is expected"))
        return self.value
