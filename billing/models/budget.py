from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from accounts.models import Account
from core.database import HUNDREDTHS
from core.history import tracked


@tracked(exclude=("working", "deferring_from", "last_sequence", "awaits_changeover"))
class BudgetPlan(models.Model):
    """Its running difference is not here: it is the account's deferred dues."""

    class State(models.TextChoices):
        RUNNING = "running", _("Running")
        ENDING = "ending", _("Ends with the next bill")
        ENDED = "ended", _("Ended")

    class EndReason(models.TextChoices):
        ASKED = "asked", _("The customer asked")
        MOVED = "moved", _("The customer moved")
        ARREARS = "arrears", _("Two instalments behind")
        RATE = "rate", _("No longer on Rate 1 or 2")

    account = models.ForeignKey(Account, models.PROTECT, related_name="budget_plans")
    state = models.CharField(_("state"), choices=State, default=State.RUNNING)
    start_date = models.DateField(_("start date"))
    instalment = models.DecimalField(_("instalment"), **HUNDREDTHS)
    # How the instalment was last set: see `billing.budget.forecast`.
    working = models.JSONField()
    # The start of the first period whose difference is not settled yet.
    deferring_from = models.DateField(null=True)
    end_date = models.DateField(_("end date"), null=True)
    end_reason = models.CharField(_("why it ended"), choices=EndReason, blank=True)
    # That of the bill which ended it.
    last_sequence = models.PositiveIntegerField(null=True)
    # Another system still ran it on the days being replayed, so it is neither revised nor ended for arrears.
    awaits_changeover = models.BooleanField(default=False, db_default=False)

    class Meta:
        verbose_name = _("budget plan")
        constraints = [
            models.UniqueConstraint(name="one_budget_plan", fields=["account"], condition=models.Q(end_date=None))
        ]

    def __str__(self) -> str:
        return str(self.instalment)

    def get_absolute_url(self) -> str:
        return reverse("budget_plan", args=[self.pk])
