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
                        ("receipts", models.JSONField(default=list, editable=False)),
                    ],
                    options={
                        "verbose_name": "daily quantity",
                    },
                ),
                migrations.CreateModel(
                    name="GasAnalysis",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("date", models.DateField(verbose_name="gas day")),
                        (
                            "mj_per_m3",
                            models.DecimalField(
                                decimal_places=3, max_digits=9, null=True, verbose_name="Heating value (MJ/m³)"
                            ),
                        ),
                        (
                            "hcdp",
                            models.DecimalField(
                                decimal_places=3, max_digits=9, null=True, verbose_name="Dew point (°C)"
                            ),
                        ),
                        (
                            "h2s_mg",
                            models.DecimalField(
                                decimal_places=3, max_digits=9, null=True, verbose_name="Hydrogen sulphide (mg/m³)"
                            ),
                        ),
                        (
                            "sulphur_mg",
                            models.DecimalField(
                                decimal_places=3, max_digits=9, null=True, verbose_name="Total sulphur (mg/m³)"
                            ),
                        ),
                        (
                            "inerts_percent",
                            models.DecimalField(
                                decimal_places=3,
                                max_digits=9,
                                null=True,
                                verbose_name="Nitrogen, carbon dioxide and oxygen (%)",
                            ),
                        ),
                        (
                            "co2_percent",
                            models.DecimalField(
                                decimal_places=3, max_digits=9, null=True, verbose_name="Carbon dioxide (%)"
                            ),
                        ),
                        (
                            "oxygen_percent",
                            models.DecimalField(decimal_places=3, max_digits=9, null=True, verbose_name="Oxygen (%)"),
                        ),
                        (
                            "water_mg",
                            models.DecimalField(
                                decimal_places=3, max_digits=9, null=True, verbose_name="Water vapour (mg/m³)"
                            ),
                        ),
                        (
                            "temperature_c",
                            models.DecimalField(
                                decimal_places=3, max_digits=9, null=True, verbose_name="Temperature (°C)"
                            ),
                        ),
                    ],
                    options={
                        "verbose_name": "gas analysis",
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
                        ("place", models.CharField(blank=True, verbose_name="location")),
                        ("capacity_gj", models.BigIntegerField(null=True, verbose_name="capacity left (GJ a day)")),
                    ],
                    options={
                        "verbose_name": "outage",
                    },
                ),
                migrations.CreateModel(
                    name="QualityWaiver",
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
                            "measure",
                            models.CharField(
                                choices=[
                                    ("mj_per_m3", "Heating value (MJ/m³)"),
                                    ("hcdp", "Dew point (°C)"),
                                    ("h2s_mg", "Hydrogen sulphide (mg/m³)"),
                                    ("sulphur_mg", "Total sulphur (mg/m³)"),
                                    ("inerts_percent", "Nitrogen, carbon dioxide and oxygen (%)"),
                                    ("co2_percent", "Carbon dioxide (%)"),
                                    ("oxygen_percent", "Oxygen (%)"),
                                    ("water_mg", "Water vapour (mg/m³)"),
                                    ("temperature_c", "Temperature (°C)"),
                                ],
                                verbose_name="measure",
                            ),
                        ),
                        ("limit", models.DecimalField(decimal_places=3, max_digits=9, null=True, verbose_name="limit")),
                        ("reason", models.TextField(verbose_name="reason")),
                    ],
                    options={
                        "verbose_name": "quality waiver",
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
                    name="Auction",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("title", models.CharField(max_length=100, verbose_name="title")),
                        (
                            "method",
                            models.CharField(
                                choices=[
                                    ("first_come", "Long-term service: first come, first served"),
                                    ("open_season", "Long-term service: open season"),
                                    ("present_value", "Seasonal service, by net present value"),
                                    ("toll", "Seasonal service, by toll"),
                                    ("relocation", "Relocations"),
                                    ("short_term", "Short term service, for the highest revenue"),
                                ],
                                verbose_name="awarded as",
                            ),
                        ),
                        (
                            "discount_percent",
                            models.DecimalField(
                                decimal_places=2, default=0, max_digits=5, verbose_name="discount rate (% a year)"
                            ),
                        ),
                        (
                            "takes_shorter",
                            models.BooleanField(default=False, verbose_name="a bid may be for a part of the period"),
                        ),
                        (
                            "route",
                            django.contrib.postgres.fields.ArrayField(
                                base_field=models.CharField(), default=list, size=None, verbose_name="route"
                            ),
                        ),
                        ("opens_at", models.DateTimeField(null=True, verbose_name="bidding opens")),
                        ("closes_at", models.DateTimeField(null=True, verbose_name="bidding closes")),
                        ("ended_at", models.DateTimeField(null=True, verbose_name="awarded or withdrawn")),
                        ("withdrawn_reason", models.TextField(blank=True, verbose_name="why it was withdrawn")),
                        (
                            "continues",
                            models.ForeignKey(
                                null=True,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="+",
                                to="pipelines.auction",
                                verbose_name="continues",
                            ),
                        ),
                        (
                            "ended_by",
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
                        "verbose_name": "capacity posting",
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
                    name="Lot",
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
                                blank=True,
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
                        ("receipt_point", models.CharField(blank=True, max_length=100, verbose_name="receipt point")),
                        ("delivery_point", models.CharField(blank=True, max_length=100, verbose_name="delivery point")),
                        (
                            "quantity",
                            models.DecimalField(decimal_places=4, max_digits=16, verbose_name="daily quantity"),
                        ),
                        (
                            "floor",
                            models.DecimalField(decimal_places=8, max_digits=18, null=True, verbose_name="bid floor"),
                        ),
                        (
                            "auction",
                            models.ForeignKey(
                                on_delete=django.db.models.deletion.PROTECT, related_name="lots", to="pipelines.auction"
                            ),
                        ),
                    ],
                    options={
                        "verbose_name": "posted capacity",
                    },
                ),
                migrations.CreateModel(
                    name="MonthEnd",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("month", models.DateField(verbose_name="month")),
                        ("date", models.DateField(verbose_name="closed")),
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
                    ],
                    options={
                        "verbose_name": "month end",
                    },
                ),
                migrations.CreateModel(
                    name="MonthImbalance",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("quantity_gj", models.BigIntegerField(verbose_name="month-end imbalance (GJ)")),
                        ("left_gj", models.BigIntegerField(verbose_name="left to remedy (GJ)")),
                        ("is_listed", models.BooleanField(default=False, verbose_name="other shippers can see it")),
                        (
                            "month_end",
                            models.ForeignKey(
                                db_index=False,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="imbalances",
                                to="pipelines.monthend",
                            ),
                        ),
                    ],
                    options={
                        "verbose_name": "month-end imbalance",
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
                        ("scheduled_from", models.DateField(null=True, verbose_name="gas days are scheduled from")),
                        ("closed_through", models.DateField(null=True, verbose_name="last gas day closed")),
                        ("deadlines", models.JSONField(default=dict, editable=False)),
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
                        ("place", models.CharField(blank=True, verbose_name="location")),
                        ("capacity_gj", models.BigIntegerField(null=True, verbose_name="capacity left (GJ a day)")),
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
                migrations.AddField(
                    model_name="monthend",
                    name="pipeline",
                    field=models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="month_ends",
                        to="pipelines.pipeline",
                    ),
                ),
                migrations.CreateModel(
                    name="AuctionEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("title", models.CharField(max_length=100, verbose_name="title")),
                        (
                            "method",
                            models.CharField(
                                choices=[
                                    ("first_come", "Long-term service: first come, first served"),
                                    ("open_season", "Long-term service: open season"),
                                    ("present_value", "Seasonal service, by net present value"),
                                    ("toll", "Seasonal service, by toll"),
                                    ("relocation", "Relocations"),
                                    ("short_term", "Short term service, for the highest revenue"),
                                ],
                                verbose_name="awarded as",
                            ),
                        ),
                        (
                            "discount_percent",
                            models.DecimalField(
                                decimal_places=2, default=0, max_digits=5, verbose_name="discount rate (% a year)"
                            ),
                        ),
                        (
                            "takes_shorter",
                            models.BooleanField(default=False, verbose_name="a bid may be for a part of the period"),
                        ),
                        (
                            "route",
                            django.contrib.postgres.fields.ArrayField(
                                base_field=models.CharField(), default=list, size=None, verbose_name="route"
                            ),
                        ),
                        ("opens_at", models.DateTimeField(null=True, verbose_name="bidding opens")),
                        ("closes_at", models.DateTimeField(null=True, verbose_name="bidding closes")),
                        ("ended_at", models.DateTimeField(null=True, verbose_name="awarded or withdrawn")),
                        ("withdrawn_reason", models.TextField(blank=True, verbose_name="why it was withdrawn")),
                        (
                            "continues",
                            models.ForeignKey(
                                db_constraint=False,
                                null=True,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="pipelines.auction",
                                verbose_name="continues",
                            ),
                        ),
                        (
                            "ended_by",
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
                                to="pipelines.auction",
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
                    model_name="auction",
                    name="pipeline",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="auctions", to="pipelines.pipeline"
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
                        ("scheduled_from", models.DateField(null=True, verbose_name="gas days are scheduled from")),
                        ("deadlines", models.JSONField(default=dict, editable=False)),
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
                    name="QualityWaiverEvent",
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
                            "measure",
                            models.CharField(
                                choices=[
                                    ("mj_per_m3", "Heating value (MJ/m³)"),
                                    ("hcdp", "Dew point (°C)"),
                                    ("h2s_mg", "Hydrogen sulphide (mg/m³)"),
                                    ("sulphur_mg", "Total sulphur (mg/m³)"),
                                    ("inerts_percent", "Nitrogen, carbon dioxide and oxygen (%)"),
                                    ("co2_percent", "Carbon dioxide (%)"),
                                    ("oxygen_percent", "Oxygen (%)"),
                                    ("water_mg", "Water vapour (mg/m³)"),
                                    ("temperature_c", "Temperature (°C)"),
                                ],
                                verbose_name="measure",
                            ),
                        ),
                        ("limit", models.DecimalField(decimal_places=3, max_digits=9, null=True, verbose_name="limit")),
                        ("reason", models.TextField(verbose_name="reason")),
                        (
                            "pgh_obj",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="events",
                                to="pipelines.qualitywaiver",
                            ),
                        ),
                        (
                            "point",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="pipelines.receiptpoint",
                            ),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.AddField(
                    model_name="qualitywaiver",
                    name="point",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="waivers", to="pipelines.receiptpoint"
                    ),
                ),
                migrations.CreateModel(
                    name="LotEvent",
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
                                blank=True,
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
                        ("receipt_point", models.CharField(blank=True, max_length=100, verbose_name="receipt point")),
                        ("delivery_point", models.CharField(blank=True, max_length=100, verbose_name="delivery point")),
                        (
                            "quantity",
                            models.DecimalField(decimal_places=4, max_digits=16, verbose_name="daily quantity"),
                        ),
                        (
                            "floor",
                            models.DecimalField(decimal_places=8, max_digits=18, null=True, verbose_name="bid floor"),
                        ),
                        (
                            "auction",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="pipelines.auction",
                            ),
                        ),
                        (
                            "pgh_obj",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="events",
                                to="pipelines.lot",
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
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.AddField(
                    model_name="lot",
                    name="point",
                    field=models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="pipelines.receiptpoint",
                    ),
                ),
                migrations.CreateModel(
                    name="GasNomination",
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
                            "kind",
                            models.CharField(
                                choices=[
                                    ("transport", "Transportation"),
                                    ("make_up", "Make-up gas"),
                                    ("sell", "Title transfer out"),
                                    ("buy", "Title transfer in"),
                                    ("draw", "Park or loan"),
                                    ("repay", "Repayment of a park or loan"),
                                ],
                                verbose_name="kind",
                            ),
                        ),
                        (
                            "quantity",
                            models.DecimalField(decimal_places=4, max_digits=16, verbose_name="daily quantity"),
                        ),
                        (
                            "toll",
                            models.DecimalField(
                                decimal_places=8, max_digits=18, null=True, verbose_name="toll bid ($/10³m³)"
                            ),
                        ),
                        ("rank", models.PositiveSmallIntegerField(default=1, verbose_name="priority")),
                        (
                            "allocation_order",
                            models.PositiveSmallIntegerField(null=True, verbose_name="order of allocation"),
                        ),
                        ("received_at", models.DateTimeField(verbose_name="received")),
                        (
                            "made_by",
                            models.ForeignKey(
                                db_index=False,
                                null=True,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="+",
                                to=settings.AUTH_USER_MODEL,
                            ),
                        ),
                        (
                            "point",
                            models.ForeignKey(
                                db_index=False,
                                null=True,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="+",
                                to="pipelines.receiptpoint",
                            ),
                        ),
                    ],
                    options={
                        "verbose_name": "nomination",
                    },
                ),
                migrations.CreateModel(
                    name="GasAnalysisEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("date", models.DateField(verbose_name="gas day")),
                        (
                            "mj_per_m3",
                            models.DecimalField(
                                decimal_places=3, max_digits=9, null=True, verbose_name="Heating value (MJ/m³)"
                            ),
                        ),
                        (
                            "hcdp",
                            models.DecimalField(
                                decimal_places=3, max_digits=9, null=True, verbose_name="Dew point (°C)"
                            ),
                        ),
                        (
                            "h2s_mg",
                            models.DecimalField(
                                decimal_places=3, max_digits=9, null=True, verbose_name="Hydrogen sulphide (mg/m³)"
                            ),
                        ),
                        (
                            "sulphur_mg",
                            models.DecimalField(
                                decimal_places=3, max_digits=9, null=True, verbose_name="Total sulphur (mg/m³)"
                            ),
                        ),
                        (
                            "inerts_percent",
                            models.DecimalField(
                                decimal_places=3,
                                max_digits=9,
                                null=True,
                                verbose_name="Nitrogen, carbon dioxide and oxygen (%)",
                            ),
                        ),
                        (
                            "co2_percent",
                            models.DecimalField(
                                decimal_places=3, max_digits=9, null=True, verbose_name="Carbon dioxide (%)"
                            ),
                        ),
                        (
                            "oxygen_percent",
                            models.DecimalField(decimal_places=3, max_digits=9, null=True, verbose_name="Oxygen (%)"),
                        ),
                        (
                            "water_mg",
                            models.DecimalField(
                                decimal_places=3, max_digits=9, null=True, verbose_name="Water vapour (mg/m³)"
                            ),
                        ),
                        (
                            "temperature_c",
                            models.DecimalField(
                                decimal_places=3, max_digits=9, null=True, verbose_name="Temperature (°C)"
                            ),
                        ),
                        (
                            "pgh_obj",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="events",
                                to="pipelines.gasanalysis",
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
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.AddField(
                    model_name="gasanalysis",
                    name="point",
                    field=models.ForeignKey(
                        db_index=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="pipelines.receiptpoint",
                    ),
                ),
                migrations.CreateModel(
                    name="Confirmation",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("date", models.DateField(verbose_name="gas day")),
                        ("upstream_gj", models.BigIntegerField(null=True, verbose_name="confirmed upstream (GJ)")),
                        ("downstream_gj", models.BigIntegerField(null=True, verbose_name="confirmed downstream (GJ)")),
                        (
                            "point",
                            models.ForeignKey(
                                db_index=False,
                                null=True,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="+",
                                to="pipelines.receiptpoint",
                            ),
                        ),
                    ],
                    options={
                        "verbose_name": "confirmation",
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
                    name="Allocation",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("date", models.DateField(verbose_name="gas day")),
                        ("month_end", models.BooleanField(default=False, verbose_name="it is the month's total")),
                        ("energy_gj", models.BigIntegerField(verbose_name="energy (GJ)")),
                        (
                            "point",
                            models.ForeignKey(
                                db_index=False,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="+",
                                to="pipelines.receiptpoint",
                            ),
                        ),
                    ],
                    options={
                        "verbose_name": "allocation",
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
                    name="Schedule",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("date", models.DateField(verbose_name="gas day")),
                        (
                            "cycle",
                            models.CharField(
                                blank=True,
                                choices=[
                                    ("timely", "Timely, the day before"),
                                    ("evening", "Evening, the day before"),
                                    ("intraday_1", "First intraday"),
                                    ("intraday_2", "Second intraday"),
                                    ("intraday_3", "Last intraday"),
                                    ("y_day", "Y day, the day after"),
                                ],
                                verbose_name="cycle",
                            ),
                        ),
                        ("is_curtailment", models.BooleanField(default=False, verbose_name="curtailment")),
                        ("capacities", models.JSONField()),
                        ("made_at", models.DateTimeField(verbose_name="scheduled")),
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
                                related_name="schedules",
                                to="pipelines.pipeline",
                            ),
                        ),
                    ],
                    options={
                        "verbose_name": "schedule",
                    },
                ),
                migrations.CreateModel(
                    name="ScheduledQuantity",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("quantity", models.DecimalField(decimal_places=4, max_digits=16, verbose_name="scheduled")),
                        ("fuel_gj", models.BigIntegerField(default=0, verbose_name="fuel (GJ)")),
                        ("us_fuel_gj", models.BigIntegerField(default=0, verbose_name="U.S. fuel (GJ)")),
                        ("flowed_gj", models.BigIntegerField(default=0, verbose_name="already flowed (GJ)")),
                        ("nominal_gj", models.BigIntegerField(default=0, verbose_name="would have flowed (GJ)")),
                        ("lost_gj", models.BigIntegerField(default=0, verbose_name="lost to a lack of capacity (GJ)")),
                        ("portions", models.JSONField(default=list)),
                        ("why", models.JSONField()),
                        (
                            "nomination",
                            models.ForeignKey(
                                db_index=False,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="+",
                                to="pipelines.gasnomination",
                            ),
                        ),
                        (
                            "schedule",
                            models.ForeignKey(
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="quantities",
                                to="pipelines.schedule",
                            ),
                        ),
                    ],
                    options={
                        "verbose_name": "scheduled quantity",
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
                                    ("relocated", "With its relocation"),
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
                        (
                            "to_northern_utility",
                            models.BooleanField(
                                default=False, verbose_name="delivered to the gas utility of a Northern Community"
                            ),
                        ),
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
                    name="Recall",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("quantity_gj", models.BigIntegerField(verbose_name="quantity (GJ)")),
                        ("most_left_gj", models.BigIntegerField(verbose_name="highest balance once it is repaid (GJ)")),
                        ("date", models.DateField(verbose_name="gas day of the notice")),
                        ("due_date", models.DateField(verbose_name="repay by gas day")),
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
                                related_name="recalls",
                                to="pipelines.serviceagreement",
                            ),
                        ),
                    ],
                    options={
                        "verbose_name": "recall",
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
                    name="ImbalanceRemedy",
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
                                    ("trade", "Traded"),
                                    ("cash_out", "Cashed out"),
                                    ("park_or_loan", "Moved to a park or loan"),
                                ],
                                verbose_name="kind",
                            ),
                        ),
                        ("date", models.DateField(verbose_name="date")),
                        ("quantity_gj", models.BigIntegerField(verbose_name="quantity (GJ)")),
                        (
                            "is_waiting",
                            models.BooleanField(default=False, verbose_name="it waits for the other shipper"),
                        ),
                        (
                            "made_by",
                            models.ForeignKey(
                                db_index=False,
                                null=True,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="+",
                                to=settings.AUTH_USER_MODEL,
                            ),
                        ),
                        (
                            "imbalance",
                            models.ForeignKey(
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="remedies",
                                to="pipelines.monthimbalance",
                            ),
                        ),
                        (
                            "agreement",
                            models.ForeignKey(
                                null=True,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="+",
                                to="pipelines.serviceagreement",
                            ),
                        ),
                    ],
                    options={
                        "verbose_name": "remedy of an imbalance",
                    },
                ),
                migrations.AddField(
                    model_name="gasnomination",
                    name="agreement",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="nominations",
                        to="pipelines.serviceagreement",
                    ),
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
                        ("receipts", models.JSONField(default=list, editable=False)),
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
                    name="ConfirmationEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("date", models.DateField(verbose_name="gas day")),
                        ("upstream_gj", models.BigIntegerField(null=True, verbose_name="confirmed upstream (GJ)")),
                        ("downstream_gj", models.BigIntegerField(null=True, verbose_name="confirmed downstream (GJ)")),
                        (
                            "pgh_obj",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="events",
                                to="pipelines.confirmation",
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
                    model_name="confirmation",
                    name="agreement",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="confirmations",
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
                    name="Bid",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("start_date", models.DateField(verbose_name="start date")),
                        ("end_date", models.DateField(verbose_name="end date")),
                        ("received_at", models.DateTimeField(verbose_name="received")),
                        (
                            "quantity",
                            models.DecimalField(decimal_places=4, max_digits=16, verbose_name="daily quantity"),
                        ),
                        (
                            "minimum",
                            models.DecimalField(
                                decimal_places=4, default=0, max_digits=16, verbose_name="least quantity"
                            ),
                        ),
                        ("price", models.DecimalField(decimal_places=8, max_digits=18, null=True, verbose_name="bid")),
                        (
                            "has_us_service",
                            models.BooleanField(default=False, verbose_name="matching U.S. service is held"),
                        ),
                        ("receipt_point", models.CharField(blank=True, max_length=100, verbose_name="receipt point")),
                        ("delivery_point", models.CharField(blank=True, max_length=100, verbose_name="delivery point")),
                        ("is_short_notice", models.BooleanField(default=False, verbose_name="it is for ST-SN service")),
                        (
                            "move",
                            models.CharField(
                                blank=True,
                                choices=[
                                    ("temporary", "Temporary, for one month"),
                                    ("permanent", "Permanent"),
                                    ("future_dated", "Permanent, from a later month"),
                                ],
                                verbose_name="relocation",
                            ),
                        ),
                        (
                            "state",
                            models.CharField(
                                choices=[
                                    ("standing", "Standing"),
                                    ("replaced", "Replaced"),
                                    ("withdrawn", "Withdrawn"),
                                    ("rejected", "Rejected"),
                                    ("awarded", "Awarded"),
                                    ("lost", "Not awarded"),
                                ],
                                default="standing",
                                verbose_name="state",
                            ),
                        ),
                        (
                            "awarded",
                            models.DecimalField(decimal_places=4, default=0, max_digits=16, verbose_name="awarded"),
                        ),
                        ("why", models.JSONField(null=True)),
                        (
                            "condition",
                            models.ForeignKey(
                                null=True,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="dependants",
                                to="pipelines.bid",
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
                            ),
                        ),
                        (
                            "lot",
                            models.ForeignKey(
                                on_delete=django.db.models.deletion.PROTECT, related_name="bids", to="pipelines.lot"
                            ),
                        ),
                        (
                            "from_point",
                            models.ForeignKey(
                                null=True,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="+",
                                to="pipelines.receiptpoint",
                            ),
                        ),
                        (
                            "agreement",
                            models.ForeignKey(
                                null=True,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="won_by",
                                to="pipelines.serviceagreement",
                            ),
                        ),
                        (
                            "moved",
                            models.ForeignKey(
                                null=True,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="+",
                                to="pipelines.serviceagreement",
                            ),
                        ),
                    ],
                    options={
                        "verbose_name": "bid",
                    },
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
                        ("rework_from", models.DateField(null=True)),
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
                                    ("relocated", "With its relocation"),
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
                        (
                            "to_northern_utility",
                            models.BooleanField(
                                default=False, verbose_name="delivered to the gas utility of a Northern Community"
                            ),
                        ),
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
                    name="PoolDay",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("date", models.DateField(db_index=True, verbose_name="gas day")),
                        ("received_gj", models.BigIntegerField(default=0, verbose_name="receipts")),
                        ("transferred_gj", models.BigIntegerField(default=0, verbose_name="title transfers")),
                        ("delivered_gj", models.BigIntegerField(default=0, verbose_name="delivered, with fuel")),
                        ("variance_gj", models.BigIntegerField(default=0, verbose_name="variance")),
                        ("parked_gj", models.BigIntegerField(default=0, verbose_name="parks and loans")),
                        ("adjusted_gj", models.BigIntegerField(default=0, verbose_name="adjustments")),
                        (
                            "basis_gj",
                            models.BigIntegerField(null=True, verbose_name="what the tolerance is a share of"),
                        ),
                        (
                            "shipper",
                            models.ForeignKey(
                                db_index=False,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="pool_days",
                                to="pipelines.shipper",
                            ),
                        ),
                    ],
                    options={
                        "verbose_name": "pool day",
                    },
                ),
                migrations.CreateModel(
                    name="PoolAdjustment",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("date", models.DateField(verbose_name="gas day")),
                        ("quantity_gj", models.BigIntegerField(verbose_name="quantity (GJ)")),
                        ("reason", models.TextField(verbose_name="reason")),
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
                            "shipper",
                            models.ForeignKey(
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="pool_adjustments",
                                to="pipelines.shipper",
                            ),
                        ),
                    ],
                    options={
                        "verbose_name": "pool adjustment",
                    },
                ),
                migrations.CreateModel(
                    name="MonthImbalanceEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("quantity_gj", models.BigIntegerField(verbose_name="month-end imbalance (GJ)")),
                        ("left_gj", models.BigIntegerField(verbose_name="left to remedy (GJ)")),
                        ("is_listed", models.BooleanField(default=False, verbose_name="other shippers can see it")),
                        (
                            "month_end",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="pipelines.monthend",
                            ),
                        ),
                        (
                            "pgh_obj",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="events",
                                to="pipelines.monthimbalance",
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
                    model_name="monthimbalance",
                    name="shipper",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="imbalances", to="pipelines.shipper"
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
                    name="ImbalanceRemedyEvent",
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
                                    ("trade", "Traded"),
                                    ("cash_out", "Cashed out"),
                                    ("park_or_loan", "Moved to a park or loan"),
                                ],
                                verbose_name="kind",
                            ),
                        ),
                        ("date", models.DateField(verbose_name="date")),
                        ("quantity_gj", models.BigIntegerField(verbose_name="quantity (GJ)")),
                        (
                            "is_waiting",
                            models.BooleanField(default=False, verbose_name="it waits for the other shipper"),
                        ),
                        (
                            "made_by",
                            models.ForeignKey(
                                db_constraint=False,
                                null=True,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to=settings.AUTH_USER_MODEL,
                            ),
                        ),
                        (
                            "pgh_obj",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="events",
                                to="pipelines.imbalanceremedy",
                            ),
                        ),
                        (
                            "imbalance",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="pipelines.monthimbalance",
                            ),
                        ),
                        (
                            "agreement",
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
                            "counterparty",
                            models.ForeignKey(
                                db_constraint=False,
                                null=True,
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
                    model_name="imbalanceremedy",
                    name="counterparty",
                    field=models.ForeignKey(
                        db_index=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="pipelines.shipper",
                    ),
                ),
                migrations.AddField(
                    model_name="gasnomination",
                    name="counterparty",
                    field=models.ForeignKey(
                        db_index=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="pipelines.shipper",
                    ),
                ),
                migrations.AddField(
                    model_name="gasnomination",
                    name="shipper",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="nominations", to="pipelines.shipper"
                    ),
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
                    name="BidEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("start_date", models.DateField(verbose_name="start date")),
                        ("end_date", models.DateField(verbose_name="end date")),
                        ("received_at", models.DateTimeField(verbose_name="received")),
                        (
                            "quantity",
                            models.DecimalField(decimal_places=4, max_digits=16, verbose_name="daily quantity"),
                        ),
                        (
                            "minimum",
                            models.DecimalField(
                                decimal_places=4, default=0, max_digits=16, verbose_name="least quantity"
                            ),
                        ),
                        ("price", models.DecimalField(decimal_places=8, max_digits=18, null=True, verbose_name="bid")),
                        (
                            "has_us_service",
                            models.BooleanField(default=False, verbose_name="matching U.S. service is held"),
                        ),
                        ("receipt_point", models.CharField(blank=True, max_length=100, verbose_name="receipt point")),
                        ("delivery_point", models.CharField(blank=True, max_length=100, verbose_name="delivery point")),
                        ("is_short_notice", models.BooleanField(default=False, verbose_name="it is for ST-SN service")),
                        (
                            "move",
                            models.CharField(
                                blank=True,
                                choices=[
                                    ("temporary", "Temporary, for one month"),
                                    ("permanent", "Permanent"),
                                    ("future_dated", "Permanent, from a later month"),
                                ],
                                verbose_name="relocation",
                            ),
                        ),
                        (
                            "state",
                            models.CharField(
                                choices=[
                                    ("standing", "Standing"),
                                    ("replaced", "Replaced"),
                                    ("withdrawn", "Withdrawn"),
                                    ("rejected", "Rejected"),
                                    ("awarded", "Awarded"),
                                    ("lost", "Not awarded"),
                                ],
                                default="standing",
                                verbose_name="state",
                            ),
                        ),
                        (
                            "awarded",
                            models.DecimalField(decimal_places=4, default=0, max_digits=16, verbose_name="awarded"),
                        ),
                        ("why", models.JSONField(null=True)),
                        (
                            "condition",
                            models.ForeignKey(
                                db_constraint=False,
                                null=True,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="pipelines.bid",
                            ),
                        ),
                        (
                            "made_by",
                            models.ForeignKey(
                                db_constraint=False,
                                null=True,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to=settings.AUTH_USER_MODEL,
                            ),
                        ),
                        (
                            "pgh_obj",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="events",
                                to="pipelines.bid",
                            ),
                        ),
                        (
                            "lot",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="pipelines.lot",
                            ),
                        ),
                        (
                            "from_point",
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
                                null=True,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="pipelines.serviceagreement",
                            ),
                        ),
                        (
                            "moved",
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
                    model_name="bid",
                    name="shipper",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="bids", to="pipelines.shipper"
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
                    name="AllocationEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("date", models.DateField(verbose_name="gas day")),
                        ("month_end", models.BooleanField(default=False, verbose_name="it is the month's total")),
                        ("energy_gj", models.BigIntegerField(verbose_name="energy (GJ)")),
                        (
                            "pgh_obj",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="events",
                                to="pipelines.allocation",
                            ),
                        ),
                        (
                            "point",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="pipelines.receiptpoint",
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
                    model_name="allocation",
                    name="shipper",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="allocations", to="pipelines.shipper"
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
                            condition='WHEN (OLD."bill_day" IS DISTINCT FROM (NEW."bill_day") OR OLD."company_id" IS DISTINCT FROM (NEW."company_id") OR OLD."construction_security_months" IS DISTINCT FROM (NEW."construction_security_months") OR OLD."days_before_suspension" IS DISTINCT FROM (NEW."days_before_suspension") OR OLD."days_before_termination" IS DISTINCT FROM (NEW."days_before_termination") OR OLD."days_to_adjust" IS DISTINCT FROM (NEW."days_to_adjust") OR OLD."days_to_claim" IS DISTINCT FROM (NEW."days_to_claim") OR OLD."days_to_end" IS DISTINCT FROM (NEW."days_to_end") OR OLD."deadlines" IS DISTINCT FROM (NEW."deadlines") OR OLD."due_day" IS DISTINCT FROM (NEW."due_day") OR OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."interest_margin" IS DISTINCT FROM (NEW."interest_margin") OR OLD."months_to_claim" IS DISTINCT FROM (NEW."months_to_claim") OR OLD."province" IS DISTINCT FROM (NEW."province") OR OLD."renewal_notice_months" IS DISTINCT FROM (NEW."renewal_notice_months") OR OLD."scheduled_from" IS DISTINCT FROM (NEW."scheduled_from") OR OLD."security_months" IS DISTINCT FROM (NEW."security_months") OR OLD."tariff" IS DISTINCT FROM (NEW."tariff"))',
                            func='INSERT INTO "pipelines_pipelineevent" ("bill_day", "company_id", "construction_security_months", "days_before_suspension", "days_before_termination", "days_to_adjust", "days_to_claim", "days_to_end", "deadlines", "due_day", "id", "interest_margin", "months_to_claim", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "province", "renewal_notice_months", "scheduled_from", "security_months", "tariff") VALUES (NEW."bill_day", NEW."company_id", NEW."construction_security_months", NEW."days_before_suspension", NEW."days_before_termination", NEW."days_to_adjust", NEW."days_to_claim", NEW."days_to_end", NEW."deadlines", NEW."due_day", NEW."id", NEW."interest_margin", NEW."months_to_claim", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."province", NEW."renewal_notice_months", NEW."scheduled_from", NEW."security_months", NEW."tariff"); RETURN NULL;',
                            hash="c833b8dac1ff90f9ddedcdb3529e0fdfb29af53e",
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
                            func='INSERT INTO "pipelines_pipelineevent" ("bill_day", "company_id", "construction_security_months", "days_before_suspension", "days_before_termination", "days_to_adjust", "days_to_claim", "days_to_end", "deadlines", "due_day", "id", "interest_margin", "months_to_claim", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "province", "renewal_notice_months", "scheduled_from", "security_months", "tariff") VALUES (OLD."bill_day", OLD."company_id", OLD."construction_security_months", OLD."days_before_suspension", OLD."days_before_termination", OLD."days_to_adjust", OLD."days_to_claim", OLD."days_to_end", OLD."deadlines", OLD."due_day", OLD."id", OLD."interest_margin", OLD."months_to_claim", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."province", OLD."renewal_notice_months", OLD."scheduled_from", OLD."security_months", OLD."tariff"); RETURN NULL;',
                            hash="11e94fedf5dc1e2fd39808b79c50bb6b3e487e66",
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
                            func='INSERT INTO "pipelines_pipelineevent" ("bill_day", "company_id", "construction_security_months", "days_before_suspension", "days_before_termination", "days_to_adjust", "days_to_claim", "days_to_end", "deadlines", "due_day", "id", "interest_margin", "months_to_claim", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "province", "renewal_notice_months", "scheduled_from", "security_months", "tariff") VALUES (NEW."bill_day", NEW."company_id", NEW."construction_security_months", NEW."days_before_suspension", NEW."days_before_termination", NEW."days_to_adjust", NEW."days_to_claim", NEW."days_to_end", NEW."deadlines", NEW."due_day", NEW."id", NEW."interest_margin", NEW."months_to_claim", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."province", NEW."renewal_notice_months", NEW."scheduled_from", NEW."security_months", NEW."tariff"); RETURN NULL;',
                            hash="2b112d68666c541c4ffb80e32f72c0cb8115490a",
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
                            func='INSERT INTO "pipelines_outageevent" ("capacity_gj", "cause", "description", "end_date", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "pipeline_id", "place", "points", "start_date") VALUES (NEW."capacity_gj", NEW."cause", NEW."description", NEW."end_date", NEW."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."pipeline_id", NEW."place", NEW."points", NEW."start_date"); RETURN NULL;',
                            hash="3098e5f6d1cf67b4383274f4f36b602c2ec135e3",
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
                            func='INSERT INTO "pipelines_outageevent" ("capacity_gj", "cause", "description", "end_date", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "pipeline_id", "place", "points", "start_date") VALUES (OLD."capacity_gj", OLD."cause", OLD."description", OLD."end_date", OLD."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."pipeline_id", OLD."place", OLD."points", OLD."start_date"); RETURN NULL;',
                            hash="f8c953c7c6f745b8affdd06864974f07111bf8fc",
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
                            func='INSERT INTO "pipelines_outageevent" ("capacity_gj", "cause", "description", "end_date", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "pipeline_id", "place", "points", "start_date") VALUES (NEW."capacity_gj", NEW."cause", NEW."description", NEW."end_date", NEW."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."pipeline_id", NEW."place", NEW."points", NEW."start_date"); RETURN NULL;',
                            hash="8fbd95d66c6020f110ebb154ed48fc5332849cf9",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_c9431",
                            table="pipelines_outage",
                            when="AFTER",
                        ),
                    ),
                ),
                migrations.AddConstraint(
                    model_name="monthend",
                    constraint=models.UniqueConstraint(fields=("pipeline", "month"), name="month_ends_once"),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="monthend",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION '% is append-only: % is refused', TG_TABLE_NAME, TG_OP USING ERRCODE = '23000';",
                            hash="725ca4cf768652d34368f4cbf8ec0e368997913b",
                            level="STATEMENT",
                            operation="UPDATE OR DELETE OR TRUNCATE",
                            pgid="pgtrigger_append_only_62321",
                            table="pipelines_monthend",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="auctionevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="4ffc90f51cbae45a8a7fa4be1fd2d202fed8193a",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_97457",
                            table="pipelines_auctionevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddConstraint(
                    model_name="auction",
                    constraint=models.CheckConstraint(
                        condition=models.Q(
                            (
                                "method__in",
                                ["first_come", "open_season", "present_value", "toll", "relocation", "short_term"],
                            )
                        ),
                        name="auction_method",
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="auction",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "pipelines_auctionevent" ("closes_at", "continues_id", "discount_percent", "ended_at", "ended_by_id", "id", "method", "opens_at", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "pipeline_id", "route", "takes_shorter", "title", "withdrawn_reason") VALUES (NEW."closes_at", NEW."continues_id", NEW."discount_percent", NEW."ended_at", NEW."ended_by_id", NEW."id", NEW."method", NEW."opens_at", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."pipeline_id", NEW."route", NEW."takes_shorter", NEW."title", NEW."withdrawn_reason"); RETURN NULL;',
                            hash="aca1eecb74a6d217322ae98226d3c4cd38bbbe05",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_18819",
                            table="pipelines_auction",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="auction",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "pipelines_auctionevent" ("closes_at", "continues_id", "discount_percent", "ended_at", "ended_by_id", "id", "method", "opens_at", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "pipeline_id", "route", "takes_shorter", "title", "withdrawn_reason") VALUES (OLD."closes_at", OLD."continues_id", OLD."discount_percent", OLD."ended_at", OLD."ended_by_id", OLD."id", OLD."method", OLD."opens_at", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."pipeline_id", OLD."route", OLD."takes_shorter", OLD."title", OLD."withdrawn_reason"); RETURN NULL;',
                            hash="f37dab6f0421f3b9e8193f82138b1fb3d9596d4d",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_48293",
                            table="pipelines_auction",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="auction",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "pipelines_auctionevent" ("closes_at", "continues_id", "discount_percent", "ended_at", "ended_by_id", "id", "method", "opens_at", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "pipeline_id", "route", "takes_shorter", "title", "withdrawn_reason") VALUES (NEW."closes_at", NEW."continues_id", NEW."discount_percent", NEW."ended_at", NEW."ended_by_id", NEW."id", NEW."method", NEW."opens_at", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."pipeline_id", NEW."route", NEW."takes_shorter", NEW."title", NEW."withdrawn_reason"); RETURN NULL;',
                            hash="58baea06f20985e340a9c6dcf9e80f60820cad21",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_0147a",
                            table="pipelines_auction",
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
                    model_name="qualitywaiverevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="0ca4fb1565b185a202ecee7c06896b98bb15443c",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_eb36e",
                            table="pipelines_qualitywaiverevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="qualitywaiver",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "pipelines_qualitywaiverevent" ("end_date", "id", "limit", "measure", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "point_id", "reason", "start_date") VALUES (NEW."end_date", NEW."id", NEW."limit", NEW."measure", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."point_id", NEW."reason", NEW."start_date"); RETURN NULL;',
                            hash="c843fd51a21dfbb608bdf688c37b32647aa44147",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_d06fd",
                            table="pipelines_qualitywaiver",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="qualitywaiver",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "pipelines_qualitywaiverevent" ("end_date", "id", "limit", "measure", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "point_id", "reason", "start_date") VALUES (OLD."end_date", OLD."id", OLD."limit", OLD."measure", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."point_id", OLD."reason", OLD."start_date"); RETURN NULL;',
                            hash="28b4bbe7d07809e4093c5511d492ba50f1736d08",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_ae5fe",
                            table="pipelines_qualitywaiver",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="qualitywaiver",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "pipelines_qualitywaiverevent" ("end_date", "id", "limit", "measure", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "point_id", "reason", "start_date") VALUES (NEW."end_date", NEW."id", NEW."limit", NEW."measure", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."point_id", NEW."reason", NEW."start_date"); RETURN NULL;',
                            hash="bd142187a34186a80af3b3c581a5461e688ad6a0",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_6bcbf",
                            table="pipelines_qualitywaiver",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="lotevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="06e11690257a3d9758e6ea7e7cdf2fa14018e8e6",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_fad62",
                            table="pipelines_lotevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="lot",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "pipelines_lotevent" ("auction_id", "delivery_point", "end_date", "floor", "form", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "point_id", "quantity", "receipt_point", "service", "start_date") VALUES (NEW."auction_id", NEW."delivery_point", NEW."end_date", NEW."floor", NEW."form", NEW."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."point_id", NEW."quantity", NEW."receipt_point", NEW."service", NEW."start_date"); RETURN NULL;',
                            hash="79d865911144fab3a5207ecf31f92c45debc0abf",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_8d048",
                            table="pipelines_lot",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="lot",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "pipelines_lotevent" ("auction_id", "delivery_point", "end_date", "floor", "form", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "point_id", "quantity", "receipt_point", "service", "start_date") VALUES (OLD."auction_id", OLD."delivery_point", OLD."end_date", OLD."floor", OLD."form", OLD."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."point_id", OLD."quantity", OLD."receipt_point", OLD."service", OLD."start_date"); RETURN NULL;',
                            hash="35cb150c154dd2e07568afc5fdf5433fb5ab24a0",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_e9610",
                            table="pipelines_lot",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="lot",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "pipelines_lotevent" ("auction_id", "delivery_point", "end_date", "floor", "form", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "point_id", "quantity", "receipt_point", "service", "start_date") VALUES (NEW."auction_id", NEW."delivery_point", NEW."end_date", NEW."floor", NEW."form", NEW."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."point_id", NEW."quantity", NEW."receipt_point", NEW."service", NEW."start_date"); RETURN NULL;',
                            hash="f09052180095064f07b4db8f14d94e197a969057",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_5a96d",
                            table="pipelines_lot",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="gasanalysisevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="2f43d840f004a2401dc6ee850eb10e8a489b5884",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_12fcf",
                            table="pipelines_gasanalysisevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddConstraint(
                    model_name="gasanalysis",
                    constraint=models.UniqueConstraint(
                        fields=("date", "point"), name="one_analysis", nulls_distinct=False
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="gasanalysis",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "pipelines_gasanalysisevent" ("co2_percent", "date", "h2s_mg", "hcdp", "id", "inerts_percent", "mj_per_m3", "oxygen_percent", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "point_id", "sulphur_mg", "temperature_c", "water_mg") VALUES (NEW."co2_percent", NEW."date", NEW."h2s_mg", NEW."hcdp", NEW."id", NEW."inerts_percent", NEW."mj_per_m3", NEW."oxygen_percent", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."point_id", NEW."sulphur_mg", NEW."temperature_c", NEW."water_mg"); RETURN NULL;',
                            hash="27d177260ba2bb7dc5f8f006654a83bcb775a02f",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_b280b",
                            table="pipelines_gasanalysis",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="gasanalysis",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "pipelines_gasanalysisevent" ("co2_percent", "date", "h2s_mg", "hcdp", "id", "inerts_percent", "mj_per_m3", "oxygen_percent", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "point_id", "sulphur_mg", "temperature_c", "water_mg") VALUES (OLD."co2_percent", OLD."date", OLD."h2s_mg", OLD."hcdp", OLD."id", OLD."inerts_percent", OLD."mj_per_m3", OLD."oxygen_percent", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."point_id", OLD."sulphur_mg", OLD."temperature_c", OLD."water_mg"); RETURN NULL;',
                            hash="b0a41de1dbc337c0ed93c5fbc60ff6b8ebc13397",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_f92b9",
                            table="pipelines_gasanalysis",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="gasanalysis",
                    trigger=pgtrigger.compiler.Trigger(
                        name="before_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "pipelines_gasanalysisevent" ("co2_percent", "date", "h2s_mg", "hcdp", "id", "inerts_percent", "mj_per_m3", "oxygen_percent", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "point_id", "sulphur_mg", "temperature_c", "water_mg") VALUES (OLD."co2_percent", OLD."date", OLD."h2s_mg", OLD."hcdp", OLD."id", OLD."inerts_percent", OLD."mj_per_m3", OLD."oxygen_percent", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'before\', OLD."id", OLD."point_id", OLD."sulphur_mg", OLD."temperature_c", OLD."water_mg"); RETURN NULL;',
                            hash="67838a25486b1d48eb8837072cc48cadcbb4841d",
                            operation="UPDATE",
                            pgid="pgtrigger_before_update_13588",
                            table="pipelines_gasanalysis",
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
                migrations.AddIndex(
                    model_name="schedule",
                    index=models.Index(fields=["pipeline", "date"], name="schedule_by_day"),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="schedule",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION '% is append-only: % is refused', TG_TABLE_NAME, TG_OP USING ERRCODE = '23000';",
                            hash="855602e1e122ea01c431d9466619a18f0ff713dd",
                            level="STATEMENT",
                            operation="UPDATE OR DELETE OR TRUNCATE",
                            pgid="pgtrigger_append_only_bb89d",
                            table="pipelines_schedule",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="scheduledquantity",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION '% is append-only: % is refused', TG_TABLE_NAME, TG_OP USING ERRCODE = '23000';",
                            hash="8631fb83449d3cf2ce7ff5dd04dfb3323d90b18d",
                            level="STATEMENT",
                            operation="UPDATE OR DELETE OR TRUNCATE",
                            pgid="pgtrigger_append_only_c9e00",
                            table="pipelines_scheduledquantity",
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
                    model_name="recall",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION '% is append-only: % is refused', TG_TABLE_NAME, TG_OP USING ERRCODE = '23000';",
                            hash="8cb5e88f727ec2c3c08a485dd22ee78669cc7e70",
                            level="STATEMENT",
                            operation="UPDATE OR DELETE OR TRUNCATE",
                            pgid="pgtrigger_append_only_84fe8",
                            table="pipelines_recall",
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
                            func='INSERT INTO "pipelines_dailyquantityevent" ("agreement_id", "allocated", "balance_gj", "date", "delivered_gj", "demand_credit", "diverted_to_zone_2", "hcdp", "id", "make_up", "mj_per_m3", "no_credit", "nominal", "nominated", "nominated_gj", "ot1", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "pipeline_at_fault", "provisional", "receipts", "scheduled_gj", "toll") VALUES (NEW."agreement_id", NEW."allocated", NEW."balance_gj", NEW."date", NEW."delivered_gj", NEW."demand_credit", NEW."diverted_to_zone_2", NEW."hcdp", NEW."id", NEW."make_up", NEW."mj_per_m3", NEW."no_credit", NEW."nominal", NEW."nominated", NEW."nominated_gj", NEW."ot1", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."pipeline_at_fault", NEW."provisional", NEW."receipts", NEW."scheduled_gj", NEW."toll"); RETURN NULL;',
                            hash="297d1988afffc727b04f69beb346c3c841ae2f5c",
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
                            func='INSERT INTO "pipelines_dailyquantityevent" ("agreement_id", "allocated", "balance_gj", "date", "delivered_gj", "demand_credit", "diverted_to_zone_2", "hcdp", "id", "make_up", "mj_per_m3", "no_credit", "nominal", "nominated", "nominated_gj", "ot1", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "pipeline_at_fault", "provisional", "receipts", "scheduled_gj", "toll") VALUES (OLD."agreement_id", OLD."allocated", OLD."balance_gj", OLD."date", OLD."delivered_gj", OLD."demand_credit", OLD."diverted_to_zone_2", OLD."hcdp", OLD."id", OLD."make_up", OLD."mj_per_m3", OLD."no_credit", OLD."nominal", OLD."nominated", OLD."nominated_gj", OLD."ot1", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."pipeline_at_fault", OLD."provisional", OLD."receipts", OLD."scheduled_gj", OLD."toll"); RETURN NULL;',
                            hash="c5b81aa86e728f3ccc83b05aa6a98f080469096b",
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
                            func='INSERT INTO "pipelines_dailyquantityevent" ("agreement_id", "allocated", "balance_gj", "date", "delivered_gj", "demand_credit", "diverted_to_zone_2", "hcdp", "id", "make_up", "mj_per_m3", "no_credit", "nominal", "nominated", "nominated_gj", "ot1", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "pipeline_at_fault", "provisional", "receipts", "scheduled_gj", "toll") VALUES (OLD."agreement_id", OLD."allocated", OLD."balance_gj", OLD."date", OLD."delivered_gj", OLD."demand_credit", OLD."diverted_to_zone_2", OLD."hcdp", OLD."id", OLD."make_up", OLD."mj_per_m3", OLD."no_credit", OLD."nominal", OLD."nominated", OLD."nominated_gj", OLD."ot1", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'before\', OLD."id", OLD."pipeline_at_fault", OLD."provisional", OLD."receipts", OLD."scheduled_gj", OLD."toll"); RETURN NULL;',
                            hash="3ced964f8b0bf38a252fd407417ff1671db16ada",
                            operation="UPDATE",
                            pgid="pgtrigger_before_update_91114",
                            table="pipelines_dailyquantity",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="confirmationevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="8caba68b6ab5e29d77ddf6c31eef5aa45a788c29",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_75a83",
                            table="pipelines_confirmationevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddConstraint(
                    model_name="confirmation",
                    constraint=models.UniqueConstraint(
                        fields=("date", "agreement", "point"), name="one_confirmation", nulls_distinct=False
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="confirmation",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "pipelines_confirmationevent" ("agreement_id", "date", "downstream_gj", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "point_id", "upstream_gj") VALUES (NEW."agreement_id", NEW."date", NEW."downstream_gj", NEW."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."point_id", NEW."upstream_gj"); RETURN NULL;',
                            hash="09871d7904ce6c3e2e17eea6d8794d786f55bd52",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_12813",
                            table="pipelines_confirmation",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="confirmation",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "pipelines_confirmationevent" ("agreement_id", "date", "downstream_gj", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "point_id", "upstream_gj") VALUES (OLD."agreement_id", OLD."date", OLD."downstream_gj", OLD."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."point_id", OLD."upstream_gj"); RETURN NULL;',
                            hash="5fea7064857f0cee0fc3e251a609e5698676edf1",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_5cf73",
                            table="pipelines_confirmation",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="confirmation",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "pipelines_confirmationevent" ("agreement_id", "date", "downstream_gj", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "point_id", "upstream_gj") VALUES (NEW."agreement_id", NEW."date", NEW."downstream_gj", NEW."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."point_id", NEW."upstream_gj"); RETURN NULL;',
                            hash="21a1ec8e7052195827caa6c5de993a6d0c6465f4",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_59a56",
                            table="pipelines_confirmation",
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
                            func='INSERT INTO "pipelines_serviceagreementevent" ("at_straddle_plant", "decided_by_id", "decided_date", "delivery_point", "direction", "distance_km", "end_date", "ending", "firm_id", "form", "from_dawn", "has_delivery_pressure", "has_us_service", "id", "initial_years", "is_relocated", "is_short_haul", "long_haul_from", "needs_construction", "number", "paired_hcdp", "partner_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reason", "receipt_point", "requested_at", "service", "shipper_id", "start_date", "state", "to_northern_utility", "total_gj") VALUES (NEW."at_straddle_plant", NEW."decided_by_id", NEW."decided_date", NEW."delivery_point", NEW."direction", NEW."distance_km", NEW."end_date", NEW."ending", NEW."firm_id", NEW."form", NEW."from_dawn", NEW."has_delivery_pressure", NEW."has_us_service", NEW."id", NEW."initial_years", NEW."is_relocated", NEW."is_short_haul", NEW."long_haul_from", NEW."needs_construction", NEW."number", NEW."paired_hcdp", NEW."partner_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."reason", NEW."receipt_point", NEW."requested_at", NEW."service", NEW."shipper_id", NEW."start_date", NEW."state", NEW."to_northern_utility", NEW."total_gj"); RETURN NULL;',
                            hash="6df234d5401ca33666186412733eff2b52f5d397",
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
                            func='INSERT INTO "pipelines_serviceagreementevent" ("at_straddle_plant", "decided_by_id", "decided_date", "delivery_point", "direction", "distance_km", "end_date", "ending", "firm_id", "form", "from_dawn", "has_delivery_pressure", "has_us_service", "id", "initial_years", "is_relocated", "is_short_haul", "long_haul_from", "needs_construction", "number", "paired_hcdp", "partner_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reason", "receipt_point", "requested_at", "service", "shipper_id", "start_date", "state", "to_northern_utility", "total_gj") VALUES (OLD."at_straddle_plant", OLD."decided_by_id", OLD."decided_date", OLD."delivery_point", OLD."direction", OLD."distance_km", OLD."end_date", OLD."ending", OLD."firm_id", OLD."form", OLD."from_dawn", OLD."has_delivery_pressure", OLD."has_us_service", OLD."id", OLD."initial_years", OLD."is_relocated", OLD."is_short_haul", OLD."long_haul_from", OLD."needs_construction", OLD."number", OLD."paired_hcdp", OLD."partner_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."reason", OLD."receipt_point", OLD."requested_at", OLD."service", OLD."shipper_id", OLD."start_date", OLD."state", OLD."to_northern_utility", OLD."total_gj"); RETURN NULL;',
                            hash="a3bede7e19846a1b41c39f9b48d304896f118c43",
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
                            func='INSERT INTO "pipelines_serviceagreementevent" ("at_straddle_plant", "decided_by_id", "decided_date", "delivery_point", "direction", "distance_km", "end_date", "ending", "firm_id", "form", "from_dawn", "has_delivery_pressure", "has_us_service", "id", "initial_years", "is_relocated", "is_short_haul", "long_haul_from", "needs_construction", "number", "paired_hcdp", "partner_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reason", "receipt_point", "requested_at", "service", "shipper_id", "start_date", "state", "to_northern_utility", "total_gj") VALUES (NEW."at_straddle_plant", NEW."decided_by_id", NEW."decided_date", NEW."delivery_point", NEW."direction", NEW."distance_km", NEW."end_date", NEW."ending", NEW."firm_id", NEW."form", NEW."from_dawn", NEW."has_delivery_pressure", NEW."has_us_service", NEW."id", NEW."initial_years", NEW."is_relocated", NEW."is_short_haul", NEW."long_haul_from", NEW."needs_construction", NEW."number", NEW."paired_hcdp", NEW."partner_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."reason", NEW."receipt_point", NEW."requested_at", NEW."service", NEW."shipper_id", NEW."start_date", NEW."state", NEW."to_northern_utility", NEW."total_gj"); RETURN NULL;',
                            hash="48822d19dbfb51aec90c9c3b554a32802ae6abb3",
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
                migrations.AddConstraint(
                    model_name="poolday",
                    constraint=models.UniqueConstraint(fields=("shipper", "date"), name="one_pool_day"),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="pooladjustment",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION '% is append-only: % is refused', TG_TABLE_NAME, TG_OP USING ERRCODE = '23000';",
                            hash="ce29b201da6f58c725a1d2c8665f5059ee360417",
                            level="STATEMENT",
                            operation="UPDATE OR DELETE OR TRUNCATE",
                            pgid="pgtrigger_append_only_58df5",
                            table="pipelines_pooladjustment",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="monthimbalanceevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="9dd19509f26dd39970876e090ee041cf65b5fd69",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_9f2ad",
                            table="pipelines_monthimbalanceevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddConstraint(
                    model_name="monthimbalance",
                    constraint=models.UniqueConstraint(fields=("month_end", "shipper"), name="one_month_imbalance"),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="monthimbalance",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "pipelines_monthimbalanceevent" ("id", "is_listed", "left_gj", "month_end_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "quantity_gj", "shipper_id") VALUES (NEW."id", NEW."is_listed", NEW."left_gj", NEW."month_end_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."quantity_gj", NEW."shipper_id"); RETURN NULL;',
                            hash="e207e599045bb7cc91b3dc5251d8ccffd7120827",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_1cb67",
                            table="pipelines_monthimbalance",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="monthimbalance",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "pipelines_monthimbalanceevent" ("id", "is_listed", "left_gj", "month_end_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "quantity_gj", "shipper_id") VALUES (OLD."id", OLD."is_listed", OLD."left_gj", OLD."month_end_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."quantity_gj", OLD."shipper_id"); RETURN NULL;',
                            hash="3e88e0979b5e22cf3f723df694bfd357a58afa10",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_2c616",
                            table="pipelines_monthimbalance",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="monthimbalance",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "pipelines_monthimbalanceevent" ("id", "is_listed", "left_gj", "month_end_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "quantity_gj", "shipper_id") VALUES (NEW."id", NEW."is_listed", NEW."left_gj", NEW."month_end_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."quantity_gj", NEW."shipper_id"); RETURN NULL;',
                            hash="860ad66fbd646e9f233cf98033fe322caf2ae649",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_10dff",
                            table="pipelines_monthimbalance",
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
                    model_name="imbalanceremedyevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="2595f5306b85316dc40fe9f3a1870159cfc154a2",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_a8a36",
                            table="pipelines_imbalanceremedyevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="imbalanceremedy",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "pipelines_imbalanceremedyevent" ("agreement_id", "counterparty_id", "date", "id", "imbalance_id", "is_waiting", "kind", "made_by_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "quantity_gj") VALUES (NEW."agreement_id", NEW."counterparty_id", NEW."date", NEW."id", NEW."imbalance_id", NEW."is_waiting", NEW."kind", NEW."made_by_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."quantity_gj"); RETURN NULL;',
                            hash="683df74ab0e67d65af764e9eb58eafa15c8bb6a5",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_b08fb",
                            table="pipelines_imbalanceremedy",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="imbalanceremedy",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "pipelines_imbalanceremedyevent" ("agreement_id", "counterparty_id", "date", "id", "imbalance_id", "is_waiting", "kind", "made_by_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "quantity_gj") VALUES (OLD."agreement_id", OLD."counterparty_id", OLD."date", OLD."id", OLD."imbalance_id", OLD."is_waiting", OLD."kind", OLD."made_by_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."quantity_gj"); RETURN NULL;',
                            hash="1362728e9e3846bd94c5429ffd6e2a7d949e41e0",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_821e2",
                            table="pipelines_imbalanceremedy",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="imbalanceremedy",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "pipelines_imbalanceremedyevent" ("agreement_id", "counterparty_id", "date", "id", "imbalance_id", "is_waiting", "kind", "made_by_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "quantity_gj") VALUES (NEW."agreement_id", NEW."counterparty_id", NEW."date", NEW."id", NEW."imbalance_id", NEW."is_waiting", NEW."kind", NEW."made_by_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."quantity_gj"); RETURN NULL;',
                            hash="5702b4fc8357e538e518f17bc4f2d39e825dd203",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_e2b46",
                            table="pipelines_imbalanceremedy",
                            when="AFTER",
                        ),
                    ),
                ),
                migrations.AddIndex(
                    model_name="gasnomination",
                    index=models.Index(fields=["end_date"], name="nomination_by_end"),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="gasnomination",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION '% is append-only: % is refused', TG_TABLE_NAME, TG_OP USING ERRCODE = '23000';",
                            hash="66c04cd31c5be5f9d99cd23926df384b2f01b075",
                            level="STATEMENT",
                            operation="UPDATE OR DELETE OR TRUNCATE",
                            pgid="pgtrigger_append_only_44d9b",
                            table="pipelines_gasnomination",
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
                    model_name="bidevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="1a3498582f68a5380a8f62ac265e8274593164cc",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_677c2",
                            table="pipelines_bidevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddConstraint(
                    model_name="bid",
                    constraint=models.CheckConstraint(
                        condition=models.Q(
                            ("awarded__lte", models.F("quantity")), ("minimum__lte", models.F("quantity"))
                        ),
                        name="bid_quantities",
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="bid",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "pipelines_bidevent" ("agreement_id", "awarded", "condition_id", "delivery_point", "end_date", "from_point_id", "has_us_service", "id", "is_short_notice", "lot_id", "made_by_id", "minimum", "move", "moved_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "price", "quantity", "receipt_point", "received_at", "shipper_id", "start_date", "state", "why") VALUES (NEW."agreement_id", NEW."awarded", NEW."condition_id", NEW."delivery_point", NEW."end_date", NEW."from_point_id", NEW."has_us_service", NEW."id", NEW."is_short_notice", NEW."lot_id", NEW."made_by_id", NEW."minimum", NEW."move", NEW."moved_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."price", NEW."quantity", NEW."receipt_point", NEW."received_at", NEW."shipper_id", NEW."start_date", NEW."state", NEW."why"); RETURN NULL;',
                            hash="d56637c29e5402efd33994b3fc8da032e3ac4878",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_f54c6",
                            table="pipelines_bid",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="bid",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "pipelines_bidevent" ("agreement_id", "awarded", "condition_id", "delivery_point", "end_date", "from_point_id", "has_us_service", "id", "is_short_notice", "lot_id", "made_by_id", "minimum", "move", "moved_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "price", "quantity", "receipt_point", "received_at", "shipper_id", "start_date", "state", "why") VALUES (OLD."agreement_id", OLD."awarded", OLD."condition_id", OLD."delivery_point", OLD."end_date", OLD."from_point_id", OLD."has_us_service", OLD."id", OLD."is_short_notice", OLD."lot_id", OLD."made_by_id", OLD."minimum", OLD."move", OLD."moved_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."price", OLD."quantity", OLD."receipt_point", OLD."received_at", OLD."shipper_id", OLD."start_date", OLD."state", OLD."why"); RETURN NULL;',
                            hash="9dca80e3a387a1d4738363f327f6fd52adbb8aea",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_1bbe6",
                            table="pipelines_bid",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="bid",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "pipelines_bidevent" ("agreement_id", "awarded", "condition_id", "delivery_point", "end_date", "from_point_id", "has_us_service", "id", "is_short_notice", "lot_id", "made_by_id", "minimum", "move", "moved_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "price", "quantity", "receipt_point", "received_at", "shipper_id", "start_date", "state", "why") VALUES (NEW."agreement_id", NEW."awarded", NEW."condition_id", NEW."delivery_point", NEW."end_date", NEW."from_point_id", NEW."has_us_service", NEW."id", NEW."is_short_notice", NEW."lot_id", NEW."made_by_id", NEW."minimum", NEW."move", NEW."moved_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."price", NEW."quantity", NEW."receipt_point", NEW."received_at", NEW."shipper_id", NEW."start_date", NEW."state", NEW."why"); RETURN NULL;',
                            hash="6d33b61a3fdddf47a8727f166d7ac8ed368d2d8c",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_0c518",
                            table="pipelines_bid",
                            when="AFTER",
                        ),
                    ),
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
                    model_name="allocationevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="352841969638d99b07039bb62fe6a26c40e335a4",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_1c922",
                            table="pipelines_allocationevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddConstraint(
                    model_name="allocation",
                    constraint=models.UniqueConstraint(
                        fields=("date", "month_end", "shipper", "point"), name="one_allocation"
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="allocation",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "pipelines_allocationevent" ("date", "energy_gj", "id", "month_end", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "point_id", "shipper_id") VALUES (NEW."date", NEW."energy_gj", NEW."id", NEW."month_end", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."point_id", NEW."shipper_id"); RETURN NULL;',
                            hash="c35dcb0a043b99f758fb8c05b0d9713624d9de73",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_b1122",
                            table="pipelines_allocation",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="allocation",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "pipelines_allocationevent" ("date", "energy_gj", "id", "month_end", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "point_id", "shipper_id") VALUES (OLD."date", OLD."energy_gj", OLD."id", OLD."month_end", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."point_id", OLD."shipper_id"); RETURN NULL;',
                            hash="1abd4f62b1f8ba8923691e2f959b12c9d24bfb16",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_ea3e3",
                            table="pipelines_allocation",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="allocation",
                    trigger=pgtrigger.compiler.Trigger(
                        name="before_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "pipelines_allocationevent" ("date", "energy_gj", "id", "month_end", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "point_id", "shipper_id") VALUES (OLD."date", OLD."energy_gj", OLD."id", OLD."month_end", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'before\', OLD."id", OLD."point_id", OLD."shipper_id"); RETURN NULL;',
                            hash="9ea4e8ba9edbc3c3f8a33543553fa76b2ef13f1a",
                            operation="UPDATE",
                            pgid="pgtrigger_before_update_68685",
                            table="pipelines_allocation",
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
