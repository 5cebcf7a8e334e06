"""The entry point for a web server."""

import gc
import os
import sys

from django.core.wsgi import get_wsgi_application
from django.urls import get_resolver

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")

application = get_wsgi_application()

# Loaded before the server forks and then hidden from the collector, whose full pass would stall a page.
get_resolver().reverse_dict  # noqa: B018
gc.freeze()
# After each query a thread waits this long for a busy one. Python's usual 5 ms would add a tenth of a second to a page.
sys.setswitchinterval(0.0005)
