"""The schedule of an agreement's terms: for its pages, for printing, and for the letter that follows each change."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal

from accounts.letters import Facts, Part, Table, recipients, send_letter, write_letter
from core.documents import LETTER_TEMPLATE
from core.pdf import typeset
from pipelines.models import ServiceAgreement
from pipelines.models.agreements import tidy
from pipelines.queries import own_terms, values_of
from tariffs.periods import Period
from tariffs.phrases import Dollars, Phrase, Refusal
from tariffs.pipelines.alliance import has_pits
from tariffs.pipelines.alliance_tolls import charge_for_term
from tariffs.pipelines.services import (
    ALLIANCE_FIRM,
    NORTHERN_DEMAND,
    OFFERINGS,
    TARIFF_NAMES,
    Form,
    PipelineTariff,
    Service,
)
from tariffs.pipelines.terms import Terms, Tranche
from tariffs.pipelines.values import Values
from tariffs.pipelines.westcoast import demand_toll, haul_of
from tariffs.rounding import to_whole

_FORMS = {
    Form.LONG_TERM: Phrase("Long-term"),
    Form.STAGED: Phrase("Staged"),
    Form.SEASONAL: Phrase("Seasonal"),
    Form.DAILY_SEASONAL: Phrase("Daily seasonal"),
}
_YES = Phrase("Yes")


def schedule_facts(agreement: ServiceAgreement) -> Facts:
    terms, period = own_terms(agreement), agreement.period
    haul = Phrase("Short haul") if haul_of(terms, period.start) == "short" else Phrase("Long haul")
    direction = Phrase("Park") if agreement.direction == "park" else Phrase("Loan")
    rows = [
        (Phrase("Tariff"), TARIFF_NAMES[agreement.offering.tariff]),
        (Phrase("Service"), agreement.offering.name),
        (Phrase("Form of service"), agreement.form and _FORMS[terms.form]),
        (Phrase("First day"), period.start),
        (Phrase("Last day"), period.last_day if agreement.end_date else Phrase("Until either side gives notice")),
        (Phrase("Initial term in years"), agreement.initial_years),
        (Phrase("Zone"), terms.tranches[0].zone),
        (Phrase("Priority interruptible service (PITS)"), has_pits(terms) and _YES),
        (Phrase("Firm agreement"), agreement.firm and agreement.firm.number),
        (Phrase("Partner's agreement"), agreement.partner and agreement.partner.number),
        (Phrase("Park or loan"), agreement.direction and direction),
        (Phrase("Total quantity (GJ)"), agreement.total_gj and tidy(agreement.total_gj)),
        (Phrase("Receipt point"), agreement.receipt_point),
        (Phrase("Delivery point"), agreement.delivery_point),
        (Phrase("Haul"), agreement.offering.tariff is PipelineTariff.WESTCOAST and haul),
        (Phrase("Long haul from"), agreement.long_haul_from),
        (Phrase("Relocated service"), agreement.is_relocated and _YES),
        (Phrase("Delivered at the straddle plant"), agreement.at_straddle_plant and _YES),
        (Phrase("A delivery pressure charge applies"), agreement.has_delivery_pressure and _YES),
        (Phrase("Received at Union Dawn"), agreement.from_dawn and _YES),
    ]
    return Facts([(label, value) for label, value in rows if value])


def schedule_table(agreement: ServiceAgreement, on: date) -> Table:
    """A price that follows the tariff is shown as it stands on that day."""
    terms, values = own_terms(agreement), values_of(agreement.shipper.pipeline)
    held = [
        (each, period) for each in terms.tranches if each.quantity and (period := each.period.overlap(terms.period))
    ]
    cells = [dict(_cells(values, terms, each, period, on)) for each, period in held]
    unit = agreement.offering.unit
    headers = {
        "start": Phrase("First day"),
        "end": Phrase("Last day"),
        "point": Phrase("Receipt point"),
        "quantity": Phrase("{unit} a day", unit=unit),
        "energy": Phrase("{unit} a day", unit="GJ"),
        "delivered": Phrase("Maximum daily delivery volume (10³m³)"),
        "hcdp": Phrase("Dew point (°C)"),
        "years": Phrase("Term in years"),
        "price": _price_heading(terms),
    }
    shown = [name for name in headers if any(row.get(name) is not None for row in cells)]
    rows = [["—" if row.get(name) is None else row[name] for name in shown] for row in cells]
    return Table([headers[name] for name in shown], rows)


def _cells(values: Values, terms: Terms, tranche: Tranche, period: Period, on: date) -> Iterator[tuple[str, object]]:
    day = max(on, period.start)
    yield "start", period.start
    yield "end", period.last_day if period.end < date.max else None
    yield "point", tranche.point or None
    yield "quantity", tranche.quantity
    yield "delivered", tranche.most_delivered
    yield "hcdp", None if tranche.hcdp is None else tidy(tranche.hcdp)
    if "scheduled_gj" in OFFERINGS[terms.service].needs or tranche.point:
        factor = values.find("point_factor" if tranche.point else "delivery_factor", day, tranche.point)
        yield "energy", factor and to_whole(tranche.quantity * factor.value)
    if terms.service in (*ALLIANCE_FIRM, Service.NORTHERN_FIRM):
        yield "years", tranche.term_years or None
    try:
        price = _price(values, terms, tranche, day)
    except Refusal:
        price = None
    yield "price", price if price is None or terms.service is Service.STFT else Dollars(price)


def _price(values: Values, terms: Terms, tranche: Tranche, day: date) -> Decimal | None:
    if tranche.price is not None:
        return tranche.price
    if terms.service is Service.FDS_IBR:
        return values.on("index_floor", day)
    if terms.service in ALLIANCE_FIRM:
        return charge_for_term(values, terms.service, tranche.zone, tranche.term_years, day)
    if terms.service in NORTHERN_DEMAND:
        return demand_toll(values, terms, tranche, day).value
    return None


def _price_heading(terms: Terms) -> Phrase:
    if terms.service is Service.FDS_IBR:
        return Phrase("Floor demand charge, a unit a month")
    if terms.service in (*ALLIANCE_FIRM, *NORTHERN_DEMAND):
        return Phrase("Demand charge, a unit a day") if terms.is_seasonal else Phrase("Demand charge, a unit a month")
    headings = {Service.TPAL: Phrase("Fee, a GJ a day"), Service.STFT: Phrase("Bid (% of the toll)")}
    return headings.get(terms.service, Phrase("Expected toll"))


def send_schedule(agreement: ServiceAgreement, *, on: date, by_id: int | None, why: Phrase | None = None) -> None:
    account = agreement.shipper.account
    key, parts = f"schedule:{agreement.pk}:{account.letters.count()}", [*([why] if why else []), *_parts(agreement, on)]
    send_letter(account, key=key, title=_title(agreement), parts=parts, on=on, by_id=by_id)


def schedule_pdf(agreement: ServiceAgreement, on: date) -> bytes:
    (to,) = recipients([agreement.shipper.account_id]).values()
    letter = write_letter(to, key="", title=_title(agreement), parts=_parts(agreement, on), on=on, by_id=None)
    return typeset(LETTER_TEMPLATE, letter.content, dated=on)


def _title(agreement: ServiceAgreement) -> Phrase:
    return Phrase("Schedule of agreement {number}", number=agreement.number)


def _parts(agreement: ServiceAgreement, on: date) -> list[Part]:
    table = schedule_table(agreement, on)
    return [
        *([] if agreement.is_signed else [Phrase("This agreement is not signed.")]),
        schedule_facts(agreement),
        *([table] if table.rows else []),
        Phrase("The tariff, as amended from time to time, is a part of this agreement. Prices are before tax."),
    ]
