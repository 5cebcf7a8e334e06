"""Creates PostgreSQL's data folder, whole or not at all."""

import locale
import shutil
from contextlib import suppress
from pathlib import Path

from config.embedded.files import sync, sync_tree
from config.embedded.programs import Programs

USER = DATABASE = "gasbook"

_SETTINGS = """
shared_buffers = 256MB
work_mem = 16MB
maintenance_work_mem = 128MB
max_wal_size = 8GB
max_connections = 200
random_page_cost = 1.1
jit = off
timezone = 'UTC'
log_timezone = 'UTC'
log_checkpoints = off
"""


def create_cluster(data: Path, programs: Programs) -> None:
    draft = data.with_name("unfinished")
    if draft.exists():
        shutil.rmtree(draft)
    draft.mkdir(mode=0o700)
    options = [f"--username={USER}", "--auth-local=trust", "--auth-host=reject", "--no-sync", "--no-instructions"]
    programs.set_up("initdb", draft, [*options, "--encoding=UTF8", "--locale=C", f"--lc-ctype={_character_type()}"])
    statement = f"CREATE DATABASE {DATABASE} STRATEGY FILE_COPY"
    options = ["--single", "--fsync=off", "--exit_on_error=on", "--log_checkpoints=off"]
    programs.set_up("postgres", draft, [*options, "template1"], statement)
    with (draft / "postgresql.conf").open("a") as configuration:
        configuration.write(_SETTINGS)
    # One pass here is much quicker than letting each step above sync its own writes.
    sync_tree(draft)
    draft.rename(data)
    for folder in (data.parent, data.parent.parent):
        sync(folder)


def _character_type() -> str:
    """With plain C, upper() and ILIKE would not know that é and É are one letter."""
    for name in ("C.UTF-8", "en_US.UTF-8"):
        with suppress(locale.Error):
            locale.setlocale(locale.LC_CTYPE, name)
            return name
    return "C"
