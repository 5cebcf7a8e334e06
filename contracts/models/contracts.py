from datetime import date
from decimal import Decimal

from django.db import models
from django.utils.translation import gettext_lazy as _

from accounts.models import Account
from core.database import HUNDREDTHS, no_overlap, one_of
from core.history import tracked
from metering.models import MeteringPoint
from tariffs import pricing, schedule
from tariffs.periods import Period
from tariffs.rounding import plain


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


class Origin(models.TextChoices):
    LOADED = "loaded", _("Taken over from another system")
    REQUEST = "request", _("A service request")
    OCCUPANT = "occupant", _("Deemed: the occupant")
    OWNER = "owner", _("Deemed: the owner")


class EndReason(models.TextChoices):
    CUSTOMER = "customer", _("The customer ends it")
    TERM = "term", _("Its written term is over")
    CEASED = "ceased", _("We saw that the customer has left")
    TAMPERING = "tampering", _("Tampering, or use without consent")
    REPLACED = "replaced", _("A new contract took effect")
    UNDONE = "undone", _("Entered by mistake")


class Contracts(models.QuerySet["Contract"]):
    def real(self) -> "Contracts":
        """A move-in that was undone is kept, as a contract of no days."""
        return self.exclude(end_date=models.F("start_date"))

    def not_ended(self, on: date) -> "Contracts":
        return self.real().exclude(end_date__lte=on)


@tracked()
class Contract(models.Model):
    """An account takes gas at a metering point from the start date up to, not including, the end date."""

    account = models.ForeignKey(Account, models.PROTECT, related_name="contracts")
    metering_point = models.ForeignKey(MeteringPoint, models.PROTECT, related_name="contracts")
    start_date = models.DateField(_("start date"))
    end_date = models.DateField(_("end date"), null=True)
    cycle_day = models.PositiveSmallIntegerField(_("cycle day"))
    use = models.CharField(_("use"), choices=Use, default=Use.UNKNOWN)
    heating = models.BooleanField(_("heats with gas"), null=True)

    origin = models.CharField(_("formed by"), choices=Origin, default=Origin.LOADED)
    is_written = models.BooleanField(_("in writing"), default=False)
    term_end_date = models.DateField(_("end of the term"), null=True, db_index=True)
    end_reason = models.CharField(_("why it ended"), choices=EndReason, blank=True)

    objects = Contracts.as_manager()

    class Meta:
        verbose_name = _("contract")
        ordering = ["start_date", "id"]
        constraints = [
            no_overlap("one_contract_at_a_metering_point", "metering_point"),
            one_of("contract_use", "use", Use),
            models.CheckConstraint(name="contract_cycle_day", condition=models.Q(cycle_day__range=(1, 31))),
            models.CheckConstraint(name="contract_dates", condition=models.Q(end_date__gte=models.F("start_date"))),
        ]

    def __str__(self) -> str:
        return f"{self.account}, {self.metering_point}"

    def get_absolute_url(self) -> str:
        return self.account.get_absolute_url()

    @property
    def span(self) -> Period:
        return Period(self.start_date, self.end_date or date.max)

    def may_be_ended(self, on: date) -> bool:
        """The next customer may have called first, which gave this contract an end that nobody here chose."""
        return self.end_date is None or (self.end_reason == EndReason.REPLACED and self.end_date >= on)

    def terms_on(self, day: date) -> "ContractTerms":
        terms = list(self.terms.all())
        return next((each for each in reversed(terms) if each.effective_date <= day), terms[0])


class PriceTerms(models.Model):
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
        abstract = True

    @property
    def for_pricing(self) -> pricing.Terms:
        figures = (getattr(self, name) for name in pricing.Terms._fields[2:])
        # A bill's working would otherwise show a column's trailing zeros.
        return pricing.Terms(
            self.rate, schedule.Service(self.service), *(each and Decimal(plain(each)) for each in figures)
        )


@tracked()
class ContractTerms(PriceTerms):
    """What a contract is priced on, from a date until its next terms."""

    contract = models.ForeignKey(Contract, models.PROTECT, db_index=False, related_name="terms")
    effective_date = models.DateField(_("effective date"))

    class Meta:
        verbose_name = _("terms")
        ordering = ["effective_date"]
        constraints = [
            models.UniqueConstraint(name="one_set_of_terms_a_day", fields=["contract", "effective_date"]),
            one_of("terms_rate", "rate", Rate),
            one_of("terms_service", "service", Service),
        ]

    def __str__(self) -> str:
        return f"{self.get_rate_display()}, {self.effective_date}"
