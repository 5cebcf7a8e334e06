"""A pytest plugin. Before a test first does an action, each field is tried at the ends of what it accepts.

Random values seldom get past an action's rules. A test's own values do, with the records in the right state.
"""

import inspect
import re
from collections.abc import Callable, Iterator
from decimal import Decimal
from functools import partial
from typing import Any

import pytest
from django import forms
from django.test import Client

from accounts.actions import Action
from core.models import Submission
from desk.actions import ACTIONS as STAFF_ACTIONS
from portal.actions import ACTIONS as CUSTOMER_ACTIONS
from tests.support.desk import Desk
from tests.support.portal import Customer
from tools.fuzz.attempts import Attempts

_TEXTS = ("Line", "ReasonField")

_attempts = Attempts()
_tried: set[type[Action[Any]]] = set()


def pytest_collection_modifyitems(items: list[pytest.Function]) -> None:
    """Keeps the tests that name an action which none before them does."""
    named: set[str] = set()
    kept = []
    for item in items:
        if names := set(re.findall(r'\w+\.do\(\s*"\w+"', inspect.getsource(item.function))) - named:
            named |= names
            kept.append(item)
    items[:] = kept


def pytest_sessionfinish(session: pytest.Session) -> None:
    print(f"\n{len(_tried)} of {len(STAFF_ACTIONS) + len(CUSTOMER_ACTIONS)} actions. {_attempts}")
    if _attempts.crashes or not _tried:
        session.exitstatus = pytest.ExitCode.TESTS_FAILED


@pytest.fixture(autouse=True)
def _extremes_first(monkeypatch: pytest.MonkeyPatch) -> None:
    built: list[Action[Any]] = []
    build = Action.__init__

    def remembering(action: Action[Any], *args: Any, **options: Any) -> None:
        build(action, *args, **options)
        built[:] = [action]

    def with_extremes(do: Callable[..., Any]) -> Callable[..., Any]:
        def doing(person: Any, *args: Any, **fields: Any) -> Any:
            send = partial(person.send, *args, **fields)
            if Attempts().make(args[0], lambda: send().status_code) == 200 and type(built[0]) not in _tried:
                _try_extremes(built[0], send)
            return do(person, *args, **fields)

        return doing

    monkeypatch.setattr(Action, "__init__", remembering)
    for person in (Desk, Customer):
        monkeypatch.setattr(person, "do", with_extremes(person.do))


def _try_extremes(action: Action[Any], send: Callable[..., Any]) -> None:
    _tried.add(type(action))
    browser = Client()
    browser.force_login(action.user)

    def send_and_look(changes: dict[str, object]) -> int:
        status: int = send(**changes).status_code
        if status == 200 and changes[next(iter(changes))] not in (None, True, False):
            browser.get(Submission.objects.latest("id").answer["address"])
        return status

    texts: dict[str, object] = {
        name: _longest(field) for name, field in action.fields.items() if type(field).__name__ in _TEXTS
    }
    singly = [{name: value} for name, field in action.fields.items() for value in _extremes(field)]
    for changes in [texts, *singly] if texts else singly:
        _attempts.make(f"{action.operation_name()} {changes!a:.200}", partial(send_and_look, changes))


def _longest(field: Any) -> str:
    """Each ß is two letters in upper case, and each İ is two in lower case."""
    length: int = field.max_length
    return ("ßİ{0}%s" * length)[:length]


def _extremes(field: forms.Field) -> Iterator[object]:
    if not field.required and not isinstance(field, forms.BooleanField):
        yield None
    match field:
        case forms.DateField():
            yield from ("1900-01-01", "2200-12-31")
        case forms.DecimalField(max_digits=int(digits), decimal_places=int(places)):
            largest = Decimal(10**digits - 1).scaleb(-places)
            yield str(-largest if field.min_value is None else field.min_value)
            yield str(largest if field.max_value is None else field.max_value)
        case forms.IntegerField():
            yield from (field.min_value or 0, field.max_value or 10**20)
