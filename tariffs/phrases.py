"""Sentences that are composed now and translated when somebody reads them."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import reduce
from typing import Any


@dataclass(frozen=True)
class Dollars:
    amount: Decimal

    def __str__(self) -> str:
        return f"{'-' if self.amount < 0 else ''}${abs(self.amount):,.2f}"


class Phrase:
    """An English template with `{name}` placeholders, and the values that fill them."""

    def __init__(self, template: str, /, **values: "str | int | Decimal | date | Dollars | Phrase") -> None:
        self.template = template
        self.values = values

    def __str__(self) -> str:
        return self.template.format(**self.values)

    def __repr__(self) -> str:
        return f"Phrase({str(self)!r})"

    def to_json(self) -> dict[str, Any]:
        return {"template": self.template, "values": {name: _encode(value) for name, value in self.values.items()}}

    @classmethod
    def from_json(cls, stored: dict[str, Any]) -> "Phrase":
        return cls(stored["template"], **{name: _decode(value) for name, value in stored["values"].items()})


class Refusal(Exception):
    """Something cannot be done. Says why, and names the tariff article or the input field where there is one."""

    def __init__(self, reason: Phrase, *, article: str = "", field: str = "") -> None:
        super().__init__(reason)
        self.reason = reason
        self.article = article
        self.field = field

    @property
    def explanation(self) -> Phrase:
        if not self.article:
            return self.reason
        return Phrase("{reason} (article {article})", reason=self.reason, article=self.article)

    def __str__(self) -> str:
        return str(self.explanation)


def _encode(value: object) -> object:
    match value:
        case Phrase():
            return {"phrase": value.to_json()}
        case Dollars():
            return {"dollars": str(value.amount)}
        case Decimal():
            return {"number": f"{value:f}"}
        case date():
            return {"date": value.isoformat()}
    return value


def _decode(value: Any) -> Any:
    match value:
        case {"phrase": stored}:
            return Phrase.from_json(stored)
        case {"dollars": amount}:
            return Dollars(Decimal(amount))
        case {"number": number}:
            return Decimal(number)
        case {"date": day}:
            return date.fromisoformat(day)
    return value


def check_date_within(day: date, *, first: date, last: date, field: str) -> None:
    if not first <= day <= last:
        raise Refusal(Phrase("The date must be from {first} to {last}.", first=first, last=last), field=field)


def check_not_future(day: date, *, on: date, field: str) -> None:
    if day > on:
        raise Refusal(Phrase("{date} is in the future.", date=day), field=field)


def in_a_row(sentences: Sequence[Phrase], most: int = 12) -> Phrase:
    """The first few that differ."""
    distinct = list({str(each): each for each in sentences}.values())[:most]
    return reduce(lambda first, second: Phrase("{first} {second}", first=first, second=second), distinct)


def some_days(days: Sequence[date]) -> Phrase:
    """For a message about days that lack something."""
    if len(days) == 1:
        return Phrase("{date}", date=days[0])
    return Phrase(
        "{count} days, the first on {first} and the last on {last}", count=len(days), first=min(days), last=max(days)
    )
