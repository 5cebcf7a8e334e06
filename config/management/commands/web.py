import socket
from argparse import ArgumentParser
from ipaddress import ip_address
from typing import Any

from django.conf import settings
from django.core.management import CommandError
from django.db import connections
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from config import processes
from core.commands import Command as BaseCommand

_SECONDS_TO_FINISH = 15


class Command(BaseCommand):
    help = gettext_lazy("Runs the web server alone.")

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "--host", type=ip_address, default="127.0.0.1", help=_("the IP address to listen on; default: loopback")
        )
        parser.add_argument("--port", type=int, default=8000, help=_("default: 8000"))
        parser.add_argument("--concurrency", type=int, default=4, help=_("processes, of two threads each; default: 4"))

    def handle(self, *args: Any, host: Any, port: int, concurrency: int, **options: Any) -> None:
        if not host.is_loopback and not settings.GASBOOK_PRODUCTION:
            raise CommandError(_("To listen beyond this machine, set GASBOOK_PRODUCTION, which requires HTTPS."))
        try:
            listener = socket.create_server(
                (str(host), port), family=socket.AF_INET6 if host.version == 6 else socket.AF_INET
            )
        except (OSError, OverflowError) as error:
            message = _("Gasbook cannot listen on {host}, port {port}: {cause}")
            raise CommandError(message.format(host=host, port=port, cause=error)) from None
        connections.close_all()
        command = processes.web_arguments(listener, max(concurrency, 1), seconds_to_finish=_SECONDS_TO_FINISH)
        with listener, processes.children(command, sharing=[listener.fileno()]) as started:
            self.stdout.write(_("Listening on {host}, port {port}.").format(host=host, port=listener.getsockname()[1]))
            self.stdout.flush()
            raise SystemExit(processes.wait_for_any(started).returncode)
