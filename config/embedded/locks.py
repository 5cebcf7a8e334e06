"""File locks. The kernel releases them however their holder ends, so they never go stale as a pid file does."""

import fcntl
from collections.abc import Iterator
from contextlib import contextmanager


def try_lock(descriptor: int, kind: int = fcntl.LOCK_EX) -> bool:
    try:
        fcntl.flock(descriptor, kind | fcntl.LOCK_NB)
    except BlockingIOError:
        return False
    return True


def is_free(descriptor: int, kind: int = fcntl.LOCK_EX) -> bool:
    if free := try_lock(descriptor, kind):
        fcntl.flock(descriptor, fcntl.LOCK_UN)
    return free


@contextmanager
def locked(descriptor: int) -> Iterator[None]:
    fcntl.flock(descriptor, fcntl.LOCK_EX)
    try:
        yield
    finally:
        fcntl.flock(descriptor, fcntl.LOCK_UN)
