from django.db import models
from django.db.models.functions import Now
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from accounts.models import Account
from core.database import HUNDREDTHS, append_only, staff_member
from core.history import tracked


class Correction(models.Model):
    """An error that was put right. Its corrected bills point to it."""

    class Kind(models.TextChoices):
        READING = "reading", _("A reading")
        FACTOR = "factor", _("A meter's factors")
        RATE = "rate", _("A rate")
        CROSSED = "crossed", _("Crossed meters")
        TAX = "tax", _("A tax exemption")
        TARIFF = "tariff", _("A change of tariff")
        FACT = "fact", _("A volume, a price or a contract's record")

    class Excuse(models.TextChoices):
        NO_ACCESS = "no_access", _("We had no access to the meter, and the customer gave no reading")
        TAMPERING = "tampering", _("The customer tampered with our equipment, or used gas without consent")
        DAMAGE = "damage", _("The meter was damaged on purpose")
        KNEW = "knew", _("The customer knew of the error and did not tell us")

    kind = models.CharField(_("kind"), choices=Kind)
    date = models.DateField(_("date"))
    # What was changed, as a phrase.
    change = models.JSONField()
    reason = models.TextField(_("reason"))
    accounts = models.ManyToManyField(Account, related_name="corrections")
    exception = models.CharField(_("exception to the three-year limit"), choices=Excuse, blank=True)
    # An exception rests on one customer's conduct, so it reaches no other.
    excepted_account = models.ForeignKey(Account, models.PROTECT, null=True, related_name="+")
    made_at = models.DateTimeField(db_default=Now())
    made_by = staff_member(_("by"))

    class Meta:
        triggers = [append_only()]

    def __str__(self) -> str:
        return self.get_kind_display()

    def get_absolute_url(self) -> str:
        return reverse("correction", args=[self.pk])


@tracked()
class Complaint(models.Model):
    class Outcome(models.TextChoices):
        CORRECTED = "corrected", _("We found an error, and corrected it")
        NO_CHANGE = "no_change", _("We found no error")
        OTHER = "other", _("Answered otherwise")

    account = models.ForeignKey(Account, models.PROTECT, related_name="complaints")
    bill = models.ForeignKey("billing.Bill", models.PROTECT, null=True, related_name="+")
    received_date = models.DateField(_("received"))
    text = models.TextField(_("what the customer says"))
    # It is never debited while the complaint is open.
    disputed = models.DecimalField(_("amount disputed"), default=0, **HUNDREDTHS)
    answer_by_date = models.DateField(_("to be answered by"))
    answered_date = models.DateField(_("answered"), null=True)
    outcome = models.CharField(_("outcome"), choices=Outcome, blank=True)
    answer = models.TextField(_("answer"), blank=True)

    class Meta:
        verbose_name = _("complaint")

    def __str__(self) -> str:
        return str(self.pk)

    def get_absolute_url(self) -> str:
        return reverse("complaint", args=[self.pk])
