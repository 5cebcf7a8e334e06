from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from accounts.models import Account
from contracts.models.contracts import Contract, Service
from core.database import HUNDREDTHS, OverDays, append_only, no_overlap
from core.history import tracked
from core.models import Letter


@tracked(exclude=("next_review_date",))
class SupplyArrangement(OverDays):
    """One contract period in which a customer supplies its own gas, to one account or several (10.1, 11.2)."""

    # It is billed the arrangement's own charges. Its arrangements follow one another.
    account = models.ForeignKey(Account, models.PROTECT, related_name="supply_arrangements")
    service = models.CharField(_("service"), choices=Service)
    point_of_acceptance = models.CharField(_("point of acceptance"), max_length=200)
    annual_m3 = models.DecimalField(_("annual contracted volume (m³)"), **HUNDREDTHS)
    most_daily_m3 = models.DecimalField(_("highest nomination allowed (m³)"), null=True, **HUNDREDTHS)
    allows_diversions = models.BooleanField(_("diversions are allowed"), default=False)
    deposit_m3 = models.DecimalField(_("volume behind the deposit (m³)"), default=0, **HUNDREDTHS)
    elected_date = models.DateField(_("election received"), null=True)
    return_m3 = models.DecimalField(_("elected to return in kind (m³)"), default=0, **HUNDREDTHS)
    carry_m3 = models.DecimalField(_("elected to carry forward (m³)"), default=0, **HUNDREDTHS)
    # A credit is positive. Empty until every account is billed to the end.
    closing_m3 = models.DecimalField(_("closing balance (m³)"), null=True, **HUNDREDTHS)
    next_review_date = models.DateField(null=True, db_index=True)

    class Meta:
        verbose_name = _("supply arrangement")
        constraints = [
            no_overlap("one_supply_arrangement", "account"),
            models.CheckConstraint(
                name="arrangement_service", condition=models.Q(service__in=["t_service", "buy_sell"])
            ),
            models.CheckConstraint(name="arrangement_dates", condition=models.Q(end_date__gt=models.F("start_date"))),
        ]

    def __str__(self) -> str:
        return f"{self.get_service_display()} {self.account} · {self.start_date.year}"

    def get_absolute_url(self) -> str:
        return reverse("supply_arrangement", args=[self.pk])

    @property
    def banks_gas(self) -> bool:
        return self.service == Service.T_SERVICE

    def lead_rate(self) -> str:
        """The rate of the account that is billed, whose supply and transportation charges price banked gas."""
        return self.member_set.earliest("id").contract.terms_on(self.period.last_day).rate

    def previous(self) -> "SupplyArrangement | None":
        return self.account.supply_arrangements.filter(end_date=self.start_date, service=self.service).first()

    def renewal(self) -> "SupplyArrangement | None":
        return self.account.supply_arrangements.filter(start_date=self.end_date, service=self.service).first()


class OfArrangement(models.Model):
    arrangement = models.ForeignKey(SupplyArrangement, models.PROTECT, related_name="%(class)s_set")

    class Meta:
        abstract = True

    def get_absolute_url(self) -> str:
        return reverse("supply_arrangement", args=[self.arrangement_id])


@tracked()
class Member(OfArrangement, OverDays):
    contract = models.ForeignKey(Contract, models.PROTECT, related_name="memberships")
    is_renewal = models.BooleanField(_("renewal account"), default=False)

    class Meta:
        verbose_name = _("account in an arrangement")
        constraints = [no_overlap("one_arrangement_for_a_contract", "contract")]

    def __str__(self) -> str:
        return str(self.contract.account)


