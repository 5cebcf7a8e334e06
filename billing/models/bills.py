import pgtrigger
from django.db import models
from django.db.models.functions import Now
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from accounts.models import Account, Customer, Entry, Language
from contracts.models import Contract, Rate
from core.database import HUNDREDTHS, append_only, one_of, refuse, staff_member
from core.history import tracked
from metering.models import Installation
from tariffs.lines import Line
from tariffs.periods import Period
from tariffs.taxes import Exempt


class BillingCycle(models.Model):
    """Where a contract's monthly billing stands. Its index is how a close finds what is due without a scan."""

    contract = models.OneToOneField(Contract, models.CASCADE, primary_key=True, related_name="cycle")
    next_cycle_date = models.DateField(null=True, db_index=True)
    # When the contract started or ended: a close that began earlier could not have known.
    changed_at = models.DateTimeField(db_default=Now())
    # Its dates have changed, so all its bills must be checked against them.
    restate = models.BooleanField(default=False)

    class Meta:
        indexes = [models.Index(name="cycle_to_restate", fields=["contract"], condition=models.Q(restate=True))]

    def __str__(self) -> str:
        return f"{self.contract_id} {self.next_cycle_date}"


class Handover(models.Model):
    """The estimated position of a meter on the day of a move, and the actual readings that it lies between."""

    installation = models.ForeignKey(Installation, models.PROTECT, db_index=False, related_name="+")
    date = models.DateField()
    position = models.DecimalField(max_digits=18, decimal_places=3)
    last_actual_date = models.DateField()
    next_actual_date = models.DateField(null=True)
    estimate = models.JSONField()

    class Meta:
        constraints = [models.UniqueConstraint(name="one_handover_a_day", fields=["installation", "date"])]

    def __str__(self) -> str:
        return f"{self.installation_id} {self.date}"


class BillStatus(models.TextChoices):
    ISSUED = "issued", _("Issued")
    REPLACED = "replaced", _("Replaced")


class Basis(models.TextChoices):
    ACTUAL = "actual", _("Actual")
    ESTIMATED = "estimated", _("Estimated")
    APPORTIONED = "apportioned", _("Revised estimate")


_ONLY_REPLACED = """
    IF OLD.status = 'issued' AND NEW.status = 'replaced' AND to_jsonb(OLD) - 'status' = to_jsonb(NEW) - 'status' THEN
        RETURN NEW;
    END IF;
    RAISE EXCEPTION 'An issued bill is frozen' USING ERRCODE = '23000';
"""


