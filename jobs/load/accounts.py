"""Loads accounts. Rows that share an account number are the meters of one metering point."""

from collections.abc import Collection
from decimal import Decimal
from typing import Any

from django.core.exceptions import ValidationError
from django.core.validators import validate_email
from django.utils.translation import gettext as _

from contracts.open_accounts import ExistingAccount, open_accounts
from core.batches import grouped_batches
from core.bulk import fetch
from core.queries import current_tariff
from core.tables import Row
from jobs.load.columns import ACCOUNTS
from jobs.load.loading import ROWS_IN_A_BATCH, Loading
from metering.addresses import address_key
from metering.exchange_meter import NewMeter
from metering.models import Meter
from metering.record_readings import check_fits_dials
from tariffs.eligibility import requirements
from tariffs.phrases import Phrase, Refusal
from tariffs.pricing import Terms, check_terms
from tariffs.rounding import plain
from tariffs.schedule import Service, Tariff

Values = dict[str, Any]

_METER_COLUMNS = ("meter", "start_reading", "unit", "dials", "multiplier", "pressure_factor")
_ACCOUNT_COLUMNS = tuple(column.name for column in ACCOUNTS if column.name not in _METER_COLUMNS)

# Each account as it was first loaded, a row for each meter, under the file's own column names.
_STORED = """
    SELECT {columns} FROM (
        SELECT account.number AS account, billing_address, trim(given_name || ' ' || customer.name) AS name,
               phone, email, language,
               address.text AS service_address, contract.start_date, cycle_day, use, heating,
               daily_recorder, high_pressure, rate, service, subscribed_m3, load_factor, delivery_cents,
               annual_contract_m3, mean_daily_m3, meter.number AS meter, unit, dials, multiplier, pressure_factor,
               (SELECT value FROM metering_reading WHERE meter_id = meter.id AND date = contract.start_date
                AND status = 'accepted') AS start_reading,
               (SELECT coalesce(sum(amount), 0) FROM accounts_posting
                JOIN accounts_entry AS entry ON entry.id = entry_id
                WHERE account_id = account.id AND entry.kind = 'opening_balance') AS opening_balance
        FROM accounts_account AS account
        JOIN accounts_customer AS customer ON customer.id =
            (SELECT customer_id FROM accounts_accountholder WHERE account_id = account.id ORDER BY id LIMIT 1)
        LEFT JOIN LATERAL (SELECT * FROM contracts_contract WHERE account_id = account.id ORDER BY id LIMIT 1)
            AS contract ON true
        LEFT JOIN contracts_contractterms AS terms
            ON terms.contract_id = contract.id AND terms.effective_date = contract.start_date
        LEFT JOIN metering_meteringpoint AS point ON point.id = contract.metering_point_id
        LEFT JOIN metering_serviceaddress AS address ON address.id = point.address_id
        LEFT JOIN metering_installation AS installation ON installation.metering_point_id = point.id
        LEFT JOIN metering_meter AS meter ON meter.id = installation.meter_id
        WHERE account.number = ANY(%(numbers)s)
    ) AS stored
"""


def load_accounts(loading: Loading) -> None:
    tariff = current_tariff()
    for batch in grouped_batches(loading.table, lambda row: row["account"], ROWS_IN_A_BATCH):
        stored = _stored(batch)
        numbers = [row["meter"] for rows in batch.values() for row in rows]
        meters_taken = set(Meter.objects.filter(number__in=numbers).values_list("number", flat=True))
        new = []
        for number, rows in batch.items():
            known = stored.get(number, [])
            added: list[Values] = []
            for row in rows:
                values = _values(row)
                refusals = _contradictions(values, known or added, adding=not known)
                if not refusals and any(values["meter"] == other["meter"] for other in known or added):
                    loading.skip(row)
                    continue
                refusals = refusals or _faults(values, tariff, meters_taken)
                for refusal in refusals:
                    loading.refuse(row, refusal)
                if not refusals:
                    loading.add(_warning(values, tariff))
                    added.append(values)
                    meters_taken.add(values["meter"])
            if added:
                new.append(_account(added))
        open_accounts(new, on=loading.on)


def terms_of(values: Row | Values) -> Terms:
    return Terms(values["rate"], Service(values["service"]), *(values[name] for name in Terms._fields[2:]))


def _values(row: Row) -> Values:
    values = {column.name: row[column.name] for column in ACCOUNTS}
    values["billing_address"] = values["billing_address"] or values["service_address"]
    return values


def _stored(numbers: Collection[str]) -> dict[str, list[Values]]:
    names = [column.name for column in ACCOUNTS]
    stored: dict[str, list[Values]] = {}
    for row in fetch(_STORED.format(columns=", ".join(names)), numbers=list(numbers)):
        values = dict(zip(names, row, strict=True))
        stored.setdefault(values["account"], []).append(values)
    return stored


def _contradictions(values: Values, others: list[Values], *, adding: bool) -> list[Refusal]:
    if not others:
        return []
    same_meter = next((other for other in others if other["meter"] == values["meter"]), None)
    compared = _ACCOUNT_COLUMNS + (_METER_COLUMNS if same_meter else () if adding else ("meter",))
    other = same_meter or others[0]
    return [
        Refusal(
            Phrase(
                "Account {account} already has “{value}” here.", account=values["account"], value=_shown(other[name])
            ),
            field=name,
        )
        for name in compared
        if values[name] != other[name]
        and not (name.endswith("address") and address_key(values[name]) == address_key(other[name] or ""))
    ]


def _shown(value: object) -> str:
    return plain(value) if isinstance(value, Decimal) else "" if value is None else str(value)


def _faults(values: Values, tariff: Tariff, meters_taken: set[str]) -> list[Refusal]:
    faults = []
    if values["meter"] in meters_taken:
        faults.append(
            Refusal(Phrase("Meter {meter} belongs to another account.", meter=values["meter"]), field="meter")
        )
    try:
        check_fits_dials(values["start_reading"], values["dials"], values["meter"], field="start_reading")
    except Refusal as refusal:
        faults.append(refusal)
    try:
        version = tariff.version_on(max(values["start_date"], tariff.versions[0].effective_date))
        check_terms(version.rate(values["rate"]), terms_of(values))
    except Refusal as refusal:
        faults.append(refusal)
    try:
        if values["email"]:
            validate_email(values["email"])
    except ValidationError:
        faults.append(Refusal(Phrase("“{email}” is not an e-mail address.", email=values["email"]), field="email"))
    return faults


def _warning(values: Values, tariff: Tariff) -> str:
    if values["start_date"] < tariff.versions[0].effective_date:
        return _("Starting before the first tariff version, so their bills will be held")
    credit_volume = values["mean_daily_m3" if values["service"] == Service.T_SERVICE else "annual_contract_m3"]
    if tariff.versions[-1].rate(values["rate"]).curtailment_credit and credit_volume is None:
        return _("Lacking the volume for the curtailment credit, so their winter bills will be held")
    if not all(each.met for each in requirements(tariff.versions[-1].rate(values["rate"]), terms_of(values))):
        return _("Outside their rate's limits, or lacking a figure to check them, and billed on it all the same")
    return ""


def _account(rows: list[Values]) -> ExistingAccount:
    first = rows[0]
    return ExistingAccount(
        number=first["account"],
        terms=terms_of(first),
        meters=[NewMeter(*(row[name] for name in _METER_COLUMNS)) for row in rows],
        **{name: first[name] for name in ExistingAccount._fields if name in first},
    )
