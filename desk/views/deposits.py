from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.access import Right, requires
from contracts.deposits.balance import cash_held, yearly_interest
from contracts.deposits.register import register, tie_out
from contracts.deposits.require import conditions_of_return
from contracts.models import Deposit, DepositState, PrimeRate
from core import wording
from core.models import WorkItem
from core.pages import list_page
from core.sections import Offer, Section, facts_of, shown_fields, yes_or_no
from desk.actions import deposits as actions
from desk.actions.fields import about_account
from desk.explanations import cap_section
from desk.filters import DepositFilters
from desk.listings import DepositListing
from desk.offers import back_to, offer_links, offers, record_page
from desk.queries import names_on
from desk.timeline import history_of
from desk.views.tariff import tariff_tabs
from tariffs.phrases import Phrase
from tariffs.rounding import ZERO


@requires(Right.MANAGE_DEPOSITS)
def deposit_list(request: HttpRequest) -> HttpResponseBase:
    tie = tie_out()
    tiles = [
        (_("Cash in the register"), wording.money(tie.register)),
        (_("Owed to customers, by the ledger"), wording.money(tie.owed_to_customers)),
        (_("Trust account, by the ledger"), wording.money(tie.trust_account)),
        (_("The three agree"), yes_or_no(tie.ties)),
    ]
    deposits = register().annotate(names=names_on("account")).order_by("refund_deadline", "-id")
    return list_page(
        request,
        DepositListing,
        DepositFilters(request.GET, deposits),
        title=_("Deposits"),
        lead=_("Those that must be returned come first. To require one, open the account."),
        empty=_("Nothing is on record."),
        buttons=[Offer(_("Interest rates"), reverse("prime_rates"))],
        tiles=tiles,
    )


@requires(Right.SEE_ACCOUNTS)
def deposit_page(request: HttpRequest, pk: int) -> HttpResponse:
    deposit = get_object_or_404(Deposit, pk=pk)
    reasons = Section(
        _("Reasons"),
        "" if deposit.state == DepositState.CLOSED else wording.say(conditions_of_return(deposit)),
        facts=[(article, wording.say(Phrase.from_json(statement))) for article, statement in deposit.reasons],
    )
    moved = [
        (each.date, each.get_kind_display(), each.reference, each.interest_working, each.interest, each.amount)
        for each in deposit.movements.all()
    ]
    for each in yearly_interest(deposit):
        moved.append((each.date, _("Interest credited on a bill"), each.bill_number, each.working, -each.amount, ZERO))
    rows = [
        (
            wording.day(day),
            what,
            reference,
            wording.working(working).replace("; ", " "),
            *(wording.money(sum_) if sum_ else "—" for sum_ in sums),
        )
        for day, what, reference, working, *sums in sorted(moved, key=lambda row: row[0])
    ]
    headers = [_("Date"), _("What"), _("Reference"), _("Working"), _("Interest"), _("In trust")]
    dates = (
        "required_date",
        "due_date",
        "held_date",
        "taken_over_date",
        "retained_until",
        "information_date",
        "refund_deadline",
        "interest_paid_to",
        "closed_reason",
    )
    facts = [
        *facts_of(deposit, "amount", "security"),
        (_("Cash held"), wording.money(cash_held(deposit))),
        *facts_of(deposit, *dates),
    ]
    kinds = (WorkItem.Kind.DEPOSIT_TO_RETURN, WorkItem.Kind.DEPOSIT_UNPAID)
    offered = (
        actions.ReceiveSecurity,
        actions.WaiveDeposit,
        actions.ApplyDeposit,
        actions.ReturnDeposit,
        actions.ExtendDepositDeadline,
        actions.ReverseDepositReceipt,
    )
    return record_page(
        request,
        _("Deposit of {amount}").format(amount=wording.money(deposit.amount)),
        [
            reasons,
            Section(_("Money"), headers=headers, rows=rows, figures=2, empty=_("No cash has been received.")),
            *([cap_section(deposit.cap_working)] if deposit.cap_working else []),
        ],
        [about_account(deposit.account, *facts)],
        state=deposit.get_state_display(),
        back=back_to(deposit.account),
        buttons=offers(request, deposit, actions.ReceiveDeposit, *offered, lead=True),
        alerts=WorkItem.objects.filter(kind__in=kinds, subject_id=pk, resolved_at=None),
        events=history_of([Deposit.objects.filter(pk=pk)]),
    )


@requires(Right.MANAGE_DEPOSITS)
def prime_rates(request: HttpRequest) -> HttpResponse:
    rows = [
        (
            str(rate.year),
            rate.source,
            offer_links(request, rate, actions.WriteRateReport),
            *shown_fields(rate, "percent"),
            wording.number(rate.interest_percent.normalize()),
        )
        for rate in PrimeRate.objects.order_by("-year")
    ]
    headers = [_("Year"), _("Source"), _("Actions"), _("Prime rate on 1 January (%)"), _("Rate of interest (%)")]
    return record_page(
        request,
        _("Interest rates"),
        [Section(headers=headers, rows=rows, figures=2, empty=_("Nothing is on record."))],
        lead=actions.SetPrimeRate.lead,
        tabs=tariff_tabs(),
        buttons=offers(request, None, actions.SetPrimeRate, lead=True),
        events=history_of([PrimeRate.objects.all()]),
    )
