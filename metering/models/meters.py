from decimal import Decimal

from django.conf import settings
from django.contrib.postgres.indexes import GinIndex
from django.contrib.postgres.search import SearchVector
from django.db import models
from django.db.models.functions import Now
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from core.database import HUNDREDTHS, no_overlap, one_of
from core.history import tracked
from tariffs.volumes import UNIT_SYMBOLS, Factors, as_on_dials


@tracked()
class ServiceAddress(models.Model):
    text = models.CharField(_("service address"), max_length=300)
    # The text without case, accents or punctuation, so that one place is stored once.
    key = models.CharField(unique=True)

    class Meta:
        verbose_name = _("service address")
        indexes = [GinIndex(SearchVector("key", config="simple"), name="address_search")]

    def __str__(self) -> str:
        return self.text


@tracked()
class MeteringPoint(models.Model):
    """One customer's meters at one site, billed as though they were one (1.3, 6.1.1)."""

    address = models.ForeignKey(ServiceAddress, models.PROTECT, related_name="metering_points")
    high_pressure = models.BooleanField(_("high pressure"), default=False)
    daily_recorder = models.BooleanField(_("daily recorder"), default=False)
    # The day on which the recorder was put in or taken out. Empty where it has always been as it is.
    recorder_date = models.DateField(null=True)

    def __str__(self) -> str:
        return str(self.address)

    def get_absolute_url(self) -> str:
        return reverse("metering_point", args=[self.pk])

    def meters_in_place(self) -> list["Installation"]:
        return list(self.installations.filter(end_date=None).select_related("meter").order_by("slot"))

    @property
    def is_sealed(self) -> bool:
        return self.shutoffs.filter(end_date=None).exists()


@tracked()
class Meter(models.Model):
    class Unit(models.TextChoices):
        M3 = "m3", _("cubic metres")
        FT3 = "ft3", _("cubic feet")
        CCF = "ccf", _("hundreds of cubic feet")
        MCF = "mcf", _("thousands of cubic feet")

    number = models.CharField(_("meter"), max_length=40, unique=True)
    unit = models.CharField(_("unit"), choices=Unit, default=Unit.M3)
    dials = models.PositiveSmallIntegerField(_("dials"), null=True, blank=True)

    class Meta:
        constraints = [
            models.CheckConstraint(name="meter_unit", condition=models.Q(unit__in=list(UNIT_SYMBOLS))),
            models.CheckConstraint(name="meter_dials", condition=models.Q(dials__range=(3, 10))),
        ]

    def __str__(self) -> str:
        return self.number

    @property
    def unit_symbol(self) -> str:
        return UNIT_SYMBOLS[self.unit]


@tracked()
class Installation(models.Model):
    """A meter's time at a metering point. The meter that replaces it takes over its slot.

    There is an accepted reading on its start date and on its end date. A loaded meter has no start date.
    """

    meter = models.ForeignKey(Meter, models.PROTECT, related_name="installations")
    metering_point = models.ForeignKey(MeteringPoint, models.PROTECT, related_name="installations")
    slot = models.PositiveSmallIntegerField(default=1)
    start_date = models.DateField(_("installed"), null=True)
    end_date = models.DateField(_("removed"), null=True)
    multiplier = models.DecimalField(_("multiplier"), max_digits=12, decimal_places=6, default=Decimal(1))
    pressure_factor = models.DecimalField(_("pressure factor"), max_digits=12, decimal_places=6, default=Decimal(1))

    class Meta:
        verbose_name = _("meter")
        constraints = [
            no_overlap("meter_in_one_place", "meter"),
            no_overlap("one_meter_in_a_slot", "metering_point", "slot"),
            models.CheckConstraint(name="installation_dates", condition=models.Q(end_date__gt=models.F("start_date"))),
            models.CheckConstraint(
                name="installation_factors", condition=models.Q(multiplier__gt=0, pressure_factor__gt=0)
            ),
        ]

    def __str__(self) -> str:
        return f"{self.meter}, {self.metering_point}"

    def get_absolute_url(self) -> str:
        return self.metering_point.get_absolute_url()

    @property
    def factors(self) -> Factors:
        return Factors(self.meter.unit, self.multiplier, self.pressure_factor)


class ReadingSource(models.TextChoices):
    DISTRIBUTOR = "distributor", _("Meter reader")
    REMOTE = "remote", _("Remote device")
    CUSTOMER = "customer", _("Customer")
    ESTIMATE = "estimate", _("Another system's estimate")


class ReadingStatus(models.TextChoices):
    ACCEPTED = "accepted", _("Accepted")
    HELD = "held", _("Held")
    REJECTED = "rejected", _("Rejected")
    UNUSED = "unused", _("Not used")


# Who entered a reading is on its own row, and there are millions.
@tracked(changes_only=True)
class Reading(models.Model):
    """What a meter's dials showed. Gasbook's own estimates are not readings: they live on the bills."""

    meter = models.ForeignKey(Meter, models.PROTECT, db_index=False, related_name="readings")
    date = models.DateField(_("date"))
    value = models.DecimalField(_("reading"), max_digits=15, decimal_places=3)
    # Full turns of the dials, counted from the meter's first stored reading.
    rollovers = models.IntegerField(default=0)
    source = models.CharField(_("source"), choices=ReadingSource, default=ReadingSource.DISTRIBUTOR)
    status = models.CharField(_("status"), choices=ReadingStatus)
    review_reason = models.TextField(_("reason"), blank=True, db_default="")
    entered_at = models.DateTimeField(db_default=Now())
    entered_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, db_index=False, related_name="+"
    )

    class Meta:
        verbose_name = _("reading")
        indexes = [models.Index(name="reading_by_meter", fields=["meter", "date"])]
        constraints = [
            models.UniqueConstraint(
                name="one_reading_a_day", fields=["meter", "date"], condition=models.Q(status__in=["accepted", "held"])
            ),
            one_of("reading_source", "source", ReadingSource),
            one_of("reading_status", "status", ReadingStatus),
            models.CheckConstraint(name="reading_not_negative", condition=models.Q(value__gte=0)),
        ]

    def __str__(self) -> str:
        return f"{self.meter} {self.date} {self.value}"

    def get_absolute_url(self) -> str:
        return self.meter.installations.latest("id").get_absolute_url()

    @property
    def shown(self) -> str:
        return as_on_dials(self.value, self.meter.dials)


@tracked(changes_only=True)
class DailyVolume(models.Model):
    """What a meter's recorder measured over one gas day, after the meter's factors and before the heating value."""

    meter = models.ForeignKey(Meter, models.PROTECT, db_index=False, related_name="daily_volumes")
    date = models.DateField(_("gas day"))
    volume_m3 = models.DecimalField(_("volume (m³)"), **HUNDREDTHS)

    class Meta:
        verbose_name = _("daily volume")
        constraints = [
            models.UniqueConstraint(name="one_volume_a_day", fields=["meter", "date"]),
            models.CheckConstraint(name="daily_volume_not_negative", condition=models.Q(volume_m3__gte=0)),
        ]

    def __str__(self) -> str:
        return f"{self.meter} {self.date} {self.volume_m3}"
