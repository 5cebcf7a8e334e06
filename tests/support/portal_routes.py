"""Every route of the portal. A new one fails the tests until it is here."""

from django.urls import reverse

ACTIONS = [
    *("send_reading", "join_budget_plan", "leave_budget_plan", "set_up_debit", "cancel_debit", "propose_agreement"),
    *("question_bill", "go_paperless", "go_back_to_paper", "change_details"),
    *("start_service", "stop_service", "move_service", "withdraw_request"),
]
# Of one account. Each names the record that its address takes, if any.
PAGES = {
    **dict.fromkeys(["account", "bills", "letters", "use", "payments", "requests", "profile", *ACTIONS]),
    "bill": "bill",
    "request": "online_request",
}
FILES = {**dict.fromkeys(["use_csv", "bills_csv", "green_button"]), "bill_pdf": "bill", "letter_pdf": "letter"}
API = {
    **dict.fromkeys(ACTIONS),
    **{f"accounts-{name}": None for name in ("detail", "arrangements", "bills", "payments", "letters", "use")},
    **dict.fromkeys(["accounts-requests", "accounts-green-button"]),
    **dict.fromkeys(["accounts-bill-pdf", "accounts-differences"], "bill"),
    "accounts-letter-pdf": "letter",
}
OF_AN_ACCOUNT = {f"portal:{name}": key for name, key in (PAGES | FILES).items()} | {
    f"portal-api:{name}": key for name, key in API.items()
}
PUBLIC_PAGES = [f"portal:{name}" for name in ("sign_in", "sign_up", "password_link_sent", "rates", "become_customer")]
PUBLIC = [*PUBLIC_PAGES, "portal-api:rates", "portal-api:become_customer"]
OWN_PAGES = ["portal:home", "portal:change_email", "portal:tokens"]
OF_A_SIGN_IN = [*OWN_PAGES, "portal-api:accounts-list", "portal-api:shippers-list"]
SHIPPERS_ACTIONS = [
    *("bid_for_capacity", "bid_for_short_term", "bid_for_relocation", "withdraw_bid"),
    *("nominate_gas", "nominate_make_up", "nominate_title_transfer", "nominate_park_or_loan"),
    *("list_imbalance", "trade_imbalance", "cash_out_imbalance"),
]
# Of one shipper, each with the record that its address takes.
OF_A_SHIPPER = {
    **dict.fromkeys(["portal:shipper", *(f"portal-api:shippers-{name}" for name in ("detail", "agreements", "bills"))]),
    **dict.fromkeys([f"portal:shipper_{name}" for name in ("agreement", "schedule", "quantities")], "agreement"),
    **dict.fromkeys(["portal-api:shippers-schedule", "portal-api:shippers-quantities"], "agreement"),
    **dict.fromkeys(["portal:shipper_bill", "portal:shipper_bill_pdf", "portal-api:shippers-bill-pdf"], "bill"),
    "portal:shipper_letter_pdf": "letter",
    **dict.fromkeys(f"portal:shipper_{name}" for name in ("bids", "gas_day", "pool")),
    **dict.fromkeys(f"portal-api:shippers-{name}" for name in ("postings", "bids", "nominations", "scheduled")),
    **dict.fromkeys(f"portal-api:shippers-{name}" for name in ("pool", "imbalances", "listed")),
    **dict.fromkeys(f"{side}:{name}" for side in ("portal", "portal-api") for name in SHIPPERS_ACTIONS),
}
# The address itself is the secret.
BY_LINK = ["portal:finish_sign_up", "portal:confirm_email", "portal:newcomer_request"]


def address(name, account, records):
    key = OF_AN_ACCOUNT[name]
    return reverse(name, args=[account.pk, *([records[key].pk] if key else [])])


def shippers_address(name, world):
    """Only the T-1 shipper has a bill, and only Alliance's has gas days."""
    if not (key := OF_A_SHIPPER[name]):
        return reverse(name, args=[world["alliance_shipper"].pk])
    record = world[{"agreement": "service_agreement", "bill": "shipper_bill"}.get(key, key)]
    return reverse(name, args=[world["shipper"].pk, record.pk])


def page_addresses(account, records):
    return [
        *map(reverse, PUBLIC_PAGES[1:] + OWN_PAGES),
        *(address(f"portal:{name}", account, records) for name in PAGES),
    ]
