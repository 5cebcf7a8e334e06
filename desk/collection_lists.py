"""The rows, filters and columns of the collections lists."""

from datetime import date
from functools import cached_property
from typing import Any

import django_tables2 as tables
from django.db.models import Count, Exists, Max, OuterRef, Q, QuerySet, Subquery
from django.utils.html import format_html_join
from django.utils.translation import gettext_lazy as _

from accounts.models import AccountHolder
from collection.cases import Case, case_of, load_cases
from collection.models import Agreement, Contact, Hold, Notice
from contracts.models import Use
from core import wording
from core.business_date import today
from core.listing import FIGURE, ActionColumn, Listing, day_column, money_column, number_column
from core.sections import tag
from desk.collection_sections import lawful_from
from desk.filters import choice_filter
from desk.money_filters import Dated, OfAccounts
from desk.money_listings import account_column, own_page
from desk.queries import names_on
from metering.models import FieldOrder


def final_notices_standing() -> QuerySet[Any]:
    """The latest final notice of each open sequence: the candidates for an interruption."""
    standing = Notice.objects.filter(kind=Notice.Kind.FINAL, withdrawn_date=None, sequence__end_date=None)
    latest = standing.filter(~Exists(standing.filter(sequence=OuterRef("sequence"), id__gt=OuterRef("id"))))
    named: QuerySet[Any] = latest.select_related("account").annotate(names=names_on("account"))
    return named.order_by("pay_by", "id")


def winter_calls(on: date) -> QuerySet[Any]:
    theirs = {"account": OuterRef("account")}
    paused = Exists(Agreement.objects.filter(**theirs, end_date=None)) | Exists(
        Hold.objects.filter(**theirs, end_date__gte=on)
    )
    reached = Exists(Contact.objects.filter(notice=OuterRef("pk"), outcome=Contact.Outcome.OFFERED))
    homes = final_notices_standing().exclude(
        Q(sequence__contract__use=Use.OTHER) | Q(sequence__contract__heating=False)
    )
    phones = AccountHolder.objects.filter(**theirs, end_date=None).exclude(customer__phone="").values("customer__phone")
    calls: QuerySet[Any] = homes.filter(~paused, ~reached).annotate(
        phone=Subquery(phones[:1]), tries=Count("contacts"), last_try=Max("contacts__date")
    )
    return calls.order_by("pay_by", "id")


class NoticeFilters(OfAccounts, Dated):
    kind = choice_filter(_("Kind"), Notice.Kind.choices)
    proof = choice_filter(_("Proof"), [("missing", _("Final notices that lack it"))], method="by_condition")

    def conditions(self) -> dict[str, dict[str, Any]]:
        standing = {"kind": Notice.Kind.FINAL, "withdrawn_date": None, "sequence__end_date": None}
        return {"missing": {**standing, "delivered_date": None}}


class AgreementFilters(OfAccounts):
    state = choice_filter(_("State"), Agreement.State.choices)


class HoldFilters(OfAccounts):
    kind = choice_filter(_("Kind"), Hold.Kind.choices)
    state = choice_filter(_("State"), [("open", _("In force")), ("ended", _("Ended"))], method="by_condition")

    def conditions(self) -> dict[str, dict[str, Any]]:
        return {"open": {"end_date__gte": today()}, "ended": {"end_date__lt": today()}}


class InterruptionFilters(OfAccounts):
    state = choice_filter(_("State"), [*FieldOrder.State.choices, ("off", _("Gas still off"))], method="by_condition")

    def conditions(self) -> dict[str, dict[str, Any]]:
        off = {"shutoff__isnull": False, "shutoff__end_date": None}
        return {"off": off, **{state: {"order__state": state} for state in FieldOrder.State.values}}


class NoticeListing(Listing):
    id = tables.Column(_("Notice number"), linkify=own_page)
    account = account_column()
    kind = tables.Column(_("Kind"))
    date = day_column(_("Date"))
    pay_by = day_column(_("To be paid by"))
    delivered_date = day_column(_("Delivered"))
    withdrawn_date = day_column(_("Withdrawn"))
    amount = money_column(_("Amount"))


class AgreementListing(Listing):
    start_date = day_column(_("Since"), linkify=own_page)
    account = account_column()
    frequency = tables.Column(_("How often"))
    state = tables.Column(_("State"))
    end_date = day_column(_("Until"))
    amount = money_column(_("Amount"))


class HoldListing(Listing):
    kind = tables.Column(_("Kind"), linkify=own_page)
    account = account_column()
    reason = tables.Column(_("Details"))
    start_date = day_column(_("Since"))
    end_date = day_column(_("Last day"))


class InterruptionListing(Listing):
    order__raised_date = day_column(_("Approved"), linkify=own_page)
    account = account_column()
    holder = tables.Column(_("Held by"), order_by="holder__email")
    order__state = tables.Column(_("State"))
    shutoff__start_date = day_column(_("Turned off"))
    shutoff__end_date = day_column(_("Turned on"))


class WinterCallListing(Listing):
    names = tables.Column(_("Name"), linkify=own_page)
    account = account_column()
    phone = tables.Column(_("Telephone"))
    pay_by = day_column(_("To be paid by"))
    last_try = day_column(_("Last try"))
    tries = number_column(_("Tries"))
    amount = money_column(_("Amount"))
    call = ActionColumn(_("Record a call"), "record_contact")


class CandidateListing(Listing):
    names = tables.Column(_("Name"), linkify=own_page)
    account = account_column()
    pay_by = day_column(_("To be paid by"))
    unmet = tables.Column(_("Conditions not met"), empty_values=(), orderable=False)
    lawful = tables.Column(_("Earliest lawful date"), empty_values=(), orderable=False)
    unpaid = tables.Column(_("Unpaid"), empty_values=(), orderable=False, attrs=FIGURE)

    @cached_property
    def _cases(self) -> dict[int, Case]:
        on_page = self.page.object_list.data if hasattr(self, "page") else []
        return load_cases([notice.account_id for notice in on_page], today())

    def _case(self, notice: Notice) -> Case:
        return self._cases.get(notice.account_id) or case_of(notice.account_id, today())

    def _unmet(self, notice: Notice) -> list[tuple[str, str, str]]:
        unmet = (each for each in self._case(notice).conditions() if not each.met)
        return [(wording.say(each.statement), each.article, wording.say(each.evidence)) for each in unmet]

    def render_unmet(self, record: Notice) -> str:
        rows = ((tag(_("Not met"), "error"), *each) for each in self._unmet(record))
        listed = format_html_join("", '<div>{} {} <span class="quiet small">({}) {}</span></div>', rows)
        return listed or (
            tag(_("Ordered"), "error") if self._case(record).ordered else tag(_("All are met"), "warning")
        )

    def value_unmet(self, record: Notice) -> str:
        return "; ".join(statement for statement, _article, _evidence in self._unmet(record))

    def render_lawful(self, record: Notice) -> str:
        return wording.day(day) if (day := self.value_lawful(record)) else "—"

    def value_lawful(self, record: Notice) -> date | None:
        return lawful_from(self._case(record))

    def render_unpaid(self, record: Notice) -> str:
        return wording.money(self.value_unpaid(record))

    def value_unpaid(self, record: Notice) -> Any:
        return self._case(record).left_of_notice()
