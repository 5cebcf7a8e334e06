"""Sections that both a record's page and an action's page show."""

from datetime import date
from decimal import Decimal
from typing import Any

from django.utils.html import format_html
from django.utils.translation import gettext as _

from accounts.queries import standings
from billing.budget.forecast import Working
from billing.corrections.correct import outcomes
from billing.models import Correction
from contracts.deposits.assess import Assessment
from contracts.models import ServiceRequest
from contracts.requests.conditions import agreed_start, connection_of
from contracts.seals import reconnection_fee, reconnection_fee_applies
from core import wording
from core.queries import current_tariff
from core.sections import Check, Section, link, tag
from metering.models import MeteringPoint
from tariffs.periods import Period
from tariffs.rounding import ZERO


def about_address(point: MeteringPoint, on: date) -> Section:
    meters = point.meters_in_place()
    state = _("Not connected") if not meters else _("Turned off and sealed") if point.is_sealed else _("Gas is on")
    facts: list[tuple[str, Any]] = [(_("Service address"), link(point)), (_("State"), state)]
    for contract in point.contracts.not_ended(on):
        account = contract.account
        who = link(account, f"{account.number} · {account.customers()[0]}")
        if overdue := standings([account.pk], on)[account.pk].overdue:
            who = format_html("{} {}", who, tag(_("{amount} overdue").format(amount=wording.money(overdue)), "error"))
        facts.append((_("Customer"), who))
    return Section(facts=facts)


def what_acceptance_does(request: ServiceRequest, on: date) -> Section:
    point, start = request.metering_point, agreed_start(request, on)
    facts: list[tuple[str, Any]] = [
        (_("Start of service"), wording.long_day(start)),
        (_("Rate"), request.get_rate_display()),
        (
            _("On the first bill"),
            _("The opening charge of {fee}").format(
                fee=wording.money(current_tariff().version_on(on).fees["new_account"].value)
            ),
        ),
    ]
    if (sitting := point.contracts.not_ended(start).last()) and sitting != request.contract:
        facts.append(
            (
                _("Ends on that day"),
                link(sitting.account, _("The contract of account {account}").format(account=sitting.account)),
            )
        )
    if reconnection_fee_applies(point, request.account_id):
        fee = reconnection_fee(request.rate, on)
        facts.append(
            (
                _("Billed now"),
                _("The reconnection charge of {fee}").format(fee=wording.money(fee))
                if fee
                else _("Reconnection charge"),
            )
        )
    if connection := connection_of(request):
        facts.append((_("Field order"), _("Connect the address")))
        if connection.contribution:
            facts.append((_("Billed now"), _("The financial contribution, or its first instalment")))
    elif point.is_sealed:
        facts.append((_("Field order"), _("Turn on")))
    return Section(
        _("What acceptance will do"), facts=[*facts, (_("Letter"), _("Confirmation of your natural gas service"))]
    )


def grounds_section(assessment: Assessment) -> Section:
    checks = [
        Check(
            wording.say(ground.statement),
            ground.applies,
            ground.article,
            wording.say(ground.remark) if ground.remark else "",
        )
        for ground in assessment.grounds
    ]
    return Section(_("Grounds for a deposit"), checks=checks, verdicts=(_("Applies"), _("No")))


def cap_section(cap: dict[str, Any]) -> Section:
    if not cap["months"]:
        return Section(
            wording.money(Decimal(cap["amount"])),
            facts=[(_("Working"), wording.working(cap["working"])), (_("Article"), cap["article"])],
        )
    rows = []
    for start, end, volume, estimated, amount, counted in cap["months"]:
        tags = format_html(
            "{} {}",
            tag(_("Estimated"), "warning") if estimated else "",
            tag(_("Counted"), "success") if counted else "",
        )
        period = Period(date.fromisoformat(start), date.fromisoformat(end))
        rows.append((wording.period(period), tags, wording.number(Decimal(volume)), wording.money(Decimal(amount))))
    text = _(
        "The address's last twelve months, priced at that day's tariff with taxes. The cap is {working} "
        "(article {article})."
    )
    return Section(
        _("At most {amount}").format(amount=wording.money(Decimal(cap["amount"]))),
        text.format(working=wording.working(cap["working"]), article=cap["article"]),
        headers=[_("Billing period"), _("Remarks"), _("Volume (m³)"), _("Amount")],
        rows=rows,
        figures=2,
    )


def instalment_section(instalment: Decimal, working: Working) -> Section:
    rows = [
        (
            wording.period(Period(date.fromisoformat(start), date.fromisoformat(end))),
            _("Billed") if is_billed else _("Expected"),
            wording.number(Decimal(volume)),
            wording.money(Decimal(cost)),
        )
        for start, end, volume, cost, is_billed in working["months"]
    ]
    basis = {
        "own_history": _("From this address's own history, at normal weather."),
        "similar_accounts": _("From similar accounts, at normal weather, as this address has little history."),
        "default_profile": _("From a default profile, at normal weather, as this address has little history."),
        "taken_over": _("It was taken over from the previous system."),
    }
    facts = [
        (_("Set on"), wording.day(date.fromisoformat(working["date"]))),
        (_("Running difference then"), wording.money(Decimal(working["deferred"]))),
        *([(_("Working"), wording.working(working["formula"]))] if working["formula"] else []),
    ]
    return Section(
        _("Monthly instalment: {amount}").format(amount=wording.money(instalment)),
        basis[working["method"]],
        facts,
        headers=[_("Billing period"), _("Consumption"), _("Volume (m³)"), _("Cost with taxes")],
        rows=rows,
        figures=2,
    )


def old_beside_new(correction: Correction, *, issued: bool) -> list[Section]:
    """Before they are `issued`, the corrected bills have no page to link to."""
    headers = [_("Billing period"), _("Old volume"), _("New volume"), _("Old bill"), _("New bill"), _("Difference")]
    sections = []
    for outcome in outcomes(correction):
        rows = [
            (
                wording.period(old.period) if old.period else "",
                *(wording.cubic_metres(bill.volume_m3 or ZERO) for bill in (old, new)),
                link(old, wording.money(old.total)),
                link(new, wording.money(new.total)) if issued else wording.money(new.total),
                wording.money(new.total - old.total),
            )
            for old, new in outcome.bills
        ]
        sums = [sum((pair[side].total for pair in outcome.bills), ZERO) for side in (0, 1)]
        text = _("The customer owes {amount} more.") if outcome.change > 0 else _("The customer is credited {amount}.")
        said = [text.format(amount=wording.money(abs(outcome.change))) if outcome.change else _("No amount changes.")]
        if outcome.time_barred:
            text = _("{amount} before taxes is over three years old, and is not charged (article 6.1.4).")
            said.append(text.format(amount=wording.money(outcome.time_barred)))
        account = outcome.account
        total = [_("Total"), "", "", *map(wording.money, (*sums, outcome.change))]
        title = link(account, f"{account} · {account.customers()[0]}")
        sections.append(Section(title, " ".join(said), headers=headers, rows=rows, total=total, figures=5))
    return sections or [Section(text=_("No amount changes."))]
