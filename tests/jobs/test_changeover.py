"""Moving from another system. Each home burns 10 m³ a day, so a 31-day bill is $143.81."""

import csv
import io
import json
from decimal import Decimal as D

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import CommandError, call_command
from django.db import connection
from django.test.utils import CaptureQueriesContext

from accounts.models import Account, PendingCharge, ProtectedNumber, User
from billing.models import BudgetPlan, Complaint, Debit, Mandate
from collection.models import Agreement, Notice
from contracts.deposits.balance import interest_not_credited
from contracts.deposits.register import tie_out
from contracts.deposits.review import accounts_with_deposit_events
from contracts.models import Deposit
from core import vault
from core.business_date import today
from core.models import Delivery, Letter, Upload
from core.tables import BadFile
from jobs.load.load_file import load_file
from jobs.models import TakenOver
from tests.support.pages import english_in, text_of
from tests.support.utility import amounts, as_csv, day

NUMBER = "7654321"
ROWS = {
    "deposits": {
        "amount": "300",
        "held_date": "2013-02-01",
        "retained_until": "2014-03-10",
        "accrued_interest": "0.88",
    },
    "budget_plans": {"start_date": "2012-09-01", "instalment": "100", "difference": "87.62"},
    "agreements": {"start_date": "2013-09-25", "amount_left": "280", "instalment": "100", "next_date": "2013-11-01"},
    "holds": {"kind": "hardship", "start_date": "2013-09-25", "end_date": "2013-12-31", "reason": "Ill"},
    "mandates": {
        "start_date": "2011-01-05",
        "payor": "Made-up Customer",
        "institution": "815",
        "transit": "30001",
        "bank_account": NUMBER,
    },
}
NAMES = (*ROWS, "debtor")


def row(kind, /, **columns):
    return {"account": "1001"} | ROWS[kind] | columns


def problems(utility, kind, *rows):
    with pytest.raises(BadFile) as bad:
        utility.load(kind, *rows)
    return [(problem.row, problem.column) for problem in bad.value.problems]


def upload(client, kind, rows, address="/uploads/", **fields):
    return client.post(address, {"kind": kind, "file": SimpleUploadedFile("f.csv", as_csv(rows).encode()), **fields})


@pytest.fixture
def account(desk):
    desk.on("2013-10-17")
    return desk.utility.open_steady()


@pytest.fixture
def compare(tmp_path):
    def run(rows, *options):
        (tmp_path / "bills.csv").write_text(as_csv(rows))
        out, err, status = io.StringIO(), io.StringIO(), 0
        try:
            call_command("compare", tmp_path / "bills.csv", *options, stdout=out, stderr=err)
        except CommandError as error:
            status = error.returncode
        return status, out.getvalue(), err.getvalue()

    return run


def take_over(utility):
    for kind in ROWS:
        assert utility.load(kind, row(kind, account=kind)).added == 1
        assert utility.faults() == {}
    assert not Letter.objects.exclude(key__startswith="notice:").exists()


