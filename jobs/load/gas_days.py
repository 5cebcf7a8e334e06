"""Loads what the operators report for Alliance's gas days."""

from collections.abc import Callable
from functools import cache

from django.utils import timezone

from core.daily_rows import Stored
from core.tables import Column, Day, Number, Row, Text, YesNo
from jobs.load.columns import IDENTIFIER, optional
from jobs.load.loading import Loading
from jobs.load.shippers import store_each
from pipelines.gas_days.figures import LIMITS, Figures
from pipelines.models import Pipeline, ReceiptPoint
from pipelines.operate import point_coded
from pipelines.queries import agreement_numbered, shipper_numbered
from tariffs.phrases import Phrase, Refusal
from tariffs.pipelines.places import BORDER

_ENERGY = Number(places=0, minimum=0, maximum=10**8)
_DAY = Column("date", Day(), aliases=("gas day", "journée gazière", "jour"))
_POINT = Column("point", Text(20), aliases=("receipt point", "point de réception"))
_CORRECTION = optional("correction", YesNo(), default=False)
_CONFIRMED = ("upstream_gj", "downstream_gj")

CONFIRMATIONS = (
    Column("agreement", IDENTIFIER, aliases=("contrat", "entente")),
    _DAY,
    optional("point", _POINT.kind, *_POINT.aliases),
    optional("upstream_gj", _ENERGY, "amont gj"),
    optional("downstream_gj", _ENERGY, "aval gj"),
)
ALLOCATIONS = (
    Column("account", IDENTIFIER, aliases=("compte",)),
    _POINT,
    _DAY,
    Column("energy_gj", _ENERGY, aliases=("énergie gj",)),
    optional("month_end", YesNo(), "fin de mois", default=False),
    _CORRECTION,
)
ANALYSES = (
    _POINT,
    _DAY,
    *(optional(name, Number(places=places, minimum=low, maximum=high)) for name, (places, low, high) in LIMITS.items()),
    _CORRECTION,
)


class _Reader:
    def __init__(self, pipeline: Pipeline, loading: Loading) -> None:
        self.pipeline, self.figures = pipeline, Figures(pipeline, at=timezone.now(), on=loading.on)
        self.point: Callable[[str], ReceiptPoint] = cache(lambda code: point_coded(pipeline, code))
        self._seen: dict[object, object] = {}

    def check_once(self, key: object, figures: object) -> None:
        if self._seen.setdefault(key, figures) != figures:
            raise Refusal(Phrase("An earlier row gives this day other quantities."), field="date")


def _load(loading: Loading, store: Callable[[_Reader, Row], Stored]) -> None:
    pipeline = Pipeline.objects.exclude(scheduled_from=None).first()
    reader = pipeline and _Reader(pipeline, loading)

    def store_row(row: Row) -> Stored:
        if not reader:
            raise Refusal(Phrase("Gas days are not scheduled here. An admin can start that on the gas day's desk."))
        return store(reader, row)

    store_each(loading, store_row)
    if reader:
        reader.figures.finish()


def load_confirmations(loading: Loading) -> None:
    def store(reader: _Reader, row: Row) -> Stored:
        point, figures = reader.point(row["point"]) if row["point"] else None, {name: row[name] for name in _CONFIRMED}
        reader.check_once((row["agreement"], point, row["date"]), figures)
        return reader.figures.confirm(agreement_numbered(row["agreement"]), point, row["date"], figures)

    _load(loading, store)


def load_allocations(loading: Loading) -> None:
    def store(reader: _Reader, row: Row) -> Stored:
        shipper, point = shipper_numbered(reader.pipeline, row["account"], field="account"), reader.point(row["point"])
        reader.check_once((shipper, point, row["date"], row["month_end"]), row["energy_gj"])
        flags = {name: row[name] for name in ("month_end", "correction")}
        return reader.figures.allocate(shipper, point, row["date"], int(row["energy_gj"]), **flags)

    _load(loading, store)


def load_analyses(loading: Loading) -> None:
    def store(reader: _Reader, row: Row) -> Stored:
        point = None if row["point"].upper() == BORDER else reader.point(row["point"])
        figures = {name: row[name] for name in LIMITS}
        reader.check_once((point, row["date"]), figures)
        return reader.figures.analyse(point, row["date"], figures, correction=row["correction"])

    _load(loading, store)
