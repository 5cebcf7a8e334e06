import pgtrigger
from django.contrib.postgres.fields import ArrayField
from django.db import models
from django.db.models.functions import Now
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from core.database import frozen_unless, refuse, staff_member
from core.history import tracked


@tracked()
class ClosingDay(models.Model):
    """A weekday that is not a business day, beyond Québec's public holidays."""

    date = models.DateField(_("date"), unique=True)
    name = models.CharField(_("name"), max_length=100)

    class Meta:
        verbose_name = _("closing day")
        verbose_name_plural = _("closing days")

    def __str__(self) -> str:
        return f"{self.date} {self.name}"

    def get_absolute_url(self) -> str:
        return reverse("closing_days")


_ONLY_WITHDRAWN = """
    OLD.state = 'draft' OR (NEW.state = 'withdrawn' AND to_jsonb(OLD) - 'state' = to_jsonb(NEW) - 'state')
"""


@tracked(exclude=("content", "impact", "author_ids"))
class TariffVersion(models.Model):
    """A version that staff added after the bundled one: prices, or tax rates. Only a draft can be edited."""

    class Part(models.TextChoices):
        PRICES = "prices", _("Prices")
        TAXES = "taxes", _("Tax rates")

    class State(models.TextChoices):
        DRAFT = "draft", _("Draft")
        APPROVED = "approved", _("Approved")
        WITHDRAWN = "withdrawn", _("Withdrawn")

    part = models.CharField(_("kind"), choices=Part)
    effective_date = models.DateField(_("effective date"))
    state = models.CharField(_("state"), choices=State, default=State.DRAFT)
    reference = models.CharField(_("decision or source"), max_length=200, blank=True)
    content = models.JSONField()
    # Whoever drafted or edited it. None of them can approve it.
    author_ids = ArrayField(models.BigIntegerField(), default=list)
    # Its effect on the last twelve months of bills: see `billing.tariff_changes.impact`.
    impact = models.JSONField(null=True)
    added_at = models.DateTimeField(_("drafted"), db_default=Now())
    approved_date = models.DateField(_("approved"), null=True)
    approved_by = staff_member(_("approved by"))

    class Meta:
        verbose_name = _("tariff version")
        constraints = [
            models.UniqueConstraint(
                name="one_tariff_version_a_day", fields=["part", "effective_date"], condition=models.Q(state="approved")
            )
        ]
        triggers = [refuse("never_deleted", pgtrigger.Delete | pgtrigger.Truncate), frozen_unless(_ONLY_WITHDRAWN)]

    def __str__(self) -> str:
        return f"{self.part} {self.effective_date}"

    def get_absolute_url(self) -> str:
        return reverse("tariff_version", args=[self.pk])
