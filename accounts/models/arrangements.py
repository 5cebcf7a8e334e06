"""What has been arranged about how an account pays."""

from django.db import models
from django.utils.translation import gettext_lazy as _

from accounts.models.customers import Account
from core.database import HUNDREDTHS, no_overlap
from core.history import tracked


@tracked()
class TaxExemption(models.Model):
    """Covers the bills dated from its start up to, not including, its end."""

    account = models.ForeignKey(Account, models.PROTECT, related_name="tax_exemptions")
    gst = models.BooleanField(_("exempt from GST"))
    qst = models.BooleanField(_("exempt from QST"))
    certificate = models.CharField(_("certificate"), max_length=200)
    start_date = models.DateField(_("start date"))
    end_date = models.DateField(_("end date"), null=True)

    class Meta:
        verbose_name = _("tax exemption")
        constraints = [no_overlap("one_exemption_at_a_time", "account")]

    def __str__(self) -> str:
        return self.certificate

    def get_absolute_url(self) -> str:
        return self.account.get_absolute_url()


class Instalment(models.Model):
    """A part of the balance that a payment agreement in force asks for on a date. Bills and debits ask no sooner."""

    account = models.ForeignKey(Account, models.PROTECT, related_name="instalments")
    due_date = models.DateField()
    amount = models.DecimalField(**HUNDREDTHS)

    def __str__(self) -> str:
        return f"{self.amount} {self.due_date}"
