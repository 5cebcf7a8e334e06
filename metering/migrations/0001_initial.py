from decimal import Decimal

import django.contrib.postgres.constraints
import django.contrib.postgres.fields.ranges
import django.contrib.postgres.indexes
import django.contrib.postgres.search
import django.db.models.deletion
import django.db.models.functions.datetime
import pghistory.utils
import pgtrigger.compiler
import pgtrigger.migrations
from django.conf import settings
from django.db import migrations, models

from core.create_together import CreateTogether


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("accounts", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        CreateTogether(
            [
                migrations.CreateModel(
                    name="DailyTemperature",
                    fields=[
                        ("date", models.DateField(primary_key=True, serialize=False)),
                        ("mean_temp_c", models.DecimalField(decimal_places=2, max_digits=4)),
                    ],
                ),
                migrations.CreateModel(
                    name="DailyVolume",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("date", models.DateField(verbose_name="gas day")),
                        ("volume_m3", models.DecimalField(decimal_places=2, max_digits=14, verbose_name="volume (m³)")),
                    ],
                    options={
                        "verbose_name": "daily volume",
                    },
                ),
                migrations.CreateModel(
                    name="HeatingValueEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("month", models.DateField(verbose_name="month")),
                        (
                            "mj_per_m3",
                            models.DecimalField(decimal_places=4, max_digits=6, verbose_name="heating value (MJ/m³)"),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="Installation",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("slot", models.PositiveSmallIntegerField(default=1)),
                        ("start_date", models.DateField(null=True, verbose_name="installed")),
                        ("end_date", models.DateField(null=True, verbose_name="removed")),
                        (
                            "multiplier",
                            models.DecimalField(
                                decimal_places=6, default=Decimal("1"), max_digits=12, verbose_name="multiplier"
                            ),
                        ),
                        (
                            "pressure_factor",
                            models.DecimalField(
                                decimal_places=6, default=Decimal("1"), max_digits=12, verbose_name="pressure factor"
                            ),
                        ),
                    ],
                    options={
                        "verbose_name": "meter",
                    },
                ),
                migrations.CreateModel(
                    name="InstallationEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("slot", models.PositiveSmallIntegerField(default=1)),
                        ("start_date", models.DateField(null=True, verbose_name="installed")),
                        ("end_date", models.DateField(null=True, verbose_name="removed")),
                        (
                            "multiplier",
                            models.DecimalField(
                                decimal_places=6, default=Decimal("1"), max_digits=12, verbose_name="multiplier"
                            ),
                        ),
                        (
                            "pressure_factor",
                            models.DecimalField(
                                decimal_places=6, default=Decimal("1"), max_digits=12, verbose_name="pressure factor"
                            ),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="Meter",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("number", models.CharField(max_length=40, unique=True, verbose_name="meter")),
                        (
                            "unit",
                            models.CharField(
                                choices=[
                                    ("m3", "cubic metres"),
                                    ("ft3", "cubic feet"),
                                    ("ccf", "hundreds of cubic feet"),
                                    ("mcf", "thousands of cubic feet"),
                                ],
                                default="m3",
                                verbose_name="unit",
                            ),
                        ),
                        ("dials", models.PositiveSmallIntegerField(blank=True, null=True, verbose_name="dials")),
                    ],
                ),
                migrations.CreateModel(
                    name="MeterEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("number", models.CharField(max_length=40, verbose_name="meter")),
                        (
                            "unit",
                            models.CharField(
                                choices=[
                                    ("m3", "cubic metres"),
                                    ("ft3", "cubic feet"),
                                    ("ccf", "hundreds of cubic feet"),
                                    ("mcf", "thousands of cubic feet"),
                                ],
                                default="m3",
                                verbose_name="unit",
                            ),
                        ),
                        ("dials", models.PositiveSmallIntegerField(blank=True, null=True, verbose_name="dials")),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="MeteringPoint",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("high_pressure", models.BooleanField(default=False, verbose_name="high pressure")),
                        ("daily_recorder", models.BooleanField(default=False, verbose_name="daily recorder")),
                        ("recorder_date", models.DateField(null=True)),
                    ],
                ),
                migrations.CreateModel(
                    name="MeteringPointEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("high_pressure", models.BooleanField(default=False, verbose_name="high pressure")),
                        ("daily_recorder", models.BooleanField(default=False, verbose_name="daily recorder")),
                        ("recorder_date", models.DateField(null=True)),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="Reading",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("date", models.DateField(verbose_name="date")),
                        ("value", models.DecimalField(decimal_places=3, max_digits=15, verbose_name="reading")),
                        ("rollovers", models.IntegerField(default=0)),
                        (
                            "source",
                            models.CharField(
                                choices=[
                                    ("distributor", "Meter reader"),
                                    ("remote", "Remote device"),
                                    ("customer", "Customer"),
                                    ("estimate", "Another system's estimate"),
                                ],
                                default="distributor",
                                verbose_name="source",
                            ),
                        ),
                        (
                            "status",
                            models.CharField(
                                choices=[
                                    ("accepted", "Accepted"),
                                    ("held", "Held"),
                                    ("rejected", "Rejected"),
                                    ("unused", "Not used"),
                                ],
                                verbose_name="status",
                            ),
                        ),
                        ("review_reason", models.TextField(blank=True, db_default="", verbose_name="reason")),
                        ("entered_at", models.DateTimeField(db_default=django.db.models.functions.datetime.Now())),
                    ],
                    options={
                        "verbose_name": "reading",
                    },
                ),
                migrations.CreateModel(
                    name="ReadingEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("date", models.DateField(verbose_name="date")),
                        ("value", models.DecimalField(decimal_places=3, max_digits=15, verbose_name="reading")),
                        ("rollovers", models.IntegerField(default=0)),
                        (
                            "source",
                            models.CharField(
                                choices=[
                                    ("distributor", "Meter reader"),
                                    ("remote", "Remote device"),
                                    ("customer", "Customer"),
                                    ("estimate", "Another system's estimate"),
                                ],
                                default="distributor",
                                verbose_name="source",
                            ),
                        ),
                        (
                            "status",
                            models.CharField(
                                choices=[
                                    ("accepted", "Accepted"),
                                    ("held", "Held"),
                                    ("rejected", "Rejected"),
                                    ("unused", "Not used"),
                                ],
                                verbose_name="status",
                            ),
                        ),
                        ("review_reason", models.TextField(blank=True, db_default="", verbose_name="reason")),
                        ("entered_at", models.DateTimeField(db_default=django.db.models.functions.datetime.Now())),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="ServiceAddress",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("text", models.CharField(max_length=300, verbose_name="service address")),
                        ("key", models.CharField(unique=True)),
                    ],
                    options={
                        "verbose_name": "service address",
                    },
                ),
                migrations.CreateModel(
                    name="ServiceAddressEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("text", models.CharField(max_length=300, verbose_name="service address")),
                        ("key", models.CharField()),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="Shutoff",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("start_date", models.DateField(verbose_name="sealed")),
                        ("end_date", models.DateField(null=True, verbose_name="turned on")),
                        (
                            "reason",
                            models.CharField(
                                choices=[
                                    ("customer", "At the customer's request"),
                                    ("vacant", "The address has no contract"),
                                    ("non_payment", "Interruption for non-payment"),
                                    ("in_error", "Interrupted in error"),
                                ],
                                default="vacant",
                                verbose_name="reason",
                            ),
                        ),
                    ],
                    options={
                        "verbose_name": "seal",
                    },
                ),
                migrations.CreateModel(
                    name="ShutoffEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("start_date", models.DateField(verbose_name="sealed")),
                        ("end_date", models.DateField(null=True, verbose_name="turned on")),
                        (
                            "reason",
                            models.CharField(
                                choices=[
                                    ("customer", "At the customer's request"),
                                    ("vacant", "The address has no contract"),
                                    ("non_payment", "Interruption for non-payment"),
                                    ("in_error", "Interrupted in error"),
                                ],
                                default="vacant",
                                verbose_name="reason",
                            ),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="Verification",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("requested_date", models.DateField(verbose_name="received")),
                        ("by_customer", models.BooleanField(verbose_name="the customer asked for it")),
                        ("doubted", models.BooleanField(verbose_name="we doubt the meter too")),
                        (
                            "fee",
                            models.DecimalField(
                                decimal_places=2, max_digits=14, null=True, verbose_name="fee if accurate"
                            ),
                        ),
                        (
                            "result",
                            models.CharField(
                                blank=True,
                                choices=[("accurate", "Accurate within the limits"), ("defective", "Defective")],
                                verbose_name="result",
                            ),
                        ),
                        ("findings", models.TextField(blank=True, verbose_name="findings")),
                    ],
                    options={
                        "verbose_name": "meter verification",
                    },
                ),
                migrations.CreateModel(
                    name="VerificationEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("requested_date", models.DateField(verbose_name="received")),
                        ("by_customer", models.BooleanField(verbose_name="the customer asked for it")),
                        ("doubted", models.BooleanField(verbose_name="we doubt the meter too")),
                        (
                            "fee",
                            models.DecimalField(
                                decimal_places=2, max_digits=14, null=True, verbose_name="fee if accurate"
                            ),
                        ),
                        (
                            "result",
                            models.CharField(
                                blank=True,
                                choices=[("accurate", "Accurate within the limits"), ("defective", "Defective")],
                                verbose_name="result",
                            ),
                        ),
                        ("findings", models.TextField(blank=True, verbose_name="findings")),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="DailyVolumeEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("date", models.DateField(verbose_name="gas day")),
                        ("volume_m3", models.DecimalField(decimal_places=2, max_digits=14, verbose_name="volume (m³)")),
                        (
                            "pgh_obj",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="events",
                                to="metering.dailyvolume",
                            ),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="FieldOrder",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        (
                            "kind",
                            models.CharField(
                                choices=[
                                    ("turn_on", "Turn on"),
                                    ("seal", "Turn off and seal"),
                                    ("exchange", "Exchange the meter"),
                                    ("connect", "Connect the address"),
                                    ("interrupt", "Interrupt for non-payment"),
                                ],
                                verbose_name="kind",
                            ),
                        ),
                        (
                            "seal_reason",
                            models.CharField(
                                blank=True,
                                choices=[
                                    ("customer", "At the customer's request"),
                                    ("vacant", "The address has no contract"),
                                    ("non_payment", "Interruption for non-payment"),
                                    ("in_error", "Interrupted in error"),
                                ],
                                verbose_name="reason",
                            ),
                        ),
                        ("instructions", models.TextField(blank=True, verbose_name="instructions")),
                        ("raised_date", models.DateField(verbose_name="raised")),
                        ("due_date", models.DateField(verbose_name="to be done by")),
                        (
                            "state",
                            models.CharField(
                                choices=[("open", "Open"), ("completed", "Completed"), ("cancelled", "Cancelled")],
                                default="open",
                                verbose_name="state",
                            ),
                        ),
                        ("closed_date", models.DateField(null=True, verbose_name="closed")),
                        ("outcome", models.TextField(blank=True, verbose_name="outcome")),
                        (
                            "account",
                            models.ForeignKey(
                                null=True,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="field_orders",
                                to="accounts.account",
                            ),
                        ),
                    ],
                    options={
                        "verbose_name": "field order",
                    },
                ),
                migrations.CreateModel(
                    name="FieldOrderEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        (
                            "kind",
                            models.CharField(
                                choices=[
                                    ("turn_on", "Turn on"),
                                    ("seal", "Turn off and seal"),
                                    ("exchange", "Exchange the meter"),
                                    ("connect", "Connect the address"),
                                    ("interrupt", "Interrupt for non-payment"),
                                ],
                                verbose_name="kind",
                            ),
                        ),
                        (
                            "seal_reason",
                            models.CharField(
                                blank=True,
                                choices=[
                                    ("customer", "At the customer's request"),
                                    ("vacant", "The address has no contract"),
                                    ("non_payment", "Interruption for non-payment"),
                                    ("in_error", "Interrupted in error"),
                                ],
                                verbose_name="reason",
                            ),
                        ),
                        ("instructions", models.TextField(blank=True, verbose_name="instructions")),
                        ("raised_date", models.DateField(verbose_name="raised")),
                        ("due_date", models.DateField(verbose_name="to be done by")),
                        (
                            "state",
                            models.CharField(
                                choices=[("open", "Open"), ("completed", "Completed"), ("cancelled", "Cancelled")],
                                default="open",
                                verbose_name="state",
                            ),
                        ),
                        ("closed_date", models.DateField(null=True, verbose_name="closed")),
                        ("outcome", models.TextField(blank=True, verbose_name="outcome")),
                        (
                            "account",
                            models.ForeignKey(
                                db_constraint=False,
                                null=True,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="accounts.account",
                            ),
                        ),
                        (
                            "pgh_obj",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="events",
                                to="metering.fieldorder",
                            ),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="HeatingValue",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("month", models.DateField(unique=True, verbose_name="month")),
                        (
                            "mj_per_m3",
                            models.DecimalField(decimal_places=4, max_digits=6, verbose_name="heating value (MJ/m³)"),
                        ),
                    ],
                    options={
                        "verbose_name": "heating value",
                        "constraints": [
                            models.CheckConstraint(condition=models.Q(("month__day", 1)), name="heating_value_month")
                        ],
                    },
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="heatingvalue",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "metering_heatingvalueevent" ("id", "mj_per_m3", "month", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id") VALUES (NEW."id", NEW."mj_per_m3", NEW."month", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id"); RETURN NULL;',
                            hash="b4cb76c1788238380a340ad6730110ff6e3d9b2c",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_c34da",
                            table="metering_heatingvalue",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="heatingvalue",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "metering_heatingvalueevent" ("id", "mj_per_m3", "month", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id") VALUES (OLD."id", OLD."mj_per_m3", OLD."month", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id"); RETURN NULL;',
                            hash="2496b83c64b2db40eab782c0bf4a47e5c11b6e6d",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_a03bd",
                            table="metering_heatingvalue",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="heatingvalue",
                    trigger=pgtrigger.compiler.Trigger(
                        name="before_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "metering_heatingvalueevent" ("id", "mj_per_m3", "month", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id") VALUES (OLD."id", OLD."mj_per_m3", OLD."month", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'before\', OLD."id"); RETURN NULL;',
                            hash="d7d7b2d6eef0a8aad735d0012d0f14d69a37a0e6",
                            operation="UPDATE",
                            pgid="pgtrigger_before_update_e256e",
                            table="metering_heatingvalue",
                            when="AFTER",
                        ),
                    ),
                ),
                migrations.AddField(
                    model_name="heatingvalueevent",
                    name="pgh_obj",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="events",
                        to="metering.heatingvalue",
                    ),
                ),
                migrations.AddField(
                    model_name="installationevent",
                    name="pgh_obj",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="events",
                        to="metering.installation",
                    ),
                ),
                migrations.AddConstraint(
                    model_name="meter",
                    constraint=models.CheckConstraint(
                        condition=models.Q(("unit__in", ["m3", "ft3", "ccf", "mcf"])), name="meter_unit"
                    ),
                ),
                migrations.AddConstraint(
                    model_name="meter",
                    constraint=models.CheckConstraint(
                        condition=models.Q(("dials__range", (3, 10))), name="meter_dials"
                    ),
                ),
                migrations.AddField(
                    model_name="installationevent",
                    name="meter",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        related_query_name="+",
                        to="metering.meter",
                    ),
                ),
                migrations.AddField(
                    model_name="installation",
                    name="meter",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="installations", to="metering.meter"
                    ),
                ),
                migrations.AddField(
                    model_name="dailyvolumeevent",
                    name="meter",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        related_query_name="+",
                        to="metering.meter",
                    ),
                ),
                migrations.AddField(
                    model_name="dailyvolume",
                    name="meter",
                    field=models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="daily_volumes",
                        to="metering.meter",
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="meter",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "metering_meterevent" ("dials", "id", "number", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "unit") VALUES (NEW."dials", NEW."id", NEW."number", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."unit"); RETURN NULL;',
                            hash="a067755b30fea0f0e142fbc10f0e67a4cb32c22b",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_6dcdf",
                            table="metering_meter",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="meter",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "metering_meterevent" ("dials", "id", "number", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "unit") VALUES (OLD."dials", OLD."id", OLD."number", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."unit"); RETURN NULL;',
                            hash="6f70d6dc1c2139cbfd1168838c2af6028d1f685a",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_488cd",
                            table="metering_meter",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="meter",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "metering_meterevent" ("dials", "id", "number", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "unit") VALUES (NEW."dials", NEW."id", NEW."number", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."unit"); RETURN NULL;',
                            hash="6bc4b6ca1023231c2f28bfe13d8893da4cc6796e",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_5065e",
                            table="metering_meter",
                            when="AFTER",
                        ),
                    ),
                ),
                migrations.AddField(
                    model_name="meterevent",
                    name="pgh_obj",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="events",
                        to="metering.meter",
                    ),
                ),
                migrations.AddField(
                    model_name="installationevent",
                    name="metering_point",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        related_query_name="+",
                        to="metering.meteringpoint",
                    ),
                ),
                migrations.AddField(
                    model_name="installation",
                    name="metering_point",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="installations",
                        to="metering.meteringpoint",
                    ),
                ),
                migrations.AddField(
                    model_name="fieldorderevent",
                    name="metering_point",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        related_query_name="+",
                        to="metering.meteringpoint",
                    ),
                ),
                migrations.AddField(
                    model_name="fieldorder",
                    name="metering_point",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="field_orders",
                        to="metering.meteringpoint",
                    ),
                ),
                migrations.AddField(
                    model_name="meteringpointevent",
                    name="pgh_obj",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="events",
                        to="metering.meteringpoint",
                    ),
                ),
                migrations.AddField(
                    model_name="reading",
                    name="entered_by",
                    field=models.ForeignKey(
                        db_index=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                migrations.AddField(
                    model_name="reading",
                    name="meter",
                    field=models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="readings",
                        to="metering.meter",
                    ),
                ),
                migrations.AddField(
                    model_name="readingevent",
                    name="entered_by",
                    field=models.ForeignKey(
                        db_constraint=False,
                        null=True,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        related_query_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                migrations.AddField(
                    model_name="readingevent",
                    name="meter",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        related_query_name="+",
                        to="metering.meter",
                    ),
                ),
                migrations.AddField(
                    model_name="readingevent",
                    name="pgh_obj",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="events",
                        to="metering.reading",
                    ),
                ),
                migrations.AddIndex(
                    model_name="serviceaddress",
                    index=django.contrib.postgres.indexes.GinIndex(
                        django.contrib.postgres.search.SearchVector("key", config="simple"), name="address_search"
                    ),
                ),
                migrations.AddField(
                    model_name="meteringpointevent",
                    name="address",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        related_query_name="+",
                        to="metering.serviceaddress",
                    ),
                ),
                migrations.AddField(
                    model_name="meteringpoint",
                    name="address",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="metering_points",
                        to="metering.serviceaddress",
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="serviceaddress",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "metering_serviceaddressevent" ("id", "key", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "text") VALUES (NEW."id", NEW."key", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."text"); RETURN NULL;',
                            hash="13b1e595a5652cd35478b604a49415db64d6639e",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_e72c6",
                            table="metering_serviceaddress",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="serviceaddress",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "metering_serviceaddressevent" ("id", "key", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "text") VALUES (OLD."id", OLD."key", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."text"); RETURN NULL;',
                            hash="4b2f403ee1a682b09cbd9eabb26082ec4a41ab36",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_02782",
                            table="metering_serviceaddress",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="serviceaddress",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "metering_serviceaddressevent" ("id", "key", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "text") VALUES (NEW."id", NEW."key", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."text"); RETURN NULL;',
                            hash="90185d1ae8aaaa0efe0a3eec2de80d9d613dad34",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_e96f5",
                            table="metering_serviceaddress",
                            when="AFTER",
                        ),
                    ),
                ),
                migrations.AddField(
                    model_name="serviceaddressevent",
                    name="pgh_obj",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="events",
                        to="metering.serviceaddress",
                    ),
                ),
                migrations.AddField(
                    model_name="shutoff",
                    name="account",
                    field=models.ForeignKey(
                        null=True, on_delete=django.db.models.deletion.PROTECT, related_name="+", to="accounts.account"
                    ),
                ),
                migrations.AddField(
                    model_name="shutoff",
                    name="metering_point",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="shutoffs",
                        to="metering.meteringpoint",
                    ),
                ),
                migrations.AddField(
                    model_name="shutoffevent",
                    name="account",
                    field=models.ForeignKey(
                        db_constraint=False,
                        null=True,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        related_query_name="+",
                        to="accounts.account",
                    ),
                ),
                migrations.AddField(
                    model_name="shutoffevent",
                    name="metering_point",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        related_query_name="+",
                        to="metering.meteringpoint",
                    ),
                ),
                migrations.AddField(
                    model_name="shutoffevent",
                    name="pgh_obj",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="events",
                        to="metering.shutoff",
                    ),
                ),
                migrations.AddField(
                    model_name="verification",
                    name="account",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="verifications", to="accounts.account"
                    ),
                ),
                migrations.AddField(
                    model_name="verification",
                    name="installation",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="verifications",
                        to="metering.installation",
                    ),
                ),
                migrations.AddField(
                    model_name="verificationevent",
                    name="account",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        related_query_name="+",
                        to="accounts.account",
                    ),
                ),
                migrations.AddField(
                    model_name="verificationevent",
                    name="installation",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        related_query_name="+",
                        to="metering.installation",
                    ),
                ),
                migrations.AddField(
                    model_name="verificationevent",
                    name="pgh_obj",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="events",
                        to="metering.verification",
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="heatingvalueevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="97f3c7fc4c73c8e678008e44830ca8da4aa3ccf7",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_a7d29",
                            table="metering_heatingvalueevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="dailyvolumeevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="9b6bcf5bdff3a74ce227b548104161aac86cdfd9",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_96307",
                            table="metering_dailyvolumeevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddConstraint(
                    model_name="dailyvolume",
                    constraint=models.UniqueConstraint(fields=("meter", "date"), name="one_volume_a_day"),
                ),
                migrations.AddConstraint(
                    model_name="dailyvolume",
                    constraint=models.CheckConstraint(
                        condition=models.Q(("volume_m3__gte", 0)), name="daily_volume_not_negative"
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="dailyvolume",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "metering_dailyvolumeevent" ("date", "id", "meter_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "volume_m3") VALUES (NEW."date", NEW."id", NEW."meter_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."volume_m3"); RETURN NULL;',
                            hash="c05248957c3a203898649e3c4e21bf550af36d7b",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_cefb3",
                            table="metering_dailyvolume",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="dailyvolume",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "metering_dailyvolumeevent" ("date", "id", "meter_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "volume_m3") VALUES (OLD."date", OLD."id", OLD."meter_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."volume_m3"); RETURN NULL;',
                            hash="016f5383896da68b4069471699e32845ef5bf1bb",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_db603",
                            table="metering_dailyvolume",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="dailyvolume",
                    trigger=pgtrigger.compiler.Trigger(
                        name="before_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "metering_dailyvolumeevent" ("date", "id", "meter_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "volume_m3") VALUES (OLD."date", OLD."id", OLD."meter_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'before\', OLD."id", OLD."volume_m3"); RETURN NULL;',
                            hash="3be04ddb26800a7ec461c2c5e430ee0d29db9166",
                            operation="UPDATE",
                            pgid="pgtrigger_before_update_91fa2",
                            table="metering_dailyvolume",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="meterevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="273605c1e8eb3832669f0f1c2726af411a39e97f",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_75952",
                            table="metering_meterevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="installationevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="c989c37c101faa6f3283a6230c921175e57c03ca",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_e17eb",
                            table="metering_installationevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddConstraint(
                    model_name="installation",
                    constraint=django.contrib.postgres.constraints.ExclusionConstraint(
                        expressions=[
                            (
                                models.Func(
                                    "meter",
                                    "meter",
                                    models.Value("[]"),
                                    function="int8range",
                                    output_field=django.contrib.postgres.fields.ranges.BigIntegerRangeField(),
                                ),
                                "&&",
                            ),
                            (
                                models.Func(
                                    "start_date",
                                    "end_date",
                                    function="daterange",
                                    output_field=django.contrib.postgres.fields.ranges.DateRangeField(),
                                ),
                                "&&",
                            ),
                        ],
                        name="meter_in_one_place",
                    ),
                ),
                migrations.AddConstraint(
                    model_name="installation",
                    constraint=django.contrib.postgres.constraints.ExclusionConstraint(
                        expressions=[
                            (
                                models.Func(
                                    "metering_point",
                                    "metering_point",
                                    models.Value("[]"),
                                    function="int8range",
                                    output_field=django.contrib.postgres.fields.ranges.BigIntegerRangeField(),
                                ),
                                "&&",
                            ),
                            (
                                models.Func(
                                    "slot",
                                    "slot",
                                    models.Value("[]"),
                                    function="int8range",
                                    output_field=django.contrib.postgres.fields.ranges.BigIntegerRangeField(),
                                ),
                                "&&",
                            ),
                            (
                                models.Func(
                                    "start_date",
                                    "end_date",
                                    function="daterange",
                                    output_field=django.contrib.postgres.fields.ranges.DateRangeField(),
                                ),
                                "&&",
                            ),
                        ],
                        name="one_meter_in_a_slot",
                    ),
                ),
                migrations.AddConstraint(
                    model_name="installation",
                    constraint=models.CheckConstraint(
                        condition=models.Q(("end_date__gt", models.F("start_date"))), name="installation_dates"
                    ),
                ),
                migrations.AddConstraint(
                    model_name="installation",
                    constraint=models.CheckConstraint(
                        condition=models.Q(("multiplier__gt", 0), ("pressure_factor__gt", 0)),
                        name="installation_factors",
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="installation",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "metering_installationevent" ("end_date", "id", "meter_id", "metering_point_id", "multiplier", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "pressure_factor", "slot", "start_date") VALUES (NEW."end_date", NEW."id", NEW."meter_id", NEW."metering_point_id", NEW."multiplier", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."pressure_factor", NEW."slot", NEW."start_date"); RETURN NULL;',
                            hash="2b4f4bc811187d15ecf93778fa01102c8553d078",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_a839e",
                            table="metering_installation",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="installation",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "metering_installationevent" ("end_date", "id", "meter_id", "metering_point_id", "multiplier", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "pressure_factor", "slot", "start_date") VALUES (OLD."end_date", OLD."id", OLD."meter_id", OLD."metering_point_id", OLD."multiplier", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."pressure_factor", OLD."slot", OLD."start_date"); RETURN NULL;',
                            hash="deaec4423274c403a6729c6fbaef36f8d55924db",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_2b40a",
                            table="metering_installation",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="installation",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "metering_installationevent" ("end_date", "id", "meter_id", "metering_point_id", "multiplier", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "pressure_factor", "slot", "start_date") VALUES (NEW."end_date", NEW."id", NEW."meter_id", NEW."metering_point_id", NEW."multiplier", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."pressure_factor", NEW."slot", NEW."start_date"); RETURN NULL;',
                            hash="e51466cd148ba5035bf19a3d91e5d710ecee6b3c",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_e688a",
                            table="metering_installation",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="fieldorderevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="3370fa378af3e9abf65dfcac8f7a1c819416c112",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_ca19e",
                            table="metering_fieldorderevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddConstraint(
                    model_name="fieldorder",
                    constraint=models.UniqueConstraint(
                        condition=models.Q(("state", "open")),
                        fields=("metering_point", "kind", "account"),
                        name="one_open_order",
                        nulls_distinct=False,
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="fieldorder",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "metering_fieldorderevent" ("account_id", "closed_date", "due_date", "id", "instructions", "kind", "metering_point_id", "outcome", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "raised_date", "seal_reason", "state") VALUES (NEW."account_id", NEW."closed_date", NEW."due_date", NEW."id", NEW."instructions", NEW."kind", NEW."metering_point_id", NEW."outcome", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."raised_date", NEW."seal_reason", NEW."state"); RETURN NULL;',
                            hash="fe49ab45e68e2afc75b0dd0833fac2be26c3533e",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_3fcdb",
                            table="metering_fieldorder",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="fieldorder",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "metering_fieldorderevent" ("account_id", "closed_date", "due_date", "id", "instructions", "kind", "metering_point_id", "outcome", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "raised_date", "seal_reason", "state") VALUES (OLD."account_id", OLD."closed_date", OLD."due_date", OLD."id", OLD."instructions", OLD."kind", OLD."metering_point_id", OLD."outcome", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."raised_date", OLD."seal_reason", OLD."state"); RETURN NULL;',
                            hash="17f03e2040bdc073ee5f6e07c884cea444e27320",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_ffdda",
                            table="metering_fieldorder",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="fieldorder",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "metering_fieldorderevent" ("account_id", "closed_date", "due_date", "id", "instructions", "kind", "metering_point_id", "outcome", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "raised_date", "seal_reason", "state") VALUES (NEW."account_id", NEW."closed_date", NEW."due_date", NEW."id", NEW."instructions", NEW."kind", NEW."metering_point_id", NEW."outcome", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."raised_date", NEW."seal_reason", NEW."state"); RETURN NULL;',
                            hash="32f78a05e5400789a150f3e75f5bc62a557c6798",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_ceac5",
                            table="metering_fieldorder",
                            when="AFTER",
                        ),
                    ),
                ),
                migrations.AddIndex(
                    model_name="reading",
                    index=models.Index(fields=["meter", "date"], name="reading_by_meter"),
                ),
                migrations.AddConstraint(
                    model_name="reading",
                    constraint=models.UniqueConstraint(
                        condition=models.Q(("status__in", ["accepted", "held"])),
                        fields=("meter", "date"),
                        name="one_reading_a_day",
                    ),
                ),
                migrations.AddConstraint(
                    model_name="reading",
                    constraint=models.CheckConstraint(
                        condition=models.Q(("source__in", ["distributor", "remote", "customer", "estimate"])),
                        name="reading_source",
                    ),
                ),
                migrations.AddConstraint(
                    model_name="reading",
                    constraint=models.CheckConstraint(
                        condition=models.Q(("status__in", ["accepted", "held", "rejected", "unused"])),
                        name="reading_status",
                    ),
                ),
                migrations.AddConstraint(
                    model_name="reading",
                    constraint=models.CheckConstraint(
                        condition=models.Q(("value__gte", 0)), name="reading_not_negative"
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="reading",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "metering_readingevent" ("date", "entered_at", "entered_by_id", "id", "meter_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "review_reason", "rollovers", "source", "status", "value") VALUES (NEW."date", NEW."entered_at", NEW."entered_by_id", NEW."id", NEW."meter_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."review_reason", NEW."rollovers", NEW."source", NEW."status", NEW."value"); RETURN NULL;',
                            hash="e227a9e62f7b8215e258c9a94a5833766c6b725e",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_37528",
                            table="metering_reading",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="reading",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "metering_readingevent" ("date", "entered_at", "entered_by_id", "id", "meter_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "review_reason", "rollovers", "source", "status", "value") VALUES (OLD."date", OLD."entered_at", OLD."entered_by_id", OLD."id", OLD."meter_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."review_reason", OLD."rollovers", OLD."source", OLD."status", OLD."value"); RETURN NULL;',
                            hash="9b3bfc14cc8f299574a2ca6b511d74e6bee1ad07",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_57c9c",
                            table="metering_reading",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="reading",
                    trigger=pgtrigger.compiler.Trigger(
                        name="before_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "metering_readingevent" ("date", "entered_at", "entered_by_id", "id", "meter_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "review_reason", "rollovers", "source", "status", "value") VALUES (OLD."date", OLD."entered_at", OLD."entered_by_id", OLD."id", OLD."meter_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'before\', OLD."id", OLD."review_reason", OLD."rollovers", OLD."source", OLD."status", OLD."value"); RETURN NULL;',
                            hash="15cd5d7037879fbe00e8b61a22d895b2f9763001",
                            operation="UPDATE",
                            pgid="pgtrigger_before_update_f6304",
                            table="metering_reading",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="readingevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="87300c6cd791abbba243e4eace9ff6fa8938e1a1",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_9b2b9",
                            table="metering_readingevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="meteringpointevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="627af1181a765d991ba915c6b61ba3a2b32e6c9e",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_1ad96",
                            table="metering_meteringpointevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="meteringpoint",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "metering_meteringpointevent" ("address_id", "daily_recorder", "high_pressure", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "recorder_date") VALUES (NEW."address_id", NEW."daily_recorder", NEW."high_pressure", NEW."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."recorder_date"); RETURN NULL;',
                            hash="e7c28057989806284d3517c633aa33c54e67b7a9",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_0dcba",
                            table="metering_meteringpoint",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="meteringpoint",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "metering_meteringpointevent" ("address_id", "daily_recorder", "high_pressure", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "recorder_date") VALUES (OLD."address_id", OLD."daily_recorder", OLD."high_pressure", OLD."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."recorder_date"); RETURN NULL;',
                            hash="ce4fbc9560223aa3efd9376f91dd771d2237006d",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_f34fa",
                            table="metering_meteringpoint",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="meteringpoint",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "metering_meteringpointevent" ("address_id", "daily_recorder", "high_pressure", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "recorder_date") VALUES (NEW."address_id", NEW."daily_recorder", NEW."high_pressure", NEW."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."recorder_date"); RETURN NULL;',
                            hash="17f427c59d2845b282514b336f87d49f360badde",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_a2313",
                            table="metering_meteringpoint",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="serviceaddressevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="56777c12c908695f78cb8c58b19e4a90ad253112",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_ea9aa",
                            table="metering_serviceaddressevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddConstraint(
                    model_name="shutoff",
                    constraint=django.contrib.postgres.constraints.ExclusionConstraint(
                        expressions=[
                            (
                                models.Func(
                                    "metering_point",
                                    "metering_point",
                                    models.Value("[]"),
                                    function="int8range",
                                    output_field=django.contrib.postgres.fields.ranges.BigIntegerRangeField(),
                                ),
                                "&&",
                            ),
                            (
                                models.Func(
                                    "start_date",
                                    "end_date",
                                    function="daterange",
                                    output_field=django.contrib.postgres.fields.ranges.DateRangeField(),
                                ),
                                "&&",
                            ),
                        ],
                        name="one_shutoff_at_a_time",
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="shutoff",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "metering_shutoffevent" ("account_id", "end_date", "id", "metering_point_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reason", "start_date") VALUES (NEW."account_id", NEW."end_date", NEW."id", NEW."metering_point_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."reason", NEW."start_date"); RETURN NULL;',
                            hash="ad8cc01714f87ec4f404a168759d44f94863a6b0",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_117ec",
                            table="metering_shutoff",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="shutoff",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "metering_shutoffevent" ("account_id", "end_date", "id", "metering_point_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reason", "start_date") VALUES (OLD."account_id", OLD."end_date", OLD."id", OLD."metering_point_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."reason", OLD."start_date"); RETURN NULL;',
                            hash="20fccefe5b205bb047992eba5280c2da8833d218",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_98420",
                            table="metering_shutoff",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="shutoff",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "metering_shutoffevent" ("account_id", "end_date", "id", "metering_point_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reason", "start_date") VALUES (NEW."account_id", NEW."end_date", NEW."id", NEW."metering_point_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."reason", NEW."start_date"); RETURN NULL;',
                            hash="fda9f4e6da50b4996718b372f14f64b9d10f63b8",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_9c927",
                            table="metering_shutoff",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="shutoffevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="ef45192bec03ce3d7ac70b25c196483e89b78eb5",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_f4102",
                            table="metering_shutoffevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddConstraint(
                    model_name="verification",
                    constraint=models.UniqueConstraint(
                        condition=models.Q(("result", "")), fields=("installation",), name="one_open_verification"
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="verification",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "metering_verificationevent" ("account_id", "by_customer", "doubted", "fee", "findings", "id", "installation_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "requested_date", "result") VALUES (NEW."account_id", NEW."by_customer", NEW."doubted", NEW."fee", NEW."findings", NEW."id", NEW."installation_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."requested_date", NEW."result"); RETURN NULL;',
                            hash="cd538b79b4e53d931686afea2825f5b425015aa9",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_bb571",
                            table="metering_verification",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="verification",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "metering_verificationevent" ("account_id", "by_customer", "doubted", "fee", "findings", "id", "installation_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "requested_date", "result") VALUES (OLD."account_id", OLD."by_customer", OLD."doubted", OLD."fee", OLD."findings", OLD."id", OLD."installation_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."requested_date", OLD."result"); RETURN NULL;',
                            hash="b4d3da3b39c042d01acad5a9361ce6f1a93ef3a0",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_fa0c9",
                            table="metering_verification",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="verification",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "metering_verificationevent" ("account_id", "by_customer", "doubted", "fee", "findings", "id", "installation_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "requested_date", "result") VALUES (NEW."account_id", NEW."by_customer", NEW."doubted", NEW."fee", NEW."findings", NEW."id", NEW."installation_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."requested_date", NEW."result"); RETURN NULL;',
                            hash="050855fd48ab203f3b3e3662c49c6d65adb6f9e9",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_6bd78",
                            table="metering_verification",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="verificationevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="5ca823b7e3b14521b7f00ec62cd6faa60a65b5d3",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_7e93e",
                            table="metering_verificationevent",
                            when="BEFORE",
                        ),
                    ),
                ),
            ]
        )
    ]
