"""What shippers nominate for a gas day, what operators confirm, and what is scheduled."""

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from core.database import OverDays, append_only, staff_member
from core.history import tracked
from pipelines.models.agreements import ServiceAgreement
from pipelines.models.pipelines import Pipeline, ReceiptPoint, choices_of, energy_field, price_field, quantity_field
from pipelines.models.shippers import Shipper
from tariffs.pipelines.gas_day import CYCLE_NAMES
from tariffs.pipelines.scheduling import Portion, Priority


def desk_address(day: object) -> str:
    return f"{reverse('gas_day')}?day={day}"


class GasNomination(OverDays):
    """On each of its days it supersedes any earlier one for the same `line` (general terms 12.2(b))."""

    class Kind(models.TextChoices):
        TRANSPORT = "transport", _("Transportation")
        MAKE_UP = "make_up", _("Make-up gas")
        SELL = "sell", _("Title transfer out")
        BUY = "buy", _("Title transfer in")
        DRAW = "draw", _("Park or loan")
        REPAY = "repay", _("Repayment of a park or loan")

    shipper = models.ForeignKey(Shipper, models.PROTECT, related_name="nominations")
    agreement = models.ForeignKey(ServiceAgreement, models.PROTECT, related_name="nominations")
    kind = models.CharField(_("kind"), choices=Kind)
    point = models.ForeignKey(ReceiptPoint, models.PROTECT, null=True, db_index=False, related_name="+")
    counterparty = models.ForeignKey(Shipper, models.PROTECT, null=True, db_index=False, related_name="+")
    # In GJ, without fuel. T-1's make-up gas is in 10³m³.
    quantity = quantity_field(_("daily quantity"))
    toll = price_field(_("toll bid ($/10³m³)"), null=True)
    rank = models.PositiveSmallIntegerField(_("priority"), default=1)
    allocation_order = models.PositiveSmallIntegerField(_("order of allocation"), null=True)
    received_at = models.DateTimeField(_("received"))
    made_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, db_index=False, related_name="+")

    class Meta:
        verbose_name = _("nomination")
        indexes = [models.Index(name="nomination_by_end", fields=["end_date"])]
        triggers = [append_only()]

    def __str__(self) -> str:
        return f"{self.agreement_id} {self.kind}"

    def get_absolute_url(self) -> str:
        return f"{reverse('shipper_gas_day', args=[self.shipper_id])}?day={self.start_date}"

    @property
    def line(self) -> tuple[str, int, int | None]:
        if self.counterparty_id:
            return self.kind, self.shipper_id, self.counterparty_id
        return self.kind, self.agreement_id, self.point_id

    @property
    def is_physical(self) -> bool:
        return self.kind in (self.Kind.TRANSPORT, self.Kind.MAKE_UP)


@tracked()
class Confirmation(models.Model):
    """What the operators on either side will flow for an agreement at a point, without fuel (general terms 14.3)."""

    agreement = models.ForeignKey(ServiceAgreement, models.PROTECT, related_name="confirmations")
    point = models.ForeignKey(ReceiptPoint, models.PROTECT, null=True, db_index=False, related_name="+")
    date = models.DateField(_("gas day"))
    upstream_gj = energy_field(_("confirmed upstream (GJ)"), null=True)
    downstream_gj = energy_field(_("confirmed downstream (GJ)"), null=True)

    class Meta:
        verbose_name = _("confirmation")
        constraints = [
            models.UniqueConstraint(
                name="one_confirmation", fields=["date", "agreement", "point"], nulls_distinct=False
            )
        ]

    def __str__(self) -> str:
        return f"{self.agreement_id} {self.date}"

    def get_absolute_url(self) -> str:
        return desk_address(self.date)


class Schedule(models.Model):
    """One run for a gas day. The latest stands."""

    pipeline = models.ForeignKey(Pipeline, models.PROTECT, db_index=False, related_name="schedules")
    date = models.DateField(_("gas day"))
    # Neither for T-1's make-up gas.
    cycle = models.CharField(_("cycle"), choices=choices_of(CYCLE_NAMES), blank=True)
    is_curtailment = models.BooleanField(_("curtailment"), default=False)
    capacities = models.JSONField()
    made_at = models.DateTimeField(_("scheduled"))
    made_by = staff_member(_("by"))

    class Meta:
        verbose_name = _("schedule")
        indexes = [models.Index(name="schedule_by_day", fields=["pipeline", "date"])]
        triggers = [append_only()]

    def __str__(self) -> str:
        return f"{self.date} {self.cycle}"

    def get_absolute_url(self) -> str:
        return desk_address(self.date) if self.cycle else f"{reverse('make_up_day')}?day={self.date}"


class ScheduledQuantity(models.Model):
    schedule = models.ForeignKey(Schedule, models.PROTECT, related_name="quantities")
    nomination = models.ForeignKey(GasNomination, models.PROTECT, db_index=False, related_name="+")
    quantity = quantity_field(_("scheduled"))
    fuel_gj = energy_field(_("fuel (GJ)"), default=0)
    us_fuel_gj = energy_field(_("U.S. fuel (GJ)"), default=0)
    # When the run was made.
    flowed_gj = energy_field(_("already flowed (GJ)"), default=0)
    # The most firm gas that was asked for, in any of the day's runs that cut it.
    nominal_gj = energy_field(_("would have flowed (GJ)"), default=0)
    # The part of that which the pipeline, at the last, could not take.
    lost_gj = energy_field(_("lost to a lack of capacity (GJ)"), default=0)
    portions = models.JSONField(default=list)
    why = models.JSONField()

    class Meta:
        verbose_name = _("scheduled quantity")
        triggers = [append_only()]

    def __str__(self) -> str:
        return f"{self.nomination_id} {self.quantity}"

    @property
    def by_priority(self) -> list[Portion]:
        return [Portion(**each | {"priority": Priority[each["priority"].upper()]}) for each in self.portions]

    @by_priority.setter
    def by_priority(self, portions: list[Portion]) -> None:
        self.portions = [each._asdict() | {"priority": each.priority.name.lower()} for each in portions]


class Recall(models.Model):
    """What is not repaid by the gas day in which its 24 hours end is moved by the pipeline (TPAL 3)."""

    agreement = models.ForeignKey(ServiceAgreement, models.PROTECT, related_name="recalls")
    quantity_gj = energy_field(_("quantity (GJ)"))
    most_left_gj = energy_field(_("highest balance once it is repaid (GJ)"))
    date = models.DateField(_("gas day of the notice"))
    due_date = models.DateField(_("repay by gas day"))
    made_by = staff_member(_("by"))

    class Meta:
        verbose_name = _("recall")
        triggers = [append_only()]

    def __str__(self) -> str:
        return f"{self.agreement_id} {self.quantity_gj}"

    def get_absolute_url(self) -> str:
        return desk_address(self.date)
