"""Shippers and their agents see their own business, and nobody else's."""

import pytest
from django.test import Client
from django.urls import reverse

from tests.support.pages import english_in
from tests.support.portal_routes import OF_A_SHIPPER


@pytest.fixture
def two(desk, shipping):
    """Each shipper, with its records."""
    both = [(each, each.firm()) for each in (shipping(), shipping())]
    desk.on("2026-10-01")
    for each, firm in both:
        each.days(firm, "2026-09-01", "2026-09-30", allocated="110", hcdp="-1")
    desk.close_to("2026-10-21")
    return [
        (each.shipper, {"agreement": firm, "bill": each.bills()[0], "letter": each.account.letters.get()})
        for each, firm in both
    ]


def statuses(user, shipper, records, names=OF_A_SHIPPER):
    client = Client()
    client.force_login(user)
    return {
        client.get(reverse(name, args=[shipper.pk, *([records[key].pk] if key else [])])).status_code
        for name, key in names.items()
    }


def test_an_agent_sees_its_shipper_until_the_agency_ends(desk, two, mailoutbox):
    (own, own_records), (other, other_records) = two
    agent = desk.do("name_agent", own, name="Broker", mailing_address="3 rue", phone="403 555-0120", functions="Bills")
    user = desk.do("give_shipper_access", own, email="Agent@example.com", name="Desk", agent=agent.pk).user
    assert (mailoutbox[-1].to, own.account.customers()[1:]) == (["agent@example.com"], [])
    assert statuses(user, own, own_records) == {200}
    assert statuses(user, other, other_records) == {404}
    assert statuses(user, own, other_records, {name: key for name, key in OF_A_SHIPPER.items() if key}) == {404}
    desk.do("end_agency", agent)
    assert statuses(user, own, own_records) == {404}
    assert "cannot be used" in desk.refused("give_shipper_access", own, email=desk.admin.email, name="Desk")


def test_a_shipper_reads_its_days_and_its_bill_in_either_language(desk, two, client):
    (shipper, records), _other = two
    client.force_login(desk.do("give_shipper_access", shipper, email="desk@example.com", name="Desk").user)
    assert client.get("/portal/").url == reverse("portal:shipper", args=[shipper.pk])
    (listed,) = client.get("/api/v1/portal/shippers/").json()["results"]
    (bill,) = client.get(f"/api/v1/portal/shippers/{shipper.pk}/bills/").json()["results"]
    # 39,084 + 3,300 × (0.96 + 0.44 × 4) + 300 × 14.134488, with GST.
    assert (listed["balance"], bill["month"], bill["daily"][0]["days"][0]) == (
        "54915.37",
        "2026-09-01",
        ["2026-09-01", "110", "$0.96"],
    )
    assert client.get("/api/v1/shippers/").status_code == 403
    client.cookies["django_language"] = "fr"
    for name, key in (("shipper", None), ("shipper_agreement", "agreement"), ("shipper_bill", "bill")):
        assert not english_in(
            client.get(reverse(f"portal:{name}", args=[shipper.pk, *([records[key].pk] if key else [])]))
        )