@pytest.mark.parametrize("loaded_first", [True, False])
def test_from_files_through_a_replay_and_a_comparison_to_live_bills(desk, utility, compare, loaded_first):
    desk.on("2013-10-17")
    desk.do("set_prime_rate", percent="3", source="A bank")
    for name in NAMES:
        utility.open(account=name, meter=name, service_address=name)
        utility.read({"2013-08-15": 1310, "2013-09-15": 1620, "2013-10-16": 1930}, name)
    for name in ("budget_plans", "mandates"):
        utility.pay("2013-09-01", "143.81", name)
    utility.pay("2013-10-01", "100", "budget_plans")
    if loaded_first:
        take_over(utility)
    utility.close_day("2013-10-16")
    if not loaded_first:
        take_over(utility)
    account = Account.objects.in_bulk(field_name="number")
    assert (utility.faults(), Debit.objects.count(), Delivery.objects.count()) == ({}, 0, 0)

    # Whoever missed the first bill has 1.5% of it on the second.
    late = dict.fromkeys(("deposits", "agreements", "holds", "debtor"), D("2.16"))
    theirs = [{"account": name, "end": "2013-08-15", "total": "143.81"} for name in NAMES]
    theirs += [{"account": name, "end": "2013-09-15", "total": D("143.81") + late.get(name, 0)} for name in NAMES]
    assert compare(theirs, "--json")[:2] == (0, "[]\n")
    status, out, _ = compare([*theirs[:-1], theirs[-1] | {"total": "143.81"}], "--json")
    assert (status, [(each["bill"], each["gap"]) for each in json.loads(out)]) == (1, [("debtor-0002", "2.16")])

    noticed = set(Notice.objects.values_list("account__number", flat=True))
    assert noticed & {"holds", "agreements"} == (set() if loaded_first else {"holds", "agreements"})
    initial, final = account["debtor"].notices.all()
    for notice in (initial, final):
        proof = {"status": "delivered", "proof_date": str(notice.date), "proof": "RN1"}
        assert "never sent" in desk.refused("record_proof", notice, **proof)

    utility.close_day("2013-10-17")
    assert not Notice.objects.filter(withdrawn_date=None, sequence__end_date=None).exists()
    assert desk.standing("budget_plans").deferred == D("87.62")
    desk.on("2013-10-18")
    utility.close_day("2013-10-18")
    bill = {name: utility.bills(name)[-1] for name in NAMES}
    assert {each.bill_date for each in bill.values()} == {day("2013-10-18")}
    assert amounts(bill["debtor"], "notice_fee") == []
    # Loaded after the replay, the plan was not there to put off $43.81 of September's bill.
    assert amounts(bill["budget_plans"], "late_charge") == ([] if loaded_first else ["0.66"])

    assert tie_out() == (300, 300, 300)
    deposit = Deposit.objects.get()
    assert deposit.retained_until == day("2014-03-10")
    # $300 at 0.41% for 73 days is 25 cents.
    assert interest_not_credited(deposit, until=day("2013-12-29"))[0] == D("0.88") + D("0.25")
    assert "taken over" in desk.reads(deposit.get_absolute_url())

    assert bill["budget_plans"].snapshot["budget"]["instalment"] == "100.00"
    assert desk.standing("budget_plans").deferred == D("87.62") + D("43.81")
    assert "taken over" in desk.reads(BudgetPlan.objects.get().get_absolute_url())

    # September's bill is unpaid, and is not debited. The live bill's late charge on it is.
    assert Debit.objects.get().announced == D("143.81") + D("2.16") < bill["mandates"].amount_due

    # Gasbook finds $289.78 overdue, and the agreement takes in what the other system did not count.
    agreement = Agreement.objects.get()
    assert [amount for _, amount in agreement.instalments] == [100, 100, D("89.78")]
    desk.on("2013-11-01")
    utility.pay("2013-11-01", 100 + bill["agreements"].total, "agreements")
    desk.on("2013-11-12")
    utility.close_day("2013-11-12")
    assert Agreement.objects.get().state == "kept"
    real = Notice.objects.filter(replayed=False).values_list("account__number", "kind")
    assert ("debtor", "initial") in real
    assert not real.filter(account__number__in=["holds", "agreements"])
    # The due date of 4 November was missed, and starts the twelve months again.
    assert Deposit.objects.get().retained_until == day("2014-11-04")
    assert utility.faults() == {}

    for kind in ROWS:
        assert utility.load(kind, row(kind, account=kind)).skipped == 1


def test_a_reminder_on_a_replayed_bill_starts_no_notices(desk, utility, account):
    desk.on("2013-09-20")
    utility.close_day("2013-09-19")
    assert D(utility.bills()[-1].snapshot["statement"]["overdue"]) > 25
    desk.on("2013-10-04")
    utility.close_day("2013-10-04")
    assert not Notice.objects.exists()


def test_a_final_notice_from_replayed_days_is_sent_afresh(desk, utility, sitting):
    desk.night("2013-10-04")
    desk.on("2013-10-17")
    utility.close_day("2013-10-16")
    utility.close_day("2013-10-17")
    assert list(Notice.objects.values_list("kind", "date", "withdrawn_date")) == [
        ("initial", day("2013-10-04"), None),
        ("final", day("2013-10-15"), day("2013-10-17")),
        ("final", day("2013-10-17"), None),
    ]
    assert PendingCharge.objects.filter(code="notice_fee").count() == 2


