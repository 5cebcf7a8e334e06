"""Sections that the collections pages and their actions share."""

from collections.abc import Sequence
from datetime import date

from django.conf import settings
from django.utils.translation import gettext as _

from collection.cases import Case
from collection.models import Interruption
from collection.reconnect import price_of_reconnection
from contracts.deposits.assess import assess_deposit
from contracts.deposits.require import open_deposit
from core import wording
from core.sections import Check, Section, link
from tariffs.interruption import Condition, earliest_date
from tariffs.phrases import Refusal


def conditions_section(title: str, conditions: Sequence[Condition], text: str = "") -> Section:
    checks = [
        Check(wording.say(each.statement), each.met, each.article, wording.say(each.evidence)) for each in conditions
    ]
    return Section(title, text, checks=checks, verdicts=(_("Met"), _("Not met")), unmet_is_bad=True)


def lawful_from(case: Case) -> date | None:
    return earliest_date(case.situation(), case.on, settings.GASBOOK_CHOICES)


def conditions_today(case: Case) -> Section:
    day = lawful_from(case)
    text = (
        _("The earliest lawful date is {date}.").format(date=wording.long_day(day))
        if day
        else _("Waiting will not make an interruption lawful.")
    )
    return conditions_section(_("Conditions for an interruption"), case.conditions(), text)


def reconnection_section(interruption: Interruption, on: date) -> Section:
    price, deposit = price_of_reconnection(interruption, on), open_deposit(interruption.account)
    rate = interruption.notice.sequence.contract.terms_on(on).rate
    fee = (
        _("An admin must estimate the actual cost")
        if price.fee_with_taxes is None
        else wording.money(price.fee_with_taxes)
    )
    rows = [
        (
            _("Arrears") if price.arrears >= 0 else _("Already paid beyond the arrears"),
            "9.5",
            wording.money(price.arrears),
        ),
        (_("Reconnection charge on Rate {rate}, with taxes").format(rate=rate), "23.1.1.3", fee),
        (
            link(deposit, _("Deposit, paid apart")) if deposit else _("Deposit"),
            "8.1",
            wording.money(price.deposit) if deposit else _("None required"),
        ),
    ]
    total = [_("To be paid"), "", "—" if price.fee is None else wording.money(price.on_account + price.deposit)]
    text = " ".join(
        [
            _("The order to turn the gas on is raised as soon as this is paid."),
            "" if deposit else _about_deposit(interruption, on),
        ]
    )
    return Section(
        _("What reconnection takes"),
        text,
        headers=[_("What"), _("Article"), _("Amount")],
        rows=rows,
        total=total,
        figures=1,
    )


def _about_deposit(interruption: Interruption, on: date) -> str:
    try:
        assessment = assess_deposit(interruption.account, on)
    except Refusal:
        return ""
    if assessment.applying:
        return _("Before then, an admin may require a deposit of up to {amount}.").format(
            amount=wording.money(assessment.cap.amount)
        )
    remarks = [wording.say(ground.remark) for ground in assessment.grounds if ground.remark]
    return " ".join([_("No deposit may be required."), *remarks])
