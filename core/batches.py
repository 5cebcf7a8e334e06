"""Sorting and batching a stream in flat memory."""

import heapq
import pickle
import tempfile
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack
from itertools import groupby, islice
from typing import IO, Any, TypeVar

T = TypeVar("T")

_SORTED_IN_MEMORY = 50_000
_READ_BACK_AT_ONCE = 200


def batched(items: Iterable[T], size: int) -> Iterator[list[T]]:
    stream = iter(items)
    while batch := list(islice(stream, size)):
        yield batch


def grouped_batches(items: Iterable[T], key: Callable[[T], Any], size: int) -> Iterator[dict[Any, list[T]]]:
    """Batches of about `size` items, in which all that share a key are together and in their first order."""
    batch: dict[Any, list[T]] = {}
    held = 0
    for value, group in groupby(_sorted_on_disk(items, key), key):
        batch[value] = list(group)
        held += len(batch[value])
        if held >= size:
            yield batch
            batch, held = {}, 0
    if batch:
        yield batch


def _sorted_on_disk(items: Iterable[T], key: Callable[[T], Any]) -> Iterator[T]:
    with ExitStack() as files:
        runs: list[Iterator[T]] = []
        for run in batched(items, _SORTED_IN_MEMORY):
            run.sort(key=key)
            file = files.enter_context(tempfile.TemporaryFile())
            for part in batched(run, _READ_BACK_AT_ONCE):
                pickle.dump(part, file)
            runs.append(_read_back(file))
        yield from heapq.merge(*runs, key=key)


def _read_back(file: IO[bytes]) -> Iterator[Any]:
    end = file.tell()
    file.seek(0)
    while file.tell() < end:
        yield from pickle.load(file)
