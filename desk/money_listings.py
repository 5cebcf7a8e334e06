"""The columns of the lists of payments, debits, plans and complaints."""

from typing import Any

import django_tables2 as tables
from django.utils.translation import gettext_lazy as _

from billing.models import Payment
from core import wording
from core.listing import Listing, Written, day_column, money_column, number_column
from core.sections import tag, yes_or_no
from tariffs.phrases import Phrase


def own_page(record: Any) -> str:
    return str(record.get_absolute_url())


def account_column() -> tables.Column:
    return tables.Column(_("Account"), linkify=True, order_by="account__number")


def payment_state(payment: Payment) -> tuple[Any, str]:
    """The words and their tone."""
    if payment.is_reversed:
        return payment.reversal.get_kind_display(), "error"
    return (_("Posted"), "success") if payment.account_id else (_("In suspense"), "warning")


class PaymentListing(Listing):
    date = day_column(_("Date received"), linkify=own_page)
    account = account_column()
    method = tables.Column(_("Method"))
    reference = tables.Column(_("Reference"))
    payer = tables.Column(_("Payer"))
    state = tables.Column(_("State"), empty_values=(), orderable=False)
    amount = money_column(_("Amount"))

    def render_state(self, record: Payment) -> str:
        return tag(*payment_state(record))

    def value_state(self, record: Payment) -> str:
        return str(payment_state(record)[0])


class BatchListing(Listing):
    date = day_column(_("Date"), linkify=own_page)
    clerk = tables.Column(_("Clerk"), order_by="clerk__email")
    balanced_at = Written(_("Balanced"), wording.moment)
    counted_cash = money_column(_("Cash"))
    counted_cheques = money_column(_("Cheques"))
    difference = money_column(_("Difference"))


class ReturnListing(Listing):
    date = day_column(_("Date"), linkify=own_page)
    details = tables.Column(_("Details"))
    code = tables.Column(_("The bank's reason"))
    settled = Written(_("Dealt with"), yes_or_no)
    amount = money_column(_("Amount"))


class AdjustmentListing(Listing):
    asked_date = day_column(_("Date"), linkify=own_page)
    account = account_column()
    kind = tables.Column(_("Kind"))
    asked_by = tables.Column(_("Asked by"), order_by="asked_by__email")
    state = tables.Column(_("State"))
    total = money_column(_("Change to the balance"), order_by="amount")


class DebitListing(Listing):
    due_date = day_column(_("Date"), linkify=own_page)
    account = account_column()
    file = tables.Column(_("File number"), order_by="file__id")
    state = tables.Column(_("State"))
    announced = money_column(_("Announced"))
    amount = money_column(_("Amount"))


class DebitFileListing(Listing):
    number = tables.Column(_("File number"), linkify=own_page)
    date = day_column(_("Date"))
    downloaded_at = Written(_("Last downloaded"), wording.moment)
    void_reason = tables.Column(_("Void because"))
    count = number_column(_("Debits"))
    total = money_column(_("Total"))


class PlanListing(Listing):
    start_date = day_column(_("Since"), linkify=own_page)
    account = account_column()
    state = tables.Column(_("State"))
    end_reason = tables.Column(_("Why it ended"))
    instalment = money_column(_("Monthly instalment"))


class CorrectionListing(Listing):
    date = day_column(_("Date"), linkify=own_page)
    kind = tables.Column(_("Kind"))
    change = tables.Column(_("What changed"), orderable=False)
    made_by = tables.Column(_("By"), order_by="made_by__email")

    def render_change(self, value: dict[str, Any]) -> str:
        return wording.say(Phrase.from_json(value))


class ComplaintListing(Listing):
    received_date = day_column(_("Received"), linkify=own_page)
    account = account_column()
    answer_by_date = day_column(_("To be answered by"))
    answered_date = day_column(_("Answered"))
    outcome = tables.Column(_("Outcome"))
    disputed = money_column(_("Amount disputed"))
