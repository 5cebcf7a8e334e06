"""Runs things at the same moment, each on a connection of its own."""

import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pkgutil import resolve_name

from django.db import connection


def together(*steps):
    """What each returned or raised."""

    def run(step):
        try:
            return step()
        except Exception as fault:
            return fault
        finally:
            connection.close()

    with ThreadPoolExecutor(len(steps)) as pool:
        return list(pool.map(run, steps))


def meet_after(monkeypatch, target, *, patience=1):
    """Holds each thread just after that read until the other has made it too, unless a lock keeps the other out."""
    read, barrier = resolve_name(target), threading.Barrier(2)

    def read_then_wait(*args, **kwargs):
        result = read(*args, **kwargs)
        with suppress(threading.BrokenBarrierError):
            barrier.wait(patience)
        return result

    monkeypatch.setattr(target, read_then_wait)


def without(monkeypatch, *locks):
    for lock in locks:
        monkeypatch.setattr(lock, lambda *args, **kwargs: None)
