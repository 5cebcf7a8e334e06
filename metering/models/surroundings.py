from django.db import models


class DailyTemperature(models.Model):
    date = models.DateField(primary_key=True)
    mean_temp_c = models.DecimalField(max_digits=4, decimal_places=2)

    def __str__(self) -> str:
        return f"{self.date} {self.mean_temp_c}"


class HeatingValue(models.Model):
    month = models.DateField(primary_key=True)
    mj_per_m3 = models.DecimalField(max_digits=6, decimal_places=4)

    class Meta:
        constraints = [models.CheckConstraint(name="heating_value_month", condition=models.Q(month__day=1))]

    def __str__(self) -> str:
        return f"{self.month:%Y-%m} {self.mj_per_m3}"
