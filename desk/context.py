"""What the frame around every page shows."""

from typing import Any

from django.http import HttpRequest
from django.urls import reverse
from django.utils.functional import SimpleLazyObject
from django.utils.translation import gettext as _

from accounts.access import Right, rights_of
from accounts.letterhead import standing_warning
from accounts.models import Company


def page_frame(request: HttpRequest) -> dict[str, Any]:
    rights = rights_of(request.user) if hasattr(request, "user") else frozenset()
    companies: Any = SimpleLazyObject(lambda: list(Company.objects.values_list("standing", "is_pipeline")))
    # Each with the right to see it, and the starts of the addresses that belong to it.
    sections = [
        (_("Today"), "home", Right.SEE_ACCOUNTS, ()),
        (_("Accounts"), "accounts", Right.SEE_ACCOUNTS, ("/accounts/", "/customers/", "/search/")),
        (_("Requests"), "requests", Right.SEE_ACCOUNTS, ("/request", "/online-requests/")),
        (_("Meters"), "addresses", Right.SEE_ACCOUNTS, ("/meter", "/readings/", "/field-orders/", "/installations/")),
        (_("Work"), "work", Right.SEE_ACCOUNTS, ("/work",)),
        (_("Bills"), "bills", Right.SEE_ACCOUNTS, ("/bills/", "/budget-plans/", "/corrections/", "/complaints/")),
        (
            _("Payments"),
            "payments",
            Right.SEE_ACCOUNTS,
            ("/payments/", "/cash-", "/bank-", "/adjust", "/debit", "/mandates/"),
        ),
        (
            _("Collections"),
            "collections",
            Right.SEE_ACCOUNTS,
            ("/notices/", "/agreements/", "/holds/", "/interruptions/"),
        ),
        (_("Large volumes"), "large_contracts", Right.SEE_ACCOUNTS, ("/curtailments/", "/force-", "/supply-")),
        *[_shippers()] * (bool(rights) and any(is_pipeline for _standing, is_pipeline in companies)),
        (_("Mail"), "letters", Right.SEE_ACCOUNTS, ("/letters/", "/print-batches/")),
        (_("Closes"), "closes", Right.SEE_ACCOUNTS, ("/closes/",)),
        (_("Deposits"), "deposits", Right.MANAGE_DEPOSITS, ("/deposits/",)),
        (_("Reports"), "reports", Right.SEE_REPORTS, ("/reports/",)),
        (
            _("Tariff"),
            "tariff",
            Right.CONFIGURE,
            ("/tariff", "/market-", "/heating-", "/prime-", "/closing-", "/company/"),
        ),
        (_("Staff"), "staff", Right.MANAGE_STAFF, ("/staff/",)),
    ]
    personal = [
        (_("Change password"), "account_change_password", None),
        (_("Two-step sign-in"), "mfa_index", None),
        (_("API tokens"), "tokens", Right.SERVE_CUSTOMERS),
        (_("API reference"), "api-docs", Right.SEE_ACCOUNTS),
        (_("Configuration"), "admin:index", Right.CONFIGURE),
    ]
    return {
        "may": dict.fromkeys(rights, True),
        "navigation": [
            (label, reverse(name), request.path == reverse(name) or request.path.startswith(starts))
            for label, name, right, starts in sections
            if right in rights
        ],
        "personal_menu": [(label, reverse(name)) for label, name, right in personal if not right or right in rights],
        "demo_warning": SimpleLazyObject(lambda: _demo_warning(companies)),
    }


def _shippers() -> tuple[str, str, Right, tuple[str, ...]]:
    starts = ("/shipper", "/service-agreements/", "/pipeline", "/billed-", "/capacity-", "/gas-day", "/trading-pool/")
    return _("Shippers"), "shippers", Right.SEE_ACCOUNTS, starts


def _demo_warning(companies: Any) -> str:
    is_demo = any(standing == Company.Standing.DEMO for standing, _is_pipeline in companies)
    return standing_warning(Company.Standing.DEMO) if is_demo else ""
