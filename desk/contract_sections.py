"""The parts of a written contract's page."""

from collections.abc import Iterator
from datetime import date, timedelta
from decimal import Decimal

from django.http import HttpRequest
from django.utils.http import urlencode
from django.utils.translation import gettext as _

from accounts.charges import charge_kind
from billing.large_contracts import variable_daily_volume
from billing.models import BillStatus
from billing.presentation.large_volumes import days_section
from billing.snapshot import show_day
from contracts.large_volumes.minimums import mitigation_credits
from contracts.models import Contract, ForceMajeure
from core import wording
from core.database import OverDays
from core.sections import Check, Offer, Section, facts_of, link, shown_fields, tag
from desk.actions import curtailments, large_volumes
from desk.offers import offer_links, offers
from desk.uploads import upload_address
from tariffs.daily_use import Breach, account_for_day, breaches, days_interrupted, interruptible_period
from tariffs.dealings import INTERRUPTIBLE_RATE, SEASONAL_RATE, Dealings
from tariffs.eligibility import requirements
from tariffs.periods import Period
from tariffs.phrases import some_days
from tariffs.rounding import ZERO
from tariffs.schedule import Tariff

_DAYS_SHOWN, _BILLS_SEARCHED = 14, 24
_EXCEPTIONAL = (
    *("minimum_obligation", "overrun", "authorized_overrun", "undelivered_gas", "alternative_supply"),
    *("curtailment_penalty", "curtailment_purchase", "mitigation_credit", "banked_gas_sale", "banked_gas_purchase"),
)
_TERMS = ("subscribed_m3", "load_factor", "delivery_cents", "annual_contract_m3", "mean_daily_m3")


def day_range(record: OverDays | Period) -> str:
    """By its first and last days, as forms ask for them."""
    period = record if isinstance(record, Period) else record.period
    if period.days <= 0:
        return tag(_("Cancelled"))
    return wording.period(Period(period.start, period.last_day))


def service_sections(request: HttpRequest, contract: Contract, tariff: Tariff, on: date) -> Iterator[Section]:
    terms = contract.terms_on(on)
    variable = variable_daily_volume(contract)
    rate = tariff.rate_on(terms.rate, max(on, tariff.versions[0].effective_date))
    facts = [*facts_of(terms, "service", "effective_date", *_TERMS), *facts_of(contract, "term_end_date", "end_date")]
    if variable and rate.variable_daily_percent:
        facts.append((_("Variable daily volume (m³)"), wording.number(max(variable, terms.subscribed_m3 or variable))))
    facts += [
        (wording.day(each.effective_date), each.get_rate_display())
        for each in contract.terms.all()
        if each.effective_date > max(on, terms.effective_date)
    ]
    yield Section(
        terms.get_rate_display(),
        facts=facts,
        checks=[
            Check(wording.say(each.statement), each.met, each.article)
            for each in requirements(rate, terms.for_pricing, variable_daily_m3=variable)
        ],
        verdicts=(_("Met"), _("Not met")),
        unmet_is_bad=True,
    )
    for added in contract.addedservice_set.order_by("-start_date"):
        yield Section(
            added.get_rate_display(),
            facts=[(_("Period"), day_range(added)), *facts_of(added, *_TERMS)],
            offers=offers(request, added, large_volumes.EndAddedService),
        )


def exceptional_charges_section(contract: Contract) -> Section | None:
    bills = contract.account.bills.filter(status=BillStatus.ISSUED).defer("snapshot").order_by("-sequence")
    rows = [
        (link(bill, wording.day(bill.bill_date)), charge_kind(code).label, wording.money(total))
        for bill in bills[:_BILLS_SEARCHED]
        for code in _EXCEPTIONAL
        if (total := sum((Decimal(line["amount"]) for line in bill.lines if line["code"] == code), ZERO))
    ]
    headers = [_("Bill"), _("What"), _("Amount")]
    return Section(_("Recent exceptional charges and credits"), headers=headers, rows=rows, figures=1) if rows else None


def season_section(
    request: HttpRequest, contract: Contract, dealings: Dealings, tariff: Tariff, on: date
) -> Section | None:
    if not any(each.terms.rate == SEASONAL_RATE for each in dealings.contract_stints()):
        return None
    season = tariff.rate_on(SEASONAL_RATE, on).season
    assert season
    years = sorted({on.year, *dealings.seasons}, reverse=True)
    facts = [(str(year), day_range(dealings.seasons.get(year) or season.usual(year))) for year in years]
    return Section(_("Season"), facts=facts, offers=offers(request, contract, large_volumes.ExtendSeason))


