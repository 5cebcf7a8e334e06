"""What staff put on record about an account or a customer."""

from django.conf import settings
from django.db import models
from django.db.models.functions import Now
from django.utils.translation import gettext_lazy as _

from accounts.models.customers import Account, Customer
from core.database import append_only
from core.history import tracked


class Note(models.Model):
    class Kind(models.TextChoices):
        CALL_IN = "call_in", _("Call received")
        CALL_OUT = "call_out", _("Call made")
        NOTE = "note", _("Note")

    account = models.ForeignKey(Account, models.PROTECT, related_name="notes")
    kind = models.CharField(_("kind"), choices=Kind)
    text = models.TextField(_("text"))
    written_at = models.DateTimeField(db_default=Now())
    written_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")

    class Meta:
        triggers = [append_only()]

    def __str__(self) -> str:
        return self.text

    def get_absolute_url(self) -> str:
        return self.account.get_absolute_url()


@tracked()
class Representative(models.Model):
    """Someone who may speak for a customer, and is not liable for the bills."""

    customer = models.ForeignKey(Customer, models.PROTECT, related_name="representatives")
    name = models.CharField(_("name"), max_length=200)
    relationship = models.CharField(_("relationship"), max_length=100)
    phone = models.CharField(_("telephone"), max_length=40, blank=True)
    authority = models.CharField(_("how the authority was given"), max_length=300)
    end_date = models.DateField(_("end date"), null=True, blank=True)

    class Meta:
        verbose_name = _("authorised person")

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return self.customer.get_absolute_url()


@tracked()
class CreditEvent(models.Model):
    """A fact that chapter 8 makes a ground for a deposit. Missed due dates are not here: the ledger shows those."""

    class Kind(models.TextChoices):
        TAMPERING = "tampering", _("Tampering, or use without consent")
        NEGLECT = "neglect", _("Bills unduly neglected")
        INSOLVENCY = "insolvency", _("Insolvency protection")
        INTERRUPTION = "interruption", _("Interruption for non-payment")

    customer = models.ForeignKey(Customer, models.PROTECT, related_name="credit_events")
    account = models.ForeignKey(Account, models.PROTECT, related_name="credit_events")
    kind = models.CharField(_("kind"), choices=Kind)
    date = models.DateField(_("date"))
    # When the protection ended, or the gas came back on.
    end_date = models.DateField(_("end date"), null=True, blank=True)
    details = models.TextField(_("details"))
    withdrawn_reason = models.TextField(_("withdrawn because"), blank=True)

    class Meta:
        verbose_name = _("credit history")

    def __str__(self) -> str:
        return self.get_kind_display()

    def get_absolute_url(self) -> str:
        return self.customer.get_absolute_url()


class NumberKind(models.TextChoices):
    SOCIAL_INSURANCE = "sin", _("Social insurance number")
    BANK = "bank", _("Bank account")
    MANDATE = "mandate", _("Bank account for debits")


class ProtectedNumber(models.Model):
    """Encrypted by `core.vault`. It has no history, so that a replaced number is gone. Each mandate has its own."""

    customer = models.ForeignKey(Customer, models.PROTECT, related_name="protected_numbers")
    kind = models.CharField(choices=NumberKind)
    ciphertext = models.TextField()
    last_digits = models.CharField(max_length=3)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                name="one_number_of_a_kind", fields=["customer", "kind"], condition=~models.Q(kind="mandate")
            )
        ]

    def __str__(self) -> str:
        return f"••• ••• {self.last_digits}"

    def get_absolute_url(self) -> str:
        return self.customer.get_absolute_url()


class NumberAccess(models.Model):
    """Each time a protected number was recorded or revealed."""

    customer = models.ForeignKey(Customer, models.PROTECT, related_name="+")
    kind = models.CharField(choices=NumberKind)
    revealed = models.BooleanField()
    reason = models.TextField(blank=True)
    happened_at = models.DateTimeField(db_default=Now())
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")

    class Meta:
        triggers = [append_only()]

    def __str__(self) -> str:
        return f"{self.kind} {self.happened_at}"
