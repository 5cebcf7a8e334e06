"""What backup and restore refuse, and what a backup sees. tests/commands has the round trip."""

import io
import json
from zipfile import ZipFile

import psycopg
import pytest
from cryptography.fernet import Fernet
from django.core.management import call_command
from django.db import connection

from accounts.protect_numbers import count_unreadable
from core.bulk import execute
from core.models import ClosingDay
from jobs.backup import back_up as backing_up
from jobs.backup import catalogue
from jobs.backup.archive import MANIFEST, VAULT_KEYS, open_backup
from jobs.backup.back_up import back_up
from jobs.backup.restore import restore
from tariffs.phrases import Refusal
from tests.support.desk import SIN
from tests.support.servers import database_url


@pytest.fixture
def saved(db, tmp_path):
    ClosingDay.objects.create(date="2013-01-02", name="Inventory")
    back_up(tmp_path / "saved.zip")
    return tmp_path / "saved.zip"


def rewritten(path, members=None, **changes):
    with ZipFile(path) as archive, ZipFile(path.with_name("changed.zip"), "w") as changed:
        contents = {name: archive.read(name) for name in archive.namelist()} | (members or {})
        contents[MANIFEST] = json.dumps(json.loads(contents[MANIFEST]) | changes)
        for name, content in contents.items():
            if content is not None:
                changed.writestr(name, content)
    return path.with_name("changed.zip")


def test_a_file_that_cannot_be_trusted_is_refused_by_name(saved):
    plain = rewritten(saved).read_bytes()
    without_a_table = rewritten(saved, {"tables/core_closingday": None}).read_bytes()
    for content in (
        b"",
        b"a,b\n",
        plain[:-1],
        plain[:9000],
        plain.replace(b"Inventory", b"Inventorz"),
        without_a_table,
    ):
        saved.with_name("bad.zip").write_bytes(content)
        with pytest.raises(Refusal, match=r"bad\.zip is damaged or cut short"):
            restore(saved.with_name("bad.zip"))
    for newer in ({"format": 2, "more": 1}, {"migrations": ["billing.9999_later"]}):
        with pytest.raises(Refusal, match=r"changed.zip was made by a newer Gasbook \(7.0\)"):
            restore(rewritten(saved, release="7.0", **newer))
    with pytest.raises(Refusal, match=r"none\.zip cannot be read"):
        restore(saved.with_name("none.zip"))


def test_nothing_is_overwritten(saved):
    with pytest.raises(Refusal, match="already has records, in core_closingday"):
        restore(saved)
    for taken in (saved, saved.parent):
        with pytest.raises(Refusal, match="already exists"):
            back_up(taken)
    with pytest.raises(Refusal, match="cannot be written"):
        back_up(saved.parent / "nowhere" / "new.zip")
    assert [(path.name, path.stat().st_mode & 0o777) for path in saved.parent.iterdir()] == [("saved.zip", 0o600)]


def test_a_restore_that_fails_leaves_no_row_and_every_trigger_on(db, tmp_path):
    back_up(tmp_path / "empty.zip")
    rows = {"tables/core_closingday": "2013-01-02\t1\tInventory\n", "tables/jobs_close": "not a row\n"}
    with pytest.raises(Refusal, match="is damaged"):
        restore(rewritten(tmp_path / "empty.zip", rows))
    with connection.cursor() as cursor:
        cursor.execute("SELECT DISTINCT tgenabled FROM pg_trigger")
        assert (cursor.fetchall(), ClosingDay.objects.count()) == ([("O",)], 0)


def test_a_failed_backup_leaves_no_file(db, tmp_path, monkeypatch):
    def disk_full(*details):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(backing_up, "_save_table", disk_full)
    with pytest.raises(Refusal, match="No space left"):
        back_up(tmp_path / "saved.zip")
    assert list(tmp_path.iterdir()) == []


@pytest.mark.django_db(transaction=True)
def test_what_commits_during_a_backup_is_not_in_it(tmp_path, monkeypatch):
    ClosingDay.objects.create(date="2013-01-02", name="Before")
    save_table = backing_up._save_table

    def write_meanwhile(archive, table, columns):
        if table == "core_closingday":
            with psycopg.connect(database_url(connection.settings_dict["NAME"])) as other:
                other.execute("INSERT INTO core_closingday (date, name) VALUES ('2013-01-03', 'During')")
        return save_table(archive, table, columns)

    monkeypatch.setattr(backing_up, "_save_table", write_meanwhile)
    assert (back_up(tmp_path / "saved.zip").rows["core_closingday"], ClosingDay.objects.count()) == (1, 2)


def test_only_keys_from_the_home_go_in_the_file_and_no_session_does(desk, sitting, as_admin, settings, tmp_path):
    def keys_in(name, *options):
        call_command("backup", tmp_path / name, *options, stdout=io.StringIO(), stderr=io.StringIO())
        with open_backup(tmp_path / name) as (archive, manifest):
            assert "django_session" not in manifest.rows
            return VAULT_KEYS in archive.namelist()

    desk.do("record_number", sitting.account.customers()[0], kind="sin", number=SIN)
    assert (keys_in("usual"), keys_in("asked", "--without-keys"), count_unreadable()) == (True, False, 0)
    settings.GASBOOK_VAULT_KEYS = [Fernet.generate_key().decode()]
    assert (keys_in("production"), count_unreadable()) == (False, 1)


def test_every_table_is_saved(db):
    execute("CREATE TABLE made_by_sql (id int, twice int GENERATED ALWAYS AS (2 * id) STORED)")
    tables = catalogue.saved_tables()
    assert set(connection.introspection.table_names()) - set(tables) == {"django_migrations", "django_session"}
    assert tables["made_by_sql"] == ["id"]
