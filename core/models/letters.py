import pgtrigger
from django.conf import settings
from django.db import models
from django.db.models.functions import Now
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from core.database import refuse

_FROZEN = """
    IF NEW.content IS DISTINCT FROM OLD.content OR (OLD.pdf IS NOT NULL AND NEW.pdf IS DISTINCT FROM OLD.pdf) THEN
        RAISE EXCEPTION 'A letter is frozen' USING ERRCODE = '23000';
    END IF;
    RETURN NEW;
"""


class PrintBatch(models.Model):
    made_at = models.DateTimeField(db_default=Now())
    made_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")
    pdf = models.BinaryField(null=True)

    def __str__(self) -> str:
        return str(self.pk)

    def get_absolute_url(self) -> str:
        return reverse("print_batches")


class Letter(models.Model):
    """A document for a customer. Its words are fixed when it is written, and its PDF is stored when first drawn."""

    # What the letter is about, so that asking for it twice sends it once.
    key = models.CharField(unique=True)
    account = models.ForeignKey("accounts.Account", models.PROTECT, null=True, related_name="letters")
    date = models.DateField(_("date"))
    title = models.JSONField()
    content = models.JSONField()
    pdf = models.BinaryField(null=True)
    written_at = models.DateTimeField(db_default=Now())
    written_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")

    class Meta:
        triggers = [
            refuse("never_deleted", pgtrigger.Delete | pgtrigger.Truncate),
            pgtrigger.Trigger(name="frozen", when=pgtrigger.Before, operation=pgtrigger.Update, func=_FROZEN),
        ]

    def __str__(self) -> str:
        return self.key

    def get_absolute_url(self) -> str:
        return reverse("letter_pdf", args=[self.pk])


class DeliveryState(models.TextChoices):
    TO_EMAIL = "to_email", _("Waiting to be e-mailed")
    EMAILED = "emailed", _("E-mailed")
    TO_PRINT = "to_print", _("Waiting to be printed")
    PRINTED = "printed", _("In a print batch")


class Delivery(models.Model):
    """The outbox: one sending of a letter or a bill."""

    letter = models.ForeignKey(Letter, models.PROTECT, null=True, db_index=False, related_name="deliveries")
    bill = models.ForeignKey("billing.Bill", models.PROTECT, null=True, related_name="deliveries")
    account = models.ForeignKey("accounts.Account", models.PROTECT, null=True, related_name="deliveries")
    send_date = models.DateField(_("goes out on"))
    # Documents that share one and go out together make one e-mail, or one envelope.
    envelope = models.CharField(blank=True, db_default="")
    # Set when paper goes elsewhere than to the address on the document.
    address = models.CharField(blank=True, db_default="")
    state = models.CharField(_("state"), choices=DeliveryState)
    email = models.EmailField(blank=True)
    attempts = models.PositiveSmallIntegerField(db_default=0)
    next_attempt_at = models.DateTimeField(default=timezone.now)
    last_fault = models.CharField(blank=True, db_default="")
    sent_at = models.DateTimeField(null=True)
    batch = models.ForeignKey(PrintBatch, models.PROTECT, null=True, db_index=False, related_name="deliveries")

    class Meta:
        indexes = [
            models.Index(
                name="delivery_waiting", fields=["state", "next_attempt_at"], condition=models.Q(sent_at=None)
            ),
            models.Index(name="delivery_of_letter", fields=["letter"], condition=models.Q(letter__isnull=False)),
            models.Index(name="delivery_in_batch", fields=["batch"], condition=models.Q(batch__isnull=False)),
        ]
        constraints = [
            models.CheckConstraint(
                name="delivery_of_one_document", condition=models.Q(letter=None) ^ models.Q(bill=None)
            )
        ]

    def __str__(self) -> str:
        return f"{self.pk} {self.state}"

    def get_absolute_url(self) -> str:
        return reverse("letters")