@tracked()
class Nomination(OfArrangement, OverDays):
    class Purpose(models.TextChoices):
        STANDING = "standing", _("Standing nomination")
        RETURN = "return", _("Adjustment days, to return a debit in kind")
        REDUCE = "reduce", _("Adjustment days, to use up a credit carried forward")
        EXCESS = "excess", _("Adjustment days, to come back under the limit")

    purpose = models.CharField(_("purpose"), choices=Purpose, default=Purpose.STANDING)
    volume_m3 = models.DecimalField(_("volume a day (m³)"), **HUNDREDTHS)
    received_date = models.DateField(_("received"))

    class Meta:
        verbose_name = _("nomination")

    def __str__(self) -> str:
        return self.get_purpose_display()


@tracked()
class Diversion(OfArrangement, OverDays):
    source = models.ForeignKey(Contract, models.PROTECT, related_name="+")
    destination = models.ForeignKey(Contract, models.PROTECT, related_name="+")
    volume_m3 = models.DecimalField(_("volume a day (m³)"), **HUNDREDTHS)

    class Meta:
        verbose_name = _("diversion")

    def __str__(self) -> str:
        return str(self.volume_m3)


@tracked(changes_only=True)
class GasDelivery(models.Model):
    """One gas day's delivery for all of an arrangement's accounts, under the account that is billed for it."""

    account = models.ForeignKey(Account, models.PROTECT, db_index=False, related_name="gas_deliveries")
    date = models.DateField(_("gas day"))
    volume_m3 = models.DecimalField(_("volume (m³)"), **HUNDREDTHS)
    # Empty where the volume needs no adjusting.
    mj_per_m3 = models.DecimalField(_("heating value (MJ/m³)"), max_digits=6, decimal_places=4, null=True)
    # What the distributor found in place of the customer's gas, and what it cost (11.2.3).
    alternative_m3 = models.DecimalField(_("alternative supply (m³)"), default=0, **HUNDREDTHS)
    alternative_cents = models.DecimalField(_("its cost (¢/m³)"), max_digits=8, decimal_places=4, default=0)

    class Meta:
        verbose_name = _("delivery of gas")
        constraints = [models.UniqueConstraint(name="one_delivery_a_day", fields=["account", "date"])]

    def __str__(self) -> str:
        return f"{self.date} {self.volume_m3}"


class BankedStatement(OfArrangement):
    """The balance that the customer was told of (11.2.9), up to, not including, `end_date`."""

    end_date = models.DateField()
    balance_m3 = models.DecimalField(**HUNDREDTHS)
    letter = models.ForeignKey(Letter, models.PROTECT, related_name="+")

    class Meta:
        triggers = [append_only()]

    def __str__(self) -> str:
        return f"{self.end_date} {self.balance_m3}"


@tracked()
class ExcessNotice(OfArrangement):
    """Tells the customer that its debit is over the limit. The time to return the excess runs from receipt."""

    date = models.DateField(_("date"))
    # The end of the statement that showed the excess.
    billed_through = models.DateField()
    volume_m3 = models.DecimalField(_("excess (m³)"), **HUNDREDTHS)
    received_date = models.DateField(_("received"), null=True)
    last_day = models.DateField(_("to be returned by"), null=True)
    is_settled = models.BooleanField(_("settled"), default=False)

    class Meta:
        verbose_name = _("notice of an excess debit")

    def __str__(self) -> str:
        return str(self.volume_m3)


class Disposition(OfArrangement):
    """Banked gas that changed hands (11.2.10). A later correction adds a row for the difference."""

    class Kind(models.TextChoices):
        SOLD = "sold", _("Debit sold to the customer")
        EXCESS_SOLD = "excess_sold", _("Excess sold to the customer")
        BOUGHT = "bought", _("Credit bought from the customer")
        FORFEITED = "forfeited", _("Credit forfeited")

    kind = models.CharField(_("kind"), choices=Kind)
    date = models.DateField(_("date"))
    volume_m3 = models.DecimalField(_("volume (m³)"), **HUNDREDTHS)
    amount = models.DecimalField(_("amount"), **HUNDREDTHS)
    working = models.CharField(blank=True)

    class Meta:
        triggers = [append_only()]

    def __str__(self) -> str:
        return self.get_kind_display()
