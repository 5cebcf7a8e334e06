from decimal import Decimal

from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from core.database import staff_member
from core.history import tracked
from pipelines.models.pipelines import Dated, ReceiptPoint, choices_of, dew_point_field, price_field, quantity_field
from pipelines.models.shippers import Shipper
from tariffs.pipelines.services import OFFERINGS, Form, Offering, Service
from tariffs.pipelines.terms import Flow, Receipt, Tranche
from tariffs.rounding import plain

SERVICES = choices_of({service: offering.name for service, offering in OFFERINGS.items()})
FORMS = [
    (Form.LONG_TERM.value, _("Long-term")),
    (Form.STAGED.value, _("Staged")),
    (Form.SEASONAL.value, _("Seasonal")),
    (Form.DAILY_SEASONAL.value, _("Daily seasonal")),
]


def tidy(value: Decimal) -> Decimal:
    """Without the zeros that its column pads it with."""
    return Decimal(plain(value))


def tidy_price(value: Decimal) -> Decimal:
    return max(tidy(value), value.quantize(Decimal("0.01")), key=lambda each: (each == value, len(str(each))))


@tracked()
class ServiceAgreement(Dated):
    class State(models.TextChoices):
        REQUESTED = "requested", _("Requested")
        SIGNED = "signed", _("Signed")
        DECLINED = "declined", _("Declined")

    class Ending(models.TextChoices):
        NOTICE = "notice", _("By notice")
        CONSENT = "consent", _("By written agreement")
        INACTIVITY = "inactivity", _("Not used")
        ASSIGNED = "assigned", _("Assigned")
        RELOCATED = "relocated", _("With its relocation")
        DEFAULT = "default", _("Terminated for default")
        WITH_ANOTHER = "with_another", _("With the agreement that it rests on")

    shipper = models.ForeignKey(Shipper, models.PROTECT, related_name="agreements")
    number = models.CharField(_("agreement"), max_length=40, unique=True)
    service = models.CharField(_("service"), choices=SERVICES)
    form = models.CharField(_("form of service"), choices=FORMS, blank=True)
    state = models.CharField(_("state"), choices=State, default=State.REQUESTED)
    requested_at = models.DateTimeField(_("requested"))
    decided_date = models.DateField(_("decided"), null=True)
    decided_by = staff_member(_("by"))
    reason = models.TextField(_("reason"), blank=True)
    ending = models.CharField(_("how it ends"), choices=Ending, blank=True)
    initial_years = models.PositiveSmallIntegerField(_("initial term in years"), default=0)
    needs_construction = models.BooleanField(_("facilities are built for it"), default=False)

    has_us_service = models.BooleanField(_("matching U.S. service is held"), default=False)
    # Rich gas and pairing rest on a firm agreement, and pairing on a partner's too.
    firm = models.ForeignKey("self", models.PROTECT, null=True, related_name="riders", verbose_name=_("firm agreement"))
    partner = models.ForeignKey(
        "self", models.PROTECT, null=True, related_name="pairings", verbose_name=_("partner's agreement")
    )
    paired_hcdp = dew_point_field(_("dew point of the paired stream (°C)"))
    direction = models.CharField(_("park or loan"), choices=[("park", _("Park")), ("loan", _("Loan"))], blank=True)
    total_gj = quantity_field(_("total quantity (GJ)"), null=True)

    receipt_point = models.CharField(_("receipt point"), max_length=100, blank=True)
    delivery_point = models.CharField(_("delivery point"), max_length=100, blank=True)
    distance_km = models.DecimalField(_("distance (km)"), max_digits=7, decimal_places=2, null=True)
    is_short_haul = models.BooleanField(_("short haul"), default=False)
    to_northern_utility = models.BooleanField(_("delivered to the gas utility of a Northern Community"), default=False)
    is_relocated = models.BooleanField(_("relocated service"), default=False)
    long_haul_from = models.DateField(_("long haul from"), null=True)
    at_straddle_plant = models.BooleanField(_("delivered at the straddle plant"), default=False)
    has_delivery_pressure = models.BooleanField(_("a delivery pressure charge applies"), default=False)
    from_dawn = models.BooleanField(_("received at Union Dawn"), default=False)

    class Meta:
        verbose_name = _("service agreement")
        constraints = [
            models.CheckConstraint(name="agreement_days", condition=models.Q(end_date__gte=models.F("start_date"))),
            models.CheckConstraint(name="agreement_service", condition=models.Q(service__in=list(map(str, Service)))),
            models.CheckConstraint(
                name="service_agreement_state", condition=models.Q(state__in=["requested", "signed", "declined"])
            ),
        ]

    def __str__(self) -> str:
        return self.number

    def get_absolute_url(self) -> str:
        return reverse("service_agreement", args=[self.pk])

    @property
    def kind(self) -> Service:
        return Service(self.service)

    @property
    def offering(self) -> Offering:
        return OFFERINGS[self.kind]

    @property
    def is_signed(self) -> bool:
        return self.state == self.State.SIGNED


