from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from contracts.models.contracts import Contract
from core.history import tracked


@tracked(changes_only=True)
class MarketPrice(models.Model):
    """A price that the tariff refers to. `tariffs.market_prices` says how long each series' prices hold."""

    series = models.CharField(_("price"))
    date = models.DateField(_("date"))
    cents = models.DecimalField(_("price (¢/m³)"), max_digits=9, decimal_places=4)

    class Meta:
        verbose_name = _("market price")
        constraints = [models.UniqueConstraint(name="one_market_price_a_day", fields=["series", "date"])]

    def __str__(self) -> str:
        return f"{self.series} {self.date} {self.cents}"

    def get_absolute_url(self) -> str:
        return reverse("market_prices")


class Repricing(models.Model):
    """A fact changed under bills that may be issued already. The next close corrects those that come out otherwise."""

    contract = models.ForeignKey(Contract, models.PROTECT, related_name="repricings")
    since = models.DateField()
    # What the customer is told, as a phrase.
    cause = models.JSONField()
    for_tariff = models.BooleanField(db_default=False)
    # A bill otherwise keeps the heating value that it was issued on.
    heating_month = models.DateField(null=True)

    def __str__(self) -> str:
        return f"{self.contract_id} {self.since}"
