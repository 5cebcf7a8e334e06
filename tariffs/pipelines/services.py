"""The tariffs, and the services that each offers."""

from enum import StrEnum
from typing import NamedTuple

from tariffs.phrases import Phrase

VOLUME, ENERGY = "10³m³", "GJ"


class PipelineTariff(StrEnum):
    ALLIANCE = "alliance"
    WESTCOAST = "westcoast"
    T1 = "t1"
    STFT = "stft"


POST_CAPACITY = (PipelineTariff.ALLIANCE, PipelineTariff.STFT)
TARIFF_NAMES = {
    PipelineTariff.ALLIANCE: Phrase("Alliance transportation tariff"),
    PipelineTariff.WESTCOAST: Phrase("Westcoast Zone 3 (Northern)"),
    PipelineTariff.T1: Phrase("T-1 firm service"),
    PipelineTariff.STFT: Phrase("Short term firm transportation (STFT)"),
}


class Service(StrEnum):
    FRS = "FRS"
    FFPS = "FFPS"
    FDS = "FDS"
    FDS_IBR = "FDS-IBR"
    ITRS = "ITRS"
    ITFPS = "ITFPS"
    ITDS = "ITDS"
    TPAL = "TPAL"
    TITLE_TRANSFER = "TT"
    RICH_GAS = "FRGS"
    PAIRING = "PAIR"
    NORTHERN_FIRM = "FTN"
    NORTHERN_TEMPORARY = "TFS"
    NORTHERN_INTERRUPTIBLE = "ITN"
    T1 = "T-1"
    STFT = "STFT"


class Form(StrEnum):
    """Of Alliance's firm services."""

    LONG_TERM = "long_term"
    STAGED = "staged"
    SEASONAL = "seasonal"
    DAILY_SEASONAL = "daily_seasonal"


FIRM_RECEIPT = (Service.FRS, Service.FFPS)
FIRM_DELIVERY = (Service.FDS, Service.FDS_IBR)
ALLIANCE_FIRM = (*FIRM_RECEIPT, *FIRM_DELIVERY)
ALLIANCE_INTERRUPTIBLE = (Service.ITRS, Service.ITFPS, Service.ITDS)
ALLIANCE_TRANSPORTATION = (*ALLIANCE_FIRM, *ALLIANCE_INTERRUPTIBLE)
# Those that start at a receipt point. The other three start at the trading pool.
FROM_A_POINT = (*FIRM_RECEIPT, Service.ITRS, Service.ITFPS)
SEASONAL = (Form.SEASONAL, Form.DAILY_SEASONAL)
NORTHERN_DEMAND = (Service.NORTHERN_FIRM, Service.NORTHERN_TEMPORARY)
_FIRM_OF = {Service.ITRS: Service.FRS, Service.ITFPS: Service.FFPS, Service.ITDS: Service.FDS}


class Offering(NamedTuple):
    tariff: PipelineTariff
    name: Phrase
    unit: str = VOLUME
    # The figures that each day must have, and those that it may.
    needs: tuple[str, ...] = ()
    takes: tuple[str, ...] = ()


_ALLIANCE, _WESTCOAST = PipelineTariff.ALLIANCE, PipelineTariff.WESTCOAST
_OUTAGE = ("nominal", "no_credit", "make_up", "mj_per_m3")
_RECEIPT = (("allocated",), ("hcdp", "diverted_to_zone_2", *_OUTAGE))
_DELIVERY = (("scheduled_gj",), _OUTAGE)
_INTERRUPTIBLE = (("allocated",), ("toll", "hcdp", "mj_per_m3", "nominated_gj"))
_DEMAND = (("allocated",), ("demand_credit",))

OFFERINGS = {
    Service.FRS: Offering(_ALLIANCE, Phrase("Firm receipt service"), VOLUME, *_RECEIPT),
    Service.FFPS: Offering(_ALLIANCE, Phrase("Firm full path service"), VOLUME, *_RECEIPT),
    Service.FDS: Offering(_ALLIANCE, Phrase("Firm delivery service"), VOLUME, *_DELIVERY),
    Service.FDS_IBR: Offering(_ALLIANCE, Phrase("Firm delivery service, index-based"), VOLUME, *_DELIVERY),
    Service.ITRS: Offering(_ALLIANCE, Phrase("Interruptible receipt service"), VOLUME, *_INTERRUPTIBLE),
    Service.ITFPS: Offering(_ALLIANCE, Phrase("Interruptible full path service"), VOLUME, *_INTERRUPTIBLE),
    Service.ITDS: Offering(
        _ALLIANCE, Phrase("Interruptible delivery service"), VOLUME, ("scheduled_gj",), ("toll", "nominated_gj")
    ),
    Service.TPAL: Offering(_ALLIANCE, Phrase("Term park and loan"), ENERGY, ("balance_gj",)),
    Service.TITLE_TRANSFER: Offering(_ALLIANCE, Phrase("Title transfer"), ENERGY),
    Service.RICH_GAS: Offering(_ALLIANCE, Phrase("Firm rich gas service")),
    Service.PAIRING: Offering(_ALLIANCE, Phrase("Shipper pairing arrangement")),
    Service.NORTHERN_FIRM: Offering(_WESTCOAST, Phrase("Firm service, Northern"), VOLUME, *_DEMAND),
    Service.NORTHERN_TEMPORARY: Offering(_WESTCOAST, Phrase("Temporary firm service"), VOLUME, *_DEMAND),
    Service.NORTHERN_INTERRUPTIBLE: Offering(
        _WESTCOAST, Phrase("Interruptible service, Northern"), VOLUME, ("allocated",)
    ),
    Service.T1: Offering(
        PipelineTariff.T1,
        Phrase("T-1 firm service"),
        VOLUME,
        ("nominated", "allocated"),
        ("ot1", "make_up", "pipeline_at_fault"),
    ),
    Service.STFT: Offering(
        PipelineTariff.STFT,
        Phrase("Short term firm transportation (STFT)"),
        ENERGY,
        ("nominated_gj", "delivered_gj"),
        ("pipeline_at_fault",),
    ),
}


def toll_scope(service: Service, zone: int | None) -> str:
    """As Alliance's values are filed: "FRS 1" for Zone 1, or "FDS". An interruptible service has its own."""
    return f"{service} {zone}" if service in FROM_A_POINT else fuel_scope(service)


def fuel_scope(service: Service) -> str:
    return (Service.FDS if service is Service.FDS_IBR else service).value


def firm_scope(service: Service, zone: int | None) -> str:
    return toll_scope(_FIRM_OF.get(service, service), zone)
