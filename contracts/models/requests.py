from datetime import date, timedelta

from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from accounts.models import Account, Language
from contracts.models.contracts import Contract, PriceTerms, Use
from core.database import HUNDREDTHS
from core.history import tracked
from metering.models import MeteringPoint
from tariffs.connections import DAYS_FOR_OWNER_TO_ANSWER


class Channel(models.TextChoices):
    TELEPHONE = "telephone", _("Telephone")
    MAIL = "mail", _("Mail")
    EMAIL = "email", _("E-mail")
    FAX = "fax", _("Fax")
    WEB = "web", _("Website")
    FORM = "form", _("Signed request form")


class RequestState(models.TextChoices):
    OPEN = "open", _("Open")
    ACCEPTED = "accepted", _("Accepted")
    DECLINED = "declined", _("Declined")
    WITHDRAWN = "withdrawn", _("Withdrawn")


@tracked()
class ServiceRequest(PriceTerms):
    """Its account exists from the start, so that calls, letters and a deposit have somewhere to go."""

    account = models.OneToOneField(Account, models.PROTECT, related_name="request")
    metering_point = models.ForeignKey(MeteringPoint, models.PROTECT, related_name="requests")
    channel = models.CharField(_("channel"), choices=Channel)
    received_date = models.DateField(_("received"))
    start_date = models.DateField(_("date service is wanted"))
    use = models.CharField(_("use"), choices=Use)
    heating = models.BooleanField(_("heats with gas"))
    other_accounts = models.CharField(_("other active accounts"), max_length=200, blank=True)
    reading = models.DecimalField(_("reading"), max_digits=15, decimal_places=3, null=True, blank=True)
    waits_on_deposit = models.BooleanField(_("waits on the deposit"), default=False)
    # An account that owes, and whose customer will go on occupying the address (4.1.2).
    debtor = models.ForeignKey(
        Account, models.PROTECT, null=True, related_name="+", verbose_name=_("waits on the arrears of")
    )
    signed_date = models.DateField(_("contract signed"), null=True)
    term_end_date = models.DateField(_("end of the term"), null=True)
    state = models.CharField(_("state"), choices=RequestState, default=RequestState.OPEN)
    decided_date = models.DateField(_("decided"), null=True)
    reason = models.TextField(_("reason"), blank=True)
    contract = models.OneToOneField(Contract, models.PROTECT, null=True, related_name="request")

    class Meta:
        verbose_name = _("service request")

    def __str__(self) -> str:
        return str(self.metering_point)

    def get_absolute_url(self) -> str:
        return reverse("request", args=[self.pk])


@tracked()
class Connection(models.Model):
    """What a request adds when its address is not connected (4.3)."""

    request = models.OneToOneField(ServiceRequest, models.PROTECT, related_name="connection")
    estimated_cost = models.DecimalField(_("estimated cost of the work"), null=True, **HUNDREDTHS)
    estimated_revenue = models.DecimalField(_("estimated yearly revenue"), null=True, **HUNDREDTHS)
    from_corner_m = models.DecimalField(_("metres from the front corner"), max_digits=7, decimal_places=2, null=True)
    line_m = models.DecimalField(_("metres of line from the property line"), max_digits=7, decimal_places=2, null=True)
    non_standard_charge = models.DecimalField(_("non-standard connection charge"), default=0, **HUNDREDTHS)
    non_standard_working = models.CharField(blank=True, editable=False)
    # Set where the mains need work too, which makes the lead time a case of its own (4.4.2).
    business_days = models.PositiveSmallIntegerField(_("lead time in business days"), null=True)
    contribution = models.DecimalField(_("financial contribution"), default=0, **HUNDREDTHS)
    instalments = models.PositiveSmallIntegerField(_("monthly instalments"), default=1)
    repayment_terms = models.TextField(_("conditions of repayment"), blank=True)
    repaid = models.DecimalField(_("repaid so far"), default=0, **HUNDREDTHS)

    class Meta:
        verbose_name = _("connection")
        constraints = [
            models.CheckConstraint(
                name="repaid_within_contribution", condition=models.Q(repaid__lte=models.F("contribution"))
            )
        ]

    def __str__(self) -> str:
        return str(self.request)


@tracked()
class Relocation(models.Model):
    """A request to move or alter the distribution system (2.1.2)."""

    class Method(models.TextChoices):
        ESTIMATE = "estimate", _("The estimate given in advance")
        ACTUAL = "actual", _("The actual cost")

    class State(models.TextChoices):
        OPEN = "open", _("Open")
        COMPLETED = "completed", _("Completed")
        WITHDRAWN = "withdrawn", _("Withdrawn")

    account = models.ForeignKey(Account, models.PROTECT, related_name="relocations")
    requested_date = models.DateField(_("received"))
    work = models.CharField(_("work requested"), max_length=200)
    method = models.CharField(_("to be billed at"), choices=Method)
    estimated_cost = models.DecimalField(_("estimated cost of the work"), null=True, blank=True, **HUNDREDTHS)
    state = models.CharField(_("state"), choices=State, default=State.OPEN)
    billed = models.DecimalField(_("billed"), null=True, **HUNDREDTHS)

    class Meta:
        verbose_name = _("relocation work")

    def __str__(self) -> str:
        return self.work

    def get_absolute_url(self) -> str:
        return reverse("relocation", args=[self.pk])


@tracked()
class OwnerNotice(models.Model):
    """Asks the owner of an address with no contract what they intend (4.5.2)."""

    metering_point = models.ForeignKey(MeteringPoint, models.PROTECT, related_name="owner_notices")
    name = models.CharField(_("owner's name"), max_length=200)
    address = models.CharField(_("owner's mailing address"), max_length=300)
    language = models.CharField(_("language"), choices=Language, default=Language.FRENCH)
    sent_date = models.DateField(_("sent"))
    delivered_date = models.DateField(_("delivered"), null=True)
    answer = models.TextField(_("owner's answer"), blank=True)
    contract = models.OneToOneField(Contract, models.PROTECT, null=True, related_name="+")

    class Meta:
        verbose_name = _("notice to the owner")

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return self.metering_point.get_absolute_url()

    @property
    def deemed_date(self) -> date | None:
        """The day after the last day to answer."""
        return self.delivered_date and self.delivered_date + timedelta(days=DAYS_FOR_OWNER_TO_ANSWER + 1)
