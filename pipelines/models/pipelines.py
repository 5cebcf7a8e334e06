"""A tariff that the installation operates, and what is posted under it."""

from collections.abc import Mapping
from datetime import date
from typing import Any

from django.contrib.postgres.fields import ArrayField
from django.db import models
from django.urls import reverse
from django.utils.functional import lazy
from django.utils.translation import gettext_lazy as _

from accounts.models import Company
from core.history import tracked
from core.wording import say
from tariffs.periods import Period
from tariffs.phrases import Phrase
from tariffs.pipelines.catalogue import CATALOGUE
from tariffs.pipelines.services import TARIFF_NAMES, PipelineTariff
from tariffs.pipelines.terms import Cause

PROVINCES = [(code, code) for code in ["AB", "BC", "MB", "NB", "NL", "NS", "NT", "NU", "ON", "PE", "QC", "SK", "YT"]]


def choices_of(names: Mapping[Any, Phrase]) -> list[tuple[str, Any]]:
    return [(str(key), lazy(say, str)(name)) for key, name in names.items()]


def quantity_field(label: Any, **options: Any) -> "models.DecimalField[Any, Any]":
    return models.DecimalField(label, max_digits=16, decimal_places=4, **options)


def price_field(label: Any, **options: Any) -> "models.DecimalField[Any, Any]":
    return models.DecimalField(label, max_digits=18, decimal_places=8, **options)


def energy_field(label: Any, **options: Any) -> "models.BigIntegerField[Any, Any]":
    """Gas days run on whole gigajoules."""
    return models.BigIntegerField(label, **options)


def dew_point_field(label: Any) -> "models.DecimalField[Any, Any]":
    return models.DecimalField(label, max_digits=5, decimal_places=2, null=True)


class Dated(models.Model):
    """Holds from its start date up to, not including, its end date. With none, it goes on."""

    start_date = models.DateField(_("start date"))
    end_date = models.DateField(_("first day without it"), null=True)

    class Meta:
        abstract = True

    @property
    def period(self) -> Period:
        return Period(self.start_date, self.end_date or date.max)


@tracked(exclude=("closed_through",))
class Pipeline(models.Model):
    """Alliance's general terms fix the settings. For the other tariffs, staff enter them."""

    tariff = models.CharField(_("tariff"), choices=choices_of(TARIFF_NAMES), unique=True)
    company = models.ForeignKey(Company, models.PROTECT, related_name="pipelines")
    province = models.CharField(_("province whose holidays apply"), choices=PROVINCES)
    bill_day = models.PositiveSmallIntegerField(_("day of the month for bills"))
    due_day = models.PositiveSmallIntegerField(_("day of the month for payment"))
    interest_margin = models.DecimalField(_("interest above prime (%)"), max_digits=5, decimal_places=2)
    days_to_claim = models.PositiveSmallIntegerField(_("days to claim, from finding an error"))
    months_to_claim = models.PositiveSmallIntegerField(_("months to claim, from the bill"))
    days_to_adjust = models.PositiveSmallIntegerField(_("days to adjust, and to pay an undercharge"))
    security_months = models.PositiveSmallIntegerField(_("most months of security"))
    construction_security_months = models.PositiveSmallIntegerField(_("most months of security, with construction"))
    days_before_suspension = models.PositiveSmallIntegerField(_("days to remedy before suspension"))
    days_before_termination = models.PositiveSmallIntegerField(_("days to remedy before termination"))
    renewal_notice_months = models.PositiveSmallIntegerField(_("months of notice to renew"))
    days_to_end = models.PositiveSmallIntegerField(_("days of notice to end interruptible service"))

    # Alliance's gas days. Before the first, quantities are loaded.
    scheduled_from = models.DateField(_("gas days are scheduled from"), null=True)
    closed_through = models.DateField(_("last gas day closed"), null=True)
    # By cycle, in Central clock time.
    deadlines = models.JSONField(default=dict, editable=False)

    class Meta:
        verbose_name = _("pipeline")

    def __str__(self) -> str:
        return self.get_tariff_display()

    def get_absolute_url(self) -> str:
        return reverse("pipeline", args=[self.pk])

    @property
    def key(self) -> PipelineTariff:
        return PipelineTariff(self.tariff)

    @property
    def is_alliance(self) -> bool:
        return self.key is PipelineTariff.ALLIANCE

    def article(self, number: str) -> str:
        """Of the general terms. Those of the other tariffs are known only through the settings."""
        return f"GTC {number}" if self.is_alliance else "GTC"


@tracked()
class ReceiptPoint(models.Model):
    pipeline = models.ForeignKey(Pipeline, models.PROTECT, db_index=False, related_name="points")
    code = models.CharField(_("code"), max_length=20)
    number = models.CharField(_("number"), max_length=20, blank=True)
    name = models.CharField(_("name"), max_length=100)
    zone = models.PositiveSmallIntegerField(_("zone"))
    pressure_kpa = models.PositiveIntegerField(_("receipt pressure (kPa)"))
    for_liquids = models.BooleanField(_("for liquids"), default=False)

    class Meta:
        verbose_name = _("receipt point")
        constraints = [
            models.UniqueConstraint(name="receipt_point_code", fields=["pipeline", "code"]),
            models.CheckConstraint(name="receipt_point_zone", condition=models.Q(zone__in=[1, 2])),
        ]

    def __str__(self) -> str:
        return f"{self.name} ({self.code})"

    def get_absolute_url(self) -> str:
        return reverse("receipt_points")


@tracked()
class PostedValue(models.Model):
    """A price, a factor or a limit of `tariffs.pipelines.catalogue`, from its date on or for its month."""

    pipeline = models.ForeignKey(Pipeline, models.PROTECT, db_index=False, related_name="values")
    name = models.CharField(_("name"))
    scope = models.CharField(_("applies to"), blank=True)
    date = models.DateField(_("date"))
    value = price_field(_("value"))

    class Meta:
        verbose_name = _("posted value")
        constraints = [models.UniqueConstraint(name="one_value_a_day", fields=["pipeline", "name", "scope", "date"])]

    def __str__(self) -> str:
        return say(CATALOGUE[self.pipeline.key][self.name].label)

    def get_absolute_url(self) -> str:
        return self.pipeline.get_absolute_url()


@tracked()
class Outage(Dated):
    CAUSES = [
        (Cause.OPERATIONS.value, _("Within the pipeline's control")),
        (Cause.FORCE_MAJEURE.value, _("Force majeure")),
        (Cause.RICH_GAS.value, _("Only rich gas could not be received")),
    ]

    pipeline = models.ForeignKey(Pipeline, models.PROTECT, related_name="outages")
    cause = models.CharField(_("cause"), choices=CAUSES)
    description = models.TextField(_("description"))
    # Their codes. With none, it touches the whole pipeline.
    points = ArrayField(models.CharField(), default=list, verbose_name=_("receipt points"))
    # What it leaves of a place's capacity, where gas days are scheduled.
    place = models.CharField(_("location"), blank=True)
    capacity_gj = energy_field(_("capacity left (GJ a day)"), null=True)

    class Meta:
        verbose_name = _("outage")

    def __str__(self) -> str:
        return self.description

    def get_absolute_url(self) -> str:
        return self.pipeline.get_absolute_url()