def test_a_plan_in_credit_makes_nothing_overdue_and_is_not_revised_by_the_replay(desk, utility):
    desk.on("2013-09-20")
    utility.open_steady()
    utility.read({"2013-08-15": 6410, "2013-09-15": 6720})
    utility.pay("2013-09-01", "143.81")
    utility.load("budget_plans", row("budget_plans", instalment="200", difference="-120"))
    utility.close_day("2013-09-19")
    utility.close_day("2013-09-20")
    assert (desk.standing().deferred, desk.standing().overdue, BudgetPlan.objects.get().instalment) == (-120, 0, 200)


def test_old_bills_stop_being_left_out_of_debits_once_paid(desk, utility, sitting):
    utility.load("mandates", row("mandates"))
    desk.night("2013-10-18")
    assert Mandate.objects.get().left_out == D("289.78")
    utility.pay("2013-10-18", "289.78")
    desk.night("2013-11-20")
    assert Mandate.objects.get().left_out == 0
    assert sum(Debit.objects.values_list("announced", flat=True)) == desk.standing().payable


def test_a_dispute_awaits_an_answer_and_insolvency_ends_a_mandate_without_a_letter(desk, utility, sitting):
    dispute = row("holds", kind="dispute", start_date="2013-09-10", disputed="50")
    utility.load("holds", dispute, row("holds", kind="insolvency", start_date="2013-09-10"))
    assert utility.load("mandates", row("mandates")).remarks.total() == 1
    assert (Complaint.objects.get().disputed, len(utility.work("complaint"))) == (50, 1)
    assert (Mandate.objects.get().end_date, Letter.objects.count()) == (today(), 0)
    assert sitting.account.credit_events.get().kind == "insolvency"


def test_with_no_figure_interest_runs_from_new_year_and_other_security_moves_no_cash(desk, utility, account):
    desk.do("set_prime_rate", percent="3", source="A bank")
    cash = {"account": "1001", "amount": "1000", "held_date": "2012-11-20"}
    utility.load("deposits", cash, cash | {"security": "A bond", "for_banked_gas": "yes"})
    deposit = Deposit.objects.get(security="")
    assert (deposit.retained_until, tie_out().trust_account) == (day("2013-11-20"), 1000)
    assert interest_not_credited(deposit, until=day("2014-01-01"))[0] == D("4.10")


def test_an_account_with_two_deposits_goes_into_the_close_once(desk, utility, account):
    desk.do("set_prime_rate", percent="3", source="A bank")
    cash = {"account": "1001", "amount": "1000", "held_date": "2012-11-20"}
    utility.load("deposits", cash, cash | {"security": "A bond", "for_banked_gas": "yes"})
    assert accounts_with_deposit_events(day("2014-01-01")) == [Account.objects.get().pk]


def test_each_fault_is_refused_by_row_and_column(utility, account):
    for kind, column, value in [
        ("deposits", "account", "9999"),
        ("deposits", "amount", "0"),
        ("deposits", "held_date", "2013-10-18"),
        ("deposits", "retained_until", "2013-01-31"),
        ("deposits", "as_of", "2013-10-18"),
        ("budget_plans", "instalment", "-5"),
        ("budget_plans", "difference", ""),
        ("agreements", "next_date", "2013-10-16"),
        ("agreements", "next_date", "2031-11-01"),
        ("agreements", "instalment", "1"),
        ("agreements", "from_correction", "281"),
        ("holds", "end_date", "2013-09-24"),
        ("holds", "kind", "holiday"),
        ("holds", "disputed", "5"),
        ("mandates", "institution", "30001"),
        ("mandates", "bank_account", "1234"),
    ]:
        assert problems(utility, kind, row(kind, **{column: value})) == [(2, column)], (kind, value)
    assert problems(utility, "deposits", row("deposits", security="A bond")) == [(2, "accrued_interest")]


@pytest.mark.parametrize(
    ("kind", "column", "other"),
    [
        ("deposits", "amount", "301"),
        ("budget_plans", "difference", "0"),
        ("agreements", "instalment", "90"),
        ("holds", "end_date", "2014-01-01"),
        ("mandates", "bank_account", "7654322"),
    ],
)
def test_a_repeat_is_skipped_and_a_contradiction_stores_nothing(utility, account, kind, column, other):
    assert utility.load(kind, row(kind), dry_run=True).added == 1
    assert problems(utility, kind, row(kind), row(kind, **{column: other})) == [(3, column)]
    assert not TakenOver.objects.exists()
    summary = utility.load(kind, row(kind), row(kind))
    assert (summary.added, summary.skipped) == (1, 1)
    assert problems(utility, kind, row(kind, **{column: other})) == [(2, column)]


