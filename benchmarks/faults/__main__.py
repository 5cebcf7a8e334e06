"""Interrupts loads, closes and mailings, on servers of its own. Exits with 1 unless every round comes out right."""

import argparse
import gc
import json
import os
import sys
import tempfile
from pathlib import Path

import django
from cryptography.fernet import Fernet

from benchmarks.faults.mail_server import MailServer
from config.launcher import installation


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.faults", description=__doc__)
    parser.add_argument("--rounds", type=int, default=100)
    parser.add_argument("--seed", type=int, default=1, help="chooses the order of the faults, and where each lands")
    parser.add_argument("--only", default="", metavar="TEXT", help="rounds whose fault or work has this in its name")
    options = parser.parse_args()
    # Collecting garbage as often as usual would be much of the cost of migrating.
    gc.set_threshold(100_000)
    # Nothing from outside may lead it to a real database, broker or mail server.
    for name in list(os.environ):
        if name.startswith(("GASBOOK_", "CELERY_", "PG")) or name in ("DATABASE_URL", "REDIS_URL"):
            del os.environ[name]
    with tempfile.TemporaryDirectory(prefix="gasbook-faults-") as folder, MailServer() as mail:
        os.environ.update(
            DJANGO_SETTINGS_MODULE="config.settings",
            GASBOOK_CHUNK_SIZE="3",
            GASBOOK_WORKER_NICENESS="0",
            GASBOOK_MAIL_URL=mail.url,
            GASBOOK_VAULT_KEYS=Fernet.generate_key().decode(),
        )
        with installation(Path(folder, "servers")):
            django.setup()
            from benchmarks.faults.run import run

            report = run(Path(folder), mail, rounds=options.rounds, seed=options.seed, only=options.only)
    print(json.dumps(report, indent=2))
    sys.exit(bool(report["failures"]))


if __name__ == "__main__":
    main()
