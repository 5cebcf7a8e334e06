import http.client
import os
import secrets
import signal
import socket
import subprocess
from argparse import ArgumentParser
from collections.abc import Sequence
from contextlib import closing, suppress
from typing import Any

from django.conf import settings
from django.core.management import CommandError
from django.db import connections
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from accounts.models import Role, User
from config import processes
from config.home import stored_secret
from core.business_date import today
from core.commands import Command as BaseCommand
from jobs.demo import DEMO_USERS, can_hold_demo, make_demo
from jobs.progress import close_progress
from portal.demo import DEMO_CUSTOMER, add_demo_customer

HOST = "127.0.0.1"
USUAL_PORTS = range(8000, 8020)


class Command(BaseCommand):
    help = gettext_lazy("Runs the web server, a worker and the nightly schedule, until Ctrl-C.")

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--demo", action="store_true", help=_("make a demo company and print its sign-ins"))
        parser.add_argument("--port", type=int, help=_("default: the first free one from 8000"))
        parser.add_argument("--no-schedule", action="store_true", help=_("run nothing by the clock, such as the close"))

    def handle(self, *args: Any, demo: bool, port: int | None, no_schedule: bool, **options: Any) -> None:
        # A shell starts background jobs with Ctrl-C ignored.
        signal.signal(signal.SIGINT, signal.default_int_handler)
        with _listen(USUAL_PORTS if port is None else [port]) as listener:
            address = os.environ.setdefault("GASBOOK_URL", f"http://{HOST}:{listener.getsockname()[1]}")
            # The demo's bills print it.
            settings.GASBOOK_URL = address.rstrip("/")
            sign_ins = self._make_demo() if demo else []
            if not sign_ins and not User.objects.exists():
                sign_ins = [_("Nobody can sign in yet. Run: gasbook create_admin EMAIL")]
            connections.close_all()
            commands = [processes.web_arguments(listener), processes.worker_arguments()]
            if not no_schedule:
                commands.append(processes.beat_arguments())
            with suppress(KeyboardInterrupt), processes.children(*commands, sharing=[listener.fileno()]) as started:
                port = listener.getsockname()[1]
                _wait_until_answering(port, started[0])
                self.stdout.write(_("Gasbook is running at {address}").format(address=f"http://{HOST}:{port}/"))
                for sign_in in sign_ins:
                    self.stdout.write(f"  {sign_in}")
                self.stdout.flush()
                self.tell(_("Press Ctrl-C to stop."))
                stopped = commands[started.index(processes.wait_for_any(started))]
                raise CommandError(_("Gasbook stopped because this ended: {command}").format(command=" ".join(stopped)))

    def _make_demo(self) -> list[str]:
        if not can_hold_demo():
            self.tell(_("This installation has accounts of its own, so the demo was not added to it."))
            return []
        roles = DEMO_USERS | {DEMO_CUSTOMER: Role.CUSTOMER}
        passwords = {
            email: stored_secret(settings.GASBOOK_HOME, f"demo-{role}", lambda: secrets.token_hex(8))
            for email, role in roles.items()
        }
        with close_progress(_("Making the demo")) as watcher:
            make_demo(through=today(), passwords={email: passwords[email] for email in DEMO_USERS}, watcher=watcher)
        add_demo_customer(password=passwords[DEMO_CUSTOMER], on=today())
        return [f"{roles[email].label:8} {email:20} {password}" for email, password in passwords.items()]


def _listen(ports: Sequence[int]) -> socket.socket:
    for port in ports:
        with suppress(OSError, OverflowError):
            return socket.create_server((HOST, port))
    raise CommandError(_("Port {port} is not free. Choose another with --port.").format(port=ports[0]))


def _wait_until_answering(port: int, web: "subprocess.Popen[bytes]") -> None:
    while web.poll() is None:
        with suppress(OSError), closing(http.client.HTTPConnection(HOST, port, timeout=2)) as connection:
            connection.request("GET", "/healthz")
            connection.getresponse()
            return
    raise CommandError(_("The web server did not start."))
