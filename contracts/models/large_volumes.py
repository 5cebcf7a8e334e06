from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from accounts.models import Account
from contracts.models.contracts import Contract, PriceTerms
from core.database import HUNDREDTHS, OverDays, no_overlap, staff_member
from core.history import tracked
from tariffs.dealings import Order, Stint


class OfContract(models.Model):
    contract = models.ForeignKey(Contract, models.PROTECT, related_name="%(class)s_set")

    class Meta:
        abstract = True

    def get_absolute_url(self) -> str:
        return reverse("contract", args=[self.contract_id])


@tracked()
class AddedService(OfContract, PriceTerms, OverDays):
    """Seasonal or interruptible service at the metering point of a firm one, for one contract period (6.1.1)."""

    class Meta:
        verbose_name = _("added service")
        constraints = [
            models.CheckConstraint(name="added_service_rate", condition=models.Q(rate__in=["8", "9"])),
            no_overlap("one_seasonal_service", "contract", condition=models.Q(rate="8")),
            no_overlap("one_interruptible_service", "contract", condition=models.Q(rate="9")),
        ]

    def __str__(self) -> str:
        return self.get_rate_display()

    @property
    def stint(self) -> Stint:
        return Stint(self.period, self.for_pricing, added=True)


@tracked()
class SeasonExtension(OfContract, OverDays):
    """One year's whole season, as extended (19.2.3)."""

    class Meta:
        verbose_name = _("extension of the season")
        constraints = [no_overlap("one_season_a_year", "contract")]

    def __str__(self) -> str:
        return str(self.start_date.year)


@tracked()
class OverrunAuthorization(OfContract, OverDays):
    volume_m3 = models.DecimalField(_("volume a day (m³)"), **HUNDREDTHS)
    reason = models.TextField(_("reason"))

    class Meta:
        verbose_name = _("authorized overrun")

    def __str__(self) -> str:
        return str(self.volume_m3)


@tracked()
class Curtailment(OfContract):
    """An order to reduce or stop interruptible service (20.2.3). One that was cancelled ends as it starts."""

    notified_at = models.DateTimeField(_("notice given"))
    notice = models.CharField(_("how notice was given"), max_length=200)
    starts_at = models.DateTimeField(_("starts"))
    ends_at = models.DateTimeField(_("ends"), null=True)
    # Empty for all of it.
    reduction_m3 = models.DecimalField(_("reduction (m³ a day)"), null=True, **HUNDREDTHS)
    allows_supply = models.BooleanField(_("delivered supply is allowed"), default=False)
    ordered_by = staff_member(_("by"))

    class Meta:
        verbose_name = _("curtailment")
        constraints = [
            models.CheckConstraint(
                name="curtailment_after_notice", condition=models.Q(starts_at__gte=models.F("notified_at"))
            ),
            models.CheckConstraint(name="curtailment_times", condition=models.Q(ends_at__gte=models.F("starts_at"))),
        ]

    def __str__(self) -> str:
        return str(self.pk)

    @property
    def order(self) -> Order:
        return Order(self.pk, self.starts_at, self.ends_at, self.reduction_m3)

    @property
    def is_cancelled(self) -> bool:
        return self.ends_at == self.starts_at


@tracked()
class CurtailmentSupply(OfContract):
    """The customer's own gas, brought in to keep going through a curtailment (20.2.4)."""

    date = models.DateField(_("gas day"))
    volume_m3 = models.DecimalField(_("volume (m³)"), **HUNDREDTHS)

    class Meta:
        verbose_name = _("delivered supply")
        constraints = [models.UniqueConstraint(name="one_curtailment_supply_a_day", fields=["contract", "date"])]

    def __str__(self) -> str:
        return f"{self.date} {self.volume_m3}"


@tracked()
class ForceMajeure(OverDays):
    """Article 4.10."""

    class Party(models.TextChoices):
        DISTRIBUTOR = "distributor", _("The distributor")
        CUSTOMER = "customer", _("The customer")

    party = models.CharField(_("suffered by"), choices=Party)
    # Empty where the distributor's reaches every customer.
    contract = models.ForeignKey(Contract, models.PROTECT, null=True, related_name="+")
    description = models.CharField(_("what happened"), max_length=300)

    class Meta:
        verbose_name = _("force majeure")
        constraints = [
            models.CheckConstraint(
                name="force_majeure_names_customer", condition=models.Q(party="distributor") | ~models.Q(contract=None)
            )
        ]

    def __str__(self) -> str:
        return self.description

    def get_absolute_url(self) -> str:
        return reverse("contract", args=[self.contract_id]) if self.contract_id else reverse("force_majeures")


@tracked()
class AgreedMinimum(models.Model):
    """A minimum annual obligation that was agreed for a connection (4.3.3). It runs from the start of service."""

    account = models.OneToOneField(Account, models.PROTECT, related_name="agreed_minimum")
    annual_m3 = models.DecimalField(_("minimum volume a year (m³)"), **HUNDREDTHS)
    cents = models.DecimalField(_("price of a deficiency (¢/m³)"), max_digits=8, decimal_places=4)
    years = models.PositiveSmallIntegerField(_("years"))

    class Meta:
        verbose_name = _("minimum annual obligation")

    def __str__(self) -> str:
        return str(self.annual_m3)

    def get_absolute_url(self) -> str:
        return self.account.get_absolute_url()
