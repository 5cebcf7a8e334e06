from django.db import models
from django.db.models.functions import Now
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from accounts.models import Account, ProtectedNumber
from billing.models.bills import Bill
from billing.models.payments import Payment
from core.database import HUNDREDTHS, frozen_unless, staff_member
from core.history import tracked


@tracked()
class Originator(models.Model):
    """The company as its bank knows it. One row at most."""

    number = models.CharField(_("originator number"), max_length=10)
    data_centre = models.CharField(_("destination data centre"), max_length=5)
    short_name = models.CharField(_("short name"), max_length=15)
    long_name = models.CharField(_("long name"), max_length=30)
    return_branch = models.CharField(_("institution and transit for returns"), max_length=8)
    return_account = models.CharField(_("account for returns"), max_length=12)
    transaction_code = models.CharField(_("transaction code"), max_length=3, default="436")
    next_file_number = models.PositiveSmallIntegerField(_("next file number"), default=1)

    class Meta:
        verbose_name = _("bank settings")
        constraints = [models.CheckConstraint(name="one_originator", condition=models.Q(id=1))]

    def __str__(self) -> str:
        return self.number

    def get_absolute_url(self) -> str:
        return reverse("debit_files")


@tracked(exclude=("left_out",))
class Mandate(models.Model):
    """A customer's standing permission to debit a bank account."""

    class Channel(models.TextChoices):
        WRITING = "writing", _("In writing")
        TELEPHONE = "telephone", _("By telephone")
        PORTAL = "portal", _("Online")

    account = models.ForeignKey(Account, models.PROTECT, related_name="mandates")
    number = models.ForeignKey(ProtectedNumber, models.PROTECT, related_name="+")
    payor = models.CharField(_("holder of the bank account"), max_length=100)
    channel = models.CharField(_("permission given"), choices=Channel)
    start_date = models.DateField(_("start date"))
    end_date = models.DateField(_("end date"), null=True)
    end_reason = models.TextField(_("why it ended"), blank=True)
    # For one from another system: what is still unpaid of that system's bills, which is never debited.
    # Unknown until the first live bill.
    left_out = models.DecimalField(null=True, default=0, **HUNDREDTHS)

    class Meta:
        verbose_name = _("pre-authorized debit")
        constraints = [
            models.UniqueConstraint(name="one_mandate_in_force", fields=["account"], condition=models.Q(end_date=None))
        ]

    def __str__(self) -> str:
        return str(self.number)

    def get_absolute_url(self) -> str:
        return reverse("mandate", args=[self.pk])


@tracked(exclude=("originator",))
class DebitFile(models.Model):
    """It is drawn from its debits each time, so that no bank number is stored in the clear."""

    number = models.PositiveSmallIntegerField(_("file number"))
    date = models.DateField(_("date"))
    # The bank settings as they were that day.
    originator = models.JSONField()
    count = models.PositiveIntegerField(_("debits"))
    total = models.DecimalField(_("total"), **HUNDREDTHS)
    made_at = models.DateTimeField(db_default=Now(), editable=False)
    made_by = staff_member(_("by"))
    downloaded_at = models.DateTimeField(_("last downloaded"), null=True)
    void_reason = models.TextField(_("void because"), blank=True)

    class Meta:
        verbose_name = _("debit file")

    def __str__(self) -> str:
        return f"{self.number:04}"

    def get_absolute_url(self) -> str:
        return reverse("debit_file", args=[self.pk])


class Debit(models.Model):
    """A bill announces one debit, and a debit goes in one file. That is what stops a debt being taken twice."""

    class State(models.TextChoices):
        PLANNED = "planned", _("Announced")
        FILED = "filed", _("With the bank")
        PAID = "paid", _("Paid")
        RETURNED = "returned", _("Returned")
        DROPPED = "dropped", _("Not taken")

    bill = models.OneToOneField(Bill, models.PROTECT, related_name="debit")
    account = models.ForeignKey(Account, models.PROTECT, related_name="debits")
    mandate = models.ForeignKey(Mandate, models.PROTECT, related_name="debits")
    state = models.CharField(_("state"), choices=State, default=State.PLANNED)
    announced = models.DecimalField(_("announced"), **HUNDREDTHS)
    amount = models.DecimalField(_("amount"), **HUNDREDTHS)
    due_date = models.DateField(_("date"))
    file = models.ForeignKey(DebitFile, models.PROTECT, null=True, related_name="debits")
    payment = models.OneToOneField(Payment, models.PROTECT, null=True, related_name="debit")

    class Meta:
        indexes = [
            models.Index(name="debit_to_come", fields=["due_date"], condition=models.Q(state__in=["planned", "filed"]))
        ]
        constraints = [
            models.CheckConstraint(name="debit_as_announced", condition=models.Q(amount__lte=models.F("announced")))
        ]
        triggers = [
            frozen_unless(
                "OLD.file_id IS NULL OR (NEW.file_id, NEW.amount, NEW.due_date) IS NOT DISTINCT FROM "
                "(OLD.file_id, OLD.amount, OLD.due_date)"
            )
        ]

    def __str__(self) -> str:
        return f"GB{self.pk}"

    def get_absolute_url(self) -> str:
        return self.mandate.get_absolute_url()
