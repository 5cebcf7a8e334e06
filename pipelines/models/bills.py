"""What has been billed to a shipper, and what changes it afterwards."""

from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from billing.models import Bill
from core import wording
from core.database import HUNDREDTHS, append_only, staff_member
from core.history import tracked
from pipelines.models.agreements import ServiceAgreement
from pipelines.models.pipelines import Pipeline
from pipelines.models.shippers import Shipper


class BilledMonth(models.Model):
    shipper = models.ForeignKey(Shipper, models.PROTECT, db_index=False, related_name="months")
    month = models.DateField(_("month"))
    bill_date = models.DateField(_("billing date"))
    # None where the month came to nothing.
    bill = models.OneToOneField(Bill, models.PROTECT, null=True, related_name="shipper_month", verbose_name=_("bill"))
    provisional = models.BooleanField(_("provisional"))
    # The month's lines as they stand, after every true-up and adjustment.
    lines = models.JSONField()

    class Meta:
        verbose_name = _("billed month")
        constraints = [models.UniqueConstraint(name="month_billed_once", fields=["shipper", "month"])]

    def __str__(self) -> str:
        return wording.month(self.month)

    def get_absolute_url(self) -> str:
        return reverse("billed_month", args=[self.pk])


class InterestCharge(models.Model):
    """Interest for a month of arrears, or a later change to it."""

    shipper = models.ForeignKey(Shipper, models.PROTECT, related_name="interest_charges")
    month = models.DateField()
    amount = models.DecimalField(**HUNDREDTHS)
    bill = models.ForeignKey(Bill, models.PROTECT, related_name="+")

    class Meta:
        triggers = [append_only()]

    def __str__(self) -> str:
        return f"{self.month} {self.amount}"


@tracked()
class Claim(models.Model):
    """Notice that a billed month is wrong. Only settling one changes what a month on final quantities costs."""

    class Kind(models.TextChoices):
        DISPUTE = "dispute", _("Dispute by the shipper")
        ERROR = "error", _("Error found by the pipeline")
        MEASUREMENT = "measurement", _("Measuring equipment error")
        ALLOCATION = "allocation", _("Operator's corrected allocation")

    class State(models.TextChoices):
        OPEN = "open", _("Open")
        ADJUSTED = "adjusted", _("Adjusted")
        REJECTED = "rejected", _("Rejected")

    month = models.ForeignKey(BilledMonth, models.PROTECT, related_name="claims", verbose_name=_("month"))
    kind = models.CharField(_("kind"), choices=Kind)
    description = models.TextField(_("description"))
    found_date = models.DateField(_("error found"))
    notice_date = models.DateField(_("notice received"))
    state = models.CharField(_("state"), choices=State, default=State.OPEN)
    decided_date = models.DateField(_("decided"), null=True)
    decided_by = staff_member(_("by"))
    answer = models.TextField(_("answer"), blank=True)
    bill = models.OneToOneField(Bill, models.PROTECT, null=True, related_name="+", verbose_name=_("bill"))

    class Meta:
        verbose_name = _("claim")

    def __str__(self) -> str:
        return self.get_kind_display()

    def get_absolute_url(self) -> str:
        return self.month.get_absolute_url()

    @property
    def is_billing_error(self) -> bool:
        """General terms 7.5, with its time limits and its interest, covers only these."""
        return self.kind in (self.Kind.DISPUTE, self.Kind.ERROR)


class MeterTest(models.Model):
    agreement = models.ForeignKey(ServiceAgreement, models.PROTECT, related_name="meter_tests")
    date = models.DateField(_("date"))
    by_shipper = models.BooleanField(_("the shipper asked for it"))
    error_percent = models.DecimalField(_("error (%)"), max_digits=5, decimal_places=2)
    corrected_from = models.DateField(_("quantities corrected from"), null=True)
    made_by = staff_member(_("by"))

    class Meta:
        verbose_name = _("meter test")
        triggers = [append_only()]

    def __str__(self) -> str:
        return f"{self.date} {self.error_percent}"

    def get_absolute_url(self) -> str:
        return self.agreement.get_absolute_url()


class Sharing(models.Model):
    class Kind(models.TextChoices):
        RICH_GAS = "rich_gas_credit", _("Rich gas credit")
        REVENUE = "revenue_sharing_credit", _("Biddable revenue sharing credit")
        VARIANCES = "variances_credit", _("Recoverable cost variances credit")

    pipeline = models.ForeignKey(Pipeline, models.PROTECT, db_index=False, related_name="sharings")
    kind = models.CharField(_("kind"), choices=Kind)
    start_date = models.DateField(_("start date"))
    end_date = models.DateField(_("end date"))
    bill_from = models.DateField(_("on bills from"))
    working = models.CharField(_("working"))
    carried = models.DecimalField(_("debit carried forward"), **HUNDREDTHS)
    made_by = staff_member(_("by"))

    class Meta:
        verbose_name = _("shared credit")
        constraints = [models.UniqueConstraint(name="shared_once", fields=["pipeline", "kind", "start_date"])]
        triggers = [append_only()]

    def __str__(self) -> str:
        return self.get_kind_display()

    def get_absolute_url(self) -> str:
        return reverse("sharing", args=[self.pk])


class CreditShare(models.Model):
    sharing = models.ForeignKey(Sharing, models.PROTECT, related_name="shares")
    agreement = models.ForeignKey(ServiceAgreement, models.PROTECT, related_name="+")
    amount = models.DecimalField(_("amount"), **HUNDREDTHS)
    working = models.CharField(_("working"))

    class Meta:
        triggers = [append_only()]

    def __str__(self) -> str:
        return f"{self.agreement_id} {self.amount}"
