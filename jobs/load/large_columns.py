"""The columns of the tables that concern large volumes and customers' own supply."""

from dataclasses import replace
from decimal import Decimal

from core.tables import Choice, Column, Day, Integer, Number, YesNo
from jobs.load.columns import ACCOUNT, IDENTIFIER, METER, MJ_PER_M3, VOLUME, optional
from tariffs.market_prices import Series, Unit

_GAS_DAY = Column("date", Day(), aliases=("gas day", "journée gazière", "jour"))
_VOLUME_M3 = Column("volume_m3", VOLUME, aliases=("volume", "consommation", "consommation m3"))
_PRICE = Number(places=6, minimum=Decimal(0), maximum=Decimal(5000))

DAILY_VOLUMES = (METER, _GAS_DAY, _VOLUME_M3)
HOURLY_VOLUMES = (
    METER,
    Column("date", Day(), aliases=("jour",)),
    Column("hour", Integer(minimum=0, maximum=23), aliases=("heure",)),
    _VOLUME_M3,
)
DELIVERED_SUPPLY = (ACCOUNT, _GAS_DAY, _VOLUME_M3)
DELIVERIES = (
    *DELIVERED_SUPPLY,
    replace(MJ_PER_M3, required=False),
    optional("alternative_m3", VOLUME, "remplacement m3", default=Decimal(0)),
    optional("alternative_cents", replace(_PRICE, places=4), "remplacement cents", default=Decimal(0)),
)
ARRANGEMENT_ACCOUNTS = (
    Column("billed_account", IDENTIFIER, aliases=("compte facturé",)),
    ACCOUNT,
    Column("start_date", Day(), aliases=("date de début", "début")),
    optional("renewal", YesNo(), "renouvellement"),
)
_UNITS = {Unit.CENTS_M3.value: ("¢/m³", "c/m3"), Unit.CAD_GJ.value: ("$/GJ",), Unit.USD_MMBTU.value: ("US$/MMBtu",)}
MARKET_PRICES = (
    Column("series", Choice({each.value: () for each in Series}), aliases=("série", "indice")),
    _GAS_DAY,
    Column("price", _PRICE, aliases=("prix",)),
    optional("unit", Choice(_UNITS), "unité", default=Unit.CENTS_M3.value),
    optional("exchange_rate", Number(places=6, minimum=Decimal("0.5"), maximum=Decimal(3)), "taux de change"),
)
