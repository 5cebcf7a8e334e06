import base64
import re
import time

import pytest
from allauth.mfa.models import Authenticator
from allauth.mfa.totp.internal.auth import format_hotp_value, hotp_value
from cryptography.fernet import Fernet
from django.core.management import call_command
from django.db import ProgrammingError, connection, transaction
from django.test import Client
from django.urls import reverse

from accounts.manage_staff import make_token
from accounts.models import Customer, ProtectedNumber, User
from core import vault
from desk.timeline import account_timeline
from tests.support.desk import SIN
from tests.support.routes import ROUTES
from tests.support.utility import PASSWORD

NEW_PASSWORD = "another-made-up-one"


def sign_in(client, email, password=PASSWORD):
    client.post(reverse("account_login"), {"login": email, "password": password})
    return is_signed_in(client)


def is_signed_in(client):
    return client.get(reverse("account_change_password")).status_code == 200


def follow_password_link(message):
    visitor = Client()
    form = visitor.get(re.search(r"https?://[^/]+(/\S+/key/\S+)", message.body)[1]).url
    visitor.post(form, {"password1": NEW_PASSWORD, "password2": NEW_PASSWORD})


def code(secret, steps_ahead=0):
    return format_hotp_value(hotp_value(secret, int(time.time()) // 30 + steps_ahead))


def everything_stored():
    with connection.cursor() as cursor:
        for table in connection.introspection.table_names():
            cursor.execute(f'SELECT whole::text FROM "{table}" AS whole')
            yield from (row for (row,) in cursor.fetchall())


def test_an_invited_rep_chooses_a_password_and_signs_in(desk, client, mailoutbox):
    desk.do("invite_staff", name="A rep", email="New@Example.com", role="rep")
    assert not sign_in(client, "new@example.com", "")
    follow_password_link(mailoutbox[0])
    assert sign_in(client, "NEW@example.com", NEW_PASSWORD)
    assert "can already sign in" in desk.refused("invite_staff", name="A rep", email="new@example.com", role="rep")


def test_a_password_is_reset_by_email_without_telling_who_has_a_sign_in(rep, client, mailoutbox):
    answers = [
        client.post(reverse("account_reset_password"), {"email": each}).url for each in (rep.email, "no@example.com")
    ]
    assert (answers[0], len(mailoutbox)) == (answers[1], 1)
    follow_password_link(mailoutbox[0])
    assert sign_in(client, rep.email, NEW_PASSWORD)


def test_deactivating_signs_out_revokes_tokens_and_frees_work(desk, service_desk, rep, client):
    assert sign_in(client, rep.email)
    headers = {"Authorization": f"Bearer {make_token(rep, name='A program')}"}
    item = desk.do("assign_work", service_desk["work_item"], owner=rep.pk)
    desk.do("edit_staff", rep, is_active=False)
    item.refresh_from_db()
    assert (is_signed_in(client), sign_in(client, rep.email), item.owner) == (False, False, None)
    desk.do("edit_staff", rep, is_active=True)
    assert Client().get("/api/v1/accounts/", headers=headers).status_code == 401


@pytest.mark.parametrize("change", [{"is_active": False}, {"role": "rep"}])
def test_the_last_admin_stays(desk, admin, change):
    assert "only active admin" in desk.refused("edit_staff", admin, **change)


def test_a_command_makes_the_first_admin(db, capsys, client):
    call_command("create_admin", "first@example.com")
    assert sign_in(client, *capsys.readouterr().out.split())
    assert User.objects.get().role == "admin"


def test_sign_in_is_throttled(rep, client):
    for _ in range(5):
        sign_in(client, rep.email, "wrong")
    assert not sign_in(client, rep.email)


def test_a_session_ends_after_an_idle_hour_and_not_while_in_use(desk, rep, client, settings):
    sign_in(client, rep.email)
    for idle_minutes, still_in in ((59, True), (59, True), (61, False)):
        desk.clock.shift(60 * idle_minutes)
        assert is_signed_in(client) is still_in


def test_two_step_sign_in_can_be_required_and_its_secret_is_encrypted(desk, rep, client):
    sign_in(client, rep.email)
    headers = {"Authorization": f"Bearer {make_token(rep, name='A program')}"}
    desk.do("set_sign_in_policy", two_step_required=True)
    assert client.get(reverse("accounts")).url == reverse("mfa_activate_totp")
    assert Client().get("/api/v1/accounts/", headers=headers).status_code == 403

    client.post(reverse("account_reauthenticate"), {"password": PASSWORD})
    secret = client.get(reverse("mfa_activate_totp")).context["form"].secret
    client.post(reverse("mfa_activate_totp"), {"code": code(secret)})
    assert client.get(reverse("accounts")).status_code == 200
    assert not any(secret in str(each.data) for each in Authenticator.objects.all())

    call_command("rotate_key")
    again = Client()
    assert not sign_in(again, rep.email)
    again.post(reverse("mfa_authenticate"), {"code": code(secret, 1)})
    assert is_signed_in(again)


def test_a_change_records_who_when_before_and_after(desk, sitting, as_rep, rep):
    address = reverse("edit_account", args=[sitting.account_id])
    as_rep.post(address, {"billing_address": "PO Box 9", "version": as_rep.get(address).context["version"]})
    latest = account_timeline(sitting.account)[0]
    assert (latest.by, latest.title, latest.fields) == (
        rep.email,
        "Account: changed",
        [("Billing address", "1 rue Exemple, Gatineau", "PO Box 9")],
    )
    assert "<del>1 rue Exemple, Gatineau</del> → <ins>PO Box 9</ins>" in as_rep.get(sitting.get_absolute_url()).text


def test_a_review_of_a_reading_is_on_the_timeline(desk, service_desk):
    desk.do("review_reading", service_desk["reading"], decision="reject", reason="Misread")
    changed = next(event for event in account_timeline(service_desk["account"]) if event.title == "Reading: changed")
    assert (changed.by, changed.fields[0]) == (desk.admin.email, ("Status", "Held", "Rejected"))


def test_the_audit_trail_cannot_be_changed_and_misses_nothing(sitting):
    Customer.objects.update(phone="819 555-0199")
    assert account_timeline(sitting.account)[0].fields == [("Telephone", "—", "819 555-0199")]
    with pytest.raises(ProgrammingError), transaction.atomic():
        Customer.pgh_event_model.objects.all().delete()


@pytest.mark.slow
def test_protected_numbers_are_nowhere_in_the_clear(desk, world, as_admin, caplog):
    caplog.set_level("DEBUG", logger="django")
    desk.do("record_number", world["customer"], kind="bank", number="815-20030-7654321")
    shown = [as_admin.get(route.address(name, world)) for name, route in ROUTES.items() if route.get]
    texts = [*everything_stored(), *(response.content.decode("latin-1") for response in shown), caplog.text]
    for digits in ("046454286", SIN, "7654321", base64.b64encode(b"046454286").decode()):
        assert not any(digits in text for text in texts)
    assert "••• ••• 286" in as_admin.get(world["customer"].get_absolute_url()).text


def test_each_reveal_is_on_record(service_desk, as_admin, admin):
    address = reverse("reveal_number", args=[service_desk["protected_number"].pk])
    assert SIN not in as_admin.post(address, {}).text
    revealed = as_admin.post(address, {"reason": "A tax slip"})
    assert (SIN in revealed.text, "no-store" in revealed["Cache-Control"]) == (True, True)
    reveals = [
        (event.by, event.text) for event in account_timeline(service_desk["account"]) if "revealed" in event.title
    ]
    assert reveals == [(admin.email, "A tax slip")]
    assert not any(SIN in text for text in everything_stored())


def test_after_a_rotation_the_old_key_can_go(desk, sitting, settings):
    old, new = Fernet.generate_key().decode(), Fernet.generate_key().decode()
    settings.GASBOOK_VAULT_KEYS = [old]
    desk.do("record_number", sitting.account.customers()[0], kind="sin", number=SIN)
    settings.GASBOOK_VAULT_KEYS = [new, old]
    call_command("rotate_key")
    settings.GASBOOK_VAULT_KEYS = [new]
    assert vault.decrypt(ProtectedNumber.objects.get().ciphertext) == "046454286"


def test_reactivating_does_not_bring_an_old_session_back(desk, rep, client):
    assert sign_in(client, rep.email)
    desk.do("edit_staff", rep, is_active=False)
    desk.do("edit_staff", rep, is_active=True)
    assert not is_signed_in(client)


def test_a_second_review_of_a_reading_does_not_overwrite_the_first(desk, service_desk, as_rep):
    address = reverse("review_reading", args=[service_desk["reading"].pk])
    seen = as_rep.get(address).context["version"]
    desk.do("review_reading", service_desk["reading"], decision="reject", reason="Misread")
    page = as_rep.post(address, {"decision": "accept", "reason": "Right", "version": seen})
    service_desk["reading"].refresh_from_db()
    assert ("Someone else changed" in page.text, service_desk["reading"].status) == (True, "rejected")
