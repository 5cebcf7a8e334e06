"""What was measured at Alliance's points: whose gas it was, and its quality."""

from typing import Any

from django.db import models
from django.utils.functional import lazy
from django.utils.translation import gettext_lazy as _

from core.history import tracked
from core.wording import say
from pipelines.models.gas_days import desk_address
from pipelines.models.pipelines import Dated, ReceiptPoint, choices_of, energy_field
from pipelines.models.shippers import Shipper
from tariffs.pipelines.quality import MEASURES


def _measured(name: str) -> "models.DecimalField[Any, Any]":
    return models.DecimalField(lazy(say, str)(MEASURES[name].label), max_digits=9, decimal_places=3, null=True)


@tracked(changes_only=True)
class Allocation(models.Model):
    """The operator's figure for a shipper at a point, with fuel: for a day (general terms 17), or a month (19.1)."""

    shipper = models.ForeignKey(Shipper, models.PROTECT, related_name="allocations")
    point = models.ForeignKey(ReceiptPoint, models.PROTECT, db_index=False, related_name="+")
    date = models.DateField(_("gas day"))
    month_end = models.BooleanField(_("it is the month's total"), default=False)
    energy_gj = energy_field(_("energy (GJ)"))

    class Meta:
        verbose_name = _("allocation")
        constraints = [models.UniqueConstraint(name="one_allocation", fields=["date", "month_end", "shipper", "point"])]

    def __str__(self) -> str:
        return f"{self.shipper_id} {self.date}"

    def get_absolute_url(self) -> str:
        return desk_address(self.date)


@tracked(changes_only=True)
class GasAnalysis(models.Model):
    # None for the delivery point at the border.
    point = models.ForeignKey(ReceiptPoint, models.PROTECT, null=True, db_index=False, related_name="+")
    date = models.DateField(_("gas day"))
    mj_per_m3 = _measured("mj_per_m3")
    hcdp = _measured("hcdp")
    h2s_mg = _measured("h2s_mg")
    sulphur_mg = _measured("sulphur_mg")
    inerts_percent = _measured("inerts_percent")
    co2_percent = _measured("co2_percent")
    oxygen_percent = _measured("oxygen_percent")
    water_mg = _measured("water_mg")
    temperature_c = _measured("temperature_c")

    class Meta:
        verbose_name = _("gas analysis")
        constraints = [models.UniqueConstraint(name="one_analysis", fields=["date", "point"], nulls_distinct=False)]

    def __str__(self) -> str:
        return f"{self.point_id} {self.date}"

    def get_absolute_url(self) -> str:
        return desk_address(self.date)


@tracked()
class QualityWaiver(Dated):
    point = models.ForeignKey(ReceiptPoint, models.PROTECT, related_name="waivers")
    measure = models.CharField(_("measure"), choices=choices_of({name: each.label for name, each in MEASURES.items()}))
    limit = models.DecimalField(_("limit"), max_digits=9, decimal_places=3, null=True)
    reason = models.TextField(_("reason"))

    class Meta:
        verbose_name = _("quality waiver")

    def __str__(self) -> str:
        return f"{self.point} · {self.get_measure_display()}"

    def get_absolute_url(self) -> str:
        return desk_address(self.start_date)
