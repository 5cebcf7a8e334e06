from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from accounts.models import Account
from core.database import HUNDREDTHS
from core.history import tracked
from pipelines.models.pipelines import Pipeline
from tariffs.pipelines.eligibility import is_investment_grade


@tracked(exclude=("next_date", "recheck_from", "rework_from"))
class Shipper(models.Model):
    """An account under one pipeline tariff, with what general terms 8.1 and 26 ask of its holder."""

    AGENCIES = [("dbrs", "DBRS"), ("moodys", "Moody's"), ("sp", "S&P")]

    account = models.OneToOneField(Account, models.PROTECT, related_name="shipper")
    pipeline = models.ForeignKey(Pipeline, models.PROTECT, related_name="shippers")
    place_of_business = models.CharField(_("principal place of business"), max_length=300)
    business_type = models.CharField(_("business type"), max_length=100)
    formed_in = models.CharField(_("city and province or state of formation"), max_length=200)
    night_phone = models.CharField(_("telephone, day and night"), max_length=40)
    representatives = models.TextField(_("representatives for notices, bills, the task force and system access"))
    affiliation = models.CharField(_("affiliation with the pipeline"), max_length=200, blank=True)
    subscribed_date = models.DateField(_("subscriber agreement signed"), null=True)
    bill_from = models.DateField(_("first month to bill"))

    rating_agency = models.CharField(_("rating agency"), choices=AGENCIES, blank=True)
    rating = models.CharField(_("credit rating"), blank=True)
    guarantor = models.CharField(_("guarantor, if the rating is theirs"), max_length=200, blank=True)
    judged_creditworthy = models.BooleanField(_("creditworthy in the pipeline's own judgement"), default=False)
    security_required = models.DecimalField(_("security required"), default=0, **HUNDREDTHS)

    # When the close must next look at it, and the first billed month whose facts have changed since it last did.
    next_date = models.DateField(null=True, db_index=True)
    recheck_from = models.DateField(null=True)
    # The first gas day whose agreements have changed since the days were last worked out.
    rework_from = models.DateField(null=True)

    class Meta:
        verbose_name = _("shipper")

    def __str__(self) -> str:
        return ", ".join(map(str, self.account.customers()))

    def get_absolute_url(self) -> str:
        return reverse("shipper", args=[self.pk])

    @property
    def needs_no_security(self) -> bool:
        rated = self.pipeline.is_alliance and is_investment_grade(self.rating_agency, self.rating)
        return rated or self.judged_creditworthy


@tracked()
class Agent(models.Model):
    """Acts for a shipper (general terms 34.5), and is not liable for its bills."""

    shipper = models.ForeignKey(Shipper, models.PROTECT, related_name="agents")
    name = models.CharField(_("name"), max_length=200)
    address = models.CharField(_("address"), max_length=300)
    phone = models.CharField(_("telephone"), max_length=40)
    functions = models.CharField(_("what they do for the shipper"), max_length=300)
    end_date = models.DateField(_("end date"), null=True)

    class Meta:
        verbose_name = _("agent")

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return self.shipper.get_absolute_url()


@tracked()
class ShipperAccess(models.Model):
    """Lets a sign-in see a shipper's business, as one of its own people or of its agent's."""

    shipper = models.ForeignKey(Shipper, models.PROTECT, db_index=False, related_name="accesses")
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="shipper_accesses")
    agent = models.ForeignKey(Agent, models.PROTECT, null=True, related_name="accesses", verbose_name=_("agent"))
    end_date = models.DateField(_("end date"), null=True)

    class Meta:
        verbose_name = _("online access")
        constraints = [
            models.UniqueConstraint(
                name="one_shipper_access", fields=["shipper", "user"], condition=models.Q(end_date=None)
            )
        ]

    def __str__(self) -> str:
        return str(self.user.email)

    def get_absolute_url(self) -> str:
        return self.shipper.get_absolute_url()
