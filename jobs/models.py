from django.conf import settings
from django.contrib.postgres.fields import ArrayField
from django.db import models
from django.db.models.functions import Now
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from accounts.models import Account
from core.database import HUNDREDTHS
from core.models import WorkItem


class Close(models.Model):
    """The close of one day, and of the days before it that were missed or had nothing due."""

    date = models.DateField(_("day"), unique=True)
    first_date = models.DateField()
    replay = models.BooleanField()
    stage = models.CharField(blank=True)
    started_at = models.DateTimeField(db_default=Now())
    started_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")
    finished_at = models.DateTimeField(null=True)
    exceptions = models.ManyToManyField(WorkItem, related_name="closes")

    class Meta:
        constraints = [
            models.UniqueConstraint(models.Value(1), name="one_close_at_a_time", condition=models.Q(finished_at=None))
        ]

    def __str__(self) -> str:
        return str(self.date)

    def get_absolute_url(self) -> str:
        return reverse("close", args=[self.pk])


class Chunk(models.Model):
    """Accounts that one task takes through one stage, in one transaction. Unfinished rows are the true queue."""

    close = models.ForeignKey(Close, models.CASCADE, related_name="chunks")
    stage = models.CharField()
    account_ids = ArrayField(models.BigIntegerField())
    size = models.PositiveIntegerField()
    queued_at = models.DateTimeField(null=True)
    finished_at = models.DateTimeField(null=True)
    bills = models.PositiveIntegerField(default=0)
    estimated = models.PositiveIntegerField(default=0)
    corrected = models.PositiveIntegerField(default=0)
    without_heating_value = models.PositiveIntegerField(default=0)
    on_normal_weather = models.PositiveIntegerField(default=0)
    total = models.DecimalField(default=0, **HUNDREDTHS)

    def __str__(self) -> str:
        return f"{self.close_id} {self.stage} {self.pk}"


class TakenOver(models.Model):
    """A deposit, plan, agreement, hold or mandate as another system gave it, whatever has become of it since."""

    account = models.ForeignKey(Account, models.PROTECT, db_index=False, related_name="+")
    kind = models.CharField()
    key = models.CharField(blank=True)
    # The row's columns as text, without any bank number.
    values = models.JSONField()
    record_id = models.BigIntegerField()
    as_of = models.DateField()
    # Until the books reach that day.
    waiting = models.BooleanField(default=True)

    class Meta:
        constraints = [models.UniqueConstraint(name="taken_over_once", fields=["account", "kind", "key"])]
        indexes = [models.Index(name="takeover_waiting", fields=["as_of"], condition=models.Q(waiting=True))]

    def __str__(self) -> str:
        return f"{self.kind} {self.record_id}"
