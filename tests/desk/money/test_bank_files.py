from decimal import Decimal as D

import pytest

from accounts.models import PendingCharge
from billing.models import BankReturn, Payment
from core.models import WorkItem
from core.tables import BadFile
from jobs.load.loading import NotPosted
from tests.support.bank import detail, entry, load, statement

CREDITS, REVERSALS, OTHERS = "Credits in the file", "Reversals in the file", "Other debits in the file, not posted"
# Added up from each sample's entries.
SAMPLES = {
    "053_valid_example.xml": {f"{CREDITS} (EUR)": "1", f"{OTHERS} (EUR)": "11"},
    "053_valid_example_v4.xml": {
        f"{CREDITS} (CHF)": "1810.56",
        f"{REVERSALS} (CHF)": "21.53",
        f"{OTHERS} (CHF)": "1251.42",
    },
    "053_valid_example_v8.xml": {f"{CREDITS} (CHF)": "563.25", f"{OTHERS} (EUR)": "20.97"},
    "053_valid_example_with_batch.xml": {f"{CREDITS} (EUR)": "7688", f"{OTHERS} (EUR)": "4753.74"},
    "054_valid_example.xml": {f"{CREDITS} (CHF)": "80.56", f"{REVERSALS} (CHF)": "21.53"},
    "camt054.v2.xml": {f"{OTHERS} (SEK)": "200000"},
    "camt054.v8.xml": {f"{OTHERS} (SEK)": "200000"},
}
PAID = entry("75.00", detail(reference="1001", end_to_end="E1"), bank_id="B1")


def paid(account):
    return sorted(account.payments.filter(reversal=None).values_list("amount", flat=True))


@pytest.mark.reference
@pytest.mark.parametrize("name", SAMPLES)
def test_each_sample_is_read_with_its_totals_and_refused_for_its_currency(utility, reference, name):
    with pytest.raises(NotPosted, match="Only Canadian dollars") as refused:
        load((reference / "data/camt" / name).read_bytes())
    assert refused.value.summary.totals == {label: D(total) for label, total in SAMPLES[name].items()}
    assert not Payment.objects.exists()


@pytest.mark.reference
def test_a_statement_and_its_notification_post_once_when_in_dollars(utility, reference):
    files = [
        (reference / "data/camt" / name).read_bytes().replace(b'"CHF"', b'"CAD"')
        for name in ("053_valid_example_v4.xml", "054_valid_example.xml")
    ]
    assert [(summary.added, summary.skipped) for summary in map(load, files)] == [(26, 0), (0, 5)]
    assert sum(each.amount for each in Payment.objects.all()) == D("1810.56")


def test_a_file_again_or_one_that_overlaps_it_posts_nothing_twice(account):
    unnumbered = entry("10", detail(text="Account #1001"))
    load(statement(PAID, unnumbered))
    assert load(statement(PAID, unnumbered)).added == 0
    assert load(statement(unnumbered, PAID, entry("5", detail(text="1001-0002"), bank_id="B2"))).added == 1
    assert paid(account) == [5, 10, 75]


@pytest.mark.parametrize(
    "entries",
    [
        [entry("75", detail(text="1001"))] * 2,
        [entry("75", detail(text="1001"), bank_id=name) for name in ("B1", "B2")],
        [entry("150", *[detail("75", text="1001")] * 2, bank_id="B1")],
        [entry("150", *[detail("75", text="1001", bank_id="B1")] * 2, bank_id="B1")],
    ],
)
def test_real_twins_both_post(account, entries):
    load(statement(*entries))
    load(statement(*entries))
    assert paid(account) == [75, 75]


def test_an_admin_posts_a_skipped_row_on_purpose(desk, account):
    row = {"account": "1001", "date": "2013-09-19", "amount": "75"}
    desk.utility.load("payments", row)
    (skipped,) = desk.utility.load("payments", row).repeats.values()
    desk.do("post_twin", Payment.objects.get(pk=skipped), reason="He paid twice")
    assert (desk.utility.load("payments", row, row).added, paid(account)) == (0, [75, 75])


