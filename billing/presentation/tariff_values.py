"""Each value of a tariff version under its own label, for editing it and for showing what changed."""

from collections.abc import Iterable, Iterator
from decimal import Decimal, InvalidOperation
from typing import Any

from django.utils.translation import gettext as _

from accounts.charges import charge_kind
from contracts.models import Service
from core import wording

Path = tuple[str | int, ...]


def flatten(node: Any, path: Path = ()) -> Iterator[tuple[Path, Any]]:
    if isinstance(node, dict) or (isinstance(node, list) and all(isinstance(each, dict) for each in node)):
        for key, value in node.items() if isinstance(node, dict) else enumerate(node):
            yield from flatten(value, (*path, key))
    else:
        yield path, node


def label_of(path: Path) -> str:
    """Within its rate, its rider or the whole. Empty for what no screen edits, such as an article's number."""
    key, position = _key_of(path)
    if path[0] == "fees" and path[-1] != "article":
        return f"{fee_labels()[str(path[1])]} ({'%' if path[-1] == 'percent' else '$'})"
    return _labels().get(key, "").format(n=position)


def in_reading_order(paths: Iterable[Path]) -> list[Path]:
    """As the labels are listed, block by block. The database gives a version's keys back in an order of its own."""
    keys, fees = list(_labels()), list(fee_labels())
    groups = [key.rpartition(".")[0] for key in keys]

    def place(path: Path) -> tuple[Any, ...]:
        key, position = _key_of(path)
        if path[0] == "fees":
            return 2, fees.index(str(path[1]))
        rank = keys.index(key) if key in keys else len(keys)
        within = (groups.index(groups[rank]) if position else rank, position, rank)
        return (int(path[0] == "riders"), path[1], *within) if path[0] in ("rates", "riders") else (3, *within)

    return sorted(paths, key=place)


def _key_of(path: Path) -> tuple[str, int]:
    """With the number of its block or step, if it has one."""
    inner = path[2:] if path[0] in ("rates", "riders") else path
    position = next((step + 1 for step in inner if isinstance(step, int)), 0)
    return ".".join(step for step in inner if isinstance(step, str)), position


def _labels() -> dict[str, str]:
    return {
        "fixed.dollars": _("Monthly fixed charge ($)"),
        "fixed.cents": _("Monthly fixed charge (¢/m³ subscribed)"),
        "delivery.blocks.up_to": _("Block {n}, up to (m³)"),
        "delivery.blocks.cents": _("Block {n}, delivery (¢/m³)"),
        "delivery.by_load_factor.up_to": _("Step {n}, up to a load factor of (%)"),
        "delivery.by_load_factor.cents": _("Step {n}, delivery (¢/m³)"),
        "delivery.negotiated_cents.from": _("Lowest negotiated delivery (¢/m³)"),
        "delivery.negotiated_cents.to": _("Highest negotiated delivery (¢/m³)"),
        "transportation.cents": _("Transportation (¢/m³)"),
        "supply.cents": _("Natural gas supply (¢/m³)"),
        "variable_daily_volume.percent": _("Variable daily volume (% of the largest month)"),
        "curtailment_credit.dollars": _("Curtailment credit ($/m³)"),
        "eligibility.least_daily_m3": _("Least volume a day (m³)"),
        "eligibility.under_daily_m3": _("Volume a day must be under (m³)"),
        "eligibility.least_load_factor": _("Least load factor (%)"),
        "eligibility.least_annual_m3": _("Least volume a year (m³)"),
        "season.first": _("Season's first day (month-day)"),
        "season.last": _("Season's last day (month-day)"),
        "season.earliest": _("Earliest extension (month-day)"),
        "season.latest": _("Latest extension (month-day)"),
        "overrun.authorized_percent": _("Authorized volume (% of subscribed)"),
        "overrun.price_percent": _("Overrun (% of the Iroquois price)"),
        "minimum.deficiency.up_to": _("Deficiency {n}, up to a load factor of (%)"),
        "minimum.deficiency.cents": _("Deficiency {n} (¢/m³)"),
        "minimum.deficiency.most_cents": _("Deficiency {n}, with the upstream share at most (¢/m³)"),
        "interruption.notice_hours": _("Notice of a curtailment (hours)"),
        "interruption.first_cents": _("First penalty (¢/m³)"),
        "interruption.second_cents": _("Second penalty (¢/m³)"),
        "banked_gas.days_to_elect": _("Days to elect"),
        "banked_gas.adjustment_days": _("Days of the adjustment period"),
        "banked_gas.times_mean_daily": _("Most to elect (times the mean daily volume)"),
        "banked_gas.sale_percent": _("A debit is sold at (% of Empress)"),
        "banked_gas.purchase_percent": _("A credit is bought at (% of Empress)"),
        "banked_gas.limit_percent": _("Debit limit (% of the annual volume)"),
        "banked_gas.limit_m3": _("Debit limit (m³)"),
        "banked_gas.days_to_return_excess": _("Days to return an excess"),
        "code": _("Code"),
        "first_day": _("First day"),
        "last_day": _("Last day"),
        **{f"cents.{service.value}": f"{service.label} (¢/m³)" for service in Service},
    }


def as_written(value: Any) -> str:
    if value is None:
        return "—"
    number = _as_number(value)
    return wording.number(number) if isinstance(number, Decimal) else str(value)


def changes(old: dict[str, Any], new: dict[str, Any]) -> Iterator[tuple[str, str, Any, Any]]:
    """Where, what, and the value before and after. Leaving out a rider that has run its course changes nothing."""
    day = new["effective_date"]
    riders = [each for each in old["riders"] if each in new["riders"] or (each.get("last_day") or day) >= day]
    before, after = _by_name(old | {"riders": riders}), _by_name(new)
    for place in {**before, **after}:
        if _as_number(before.get(place)) != _as_number(after.get(place)):
            yield *place, before.get(place), after.get(place)


def _by_name(content: dict[str, Any]) -> dict[tuple[str, str], Any]:
    """A rider is known by its code and first day, since dropping one moves the others up."""
    found, values = {}, dict(flatten(content))
    for path in in_reading_order(values):
        where = _("All rates")
        if path[0] == "rates":
            where = _("Rate {rate}").format(rate=path[1])
        elif path[0] == "riders":
            rider = content["riders"][path[1]]
            where = f"{charge_kind(rider['code']).label}, {rider['first_day']}"
        if path != ("effective_date",) and not (path[0] == "riders" and path[-1] in ("code", "first_day", "article")):
            found[where, label_of(path) or ".".join(map(str, path))] = values[path]
    return found


def _as_number(value: Any) -> Any:
    try:
        return Decimal(value) if isinstance(value, str | int) and not isinstance(value, bool) else value
    except InvalidOperation:
        return value


def fee_labels() -> dict[str, str]:
    return {
        "new_account": _("Charge for a new account"),
        "non_standard_connection_per_metre": _("Non-standard connection, for each metre"),
        "reconnection_rate_1": _("Reconnection on Rate 1"),
        "reconnection_rate_2": _("Reconnection on Rate 2"),
        "meter_verification": _("Meter verification"),
        "dishonoured_payment": _("Charge for a payment not honoured"),
        "late_charge_percent": _("Late payment charge, each month"),
        "notice": _("Notice charge"),
        "t_service_base": _("T-Service administration, each month"),
        "t_service_most": _("T-Service administration, at most"),
        "t_service_new_account": _("T-Service administration, for each new account"),
        "t_service_renewal_account": _("T-Service administration, for each renewal account"),
    }