def recent_days_section(
    request: HttpRequest, contract: Contract, dealings: Dealings, tariff: Tariff, since: date
) -> Section | None:
    """`since` is where billing has reached."""
    if not contract.metering_point.daily_recorder and not dealings.daily_m3:
        return None
    known = sorted(
        day for day in dealings.daily_m3 if dealings.span.holds(day) and day >= tariff.versions[0].effective_date
    )
    shown, days = known[-_DAYS_SHOWN:], []
    if shown:
        stints = dealings.stints_in(tariff, Period(shown[0], shown[-1] + timedelta(days=1)))
        days = [
            show_day(account_for_day(dealings, tariff, stints, day, dealings.daily_m3[day]), None)
            for day in reversed(shown)
        ]
    missing = (
        [day for day in Period(since, known[-1]).each_day() if day not in dealings.daily_m3]
        if known and dealings.daily_recorder
        else []
    )
    text = (
        _("Missing: {days}.").format(days=wording.say(some_days(missing)))
        if missing
        else _("In m³, as measured. Each bill lists its own days.")
    )
    section = days_section(_("Latest gas days"), text, days)
    section.tone, section.empty = "warning" if missing else "", _("Nothing is on record.")
    meters = contract.metering_point.meters_in_place()
    section.offers = [
        *(
            offer._replace(label=f"{offer.label} ({each.meter})" if len(meters) > 1 else offer.label)
            for each in meters
            for offer in offers(request, each, large_volumes.EnterDailyVolume)
        ),
        Offer(_("Upload a file"), upload_address("daily_volumes")),
    ]
    return section


def curtailment_section(
    request: HttpRequest, contract: Contract, dealings: Dealings, tariff: Tariff, on: date
) -> Section | None:
    if not any(each.terms.rate == INTERRUPTIBLE_RATE for each in dealings.contract_stints()):
        return None
    ends = {min(each.days.last_day, on) for each in dealings.orders} | {each.days.start for each in dealings.orders}
    broken = {each.order_id: each for day in sorted(ends) for each in breaches(dealings, tariff, day)}
    rows = [
        (
            *shown_fields(each, "starts_at", "ends_at"),
            _outcome(each.is_cancelled, broken.get(each.pk)),
            offer_links(request, each, curtailments.LiftCurtailment),
            reduction(each.reduction_m3),
        )
        for each in contract.curtailment_set.order_by("-starts_at")
    ]
    checks, buttons = [], offers(request, contract, curtailments.EnterDeliveredSupply) if rows else []
    if period := interruptible_period(dealings, on):
        statement = _("Service is interrupted for at least one full day in the contract period that ends on {date}.")
        checks = [
            Check(
                statement.format(date=wording.day(period.last_day)),
                days_interrupted(dealings.orders, period) > 0,
                "20.2.3.2",
            )
        ]
        query = urlencode({"accounts": contract.account.number})
        buttons[:0] = [
            each._replace(address=f"{each.address}?{query}")
            for each in offers(request, None, curtailments.OrderCurtailment)
        ]
    return Section(
        _("Curtailments"),
        checks=checks,
        verdicts=(_("Met"), _("Not yet")),
        # Green once it is met, and no alarm until then.
        unmet_is_bad=all(check.met for check in checks),
        headers=[_("Starts"), _("Ends"), _("Remarks"), _("Actions"), _("Reduction (m³ a day)")],
        rows=rows,
        figures=1,
        offers=buttons,
    )


def reduction(volume_m3: Decimal | None) -> str:
    return wording.number(volume_m3.normalize()) if volume_m3 else _("All")


def _outcome(is_cancelled: bool, breach: Breach | None) -> str:
    if breach:
        return tag(_("Breach {rank}, on {date}").format(rank=breach.rank, date=wording.day(breach.first_day)), "error")
    return tag(_("Cancelled")) if is_cancelled else ""


def authorization_section(request: HttpRequest, contract: Contract) -> Section | None:
    rows = [
        (
            day_range(each),
            each.reason,
            offer_links(request, each, large_volumes.EndAuthorization),
            *shown_fields(each, "volume_m3"),
        )
        for each in contract.overrunauthorization_set.order_by("-start_date")
    ]
    headers = [_("Period"), _("Reason"), _("Actions"), _("Volume a day (m³)")]
    return Section(_("Authorized overrun"), headers=headers, rows=rows, figures=1) if rows else None


def force_majeure_section(request: HttpRequest, events: list[ForceMajeure], title: str = "") -> Section:
    rows = [
        (
            day_range(each),
            each.get_party_display(),
            link(each.contract.account, address=each.get_absolute_url()) if each.contract else _("All"),
            each.description,
            offer_links(request, each, large_volumes.RedateForceMajeure, large_volumes.CreditMitigation),
            wording.money(credited)
            if (credited := -sum(credit.amount for credit in mitigation_credits(each)))
            else "—",
        )
        for each in events
    ]
    headers = [_("Period"), _("Suffered by"), _("Account"), _("What happened"), _("Actions"), _("Credited")]
    return Section(title, headers=headers, rows=rows, figures=1, empty=_("Nothing is on record."))
