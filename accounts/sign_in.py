"""How django-allauth behaves here, and the rule that staff must use two-step sign-in."""

from collections.abc import Callable
from typing import Any
from urllib.parse import urlsplit

from allauth.account.adapter import DefaultAccountAdapter
from allauth.mfa.adapter import DefaultMFAAdapter
from allauth.mfa.utils import is_mfa_enabled
from django.conf import settings
from django.contrib import messages
from django.http import HttpRequest, HttpResponseBase
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.access import rights_of
from accounts.models import Role, SignInPolicy, User
from accounts.set_up_company import distributor
from core import vault
from core.wording import labelled

# What someone needs in order to set two-step sign-in up. The API refuses in its own way.
_OPEN_WITHOUT_TWO_STEP = ("/auth/", "/language/", "/api/")


class Adapter(DefaultAccountAdapter):  # type: ignore[misc]
    def is_open_for_signup(self, request: HttpRequest) -> bool:
        return False

    def format_email_subject(self, subject: str) -> str:
        return labelled(distributor() or "Gasbook", subject)

    def send_password_reset_mail(self, user: User, email: str, context: dict[str, Any]) -> None:
        """Its link starts with GASBOOK_URL, and leads a customer back to the portal."""
        link = settings.GASBOOK_URL + urlsplit(context["password_reset_url"]).path
        if user.role == Role.CUSTOMER:
            link += f"?next={reverse('portal:sign_in')}"
        self.send_mail("account/email/password_reset_key", email, context | {"password_reset_url": link})

    def get_login_redirect_url(self, request: HttpRequest) -> str:
        return reverse("home" if rights_of(request.user) else "portal:home")

    def get_password_change_redirect_url(self, request: HttpRequest) -> str:
        return self.get_login_redirect_url(request)


class TwoStepAdapter(DefaultMFAAdapter):  # type: ignore[misc]
    def encrypt(self, text: str) -> str:
        return vault.encrypt(text)

    def decrypt(self, encrypted_text: str) -> str:
        return vault.decrypt(encrypted_text)


def lacks_required_two_step(user: User) -> bool:
    return bool(rights_of(user)) and SignInPolicy.current().two_step_required and not is_mfa_enabled(user)


def require_two_step(respond: Callable[[HttpRequest], HttpResponseBase]) -> Callable[[HttpRequest], HttpResponseBase]:
    def middleware(request: HttpRequest) -> HttpResponseBase:
        user = request.user
        if (
            not request.path.startswith(_OPEN_WITHOUT_TWO_STEP)
            and user.is_authenticated
            and lacks_required_two_step(user)
        ):
            messages.info(request, _("Staff must use two-step sign-in. Set it up to go on."))
            return redirect("mfa_activate_totp")
        return respond(request)

    return middleware
