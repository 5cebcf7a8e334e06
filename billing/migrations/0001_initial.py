import django.db.models.deletion
import django.db.models.expressions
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
        ("contracts", "0001_initial"),
        ("metering", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        CreateTogether(
            [
                migrations.CreateModel(
                    name="Adjustment",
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
                                    ("credit", "Credit"),
                                    ("charge", "Charge"),
                                    ("refund", "Refund"),
                                    ("write_off", "Write-off"),
                                    ("recovery", "Recovery after a write-off"),
                                ],
                                verbose_name="kind",
                            ),
                        ),
                        (
                            "state",
                            models.CharField(
                                choices=[
                                    ("waiting", "Waiting for approval"),
                                    ("posted", "Posted"),
                                    ("declined", "Declined"),
                                ],
                                default="waiting",
                                verbose_name="state",
                            ),
                        ),
                        ("code", models.CharField(blank=True)),
                        ("amount", models.DecimalField(decimal_places=2, max_digits=14, verbose_name="amount")),
                        ("gst", models.DecimalField(decimal_places=2, default=0, max_digits=14, verbose_name="GST")),
                        ("qst", models.DecimalField(decimal_places=2, default=0, max_digits=14, verbose_name="QST")),
                        ("reason", models.TextField(blank=True, verbose_name="reason")),
                        ("cause", models.JSONField(null=True)),
                        ("reference", models.CharField(blank=True, max_length=140, verbose_name="cheque number")),
                        ("asked_date", models.DateField(verbose_name="asked on")),
                        ("asked_at", models.DateTimeField(db_default=django.db.models.functions.datetime.Now())),
                        ("date", models.DateField(null=True, verbose_name="decided on")),
                        ("decision", models.TextField(blank=True, verbose_name="remark")),
                    ],
                ),
                migrations.CreateModel(
                    name="BankReturn",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("key", models.CharField(editable=False, unique=True)),
                        ("date", models.DateField(verbose_name="date")),
                        ("amount", models.DecimalField(decimal_places=2, max_digits=14, verbose_name="amount")),
                        ("code", models.CharField(blank=True, verbose_name="the bank's reason")),
                        ("details", models.CharField(blank=True, verbose_name="details")),
                        ("settled", models.BooleanField(default=False, verbose_name="dealt with")),
                        ("reason", models.TextField(blank=True, verbose_name="reason")),
                    ],
                    options={
                        "verbose_name": "return from the bank",
                    },
                ),
                migrations.CreateModel(
                    name="BankReturnEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("key", models.CharField(editable=False)),
                        ("date", models.DateField(verbose_name="date")),
                        ("amount", models.DecimalField(decimal_places=2, max_digits=14, verbose_name="amount")),
                        ("code", models.CharField(blank=True, verbose_name="the bank's reason")),
                        ("details", models.CharField(blank=True, verbose_name="details")),
                        ("settled", models.BooleanField(default=False, verbose_name="dealt with")),
                        ("reason", models.TextField(blank=True, verbose_name="reason")),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="Bill",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("number", models.CharField(verbose_name="bill")),
                        ("sequence", models.PositiveIntegerField()),
                        (
                            "status",
                            models.CharField(
                                choices=[("issued", "Issued"), ("replaced", "Replaced")],
                                db_default="issued",
                                verbose_name="status",
                            ),
                        ),
                        ("bill_date", models.DateField(db_index=True, verbose_name="bill date")),
                        ("due_date", models.DateField(verbose_name="due date")),
                        ("tax_date", models.DateField()),
                        ("gst_exempt", models.BooleanField(db_default=False)),
                        ("qst_exempt", models.BooleanField(db_default=False)),
                        ("issued_at", models.DateTimeField(db_default=django.db.models.functions.datetime.Now())),
                        ("language", models.CharField(choices=[("fr", "French"), ("en", "English")])),
                        ("period_start", models.DateField(null=True)),
                        ("period_end", models.DateField(null=True)),
                        (
                            "rate",
                            models.CharField(
                                blank=True,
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
                            "volume_m3",
                            models.DecimalField(decimal_places=2, max_digits=14, null=True, verbose_name="volume"),
                        ),
                        (
                            "basis",
                            models.CharField(
                                blank=True,
                                choices=[
                                    ("actual", "Actual"),
                                    ("estimated", "Estimated"),
                                    ("apportioned", "Revised estimate"),
                                ],
                            ),
                        ),
                        ("is_final", models.BooleanField(db_default=False)),
                        ("is_statement", models.BooleanField(db_default=False)),
                        ("subtotal", models.DecimalField(decimal_places=2, max_digits=14)),
                        ("gst", models.DecimalField(decimal_places=2, max_digits=14)),
                        ("qst", models.DecimalField(decimal_places=2, max_digits=14)),
                        ("total", models.DecimalField(decimal_places=2, max_digits=14, verbose_name="new charges")),
                        ("amount_due", models.DecimalField(decimal_places=2, max_digits=14, verbose_name="amount due")),
                        ("paid_to_date", models.DecimalField(decimal_places=2, max_digits=14)),
                        ("lines", models.JSONField()),
                        ("snapshot", models.JSONField()),
                    ],
                ),
                migrations.CreateModel(
                    name="BillGroup",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("address", models.CharField(max_length=300, verbose_name="mailing address")),
                        ("by_email", models.BooleanField(verbose_name="by e-mail")),
                        (
                            "monthly_cost",
                            models.DecimalField(decimal_places=2, max_digits=14, verbose_name="monthly cost"),
                        ),
                        ("start_date", models.DateField(verbose_name="start date")),
                        ("end_date", models.DateField(null=True, verbose_name="end date")),
                    ],
                    options={
                        "verbose_name": "grouping of bills",
                    },
                ),
                migrations.CreateModel(
                    name="BillGroupEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("address", models.CharField(max_length=300, verbose_name="mailing address")),
                        ("by_email", models.BooleanField(verbose_name="by e-mail")),
                        (
                            "monthly_cost",
                            models.DecimalField(decimal_places=2, max_digits=14, verbose_name="monthly cost"),
                        ),
                        ("start_date", models.DateField(verbose_name="start date")),
                        ("end_date", models.DateField(null=True, verbose_name="end date")),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="OriginatorEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("number", models.CharField(max_length=10, verbose_name="originator number")),
                        ("data_centre", models.CharField(max_length=5, verbose_name="destination data centre")),
                        ("short_name", models.CharField(max_length=15, verbose_name="short name")),
                        ("long_name", models.CharField(max_length=30, verbose_name="long name")),
                        (
                            "return_branch",
                            models.CharField(max_length=8, verbose_name="institution and transit for returns"),
                        ),
                        ("return_account", models.CharField(max_length=12, verbose_name="account for returns")),
                        (
                            "transaction_code",
                            models.CharField(default="436", max_length=3, verbose_name="transaction code"),
                        ),
                        (
                            "next_file_number",
                            models.PositiveSmallIntegerField(default=1, verbose_name="next file number"),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="Payment",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("key", models.CharField()),
                        ("account_given", models.CharField(blank=True, verbose_name="account given")),
                        ("date", models.DateField(db_index=True, verbose_name="date received")),
                        ("amount", models.DecimalField(decimal_places=2, max_digits=14, verbose_name="amount")),
                        (
                            "method",
                            models.CharField(
                                choices=[
                                    ("cash", "Cash"),
                                    ("cheque", "Cheque"),
                                    ("money_order", "Money order"),
                                    ("bank", "Through a bank"),
                                    ("debit", "Pre-authorized debit"),
                                ],
                                verbose_name="method",
                            ),
                        ),
                        ("reference", models.CharField(blank=True, verbose_name="reference")),
                        ("payer", models.CharField(blank=True, verbose_name="payer")),
                        ("bank_entry", models.CharField(blank=True)),
                        ("trace", models.CharField(blank=True)),
                    ],
                ),
                migrations.CreateModel(
                    name="Reversal",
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
                                    ("dishonoured", "Not honoured"),
                                    ("recalled", "Taken back by the bank"),
                                    ("cancelled", "Cancelled"),
                                    ("moved", "Moved"),
                                    ("sent_back", "Sent back to the payer"),
                                ],
                                verbose_name="kind",
                            ),
                        ),
                        ("date", models.DateField(verbose_name="date")),
                        ("reason", models.TextField(verbose_name="reason")),
                        ("our_fault", models.BooleanField(verbose_name="our own error")),
                    ],
                ),
                migrations.AddField(
                    model_name="adjustment",
                    name="account",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="adjustments", to="accounts.account"
                    ),
                ),
                migrations.AddField(
                    model_name="adjustment",
                    name="asked_by",
                    field=models.ForeignKey(
                        db_index=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                        verbose_name="asked by",
                    ),
                ),
                migrations.AddField(
                    model_name="adjustment",
                    name="decided_by",
                    field=models.ForeignKey(
                        db_index=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                        verbose_name="decided by",
                    ),
                ),
                migrations.AddField(
                    model_name="adjustment",
                    name="entry",
                    field=models.OneToOneField(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="adjustment",
                        to="accounts.entry",
                    ),
                ),
                migrations.AddField(
                    model_name="bankreturnevent",
                    name="pgh_obj",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="events",
                        to="billing.bankreturn",
                    ),
                ),
                migrations.AddField(
                    model_name="bill",
                    name="account",
                    field=models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="bills",
                        to="accounts.account",
                    ),
                ),
                migrations.AddField(
                    model_name="bill",
                    name="contract",
                    field=models.ForeignKey(
                        db_index=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="bills",
                        to="contracts.contract",
                    ),
                ),
                migrations.AddField(
                    model_name="bill",
                    name="entry",
                    field=models.ForeignKey(
                        db_index=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="accounts.entry",
                    ),
                ),
                migrations.AddField(
                    model_name="bill",
                    name="replaces",
                    field=models.ForeignKey(
                        db_index=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="replacements",
                        to="billing.bill",
                    ),
                ),
                migrations.AddField(
                    model_name="billgroup",
                    name="customer",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="bill_groups", to="accounts.customer"
                    ),
                ),
                migrations.AddField(
                    model_name="billgroup",
                    name="paying_account",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="accounts.account"
                    ),
                ),
                migrations.AddField(
                    model_name="billgroupevent",
                    name="customer",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        related_query_name="+",
                        to="accounts.customer",
                    ),
                ),
                migrations.AddField(
                    model_name="billgroupevent",
                    name="paying_account",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        related_query_name="+",
                        to="accounts.account",
                    ),
                ),
                migrations.AddField(
                    model_name="billgroupevent",
                    name="pgh_obj",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="events",
                        to="billing.billgroup",
                    ),
                ),
                migrations.CreateModel(
                    name="BillingCycle",
                    fields=[
                        (
                            "contract",
                            models.OneToOneField(
                                on_delete=django.db.models.deletion.CASCADE,
                                primary_key=True,
                                related_name="cycle",
                                serialize=False,
                                to="contracts.contract",
                            ),
                        ),
                        ("next_cycle_date", models.DateField(db_index=True, null=True)),
                        ("changed_at", models.DateTimeField(db_default=django.db.models.functions.datetime.Now())),
                        ("restate", models.BooleanField(default=False)),
                    ],
                    options={
                        "indexes": [
                            models.Index(
                                condition=models.Q(("restate", True)), fields=["contract"], name="cycle_to_restate"
                            )
                        ],
                    },
                ),
                migrations.CreateModel(
                    name="BudgetPlan",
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
                                choices=[
                                    ("running", "Running"),
                                    ("ending", "Ends with the next bill"),
                                    ("ended", "Ended"),
                                ],
                                default="running",
                                verbose_name="state",
                            ),
                        ),
                        ("start_date", models.DateField(verbose_name="start date")),
                        ("instalment", models.DecimalField(decimal_places=2, max_digits=14, verbose_name="instalment")),
                        ("working", models.JSONField()),
                        ("deferring_from", models.DateField(null=True)),
                        ("end_date", models.DateField(null=True, verbose_name="end date")),
                        (
                            "end_reason",
                            models.CharField(
                                blank=True,
                                choices=[
                                    ("asked", "The customer asked"),
                                    ("moved", "The customer moved"),
                                    ("arrears", "Two instalments behind"),
                                    ("rate", "No longer on Rate 1 or 2"),
                                ],
                                verbose_name="why it ended",
                            ),
                        ),
                        ("last_sequence", models.PositiveIntegerField(null=True)),
                        ("awaits_changeover", models.BooleanField(db_default=False, default=False)),
                        (
                            "account",
                            models.ForeignKey(
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="budget_plans",
                                to="accounts.account",
                            ),
                        ),
                    ],
                    options={
                        "verbose_name": "budget plan",
                    },
                ),
                migrations.CreateModel(
                    name="BudgetPlanEvent",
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
                                choices=[
                                    ("running", "Running"),
                                    ("ending", "Ends with the next bill"),
                                    ("ended", "Ended"),
                                ],
                                default="running",
                                verbose_name="state",
                            ),
                        ),
                        ("start_date", models.DateField(verbose_name="start date")),
                        ("instalment", models.DecimalField(decimal_places=2, max_digits=14, verbose_name="instalment")),
                        ("end_date", models.DateField(null=True, verbose_name="end date")),
                        (
                            "end_reason",
                            models.CharField(
                                blank=True,
                                choices=[
                                    ("asked", "The customer asked"),
                                    ("moved", "The customer moved"),
                                    ("arrears", "Two instalments behind"),
                                    ("rate", "No longer on Rate 1 or 2"),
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
                            "pgh_obj",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="events",
                                to="billing.budgetplan",
                            ),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="CashBatch",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("date", models.DateField(verbose_name="date")),
                        ("balanced_at", models.DateTimeField(null=True, verbose_name="balanced")),
                        (
                            "counted_cash",
                            models.DecimalField(
                                decimal_places=2, max_digits=14, null=True, verbose_name="cash counted"
                            ),
                        ),
                        (
                            "counted_cheques",
                            models.DecimalField(
                                decimal_places=2,
                                max_digits=14,
                                null=True,
                                verbose_name="cheques and money orders counted",
                            ),
                        ),
                        (
                            "difference",
                            models.DecimalField(decimal_places=2, default=0, max_digits=14, verbose_name="difference"),
                        ),
                        ("reason", models.TextField(blank=True, verbose_name="reason")),
                        (
                            "clerk",
                            models.ForeignKey(
                                db_index=False,
                                null=True,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="+",
                                to=settings.AUTH_USER_MODEL,
                                verbose_name="clerk",
                            ),
                        ),
                        (
                            "entry",
                            models.OneToOneField(
                                null=True,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="+",
                                to="accounts.entry",
                            ),
                        ),
                    ],
                    options={
                        "verbose_name": "daily batch",
                    },
                ),
                migrations.CreateModel(
                    name="CashBatchEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("date", models.DateField(verbose_name="date")),
                        ("balanced_at", models.DateTimeField(null=True, verbose_name="balanced")),
                        (
                            "counted_cash",
                            models.DecimalField(
                                decimal_places=2, max_digits=14, null=True, verbose_name="cash counted"
                            ),
                        ),
                        (
                            "counted_cheques",
                            models.DecimalField(
                                decimal_places=2,
                                max_digits=14,
                                null=True,
                                verbose_name="cheques and money orders counted",
                            ),
                        ),
                        (
                            "difference",
                            models.DecimalField(decimal_places=2, default=0, max_digits=14, verbose_name="difference"),
                        ),
                        ("reason", models.TextField(blank=True, verbose_name="reason")),
                        (
                            "clerk",
                            models.ForeignKey(
                                db_constraint=False,
                                null=True,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to=settings.AUTH_USER_MODEL,
                                verbose_name="clerk",
                            ),
                        ),
                        (
                            "entry",
                            models.ForeignKey(
                                db_constraint=False,
                                null=True,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="accounts.entry",
                            ),
                        ),
                        (
                            "pgh_obj",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="events",
                                to="billing.cashbatch",
                            ),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="Complaint",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("received_date", models.DateField(verbose_name="received")),
                        ("text", models.TextField(verbose_name="what the customer says")),
                        (
                            "disputed",
                            models.DecimalField(
                                decimal_places=2, default=0, max_digits=14, verbose_name="amount disputed"
                            ),
                        ),
                        ("answer_by_date", models.DateField(verbose_name="to be answered by")),
                        ("answered_date", models.DateField(null=True, verbose_name="answered")),
                        (
                            "outcome",
                            models.CharField(
                                blank=True,
                                choices=[
                                    ("corrected", "We found an error, and corrected it"),
                                    ("no_change", "We found no error"),
                                    ("other", "Answered otherwise"),
                                ],
                                verbose_name="outcome",
                            ),
                        ),
                        ("answer", models.TextField(blank=True, verbose_name="answer")),
                        (
                            "account",
                            models.ForeignKey(
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="complaints",
                                to="accounts.account",
                            ),
                        ),
                        (
                            "bill",
                            models.ForeignKey(
                                null=True,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="+",
                                to="billing.bill",
                            ),
                        ),
                    ],
                    options={
                        "verbose_name": "complaint",
                    },
                ),
                migrations.CreateModel(
                    name="ComplaintEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("received_date", models.DateField(verbose_name="received")),
                        ("text", models.TextField(verbose_name="what the customer says")),
                        (
                            "disputed",
                            models.DecimalField(
                                decimal_places=2, default=0, max_digits=14, verbose_name="amount disputed"
                            ),
                        ),
                        ("answer_by_date", models.DateField(verbose_name="to be answered by")),
                        ("answered_date", models.DateField(null=True, verbose_name="answered")),
                        (
                            "outcome",
                            models.CharField(
                                blank=True,
                                choices=[
                                    ("corrected", "We found an error, and corrected it"),
                                    ("no_change", "We found no error"),
                                    ("other", "Answered otherwise"),
                                ],
                                verbose_name="outcome",
                            ),
                        ),
                        ("answer", models.TextField(blank=True, verbose_name="answer")),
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
                            "bill",
                            models.ForeignKey(
                                db_constraint=False,
                                null=True,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="billing.bill",
                            ),
                        ),
                        (
                            "pgh_obj",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="events",
                                to="billing.complaint",
                            ),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="Correction",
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
                                    ("reading", "A reading"),
                                    ("factor", "A meter's factors"),
                                    ("rate", "A rate"),
                                    ("crossed", "Crossed meters"),
                                    ("tax", "A tax exemption"),
                                    ("tariff", "A change of tariff"),
                                    ("fact", "A volume, a price or a contract's record"),
                                ],
                                verbose_name="kind",
                            ),
                        ),
                        ("date", models.DateField(verbose_name="date")),
                        ("change", models.JSONField()),
                        ("reason", models.TextField(verbose_name="reason")),
                        (
                            "exception",
                            models.CharField(
                                blank=True,
                                choices=[
                                    ("no_access", "We had no access to the meter, and the customer gave no reading"),
                                    (
                                        "tampering",
                                        "The customer tampered with our equipment, or used gas without consent",
                                    ),
                                    ("damage", "The meter was damaged on purpose"),
                                    ("knew", "The customer knew of the error and did not tell us"),
                                ],
                                verbose_name="exception to the three-year limit",
                            ),
                        ),
                        ("made_at", models.DateTimeField(db_default=django.db.models.functions.datetime.Now())),
                        ("accounts", models.ManyToManyField(related_name="corrections", to="accounts.account")),
                        (
                            "excepted_account",
                            models.ForeignKey(
                                null=True,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="+",
                                to="accounts.account",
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
                    ],
                ),
                migrations.AddField(
                    model_name="bill",
                    name="correction",
                    field=models.ForeignKey(
                        db_index=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="bills",
                        to="billing.correction",
                    ),
                ),
                migrations.CreateModel(
                    name="DebitFile",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("number", models.PositiveSmallIntegerField(verbose_name="file number")),
                        ("date", models.DateField(verbose_name="date")),
                        ("originator", models.JSONField()),
                        ("count", models.PositiveIntegerField(verbose_name="debits")),
                        ("total", models.DecimalField(decimal_places=2, max_digits=14, verbose_name="total")),
                        (
                            "made_at",
                            models.DateTimeField(db_default=django.db.models.functions.datetime.Now(), editable=False),
                        ),
                        ("downloaded_at", models.DateTimeField(null=True, verbose_name="last downloaded")),
                        ("void_reason", models.TextField(blank=True, verbose_name="void because")),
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
                        "verbose_name": "debit file",
                    },
                ),
                migrations.CreateModel(
                    name="DebitFileEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("number", models.PositiveSmallIntegerField(verbose_name="file number")),
                        ("date", models.DateField(verbose_name="date")),
                        ("count", models.PositiveIntegerField(verbose_name="debits")),
                        ("total", models.DecimalField(decimal_places=2, max_digits=14, verbose_name="total")),
                        (
                            "made_at",
                            models.DateTimeField(db_default=django.db.models.functions.datetime.Now(), editable=False),
                        ),
                        ("downloaded_at", models.DateTimeField(null=True, verbose_name="last downloaded")),
                        ("void_reason", models.TextField(blank=True, verbose_name="void because")),
                        (
                            "made_by",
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
                                to="billing.debitfile",
                            ),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="Extension",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("first_date", models.DateField()),
                        ("new_date", models.DateField(verbose_name="new due date")),
                        ("reason", models.TextField(verbose_name="reason")),
                        ("date", models.DateField()),
                        ("made_at", models.DateTimeField(db_default=django.db.models.functions.datetime.Now())),
                        (
                            "account",
                            models.ForeignKey(
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="extensions",
                                to="accounts.account",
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
                    ],
                ),
                migrations.CreateModel(
                    name="Handover",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("date", models.DateField()),
                        ("position", models.DecimalField(decimal_places=3, max_digits=18)),
                        ("last_actual_date", models.DateField()),
                        ("next_actual_date", models.DateField(null=True)),
                        ("estimate", models.JSONField()),
                        (
                            "installation",
                            models.ForeignKey(
                                db_index=False,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="+",
                                to="metering.installation",
                            ),
                        ),
                    ],
                ),
                migrations.CreateModel(
                    name="Mandate",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("payor", models.CharField(max_length=100, verbose_name="holder of the bank account")),
                        (
                            "channel",
                            models.CharField(
                                choices=[
                                    ("writing", "In writing"),
                                    ("telephone", "By telephone"),
                                    ("portal", "Online"),
                                ],
                                verbose_name="permission given",
                            ),
                        ),
                        ("start_date", models.DateField(verbose_name="start date")),
                        ("end_date", models.DateField(null=True, verbose_name="end date")),
                        ("end_reason", models.TextField(blank=True, verbose_name="why it ended")),
                        ("left_out", models.DecimalField(decimal_places=2, default=0, max_digits=14, null=True)),
                        (
                            "account",
                            models.ForeignKey(
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="mandates",
                                to="accounts.account",
                            ),
                        ),
                        (
                            "number",
                            models.ForeignKey(
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="+",
                                to="accounts.protectednumber",
                            ),
                        ),
                    ],
                    options={
                        "verbose_name": "pre-authorized debit",
                    },
                ),
                migrations.CreateModel(
                    name="Debit",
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
                                choices=[
                                    ("planned", "Announced"),
                                    ("filed", "With the bank"),
                                    ("paid", "Paid"),
                                    ("returned", "Returned"),
                                    ("dropped", "Not taken"),
                                ],
                                default="planned",
                                verbose_name="state",
                            ),
                        ),
                        ("announced", models.DecimalField(decimal_places=2, max_digits=14, verbose_name="announced")),
                        ("amount", models.DecimalField(decimal_places=2, max_digits=14, verbose_name="amount")),
                        ("due_date", models.DateField(verbose_name="date")),
                        (
                            "account",
                            models.ForeignKey(
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="debits",
                                to="accounts.account",
                            ),
                        ),
                        (
                            "bill",
                            models.OneToOneField(
                                on_delete=django.db.models.deletion.PROTECT, related_name="debit", to="billing.bill"
                            ),
                        ),
                        (
                            "file",
                            models.ForeignKey(
                                null=True,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="debits",
                                to="billing.debitfile",
                            ),
                        ),
                        (
                            "mandate",
                            models.ForeignKey(
                                on_delete=django.db.models.deletion.PROTECT, related_name="debits", to="billing.mandate"
                            ),
                        ),
                    ],
                ),
                migrations.CreateModel(
                    name="MandateEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("payor", models.CharField(max_length=100, verbose_name="holder of the bank account")),
                        (
                            "channel",
                            models.CharField(
                                choices=[
                                    ("writing", "In writing"),
                                    ("telephone", "By telephone"),
                                    ("portal", "Online"),
                                ],
                                verbose_name="permission given",
                            ),
                        ),
                        ("start_date", models.DateField(verbose_name="start date")),
                        ("end_date", models.DateField(null=True, verbose_name="end date")),
                        ("end_reason", models.TextField(blank=True, verbose_name="why it ended")),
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
                            "number",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="accounts.protectednumber",
                            ),
                        ),
                        (
                            "pgh_obj",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="events",
                                to="billing.mandate",
                            ),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="Originator",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("number", models.CharField(max_length=10, verbose_name="originator number")),
                        ("data_centre", models.CharField(max_length=5, verbose_name="destination data centre")),
                        ("short_name", models.CharField(max_length=15, verbose_name="short name")),
                        ("long_name", models.CharField(max_length=30, verbose_name="long name")),
                        (
                            "return_branch",
                            models.CharField(max_length=8, verbose_name="institution and transit for returns"),
                        ),
                        ("return_account", models.CharField(max_length=12, verbose_name="account for returns")),
                        (
                            "transaction_code",
                            models.CharField(default="436", max_length=3, verbose_name="transaction code"),
                        ),
                        (
                            "next_file_number",
                            models.PositiveSmallIntegerField(default=1, verbose_name="next file number"),
                        ),
                    ],
                    options={
                        "verbose_name": "bank settings",
                        "constraints": [models.CheckConstraint(condition=models.Q(("id", 1)), name="one_originator")],
                    },
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="originator",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "billing_originatorevent" ("data_centre", "id", "long_name", "next_file_number", "number", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "return_account", "return_branch", "short_name", "transaction_code") VALUES (NEW."data_centre", NEW."id", NEW."long_name", NEW."next_file_number", NEW."number", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."return_account", NEW."return_branch", NEW."short_name", NEW."transaction_code"); RETURN NULL;',
                            hash="6bc756dc076d9b934c2926a7ee4529994f6f78b3",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_ac86d",
                            table="billing_originator",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="originator",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "billing_originatorevent" ("data_centre", "id", "long_name", "next_file_number", "number", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "return_account", "return_branch", "short_name", "transaction_code") VALUES (OLD."data_centre", OLD."id", OLD."long_name", OLD."next_file_number", OLD."number", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."return_account", OLD."return_branch", OLD."short_name", OLD."transaction_code"); RETURN NULL;',
                            hash="5eb1866e66badcb0f10ae55b0f57c5a0d55bc3d3",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_f9ed2",
                            table="billing_originator",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="originator",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "billing_originatorevent" ("data_centre", "id", "long_name", "next_file_number", "number", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "return_account", "return_branch", "short_name", "transaction_code") VALUES (NEW."data_centre", NEW."id", NEW."long_name", NEW."next_file_number", NEW."number", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."return_account", NEW."return_branch", NEW."short_name", NEW."transaction_code"); RETURN NULL;',
                            hash="fe85bbe384c50a6a518fc557f07f3594b73a28fe",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_29271",
                            table="billing_originator",
                            when="AFTER",
                        ),
                    ),
                ),
                migrations.AddField(
                    model_name="originatorevent",
                    name="pgh_obj",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="events",
                        to="billing.originator",
                    ),
                ),
                migrations.AddField(
                    model_name="payment",
                    name="account",
                    field=models.ForeignKey(
                        db_index=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="payments",
                        to="accounts.account",
                    ),
                ),
                migrations.AddField(
                    model_name="payment",
                    name="batch",
                    field=models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="payments",
                        to="billing.cashbatch",
                    ),
                ),
                migrations.AddField(
                    model_name="payment",
                    name="entry",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="payments", to="accounts.entry"
                    ),
                ),
                migrations.AddField(
                    model_name="payment",
                    name="origin",
                    field=models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="parts",
                        to="billing.payment",
                    ),
                ),
                migrations.AddField(
                    model_name="debit",
                    name="payment",
                    field=models.OneToOneField(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="debit",
                        to="billing.payment",
                    ),
                ),
                migrations.AddField(
                    model_name="bankreturnevent",
                    name="payment",
                    field=models.ForeignKey(
                        db_constraint=False,
                        null=True,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        related_query_name="+",
                        to="billing.payment",
                    ),
                ),
                migrations.AddField(
                    model_name="bankreturn",
                    name="payment",
                    field=models.ForeignKey(
                        null=True, on_delete=django.db.models.deletion.PROTECT, related_name="+", to="billing.payment"
                    ),
                ),
                migrations.AddField(
                    model_name="reversal",
                    name="entry",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="accounts.entry"
                    ),
                ),
                migrations.AddField(
                    model_name="reversal",
                    name="payment",
                    field=models.OneToOneField(
                        on_delete=django.db.models.deletion.PROTECT, related_name="reversal", to="billing.payment"
                    ),
                ),
                migrations.AddConstraint(
                    model_name="adjustment",
                    constraint=models.CheckConstraint(
                        condition=models.Q(("state", "posted"), ("entry", None), _connector="XOR"),
                        name="adjustment_posted",
                    ),
                ),
                migrations.AddConstraint(
                    model_name="adjustment",
                    constraint=models.CheckConstraint(
                        condition=models.Q(("decided_by", models.F("asked_by")), ("state", "posted"), _negated=True),
                        name="approved_by_another",
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="adjustment",
                    trigger=pgtrigger.compiler.Trigger(
                        name="never_deleted",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION '% is append-only: % is refused', TG_TABLE_NAME, TG_OP USING ERRCODE = '23000';",
                            hash="1464cff79c35c62850d1593cccbbeea81ca863ec",
                            level="STATEMENT",
                            operation="DELETE OR TRUNCATE",
                            pgid="pgtrigger_never_deleted_29900",
                            table="billing_adjustment",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="adjustment",
                    trigger=pgtrigger.compiler.Trigger(
                        name="frozen",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="\n            IF OLD.state = 'waiting' THEN RETURN NEW; END IF;\n            RAISE EXCEPTION 'This row of % is frozen', TG_TABLE_NAME USING ERRCODE = '23000';\n        ",
                            hash="d5d81044c4db2ed797fa689ec748cb6deb1ba31f",
                            operation="UPDATE",
                            pgid="pgtrigger_frozen_d389f",
                            table="billing_adjustment",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddConstraint(
                    model_name="billgroup",
                    constraint=models.UniqueConstraint(
                        condition=models.Q(("end_date", None)), fields=("customer",), name="one_bill_group"
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="billgroup",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "billing_billgroupevent" ("address", "by_email", "customer_id", "end_date", "id", "monthly_cost", "paying_account_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "start_date") VALUES (NEW."address", NEW."by_email", NEW."customer_id", NEW."end_date", NEW."id", NEW."monthly_cost", NEW."paying_account_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."start_date"); RETURN NULL;',
                            hash="88005a72e7e41fec41f946c601910f736cfa889b",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_065cf",
                            table="billing_billgroup",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="billgroup",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "billing_billgroupevent" ("address", "by_email", "customer_id", "end_date", "id", "monthly_cost", "paying_account_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "start_date") VALUES (OLD."address", OLD."by_email", OLD."customer_id", OLD."end_date", OLD."id", OLD."monthly_cost", OLD."paying_account_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."start_date"); RETURN NULL;',
                            hash="6991c7ca77ddb6b12a7565bed7e993f3d1260ddc",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_6c0d0",
                            table="billing_billgroup",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="billgroup",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "billing_billgroupevent" ("address", "by_email", "customer_id", "end_date", "id", "monthly_cost", "paying_account_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "start_date") VALUES (NEW."address", NEW."by_email", NEW."customer_id", NEW."end_date", NEW."id", NEW."monthly_cost", NEW."paying_account_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."start_date"); RETURN NULL;',
                            hash="917103acb9713fd9ec7217af98319b4c65f3246a",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_15e61",
                            table="billing_billgroup",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="billgroupevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="4e34e12b2a6330063a3c246e3e6cf1410e29996a",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_95155",
                            table="billing_billgroupevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddConstraint(
                    model_name="budgetplan",
                    constraint=models.UniqueConstraint(
                        condition=models.Q(("end_date", None)), fields=("account",), name="one_budget_plan"
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="budgetplan",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition='WHEN (OLD."account_id" IS DISTINCT FROM (NEW."account_id") OR OLD."end_date" IS DISTINCT FROM (NEW."end_date") OR OLD."end_reason" IS DISTINCT FROM (NEW."end_reason") OR OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."instalment" IS DISTINCT FROM (NEW."instalment") OR OLD."start_date" IS DISTINCT FROM (NEW."start_date") OR OLD."state" IS DISTINCT FROM (NEW."state"))',
                            func='INSERT INTO "billing_budgetplanevent" ("account_id", "end_date", "end_reason", "id", "instalment", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "start_date", "state") VALUES (NEW."account_id", NEW."end_date", NEW."end_reason", NEW."id", NEW."instalment", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."start_date", NEW."state"); RETURN NULL;',
                            hash="8923adccecb7057d66435e6fd76bf3a0df677d7f",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_3e1ba",
                            table="billing_budgetplan",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="budgetplan",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "billing_budgetplanevent" ("account_id", "end_date", "end_reason", "id", "instalment", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "start_date", "state") VALUES (OLD."account_id", OLD."end_date", OLD."end_reason", OLD."id", OLD."instalment", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."start_date", OLD."state"); RETURN NULL;',
                            hash="134dc3bb19912e9dcbc4b2902d003d62f17694ad",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_12d03",
                            table="billing_budgetplan",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="budgetplan",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "billing_budgetplanevent" ("account_id", "end_date", "end_reason", "id", "instalment", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "start_date", "state") VALUES (NEW."account_id", NEW."end_date", NEW."end_reason", NEW."id", NEW."instalment", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."start_date", NEW."state"); RETURN NULL;',
                            hash="3255ee41e7efa8ae0f6925b383b8f3d588be9940",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_84bfc",
                            table="billing_budgetplan",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="budgetplanevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="f2521fa48ba807d1c28fc9926ecab877e4cf11cc",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_6cef4",
                            table="billing_budgetplanevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddConstraint(
                    model_name="cashbatch",
                    constraint=models.UniqueConstraint(
                        condition=models.Q(("balanced_at", None)), fields=("clerk", "date"), name="one_open_batch"
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="cashbatch",
                    trigger=pgtrigger.compiler.Trigger(
                        name="frozen",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="\n            IF OLD.balanced_at IS NULL THEN RETURN NEW; END IF;\n            RAISE EXCEPTION 'This row of % is frozen', TG_TABLE_NAME USING ERRCODE = '23000';\n        ",
                            hash="76d298903a46cdd13041341ff822849e5a78543b",
                            operation="UPDATE",
                            pgid="pgtrigger_frozen_e6f4e",
                            table="billing_cashbatch",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="cashbatch",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "billing_cashbatchevent" ("balanced_at", "clerk_id", "counted_cash", "counted_cheques", "date", "difference", "entry_id", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reason") VALUES (NEW."balanced_at", NEW."clerk_id", NEW."counted_cash", NEW."counted_cheques", NEW."date", NEW."difference", NEW."entry_id", NEW."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."reason"); RETURN NULL;',
                            hash="2fe0ce0f61983f0fabb205407d37aa1640144155",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_02435",
                            table="billing_cashbatch",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="cashbatch",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "billing_cashbatchevent" ("balanced_at", "clerk_id", "counted_cash", "counted_cheques", "date", "difference", "entry_id", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reason") VALUES (OLD."balanced_at", OLD."clerk_id", OLD."counted_cash", OLD."counted_cheques", OLD."date", OLD."difference", OLD."entry_id", OLD."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."reason"); RETURN NULL;',
                            hash="9db9067050ec63748559fd617920a388137fae3e",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_93881",
                            table="billing_cashbatch",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="cashbatch",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "billing_cashbatchevent" ("balanced_at", "clerk_id", "counted_cash", "counted_cheques", "date", "difference", "entry_id", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reason") VALUES (NEW."balanced_at", NEW."clerk_id", NEW."counted_cash", NEW."counted_cheques", NEW."date", NEW."difference", NEW."entry_id", NEW."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."reason"); RETURN NULL;',
                            hash="60df847e4d6498385e53d61b441462498b2edb2e",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_ee3e9",
                            table="billing_cashbatch",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="cashbatchevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="ee2258f6f29b7a2cc09de5a71128b45315162239",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_1fbf8",
                            table="billing_cashbatchevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="complaint",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "billing_complaintevent" ("account_id", "answer", "answer_by_date", "answered_date", "bill_id", "disputed", "id", "outcome", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "received_date", "text") VALUES (NEW."account_id", NEW."answer", NEW."answer_by_date", NEW."answered_date", NEW."bill_id", NEW."disputed", NEW."id", NEW."outcome", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."received_date", NEW."text"); RETURN NULL;',
                            hash="75cc7e7c38f883a32f55167c0975448c7378a4e1",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_cbec5",
                            table="billing_complaint",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="complaint",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "billing_complaintevent" ("account_id", "answer", "answer_by_date", "answered_date", "bill_id", "disputed", "id", "outcome", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "received_date", "text") VALUES (OLD."account_id", OLD."answer", OLD."answer_by_date", OLD."answered_date", OLD."bill_id", OLD."disputed", OLD."id", OLD."outcome", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."received_date", OLD."text"); RETURN NULL;',
                            hash="56ddfe25f957e85ec13e2a208461c7b15cd8dcd2",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_c1f89",
                            table="billing_complaint",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="complaint",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "billing_complaintevent" ("account_id", "answer", "answer_by_date", "answered_date", "bill_id", "disputed", "id", "outcome", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "received_date", "text") VALUES (NEW."account_id", NEW."answer", NEW."answer_by_date", NEW."answered_date", NEW."bill_id", NEW."disputed", NEW."id", NEW."outcome", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."received_date", NEW."text"); RETURN NULL;',
                            hash="0abfd0db10024d0d87495d6166a8018722aed452",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_655fe",
                            table="billing_complaint",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="complaintevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="e4c8527cbd53b5b8faac2431e41adf85a50c9af1",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_50aa7",
                            table="billing_complaintevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="correction",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION '% is append-only: % is refused', TG_TABLE_NAME, TG_OP USING ERRCODE = '23000';",
                            hash="a911adfbd8f5ec86d64617eee067a28f334f31e9",
                            level="STATEMENT",
                            operation="UPDATE OR DELETE OR TRUNCATE",
                            pgid="pgtrigger_append_only_bc3e2",
                            table="billing_correction",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddIndex(
                    model_name="bill",
                    index=models.Index(
                        condition=models.Q(("correction__isnull", False)),
                        fields=["correction"],
                        name="bill_by_correction",
                    ),
                ),
                migrations.AddConstraint(
                    model_name="bill",
                    constraint=models.UniqueConstraint(fields=("number",), name="bill_number"),
                ),
                migrations.AddConstraint(
                    model_name="bill",
                    constraint=models.UniqueConstraint(
                        fields=("account", "sequence"),
                        include=("due_date", "contract", "replaces", "is_statement", "amount_due", "paid_to_date"),
                        name="bill_sequence",
                    ),
                ),
                migrations.AddConstraint(
                    model_name="bill",
                    constraint=models.UniqueConstraint(
                        condition=models.Q(("status", "issued")),
                        fields=("contract", "period_start"),
                        include=("id", "period_end", "volume_m3", "basis", "is_final", "rate"),
                        name="period_billed_once",
                    ),
                ),
                migrations.AddConstraint(
                    model_name="bill",
                    constraint=models.UniqueConstraint(
                        condition=models.Q(("replaces__isnull", False)), fields=("replaces",), name="bill_replaced_once"
                    ),
                ),
                migrations.AddConstraint(
                    model_name="bill",
                    constraint=models.CheckConstraint(
                        condition=models.Q(("status__in", ["issued", "replaced"])), name="bill_status"
                    ),
                ),
                migrations.AddConstraint(
                    model_name="bill",
                    constraint=models.CheckConstraint(
                        condition=models.Q(
                            (
                                "total",
                                django.db.models.expressions.CombinedExpression(
                                    django.db.models.expressions.CombinedExpression(
                                        models.F("subtotal"), "+", models.F("gst")
                                    ),
                                    "+",
                                    models.F("qst"),
                                ),
                            )
                        ),
                        name="bill_total",
                    ),
                ),
                migrations.AddConstraint(
                    model_name="bill",
                    constraint=models.CheckConstraint(
                        condition=models.Q(("period_end__gt", models.F("period_start")), ("volume_m3__gte", 0)),
                        name="bill_period",
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="bill",
                    trigger=pgtrigger.compiler.Trigger(
                        name="never_deleted",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION '% is append-only: % is refused', TG_TABLE_NAME, TG_OP USING ERRCODE = '23000';",
                            hash="1372d11ff92969fb504ca6deecd9db0f561411f3",
                            level="STATEMENT",
                            operation="DELETE OR TRUNCATE",
                            pgid="pgtrigger_never_deleted_19328",
                            table="billing_bill",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="bill",
                    trigger=pgtrigger.compiler.Trigger(
                        name="frozen",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="\n    IF OLD.status = 'issued' AND NEW.status = 'replaced' AND to_jsonb(OLD) - 'status' = to_jsonb(NEW) - 'status' THEN\n        RETURN NEW;\n    END IF;\n    RAISE EXCEPTION 'An issued bill is frozen' USING ERRCODE = '23000';\n",
                            hash="4f264a442e507b75096c561b56a3c97af9736d25",
                            operation="UPDATE",
                            pgid="pgtrigger_frozen_5b3f2",
                            table="billing_bill",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="debitfile",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition='WHEN (OLD."count" IS DISTINCT FROM (NEW."count") OR OLD."date" IS DISTINCT FROM (NEW."date") OR OLD."downloaded_at" IS DISTINCT FROM (NEW."downloaded_at") OR OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."made_at" IS DISTINCT FROM (NEW."made_at") OR OLD."made_by_id" IS DISTINCT FROM (NEW."made_by_id") OR OLD."number" IS DISTINCT FROM (NEW."number") OR OLD."total" IS DISTINCT FROM (NEW."total") OR OLD."void_reason" IS DISTINCT FROM (NEW."void_reason"))',
                            func='INSERT INTO "billing_debitfileevent" ("count", "date", "downloaded_at", "id", "made_at", "made_by_id", "number", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "total", "void_reason") VALUES (NEW."count", NEW."date", NEW."downloaded_at", NEW."id", NEW."made_at", NEW."made_by_id", NEW."number", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."total", NEW."void_reason"); RETURN NULL;',
                            hash="4cafc36835bc355e5640e62d0d8cf974f8fd03ee",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_6a002",
                            table="billing_debitfile",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="debitfile",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "billing_debitfileevent" ("count", "date", "downloaded_at", "id", "made_at", "made_by_id", "number", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "total", "void_reason") VALUES (OLD."count", OLD."date", OLD."downloaded_at", OLD."id", OLD."made_at", OLD."made_by_id", OLD."number", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."total", OLD."void_reason"); RETURN NULL;',
                            hash="77f3ab0d09265c44c2be6c26fda6e60168ed5d58",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_c4467",
                            table="billing_debitfile",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="debitfile",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "billing_debitfileevent" ("count", "date", "downloaded_at", "id", "made_at", "made_by_id", "number", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "total", "void_reason") VALUES (NEW."count", NEW."date", NEW."downloaded_at", NEW."id", NEW."made_at", NEW."made_by_id", NEW."number", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."total", NEW."void_reason"); RETURN NULL;',
                            hash="b6e87ceef5e27eb5ddcad94efe917b1d1f02df12",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_9a54f",
                            table="billing_debitfile",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="debitfileevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="fcfca2c4c195e955327c90a5668561e4581681d8",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_628bb",
                            table="billing_debitfileevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="extension",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION '% is append-only: % is refused', TG_TABLE_NAME, TG_OP USING ERRCODE = '23000';",
                            hash="31c4ee301f0e5ebd8bc9c274c0cced3d2b7f8771",
                            level="STATEMENT",
                            operation="UPDATE OR DELETE OR TRUNCATE",
                            pgid="pgtrigger_append_only_fce95",
                            table="billing_extension",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddConstraint(
                    model_name="handover",
                    constraint=models.UniqueConstraint(fields=("installation", "date"), name="one_handover_a_day"),
                ),
                migrations.AddConstraint(
                    model_name="mandate",
                    constraint=models.UniqueConstraint(
                        condition=models.Q(("end_date", None)), fields=("account",), name="one_mandate_in_force"
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="mandate",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition='WHEN (OLD."account_id" IS DISTINCT FROM (NEW."account_id") OR OLD."channel" IS DISTINCT FROM (NEW."channel") OR OLD."end_date" IS DISTINCT FROM (NEW."end_date") OR OLD."end_reason" IS DISTINCT FROM (NEW."end_reason") OR OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."number_id" IS DISTINCT FROM (NEW."number_id") OR OLD."payor" IS DISTINCT FROM (NEW."payor") OR OLD."start_date" IS DISTINCT FROM (NEW."start_date"))',
                            func='INSERT INTO "billing_mandateevent" ("account_id", "channel", "end_date", "end_reason", "id", "number_id", "payor", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "start_date") VALUES (NEW."account_id", NEW."channel", NEW."end_date", NEW."end_reason", NEW."id", NEW."number_id", NEW."payor", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."start_date"); RETURN NULL;',
                            hash="694c6790bfb1d288b8d2fc5a0bc639c58048055f",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_e1bbc",
                            table="billing_mandate",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="mandate",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "billing_mandateevent" ("account_id", "channel", "end_date", "end_reason", "id", "number_id", "payor", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "start_date") VALUES (OLD."account_id", OLD."channel", OLD."end_date", OLD."end_reason", OLD."id", OLD."number_id", OLD."payor", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."start_date"); RETURN NULL;',
                            hash="26b9c36db637b103f4345dbbc8d31d2c9871f0e7",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_e5579",
                            table="billing_mandate",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="mandate",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "billing_mandateevent" ("account_id", "channel", "end_date", "end_reason", "id", "number_id", "payor", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "start_date") VALUES (NEW."account_id", NEW."channel", NEW."end_date", NEW."end_reason", NEW."id", NEW."number_id", NEW."payor", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."start_date"); RETURN NULL;',
                            hash="6dd368ea1eaad0f758b894f4c1cfea628748b9a9",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_d9fd1",
                            table="billing_mandate",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="mandateevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="13011d28836f3c79ff36dd4076dcff668dfb151e",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_49d78",
                            table="billing_mandateevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="originatorevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="ed876645dffb41370c71b381536de3891b14f0c9",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_47130",
                            table="billing_originatorevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddIndex(
                    model_name="payment",
                    index=models.Index(
                        fields=["account", "date", "id"], include=("amount",), name="payment_by_account"
                    ),
                ),
                migrations.AddIndex(
                    model_name="payment",
                    index=models.Index(
                        condition=models.Q(("bank_entry", ""), _negated=True),
                        fields=["bank_entry"],
                        name="payment_by_bank_entry",
                    ),
                ),
                migrations.AddIndex(
                    model_name="payment",
                    index=models.Index(
                        condition=models.Q(("trace", ""), _negated=True), fields=["trace"], name="payment_by_trace"
                    ),
                ),
                migrations.AddConstraint(
                    model_name="payment",
                    constraint=models.UniqueConstraint(fields=("key",), name="payment_posted_once"),
                ),
                migrations.AddConstraint(
                    model_name="payment",
                    constraint=models.CheckConstraint(condition=models.Q(("amount__gt", 0)), name="payment_positive"),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="payment",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION '% is append-only: % is refused', TG_TABLE_NAME, TG_OP USING ERRCODE = '23000';",
                            hash="73fbdabaaa57c7217a572ed67e48d2eca0beac69",
                            level="STATEMENT",
                            operation="UPDATE OR DELETE OR TRUNCATE",
                            pgid="pgtrigger_append_only_009d6",
                            table="billing_payment",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddIndex(
                    model_name="debit",
                    index=models.Index(
                        condition=models.Q(("state__in", ["planned", "filed"])),
                        fields=["due_date"],
                        name="debit_to_come",
                    ),
                ),
                migrations.AddConstraint(
                    model_name="debit",
                    constraint=models.CheckConstraint(
                        condition=models.Q(("amount__lte", models.F("announced"))), name="debit_as_announced"
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="debit",
                    trigger=pgtrigger.compiler.Trigger(
                        name="frozen",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="\n            IF OLD.file_id IS NULL OR (NEW.file_id, NEW.amount, NEW.due_date) IS NOT DISTINCT FROM (OLD.file_id, OLD.amount, OLD.due_date) THEN RETURN NEW; END IF;\n            RAISE EXCEPTION 'This row of % is frozen', TG_TABLE_NAME USING ERRCODE = '23000';\n        ",
                            hash="90a35c15ff953920e2f208b8928178844106f7cb",
                            operation="UPDATE",
                            pgid="pgtrigger_frozen_02810",
                            table="billing_debit",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="bankreturnevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="ee1a8945332e6a8419d7a40a372cb97cfbf7f06f",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_f7bd8",
                            table="billing_bankreturnevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="bankreturn",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "billing_bankreturnevent" ("amount", "code", "date", "details", "id", "key", "payment_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reason", "settled") VALUES (NEW."amount", NEW."code", NEW."date", NEW."details", NEW."id", NEW."key", NEW."payment_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."reason", NEW."settled"); RETURN NULL;',
                            hash="d2ac777aff7ae1dbc65818cbffb79e34dcddd8d9",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_7e57a",
                            table="billing_bankreturn",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="bankreturn",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "billing_bankreturnevent" ("amount", "code", "date", "details", "id", "key", "payment_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reason", "settled") VALUES (OLD."amount", OLD."code", OLD."date", OLD."details", OLD."id", OLD."key", OLD."payment_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."reason", OLD."settled"); RETURN NULL;',
                            hash="4d80c8c35f238f8eb2f114ca04ae2d91113cfb8e",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_624fe",
                            table="billing_bankreturn",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="bankreturn",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "billing_bankreturnevent" ("amount", "code", "date", "details", "id", "key", "payment_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reason", "settled") VALUES (NEW."amount", NEW."code", NEW."date", NEW."details", NEW."id", NEW."key", NEW."payment_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."reason", NEW."settled"); RETURN NULL;',
                            hash="dcea4a8e7574e6f55efde9b6635e80cf78e7cbb4",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_6e5bb",
                            table="billing_bankreturn",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="reversal",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION '% is append-only: % is refused', TG_TABLE_NAME, TG_OP USING ERRCODE = '23000';",
                            hash="8ce218ac0af9bb6a65889f327dc14eef2533684f",
                            level="STATEMENT",
                            operation="UPDATE OR DELETE OR TRUNCATE",
                            pgid="pgtrigger_append_only_ae3bf",
                            table="billing_reversal",
                            when="BEFORE",
                        ),
                    ),
                ),
            ]
        )
    ]
