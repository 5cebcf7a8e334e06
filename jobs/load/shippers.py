"""Loads shippers' daily quantities, and the values that a pipeline posts."""

from collections.abc import Callable
from decimal import Decimal
from functools import cache, partial

from django.utils.translation import gettext as _

from core.daily_rows import Stored
from core.tables import Choice, Column, Day, Number, Row, Text, YesNo
from jobs.load.columns import IDENTIFIER, optional
from jobs.load.loading import Loading
from pipelines.models import Pipeline
from pipelines.operate import post_value
from pipelines.queries import agreement_numbered
from pipelines.record_quantities import Recorder
from tariffs.phrases import Phrase, Refusal
from tariffs.pipelines.services import PipelineTariff
from tariffs.pipelines.terms import Flow

_QUANTITY = Number(places=4, minimum=0, maximum=10**8)

QUANTITIES = (
    Column("agreement", IDENTIFIER, aliases=("contrat", "entente")),
    Column("date", Day(), aliases=("gas day", "journée gazière", "jour")),
    optional("allocated", _QUANTITY, "received", "alloué", "reçu"),
    optional("allocated_gj", _QUANTITY, "alloué gj"),
    optional("mj_per_m3", Number(places=3, minimum=30, maximum=130), "pouvoir calorifique"),
    optional("scheduled_gj", _QUANTITY, "programmé gj"),
    optional("balance_gj", _QUANTITY, "solde gj"),
    optional("nominated", _QUANTITY, "nominé"),
    optional("nominated_gj", _QUANTITY, "nominé gj"),
    optional("delivered_gj", _QUANTITY, "livré gj"),
    optional("diverted_to_zone_2", _QUANTITY, "détourné vers la zone 2"),
    optional("make_up", _QUANTITY, "rattrapage"),
    optional("ot1", _QUANTITY),
    optional("nominal", _QUANTITY, "capacité nominale"),
    optional("demand_credit", Number(places=2, minimum=0, maximum=10**8), "crédit de demande"),
    optional("hcdp", Number(places=2, minimum=-60, maximum=60), "dew point", "point de rosée"),
    optional("toll", Number(places=4, minimum=0, maximum=10_000), "droit"),
    optional("no_credit", YesNo(), "sans crédit"),
    optional("pipeline_at_fault", YesNo(), "faute du transporteur"),
    optional("provisional", YesNo(), "provisoire", default=False),
    optional("correction", YesNo(), default=False),
)
VALUES = (
    Column("tariff", Choice({each.value: () for each in PipelineTariff}), aliases=("tarif",)),
    Column("name", Text(60), aliases=("nom",)),
    optional("scope", Text(210), "portée", default=""),
    Column("date", Day()),
    Column("value", Number(places=8, minimum=Decimal(-1000), maximum=10**9, percent=True), aliases=("valeur",)),
    optional("correction", YesNo(), default=False),
)


def load_quantities(loading: Loading) -> None:
    recorder = cache(lambda number: Recorder(agreement_numbered(number), loading.on))
    seen: dict[object, object] = {}

    def record(row: Row) -> Stored:
        figures = {name: row[name] for name in (*Flow._fields, "allocated_gj")}
        if seen.setdefault((row["agreement"], row["date"]), figures) != figures:
            raise Refusal(Phrase("An earlier row gives this day other quantities."), field="date")
        flags = {name: row[name] for name in ("provisional", "correction")}
        return recorder(row["agreement"]).record(row["date"], figures, **flags)

    store_each(loading, record)


def load_values(loading: Loading) -> None:
    store_each(loading, partial(_post, {each.tariff: each for each in Pipeline.objects.all()}))


def _post(pipelines: dict[str, Pipeline], row: Row) -> Stored:
    if row["tariff"] not in pipelines:
        raise Refusal(Phrase("This tariff is not switched on."), field="tariff")
    posted = (row[name] for name in ("name", "scope", "date", "value"))
    return post_value(pipelines[row["tariff"]], *posted, replace=row["correction"])[1]


def store_each(loading: Loading, store: Callable[[Row], Stored]) -> None:
    for row in loading.table:
        try:
            stored = store(row)
        except Refusal as refusal:
            loading.refuse(row, refusal)
        else:
            if stored is Stored.ALREADY:
                loading.skip(row)
            else:
                loading.add(_("Replaced what was on record") if stored is Stored.REPLACED else "")
