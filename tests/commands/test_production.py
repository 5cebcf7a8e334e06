"""The settings for production, and its services as real processes."""

import http.client
import json
import os
import re
import runpy
import secrets
import socket
import subprocess
import time
from contextlib import closing
from pathlib import Path

import pytest
from cryptography.fernet import Fernet
from django.core.exceptions import ImproperlyConfigured
from django.core.management import CommandError, call_command
from django.db import connection

from accounts.models import Company
from config import launcher
from config.schema import migrate_if_needed
from core.bulk import execute
from jobs.tasks import close_chunk
from tests.commands.conftest import PROGRAM
from tests.support.servers import database_url

PRODUCTION = {
    "GASBOOK_PRODUCTION": "true",
    "GASBOOK_URL": "https://bills.example.com",
    "GASBOOK_SECRET_KEY": secrets.token_hex(32),
    "GASBOOK_VAULT_KEYS": Fernet.generate_key().decode(),
    "GASBOOK_MAIL_URL": "smtp+tls://mail.invalid:587",
    "GASBOOK_FROM_EMAIL": "bills@example.com",
}


def test_djangos_checks_for_deployment_pass(gasbook):
    gasbook.environment |= PRODUCTION
    assert "no issues (0 silenced)" in gasbook("check", "--deploy", "--fail-level", "WARNING").stdout


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("GASBOOK_SECRET_KEY", ""),
        ("GASBOOK_SECRET_KEY", "3f9c1b7e20d4a865"),
        ("GASBOOK_SECRET_KEY", "qwertyuiop123" * 5),
        ("GASBOOK_SECRET_KEY", "django-insecure-0123456789abcdefghijklmnopqrstuvwxyz"),
        ("GASBOOK_VAULT_KEYS", ""),
        ("GASBOOK_VAULT_KEYS", "A" * 43 + "="),
        ("GASBOOK_VAULT_KEYS", "3f9c1b7e20d4a865"),
        ("GASBOOK_URL", "http://bills.example.com"),
        ("GASBOOK_HOSTS", "*"),
        ("GASBOOK_PROXIES", "0"),
        ("GASBOOK_MAIL_URL", ""),
        ("GASBOOK_DEBUG", "true"),
    ],
)
def test_an_unfit_setting_is_refused_by_name(monkeypatch, settings, name, value):
    monkeypatch.setattr(os, "environ", os.environ | PRODUCTION | {name: value})
    monkeypatch.setattr("environ.Env.ENVIRON", os.environ)
    with pytest.raises(ImproperlyConfigured) as refusal:
        runpy.run_path(settings.BASE_DIR / "config/settings.py")
    assert [line.split()[0] for line in str(refusal.value).splitlines()[1:]] == [name]


def test_nothing_of_a_demo_is_accepted(gasbook, monkeypatch, utility):
    monkeypatch.setattr(os, "environ", os.environ | {"GASBOOK_SECRET_KEY": ""})
    with launcher.installation(gasbook.folder / "demo", demo=True):
        gasbook.environment |= PRODUCTION | {"GASBOOK_SECRET_KEY": os.environ["GASBOOK_SECRET_KEY"]}
    assert "GASBOOK_SECRET_KEY is a demo's" in gasbook("web", succeeds=False).stderr
    assert "does not run in production" in gasbook("serve", "--demo", succeeds=False).stderr
    assert not gasbook.home.exists()
    Company.objects.create(name="Made up", standing=Company.Standing.DEMO)
    with pytest.raises(SystemExit, match="holds the demo"):
        launcher._refuse_demo_data()


def test_the_example_settings_do_not_start_as_they_are(gasbook, settings):
    example = Path(settings.BASE_DIR, "deploy/gasbook.env.example").read_text()
    gasbook.environment |= dict(re.findall(r"^(GASBOOK_\w+)=(.*)$", example, re.MULTILINE))
    named = re.findall(r"^  (\w+)", gasbook("check", succeeds=False).stderr, re.MULTILINE)
    assert named == ["GASBOOK_SECRET_KEY", "GASBOOK_VAULT_KEYS", "GASBOOK_MAIL_URL"]


def test_only_production_listens_beyond_loopback():
    with pytest.raises(CommandError, match="set GASBOOK_PRODUCTION"):
        call_command("web", "--host", "0.0.0.0")


def test_an_older_release_does_not_run_on_a_newer_database(db):
    execute("INSERT INTO django_migrations (app, name, applied) VALUES ('billing', '9999_later', now())")
    with pytest.raises(ImproperlyConfigured, match=r"newer Gasbook .*billing\.9999_later"):
        migrate_if_needed()


@pytest.mark.django_db(transaction=True)
def test_services_that_start_together_migrate_once_and_log_nothing_personal(gasbook, settings):
    execute("DROP TABLE django_session; DELETE FROM django_migrations WHERE app = 'sessions'")
    gasbook.environment |= PRODUCTION | {
        "DATABASE_URL": database_url(connection.settings_dict["NAME"]),
        "REDIS_URL": settings.REDIS_URL,
        "GASBOOK_REDIS_PREFIX": settings.REDIS_PREFIX,
    }
    log = gasbook.folder / "log"

    def start(*arguments):
        with log.open("a") as file:
            options = {"cwd": gasbook.folder, "env": gasbook.environment, "text": True}
            return subprocess.Popen([PROGRAM, *arguments], stdout=subprocess.PIPE, stderr=file, **options)

    def get(path, **headers):
        with closing(http.client.HTTPConnection("127.0.0.1", port, timeout=60)) as server:
            server.request("GET", path, headers={name.replace("_", "-"): value for name, value in headers.items()})
            return server.getresponse()

    with start("web", "--port", "0", "--concurrency", "1") as web, start("worker", "--concurrency", "1") as worker:
        try:
            port = int(re.search(r"port (\d+)", web.stdout.readline())[1])
            proxied = {"Host": "bills.example.com", "X_Forwarded_Proto": "https"}
            assert get("/healthz").status == 200
            assert get("/", Host="bills.example.com").headers["Location"] == "https://bills.example.com/"
            assert get("/", **proxied | {"Host": "private.example.com"}).status == 400
            page = get("/auth/login/?next=/private", **proxied)
            assert (page.status, "Secure" in page.headers["Set-Cookie"]) == (200, True)
            assert "max-age=31536000" in page.headers["Strict-Transport-Security"]
            with socket.create_connection(("127.0.0.1", port)) as raw:
                raw.sendall(b"private words\r\n\r\n")
                assert b" 400 " in raw.recv(100)
            close_chunk.delay("private")
            deadline = time.monotonic() + 90
            while "ValueError" not in log.read_text():
                assert time.monotonic() < deadline, log.read_text()
                time.sleep(0.1)
        finally:
            web.terminate()
            worker.terminate()

    written = log.read_text()
    lines = [line for line in written.splitlines() if line.startswith("{")]
    entries = {entry["logger"]: entry for entry in map(json.loads, lines)}
    assert (written.count("Preparing the database"), "private" in written) == (1, False)
    assert entries["config.requests"]["route"] == "/auth/login/"
    assert entries["celery.app.trace"]["task"] == "jobs.tasks.close_chunk"
    assert {"gunicorn.error", "django.security.DisallowedHost"} <= entries.keys()
    assert (web.returncode, worker.returncode, gasbook.processes_left()) == (143, 143, [])
