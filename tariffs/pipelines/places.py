"""Where Alliance's capacity can run out: at a receipt point, named by its code, or at one of these."""

from tariffs.phrases import Phrase
from tariffs.pipelines.services import Service

ZONE_2, RECEIPTS, BORDER, PARKS, LOANS = "ZONE 2", "ALL RECEIPTS", "BORDER", "PARKS", "LOANS"
WIDER_PLACES = {
    ZONE_2: Phrase("Zone 2 as a whole"),
    RECEIPTS: Phrase("All receipt points together"),
    BORDER: Phrase("The delivery point at the border"),
    PARKS: Phrase("Parks"),
    LOANS: Phrase("Loans"),
}
# The pool is the delivery point of the other two.
TO_THE_BORDER = (Service.FFPS, Service.ITFPS, Service.FDS, Service.FDS_IBR, Service.ITDS)
FULL_PATH = (Service.FFPS, Service.ITFPS)


def places_passed(service: Service, point: str, zone: int | None) -> tuple[str, ...]:
    """From upstream down."""
    received = (point, *[ZONE_2] * (zone == 2), RECEIPTS) if point else ()
    return (*received, *[BORDER] * (service in TO_THE_BORDER))


def place_name(place: str) -> Phrase:
    return WIDER_PLACES.get(place) or Phrase("Receipt point {code}", code=place)
