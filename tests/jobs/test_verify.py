import pytest
from django.db import connection, transaction

from jobs.verify import verify_books
from tests.support.desk import BANK, MANDATE, SIN
from tests.support.shippers import Shipping, operate

DAMAGE = [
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
    ("UPDATE billing_adjustment SET amount = amount + 1", "adjustment matches"),
    ("DELETE FROM billing_adjustment", "has the record"),
    ("UPDATE billing_debitfile SET total = total + 1", "debit matches"),
    ("UPDATE billing_debit SET amount = amount - 1", "debit matches"),
    ("UPDATE contracts_depositmovement SET amount = amount + 1", "deposits matches"),
    ("DELETE FROM contracts_depositmovement", "has the record"),
    ("UPDATE pipelines_security SET amount = amount + 1", "cash security"),
    ("DELETE FROM pipelines_securitymovement", "has the record"),
    ("UPDATE pipelines_billedmonth SET month = month + interval '1 month'", "shipper's month"),
]


@pytest.fixture
def books(desk):
    """On account 1001, bill 1 was replaced by bill 2, and bills 3 and 4 follow. Account 1002 pays by debit."""
    utility = desk.utility
    account = utility.open_steady()
    utility.read({"2013-09-15": 6390})
    utility.pay("2013-09-01", "50")
    desk.close_to("2013-09-20")
    desk.do("record_tampering", account, details="Seal broken")
    desk.do("receive_deposit", desk.do("require_deposit", account, amount="20"), amount="20", number=SIN)
    desk.do("adjust_balance", account, kind="credit", code="other_adjustment", amount="5", reason="Sorry")
    desk.do("set_bank_settings", **BANK)
    desk.do("set_up_debit", utility.open(account="1002", meter="M2", start_date="2013-09-15"), **MANDATE)
    shipper = Shipping(desk, operate(desk, "t1"), "2013-09-01").shipper
    desk.do("receive_shipper_security", shipper, form="cash", amount="100", reference="Wire")
    desk.night("2013-10-18")
    desk.on("2013-10-31")
    desk.do("make_debit_file")
    assert utility.faults() == {}
    return utility


def found_after(books, damage):
    with transaction.atomic(), connection.cursor() as cursor:
        cursor.execute("SET LOCAL session_replication_role = replica")
        cursor.execute(damage)
        found = books.faults()
        transaction.set_rollback(True)
    return found


def test_each_check_finds_damage_planted_for_it(books):
    connection.check_constraints()
    missed = [damage for damage, claim in DAMAGE if not any(claim in found for found in found_after(books, damage))]
    untried = [str(each.claim) for each in verify_books() if not any(claim in str(each.claim) for _, claim in DAMAGE)]
    assert (missed, untried, books.faults()) == ([], [], {})


def test_an_account_loaded_after_the_last_close_is_not_skipped(utility):
    utility.open()
    utility.close("2013-10-31")
    utility.open(account="1002", meter="M2")
    assert utility.faults() == {}
