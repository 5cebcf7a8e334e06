"""A dozen households in the autumn of 2013, and the four pieces of work that get interrupted."""

from collections.abc import Callable, Iterable, Sequence
from datetime import UTC, date, datetime
from pathlib import Path
from typing import NamedTuple

import time_machine
from django.utils import timezone

from accounts.models import Account
from benchmarks.faults import gate
from benchmarks.faults.rig import Rig
from billing.deliver_bills import group_bills
from config.schema import migrate_if_needed
from core.business_date import today
from core.models import Delivery, DeliveryState
from core.printing import waiting_for_paper
from core.spreadsheets import csv_lines
from jobs.close.close_days import close_days
from jobs.close.lifecycle import closed_through, unfinished_close
from jobs.load.load_file import load_file
from tariffs.rounding import ZERO

# 21:00 on a Tuesday, in Gatineau.
NOW = datetime(2013, 10, 23, 1, tzinfo=UTC)
_EARLIER_NIGHTS = [datetime(2013, month, day, 1, tzinfo=UTC) for month, day in ((8, 21), (9, 19), (10, 1))]
_FRIDAY_BEFORE = datetime(2013, 10, 19, 1, tzinfo=UTC)
_HOUSEHOLDS = range(1, 13)
_FILES = ("accounts", "readings", "payments")


class Work(NamedTuple):
    """It starts from the saved database of the same name."""

    name: str
    commands: Sequence[Sequence[str]] = ()
    tasks: Sequence[str] = ()
    is_done: Callable[[], bool] = lambda: True


def _no_email_is_due() -> bool:
    return not Delivery.objects.filter(state=DeliveryState.TO_EMAIL, send_date__lte=timezone.localdate()).exists()


# A command runs in a home of its own, beside the files.
LOAD = Work("load", commands=[("load", kind, f"../{kind}.csv") for kind in _FILES])
REPLAY = Work("replay", commands=[("close_day", "--through", "2013-10-10")])
NIGHTLY_CLOSE = Work(
    "nightly_close",
    tasks=["jobs.tasks.close_tonight"],
    is_done=lambda: closed_through() == today() and not unfinished_close() and _no_email_is_due(),
)
MAILING = Work(
    "mailing",
    tasks=["core.tasks.send_mail", "core.tasks.send_mail", "core.tasks.print_todays_mail"],
    is_done=lambda: _no_email_is_due() and not waiting_for_paper(today()).exists(),
)
WORKS = (LOAD, REPLAY, NIGHTLY_CLOSE, MAILING)


def prepare(rig: Rig) -> None:
    """Saves the database as each piece of work finds it."""
    migrate_if_needed()
    gate.install()
    _write_files(rig.folder)
    rig.save(LOAD.name)
    for kind in _FILES:
        load_file(kind, rig.folder / f"{kind}.csv", on=today())
    Account.objects.filter(holders__customer__email__contains="@").update(paperless=True)
    rig.save(REPLAY.name)
    # Live, since a notice may only follow a reminder that really went out.
    for night in _EARLIER_NIGHTS:
        with time_machine.travel(night):
            close_days(through=today(), today=today())
            Delivery.objects.filter(sent_at=None).update(state=DeliveryState.PRINTED, sent_at=timezone.now())
    rig.save(NIGHTLY_CLOSE.name)
    with time_machine.travel(_FRIDAY_BEFORE):
        _group_bills()
        close_days(through=today(), today=today())
    rig.save(MAILING.name)


def _group_bills() -> None:
    """One e-mail then holds several bills."""
    first, *others = Account.objects.filter(number__in=["1", "2", "4"]).order_by("number")
    (customer,) = first.customers()
    for account in others:
        account.holders.update(customer=customer)
    group_bills(customer, address="1 rue Exemple", by_email=True, monthly_cost=ZERO, on=today(), by_id=None)


def _write_files(folder: Path) -> None:
    """Each meter is read every second month, so there are estimates. One household in four pays."""

    def write(kind: str, header: str, rows: Iterable[Iterable[object]]) -> None:
        (folder / f"{kind}.csv").write_text("".join(csv_lines(header.split(), rows)))

    write(
        "accounts",
        "account name service_address email meter rate use heating dials cycle_day start_date start_reading",
        (
            (
                *(n, f"Made-up {n}", f"{n} rue Exemple", f"made-up-{n}@example.com" if n % 3 else "", f"M{n}"),
                *(2, "domestic", "yes", 6, 15, date(2013, 7, 15), 1000),
            )
            for n in _HOUSEHOLDS
        ),
    )
    write(
        "readings",
        "meter date reading",
        (
            (f"M{n}", date(2013, 7 + months, 15), 1000 + (200 + 10 * n) * months)
            for n in _HOUSEHOLDS
            for months in (1, 2, 3)
            if (months + n) % 2 == 0
        ),
    )
    write(
        "payments",
        "account date amount",
        ((n, date(2013, month, 28), 150) for n in _HOUSEHOLDS if n % 4 == 0 for month in (8, 9)),
    )
