from django.db import models
from django.db.models.functions import Now
from django.utils.translation import gettext_lazy as _

from core.database import append_only
from core.history import tracked


@tracked()
class ClosingDay(models.Model):
    """A weekday that is not a business day, beyond Québec's public holidays."""

    date = models.DateField(_("date"), unique=True)
    name = models.CharField(_("name"), max_length=100)

    class Meta:
        verbose_name = _("closing day")
        verbose_name_plural = _("closing days")

    def __str__(self) -> str:
        return f"{self.date} {self.name}"


class TariffVersion(models.Model):
    """A version that staff added after the bundled one: prices, or tax rates."""

    class Part(models.TextChoices):
        PRICES = "prices"
        TAXES = "taxes"

    part = models.CharField(choices=Part)
    effective_date = models.DateField()
    content = models.JSONField()
    added_at = models.DateTimeField(db_default=Now())

    class Meta:
        constraints = [models.UniqueConstraint(name="one_tariff_version_a_day", fields=["part", "effective_date"])]
        triggers = [append_only()]

    def __str__(self) -> str:
        return f"{self.part} {self.effective_date}"
