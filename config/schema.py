"""Brings the database up to this release."""

import sys

from django.core.exceptions import ImproperlyConfigured
from django.core.management import call_command
from django.db import connection
from django.db.migrations.executor import MigrationExecutor
from django.utils.translation import gettext as _

from core.locks import Lock, session_lock


def migrate_if_needed() -> None:
    """Of several machines that start together, one migrates and the others wait for it."""
    if not _pending():
        return
    with session_lock(Lock.MIGRATION):
        if _pending():
            print(_("Preparing the database…"), file=sys.stderr)
            call_command("migrate", verbosity=0, interactive=False, skip_checks=True)


def _pending() -> bool:
    executor = MigrationExecutor(connection)
    if unknown := executor.loader.applied_migrations.keys() - executor.loader.disk_migrations.keys():
        message = _("A newer Gasbook has migrated this database ({migration}). Run that release, or restore a backup.")
        raise ImproperlyConfigured(message.format(migration=".".join(max(unknown))))
    return bool(executor.migration_plan(executor.loader.graph.leaf_nodes()))
