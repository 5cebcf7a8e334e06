from decimal import Decimal as D

import pytest
from django.db import IntegrityError, transaction

from accounts.models import PendingCharge
from billing.bank_files import standard_005
from billing.debits.files import download
from billing.models import Debit
from core.tables import BadFile
from tests.support.bank import detail, entry, load, returned, statement
from tests.support.desk import BANK, MANDATE
from tests.support.utility import amounts, bill_text, letter_text


@pytest.fixture
def announced(desk, account):
    """The bill of 18 October announces a debit of $143.81 for 4 November. Today is 31 October."""
    desk.utility.pay("2013-09-04", "287.62")
    desk.do("set_bank_settings", **BANK)
    desk.do("set_up_debit", account, **MANDATE | {"payor": "Zoé Cœur\nZ000"})
    desk.on("2013-10-16")
    desk.utility.read({"2013-10-15": 7030})
    desk.night("2013-10-18")
    desk.night("2013-10-31")
    return Debit.objects.get()


def test_a_returned_debit(desk, account, announced):
    assert "••• ••• 567" in letter_text(account.letters.first())
    assert "We will debit $143.81 from your bank account on 4 November 2013" in bill_text(announced.bill)
    assert len(desk.utility.work("debit_file")) == 1

    sent = download(desk.do("make_debit_file"))
    header, debits, trailer, after = sent.decode().split("\r\n")
    assert ([len(header), len(debits), len(trailer)], after) == ([1464] * 3, "")
    assert header.rstrip() == "A0000000011234567890000701330486900" + " " * 20 + "CAD"
    assert debits[:64] == "D0000000021234567890000743600000143810133080815300011234567     "
    assert (debits[104:134], debits[264:].strip()) == ("ZOE COEUR Z000".ljust(30), "")
    assert trailer.rstrip() == "Z000000003123456789000070000000001438100000001" + "0" * 66
    assert "No debit is coming due" in desk.refused("make_debit_file")

    desk.night("2013-11-01")
    assert desk.standing().balance == D("143.81")
    desk.night("2013-11-04")
    assert desk.standing().balance == 0

    desk.on("2013-11-07")
    back = returned(sent, "901", julian="013310")
    assert [load(back, "returns").added for _ in range(2)] == [1, 0]
    assert (desk.standing().overdue, str(account.payments.get(method="debit").reversal.date)) == (
        D("143.81"),
        "2013-11-06",
    )
    desk.on("2013-11-16")
    desk.utility.read({"2013-11-15": 7340})
    desk.night("2013-11-20")
    november = desk.utility.bills()[-1]
    assert amounts(november, "dishonoured_payment") == ["20.00"]
    assert november.debit.amount == D("143.81") * 2 + 20


@pytest.mark.parametrize(("code", "fees", "mandates"), [("900", 0, 1), ("905", 1, 0), ("915", 0, 0)])
def test_the_reason_decides_the_fee_and_the_mandate(desk, account, announced, code, fees, mandates):
    load(returned(download(desk.do("make_debit_file")), code, julian="013304"), "returns")
    desk.night("2013-11-05")
    assert PendingCharge.objects.filter(code="dishonoured_payment").count() == fees
    assert (account.mandates.filter(end_date=None).count(), desk.standing().overdue) == (mandates, D("143.81") * fees)


def test_a_credit_that_arrives_while_a_debit_is_in_flight_stays_a_credit(desk, account, announced):
    desk.do("adjust_balance", account, kind="credit", code="other_adjustment", amount="23.81", reason="Sorry")
    assert desk.do("make_debit_file").total == 120
    desk.utility.pay("2013-10-31", "30")
    desk.night("2013-11-04")
    assert desk.standing().balance == -30


def test_a_debit_takes_nothing_disputed_and_nothing_charged_since(desk, account, announced):
    desk.do("log_complaint", account, text="Too high", disputed="43.81")
    desk.do("adjust_balance", account, kind="charge", code="other_adjustment", amount="50", reason="Agreed")
    assert desk.do("make_debit_file").total == 100


def test_a_bill_paid_meanwhile_needs_no_file(desk, announced):
    desk.utility.pay("2013-10-30", "143.81")
    desk.do("make_debit_file")
    assert (Debit.objects.get().state, desk.utility.work("debit_file")) == ("dropped", [])


