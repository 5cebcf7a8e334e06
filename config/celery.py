"""The Celery app."""

import logging
import logging.config
import os
from typing import Any

from celery import Celery, signals
from django.conf import settings

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")

app = Celery("gasbook")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.autodiscover_tasks()
# Threads of the web server would otherwise fall back on an unconfigured app.
app.set_default()


@signals.setup_logging.connect
def _log_as_the_web_server_does(**details: Any) -> None:
    """Celery would otherwise put its own handlers in place, which print each exception's message."""
    logging.config.dictConfig(settings.LOGGING)
    logging.captureWarnings(True)
