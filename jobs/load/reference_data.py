"""Loads what is not about one account: weather, heating values and the company's details."""

from collections.abc import Iterable
from datetime import date
from decimal import Decimal

from django.utils.translation import gettext as _

from accounts.models import Company
from accounts.set_up_company import distributor, save_company
from billing.heating_values import too_low
from core.tables import Row
from core.work import raise_work_items
from jobs.load.columns import COMPANY
from jobs.load.loading import Loading
from metering.models import DailyTemperature, HeatingValue
from tariffs.phrases import Phrase, Refusal
from tariffs.rounding import plain, to_hundredths
from tariffs.volumes import MINIMUM_MJ_PER_M3


def load_weather(loading: Loading) -> None:
    def measured() -> Iterable[tuple[Row, date, Decimal]]:
        for row in loading.table:
            if row["mean_temp_c"] is None:
                loading.summary.remarks[_("Days with no temperature, left out")] += 1
            else:
                yield row, row["date"], to_hundredths(row["mean_temp_c"])

    stored = dict(DailyTemperature.objects.values_list("date", "mean_temp_c"))
    new = _new_values(loading, measured(), stored, "mean_temp_c")
    DailyTemperature.objects.bulk_create((DailyTemperature(day, value) for day, value in new.items()), batch_size=5000)


def load_heating_values(loading: Loading) -> None:
    stored = dict(HeatingValue.objects.values_list("month", "mj_per_m3"))
    new = _new_values(loading, ((row, row["month"], row["mj_per_m3"]) for row in loading.table), stored, "mj_per_m3")
    HeatingValue.objects.bulk_create(HeatingValue(month=month, mj_per_m3=value) for month, value in new.items())
    raise_work_items(
        (too_low(month, value) for month, value in new.items() if value < MINIMUM_MJ_PER_M3), on=loading.on
    )


def load_company(loading: Loading) -> None:
    """Replaces the details. Bills already issued keep those that they showed."""
    for position, row in enumerate(loading.table):
        company = distributor() or Company()
        details = {column.name: row[column.name] for column in COMPANY}
        if position:
            loading.refuse(row, Refusal(Phrase("The file must have one row only.")))
        elif all(getattr(company, name) == value for name, value in details.items()):
            loading.skip(row)
        else:
            for name, value in details.items():
                setattr(company, name, value)
            save_company(company)
            loading.add()


def _new_values(
    loading: Loading, rows: Iterable[tuple[Row, date, Decimal]], stored: dict[date, Decimal], column: str
) -> dict[date, Decimal]:
    new: dict[date, Decimal] = {}
    for row, day, value in rows:
        known = stored.get(day, new.get(day))
        if known is None:
            new[day] = value
            loading.add()
        elif known == value:
            loading.skip(row)
        else:
            reason = Phrase("{date} already has another value: {value}.", date=day, value=Decimal(plain(known)))
            loading.refuse(row, Refusal(reason), column)
    return new
