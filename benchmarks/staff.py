"""Twenty reps at the real web server. Each searches, opens an account, and pauses two seconds on average after each."""

import random
import socket
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from http.client import HTTPConnection
from statistics import quantiles
from urllib.parse import urlencode

from django.test import Client
from django.urls import reverse

from accounts.add_user import add_user
from accounts.models import Role
from benchmarks.machine import watch_stolen_time
from benchmarks.population import account_number, address_of, name_of
from config import processes

_STAFF = 20
_MEAN_PAUSE_SECONDS = 2


@contextmanager
def staff_at_work(accounts: int) -> Iterator[Callable[[float, Callable[[], bool]], dict[str, int]]]:
    """Gives a function that has them work for some seconds, or until a condition stops holding."""
    cookies = [_signed_in(number) for number in range(_STAFF)]
    with (
        socket.create_server(("127.0.0.1", 0)) as listener,
        processes.children(processes.web_arguments(listener), sharing=[listener.fileno()]),
    ):

        def work_for(seconds: float, goes_on: Callable[[], bool]) -> dict[str, int]:
            timings: dict[str, list[float]] = {"search": [], "account": []}
            end, stopped, stolen_percent = time.monotonic() + seconds, False, watch_stolen_time()

            def work(cookie: str) -> None:
                for page, address in _pages(accounts, random.Random(f"{cookie} {end}")):
                    time.sleep(random.uniform(0, 2 * _MEAN_PAUSE_SECONDS))
                    if stopped:
                        return
                    timings[page].append(_milliseconds(listener.getsockname()[1], address, cookie))

            with ThreadPoolExecutor(_STAFF) as pool:
                working = pool.map(work, cookies)
                while time.monotonic() < end and goes_on():
                    time.sleep(1)
                stopped = True
                list(working)
            return {page: round(quantiles(own, n=20)[-1]) for page, own in timings.items()} | {
                "requests": sum(map(len, timings.values())),
                "stolen_percent": stolen_percent(),
            }

        # Each web process compiles its templates once.
        work_for(10, lambda: True)
        yield work_for


def _signed_in(number: int) -> str:
    client = Client()
    client.force_login(
        add_user(email=f"rep{number}@example.com", name="", role=Role.REP, password=f"made-up-{number}-{time.time()}")
    )
    return f"sessionid={client.cookies['sessionid'].value}"


def _pages(accounts: int, chance: random.Random) -> Iterator[tuple[str, str]]:
    while True:
        position = chance.randint(1, accounts)
        name = name_of(position)
        typed = chance.choice(
            [account_number(position), name, name.split()[1], address_of(position).rpartition(",")[0]]
        )
        yield "search", f"{reverse('search')}?{urlencode({'q': typed})}"
        yield "account", reverse("account", args=[position])


def _milliseconds(port: int, address: str, cookie: str) -> float:
    """To the end of the page that it leads to: a search opens its list, or its only match."""
    started, next_address = time.perf_counter(), address
    with closing(HTTPConnection("127.0.0.1", port)) as connection:
        while next_address:
            assert next_address.startswith(("/search/", "/accounts/"))
            connection.request("GET", next_address, headers={"Cookie": cookie})
            response = connection.getresponse()
            response.read()
            next_address = response.getheader("Location", "")
    assert response.status == 200, address
    return 1000 * (time.perf_counter() - started)
