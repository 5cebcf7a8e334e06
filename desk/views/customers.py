from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.utils.html import format_html
from django.utils.translation import gettext as _

from accounts.access import Right, requires
from accounts.forms import CustomerFields
from accounts.models import Customer
from accounts.queries import standings
from core.business_date import today
from core.sections import Section, facts_of, link, shown_fields
from core.wording import money
from desk.actions import customers as actions
from desk.actions.bills import GroupBills, UngroupBills
from desk.offers import offer_links, offers, record_page
from desk.timeline import history_of


@requires(Right.SEE_ACCOUNTS)
def customer_page(request: HttpRequest, pk: int) -> HttpResponse:
    customer = get_object_or_404(Customer, pk=pk)
    holdings = list(customer.holdings.select_related("account"))
    balances = standings([holding.account_id for holding in holdings], today())
    accounts = Section(
        _("Accounts"),
        headers=[_("Account"), _("Since"), _("Until"), _("Actions"), _("Balance")],
        rows=[
            (
                link(each.account),
                *shown_fields(each, "start_date", "end_date"),
                offer_links(request, each, actions.RemoveCustomer),
                money(balances[each.account_id].balance),
            )
            for each in holdings
        ],
        figures=1,
    )
    representatives = Section(
        _("Authorised people"),
        headers=[
            _("Name"),
            _("Relationship"),
            _("Telephone"),
            _("How the authority was given"),
            _("Until"),
            _("Actions"),
        ],
        rows=[
            (
                *shown_fields(each, "name", "relationship", "phone", "authority", "end_date"),
                offer_links(request, each, actions.EndAuthority),
            )
            for each in customer.representatives.order_by("id")
        ],
        empty=_("Only the customer may speak for themselves."),
        offers=offers(request, customer, actions.AuthorisePerson),
    )
    credit = Section(
        _("Credit history"),
        headers=[_("Date"), _("Kind"), _("Details"), _("Withdrawn because"), _("Actions")],
        rows=[
            (
                *shown_fields(each, "date", "kind", "details", "withdrawn_reason"),
                offer_links(request, each, actions.WithdrawCreditEvent),
            )
            for each in customer.credit_events.order_by("date")
        ],
        empty=_("Nothing is on record."),
    )
    numbers = Section(
        _("Protected numbers"),
        facts=[
            (each.get_kind_display(), format_html("{} {}", each, offer_links(request, each, actions.RevealNumber)))
            for each in customer.protected_numbers.order_by("kind")
        ],
        empty=_("Nothing is on record."),
        offers=offers(request, customer, actions.RecordNumber),
    )
    group = customer.bill_groups.filter(end_date=None).first()
    grouping = None
    if group or len(holdings) > 1:
        grouping = Section(
            _("Grouping of bills"),
            facts=facts_of(group, "address", "by_email", "monthly_cost", "start_date") if group else [],
            empty=_("Each account's bill goes out by itself."),
            offers=[*offers(request, customer, GroupBills), *(offers(request, group, UngroupBills) if group else [])],
        )
    return record_page(
        request,
        str(customer),
        [accounts, representatives, credit],
        [
            Section(_("Customer"), facts=facts_of(customer, *CustomerFields.base_fields, "deceased_date")),
            numbers,
            grouping,
        ],
        buttons=offers(request, customer, actions.EditCustomer, actions.RecordDeath, lead=True),
        events=history_of(
            [
                Customer.objects.filter(pk=pk),
                customer.representatives.all(),
                customer.credit_events.all(),
                customer.bill_groups.all(),
            ]
        ),
    )
