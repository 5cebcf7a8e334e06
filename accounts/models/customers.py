from django.contrib.postgres.indexes import GinIndex
from django.contrib.postgres.search import SearchVectorField
from django.db import models
from django.db.models.functions import Now
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from core.database import no_overlap, one_of


class Language(models.TextChoices):
    FRENCH = "fr", _("French")
    ENGLISH = "en", _("English")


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

    class Meta:
        verbose_name = _("company")
        verbose_name_plural = _("companies")

    def __str__(self) -> str:
        return self.name


class Customer(models.Model):
    name = models.CharField(_("name"), max_length=200)
    phone = models.CharField(_("telephone"), max_length=40, blank=True)
    email = models.EmailField(_("e-mail"), blank=True)
    language = models.CharField(_("language"), choices=Language, default=Language.FRENCH)
    created_at = models.DateTimeField(db_default=Now())

    class Meta:
        constraints = [one_of("customer_language", "language", Language)]

    def __str__(self) -> str:
        return self.name


class Account(models.Model):
    """What bills are charged to and payments credited to."""

    number = models.CharField(_("account"), max_length=40, unique=True)
    company = models.ForeignKey(Company, models.PROTECT, db_index=False, related_name="+")
    billing_address = models.CharField(_("billing address"), max_length=300)
    created_at = models.DateTimeField(db_default=Now())
    search_words = SearchVectorField(null=True, editable=False)

    class Meta:
        indexes = [GinIndex(name="account_search", fields=["search_words"])]

    def __str__(self) -> str:
        return self.number

    def get_absolute_url(self) -> str:
        return reverse("account", args=[self.pk])


class AccountHolder(models.Model):
    """A customer who is named on an account's bills, and so is liable for them (7.3). The first sets their language."""

    account = models.ForeignKey(Account, models.PROTECT, related_name="holders")
    customer = models.ForeignKey(Customer, models.PROTECT, related_name="holdings")
    start_date = models.DateField()
    end_date = models.DateField(null=True)

    class Meta:
        ordering = ["id"]
        constraints = [no_overlap("customer_holds_account_once", "account", "customer")]

    def __str__(self) -> str:
        return f"{self.customer} ({self.account})"
