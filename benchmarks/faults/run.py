"""Does each piece of work undisturbed, then the controls, then the rounds."""

import sys
import time
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import cycle, islice
from pathlib import Path
from random import Random
from typing import Any, NamedTuple

import time_machine
from django.utils import timezone

from benchmarks.faults import gate, story
from benchmarks.faults.attempt import Attempt
from benchmarks.faults.faults import CONTROLS, FAULTS, Fault, Size
from benchmarks.faults.mail_server import MailServer
from benchmarks.faults.outcome import Outcome, differences, outcome, repeats
from benchmarks.faults.rig import Rig, Stuck, administer
from benchmarks.faults.shared_documents import served_elsewhere
from benchmarks.faults.story import Work
from jobs.verify import verify_books

_SUMMARISED = ("billing.Bill", "accounts.Posting", "collections.Notice", "metering.Reading", "e-mail", "paper")


class Undisturbed(NamedTuple):
    size: Size
    outcome: Outcome


@dataclass
class Round:
    landed_at: str = ""
    ran_again: bool = False
    tasks_lost: int = 0
    repeats: int = 0
    problems: list[str] = field(default_factory=list)


def run(folder: Path, mail: MailServer, *, rounds: int, seed: int, only: str) -> dict[str, Any]:
    # Killing a process loses nothing that it has written, so waiting for the disk would prove nothing more.
    administer("ALTER SYSTEM SET fsync = off", "ALTER SYSTEM SET autovacuum = off", "SELECT pg_reload_conf()")
    clock_shift = story.NOW - timezone.now()
    rig = Rig(folder, mail, clock_shift)
    try:
        with time_machine.travel(clock_shift):
            story.prepare(rig)
            return _measure(rig, list(islice(_plan(Random(seed), only), rounds)), seed)
    finally:
        rig.kill_all()


def _plan(chance: Random, only: str) -> Iterator[tuple[Fault, Work]]:
    """Every fault comes once before any comes twice, and each takes its pieces of work in turn."""
    turns = [
        (fault, cycle(chance.sample(works, len(works))))
        for fault in chance.sample(FAULTS, len(FAULTS))
        if (works := [work for work in fault.works if only in f"{fault.name}, {work.name}"])
    ]
    return ((fault, next(works)) for fault, works in cycle(turns))


def _measure(rig: Rig, plan: list[tuple[Fault, Work]], seed: int) -> dict[str, Any]:
    undisturbed = {work.name: _undisturbed(rig, work) for work in story.WORKS}
    served = served_elsewhere(rig)
    failures = [f"{address} was not served as it was drawn" for address, same in served.items() if not same]
    controls = {each.name: _play(rig, each, each.works[0], undisturbed, Random(seed)).problems for each in CONTROLS}
    failures += [f"The harness did not notice: {name}" for name, problems in controls.items() if not problems]
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    started = time.monotonic()
    for number, (fault, work) in enumerate(plan, start=1):
        played = _play(rig, fault, work, undisturbed, Random(f"{seed} {number}"))
        title = f"{number}. {fault.name}, {work.name}, at {played.landed_at or 'no point'}"
        print(f"{title}: {'FAILED' if played.problems else 'ok'}", file=sys.stderr)
        if played.problems:
            print(*played.problems, rig.log.read_text()[-3000:], sep="\n", file=sys.stderr)
        failures += [f"{title}: {problem}" for problem in played.problems]
        for name in (fault.name, "all"):
            counts[name].update(
                rounds=1,
                in_mid_work=int(bool(played.landed_at)),
                came_out_right=int(not played.problems),
                needed_the_next_run=int(played.ran_again),
                queued_tasks_lost=played.tasks_lost,
                emails_sent_twice=played.repeats,
            )
    failures += [f"{file} was left in a home" for home in rig.homes for file in home.iterdir()]
    return {
        "undisturbed": {
            name: {"writes": size.writes} | {kind: found[kind].total() for kind in _SUMMARISED}
            for name, (size, found) in undisturbed.items()
        },
        "served_from_another_home": served,
        "controls": {name: [problem.partition(",")[0] for problem in problems] for name, problems in controls.items()},
        "faults": dict(sorted(counts.items())),
        "seconds_a_round": round((time.monotonic() - started) / max(len(plan), 1), 1),
        "failures": failures,
    }


def _undisturbed(rig: Rig, work: Work) -> Undisturbed:
    attempt, before = Attempt(rig, work), gate.writes()
    attempt.send_tasks()
    try:
        attempt.finish(with_beat=False)
    except Stuck as stuck:
        sys.exit(f"{work.name}, undisturbed: {stuck}\n{rig.log.read_text()}")
    assert not attempt.ran_again, rig.log.read_text()
    assert not list(_unsound()), "the undisturbed books are not sound"
    return Undisturbed(Size(gate.writes() - before, len(rig.mail.messages)), outcome(rig.mail.messages))


def _play(rig: Rig, fault: Fault, work: Work, undisturbed: dict[str, Undisturbed], chance: Random) -> Round:
    played, expected = Round(), undisturbed[work.name]
    try:
        attempt = Attempt(rig, work)
        played.landed_at = fault.strike(attempt, expected.size, chance)
        attempt.finish(with_beat=True)
    except Stuck as stuck:
        rig.kill_all()
        played.problems.append(str(stuck))
        return played
    played.ran_again, played.tasks_lost = attempt.ran_again, attempt.tasks_lost
    played.repeats = repeats(rig.mail.messages)
    played.problems += [*differences(outcome(rig.mail.messages), expected.outcome), *_unsound()]
    if rig.a_process_raised():
        played.problems.append("A process ended with a traceback")
    if played.ran_again and work not in fault.may_stop and not attempt.lost_before_it_began:
        played.problems.append("It did not resume by itself")
    if played.repeats > fault.may_repeat_email * len(rig.workers):
        played.problems.append(f"E-mails sent twice: {played.repeats}")
    return played


def _unsound() -> Iterator[str]:
    return (f"verify: {finding.claim}" for finding in verify_books() if finding.failures)