def test_cancelling_stops_what_is_not_yet_with_the_bank(desk, account, announced):
    desk.do("cancel_debit", announced.mandate, reason="She asked")
    assert "We will not take the $143.81" in letter_text(account.letters.last())
    assert "No debit is coming due" in desk.refused("make_debit_file")


def test_a_debit_cannot_be_put_in_a_second_file(desk, announced):
    desk.do("make_debit_file")
    with pytest.raises(IntegrityError, match="frozen"), transaction.atomic():
        Debit.objects.update(file=None, state="planned")


@pytest.mark.parametrize("noticed", ["2013-11-01", "2013-11-06"])
def test_a_void_file_costs_the_customer_nothing(desk, announced, noticed):
    file = desk.do("make_debit_file")
    desk.night(noticed)
    desk.do("void_debit_file", file, reason="The bank refused it")
    desk.night("2013-11-07")
    assert (desk.standing().balance, desk.standing().overdue, PendingCharge.objects.count()) == (D("143.81"), 0, 0)


def test_the_statement_that_shows_a_debit_does_not_post_it_again(desk, announced):
    desk.do("make_debit_file")
    desk.night("2013-11-04")
    load(statement(entry("143.81", detail(text="1001", end_to_end=str(announced)), on="2013-11-04")))
    assert desk.standing().balance == 0


def test_a_replay_announces_no_debit_and_sends_no_bill(desk, account):
    desk.do("set_up_debit", account, **MANDATE)
    desk.close_to("2013-10-25")
    assert (Debit.objects.count(), desk.utility.bills()[-1].deliveries.count()) == (0, 0)


def test_a_damaged_return_file_is_refused(desk, announced):
    back = returned(download(desk.do("make_debit_file")), "901", julian="013304")
    damaged = {
        "does not match": back.replace(b"0000014381013", b"0000014382013"),
        "cut short": back[:200],
        "A record": b"a,b",
    }
    for cause, content in damaged.items():
        with pytest.raises(BadFile, match=cause):
            load(content, "returns")


@pytest.mark.reference
def test_the_public_sample_is_read_and_its_debits_are_written_back_the_same(utility, reference):
    content = (reference / "data/cpa005/cadeft_CO14821.txt").read_bytes()
    header, segments = standard_005.read_file(content)
    debits = [segment for _, kind, segment in segments if kind == "D"]
    assert (len(debits), sum(each.amount for each in debits), str(header.date)) == (5, D("201.65"), "2023-05-18")
    theirs, ours = content.decode().splitlines(), standard_005.write_debits(header, debits).decode().splitlines()
    assert (ours[0].rstrip(), ours[1][10:].rstrip(), ours[2][10:46]) == (theirs[0], theirs[2][10:], theirs[3][10:46])


def fees():
    return PendingCharge.objects.filter(code="dishonoured_payment").count()


def test_a_void_file_that_the_bank_ran_is_posted(desk, announced):
    desk.do("void_debit_file", desk.do("make_debit_file"), reason="Never sent")
    desk.night("2013-11-05")
    load(statement(entry("143.81", detail(end_to_end=str(announced)), on="2013-11-04", bank_id="Z")))
    assert desk.standing().balance == 0


def test_a_new_bank_account_does_not_excuse_a_lack_of_funds(desk, account, announced):
    sent = download(desk.do("make_debit_file"))
    desk.do("set_up_debit", account, **MANDATE | {"number": "7654321"})
    desk.night("2013-11-04")
    desk.on("2013-11-07")
    load(returned(sent, "901", julian="013310"), "returns")
    assert (fees(), desk.standing().overdue) == (1, D("143.81"))


@pytest.mark.parametrize(("code", "expected"), [("900", (0, 0, 1)), ("905", (1, D("143.81"), 0))])
def test_the_reason_for_a_return_can_come_after_the_statement(desk, account, announced, code, expected):
    sent = download(desk.do("make_debit_file"))
    desk.night("2013-11-04")
    desk.on("2013-11-07")
    back = {"on": "2013-11-06", "bank_id": "R", "side": "DBIT", "reversal": True}
    load(statement(entry("143.81", detail(end_to_end=str(announced)), **back)))
    load(returned(sent, code, julian="013310"), "returns")
    assert (fees(), desk.standing().overdue, account.mandates.filter(end_date=None).count()) == expected
