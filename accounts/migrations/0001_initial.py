import django.contrib.postgres.constraints
import django.contrib.postgres.fields.ranges
import django.contrib.postgres.functions
import django.contrib.postgres.indexes
import django.contrib.postgres.search
import django.db.models.deletion
import django.db.models.functions.comparison
import django.db.models.functions.datetime
import django.db.models.functions.text
import pghistory.utils
import pgtrigger.compiler
import pgtrigger.migrations
from django.conf import settings
from django.db import migrations, models

from core.create_together import CreateTogether


class Migration(migrations.Migration):
    initial = True

    dependencies = []

    operations = [
        CreateTogether(
            [
                migrations.CreateModel(
                    name="Account",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("number", models.CharField(max_length=40, unique=True, verbose_name="account")),
                        ("billing_address", models.CharField(max_length=300, verbose_name="billing address")),
                        ("paperless", models.BooleanField(default=False, verbose_name="bills and letters by e-mail")),
                        (
                            "created_at",
                            models.DateTimeField(db_default=django.db.models.functions.datetime.Now(), editable=False),
                        ),
                        (
                            "sign_up_code",
                            models.CharField(
                                db_default=django.db.models.functions.text.Upper(
                                    django.db.models.functions.text.Left(
                                        django.db.models.functions.text.MD5(
                                            django.db.models.functions.comparison.Cast(
                                                django.contrib.postgres.functions.RandomUUID(), models.CharField()
                                            )
                                        ),
                                        12,
                                    )
                                ),
                                editable=False,
                            ),
                        ),
                        ("is_shipper", models.BooleanField(db_default=False, editable=False)),
                        ("search_words", django.contrib.postgres.search.SearchVectorField(editable=False, null=True)),
                    ],
                    options={
                        "verbose_name": "account",
                    },
                ),
                migrations.CreateModel(
                    name="AccountEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("number", models.CharField(max_length=40, verbose_name="account")),
                        ("billing_address", models.CharField(max_length=300, verbose_name="billing address")),
                        ("paperless", models.BooleanField(default=False, verbose_name="bills and letters by e-mail")),
                        (
                            "created_at",
                            models.DateTimeField(db_default=django.db.models.functions.datetime.Now(), editable=False),
                        ),
                        ("is_shipper", models.BooleanField(db_default=False, editable=False)),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="AccountHolder",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("start_date", models.DateField(verbose_name="start date")),
                        ("end_date", models.DateField(null=True, verbose_name="end date")),
                    ],
                    options={
                        "verbose_name": "customer on the account",
                        "ordering": ["id"],
                    },
                ),
                migrations.CreateModel(
                    name="AccountHolderEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("start_date", models.DateField(verbose_name="start date")),
                        ("end_date", models.DateField(null=True, verbose_name="end date")),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="ApiToken",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("name", models.CharField(max_length=100, verbose_name="name")),
                        ("digest", models.CharField(unique=True)),
                        (
                            "created_at",
                            models.DateTimeField(db_default=django.db.models.functions.datetime.Now(), editable=False),
                        ),
                        ("revoked_at", models.DateTimeField(null=True, verbose_name="revoked")),
                    ],
                    options={
                        "verbose_name": "API token",
                    },
                ),
                migrations.CreateModel(
                    name="ApiTokenEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("name", models.CharField(max_length=100, verbose_name="name")),
                        (
                            "created_at",
                            models.DateTimeField(db_default=django.db.models.functions.datetime.Now(), editable=False),
                        ),
                        ("revoked_at", models.DateTimeField(null=True, verbose_name="revoked")),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="BillMessage",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("key", models.CharField(unique=True)),
                        ("date", models.DateField()),
                        ("bill_number", models.CharField(blank=True, db_default="")),
                        ("message", models.JSONField()),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="Company",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("name", models.CharField(max_length=100, verbose_name="name")),
                        ("address", models.CharField(max_length=200, verbose_name="address")),
                        ("phone", models.CharField(max_length=40, verbose_name="telephone")),
                        ("emergency_phone", models.CharField(max_length=40, verbose_name="emergency telephone")),
                        ("website", models.CharField(blank=True, max_length=100, verbose_name="website")),
                        ("gst_number", models.CharField(max_length=30, verbose_name="GST number")),
                        ("qst_number", models.CharField(max_length=30, verbose_name="QST number")),
                        (
                            "standing",
                            models.CharField(
                                choices=[("real", "Real"), ("placeholder", "Placeholder"), ("demo", "Demo")],
                                default="real",
                                editable=False,
                            ),
                        ),
                        ("is_pipeline", models.BooleanField(db_default=False, editable=False)),
                    ],
                    options={
                        "verbose_name": "company",
                        "verbose_name_plural": "companies",
                    },
                ),
                migrations.CreateModel(
                    name="CompanyEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("name", models.CharField(max_length=100, verbose_name="name")),
                        ("address", models.CharField(max_length=200, verbose_name="address")),
                        ("phone", models.CharField(max_length=40, verbose_name="telephone")),
                        ("emergency_phone", models.CharField(max_length=40, verbose_name="emergency telephone")),
                        ("website", models.CharField(blank=True, max_length=100, verbose_name="website")),
                        ("gst_number", models.CharField(max_length=30, verbose_name="GST number")),
                        ("qst_number", models.CharField(max_length=30, verbose_name="QST number")),
                        (
                            "standing",
                            models.CharField(
                                choices=[("real", "Real"), ("placeholder", "Placeholder"), ("demo", "Demo")],
                                default="real",
                                editable=False,
                            ),
                        ),
                        ("is_pipeline", models.BooleanField(db_default=False, editable=False)),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="CreditEvent",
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
                                    ("tampering", "Tampering, or use without consent"),
                                    ("neglect", "Bills unduly neglected"),
                                    ("insolvency", "Insolvency protection"),
                                    ("interruption", "Interruption for non-payment"),
                                ],
                                verbose_name="kind",
                            ),
                        ),
                        ("date", models.DateField(verbose_name="date")),
                        ("end_date", models.DateField(blank=True, null=True, verbose_name="end date")),
                        ("details", models.TextField(verbose_name="details")),
                        ("withdrawn_reason", models.TextField(blank=True, verbose_name="withdrawn because")),
                    ],
                    options={
                        "verbose_name": "credit history",
                    },
                ),
                migrations.CreateModel(
                    name="CreditEventEvent",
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
                                    ("tampering", "Tampering, or use without consent"),
                                    ("neglect", "Bills unduly neglected"),
                                    ("insolvency", "Insolvency protection"),
                                    ("interruption", "Interruption for non-payment"),
                                ],
                                verbose_name="kind",
                            ),
                        ),
                        ("date", models.DateField(verbose_name="date")),
                        ("end_date", models.DateField(blank=True, null=True, verbose_name="end date")),
                        ("details", models.TextField(verbose_name="details")),
                        ("withdrawn_reason", models.TextField(blank=True, verbose_name="withdrawn because")),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="Customer",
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
                                choices=[("individual", "An individual"), ("organisation", "An organisation")],
                                default="individual",
                                verbose_name="kind",
                            ),
                        ),
                        ("given_name", models.CharField(blank=True, max_length=100, verbose_name="given name")),
                        ("name", models.CharField(max_length=200, verbose_name="name")),
                        ("birth_date", models.DateField(blank=True, null=True, verbose_name="date of birth")),
                        ("business_name", models.CharField(blank=True, max_length=200, verbose_name="business name")),
                        ("contact_person", models.CharField(blank=True, max_length=200, verbose_name="contact person")),
                        ("phone", models.CharField(blank=True, max_length=40, verbose_name="telephone")),
                        ("other_phone", models.CharField(blank=True, max_length=40, verbose_name="other telephone")),
                        ("fax", models.CharField(blank=True, max_length=40, verbose_name="fax")),
                        ("email", models.EmailField(blank=True, max_length=254, verbose_name="e-mail")),
                        ("last_address", models.CharField(blank=True, max_length=300, verbose_name="last address")),
                        (
                            "language",
                            models.CharField(
                                choices=[("fr", "French"), ("en", "English")], default="fr", verbose_name="language"
                            ),
                        ),
                        ("deceased_date", models.DateField(null=True, verbose_name="date of death")),
                        (
                            "created_at",
                            models.DateTimeField(db_default=django.db.models.functions.datetime.Now(), editable=False),
                        ),
                    ],
                    options={
                        "verbose_name": "customer",
                    },
                ),
                migrations.CreateModel(
                    name="CustomerEvent",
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
                                choices=[("individual", "An individual"), ("organisation", "An organisation")],
                                default="individual",
                                verbose_name="kind",
                            ),
                        ),
                        ("given_name", models.CharField(blank=True, max_length=100, verbose_name="given name")),
                        ("name", models.CharField(max_length=200, verbose_name="name")),
                        ("birth_date", models.DateField(blank=True, null=True, verbose_name="date of birth")),
                        ("business_name", models.CharField(blank=True, max_length=200, verbose_name="business name")),
                        ("contact_person", models.CharField(blank=True, max_length=200, verbose_name="contact person")),
                        ("phone", models.CharField(blank=True, max_length=40, verbose_name="telephone")),
                        ("other_phone", models.CharField(blank=True, max_length=40, verbose_name="other telephone")),
                        ("fax", models.CharField(blank=True, max_length=40, verbose_name="fax")),
                        ("email", models.EmailField(blank=True, max_length=254, verbose_name="e-mail")),
                        ("last_address", models.CharField(blank=True, max_length=300, verbose_name="last address")),
                        (
                            "language",
                            models.CharField(
                                choices=[("fr", "French"), ("en", "English")], default="fr", verbose_name="language"
                            ),
                        ),
                        ("deceased_date", models.DateField(null=True, verbose_name="date of death")),
                        (
                            "created_at",
                            models.DateTimeField(db_default=django.db.models.functions.datetime.Now(), editable=False),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="Due",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("date", models.DateField()),
                        ("due_date", models.DateField(null=True)),
                        ("amount", models.DecimalField(decimal_places=2, max_digits=14)),
                    ],
                ),
                migrations.CreateModel(
                    name="Entry",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("date", models.DateField()),
                        (
                            "kind",
                            models.CharField(
                                choices=[
                                    ("opening_balance", "Opening balance"),
                                    ("bill", "Bill"),
                                    ("bill_reversal", "Bill replaced"),
                                    ("payment", "Payment"),
                                    ("payment_reversal", "Payment reversed"),
                                    ("payment_move", "Payment moved"),
                                    ("adjustment", "Adjustment"),
                                    ("cash_difference", "Cash over and short"),
                                    ("deposit", "Deposit"),
                                    ("security", "Shipper's security"),
                                ]
                            ),
                        ),
                        ("reference", models.CharField(blank=True)),
                        ("posted_at", models.DateTimeField(db_default=django.db.models.functions.datetime.Now())),
                    ],
                ),
                migrations.CreateModel(
                    name="Instalment",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("due_date", models.DateField()),
                        ("amount", models.DecimalField(decimal_places=2, max_digits=14)),
                    ],
                ),
                migrations.CreateModel(
                    name="Note",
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
                                choices=[("call_in", "Call received"), ("call_out", "Call made"), ("note", "Note")],
                                verbose_name="kind",
                            ),
                        ),
                        ("text", models.TextField(verbose_name="text")),
                        ("written_at", models.DateTimeField(db_default=django.db.models.functions.datetime.Now())),
                    ],
                ),
                migrations.CreateModel(
                    name="NumberAccess",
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
                                    ("sin", "Social insurance number"),
                                    ("bank", "Bank account"),
                                    ("mandate", "Bank account for debits"),
                                ]
                            ),
                        ),
                        ("revealed", models.BooleanField()),
                        ("reason", models.TextField(blank=True)),
                        ("happened_at", models.DateTimeField(db_default=django.db.models.functions.datetime.Now())),
                    ],
                ),
                migrations.CreateModel(
                    name="PendingCharge",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("key", models.CharField(unique=True)),
                        ("date", models.DateField()),
                        ("bill_number", models.CharField(blank=True, db_default="")),
                        ("code", models.CharField()),
                        ("amount", models.DecimalField(decimal_places=2, max_digits=14, verbose_name="amount")),
                        ("article", models.CharField(blank=True)),
                        ("working", models.CharField(blank=True)),
                        ("note", models.CharField(blank=True)),
                        ("at_once", models.BooleanField(default=False)),
                    ],
                    options={
                        "verbose_name": "charge",
                    },
                ),
                migrations.CreateModel(
                    name="PendingChargeEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("key", models.CharField()),
                        ("date", models.DateField()),
                        ("bill_number", models.CharField(blank=True, db_default="")),
                        ("code", models.CharField()),
                        ("amount", models.DecimalField(decimal_places=2, max_digits=14, verbose_name="amount")),
                        ("article", models.CharField(blank=True)),
                        ("working", models.CharField(blank=True)),
                        ("note", models.CharField(blank=True)),
                        ("at_once", models.BooleanField(default=False)),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="Posting",
                    fields=[
                        (
                            "pk",
                            models.CompositePrimaryKey(
                                "entry", "position", blank=True, editable=False, primary_key=True, serialize=False
                            ),
                        ),
                        ("position", models.PositiveSmallIntegerField()),
                        ("date", models.DateField()),
                        (
                            "book",
                            models.CharField(
                                choices=[
                                    ("receivable", "Accounts receivable"),
                                    ("cash", "Cash and bank"),
                                    ("suspense", "Payments in suspense"),
                                    ("trust", "Trust account"),
                                    ("deposits", "Customers' deposits"),
                                    ("shipper_security", "Shippers' cash security"),
                                    ("opening_balances", "Opening balances"),
                                    ("distribution_revenue", "Distribution revenue"),
                                    ("transportation_revenue", "Transportation revenue"),
                                    ("supply_revenue", "Supply revenue"),
                                    ("gas_purchases", "Gas bought from customers"),
                                    ("riders", "Riders"),
                                    ("fee_revenue", "Fee revenue"),
                                    ("late_charge_revenue", "Late charge revenue"),
                                    ("contributions", "Customers' contributions"),
                                    ("interest_expense", "Interest expense"),
                                    ("adjustments", "Adjustments to revenue"),
                                    ("bad_debts", "Bad debts"),
                                    ("cash_differences", "Cash over and short"),
                                    ("gst_payable", "GST payable"),
                                    ("qst_payable", "QST payable"),
                                ]
                            ),
                        ),
                        ("amount", models.DecimalField(decimal_places=2, max_digits=14)),
                    ],
                ),
                migrations.CreateModel(
                    name="ProtectedNumber",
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
                                    ("sin", "Social insurance number"),
                                    ("bank", "Bank account"),
                                    ("mandate", "Bank account for debits"),
                                ]
                            ),
                        ),
                        ("ciphertext", models.TextField()),
                        ("last_digits", models.CharField(max_length=3)),
                    ],
                ),
                migrations.CreateModel(
                    name="Representative",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("name", models.CharField(max_length=200, verbose_name="name")),
                        ("relationship", models.CharField(max_length=100, verbose_name="relationship")),
                        ("phone", models.CharField(blank=True, max_length=40, verbose_name="telephone")),
                        ("authority", models.CharField(max_length=300, verbose_name="how the authority was given")),
                        ("end_date", models.DateField(blank=True, null=True, verbose_name="end date")),
                    ],
                    options={
                        "verbose_name": "authorised person",
                    },
                ),
                migrations.CreateModel(
                    name="RepresentativeEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("name", models.CharField(max_length=200, verbose_name="name")),
                        ("relationship", models.CharField(max_length=100, verbose_name="relationship")),
                        ("phone", models.CharField(blank=True, max_length=40, verbose_name="telephone")),
                        ("authority", models.CharField(max_length=300, verbose_name="how the authority was given")),
                        ("end_date", models.DateField(blank=True, null=True, verbose_name="end date")),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="SignInPolicy",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        (
                            "two_step_required",
                            models.BooleanField(default=False, verbose_name="staff must use two-step sign-in"),
                        ),
                    ],
                    options={
                        "verbose_name": "sign-in policy",
                    },
                ),
                migrations.CreateModel(
                    name="SignInPolicyEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        (
                            "two_step_required",
                            models.BooleanField(default=False, verbose_name="staff must use two-step sign-in"),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="TaxExemption",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("gst", models.BooleanField(verbose_name="exempt from GST")),
                        ("qst", models.BooleanField(verbose_name="exempt from QST")),
                        ("certificate", models.CharField(max_length=200, verbose_name="certificate")),
                        ("start_date", models.DateField(verbose_name="start date")),
                        ("end_date", models.DateField(null=True, verbose_name="end date")),
                    ],
                    options={
                        "verbose_name": "tax exemption",
                    },
                ),
                migrations.CreateModel(
                    name="TaxExemptionEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("gst", models.BooleanField(verbose_name="exempt from GST")),
                        ("qst", models.BooleanField(verbose_name="exempt from QST")),
                        ("certificate", models.CharField(max_length=200, verbose_name="certificate")),
                        ("start_date", models.DateField(verbose_name="start date")),
                        ("end_date", models.DateField(null=True, verbose_name="end date")),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="UserEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("email", models.EmailField(max_length=254, verbose_name="e-mail")),
                        ("name", models.CharField(blank=True, max_length=150, verbose_name="name")),
                        (
                            "role",
                            models.CharField(
                                choices=[("rep", "Rep"), ("admin", "Admin"), ("customer", "Customer")],
                                verbose_name="role",
                            ),
                        ),
                        ("is_active", models.BooleanField(default=True, verbose_name="active")),
                        (
                            "created_at",
                            models.DateTimeField(db_default=django.db.models.functions.datetime.Now(), editable=False),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="User",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("password", models.CharField(max_length=128, verbose_name="password")),
                        ("last_login", models.DateTimeField(blank=True, null=True, verbose_name="last login")),
                        ("email", models.EmailField(max_length=254, unique=True, verbose_name="e-mail")),
                        ("name", models.CharField(blank=True, max_length=150, verbose_name="name")),
                        (
                            "role",
                            models.CharField(
                                choices=[("rep", "Rep"), ("admin", "Admin"), ("customer", "Customer")],
                                verbose_name="role",
                            ),
                        ),
                        ("is_active", models.BooleanField(default=True, verbose_name="active")),
                        (
                            "created_at",
                            models.DateTimeField(db_default=django.db.models.functions.datetime.Now(), editable=False),
                        ),
                    ],
                    options={
                        "verbose_name": "staff member",
                        "constraints": [
                            models.CheckConstraint(
                                condition=models.Q(("role__in", ["rep", "admin", "customer"])), name="user_role"
                            ),
                            models.CheckConstraint(
                                condition=models.Q(("email", django.db.models.functions.text.Lower("email"))),
                                name="user_email_in_lower_case",
                            ),
                        ],
                    },
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="user",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition='WHEN (OLD."created_at" IS DISTINCT FROM (NEW."created_at") OR OLD."email" IS DISTINCT FROM (NEW."email") OR OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."is_active" IS DISTINCT FROM (NEW."is_active") OR OLD."name" IS DISTINCT FROM (NEW."name") OR OLD."role" IS DISTINCT FROM (NEW."role"))',
                            func='INSERT INTO "accounts_userevent" ("created_at", "email", "id", "is_active", "name", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "role") VALUES (NEW."created_at", NEW."email", NEW."id", NEW."is_active", NEW."name", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."role"); RETURN NULL;',
                            hash="f1d8077add6560fac242e7e27a00a1a2af92c842",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_0e890",
                            table="accounts_user",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="user",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "accounts_userevent" ("created_at", "email", "id", "is_active", "name", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "role") VALUES (OLD."created_at", OLD."email", OLD."id", OLD."is_active", OLD."name", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."role"); RETURN NULL;',
                            hash="448a305cde6193868446cf2d48f7939a0d7f184c",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_19f14",
                            table="accounts_user",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="user",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "accounts_userevent" ("created_at", "email", "id", "is_active", "name", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "role") VALUES (NEW."created_at", NEW."email", NEW."id", NEW."is_active", NEW."name", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."role"); RETURN NULL;',
                            hash="99ca6b82fc623e81b9e1969fe7ff15c37e122acf",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_3867c",
                            table="accounts_user",
                            when="AFTER",
                        ),
                    ),
                ),
                migrations.AddField(
                    model_name="accountevent",
                    name="pgh_obj",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="events",
                        to="accounts.account",
                    ),
                ),
                migrations.AddField(
                    model_name="accountholder",
                    name="account",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="holders", to="accounts.account"
                    ),
                ),
                migrations.AddField(
                    model_name="accountholderevent",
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
                    model_name="accountholderevent",
                    name="pgh_obj",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="events",
                        to="accounts.accountholder",
                    ),
                ),
                migrations.AddField(
                    model_name="apitoken",
                    name="user",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="api_tokens",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                migrations.AddField(
                    model_name="apitokenevent",
                    name="pgh_obj",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="events",
                        to="accounts.apitoken",
                    ),
                ),
                migrations.AddField(
                    model_name="apitokenevent",
                    name="user",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        related_query_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                migrations.AddField(
                    model_name="billmessage",
                    name="account",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="accounts.account"
                    ),
                ),
                migrations.AddField(
                    model_name="accountevent",
                    name="company",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        related_query_name="+",
                        to="accounts.company",
                    ),
                ),
                migrations.AddField(
                    model_name="account",
                    name="company",
                    field=models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="accounts.company",
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="company",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "accounts_companyevent" ("address", "emergency_phone", "gst_number", "id", "is_pipeline", "name", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "phone", "qst_number", "standing", "website") VALUES (NEW."address", NEW."emergency_phone", NEW."gst_number", NEW."id", NEW."is_pipeline", NEW."name", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."phone", NEW."qst_number", NEW."standing", NEW."website"); RETURN NULL;',
                            hash="26b28988c70f508ef9a7944129ebfad5316b6cff",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_c2173",
                            table="accounts_company",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="company",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "accounts_companyevent" ("address", "emergency_phone", "gst_number", "id", "is_pipeline", "name", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "phone", "qst_number", "standing", "website") VALUES (OLD."address", OLD."emergency_phone", OLD."gst_number", OLD."id", OLD."is_pipeline", OLD."name", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."phone", OLD."qst_number", OLD."standing", OLD."website"); RETURN NULL;',
                            hash="d48abbbd0255dc4fab3daee041208fb1d093967c",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_7a01f",
                            table="accounts_company",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="company",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "accounts_companyevent" ("address", "emergency_phone", "gst_number", "id", "is_pipeline", "name", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "phone", "qst_number", "standing", "website") VALUES (NEW."address", NEW."emergency_phone", NEW."gst_number", NEW."id", NEW."is_pipeline", NEW."name", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."phone", NEW."qst_number", NEW."standing", NEW."website"); RETURN NULL;',
                            hash="f5ec2400afd192b1fee09f5e8888c366aeb71bcc",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_f9bb1",
                            table="accounts_company",
                            when="AFTER",
                        ),
                    ),
                ),
                migrations.AddField(
                    model_name="companyevent",
                    name="pgh_obj",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="events",
                        to="accounts.company",
                    ),
                ),
                migrations.AddField(
                    model_name="creditevent",
                    name="account",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="credit_events", to="accounts.account"
                    ),
                ),
                migrations.AddField(
                    model_name="crediteventevent",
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
                    model_name="crediteventevent",
                    name="pgh_obj",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="events",
                        to="accounts.creditevent",
                    ),
                ),
                migrations.AddConstraint(
                    model_name="customer",
                    constraint=models.CheckConstraint(
                        condition=models.Q(("language__in", ["fr", "en"])), name="customer_language"
                    ),
                ),
                migrations.AddField(
                    model_name="crediteventevent",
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
                    model_name="creditevent",
                    name="customer",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="credit_events",
                        to="accounts.customer",
                    ),
                ),
                migrations.AddField(
                    model_name="accountholderevent",
                    name="customer",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        related_query_name="+",
                        to="accounts.customer",
                        verbose_name="customer",
                    ),
                ),
                migrations.AddField(
                    model_name="accountholder",
                    name="customer",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="holdings",
                        to="accounts.customer",
                        verbose_name="customer",
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="customer",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "accounts_customerevent" ("birth_date", "business_name", "contact_person", "created_at", "deceased_date", "email", "fax", "given_name", "id", "kind", "language", "last_address", "name", "other_phone", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "phone") VALUES (NEW."birth_date", NEW."business_name", NEW."contact_person", NEW."created_at", NEW."deceased_date", NEW."email", NEW."fax", NEW."given_name", NEW."id", NEW."kind", NEW."language", NEW."last_address", NEW."name", NEW."other_phone", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."phone"); RETURN NULL;',
                            hash="b55a601c74d4b7d180ba311e65d92e66f21babec",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_8724e",
                            table="accounts_customer",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="customer",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "accounts_customerevent" ("birth_date", "business_name", "contact_person", "created_at", "deceased_date", "email", "fax", "given_name", "id", "kind", "language", "last_address", "name", "other_phone", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "phone") VALUES (OLD."birth_date", OLD."business_name", OLD."contact_person", OLD."created_at", OLD."deceased_date", OLD."email", OLD."fax", OLD."given_name", OLD."id", OLD."kind", OLD."language", OLD."last_address", OLD."name", OLD."other_phone", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."phone"); RETURN NULL;',
                            hash="7fcf7cd35aefca7a10ef8b4ffc05c61c5dfdc61a",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_a8cb7",
                            table="accounts_customer",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="customer",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "accounts_customerevent" ("birth_date", "business_name", "contact_person", "created_at", "deceased_date", "email", "fax", "given_name", "id", "kind", "language", "last_address", "name", "other_phone", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "phone") VALUES (NEW."birth_date", NEW."business_name", NEW."contact_person", NEW."created_at", NEW."deceased_date", NEW."email", NEW."fax", NEW."given_name", NEW."id", NEW."kind", NEW."language", NEW."last_address", NEW."name", NEW."other_phone", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."phone"); RETURN NULL;',
                            hash="f9da3104f91a163f1ac59aa1e96114ecb4b9936b",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_32108",
                            table="accounts_customer",
                            when="AFTER",
                        ),
                    ),
                ),
                migrations.AddField(
                    model_name="customerevent",
                    name="pgh_obj",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="events",
                        to="accounts.customer",
                    ),
                ),
                migrations.AddField(
                    model_name="due",
                    name="account",
                    field=models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="dues",
                        to="accounts.account",
                    ),
                ),
                migrations.AddField(
                    model_name="entry",
                    name="posted_by",
                    field=models.ForeignKey(
                        db_index=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                migrations.AddField(
                    model_name="entry",
                    name="reverses",
                    field=models.ForeignKey(
                        db_index=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="accounts.entry",
                    ),
                ),
                migrations.AddField(
                    model_name="due",
                    name="entry",
                    field=models.ForeignKey(
                        db_index=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="dues",
                        to="accounts.entry",
                    ),
                ),
                migrations.AddField(
                    model_name="instalment",
                    name="account",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="instalments", to="accounts.account"
                    ),
                ),
                migrations.AddField(
                    model_name="note",
                    name="account",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="notes", to="accounts.account"
                    ),
                ),
                migrations.AddField(
                    model_name="note",
                    name="written_by",
                    field=models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                migrations.AddField(
                    model_name="numberaccess",
                    name="customer",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="accounts.customer"
                    ),
                ),
                migrations.AddField(
                    model_name="numberaccess",
                    name="user",
                    field=models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                migrations.AddField(
                    model_name="pendingcharge",
                    name="account",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="accounts.account"
                    ),
                ),
                migrations.AddField(
                    model_name="pendingchargeevent",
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
                    model_name="pendingchargeevent",
                    name="pgh_obj",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="events",
                        to="accounts.pendingcharge",
                    ),
                ),
                migrations.AddField(
                    model_name="posting",
                    name="account",
                    field=models.ForeignKey(
                        db_index=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="postings",
                        to="accounts.account",
                    ),
                ),
                migrations.AddField(
                    model_name="posting",
                    name="entry",
                    field=models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="postings",
                        to="accounts.entry",
                    ),
                ),
                migrations.AddField(
                    model_name="protectednumber",
                    name="customer",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="protected_numbers",
                        to="accounts.customer",
                    ),
                ),
                migrations.AddField(
                    model_name="representative",
                    name="customer",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="representatives",
                        to="accounts.customer",
                    ),
                ),
                migrations.AddField(
                    model_name="representativeevent",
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
                    model_name="representativeevent",
                    name="pgh_obj",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="events",
                        to="accounts.representative",
                    ),
                ),
                migrations.AddConstraint(
                    model_name="signinpolicy",
                    constraint=models.CheckConstraint(condition=models.Q(("id", 1)), name="one_sign_in_policy"),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="signinpolicy",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "accounts_signinpolicyevent" ("id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "two_step_required") VALUES (NEW."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."two_step_required"); RETURN NULL;',
                            hash="e7e1c96f7f839033aa43de3b95725fd075546390",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_a77e5",
                            table="accounts_signinpolicy",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="signinpolicy",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "accounts_signinpolicyevent" ("id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "two_step_required") VALUES (OLD."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."two_step_required"); RETURN NULL;',
                            hash="6507e671ca109ed9d96e2eeb8af0c68ecf2ba9e0",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_d27cc",
                            table="accounts_signinpolicy",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="signinpolicy",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "accounts_signinpolicyevent" ("id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "two_step_required") VALUES (NEW."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."two_step_required"); RETURN NULL;',
                            hash="b7171b6bba7ea3ede99e5e07ed79a2114993d50a",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_4f0b7",
                            table="accounts_signinpolicy",
                            when="AFTER",
                        ),
                    ),
                ),
                migrations.AddField(
                    model_name="signinpolicyevent",
                    name="pgh_obj",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="events",
                        to="accounts.signinpolicy",
                    ),
                ),
                migrations.AddField(
                    model_name="taxexemption",
                    name="account",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="tax_exemptions",
                        to="accounts.account",
                    ),
                ),
                migrations.AddField(
                    model_name="taxexemptionevent",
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
                    model_name="taxexemptionevent",
                    name="pgh_obj",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="events",
                        to="accounts.taxexemption",
                    ),
                ),
                migrations.AddField(
                    model_name="userevent",
                    name="pgh_obj",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="events",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="apitoken",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition='WHEN (OLD."created_at" IS DISTINCT FROM (NEW."created_at") OR OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."name" IS DISTINCT FROM (NEW."name") OR OLD."revoked_at" IS DISTINCT FROM (NEW."revoked_at") OR OLD."user_id" IS DISTINCT FROM (NEW."user_id"))',
                            func='INSERT INTO "accounts_apitokenevent" ("created_at", "id", "name", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "revoked_at", "user_id") VALUES (NEW."created_at", NEW."id", NEW."name", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."revoked_at", NEW."user_id"); RETURN NULL;',
                            hash="6147553572783378e76eb12168a78451f4cb326c",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_df53b",
                            table="accounts_apitoken",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="apitoken",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "accounts_apitokenevent" ("created_at", "id", "name", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "revoked_at", "user_id") VALUES (OLD."created_at", OLD."id", OLD."name", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."revoked_at", OLD."user_id"); RETURN NULL;',
                            hash="17f8cfe44657247f84f914907896955db3f69163",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_6e065",
                            table="accounts_apitoken",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="apitoken",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "accounts_apitokenevent" ("created_at", "id", "name", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "revoked_at", "user_id") VALUES (NEW."created_at", NEW."id", NEW."name", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."revoked_at", NEW."user_id"); RETURN NULL;',
                            hash="bdd019362228a19cd6f775a11a3491f75f6cc2c6",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_01b7d",
                            table="accounts_apitoken",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="apitokenevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="bc095a3000ebe7169f0e579188212d997c91f15c",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_f6ae5",
                            table="accounts_apitokenevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="accountevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="b2fcc0ac097507fbc8f168c4af9b0fbdec311f8f",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_a5014",
                            table="accounts_accountevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddIndex(
                    model_name="account",
                    index=django.contrib.postgres.indexes.GinIndex(fields=["search_words"], name="account_search"),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="account",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition='WHEN (OLD."billing_address" IS DISTINCT FROM (NEW."billing_address") OR OLD."company_id" IS DISTINCT FROM (NEW."company_id") OR OLD."created_at" IS DISTINCT FROM (NEW."created_at") OR OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."is_shipper" IS DISTINCT FROM (NEW."is_shipper") OR OLD."number" IS DISTINCT FROM (NEW."number") OR OLD."paperless" IS DISTINCT FROM (NEW."paperless"))',
                            func='INSERT INTO "accounts_accountevent" ("billing_address", "company_id", "created_at", "id", "is_shipper", "number", "paperless", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id") VALUES (NEW."billing_address", NEW."company_id", NEW."created_at", NEW."id", NEW."is_shipper", NEW."number", NEW."paperless", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id"); RETURN NULL;',
                            hash="111afce4d2f12b960c3725b7121236df7f0a59bf",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_834ae",
                            table="accounts_account",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="account",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "accounts_accountevent" ("billing_address", "company_id", "created_at", "id", "is_shipper", "number", "paperless", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id") VALUES (OLD."billing_address", OLD."company_id", OLD."created_at", OLD."id", OLD."is_shipper", OLD."number", OLD."paperless", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id"); RETURN NULL;',
                            hash="2e4e18a12f51463aa64e8f0d448074a77a802e7b",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_f7f6a",
                            table="accounts_account",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="account",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "accounts_accountevent" ("billing_address", "company_id", "created_at", "id", "is_shipper", "number", "paperless", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id") VALUES (NEW."billing_address", NEW."company_id", NEW."created_at", NEW."id", NEW."is_shipper", NEW."number", NEW."paperless", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id"); RETURN NULL;',
                            hash="2e3055f89a3c80224b08546f21d2ac348fbc781b",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_8b982",
                            table="accounts_account",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="companyevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="07734b0b0cd42ee1db89ff688f487055c54c2a69",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_bef40",
                            table="accounts_companyevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="crediteventevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="bd45b8a1799c0dc1af0c3fc98133b00a2041114b",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_40d30",
                            table="accounts_crediteventevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="creditevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "accounts_crediteventevent" ("account_id", "customer_id", "date", "details", "end_date", "id", "kind", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "withdrawn_reason") VALUES (NEW."account_id", NEW."customer_id", NEW."date", NEW."details", NEW."end_date", NEW."id", NEW."kind", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."withdrawn_reason"); RETURN NULL;',
                            hash="007dfd159ce45f8e8c4774c787eed98b7d37d11a",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_05e8c",
                            table="accounts_creditevent",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="creditevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "accounts_crediteventevent" ("account_id", "customer_id", "date", "details", "end_date", "id", "kind", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "withdrawn_reason") VALUES (OLD."account_id", OLD."customer_id", OLD."date", OLD."details", OLD."end_date", OLD."id", OLD."kind", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."withdrawn_reason"); RETURN NULL;',
                            hash="6d2046f79b2168ca3e2a6b5a757e67bc1023b051",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_40f93",
                            table="accounts_creditevent",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="creditevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "accounts_crediteventevent" ("account_id", "customer_id", "date", "details", "end_date", "id", "kind", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "withdrawn_reason") VALUES (NEW."account_id", NEW."customer_id", NEW."date", NEW."details", NEW."end_date", NEW."id", NEW."kind", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."withdrawn_reason"); RETURN NULL;',
                            hash="dc268ad3603366f029c4ead073ff5ef377e928c6",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_7c1e8",
                            table="accounts_creditevent",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="accountholderevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="23e1583a82be060624c4ad7ebeb3853ddbbe7a1d",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_55feb",
                            table="accounts_accountholderevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddConstraint(
                    model_name="accountholder",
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
                                    "customer",
                                    "customer",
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
                        name="customer_holds_account_once",
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="accountholder",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "accounts_accountholderevent" ("account_id", "customer_id", "end_date", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "start_date") VALUES (NEW."account_id", NEW."customer_id", NEW."end_date", NEW."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."start_date"); RETURN NULL;',
                            hash="24fbbc012587049dd79f6939d61944639236c68e",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_d3a3f",
                            table="accounts_accountholder",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="accountholder",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "accounts_accountholderevent" ("account_id", "customer_id", "end_date", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "start_date") VALUES (OLD."account_id", OLD."customer_id", OLD."end_date", OLD."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."start_date"); RETURN NULL;',
                            hash="5b7857b342cda74058e5c024597a2eaf3effaef6",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_45543",
                            table="accounts_accountholder",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="accountholder",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "accounts_accountholderevent" ("account_id", "customer_id", "end_date", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "start_date") VALUES (NEW."account_id", NEW."customer_id", NEW."end_date", NEW."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."start_date"); RETURN NULL;',
                            hash="c4a4579a3fa954fd1381cbd06e99b95bd8fadf47",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_52f4b",
                            table="accounts_accountholder",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="customerevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="d7fef2b474257003be5c4d77475a9993fbe76afd",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_c0579",
                            table="accounts_customerevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddConstraint(
                    model_name="entry",
                    constraint=models.UniqueConstraint(
                        condition=models.Q(("reverses__isnull", False)),
                        fields=("reverses",),
                        name="entry_reversed_once",
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="entry",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION '% is append-only: % is refused', TG_TABLE_NAME, TG_OP USING ERRCODE = '23000';",
                            hash="44f161072b9d1933c6308090b64107a45839d7a7",
                            level="STATEMENT",
                            operation="UPDATE OR DELETE OR TRUNCATE",
                            pgid="pgtrigger_append_only_a0ddb",
                            table="accounts_entry",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddIndex(
                    model_name="due",
                    index=models.Index(
                        fields=["account", "due_date"], include=("date", "amount"), name="due_by_account"
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="note",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION '% is append-only: % is refused', TG_TABLE_NAME, TG_OP USING ERRCODE = '23000';",
                            hash="5b80dffd4dba00b74f67ae758b885352d01c5088",
                            level="STATEMENT",
                            operation="UPDATE OR DELETE OR TRUNCATE",
                            pgid="pgtrigger_append_only_2d7db",
                            table="accounts_note",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="numberaccess",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION '% is append-only: % is refused', TG_TABLE_NAME, TG_OP USING ERRCODE = '23000';",
                            hash="8e7386caff90268838d529c8d501c6a78dc79ca4",
                            level="STATEMENT",
                            operation="UPDATE OR DELETE OR TRUNCATE",
                            pgid="pgtrigger_append_only_d5675",
                            table="accounts_numberaccess",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddIndex(
                    model_name="pendingcharge",
                    index=models.Index(
                        condition=models.Q(("at_once", True), ("bill_number", "")),
                        fields=["date"],
                        name="charge_at_once",
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="pendingcharge",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "accounts_pendingchargeevent" ("account_id", "amount", "article", "at_once", "bill_number", "code", "date", "id", "key", "note", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "working") VALUES (NEW."account_id", NEW."amount", NEW."article", NEW."at_once", NEW."bill_number", NEW."code", NEW."date", NEW."id", NEW."key", NEW."note", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."working"); RETURN NULL;',
                            hash="fcb594b7d4fdb075ea2cc4806db6a9abf8118522",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_b53a8",
                            table="accounts_pendingcharge",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="pendingcharge",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "accounts_pendingchargeevent" ("account_id", "amount", "article", "at_once", "bill_number", "code", "date", "id", "key", "note", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "working") VALUES (OLD."account_id", OLD."amount", OLD."article", OLD."at_once", OLD."bill_number", OLD."code", OLD."date", OLD."id", OLD."key", OLD."note", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."working"); RETURN NULL;',
                            hash="6c25ad4289851e08d02957daf3ecbba120b65f8e",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_39109",
                            table="accounts_pendingcharge",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="pendingcharge",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "accounts_pendingchargeevent" ("account_id", "amount", "article", "at_once", "bill_number", "code", "date", "id", "key", "note", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "working") VALUES (NEW."account_id", NEW."amount", NEW."article", NEW."at_once", NEW."bill_number", NEW."code", NEW."date", NEW."id", NEW."key", NEW."note", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."working"); RETURN NULL;',
                            hash="134750e7c070ed9e0fec8798866dd650a2df4d22",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_d8ebf",
                            table="accounts_pendingcharge",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="pendingchargeevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="7474e059988b66112f141ac22be0a80b0ba5b158",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_c8d1d",
                            table="accounts_pendingchargeevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddIndex(
                    model_name="posting",
                    index=django.contrib.postgres.indexes.BrinIndex(fields=["date"], name="posting_by_date"),
                ),
                migrations.AddIndex(
                    model_name="posting",
                    index=models.Index(
                        condition=models.Q(("account__isnull", False)),
                        fields=["account", "date"],
                        include=("book", "amount"),
                        name="posting_by_account",
                    ),
                ),
                migrations.AddConstraint(
                    model_name="posting",
                    constraint=models.CheckConstraint(
                        condition=models.Q(
                            (
                                "book__in",
                                [
                                    "receivable",
                                    "cash",
                                    "suspense",
                                    "trust",
                                    "deposits",
                                    "shipper_security",
                                    "opening_balances",
                                    "distribution_revenue",
                                    "transportation_revenue",
                                    "supply_revenue",
                                    "gas_purchases",
                                    "riders",
                                    "fee_revenue",
                                    "late_charge_revenue",
                                    "contributions",
                                    "interest_expense",
                                    "adjustments",
                                    "bad_debts",
                                    "cash_differences",
                                    "gst_payable",
                                    "qst_payable",
                                ],
                            )
                        ),
                        name="posting_book",
                    ),
                ),
                migrations.AddConstraint(
                    model_name="posting",
                    constraint=models.CheckConstraint(
                        condition=models.Q(("amount", 0), _negated=True), name="posting_not_zero"
                    ),
                ),
                migrations.AddConstraint(
                    model_name="posting",
                    constraint=models.CheckConstraint(
                        condition=models.Q(
                            models.Q(
                                ("account__isnull", False),
                                ("book__in", ("receivable", "deposits", "shipper_security", "bad_debts")),
                            ),
                            models.Q(
                                models.Q(
                                    ("book__in", ("receivable", "deposits", "shipper_security", "bad_debts")),
                                    _negated=True,
                                ),
                                ("account", None),
                            ),
                            _connector="OR",
                        ),
                        name="posting_names_account",
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="posting",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION '% is append-only: % is refused', TG_TABLE_NAME, TG_OP USING ERRCODE = '23000';",
                            hash="42e91bf413df3a1ec5b961ccda97269c5e7d5a66",
                            level="STATEMENT",
                            operation="UPDATE OR DELETE OR TRUNCATE",
                            pgid="pgtrigger_append_only_4c367",
                            table="accounts_posting",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="posting",
                    trigger=pgtrigger.compiler.Trigger(
                        name="balanced",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="\n    IF EXISTS (SELECT FROM added GROUP BY entry_id HAVING sum(amount) <> 0 OR min(position) <> 1) THEN\n        RAISE EXCEPTION 'A ledger entry must be written whole, and balance' USING ERRCODE = '23000';\n    END IF;\n    RETURN NULL;\n",
                            hash="9ca90ca76b17e28a61a4bcedb1b21cbca7ffd90e",
                            level="STATEMENT",
                            operation="INSERT",
                            pgid="pgtrigger_balanced_aba14",
                            referencing="REFERENCING NEW TABLE AS added ",
                            table="accounts_posting",
                            when="AFTER",
                        ),
                    ),
                ),
                migrations.AddConstraint(
                    model_name="protectednumber",
                    constraint=models.UniqueConstraint(
                        condition=models.Q(("kind", "mandate"), _negated=True),
                        fields=("customer", "kind"),
                        name="one_number_of_a_kind",
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="representative",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "accounts_representativeevent" ("authority", "customer_id", "end_date", "id", "name", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "phone", "relationship") VALUES (NEW."authority", NEW."customer_id", NEW."end_date", NEW."id", NEW."name", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."phone", NEW."relationship"); RETURN NULL;',
                            hash="54ba1eba371d6abe17e5aa5310fcc3e94bd6e614",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_74400",
                            table="accounts_representative",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="representative",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "accounts_representativeevent" ("authority", "customer_id", "end_date", "id", "name", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "phone", "relationship") VALUES (OLD."authority", OLD."customer_id", OLD."end_date", OLD."id", OLD."name", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."phone", OLD."relationship"); RETURN NULL;',
                            hash="6897757a43fa38eacff4af3cde63fb5c06474283",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_bb703",
                            table="accounts_representative",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="representative",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "accounts_representativeevent" ("authority", "customer_id", "end_date", "id", "name", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "phone", "relationship") VALUES (NEW."authority", NEW."customer_id", NEW."end_date", NEW."id", NEW."name", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."phone", NEW."relationship"); RETURN NULL;',
                            hash="830aebacbf4ac4c6c8bbb5c06006e24061ea69bd",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_e3046",
                            table="accounts_representative",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="representativeevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="55417803e248f9189b5ed93d1adbb989a04f2466",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_63006",
                            table="accounts_representativeevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="signinpolicyevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="1b6a773bedd3f4c347051b03bcc9a77a850d7890",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_e568c",
                            table="accounts_signinpolicyevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddConstraint(
                    model_name="taxexemption",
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
                        name="one_exemption_at_a_time",
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="taxexemption",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "accounts_taxexemptionevent" ("account_id", "certificate", "end_date", "gst", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "qst", "start_date") VALUES (NEW."account_id", NEW."certificate", NEW."end_date", NEW."gst", NEW."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."qst", NEW."start_date"); RETURN NULL;',
                            hash="a580d5228042b8131d29af45a3639e8f2e576121",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_ea6fd",
                            table="accounts_taxexemption",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="taxexemption",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "accounts_taxexemptionevent" ("account_id", "certificate", "end_date", "gst", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "qst", "start_date") VALUES (OLD."account_id", OLD."certificate", OLD."end_date", OLD."gst", OLD."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."qst", OLD."start_date"); RETURN NULL;',
                            hash="e35457eb0d080935456404ea0f61a5d74694b459",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_c7cf2",
                            table="accounts_taxexemption",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="taxexemption",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "accounts_taxexemptionevent" ("account_id", "certificate", "end_date", "gst", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "qst", "start_date") VALUES (NEW."account_id", NEW."certificate", NEW."end_date", NEW."gst", NEW."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."qst", NEW."start_date"); RETURN NULL;',
                            hash="5c72909dfb94f3b151ae114228bce79ffaeff35e",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_c98cb",
                            table="accounts_taxexemption",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="taxexemptionevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="da051e182351a7a508c61344e8176048a0b4b575",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_f0b4a",
                            table="accounts_taxexemptionevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="userevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="9e9498e73f6fbdf2642fb33fa14189f1ad2382c8",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_45b21",
                            table="accounts_userevent",
                            when="BEFORE",
                        ),
                    ),
                ),
            ]
        )
    ]
