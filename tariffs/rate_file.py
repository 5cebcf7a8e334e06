"""Reads one rate of a tariff file."""

from decimal import Decimal

from tariffs.json_fields import Node
from tariffs.phrases import Phrase
from tariffs.schedule import (
    Cited,
    CurtailmentCredit,
    Deficiency,
    Delivery,
    Eligibility,
    FixedBasis,
    FixedCharge,
    Interruption,
    Minimum,
    MinimumBasis,
    Overrun,
    Rate,
    Season,
    Step,
)

# Billing relies on these, so a version cannot give them to another rate, or drop them.
_CLAUSES = {
    "season": "8",
    "interruption": "9",
    "overrun": "345689",
    "minimum": "345689",
}
_DELIVERY_FORMS = {"6": ("negotiated_cents",), "8": ("negotiated_cents",)}


def read_rate(code: str, node: Node) -> Rate:
    own = [name for name, codes in _CLAUSES.items() if code in codes]
    node.having(
        *("fixed", "delivery", "transportation", "supply", "normal_days"),
        *("variable_daily_volume", "curtailment_credit", "eligibility", *own),
    )
    variable, credit = node.get("variable_daily_volume"), node.get("curtailment_credit")
    normal, eligibility = node.get("normal_days"), node.get("eligibility")
    delivery = _delivery(node["delivery"].having("article", *_DELIVERY_FORMS.get(code, ("blocks", "by_load_factor"))))
    return Rate(
        code=code,
        # An explicit null, as on Rate 8, so that a forgotten charge is an error.
        fixed=None if node["fixed"].value is None else _fixed(node["fixed"]),
        delivery=delivery,
        transportation_cents=read_cited(node["transportation"], "cents"),
        supply_cents=read_cited(node["supply"], "cents"),
        normal_days=_normal_days(normal) if normal else None,
        variable_daily_percent=read_cited(variable, "percent") if variable else None,
        curtailment_credit=_curtailment_credit(credit) if credit else None,
        eligibility=_eligibility(eligibility) if eligibility else None,
        season=_season(node["season"]) if "season" in own else None,
        overrun=_overrun(node["overrun"]) if "overrun" in own else None,
        minimum=_minimum(node["minimum"], delivery) if "minimum" in own else None,
        interruption=_interruption(node["interruption"]) if "interruption" in own else None,
    )


def read_cited(node: Node, unit: str) -> Cited:
    node.having(unit, "article")
    return Cited(node[unit].number(), node["article"].text())


def _normal_days(node: Node) -> tuple[int, int]:
    node.having("from", "to", "article")["article"].text()
    shortest = node["from"].integer(1, 31)
    return shortest, node["to"].integer(shortest, 62)


def _fixed(node: Node) -> FixedCharge:
    basis = FixedBasis(node["per"].one_of(list(FixedBasis)))
    unit = "cents" if basis is FixedBasis.SUBSCRIBED_M3 else "dollars"
    node.having("per", unit, "by_days_available", "article")
    price, by_days = node[unit].number(), node.get("by_days_available")
    return FixedCharge(
        price.scaleb(-2) if unit == "cents" else price, basis, bool(by_days and by_days.flag()), node["article"].text()
    )


def _delivery(node: Node) -> Delivery:
    article = node["article"].text()
    if "negotiated_cents" in node:
        bounds = node.having("article", "negotiated_cents")["negotiated_cents"].having("from", "to")
        low = bounds["from"].number()
        return Delivery(article, negotiated_cents=(low, bounds["to"].number(minimum=low)))
    if "by_load_factor" in node:
        return Delivery(article, by_load_factor=_steps(node.having("article", "by_load_factor")["by_load_factor"]))
    return Delivery(article, blocks=_steps(node.having("article", "blocks")["blocks"]))


def _steps(node: Node, *other_keys: str) -> tuple[Step, ...]:
    """A step starts where the one before ends. It may say so, with `from`."""
    items = node.items()
    steps, bottom = [], Decimal(0)
    for step in items:
        step.having("from", "up_to", "cents", *other_keys)
        if "from" in step and (start := step["from"].number()) != bottom:
            gap = Phrase("there is a gap between blocks, from {low} to {high}", low=bottom, high=start)
            overlap = Phrase("two blocks overlap, from {low} to {high}", low=start, high=bottom)
            raise step["from"].refusal(gap if start > bottom else overlap)
        if step is not items[-1]:
            bottom = _check_above(step["up_to"], bottom)
        elif "up_to" in step:
            raise step["up_to"].refusal(Phrase("the last step must have no top, or what lies above it has no price"))
        steps.append(Step(bottom if "up_to" in step else None, step["cents"].number()))
    return tuple(steps)


def _check_above(node: Node, bottom: Decimal) -> Decimal:
    if node.number() <= bottom:
        raise node.refusal(Phrase("must be above {bottom}", bottom=bottom))
    return node.number()


def _curtailment_credit(node: Node) -> CurtailmentCredit:
    node.having("dollars", "months", "article")
    months = frozenset(month.integer(1, 12) for month in node["months"].items())
    return CurtailmentCredit(node["dollars"].number(), months, node["article"].text())


def _eligibility(node: Node) -> Eligibility:
    node.having(*Eligibility._fields)
    limits = Eligibility(
        node["article"].text(), **{name: node[name].number() for name in Eligibility._fields[1:] if name in node}
    )
    if limits.under_daily_m3 is not None:
        _check_above(node["under_daily_m3"], limits.least_daily_m3 or Decimal(0))
    if "least_load_factor" in node:
        node["least_load_factor"].number(maximum=100)
    return limits


def _season(node: Node) -> Season:
    node.having(*Season._fields)
    first, last, earliest, latest = (node[name].day_of_year() for name in Season._fields[:4])
    if not earliest <= first <= last <= latest:
        raise node.refusal(Phrase("the season must lie within one year, and within the limits of its extension"))
    return Season(first, last, earliest, latest, node["article"].text())


def _overrun(node: Node) -> Overrun:
    node.having(*Overrun._fields)
    authorized = node["authorized_percent"].number(minimum=100, maximum=1000)
    return Overrun(authorized, node["price_percent"].number(maximum=1000), node["article"].text())


def _minimum(node: Node, delivery: Delivery) -> Minimum:
    node.having("basis", "article", *([] if delivery.negotiated_cents else ["deficiency"]))
    prices = []
    if not delivery.negotiated_cents:
        steps = _steps(node["deficiency"], "most_cents")
        for step, item in zip(steps, node["deficiency"].items(), strict=True):
            prices.append(Deficiency(*step, item["most_cents"].number(minimum=step.cents)))
    return Minimum(MinimumBasis(node["basis"].one_of(list(MinimumBasis))), tuple(prices), node["article"].text())


def _interruption(node: Node) -> Interruption:
    node.having("notice_hours", "first_cents", "second_cents", "article")
    penalties = node["first_cents"].number(), node["second_cents"].number()
    return Interruption(node["notice_hours"].integer(0, 240), penalties, node["article"].text())
