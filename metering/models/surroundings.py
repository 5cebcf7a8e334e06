from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from core.history import tracked


class DailyTemperature(models.Model):
    date = models.DateField(primary_key=True)
    mean_temp_c = models.DecimalField(max_digits=4, decimal_places=2)

    def __str__(self) -> str:
        return f"{self.date} {self.mean_temp_c}"


@tracked(changes_only=True)
class HeatingValue(models.Model):
    month = models.DateField(_("month"), unique=True)
    mj_per_m3 = models.DecimalField(_("heating value (MJ/m³)"), max_digits=6, decimal_places=4)

    class Meta:
        verbose_name = _("heating value")
        constraints = [models.CheckConstraint(name="heating_value_month", condition=models.Q(month__day=1))]

    def __str__(self) -> str:
        return f"{self.month:%Y-%m} {self.mj_per_m3}"

    def get_absolute_url(self) -> str:
        return reverse("heating_values")
