import django.contrib.postgres.fields
import django.db.models.deletion
import django.db.models.functions.datetime
import django.utils.timezone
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
        ("billing", "0001_initial"),
        ("metering", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        CreateTogether(
            [
                migrations.CreateModel(
                    name="ClosingDay",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("date", models.DateField(unique=True, verbose_name="date")),
                        ("name", models.CharField(max_length=100, verbose_name="name")),
                    ],
                    options={
                        "verbose_name": "closing day",
                        "verbose_name_plural": "closing days",
                    },
                ),
                migrations.CreateModel(
                    name="ClosingDayEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("date", models.DateField(verbose_name="date")),
                        ("name", models.CharField(max_length=100, verbose_name="name")),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="Delivery",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("send_date", models.DateField(verbose_name="goes out on")),
                        ("envelope", models.CharField(blank=True, db_default="")),
                        ("address", models.CharField(blank=True, db_default="")),
                        (
                            "state",
                            models.CharField(
                                choices=[
                                    ("to_email", "Waiting to be e-mailed"),
                                    ("emailed", "E-mailed"),
                                    ("to_print", "Waiting to be printed"),
                                    ("printed", "In a print batch"),
                                ],
                                verbose_name="state",
                            ),
                        ),
                        ("email", models.EmailField(blank=True, max_length=254)),
                        ("attempts", models.PositiveSmallIntegerField(db_default=0)),
                        ("next_attempt_at", models.DateTimeField(default=django.utils.timezone.now)),
                        ("last_fault", models.CharField(blank=True, db_default="")),
                        ("sent_at", models.DateTimeField(null=True)),
                    ],
                ),
                migrations.CreateModel(
                    name="Letter",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("key", models.CharField(unique=True)),
                        ("date", models.DateField(verbose_name="date")),
                        ("title", models.JSONField()),
                        ("content", models.JSONField()),
                        ("pdf", models.BinaryField(null=True)),
                        ("written_at", models.DateTimeField(db_default=django.db.models.functions.datetime.Now())),
                    ],
                ),
                migrations.CreateModel(
                    name="PrintBatch",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("made_at", models.DateTimeField(db_default=django.db.models.functions.datetime.Now())),
                        ("pdf", models.BinaryField(null=True)),
                    ],
                ),
                migrations.CreateModel(
                    name="Submission",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("key", models.CharField(max_length=200)),
                        ("fingerprint", models.CharField()),
                        ("answer", models.JSONField(default=dict)),
                        ("made_at", models.DateTimeField(db_default=django.db.models.functions.datetime.Now())),
                    ],
                ),
                migrations.CreateModel(
                    name="TariffVersion",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        (
                            "part",
                            models.CharField(
                                choices=[("prices", "Prices"), ("taxes", "Tax rates")], verbose_name="kind"
                            ),
                        ),
                        ("effective_date", models.DateField(verbose_name="effective date")),
                        (
                            "state",
                            models.CharField(
                                choices=[("draft", "Draft"), ("approved", "Approved"), ("withdrawn", "Withdrawn")],
                                default="draft",
                                verbose_name="state",
                            ),
                        ),
                        ("reference", models.CharField(blank=True, max_length=200, verbose_name="decision or source")),
                        ("content", models.JSONField()),
                        (
                            "author_ids",
                            django.contrib.postgres.fields.ArrayField(
                                base_field=models.BigIntegerField(), default=list, size=None
                            ),
                        ),
                        ("impact", models.JSONField(null=True)),
                        (
                            "added_at",
                            models.DateTimeField(
                                db_default=django.db.models.functions.datetime.Now(), verbose_name="drafted"
                            ),
                        ),
                        ("approved_date", models.DateField(null=True, verbose_name="approved")),
                    ],
                    options={
                        "verbose_name": "tariff version",
                    },
                ),
                migrations.CreateModel(
                    name="TariffVersionEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        (
                            "part",
                            models.CharField(
                                choices=[("prices", "Prices"), ("taxes", "Tax rates")], verbose_name="kind"
                            ),
                        ),
                        ("effective_date", models.DateField(verbose_name="effective date")),
                        (
                            "state",
                            models.CharField(
                                choices=[("draft", "Draft"), ("approved", "Approved"), ("withdrawn", "Withdrawn")],
                                default="draft",
                                verbose_name="state",
                            ),
                        ),
                        ("reference", models.CharField(blank=True, max_length=200, verbose_name="decision or source")),
                        (
                            "added_at",
                            models.DateTimeField(
                                db_default=django.db.models.functions.datetime.Now(), verbose_name="drafted"
                            ),
                        ),
                        ("approved_date", models.DateField(null=True, verbose_name="approved")),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="Upload",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("kind", models.CharField()),
                        ("name", models.CharField(max_length=255)),
                        ("content", models.BinaryField()),
                        ("uploaded_at", models.DateTimeField(db_default=django.db.models.functions.datetime.Now())),
                    ],
                ),
                migrations.CreateModel(
                    name="WorkItem",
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
                                    ("bill_held", "Bill not issued"),
                                    ("reading_held", "Reading held"),
                                    ("reading_unusual", "Unusual reading"),
                                    ("no_access", "Meter not read for four months"),
                                    ("low_heating_value", "Low heating value"),
                                    ("close_behind", "Close is behind"),
                                    ("company_details", "Company details missing"),
                                    ("service_request", "Service request"),
                                    ("online_request", "Online request to start, stop or move"),
                                    ("vacant", "Address with no contract"),
                                    ("term_ending", "Written contract ending"),
                                    ("death", "Customer has died"),
                                    ("tampering", "Tampering to follow up"),
                                    ("relocation", "Relocation work"),
                                    ("verification", "Meter to verify"),
                                    ("meter_defect", "Defective meter"),
                                    ("deposit_unpaid", "Deposit not paid"),
                                    ("deposit_to_return", "Deposit to return"),
                                    ("prime_rate", "Prime rate missing"),
                                    ("suspense", "Payment in suspense"),
                                    ("bank_return", "Return to match"),
                                    ("cash_batch", "Batch to balance"),
                                    ("approval", "Adjustment to approve"),
                                    ("refund_due", "Credit to refund"),
                                    ("debit_file", "Debit file to make"),
                                    ("complaint", "Complaint to answer"),
                                    ("print_batch", "Batch to print"),
                                    ("email_failed", "E-mail came back"),
                                    ("agreement", "Agreement to decide on"),
                                    ("order_cancelled", "Interruption cancelled"),
                                    ("reconnection", "Gas still off"),
                                    ("wrongly_off", "Gas off in error"),
                                    ("deposit_to_apply", "Deposit that may be applied"),
                                    ("closed_debt", "Closed account still owes"),
                                    ("third_breach", "Rate 9 forfeited"),
                                    ("repricing_held", "Bills not corrected"),
                                    ("arrangement_ending", "Supply arrangement ending"),
                                    ("banked_gas", "Banked gas not settled"),
                                    ("excess_debit", "Banked gas over its limit"),
                                    ("tariff_draft", "Tariff version to approve"),
                                    ("shipper_request", "Shipper's request for service"),
                                    ("notice_date", "Shipper's notice date"),
                                    ("prior_period", "Billed month has changed"),
                                    ("shipper_claim", "Claim to decide"),
                                    ("shipper_arrears", "Shipper is behind"),
                                    ("shipper_default", "Shipper's default"),
                                    ("credit_to_share", "Credit to share"),
                                    ("bids_to_award", "Bids to award"),
                                    ("gas_day_held", "Gas day held"),
                                    ("gas_quality", "Gas off specification"),
                                    ("month_to_close", "Pipeline month to close"),
                                ],
                                verbose_name="kind",
                            ),
                        ),
                        ("subject_id", models.BigIntegerField(default=0, editable=False)),
                        ("message", models.JSONField()),
                        ("raised_date", models.DateField(verbose_name="raised")),
                        ("resolved_at", models.DateTimeField(null=True, verbose_name="done")),
                        ("resolution", models.TextField(blank=True, db_default="", verbose_name="what was done")),
                    ],
                    options={
                        "verbose_name": "work item",
                    },
                ),
                migrations.CreateModel(
                    name="WorkItemEvent",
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
                                    ("bill_held", "Bill not issued"),
                                    ("reading_held", "Reading held"),
                                    ("reading_unusual", "Unusual reading"),
                                    ("no_access", "Meter not read for four months"),
                                    ("low_heating_value", "Low heating value"),
                                    ("close_behind", "Close is behind"),
                                    ("company_details", "Company details missing"),
                                    ("service_request", "Service request"),
                                    ("online_request", "Online request to start, stop or move"),
                                    ("vacant", "Address with no contract"),
                                    ("term_ending", "Written contract ending"),
                                    ("death", "Customer has died"),
                                    ("tampering", "Tampering to follow up"),
                                    ("relocation", "Relocation work"),
                                    ("verification", "Meter to verify"),
                                    ("meter_defect", "Defective meter"),
                                    ("deposit_unpaid", "Deposit not paid"),
                                    ("deposit_to_return", "Deposit to return"),
                                    ("prime_rate", "Prime rate missing"),
                                    ("suspense", "Payment in suspense"),
                                    ("bank_return", "Return to match"),
                                    ("cash_batch", "Batch to balance"),
                                    ("approval", "Adjustment to approve"),
                                    ("refund_due", "Credit to refund"),
                                    ("debit_file", "Debit file to make"),
                                    ("complaint", "Complaint to answer"),
                                    ("print_batch", "Batch to print"),
                                    ("email_failed", "E-mail came back"),
                                    ("agreement", "Agreement to decide on"),
                                    ("order_cancelled", "Interruption cancelled"),
                                    ("reconnection", "Gas still off"),
                                    ("wrongly_off", "Gas off in error"),
                                    ("deposit_to_apply", "Deposit that may be applied"),
                                    ("closed_debt", "Closed account still owes"),
                                    ("third_breach", "Rate 9 forfeited"),
                                    ("repricing_held", "Bills not corrected"),
                                    ("arrangement_ending", "Supply arrangement ending"),
                                    ("banked_gas", "Banked gas not settled"),
                                    ("excess_debit", "Banked gas over its limit"),
                                    ("tariff_draft", "Tariff version to approve"),
                                    ("shipper_request", "Shipper's request for service"),
                                    ("notice_date", "Shipper's notice date"),
                                    ("prior_period", "Billed month has changed"),
                                    ("shipper_claim", "Claim to decide"),
                                    ("shipper_arrears", "Shipper is behind"),
                                    ("shipper_default", "Shipper's default"),
                                    ("credit_to_share", "Credit to share"),
                                    ("bids_to_award", "Bids to award"),
                                    ("gas_day_held", "Gas day held"),
                                    ("gas_quality", "Gas off specification"),
                                    ("month_to_close", "Pipeline month to close"),
                                ],
                                verbose_name="kind",
                            ),
                        ),
                        ("subject_id", models.BigIntegerField(default=0, editable=False)),
                        ("raised_date", models.DateField(verbose_name="raised")),
                        ("resolved_at", models.DateTimeField(null=True, verbose_name="done")),
                        ("resolution", models.TextField(blank=True, db_default="", verbose_name="what was done")),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="closingday",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "core_closingdayevent" ("date", "id", "name", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id") VALUES (NEW."date", NEW."id", NEW."name", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id"); RETURN NULL;',
                            hash="8c0dce5eb56b6c26fe962eb496006e9b94a3ba22",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_816c5",
                            table="core_closingday",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="closingday",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "core_closingdayevent" ("date", "id", "name", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id") VALUES (OLD."date", OLD."id", OLD."name", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id"); RETURN NULL;',
                            hash="57256fcad048b25b991842cd79af2616f87efec8",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_04fc2",
                            table="core_closingday",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="closingday",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "core_closingdayevent" ("date", "id", "name", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id") VALUES (NEW."date", NEW."id", NEW."name", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id"); RETURN NULL;',
                            hash="bc9888de825dbfa04a194faf18e4007b6eb81c0e",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_ca545",
                            table="core_closingday",
                            when="AFTER",
                        ),
                    ),
                ),
                migrations.AddField(
                    model_name="closingdayevent",
                    name="pgh_obj",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="events",
                        to="core.closingday",
                    ),
                ),
                migrations.AddField(
                    model_name="delivery",
                    name="account",
                    field=models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="deliveries",
                        to="accounts.account",
                    ),
                ),
                migrations.AddField(
                    model_name="delivery",
                    name="bill",
                    field=models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="deliveries",
                        to="billing.bill",
                    ),
                ),
                migrations.AddField(
                    model_name="letter",
                    name="account",
                    field=models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="letters",
                        to="accounts.account",
                    ),
                ),
                migrations.AddField(
                    model_name="letter",
                    name="written_by",
                    field=models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                migrations.AddField(
                    model_name="delivery",
                    name="letter",
                    field=models.ForeignKey(
                        db_index=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="deliveries",
                        to="core.letter",
                    ),
                ),
                migrations.AddField(
                    model_name="printbatch",
                    name="made_by",
                    field=models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                migrations.AddField(
                    model_name="delivery",
                    name="batch",
                    field=models.ForeignKey(
                        db_index=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="deliveries",
                        to="core.printbatch",
                    ),
                ),
                migrations.AddField(
                    model_name="submission",
                    name="user",
                    field=models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                migrations.AddField(
                    model_name="tariffversion",
                    name="approved_by",
                    field=models.ForeignKey(
                        db_index=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                        verbose_name="approved by",
                    ),
                ),
                migrations.AddField(
                    model_name="tariffversionevent",
                    name="approved_by",
                    field=models.ForeignKey(
                        db_constraint=False,
                        null=True,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        related_query_name="+",
                        to=settings.AUTH_USER_MODEL,
                        verbose_name="approved by",
                    ),
                ),
                migrations.AddField(
                    model_name="tariffversionevent",
                    name="pgh_obj",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="events",
                        to="core.tariffversion",
                    ),
                ),
                migrations.AddField(
                    model_name="upload",
                    name="uploaded_by",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to=settings.AUTH_USER_MODEL
                    ),
                ),
                migrations.AddField(
                    model_name="workitem",
                    name="account",
                    field=models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="work_items",
                        to="accounts.account",
                    ),
                ),
                migrations.AddField(
                    model_name="workitem",
                    name="metering_point",
                    field=models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="work_items",
                        to="metering.meteringpoint",
                    ),
                ),
                migrations.AddField(
                    model_name="workitem",
                    name="owner",
                    field=models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                        verbose_name="owner",
                    ),
                ),
                migrations.AddField(
                    model_name="workitem",
                    name="resolved_by",
                    field=models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                        verbose_name="by",
                    ),
                ),
                migrations.AddField(
                    model_name="workitemevent",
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
                    model_name="workitemevent",
                    name="metering_point",
                    field=models.ForeignKey(
                        db_constraint=False,
                        null=True,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        related_query_name="+",
                        to="metering.meteringpoint",
                    ),
                ),
                migrations.AddField(
                    model_name="workitemevent",
                    name="owner",
                    field=models.ForeignKey(
                        db_constraint=False,
                        null=True,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        related_query_name="+",
                        to=settings.AUTH_USER_MODEL,
                        verbose_name="owner",
                    ),
                ),
                migrations.AddField(
                    model_name="workitemevent",
                    name="pgh_obj",
                    field=models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="events",
                        to="core.workitem",
                    ),
                ),
                migrations.AddField(
                    model_name="workitemevent",
                    name="resolved_by",
                    field=models.ForeignKey(
                        db_constraint=False,
                        null=True,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        related_query_name="+",
                        to=settings.AUTH_USER_MODEL,
                        verbose_name="by",
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="closingdayevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="693f785e32d9eb8f488dcc44cb40a9ed59269af8",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_6733b",
                            table="core_closingdayevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="letter",
                    trigger=pgtrigger.compiler.Trigger(
                        name="never_deleted",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION '% is append-only: % is refused', TG_TABLE_NAME, TG_OP USING ERRCODE = '23000';",
                            hash="69ca25c22ae4f32379eb8135088a12e35bde8fe9",
                            level="STATEMENT",
                            operation="DELETE OR TRUNCATE",
                            pgid="pgtrigger_never_deleted_be004",
                            table="core_letter",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="letter",
                    trigger=pgtrigger.compiler.Trigger(
                        name="frozen",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="\n    IF NEW.content IS DISTINCT FROM OLD.content OR (OLD.pdf IS NOT NULL AND NEW.pdf IS DISTINCT FROM OLD.pdf) THEN\n        RAISE EXCEPTION 'A letter is frozen' USING ERRCODE = '23000';\n    END IF;\n    RETURN NEW;\n",
                            hash="8693a80ae287371f15ac6e09c2ac841d0c0661e9",
                            operation="UPDATE",
                            pgid="pgtrigger_frozen_74993",
                            table="core_letter",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddIndex(
                    model_name="delivery",
                    index=models.Index(
                        condition=models.Q(("sent_at", None)),
                        fields=["state", "next_attempt_at"],
                        name="delivery_waiting",
                    ),
                ),
                migrations.AddIndex(
                    model_name="delivery",
                    index=models.Index(
                        condition=models.Q(("letter__isnull", False)), fields=["letter"], name="delivery_of_letter"
                    ),
                ),
                migrations.AddIndex(
                    model_name="delivery",
                    index=models.Index(
                        condition=models.Q(("batch__isnull", False)), fields=["batch"], name="delivery_in_batch"
                    ),
                ),
                migrations.AddConstraint(
                    model_name="delivery",
                    constraint=models.CheckConstraint(
                        condition=models.Q(("letter", None), ("bill", None), _connector="XOR"),
                        name="delivery_of_one_document",
                    ),
                ),
                migrations.AddConstraint(
                    model_name="submission",
                    constraint=models.UniqueConstraint(fields=("user", "key"), name="submitted_once"),
                ),
                migrations.AddConstraint(
                    model_name="tariffversion",
                    constraint=models.UniqueConstraint(
                        condition=models.Q(("state", "approved")),
                        fields=("part", "effective_date"),
                        name="one_tariff_version_a_day",
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="tariffversion",
                    trigger=pgtrigger.compiler.Trigger(
                        name="never_deleted",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION '% is append-only: % is refused', TG_TABLE_NAME, TG_OP USING ERRCODE = '23000';",
                            hash="2c4def37a0d785b94a907b4e520b2f75eb780b5c",
                            level="STATEMENT",
                            operation="DELETE OR TRUNCATE",
                            pgid="pgtrigger_never_deleted_ea486",
                            table="core_tariffversion",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="tariffversion",
                    trigger=pgtrigger.compiler.Trigger(
                        name="frozen",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="\n            IF \n    OLD.state = 'draft' OR (NEW.state = 'withdrawn' AND to_jsonb(OLD) - 'state' = to_jsonb(NEW) - 'state')\n THEN RETURN NEW; END IF;\n            RAISE EXCEPTION 'This row of % is frozen', TG_TABLE_NAME USING ERRCODE = '23000';\n        ",
                            hash="de71172c4ca9c07142fbff005f49e541b4ee67c1",
                            operation="UPDATE",
                            pgid="pgtrigger_frozen_31f4a",
                            table="core_tariffversion",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="tariffversion",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition='WHEN (OLD."added_at" IS DISTINCT FROM (NEW."added_at") OR OLD."approved_by_id" IS DISTINCT FROM (NEW."approved_by_id") OR OLD."approved_date" IS DISTINCT FROM (NEW."approved_date") OR OLD."effective_date" IS DISTINCT FROM (NEW."effective_date") OR OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."part" IS DISTINCT FROM (NEW."part") OR OLD."reference" IS DISTINCT FROM (NEW."reference") OR OLD."state" IS DISTINCT FROM (NEW."state"))',
                            func='INSERT INTO "core_tariffversionevent" ("added_at", "approved_by_id", "approved_date", "effective_date", "id", "part", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reference", "state") VALUES (NEW."added_at", NEW."approved_by_id", NEW."approved_date", NEW."effective_date", NEW."id", NEW."part", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."reference", NEW."state"); RETURN NULL;',
                            hash="55e75337b892c8e5d6727adc61fa9bcc68a3fb57",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_a092c",
                            table="core_tariffversion",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="tariffversion",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "core_tariffversionevent" ("added_at", "approved_by_id", "approved_date", "effective_date", "id", "part", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reference", "state") VALUES (OLD."added_at", OLD."approved_by_id", OLD."approved_date", OLD."effective_date", OLD."id", OLD."part", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."reference", OLD."state"); RETURN NULL;',
                            hash="bfc566d7681f4c26548bd6131706c0c92aa71dc6",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_00b11",
                            table="core_tariffversion",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="tariffversion",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "core_tariffversionevent" ("added_at", "approved_by_id", "approved_date", "effective_date", "id", "part", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reference", "state") VALUES (NEW."added_at", NEW."approved_by_id", NEW."approved_date", NEW."effective_date", NEW."id", NEW."part", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."reference", NEW."state"); RETURN NULL;',
                            hash="0fb611c4620fae3ac31e492b1e228f7a34c1e300",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_dde76",
                            table="core_tariffversion",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="tariffversionevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="8ce45d15061f9f8c1a054238c970aecf5c515603",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_158f1",
                            table="core_tariffversionevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddConstraint(
                    model_name="workitem",
                    constraint=models.UniqueConstraint(
                        condition=models.Q(("resolved_at", None)),
                        fields=("kind", "subject_id"),
                        name="one_open_work_item",
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="workitem",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition='WHEN (OLD."account_id" IS DISTINCT FROM (NEW."account_id") OR OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."kind" IS DISTINCT FROM (NEW."kind") OR OLD."metering_point_id" IS DISTINCT FROM (NEW."metering_point_id") OR OLD."owner_id" IS DISTINCT FROM (NEW."owner_id") OR OLD."raised_date" IS DISTINCT FROM (NEW."raised_date") OR OLD."resolution" IS DISTINCT FROM (NEW."resolution") OR OLD."resolved_at" IS DISTINCT FROM (NEW."resolved_at") OR OLD."resolved_by_id" IS DISTINCT FROM (NEW."resolved_by_id") OR OLD."subject_id" IS DISTINCT FROM (NEW."subject_id"))',
                            func='INSERT INTO "core_workitemevent" ("account_id", "id", "kind", "metering_point_id", "owner_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "raised_date", "resolution", "resolved_at", "resolved_by_id", "subject_id") VALUES (NEW."account_id", NEW."id", NEW."kind", NEW."metering_point_id", NEW."owner_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."raised_date", NEW."resolution", NEW."resolved_at", NEW."resolved_by_id", NEW."subject_id"); RETURN NULL;',
                            hash="905e4fb72c979683eb933837b1e7909189606787",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_2aefd",
                            table="core_workitem",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="workitem",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "core_workitemevent" ("account_id", "id", "kind", "metering_point_id", "owner_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "raised_date", "resolution", "resolved_at", "resolved_by_id", "subject_id") VALUES (OLD."account_id", OLD."id", OLD."kind", OLD."metering_point_id", OLD."owner_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."raised_date", OLD."resolution", OLD."resolved_at", OLD."resolved_by_id", OLD."subject_id"); RETURN NULL;',
                            hash="a139ca67b9d37f6307a60bbaa5477c2d13df3be2",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_ef064",
                            table="core_workitem",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="workitem",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "core_workitemevent" ("account_id", "id", "kind", "metering_point_id", "owner_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "raised_date", "resolution", "resolved_at", "resolved_by_id", "subject_id") VALUES (NEW."account_id", NEW."id", NEW."kind", NEW."metering_point_id", NEW."owner_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."raised_date", NEW."resolution", NEW."resolved_at", NEW."resolved_by_id", NEW."subject_id"); RETURN NULL;',
                            hash="64ec17ff3a7a0f54eb991d2b2193c27789144659",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_85bc2",
                            table="core_workitem",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="workitemevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="076112f0087d76ee22ad37ab02dc52150a908988",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_2d58d",
                            table="core_workitemevent",
                            when="BEFORE",
                        ),
                    ),
                ),
            ]
        )
    ]
