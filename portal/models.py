from typing import Any

from django.conf import settings
from django.db import models
from django.db.models.functions import Now
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from accounts.models import Account, AccountHolder, Language
from billing.models import Complaint
from collection.models import Agreement
from contracts.models import ServiceRequest
from core.database import append_only, staff_member
from core.history import tracked
from metering.models import Reading


@tracked()
class Access(models.Model):
    """Lets a sign-in act as one of the customers named on an account."""

    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="accesses")
    holder = models.ForeignKey(AccountHolder, models.PROTECT, related_name="accesses")
    start_date = models.DateField(_("start date"))
    end_date = models.DateField(_("end date"), null=True)
    end_reason = models.TextField(_("why it ended"), blank=True)

    class Meta:
        verbose_name = _("online access")
        constraints = [
            models.UniqueConstraint(name="one_sign_in_a_customer", fields=["holder"], condition=models.Q(end_date=None))
        ]

    def __str__(self) -> str:
        return str(self.user.email)

    def get_absolute_url(self) -> str:
        return self.holder.get_absolute_url()


class Viewing(models.Model):
    """Each time that a staff member opened the portal as a customer."""

    holder = models.ForeignKey(AccountHolder, models.PROTECT, related_name="viewings")
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    reason = models.TextField(_("reason"))
    opened_at = models.DateTimeField()

    class Meta:
        triggers = [append_only()]

    def __str__(self) -> str:
        return self.reason

    def get_absolute_url(self) -> str:
        return reverse("portal:account", args=[self.holder.account_id])


class Status(models.TextChoices):
    WAITING = "waiting", _("Waiting for an answer")
    DONE = "done", _("Done")
    DECLINED = "declined", _("Declined")
    WITHDRAWN = "withdrawn", _("Withdrawn")


class OnlineRequests(models.QuerySet["OnlineRequest"]):
    def with_status(self) -> Any:
        """What a request led to decides its status, so the two cannot disagree."""

        def a_reading_is(status: str) -> models.Exists:
            return models.Exists(Reading.objects.filter(online_requests=models.OuterRef("pk"), status=status))

        when = models.When
        waiting, declined, withdrawn = (models.Value(each) for each in ("waiting", "declined", "withdrawn"))
        return self.annotate(
            status=models.Case(
                when(a_reading_is("held"), then=waiting),
                when(a_reading_is("rejected"), then=declined),
                when(complaint__isnull=False, complaint__answered_date=None, then=waiting),
                when(agreement__state="proposed", then=waiting),
                when(agreement__state="declined", then=declined),
                when(service_request__state="open", then=waiting),
                when(service_request__state="declined", then=declined),
                when(service_request__state="withdrawn", then=withdrawn),
                default="state",
            )
        )


@tracked(exclude=("key", "summary", "details"))
class OnlineRequest(models.Model):
    """Anything that a customer did or asked for in the portal."""

    class Kind(models.TextChoices):
        READING = "reading", _("Meter reading")
        BUDGET_PLAN = "budget_plan", _("Budget plan")
        DEBIT = "debit", _("Pre-authorized debit")
        MAIL = "mail", _("How bills are sent")
        DETAILS = "details", _("Contact details")
        AGREEMENT = "agreement", _("Payment agreement")
        QUESTION = "question", _("Question on a bill")
        START = "start", _("Start of service")
        STOP = "stop", _("End of service")
        MOVE = "move", _("Move")

    # In the address of the status page of someone who has no sign-in.
    key = models.CharField(unique=True, editable=False)
    kind = models.CharField(_("kind"), choices=Kind)
    # Both are empty for a new customer.
    account = models.ForeignKey(Account, models.PROTECT, null=True, related_name="online_requests")
    holder = models.ForeignKey(AccountHolder, models.PROTECT, null=True, related_name="online_requests")
    date = models.DateField(_("date"))
    made_at = models.DateTimeField(db_default=Now(), editable=False)
    made_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")
    language = models.CharField(_("language"), choices=Language)
    summary = models.JSONField()
    # For a start, a stop or a move: the answers, by the names in `portal.service_forms`.
    details = models.JSONField(default=dict)
    state = models.CharField(_("state"), choices=Status, default=Status.DONE)
    answer = models.TextField(_("answer"), blank=True)
    decided_by = staff_member(_("decided by"))
    readings = models.ManyToManyField(Reading, related_name="online_requests")
    complaint = models.OneToOneField(Complaint, models.PROTECT, null=True, related_name="+")
    agreement = models.OneToOneField(Agreement, models.PROTECT, null=True, related_name="+")
    service_request = models.OneToOneField(ServiceRequest, models.PROTECT, null=True, related_name="+")

    objects = OnlineRequests.as_manager()

    class Meta:
        verbose_name = _("online request")

    def __str__(self) -> str:
        return f"W{self.pk}"

    def get_absolute_url(self) -> str:
        return reverse("online_request", args=[self.pk])

    @property
    def status_address(self) -> str:
        if self.account_id:
            return reverse("portal:request", args=[self.account_id, self.pk])
        return reverse("portal:newcomer_request", args=[self.key])
