"""Logs as JSON, one object a line. They are built from what is known to be safe, rather than cleaned afterwards."""

import json
import linecache
import logging
import time
import traceback
from collections.abc import Callable, Iterator, Mapping
from datetime import UTC, date, datetime
from pathlib import Path
from typing import Any

from celery import current_task
from django.http import HttpRequest, HttpResponseBase

_WITHHELD = "…"
_PROJECT = Path(__file__).resolve().parent.parent
_OUR_PACKAGES = {
    "accounts",
    "billing",
    "collection",
    "config",
    "contracts",
    "core",
    "desk",
    "jobs",
    "metering",
    "portal",
}
# Not PostgreSQL's message, detail or context, which quote the row.
_DATABASE_FACTS = ("sqlstate", "table_name", "column_name", "constraint_name")

requests_logger = logging.getLogger("config.requests")


class JsonFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        entry: dict[str, Any] = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname,
            "logger": record.name,
            "process": record.process,
            "message": _message(record),
        }
        if record.levelno >= logging.WARNING:
            entry["source"] = _place(record.pathname, record.lineno, record.funcName)
        if isinstance(request := getattr(record, "request", None), HttpRequest):
            # The pattern, not the path: a link's token and a search's words are in the address.
            entry |= {"method": request.method, "route": request.resolver_match and f"/{request.resolver_match.route}"}
        entry |= {name: vars(record)[name] for name in ("status_code", "milliseconds") if name in vars(record)}
        if current_task:
            entry |= {"task": current_task.name, "task_id": current_task.request.id}
        if record.exc_info and record.exc_info[1]:
            entry["exceptions"] = [_described(each) for each in _with_causes(record.exc_info[1])]
            if _WITHHELD in entry["message"]:
                entry["message"] = f"Failed with {type(record.exc_info[1]).__name__}"
        return json.dumps(entry, ensure_ascii=False)


def log_requests(respond: Callable[[HttpRequest], HttpResponseBase]) -> Callable[[HttpRequest], HttpResponseBase]:
    def middleware(request: HttpRequest) -> HttpResponseBase:
        started = time.monotonic()
        response = respond(request)
        milliseconds = round(1000 * (time.monotonic() - started))
        facts = {"request": request, "status_code": response.status_code, "milliseconds": milliseconds}
        requests_logger.info("Request answered", extra=facts)
        return response

    return middleware


def _message(record: logging.LogRecord) -> str:
    """Gasbook passes its logs only ids and kinds. Of a library's message, only its own words and numbers are kept."""
    template, values = record.msg, record.args
    if not isinstance(template, str):
        return _WITHHELD
    is_ours = record.name.partition(".")[0] in _OUR_PACKAGES
    if not values:
        # Words that are not in the source were put together from something else.
        return (
            template if is_ours or any(template in line for line in linecache.getlines(record.pathname)) else _WITHHELD
        )

    def shown(value: object) -> object:
        if isinstance(value, BaseException):
            return type(value).__name__
        return value if isinstance(value, int | float) or (is_ours and isinstance(value, str | date)) else _WITHHELD

    try:
        if isinstance(values, Mapping):
            return template % {name: shown(value) for name, value in values.items()}
        return template % tuple(map(shown, values))
    except (KeyError, TypeError, ValueError):
        return template


def _with_causes(error: BaseException | None) -> Iterator[BaseException]:
    seen = set()
    while error and id(error) not in seen:
        seen.add(id(error))
        yield error
        error = error.__cause__ or error.__context__


def _described(error: BaseException) -> dict[str, Any]:
    """Without its message, which can quote anything."""
    facts = {name: getattr(getattr(error, "diag", None), name, None) for name in _DATABASE_FACTS}
    facts["errno"] = error.errno if isinstance(error, OSError) and isinstance(error.errno, int) else None
    frames = traceback.walk_tb(error.__traceback__)
    return {
        "type": f"{type(error).__module__}.{type(error).__qualname__}",
        **{name: fact for name, fact in facts.items() if fact},
        "stack": [_place(frame.f_code.co_filename, line, frame.f_code.co_name) for frame, line in frames],
    }


def _place(file: str, line: int, function: str) -> str:
    return f"{file.rpartition('site-packages/')[2].removeprefix(f'{_PROJECT}/')}:{line} {function}"
