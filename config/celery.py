"""The Celery app."""

import gc
import logging
import logging.config
import os
from contextlib import suppress
from pathlib import Path
from typing import Any

from celery import Celery, signals
from django.conf import settings
from django.db import close_old_connections

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")

app = Celery("gasbook")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.autodiscover_tasks()
# Threads of the web server would otherwise fall back on an unconfigured app.
app.set_default()


@signals.worker_init.connect
def _give_way_to_pages(**details: Any) -> None:
    """On a shared machine, a rep with a customer on the phone comes before the close."""
    os.nice(settings.GASBOOK_WORKER_NICENESS)
    # Linux may share the processor between sessions first, and then a process's own niceness counts for nothing.
    if os.getsid(0) == os.getpid():
        with suppress(OSError):
            Path("/proc/self/autogroup").write_text(str(settings.GASBOOK_WORKER_NICENESS))


@signals.worker_process_init.connect
def _hide_the_program_from_the_collector(**details: Any) -> None:
    gc.freeze()


@signals.task_prerun.connect
@signals.task_postrun.connect
def _drop_a_broken_connection(sender: Any, **details: Any) -> None:
    """As Django does around a request."""
    if not sender.request.is_eager:
        close_old_connections()


@signals.setup_logging.connect
def _log_as_the_web_server_does(**details: Any) -> None:
    """Celery would otherwise put its own handlers in place, which print each exception's message."""
    logging.config.dictConfig(settings.LOGGING)
    logging.captureWarnings(True)
