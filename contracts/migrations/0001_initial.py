import django.contrib.postgres.constraints
import django.contrib.postgres.fields
import django.contrib.postgres.fields.ranges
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
        ("metering", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        CreateTogether(
            [
                migrations.CreateModel(
                    name="AddedService",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("start_date", models.DateField(verbose_name="start date")),
                        ("end_date", models.DateField(verbose_name="end date")),
                        (
                            "rate",
                            models.CharField(
                                choices=[
                                    ("1", "Rate 1, general service"),
                                    ("2", "Rate 2, residential and institutional service"),
                                    ("3", "Rate 3, low volume firm service"),
                                    ("4", "Rate 4, moderate volume firm service"),
                                    ("5", "Rate 5, large volume firm service"),
                                    ("6", "Rate 6, very large volume firm service"),
                                    ("7", "Rate 7, natural gas for vehicles"),
                                    ("8", "Rate 8, seasonal service"),
                                    ("9", "Rate 9, interruptible service"),
                                ],
                                verbose_name="rate",
                            ),
                        ),
                        (
                            "service",
                            models.CharField(
                                choices=[
                                    ("sales", "Sales Service"),
                                    ("buy_sell", "Western Buy/Sell"),
                                    ("t_service", "T-Service"),
                                ],
                                default="sales",
                                verbose_name="service",
                            ),
                        ),
                        (
                            "subscribed_m3",
                            models.DecimalField(
                                blank=True,
                                decimal_places=2,
                                max_digits=14,
                                null=True,
                                verbose_name="subscribed volume (m³ a day)",
                            ),
                        ),
                        (
                            "load_factor",
                            models.DecimalField(
                                blank=True, decimal_places=2, max_digits=5, null=True, verbose_name="load factor (%)"
                            ),
                        ),
                        (
                            "delivery_cents",
                            models.DecimalField(
                                blank=True,
                                decimal_places=4,
                                max_digits=8,
                                null=True,
                                verbose_name="negotiated delivery charge (¢/m³)",
                            ),
                        ),
                        (
                            "annual_contract_m3",
                            models.DecimalField(
                                blank=True,
                                decimal_places=2,
                                max_digits=14,
                                null=True,
                                verbose_name="annual contracted volume (m³)",
                            ),
                        ),
                        (
                            "mean_daily_m3",
                            models.DecimalField(
                                blank=True,
                                decimal_places=2,
                                max_digits=14,
                                null=True,
                                verbose_name="mean daily volume (m³)",
                            ),
                        ),
                    ],
                    options={
                        "verbose_name": "added service",
                    },
                ),
                migrations.CreateModel(
                    name="Connection",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        (
                            "estimated_cost",
                            models.DecimalField(
                                decimal_places=2, max_digits=14, null=True, verbose_name="estimated cost of the work"
                            ),
                        ),
                        (
                            "estimated_revenue",
                            models.DecimalField(
                                decimal_places=2, max_digits=14, null=True, verbose_name="estimated yearly revenue"
                            ),
                        ),
                        (
                            "from_corner_m",
                            models.DecimalField(
                                decimal_places=2, max_digits=7, null=True, verbose_name="metres from the front corner"
                            ),
                        ),
                        (
                            "line_m",
                            models.DecimalField(
                                decimal_places=2,
                                max_digits=7,
                                null=True,
                                verbose_name="metres of line from the property line",
                            ),
                        ),
                        (
                            "non_standard_charge",
                            models.DecimalField(
                                decimal_places=2,
                                default=0,
                                max_digits=14,
                                verbose_name="non-standard connection charge",
                            ),
                        ),
                        ("non_standard_working", models.CharField(blank=True, editable=False)),
                        (
                            "business_days",
                            models.PositiveSmallIntegerField(null=True, verbose_name="lead time in business days"),
                        ),
                        (
                            "contribution",
                            models.DecimalField(
                                decimal_places=2, default=0, max_digits=14, verbose_name="financial contribution"
                            ),
                        ),
                        (
                            "instalments",
                            models.PositiveSmallIntegerField(default=1, verbose_name="monthly instalments"),
                        ),
                        ("repayment_terms", models.TextField(blank=True, verbose_name="conditions of repayment")),
                        (
                            "repaid",
                            models.DecimalField(
                                decimal_places=2, default=0, max_digits=14, verbose_name="repaid so far"
                            ),
                        ),
                    ],
                    options={
                        "verbose_name": "connection",
                    },
                ),
                migrations.CreateModel(
                    name="Disposition",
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
                                    ("sold", "Debit sold to the customer"),
                                    ("excess_sold", "Excess sold to the customer"),
                                    ("bought", "Credit bought from the customer"),
                                    ("forfeited", "Credit forfeited"),
                                ],
                                verbose_name="kind",
                            ),
                        ),
                        ("date", models.DateField(verbose_name="date")),
                        ("volume_m3", models.DecimalField(decimal_places=2, max_digits=14, verbose_name="volume (m³)")),
                        ("amount", models.DecimalField(decimal_places=2, max_digits=14, verbose_name="amount")),
                        ("working", models.CharField(blank=True)),
                    ],
                ),
                migrations.CreateModel(
                    name="ExcessNotice",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("date", models.DateField(verbose_name="date")),
                        ("billed_through", models.DateField()),
                        ("volume_m3", models.DecimalField(decimal_places=2, max_digits=14, verbose_name="excess (m³)")),
                        ("received_date", models.DateField(null=True, verbose_name="received")),
                        ("last_day", models.DateField(null=True, verbose_name="to be returned by")),
                        ("is_settled", models.BooleanField(default=False, verbose_name="settled")),
                    ],
                    options={
                        "verbose_name": "notice of an excess debit",
                    },
                ),
                migrations.CreateModel(
                    name="MarketPriceEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("series", models.CharField(verbose_name="price")),
                        ("date", models.DateField(verbose_name="date")),
                        ("cents", models.DecimalField(decimal_places=4, max_digits=9, verbose_name="price (¢/m³)")),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="Member",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("start_date", models.DateField(verbose_name="start date")),
                        ("end_date", models.DateField(verbose_name="end date")),
                        ("is_renewal", models.BooleanField(default=False, verbose_name="renewal account")),
                    ],
                    options={
                        "verbose_name": "account in an arrangement",
                    },
                ),
                migrations.CreateModel(
                    name="MemberEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("start_date", models.DateField(verbose_name="start date")),
                        ("end_date", models.DateField(verbose_name="end date")),
                        ("is_renewal", models.BooleanField(default=False, verbose_name="renewal account")),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="Nomination",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("start_date", models.DateField(verbose_name="start date")),
                        ("end_date", models.DateField(verbose_name="end date")),
                        (
                            "purpose",
                            models.CharField(
                                choices=[
                                    ("standing", "Standing nomination"),
                                    ("return", "Adjustment days, to return a debit in kind"),
                                    ("reduce", "Adjustment days, to use up a credit carried forward"),
                                    ("excess", "Adjustment days, to come back under the limit"),
                                ],
                                default="standing",
                                verbose_name="purpose",
                            ),
                        ),
                        (
                            "volume_m3",
                            models.DecimalField(decimal_places=2, max_digits=14, verbose_name="volume a day (m³)"),
                        ),
                        ("received_date", models.DateField(verbose_name="received")),
                    ],
                    options={
                        "verbose_name": "nomination",
                    },
                ),
                migrations.CreateModel(
                    name="NominationEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("start_date", models.DateField(verbose_name="start date")),
                        ("end_date", models.DateField(verbose_name="end date")),
                        (
                            "purpose",
                            models.CharField(
                                choices=[
                                    ("standing", "Standing nomination"),
                                    ("return", "Adjustment days, to return a debit in kind"),
                                    ("reduce", "Adjustment days, to use up a credit carried forward"),
                                    ("excess", "Adjustment days, to come back under the limit"),
                                ],
                                default="standing",
                                verbose_name="purpose",
                            ),
                        ),
                        (
                            "volume_m3",
                            models.DecimalField(decimal_places=2, max_digits=14, verbose_name="volume a day (m³)"),
                        ),
                        ("received_date", models.DateField(verbose_name="received")),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="OverrunAuthorization",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("start_date", models.DateField(verbose_name="start date")),
                        ("end_date", models.DateField(verbose_name="end date")),
                        (
                            "volume_m3",
                            models.DecimalField(decimal_places=2, max_digits=14, verbose_name="volume a day (m³)"),
                        ),
                        ("reason", models.TextField(verbose_name="reason")),
                    ],
                    options={
                        "verbose_name": "authorized overrun",
                    },
                ),
                migrations.CreateModel(
                    name="OverrunAuthorizationEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("start_date", models.DateField(verbose_name="start date")),
                        ("end_date", models.DateField(verbose_name="end date")),
                        (
                            "volume_m3",
                            models.DecimalField(decimal_places=2, max_digits=14, verbose_name="volume a day (m³)"),
                        ),
                        ("reason", models.TextField(verbose_name="reason")),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="OwnerNotice",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("name", models.CharField(max_length=200, verbose_name="owner's name")),
                        ("address", models.CharField(max_length=300, verbose_name="owner's mailing address")),
                        (
                            "language",
                            models.CharField(
                                choices=[("fr", "French"), ("en", "English")], default="fr", verbose_name="language"
                            ),
                        ),
                        ("sent_date", models.DateField(verbose_name="sent")),
                        ("delivered_date", models.DateField(null=True, verbose_name="delivered")),
                        ("answer", models.TextField(blank=True, verbose_name="owner's answer")),
                    ],
                    options={
                        "verbose_name": "notice to the owner",
                    },
                ),
                migrations.CreateModel(
                    name="OwnerNoticeEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("name", models.CharField(max_length=200, verbose_name="owner's name")),
                        ("address", models.CharField(max_length=300, verbose_name="owner's mailing address")),
                        (
                            "language",
                            models.CharField(
                                choices=[("fr", "French"), ("en", "English")], default="fr", verbose_name="language"
                            ),
                        ),
                        ("sent_date", models.DateField(verbose_name="sent")),
                        ("delivered_date", models.DateField(null=True, verbose_name="delivered")),
                        ("answer", models.TextField(blank=True, verbose_name="owner's answer")),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="PrimeRate",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("year", models.PositiveSmallIntegerField(unique=True, verbose_name="year")),
                        (
                            "percent",
                            models.DecimalField(
                                decimal_places=3, max_digits=6, verbose_name="prime rate on 1 January (%)"
                            ),
                        ),
                        ("source", models.CharField(max_length=200, verbose_name="source")),
                    ],
                    options={
                        "verbose_name": "prime rate",
                    },
                ),
                migrations.CreateModel(
                    name="PrimeRateEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("year", models.PositiveSmallIntegerField(verbose_name="year")),
                        (
                            "percent",
                            models.DecimalField(
                                decimal_places=3, max_digits=6, verbose_name="prime rate on 1 January (%)"
                            ),
                        ),
                        ("source", models.CharField(max_length=200, verbose_name="source")),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="Relocation",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("requested_date", models.DateField(verbose_name="received")),
                        ("work", models.CharField(max_length=200, verbose_name="work requested")),
                        (
                            "method",
                            models.CharField(
                                choices=[("estimate", "The estimate given in advance"), ("actual", "The actual cost")],
                                verbose_name="to be billed at",
                            ),
                        ),
                        (
                            "estimated_cost",
                            models.DecimalField(
                                blank=True,
                                decimal_places=2,
                                max_digits=14,
                                null=True,
                                verbose_name="estimated cost of the work",
                            ),
                        ),
                        (
                            "state",
                            models.CharField(
                                choices=[("open", "Open"), ("completed", "Completed"), ("withdrawn", "Withdrawn")],
                                default="open",
                                verbose_name="state",
                            ),
                        ),
                        (
                            "billed",
                            models.DecimalField(decimal_places=2, max_digits=14, null=True, verbose_name="billed"),
                        ),
                    ],
                    options={
                        "verbose_name": "relocation work",
                    },
                ),
                migrations.CreateModel(
                    name="RelocationEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("requested_date", models.DateField(verbose_name="received")),
                        ("work", models.CharField(max_length=200, verbose_name="work requested")),
                        (
                            "method",
                            models.CharField(
                                choices=[("estimate", "The estimate given in advance"), ("actual", "The actual cost")],
                                verbose_name="to be billed at",
                            ),
                        ),
                        (
                            "estimated_cost",
                            models.DecimalField(
                                blank=True,
                                decimal_places=2,
                                max_digits=14,
                                null=True,
                                verbose_name="estimated cost of the work",
                            ),
                        ),
                        (
                            "state",
                            models.CharField(
                                choices=[("open", "Open"), ("completed", "Completed"), ("withdrawn", "Withdrawn")],
                                default="open",
                                verbose_name="state",
                            ),
                        ),
                        (
                            "billed",
                            models.DecimalField(decimal_places=2, max_digits=14, null=True, verbose_name="billed"),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="Repricing",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("since", models.DateField()),
                        ("cause", models.JSONField()),
                        ("for_tariff", models.BooleanField(db_default=False)),
                        ("heating_month", models.DateField(null=True)),
                    ],
                ),
                migrations.CreateModel(
                    name="SeasonExtension",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("start_date", models.DateField(verbose_name="start date")),
                        ("end_date", models.DateField(verbose_name="end date")),
                    ],
                    options={
                        "verbose_name": "extension of the season",
                    },
                ),
                migrations.CreateModel(
                    name="SeasonExtensionEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("start_date", models.DateField(verbose_name="start date")),
                        ("end_date", models.DateField(verbose_name="end date")),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="ServiceRequest",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        (
                            "rate",
                            models.CharField(
                                choices=[
                                    ("1", "Rate 1, general service"),
                                    ("2", "Rate 2, residential and institutional service"),
                                    ("3", "Rate 3, low volume firm service"),
                                    ("4", "Rate 4, moderate volume firm service"),
                                    ("5", "Rate 5, large volume firm service"),
                                    ("6", "Rate 6, very large volume firm service"),
                                    ("7", "Rate 7, natural gas for vehicles"),
                                    ("8", "Rate 8, seasonal service"),
                                    ("9", "Rate 9, interruptible service"),
                                ],
                                verbose_name="rate",
                            ),
                        ),
                        (
                            "service",
                            models.CharField(
                                choices=[
                                    ("sales", "Sales Service"),
                                    ("buy_sell", "Western Buy/Sell"),
                                    ("t_service", "T-Service"),
                                ],
                                default="sales",
                                verbose_name="service",
                            ),
                        ),
                        (
                            "subscribed_m3",
                            models.DecimalField(
                                blank=True,
                                decimal_places=2,
                                max_digits=14,
                                null=True,
                                verbose_name="subscribed volume (m³ a day)",
                            ),
                        ),
                        (
                            "load_factor",
                            models.DecimalField(
                                blank=True, decimal_places=2, max_digits=5, null=True, verbose_name="load factor (%)"
                            ),
                        ),
                        (
                            "delivery_cents",
                            models.DecimalField(
                                blank=True,
                                decimal_places=4,
                                max_digits=8,
                                null=True,
                                verbose_name="negotiated delivery charge (¢/m³)",
                            ),
                        ),
                        (
                            "annual_contract_m3",
                            models.DecimalField(
                                blank=True,
                                decimal_places=2,
                                max_digits=14,
                                null=True,
                                verbose_name="annual contracted volume (m³)",
                            ),
                        ),
                        (
                            "mean_daily_m3",
                            models.DecimalField(
                                blank=True,
                                decimal_places=2,
                                max_digits=14,
                                null=True,
                                verbose_name="mean daily volume (m³)",
                            ),
                        ),
                        (
                            "channel",
                            models.CharField(
                                choices=[
                                    ("telephone", "Telephone"),
                                    ("mail", "Mail"),
                                    ("email", "E-mail"),
                                    ("fax", "Fax"),
                                    ("web", "Website"),
                                    ("form", "Signed request form"),
                                ],
                                verbose_name="channel",
                            ),
                        ),
                        ("received_date", models.DateField(verbose_name="received")),
                        ("start_date", models.DateField(verbose_name="date service is wanted")),
                        (
                            "use",
                            models.CharField(
                                choices=[("domestic", "Domestic"), ("other", "Other"), ("unknown", "Unknown")],
                                verbose_name="use",
                            ),
                        ),
                        ("heating", models.BooleanField(verbose_name="heats with gas")),
                        (
                            "other_accounts",
                            models.CharField(blank=True, max_length=200, verbose_name="other active accounts"),
                        ),
                        (
                            "reading",
                            models.DecimalField(
                                blank=True, decimal_places=3, max_digits=15, null=True, verbose_name="reading"
                            ),
                        ),
                        ("waits_on_deposit", models.BooleanField(default=False, verbose_name="waits on the deposit")),
                        ("signed_date", models.DateField(null=True, verbose_name="contract signed")),
                        ("term_end_date", models.DateField(null=True, verbose_name="end of the term")),
                        (
                            "state",
                            models.CharField(
                                choices=[
                                    ("open", "Open"),
                                    ("accepted", "Accepted"),
                                    ("declined", "Declined"),
                                    ("withdrawn", "Withdrawn"),
                                ],
                                default="open",
                                verbose_name="state",
                            ),
                        ),
                        ("decided_date", models.DateField(null=True, verbose_name="decided")),
                        ("reason", models.TextField(blank=True, verbose_name="reason")),
                    ],
                    options={
                        "verbose_name": "service request",
                    },
                ),
                migrations.CreateModel(
                    name="ServiceRequestEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        (
                            "rate",
                            models.CharField(
                                choices=[
                                    ("1", "Rate 1, general service"),
                                    ("2", "Rate 2, residential and institutional service"),
                                    ("3", "Rate 3, low volume firm service"),
                                    ("4", "Rate 4, moderate volume firm service"),
                                    ("5", "Rate 5, large volume firm service"),
                                    ("6", "Rate 6, very large volume firm service"),
                                    ("7", "Rate 7, natural gas for vehicles"),
                                    ("8", "Rate 8, seasonal service"),
                                    ("9", "Rate 9, interruptible service"),
                                ],
                                verbose_name="rate",
                            ),
                        ),
                        (
                            "service",
                            models.CharField(
                                choices=[
                                    ("sales", "Sales Service"),
                                    ("buy_sell", "Western Buy/Sell"),
                                    ("t_service", "T-Service"),
                                ],
                                default="sales",
                                verbose_name="service",
                            ),
                        ),
                        (
                            "subscribed_m3",
                            models.DecimalField(
                                blank=True,
                                decimal_places=2,
                                max_digits=14,
                                null=True,
                                verbose_name="subscribed volume (m³ a day)",
                            ),
                        ),
                        (
                            "load_factor",
                            models.DecimalField(
                                blank=True, decimal_places=2, max_digits=5, null=True, verbose_name="load factor (%)"
                            ),
                        ),
                        (
                            "delivery_cents",
                            models.DecimalField(
                                blank=True,
                                decimal_places=4,
                                max_digits=8,
                                null=True,
                                verbose_name="negotiated delivery charge (¢/m³)",
                            ),
                        ),
                        (
                            "annual_contract_m3",
                            models.DecimalField(
                                blank=True,
                                decimal_places=2,
                                max_digits=14,
                                null=True,
                                verbose_name="annual contracted volume (m³)",
                            ),
                        ),
                        (
                            "mean_daily_m3",
                            models.DecimalField(
                                blank=True,
                                decimal_places=2,
                                max_digits=14,
                                null=True,
                                verbose_name="mean daily volume (m³)",
                            ),
                        ),
                        (
                            "channel",
                            models.CharField(
                                choices=[
                                    ("telephone", "Telephone"),
                                    ("mail", "Mail"),
                                    ("email", "E-mail"),
                                    ("fax", "Fax"),
                                    ("web", "Website"),
                                    ("form", "Signed request form"),
                                ],
                                verbose_name="channel",
                            ),
                        ),
                        ("received_date", models.DateField(verbose_name="received")),
                        ("start_date", models.DateField(verbose_name="date service is wanted")),
                        (
                            "use",
                            models.CharField(
                                choices=[("domestic", "Domestic"), ("other", "Other"), ("unknown", "Unknown")],
                                verbose_name="use",
                            ),
                        ),
                        ("heating", models.BooleanField(verbose_name="heats with gas")),
                        (
                            "other_accounts",
                            models.CharField(blank=True, max_length=200, verbose_name="other active accounts"),
                        ),
                        (
                            "reading",
                            models.DecimalField(
                                blank=True, decimal_places=3, max_digits=15, null=True, verbose_name="reading"
                            ),
                        ),
                        ("waits_on_deposit", models.BooleanField(default=False, verbose_name="waits on the deposit")),
                        ("signed_date", models.DateField(null=True, verbose_name="contract signed")),
                        ("term_end_date", models.DateField(null=True, verbose_name="end of the term")),
                        (
                            "state",
                            models.CharField(
                                choices=[
                                    ("open", "Open"),
                                    ("accepted", "Accepted"),
                                    ("declined", "Declined"),
                                    ("withdrawn", "Withdrawn"),
                                ],
                                default="open",
                                verbose_name="state",
                            ),
                        ),
                        ("decided_date", models.DateField(null=True, verbose_name="decided")),
                        ("reason", models.TextField(blank=True, verbose_name="reason")),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="SupplyArrangement",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("start_date", models.DateField(verbose_name="start date")),
                        ("end_date", models.DateField(verbose_name="end date")),
                        (
                            "service",
                            models.CharField(
                                choices=[
                                    ("sales", "Sales Service"),
                                    ("buy_sell", "Western Buy/Sell"),
                                    ("t_service", "T-Service"),
                                ],
                                verbose_name="service",
                            ),
                        ),
                        ("point_of_acceptance", models.CharField(max_length=200, verbose_name="point of acceptance")),
                        (
                            "annual_m3",
                            models.DecimalField(
                                decimal_places=2, max_digits=14, verbose_name="annual contracted volume (m³)"
                            ),
                        ),
                        (
                            "most_daily_m3",
                            models.DecimalField(
                                decimal_places=2,
                                max_digits=14,
                                null=True,
                                verbose_name="highest nomination allowed (m³)",
                            ),
                        ),
                        (
                            "allows_diversions",
                            models.BooleanField(default=False, verbose_name="diversions are allowed"),
                        ),
                        (
                            "deposit_m3",
                            models.DecimalField(
                                decimal_places=2,
                                default=0,
                                max_digits=14,
                                verbose_name="volume behind the deposit (m³)",
                            ),
                        ),
                        ("elected_date", models.DateField(null=True, verbose_name="election received")),
                        (
                            "return_m3",
                            models.DecimalField(
                                decimal_places=2,
                                default=0,
                                max_digits=14,
                                verbose_name="elected to return in kind (m³)",
                            ),
                        ),
                        (
                            "carry_m3",
                            models.DecimalField(
                                decimal_places=2, default=0, max_digits=14, verbose_name="elected to carry forward (m³)"
                            ),
                        ),
                        (
                            "closing_m3",
                            models.DecimalField(
                                decimal_places=2, max_digits=14, null=True, verbose_name="closing balance (m³)"
                            ),
                        ),
                        ("next_review_date", models.DateField(db_index=True, null=True)),
                    ],
                    options={
                        "verbose_name": "supply arrangement",
                    },
                ),
                migrations.CreateModel(
                    name="SupplyArrangementEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("start_date", models.DateField(verbose_name="start date")),
                        ("end_date", models.DateField(verbose_name="end date")),
                        (
                            "service",
                            models.CharField(
                                choices=[
                                    ("sales", "Sales Service"),
                                    ("buy_sell", "Western Buy/Sell"),
                                    ("t_service", "T-Service"),
                                ],
                                verbose_name="service",
                            ),
                        ),
                        ("point_of_acceptance", models.CharField(max_length=200, verbose_name="point of acceptance")),
                        (
                            "annual_m3",
                            models.DecimalField(
                                decimal_places=2, max_digits=14, verbose_name="annual contracted volume (m³)"
                            ),
                        ),
                        (
                            "most_daily_m3",
                            models.DecimalField(
                                decimal_places=2,
                                max_digits=14,
                                null=True,
                                verbose_name="highest nomination allowed (m³)",
                            ),
                        ),
                        (
                            "allows_diversions",
                            models.BooleanField(default=False, verbose_name="diversions are allowed"),
                        ),
                        (
                            "deposit_m3",
                            models.DecimalField(
                                decimal_places=2,
                                default=0,
                                max_digits=14,
                                verbose_name="volume behind the deposit (m³)",
                            ),
                        ),
                        ("elected_date", models.DateField(null=True, verbose_name="election received")),
                        (
                            "return_m3",
                            models.DecimalField(
                                decimal_places=2,
                                default=0,
                                max_digits=14,
                                verbose_name="elected to return in kind (m³)",
                            ),
                        ),
                        (
                            "carry_m3",
                            models.DecimalField(
                                decimal_places=2, default=0, max_digits=14, verbose_name="elected to carry forward (m³)"
                            ),
                        ),
                        (
                            "closing_m3",
                            models.DecimalField(
                                decimal_places=2, max_digits=14, null=True, verbose_name="closing balance (m³)"
                            ),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="AgreedMinimum",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        (
                            "annual_m3",
                            models.DecimalField(
                                decimal_places=2, max_digits=14, verbose_name="minimum volume a year (m³)"
                            ),
                        ),
                        (
                            "cents",
                            models.DecimalField(
                                decimal_places=4, max_digits=8, verbose_name="price of a deficiency (¢/m³)"
                            ),
                        ),
                        ("years", models.PositiveSmallIntegerField(verbose_name="years")),
                        (
                            "account",
                            models.OneToOneField(
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="agreed_minimum",
                                to="accounts.account",
                            ),
                        ),
                    ],
                    options={
                        "verbose_name": "minimum annual obligation",
                    },
                ),
                migrations.CreateModel(
                    name="AgreedMinimumEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        (
                            "annual_m3",
                            models.DecimalField(
                                decimal_places=2, max_digits=14, verbose_name="minimum volume a year (m³)"
                            ),
                        ),
                        (
                            "cents",
                            models.DecimalField(
                                decimal_places=4, max_digits=8, verbose_name="price of a deficiency (¢/m³)"
                            ),
                        ),
                        ("years", models.PositiveSmallIntegerField(verbose_name="years")),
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
                                to="contracts.agreedminimum",
                            ),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="BankedStatement",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("end_date", models.DateField()),
                        ("balance_m3", models.DecimalField(decimal_places=2, max_digits=14)),
                    ],
                ),
                migrations.CreateModel(
                    name="ConnectionEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        (
                            "estimated_cost",
                            models.DecimalField(
                                decimal_places=2, max_digits=14, null=True, verbose_name="estimated cost of the work"
                            ),
                        ),
                        (
                            "estimated_revenue",
                            models.DecimalField(
                                decimal_places=2, max_digits=14, null=True, verbose_name="estimated yearly revenue"
                            ),
                        ),
                        (
                            "from_corner_m",
                            models.DecimalField(
                                decimal_places=2, max_digits=7, null=True, verbose_name="metres from the front corner"
                            ),
                        ),
                        (
                            "line_m",
                            models.DecimalField(
                                decimal_places=2,
                                max_digits=7,
                                null=True,
                                verbose_name="metres of line from the property line",
                            ),
                        ),
                        (
                            "non_standard_charge",
                            models.DecimalField(
                                decimal_places=2,
                                default=0,
                                max_digits=14,
                                verbose_name="non-standard connection charge",
                            ),
                        ),
                        ("non_standard_working", models.CharField(blank=True, editable=False)),
                        (
                            "business_days",
                            models.PositiveSmallIntegerField(null=True, verbose_name="lead time in business days"),
                        ),
                        (
                            "contribution",
                            models.DecimalField(
                                decimal_places=2, default=0, max_digits=14, verbose_name="financial contribution"
                            ),
                        ),
                        (
                            "instalments",
                            models.PositiveSmallIntegerField(default=1, verbose_name="monthly instalments"),
                        ),
                        ("repayment_terms", models.TextField(blank=True, verbose_name="conditions of repayment")),
                        (
                            "repaid",
                            models.DecimalField(
                                decimal_places=2, default=0, max_digits=14, verbose_name="repaid so far"
                            ),
                        ),
                        (
                            "pgh_obj",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="events",
                                to="contracts.connection",
                            ),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="Contract",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("start_date", models.DateField(verbose_name="start date")),
                        ("end_date", models.DateField(null=True, verbose_name="end date")),
                        ("cycle_day", models.PositiveSmallIntegerField(verbose_name="cycle day")),
                        (
                            "use",
                            models.CharField(
                                choices=[("domestic", "Domestic"), ("other", "Other"), ("unknown", "Unknown")],
                                default="unknown",
                                verbose_name="use",
                            ),
                        ),
                        ("heating", models.BooleanField(null=True, verbose_name="heats with gas")),
                        (
                            "origin",
                            models.CharField(
                                choices=[
                                    ("loaded", "Taken over from another system"),
                                    ("request", "A service request"),
                                    ("occupant", "Deemed: the occupant"),
                                    ("owner", "Deemed: the owner"),
                                ],
                                default="loaded",
                                verbose_name="formed by",
                            ),
                        ),
                        ("is_written", models.BooleanField(default=False, verbose_name="in writing")),
                        ("term_end_date", models.DateField(db_index=True, null=True, verbose_name="end of the term")),
                        (
                            "end_reason",
                            models.CharField(
                                blank=True,
                                choices=[
                                    ("customer", "The customer ends it"),
                                    ("term", "Its written term is over"),
                                    ("ceased", "We saw that the customer has left"),
                                    ("tampering", "Tampering, or use without consent"),
                                    ("replaced", "A new contract took effect"),
                                    ("undone", "Entered by mistake"),
                                ],
                                verbose_name="why it ended",
                            ),
                        ),
                        (
                            "account",
                            models.ForeignKey(
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="contracts",
                                to="accounts.account",
                            ),
                        ),
                        (
                            "metering_point",
                            models.ForeignKey(
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="contracts",
                                to="metering.meteringpoint",
                            ),
                        ),
                    ],
                    options={
                        "verbose_name": "contract",
                        "ordering": ["start_date", "id"],
                    },
                ),
                migrations.CreateModel(
                    name="AddedServiceEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("start_date", models.DateField(verbose_name="start date")),
                        ("end_date", models.DateField(verbose_name="end date")),
                        (
                            "rate",
                            models.CharField(
                                choices=[
                                    ("1", "Rate 1, general service"),
                                    ("2", "Rate 2, residential and institutional service"),
                                    ("3", "Rate 3, low volume firm service"),
                                    ("4", "Rate 4, moderate volume firm service"),
                                    ("5", "Rate 5, large volume firm service"),
                                    ("6", "Rate 6, very large volume firm service"),
                                    ("7", "Rate 7, natural gas for vehicles"),
                                    ("8", "Rate 8, seasonal service"),
                                    ("9", "Rate 9, interruptible service"),
                                ],
                                verbose_name="rate",
                            ),
                        ),
                        (
                            "service",
                            models.CharField(
                                choices=[
                                    ("sales", "Sales Service"),
                                    ("buy_sell", "Western Buy/Sell"),
                                    ("t_service", "T-Service"),
                                ],
                                default="sales",
                                verbose_name="service",
                            ),
                        ),
                        (
                            "subscribed_m3",
                            models.DecimalField(
                                blank=True,
                                decimal_places=2,
                                max_digits=14,
                                null=True,
                                verbose_name="subscribed volume (m³ a day)",
                            ),
                        ),
                        (
                            "load_factor",
                            models.DecimalField(
                                blank=True, decimal_places=2, max_digits=5, null=True, verbose_name="load factor (%)"
                            ),
                        ),
                        (
                            "delivery_cents",
                            models.DecimalField(
                                blank=True,
                                decimal_places=4,
                                max_digits=8,
                                null=True,
                                verbose_name="negotiated delivery charge (¢/m³)",
                            ),
                        ),
                        (
                            "annual_contract_m3",
                            models.DecimalField(
                                blank=True,
                                decimal_places=2,
                                max_digits=14,
                                null=True,
                                verbose_name="annual contracted volume (m³)",
                            ),
                        ),
                        (
                            "mean_daily_m3",
                            models.DecimalField(
                                blank=True,
                                decimal_places=2,
                                max_digits=14,
                                null=True,
                                verbose_name="mean daily volume (m³)",
                            ),
                        ),
                        (
                            "pgh_obj",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="events",
                                to="contracts.addedservice",
                            ),
                        ),
                        (
                            "contract",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="contracts.contract",
                            ),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.AddField(
                    model_name="addedservice",
                    name="contract",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="%(class)s_set",
                        to="contracts.contract",
                    ),
                ),
                migrations.CreateModel(
                    name="ContractEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("start_date", models.DateField(verbose_name="start date")),
                        ("end_date", models.DateField(null=True, verbose_name="end date")),
                        ("cycle_day", models.PositiveSmallIntegerField(verbose_name="cycle day")),
                        (
                            "use",
                            models.CharField(
                                choices=[("domestic", "Domestic"), ("other", "Other"), ("unknown", "Unknown")],
                                default="unknown",
                                verbose_name="use",
                            ),
                        ),
                        ("heating", models.BooleanField(null=True, verbose_name="heats with gas")),
                        (
                            "origin",
                            models.CharField(
                                choices=[
                                    ("loaded", "Taken over from another system"),
                                    ("request", "A service request"),
                                    ("occupant", "Deemed: the occupant"),
                                    ("owner", "Deemed: the owner"),
                                ],
                                default="loaded",
                                verbose_name="formed by",
                            ),
                        ),
                        ("is_written", models.BooleanField(default=False, verbose_name="in writing")),
                        ("term_end_date", models.DateField(null=True, verbose_name="end of the term")),
                        (
                            "end_reason",
                            models.CharField(
                                blank=True,
                                choices=[
                                    ("customer", "The customer ends it"),
                                    ("term", "Its written term is over"),
                                    ("ceased", "We saw that the customer has left"),
                                    ("tampering", "Tampering, or use without consent"),
                                    ("replaced", "A new contract took effect"),
                                    ("undone", "Entered by mistake"),
                                ],
                                verbose_name="why it ended",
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
                            "metering_point",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="metering.meteringpoint",
                            ),
                        ),
                        (
                            "pgh_obj",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="events",
                                to="contracts.contract",
                            ),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="ContractTerms",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        (
                            "rate",
                            models.CharField(
                                choices=[
                                    ("1", "Rate 1, general service"),
                                    ("2", "Rate 2, residential and institutional service"),
                                    ("3", "Rate 3, low volume firm service"),
                                    ("4", "Rate 4, moderate volume firm service"),
                                    ("5", "Rate 5, large volume firm service"),
                                    ("6", "Rate 6, very large volume firm service"),
                                    ("7", "Rate 7, natural gas for vehicles"),
                                    ("8", "Rate 8, seasonal service"),
                                    ("9", "Rate 9, interruptible service"),
                                ],
                                verbose_name="rate",
                            ),
                        ),
                        (
                            "service",
                            models.CharField(
                                choices=[
                                    ("sales", "Sales Service"),
                                    ("buy_sell", "Western Buy/Sell"),
                                    ("t_service", "T-Service"),
                                ],
                                default="sales",
                                verbose_name="service",
                            ),
                        ),
                        (
                            "subscribed_m3",
                            models.DecimalField(
                                blank=True,
                                decimal_places=2,
                                max_digits=14,
                                null=True,
                                verbose_name="subscribed volume (m³ a day)",
                            ),
                        ),
                        (
                            "load_factor",
                            models.DecimalField(
                                blank=True, decimal_places=2, max_digits=5, null=True, verbose_name="load factor (%)"
                            ),
                        ),
                        (
                            "delivery_cents",
                            models.DecimalField(
                                blank=True,
                                decimal_places=4,
                                max_digits=8,
                                null=True,
                                verbose_name="negotiated delivery charge (¢/m³)",
                            ),
                        ),
                        (
                            "annual_contract_m3",
                            models.DecimalField(
                                blank=True,
                                decimal_places=2,
                                max_digits=14,
                                null=True,
                                verbose_name="annual contracted volume (m³)",
                            ),
                        ),
                        (
                            "mean_daily_m3",
                            models.DecimalField(
                                blank=True,
                                decimal_places=2,
                                max_digits=14,
                                null=True,
                                verbose_name="mean daily volume (m³)",
                            ),
                        ),
                        ("effective_date", models.DateField(verbose_name="effective date")),
                        (
                            "contract",
                            models.ForeignKey(
                                db_index=False,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="terms",
                                to="contracts.contract",
                            ),
                        ),
                    ],
                    options={
                        "verbose_name": "terms",
                        "ordering": ["effective_date"],
                    },
                ),
                migrations.CreateModel(
                    name="ContractTermsEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        (
                            "rate",
                            models.CharField(
                                choices=[
                                    ("1", "Rate 1, general service"),
                                    ("2", "Rate 2, residential and institutional service"),
                                    ("3", "Rate 3, low volume firm service"),
                                    ("4", "Rate 4, moderate volume firm service"),
                                    ("5", "Rate 5, large volume firm service"),
                                    ("6", "Rate 6, very large volume firm service"),
                                    ("7", "Rate 7, natural gas for vehicles"),
                                    ("8", "Rate 8, seasonal service"),
                                    ("9", "Rate 9, interruptible service"),
                                ],
                                verbose_name="rate",
                            ),
                        ),
                        (
                            "service",
                            models.CharField(
                                choices=[
                                    ("sales", "Sales Service"),
                                    ("buy_sell", "Western Buy/Sell"),
                                    ("t_service", "T-Service"),
                                ],
                                default="sales",
                                verbose_name="service",
                            ),
                        ),
                        (
                            "subscribed_m3",
                            models.DecimalField(
                                blank=True,
                                decimal_places=2,
                                max_digits=14,
                                null=True,
                                verbose_name="subscribed volume (m³ a day)",
                            ),
                        ),
                        (
                            "load_factor",
                            models.DecimalField(
                                blank=True, decimal_places=2, max_digits=5, null=True, verbose_name="load factor (%)"
                            ),
                        ),
                        (
                            "delivery_cents",
                            models.DecimalField(
                                blank=True,
                                decimal_places=4,
                                max_digits=8,
                                null=True,
                                verbose_name="negotiated delivery charge (¢/m³)",
                            ),
                        ),
                        (
                            "annual_contract_m3",
                            models.DecimalField(
                                blank=True,
                                decimal_places=2,
                                max_digits=14,
                                null=True,
                                verbose_name="annual contracted volume (m³)",
                            ),
                        ),
                        (
                            "mean_daily_m3",
                            models.DecimalField(
                                blank=True,
                                decimal_places=2,
                                max_digits=14,
                                null=True,
                                verbose_name="mean daily volume (m³)",
                            ),
                        ),
                        ("effective_date", models.DateField(verbose_name="effective date")),
                        (
                            "contract",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="contracts.contract",
                            ),
                        ),
                        (
                            "pgh_obj",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="events",
                                to="contracts.contractterms",
                            ),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="Curtailment",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("notified_at", models.DateTimeField(verbose_name="notice given")),
                        ("notice", models.CharField(max_length=200, verbose_name="how notice was given")),
                        ("starts_at", models.DateTimeField(verbose_name="starts")),
                        ("ends_at", models.DateTimeField(null=True, verbose_name="ends")),
                        (
                            "reduction_m3",
                            models.DecimalField(
                                decimal_places=2, max_digits=14, null=True, verbose_name="reduction (m³ a day)"
                            ),
                        ),
                        (
                            "allows_supply",
                            models.BooleanField(default=False, verbose_name="delivered supply is allowed"),
                        ),
                        (
                            "contract",
                            models.ForeignKey(
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="%(class)s_set",
                                to="contracts.contract",
                            ),
                        ),
                        (
                            "ordered_by",
                            models.ForeignKey(
                                db_index=False,
                                null=True,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="+",
                                to=settings.AUTH_USER_MODEL,
                                verbose_name="by",
                            ),
                        ),
                    ],
                    options={
                        "verbose_name": "curtailment",
                    },
                ),
                migrations.CreateModel(
                    name="CurtailmentEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("notified_at", models.DateTimeField(verbose_name="notice given")),
                        ("notice", models.CharField(max_length=200, verbose_name="how notice was given")),
                        ("starts_at", models.DateTimeField(verbose_name="starts")),
                        ("ends_at", models.DateTimeField(null=True, verbose_name="ends")),
                        (
                            "reduction_m3",
                            models.DecimalField(
                                decimal_places=2, max_digits=14, null=True, verbose_name="reduction (m³ a day)"
                            ),
                        ),
                        (
                            "allows_supply",
                            models.BooleanField(default=False, verbose_name="delivered supply is allowed"),
                        ),
                        (
                            "contract",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="contracts.contract",
                            ),
                        ),
                        (
                            "ordered_by",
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
                            "pgh_obj",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="events",
                                to="contracts.curtailment",
                            ),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="CurtailmentSupply",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("date", models.DateField(verbose_name="gas day")),
                        ("volume_m3", models.DecimalField(decimal_places=2, max_digits=14, verbose_name="volume (m³)")),
                        (
                            "contract",
                            models.ForeignKey(
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="%(class)s_set",
                                to="contracts.contract",
                            ),
                        ),
                    ],
                    options={
                        "verbose_name": "delivered supply",
                    },
                ),
                migrations.CreateModel(
                    name="CurtailmentSupplyEvent",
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
                            "contract",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="contracts.contract",
                            ),
                        ),
                        (
                            "pgh_obj",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="events",
                                to="contracts.curtailmentsupply",
                            ),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="Deposit",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        (
                            "state",
                            models.CharField(
                                choices=[("required", "Waiting for payment"), ("held", "Held"), ("closed", "Closed")],
                                default="required",
                                verbose_name="state",
                            ),
                        ),
                        ("amount", models.DecimalField(decimal_places=2, max_digits=14, verbose_name="amount")),
                        ("for_banked_gas", models.BooleanField(default=False, verbose_name="for banked gas")),
                        (
                            "grounds",
                            django.contrib.postgres.fields.ArrayField(
                                base_field=models.CharField(), editable=False, size=None
                            ),
                        ),
                        ("reasons", models.JSONField()),
                        ("cap_working", models.JSONField()),
                        ("required_date", models.DateField(verbose_name="required on")),
                        ("due_date", models.DateField(verbose_name="due date")),
                        ("security", models.CharField(blank=True, max_length=300, verbose_name="other security")),
                        ("retention_months", models.PositiveSmallIntegerField(verbose_name="months of retention")),
                        ("held_date", models.DateField(null=True, verbose_name="held since")),
                        ("retained_until", models.DateField(null=True, verbose_name="retained until")),
                        ("taken_over_date", models.DateField(null=True, verbose_name="taken over on")),
                        ("taken_over_until", models.DateField(null=True)),
                        ("information_date", models.DateField(null=True, verbose_name="missing information supplied")),
                        ("refund_deadline", models.DateField(null=True, verbose_name="to be returned by")),
                        ("deadline_extended", models.BooleanField(default=False, verbose_name="deadline extended")),
                        ("interest_paid_to", models.DateField(null=True, verbose_name="interest paid up to")),
                        ("closed_reason", models.TextField(blank=True, verbose_name="reason")),
                        ("next_review_date", models.DateField(db_index=True, null=True)),
                        (
                            "account",
                            models.ForeignKey(
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="deposits",
                                to="accounts.account",
                            ),
                        ),
                    ],
                    options={
                        "verbose_name": "deposit",
                    },
                ),
                migrations.CreateModel(
                    name="DepositEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        (
                            "state",
                            models.CharField(
                                choices=[("required", "Waiting for payment"), ("held", "Held"), ("closed", "Closed")],
                                default="required",
                                verbose_name="state",
                            ),
                        ),
                        ("amount", models.DecimalField(decimal_places=2, max_digits=14, verbose_name="amount")),
                        ("for_banked_gas", models.BooleanField(default=False, verbose_name="for banked gas")),
                        (
                            "grounds",
                            django.contrib.postgres.fields.ArrayField(
                                base_field=models.CharField(), editable=False, size=None
                            ),
                        ),
                        ("required_date", models.DateField(verbose_name="required on")),
                        ("due_date", models.DateField(verbose_name="due date")),
                        ("security", models.CharField(blank=True, max_length=300, verbose_name="other security")),
                        ("retention_months", models.PositiveSmallIntegerField(verbose_name="months of retention")),
                        ("held_date", models.DateField(null=True, verbose_name="held since")),
                        ("retained_until", models.DateField(null=True, verbose_name="retained until")),
                        ("taken_over_date", models.DateField(null=True, verbose_name="taken over on")),
                        ("information_date", models.DateField(null=True, verbose_name="missing information supplied")),
                        ("refund_deadline", models.DateField(null=True, verbose_name="to be returned by")),
                        ("deadline_extended", models.BooleanField(default=False, verbose_name="deadline extended")),
                        ("interest_paid_to", models.DateField(null=True, verbose_name="interest paid up to")),
                        ("closed_reason", models.TextField(blank=True, verbose_name="reason")),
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
                                to="contracts.deposit",
                            ),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="DepositMovement",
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
                                    ("credited", "Returned as a credit"),
                                    ("cheque", "Returned by cheque"),
                                    ("reversed", "Receipt reversed"),
                                ]
                            ),
                        ),
                        ("date", models.DateField()),
                        ("amount", models.DecimalField(decimal_places=2, max_digits=14)),
                        ("interest", models.DecimalField(decimal_places=2, default=0, max_digits=14)),
                        ("interest_working", models.CharField(blank=True)),
                        ("reference", models.CharField(blank=True, max_length=140)),
                        ("made_at", models.DateTimeField(db_default=django.db.models.functions.datetime.Now())),
                        (
                            "deposit",
                            models.ForeignKey(
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="movements",
                                to="contracts.deposit",
                            ),
                        ),
                        (
                            "entry",
                            models.OneToOneField(
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="deposit_movement",
                                to="accounts.entry",
                            ),
                        ),
                        (
                            "reverses",
                            models.OneToOneField(
                                null=True,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="reversal",
                                to="contracts.depositmovement",
                            ),
                        ),
                        (
                            "made_by",
                            models.ForeignKey(
                                null=True,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="+",
                                to=settings.AUTH_USER_MODEL,
                            ),
                        ),
                    ],
                    options={
                        "ordering": ["date", "id"],
                    },
                ),
                migrations.CreateModel(
                    name="Diversion",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("start_date", models.DateField(verbose_name="start date")),
                        ("end_date", models.DateField(verbose_name="end date")),
                        (
                            "volume_m3",
                            models.DecimalField(decimal_places=2, max_digits=14, verbose_name="volume a day (m³)"),
                        ),
                        (
                            "destination",
                            models.ForeignKey(
                                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="contracts.contract"
                            ),
                        ),
                        (
                            "source",
                            models.ForeignKey(
                                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="contracts.contract"
                            ),
                        ),
                    ],
                    options={
                        "verbose_name": "diversion",
                    },
                ),
                migrations.CreateModel(
                    name="DiversionEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("start_date", models.DateField(verbose_name="start date")),
                        ("end_date", models.DateField(verbose_name="end date")),
                        (
                            "volume_m3",
                            models.DecimalField(decimal_places=2, max_digits=14, verbose_name="volume a day (m³)"),
                        ),
                        (
                            "destination",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="contracts.contract",
                            ),
                        ),
                        (
                            "pgh_obj",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="events",
                                to="contracts.diversion",
                            ),
                        ),
                        (
                            "source",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="contracts.contract",
                            ),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="ExcessNoticeEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("date", models.DateField(verbose_name="date")),
                        ("billed_through", models.DateField()),
                        ("volume_m3", models.DecimalField(decimal_places=2, max_digits=14, verbose_name="excess (m³)")),
                        ("received_date", models.DateField(null=True, verbose_name="received")),
                        ("last_day", models.DateField(null=True, verbose_name="to be returned by")),
                        ("is_settled", models.BooleanField(default=False, verbose_name="settled")),
                        (
                            "pgh_obj",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="events",
                                to="contracts.excessnotice",
                            ),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="ForceMajeure",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("start_date", models.DateField(verbose_name="start date")),
                        ("end_date", models.DateField(verbose_name="end date")),
                        (
                            "party",
                            models.CharField(
                                choices=[("distributor", "The distributor"), ("customer", "The customer")],
                                verbose_name="suffered by",
                            ),
                        ),
                        ("description", models.CharField(max_length=300, verbose_name="what happened")),
                        (
                            "contract",
                            models.ForeignKey(
                                null=True,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="+",
                                to="contracts.contract",
                            ),
                        ),
                    ],
                    options={
                        "verbose_name": "force majeure",
                    },
                ),
                migrations.CreateModel(
                    name="ForceMajeureEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("start_date", models.DateField(verbose_name="start date")),
                        ("end_date", models.DateField(verbose_name="end date")),
                        (
                            "party",
                            models.CharField(
                                choices=[("distributor", "The distributor"), ("customer", "The customer")],
                                verbose_name="suffered by",
                            ),
                        ),
                        ("description", models.CharField(max_length=300, verbose_name="what happened")),
                        (
                            "contract",
                            models.ForeignKey(
                                db_constraint=False,
                                null=True,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="contracts.contract",
                            ),
                        ),
                        (
                            "pgh_obj",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="events",
                                to="contracts.forcemajeure",
                            ),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="GasDelivery",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("date", models.DateField(verbose_name="gas day")),
                        ("volume_m3", models.DecimalField(decimal_places=2, max_digits=14, verbose_name="volume (m³)")),
                        (
                            "mj_per_m3",
                            models.DecimalField(
                                decimal_places=4, max_digits=6, null=True, verbose_name="heating value (MJ/m³)"
                            ),
                        ),
                        (
                            "alternative_m3",
                            models.DecimalField(
                                decimal_places=2, default=0, max_digits=14, verbose_name="alternative supply (m³)"
                            ),
                        ),
                        (
                            "alternative_cents",
                            models.DecimalField(
                                decimal_places=4, default=0, max_digits=8, verbose_name="its cost (¢/m³)"
                            ),
                        ),
                        (
                            "account",
                            models.ForeignKey(
                                db_index=False,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="gas_deliveries",
                                to="accounts.account",
                            ),
                        ),
                    ],
                    options={
                        "verbose_name": "delivery of gas",
                    },
                ),
                migrations.CreateModel(
                    name="GasDeliveryEvent",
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
                            "mj_per_m3",
                            models.DecimalField(
                                decimal_places=4, max_digits=6, null=True, verbose_name="heating value (MJ/m³)"
                            ),
                        ),
                        (
                            "alternative_m3",
                            models.DecimalField(
                                decimal_places=2, default=0, max_digits=14, verbose_name="alternative supply (m³)"
                            ),
                        ),
                        (
                            "alternative_cents",
                            models.DecimalField(
                                decimal_places=4, default=0, max_digits=8, verbose_name="its cost (¢/m³)"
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
                                to="contracts.gasdelivery",
                            ),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="MarketPrice",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("series", models.CharField(verbose_name="price")),
                        ("date", models.DateField(verbose_name="date")),
                        ("cents", models.DecimalField(decimal_places=4, max_digits=9, verbose_name="price (¢/m³)")),
                    ],
                    options={
                        "verbose_name": "market price",
                        "constraints": [
                            models.UniqueConstraint(fields=("series", "date"), name="one_market_price_a_day")
                        ],
                    },
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="marketprice",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "contracts_marketpriceevent" ("cents", "date", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "series") VALUES (NEW."cents", NEW."date", NEW."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."series"); RETURN NULL;',
                            hash="667d14afebb46cb35c419e55a06f35335678f058",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_1aa54",
                            table="contracts_marketprice",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="marketprice",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "contracts_marketpriceevent" ("cents", "date", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "series") VALUES (OLD."cents", OLD."date", OLD."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."series"); RETURN NULL;',
                            hash="7b027f0aa66a74acb8c1adabbfa700534b59b58e",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_36409",
                            table="contracts_marketprice",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="marketprice",
                    trigger=pgtrigger.compiler.Trigger(
                        name="before_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "contracts_marketpriceevent" ("cents", "date", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "series") VALUES (OLD."cents", OLD."date", OLD."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'before\', OLD."id", OLD."series"); RETURN NULL;',
                            hash="29b6aa59c370a66a5b621b107b86687dd9ada25c",
                            operation="UPDATE",
                            pgid="pgtrigger_before_update_3bbd3",
                            table="contracts_marketprice",
                            when="AFTER",
                        ),
                    ),
                ),
                migrations.AddField(
                    model_name="marketpriceevent",
                    name="pgh_obj",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="events",
                        to="contracts.marketprice",
                    ),
                ),
                migrations.AddField(
                    model_name="member",
                    name="contract",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="memberships", to="contracts.contract"
                    ),
                ),
                migrations.AddField(
                    model_name="memberevent",
                    name="contract",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        related_query_name="+",
                        to="contracts.contract",
                    ),
                ),
                migrations.AddField(
                    model_name="memberevent",
                    name="pgh_obj",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="events",
                        to="contracts.member",
                    ),
                ),
                migrations.AddField(
                    model_name="nominationevent",
                    name="pgh_obj",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="events",
                        to="contracts.nomination",
                    ),
                ),
                migrations.AddField(
                    model_name="overrunauthorization",
                    name="contract",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="%(class)s_set",
                        to="contracts.contract",
                    ),
                ),
                migrations.AddField(
                    model_name="overrunauthorizationevent",
                    name="contract",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        related_query_name="+",
                        to="contracts.contract",
                    ),
                ),
                migrations.AddField(
                    model_name="overrunauthorizationevent",
                    name="pgh_obj",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="events",
                        to="contracts.overrunauthorization",
                    ),
                ),
                migrations.AddField(
                    model_name="ownernotice",
                    name="contract",
                    field=models.OneToOneField(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="contracts.contract",
                    ),
                ),
                migrations.AddField(
                    model_name="ownernotice",
                    name="metering_point",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="owner_notices",
                        to="metering.meteringpoint",
                    ),
                ),
                migrations.AddField(
                    model_name="ownernoticeevent",
                    name="contract",
                    field=models.ForeignKey(
                        db_constraint=False,
                        null=True,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        related_query_name="+",
                        to="contracts.contract",
                    ),
                ),
                migrations.AddField(
                    model_name="ownernoticeevent",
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
                    model_name="ownernoticeevent",
                    name="pgh_obj",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="events",
                        to="contracts.ownernotice",
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="primerate",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "contracts_primerateevent" ("id", "percent", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "source", "year") VALUES (NEW."id", NEW."percent", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."source", NEW."year"); RETURN NULL;',
                            hash="e4657ecdc6f34488638925c6732826285eeda76d",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_5c07f",
                            table="contracts_primerate",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="primerate",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "contracts_primerateevent" ("id", "percent", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "source", "year") VALUES (OLD."id", OLD."percent", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."source", OLD."year"); RETURN NULL;',
                            hash="5ba080a5e4495f0a511f9af666a2b73a30feb6e9",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_8c309",
                            table="contracts_primerate",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="primerate",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "contracts_primerateevent" ("id", "percent", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "source", "year") VALUES (NEW."id", NEW."percent", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."source", NEW."year"); RETURN NULL;',
                            hash="22cb3b108b20aafd34d8f38c086764332ec18485",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_05907",
                            table="contracts_primerate",
                            when="AFTER",
                        ),
                    ),
                ),
                migrations.AddField(
                    model_name="primerateevent",
                    name="pgh_obj",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="events",
                        to="contracts.primerate",
                    ),
                ),
                migrations.AddField(
                    model_name="relocation",
                    name="account",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="relocations", to="accounts.account"
                    ),
                ),
                migrations.AddField(
                    model_name="relocationevent",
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
                    model_name="relocationevent",
                    name="pgh_obj",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="events",
                        to="contracts.relocation",
                    ),
                ),
                migrations.AddField(
                    model_name="repricing",
                    name="contract",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="repricings", to="contracts.contract"
                    ),
                ),
                migrations.AddField(
                    model_name="seasonextension",
                    name="contract",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="%(class)s_set",
                        to="contracts.contract",
                    ),
                ),
                migrations.AddField(
                    model_name="seasonextensionevent",
                    name="contract",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        related_query_name="+",
                        to="contracts.contract",
                    ),
                ),
                migrations.AddField(
                    model_name="seasonextensionevent",
                    name="pgh_obj",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="events",
                        to="contracts.seasonextension",
                    ),
                ),
                migrations.AddField(
                    model_name="servicerequest",
                    name="account",
                    field=models.OneToOneField(
                        on_delete=django.db.models.deletion.PROTECT, related_name="request", to="accounts.account"
                    ),
                ),
                migrations.AddField(
                    model_name="servicerequest",
                    name="contract",
                    field=models.OneToOneField(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="request",
                        to="contracts.contract",
                    ),
                ),
                migrations.AddField(
                    model_name="servicerequest",
                    name="debtor",
                    field=models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="accounts.account",
                        verbose_name="waits on the arrears of",
                    ),
                ),
                migrations.AddField(
                    model_name="servicerequest",
                    name="metering_point",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="requests",
                        to="metering.meteringpoint",
                    ),
                ),
                migrations.AddField(
                    model_name="connectionevent",
                    name="request",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        related_query_name="+",
                        to="contracts.servicerequest",
                    ),
                ),
                migrations.AddField(
                    model_name="connection",
                    name="request",
                    field=models.OneToOneField(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="connection",
                        to="contracts.servicerequest",
                    ),
                ),
                migrations.AddField(
                    model_name="servicerequestevent",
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
                    model_name="servicerequestevent",
                    name="contract",
                    field=models.ForeignKey(
                        db_constraint=False,
                        null=True,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        related_query_name="+",
                        to="contracts.contract",
                    ),
                ),
                migrations.AddField(
                    model_name="servicerequestevent",
                    name="debtor",
                    field=models.ForeignKey(
                        db_constraint=False,
                        null=True,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        related_query_name="+",
                        to="accounts.account",
                        verbose_name="waits on the arrears of",
                    ),
                ),
                migrations.AddField(
                    model_name="servicerequestevent",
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
                    model_name="servicerequestevent",
                    name="pgh_obj",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="events",
                        to="contracts.servicerequest",
                    ),
                ),
                migrations.AddField(
                    model_name="supplyarrangement",
                    name="account",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="supply_arrangements",
                        to="accounts.account",
                    ),
                ),
                migrations.AddField(
                    model_name="nominationevent",
                    name="arrangement",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        related_query_name="+",
                        to="contracts.supplyarrangement",
                    ),
                ),
                migrations.AddField(
                    model_name="nomination",
                    name="arrangement",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="%(class)s_set",
                        to="contracts.supplyarrangement",
                    ),
                ),
                migrations.AddField(
                    model_name="memberevent",
                    name="arrangement",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        related_query_name="+",
                        to="contracts.supplyarrangement",
                    ),
                ),
                migrations.AddField(
                    model_name="member",
                    name="arrangement",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="%(class)s_set",
                        to="contracts.supplyarrangement",
                    ),
                ),
                migrations.AddField(
                    model_name="excessnoticeevent",
                    name="arrangement",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        related_query_name="+",
                        to="contracts.supplyarrangement",
                    ),
                ),
                migrations.AddField(
                    model_name="excessnotice",
                    name="arrangement",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="%(class)s_set",
                        to="contracts.supplyarrangement",
                    ),
                ),
                migrations.AddField(
                    model_name="diversionevent",
                    name="arrangement",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        related_query_name="+",
                        to="contracts.supplyarrangement",
                    ),
                ),
                migrations.AddField(
                    model_name="diversion",
                    name="arrangement",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="%(class)s_set",
                        to="contracts.supplyarrangement",
                    ),
                ),
                migrations.AddField(
                    model_name="disposition",
                    name="arrangement",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="%(class)s_set",
                        to="contracts.supplyarrangement",
                    ),
                ),
                migrations.AddField(
                    model_name="bankedstatement",
                    name="arrangement",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="%(class)s_set",
                        to="contracts.supplyarrangement",
                    ),
                ),
                migrations.AddField(
                    model_name="supplyarrangementevent",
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
                    model_name="supplyarrangementevent",
                    name="pgh_obj",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="events",
                        to="contracts.supplyarrangement",
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="agreedminimum",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "contracts_agreedminimumevent" ("account_id", "annual_m3", "cents", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "years") VALUES (NEW."account_id", NEW."annual_m3", NEW."cents", NEW."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."years"); RETURN NULL;',
                            hash="9f9d6f826d6135a4e0a54df69141aad6d503a5fe",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_ce6a8",
                            table="contracts_agreedminimum",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="agreedminimum",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "contracts_agreedminimumevent" ("account_id", "annual_m3", "cents", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "years") VALUES (OLD."account_id", OLD."annual_m3", OLD."cents", OLD."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."years"); RETURN NULL;',
                            hash="0e82bf207aba9081056ce690817e4a4892a01c0e",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_a29f5",
                            table="contracts_agreedminimum",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="agreedminimum",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "contracts_agreedminimumevent" ("account_id", "annual_m3", "cents", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "years") VALUES (NEW."account_id", NEW."annual_m3", NEW."cents", NEW."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."years"); RETURN NULL;',
                            hash="c9c24bd0b12dcbe670b867dd3a99c3b8611629dd",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_9a83b",
                            table="contracts_agreedminimum",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="agreedminimumevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="506b80de8bc3100827e30e4c97122a499304b7d2",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_3db57",
                            table="contracts_agreedminimumevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddConstraint(
                    model_name="contract",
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
                        name="one_contract_at_a_metering_point",
                    ),
                ),
                migrations.AddConstraint(
                    model_name="contract",
                    constraint=models.CheckConstraint(
                        condition=models.Q(("use__in", ["domestic", "other", "unknown"])), name="contract_use"
                    ),
                ),
                migrations.AddConstraint(
                    model_name="contract",
                    constraint=models.CheckConstraint(
                        condition=models.Q(("cycle_day__range", (1, 31))), name="contract_cycle_day"
                    ),
                ),
                migrations.AddConstraint(
                    model_name="contract",
                    constraint=models.CheckConstraint(
                        condition=models.Q(("end_date__gte", models.F("start_date"))), name="contract_dates"
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="contract",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "contracts_contractevent" ("account_id", "cycle_day", "end_date", "end_reason", "heating", "id", "is_written", "metering_point_id", "origin", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "start_date", "term_end_date", "use") VALUES (NEW."account_id", NEW."cycle_day", NEW."end_date", NEW."end_reason", NEW."heating", NEW."id", NEW."is_written", NEW."metering_point_id", NEW."origin", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."start_date", NEW."term_end_date", NEW."use"); RETURN NULL;',
                            hash="c608f5b035aebafe0b8ae4687c589c2cd82c0476",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_3acc9",
                            table="contracts_contract",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="contract",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "contracts_contractevent" ("account_id", "cycle_day", "end_date", "end_reason", "heating", "id", "is_written", "metering_point_id", "origin", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "start_date", "term_end_date", "use") VALUES (OLD."account_id", OLD."cycle_day", OLD."end_date", OLD."end_reason", OLD."heating", OLD."id", OLD."is_written", OLD."metering_point_id", OLD."origin", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."start_date", OLD."term_end_date", OLD."use"); RETURN NULL;',
                            hash="cd45e5fc0643e0d053a6eb5e08721d7fcfb4e69e",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_6ed57",
                            table="contracts_contract",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="contract",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "contracts_contractevent" ("account_id", "cycle_day", "end_date", "end_reason", "heating", "id", "is_written", "metering_point_id", "origin", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "start_date", "term_end_date", "use") VALUES (NEW."account_id", NEW."cycle_day", NEW."end_date", NEW."end_reason", NEW."heating", NEW."id", NEW."is_written", NEW."metering_point_id", NEW."origin", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."start_date", NEW."term_end_date", NEW."use"); RETURN NULL;',
                            hash="6fbac60b38c5c408c8e79d32fe098dcaa9767b28",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_5fe2a",
                            table="contracts_contract",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="addedserviceevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="e1e7266b50c52de70a4a89c154dca5d604a9d105",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_8ff90",
                            table="contracts_addedserviceevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddConstraint(
                    model_name="addedservice",
                    constraint=models.CheckConstraint(
                        condition=models.Q(("rate__in", ["8", "9"])), name="added_service_rate"
                    ),
                ),
                migrations.AddConstraint(
                    model_name="addedservice",
                    constraint=django.contrib.postgres.constraints.ExclusionConstraint(
                        condition=models.Q(("rate", "8")),
                        expressions=[
                            (
                                models.Func(
                                    "contract",
                                    "contract",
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
                        name="one_seasonal_service",
                    ),
                ),
                migrations.AddConstraint(
                    model_name="addedservice",
                    constraint=django.contrib.postgres.constraints.ExclusionConstraint(
                        condition=models.Q(("rate", "9")),
                        expressions=[
                            (
                                models.Func(
                                    "contract",
                                    "contract",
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
                        name="one_interruptible_service",
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="addedservice",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "contracts_addedserviceevent" ("annual_contract_m3", "contract_id", "delivery_cents", "end_date", "id", "load_factor", "mean_daily_m3", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "rate", "service", "start_date", "subscribed_m3") VALUES (NEW."annual_contract_m3", NEW."contract_id", NEW."delivery_cents", NEW."end_date", NEW."id", NEW."load_factor", NEW."mean_daily_m3", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."rate", NEW."service", NEW."start_date", NEW."subscribed_m3"); RETURN NULL;',
                            hash="2aea5523cc7c90c6e92afc1f54a15c654fa8ba1a",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_c8dac",
                            table="contracts_addedservice",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="addedservice",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "contracts_addedserviceevent" ("annual_contract_m3", "contract_id", "delivery_cents", "end_date", "id", "load_factor", "mean_daily_m3", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "rate", "service", "start_date", "subscribed_m3") VALUES (OLD."annual_contract_m3", OLD."contract_id", OLD."delivery_cents", OLD."end_date", OLD."id", OLD."load_factor", OLD."mean_daily_m3", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."rate", OLD."service", OLD."start_date", OLD."subscribed_m3"); RETURN NULL;',
                            hash="04ce2b009a0d2acf82b92cae0e599b5c73d00ab9",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_0c2ab",
                            table="contracts_addedservice",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="addedservice",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "contracts_addedserviceevent" ("annual_contract_m3", "contract_id", "delivery_cents", "end_date", "id", "load_factor", "mean_daily_m3", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "rate", "service", "start_date", "subscribed_m3") VALUES (NEW."annual_contract_m3", NEW."contract_id", NEW."delivery_cents", NEW."end_date", NEW."id", NEW."load_factor", NEW."mean_daily_m3", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."rate", NEW."service", NEW."start_date", NEW."subscribed_m3"); RETURN NULL;',
                            hash="8a18f31ccdbce32e362a3d30e062d2624d8ed830",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_de5a2",
                            table="contracts_addedservice",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="contractevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="6cccaf328a0534143cb2761d5f164e2247f189df",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_1465d",
                            table="contracts_contractevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddConstraint(
                    model_name="contractterms",
                    constraint=models.UniqueConstraint(
                        fields=("contract", "effective_date"), name="one_set_of_terms_a_day"
                    ),
                ),
                migrations.AddConstraint(
                    model_name="contractterms",
                    constraint=models.CheckConstraint(
                        condition=models.Q(("rate__in", ["1", "2", "3", "4", "5", "6", "7", "8", "9"])),
                        name="terms_rate",
                    ),
                ),
                migrations.AddConstraint(
                    model_name="contractterms",
                    constraint=models.CheckConstraint(
                        condition=models.Q(("service__in", ["sales", "buy_sell", "t_service"])), name="terms_service"
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="contractterms",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "contracts_contracttermsevent" ("annual_contract_m3", "contract_id", "delivery_cents", "effective_date", "id", "load_factor", "mean_daily_m3", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "rate", "service", "subscribed_m3") VALUES (NEW."annual_contract_m3", NEW."contract_id", NEW."delivery_cents", NEW."effective_date", NEW."id", NEW."load_factor", NEW."mean_daily_m3", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."rate", NEW."service", NEW."subscribed_m3"); RETURN NULL;',
                            hash="d68fde1491cfb4a30592733add2bae1d40994161",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_e4c48",
                            table="contracts_contractterms",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="contractterms",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "contracts_contracttermsevent" ("annual_contract_m3", "contract_id", "delivery_cents", "effective_date", "id", "load_factor", "mean_daily_m3", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "rate", "service", "subscribed_m3") VALUES (OLD."annual_contract_m3", OLD."contract_id", OLD."delivery_cents", OLD."effective_date", OLD."id", OLD."load_factor", OLD."mean_daily_m3", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."rate", OLD."service", OLD."subscribed_m3"); RETURN NULL;',
                            hash="8792e6c11d5f0f6ede16ea091e7fae4c25e47cbd",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_9b862",
                            table="contracts_contractterms",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="contractterms",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "contracts_contracttermsevent" ("annual_contract_m3", "contract_id", "delivery_cents", "effective_date", "id", "load_factor", "mean_daily_m3", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "rate", "service", "subscribed_m3") VALUES (NEW."annual_contract_m3", NEW."contract_id", NEW."delivery_cents", NEW."effective_date", NEW."id", NEW."load_factor", NEW."mean_daily_m3", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."rate", NEW."service", NEW."subscribed_m3"); RETURN NULL;',
                            hash="3007c989bdc46e60e7fef4ceb71e3affb74e2ada",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_49f4c",
                            table="contracts_contractterms",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="contracttermsevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="0831f1b1ba3a559bb767706d4c3393af1d6b9454",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_f6150",
                            table="contracts_contracttermsevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddConstraint(
                    model_name="curtailment",
                    constraint=models.CheckConstraint(
                        condition=models.Q(("starts_at__gte", models.F("notified_at"))), name="curtailment_after_notice"
                    ),
                ),
                migrations.AddConstraint(
                    model_name="curtailment",
                    constraint=models.CheckConstraint(
                        condition=models.Q(("ends_at__gte", models.F("starts_at"))), name="curtailment_times"
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="curtailment",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "contracts_curtailmentevent" ("allows_supply", "contract_id", "ends_at", "id", "notice", "notified_at", "ordered_by_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reduction_m3", "starts_at") VALUES (NEW."allows_supply", NEW."contract_id", NEW."ends_at", NEW."id", NEW."notice", NEW."notified_at", NEW."ordered_by_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."reduction_m3", NEW."starts_at"); RETURN NULL;',
                            hash="49a14a7663ecf00209e7c02a71905b554e440298",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_a0dab",
                            table="contracts_curtailment",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="curtailment",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "contracts_curtailmentevent" ("allows_supply", "contract_id", "ends_at", "id", "notice", "notified_at", "ordered_by_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reduction_m3", "starts_at") VALUES (OLD."allows_supply", OLD."contract_id", OLD."ends_at", OLD."id", OLD."notice", OLD."notified_at", OLD."ordered_by_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."reduction_m3", OLD."starts_at"); RETURN NULL;',
                            hash="28e57a937323abf7beb6517b7e971ebf16b664fe",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_2836e",
                            table="contracts_curtailment",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="curtailment",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "contracts_curtailmentevent" ("allows_supply", "contract_id", "ends_at", "id", "notice", "notified_at", "ordered_by_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reduction_m3", "starts_at") VALUES (NEW."allows_supply", NEW."contract_id", NEW."ends_at", NEW."id", NEW."notice", NEW."notified_at", NEW."ordered_by_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."reduction_m3", NEW."starts_at"); RETURN NULL;',
                            hash="6fb21a5bbd5e77f4ac337c2f8670206ca7b72209",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_5c3b8",
                            table="contracts_curtailment",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="curtailmentevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="2c40bebf61ec807c14ff73ddff00924b5cecc371",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_96aab",
                            table="contracts_curtailmentevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddConstraint(
                    model_name="curtailmentsupply",
                    constraint=models.UniqueConstraint(
                        fields=("contract", "date"), name="one_curtailment_supply_a_day"
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="curtailmentsupply",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "contracts_curtailmentsupplyevent" ("contract_id", "date", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "volume_m3") VALUES (NEW."contract_id", NEW."date", NEW."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."volume_m3"); RETURN NULL;',
                            hash="5524e5c38863fe42259ba6491ff6e38d584435bb",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_55f8a",
                            table="contracts_curtailmentsupply",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="curtailmentsupply",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "contracts_curtailmentsupplyevent" ("contract_id", "date", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "volume_m3") VALUES (OLD."contract_id", OLD."date", OLD."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."volume_m3"); RETURN NULL;',
                            hash="4ac3181ead1bf085799dd291829740ac0ee195d6",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_9b51e",
                            table="contracts_curtailmentsupply",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="curtailmentsupply",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "contracts_curtailmentsupplyevent" ("contract_id", "date", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "volume_m3") VALUES (NEW."contract_id", NEW."date", NEW."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."volume_m3"); RETURN NULL;',
                            hash="720761fdd138a8c357c4c9132fc44e6b2e42f308",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_881aa",
                            table="contracts_curtailmentsupply",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="curtailmentsupplyevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="f3c328609eba98691591b5c3734a4ddd79957716",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_264e9",
                            table="contracts_curtailmentsupplyevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddConstraint(
                    model_name="deposit",
                    constraint=models.UniqueConstraint(
                        condition=models.Q(("state", "closed"), _negated=True),
                        fields=("account", "for_banked_gas"),
                        name="one_open_deposit",
                    ),
                ),
                migrations.AddConstraint(
                    model_name="deposit",
                    constraint=models.CheckConstraint(condition=models.Q(("amount__gt", 0)), name="deposit_positive"),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="deposit",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition='WHEN (OLD."account_id" IS DISTINCT FROM (NEW."account_id") OR OLD."amount" IS DISTINCT FROM (NEW."amount") OR OLD."closed_reason" IS DISTINCT FROM (NEW."closed_reason") OR OLD."deadline_extended" IS DISTINCT FROM (NEW."deadline_extended") OR OLD."due_date" IS DISTINCT FROM (NEW."due_date") OR OLD."for_banked_gas" IS DISTINCT FROM (NEW."for_banked_gas") OR OLD."grounds" IS DISTINCT FROM (NEW."grounds") OR OLD."held_date" IS DISTINCT FROM (NEW."held_date") OR OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."information_date" IS DISTINCT FROM (NEW."information_date") OR OLD."interest_paid_to" IS DISTINCT FROM (NEW."interest_paid_to") OR OLD."refund_deadline" IS DISTINCT FROM (NEW."refund_deadline") OR OLD."required_date" IS DISTINCT FROM (NEW."required_date") OR OLD."retained_until" IS DISTINCT FROM (NEW."retained_until") OR OLD."retention_months" IS DISTINCT FROM (NEW."retention_months") OR OLD."security" IS DISTINCT FROM (NEW."security") OR OLD."state" IS DISTINCT FROM (NEW."state") OR OLD."taken_over_date" IS DISTINCT FROM (NEW."taken_over_date"))',
                            func='INSERT INTO "contracts_depositevent" ("account_id", "amount", "closed_reason", "deadline_extended", "due_date", "for_banked_gas", "grounds", "held_date", "id", "information_date", "interest_paid_to", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "refund_deadline", "required_date", "retained_until", "retention_months", "security", "state", "taken_over_date") VALUES (NEW."account_id", NEW."amount", NEW."closed_reason", NEW."deadline_extended", NEW."due_date", NEW."for_banked_gas", NEW."grounds", NEW."held_date", NEW."id", NEW."information_date", NEW."interest_paid_to", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."refund_deadline", NEW."required_date", NEW."retained_until", NEW."retention_months", NEW."security", NEW."state", NEW."taken_over_date"); RETURN NULL;',
                            hash="10e296b835a190979b28d364ab39e104790dfb3b",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_e3ec4",
                            table="contracts_deposit",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="deposit",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "contracts_depositevent" ("account_id", "amount", "closed_reason", "deadline_extended", "due_date", "for_banked_gas", "grounds", "held_date", "id", "information_date", "interest_paid_to", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "refund_deadline", "required_date", "retained_until", "retention_months", "security", "state", "taken_over_date") VALUES (OLD."account_id", OLD."amount", OLD."closed_reason", OLD."deadline_extended", OLD."due_date", OLD."for_banked_gas", OLD."grounds", OLD."held_date", OLD."id", OLD."information_date", OLD."interest_paid_to", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."refund_deadline", OLD."required_date", OLD."retained_until", OLD."retention_months", OLD."security", OLD."state", OLD."taken_over_date"); RETURN NULL;',
                            hash="4adc27182307b0ca9959dc4a9e0b480ef0d54184",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_15304",
                            table="contracts_deposit",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="deposit",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "contracts_depositevent" ("account_id", "amount", "closed_reason", "deadline_extended", "due_date", "for_banked_gas", "grounds", "held_date", "id", "information_date", "interest_paid_to", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "refund_deadline", "required_date", "retained_until", "retention_months", "security", "state", "taken_over_date") VALUES (NEW."account_id", NEW."amount", NEW."closed_reason", NEW."deadline_extended", NEW."due_date", NEW."for_banked_gas", NEW."grounds", NEW."held_date", NEW."id", NEW."information_date", NEW."interest_paid_to", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."refund_deadline", NEW."required_date", NEW."retained_until", NEW."retention_months", NEW."security", NEW."state", NEW."taken_over_date"); RETURN NULL;',
                            hash="d972cd0f86196be0c353b54f537cdba20e8211b4",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_4df61",
                            table="contracts_deposit",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="depositevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="a484768e5f651c833f43a93b6718f45655b9079d",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_7f8b6",
                            table="contracts_depositevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="depositmovement",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION '% is append-only: % is refused', TG_TABLE_NAME, TG_OP USING ERRCODE = '23000';",
                            hash="721c4face533fb327bc6328ac76b977bbaf961a7",
                            level="STATEMENT",
                            operation="UPDATE OR DELETE OR TRUNCATE",
                            pgid="pgtrigger_append_only_dee9c",
                            table="contracts_depositmovement",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddConstraint(
                    model_name="forcemajeure",
                    constraint=models.CheckConstraint(
                        condition=models.Q(
                            ("party", "distributor"), models.Q(("contract", None), _negated=True), _connector="OR"
                        ),
                        name="force_majeure_names_customer",
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="forcemajeure",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "contracts_forcemajeureevent" ("contract_id", "description", "end_date", "id", "party", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "start_date") VALUES (NEW."contract_id", NEW."description", NEW."end_date", NEW."id", NEW."party", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."start_date"); RETURN NULL;',
                            hash="2f676305faa340e4a1dd2c940fdc7e5bff2f24d9",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_69d3c",
                            table="contracts_forcemajeure",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="forcemajeure",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "contracts_forcemajeureevent" ("contract_id", "description", "end_date", "id", "party", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "start_date") VALUES (OLD."contract_id", OLD."description", OLD."end_date", OLD."id", OLD."party", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."start_date"); RETURN NULL;',
                            hash="69aad8c18383d593c2a3cb401c7596182b4e2dea",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_acc41",
                            table="contracts_forcemajeure",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="forcemajeure",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "contracts_forcemajeureevent" ("contract_id", "description", "end_date", "id", "party", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "start_date") VALUES (NEW."contract_id", NEW."description", NEW."end_date", NEW."id", NEW."party", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."start_date"); RETURN NULL;',
                            hash="88faa653ab4ca9ef7b83a4bb2745b63dd65356d7",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_3a243",
                            table="contracts_forcemajeure",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="forcemajeureevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="80c7380848b6360db6a9858b287a84d66ff867a3",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_4055d",
                            table="contracts_forcemajeureevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddConstraint(
                    model_name="gasdelivery",
                    constraint=models.UniqueConstraint(fields=("account", "date"), name="one_delivery_a_day"),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="gasdelivery",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "contracts_gasdeliveryevent" ("account_id", "alternative_cents", "alternative_m3", "date", "id", "mj_per_m3", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "volume_m3") VALUES (NEW."account_id", NEW."alternative_cents", NEW."alternative_m3", NEW."date", NEW."id", NEW."mj_per_m3", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."volume_m3"); RETURN NULL;',
                            hash="be71f4991ecbd9783b155cedd2cb2c5ab5ebd600",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_f4d9a",
                            table="contracts_gasdelivery",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="gasdelivery",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "contracts_gasdeliveryevent" ("account_id", "alternative_cents", "alternative_m3", "date", "id", "mj_per_m3", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "volume_m3") VALUES (OLD."account_id", OLD."alternative_cents", OLD."alternative_m3", OLD."date", OLD."id", OLD."mj_per_m3", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."volume_m3"); RETURN NULL;',
                            hash="ca253a1f31393c872e5772754ab1e5492adc0eb8",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_7d8e1",
                            table="contracts_gasdelivery",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="gasdelivery",
                    trigger=pgtrigger.compiler.Trigger(
                        name="before_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "contracts_gasdeliveryevent" ("account_id", "alternative_cents", "alternative_m3", "date", "id", "mj_per_m3", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "volume_m3") VALUES (OLD."account_id", OLD."alternative_cents", OLD."alternative_m3", OLD."date", OLD."id", OLD."mj_per_m3", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'before\', OLD."id", OLD."volume_m3"); RETURN NULL;',
                            hash="ad167d4a1019ad0422a884e8e603cb256220dc84",
                            operation="UPDATE",
                            pgid="pgtrigger_before_update_2f862",
                            table="contracts_gasdelivery",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="gasdeliveryevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="9326ea00084df6cf03b67bb5824e029203462a93",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_7f52c",
                            table="contracts_gasdeliveryevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="marketpriceevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="b0c6e6bcda52cb799a96f3a7cb8d0b225eb3aaac",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_07123",
                            table="contracts_marketpriceevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="overrunauthorization",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "contracts_overrunauthorizationevent" ("contract_id", "end_date", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reason", "start_date", "volume_m3") VALUES (NEW."contract_id", NEW."end_date", NEW."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."reason", NEW."start_date", NEW."volume_m3"); RETURN NULL;',
                            hash="ecd73ee301478db8fd3db340efe020caab012ec1",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_90606",
                            table="contracts_overrunauthorization",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="overrunauthorization",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "contracts_overrunauthorizationevent" ("contract_id", "end_date", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reason", "start_date", "volume_m3") VALUES (OLD."contract_id", OLD."end_date", OLD."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."reason", OLD."start_date", OLD."volume_m3"); RETURN NULL;',
                            hash="1436c5c8ec2a017f5b61a77bccf4abc24159e5d4",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_62b15",
                            table="contracts_overrunauthorization",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="overrunauthorization",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "contracts_overrunauthorizationevent" ("contract_id", "end_date", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reason", "start_date", "volume_m3") VALUES (NEW."contract_id", NEW."end_date", NEW."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."reason", NEW."start_date", NEW."volume_m3"); RETURN NULL;',
                            hash="1233c0b1d8704ceac6c7e7b95f3a07108dfa8405",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_77537",
                            table="contracts_overrunauthorization",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="overrunauthorizationevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="617e19b9d9cada8a160e9f90c69662da2ce5f5c8",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_86a20",
                            table="contracts_overrunauthorizationevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="ownernotice",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "contracts_ownernoticeevent" ("address", "answer", "contract_id", "delivered_date", "id", "language", "metering_point_id", "name", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "sent_date") VALUES (NEW."address", NEW."answer", NEW."contract_id", NEW."delivered_date", NEW."id", NEW."language", NEW."metering_point_id", NEW."name", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."sent_date"); RETURN NULL;',
                            hash="c65b7b37f1f80088e7a6f0afb183cb007b6d68cb",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_7f0ae",
                            table="contracts_ownernotice",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="ownernotice",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "contracts_ownernoticeevent" ("address", "answer", "contract_id", "delivered_date", "id", "language", "metering_point_id", "name", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "sent_date") VALUES (OLD."address", OLD."answer", OLD."contract_id", OLD."delivered_date", OLD."id", OLD."language", OLD."metering_point_id", OLD."name", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."sent_date"); RETURN NULL;',
                            hash="5851439dd4dc92cd640c20dbef86c39522c18409",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_09d64",
                            table="contracts_ownernotice",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="ownernotice",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "contracts_ownernoticeevent" ("address", "answer", "contract_id", "delivered_date", "id", "language", "metering_point_id", "name", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "sent_date") VALUES (NEW."address", NEW."answer", NEW."contract_id", NEW."delivered_date", NEW."id", NEW."language", NEW."metering_point_id", NEW."name", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."sent_date"); RETURN NULL;',
                            hash="b7db90ae497418e013cdcdce50e9618967a4796f",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_f1e86",
                            table="contracts_ownernotice",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="ownernoticeevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="298f490c7d7e412f1be14ea26a713ddd3c23eb1f",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_d5cb9",
                            table="contracts_ownernoticeevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="primerateevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="97b0b8034abf312ba49143be0d7d53e56a2e00fc",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_580aa",
                            table="contracts_primerateevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="relocation",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "contracts_relocationevent" ("account_id", "billed", "estimated_cost", "id", "method", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "requested_date", "state", "work") VALUES (NEW."account_id", NEW."billed", NEW."estimated_cost", NEW."id", NEW."method", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."requested_date", NEW."state", NEW."work"); RETURN NULL;',
                            hash="e64be73510de22dfae3ec23ea97c476094fe7561",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_2468f",
                            table="contracts_relocation",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="relocation",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "contracts_relocationevent" ("account_id", "billed", "estimated_cost", "id", "method", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "requested_date", "state", "work") VALUES (OLD."account_id", OLD."billed", OLD."estimated_cost", OLD."id", OLD."method", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."requested_date", OLD."state", OLD."work"); RETURN NULL;',
                            hash="f92f5294249ac217cd1b0e8451d3140fc0af880d",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_3425c",
                            table="contracts_relocation",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="relocation",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "contracts_relocationevent" ("account_id", "billed", "estimated_cost", "id", "method", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "requested_date", "state", "work") VALUES (NEW."account_id", NEW."billed", NEW."estimated_cost", NEW."id", NEW."method", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."requested_date", NEW."state", NEW."work"); RETURN NULL;',
                            hash="cb73b919be2daa97d1a4975b03ddfa1cc958cd4d",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_6f284",
                            table="contracts_relocation",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="relocationevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="f8509e72d2d3535d6aa79e313a36729e7f9c7d79",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_2965d",
                            table="contracts_relocationevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddConstraint(
                    model_name="seasonextension",
                    constraint=django.contrib.postgres.constraints.ExclusionConstraint(
                        expressions=[
                            (
                                models.Func(
                                    "contract",
                                    "contract",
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
                        name="one_season_a_year",
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="seasonextension",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "contracts_seasonextensionevent" ("contract_id", "end_date", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "start_date") VALUES (NEW."contract_id", NEW."end_date", NEW."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."start_date"); RETURN NULL;',
                            hash="4358c9c30ec1bb56292f672bfa64fd0ae059f984",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_a3efa",
                            table="contracts_seasonextension",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="seasonextension",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "contracts_seasonextensionevent" ("contract_id", "end_date", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "start_date") VALUES (OLD."contract_id", OLD."end_date", OLD."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."start_date"); RETURN NULL;',
                            hash="4824da0d1b601588c6c69a9f9b644ff3bf1bfb9a",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_58ff0",
                            table="contracts_seasonextension",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="seasonextension",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "contracts_seasonextensionevent" ("contract_id", "end_date", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "start_date") VALUES (NEW."contract_id", NEW."end_date", NEW."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."start_date"); RETURN NULL;',
                            hash="8df6b3cf79786c3970d1c53bc3c369bf0280212d",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_23d11",
                            table="contracts_seasonextension",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="seasonextensionevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="7a295d4386e7f65c90ee5db6eb0f6859e056302b",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_f807e",
                            table="contracts_seasonextensionevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="servicerequest",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "contracts_servicerequestevent" ("account_id", "annual_contract_m3", "channel", "contract_id", "debtor_id", "decided_date", "delivery_cents", "heating", "id", "load_factor", "mean_daily_m3", "metering_point_id", "other_accounts", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "rate", "reading", "reason", "received_date", "service", "signed_date", "start_date", "state", "subscribed_m3", "term_end_date", "use", "waits_on_deposit") VALUES (NEW."account_id", NEW."annual_contract_m3", NEW."channel", NEW."contract_id", NEW."debtor_id", NEW."decided_date", NEW."delivery_cents", NEW."heating", NEW."id", NEW."load_factor", NEW."mean_daily_m3", NEW."metering_point_id", NEW."other_accounts", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."rate", NEW."reading", NEW."reason", NEW."received_date", NEW."service", NEW."signed_date", NEW."start_date", NEW."state", NEW."subscribed_m3", NEW."term_end_date", NEW."use", NEW."waits_on_deposit"); RETURN NULL;',
                            hash="e8b773f856d467c770950b6f9bc362815834f694",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_aa505",
                            table="contracts_servicerequest",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="servicerequest",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "contracts_servicerequestevent" ("account_id", "annual_contract_m3", "channel", "contract_id", "debtor_id", "decided_date", "delivery_cents", "heating", "id", "load_factor", "mean_daily_m3", "metering_point_id", "other_accounts", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "rate", "reading", "reason", "received_date", "service", "signed_date", "start_date", "state", "subscribed_m3", "term_end_date", "use", "waits_on_deposit") VALUES (OLD."account_id", OLD."annual_contract_m3", OLD."channel", OLD."contract_id", OLD."debtor_id", OLD."decided_date", OLD."delivery_cents", OLD."heating", OLD."id", OLD."load_factor", OLD."mean_daily_m3", OLD."metering_point_id", OLD."other_accounts", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."rate", OLD."reading", OLD."reason", OLD."received_date", OLD."service", OLD."signed_date", OLD."start_date", OLD."state", OLD."subscribed_m3", OLD."term_end_date", OLD."use", OLD."waits_on_deposit"); RETURN NULL;',
                            hash="151fef3e97ee54174015c93df9387370a4c91cb9",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_bded6",
                            table="contracts_servicerequest",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="servicerequest",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "contracts_servicerequestevent" ("account_id", "annual_contract_m3", "channel", "contract_id", "debtor_id", "decided_date", "delivery_cents", "heating", "id", "load_factor", "mean_daily_m3", "metering_point_id", "other_accounts", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "rate", "reading", "reason", "received_date", "service", "signed_date", "start_date", "state", "subscribed_m3", "term_end_date", "use", "waits_on_deposit") VALUES (NEW."account_id", NEW."annual_contract_m3", NEW."channel", NEW."contract_id", NEW."debtor_id", NEW."decided_date", NEW."delivery_cents", NEW."heating", NEW."id", NEW."load_factor", NEW."mean_daily_m3", NEW."metering_point_id", NEW."other_accounts", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."rate", NEW."reading", NEW."reason", NEW."received_date", NEW."service", NEW."signed_date", NEW."start_date", NEW."state", NEW."subscribed_m3", NEW."term_end_date", NEW."use", NEW."waits_on_deposit"); RETURN NULL;',
                            hash="7a0f15bf8f6c43ba8252e8366bd86ba8e3d1a73f",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_87642",
                            table="contracts_servicerequest",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="connectionevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="9219bc0547cf518094a6682c6943a001deab8dd9",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_14d34",
                            table="contracts_connectionevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddConstraint(
                    model_name="connection",
                    constraint=models.CheckConstraint(
                        condition=models.Q(("repaid__lte", models.F("contribution"))), name="repaid_within_contribution"
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="connection",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "contracts_connectionevent" ("business_days", "contribution", "estimated_cost", "estimated_revenue", "from_corner_m", "id", "instalments", "line_m", "non_standard_charge", "non_standard_working", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "repaid", "repayment_terms", "request_id") VALUES (NEW."business_days", NEW."contribution", NEW."estimated_cost", NEW."estimated_revenue", NEW."from_corner_m", NEW."id", NEW."instalments", NEW."line_m", NEW."non_standard_charge", NEW."non_standard_working", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."repaid", NEW."repayment_terms", NEW."request_id"); RETURN NULL;',
                            hash="f967d3503ba58963cf073f71a5bb040f2787813c",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_1f494",
                            table="contracts_connection",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="connection",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "contracts_connectionevent" ("business_days", "contribution", "estimated_cost", "estimated_revenue", "from_corner_m", "id", "instalments", "line_m", "non_standard_charge", "non_standard_working", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "repaid", "repayment_terms", "request_id") VALUES (OLD."business_days", OLD."contribution", OLD."estimated_cost", OLD."estimated_revenue", OLD."from_corner_m", OLD."id", OLD."instalments", OLD."line_m", OLD."non_standard_charge", OLD."non_standard_working", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."repaid", OLD."repayment_terms", OLD."request_id"); RETURN NULL;',
                            hash="e7567e4a697df5593d08fb02b93cca3f8ab8d4a0",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_b12b7",
                            table="contracts_connection",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="connection",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "contracts_connectionevent" ("business_days", "contribution", "estimated_cost", "estimated_revenue", "from_corner_m", "id", "instalments", "line_m", "non_standard_charge", "non_standard_working", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "repaid", "repayment_terms", "request_id") VALUES (NEW."business_days", NEW."contribution", NEW."estimated_cost", NEW."estimated_revenue", NEW."from_corner_m", NEW."id", NEW."instalments", NEW."line_m", NEW."non_standard_charge", NEW."non_standard_working", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."repaid", NEW."repayment_terms", NEW."request_id"); RETURN NULL;',
                            hash="e557322bf12408a6b0ffca9962d9b370324972c1",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_85530",
                            table="contracts_connection",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="servicerequestevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="89eb52eb601c67d5918eefcfd45a155b4f430015",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_2b743",
                            table="contracts_servicerequestevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddConstraint(
                    model_name="supplyarrangement",
                    constraint=django.contrib.postgres.constraints.ExclusionConstraint(
                        expressions=[
                            (
                                models.Func(
                                    "account",
                                    "account",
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
                        name="one_supply_arrangement",
                    ),
                ),
                migrations.AddConstraint(
                    model_name="supplyarrangement",
                    constraint=models.CheckConstraint(
                        condition=models.Q(("service__in", ["t_service", "buy_sell"])), name="arrangement_service"
                    ),
                ),
                migrations.AddConstraint(
                    model_name="supplyarrangement",
                    constraint=models.CheckConstraint(
                        condition=models.Q(("end_date__gt", models.F("start_date"))), name="arrangement_dates"
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="supplyarrangement",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition='WHEN (OLD."account_id" IS DISTINCT FROM (NEW."account_id") OR OLD."allows_diversions" IS DISTINCT FROM (NEW."allows_diversions") OR OLD."annual_m3" IS DISTINCT FROM (NEW."annual_m3") OR OLD."carry_m3" IS DISTINCT FROM (NEW."carry_m3") OR OLD."closing_m3" IS DISTINCT FROM (NEW."closing_m3") OR OLD."deposit_m3" IS DISTINCT FROM (NEW."deposit_m3") OR OLD."elected_date" IS DISTINCT FROM (NEW."elected_date") OR OLD."end_date" IS DISTINCT FROM (NEW."end_date") OR OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."most_daily_m3" IS DISTINCT FROM (NEW."most_daily_m3") OR OLD."point_of_acceptance" IS DISTINCT FROM (NEW."point_of_acceptance") OR OLD."return_m3" IS DISTINCT FROM (NEW."return_m3") OR OLD."service" IS DISTINCT FROM (NEW."service") OR OLD."start_date" IS DISTINCT FROM (NEW."start_date"))',
                            func='INSERT INTO "contracts_supplyarrangementevent" ("account_id", "allows_diversions", "annual_m3", "carry_m3", "closing_m3", "deposit_m3", "elected_date", "end_date", "id", "most_daily_m3", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "point_of_acceptance", "return_m3", "service", "start_date") VALUES (NEW."account_id", NEW."allows_diversions", NEW."annual_m3", NEW."carry_m3", NEW."closing_m3", NEW."deposit_m3", NEW."elected_date", NEW."end_date", NEW."id", NEW."most_daily_m3", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."point_of_acceptance", NEW."return_m3", NEW."service", NEW."start_date"); RETURN NULL;',
                            hash="8219605a74f178d4545529166ae28917042969f4",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_dd3f6",
                            table="contracts_supplyarrangement",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="supplyarrangement",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "contracts_supplyarrangementevent" ("account_id", "allows_diversions", "annual_m3", "carry_m3", "closing_m3", "deposit_m3", "elected_date", "end_date", "id", "most_daily_m3", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "point_of_acceptance", "return_m3", "service", "start_date") VALUES (OLD."account_id", OLD."allows_diversions", OLD."annual_m3", OLD."carry_m3", OLD."closing_m3", OLD."deposit_m3", OLD."elected_date", OLD."end_date", OLD."id", OLD."most_daily_m3", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."point_of_acceptance", OLD."return_m3", OLD."service", OLD."start_date"); RETURN NULL;',
                            hash="b449279bc469e6b7d6c43809af5422d177608dfa",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_76164",
                            table="contracts_supplyarrangement",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="supplyarrangement",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "contracts_supplyarrangementevent" ("account_id", "allows_diversions", "annual_m3", "carry_m3", "closing_m3", "deposit_m3", "elected_date", "end_date", "id", "most_daily_m3", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "point_of_acceptance", "return_m3", "service", "start_date") VALUES (NEW."account_id", NEW."allows_diversions", NEW."annual_m3", NEW."carry_m3", NEW."closing_m3", NEW."deposit_m3", NEW."elected_date", NEW."end_date", NEW."id", NEW."most_daily_m3", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."point_of_acceptance", NEW."return_m3", NEW."service", NEW."start_date"); RETURN NULL;',
                            hash="4b2111934d32ec8ca343a71d6f778da486a08e6c",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_59ebf",
                            table="contracts_supplyarrangement",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="nominationevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="82d81e6f75356e156a971e53208f865d477b9e04",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_c6034",
                            table="contracts_nominationevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="nomination",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "contracts_nominationevent" ("arrangement_id", "end_date", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "purpose", "received_date", "start_date", "volume_m3") VALUES (NEW."arrangement_id", NEW."end_date", NEW."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."purpose", NEW."received_date", NEW."start_date", NEW."volume_m3"); RETURN NULL;',
                            hash="e18775fadc62ddd9260a6596d3439a11ebd63d03",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_262e6",
                            table="contracts_nomination",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="nomination",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "contracts_nominationevent" ("arrangement_id", "end_date", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "purpose", "received_date", "start_date", "volume_m3") VALUES (OLD."arrangement_id", OLD."end_date", OLD."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."purpose", OLD."received_date", OLD."start_date", OLD."volume_m3"); RETURN NULL;',
                            hash="decbd1350d0f49a11c5e8b31dad24f078c4da2b2",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_5f11b",
                            table="contracts_nomination",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="nomination",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "contracts_nominationevent" ("arrangement_id", "end_date", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "purpose", "received_date", "start_date", "volume_m3") VALUES (NEW."arrangement_id", NEW."end_date", NEW."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."purpose", NEW."received_date", NEW."start_date", NEW."volume_m3"); RETURN NULL;',
                            hash="eb6e56e053d5f8c117463d3a185dc6ade22f48e9",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_a2997",
                            table="contracts_nomination",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="memberevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="000feaa2dcb7ad6ddaacd79d9b9b3a5806f3e83b",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_01ce3",
                            table="contracts_memberevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddConstraint(
                    model_name="member",
                    constraint=django.contrib.postgres.constraints.ExclusionConstraint(
                        expressions=[
                            (
                                models.Func(
                                    "contract",
                                    "contract",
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
                        name="one_arrangement_for_a_contract",
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="member",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "contracts_memberevent" ("arrangement_id", "contract_id", "end_date", "id", "is_renewal", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "start_date") VALUES (NEW."arrangement_id", NEW."contract_id", NEW."end_date", NEW."id", NEW."is_renewal", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."start_date"); RETURN NULL;',
                            hash="733a00fa359142fec65a352883dde71ffbb0b9df",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_a5179",
                            table="contracts_member",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="member",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "contracts_memberevent" ("arrangement_id", "contract_id", "end_date", "id", "is_renewal", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "start_date") VALUES (OLD."arrangement_id", OLD."contract_id", OLD."end_date", OLD."id", OLD."is_renewal", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."start_date"); RETURN NULL;',
                            hash="b531b8b89664841c19307fc2f12c58dbc36164b9",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_c36c1",
                            table="contracts_member",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="member",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "contracts_memberevent" ("arrangement_id", "contract_id", "end_date", "id", "is_renewal", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "start_date") VALUES (NEW."arrangement_id", NEW."contract_id", NEW."end_date", NEW."id", NEW."is_renewal", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."start_date"); RETURN NULL;',
                            hash="4af135d413a9d60d80ec2b609a0307c9cf1085dd",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_dd48b",
                            table="contracts_member",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="excessnoticeevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="c7b94dfed5d2e99f65dac65c376ba3f4f7a61ee2",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_409de",
                            table="contracts_excessnoticeevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="excessnotice",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "contracts_excessnoticeevent" ("arrangement_id", "billed_through", "date", "id", "is_settled", "last_day", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "received_date", "volume_m3") VALUES (NEW."arrangement_id", NEW."billed_through", NEW."date", NEW."id", NEW."is_settled", NEW."last_day", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."received_date", NEW."volume_m3"); RETURN NULL;',
                            hash="9a177f21486c34d7ad8d75214517d663cb5b1d16",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_c1d45",
                            table="contracts_excessnotice",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="excessnotice",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "contracts_excessnoticeevent" ("arrangement_id", "billed_through", "date", "id", "is_settled", "last_day", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "received_date", "volume_m3") VALUES (OLD."arrangement_id", OLD."billed_through", OLD."date", OLD."id", OLD."is_settled", OLD."last_day", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."received_date", OLD."volume_m3"); RETURN NULL;',
                            hash="a97347eac8aed5c6cf1dcc1d2163f285ebcfdc51",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_30153",
                            table="contracts_excessnotice",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="excessnotice",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "contracts_excessnoticeevent" ("arrangement_id", "billed_through", "date", "id", "is_settled", "last_day", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "received_date", "volume_m3") VALUES (NEW."arrangement_id", NEW."billed_through", NEW."date", NEW."id", NEW."is_settled", NEW."last_day", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."received_date", NEW."volume_m3"); RETURN NULL;',
                            hash="c02e660c648d379227de7d6ef1dd388b3a0566ea",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_9c54b",
                            table="contracts_excessnotice",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="diversionevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="9cfc483753707833571152c92d861b121e35d7a8",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_4407e",
                            table="contracts_diversionevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="diversion",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "contracts_diversionevent" ("arrangement_id", "destination_id", "end_date", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "source_id", "start_date", "volume_m3") VALUES (NEW."arrangement_id", NEW."destination_id", NEW."end_date", NEW."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."source_id", NEW."start_date", NEW."volume_m3"); RETURN NULL;',
                            hash="13547eb47502c0423c4de0b74878fbfc3bd82ab4",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_5c0b2",
                            table="contracts_diversion",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="diversion",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "contracts_diversionevent" ("arrangement_id", "destination_id", "end_date", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "source_id", "start_date", "volume_m3") VALUES (OLD."arrangement_id", OLD."destination_id", OLD."end_date", OLD."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."source_id", OLD."start_date", OLD."volume_m3"); RETURN NULL;',
                            hash="434c90070c511b128f7a8833244a7479b5965332",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_640ab",
                            table="contracts_diversion",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="diversion",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "contracts_diversionevent" ("arrangement_id", "destination_id", "end_date", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "source_id", "start_date", "volume_m3") VALUES (NEW."arrangement_id", NEW."destination_id", NEW."end_date", NEW."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."source_id", NEW."start_date", NEW."volume_m3"); RETURN NULL;',
                            hash="880887ebd31a2031e041928aaf2370cb90e04b4c",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_0b149",
                            table="contracts_diversion",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="disposition",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION '% is append-only: % is refused', TG_TABLE_NAME, TG_OP USING ERRCODE = '23000';",
                            hash="2dde24548c2468357c85378274faeb42daafd0ca",
                            level="STATEMENT",
                            operation="UPDATE OR DELETE OR TRUNCATE",
                            pgid="pgtrigger_append_only_9700f",
                            table="contracts_disposition",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="bankedstatement",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION '% is append-only: % is refused', TG_TABLE_NAME, TG_OP USING ERRCODE = '23000';",
                            hash="dfbe25381f8749ca2e3f66409f7f0f3e8a7ed712",
                            level="STATEMENT",
                            operation="UPDATE OR DELETE OR TRUNCATE",
                            pgid="pgtrigger_append_only_72054",
                            table="contracts_bankedstatement",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="supplyarrangementevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="f6b22e65ac306a7716747e840caa4961da516773",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_a85d0",
                            table="contracts_supplyarrangementevent",
                            when="BEFORE",
                        ),
                    ),
                ),
            ]
        )
    ]
