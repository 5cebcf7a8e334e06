"""Moves a sign-in, and the bills that go by e-mail, to a new address once it is confirmed."""

from contextlib import suppress
from datetime import date

from django.conf import settings
from django.core import signing
from django.db import transaction
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.models import User
from billing.deliver_bills import redirect_waiting_mail
from contracts.customer_changes import save_customer
from core.once import fingerprint
from core.throttle import count_try
from portal.links import LINK_LASTS, send_link, tell
from portal.models import OnlineRequest
from portal.record import record
from portal.visits import Visit, holders_of
from tariffs.phrases import Phrase, Refusal

_SALT = "portal.change_email"


def ask_to_change_email(user: User, *, email: str, password: str) -> None:
    count_try("email-change", user.pk, most_an_hour=10)
    if not user.check_password(password):
        raise Refusal(Phrase("That is not your password."), field="password")
    token = signing.dumps([email.lower(), _state(user)], salt=_SALT)
    send_link(
        email.lower(),
        subject=_("Confirm your e-mail address"),
        text=_("To use this address from now on, open this link within 24 hours:"),
        link=settings.GASBOOK_URL + reverse("portal:confirm_email", args=[token]),
    )


def read_email_link(user: User, token: str) -> str:
    with suppress(signing.BadSignature):
        email, state = signing.loads(token, salt=_SALT, max_age=LINK_LASTS)
        if state == _state(user):
            if User.objects.filter(email=email).exclude(pk=user.pk).exists():
                raise Refusal(Phrase("{email} can already sign in.", email=email))
            return str(email)
    raise Refusal(Phrase("This link has expired, or was already used."))


@transaction.atomic
def change_email(user: User, token: str, *, on: date) -> None:
    old, user.email = user.email, read_email_link(user, token)
    user.save(update_fields=["email"])
    user.emailaddress_set.all().delete()  # type: ignore[attr-defined]
    for holder in holders_of(user):
        redirect_waiting_mail(holder.account, old=holder.customer.email, new=user.email)
        holder.customer.email = user.email
        save_customer(holder.customer, on=on)
        summary = Phrase("Use the e-mail address {email}.", email=user.email)
        record(OnlineRequest.Kind.DETAILS, summary, Visit(holder, on), by=user)
    with suppress(Refusal):
        told = _("Your sign-in and your bills now use {email}.").format(email=user.email)
        tell(old, _("Your e-mail address was changed"), told, _("If you did not expect this, call us at once."))


def _state(user: User) -> str:
    return fingerprint([user.pk, user.email, user.password])