def test_what_gasbook_has_done_since_is_not_overridden(desk, utility, sitting):
    stale = row("budget_plans", as_of="2013-09-01")
    assert problems(utility, "budget_plans", stale) == [(2, "as_of")]
    desk.do("make_agreement", sitting.account)
    assert problems(utility, "agreements", row("agreements", start_date="2013-09-01")) == [(2, "account")]
    utility.load("mandates", row("mandates"))
    desk.do("cancel_debit", Mandate.objects.get(), reason="Asked")
    assert (utility.load("mandates", row("mandates")).skipped, Mandate.objects.get().end_date) == (1, today())


def test_french_files_and_leading_zeros_that_a_spreadsheet_dropped(utility, account):
    files = {
        "deposits": "Compte;Montant;Détenu depuis;Intérêts courus\n1001;1 200,50 $;2013-02-01;0,88",
        "budget_plans": "Compte;Début;Versement;Écart cumulé\n1001;2012-09-01;100;-12,5",
        "agreements": "Compte;Début;Reste à payer;Versement;Prochaine échéance;Fréquence\n"
        "1001;2013-09-25;100;60;2013-11-01;aux deux semaines",
        "holds": "Compte;Type;Début;Dernier jour;Motif\n1001;Régie;2013-09-25;2013-12-31;Plainte",
        "mandates": "Compte;Début;Titulaire;Institution;Transit;Folio\n1001;2011-01-05;Client;3;12;001-234-5",
    }
    for kind, text in files.items():
        assert load_file(kind, io.BytesIO(text.encode("cp1252")), on=today()).ignored_headers == []
    assert Deposit.objects.get().amount == D("1200.50")
    assert Agreement.objects.get().instalments == [(day("2013-11-01"), 60), (day("2013-11-15"), 40)]
    assert vault.decrypt(ProtectedNumber.objects.get().ciphertext) == "003000120012345"


def test_no_error_quotes_a_bank_number(utility, account):
    utility.load("mandates", row("mandates"))
    headless = as_csv([row("mandates")]).split("\n", 1)[1]
    wrong = [{"bank_account": f"{NUMBER}.0"}, {"bank_account": "7654322"}, {"start_date": "765-432-1"}]
    for text in (headless, *(as_csv([row("mandates", **columns)]) for columns in wrong)):
        with pytest.raises(BadFile) as bad:
            load_file("mandates", io.BytesIO(text.encode()), on=today())
        assert "765" not in f"{bad.value} {bad.value!r}"


def test_only_an_admin_uploads_them_and_no_table_holds_a_bank_number(client, account, rep, admin):
    def send(user, address):
        client.force_login(user)
        return upload(client, "mandates", [row("mandates")], address)

    assert (send(rep, "/uploads/").status_code, Upload.objects.count()) == (200, 0)
    assert send(rep, "/api/v1/loads/").status_code == 422
    address = send(admin, "/uploads/").url
    preview = client.get(address)
    assert "To add 1" in text_of(preview)
    assert NUMBER not in preview.text
    assert client.post(address, {"load": ""}, follow=True).status_code == 200
    assert send(admin, "/api/v1/loads/").json()["skipped"] == 1
    assert NUMBER.encode() not in bytes(Upload.objects.get().content)
    with connection.cursor() as cursor:
        for table in connection.introspection.table_names():
            cursor.execute(f"SELECT count(*) FROM {table} AS each WHERE each::text LIKE '%%{NUMBER}%%'")
            assert cursor.fetchone() == (0,), table


def test_each_kind_loads_from_the_upload_screen(as_admin, account):
    for kind in ROWS:
        address = upload(as_admin, kind, [row(kind)]).url
        assert "Added: 1." in text_of(as_admin.post(address, {"load": ""}, follow=True)), kind


def test_queries_do_not_grow_with_the_rows(desk, utility, compare):
    desk.on("2013-10-17")
    utility.open_many(12)
    utility.close_day("2013-08-20")

    def queries(numbers):
        names = [f"A{n:03}" for n in numbers]
        with CaptureQueriesContext(connection) as seen:
            for kind in ("deposits", "budget_plans", "mandates"):
                utility.load(kind, *(row(kind, account=name, as_of="2013-08-21", difference="0") for name in names))
            for kind in ("agreements", "holds"):
                earlier = {"as_of": "2013-08-21", "start_date": "2013-08-01"}
                utility.load(kind, *(row(kind, account=name, **earlier) for name in names))
            compare([{"account": name, "end": "2013-08-15", "total": 1} for name in names])
        return len(seen)

    assert queries(range(1, 3)) == queries(range(3, 13))


