"""The `gasbook` command: starts what the subcommand needs, runs it, and stops what it started."""

import logging
import os
import runpy
import secrets
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from importlib.metadata import version
from pathlib import Path

from config.early_text import translate as _
from config.embedded import ServerError, embedded_servers
from config.home import DEMO_KEY_PREFIX, home_folder, stored_secret
from config.production import is_production

COMMANDS = (
    "serve",
    "quote",
    "load",
    "close_day",
    "compare",
    "estimate",
    "export",
    "verify",
    "backup",
    "restore",
    "create_admin",
    "rotate_key",
    "web",
    "worker",
    "beat",
)
_WITHOUT_SERVERS = {"check", "collectstatic", "compilemessages", "help", "quote", "spectacular"}
# A backup taken on the way to an upgrade must not start that upgrade.
_WITHOUT_MIGRATING = {"backup", "dbshell", "makemigrations", "migrate", "restore", "showmigrations", "sqlmigrate"}
_SERVICES = {"beat", "serve", "web", "worker"}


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
def installation(home: Path, *, demo: bool = False) -> Iterator[None]:
    """Completes the environment with the home's secrets, and with embedded servers where none is named."""
    os.environ["GASBOOK_HOME"] = str(home)
    try:
        home.mkdir(mode=0o700, parents=True, exist_ok=True)
        if not os.environ.get("GASBOOK_SECRET_KEY"):
            new_key = (DEMO_KEY_PREFIX if demo else "") + secrets.token_urlsafe(48)
            os.environ["GASBOOK_SECRET_KEY"] = stored_secret(home, "django", lambda: new_key)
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
    demo = name == "serve" and "--demo" in arguments
    if is_production():
        _check_production(demo=demo)
    if name in _WITHOUT_SERVERS or {"-h", "--help"} & set(arguments) or name not in _known_commands():
        os.environ.setdefault("GASBOOK_SECRET_KEY", os.urandom(32).hex())
        _execute(arguments or ["help"])
        return
    with installation(home_folder(demo=demo), demo=demo):
        _execute(arguments, migrate=name not in _WITHOUT_MIGRATING)


def _check_production(*, demo: bool) -> None:
    """Before any server starts, and before a secret is made up for want of one."""
    from django.core.exceptions import ImproperlyConfigured

    if demo:
        sys.exit(_("The demo does not run in production."))
    try:
        # Run, not imported: the embedded servers' addresses are not known yet.
        runpy.run_path(str(Path(__file__).with_name("settings.py")))
    except ImproperlyConfigured as error:
        sys.exit(str(error))
    # Python's own report would print the exception's message, into the journal.
    sys.excepthook = lambda kind, error, stack: logging.getLogger(__name__).critical(
        "The command failed", exc_info=error
    )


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

    from core.locks import Lock, session_lock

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
        if arguments[0] in _SERVICES and migrate and is_production():
            _refuse_demo_data()
        with session_lock(Lock.MIGRATION) if arguments == ["migrate"] else nullcontext():
            execute_from_command_line(["gasbook", *arguments])
    except ImproperlyConfigured as error:
        sys.exit(str(error))
    except OperationalError as error:
        connections.close_all()
        sys.exit(_("PostgreSQL cannot be reached: {cause}").format(cause=error))


def _refuse_demo_data() -> None:
    from accounts.models import Company

    if Company.objects.filter(standing=Company.Standing.DEMO).exists():
        sys.exit(_("This database holds the demo, whose passwords were printed. Give production one of its own."))
