"""Holds the work still at a chosen write, with its transaction open, so that a fault cannot land before or after it.

A trigger on each table counts the statements that write. The chosen one waits for a lock that the harness holds, and
those after it wait for another. A close is held on a worker, never in `close_day`. Gasbook's own code knows
nothing of this.
"""

from typing import NamedTuple

from django.db import connection

from core.bulk import execute, fetch

_CHOSEN, _OTHERS = 1, 2
# Whether the command or a worker writes these is a matter of timing, so they would make the count unsteady.
_NOT_COUNTED = ("jobs_close", "jobs_chunk")


class Held(NamedTuple):
    backend_pid: int
    client_pid: int
    statement: str


def install() -> None:
    execute(
        f"""
        CREATE SEQUENCE gate_writes;
        CREATE TABLE gate AS SELECT NULL::bigint AS chosen;
        CREATE FUNCTION wait_at_gate() RETURNS trigger LANGUAGE plpgsql AS $$
        DECLARE past bigint := nextval('gate_writes') - (SELECT chosen FROM gate);
        BEGIN
            IF past >= 0 THEN
                PERFORM pg_advisory_xact_lock_shared(CASE past WHEN 0 THEN {_CHOSEN} ELSE {_OTHERS} END);
            END IF;
            RETURN NULL;
        END $$
        """
    )
    for table in set(connection.introspection.django_table_names(only_existing=True)).difference(_NOT_COUNTED):
        execute(
            f"CREATE TRIGGER gate AFTER INSERT OR UPDATE OR DELETE ON {table} FOR EACH STATEMENT "
            "WHEN (pg_trigger_depth() = 0 AND current_setting('application_name') !~ '^close_day') "
            "EXECUTE FUNCTION wait_at_gate()"
        )


def writes() -> int:
    return int(fetch("SELECT coalesce(pg_sequence_last_value('gate_writes'), 0)")[0][0])


def close_at(write: int) -> None:
    execute("UPDATE gate SET chosen = %(write)s", write=writes() + write)
    execute(f"SELECT pg_advisory_lock({_CHOSEN}), pg_advisory_lock({_OTHERS})")


def held() -> Held | None:
    rows = fetch(
        f"""
        SELECT pid, split_part(application_name, ' ', 2)::int,
               coalesce(substring(query FROM '(?:INSERT INTO|UPDATE|DELETE FROM|COPY) "?\\w+'), '')
        FROM pg_locks JOIN pg_stat_activity USING (pid)
        WHERE locktype = 'advisory' AND (classid, objid, objsubid) = (0, {_CHOSEN}, 1) AND NOT granted
        """
    )
    return Held(*rows[0]) if rows else None


def others_wait_for_a_lock() -> bool:
    return bool(fetch("SELECT count(*) > 1 FROM pg_locks WHERE NOT granted")[0][0])


def is_at_work(client_pid: int | None) -> bool:
    """Whether that process has got as far as asking for its lock."""
    return bool(
        fetch(
            "SELECT FROM pg_stat_activity WHERE application_name ~ %(name)s AND query ~ 'advisory'",
            name=f" {client_pid}$",
        )
    )


def let_others_pass() -> None:
    execute(f"SELECT pg_advisory_unlock({_OTHERS})")


def open_up() -> None:
    execute("SELECT pg_advisory_unlock_all()")
