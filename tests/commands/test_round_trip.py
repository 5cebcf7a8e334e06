"""A backup of one of everything, restored by the command into another database."""

import os
import secrets
from urllib.parse import parse_qsl, urlencode, urlsplit

import psycopg
import pytest
from cryptography.fernet import Fernet, MultiFernet
from django.core.management import call_command
from django.db import connection

from accounts.models import Customer
from core.bulk import execute
from tests.support.desk import SIN

SCHEMA = """
    SELECT pg_get_triggerdef(oid) || tgenabled::text FROM pg_trigger WHERE NOT tgisinternal
    UNION ALL SELECT conname || convalidated || pg_get_constraintdef(oid) FROM pg_constraint
        WHERE connamespace = 'public'::regnamespace
    UNION ALL SELECT indexdef FROM pg_indexes WHERE schemaname = 'public'
    UNION ALL SELECT proname || prosrc FROM pg_proc WHERE pronamespace = 'public'::regnamespace
    UNION ALL SELECT app || name FROM django_migrations
"""
SEQUENCES = "SELECT sequencename, last_value FROM pg_sequences WHERE sequencename NOT LIKE 'django_migrations%'"
# Migrating adds to these, when a test that committed has emptied them.
OF_DJANGO = ("auth_permission", "django_content_type")


def contents(database):
    def read(query):
        return sorted(database.execute(query).fetchall())

    database.execute("SET TIME ZONE 'UTC'")
    tables = set(connection.introspection.table_names()) - {"django_migrations", "django_session", *OF_DJANGO}
    return {table: read(f"SELECT whole::text FROM {table} AS whole") for table in tables} | {
        "schema": read(SCHEMA),
        "sequences": [each for each in read(SEQUENCES) if not each[0].startswith(OF_DJANGO)],
    }


@pytest.fixture
def target():
    """An empty database, and an address whose role owns it and is no superuser."""
    name, address = f"test_restored_{secrets.token_hex(4)}", urlsplit(os.environ["DATABASE_URL"])
    query = urlencode([*parse_qsl(address.query), ("options", f"--role={name}")])
    with psycopg.connect(os.environ["DATABASE_URL"], autocommit=True) as server:
        server.execute(f"CREATE ROLE {name}")
        server.execute(f"CREATE DATABASE {name} OWNER {name}")
        yield f"{address.scheme}://{address.netloc}/{name}?{query}"
        server.execute(f"DROP DATABASE {name} WITH (FORCE)")
        server.execute(f"DROP ROLE {name}")


def test_an_older_releases_backup_comes_back_whole(world, gasbook, target, tmp_path):
    Customer.objects.update(name="Tab\t \\N \\. Éloïse 李\r\n(made up)")
    before = contents(connection.connection)
    # A release from before one of today's migrations.
    execute("DROP TABLE django_session; DELETE FROM django_migrations WHERE app = 'sessions'")
    call_command("backup", tmp_path / "saved.zip")

    gasbook.environment |= {"DATABASE_URL": target, "REDIS_URL": os.environ["REDIS_URL"]}
    # An empty database that is ahead of the backup.
    gasbook("migrate", "sessions")
    restored = gasbook("restore", tmp_path / "saved.zip")

    assert ("Rows restored" in restored.stdout, restored.stderr) == (True, "")
    assert "FAILED" not in gasbook("verify").stdout
    with psycopg.connect(target, autocommit=True) as database:
        assert database.execute("SHOW is_superuser").fetchone() == ("off",)
        assert contents(database) == before
        assert all(before[table] for table in ("billing_bill", "accounts_posting", "accounts_customerevent"))
        with pytest.raises(psycopg.IntegrityError, match="append-only"):
            database.execute("DELETE FROM accounts_posting")
        (sealed,) = database.execute("SELECT ciphertext FROM accounts_protectednumber WHERE kind = 'sin'").fetchone()
    keys = MultiFernet(map(Fernet, (gasbook.home / "secrets/vault").read_text().split()))
    assert keys.decrypt(sealed).decode() == SIN.replace(" ", "")
