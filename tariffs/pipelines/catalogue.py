"""Every value that a pipeline tariff prints or leaves to be posted: what it is called, and what it applies to."""

from decimal import Decimal
from enum import Enum, auto
from typing import NamedTuple

from tariffs.phrases import Phrase
from tariffs.pipelines.services import PipelineTariff


class Of(Enum):
    """What a value's scope names, where the tariff gives no fixed list."""

    POINT = auto()
    AGREEMENT = auto()
    ACCOUNT = auto()
    PATH = auto()
    DELIVERY_POINT = auto()
    PLACE = auto()


class Kind(NamedTuple):
    label: Phrase
    article: str
    scopes: tuple[str, ...] | Of = ("",)
    # It is for one month, rather than standing until the next.
    is_monthly: bool = False
    lowest: Decimal = Decimal(0)
    highest: Decimal = Decimal(10**9)
    # Or for one day.
    is_daily: bool = False


TERM_BANDS = (10, 5, 3, 1)
HAULS = ("long", "short")
# Each with the highest imbalance in it, as a percentage (GTC 18.7).
CASH_OUT_BANDS = {"up to 10": 10, "up to 15": 15, "up to 20": 20, "over 20": None}
_RECEIPT = ("FRS 1", "FRS 2", "FFPS 1", "FFPS 2")
_FIRM = (*_RECEIPT, "FDS")
_INTERRUPTIBLE = ("ITRS 1", "ITRS 2", "ITFPS 1", "ITFPS 2", "ITDS")


def _percent(label: Phrase, article: str, highest: int = 100) -> Kind:
    return Kind(label, article, highest=Decimal(highest))


def _index(label: Phrase, lowest: str = "-100", article: str = "FDS 10.1", *, daily: bool = False) -> Kind:
    return Kind(label, article, is_monthly=not daily, lowest=Decimal(lowest), highest=Decimal(1000), is_daily=daily)


def _dew_point(label: Phrase, article: str, scopes: tuple[str, ...] | Of = ("",)) -> Kind:
    return Kind(label, article, scopes, lowest=Decimal(-60), highest=Decimal(60))


def _heating_value(label: Phrase, scopes: tuple[str, ...] | Of = ("",)) -> Kind:
    return Kind(label, "3.1", scopes, lowest=Decimal(30), highest=Decimal(130))


