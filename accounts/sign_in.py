"""How django-allauth behaves here, and the rule that staff must use two-step sign-in."""

from collections.abc import Callable

from allauth.account.adapter import DefaultAccountAdapter
from allauth.mfa.adapter import DefaultMFAAdapter
from allauth.mfa.utils import is_mfa_enabled
from django.contrib import messages
from django.http import HttpRequest, HttpResponseBase
from django.shortcuts import redirect
from django.utils.translation import gettext as _

from accounts.access import rights_of
from accounts.models import SignInPolicy, User
from core import vault

# What someone needs in order to set two-step sign-in up. The API refuses in its own way.
_OPEN_WITHOUT_TWO_STEP = ("/auth/", "/language/", "/api/", "/healthz")


class Adapter(DefaultAccountAdapter):  # type: ignore[misc]
    def is_open_for_signup(self, request: HttpRequest) -> bool:
        return False

    def format_email_subject(self, subject: str) -> str:
        return f"Gasbook: {subject}"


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
