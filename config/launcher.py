"""The `gasbook` command: starts what the subcommand needs, runs it, and stops what it started."""

import os
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.metadata import version
from pathlib import Path

from config.early_text import translate as _
from config.embedded import ServerError, embedded_servers
from config.home import home_folder, stored_secret

COMMANDS = (
    "serve",
    "quote",
    "load",
    "close_day",
    "compare",
    "estimate",
    "export",
    "verify",
    "create_admin",
    "rotate_key",
    "worker",
    "beat",
)
_WITHOUT_SERVERS = {"check", "collectstatic", "compilemessages", "help", "quote", "spectacular"}
_WITHOUT_MIGRATING = {"dbshell", "makemigrations", "migrate", "showmigrations", "sqlmigrate"}


def main() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")
    # Leaving by an exception lets every `with` block stop what it started.
    for number in (signal.SIGTERM, signal.SIGHUP):
        signal.signal(number, lambda received, _frame: sys.exit(128 + received))
    for stream in (sys.stdout, sys.stderr):
        stream.reconfigure(encoding="utf-8")  # type: ignore[union-attr]
    try:
        _run(sys.argv[1:])
    except ServerError as error:
        sys.exit(str(error))
    except KeyboardInterrupt:
        sys.exit(130)
    except BrokenPipeError:
        # The reader, such as `head`, has seen enough. Python would complain again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(141)


@contextmanager
def installation(home: Path) -> Iterator[None]:
    """Completes the environment with the home's secrets, and with embedded servers where none is named."""
    os.environ["GASBOOK_HOME"] = str(home)
    try:
        if not os.environ.get("GASBOOK_SECRET_KEY"):
            os.environ["GASBOOK_SECRET_KEY"] = stored_secret(home, "django")
    except OSError as error:
        message = _("Gasbook cannot keep its data in {folder}: {cause}. Set GASBOOK_HOME to a folder it can write to.")
        raise ServerError(message.format(folder=home, cause=error.strerror)) from None
    postgres, valkey = not os.environ.get("DATABASE_URL"), not os.environ.get("REDIS_URL")
    with embedded_servers(home, postgres=postgres, valkey=valkey) as addresses:
        os.environ.update(addresses)
        yield


def _run(arguments: list[str]) -> None:
    name = arguments[0] if arguments else "help"
    if name in ("--version", "version"):
        print(version("gasbook"))
        return
    if name in _WITHOUT_SERVERS or {"-h", "--help"} & set(arguments) or name not in _known_commands():
        os.environ.setdefault("GASBOOK_SECRET_KEY", os.urandom(32).hex())
        _execute(arguments or ["help"])
        return
    with installation(home_folder(demo=name == "serve" and "--demo" in arguments)):
        _execute(arguments, migrate=name not in _WITHOUT_MIGRATING)


def _known_commands() -> set[str]:
    """Found without settings, so that a mistyped command starts no server."""
    import django.contrib
    from django.core.management import find_commands

    django_folder, project_folder = Path(django.__file__).parent, Path(__file__).resolve().parent.parent
    folders = [django_folder / "core", *(django_folder / "contrib").iterdir()]
    folders += [project_folder / app for app in ("config", "jobs")]
    return {name for folder in folders for name in find_commands(str(folder / "management"))}


def _execute(arguments: list[str], *, migrate: bool = False) -> None:
    import django
    from django.core.exceptions import ImproperlyConfigured
    from django.core.management import execute_from_command_line, get_commands, load_command_class
    from django.db import OperationalError, connections

    try:
        django.setup()
        if arguments in (["help"], ["--help"], ["-h"]):
            print(_("Usage: gasbook COMMAND [--help]"), end="\n\n")
            for name in COMMANDS:
                print(f"  {name:14}{load_command_class(get_commands()[name], name).help}")
            return
        if migrate:
            from config.schema import migrate_if_needed

            migrate_if_needed()
        execute_from_command_line(["gasbook", *arguments])
    except ImproperlyConfigured as error:
        sys.exit(str(error))
    except OperationalError as error:
        connections.close_all()
        sys.exit(_("PostgreSQL cannot be reached: {cause}").format(cause=error))
