"""The columns of the tables that concern large volumes and customers' own supply."""

import re
from dataclasses import replace
from decimal import Decimal

from core.tables import Choice, Column, Day, Integer, Number, YesNo
from core.tables.kinds import Conventions
from jobs.load.columns import ACCOUNT, IDENTIFIER, METER, MJ_PER_M3, VOLUME, optional
from tariffs.market_prices import Series, Unit

_GAS_DAY = Column("date", Day(), aliases=("gas day", "journée gazière", "jour"))
_VOLUME_M3 = Column("volume_m3", VOLUME, aliases=("volume", "consommation", "consommation m3"))
_PRICE = Number(places=6, minimum=Decimal(0), maximum=Decimal(5000))


class _Hour(Integer):
    """Also as a clock shows it: 09:00, 9:00:00, 9 h or 9h00."""

    def parse(self, text: str, conventions: Conventions) -> int:
        on_the_hour = re.fullmatch(r"([0-9]{1,2})(?::00(?::00)?|\s?h(?:\s?00)?)", text)
        return super().parse(on_the_hour[1] if on_the_hour else text, conventions)


DAILY_VOLUMES = (METER, _GAS_DAY, _VOLUME_M3)
HOURLY_VOLUMES = (
    METER,
    Column("date", Day(), aliases=("jour",)),
    Column("hour", _Hour(minimum=0, maximum=23), aliases=("heure",)),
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
