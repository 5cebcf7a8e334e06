from datetime import date

from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404
from django.urls import reverse
from django.utils.html import format_html_join
from django.utils.translation import gettext as _

from accounts.access import Right, requires
from accounts.forms import CustomerFields
from accounts.models import Customer
from contracts.deposits.assess import assess_deposit, old_debts
from contracts.deposits.require import open_deposit
from contracts.models import Connection, Relocation, RequestState, ServiceRequest
from contracts.requests.conditions import conditions, connection_of, debtors_at_address, needs_writing
from contracts.requests.take import possible_matches
from core import wording
from core.business_date import today
from core.pages import list_page
from core.sections import Check, Offer, Section, facts_of, link, shown_fields, tag
from desk.actions import connections, customers
from desk.actions import requests as actions
from desk.actions.deposits import RequireDeposit
from desk.actions.fields import about_account
from desk.explanations import about_address, grounds_section, what_acceptance_does
from desk.filters import RequestFilters
from desk.listings import RequestListing
from desk.offers import offers, record_page
from desk.queries import names_on
from desk.timeline import history_of
from tariffs.phrases import Refusal
from tariffs.pricing import Terms


def request_tabs() -> list[tuple[str, str]]:
    return [(_("Service requests"), reverse("requests")), (_("Online requests"), reverse("online_requests"))]


@requires(Right.SEE_ACCOUNTS)
def request_list(request: HttpRequest) -> HttpResponseBase:
    requests = ServiceRequest.objects.select_related("account", "metering_point__address").annotate(
        names=names_on("account")
    )
    return list_page(
        request,
        RequestListing,
        RequestFilters(request.GET, requests.order_by("start_date", "id")),
        title=_("Service requests"),
        tabs=request_tabs(),
        empty=_("Nothing is waiting."),
        buttons=[
            *offers(request, None, actions.RequestConnection),
            Offer(_("Move someone in"), reverse("addresses"), True),
        ],
    )


@requires(Right.SEE_ACCOUNTS)
def request_page(request: HttpRequest, pk: int) -> HttpResponse:
    asked, on = get_object_or_404(ServiceRequest, pk=pk), today()
    account, applicants = asked.account, asked.account.customers()
    main = _checks(request, asked, applicants, on) if asked.state == RequestState.OPEN else []
    if connection := connection_of(asked):
        names = [
            field.name
            for field in Connection._meta.fields
            if field.editable and not field.is_relation and not field.primary_key
        ]
        facts = facts_of(connection, *names) if connection.estimated_cost is not None else []
        buttons = offers(request, asked, connections.EstimateConnection, connections.RepayContribution)
        main.insert(
            0, Section(_("New connection"), facts=facts, empty=_("It has not been estimated yet."), offers=buttons)
        )
    details = facts_of(
        asked,
        *("channel", "received_date", "start_date", "use", "heating", *Terms._fields, "reading", "other_accounts"),
        *("signed_date", "term_end_date", "decided_date", "reason"),
    )
    side = [
        Section(
            _("The request"),
            facts=[(_("Account"), link(account)), *details],
            offers=offers(request, asked, actions.EditRequest),
        ),
        about_address(asked.metering_point, on),
        *(
            Section(
                str(each),
                facts=facts_of(
                    each,
                    *(
                        name
                        for name in CustomerFields.base_fields
                        if not name.endswith("name") or name == "business_name"
                    ),
                ),
                offers=[
                    *offers(request, each, customers.EditCustomer),
                    *offers(request, account, customers.AddCustomer),
                ],
            )
            for each in applicants
        ),
    ]
    return record_page(
        request,
        _("Request from {name}").format(name=applicants[0]),
        main,
        side,
        lead=str(asked.metering_point),
        state=asked.get_state_display(),
        back=(_("Service requests"), reverse("requests")),
        buttons=offers(
            request, asked, actions.AcceptRequest, actions.DeclineRequest, actions.WithdrawRequest, lead=True
        ),
        events=history_of([ServiceRequest.objects.filter(pk=pk), Connection.objects.filter(request=asked)]),
    )


@requires(Right.SEE_ACCOUNTS)
def relocation_page(request: HttpRequest, pk: int) -> HttpResponse:
    work = get_object_or_404(Relocation, pk=pk)
    return record_page(
        request,
        _("Relocation work"),
        [about_account(work.account, *facts_of(work, "requested_date", "work", "method", "estimated_cost", "billed"))],
        state=work.get_state_display(),
        buttons=offers(request, work, connections.CloseRelocation, lead=True),
        events=history_of([Relocation.objects.filter(pk=pk)]),
    )


def _checks(request: HttpRequest, asked: ServiceRequest, applicants: list[Customer], on: date) -> list[Section | None]:
    buttons = offers(request, asked, actions.RecordSignature) if needs_writing(asked) else []
    if asked.debtor or debtors_at_address(asked, on):
        buttons += offers(request, asked, actions.WaitOnArrears)
    checks = [Check(wording.say(each.statement), each.met, each.article) for each in conditions(asked, on)]
    return [
        _returning(request, asked, applicants, on),
        Section(
            _("Before it can be accepted"),
            checks=checks,
            verdicts=(_("Met"), _("Not met")),
            unmet_is_bad=True,
            offers=buttons,
        ),
        _deposit(request, asked, on),
        what_acceptance_does(asked, on),
    ]


def _returning(request: HttpRequest, asked: ServiceRequest, applicants: list[Customer], on: date) -> Section | None:
    matches = possible_matches(applicants[0])
    known = [each for each in applicants if each.holdings.exclude(account=asked.account).exists()]
    rows = []
    for customer in (*known, *matches):
        accounts = [
            holding.account for holding in customer.holdings.exclude(account=asked.account).select_related("account")
        ]
        debt = sum(old_debts([customer], on).values())
        numbers = format_html_join(", ", "{}", ((link(account),) for account in accounts))
        rows.append(
            (
                link(customer),
                *shown_fields(customer, "phone", "birth_date"),
                numbers,
                tag(wording.money(debt), "error") if debt else "—",
            )
        )
    if not rows:
        return None
    return Section(
        _("Has the applicant been a customer before?") if matches else _("A returning customer"),
        _(
            "An old debt elsewhere can be a ground for a deposit. It is not a reason to refuse service (articles "
            "4.1.2 and 8.1)."
        ),
        headers=[_("Customer"), _("Telephone"), _("Date of birth"), _("Accounts"), _("Old debt")],
        rows=rows,
        figures=1,
        offers=offers(request, asked, actions.RecogniseCustomer) if matches else [],
    )


def _deposit(request: HttpRequest, asked: ServiceRequest, on: date) -> Section:
    if deposit := open_deposit(asked.account):
        return Section(
            _("Deposit"),
            facts=[
                (_("Amount"), link(deposit, wording.money(deposit.amount))),
                *facts_of(deposit, "state", "due_date"),
            ],
        )
    try:
        assessment = assess_deposit(asked.account, on)
    except Refusal as refusal:
        return Section(_("Deposit"), wording.say(refusal.explanation))
    section = grounds_section(assessment)
    if assessment.applying:
        section.text = _("An admin may require up to {amount}.").format(amount=wording.money(assessment.cap.amount))
        section.offers = offers(request, asked.account, RequireDeposit)
    return section