def test_a_twin_in_suspense_keeps_its_reason(desk, account):
    desk.utility.load("payments", {"account": "Nobody", "date": "2013-09-19", "amount": "75"})
    twin = desk.do("post_twin", Payment.objects.get(), reason="The bank shows two")
    assert "The bank shows two" in str(WorkItem.objects.get(kind="suspense", subject_id=twin.pk))


@pytest.mark.parametrize("text", ["1001 rue Exemple", "01001", "account 1001 and account 1002", ""])
def test_an_account_is_never_guessed(desk, account, text):
    desk.utility.open(account="1002", meter="M2")
    load(statement(entry("75", detail(text=text))))
    assert Payment.objects.get().account is None


@pytest.mark.parametrize("order", [1, -1])
def test_a_lump_sum_and_its_details_count_once(account, order):
    details = entry(
        "30", detail("10", text="1001", bank_id="T1"), detail("20", text="1001", bank_id="T2"), bank_id="B1"
    )
    for each in [entry("30", bank_id="B1"), details][::order] * 2:
        load(statement(each))
    assert (paid(account), Payment.objects.in_suspense().count()) == ([10, 20], 0)


def test_only_booked_credits_post_and_one_foreign_entry_stops_the_file(account):
    others = [entry("9", detail(text="1001"), status="PDNG"), entry("8", detail(text="1001"), side="DBIT")]
    with pytest.raises(BadFile, match="USD"):
        load(statement(PAID, entry("1", currency="USD")))
    load(statement(PAID, *others))
    assert paid(account) == [75]


@pytest.mark.parametrize(("code", "fees"), [("AM04", 1), ("", 0)])
def test_a_reversal_takes_its_payment_back_once(account, code, fees):
    back = entry("75", detail(end_to_end="E1", returned=code), bank_id="B9", side="DBIT", reversal=True)
    load(statement(back, PAID))
    load(statement(back, PAID))
    assert (paid(account), PendingCharge.objects.filter(code="dishonoured_payment").count()) == ([], fees)


def test_a_reversal_that_fits_two_payments_waits_for_a_person(desk, account):
    load(
        statement(*[entry("75", detail(text="1001"))] * 2, entry("75", detail(text="1001"), side="DBIT", reversal=True))
    )
    assert (paid(account), len(desk.utility.work("bank_return"))) == ([75, 75], 1)
    desk.do("match_return", BankReturn.objects.get(), payment=account.payments.first().pk)
    assert (paid(account), desk.utility.work("bank_return")) == ([75], [])


@pytest.mark.parametrize(
    "saved",
    [
        lambda *entries: b"\xef\xbb\xbf\r\n" + statement(*entries),
        lambda *entries: statement(*entries, encoding="UTF-16"),
        lambda *entries: statement(*entries, encoding="ISO-8859-1"),
        lambda *entries: statement(*entries).replace(b"><", b">\r\n  <"),
    ],
)
def test_a_statement_reads_the_same_however_it_was_saved(account, saved):
    load(saved(entry("75", detail(text="compte n° 1001", payer="Hélène"))))
    assert account.payments.values_list("amount", "payer").get() == (75, "Hélène")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (statement(PAID)[:-30], "cut short"),
        (b"<html><body>Sign in</body></html>", "not a camt"),
        (b'<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>', "document type"),
        (statement(PAID, entry("1,50")), "Row 2: “1,50” is not an amount"),
        (statement(entry("1.005")), "not an amount"),
        (statement(entry("1", on="2013-09-31")), "not a date"),
        (statement(PAID, entry("1", on="2013-09-21")), "in the future"),
    ],
)
def test_a_bad_statement_names_its_fault_and_posts_nothing(account, content, cause):
    with pytest.raises(BadFile, match=cause):
        load(content)
    assert not Payment.objects.exists()
