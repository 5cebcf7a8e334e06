from django.conf import settings
from django.db import models
from django.db.models.functions import Now
from django.urls import reverse


class Submission(models.Model):
    """A form or an API request that has been carried out, with its answer: see `core.once`."""

    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, db_index=False, related_name="+")
    key = models.CharField(max_length=200)
    fingerprint = models.CharField()
    answer = models.JSONField(default=dict)
    made_at = models.DateTimeField(db_default=Now())

    class Meta:
        constraints = [models.UniqueConstraint(name="submitted_once", fields=["user", "key"])]

    def __str__(self) -> str:
        return self.key


class Upload(models.Model):
    """A file between its upload and its loading. It is kept here so that any web server can show its preview."""

    kind = models.CharField()
    name = models.CharField(max_length=255)
    content = models.BinaryField()
    uploaded_at = models.DateTimeField(db_default=Now())
    uploaded_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("upload", args=[self.pk])