class Bill(models.Model):
    """Frozen when issued. Its page and its PDF are drawn from this row alone."""

    number = models.CharField(_("bill"))
    account = models.ForeignKey(Account, models.PROTECT, db_index=False, related_name="bills")
    sequence = models.PositiveIntegerField()
    status = models.CharField(_("status"), choices=BillStatus, db_default=BillStatus.ISSUED)
    replaces = models.ForeignKey("self", models.PROTECT, null=True, db_index=False, related_name="replacements")
    correction = models.ForeignKey(
        "billing.Correction", models.PROTECT, null=True, db_index=False, related_name="bills"
    )
    # A bill of exactly nothing posts nothing.
    entry = models.ForeignKey(Entry, models.PROTECT, null=True, db_index=False, related_name="+")
    bill_date = models.DateField(_("bill date"), db_index=True)
    due_date = models.DateField(_("due date"))
    # A corrected bill is taxed as of the bill that it replaces.
    tax_date = models.DateField()
    gst_exempt = models.BooleanField(db_default=False)
    qst_exempt = models.BooleanField(db_default=False)
    issued_at = models.DateTimeField(db_default=Now())
    language = models.CharField(choices=Language)

    # Empty on a bill that is not for a period's gas.
    contract = models.ForeignKey(Contract, models.PROTECT, null=True, db_index=False, related_name="bills")
    period_start = models.DateField(null=True)
    period_end = models.DateField(null=True)
    rate = models.CharField(_("rate"), choices=Rate, blank=True)
    volume_m3 = models.DecimalField(_("volume"), null=True, **HUNDREDTHS)
    basis = models.CharField(choices=Basis, blank=True)
    is_final = models.BooleanField(db_default=False)
    # The monthly statement of a closed account that still owes.
    is_statement = models.BooleanField(db_default=False)

    subtotal = models.DecimalField(**HUNDREDTHS)
    gst = models.DecimalField(**HUNDREDTHS)
    qst = models.DecimalField(**HUNDREDTHS)
    total = models.DecimalField(_("new charges"), **HUNDREDTHS)
    # The balance, less what a budget plan has put off.
    amount_due = models.DecimalField(_("amount due"), **HUNDREDTHS)
    # All payments so far. The next bill shows the difference, so a payment entered late still appears once.
    paid_to_date = models.DecimalField(**HUNDREDTHS)
    lines = models.JSONField()
    # Names, addresses, readings and all else that the bill shows: see `billing.snapshot`.
    snapshot = models.JSONField()

    class Meta:
        indexes = [
            models.Index(name="bill_by_correction", fields=["correction"], condition=models.Q(correction__isnull=False))
        ]
        constraints = [
            models.UniqueConstraint(name="bill_number", fields=["number"]),
            # A bill's row is wide and an account's are scattered, so these two hold all that the close reads of them.
            models.UniqueConstraint(
                name="bill_sequence",
                fields=["account", "sequence"],
                include=["due_date", "contract", "replaces", "is_statement", "amount_due", "paid_to_date"],
            ),
            models.UniqueConstraint(
                name="period_billed_once",
                fields=["contract", "period_start"],
                include=["id", "period_end", "volume_m3", "basis", "is_final", "rate"],
                condition=models.Q(status="issued"),
            ),
            models.UniqueConstraint(
                name="bill_replaced_once", fields=["replaces"], condition=models.Q(replaces__isnull=False)
            ),
            one_of("bill_status", "status", BillStatus),
            models.CheckConstraint(
                name="bill_total", condition=models.Q(total=models.F("subtotal") + models.F("gst") + models.F("qst"))
            ),
            models.CheckConstraint(
                name="bill_period", condition=models.Q(period_end__gt=models.F("period_start"), volume_m3__gte=0)
            ),
        ]
        triggers = [
            refuse("never_deleted", pgtrigger.Delete | pgtrigger.Truncate),
            pgtrigger.Trigger(name="frozen", when=pgtrigger.Before, operation=pgtrigger.Update, func=_ONLY_REPLACED),
        ]

    def __str__(self) -> str:
        return self.number

    def get_absolute_url(self) -> str:
        return reverse("bill", args=[self.pk])

    @property
    def period(self) -> Period | None:
        return Period(self.period_start, self.period_end) if self.period_start and self.period_end else None

    @property
    def gas_period(self) -> Period:
        """For a bill that is known to have one."""
        assert self.period
        return self.period

    @property
    def estimated(self) -> bool:
        return self.basis in (Basis.ESTIMATED, Basis.APPORTIONED)

    @property
    def exempt(self) -> Exempt:
        return Exempt(self.gst_exempt, self.qst_exempt)

    @property
    def priced_lines(self) -> list[Line]:
        return [Line.from_json(line) for line in self.lines]


class Extension(models.Model):
    """More time for all that first fell due on one date."""

    account = models.ForeignKey(Account, models.PROTECT, related_name="extensions")
    first_date = models.DateField()
    new_date = models.DateField(_("new due date"))
    reason = models.TextField(_("reason"))
    date = models.DateField()
    made_at = models.DateTimeField(db_default=Now())
    made_by = staff_member(_("by"))

    class Meta:
        triggers = [append_only()]

    def __str__(self) -> str:
        return f"{self.first_date} {self.new_date}"

    def get_absolute_url(self) -> str:
        return self.account.get_absolute_url()


@tracked()
class BillGroup(models.Model):
    """The bills of every account that names this customer first go out together (6.2.3)."""

    customer = models.ForeignKey(Customer, models.PROTECT, related_name="bill_groups")
    address = models.CharField(_("mailing address"), max_length=300)
    by_email = models.BooleanField(_("by e-mail"))
    monthly_cost = models.DecimalField(_("monthly cost"), **HUNDREDTHS)
    paying_account = models.ForeignKey(Account, models.PROTECT, related_name="+")
    start_date = models.DateField(_("start date"))
    end_date = models.DateField(_("end date"), null=True)

    class Meta:
        verbose_name = _("grouping of bills")
        constraints = [
            models.UniqueConstraint(name="one_bill_group", fields=["customer"], condition=models.Q(end_date=None))
        ]

    def __str__(self) -> str:
        return self.address

    def get_absolute_url(self) -> str:
        return self.customer.get_absolute_url()
