"""The columns of each list page."""

from typing import Any

import django_tables2 as tables
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.html import format_html
from django.utils.translation import gettext_lazy as _

from contracts.deposits.review import DAYS_OF_WARNING
from core import wording
from core.business_date import today
from core.listing import FIGURE, ActionColumn, Listing, Written, day_column, money_column, number_column
from core.sections import link, tag, yes_or_no
from tariffs.phrases import Phrase


def _account_column(id_name: str) -> tables.Column:
    return tables.Column(
        _("Account"), linkify=lambda record: (id_ := getattr(record, id_name)) and reverse("account", args=[id_])
    )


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
    about_number = _account_column("about_id")
    message = tables.Column(_("What happened"), orderable=False)
    owner = tables.Column(_("Owner"), order_by="owner__email")
    raised_date = Written(_("Age"), lambda day: wording.age(day, today()), attrs=FIGURE)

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


class RequestListing(Listing):
    names = tables.Column(_("Applicant"), linkify=lambda record: record.get_absolute_url())
    metering_point = tables.Column(_("Service address"), order_by="metering_point__address__key")
    channel = tables.Column(_("It came by"))
    received_date = day_column(_("Received"))
    start_date = day_column(_("Date wanted"))
    state = tables.Column(_("State"))


class AddressListing(Listing):
    address = tables.Column(
        _("Service address"), linkify=lambda record: record.get_absolute_url(), order_by="address__key"
    )
    meters = tables.Column(_("Meter"))
    account_number = _account_column("account_id")
    sealed = tables.Column(_("State"))
    move_in = ActionColumn(_("Move someone in"), "move_in", when=lambda record: record.meters)

    def render_sealed(self, record: Any) -> str:
        return str(
            _("Not connected") if not record.meters else _("Turned off and sealed") if record.sealed else _("Gas is on")
        )


class MeterDueListing(Listing):
    meter = tables.Column(_("Meter"), linkify=("enter_reading", [tables.A("pk")]), order_by="meter__number")
    metering_point = tables.Column(_("Service address"), linkify=True, order_by="metering_point__address__key")
    account_number = _account_column("account_id")
    cycle_day = tables.Column(_("Cycle day"))
    last_read_date = day_column(_("Last actual reading"))
    read_by_date = day_column(_("To be read by"))
    card = ActionColumn(_("Send a reading card"), "send_reading_card")


class ReadingListing(Listing):
    date = day_column(_("Date read"), linkify=("review_reading", [tables.A("pk")]))
    meter = tables.Column(_("Meter"), order_by="meter__number")
    source = tables.Column(_("Read by"))
    status = tables.Column(_("Status"))
    shown = Written(_("Reading"), str, order_by="value", attrs=FIGURE)


class FieldOrderListing(Listing):
    kind = tables.Column(_("Kind"), linkify=True)
    metering_point = tables.Column(_("Service address"), order_by="metering_point__address__key")
    account = tables.Column(_("Account"), linkify=True, order_by="account__number")
    instructions = tables.Column(_("Instructions"))
    due_date = day_column(_("To be done by"))
    state = tables.Column(_("State"))


class DepositListing(Listing):
    account = tables.Column(_("Account"), linkify=lambda record: record.get_absolute_url(), order_by="account__number")
    names = tables.Column(_("Name"))
    state = tables.Column(_("State"))
    held_date = day_column(_("Held since"))
    retained_until = day_column(_("Retained until"))
    refund_deadline = Written(
        _("To be returned by"),
        lambda day: tag(wording.day(day), "error" if (day - today()).days <= DAYS_OF_WARNING else "warning"),
    )
    amount = money_column(_("Amount"))
    cash = money_column(_("Cash held"))


class DeliveryListing(Listing):
    document = tables.Column(
        _("Document"),
        empty_values=(),
        orderable=False,
        linkify=lambda record: (record.letter or record.bill).get_absolute_url(),
    )
    account = tables.Column(_("Account"), linkify=True, order_by="account__number")
    send_date = day_column(_("Goes out on"))
    state = tables.Column(_("State"))
    last_fault = tables.Column(_("Last fault"))
    again = tables.Column(_("Actions"), empty_values=(), orderable=False, exclude_from_export=True, attrs=FIGURE)

    def render_document(self, record: Any) -> str:
        return wording.say(Phrase.from_json(record.letter.title)) if record.letter else f"{_('Bill')} {record.bill}"

    def render_again(self, record: Any) -> str:
        name, pk = ("resend_letter", record.letter_id) if record.letter_id else ("resend_bill", record.bill_id)
        return link(None, _("Send again"), reverse(name, args=[pk]))


class PrintBatchListing(Listing):
    made_at = Written(_("Made"), wording.moment)
    made_by = tables.Column(_("By"), order_by="made_by__email")
    letters = number_column(_("Documents"))
    pdf = ActionColumn(_("Open the PDF"), "print_batch_pdf")


class StaffListing(Listing):
    email = tables.Column(_("E-mail"), linkify=lambda record: record.get_absolute_url())
    name = tables.Column(_("Name"))
    role = tables.Column(_("Role"))
    is_active = Written(_("May sign in"), yes_or_no)
    two_step = Written(_("Two-step sign-in"), yes_or_no)
    last_login = Written(_("Last sign-in"), wording.moment)
