"""Runs the real `gasbook` command, each test on an installation of its own."""

import json
import secrets
import signal
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import psutil
import psycopg
import pytest

from tests.support.servers import OUTSIDE_ENVIRONMENT, database_url
from tests.support.utility import as_csv

PROGRAM = str(Path(sys.executable).with_name("gasbook"))


class Gasbook:
    def __init__(self, folder, environment):
        self.folder, self.home = folder, folder / "home"
        self.environment = environment | {"GASBOOK_HOME": str(self.home), "GASBOOK_LANGUAGE": "en"}

    def __call__(self, *arguments, succeeds=True):
        done = subprocess.run(
            [PROGRAM, *map(str, arguments)],
            cwd=self.folder,
            env=self.environment,
            capture_output=True,
            text=True,
            timeout=240,
        )
        assert "Traceback" not in done.stderr, done.stderr
        assert (done.returncode == 0) is succeeds, done.stdout + done.stderr
        return done

    def file(self, *rows):
        path = self.folder / f"{secrets.token_hex(4)}.csv"
        path.write_text(as_csv(rows))
        return path

    def export(self, kind, *arguments):
        return json.loads(self("export", kind, "--format", "json", *arguments).stdout)

    @contextmanager
    def running(self, *arguments):
        command = [PROGRAM, *arguments]
        with subprocess.Popen(
            command, cwd=self.folder, env=self.environment, stdout=subprocess.PIPE, text=True
        ) as process:
            try:
                yield process
            finally:
                process.send_signal(signal.SIGINT)
                process.wait(60)

    def processes_left(self):
        def is_ours(process):
            seen = [
                *(process.info["cmdline"] or ()),
                process.info["cwd"] or "",
                *(process.info["environ"] or {}).values(),
            ]
            return any(str(self.home) in text for text in seen)

        return [process for process in psutil.process_iter(["cmdline", "cwd", "environ"]) if is_ours(process)]


@pytest.fixture
def gasbook(tmp_path):
    environment = {name: value for name, value in OUTSIDE_ENVIRONMENT.items() if not name.startswith("GASBOOK_")}
    if not environment.get("DATABASE_URL"):
        yield Gasbook(tmp_path, environment | {"GASBOOK_REDIS_PREFIX": secrets.token_hex(4)})
        return
    # On a server that the environment names, a database of its own stands in for a new home.
    name = f"test_gasbook_{secrets.token_hex(4)}"
    with psycopg.connect(environment["DATABASE_URL"], autocommit=True) as server:
        server.execute(f"CREATE DATABASE {name}")
        yield Gasbook(tmp_path, environment | {"DATABASE_URL": database_url(name)})
        server.execute(f"DROP DATABASE {name} WITH (FORCE)")
