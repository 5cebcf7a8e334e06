"""Charges and lead times for giving an address gas (4.3, 4.4)."""

from decimal import Decimal

from tariffs.lines import dollars
from tariffs.rounding import ZERO, plain, to_hundredths

BUSINESS_DAYS_TO_TURN_ON = 5
BUSINESS_DAYS_TO_CONNECT = 30
DAYS_FOR_OWNER_TO_ANSWER = 15
SHORTEST_WRITTEN_TERM_MONTHS = 12
STANDARD_METRES_FROM_CORNER = Decimal(2)
STANDARD_LINE_METRES = Decimal(50)


def non_standard_metres(from_corner_m: Decimal, line_m: Decimal) -> Decimal:
    """Article 4.3.2. Only the metres beyond what is standard are counted."""
    return max(from_corner_m - STANDARD_METRES_FROM_CORNER, ZERO) + max(line_m - STANDARD_LINE_METRES, ZERO)


def domestic_charge(metres: Decimal, per_metre: Decimal) -> tuple[Decimal, str]:
    amount = to_hundredths(metres * per_metre)
    return amount, f"{plain(metres)} m × {dollars(per_metre)} = {dollars(amount)}"


def must_be_written(*, rate: str, service: str) -> bool:
    """Article 4.5.1, as far as the terms decide it."""
    return rate not in ("1", "2") or service != "sales"
