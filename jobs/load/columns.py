"""The columns of the tables, with their French headers and the other spellings of their values."""

from dataclasses import replace
from decimal import Decimal

from core.tables import Choice, Column, Day, Integer, Kind, Month, Number, Text, YesNo
from tariffs.schedule import RATE_CODES

IDENTIFIER = Text(max_length=40, identifier=True)
VOLUME = Number(places=2, minimum=Decimal(0), maximum=Decimal(10**10))
_DIAL_READING = Number(places=3, minimum=Decimal(0), maximum=Decimal(10**10 - 1))
_MULTIPLIER = Number(places=6, minimum=Decimal("0.000001"), maximum=Decimal(10_000))
_PRESSURE_FACTOR = Number(places=6, minimum=Decimal("0.000001"), maximum=Decimal(100))
_MOST_MONEY = Decimal(10**10)


def optional(name: str, kind: Kind, *aliases: str, default: object = None) -> Column:
    return Column(name, kind, required=False, aliases=aliases, default=default)


ACCOUNT = Column("account", IDENTIFIER, aliases=("account number", "compte", "numéro de compte", "no de compte"))
METER = Column("meter", IDENTIFIER, aliases=("meter number", "compteur", "numéro de compteur", "no de compteur"))
DATE = Column("date", Day())
_RATE = Column("rate", Choice({code: (f"rate {code}", f"tarif {code}") for code in RATE_CODES}), aliases=("tarif",))
_SERVICES = {
    "sales": ("sales service", "vente", "ventes", "service de vente"),
    "buy_sell": ("buy/sell", "western buy/sell", "achat-revente", "achat/vente"),
    "t_service": ("service-t", "service de livraison"),
}
TERMS = (
    _RATE,
    optional("service", Choice(_SERVICES), default="sales"),
    optional("subscribed_m3", VOLUME, "volume souscrit", "volume souscrit m3", "souscrit m3"),
    optional(
        "load_factor",
        Number(places=2, minimum=Decimal(1), maximum=Decimal(100), percent=True),
        "coefficient d'utilisation",
        "facteur de charge",
    ),
    optional("delivery_cents", Number(places=4, minimum=Decimal(0), maximum=Decimal(1000)), "distribution cents"),
    optional("annual_contract_m3", VOLUME, "volume annuel", "volume annuel m3", "contrat annuel m3"),
    optional("mean_daily_m3", VOLUME, "volume quotidien moyen", "volume quotidien moyen m3"),
)
_UNITS = {
    "m3": ("m³", "cubic metres", "cubic meters", "mètres cubes"),
    "ft3": ("ft³", "cf", "cubic feet", "pi3", "pi³", "pieds cubes"),
    "ccf": (),
    "mcf": (),
}
_METER_DETAILS = (
    optional("unit", Choice(_UNITS), "unité", default="m3"),
    optional("dials", Integer(minimum=3, maximum=10), "cadrans"),
    optional("multiplier", _MULTIPLIER, "multiplicateur", default=Decimal(1)),
    optional("pressure_factor", _PRESSURE_FACTOR, "facteur de pression", default=Decimal(1)),
)

