"""Every route against every role. A new route fails the tests until it is in this table."""

from typing import NamedTuple

from django.urls import reverse

from accounts.manage_staff import make_token
from core.models import Upload
from jobs.models import Close
from metering.models import Reading
from tests.support.desk import SIN

EVERYONE = {"anonymous", "customer", "rep", "admin"}
STAFF = {"rep", "admin"}
ADMIN = {"admin"}


class Route(NamedTuple):
    # The key of the row in the `world` fixture that the address names.
    subject: str | None = None
    get: set[str] | None = STAFF
    post: set[str] | None = None
    is_page: bool = True

    def address(self, name, world):
        return reverse(name, args=[world[self.subject].pk] if self.subject else [])


def data(subject=None, get=STAFF, post=None):
    return Route(subject, get, post, is_page=False)


def action(subject=None, roles=STAFF):
    return data(subject, get=None, post=roles)


ACTIONS = {
    None: {
        **dict.fromkeys(["request_connection", "make_print_batch", "make_token"], STAFF),
        **dict.fromkeys(["run_close", "set_prime_rate", "invite_staff", "set_sign_in_policy"], ADMIN),
    },
    "account": {
        **dict.fromkeys(["log_call", "edit_account", "add_customer", "record_tampering", "request_relocation"], STAFF),
        **dict.fromkeys(["record_credit_event", "require_deposit"], ADMIN),
    },
    "holder": {"remove_customer": STAFF},
    "customer": dict.fromkeys(["edit_customer", "authorise_person", "record_death", "record_number"], STAFF),
    "representative": {"end_authority": STAFF},
    "credit_event": {"withdraw_credit_event": ADMIN},
    "protected_number": {"reveal_number": ADMIN},
    "metering_point": dict.fromkeys(
        ["move_in", "deem_occupant", "notify_owner", "order_seal", "order_turn_on", "order_exchange"], STAFF
    ),
    "request": {
        **dict.fromkeys(["edit_request", "recognise_customer", "wait_on_arrears", "record_signature"], STAFF),
        **dict.fromkeys(["accept_request", "decline_request", "withdraw_request", "estimate_connection"], STAFF),
        "repay_contribution": ADMIN,
    },
    "contract": dict.fromkeys(["move_out", "move_across_town", "redate_move", "undo_move", "amend_contract"], STAFF),
    "relocation": {"close_relocation": STAFF},
    "owner_notice": dict.fromkeys(["record_notice_delivery", "record_owner_answer", "deem_owner"], STAFF),
    "installation": dict.fromkeys(
        ["enter_reading", "exchange_meter", "send_reading_card", "charge_reading_method", "verify_meter"], STAFF
    ),
    "reading": {"review_reading": STAFF},
    "verification": {"record_verification": STAFF},
    "field_order": dict.fromkeys(["complete_order", "complete_connection", "cancel_order"], STAFF),
    "deposit": dict.fromkeys(
        [
            "receive_deposit",
            "receive_security",
            "waive_deposit",
            "apply_deposit",
            "return_deposit",
            "extend_deposit_deadline",
        ],
        ADMIN,
    ),
    "prime_rate": {"write_rate_report": ADMIN},
    "work_item": {"assign_work": STAFF, "finish_work": STAFF},
    "letter": {"resend_letter": STAFF},
    "staff_member": dict.fromkeys(["edit_staff", "invite_again", "reset_two_step"], ADMIN),
    "token": {"revoke_token": STAFF},
}
NOT_IN_THE_API = {"make_token", "reveal_number", "reset_two_step"}
RECORDS = {
    "accounts": "account",
    "account-holders": "holder",
    "customers": "customer",
    "notes": "note",
    "representatives": "representative",
    "credit-events": "credit_event",
    "requests": "request",
    "contracts": "contract",
    "relocations": "relocation",
    "owner-notices": "owner_notice",
    "deposits": "deposit",
    "prime-rates": "prime_rate",
    "metering-points": "metering_point",
    "installations": "installation",
    "meters-due": "installation",
    "readings": "reading",
    "field-orders": "field_order",
    "verifications": "verification",
    "work-items": "work_item",
    "letters": "letter",
    "print-batches": "print_batch",
    "staff": "staff_member",
    "tokens": "token",
    "closes": "close",
    "bills": "bill",
    "payments": "payment",
}
LISTS = {
    **dict.fromkeys(["accounts", "bills", "requests", "addresses", "meters_due", "readings", "field_orders"], STAFF),
    **dict.fromkeys(["letters", "print_batches", "work", "closes"], STAFF),
    **dict.fromkeys(["deposits", "staff"], ADMIN),
}

