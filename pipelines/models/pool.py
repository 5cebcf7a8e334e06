"""Accounts at the Alliance Trading Pool, by day and at a month's end. A surplus is positive."""

from decimal import Decimal

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from core import wording
from core.database import append_only, staff_member
from core.history import tracked
from pipelines.models.agreements import ServiceAgreement
from pipelines.models.pipelines import Pipeline, energy_field
from pipelines.models.shippers import Shipper
from tariffs.pipelines.pool import Movement


class PoolDay(models.Model):
    """The items of general terms 18.2. It is an estimate until its gas day is closed."""

    PARTS = ("received_gj", "transferred_gj", "delivered_gj", "variance_gj", "parked_gj", "adjusted_gj")

    shipper = models.ForeignKey(Shipper, models.PROTECT, db_index=False, related_name="pool_days")
    date = models.DateField(_("gas day"), db_index=True)
    received_gj = energy_field(_("receipts"), default=0)
    transferred_gj = energy_field(_("title transfers"), default=0)
    delivered_gj = energy_field(_("delivered, with fuel"), default=0)
    variance_gj = energy_field(_("variance"), default=0)
    parked_gj = energy_field(_("parks and loans"), default=0)
    adjusted_gj = energy_field(_("adjustments"), default=0)
    basis_gj = energy_field(_("what the tolerance is a share of"), null=True)

    class Meta:
        verbose_name = _("pool day")
        constraints = [models.UniqueConstraint(name="one_pool_day", fields=["shipper", "date"])]

    def __str__(self) -> str:
        return f"{self.shipper_id} {self.date}"

    @property
    def movement(self) -> Movement:
        change = Decimal(sum(getattr(self, name) for name in self.PARTS))
        return Movement(self.date, change, None if self.basis_gj is None else Decimal(self.basis_gj))


class PoolAdjustment(models.Model):
    shipper = models.ForeignKey(Shipper, models.PROTECT, related_name="pool_adjustments")
    date = models.DateField(_("gas day"))
    quantity_gj = energy_field(_("quantity (GJ)"))
    reason = models.TextField(_("reason"))
    made_by = staff_member(_("by"))

    class Meta:
        verbose_name = _("pool adjustment")
        triggers = [append_only()]

    def __str__(self) -> str:
        return self.reason

    def get_absolute_url(self) -> str:
        return f"{reverse('shipper_pool', args=[self.shipper_id])}?month={self.date:%Y-%m}"


class MonthEnd(models.Model):
    """Once a month has one, its quantities are final."""

    pipeline = models.ForeignKey(Pipeline, models.PROTECT, db_index=False, related_name="month_ends")
    month = models.DateField(_("month"))
    date = models.DateField(_("closed"))
    made_by = staff_member(_("by"))

    class Meta:
        verbose_name = _("month end")
        constraints = [models.UniqueConstraint(name="month_ends_once", fields=["pipeline", "month"])]
        triggers = [append_only()]

    def __str__(self) -> str:
        return wording.month(self.month)

    def get_absolute_url(self) -> str:
        return f"{reverse('trading_pool')}?month={self.month:%Y-%m}"


@tracked()
class MonthImbalance(models.Model):
    month_end = models.ForeignKey(MonthEnd, models.PROTECT, db_index=False, related_name="imbalances")
    shipper = models.ForeignKey(Shipper, models.PROTECT, related_name="imbalances")
    quantity_gj = energy_field(_("month-end imbalance (GJ)"))
    left_gj = energy_field(_("left to remedy (GJ)"))
    is_listed = models.BooleanField(_("other shippers can see it"), default=False)

    class Meta:
        verbose_name = _("month-end imbalance")
        constraints = [models.UniqueConstraint(name="one_month_imbalance", fields=["month_end", "shipper"])]

    def __str__(self) -> str:
        return f"{self.month_end} · {wording.number(self.left_gj)} GJ"

    def get_absolute_url(self) -> str:
        return reverse("shipper_pool", args=[self.shipper_id])


@tracked()
class ImbalanceRemedy(models.Model):
    """General terms 19.1(b) and (c). A trade counts once the other shipper has asked for the same."""

    class Kind(models.TextChoices):
        TRADE = "trade", _("Traded")
        CASH_OUT = "cash_out", _("Cashed out")
        PARK_OR_LOAN = "park_or_loan", _("Moved to a park or loan")

    imbalance = models.ForeignKey(MonthImbalance, models.PROTECT, related_name="remedies")
    kind = models.CharField(_("kind"), choices=Kind)
    date = models.DateField(_("date"))
    quantity_gj = energy_field(_("quantity (GJ)"))
    counterparty = models.ForeignKey(Shipper, models.PROTECT, null=True, db_index=False, related_name="+")
    agreement = models.ForeignKey(ServiceAgreement, models.PROTECT, null=True, related_name="+")
    is_waiting = models.BooleanField(_("it waits for the other shipper"), default=False)
    made_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, db_index=False, related_name="+")

    class Meta:
        verbose_name = _("remedy of an imbalance")

    def __str__(self) -> str:
        return self.get_kind_display()

    def get_absolute_url(self) -> str:
        return self.imbalance.get_absolute_url()
