import io

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import call_command
from django.utils import timezone

from accounts.manage_staff import make_token
from desk.timeline import account_timeline


def post(client, route, **body):
    return client.post(f"/api/v1/{route}/", body, content_type="application/json")


def test_the_openapi_document_is_valid_and_complete(db):
    written = io.StringIO()
    call_command("spectacular", "--validate", "--fail-on-warn", stdout=written)
    assert "/api/v1/bills/{id}/pdf/" in written.getvalue()


def test_bills_are_filtered_and_paged(service_desk, as_rep):
    listed = as_rep.get("/api/v1/bills/", {"account": "1001", "page_size": 1}).json()
    first = listed["results"][0]
    assert (listed["count"], first["total"], first["volume_m3"], first["start"]) == (2, "11.55", "0.00", "2013-07-15")
    assert first["lines"][0]["article"] == "13.2.1"
    assert as_rep.get("/api/v1/bills/", {"account": "other"}).json()["count"] == 0


def test_a_quote(as_rep):
    assert (
        post(as_rep, "quotes", rate="2", start="2012-10-15", end="2012-11-15", volume_m3="180").json()["total"]
        == "87.65"
    )


def test_a_reading_is_recorded_held_and_reviewed(utility, as_rep):
    meter = utility.open().contracts.get().metering_point.installations.get()
    held = post(as_rep, f"installations/{meter.pk}/enter-reading", date="2013-08-15", reading=900).json()["record"]
    assert (held["meter"], held["reading"], held["status"]) == ("M1", "900", "held")
    assert as_rep.get("/api/v1/work-items/", {"kind": "reading_held"}).json()["results"][0]["account_number"] == "1001"
    reviewed = post(as_rep, f"readings/{held['id']}/review-reading", decision="reject", reason="Misread")
    assert reviewed.json()["record"]["status"] == "rejected"
    assert as_rep.get("/api/v1/work-items/", {"kind": "reading_held"}).json()["count"] == 0


def test_a_work_item_is_marked_done_unless_its_cause_remains(service_desk, utility, as_rep):
    done = post(as_rep, f"work-items/{service_desk['work_item'].pk}/finish-work", resolution="Vacant")
    assert done.json()["record"]["resolution"] == "Vacant"
    assert (
        post(as_rep, f"work-items/{utility.work('reading_held')[0].pk}/finish-work", resolution="No").status_code == 422
    )


def test_a_token_acts_as_its_user_until_it_is_revoked(utility, client, rep):
    account, headers = utility.open(), {"Authorization": f"Bearer {make_token(rep, name='A program')}"}
    logged = client.post(
        f"/api/v1/accounts/{account.pk}/log-call/", {"text": "Hi"}, "application/json", headers=headers
    )
    assert logged.json()["record"]["written_by"] == rep.pk
    client.post(
        f"/api/v1/accounts/{account.pk}/edit-account/",
        {"billing_address": "Box 1"},
        "application/json",
        headers=headers,
    )
    assert account_timeline(account)[0].by == rep.email
    assert client.get("/api/v1/staff/", headers=headers).status_code == 403
    rep.api_tokens.update(revoked_at=timezone.now())
    assert client.get("/api/v1/accounts/", headers=headers).status_code == 401


def test_what_moves_money_needs_a_key_and_counts_once_for_it(service_desk, as_admin):
    def receive(amount, **headers):
        address = f"/api/v1/deposits/{service_desk['deposit'].pk}/receive-deposit/"
        return as_admin.post(address, {"amount": amount}, "application/json", headers=headers)

    assert list(receive("5").json()["error"]["fields"]) == ["Idempotency-Key"]
    first, again = (receive("5", **{"Idempotency-Key": "k1"}).json() for _ in range(2))
    assert first == again
    assert first["record"]["cash"] == "5.00"
    assert receive("6", **{"Idempotency-Key": "k1"}).status_code == 422
    assert receive("99", **{"Idempotency-Key": "k2"}).status_code == 422
    assert receive("6", **{"Idempotency-Key": "k2"}).json()["record"]["cash"] == "11.00"


def test_an_edit_keeps_what_it_leaves_out_and_can_insist_on_a_version(service_desk, as_rep):
    route = f"customers/{service_desk['customer'].pk}/edit-customer"
    version = as_rep.get(f"/api/v1/{route}/").json()["version"]
    edited = post(as_rep, route, phone="819 555-0177", version=version).json()["record"]
    assert (edited["name"], edited["phone"]) == ("Made-up Customer", "819 555-0177")
    assert "Someone else changed" in post(as_rep, route, fax="819 555-0178", version=version).json()["error"]["message"]


@pytest.mark.parametrize(
    "body", [{"paperles": True}, {"paperless": "no"}, {"billing_address": ["a"]}, {"billing_address": "a\0"}]
)
def test_a_doubtful_body_is_refused_by_field(service_desk, as_rep, body):
    refused = post(as_rep, f"accounts/{service_desk['account'].pk}/edit-account", **body)
    assert (refused.status_code, list(refused.json()["error"]["fields"])) == (400, list(body))


def test_a_file_is_loaded(utility, as_rep):
    utility.open()

    def load(text, **options):
        return as_rep.post("/api/v1/loads/", {"kind": "readings", "file": SimpleUploadedFile("r.csv", text), **options})

    assert load(b"Day,reading\n2013-08-15,1040\n", column=["date=Day"], set=["meter=M1"]).json()["added"] == 1
    assert "There is no meter M9" in load(b"meter,date,reading\nM9,2013-08-15,1\n").json()["error"]["fields"]["file"][0]
    assert load(b"account,date,amount\n1001,2013-08-15,1\n", kind="payments", dry_run=True).status_code == 422


def test_payments_load_once_for_each_key(utility, as_admin):
    account = utility.open()

    def load(amount, key):
        file = SimpleUploadedFile("p.csv", b"account,date,amount\n1001,2013-08-15,%d\n" % amount)
        return as_admin.post("/api/v1/loads/", {"kind": "payments", "file": file}, headers={"Idempotency-Key": key})

    assert list(load(50, "").json()["error"]["fields"]) == ["Idempotency-Key"]
    assert [load(51, "k").json()["added"] for _ in range(2)] == [1, 1]
    assert (load(60, "k").status_code, account.payments.get().amount) == (422, 51)


@pytest.mark.parametrize(
    ("route", "body", "status", "code", "field", "article"),
    [
        (
            "quotes",
            {"rate": "8", "start": "2013-05-01", "end": "2013-06-01", "volume_m3": 1},
            422,
            "refused",
            "delivery_cents",
            "19.2.1.1",
        ),
        ("quotes", {"rate": "2", "start": "soon", "end": "2013-06-01", "volume_m3": 1}, 400, "invalid", "start", None),
        ("readings/999/review-reading", {}, 404, "not_found", None, None),
        ("nothing-here", {}, 404, "not_found", None, None),
        ("run-close", {}, 403, "permission_denied", None, None),
    ],
)
def test_errors_have_one_shape(as_rep, route, body, status, code, field, article):
    response = post(as_rep, route, **body)
    error = response.json()["error"]
    assert (response.status_code, error["code"], error["article"]) == (status, code, article)
    assert list(error["fields"]) == ([field] if field else [])
    assert error["message"]
