from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from core.history import tracked
from tariffs.phrases import Phrase


@tracked(exclude=("message",))
class WorkItem(models.Model):
    """Something that a person must look at. One of a kind is open for a subject at a time."""

    class Kind(models.TextChoices):
        BILL_HELD = "bill_held", _("Bill not issued")
        READING_HELD = "reading_held", _("Reading held")
        READING_UNUSUAL = "reading_unusual", _("Unusual reading")
        NO_ACCESS = "no_access", _("Meter not read for four months")
        LOW_HEATING_VALUE = "low_heating_value", _("Low heating value")
        CLOSE_BEHIND = "close_behind", _("Close is behind")
        COMPANY_DETAILS = "company_details", _("Company details missing")
        SERVICE_REQUEST = "service_request", _("Service request")
        ONLINE_REQUEST = "online_request", _("Online request to start, stop or move")
        VACANT = "vacant", _("Address with no contract")
        TERM_ENDING = "term_ending", _("Written contract ending")
        DEATH = "death", _("Customer has died")
        TAMPERING = "tampering", _("Tampering to follow up")
        RELOCATION = "relocation", _("Relocation work")
        VERIFICATION = "verification", _("Meter to verify")
        METER_DEFECT = "meter_defect", _("Defective meter")
        DEPOSIT_UNPAID = "deposit_unpaid", _("Deposit not paid")
        DEPOSIT_TO_RETURN = "deposit_to_return", _("Deposit to return")
        PRIME_RATE = "prime_rate", _("Prime rate missing")
        SUSPENSE = "suspense", _("Payment in suspense")
        BANK_RETURN = "bank_return", _("Return to match")
        CASH_BATCH = "cash_batch", _("Batch to balance")
        APPROVAL = "approval", _("Adjustment to approve")
        REFUND_DUE = "refund_due", _("Credit to refund")
        DEBIT_FILE = "debit_file", _("Debit file to make")
        COMPLAINT = "complaint", _("Complaint to answer")
        PRINT_BATCH = "print_batch", _("Batch to print")
        EMAIL_FAILED = "email_failed", _("E-mail came back")
        AGREEMENT = "agreement", _("Agreement to decide on")
        ORDER_CANCELLED = "order_cancelled", _("Interruption cancelled")
        RECONNECTION = "reconnection", _("Gas still off")
        WRONGLY_OFF = "wrongly_off", _("Gas off in error")
        DEPOSIT_TO_APPLY = "deposit_to_apply", _("Deposit that may be applied")
        CLOSED_DEBT = "closed_debt", _("Closed account still owes")
        THIRD_BREACH = "third_breach", _("Rate 9 forfeited")
        REPRICING_HELD = "repricing_held", _("Bills not corrected")
        ARRANGEMENT_ENDING = "arrangement_ending", _("Supply arrangement ending")
        BANKED_GAS = "banked_gas", _("Banked gas not settled")
        EXCESS_DEBIT = "excess_debit", _("Banked gas over its limit")
        TARIFF_DRAFT = "tariff_draft", _("Tariff version to approve")
        SHIPPER_REQUEST = "shipper_request", _("Shipper's request for service")
        NOTICE_DATE = "notice_date", _("Shipper's notice date")
        PRIOR_PERIOD = "prior_period", _("Billed month has changed")
        SHIPPER_CLAIM = "shipper_claim", _("Claim to decide")
        SHIPPER_ARREARS = "shipper_arrears", _("Shipper is behind")
        SHIPPER_DEFAULT = "shipper_default", _("Shipper's default")
        CREDIT_TO_SHARE = "credit_to_share", _("Credit to share")
        BIDS_TO_AWARD = "bids_to_award", _("Bids to award")
        GAS_DAY_HELD = "gas_day_held", _("Gas day held")
        GAS_QUALITY = "gas_quality", _("Gas off specification")
        MONTH_TO_CLOSE = "month_to_close", _("Pipeline month to close")

    kind = models.CharField(_("kind"), choices=Kind)
    # The row that the kind is about: a contract, a reading, a metering point… Zero for the installation itself.
    subject_id = models.BigIntegerField(default=0, editable=False)
    account = models.ForeignKey("accounts.Account", models.PROTECT, null=True, related_name="work_items")
    metering_point = models.ForeignKey("metering.MeteringPoint", models.PROTECT, null=True, related_name="work_items")
    message = models.JSONField()
    raised_date = models.DateField(_("raised"))
    owner = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+", verbose_name=_("owner")
    )
    resolved_at = models.DateTimeField(_("done"), null=True)
    resolved_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+", verbose_name=_("by")
    )
    resolution = models.TextField(_("what was done"), blank=True, db_default="")

    class Meta:
        verbose_name = _("work item")
        constraints = [
            models.UniqueConstraint(
                name="one_open_work_item", fields=["kind", "subject_id"], condition=models.Q(resolved_at=None)
            )
        ]

    def __str__(self) -> str:
        return str(self.phrase)

    def get_absolute_url(self) -> str:
        return reverse("work_item", args=[self.pk])

    @property
    def phrase(self) -> Phrase:
        return Phrase.from_json(self.message)
