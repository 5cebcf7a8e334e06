import django.contrib.postgres.constraints
import django.contrib.postgres.fields
import django.contrib.postgres.fields.ranges
import django.db.models.deletion
import pghistory.utils
import pgtrigger.compiler
import pgtrigger.migrations
from django.conf import settings
from django.db import migrations, models

from core.create_together import CreateTogether


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("accounts", "0002_account_numbers"),
        ("billing", "0001_initial"),
        ("core", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        CreateTogether(
            [
                migrations.CreateModel(
                    name="Agent",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("name", models.CharField(max_length=200, verbose_name="name")),
                        ("address", models.CharField(max_length=300, verbose_name="address")),
                        ("phone", models.CharField(max_length=40, verbose_name="telephone")),
                        ("functions", models.CharField(max_length=300, verbose_name="what they do for the shipper")),
                        ("end_date", models.DateField(null=True, verbose_name="end date")),
                    ],
                    options={
                        "verbose_name": "agent",
                    },
                ),
                migrations.CreateModel(
                    name="AgreementNotice",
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
                                choices=[("term_up", "Term-up notice"), ("inactivity", "Notice that it is not used")],
                                verbose_name="kind",
                            ),
                        ),
                        ("date", models.DateField(verbose_name="received")),
                        ("last_day", models.DateField(verbose_name="last day to answer")),
                        (
                            "in_service_date",
                            models.DateField(null=True, verbose_name="the expansion is expected in service"),
                        ),
                        ("answered_date", models.DateField(null=True, verbose_name="answered")),
                    ],
                    options={
                        "verbose_name": "notice",
                    },
                ),
                migrations.CreateModel(
                    name="DailyQuantity",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("date", models.DateField(verbose_name="gas day")),
                        ("provisional", models.BooleanField(default=False, verbose_name="provisional")),
                        (
                            "allocated",
                            models.DecimalField(
                                decimal_places=4, default=0, max_digits=16, verbose_name="allocated (10³m³)"
                            ),
                        ),
                        (
                            "scheduled_gj",
                            models.DecimalField(
                                decimal_places=4, default=0, max_digits=16, verbose_name="scheduled (GJ)"
                            ),
                        ),
                        (
                            "balance_gj",
                            models.DecimalField(
                                decimal_places=4, default=0, max_digits=16, verbose_name="balance (GJ)"
                            ),
                        ),
                        (
                            "nominated",
                            models.DecimalField(
                                decimal_places=4, default=0, max_digits=16, verbose_name="nominated (10³m³)"
                            ),
                        ),
                        (
                            "nominated_gj",
                            models.DecimalField(
                                decimal_places=4, default=0, max_digits=16, verbose_name="nominated (GJ)"
                            ),
                        ),
                        (
                            "delivered_gj",
                            models.DecimalField(
                                decimal_places=4, default=0, max_digits=16, verbose_name="delivered (GJ)"
                            ),
                        ),
                        (
                            "diverted_to_zone_2",
                            models.DecimalField(
                                decimal_places=4, default=0, max_digits=16, verbose_name="diverted to Zone 2 (10³m³)"
                            ),
                        ),
                        (
                            "make_up",
                            models.DecimalField(
                                decimal_places=4, default=0, max_digits=16, verbose_name="make-up gas (10³m³)"
                            ),
                        ),
                        (
                            "ot1",
                            models.DecimalField(
                                decimal_places=4, default=0, max_digits=16, verbose_name="under OT-1 (10³m³)"
                            ),
                        ),
                        (
                            "nominal",
                            models.DecimalField(
                                decimal_places=4,
                                default=0,
                                max_digits=16,
                                verbose_name="would have flowed but for an outage (10³m³)",
                            ),
                        ),
                        (
                            "demand_credit",
                            models.DecimalField(
                                decimal_places=4, default=0, max_digits=16, verbose_name="contract demand credit ($)"
                            ),
                        ),
                        (
                            "hcdp",
                            models.DecimalField(
                                decimal_places=2, max_digits=5, null=True, verbose_name="dew point (°C)"
                            ),
                        ),
                        (
                            "toll",
                            models.DecimalField(
                                decimal_places=8, max_digits=18, null=True, verbose_name="confirmed toll ($/10³m³)"
                            ),
                        ),
                        (
                            "mj_per_m3",
                            models.DecimalField(
                                decimal_places=3, max_digits=7, null=True, verbose_name="heating value (MJ/m³)"
                            ),
                        ),
                        ("no_credit", models.BooleanField(default=False, verbose_name="the tariff bars a credit")),
                        (
                            "pipeline_at_fault",
                            models.BooleanField(default=False, verbose_name="the pipeline was at fault"),
                        ),
                    ],
                    options={
                        "verbose_name": "daily quantity",
                    },
                ),
                migrations.CreateModel(
                    name="Outage",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("start_date", models.DateField(verbose_name="start date")),
                        ("end_date", models.DateField(null=True, verbose_name="first day without it")),
                        (
                            "cause",
                            models.CharField(
                                choices=[
                                    ("operations", "Within the pipeline's control"),
                                    ("force_majeure", "Force majeure"),
                                    ("rich_gas", "Only rich gas could not be received"),
                                ],
                                verbose_name="cause",
                            ),
                        ),
                        ("description", models.TextField(verbose_name="description")),
                        (
                            "points",
                            django.contrib.postgres.fields.ArrayField(
                                base_field=models.CharField(), default=list, size=None, verbose_name="receipt points"
                            ),
                        ),
                    ],
                    options={
                        "verbose_name": "outage",
                    },
                ),
                migrations.CreateModel(
                    name="Security",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        (
                            "form",
                            models.CharField(
                                choices=[("cash", "Cash"), ("letter_of_credit", "Letter of credit")],
                                verbose_name="form",
                            ),
                        ),
                        ("reference", models.CharField(max_length=100, verbose_name="reference")),
                        ("amount", models.DecimalField(decimal_places=2, max_digits=14, verbose_name="amount held")),
                        ("last_day", models.DateField(null=True, verbose_name="last day")),
                    ],
                    options={
                        "verbose_name": "security",
                    },
                ),
                migrations.CreateModel(
                    name="BilledMonth",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("month", models.DateField(verbose_name="month")),
                        ("bill_date", models.DateField(verbose_name="billing date")),
                        ("provisional", models.BooleanField(verbose_name="provisional")),
                        ("lines", models.JSONField()),
                        (
                            "bill",
                            models.OneToOneField(
                                null=True,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="shipper_month",
                                to="billing.bill",
                                verbose_name="bill",
                            ),
                        ),
                    ],
                    options={
                        "verbose_name": "billed month",
                    },
                ),
                migrations.CreateModel(
                    name="Claim",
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
                                    ("dispute", "Dispute by the shipper"),
                                    ("error", "Error found by the pipeline"),
                                    ("measurement", "Measuring equipment error"),
                                    ("allocation", "Operator's corrected allocation"),
                                ],
                                verbose_name="kind",
                            ),
                        ),
                        ("description", models.TextField(verbose_name="description")),
                        ("found_date", models.DateField(verbose_name="error found")),
                        ("notice_date", models.DateField(verbose_name="notice received")),
                        (
                            "state",
                            models.CharField(
                                choices=[("open", "Open"), ("adjusted", "Adjusted"), ("rejected", "Rejected")],
                                default="open",
                                verbose_name="state",
                            ),
                        ),
                        ("decided_date", models.DateField(null=True, verbose_name="decided")),
                        ("answer", models.TextField(blank=True, verbose_name="answer")),
                        (
                            "bill",
                            models.OneToOneField(
                                null=True,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="+",
                                to="billing.bill",
                                verbose_name="bill",
                            ),
                        ),
                        (
                            "decided_by",
                            models.ForeignKey(
                                db_index=False,
                                null=True,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="+",
                                to=settings.AUTH_USER_MODEL,
                                verbose_name="by",
                            ),
                        ),
                        (
                            "month",
                            models.ForeignKey(
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="claims",
                                to="pipelines.billedmonth",
                                verbose_name="month",
                            ),
                        ),
                    ],
                    options={
                        "verbose_name": "claim",
                    },
                ),
                migrations.CreateModel(
                    name="ClaimEvent",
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
                                    ("dispute", "Dispute by the shipper"),
                                    ("error", "Error found by the pipeline"),
                                    ("measurement", "Measuring equipment error"),
                                    ("allocation", "Operator's corrected allocation"),
                                ],
                                verbose_name="kind",
                            ),
                        ),
                        ("description", models.TextField(verbose_name="description")),
                        ("found_date", models.DateField(verbose_name="error found")),
                        ("notice_date", models.DateField(verbose_name="notice received")),
                        (
                            "state",
                            models.CharField(
                                choices=[("open", "Open"), ("adjusted", "Adjusted"), ("rejected", "Rejected")],
                                default="open",
                                verbose_name="state",
                            ),
                        ),
                        ("decided_date", models.DateField(null=True, verbose_name="decided")),
                        ("answer", models.TextField(blank=True, verbose_name="answer")),
                        (
                            "bill",
                            models.ForeignKey(
                                db_constraint=False,
                                null=True,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="billing.bill",
                                verbose_name="bill",
                            ),
                        ),
                        (
                            "decided_by",
                            models.ForeignKey(
                                db_constraint=False,
                                null=True,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to=settings.AUTH_USER_MODEL,
                                verbose_name="by",
                            ),
                        ),
                        (
                            "month",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="pipelines.billedmonth",
                                verbose_name="month",
                            ),
                        ),
                        (
                            "pgh_obj",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="events",
                                to="pipelines.claim",
                            ),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="Default",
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
                                    ("payment", "A bill is unpaid"),
                                    ("security", "Security is lacking"),
                                    ("other", "Another obligation"),
                                ],
                                verbose_name="kind",
                            ),
                        ),
                        ("description", models.TextField(blank=True, verbose_name="description")),
                        (
                            "amount",
                            models.DecimalField(decimal_places=2, max_digits=14, null=True, verbose_name="amount"),
                        ),
                        (
                            "security_required",
                            models.DecimalField(
                                decimal_places=2, default=0, max_digits=14, verbose_name="security required"
                            ),
                        ),
                        ("served_date", models.DateField(verbose_name="notice served")),
                        ("received_date", models.DateField(null=True, verbose_name="notice received")),
                        ("proof", models.CharField(blank=True, max_length=300, verbose_name="proof")),
                        ("cured_date", models.DateField(null=True, verbose_name="remedied")),
                        (
                            "letter",
                            models.OneToOneField(
                                null=True,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="+",
                                to="core.letter",
                            ),
                        ),
                    ],
                    options={
                        "verbose_name": "default",
                    },
                ),
                migrations.CreateModel(
                    name="Pipeline",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        (
                            "tariff",
                            models.CharField(
                                choices=[
                                    ("alliance", "Alliance transportation tariff"),
                                    ("westcoast", "Westcoast Zone 3 (Northern)"),
                                    ("t1", "T-1 firm service"),
                                    ("stft", "Short term firm transportation (STFT)"),
                                ],
                                unique=True,
                                verbose_name="tariff",
                            ),
                        ),
                        (
                            "province",
                            models.CharField(
                                choices=[
                                    ("AB", "AB"),
                                    ("BC", "BC"),
                                    ("MB", "MB"),
                                    ("NB", "NB"),
                                    ("NL", "NL"),
                                    ("NS", "NS"),
                                    ("NT", "NT"),
                                    ("NU", "NU"),
                                    ("ON", "ON"),
                                    ("PE", "PE"),
                                    ("QC", "QC"),
                                    ("SK", "SK"),
                                    ("YT", "YT"),
                                ],
                                verbose_name="province whose holidays apply",
                            ),
                        ),
                        ("bill_day", models.PositiveSmallIntegerField(verbose_name="day of the month for bills")),
                        ("due_day", models.PositiveSmallIntegerField(verbose_name="day of the month for payment")),
                        (
                            "interest_margin",
                            models.DecimalField(
                                decimal_places=2, max_digits=5, verbose_name="interest above prime (%)"
                            ),
                        ),
                        (
                            "days_to_claim",
                            models.PositiveSmallIntegerField(verbose_name="days to claim, from finding an error"),
                        ),
                        (
                            "months_to_claim",
                            models.PositiveSmallIntegerField(verbose_name="months to claim, from the bill"),
                        ),
                        (
                            "days_to_adjust",
                            models.PositiveSmallIntegerField(verbose_name="days to adjust, and to pay an undercharge"),
                        ),
                        ("security_months", models.PositiveSmallIntegerField(verbose_name="most months of security")),
                        (
                            "construction_security_months",
                            models.PositiveSmallIntegerField(verbose_name="most months of security, with construction"),
                        ),
                        (
                            "days_before_suspension",
                            models.PositiveSmallIntegerField(verbose_name="days to remedy before suspension"),
                        ),
                        (
                            "days_before_termination",
                            models.PositiveSmallIntegerField(verbose_name="days to remedy before termination"),
                        ),
                        (
                            "renewal_notice_months",
                            models.PositiveSmallIntegerField(verbose_name="months of notice to renew"),
                        ),
                        (
                            "days_to_end",
                            models.PositiveSmallIntegerField(
                                verbose_name="days of notice to end interruptible service"
                            ),
                        ),
                        (
                            "company",
                            models.ForeignKey(
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="pipelines",
                                to="accounts.company",
                            ),
                        ),
                    ],
                    options={
                        "verbose_name": "pipeline",
                    },
                ),
                migrations.CreateModel(
                    name="OutageEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("start_date", models.DateField(verbose_name="start date")),
                        ("end_date", models.DateField(null=True, verbose_name="first day without it")),
                        (
                            "cause",
                            models.CharField(
                                choices=[
                                    ("operations", "Within the pipeline's control"),
                                    ("force_majeure", "Force majeure"),
                                    ("rich_gas", "Only rich gas could not be received"),
                                ],
                                verbose_name="cause",
                            ),
                        ),
                        ("description", models.TextField(verbose_name="description")),
                        (
                            "points",
                            django.contrib.postgres.fields.ArrayField(
                                base_field=models.CharField(), default=list, size=None, verbose_name="receipt points"
                            ),
                        ),
                        (
                            "pgh_obj",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="events",
                                to="pipelines.outage",
                            ),
                        ),
                        (
                            "pipeline",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="pipelines.pipeline",
                            ),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.AddField(
                    model_name="outage",
                    name="pipeline",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="outages", to="pipelines.pipeline"
                    ),
                ),
                migrations.CreateModel(
                    name="PipelineEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        (
                            "tariff",
                            models.CharField(
                                choices=[
                                    ("alliance", "Alliance transportation tariff"),
                                    ("westcoast", "Westcoast Zone 3 (Northern)"),
                                    ("t1", "T-1 firm service"),
                                    ("stft", "Short term firm transportation (STFT)"),
                                ],
                                verbose_name="tariff",
                            ),
                        ),
                        (
                            "province",
                            models.CharField(
                                choices=[
                                    ("AB", "AB"),
                                    ("BC", "BC"),
                                    ("MB", "MB"),
                                    ("NB", "NB"),
                                    ("NL", "NL"),
                                    ("NS", "NS"),
                                    ("NT", "NT"),
                                    ("NU", "NU"),
                                    ("ON", "ON"),
                                    ("PE", "PE"),
                                    ("QC", "QC"),
                                    ("SK", "SK"),
                                    ("YT", "YT"),
                                ],
                                verbose_name="province whose holidays apply",
                            ),
                        ),
                        ("bill_day", models.PositiveSmallIntegerField(verbose_name="day of the month for bills")),
                        ("due_day", models.PositiveSmallIntegerField(verbose_name="day of the month for payment")),
                        (
                            "interest_margin",
                            models.DecimalField(
                                decimal_places=2, max_digits=5, verbose_name="interest above prime (%)"
                            ),
                        ),
                        (
                            "days_to_claim",
                            models.PositiveSmallIntegerField(verbose_name="days to claim, from finding an error"),
                        ),
                        (
                            "months_to_claim",
                            models.PositiveSmallIntegerField(verbose_name="months to claim, from the bill"),
                        ),
                        (
                            "days_to_adjust",
                            models.PositiveSmallIntegerField(verbose_name="days to adjust, and to pay an undercharge"),
                        ),
                        ("security_months", models.PositiveSmallIntegerField(verbose_name="most months of security")),
                        (
                            "construction_security_months",
                            models.PositiveSmallIntegerField(verbose_name="most months of security, with construction"),
                        ),
                        (
                            "days_before_suspension",
                            models.PositiveSmallIntegerField(verbose_name="days to remedy before suspension"),
                        ),
                        (
                            "days_before_termination",
                            models.PositiveSmallIntegerField(verbose_name="days to remedy before termination"),
                        ),
                        (
                            "renewal_notice_months",
                            models.PositiveSmallIntegerField(verbose_name="months of notice to renew"),
                        ),
                        (
                            "days_to_end",
                            models.PositiveSmallIntegerField(
                                verbose_name="days of notice to end interruptible service"
                            ),
                        ),
                        (
                            "company",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="accounts.company",
                            ),
                        ),
                        (
                            "pgh_obj",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="events",
                                to="pipelines.pipeline",
                            ),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="PostedValue",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("name", models.CharField(verbose_name="name")),
                        ("scope", models.CharField(blank=True, verbose_name="applies to")),
                        ("date", models.DateField(verbose_name="date")),
                        ("value", models.DecimalField(decimal_places=8, max_digits=18, verbose_name="value")),
                        (
                            "pipeline",
                            models.ForeignKey(
                                db_index=False,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="values",
                                to="pipelines.pipeline",
                            ),
                        ),
                    ],
                    options={
                        "verbose_name": "posted value",
                    },
                ),
                migrations.CreateModel(
                    name="PostedValueEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("name", models.CharField(verbose_name="name")),
                        ("scope", models.CharField(blank=True, verbose_name="applies to")),
                        ("date", models.DateField(verbose_name="date")),
                        ("value", models.DecimalField(decimal_places=8, max_digits=18, verbose_name="value")),
                        (
                            "pgh_obj",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="events",
                                to="pipelines.postedvalue",
                            ),
                        ),
                        (
                            "pipeline",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="pipelines.pipeline",
                            ),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="ReceiptPoint",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("code", models.CharField(max_length=20, verbose_name="code")),
                        ("number", models.CharField(blank=True, max_length=20, verbose_name="number")),
                        ("name", models.CharField(max_length=100, verbose_name="name")),
                        ("zone", models.PositiveSmallIntegerField(verbose_name="zone")),
                        ("pressure_kpa", models.PositiveIntegerField(verbose_name="receipt pressure (kPa)")),
                        ("for_liquids", models.BooleanField(default=False, verbose_name="for liquids")),
                        (
                            "pipeline",
                            models.ForeignKey(
                                db_index=False,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="points",
                                to="pipelines.pipeline",
                            ),
                        ),
                    ],
                    options={
                        "verbose_name": "receipt point",
                    },
                ),
                migrations.CreateModel(
                    name="Capacity",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("start_date", models.DateField(verbose_name="start date")),
                        ("end_date", models.DateField(null=True, verbose_name="first day without it")),
                        (
                            "quantity",
                            models.DecimalField(decimal_places=4, max_digits=16, verbose_name="daily quantity"),
                        ),
                        ("term_years", models.PositiveSmallIntegerField(default=0, verbose_name="term in years")),
                        (
                            "price",
                            models.DecimalField(
                                decimal_places=8, max_digits=18, null=True, verbose_name="agreed price"
                            ),
                        ),
                        (
                            "hcdp",
                            models.DecimalField(
                                decimal_places=2, max_digits=5, null=True, verbose_name="dew point (°C)"
                            ),
                        ),
                        (
                            "most_delivered",
                            models.DecimalField(
                                decimal_places=4,
                                max_digits=16,
                                null=True,
                                verbose_name="maximum daily delivery volume (10³m³)",
                            ),
                        ),
                        (
                            "point",
                            models.ForeignKey(
                                null=True,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="+",
                                to="pipelines.receiptpoint",
                            ),
                        ),
                    ],
                    options={
                        "verbose_name": "capacity",
                        "ordering": ["start_date", "id"],
                    },
                ),
                migrations.CreateModel(
                    name="ReceiptPointEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("code", models.CharField(max_length=20, verbose_name="code")),
                        ("number", models.CharField(blank=True, max_length=20, verbose_name="number")),
                        ("name", models.CharField(max_length=100, verbose_name="name")),
                        ("zone", models.PositiveSmallIntegerField(verbose_name="zone")),
                        ("pressure_kpa", models.PositiveIntegerField(verbose_name="receipt pressure (kPa)")),
                        ("for_liquids", models.BooleanField(default=False, verbose_name="for liquids")),
                        (
                            "pgh_obj",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="events",
                                to="pipelines.receiptpoint",
                            ),
                        ),
                        (
                            "pipeline",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="pipelines.pipeline",
                            ),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="SecurityMovement",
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
                                    ("received", "Received"),
                                    ("applied", "Applied to unpaid bills"),
                                    ("released", "Returned"),
                                ],
                                verbose_name="kind",
                            ),
                        ),
                        ("date", models.DateField(verbose_name="date")),
                        ("amount", models.DecimalField(decimal_places=2, max_digits=14, verbose_name="amount")),
                        (
                            "entry",
                            models.OneToOneField(
                                null=True,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="+",
                                to="accounts.entry",
                            ),
                        ),
                        (
                            "made_by",
                            models.ForeignKey(
                                db_index=False,
                                null=True,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="+",
                                to=settings.AUTH_USER_MODEL,
                                verbose_name="by",
                            ),
                        ),
                        (
                            "security",
                            models.ForeignKey(
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="movements",
                                to="pipelines.security",
                            ),
                        ),
                    ],
                ),
                migrations.CreateModel(
                    name="ServiceAgreement",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("start_date", models.DateField(verbose_name="start date")),
                        ("end_date", models.DateField(null=True, verbose_name="first day without it")),
                        ("number", models.CharField(max_length=40, unique=True, verbose_name="agreement")),
                        (
                            "service",
                            models.CharField(
                                choices=[
                                    ("FRS", "Firm receipt service"),
                                    ("FFPS", "Firm full path service"),
                                    ("FDS", "Firm delivery service"),
                                    ("FDS-IBR", "Firm delivery service, index-based"),
                                    ("ITRS", "Interruptible receipt service"),
                                    ("ITFPS", "Interruptible full path service"),
                                    ("ITDS", "Interruptible delivery service"),
                                    ("TPAL", "Term park and loan"),
                                    ("TT", "Title transfer"),
                                    ("FRGS", "Firm rich gas service"),
                                    ("PAIR", "Shipper pairing arrangement"),
                                    ("FTN", "Firm service, Northern"),
                                    ("TFS", "Temporary firm service"),
                                    ("ITN", "Interruptible service, Northern"),
                                    ("T-1", "T-1 firm service"),
                                    ("STFT", "Short term firm transportation (STFT)"),
                                ],
                                verbose_name="service",
                            ),
                        ),
                        (
                            "form",
                            models.CharField(
                                blank=True,
                                choices=[
                                    ("long_term", "Long-term"),
                                    ("staged", "Staged"),
                                    ("seasonal", "Seasonal"),
                                    ("daily_seasonal", "Daily seasonal"),
                                ],
                                verbose_name="form of service",
                            ),
                        ),
                        (
                            "state",
                            models.CharField(
                                choices=[("requested", "Requested"), ("signed", "Signed"), ("declined", "Declined")],
                                default="requested",
                                verbose_name="state",
                            ),
                        ),
                        ("requested_at", models.DateTimeField(verbose_name="requested")),
                        ("decided_date", models.DateField(null=True, verbose_name="decided")),
                        ("reason", models.TextField(blank=True, verbose_name="reason")),
                        (
                            "ending",
                            models.CharField(
                                blank=True,
                                choices=[
                                    ("notice", "By notice"),
                                    ("consent", "By written agreement"),
                                    ("inactivity", "Not used"),
                                    ("assigned", "Assigned"),
                                    ("default", "Terminated for default"),
                                    ("with_another", "With the agreement that it rests on"),
                                ],
                                verbose_name="how it ends",
                            ),
                        ),
                        (
                            "initial_years",
                            models.PositiveSmallIntegerField(default=0, verbose_name="initial term in years"),
                        ),
                        (
                            "needs_construction",
                            models.BooleanField(default=False, verbose_name="facilities are built for it"),
                        ),
                        (
                            "has_us_service",
                            models.BooleanField(default=False, verbose_name="matching U.S. service is held"),
                        ),
                        (
                            "paired_hcdp",
                            models.DecimalField(
                                decimal_places=2,
                                max_digits=5,
                                null=True,
                                verbose_name="dew point of the paired stream (°C)",
                            ),
                        ),
                        (
                            "direction",
                            models.CharField(
                                blank=True, choices=[("park", "Park"), ("loan", "Loan")], verbose_name="park or loan"
                            ),
                        ),
                        (
                            "total_gj",
                            models.DecimalField(
                                decimal_places=4, max_digits=16, null=True, verbose_name="total quantity (GJ)"
                            ),
                        ),
                        ("receipt_point", models.CharField(blank=True, max_length=100, verbose_name="receipt point")),
                        ("delivery_point", models.CharField(blank=True, max_length=100, verbose_name="delivery point")),
                        (
                            "distance_km",
                            models.DecimalField(
                                decimal_places=2, max_digits=7, null=True, verbose_name="distance (km)"
                            ),
                        ),
                        ("is_short_haul", models.BooleanField(default=False, verbose_name="short haul")),
                        ("is_relocated", models.BooleanField(default=False, verbose_name="relocated service")),
                        ("long_haul_from", models.DateField(null=True, verbose_name="long haul from")),
                        (
                            "at_straddle_plant",
                            models.BooleanField(default=False, verbose_name="delivered at the straddle plant"),
                        ),
                        (
                            "has_delivery_pressure",
                            models.BooleanField(default=False, verbose_name="a delivery pressure charge applies"),
                        ),
                        ("from_dawn", models.BooleanField(default=False, verbose_name="received at Union Dawn")),
                        (
                            "decided_by",
                            models.ForeignKey(
                                db_index=False,
                                null=True,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="+",
                                to=settings.AUTH_USER_MODEL,
                                verbose_name="by",
                            ),
                        ),
                        (
                            "firm",
                            models.ForeignKey(
                                null=True,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="riders",
                                to="pipelines.serviceagreement",
                                verbose_name="firm agreement",
                            ),
                        ),
                        (
                            "partner",
                            models.ForeignKey(
                                null=True,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="pairings",
                                to="pipelines.serviceagreement",
                                verbose_name="partner's agreement",
                            ),
                        ),
                    ],
                    options={
                        "verbose_name": "service agreement",
                    },
                ),
                migrations.CreateModel(
                    name="MeterTest",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("date", models.DateField(verbose_name="date")),
                        ("by_shipper", models.BooleanField(verbose_name="the shipper asked for it")),
                        (
                            "error_percent",
                            models.DecimalField(decimal_places=2, max_digits=5, verbose_name="error (%)"),
                        ),
                        ("corrected_from", models.DateField(null=True, verbose_name="quantities corrected from")),
                        (
                            "made_by",
                            models.ForeignKey(
                                db_index=False,
                                null=True,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="+",
                                to=settings.AUTH_USER_MODEL,
                                verbose_name="by",
                            ),
                        ),
                        (
                            "agreement",
                            models.ForeignKey(
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="meter_tests",
                                to="pipelines.serviceagreement",
                            ),
                        ),
                    ],
                    options={
                        "verbose_name": "meter test",
                    },
                ),
                migrations.CreateModel(
                    name="DailyQuantityEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("date", models.DateField(verbose_name="gas day")),
                        ("provisional", models.BooleanField(default=False, verbose_name="provisional")),
                        (
                            "allocated",
                            models.DecimalField(
                                decimal_places=4, default=0, max_digits=16, verbose_name="allocated (10³m³)"
                            ),
                        ),
                        (
                            "scheduled_gj",
                            models.DecimalField(
                                decimal_places=4, default=0, max_digits=16, verbose_name="scheduled (GJ)"
                            ),
                        ),
                        (
                            "balance_gj",
                            models.DecimalField(
                                decimal_places=4, default=0, max_digits=16, verbose_name="balance (GJ)"
                            ),
                        ),
                        (
                            "nominated",
                            models.DecimalField(
                                decimal_places=4, default=0, max_digits=16, verbose_name="nominated (10³m³)"
                            ),
                        ),
                        (
                            "nominated_gj",
                            models.DecimalField(
                                decimal_places=4, default=0, max_digits=16, verbose_name="nominated (GJ)"
                            ),
                        ),
                        (
                            "delivered_gj",
                            models.DecimalField(
                                decimal_places=4, default=0, max_digits=16, verbose_name="delivered (GJ)"
                            ),
                        ),
                        (
                            "diverted_to_zone_2",
                            models.DecimalField(
                                decimal_places=4, default=0, max_digits=16, verbose_name="diverted to Zone 2 (10³m³)"
                            ),
                        ),
                        (
                            "make_up",
                            models.DecimalField(
                                decimal_places=4, default=0, max_digits=16, verbose_name="make-up gas (10³m³)"
                            ),
                        ),
                        (
                            "ot1",
                            models.DecimalField(
                                decimal_places=4, default=0, max_digits=16, verbose_name="under OT-1 (10³m³)"
                            ),
                        ),
                        (
                            "nominal",
                            models.DecimalField(
                                decimal_places=4,
                                default=0,
                                max_digits=16,
                                verbose_name="would have flowed but for an outage (10³m³)",
                            ),
                        ),
                        (
                            "demand_credit",
                            models.DecimalField(
                                decimal_places=4, default=0, max_digits=16, verbose_name="contract demand credit ($)"
                            ),
                        ),
                        (
                            "hcdp",
                            models.DecimalField(
                                decimal_places=2, max_digits=5, null=True, verbose_name="dew point (°C)"
                            ),
                        ),
                        (
                            "toll",
                            models.DecimalField(
                                decimal_places=8, max_digits=18, null=True, verbose_name="confirmed toll ($/10³m³)"
                            ),
                        ),
                        (
                            "mj_per_m3",
                            models.DecimalField(
                                decimal_places=3, max_digits=7, null=True, verbose_name="heating value (MJ/m³)"
                            ),
                        ),
                        ("no_credit", models.BooleanField(default=False, verbose_name="the tariff bars a credit")),
                        (
                            "pipeline_at_fault",
                            models.BooleanField(default=False, verbose_name="the pipeline was at fault"),
                        ),
                        (
                            "pgh_obj",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="events",
                                to="pipelines.dailyquantity",
                            ),
                        ),
                        (
                            "agreement",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="pipelines.serviceagreement",
                            ),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.AddField(
                    model_name="dailyquantity",
                    name="agreement",
                    field=models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="days",
                        to="pipelines.serviceagreement",
                    ),
                ),
                migrations.CreateModel(
                    name="CapacityEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("start_date", models.DateField(verbose_name="start date")),
                        ("end_date", models.DateField(null=True, verbose_name="first day without it")),
                        (
                            "quantity",
                            models.DecimalField(decimal_places=4, max_digits=16, verbose_name="daily quantity"),
                        ),
                        ("term_years", models.PositiveSmallIntegerField(default=0, verbose_name="term in years")),
                        (
                            "price",
                            models.DecimalField(
                                decimal_places=8, max_digits=18, null=True, verbose_name="agreed price"
                            ),
                        ),
                        (
                            "hcdp",
                            models.DecimalField(
                                decimal_places=2, max_digits=5, null=True, verbose_name="dew point (°C)"
                            ),
                        ),
                        (
                            "most_delivered",
                            models.DecimalField(
                                decimal_places=4,
                                max_digits=16,
                                null=True,
                                verbose_name="maximum daily delivery volume (10³m³)",
                            ),
                        ),
                        (
                            "pgh_obj",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="events",
                                to="pipelines.capacity",
                            ),
                        ),
                        (
                            "point",
                            models.ForeignKey(
                                db_constraint=False,
                                null=True,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="pipelines.receiptpoint",
                            ),
                        ),
                        (
                            "agreement",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="pipelines.serviceagreement",
                            ),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.AddField(
                    model_name="capacity",
                    name="agreement",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="capacities",
                        to="pipelines.serviceagreement",
                    ),
                ),
                migrations.CreateModel(
                    name="Assignment",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("start_date", models.DateField(verbose_name="start date")),
                        ("end_date", models.DateField(null=True, verbose_name="first day without it")),
                        (
                            "quantity",
                            models.DecimalField(decimal_places=4, max_digits=16, verbose_name="daily quantity"),
                        ),
                        (
                            "agreement",
                            models.ForeignKey(
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="assignments",
                                to="pipelines.serviceagreement",
                            ),
                        ),
                        (
                            "successor",
                            models.OneToOneField(
                                null=True,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="assigned_by",
                                to="pipelines.serviceagreement",
                            ),
                        ),
                    ],
                    options={
                        "verbose_name": "assignment",
                    },
                ),
                migrations.CreateModel(
                    name="AgreementNoticeEvent",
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
                                choices=[("term_up", "Term-up notice"), ("inactivity", "Notice that it is not used")],
                                verbose_name="kind",
                            ),
                        ),
                        ("date", models.DateField(verbose_name="received")),
                        ("last_day", models.DateField(verbose_name="last day to answer")),
                        (
                            "in_service_date",
                            models.DateField(null=True, verbose_name="the expansion is expected in service"),
                        ),
                        ("answered_date", models.DateField(null=True, verbose_name="answered")),
                        (
                            "pgh_obj",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="events",
                                to="pipelines.agreementnotice",
                            ),
                        ),
                        (
                            "agreement",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="pipelines.serviceagreement",
                            ),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.AddField(
                    model_name="agreementnotice",
                    name="agreement",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="notices",
                        to="pipelines.serviceagreement",
                    ),
                ),
                migrations.CreateModel(
                    name="Sharing",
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
                                    ("rich_gas_credit", "Rich gas credit"),
                                    ("revenue_sharing_credit", "Biddable revenue sharing credit"),
                                    ("variances_credit", "Recoverable cost variances credit"),
                                ],
                                verbose_name="kind",
                            ),
                        ),
                        ("start_date", models.DateField(verbose_name="start date")),
                        ("end_date", models.DateField(verbose_name="end date")),
                        ("bill_from", models.DateField(verbose_name="on bills from")),
                        ("working", models.CharField(verbose_name="working")),
                        (
                            "carried",
                            models.DecimalField(decimal_places=2, max_digits=14, verbose_name="debit carried forward"),
                        ),
                        (
                            "made_by",
                            models.ForeignKey(
                                db_index=False,
                                null=True,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="+",
                                to=settings.AUTH_USER_MODEL,
                                verbose_name="by",
                            ),
                        ),
                        (
                            "pipeline",
                            models.ForeignKey(
                                db_index=False,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="sharings",
                                to="pipelines.pipeline",
                            ),
                        ),
                    ],
                    options={
                        "verbose_name": "shared credit",
                    },
                ),
                migrations.CreateModel(
                    name="CreditShare",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("amount", models.DecimalField(decimal_places=2, max_digits=14, verbose_name="amount")),
                        ("working", models.CharField(verbose_name="working")),
                        (
                            "agreement",
                            models.ForeignKey(
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="+",
                                to="pipelines.serviceagreement",
                            ),
                        ),
                        (
                            "sharing",
                            models.ForeignKey(
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="shares",
                                to="pipelines.sharing",
                            ),
                        ),
                    ],
                ),
                migrations.CreateModel(
                    name="Shipper",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        (
                            "place_of_business",
                            models.CharField(max_length=300, verbose_name="principal place of business"),
                        ),
                        ("business_type", models.CharField(max_length=100, verbose_name="business type")),
                        (
                            "formed_in",
                            models.CharField(max_length=200, verbose_name="city and province or state of formation"),
                        ),
                        ("night_phone", models.CharField(max_length=40, verbose_name="telephone, day and night")),
                        (
                            "representatives",
                            models.TextField(
                                verbose_name="representatives for notices, bills, the task force and system access"
                            ),
                        ),
                        (
                            "affiliation",
                            models.CharField(blank=True, max_length=200, verbose_name="affiliation with the pipeline"),
                        ),
                        ("subscribed_date", models.DateField(null=True, verbose_name="subscriber agreement signed")),
                        ("bill_from", models.DateField(verbose_name="first month to bill")),
                        (
                            "rating_agency",
                            models.CharField(
                                blank=True,
                                choices=[("dbrs", "DBRS"), ("moodys", "Moody's"), ("sp", "S&P")],
                                verbose_name="rating agency",
                            ),
                        ),
                        ("rating", models.CharField(blank=True, verbose_name="credit rating")),
                        (
                            "guarantor",
                            models.CharField(
                                blank=True, max_length=200, verbose_name="guarantor, if the rating is theirs"
                            ),
                        ),
                        (
                            "judged_creditworthy",
                            models.BooleanField(
                                default=False, verbose_name="creditworthy in the pipeline's own judgement"
                            ),
                        ),
                        (
                            "security_required",
                            models.DecimalField(
                                decimal_places=2, default=0, max_digits=14, verbose_name="security required"
                            ),
                        ),
                        ("next_date", models.DateField(db_index=True, null=True)),
                        ("recheck_from", models.DateField(null=True)),
                        (
                            "account",
                            models.OneToOneField(
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="shipper",
                                to="accounts.account",
                            ),
                        ),
                        (
                            "pipeline",
                            models.ForeignKey(
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="shippers",
                                to="pipelines.pipeline",
                            ),
                        ),
                    ],
                    options={
                        "verbose_name": "shipper",
                    },
                ),
                migrations.CreateModel(
                    name="ServiceAgreementEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("start_date", models.DateField(verbose_name="start date")),
                        ("end_date", models.DateField(null=True, verbose_name="first day without it")),
                        ("number", models.CharField(max_length=40, verbose_name="agreement")),
                        (
                            "service",
                            models.CharField(
                                choices=[
                                    ("FRS", "Firm receipt service"),
                                    ("FFPS", "Firm full path service"),
                                    ("FDS", "Firm delivery service"),
                                    ("FDS-IBR", "Firm delivery service, index-based"),
                                    ("ITRS", "Interruptible receipt service"),
                                    ("ITFPS", "Interruptible full path service"),
                                    ("ITDS", "Interruptible delivery service"),
                                    ("TPAL", "Term park and loan"),
                                    ("TT", "Title transfer"),
                                    ("FRGS", "Firm rich gas service"),
                                    ("PAIR", "Shipper pairing arrangement"),
                                    ("FTN", "Firm service, Northern"),
                                    ("TFS", "Temporary firm service"),
                                    ("ITN", "Interruptible service, Northern"),
                                    ("T-1", "T-1 firm service"),
                                    ("STFT", "Short term firm transportation (STFT)"),
                                ],
                                verbose_name="service",
                            ),
                        ),
                        (
                            "form",
                            models.CharField(
                                blank=True,
                                choices=[
                                    ("long_term", "Long-term"),
                                    ("staged", "Staged"),
                                    ("seasonal", "Seasonal"),
                                    ("daily_seasonal", "Daily seasonal"),
                                ],
                                verbose_name="form of service",
                            ),
                        ),
                        (
                            "state",
                            models.CharField(
                                choices=[("requested", "Requested"), ("signed", "Signed"), ("declined", "Declined")],
                                default="requested",
                                verbose_name="state",
                            ),
                        ),
                        ("requested_at", models.DateTimeField(verbose_name="requested")),
                        ("decided_date", models.DateField(null=True, verbose_name="decided")),
                        ("reason", models.TextField(blank=True, verbose_name="reason")),
                        (
                            "ending",
                            models.CharField(
                                blank=True,
                                choices=[
                                    ("notice", "By notice"),
                                    ("consent", "By written agreement"),
                                    ("inactivity", "Not used"),
                                    ("assigned", "Assigned"),
                                    ("default", "Terminated for default"),
                                    ("with_another", "With the agreement that it rests on"),
                                ],
                                verbose_name="how it ends",
                            ),
                        ),
                        (
                            "initial_years",
                            models.PositiveSmallIntegerField(default=0, verbose_name="initial term in years"),
                        ),
                        (
                            "needs_construction",
                            models.BooleanField(default=False, verbose_name="facilities are built for it"),
                        ),
                        (
                            "has_us_service",
                            models.BooleanField(default=False, verbose_name="matching U.S. service is held"),
                        ),
                        (
                            "paired_hcdp",
                            models.DecimalField(
                                decimal_places=2,
                                max_digits=5,
                                null=True,
                                verbose_name="dew point of the paired stream (°C)",
                            ),
                        ),
                        (
                            "direction",
                            models.CharField(
                                blank=True, choices=[("park", "Park"), ("loan", "Loan")], verbose_name="park or loan"
                            ),
                        ),
                        (
                            "total_gj",
                            models.DecimalField(
                                decimal_places=4, max_digits=16, null=True, verbose_name="total quantity (GJ)"
                            ),
                        ),
                        ("receipt_point", models.CharField(blank=True, max_length=100, verbose_name="receipt point")),
                        ("delivery_point", models.CharField(blank=True, max_length=100, verbose_name="delivery point")),
                        (
                            "distance_km",
                            models.DecimalField(
                                decimal_places=2, max_digits=7, null=True, verbose_name="distance (km)"
                            ),
                        ),
                        ("is_short_haul", models.BooleanField(default=False, verbose_name="short haul")),
                        ("is_relocated", models.BooleanField(default=False, verbose_name="relocated service")),
                        ("long_haul_from", models.DateField(null=True, verbose_name="long haul from")),
                        (
                            "at_straddle_plant",
                            models.BooleanField(default=False, verbose_name="delivered at the straddle plant"),
                        ),
                        (
                            "has_delivery_pressure",
                            models.BooleanField(default=False, verbose_name="a delivery pressure charge applies"),
                        ),
                        ("from_dawn", models.BooleanField(default=False, verbose_name="received at Union Dawn")),
                        (
                            "decided_by",
                            models.ForeignKey(
                                db_constraint=False,
                                null=True,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to=settings.AUTH_USER_MODEL,
                                verbose_name="by",
                            ),
                        ),
                        (
                            "firm",
                            models.ForeignKey(
                                db_constraint=False,
                                null=True,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="pipelines.serviceagreement",
                                verbose_name="firm agreement",
                            ),
                        ),
                        (
                            "partner",
                            models.ForeignKey(
                                db_constraint=False,
                                null=True,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="pipelines.serviceagreement",
                                verbose_name="partner's agreement",
                            ),
                        ),
                        (
                            "pgh_obj",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="events",
                                to="pipelines.serviceagreement",
                            ),
                        ),
                        (
                            "shipper",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="pipelines.shipper",
                            ),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.AddField(
                    model_name="serviceagreement",
                    name="shipper",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="agreements", to="pipelines.shipper"
                    ),
                ),
                migrations.CreateModel(
                    name="SecurityEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        (
                            "form",
                            models.CharField(
                                choices=[("cash", "Cash"), ("letter_of_credit", "Letter of credit")],
                                verbose_name="form",
                            ),
                        ),
                        ("reference", models.CharField(max_length=100, verbose_name="reference")),
                        ("amount", models.DecimalField(decimal_places=2, max_digits=14, verbose_name="amount held")),
                        ("last_day", models.DateField(null=True, verbose_name="last day")),
                        (
                            "pgh_obj",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="events",
                                to="pipelines.security",
                            ),
                        ),
                        (
                            "shipper",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="pipelines.shipper",
                            ),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.AddField(
                    model_name="security",
                    name="shipper",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="securities", to="pipelines.shipper"
                    ),
                ),
                migrations.CreateModel(
                    name="InterestCharge",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("month", models.DateField()),
                        ("amount", models.DecimalField(decimal_places=2, max_digits=14)),
                        (
                            "bill",
                            models.ForeignKey(
                                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="billing.bill"
                            ),
                        ),
                        (
                            "shipper",
                            models.ForeignKey(
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="interest_charges",
                                to="pipelines.shipper",
                            ),
                        ),
                    ],
                ),
                migrations.CreateModel(
                    name="DefaultEvent",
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
                                    ("payment", "A bill is unpaid"),
                                    ("security", "Security is lacking"),
                                    ("other", "Another obligation"),
                                ],
                                verbose_name="kind",
                            ),
                        ),
                        ("description", models.TextField(blank=True, verbose_name="description")),
                        (
                            "amount",
                            models.DecimalField(decimal_places=2, max_digits=14, null=True, verbose_name="amount"),
                        ),
                        (
                            "security_required",
                            models.DecimalField(
                                decimal_places=2, default=0, max_digits=14, verbose_name="security required"
                            ),
                        ),
                        ("served_date", models.DateField(verbose_name="notice served")),
                        ("received_date", models.DateField(null=True, verbose_name="notice received")),
                        ("proof", models.CharField(blank=True, max_length=300, verbose_name="proof")),
                        ("cured_date", models.DateField(null=True, verbose_name="remedied")),
                        (
                            "letter",
                            models.ForeignKey(
                                db_constraint=False,
                                null=True,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="core.letter",
                            ),
                        ),
                        (
                            "pgh_obj",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="events",
                                to="pipelines.default",
                            ),
                        ),
                        (
                            "shipper",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="pipelines.shipper",
                            ),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.AddField(
                    model_name="default",
                    name="shipper",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="defaults", to="pipelines.shipper"
                    ),
                ),
                migrations.AddField(
                    model_name="billedmonth",
                    name="shipper",
                    field=models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="months",
                        to="pipelines.shipper",
                    ),
                ),
                migrations.CreateModel(
                    name="AssignmentEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("start_date", models.DateField(verbose_name="start date")),
                        ("end_date", models.DateField(null=True, verbose_name="first day without it")),
                        (
                            "quantity",
                            models.DecimalField(decimal_places=4, max_digits=16, verbose_name="daily quantity"),
                        ),
                        (
                            "pgh_obj",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="events",
                                to="pipelines.assignment",
                            ),
                        ),
                        (
                            "agreement",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="pipelines.serviceagreement",
                            ),
                        ),
                        (
                            "successor",
                            models.ForeignKey(
                                db_constraint=False,
                                null=True,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="pipelines.serviceagreement",
                            ),
                        ),
                        (
                            "assignee",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="pipelines.shipper",
                                verbose_name="assignee",
                            ),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.AddField(
                    model_name="assignment",
                    name="assignee",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="assignments_taken",
                        to="pipelines.shipper",
                        verbose_name="assignee",
                    ),
                ),
                migrations.CreateModel(
                    name="AgentEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("name", models.CharField(max_length=200, verbose_name="name")),
                        ("address", models.CharField(max_length=300, verbose_name="address")),
                        ("phone", models.CharField(max_length=40, verbose_name="telephone")),
                        ("functions", models.CharField(max_length=300, verbose_name="what they do for the shipper")),
                        ("end_date", models.DateField(null=True, verbose_name="end date")),
                        (
                            "pgh_obj",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="events",
                                to="pipelines.agent",
                            ),
                        ),
                        (
                            "shipper",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="pipelines.shipper",
                            ),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.AddField(
                    model_name="agent",
                    name="shipper",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="agents", to="pipelines.shipper"
                    ),
                ),
                migrations.CreateModel(
                    name="ShipperAccess",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("end_date", models.DateField(null=True, verbose_name="end date")),
                        (
                            "agent",
                            models.ForeignKey(
                                null=True,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="accesses",
                                to="pipelines.agent",
                                verbose_name="agent",
                            ),
                        ),
                        (
                            "shipper",
                            models.ForeignKey(
                                db_index=False,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="accesses",
                                to="pipelines.shipper",
                            ),
                        ),
                        (
                            "user",
                            models.ForeignKey(
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="shipper_accesses",
                                to=settings.AUTH_USER_MODEL,
                            ),
                        ),
                    ],
                    options={
                        "verbose_name": "online access",
                    },
                ),
                migrations.CreateModel(
                    name="ShipperAccessEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("end_date", models.DateField(null=True, verbose_name="end date")),
                        (
                            "agent",
                            models.ForeignKey(
                                db_constraint=False,
                                null=True,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="pipelines.agent",
                                verbose_name="agent",
                            ),
                        ),
                        (
                            "pgh_obj",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="events",
                                to="pipelines.shipperaccess",
                            ),
                        ),
                        (
                            "shipper",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="pipelines.shipper",
                            ),
                        ),
                        (
                            "user",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to=settings.AUTH_USER_MODEL,
                            ),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="ShipperEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        (
                            "place_of_business",
                            models.CharField(max_length=300, verbose_name="principal place of business"),
                        ),
                        ("business_type", models.CharField(max_length=100, verbose_name="business type")),
                        (
                            "formed_in",
                            models.CharField(max_length=200, verbose_name="city and province or state of formation"),
                        ),
                        ("night_phone", models.CharField(max_length=40, verbose_name="telephone, day and night")),
                        (
                            "representatives",
                            models.TextField(
                                verbose_name="representatives for notices, bills, the task force and system access"
                            ),
                        ),
                        (
                            "affiliation",
                            models.CharField(blank=True, max_length=200, verbose_name="affiliation with the pipeline"),
                        ),
                        ("subscribed_date", models.DateField(null=True, verbose_name="subscriber agreement signed")),
                        ("bill_from", models.DateField(verbose_name="first month to bill")),
                        (
                            "rating_agency",
                            models.CharField(
                                blank=True,
                                choices=[("dbrs", "DBRS"), ("moodys", "Moody's"), ("sp", "S&P")],
                                verbose_name="rating agency",
                            ),
                        ),
                        ("rating", models.CharField(blank=True, verbose_name="credit rating")),
                        (
                            "guarantor",
                            models.CharField(
                                blank=True, max_length=200, verbose_name="guarantor, if the rating is theirs"
                            ),
                        ),
                        (
                            "judged_creditworthy",
                            models.BooleanField(
                                default=False, verbose_name="creditworthy in the pipeline's own judgement"
                            ),
                        ),
                        (
                            "security_required",
                            models.DecimalField(
                                decimal_places=2, default=0, max_digits=14, verbose_name="security required"
                            ),
                        ),
                        (
                            "account",
                            models.ForeignKey(
                                db_constraint=False,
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
                                to="pipelines.shipper",
                            ),
                        ),
                        (
                            "pipeline",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="pipelines.pipeline",
                            ),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="Suspension",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("start_date", models.DateField(verbose_name="start date")),
                        ("end_date", models.DateField(null=True, verbose_name="first day without it")),
                        ("reason", models.TextField(verbose_name="reason")),
                        (
                            "agreement",
                            models.ForeignKey(
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="suspensions",
                                to="pipelines.serviceagreement",
                            ),
                        ),
                        (
                            "decided_by",
                            models.ForeignKey(
                                db_index=False,
                                null=True,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="+",
                                to=settings.AUTH_USER_MODEL,
                                verbose_name="by",
                            ),
                        ),
                        (
                            "default",
                            models.ForeignKey(
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="suspensions",
                                to="pipelines.default",
                            ),
                        ),
                    ],
                    options={
                        "verbose_name": "suspension",
                    },
                ),
                migrations.CreateModel(
                    name="SuspensionEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("start_date", models.DateField(verbose_name="start date")),
                        ("end_date", models.DateField(null=True, verbose_name="first day without it")),
                        ("reason", models.TextField(verbose_name="reason")),
                        (
                            "agreement",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="pipelines.serviceagreement",
                            ),
                        ),
                        (
                            "decided_by",
                            models.ForeignKey(
                                db_constraint=False,
                                null=True,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to=settings.AUTH_USER_MODEL,
                                verbose_name="by",
                            ),
                        ),
                        (
                            "default",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="pipelines.default",
                            ),
                        ),
                        (
                            "pgh_obj",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="events",
                                to="pipelines.suspension",
                            ),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="claim",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "pipelines_claimevent" ("answer", "bill_id", "decided_by_id", "decided_date", "description", "found_date", "id", "kind", "month_id", "notice_date", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "state") VALUES (NEW."answer", NEW."bill_id", NEW."decided_by_id", NEW."decided_date", NEW."description", NEW."found_date", NEW."id", NEW."kind", NEW."month_id", NEW."notice_date", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."state"); RETURN NULL;',
                            hash="cf826600280022ed8fe5ebf234c44d38cf2816db",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_85a7c",
                            table="pipelines_claim",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="claim",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "pipelines_claimevent" ("answer", "bill_id", "decided_by_id", "decided_date", "description", "found_date", "id", "kind", "month_id", "notice_date", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "state") VALUES (OLD."answer", OLD."bill_id", OLD."decided_by_id", OLD."decided_date", OLD."description", OLD."found_date", OLD."id", OLD."kind", OLD."month_id", OLD."notice_date", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."state"); RETURN NULL;',
                            hash="c22df3d27e6f700eddfb1795229982a69bed4873",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_03c11",
                            table="pipelines_claim",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="claim",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "pipelines_claimevent" ("answer", "bill_id", "decided_by_id", "decided_date", "description", "found_date", "id", "kind", "month_id", "notice_date", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "state") VALUES (NEW."answer", NEW."bill_id", NEW."decided_by_id", NEW."decided_date", NEW."description", NEW."found_date", NEW."id", NEW."kind", NEW."month_id", NEW."notice_date", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."state"); RETURN NULL;',
                            hash="0e3af94bf444323dccd50c7b31f316288735bfa8",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_48235",
                            table="pipelines_claim",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="claimevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="79df9e8996dff898893a4d3ca99c0e96a25bbae4",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_e180d",
                            table="pipelines_claimevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="pipeline",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "pipelines_pipelineevent" ("bill_day", "company_id", "construction_security_months", "days_before_suspension", "days_before_termination", "days_to_adjust", "days_to_claim", "days_to_end", "due_day", "id", "interest_margin", "months_to_claim", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "province", "renewal_notice_months", "security_months", "tariff") VALUES (NEW."bill_day", NEW."company_id", NEW."construction_security_months", NEW."days_before_suspension", NEW."days_before_termination", NEW."days_to_adjust", NEW."days_to_claim", NEW."days_to_end", NEW."due_day", NEW."id", NEW."interest_margin", NEW."months_to_claim", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."province", NEW."renewal_notice_months", NEW."security_months", NEW."tariff"); RETURN NULL;',
                            hash="969836c7dea69901c37db150c6968d1d86ae63e7",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_57214",
                            table="pipelines_pipeline",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="pipeline",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "pipelines_pipelineevent" ("bill_day", "company_id", "construction_security_months", "days_before_suspension", "days_before_termination", "days_to_adjust", "days_to_claim", "days_to_end", "due_day", "id", "interest_margin", "months_to_claim", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "province", "renewal_notice_months", "security_months", "tariff") VALUES (OLD."bill_day", OLD."company_id", OLD."construction_security_months", OLD."days_before_suspension", OLD."days_before_termination", OLD."days_to_adjust", OLD."days_to_claim", OLD."days_to_end", OLD."due_day", OLD."id", OLD."interest_margin", OLD."months_to_claim", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."province", OLD."renewal_notice_months", OLD."security_months", OLD."tariff"); RETURN NULL;',
                            hash="c2fd68f86700f8b681df63a968039a0687c4d7bf",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_8b7ec",
                            table="pipelines_pipeline",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="pipeline",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "pipelines_pipelineevent" ("bill_day", "company_id", "construction_security_months", "days_before_suspension", "days_before_termination", "days_to_adjust", "days_to_claim", "days_to_end", "due_day", "id", "interest_margin", "months_to_claim", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "province", "renewal_notice_months", "security_months", "tariff") VALUES (NEW."bill_day", NEW."company_id", NEW."construction_security_months", NEW."days_before_suspension", NEW."days_before_termination", NEW."days_to_adjust", NEW."days_to_claim", NEW."days_to_end", NEW."due_day", NEW."id", NEW."interest_margin", NEW."months_to_claim", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."province", NEW."renewal_notice_months", NEW."security_months", NEW."tariff"); RETURN NULL;',
                            hash="66d457c6a052d5ee768614c3b0c3908f516364c5",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_368e3",
                            table="pipelines_pipeline",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="outageevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="e858269f3b25e4c32ff50dfc472b0fc32b25a16a",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_323c6",
                            table="pipelines_outageevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="outage",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "pipelines_outageevent" ("cause", "description", "end_date", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "pipeline_id", "points", "start_date") VALUES (NEW."cause", NEW."description", NEW."end_date", NEW."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."pipeline_id", NEW."points", NEW."start_date"); RETURN NULL;',
                            hash="d2c4c12a8d62a8e6c8d91dbb85bb06a21d3085f0",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_41627",
                            table="pipelines_outage",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="outage",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "pipelines_outageevent" ("cause", "description", "end_date", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "pipeline_id", "points", "start_date") VALUES (OLD."cause", OLD."description", OLD."end_date", OLD."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."pipeline_id", OLD."points", OLD."start_date"); RETURN NULL;',
                            hash="c378a7dd80f10cc1864482a7d22bed735032e3bd",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_31f50",
                            table="pipelines_outage",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="outage",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "pipelines_outageevent" ("cause", "description", "end_date", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "pipeline_id", "points", "start_date") VALUES (NEW."cause", NEW."description", NEW."end_date", NEW."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."pipeline_id", NEW."points", NEW."start_date"); RETURN NULL;',
                            hash="db224d00f1487d3c89d25265196c26b40f042bd3",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_c9431",
                            table="pipelines_outage",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="pipelineevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="23b55a63996865522fd29f59a8e103a64c979d11",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_ec87b",
                            table="pipelines_pipelineevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddConstraint(
                    model_name="postedvalue",
                    constraint=models.UniqueConstraint(
                        fields=("pipeline", "name", "scope", "date"), name="one_value_a_day"
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="postedvalue",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "pipelines_postedvalueevent" ("date", "id", "name", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "pipeline_id", "scope", "value") VALUES (NEW."date", NEW."id", NEW."name", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."pipeline_id", NEW."scope", NEW."value"); RETURN NULL;',
                            hash="3ec7364a768fd239de2f73cf34a23a6238d69370",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_ed666",
                            table="pipelines_postedvalue",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="postedvalue",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "pipelines_postedvalueevent" ("date", "id", "name", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "pipeline_id", "scope", "value") VALUES (OLD."date", OLD."id", OLD."name", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."pipeline_id", OLD."scope", OLD."value"); RETURN NULL;',
                            hash="7539a36ae86091ca81f4ec6b91a57a418f14a18d",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_9b71e",
                            table="pipelines_postedvalue",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="postedvalue",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "pipelines_postedvalueevent" ("date", "id", "name", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "pipeline_id", "scope", "value") VALUES (NEW."date", NEW."id", NEW."name", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."pipeline_id", NEW."scope", NEW."value"); RETURN NULL;',
                            hash="90cce3fdd10df88b31f6eeed3f0a158c66608258",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_7631f",
                            table="pipelines_postedvalue",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="postedvalueevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="a7285b3a0c5ed4408c1e6404afc0d4e42fc6a1f4",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_cf3d8",
                            table="pipelines_postedvalueevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddConstraint(
                    model_name="receiptpoint",
                    constraint=models.UniqueConstraint(fields=("pipeline", "code"), name="receipt_point_code"),
                ),
                migrations.AddConstraint(
                    model_name="receiptpoint",
                    constraint=models.CheckConstraint(
                        condition=models.Q(("zone__in", [1, 2])), name="receipt_point_zone"
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="receiptpoint",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "pipelines_receiptpointevent" ("code", "for_liquids", "id", "name", "number", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "pipeline_id", "pressure_kpa", "zone") VALUES (NEW."code", NEW."for_liquids", NEW."id", NEW."name", NEW."number", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."pipeline_id", NEW."pressure_kpa", NEW."zone"); RETURN NULL;',
                            hash="a8ba56ae94c3f18e16bba564ec22299cd60b47df",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_208bf",
                            table="pipelines_receiptpoint",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="receiptpoint",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "pipelines_receiptpointevent" ("code", "for_liquids", "id", "name", "number", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "pipeline_id", "pressure_kpa", "zone") VALUES (OLD."code", OLD."for_liquids", OLD."id", OLD."name", OLD."number", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."pipeline_id", OLD."pressure_kpa", OLD."zone"); RETURN NULL;',
                            hash="d4831370eea6dd1a3cd02b478f1e6f99687f942b",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_94f4a",
                            table="pipelines_receiptpoint",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="receiptpoint",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "pipelines_receiptpointevent" ("code", "for_liquids", "id", "name", "number", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "pipeline_id", "pressure_kpa", "zone") VALUES (NEW."code", NEW."for_liquids", NEW."id", NEW."name", NEW."number", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."pipeline_id", NEW."pressure_kpa", NEW."zone"); RETURN NULL;',
                            hash="455731787c0c36121baaa35f97b9facdbdf1061b",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_c1407",
                            table="pipelines_receiptpoint",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="receiptpointevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="3b18edb8cd1bed2834db6886bf0bb67a66983941",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_90381",
                            table="pipelines_receiptpointevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="securitymovement",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION '% is append-only: % is refused', TG_TABLE_NAME, TG_OP USING ERRCODE = '23000';",
                            hash="13e9941d3ad9555de4b219535d9c5b1df465de3e",
                            level="STATEMENT",
                            operation="UPDATE OR DELETE OR TRUNCATE",
                            pgid="pgtrigger_append_only_2dadb",
                            table="pipelines_securitymovement",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="metertest",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION '% is append-only: % is refused', TG_TABLE_NAME, TG_OP USING ERRCODE = '23000';",
                            hash="a97d9d956f364a64be11fa8543ffb14deb7294e3",
                            level="STATEMENT",
                            operation="UPDATE OR DELETE OR TRUNCATE",
                            pgid="pgtrigger_append_only_8840a",
                            table="pipelines_metertest",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="dailyquantityevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="8d67e838ef0cd606ae2549b21a9f107b7d0ae323",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_bad3e",
                            table="pipelines_dailyquantityevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddConstraint(
                    model_name="dailyquantity",
                    constraint=models.UniqueConstraint(fields=("agreement", "date"), name="one_quantity_a_day"),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="dailyquantity",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "pipelines_dailyquantityevent" ("agreement_id", "allocated", "balance_gj", "date", "delivered_gj", "demand_credit", "diverted_to_zone_2", "hcdp", "id", "make_up", "mj_per_m3", "no_credit", "nominal", "nominated", "nominated_gj", "ot1", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "pipeline_at_fault", "provisional", "scheduled_gj", "toll") VALUES (NEW."agreement_id", NEW."allocated", NEW."balance_gj", NEW."date", NEW."delivered_gj", NEW."demand_credit", NEW."diverted_to_zone_2", NEW."hcdp", NEW."id", NEW."make_up", NEW."mj_per_m3", NEW."no_credit", NEW."nominal", NEW."nominated", NEW."nominated_gj", NEW."ot1", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."pipeline_at_fault", NEW."provisional", NEW."scheduled_gj", NEW."toll"); RETURN NULL;',
                            hash="0f43fab5fe4942cf8fe296a8cd30fd25e333b875",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_2bba3",
                            table="pipelines_dailyquantity",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="dailyquantity",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "pipelines_dailyquantityevent" ("agreement_id", "allocated", "balance_gj", "date", "delivered_gj", "demand_credit", "diverted_to_zone_2", "hcdp", "id", "make_up", "mj_per_m3", "no_credit", "nominal", "nominated", "nominated_gj", "ot1", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "pipeline_at_fault", "provisional", "scheduled_gj", "toll") VALUES (OLD."agreement_id", OLD."allocated", OLD."balance_gj", OLD."date", OLD."delivered_gj", OLD."demand_credit", OLD."diverted_to_zone_2", OLD."hcdp", OLD."id", OLD."make_up", OLD."mj_per_m3", OLD."no_credit", OLD."nominal", OLD."nominated", OLD."nominated_gj", OLD."ot1", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."pipeline_at_fault", OLD."provisional", OLD."scheduled_gj", OLD."toll"); RETURN NULL;',
                            hash="18f7fe2a1b4152d501fbcdec3303058b1ae7aa49",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_d6f28",
                            table="pipelines_dailyquantity",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="dailyquantity",
                    trigger=pgtrigger.compiler.Trigger(
                        name="before_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "pipelines_dailyquantityevent" ("agreement_id", "allocated", "balance_gj", "date", "delivered_gj", "demand_credit", "diverted_to_zone_2", "hcdp", "id", "make_up", "mj_per_m3", "no_credit", "nominal", "nominated", "nominated_gj", "ot1", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "pipeline_at_fault", "provisional", "scheduled_gj", "toll") VALUES (OLD."agreement_id", OLD."allocated", OLD."balance_gj", OLD."date", OLD."delivered_gj", OLD."demand_credit", OLD."diverted_to_zone_2", OLD."hcdp", OLD."id", OLD."make_up", OLD."mj_per_m3", OLD."no_credit", OLD."nominal", OLD."nominated", OLD."nominated_gj", OLD."ot1", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'before\', OLD."id", OLD."pipeline_at_fault", OLD."provisional", OLD."scheduled_gj", OLD."toll"); RETURN NULL;',
                            hash="af143a51beb0ddc0b823cab9a191c89f415f0cce",
                            operation="UPDATE",
                            pgid="pgtrigger_before_update_91114",
                            table="pipelines_dailyquantity",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="capacityevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="114034460b88062eb16688312bea684e4355a0cc",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_e3470",
                            table="pipelines_capacityevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddConstraint(
                    model_name="capacity",
                    constraint=models.CheckConstraint(
                        condition=models.Q(("quantity__gte", 0)), name="capacity_not_negative"
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="capacity",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "pipelines_capacityevent" ("agreement_id", "end_date", "hcdp", "id", "most_delivered", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "point_id", "price", "quantity", "start_date", "term_years") VALUES (NEW."agreement_id", NEW."end_date", NEW."hcdp", NEW."id", NEW."most_delivered", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."point_id", NEW."price", NEW."quantity", NEW."start_date", NEW."term_years"); RETURN NULL;',
                            hash="a0eb5985ca971afea2f6b91379d5b6f8a4283773",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_2c3bb",
                            table="pipelines_capacity",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="capacity",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "pipelines_capacityevent" ("agreement_id", "end_date", "hcdp", "id", "most_delivered", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "point_id", "price", "quantity", "start_date", "term_years") VALUES (OLD."agreement_id", OLD."end_date", OLD."hcdp", OLD."id", OLD."most_delivered", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."point_id", OLD."price", OLD."quantity", OLD."start_date", OLD."term_years"); RETURN NULL;',
                            hash="5dcb901d4572c93d79fc1caf35f7142d33a98f9f",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_682f4",
                            table="pipelines_capacity",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="capacity",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "pipelines_capacityevent" ("agreement_id", "end_date", "hcdp", "id", "most_delivered", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "point_id", "price", "quantity", "start_date", "term_years") VALUES (NEW."agreement_id", NEW."end_date", NEW."hcdp", NEW."id", NEW."most_delivered", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."point_id", NEW."price", NEW."quantity", NEW."start_date", NEW."term_years"); RETURN NULL;',
                            hash="01f58ebd23478b0706af2e1490ce48bc14566238",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_537eb",
                            table="pipelines_capacity",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="agreementnoticeevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="bcd983d0aad3fde81bb7b1e3e0493524c6b862f9",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_4a81c",
                            table="pipelines_agreementnoticeevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="agreementnotice",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "pipelines_agreementnoticeevent" ("agreement_id", "answered_date", "date", "id", "in_service_date", "kind", "last_day", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id") VALUES (NEW."agreement_id", NEW."answered_date", NEW."date", NEW."id", NEW."in_service_date", NEW."kind", NEW."last_day", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id"); RETURN NULL;',
                            hash="2eb45bad31ecc06741905611ea82c198df140129",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_1f421",
                            table="pipelines_agreementnotice",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="agreementnotice",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "pipelines_agreementnoticeevent" ("agreement_id", "answered_date", "date", "id", "in_service_date", "kind", "last_day", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id") VALUES (OLD."agreement_id", OLD."answered_date", OLD."date", OLD."id", OLD."in_service_date", OLD."kind", OLD."last_day", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id"); RETURN NULL;',
                            hash="dd59f2d027d1a647609edf81ac3862d1f2d5be94",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_ed5b6",
                            table="pipelines_agreementnotice",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="agreementnotice",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "pipelines_agreementnoticeevent" ("agreement_id", "answered_date", "date", "id", "in_service_date", "kind", "last_day", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id") VALUES (NEW."agreement_id", NEW."answered_date", NEW."date", NEW."id", NEW."in_service_date", NEW."kind", NEW."last_day", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id"); RETURN NULL;',
                            hash="4017a6b7b2a46406aa6b90c8f3f321c640428304",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_8f949",
                            table="pipelines_agreementnotice",
                            when="AFTER",
                        ),
                    ),
                ),
                migrations.AddConstraint(
                    model_name="sharing",
                    constraint=models.UniqueConstraint(fields=("pipeline", "kind", "start_date"), name="shared_once"),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="sharing",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION '% is append-only: % is refused', TG_TABLE_NAME, TG_OP USING ERRCODE = '23000';",
                            hash="13adf3f6ebc959e9a14f7dc197036663ede7c87e",
                            level="STATEMENT",
                            operation="UPDATE OR DELETE OR TRUNCATE",
                            pgid="pgtrigger_append_only_b8df8",
                            table="pipelines_sharing",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="creditshare",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION '% is append-only: % is refused', TG_TABLE_NAME, TG_OP USING ERRCODE = '23000';",
                            hash="4b8c2c23d6fba81f839a2c4302ae0e8d7cdd78b4",
                            level="STATEMENT",
                            operation="UPDATE OR DELETE OR TRUNCATE",
                            pgid="pgtrigger_append_only_9aa33",
                            table="pipelines_creditshare",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="shipper",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition='WHEN (OLD."account_id" IS DISTINCT FROM (NEW."account_id") OR OLD."affiliation" IS DISTINCT FROM (NEW."affiliation") OR OLD."bill_from" IS DISTINCT FROM (NEW."bill_from") OR OLD."business_type" IS DISTINCT FROM (NEW."business_type") OR OLD."formed_in" IS DISTINCT FROM (NEW."formed_in") OR OLD."guarantor" IS DISTINCT FROM (NEW."guarantor") OR OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."judged_creditworthy" IS DISTINCT FROM (NEW."judged_creditworthy") OR OLD."night_phone" IS DISTINCT FROM (NEW."night_phone") OR OLD."pipeline_id" IS DISTINCT FROM (NEW."pipeline_id") OR OLD."place_of_business" IS DISTINCT FROM (NEW."place_of_business") OR OLD."rating" IS DISTINCT FROM (NEW."rating") OR OLD."rating_agency" IS DISTINCT FROM (NEW."rating_agency") OR OLD."representatives" IS DISTINCT FROM (NEW."representatives") OR OLD."security_required" IS DISTINCT FROM (NEW."security_required") OR OLD."subscribed_date" IS DISTINCT FROM (NEW."subscribed_date"))',
                            func='INSERT INTO "pipelines_shipperevent" ("account_id", "affiliation", "bill_from", "business_type", "formed_in", "guarantor", "id", "judged_creditworthy", "night_phone", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "pipeline_id", "place_of_business", "rating", "rating_agency", "representatives", "security_required", "subscribed_date") VALUES (NEW."account_id", NEW."affiliation", NEW."bill_from", NEW."business_type", NEW."formed_in", NEW."guarantor", NEW."id", NEW."judged_creditworthy", NEW."night_phone", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."pipeline_id", NEW."place_of_business", NEW."rating", NEW."rating_agency", NEW."representatives", NEW."security_required", NEW."subscribed_date"); RETURN NULL;',
                            hash="ce689705b8ca4baac32ae59c75693fcf2bebe280",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_8c200",
                            table="pipelines_shipper",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="shipper",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "pipelines_shipperevent" ("account_id", "affiliation", "bill_from", "business_type", "formed_in", "guarantor", "id", "judged_creditworthy", "night_phone", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "pipeline_id", "place_of_business", "rating", "rating_agency", "representatives", "security_required", "subscribed_date") VALUES (OLD."account_id", OLD."affiliation", OLD."bill_from", OLD."business_type", OLD."formed_in", OLD."guarantor", OLD."id", OLD."judged_creditworthy", OLD."night_phone", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."pipeline_id", OLD."place_of_business", OLD."rating", OLD."rating_agency", OLD."representatives", OLD."security_required", OLD."subscribed_date"); RETURN NULL;',
                            hash="b7c02d308f7044640cba5acc4794989d68e195bc",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_2dc07",
                            table="pipelines_shipper",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="shipper",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "pipelines_shipperevent" ("account_id", "affiliation", "bill_from", "business_type", "formed_in", "guarantor", "id", "judged_creditworthy", "night_phone", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "pipeline_id", "place_of_business", "rating", "rating_agency", "representatives", "security_required", "subscribed_date") VALUES (NEW."account_id", NEW."affiliation", NEW."bill_from", NEW."business_type", NEW."formed_in", NEW."guarantor", NEW."id", NEW."judged_creditworthy", NEW."night_phone", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."pipeline_id", NEW."place_of_business", NEW."rating", NEW."rating_agency", NEW."representatives", NEW."security_required", NEW."subscribed_date"); RETURN NULL;',
                            hash="1d8236f4f10051e8996b265f276ed777bcea97b4",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_15a82",
                            table="pipelines_shipper",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="serviceagreementevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="0c0aeced7b31bd4cd6cf2346ce02617b34d1526d",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_8019f",
                            table="pipelines_serviceagreementevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddConstraint(
                    model_name="serviceagreement",
                    constraint=models.CheckConstraint(
                        condition=models.Q(("end_date__gte", models.F("start_date"))), name="agreement_days"
                    ),
                ),
                migrations.AddConstraint(
                    model_name="serviceagreement",
                    constraint=models.CheckConstraint(
                        condition=models.Q(
                            (
                                "service__in",
                                [
                                    "FRS",
                                    "FFPS",
                                    "FDS",
                                    "FDS-IBR",
                                    "ITRS",
                                    "ITFPS",
                                    "ITDS",
                                    "TPAL",
                                    "TT",
                                    "FRGS",
                                    "PAIR",
                                    "FTN",
                                    "TFS",
                                    "ITN",
                                    "T-1",
                                    "STFT",
                                ],
                            )
                        ),
                        name="agreement_service",
                    ),
                ),
                migrations.AddConstraint(
                    model_name="serviceagreement",
                    constraint=models.CheckConstraint(
                        condition=models.Q(("state__in", ["requested", "signed", "declined"])),
                        name="service_agreement_state",
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="serviceagreement",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "pipelines_serviceagreementevent" ("at_straddle_plant", "decided_by_id", "decided_date", "delivery_point", "direction", "distance_km", "end_date", "ending", "firm_id", "form", "from_dawn", "has_delivery_pressure", "has_us_service", "id", "initial_years", "is_relocated", "is_short_haul", "long_haul_from", "needs_construction", "number", "paired_hcdp", "partner_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reason", "receipt_point", "requested_at", "service", "shipper_id", "start_date", "state", "total_gj") VALUES (NEW."at_straddle_plant", NEW."decided_by_id", NEW."decided_date", NEW."delivery_point", NEW."direction", NEW."distance_km", NEW."end_date", NEW."ending", NEW."firm_id", NEW."form", NEW."from_dawn", NEW."has_delivery_pressure", NEW."has_us_service", NEW."id", NEW."initial_years", NEW."is_relocated", NEW."is_short_haul", NEW."long_haul_from", NEW."needs_construction", NEW."number", NEW."paired_hcdp", NEW."partner_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."reason", NEW."receipt_point", NEW."requested_at", NEW."service", NEW."shipper_id", NEW."start_date", NEW."state", NEW."total_gj"); RETURN NULL;',
                            hash="3ac00dc1ff8b3b7bbb1830d84fa5bef0b5494b37",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_0ed23",
                            table="pipelines_serviceagreement",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="serviceagreement",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "pipelines_serviceagreementevent" ("at_straddle_plant", "decided_by_id", "decided_date", "delivery_point", "direction", "distance_km", "end_date", "ending", "firm_id", "form", "from_dawn", "has_delivery_pressure", "has_us_service", "id", "initial_years", "is_relocated", "is_short_haul", "long_haul_from", "needs_construction", "number", "paired_hcdp", "partner_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reason", "receipt_point", "requested_at", "service", "shipper_id", "start_date", "state", "total_gj") VALUES (OLD."at_straddle_plant", OLD."decided_by_id", OLD."decided_date", OLD."delivery_point", OLD."direction", OLD."distance_km", OLD."end_date", OLD."ending", OLD."firm_id", OLD."form", OLD."from_dawn", OLD."has_delivery_pressure", OLD."has_us_service", OLD."id", OLD."initial_years", OLD."is_relocated", OLD."is_short_haul", OLD."long_haul_from", OLD."needs_construction", OLD."number", OLD."paired_hcdp", OLD."partner_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."reason", OLD."receipt_point", OLD."requested_at", OLD."service", OLD."shipper_id", OLD."start_date", OLD."state", OLD."total_gj"); RETURN NULL;',
                            hash="c04b0ca407aff6eb85ceb824d7b6198cc2c937d4",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_65a4e",
                            table="pipelines_serviceagreement",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="serviceagreement",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "pipelines_serviceagreementevent" ("at_straddle_plant", "decided_by_id", "decided_date", "delivery_point", "direction", "distance_km", "end_date", "ending", "firm_id", "form", "from_dawn", "has_delivery_pressure", "has_us_service", "id", "initial_years", "is_relocated", "is_short_haul", "long_haul_from", "needs_construction", "number", "paired_hcdp", "partner_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reason", "receipt_point", "requested_at", "service", "shipper_id", "start_date", "state", "total_gj") VALUES (NEW."at_straddle_plant", NEW."decided_by_id", NEW."decided_date", NEW."delivery_point", NEW."direction", NEW."distance_km", NEW."end_date", NEW."ending", NEW."firm_id", NEW."form", NEW."from_dawn", NEW."has_delivery_pressure", NEW."has_us_service", NEW."id", NEW."initial_years", NEW."is_relocated", NEW."is_short_haul", NEW."long_haul_from", NEW."needs_construction", NEW."number", NEW."paired_hcdp", NEW."partner_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."reason", NEW."receipt_point", NEW."requested_at", NEW."service", NEW."shipper_id", NEW."start_date", NEW."state", NEW."total_gj"); RETURN NULL;',
                            hash="5ab45de49737d9c1bc2322888da0e24e03b82f51",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_d0ecd",
                            table="pipelines_serviceagreement",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="securityevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="017ee1db7fe9323cf79da22df8a3711e6a4aa08b",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_3d3c7",
                            table="pipelines_securityevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddConstraint(
                    model_name="security",
                    constraint=models.CheckConstraint(
                        condition=models.Q(("amount__gte", 0)), name="security_not_negative"
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="security",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "pipelines_securityevent" ("amount", "form", "id", "last_day", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reference", "shipper_id") VALUES (NEW."amount", NEW."form", NEW."id", NEW."last_day", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."reference", NEW."shipper_id"); RETURN NULL;',
                            hash="abfff223b9a3df60eca389d016ce029b92e1bcc2",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_75c23",
                            table="pipelines_security",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="security",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "pipelines_securityevent" ("amount", "form", "id", "last_day", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reference", "shipper_id") VALUES (OLD."amount", OLD."form", OLD."id", OLD."last_day", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."reference", OLD."shipper_id"); RETURN NULL;',
                            hash="f9e7bcb79785b3068015f694dcea96afd5234cff",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_847eb",
                            table="pipelines_security",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="security",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "pipelines_securityevent" ("amount", "form", "id", "last_day", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reference", "shipper_id") VALUES (NEW."amount", NEW."form", NEW."id", NEW."last_day", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."reference", NEW."shipper_id"); RETURN NULL;',
                            hash="c56ce58c97582d97558b3ebdba2527793ca32f93",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_3f80e",
                            table="pipelines_security",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="interestcharge",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION '% is append-only: % is refused', TG_TABLE_NAME, TG_OP USING ERRCODE = '23000';",
                            hash="9f57da698674f646e5b87bb5b2f575e625f958a6",
                            level="STATEMENT",
                            operation="UPDATE OR DELETE OR TRUNCATE",
                            pgid="pgtrigger_append_only_e8ea1",
                            table="pipelines_interestcharge",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="defaultevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="74f464c5083d50e0ff4691b8423b1d7758994882",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_12357",
                            table="pipelines_defaultevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddConstraint(
                    model_name="default",
                    constraint=models.UniqueConstraint(
                        condition=models.Q(("cured_date", None), models.Q(("kind", "other"), _negated=True)),
                        fields=("shipper", "kind"),
                        name="one_open_default",
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="default",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "pipelines_defaultevent" ("amount", "cured_date", "description", "id", "kind", "letter_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "proof", "received_date", "security_required", "served_date", "shipper_id") VALUES (NEW."amount", NEW."cured_date", NEW."description", NEW."id", NEW."kind", NEW."letter_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."proof", NEW."received_date", NEW."security_required", NEW."served_date", NEW."shipper_id"); RETURN NULL;',
                            hash="b1728579abbcfe9ceac9fc98d5ad4f2e19dfd842",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_0711f",
                            table="pipelines_default",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="default",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "pipelines_defaultevent" ("amount", "cured_date", "description", "id", "kind", "letter_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "proof", "received_date", "security_required", "served_date", "shipper_id") VALUES (OLD."amount", OLD."cured_date", OLD."description", OLD."id", OLD."kind", OLD."letter_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."proof", OLD."received_date", OLD."security_required", OLD."served_date", OLD."shipper_id"); RETURN NULL;',
                            hash="2283bb028ca4cf715723a1f634da9c20e5dc2bc1",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_caf8f",
                            table="pipelines_default",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="default",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "pipelines_defaultevent" ("amount", "cured_date", "description", "id", "kind", "letter_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "proof", "received_date", "security_required", "served_date", "shipper_id") VALUES (NEW."amount", NEW."cured_date", NEW."description", NEW."id", NEW."kind", NEW."letter_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."proof", NEW."received_date", NEW."security_required", NEW."served_date", NEW."shipper_id"); RETURN NULL;',
                            hash="7e14a4047b63a2d5ad6f8b226793994e3872c832",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_2ffca",
                            table="pipelines_default",
                            when="AFTER",
                        ),
                    ),
                ),
                migrations.AddConstraint(
                    model_name="billedmonth",
                    constraint=models.UniqueConstraint(fields=("shipper", "month"), name="month_billed_once"),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="assignmentevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="f6aad13220353d8d731197a0357e410b0e48acca",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_020ec",
                            table="pipelines_assignmentevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="assignment",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "pipelines_assignmentevent" ("agreement_id", "assignee_id", "end_date", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "quantity", "start_date", "successor_id") VALUES (NEW."agreement_id", NEW."assignee_id", NEW."end_date", NEW."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."quantity", NEW."start_date", NEW."successor_id"); RETURN NULL;',
                            hash="a08ca278e40286a2084813ffab0b0917fb49b24b",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_a888b",
                            table="pipelines_assignment",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="assignment",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "pipelines_assignmentevent" ("agreement_id", "assignee_id", "end_date", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "quantity", "start_date", "successor_id") VALUES (OLD."agreement_id", OLD."assignee_id", OLD."end_date", OLD."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."quantity", OLD."start_date", OLD."successor_id"); RETURN NULL;',
                            hash="77f45bbe47287eddfec082aeb116e1a3ca082124",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_d0597",
                            table="pipelines_assignment",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="assignment",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "pipelines_assignmentevent" ("agreement_id", "assignee_id", "end_date", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "quantity", "start_date", "successor_id") VALUES (NEW."agreement_id", NEW."assignee_id", NEW."end_date", NEW."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."quantity", NEW."start_date", NEW."successor_id"); RETURN NULL;',
                            hash="86d2b531dfd8524910f46921bd6717be33e74824",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_4f28c",
                            table="pipelines_assignment",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="agentevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="70d4a76f871d1ebbdace88163c34c6ca38455762",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_2d9d3",
                            table="pipelines_agentevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="agent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "pipelines_agentevent" ("address", "end_date", "functions", "id", "name", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "phone", "shipper_id") VALUES (NEW."address", NEW."end_date", NEW."functions", NEW."id", NEW."name", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."phone", NEW."shipper_id"); RETURN NULL;',
                            hash="e2d68d971cf91816666c3b0a3c6c40c744c00c5b",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_8be4c",
                            table="pipelines_agent",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="agent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "pipelines_agentevent" ("address", "end_date", "functions", "id", "name", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "phone", "shipper_id") VALUES (OLD."address", OLD."end_date", OLD."functions", OLD."id", OLD."name", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."phone", OLD."shipper_id"); RETURN NULL;',
                            hash="ac6b19685a56bf46d4b1fdfbf67e80f751867e23",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_7615d",
                            table="pipelines_agent",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="agent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "pipelines_agentevent" ("address", "end_date", "functions", "id", "name", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "phone", "shipper_id") VALUES (NEW."address", NEW."end_date", NEW."functions", NEW."id", NEW."name", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."phone", NEW."shipper_id"); RETURN NULL;',
                            hash="2c30c9e0c9a014caece38201f8e1670e72af8991",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_dc615",
                            table="pipelines_agent",
                            when="AFTER",
                        ),
                    ),
                ),
                migrations.AddConstraint(
                    model_name="shipperaccess",
                    constraint=models.UniqueConstraint(
                        condition=models.Q(("end_date", None)), fields=("shipper", "user"), name="one_shipper_access"
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="shipperaccess",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "pipelines_shipperaccessevent" ("agent_id", "end_date", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "shipper_id", "user_id") VALUES (NEW."agent_id", NEW."end_date", NEW."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."shipper_id", NEW."user_id"); RETURN NULL;',
                            hash="369f90a22b5939f912a869413405278e05bf0e9b",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_ce57e",
                            table="pipelines_shipperaccess",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="shipperaccess",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "pipelines_shipperaccessevent" ("agent_id", "end_date", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "shipper_id", "user_id") VALUES (OLD."agent_id", OLD."end_date", OLD."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."shipper_id", OLD."user_id"); RETURN NULL;',
                            hash="e2cff22baf1c492d961555725596a0adb9df2cf0",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_477dc",
                            table="pipelines_shipperaccess",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="shipperaccess",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "pipelines_shipperaccessevent" ("agent_id", "end_date", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "shipper_id", "user_id") VALUES (NEW."agent_id", NEW."end_date", NEW."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."shipper_id", NEW."user_id"); RETURN NULL;',
                            hash="274fd819d127c9951fb05ba3096d887ef820f758",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_a713b",
                            table="pipelines_shipperaccess",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="shipperaccessevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="6017e6a0bf96b2d4252f5468f19994e3b9ef537f",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_2a272",
                            table="pipelines_shipperaccessevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="shipperevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="9d076ac9bbc8eb8e10e51f7b116037b8f06311f4",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_d82a7",
                            table="pipelines_shipperevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddConstraint(
                    model_name="suspension",
                    constraint=django.contrib.postgres.constraints.ExclusionConstraint(
                        expressions=[
                            (
                                models.Func(
                                    "default",
                                    "default",
                                    models.Value("[]"),
                                    function="int8range",
                                    output_field=django.contrib.postgres.fields.ranges.BigIntegerRangeField(),
                                ),
                                "&&",
                            ),
                            (
                                models.Func(
                                    "agreement",
                                    "agreement",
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
                        name="suspended_once",
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="suspension",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "pipelines_suspensionevent" ("agreement_id", "decided_by_id", "default_id", "end_date", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reason", "start_date") VALUES (NEW."agreement_id", NEW."decided_by_id", NEW."default_id", NEW."end_date", NEW."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."reason", NEW."start_date"); RETURN NULL;',
                            hash="a847084e4171de60c5f6e4e92352943e3d966e96",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_9a261",
                            table="pipelines_suspension",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="suspension",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "pipelines_suspensionevent" ("agreement_id", "decided_by_id", "default_id", "end_date", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reason", "start_date") VALUES (OLD."agreement_id", OLD."decided_by_id", OLD."default_id", OLD."end_date", OLD."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."reason", OLD."start_date"); RETURN NULL;',
                            hash="3ed485db1cdc21e920d6e5e493934a3c6cab430d",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_a0f02",
                            table="pipelines_suspension",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="suspension",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "pipelines_suspensionevent" ("agreement_id", "decided_by_id", "default_id", "end_date", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reason", "start_date") VALUES (NEW."agreement_id", NEW."decided_by_id", NEW."default_id", NEW."end_date", NEW."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."reason", NEW."start_date"); RETURN NULL;',
                            hash="dafaadd1accc8953a4b4cbe65d2b7f3982a2d004",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_446dd",
                            table="pipelines_suspension",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="suspensionevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="e7b6f3c13d823861450e1aad71540b772585435d",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_ddaf6",
                            table="pipelines_suspensionevent",
                            when="BEFORE",
                        ),
                    ),
                ),
            ]
        )
    ]
