"""Security, and default."""

from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from accounts.models import Entry
from core.database import HUNDREDTHS, append_only, no_overlap, staff_member
from core.history import tracked
from core.models import Letter
from pipelines.models.agreements import ServiceAgreement
from pipelines.models.pipelines import Dated
from pipelines.models.shippers import Shipper


@tracked()
class Security(models.Model):
    class Form(models.TextChoices):
        CASH = "cash", _("Cash")
        LETTER = "letter_of_credit", _("Letter of credit")

    shipper = models.ForeignKey(Shipper, models.PROTECT, related_name="securities")
    form = models.CharField(_("form"), choices=Form)
    reference = models.CharField(_("reference"), max_length=100)
    amount = models.DecimalField(_("amount held"), **HUNDREDTHS)
    last_day = models.DateField(_("last day"), null=True)

    class Meta:
        verbose_name = _("security")
        constraints = [models.CheckConstraint(name="security_not_negative", condition=models.Q(amount__gte=0))]

    def __str__(self) -> str:
        return f"{self.get_form_display()} {self.reference}"

    def get_absolute_url(self) -> str:
        return self.shipper.get_absolute_url()


class SecurityMovement(models.Model):
    class Kind(models.TextChoices):
        RECEIVED = "received", _("Received")
        APPLIED = "applied", _("Applied to unpaid bills")
        RELEASED = "released", _("Returned")

    security = models.ForeignKey(Security, models.PROTECT, related_name="movements")
    kind = models.CharField(_("kind"), choices=Kind)
    date = models.DateField(_("date"))
    amount = models.DecimalField(_("amount"), **HUNDREDTHS)
    # A letter of credit reaches the ledger only when it is drawn on.
    entry = models.OneToOneField(Entry, models.PROTECT, null=True, related_name="+")
    made_by = staff_member(_("by"))

    class Meta:
        triggers = [append_only()]

    def __str__(self) -> str:
        return f"{self.kind} {self.amount}"


@tracked()
class Default(models.Model):
    class Kind(models.TextChoices):
        PAYMENT = "payment", _("A bill is unpaid")
        SECURITY = "security", _("Security is lacking")
        OTHER = "other", _("Another obligation")

    shipper = models.ForeignKey(Shipper, models.PROTECT, related_name="defaults")
    kind = models.CharField(_("kind"), choices=Kind)
    description = models.TextField(_("description"), blank=True)
    amount = models.DecimalField(_("amount"), null=True, **HUNDREDTHS)
    # As it stood when the notice was served. A later rise needs a notice of its own.
    security_required = models.DecimalField(_("security required"), default=0, **HUNDREDTHS)
    served_date = models.DateField(_("notice served"))
    letter = models.OneToOneField(Letter, models.PROTECT, null=True, related_name="+")
    received_date = models.DateField(_("notice received"), null=True)
    proof = models.CharField(_("proof"), max_length=300, blank=True)
    cured_date = models.DateField(_("remedied"), null=True)

    class Meta:
        verbose_name = _("default")
        constraints = [
            models.UniqueConstraint(
                name="one_open_default",
                fields=["shipper", "kind"],
                condition=models.Q(cured_date=None) & ~models.Q(kind="other"),
            )
        ]

    def __str__(self) -> str:
        return self.get_kind_display()

    def get_absolute_url(self) -> str:
        return reverse("shipper_default", args=[self.pk])


@tracked()
class Suspension(Dated):
    default = models.ForeignKey(Default, models.PROTECT, related_name="suspensions")
    agreement = models.ForeignKey(ServiceAgreement, models.PROTECT, related_name="suspensions")
    reason = models.TextField(_("reason"))
    decided_by = staff_member(_("by"))

    class Meta:
        verbose_name = _("suspension")
        constraints = [no_overlap("suspended_once", "default", "agreement")]

    def __str__(self) -> str:
        return f"{self.agreement_id} {self.start_date}"
