from datetime import date

from django.db import models
from django.db.models.functions import Now
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from accounts.models import Account
from billing.models import Bill
from contracts.models import Contract
from core.database import HUNDREDTHS, append_only, frozen_unless, staff_member
from core.history import tracked
from core.models import Letter


class Watch(models.Model):
    """When collections must next look at an account. Its index is how a close finds them without a scan."""

    account = models.OneToOneField(Account, models.CASCADE, primary_key=True, related_name="+")
    next_date = models.DateField(null=True, db_index=True)
    # The last due dates that have had their turn at a late charge, and at an initial notice.
    charged_through = models.DateField(db_default=date.min)
    noticed_through = models.DateField(db_default=date.min)

    def __str__(self) -> str:
        return f"{self.account_id} {self.next_date}"


class LateCharge(models.Model):
    """How a late charge was reached, so that it can be worked out again."""

    account = models.ForeignKey(Account, models.PROTECT, db_index=False, related_name="late_charges")
    due_date = models.DateField()
    # What fell due through this day had already borne the charge in the same cycle.
    charged_before_date = models.DateField(null=True)
    # Overdue, but not through the customer's doing: a debit on its way, or a correction that is being spread.
    spared = models.DecimalField(**HUNDREDTHS)
    percent = models.DecimalField(max_digits=6, decimal_places=3)
    # What stands, after any part was undone.
    amount = models.DecimalField(**HUNDREDTHS)

    class Meta:
        constraints = [models.UniqueConstraint(name="one_late_charge_a_due_date", fields=["account", "due_date"])]

    def __str__(self) -> str:
        return f"late:{self.account_id}:{self.due_date}"


@tracked()
class NoticeSequence(models.Model):
    """The notices that follow one reminder."""

    class Ending(models.TextChoices):
        PAID = "paid", _("Paid")
        SERVICE_ENDED = "service_ended", _("The contract ended")
        WITHDRAWN = "withdrawn", _("Withdrawn")
        INTERRUPTED = "interrupted", _("Service was interrupted")

    account = models.ForeignKey(Account, models.PROTECT, related_name="notice_sequences")
    contract = models.ForeignKey(Contract, models.PROTECT, related_name="+")
    reminder = models.ForeignKey(Bill, models.PROTECT, db_index=False, related_name="+")
    start_date = models.DateField(_("start date"))
    end_date = models.DateField(_("end date"), null=True)
    ending = models.CharField(_("why it ended"), choices=Ending, blank=True)

    class Meta:
        verbose_name = _("collection notices")
        constraints = [
            models.UniqueConstraint(name="one_open_sequence", fields=["account"], condition=models.Q(end_date=None))
        ]

    def __str__(self) -> str:
        return str(self.account)

    def get_absolute_url(self) -> str:
        return reverse("account_collections", args=[self.account_id])


@tracked(changes_only=True, exclude=("replayed",))
class Notice(models.Model):
    class Kind(models.TextChoices):
        INITIAL = "initial", _("Initial notice")
        FINAL = "final", _("Final notice")

    sequence = models.ForeignKey(NoticeSequence, models.PROTECT, related_name="notices")
    account = models.ForeignKey(Account, models.PROTECT, related_name="notices")
    kind = models.CharField(_("kind"), choices=Kind)
    date = models.DateField(_("date"), db_index=True)
    amount = models.DecimalField(_("amount"), **HUNDREDTHS)
    pay_by = models.DateField(_("to be paid by"))
    # It went out because what fell due through this day was unpaid.
    basis_date = models.DateField(editable=False)
    # The ledger as it stood: whatever is paid after that counts against this notice.
    last_entry_id = models.BigIntegerField(editable=False)
    letter = models.OneToOneField(Letter, models.PROTECT, null=True, related_name="+")
    sent_date = models.DateField(_("proved sent on"), null=True)
    delivered_date = models.DateField(_("proved delivered on"), null=True)
    proof = models.CharField(_("proof"), max_length=300, blank=True)
    withdrawn_date = models.DateField(_("withdrawn on"), null=True)
    # A replay wrote it, so nobody ever got it.
    replayed = models.BooleanField(default=False, db_default=False, editable=False)

    class Meta:
        verbose_name = _("notice")
        ordering = ["id"]
        constraints = [
            models.UniqueConstraint(
                name="one_notice_a_day", fields=["sequence", "date"], condition=models.Q(withdrawn_date=None)
            ),
            models.CheckConstraint(
                name="no_proof_of_a_replay",
                condition=models.Q(replayed=False) | models.Q(sent_date=None, delivered_date=None),
            ),
        ]
        triggers = [
            frozen_unless("(NEW.kind, NEW.date, NEW.amount, NEW.pay_by) = (OLD.kind, OLD.date, OLD.amount, OLD.pay_by)")
        ]

    def __str__(self) -> str:
        return self.get_kind_display()

    def get_absolute_url(self) -> str:
        return reverse("account_collections", args=[self.account_id])


class Contact(models.Model):
    """An attempt to reach a customer after their final notice (9.4.1)."""

    class Outcome(models.TextChoices):
        OFFERED = "offered", _("I reached the customer and offered a payment agreement")
        NO_OFFER = "no_offer", _("I reached someone, but could not make the offer")
        NO_ANSWER = "no_answer", _("No answer, or I left a message")

    notice = models.ForeignKey(Notice, models.PROTECT, related_name="contacts")
    date = models.DateField(_("date"))
    outcome = models.CharField(_("outcome"), choices=Outcome)
    details = models.TextField(_("details"))
    made_at = models.DateTimeField(db_default=Now())
    made_by = staff_member(_("by"))

    class Meta:
        ordering = ["id"]
        triggers = [append_only()]

    def __str__(self) -> str:
        return self.get_outcome_display()

    def get_absolute_url(self) -> str:
        return self.notice.get_absolute_url()
