"""Every route against every role. A new route fails the tests until it is in this table."""

from typing import NamedTuple

from django.urls import reverse

from tests.support.portal_routes import SHIPPERS_ACTIONS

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
        **dict.fromkeys(["take_unknown_payment", "record_bounce"], STAFF),
        **dict.fromkeys(["set_bank_settings", "make_debit_file"], ADMIN),
        **dict.fromkeys(["run_close", "set_prime_rate", "invite_staff", "set_sign_in_policy"], ADMIN),
        **dict.fromkeys(["order_curtailment", "record_force_majeure", "draft_tariff", "draft_tax_rates"], ADMIN),
        **dict.fromkeys(["set_market_price", "set_heating_value", "add_closing_day", "edit_company"], ADMIN),
        "operate_pipeline": ADMIN,
    },
    "account": {
        **dict.fromkeys(["log_call", "edit_account", "add_customer", "record_tampering", "request_relocation"], STAFF),
        **dict.fromkeys(["take_payment", "adjust_balance", "refund_credit", "write_off", "set_up_debit"], STAFF),
        **dict.fromkeys(["join_budget_plan", "log_complaint", "make_agreement", "place_hold"], STAFF),
        **dict.fromkeys(["send_final_notice_again", "view_as_customer", "send_sign_up_code"], STAFF),
        "approve_interruption": ADMIN,
        **dict.fromkeys(["record_credit_event", "require_deposit", "record_exemption", "agree_minimum"], ADMIN),
    },
    "payment": {
        **dict.fromkeys(["move_payment", "cancel_payment"], STAFF),
        **dict.fromkeys(["dishonour_payment", "send_payment_back", "post_twin"], ADMIN),
    },
    "agreement": {"approve_agreement": STAFF, "decline_agreement": STAFF},
    "online_request": {"carry_out_online_request": STAFF, "decline_online_request": STAFF},
    "access": {"end_online_access": STAFF},
    "hold": {"lift_hold": ADMIN},
    "notice": {"record_proof": STAFF, "record_contact": STAFF, "withdraw_proof": ADMIN},
    "interruption": {
        **dict.fromkeys(
            ["dispatch_interruption", "carry_out_interruption", "cancel_interruption", "record_cut_in_error"], STAFF
        ),
        **dict.fromkeys(["estimate_reconnection", "reconnect_now"], ADMIN),
    },
    "cash_batch": {"balance_batch": STAFF},
    "bank_return": {"match_return": ADMIN, "dismiss_return": ADMIN},
    "adjustment": {"approve_adjustment": ADMIN, "decline_adjustment": ADMIN},
    "mandate": {"cancel_debit": STAFF},
    "debit_file": {"void_debit_file": ADMIN},
    "budget_plan": {"leave_budget_plan": STAFF},
    "complaint": {"answer_complaint": STAFF},
    "tax_exemption": {"end_exemption": ADMIN},
    "bill_group": {"ungroup_bills": STAFF},
    "bill": {"resend_bill": STAFF, "extend_due_date": STAFF},
    "holder": {"remove_customer": STAFF},
    "customer": dict.fromkeys(
        ["edit_customer", "authorise_person", "record_death", "record_number", "group_bills"], STAFF
    ),
    "representative": {"end_authority": STAFF},
    "credit_event": {"withdraw_credit_event": ADMIN},
    "protected_number": {"reveal_number": ADMIN},
    "metering_point": dict.fromkeys(
        ["move_in", "deem_occupant", "notify_owner", "order_seal", "order_turn_on", "order_exchange"], STAFF
    )
    | {"edit_metering_point": ADMIN},
    "request": {
        **dict.fromkeys(["edit_request", "recognise_customer", "wait_on_arrears", "record_signature"], STAFF),
        **dict.fromkeys(["accept_request", "decline_request", "withdraw_request", "estimate_connection"], STAFF),
        "repay_contribution": ADMIN,
    },
    "contract": dict.fromkeys(["move_out", "move_across_town", "redate_move", "undo_move", "amend_contract"], STAFF)
    | {"correct_rate": ADMIN},
    "relocation": {"close_relocation": STAFF},
    "owner_notice": dict.fromkeys(["record_notice_delivery", "record_owner_answer", "deem_owner"], STAFF),
    "installation": dict.fromkeys(
        ["enter_reading", "exchange_meter", "send_reading_card", "charge_reading_method", "verify_meter"], STAFF
    )
    | {"enter_daily_volume": STAFF}
    | dict.fromkeys(["correct_factors", "correct_crossed_meters"], ADMIN),
    "reading": {"review_reading": STAFF, "correct_reading": STAFF},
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
            "reverse_deposit_receipt",
        ],
        ADMIN,
    ),
    "prime_rate": {"write_rate_report": ADMIN},
    "work_item": {"assign_work": STAFF, "finish_work": STAFF},
    "letter": {"resend_letter": STAFF},
    "staff_member": dict.fromkeys(["edit_staff", "invite_again", "reset_two_step"], ADMIN),
    "token": {"revoke_token": STAFF},
    "large_contract": {
        **dict.fromkeys(["add_service", "extend_season", "authorize_overrun", "start_arrangement"], ADMIN),
        **dict.fromkeys(["enter_delivered_supply", "forfeit_rate"], ADMIN),
        "renew_contract": STAFF,
    },
    "added_service": {"end_added_service": ADMIN},
    "authorization": {"end_authorization": ADMIN},
    "curtailment": {"lift_curtailment": ADMIN},
    "force_majeure": {"redate_force_majeure": ADMIN, "credit_mitigation": ADMIN},
    "arrangement": {
        **dict.fromkeys(["edit_arrangement", "renew_arrangement", "end_arrangement", "add_member", "nominate"], ADMIN),
        **dict.fromkeys(["enter_delivery", "confirm_deliveries", "divert", "elect", "require_banked_deposit"], ADMIN),
    },
    **{name: {f"end_{name}": ADMIN} for name in ("member", "nomination", "diversion")},
    "excess_notice": {"record_excess_receipt": ADMIN},
    "version": {
        **dict.fromkeys(["redate_draft", "set_gas_prices", "edit_rates", "edit_riders", "edit_fees"], ADMIN),
        **dict.fromkeys(["assess_draft", "approve_version", "withdraw_version"], ADMIN),
    },
    "closing_day": {"remove_closing_day": ADMIN},
    "pipeline": {
        **dict.fromkeys(["prequalify_shipper", "schedule_gas_day", "close_gas_days", "share_make_up_capacity"], STAFF),
        **dict.fromkeys(["enter_confirmation", "enter_allocation", "enter_analysis"], STAFF),
        **dict.fromkeys(["post_capacity", "start_scheduling", "post_deadlines", "curtail_gas_day"], ADMIN),
        **dict.fromkeys(["recall_balances", "waive_quality", "close_pipeline_month"], ADMIN),
        **dict.fromkeys(["edit_pipeline", "post_value", "add_receipt_point", "record_outage"], ADMIN),
        **dict.fromkeys(["share_rich_gas_credit", "share_biddable_revenue", "share_cost_variances"], ADMIN),
    },
    "posted_value": {"withdraw_value": ADMIN},
    "outage": {"edit_outage": ADMIN},
    "shipper": {
        **dict.fromkeys(["edit_shipper", "name_agent", "request_t1_service"], STAFF),
        **dict.fromkeys(
            ["give_shipper_access", "assess_credit", "require_security", "receive_shipper_security"], ADMIN
        ),
        **dict.fromkeys(
            [
                "charge_shipper",
                "serve_default_notice",
            ],
            ADMIN,
        ),
        **dict.fromkeys(["request_northern_service", "request_short_term_service"], STAFF),
    },
    "alliance_shipper": {
        **dict.fromkeys(["request_firm_service", "request_interruptible_service", "request_park_or_loan"], STAFF),
        **dict.fromkeys(["request_title_transfer", *SHIPPERS_ACTIONS], STAFF),
        **dict.fromkeys(["record_short_notice_bid", "adjust_pool_account", "park_imbalance"], ADMIN),
    },
    "auction": dict.fromkeys(["award_bids", "withdraw_posting"], ADMIN),
    "draft_auction": dict.fromkeys(["add_lot", "publish_posting"], ADMIN),
    "quality_waiver": {"revoke_waiver": ADMIN},
    "agent": {"end_agency": STAFF},
    "shipper_access": {"end_shipper_access": STAFF},
    "security": {"apply_security": ADMIN, "release_security": ADMIN},
    "requested_agreement": {"add_capacity": STAFF, "sign_agreement": ADMIN, "decline_service_request": ADMIN},
    "service_agreement": {
        **dict.fromkeys(["request_rich_gas", "request_pairing", "assign_for_a_time"], STAFF),
        **dict.fromkeys(["enter_quantities", "record_idle_days"], STAFF),
        **dict.fromkeys(["renew_agreement", "extend_agreement", "amend_agreement", "assign_agreement"], ADMIN),
        **dict.fromkeys(["end_service_agreement", "give_inactivity_notice", "give_term_up_notice"], ADMIN),
        **dict.fromkeys(["record_meter_test", "relocate_in_path", "relocate_for_operations"], ADMIN),
    },
    "agreement_notice": {"term_up": ADMIN},
    "billed_month": {"open_claim": STAFF},
    "claim": {"settle_claim": ADMIN, "reject_claim": ADMIN},
    "shipper_default": {
        "record_default_receipt": STAFF,
        **dict.fromkeys(["suspend_service", "terminate_service", "cure_default"], ADMIN),
    },
}
NOT_IN_THE_API = {"make_token", "reveal_number", "reset_two_step", "view_as_customer"}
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
    "cash-batches": "cash_batch",
    "bank-returns": "bank_return",
    "adjustments": "adjustment",
    "mandates": "mandate",
    "debits": "debit",
    "debit-files": "debit_file",
    "budget-plans": "budget_plan",
    "corrections": "correction",
    "complaints": "complaint",
    "extensions": "extension",
    "tax-exemptions": "tax_exemption",
    "bill-groups": "bill_group",
    "deliveries": "delivery",
    "online-requests": "online_request",
    "online-accesses": "access",
    **{f"{name}s": name for name in ("notice", "interruption", "agreement", "hold", "contact")},
    "season-extensions": "season",
    "overrun-authorizations": "authorization",
    "delivered-supplies": "delivered_supply",
    "supply-arrangements": "arrangement",
    "arrangement-members": "member",
    "gas-deliveries": "gas_delivery",
    "tariff-versions": "version",
    "companies": "company",
    **{f"{name.replace('_', '-')}s": name for name in ("pipeline", "shipper", "service_agreement", "billed_month")},
    **{f"{name.replace('_', '-')}s": name for name in ("credit_share", "agreement_notice", "assignment", "meter_test")},
    **{f"shipper-{name}s": name for name in ("agent", "claim", "suspension")},
    "capacity-postings": "auction",
    "capacity-bids": "bid",
    **{f"gas-{name}s": f"gas_{name}" for name in ("nomination", "confirmation", "schedule", "allocation")},
    **{f"{name.replace('_', '-')}s": name for name in ("quality_waiver", "park_recall", "pool_day", "pool_adjustment")},
    **{f"{name.replace('_', '-')}s": name for name in ("month_end", "month_imbalance")},
    "scheduled-quantities": "scheduled_quantity",
    "gas-analyses": "gas_analysis",
    "pipeline-points": "receipt_point",
    "pipeline-values": "posted_value",
    "pipeline-outages": "outage",
    "pipeline-credits": "sharing",
    "shipper-accesses": "shipper_access",
    "shipper-securities": "security",
    "shipper-defaults": "shipper_default",
    "shipper-quantities": "shipper_quantity",
    **{
        f"{name.replace('_', '-')}s": name
        for name in (
            *("daily_volume", "added_service", "curtailment", "force_majeure", "agreed_minimum", "nomination"),
            *("diversion", "banked_statement", "excess_notice", "disposition"),
            *("market_price", "heating_value", "closing_day"),
        )
    },
}
ADMINS_RECORDS = {
    *("staff", "bank-returns", "debit-files"),
    *("tariff-versions", "market-prices", "heating-values", "closing-days", "companies"),
}
LISTS = {
    **dict.fromkeys(["accounts", "bills", "requests", "addresses", "meters_due", "readings", "field_orders"], STAFF),
    **dict.fromkeys(["letters", "print_batches", "work", "closes", "online_requests"], STAFF),
    **dict.fromkeys(
        ["payments", "cash_batches", "adjustments", "debits", "budget_plans", "corrections", "complaints"], STAFF
    ),
    **dict.fromkeys(["notices", "agreements", "holds", "winter_calls", "interruptions"], STAFF),
    **dict.fromkeys(["candidates", "deposits", "staff", "debit_files", "bank_returns"], ADMIN),
    **dict.fromkeys(["large_contracts", "curtailments", "supply_arrangements"], STAFF),
    **dict.fromkeys(["market_prices", "heating_values", "closing_days"], ADMIN),
    **dict.fromkeys(["shippers", "service_agreements", "pipeline_values", "receipt_points"], STAFF),
    **dict.fromkeys(["auctions", "scheduled_quantities"], STAFF),
}

