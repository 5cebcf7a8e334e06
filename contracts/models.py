from django.db import models
from django.utils.translation import gettext_lazy as _

from accounts.models import Account
from core.database import HUNDREDTHS, no_overlap, one_of
from metering.models import MeteringPoint
from tariffs import pricing, schedule


class Service(models.TextChoices):
    SALES = "sales", _("Sales Service")
    BUY_SELL = "buy_sell", _("Western Buy/Sell")
    T_SERVICE = "t_service", _("T-Service")


class Use(models.TextChoices):
    DOMESTIC = "domestic", _("Domestic")
    OTHER = "other", _("Other")
    UNKNOWN = "unknown", _("Unknown")


class Rate(models.TextChoices):
    GENERAL = "1", _("Rate 1, general service")
    RESIDENTIAL = "2", _("Rate 2, residential and institutional service")
    LOW_VOLUME = "3", _("Rate 3, low volume firm service")
    MODERATE_VOLUME = "4", _("Rate 4, moderate volume firm service")
    LARGE_VOLUME = "5", _("Rate 5, large volume firm service")
    VERY_LARGE_VOLUME = "6", _("Rate 6, very large volume firm service")
    VEHICLES = "7", _("Rate 7, natural gas for vehicles")
    SEASONAL = "8", _("Rate 8, seasonal service")
    INTERRUPTIBLE = "9", _("Rate 9, interruptible service")


class Contract(models.Model):
    """An account takes gas at a metering point from the start date up to, not including, the end date."""

    account = models.ForeignKey(Account, models.PROTECT, related_name="contracts")
    metering_point = models.ForeignKey(MeteringPoint, models.PROTECT, related_name="contracts")
    start_date = models.DateField(_("start date"))
    end_date = models.DateField(_("end date"), null=True)
    cycle_day = models.PositiveSmallIntegerField(_("cycle day"))
    use = models.CharField(_("use"), choices=Use, default=Use.UNKNOWN)
    heating = models.BooleanField(_("heats with gas"), null=True)

    class Meta:
        constraints = [
            no_overlap("one_contract_at_a_metering_point", "metering_point"),
            one_of("contract_use", "use", Use),
            models.CheckConstraint(name="contract_cycle_day", condition=models.Q(cycle_day__range=(1, 31))),
            models.CheckConstraint(name="contract_dates", condition=models.Q(end_date__gte=models.F("start_date"))),
        ]

    def __str__(self) -> str:
        return f"{self.account}, {self.metering_point}"


class ContractTerms(models.Model):
    """What a contract is priced on, from a date until its next terms."""

    contract = models.ForeignKey(Contract, models.PROTECT, db_index=False, related_name="terms")
    effective_date = models.DateField(_("effective date"))
    rate = models.CharField(_("rate"), choices=Rate)
    service = models.CharField(_("service"), choices=Service, default=Service.SALES)
    subscribed_m3 = models.DecimalField(_("subscribed volume (m³ a day)"), null=True, blank=True, **HUNDREDTHS)
    load_factor = models.DecimalField(_("load factor (%)"), max_digits=5, decimal_places=2, null=True, blank=True)
    delivery_cents = models.DecimalField(
        _("negotiated delivery charge (¢/m³)"), max_digits=8, decimal_places=4, null=True, blank=True
    )
    annual_contract_m3 = models.DecimalField(_("annual contracted volume (m³)"), null=True, blank=True, **HUNDREDTHS)
    mean_daily_m3 = models.DecimalField(_("mean daily volume (m³)"), null=True, blank=True, **HUNDREDTHS)

    class Meta:
        ordering = ["effective_date"]
        constraints = [
            models.UniqueConstraint(name="one_set_of_terms_a_day", fields=["contract", "effective_date"]),
            one_of("terms_rate", "rate", Rate),
            one_of("terms_service", "service", Service),
        ]

    def __str__(self) -> str:
        return f"{self.get_rate_display()}, {self.effective_date}"

    @property
    def for_pricing(self) -> pricing.Terms:
        figures = (getattr(self, name) for name in pricing.Terms._fields[2:])
        return pricing.Terms(self.rate, schedule.Service(self.service), *figures)