def test_a_comparison_lists_each_difference_and_each_missing_bill(utility, sitting, compare):
    utility.open(account="a9", meter="M2")
    utility.open(account="B1", meter="M3")
    utility.close("2013-09-19")
    theirs = [
        {"account": "a9", "bill_date": "2013-09-19", "total": utility.bills("a9")[0].total},
        {"account": "1001", "end": "2013-08-17", "total": "143.80", "volume_m3": "310", "due_date": "2013-09-04"},
        {"account": "=gone", "end": "2013-08-15", "total": "5"},
        {"account": "1001", "last_day": "2013-09-14", "total": "145.97"},
        {"account": "1001", "last_day": "2013-09-14", "total": "145.97"},
    ]
    status, out, _ = compare(theirs)
    _header, *found = csv.reader(io.StringIO(out))
    assert status == 1
    assert found[:4] == [
        ["1001", "differs", "3", "1001-0001", "2013-08-20", "end", "2013-08-17", "2013-08-15", "-2"],
        ["1001", "differs", "3", "1001-0001", "2013-08-20", "total", "143.80", "143.81", "0.01"],
        ["1001", "only_in_file", "6", "", "2013-09-15", "total", "145.97", "", "-145.97"],
        ["'=gone", "only_in_file", "4", "", "2013-08-15", "total", "5.00", "", "-5.00"],
    ]
    assert [(each[1], each[3]) for each in found[4:]] == [
        ("only_in_gasbook", number) for number in ("B1-0001", "B1-0002", "a9-0002")
    ]
    assert compare(theirs[3:4], "--sample", "--from", "2013-09-01", "--json")[:2] == (0, "[]\n")


def test_a_bad_file_is_not_compared(sitting, compare):
    good = {"account": "1001", "end": "2013-08-15", "total": "1"}
    status, out, err = compare([good, good | {"end": ""}, good | {"total": "much"}])
    assert (status, out) == (2, "")
    assert [line.split(":")[0] for line in err.splitlines()] == ["Row 3, column “bill_date”", "Row 4, column “total”"]


def test_an_admin_compares_on_a_screen_or_by_the_api_as_the_command_does(sitting, compare, client, rep, admin):
    theirs = [
        {"account": "1001", "end": "2013-08-17", "total": "143.80"},
        {"account": "=gone", "end": "2013-08-15", "total": "5"},
    ]

    def by_api(rows, **fields):
        return upload(client, "", rows, "/api/v1/comparisons/", **fields)

    client.force_login(rep)
    assert (upload(client, "old_bills", theirs).status_code, Upload.objects.count()) == (200, 0)
    assert by_api(theirs).status_code == 403

    client.force_login(admin)
    address = upload(client, "old_bills", theirs).url
    shown = text_of(client.get(address))
    assert "Bills that agree 0 Bills that differ 1 Only in the file 1 Only in Gasbook 1" in shown
    assert "total 143.80 143.81 0.01" in shown
    assert "Only in Gasbook 0" in text_of(client.post(address, {"last": "2013-08-31"}))
    assert "after the last" in text_of(client.post(address, {"first": "2013-09-01", "last": "2013-08-31"}))
    assert client.post(address, {"export": ""}).getvalue().decode("utf-8-sig") == compare(theirs)[1]
    assert "Nothing was compared" in text_of(client.post(address, {"export": "", "column_end": "-"}))

    answer = by_api(theirs).json()
    assert (answer["count"], answer["results"]) == (4, json.loads(compare(theirs, "--json")[1]))
    assert by_api(theirs, page=2).json()["results"] == []
    assert "Row 2, column “total”" in by_api([theirs[0] | {"total": "much"}]).json()["error"]["fields"]["file"][0]

    client.cookies["django_language"] = "fr"
    assert "Seulement dans le fichier 1" in text_of(client.get(address))
    assert english_in(client.get("/uploads/")) == []
    User.objects.update(role=rep.role)
    assert client.get(address).status_code == 403
