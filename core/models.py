from django.conf import settings
from django.db import models
from django.db.models.functions import Now
from django.utils.translation import gettext_lazy as _

from core.database import append_only
from tariffs.phrases import Phrase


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


class WorkItem(models.Model):
    """Something that a person must look at. One of a kind is open for a subject at a time."""

    class Kind(models.TextChoices):
        BILL_HELD = "bill_held", _("Bill not issued")
        READING_HELD = "reading_held", _("Reading held")
        READING_UNUSUAL = "reading_unusual", _("Unusual reading")
        NO_ACCESS = "no_access", _("Meter not read for four months")
        LOW_HEATING_VALUE = "low_heating_value", _("Low heating value")
        CLOSE_BEHIND = "close_behind", _("Close is behind")
        COMPANY_DETAILS = "company_details", _("Company details missing")

    kind = models.CharField(_("kind"), choices=Kind)
    # The row that the kind is about: a contract, a reading, a metering point… Zero for the installation itself.
    subject_id = models.BigIntegerField(default=0)
    account = models.ForeignKey("accounts.Account", models.PROTECT, null=True, related_name="work_items")
    metering_point = models.ForeignKey("metering.MeteringPoint", models.PROTECT, null=True, related_name="work_items")
    message = models.JSONField()
    raised_date = models.DateField(_("raised"))
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")
    resolved_at = models.DateTimeField(null=True)
    resolved_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")
    resolution = models.TextField(blank=True, db_default="")

    class Meta:
        constraints = [
            models.UniqueConstraint(
                name="one_open_work_item", fields=["kind", "subject_id"], condition=models.Q(resolved_at=None)
            )
        ]

    def __str__(self) -> str:
        return str(self.phrase)

    @property
    def phrase(self) -> Phrase:
        return Phrase.from_json(self.message)
