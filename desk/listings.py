"""The columns of each list page."""

from typing import Any

import django_tables2 as tables
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.html import format_html
from django.utils.translation import gettext_lazy as _

from core import wording
from core.listing import Listing, Written, day_column, money_column, number_column
from tariffs.phrases import Phrase


class AccountListing(Listing):
    number = tables.Column(_("Account"), linkify=True)
    names = tables.Column(_("Name"))
    service_address = tables.Column(_("Service address"))
    rate = tables.Column(_("Rate"))
    balance = money_column(_("Balance"))
    overdue = money_column(_("Overdue"))

    def render_overdue(self, value: Any) -> str:
        return format_html('<span class="bad">{}</span>', wording.money(value)) if value else "—"

    def value_overdue(self, value: Any) -> Any:
        return value


class BillListing(Listing):
    number = tables.Column(_("Bill"), linkify=True)
    account = tables.Column(_("Account"), linkify=True, order_by="account__number")
    bill_date = day_column(_("Billing date"))
    due_date = day_column(_("Due date"))
    status = tables.Column(_("Status"))
    basis = tables.Column(_("Consumption"))
    volume_m3 = number_column(_("Volume (m³)"))
    total = money_column(_("New charges"))


class WorkListing(Listing):
    kind = tables.Column(_("Kind"), linkify=("work_item", [tables.A("pk")]), attrs={"td": {"class": "text-nowrap"}})
    about_number = tables.Column(
        _("Account"), linkify=lambda record: record.about_id and reverse("account", args=[record.about_id])
    )
    message = tables.Column(_("What happened"), orderable=False)
    raised_date = day_column(_("Raised"))

    def render_message(self, value: dict[str, Any]) -> str:
        return wording.say(Phrase.from_json(value))


class CloseListing(Listing):
    date = Written(_("Day"), wording.day, linkify=True)
    finished_at = tables.Column(_("State"), empty_values=())
    bills = number_column(_("Bills"))
    estimated = number_column(_("Estimated"))
    corrected = number_column(_("Corrected"))
    exception_count = number_column(_("Exceptions"))
    total = money_column(_("Billed"))

    def render_finished_at(self, record: Any) -> str:
        return render_to_string("desk/close_state.html", {"close": record})

    def value_finished_at(self, value: Any) -> Any:
        return value
