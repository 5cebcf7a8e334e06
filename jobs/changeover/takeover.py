"""What each kind of open item must say about itself to be taken over."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Iterator, Sequence
from datetime import date
from typing import Any, NamedTuple

from core.tables import Row
from jobs.load.loading import Loading
from jobs.models import TakenOver
from tariffs.phrases import Phrase, Refusal


class Served(NamedTuple):
    """An account that has a contract."""

    id: int
    customer_id: int
    start_date: date
    domestic: bool
    last_bill_date: date | None


class Item(NamedTuple):
    row: Row
    account: Served
    # Its figures are those of that morning.
    as_of: date


class Takeover(ABC):
    """These were agreed long ago, so none is checked for eligibility, charged for, or confirmed by letter."""

    kind: str
    # The column that says when it began.
    began = "start_date"
    # The columns that tell one of an account's from another.
    identity: tuple[str, ...] = ()
    # The columns that are kept only in the vault.
    secret: tuple[str, ...] = ()

    def key(self, row: Row) -> str:
        return " ".join(str(row[name]) for name in self.identity)

    def occupied(self, account_ids: Collection[int]) -> set[tuple[int, str]]:
        """The account and key of each that is open in Gasbook already."""
        return set()

    def secrets(self, record_ids: Collection[int]) -> dict[int, dict[str, Any]]:
        return {}

    def faults(self, item: Item) -> Iterator[Refusal]:
        yield from ()

    @abstractmethod
    def store(self, items: Sequence[Item], loading: Loading) -> list[int]:
        """Returns the id of each one's record."""

    def begin(self, taken: Sequence[TakenOver], *, on: date) -> None:  # noqa: B027
        """What needs the balances, and so waits until the books have reached the day of its figures."""


def not_before(row: Row, name: str, earliest: date) -> Iterator[Refusal]:
    if row[name] and row[name] < earliest:
        yield Refusal(Phrase("This cannot be before {date}.", date=earliest), field=name)
