import pytest
from django.db import transaction
from django.urls import URLResolver, get_resolver

from accounts.models import User
from tests.support.pages import english_in
from tests.support.routes import EVERYONE, ROUTES


def our_route_names(patterns):
    for pattern in patterns:
        if not isinstance(pattern, URLResolver):
            yield pattern.name
        elif pattern.namespace == "admin":
            yield "admin:index"
        elif str(pattern.pattern) != "auth/" and pattern.namespace not in ("portal", "portal-api"):
            yield from our_route_names(pattern.url_patterns)


def test_every_route_is_in_the_table():
    assert set(our_route_names(get_resolver().url_patterns)) - {None} == set(ROUTES)


@pytest.mark.parametrize("role", sorted(EVERYONE))
def test_each_role_reaches_what_the_table_says_and_nothing_else(world, client, role):
    if role != "anonymous":
        User.objects.update(role=role)
        client.force_login(world["staff_member"])
        # The first request saves the session. Rolled back, it would be saved again by each of the others.
        client.get("/")
    wrong = []
    for name, route in ROUTES.items():
        for method, allowed in (("get", route.get), ("post", route.post)):
            if allowed is None:
                continue
            with transaction.atomic():
                response = getattr(client, method)(route.address(name, world))
                transaction.set_rollback(True)
            turned_away = response.status_code in (401, 403) or "/login/" in response.get("Location", "")
            if turned_away == (role in allowed) or response.status_code in (404, 405):
                wrong.append((method, name, response.status_code))
    assert wrong == []


def test_nobody_can_sign_up_without_an_accounts_code(client, db):
    client.post("/auth/signup/", {"email": "someone@example.com", "password1": "long-enough-to-pass"})
    assert "_auth_user_id" not in client.session


def test_nobody_can_change_their_own_sign_in_address(as_rep, rep):
    for step in ("action_add", "action_primary"):
        assert as_rep.post("/auth/email/", {"email": "other@example.com", step: ""}).status_code == 404
    assert User.objects.get().email == rep.email


def test_no_english_is_left_on_a_french_page(world, as_admin):
    as_admin.cookies["django_language"] = "fr"
    pages = {
        name: as_admin.get(route.address(name, world), follow=True) for name, route in ROUTES.items() if route.is_page
    }
    assert [name for name, page in pages.items() if "Se déconnecter" not in page.text] == []
    assert {name: words for name, page in pages.items() if (words := english_in(page))} == {}
