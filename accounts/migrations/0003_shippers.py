import pgtrigger.compiler
import pgtrigger.migrations
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("accounts", "0002_account_numbers"),
    ]

    operations = [
        pgtrigger.migrations.RemoveTrigger(
            model_name="account",
            name="update_update",
        ),
        pgtrigger.migrations.RemoveTrigger(
            model_name="account",
            name="delete_delete",
        ),
        pgtrigger.migrations.RemoveTrigger(
            model_name="account",
            name="insert_insert",
        ),
        pgtrigger.migrations.RemoveTrigger(
            model_name="company",
            name="update_update",
        ),
        pgtrigger.migrations.RemoveTrigger(
            model_name="company",
            name="delete_delete",
        ),
        pgtrigger.migrations.RemoveTrigger(
            model_name="company",
            name="insert_insert",
        ),
        migrations.RemoveConstraint(
            model_name="posting",
            name="posting_book",
        ),
        migrations.RemoveConstraint(
            model_name="posting",
            name="posting_names_account",
        ),
        migrations.AddField(
            model_name="account",
            name="is_shipper",
            field=models.BooleanField(db_default=False, editable=False),
        ),
        migrations.AddField(
            model_name="accountevent",
            name="is_shipper",
            field=models.BooleanField(db_default=False, editable=False),
        ),
        migrations.AddField(
            model_name="company",
            name="is_pipeline",
            field=models.BooleanField(db_default=False, editable=False),
        ),
        migrations.AddField(
            model_name="companyevent",
            name="is_pipeline",
            field=models.BooleanField(db_default=False, editable=False),
        ),
        migrations.AlterField(
            model_name="entry",
            name="kind",
            field=models.CharField(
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
        migrations.AlterField(
            model_name="posting",
            name="book",
            field=models.CharField(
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
                condition=models.Q(
                    models.Q(
                        ("account__isnull", False),
                        ("book__in", ("receivable", "deposits", "shipper_security", "bad_debts")),
                    ),
                    models.Q(
                        models.Q(
                            ("book__in", ("receivable", "deposits", "shipper_security", "bad_debts")), _negated=True
                        ),
                        ("account", None),
                    ),
                    _connector="OR",
                ),
                name="posting_names_account",
            ),
        ),
    ]
