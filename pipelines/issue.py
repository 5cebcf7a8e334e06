"""Turns priced charges into a bill, through billing's one issuing function."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from decimal import Decimal

from billing.drafts import Draft, Shipment
from billing.issue_bills import issue_bills
from billing.models import Bill
from billing.snapshot import DailyShown, ShipmentShown
from core.queries import current_tariff
from pipelines.models import Pipeline
from pipelines.queries import Books, calendar_of, tax_rates
from tariffs.lines import Line, dollars
from tariffs.periods import Period
from tariffs.phrases import Phrase
from tariffs.pipelines.services import ENERGY, TARIFF_NAMES
from tariffs.pipelines.sheet import Charge, figure
from tariffs.rounding import ZERO, plain
from tariffs.taxes import TaxRates

_IN_KIND = "fuel_in_kind"


def shipper_draft(
    books: Books,
    charges: Sequence[Charge],
    *,
    title: Phrase,
    month: Period | None = None,
    remarks: Sequence[Phrase] = (),
    rates: TaxRates | None = None,
) -> Draft:
    """One for no month leaves pending charges to the monthly bill."""
    pipeline, rates = books.pipeline, rates or tax_rates(books.values, books.on)
    named = {each.line.note for each in charges}
    shown: ShipmentShown = {
        "title": title.to_json(),
        "tariff": TARIFF_NAMES[pipeline.key].to_json(),
        "month": month and month.start.isoformat(),
        "agreements": [
            (each.number, each.offering.name.to_json()) for each in books.agreements if each.number in named
        ],
        "tax_percents": (str(rates.gst_percent), str(rates.qst_percent)),
        "remarks": [each.to_json() for each in remarks],
        "terms": [(heading.to_json(), text.to_json()) for heading, text in _terms(pipeline)],
        "daily": [daily for daily in map(_daily, charges) if daily["days"]],
    }
    lines = [each.line for each in charges]
    return Draft(books.shipper.account_id, "", lines, only_at_once=not month, shipment=Shipment(rates, shown))


def issue(
    books: Books, drafts: Sequence[Draft], *, live: bool = True, days_to_pay: int | None = None
) -> list[Bill | None]:
    """The bill for each draft, or None where it came to nothing."""
    calendar = calendar_of(books.pipeline, days_to_pay=days_to_pay)
    issued = issue_bills(drafts, on=books.on, tariff=current_tariff(), calendar=calendar, live=live)
    bills = Bill.objects.in_bulk([each.id for each in issued])
    return [
        next((bills[each.id] for each in issued if each.draft.shipment is draft.shipment), None) for draft in drafts
    ]


def differences(billed: Iterable[Line], charges: Sequence[Charge], month: Period) -> list[Charge]:
    """What must be billed or credited for a month to come to `charges`, each with the daily detail as it now stands."""
    before: dict[tuple[str, str], Decimal] = defaultdict(lambda: ZERO)
    latest: dict[tuple[str, str], Charge] = {}
    fuel: dict[tuple[str, str], Decimal | None] = {}
    for line in billed:
        before[line.note, line.code] += line.amount
        if line.code == _IN_KIND:
            fuel[line.note, line.code] = line.quantity
        latest[line.note, line.code] = Charge(line._replace(amount=ZERO, working="", quantity=ZERO), "", [])
    latest |= {(each.line.note, each.line.code): each for each in charges}
    changed = []
    for key, charge in latest.items():
        now = sum((each.line.amount for each in charges if (each.line.note, each.line.code) == key), ZERO)
        if change := now - before[key]:
            subtraction = f"{dollars(now)} − {dollars(before[key])} = {dollars(change)}"
            working = "; ".join(filter(None, [charge.line.working, subtraction if before[key] else ""]))
            line = charge.line._replace(amount=change, working=working, quantity=None, unit_price=None, part=month)
            changed.append(charge._replace(line=line))
        elif charge.line.code == _IN_KIND and (owed := charge.line.quantity or ZERO) != (was := fuel.get(key) or ZERO):
            subtraction = f"{figure(owed)} − {figure(was)} = {figure(owed - was)} {ENERGY}"
            working = "; ".join(filter(None, [charge.line.working, subtraction]))
            changed.append(charge._replace(line=charge.line._replace(working=working, quantity=owed - was, part=month)))
    return changed


def _daily(charge: Charge) -> DailyShown:
    days = [(each.day.isoformat(), figure(each.quantity), each.rate.working) for each in charge.items if each.day]
    part = charge.line.part
    return {
        "agreement": charge.line.note,
        "code": charge.line.code,
        "unit": charge.unit,
        "month": part.start.isoformat() if part else None,
        "days": days,
    }


def _terms(pipeline: Pipeline) -> list[tuple[Phrase, Phrase]]:
    paying = Phrase(
        "In Canadian funds, by electronic transfer, quoting your account number (article {article}).",
        article=pipeline.article("7.3"),
    )
    late = Phrase(
        "What is unpaid after the due date bears interest each day at prime plus {margin}%, compounded monthly "
        "(article {article}).",
        margin=Decimal(plain(pipeline.interest_margin)),
        article=pipeline.article("7.8"),
    )
    wrong = Phrase(
        "Pay in full, and give us notice within {days} days of finding the error and {months} months of this bill "
        "(article {article}).",
        days=pipeline.days_to_claim,
        months=pipeline.months_to_claim,
        article=pipeline.article("7.5"),
    )
    return [(Phrase("How to pay"), paying), (Phrase("Late payment"), late), (Phrase("If something looks wrong"), wrong)]
