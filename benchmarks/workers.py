"""A Celery worker of two processes, ready for work."""

from collections.abc import Iterator
from contextlib import contextmanager

from benchmarks.yardsticks import PROCESSES
from config import processes
from jobs.tasks import workers_are_up


@contextmanager
def running_worker() -> Iterator[int]:
    """Gives its process id."""
    with processes.children(processes.worker_arguments(PROCESSES)) as (worker,):
        while not workers_are_up():
            assert worker.poll() is None, "the worker did not start"
        yield worker.pid
