import django.contrib.postgres.fields
import django.db.models.deletion
import django.db.models.functions.datetime
from django.conf import settings
from django.db import migrations, models

from core.create_together import CreateTogether


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("core", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        CreateTogether(
            [
                migrations.CreateModel(
                    name="Close",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("date", models.DateField(unique=True, verbose_name="day")),
                        ("first_date", models.DateField()),
                        ("replay", models.BooleanField()),
                        ("stage", models.CharField(blank=True)),
                        ("started_at", models.DateTimeField(db_default=django.db.models.functions.datetime.Now())),
                        ("finished_at", models.DateTimeField(null=True)),
                        ("exceptions", models.ManyToManyField(related_name="closes", to="core.workitem")),
                        (
                            "started_by",
                            models.ForeignKey(
                                null=True,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="+",
                                to=settings.AUTH_USER_MODEL,
                            ),
                        ),
                    ],
                ),
                migrations.CreateModel(
                    name="Chunk",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("stage", models.CharField()),
                        (
                            "account_ids",
                            django.contrib.postgres.fields.ArrayField(base_field=models.BigIntegerField(), size=None),
                        ),
                        ("size", models.PositiveIntegerField()),
                        ("queued_at", models.DateTimeField(null=True)),
                        ("finished_at", models.DateTimeField(null=True)),
                        ("bills", models.PositiveIntegerField(default=0)),
                        ("estimated", models.PositiveIntegerField(default=0)),
                        ("corrected", models.PositiveIntegerField(default=0)),
                        ("without_heating_value", models.PositiveIntegerField(default=0)),
                        ("on_normal_weather", models.PositiveIntegerField(default=0)),
                        ("total", models.DecimalField(decimal_places=2, default=0, max_digits=14)),
                        (
                            "close",
                            models.ForeignKey(
                                on_delete=django.db.models.deletion.CASCADE, related_name="chunks", to="jobs.close"
                            ),
                        ),
                    ],
                ),
                migrations.CreateModel(
                    name="TakenOver",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("kind", models.CharField()),
                        ("key", models.CharField(blank=True)),
                        ("values", models.JSONField()),
                        ("record_id", models.BigIntegerField()),
                        ("as_of", models.DateField()),
                        ("waiting", models.BooleanField(default=True)),
                        (
                            "account",
                            models.ForeignKey(
                                db_index=False,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="+",
                                to="accounts.account",
                            ),
                        ),
                    ],
                ),
                migrations.AddConstraint(
                    model_name="close",
                    constraint=models.UniqueConstraint(
                        models.Value(1), condition=models.Q(("finished_at", None)), name="one_close_at_a_time"
                    ),
                ),
                migrations.AddIndex(
                    model_name="takenover",
                    index=models.Index(
                        condition=models.Q(("waiting", True)), fields=["as_of"], name="takeover_waiting"
                    ),
                ),
                migrations.AddConstraint(
                    model_name="takenover",
                    constraint=models.UniqueConstraint(fields=("account", "kind", "key"), name="taken_over_once"),
                ),
            ]
        )
    ]
