import io

import pytest
from django.core.management import call_command


def post(client, route, **body):
    return client.post(f"/api/v1/{route}/", body, content_type="application/json")


def test_the_openapi_document_is_valid_and_complete(db):
    written = io.StringIO()
    call_command("spectacular", "--validate", "--fail-on-warn", stdout=written)
    assert "/api/v1/bills/{id}/pdf/" in written.getvalue()


def test_bills_are_filtered_and_paged(world, as_rep):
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
    utility.open()
    held = post(as_rep, "readings", meter="M1", date="2013-08-15", reading="900").json()
    assert (held["meter"], held["reading"], held["status"]) == ("M1", "900", "held")
    assert as_rep.get("/api/v1/work-items/", {"kind": "reading_held"}).json()["results"][0]["account"] == "1001"
    assert (
        post(as_rep, f"readings/{held['id']}/review", decision="reject", reason="Misread").json()["status"]
        == "rejected"
    )
    assert as_rep.get("/api/v1/work-items/", {"kind": "reading_held"}).json()["count"] == 0


def test_a_meter_is_exchanged(world, as_rep):
    route = f"installations/{world['installation'].pk}/exchange"
    installed = post(as_rep, route, date="2013-10-01", reading="6200", number="M2", first_reading="0").json()
    assert (installed["meter"], installed["start_date"]) == ("M2", "2013-10-01")


def test_a_work_item_is_marked_done_unless_its_cause_remains(world, utility, as_rep):
    assert (
        post(as_rep, f"work-items/{world['work_item'].pk}/done", resolution="Vacant").json()["resolution"] == "Vacant"
    )
    assert post(as_rep, f"work-items/{utility.work('reading_held')[0].pk}/done", resolution="No").status_code == 422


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
        ("readings", {"meter": "M1", "date": "soon", "reading": 1}, 400, "invalid", "date", None),
        ("readings/999/review", {}, 404, "not_found", None, None),
        ("closes", {}, 403, "permission_denied", None, None),
    ],
)
def test_errors_have_one_shape(as_rep, route, body, status, code, field, article):
    response = post(as_rep, route, **body)
    error = response.json()["error"]
    assert (response.status_code, error["code"], error["article"]) == (status, code, article)
    assert list(error["fields"]) == ([field] if field else [])
    assert error["message"]