_SHARED = {
    "prime_rate": _percent(Phrase("Prime rate (%)"), "", 40),
    "gst_percent": _percent(Phrase("GST or HST (%)"), "", 30),
    "qst_percent": _percent(Phrase("Provincial sales tax (%)"), "", 30),
}
_ALLIANCE = {
    **{
        f"demand_{years}yr": Kind(Phrase("{years}-year demand charge ($/10³m³ a month)", years=years), "A", _FIRM)
        for years in TERM_BANDS
    },
    "index_floor": Kind(Phrase("Index-based floor demand charge ($/10³m³ a month)"), "FDS A"),
    "pits_percent": _percent(Phrase("PITS capacity (% of contracted capacity)"), "GTC 1.1"),
    "pits_1_percent": _percent(Phrase("PITS at the first charge (% of contracted capacity)"), "4.1(j)"),
    "pits_1_charge_percent": _percent(Phrase("First PITS charge (% of the demand charge)"), "A", 1000),
    "pits_2_charge_percent": _percent(Phrase("Second PITS charge (% of the demand charge)"), "A", 1000),
    "diversion": Kind(Phrase("Incremental diversion charge ($/10³m³)"), "A", ("FRS 1", "FFPS 1")),
    "overrun": Kind(Phrase("Overrun quantities charge ($/10³m³)"), "A", _RECEIPT),
    "abandonment": Kind(Phrase("Pipeline abandonment surcharge ($/10³m³)"), "A", (*_FIRM, *_INTERRUPTIBLE)),
    "variance_demand": Kind(Phrase("Cost variances demand surcharge ($/10³m³ a month)"), "A", _FIRM),
    "variance_seasonal": Kind(Phrase("Cost variances demand surcharge, seasonal ($/10³m³ a day)"), "A", _FIRM),
    "variance": Kind(Phrase("Cost variances surcharge ($/10³m³)"), "A", (*_RECEIPT, *_INTERRUPTIBLE)),
    "variance_baseline": Kind(Phrase("Forecast of recoverable costs ($ a year)"), "FRS E"),
    "revenue_share_percent": _percent(Phrase("Shippers' share of biddable revenue (%)"), "FRS D"),
    "rich_gas_demand": Kind(Phrase("Rich gas demand surcharge ($/10³m³ a degree a month)"), "FRS C"),
    "off_spec": Kind(Phrase("Dew point off-spec surcharge ($/10³m³ a degree)"), "FRS C"),
    "hcdp_spec": _dew_point(Phrase("Dew point specification (°C)"), "GTC 2.1(b)"),
    "revised_hcdp_spec": _dew_point(Phrase("Revised dew point specification (°C)"), "GTC 2.6", Of.POINT),
    "delivery_factor": _heating_value(Phrase("Energy conversion factor for delivery services (GJ/10³m³)")),
    "point_factor": _heating_value(Phrase("Energy conversion factor at a receipt point (GJ/10³m³)"), Of.POINT),
    "index_allocation": Kind(Phrase("Index-based allocation"), "FDS 10.1", highest=Decimal(1)),
    "index_share_percent": _percent(Phrase("Index sharing (%)"), "FDS 10.1"),
    "usd_per_cad": _index(Phrase("Exchange rate (US$ for one C$)"), lowest="0.1"),
    "chicago_usd_dth": _index(Phrase("Chicago bidweek price (US$/Dth)")),
    "aeco_cad_gj": _index(Phrase("AECO-C forward month price ($/GJ)")),
    "ft1_floor_usd_dth": Kind(Phrase("FT-1 index-based floor (US$/Dth)"), "FDS 10.1", highest=Decimal(100)),
    "tpal_ceiling": Kind(Phrase("Ceiling on the park and loan fee ($/GJ a day)"), "TPAL A"),
    "staged_minimum": Kind(Phrase("Least average capacity of a staged contract (10³m³ a day)"), "GTC 28.1(b)"),
}
_GAS_DAY = {
    "capacity_gj": Kind(Phrase("Capacity, after fuel (GJ a day)"), "GTC 14.2", Of.PLACE),
    "km_to_border": Kind(Phrase("Distance along the pipe to the border (km)"), "GTC 15.1", Of.POINT),
    "bid_floor": Kind(Phrase("Bid floor for interruptible service ($/10³m³)"), "GTC 10.1", _INTERRUPTIBLE),
    "fuel_percent": Kind(
        Phrase("Fuel rate (%)"), "GTC 20.1", ("FRS", "FFPS", "FDS", "ITRS", "ITFPS", "ITDS"), highest=Decimal(100)
    ),
    "us_fuel_percent": _percent(Phrase("U.S. fuel rate (%)"), "GTC 20.2"),
    "tolerance_percent": _percent(Phrase("Imbalance tolerance (%)"), "GTC 18.5"),
    "balancing_fee": Kind(Phrase("Least balancing fee ($/GJ a day)"), "GTC 18.6"),
    "highest_tpal_fee": Kind(Phrase("Highest park and loan fee last contracted ($/GJ a day)"), "GTC 18.6"),
    "deficit_percent": Kind(Phrase("Deficit cash-out (% of the index)"), "GTC 18.7", tuple(CASH_OUT_BANDS)),
    "surplus_percent": Kind(Phrase("Surplus cash-out (% of the index)"), "GTC 18.7", tuple(CASH_OUT_BANDS)),
    "same_day_index": _index(Phrase("AB-NIT same day index 5 ($/GJ)"), article="GTC 18.7", daily=True),
    "billing_month_index": _index(Phrase("Billing month index price ($/GJ)"), article="GTC 19.1"),
}
_WESTCOAST = {
    **{
        f"demand_{years}yr": Kind(Phrase("{years}-year demand charge ($/10³m³ a month)", years=years), "A", HAULS)
        for years in range(1, 6)
    },
    "temporary_demand": Kind(Phrase("Temporary firm demand toll ($/10³m³ a month)"), "A", HAULS),
    "summer_commodity": Kind(Phrase("Commodity toll, April to October ($/10³m³)"), "A", HAULS),
    "winter_commodity": Kind(Phrase("Commodity toll, November to March ($/10³m³)"), "A", HAULS),
    "straddle_factor": Kind(Phrase("Straddle plant shrinkage factor"), "4", highest=Decimal(10)),
    "fuel_tax": Kind(Phrase("Tax on fuel gas allocated to a shipper ($)"), "5(b)", Of.ACCOUNT, is_monthly=True),
}
_T1 = {
    "toll_share": Kind(Phrase("Allocable share of the T-1 toll ($ a month)"), "6", Of.AGREEMENT),
    "abandonment_share": Kind(Phrase("Allocable share of the abandonment surcharge ($ a month)"), "6", Of.AGREEMENT),
    "daily_abandonment": Kind(Phrase("Daily abandonment surcharge ($/10³m³)"), "7.1"),
}
_STFT = {
    "ft_daily_toll": Kind(Phrase("Daily demand toll for FT service ($/GJ)"), "4.1", Of.PATH),
    "pressure_daily_toll": Kind(Phrase("Delivery pressure daily demand toll ($/GJ)"), "4.2", Of.DELIVERY_POINT),
    "dawn_daily_toll": Kind(Phrase("Union Dawn receipt point surcharge ($/GJ)"), "4.3"),
    "fuel_percent": Kind(Phrase("Fuel ratio (%)"), "4.4", Of.PATH, is_monthly=True, highest=Decimal(100)),
    "daily_abandonment": Kind(Phrase("Daily abandonment surcharge ($/GJ)"), "4.5", Of.PATH),
}

CATALOGUE: dict[PipelineTariff, dict[str, Kind]] = {
    PipelineTariff.ALLIANCE: _SHARED | _ALLIANCE | _GAS_DAY,
    PipelineTariff.WESTCOAST: _SHARED | _WESTCOAST,
    PipelineTariff.T1: _SHARED | _T1,
    PipelineTariff.STFT: _SHARED | _STFT,
}
