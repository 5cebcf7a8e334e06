"""The columns of the other system's tables."""

import re
from dataclasses import dataclass, replace
from decimal import Decimal

from django.utils.translation import gettext as _

from core.tables import Choice, Column, Day, Number, Text, YesNo
from core.tables.kinds import Conventions
from core.tables.problems import BadValue
from jobs.load.columns import ACCOUNT, IDENTIFIER, VOLUME, optional

_MOST = Decimal(10**10)
_SIGNED = Number(places=2, minimum=-_MOST, maximum=_MOST)
_NOT_NEGATIVE = replace(_SIGNED, minimum=Decimal(0))
_POSITIVE = replace(_SIGNED, minimum=Decimal("0.01"))


@dataclass(frozen=True)
class BankDigits:
    fewest: int
    most: int

    def parse(self, text: str, conventions: Conventions) -> str:
        digits = re.sub(r"[\s-]", "", IDENTIFIER.parse(text, conventions))
        if self.fewest == self.most and digits:
            # A spreadsheet drops leading zeros, which a fixed length gives back.
            digits = digits.zfill(self.most)
        if not re.fullmatch(f"[0-9]{{{self.fewest},{self.most}}}", digits):
            cause = _("Enter {most} digits.") if self.fewest == self.most else _("Enter {fewest} to {most} digits.")
            raise BadValue(cause.format(fewest=self.fewest, most=self.most))
        return digits


_AS_OF = optional("as_of", Day(), "en date du", "date de bascule")
_START = Column("start_date", Day(), aliases=("date de début", "début"))
_INSTALMENT = Column("instalment", _POSITIVE, aliases=("installment", "versement", "mensualité"))

DEPOSITS = (
    ACCOUNT,
    Column("amount", _POSITIVE, aliases=("montant",)),
    Column("held_date", Day(), aliases=("held since", "received", "date de réception", "détenu depuis")),
    optional("retained_until", Day(), "conservé jusqu'au", "fin de la conservation"),
    optional("accrued_interest", _NOT_NEGATIVE, "interest", "intérêts courus", "intérêts"),
    optional("security", Text(max_length=300), "garantie", "autre garantie", default=""),
    optional("for_banked_gas", YesNo(), "gaz en banque", default=False),
    _AS_OF,
)
BUDGET_PLANS = (
    ACCOUNT,
    _START,
    replace(_INSTALMENT, kind=_NOT_NEGATIVE),
    Column("difference", _SIGNED, aliases=("running difference", "écart", "écart cumulé")),
    _AS_OF,
)
_FREQUENCIES = {
    "weekly": ("hebdomadaire", "chaque semaine"),
    "two_weekly": ("biweekly", "every two weeks", "aux deux semaines", "toutes les deux semaines"),
    "monthly": ("mensuel", "mensuelle", "chaque mois"),
}
AGREEMENTS = (
    ACCOUNT,
    _START,
    Column("amount_left", _POSITIVE, aliases=("remaining", "reste à payer", "montant restant")),
    _INSTALMENT,
    Column("next_date", Day(), aliases=("prochaine échéance", "prochain versement")),
    optional("frequency", Choice(_FREQUENCIES), "fréquence", default="monthly"),
    optional("from_correction", _NOT_NEGATIVE, "issu d'une correction", default=Decimal(0)),
    _AS_OF,
)
_HOLD_KINDS = {
    "dispute": ("contestation", "litige", "différend"),
    "regulator": ("régie", "régie de l'énergie"),
    "hardship": ("difficultés", "difficultés financières"),
    "insolvency": ("bankruptcy", "insolvabilité", "faillite"),
    "building": ("immeuble",),
}
HOLDS = (
    ACCOUNT,
    Column("kind", Choice(_HOLD_KINDS), aliases=("type",)),
    _START,
    Column("end_date", Day(), aliases=("last day", "date de fin", "fin", "dernier jour")),
    Column("reason", Text(max_length=2000), aliases=("motif", "raison")),
    optional("disputed", _NOT_NEGATIVE, "montant contesté"),
    _AS_OF,
)
_CHANNELS = {
    "writing": ("written", "écrit", "par écrit"),
    "telephone": ("phone", "par téléphone"),
    "portal": ("online", "en ligne", "portail"),
}
MANDATES = (
    ACCOUNT,
    _START,
    Column("payor", Text(max_length=100), aliases=("payer", "payeur", "titulaire")),
    Column("institution", BankDigits(3, 3), aliases=("institution number", "numéro d'institution")),
    Column("transit", BankDigits(5, 5), aliases=("transit number", "numéro de transit", "succursale")),
    Column("bank_account", BankDigits(5, 12), aliases=("bank account number", "compte bancaire", "folio")),
    optional("channel", Choice(_CHANNELS), "autorisation", default="writing"),
    _AS_OF,
)
BILLS = (
    ACCOUNT,
    Column("total", _SIGNED, aliases=("new charges", "nouveaux frais")),
    optional("bill_date", Day(), "date de facturation", "date de facture"),
    optional("start", Day(), "start date", "period start", "début", "date de début"),
    optional("end", Day(), "end date", "period end", "fin", "date de fin"),
    optional("last_day", Day(), "dernier jour"),
    optional("due_date", Day(), "échéance", "date d'échéance"),
    optional("volume_m3", VOLUME, "volume", "consommation", "consommation m3"),
    optional("subtotal", _SIGNED, "sous-total"),
    optional("gst", _SIGNED, "TPS"),
    optional("qst", _SIGNED, "TVQ"),
    optional("taxes", _SIGNED, "tax"),
    optional("amount_due", _SIGNED, "montant dû", "montant à payer"),
)
