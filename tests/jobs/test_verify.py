import pytest
from django.db import connection


@pytest.fixture
def books(utility):
    """Bill 1 was replaced by bill 2; bills 3 and 4 follow."""
    utility.open_steady()
    utility.read({"2013-09-15": 6390})
    utility.pay("2013-09-01", "50")
    utility.close("2013-10-31")
    assert utility.faults() == {}
    return utility


@pytest.mark.parametrize(
    ("damage", "claim"),
    [
        ("UPDATE accounts_posting SET amount = amount + 0.01 WHERE book = 'cash'", "entry balances"),
        ("UPDATE accounts_posting SET book = 'riders' WHERE book = 'supply_revenue'", "bill adds up"),
        ("""UPDATE billing_bill SET lines = jsonb_set(lines, '{0,amount}', '"10.06"')""", "bill adds up"),
        ("UPDATE billing_bill SET gst = gst + 1, qst = qst - 1", "bill adds up"),
        ("UPDATE billing_payment SET amount = 51", "payment matches"),
        ("DELETE FROM billing_payment", "has the record"),
        ("UPDATE accounts_due SET due_date = '9999-12-31'", "put off"),
        (
            "INSERT INTO metering_shutoff (metering_point_id, account_id, start_date, reason) "
            "SELECT metering_point_id, account_id, start_date, 'non_payment' FROM contracts_contract",
            "interruption",
        ),
        (
            "DELETE FROM accounts_posting USING accounts_entry e WHERE e.id = entry_id AND kind = 'bill_reversal'",
            "reversed",
        ),
        ("UPDATE billing_bill SET status = 'replaced' WHERE sequence = 4", "reversed"),
        ("DELETE FROM accounts_due", "falls due"),
        ("DELETE FROM billing_bill WHERE sequence = 3", "period starts"),
        ("UPDATE billing_bill SET period_start = period_start - 1 WHERE sequence = 4", "period starts"),
        (
            """UPDATE billing_bill SET snapshot = jsonb_set(snapshot, '{gas,meters,0,start,position}', '"1"')""",
            "meter's count",
        ),
        ("UPDATE billing_billingcycle SET next_cycle_date = next_cycle_date + 31", "skipped"),
        ("UPDATE billing_billingcycle SET next_cycle_date = next_cycle_date - 31", "skipped"),
        ("DELETE FROM billing_billingcycle", "skipped"),
        ("ALTER TABLE accounts_posting DISABLE TRIGGER USER", "guards"),
    ],
)
def test_planted_damage_is_found(books, damage, claim):
    connection.check_constraints()
    with connection.cursor() as cursor:
        cursor.execute("SET LOCAL session_replication_role = replica")
        cursor.execute(damage)
    assert any(claim in found for found in books.faults())


def test_an_account_loaded_after_the_last_close_is_not_skipped(books):
    books.open(account="1002", meter="M2")
    assert books.faults() == {}
