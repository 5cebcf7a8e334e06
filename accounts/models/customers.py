from django.contrib.postgres.functions import RandomUUID
from django.contrib.postgres.indexes import GinIndex
from django.contrib.postgres.search import SearchVectorField
from django.db import models
from django.db.models import Func
from django.db.models.functions import MD5, Cast, Left, Now, Upper
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from core.database import no_overlap, one_of
from core.history import tracked


class Language(models.TextChoices):
    FRENCH = "fr", _("French")
    ENGLISH = "en", _("English")


@tracked()
class Company(models.Model):
    """Who issues the bills."""

    class Standing(models.TextChoices):
        REAL = "real"
        PLACEHOLDER = "placeholder"
        DEMO = "demo"

    name = models.CharField(_("name"), max_length=100)
    address = models.CharField(_("address"), max_length=200)
    phone = models.CharField(_("telephone"), max_length=40)
    emergency_phone = models.CharField(_("emergency telephone"), max_length=40)
    website = models.CharField(_("website"), max_length=100, blank=True)
    gst_number = models.CharField(_("GST number"), max_length=30)
    qst_number = models.CharField(_("QST number"), max_length=30)
    standing = models.CharField(choices=Standing, default=Standing.REAL, editable=False)
    # It bills shippers. The one company that does not is the distributor.
    is_pipeline = models.BooleanField(db_default=False, editable=False)

    class Meta:
        verbose_name = _("company")
        verbose_name_plural = _("companies")

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("company")

    @property
    def real_emergency_phone(self) -> str:
        """Nobody who smells gas may be sent to the placeholder's made-up number."""
        return "" if self.standing == self.Standing.PLACEHOLDER else self.emergency_phone


@tracked()
class Customer(models.Model):
    """With the information of article 4.2."""

    class Kind(models.TextChoices):
        INDIVIDUAL = "individual", _("An individual")
        ORGANISATION = "organisation", _("An organisation")

    kind = models.CharField(_("kind"), choices=Kind, default=Kind.INDIVIDUAL)
    given_name = models.CharField(_("given name"), max_length=100, blank=True)
    # A family name or a legal name. A loaded customer has their whole name here.
    name = models.CharField(_("name"), max_length=200)
    birth_date = models.DateField(_("date of birth"), null=True, blank=True)
    business_name = models.CharField(_("business name"), max_length=200, blank=True)
    contact_person = models.CharField(_("contact person"), max_length=200, blank=True)
    phone = models.CharField(_("telephone"), max_length=40, blank=True)
    other_phone = models.CharField(_("other telephone"), max_length=40, blank=True)
    fax = models.CharField(_("fax"), max_length=40, blank=True)
    email = models.EmailField(_("e-mail"), blank=True)
    last_address = models.CharField(_("last address"), max_length=300, blank=True)
    language = models.CharField(_("language"), choices=Language, default=Language.FRENCH)
    deceased_date = models.DateField(_("date of death"), null=True)
    created_at = models.DateTimeField(db_default=Now(), editable=False)

    class Meta:
        verbose_name = _("customer")
        constraints = [one_of("customer_language", "language", Language)]

    def __str__(self) -> str:
        return f"{self.given_name} {self.name}".strip()

    def get_absolute_url(self) -> str:
        return reverse("customer", args=[self.pk])

    @property
    def information_missing(self) -> bool:
        """What article 8.1.1.1 lets a deposit be asked for."""
        return self.kind == self.Kind.INDIVIDUAL and not (self.given_name and self.birth_date and self.last_address)


def random_code() -> Func:
    """48 bits from PostgreSQL's strong generator, so that a bulk load needs no code of its own."""
    return Upper(Left(MD5(Cast(RandomUUID(), models.CharField())), 12))


@tracked(exclude=("search_words", "sign_up_code"))
class Account(models.Model):
    """What bills are charged to and payments credited to."""

    number = models.CharField(_("account"), max_length=40, unique=True)
    company = models.ForeignKey(Company, models.PROTECT, db_index=False, related_name="+")
    billing_address = models.CharField(_("billing address"), max_length=300)
    paperless = models.BooleanField(_("bills and letters by e-mail"), default=False)
    created_at = models.DateTimeField(db_default=Now(), editable=False)
    # Printed on bills, so that whoever receives them can sign up for the portal.
    sign_up_code = models.CharField(db_default=random_code(), editable=False)
    # Billed under a pipeline tariff, so nothing of the distribution tariff applies to it.
    is_shipper = models.BooleanField(db_default=False, editable=False)
    search_words = SearchVectorField(null=True, editable=False)

    class Meta:
        verbose_name = _("account")
        indexes = [GinIndex(name="account_search", fields=["search_words"])]

    def __str__(self) -> str:
        return self.number

    def get_absolute_url(self) -> str:
        return reverse("account", args=[self.pk])

    def customers(self) -> list[Customer]:
        return [holder.customer for holder in self.holders.filter(end_date=None).select_related("customer")]


@tracked()
class AccountHolder(models.Model):
    """A customer who is named on an account's bills, and so is liable for them (7.3). The first sets their language."""

    account = models.ForeignKey(Account, models.PROTECT, related_name="holders")
    customer = models.ForeignKey(Customer, models.PROTECT, related_name="holdings", verbose_name=_("customer"))
    start_date = models.DateField(_("start date"))
    end_date = models.DateField(_("end date"), null=True)

    class Meta:
        verbose_name = _("customer on the account")
        ordering = ["id"]
        constraints = [no_overlap("customer_holds_account_once", "account", "customer")]

    def __str__(self) -> str:
        return f"{self.customer} ({self.account})"

    def get_absolute_url(self) -> str:
        return self.account.get_absolute_url()
