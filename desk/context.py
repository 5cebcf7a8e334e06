"""What the frame around every page shows."""

from typing import Any

from django.http import HttpRequest
from django.urls import reverse
from django.utils.functional import SimpleLazyObject
from django.utils.translation import gettext as _

from accounts.access import Right, rights_of
from accounts.models import Company
from billing.presentation.document import standing_warning


def page_frame(request: HttpRequest) -> dict[str, Any]:
    rights = rights_of(request.user) if hasattr(request, "user") else frozenset()
    sections = [(_("Accounts"), "accounts"), (_("Bills"), "bills"), (_("Work"), "work"), (_("Closes"), "closes")]
    personal = [(_("Change password"), "account_change_password")]
    if Right.CONFIGURE in rights:
        personal.append((_("Configuration"), "admin:index"))
    if rights:
        personal.append((_("API reference"), "api-docs"))
    return {
        "may": dict.fromkeys(rights, True),
        "navigation": [(label, reverse(name), request.path.startswith(reverse(name))) for label, name in sections],
        "personal_menu": [(label, reverse(name)) for label, name in personal],
        "demo_warning": SimpleLazyObject(_demo_warning),
    }


def _demo_warning() -> str:
    is_demo = Company.objects.filter(standing=Company.Standing.DEMO).exists()
    return standing_warning(Company.Standing.DEMO) if is_demo else ""