ROUTES = {
    **{name: Route(get=roles) for name, roles in LISTS.items()},
    **{name: Route() for name in ("home", "search", "tokens")},
    **{name: Route(name) for name in ("account", "customer", "bill", "request", "relocation", "metering_point")},
    **{name: Route(name) for name in ("field_order", "verification", "deposit", "work_item", "close")},
    **{f"{name}_pdf": data(name) for name in ("bill", "letter", "print_batch")},
    "uploads": Route(post=STAFF),
    "upload": Route("upload", post=STAFF),
    "prime_rates": Route(get=ADMIN),
    "staff_member": Route("staff_member", ADMIN),
    "address_suggestions": data(),
    "admin:index": data(get=ADMIN),
    "healthz": data(get=EVERYONE),
    "set_language": action(roles=EVERYONE),
    "api-schema": data(get=EVERYONE),
    "api-docs": data(get=EVERYONE),
    **{f"api-{name}-list": data(get=ADMIN if name == "staff" else STAFF) for name in RECORDS},
    **{f"api-{name}-detail": data(subject, ADMIN if name == "staff" else STAFF) for name, subject in RECORDS.items()},
    **{f"api-{name}-pdf": data(RECORDS[name]) for name in ("bills", "letters", "print-batches")},
    **{f"api-{name}-list": data(get=ADMIN) for name in ("deposits", "prime-rates")},
    "api-prime-rates-detail": data("prime_rate", ADMIN),
    "api-accounts-timeline": data("account"),
    "api-accounts-deposit-assessment": data("account", ADMIN),
    "api-requests-checks": data("request"),
    "api-deposits-tie-out": data(get=ADMIN),
    "api-quotes-list": action(),
    "api-loads-list": action(),
}
for subject, actions in ACTIONS.items():
    for name, roles in actions.items():
        ROUTES[name] = Route(subject, roles, roles)
        if name not in NOT_IN_THE_API:
            ROUTES[f"api-{name}"] = data(subject, roles, roles)


def make_world(desk):
    """One of everything that an address can name. The upload and the token are the admin's."""
    utility = desk.utility
    account = utility.open_steady()
    gone = utility.open(account="1002", meter="M2", service_address="2 rue Exemple")
    utility.read({"2013-08-15": 6100, "2013-09-15": 5000})
    utility.pay("2013-09-01", "10")
    utility.close("2013-09-19")
    contract, customer = account.contracts.get(), account.customers()[0]
    point = contract.metering_point
    installation = point.installations.get()
    desk.do("move_out", gone.contracts.get(), end_date="2013-09-19")
    credit_event = desk.do("record_tampering", account, details="Seal broken")
    desk.do("record_number", customer, kind="sin", number=SIN)
    make_token(desk.admin, name="A program")
    found = {
        "account": account,
        "customer": customer,
        "holder": account.holders.get(),
        "contract": contract,
        "bill": utility.bills()[-1],
        "payment": account.payments.get(),
        "metering_point": point,
        "installation": installation,
        "reading": Reading.objects.get(status="held"),
        "work_item": utility.work("reading_unusual")[0],
        "close": Close.objects.earliest("date"),
        "credit_event": credit_event,
        "protected_number": customer.protected_numbers.get(),
        "note": desk.do("log_call", account, text="Called"),
        "representative": desk.do(
            "authorise_person", customer, name="Made-up Helper", relationship="son", authority="Letter"
        ),
        "deposit": desk.do("require_deposit", account, amount="20"),
        "prime_rate": desk.do("set_prime_rate", percent="3", source="A bank"),
        "request": desk.request_connection(),
        "relocation": desk.do(
            "request_relocation", account, work="Move the meter", owner_authority=True, method="actual"
        ),
        "owner_notice": desk.do(
            "notify_owner", gone.contracts.get().metering_point, name="Made-up Owner", mailing_address="3 rue"
        ),
        "verification": desk.do("verify_meter", installation, by_customer=True, doubted=False),
        "field_order": desk.do("order_seal", point),
        "letter": account.letters.first(),
        "print_batch": desk.do("make_print_batch"),
        "staff_member": desk.admin,
        "token": desk.admin.api_tokens.get(),
    }
    content = b"meter,date,reading\nM1,2013-09-18,6200\n"
    return found | {
        "upload": Upload.objects.create(kind="readings", name="r.csv", content=content, uploaded_by=desk.admin)
    }
