"""Inviting staff, changing what they may do, and their API tokens."""

import hashlib
import secrets

from allauth.account.forms import default_token_generator
from allauth.account.utils import user_pk_to_url_str
from allauth.mfa.models import Authenticator
from django.conf import settings
from django.contrib.auth import SESSION_KEY
from django.contrib.sessions.models import Session
from django.core.mail import send_mail
from django.db import transaction
from django.db.models.functions import Now
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _

from accounts.add_user import add_user
from accounts.models import ApiToken, Role, User
from core.models import WorkItem
from tariffs.phrases import Phrase, Refusal


@transaction.atomic
def invite(*, email: str, name: str, role: Role) -> User:
    user = add_user(email=email, name=name, role=role, password=None)
    send_invitation(user)
    return user


def send_invitation(user: User) -> None:
    """The link sets a password, so it goes straight to the mail server and is never kept in the outbox."""
    arguments = {"uidb36": user_pk_to_url_str(user), "key": default_token_generator.make_token(user)}
    link = settings.GASBOOK_URL + reverse("account_reset_password_from_key", kwargs=arguments)
    body = _("You have been given a sign-in to Gasbook. Choose your password here within three days:")
    try:
        send_mail(_("Your Gasbook sign-in"), f"{body}\n\n{link}\n", None, [user.email])
    except OSError:
        raise Refusal(Phrase("The mail server did not take the invitation. Try again later.")) from None


@transaction.atomic
def change_staff(user: User, *, name: str, role: str, is_active: bool) -> None:
    admins = User.objects.filter(role=Role.ADMIN, is_active=True).select_for_update(no_key=True).order_by("id")
    if list(admins) == [user] and not (is_active and role == Role.ADMIN):
        raise Refusal(Phrase("This is the only active admin. Make another admin first."))
    user.name, user.role, user.is_active = name, role, is_active
    user.save(update_fields=["name", "role", "is_active"])
    if not is_active:
        user.api_tokens.filter(revoked_at=None).update(revoked_at=Now())
        WorkItem.objects.filter(owner=user, resolved_at=None).update(owner=None)
        _end_sessions(user)


def _end_sessions(user: User) -> None:
    """Or else a browser that was left open would be signed in again if they were reactivated."""
    live = Session.objects.filter(expire_date__gt=timezone.now())
    live.filter(pk__in=[each.pk for each in live if each.get_decoded().get(SESSION_KEY) == str(user.pk)]).delete()


def reset_two_step(user: User) -> None:
    Authenticator.objects.filter(user=user).delete()


def make_token(user: User, *, name: str) -> str:
    """Only a digest is stored, so this is the one time that the token can be seen."""
    token = f"gb_{secrets.token_urlsafe(32)}"
    ApiToken.objects.create(user=user, name=name, digest=token_digest(token))
    return token


def token_digest(token: str) -> str:
    return hashlib.sha256(token.encode()).hexdigest()
