"""The gas quality specifications of Alliance's general terms 2.1, and their waivers (2.4)."""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import NamedTuple

from tariffs.phrases import Phrase


class Measure(NamedTuple):
    label: Phrase
    paragraph: str
    highest: Decimal
    lowest: Decimal | None = None


MEASURES = {
    "mj_per_m3": Measure(Phrase("Heating value (MJ/m³)"), "a", Decimal(60), Decimal(36)),
    "hcdp": Measure(Phrase("Dew point (°C)"), "b", Decimal(-5)),
    "h2s_mg": Measure(Phrase("Hydrogen sulphide (mg/m³)"), "d", Decimal(23)),
    "sulphur_mg": Measure(Phrase("Total sulphur (mg/m³)"), "d", Decimal(115)),
    "inerts_percent": Measure(Phrase("Nitrogen, carbon dioxide and oxygen (%)"), "e", Decimal(4)),
    "co2_percent": Measure(Phrase("Carbon dioxide (%)"), "e", Decimal(2)),
    "oxygen_percent": Measure(Phrase("Oxygen (%)"), "e", Decimal("0.4")),
    "water_mg": Measure(Phrase("Water vapour (mg/m³)"), "f", Decimal(65)),
    "temperature_c": Measure(Phrase("Temperature (°C)"), "g", Decimal(50), Decimal(5)),
}


class Flag(NamedTuple):
    why: Phrase
    waived: bool


def flags(
    found: Mapping[str, Decimal | None], waivers: Mapping[str, Decimal | None], hcdp_spec: Decimal
) -> Iterator[Flag]:
    """A waiver moves the limit that was passed to its own figure, or with none lifts it."""
    for name, measure in MEASURES.items():
        value, highest = found.get(name), hcdp_spec if name == "hcdp" else measure.highest
        lowest = measure.lowest if measure.lowest is not None else value
        if value is None or lowest is None or lowest <= value <= highest:
            continue
        limit, moved = highest if value > highest else lowest, waivers.get(name)
        waived = name in waivers and (moved is None or min(limit, moved) <= value <= max(limit, moved))
        why = Phrase(
            "{measure} is {value}, and its limit is {limit} (article GTC 2.1({paragraph})).",
            measure=measure.label,
            value=value,
            limit=limit,
            paragraph=measure.paragraph,
        )
        yield Flag(why, waived)