@tracked()
class Capacity(Dated):
    """A `tariffs.pipelines.terms.Tranche`. Days past its agreement's end count for nothing."""

    agreement = models.ForeignKey(ServiceAgreement, models.PROTECT, related_name="capacities")
    point = models.ForeignKey(ReceiptPoint, models.PROTECT, null=True, related_name="+")
    quantity = quantity_field(_("daily quantity"))
    term_years = models.PositiveSmallIntegerField(_("term in years"), default=0)
    price = price_field(_("agreed price"), null=True)
    hcdp = dew_point_field(_("dew point (°C)"))
    most_delivered = quantity_field(_("maximum daily delivery volume (10³m³)"), null=True)

    class Meta:
        verbose_name = _("capacity")
        ordering = ["start_date", "id"]
        constraints = [models.CheckConstraint(name="capacity_not_negative", condition=models.Q(quantity__gte=0))]

    def __str__(self) -> str:
        return f"{self.agreement_id} {self.quantity}"

    def resize(self, quantity: Decimal) -> None:
        """A maximum delivery keeps its proportion."""
        if self.most_delivered and self.quantity:
            self.most_delivered = round(self.most_delivered * quantity / self.quantity, 4)
        self.quantity = quantity

    @property
    def tranche(self) -> Tranche:
        point, price = self.point, None if self.price is None else tidy_price(self.price)
        code, zone = (point.code, point.zone) if point else ("", None)
        delivered = self.most_delivered and tidy(self.most_delivered)
        return Tranche(self.period, tidy(self.quantity), self.term_years, price, code, zone, self.hcdp, delivered)


@tracked()
class Assignment(Dated):
    """A permanent one makes a new agreement. Under a temporary one, the assignor is still the one billed."""

    agreement = models.ForeignKey(ServiceAgreement, models.PROTECT, related_name="assignments")
    assignee = models.ForeignKey(Shipper, models.PROTECT, related_name="assignments_taken", verbose_name=_("assignee"))
    quantity = quantity_field(_("daily quantity"))
    successor = models.OneToOneField(ServiceAgreement, models.PROTECT, null=True, related_name="assigned_by")

    class Meta:
        verbose_name = _("assignment")

    def __str__(self) -> str:
        return f"{self.agreement_id} {self.assignee_id}"

    def get_absolute_url(self) -> str:
        return self.agreement.get_absolute_url()


@tracked()
class AgreementNotice(models.Model):
    class Kind(models.TextChoices):
        TERM_UP = "term_up", _("Term-up notice")
        INACTIVITY = "inactivity", _("Notice that it is not used")

    agreement = models.ForeignKey(ServiceAgreement, models.PROTECT, related_name="notices")
    kind = models.CharField(_("kind"), choices=Kind)
    date = models.DateField(_("received"))
    last_day = models.DateField(_("last day to answer"))
    in_service_date = models.DateField(_("the expansion is expected in service"), null=True)
    answered_date = models.DateField(_("answered"), null=True)

    class Meta:
        verbose_name = _("notice")

    def __str__(self) -> str:
        return self.get_kind_display()

    def get_absolute_url(self) -> str:
        return self.agreement.get_absolute_url()


@tracked(changes_only=True)
class DailyQuantity(models.Model):
    """A `tariffs.pipelines.terms.Flow`."""

    agreement = models.ForeignKey(ServiceAgreement, models.PROTECT, db_index=False, related_name="days")
    date = models.DateField(_("gas day"))
    provisional = models.BooleanField(_("provisional"), default=False)
    allocated = quantity_field(_("allocated (10³m³)"), default=0)
    scheduled_gj = quantity_field(_("scheduled (GJ)"), default=0)
    balance_gj = quantity_field(_("balance (GJ)"), default=0)
    nominated = quantity_field(_("nominated (10³m³)"), default=0)
    nominated_gj = quantity_field(_("nominated (GJ)"), default=0)
    delivered_gj = quantity_field(_("delivered (GJ)"), default=0)
    diverted_to_zone_2 = quantity_field(_("diverted to Zone 2 (10³m³)"), default=0)
    make_up = quantity_field(_("make-up gas (10³m³)"), default=0)
    ot1 = quantity_field(_("under OT-1 (10³m³)"), default=0)
    nominal = quantity_field(_("would have flowed but for an outage (10³m³)"), default=0)
    demand_credit = quantity_field(_("contract demand credit ($)"), default=0)
    hcdp = dew_point_field(_("dew point (°C)"))
    toll = price_field(_("confirmed toll ($/10³m³)"), null=True)
    mj_per_m3 = models.DecimalField(_("heating value (MJ/m³)"), max_digits=7, decimal_places=3, null=True)
    no_credit = models.BooleanField(_("the tariff bars a credit"), default=False)
    pipeline_at_fault = models.BooleanField(_("the pipeline was at fault"), default=False)
    # Each point's code, volume and dew point, where the day was scheduled.
    receipts = models.JSONField(default=list, editable=False)

    class Meta:
        verbose_name = _("daily quantity")
        constraints = [models.UniqueConstraint(name="one_quantity_a_day", fields=["agreement", "date"])]

    def __str__(self) -> str:
        return f"{self.agreement_id} {self.date}"

    def get_absolute_url(self) -> str:
        return f"{reverse('agreement_days', args=[self.agreement_id])}?month={self.date:%Y-%m}"

    @property
    def by_point(self) -> list[Receipt]:
        return [Receipt(code, Decimal(volume), hcdp and Decimal(hcdp)) for code, volume, hcdp in self.receipts]

    @property
    def flow(self) -> Flow:
        flow = Flow(*(getattr(self, name) for name in Flow._fields))
        return flow if flow.toll is None else flow._replace(toll=tidy_price(flow.toll))