QUOTE = (
    Column("id", Text(max_length=100), aliases=("identifiant",)),
    *TERMS,
    Column("start", Day(), aliases=("début", "date de début")),
    Column("end", Day(), aliases=("fin", "date de fin")),
    Column("volume_m3", VOLUME, aliases=("volume", "consommation", "consommation m3")),
    optional("bill_date", Day(), "date de facturation", "date de facture"),
    optional("meters", Integer(minimum=1, maximum=1000), "compteurs", default=1),
    optional("available_days", Integer(minimum=0), "jours disponibles"),
)
ACCOUNTS = (
    ACCOUNT,
    Column("name", Text(max_length=200), aliases=("nom",)),
    Column("service_address", Text(max_length=300), aliases=("adresse de service", "adresse")),
    METER,
    Column("start_date", Day(), aliases=("date de début", "début")),
    Column("start_reading", _DIAL_READING, aliases=("relevé initial", "relevé de départ", "lecture initiale")),
    Column("cycle_day", Integer(minimum=1, maximum=31), aliases=("jour de cycle", "jour du cycle")),
    *TERMS,
    *_METER_DETAILS,
    optional(
        "use",
        Choice({"domestic": ("domestique",), "other": ("autre", "autres"), "unknown": ("inconnu",)}),
        "usage",
        "utilisation",
        default="unknown",
    ),
    optional("heating", YesNo(), "chauffage"),
    optional("daily_recorder", YesNo(), "enregistreur quotidien", default=False),
    optional("high_pressure", YesNo(), "haute pression", default=False),
    optional("billing_address", Text(max_length=300), "adresse de facturation"),
    optional("phone", Text(max_length=40, identifier=True), "telephone", default=""),
    optional("email", Text(max_length=254), "courriel", default=""),
    optional(
        "language",
        Choice({"fr": ("f", "french", "français", "fr-CA"), "en": ("e", "a", "english", "anglais", "en-CA")}),
        "langue",
        default="fr",
    ),
    optional(
        "opening_balance",
        Number(places=2, minimum=-_MOST_MONEY, maximum=_MOST_MONEY),
        "solde d'ouverture",
        "solde initial",
        default=Decimal(0),
    ),
)
_SOURCES = {
    "distributor": (
        "actual",
        "réel",
        "réelle",
        "company",
        "utility",
        "reader",
        "meter reader",
        "distributeur",
        "releveur",
    ),
    "remote": ("amr", "ami", "télérelève", "à distance"),
    "customer": ("client", "autorelève"),
    "estimate": ("estimated", "estimé", "estimée", "estimation"),
}
READINGS = (
    METER,
    Column("date", Day(), aliases=("date du relevé", "date de relevé", "reading date")),
    Column("reading", _DIAL_READING, aliases=("relevé", "lecture", "index")),
    optional("source", Choice(_SOURCES), "read type", "provenance", "type de relevé", default="distributor"),
)
EXCHANGES = (
    METER,
    DATE,
    Column("reading", _DIAL_READING, aliases=("relevé", "lecture")),
    Column("new_meter", IDENTIFIER, aliases=("nouveau compteur",)),
    Column("new_reading", _DIAL_READING, aliases=("nouveau relevé",)),
    # With no defaults, so that the loader can tell when one was left out.
    *(replace(column, default=None) for column in _METER_DETAILS),
)
PAYMENTS = (
    replace(ACCOUNT, blank_ok=True, default=""),
    Column("date", Day(), aliases=("date du paiement", "date de paiement", "payment date")),
    Column("amount", Number(places=2, minimum=Decimal("0.01"), maximum=_MOST_MONEY), aliases=("montant",)),
    optional("reference", Text(max_length=140, identifier=True), default=""),
    optional("bank_id", Text(max_length=100, identifier=True), "identifiant bancaire", default=""),
    optional("payer", Text(max_length=140), "payeur", default=""),
)
_PROOF_STATUSES = {
    "delivered": ("livré", "livrée", "remis", "signed"),
    "sent": ("envoyé", "expédié", "mailed", "shipped"),
    "failed": ("returned", "refused", "undeliverable", "unclaimed", "retourné", "refusé", "non réclamé", "échec"),
}
PROOFS = (
    ACCOUNT,
    Column("date", Day(), aliases=("delivery date", "date de livraison")),
    Column("status", Choice(_PROOF_STATUSES), aliases=("statut", "état")),
    Column("tracking", Text(max_length=140, identifier=True), aliases=("tracking number", "suivi", "numéro de suivi")),
    optional("notice", Integer(minimum=1, maximum=10**15), "notice number", "avis", "numéro d'avis"),
)
WEATHER = (
    Column("date", Day(), aliases=("Date/Time", "Date/Heure")),
    Column(
        "mean_temp_c",
        Number(places=15, minimum=Decimal(-60), maximum=Decimal(50)),
        aliases=("Mean Temp (°C)", "Temp moy.(°C)", "température moyenne", "température moyenne c"),
        blank_ok=True,
    ),
)
MJ_PER_M3 = Column(
    "mj_per_m3",
    Number(places=4, minimum=Decimal(25), maximum=Decimal(50)),
    aliases=("MJ/m³", "MJ par m3", "pouvoir calorifique"),
)
HEATING_VALUES = (
    Column("month", Month(), aliases=("mois",)),
    MJ_PER_M3,
)
COMPANY = (
    Column("name", Text(max_length=100), aliases=("nom",)),
    Column("address", Text(max_length=200), aliases=("adresse",)),
    Column("phone", Text(max_length=40, identifier=True), aliases=("telephone",)),
    Column("emergency_phone", Text(max_length=40, identifier=True), aliases=("téléphone d'urgence",)),
    Column("gst_number", Text(max_length=30, identifier=True), aliases=("numéro de TPS", "TPS")),
    Column("qst_number", Text(max_length=30, identifier=True), aliases=("numéro de TVQ", "TVQ")),
    optional("website", Text(max_length=100), "site web", default=""),
)
ESTIMATES = (METER, DATE)