ROUTES = {
    **{name: Route(get=roles) for name, roles in LISTS.items()},
    **{name: Route() for name in ("search", "tokens")},
    # It leads a customer on to the portal.
    "home": Route(get=STAFF | {"customer"}),
    **{name: Route(name) for name in ("account", "customer", "bill", "request", "relocation", "metering_point")},
    **{name: Route(name) for name in ("field_order", "verification", "deposit", "work_item", "close")},
    **{f"{name}_pdf": data(name) for name in ("bill", "letter", "print_batch")},
    **{
        name: Route(name)
        for name in ("payment", "cash_batch", "adjustment", "mandate", "budget_plan", "correction", "complaint")
    },
    **{name: Route(name, ADMIN) for name in ("bank_return", "debit_file", "report")},
    **{name: Route() for name in ("collections", "coming_notices")},
    **{name: Route(name) for name in ("agreement", "interruption", "online_request")},
    **dict.fromkeys(["contract", "rate_comparison"], Route("large_contract")),
    **dict.fromkeys(["api-contracts-obligations", "api-contracts-rates"], data("large_contract")),
    **{name: Route() for name in ("force_majeures", "shipper_calendar", "pipelines")},
    **{name: Route(name) for name in ("shipper", "pipeline", "sharing", "billed_month", "shipper_default")},
    **{name: Route() for name in ("gas_day", "make_up_day", "trading_pool")},
    **{f"shipper_{name}": Route("alliance_shipper") for name in ("bids", "gas_day", "pool")},
    "auction": Route("auction"),
    "api-shippers-pool": data("alliance_shipper"),
    "service_agreement": Route("requested_agreement"),
    "agreement_days": Route("service_agreement"),
    **dict.fromkeys(["service_agreement_pdf", "api-service-agreements-pdf"], data("service_agreement")),
    "api-service-agreements-checks": data("requested_agreement"),
    "api-shippers-calendar": data("shipper"),
    "api-pipelines-in-force": data("pipeline"),
    "api-quotes-shipper-month": action(),
    "supply_arrangement": Route("arrangement"),
    "api-supply-arrangements-banked-gas": data("arrangement"),
    **dict.fromkeys(["tariff", "company"], Route(get=ADMIN)),
    "tariff_file": data(get=ADMIN),
    **dict.fromkeys(["tariff_version", "tariff_bills"], Route("version", ADMIN)),
    **dict.fromkeys(["api-tariff-versions-changes", "api-tariff-versions-bills"], data("version", ADMIN)),
    "account_collections": Route("debtor"),
    **dict.fromkeys(["dossier", "api-accounts-dossier"], data("debtor")),
    **dict.fromkeys(["api-notices-coming", "api-notices-winter-calls"], data()),
    "api-notices-candidates": data(get=ADMIN),
    "api-interruptions-price": data("interruption"),
    "reports": Route(get=ADMIN),
    "debit_file_download": data("debit_file", ADMIN),
    "api-debit-files-download": data("debit_file", ADMIN),
    "api-reports-detail": data("report", ADMIN),
    "api-payments-suggestions": data("payment"),
    "uploads": Route(post=STAFF),
    "upload": Route("upload", post=STAFF),
    "prime_rates": Route(get=ADMIN),
    "staff_member": Route("staff_member", ADMIN),
    "address_suggestions": data(),
    "admin:index": data(get=ADMIN),
    **dict.fromkeys(["healthz", "healthz-database", "healthz-broker", "healthz-close"], data(get=EVERYONE)),
    "set_language": action(roles=EVERYONE),
    "api-schema": data(get=EVERYONE),
    "api-docs": data(get=EVERYONE),
    **{f"api-{name}-list": data(get=ADMIN if name in ADMINS_RECORDS else STAFF) for name in RECORDS},
    **{
        f"api-{name}-detail": data(subject, ADMIN if name in ADMINS_RECORDS else STAFF)
        for name, subject in RECORDS.items()
    },
    **{f"api-{name}-pdf": data(RECORDS[name]) for name in ("bills", "letters", "print-batches")},
    **{f"api-{name}-list": data(get=ADMIN) for name in ("deposits", "prime-rates")},
    "api-prime-rates-detail": data("prime_rate", ADMIN),
    "api-bills-differences": data("bill"),
    "api-accounts-timeline": data("account"),
    "api-accounts-deposit-assessment": data("account", ADMIN),
    "api-requests-checks": data("request"),
    "api-deposits-tie-out": data(get=ADMIN),
    "api-quotes-list": action(),
    "api-loads-list": action(),
    "api-comparisons-list": action(roles=ADMIN),
}
for subject, actions in ACTIONS.items():
    for name, roles in actions.items():
        ROUTES[name] = Route(subject, roles, roles)
        if name not in NOT_IN_THE_API:
            ROUTES[f"api-{name}"] = data(subject, roles, roles)
