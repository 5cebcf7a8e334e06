import datetime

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
        ("billing", "0001_initial"),
        ("contracts", "0001_initial"),
        ("core", "0001_initial"),
        ("metering", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        CreateTogether(
            [
                migrations.CreateModel(
                    name="Watch",
                    fields=[
                        (
                            "account",
                            models.OneToOneField(
                                on_delete=django.db.models.deletion.CASCADE,
                                primary_key=True,
                                related_name="+",
                                serialize=False,
                                to="accounts.account",
                            ),
                        ),
                        ("next_date", models.DateField(db_index=True, null=True)),
                        ("charged_through", models.DateField(db_default=datetime.date(1, 1, 1))),
                        ("noticed_through", models.DateField(db_default=datetime.date(1, 1, 1))),
                    ],
                ),
                migrations.CreateModel(
                    name="Agreement",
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
                                    ("proposed", "Waiting for approval"),
                                    ("kept", "Being kept"),
                                    ("broken", "Broken"),
                                    ("completed", "Completed"),
                                    ("replaced", "Renegotiated"),
                                    ("declined", "Declined"),
                                ],
                                verbose_name="state",
                            ),
                        ),
                        ("start_date", models.DateField(verbose_name="start date")),
                        ("amount", models.DecimalField(decimal_places=2, max_digits=14, verbose_name="amount")),
                        ("covers_through", models.DateField(editable=False)),
                        (
                            "from_correction",
                            models.DecimalField(
                                decimal_places=2,
                                max_digits=14,
                                verbose_name="free of late charges, as it follows a correction",
                            ),
                        ),
                        (
                            "frequency",
                            models.CharField(
                                choices=[
                                    ("weekly", "Weekly"),
                                    ("two_weekly", "Every two weeks"),
                                    ("monthly", "Monthly"),
                                ],
                                verbose_name="frequency",
                            ),
                        ),
                        ("schedule", models.JSONField()),
                        ("last_entry_id", models.BigIntegerField()),
                        ("remark", models.TextField(blank=True, verbose_name="remark")),
                        ("end_date", models.DateField(null=True, verbose_name="end date")),
                        ("awaits_changeover", models.BooleanField(db_default=False, default=False)),
                        (
                            "account",
                            models.ForeignKey(
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="agreements",
                                to="accounts.account",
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
                                verbose_name="decided by",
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
                    options={
                        "verbose_name": "payment agreement",
                    },
                ),
                migrations.CreateModel(
                    name="AgreementEvent",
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
                                    ("proposed", "Waiting for approval"),
                                    ("kept", "Being kept"),
                                    ("broken", "Broken"),
                                    ("completed", "Completed"),
                                    ("replaced", "Renegotiated"),
                                    ("declined", "Declined"),
                                ],
                                verbose_name="state",
                            ),
                        ),
                        ("start_date", models.DateField(verbose_name="start date")),
                        ("amount", models.DecimalField(decimal_places=2, max_digits=14, verbose_name="amount")),
                        ("covers_through", models.DateField(editable=False)),
                        (
                            "from_correction",
                            models.DecimalField(
                                decimal_places=2,
                                max_digits=14,
                                verbose_name="free of late charges, as it follows a correction",
                            ),
                        ),
                        (
                            "frequency",
                            models.CharField(
                                choices=[
                                    ("weekly", "Weekly"),
                                    ("two_weekly", "Every two weeks"),
                                    ("monthly", "Monthly"),
                                ],
                                verbose_name="frequency",
                            ),
                        ),
                        ("remark", models.TextField(blank=True, verbose_name="remark")),
                        ("end_date", models.DateField(null=True, verbose_name="end date")),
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
                            "decided_by",
                            models.ForeignKey(
                                db_constraint=False,
                                null=True,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to=settings.AUTH_USER_MODEL,
                                verbose_name="decided by",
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
                                verbose_name="by",
                            ),
                        ),
                        (
                            "pgh_obj",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="events",
                                to="collections.agreement",
                            ),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="Hold",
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
                                    ("dispute", "A dispute"),
                                    ("regulator", "A complaint to the Régie de l'énergie"),
                                    ("hardship", "Hardship"),
                                    ("insolvency", "Insolvency protection"),
                                    ("building", "A building under the Act cited in article 9.4"),
                                ],
                                verbose_name="kind",
                            ),
                        ),
                        ("reason", models.TextField(verbose_name="reason")),
                        ("start_date", models.DateField(verbose_name="start date")),
                        ("end_date", models.DateField(verbose_name="last day")),
                        ("lifted_reason", models.TextField(blank=True, verbose_name="lifted because")),
                        (
                            "account",
                            models.ForeignKey(
                                on_delete=django.db.models.deletion.PROTECT, related_name="holds", to="accounts.account"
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
                    options={
                        "verbose_name": "hold",
                    },
                ),
                migrations.CreateModel(
                    name="HoldEvent",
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
                                    ("dispute", "A dispute"),
                                    ("regulator", "A complaint to the Régie de l'énergie"),
                                    ("hardship", "Hardship"),
                                    ("insolvency", "Insolvency protection"),
                                    ("building", "A building under the Act cited in article 9.4"),
                                ],
                                verbose_name="kind",
                            ),
                        ),
                        ("reason", models.TextField(verbose_name="reason")),
                        ("start_date", models.DateField(verbose_name="start date")),
                        ("end_date", models.DateField(verbose_name="last day")),
                        ("lifted_reason", models.TextField(blank=True, verbose_name="lifted because")),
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
                                to="collections.hold",
                            ),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.CreateModel(
                    name="Interruption",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        (
                            "reconnection_cost",
                            models.DecimalField(
                                decimal_places=2,
                                max_digits=14,
                                null=True,
                                verbose_name="estimated cost of reconnecting",
                            ),
                        ),
                        (
                            "account",
                            models.ForeignKey(
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="interruptions",
                                to="accounts.account",
                            ),
                        ),
                        (
                            "holder",
                            models.ForeignKey(
                                db_index=False,
                                null=True,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="+",
                                to=settings.AUTH_USER_MODEL,
                                verbose_name="held by",
                            ),
                        ),
                        (
                            "order",
                            models.OneToOneField(
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="interruption",
                                to="metering.fieldorder",
                            ),
                        ),
                        (
                            "reconnection",
                            models.OneToOneField(
                                null=True,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="+",
                                to="metering.fieldorder",
                            ),
                        ),
                        (
                            "shutoff",
                            models.OneToOneField(
                                null=True,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="interruption",
                                to="metering.shutoff",
                            ),
                        ),
                    ],
                    options={
                        "verbose_name": "interruption",
                    },
                ),
                migrations.CreateModel(
                    name="Decision",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        (
                            "step",
                            models.CharField(
                                choices=[
                                    ("approved", "Approved"),
                                    ("dispatched", "Dispatched"),
                                    ("carried_out", "Carried out"),
                                    ("cancelled", "Cancelled"),
                                    ("in_error", "Found to be in error"),
                                    ("reconnection", "Reconnection ordered"),
                                ]
                            ),
                        ),
                        ("date", models.DateField()),
                        ("conditions", models.JSONField(default=list)),
                        ("reason", models.JSONField(null=True)),
                        ("made_at", models.DateTimeField(db_default=django.db.models.functions.datetime.Now())),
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
                            "interruption",
                            models.ForeignKey(
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="decisions",
                                to="collections.interruption",
                            ),
                        ),
                    ],
                    options={
                        "ordering": ["id"],
                    },
                ),
                migrations.CreateModel(
                    name="LateCharge",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("due_date", models.DateField()),
                        ("charged_before_date", models.DateField(null=True)),
                        ("spared", models.DecimalField(decimal_places=2, max_digits=14)),
                        ("percent", models.DecimalField(decimal_places=3, max_digits=6)),
                        ("amount", models.DecimalField(decimal_places=2, max_digits=14)),
                        (
                            "account",
                            models.ForeignKey(
                                db_index=False,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="late_charges",
                                to="accounts.account",
                            ),
                        ),
                    ],
                ),
                migrations.CreateModel(
                    name="Notice",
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
                                choices=[("initial", "Initial notice"), ("final", "Final notice")], verbose_name="kind"
                            ),
                        ),
                        ("date", models.DateField(db_index=True, verbose_name="date")),
                        ("amount", models.DecimalField(decimal_places=2, max_digits=14, verbose_name="amount")),
                        ("pay_by", models.DateField(verbose_name="to be paid by")),
                        ("basis_date", models.DateField(editable=False)),
                        ("last_entry_id", models.BigIntegerField(editable=False)),
                        ("sent_date", models.DateField(null=True, verbose_name="proved sent on")),
                        ("delivered_date", models.DateField(null=True, verbose_name="proved delivered on")),
                        ("proof", models.CharField(blank=True, max_length=300, verbose_name="proof")),
                        ("withdrawn_date", models.DateField(null=True, verbose_name="withdrawn on")),
                        ("replayed", models.BooleanField(db_default=False, default=False, editable=False)),
                        (
                            "account",
                            models.ForeignKey(
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="notices",
                                to="accounts.account",
                            ),
                        ),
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
                        "verbose_name": "notice",
                        "ordering": ["id"],
                    },
                ),
                migrations.CreateModel(
                    name="InterruptionEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        (
                            "reconnection_cost",
                            models.DecimalField(
                                decimal_places=2,
                                max_digits=14,
                                null=True,
                                verbose_name="estimated cost of reconnecting",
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
                            "holder",
                            models.ForeignKey(
                                db_constraint=False,
                                null=True,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to=settings.AUTH_USER_MODEL,
                                verbose_name="held by",
                            ),
                        ),
                        (
                            "order",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="metering.fieldorder",
                            ),
                        ),
                        (
                            "pgh_obj",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="events",
                                to="collections.interruption",
                            ),
                        ),
                        (
                            "reconnection",
                            models.ForeignKey(
                                db_constraint=False,
                                null=True,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="metering.fieldorder",
                            ),
                        ),
                        (
                            "shutoff",
                            models.ForeignKey(
                                db_constraint=False,
                                null=True,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="metering.shutoff",
                            ),
                        ),
                        (
                            "notice",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="collections.notice",
                            ),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.AddField(
                    model_name="interruption",
                    name="notice",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="interruptions",
                        to="collections.notice",
                    ),
                ),
                migrations.CreateModel(
                    name="Contact",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("date", models.DateField(verbose_name="date")),
                        (
                            "outcome",
                            models.CharField(
                                choices=[
                                    ("offered", "I reached the customer and offered a payment agreement"),
                                    ("no_offer", "I reached someone, but could not make the offer"),
                                    ("no_answer", "No answer, or I left a message"),
                                ],
                                verbose_name="outcome",
                            ),
                        ),
                        ("details", models.TextField(verbose_name="details")),
                        ("made_at", models.DateTimeField(db_default=django.db.models.functions.datetime.Now())),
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
                            "notice",
                            models.ForeignKey(
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="contacts",
                                to="collections.notice",
                            ),
                        ),
                    ],
                    options={
                        "ordering": ["id"],
                    },
                ),
                migrations.CreateModel(
                    name="NoticeSequence",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("start_date", models.DateField(verbose_name="start date")),
                        ("end_date", models.DateField(null=True, verbose_name="end date")),
                        (
                            "ending",
                            models.CharField(
                                blank=True,
                                choices=[
                                    ("paid", "Paid"),
                                    ("service_ended", "The contract ended"),
                                    ("withdrawn", "Withdrawn"),
                                    ("interrupted", "Service was interrupted"),
                                ],
                                verbose_name="why it ended",
                            ),
                        ),
                        (
                            "account",
                            models.ForeignKey(
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="notice_sequences",
                                to="accounts.account",
                            ),
                        ),
                        (
                            "contract",
                            models.ForeignKey(
                                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="contracts.contract"
                            ),
                        ),
                        (
                            "reminder",
                            models.ForeignKey(
                                db_index=False,
                                on_delete=django.db.models.deletion.PROTECT,
                                related_name="+",
                                to="billing.bill",
                            ),
                        ),
                    ],
                    options={
                        "verbose_name": "collection notices",
                    },
                ),
                migrations.CreateModel(
                    name="NoticeEvent",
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
                                choices=[("initial", "Initial notice"), ("final", "Final notice")], verbose_name="kind"
                            ),
                        ),
                        ("date", models.DateField(verbose_name="date")),
                        ("amount", models.DecimalField(decimal_places=2, max_digits=14, verbose_name="amount")),
                        ("pay_by", models.DateField(verbose_name="to be paid by")),
                        ("basis_date", models.DateField(editable=False)),
                        ("last_entry_id", models.BigIntegerField(editable=False)),
                        ("sent_date", models.DateField(null=True, verbose_name="proved sent on")),
                        ("delivered_date", models.DateField(null=True, verbose_name="proved delivered on")),
                        ("proof", models.CharField(blank=True, max_length=300, verbose_name="proof")),
                        ("withdrawn_date", models.DateField(null=True, verbose_name="withdrawn on")),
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
                                to="collections.notice",
                            ),
                        ),
                        (
                            "sequence",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="collections.noticesequence",
                            ),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.AddField(
                    model_name="notice",
                    name="sequence",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="notices",
                        to="collections.noticesequence",
                    ),
                ),
                migrations.CreateModel(
                    name="NoticeSequenceEvent",
                    fields=[
                        ("pgh_id", models.AutoField(primary_key=True, serialize=False)),
                        ("pgh_created_at", models.DateTimeField(auto_now_add=True)),
                        ("pgh_label", models.TextField(help_text="The event label.")),
                        ("pgh_context", pghistory.utils.JSONField(null=True)),
                        ("pgh_context_id", models.UUIDField(null=True)),
                        ("id", models.BigIntegerField()),
                        ("start_date", models.DateField(verbose_name="start date")),
                        ("end_date", models.DateField(null=True, verbose_name="end date")),
                        (
                            "ending",
                            models.CharField(
                                blank=True,
                                choices=[
                                    ("paid", "Paid"),
                                    ("service_ended", "The contract ended"),
                                    ("withdrawn", "Withdrawn"),
                                    ("interrupted", "Service was interrupted"),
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
                                to="collections.noticesequence",
                            ),
                        ),
                        (
                            "reminder",
                            models.ForeignKey(
                                db_constraint=False,
                                on_delete=django.db.models.deletion.DO_NOTHING,
                                related_name="+",
                                related_query_name="+",
                                to="billing.bill",
                            ),
                        ),
                    ],
                    options={
                        "abstract": False,
                    },
                ),
                migrations.AddConstraint(
                    model_name="agreement",
                    constraint=models.UniqueConstraint(
                        condition=models.Q(("end_date", None)),
                        fields=("account", "state"),
                        name="one_standing_agreement",
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="agreement",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition='WHEN (OLD."account_id" IS DISTINCT FROM (NEW."account_id") OR OLD."amount" IS DISTINCT FROM (NEW."amount") OR OLD."covers_through" IS DISTINCT FROM (NEW."covers_through") OR OLD."decided_by_id" IS DISTINCT FROM (NEW."decided_by_id") OR OLD."end_date" IS DISTINCT FROM (NEW."end_date") OR OLD."frequency" IS DISTINCT FROM (NEW."frequency") OR OLD."from_correction" IS DISTINCT FROM (NEW."from_correction") OR OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."made_by_id" IS DISTINCT FROM (NEW."made_by_id") OR OLD."remark" IS DISTINCT FROM (NEW."remark") OR OLD."start_date" IS DISTINCT FROM (NEW."start_date") OR OLD."state" IS DISTINCT FROM (NEW."state"))',
                            func='INSERT INTO "collections_agreementevent" ("account_id", "amount", "covers_through", "decided_by_id", "end_date", "frequency", "from_correction", "id", "made_by_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "remark", "start_date", "state") VALUES (NEW."account_id", NEW."amount", NEW."covers_through", NEW."decided_by_id", NEW."end_date", NEW."frequency", NEW."from_correction", NEW."id", NEW."made_by_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."remark", NEW."start_date", NEW."state"); RETURN NULL;',
                            hash="2cc34cb2969936a92c5c73f8d3fb57f6e54370da",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_1a5c4",
                            table="collections_agreement",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="agreement",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "collections_agreementevent" ("account_id", "amount", "covers_through", "decided_by_id", "end_date", "frequency", "from_correction", "id", "made_by_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "remark", "start_date", "state") VALUES (OLD."account_id", OLD."amount", OLD."covers_through", OLD."decided_by_id", OLD."end_date", OLD."frequency", OLD."from_correction", OLD."id", OLD."made_by_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."remark", OLD."start_date", OLD."state"); RETURN NULL;',
                            hash="a1e473e3d69b9f043d04f7b2a7c09d1d8d3fcb16",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_195c8",
                            table="collections_agreement",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="agreement",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "collections_agreementevent" ("account_id", "amount", "covers_through", "decided_by_id", "end_date", "frequency", "from_correction", "id", "made_by_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "remark", "start_date", "state") VALUES (NEW."account_id", NEW."amount", NEW."covers_through", NEW."decided_by_id", NEW."end_date", NEW."frequency", NEW."from_correction", NEW."id", NEW."made_by_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."remark", NEW."start_date", NEW."state"); RETURN NULL;',
                            hash="55261942af09bda98b4e5a0a79b33f43b69614a6",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_0d2b8",
                            table="collections_agreement",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="agreementevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="54929ff96b7e2b7f0ef0ddcea025830ae467002f",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_d95e1",
                            table="collections_agreementevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="hold",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "collections_holdevent" ("account_id", "end_date", "id", "kind", "lifted_reason", "made_by_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reason", "start_date") VALUES (NEW."account_id", NEW."end_date", NEW."id", NEW."kind", NEW."lifted_reason", NEW."made_by_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."reason", NEW."start_date"); RETURN NULL;',
                            hash="f62bdab085d2537ef2f75c9ca27c3a0451151337",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_d2659",
                            table="collections_hold",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="hold",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "collections_holdevent" ("account_id", "end_date", "id", "kind", "lifted_reason", "made_by_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reason", "start_date") VALUES (OLD."account_id", OLD."end_date", OLD."id", OLD."kind", OLD."lifted_reason", OLD."made_by_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."reason", OLD."start_date"); RETURN NULL;',
                            hash="d638907e525f7c9552807c46661ea580c1ea9a41",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_a8f79",
                            table="collections_hold",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="hold",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "collections_holdevent" ("account_id", "end_date", "id", "kind", "lifted_reason", "made_by_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reason", "start_date") VALUES (NEW."account_id", NEW."end_date", NEW."id", NEW."kind", NEW."lifted_reason", NEW."made_by_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."reason", NEW."start_date"); RETURN NULL;',
                            hash="28c2d80b2bd58ee271c7bb74736046fc4c03f12d",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_e5fc4",
                            table="collections_hold",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="holdevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="622c0c5f25f6f78865caf4105759133f041e9d63",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_9d1aa",
                            table="collections_holdevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="decision",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION '% is append-only: % is refused', TG_TABLE_NAME, TG_OP USING ERRCODE = '23000';",
                            hash="63216b08b3322cd06a2648f7c1341f1535b9d098",
                            level="STATEMENT",
                            operation="UPDATE OR DELETE OR TRUNCATE",
                            pgid="pgtrigger_append_only_482ba",
                            table="collections_decision",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddConstraint(
                    model_name="latecharge",
                    constraint=models.UniqueConstraint(
                        fields=("account", "due_date"), name="one_late_charge_a_due_date"
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="interruptionevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="9ca8cc84dda0764dac467425c8364ddace9ca503",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_4f724",
                            table="collections_interruptionevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="interruption",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "collections_interruptionevent" ("account_id", "holder_id", "id", "notice_id", "order_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reconnection_cost", "reconnection_id", "shutoff_id") VALUES (NEW."account_id", NEW."holder_id", NEW."id", NEW."notice_id", NEW."order_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."reconnection_cost", NEW."reconnection_id", NEW."shutoff_id"); RETURN NULL;',
                            hash="e8a9d2e70a81737939680b4c6faa987abe4e0f1d",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_1961c",
                            table="collections_interruption",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="interruption",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "collections_interruptionevent" ("account_id", "holder_id", "id", "notice_id", "order_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reconnection_cost", "reconnection_id", "shutoff_id") VALUES (OLD."account_id", OLD."holder_id", OLD."id", OLD."notice_id", OLD."order_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."reconnection_cost", OLD."reconnection_id", OLD."shutoff_id"); RETURN NULL;',
                            hash="e5251d5eaef5f3f898236f610a6d37e538d91cfa",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_de266",
                            table="collections_interruption",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="interruption",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "collections_interruptionevent" ("account_id", "holder_id", "id", "notice_id", "order_id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reconnection_cost", "reconnection_id", "shutoff_id") VALUES (NEW."account_id", NEW."holder_id", NEW."id", NEW."notice_id", NEW."order_id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."reconnection_cost", NEW."reconnection_id", NEW."shutoff_id"); RETURN NULL;',
                            hash="6d28df89113f61225926aac3c9195f6a209cd601",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_faffa",
                            table="collections_interruption",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="contact",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION '% is append-only: % is refused', TG_TABLE_NAME, TG_OP USING ERRCODE = '23000';",
                            hash="a6f63a90c9766689e430d051a621df4be00fb961",
                            level="STATEMENT",
                            operation="UPDATE OR DELETE OR TRUNCATE",
                            pgid="pgtrigger_append_only_f844f",
                            table="collections_contact",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddConstraint(
                    model_name="noticesequence",
                    constraint=models.UniqueConstraint(
                        condition=models.Q(("end_date", None)), fields=("account",), name="one_open_sequence"
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="noticesequence",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition="WHEN (OLD.* IS DISTINCT FROM NEW.*)",
                            func='INSERT INTO "collections_noticesequenceevent" ("account_id", "contract_id", "end_date", "ending", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reminder_id", "start_date") VALUES (NEW."account_id", NEW."contract_id", NEW."end_date", NEW."ending", NEW."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."reminder_id", NEW."start_date"); RETURN NULL;',
                            hash="14d68aea74353b604ef01920ac7a07fcb7ee2e4f",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_7f32f",
                            table="collections_noticesequence",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="noticesequence",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "collections_noticesequenceevent" ("account_id", "contract_id", "end_date", "ending", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reminder_id", "start_date") VALUES (OLD."account_id", OLD."contract_id", OLD."end_date", OLD."ending", OLD."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."reminder_id", OLD."start_date"); RETURN NULL;',
                            hash="f7244d9c2853c24acc5706099392aa14e1f37def",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_23bd9",
                            table="collections_noticesequence",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="noticesequence",
                    trigger=pgtrigger.compiler.Trigger(
                        name="insert_insert",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "collections_noticesequenceevent" ("account_id", "contract_id", "end_date", "ending", "id", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reminder_id", "start_date") VALUES (NEW."account_id", NEW."contract_id", NEW."end_date", NEW."ending", NEW."id", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'insert\', NEW."id", NEW."reminder_id", NEW."start_date"); RETURN NULL;',
                            hash="54023cb5e55e2a285dffd33ca6d7e17a209882d1",
                            operation="INSERT",
                            pgid="pgtrigger_insert_insert_8724b",
                            table="collections_noticesequence",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="noticeevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="26043cc9a352d2151bf514834696391b338ee834",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_138d0",
                            table="collections_noticeevent",
                            when="BEFORE",
                        ),
                    ),
                ),
                migrations.AddConstraint(
                    model_name="notice",
                    constraint=models.UniqueConstraint(
                        condition=models.Q(("withdrawn_date", None)),
                        fields=("sequence", "date"),
                        name="one_notice_a_day",
                    ),
                ),
                migrations.AddConstraint(
                    model_name="notice",
                    constraint=models.CheckConstraint(
                        condition=models.Q(
                            ("replayed", False),
                            models.Q(("delivered_date", None), ("sent_date", None)),
                            _connector="OR",
                        ),
                        name="no_proof_of_a_replay",
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="notice",
                    trigger=pgtrigger.compiler.Trigger(
                        name="frozen",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="\n            IF (NEW.kind, NEW.date, NEW.amount, NEW.pay_by) = (OLD.kind, OLD.date, OLD.amount, OLD.pay_by) THEN RETURN NEW; END IF;\n            RAISE EXCEPTION 'This row of % is frozen', TG_TABLE_NAME USING ERRCODE = '23000';\n        ",
                            hash="4025055b42ff9a17b4bdfb424b90b18bfbbce4b2",
                            operation="UPDATE",
                            pgid="pgtrigger_frozen_175cf",
                            table="collections_notice",
                            when="BEFORE",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="notice",
                    trigger=pgtrigger.compiler.Trigger(
                        name="update_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition='WHEN (OLD."account_id" IS DISTINCT FROM (NEW."account_id") OR OLD."amount" IS DISTINCT FROM (NEW."amount") OR OLD."basis_date" IS DISTINCT FROM (NEW."basis_date") OR OLD."date" IS DISTINCT FROM (NEW."date") OR OLD."delivered_date" IS DISTINCT FROM (NEW."delivered_date") OR OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."kind" IS DISTINCT FROM (NEW."kind") OR OLD."last_entry_id" IS DISTINCT FROM (NEW."last_entry_id") OR OLD."letter_id" IS DISTINCT FROM (NEW."letter_id") OR OLD."pay_by" IS DISTINCT FROM (NEW."pay_by") OR OLD."proof" IS DISTINCT FROM (NEW."proof") OR OLD."sent_date" IS DISTINCT FROM (NEW."sent_date") OR OLD."sequence_id" IS DISTINCT FROM (NEW."sequence_id") OR OLD."withdrawn_date" IS DISTINCT FROM (NEW."withdrawn_date"))',
                            func='INSERT INTO "collections_noticeevent" ("account_id", "amount", "basis_date", "date", "delivered_date", "id", "kind", "last_entry_id", "letter_id", "pay_by", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "proof", "sent_date", "sequence_id", "withdrawn_date") VALUES (NEW."account_id", NEW."amount", NEW."basis_date", NEW."date", NEW."delivered_date", NEW."id", NEW."kind", NEW."last_entry_id", NEW."letter_id", NEW."pay_by", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'update\', NEW."id", NEW."proof", NEW."sent_date", NEW."sequence_id", NEW."withdrawn_date"); RETURN NULL;',
                            hash="6d03ac475450bee38512e06d2e60178b68efddad",
                            operation="UPDATE",
                            pgid="pgtrigger_update_update_7f995",
                            table="collections_notice",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="notice",
                    trigger=pgtrigger.compiler.Trigger(
                        name="delete_delete",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func='INSERT INTO "collections_noticeevent" ("account_id", "amount", "basis_date", "date", "delivered_date", "id", "kind", "last_entry_id", "letter_id", "pay_by", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "proof", "sent_date", "sequence_id", "withdrawn_date") VALUES (OLD."account_id", OLD."amount", OLD."basis_date", OLD."date", OLD."delivered_date", OLD."id", OLD."kind", OLD."last_entry_id", OLD."letter_id", OLD."pay_by", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'delete\', OLD."id", OLD."proof", OLD."sent_date", OLD."sequence_id", OLD."withdrawn_date"); RETURN NULL;',
                            hash="93280790a80fbb2c2f8b239417284eed63ab3721",
                            operation="DELETE",
                            pgid="pgtrigger_delete_delete_423f3",
                            table="collections_notice",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="notice",
                    trigger=pgtrigger.compiler.Trigger(
                        name="before_update",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            condition='WHEN (OLD."account_id" IS DISTINCT FROM (NEW."account_id") OR OLD."amount" IS DISTINCT FROM (NEW."amount") OR OLD."basis_date" IS DISTINCT FROM (NEW."basis_date") OR OLD."date" IS DISTINCT FROM (NEW."date") OR OLD."delivered_date" IS DISTINCT FROM (NEW."delivered_date") OR OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."kind" IS DISTINCT FROM (NEW."kind") OR OLD."last_entry_id" IS DISTINCT FROM (NEW."last_entry_id") OR OLD."letter_id" IS DISTINCT FROM (NEW."letter_id") OR OLD."pay_by" IS DISTINCT FROM (NEW."pay_by") OR OLD."proof" IS DISTINCT FROM (NEW."proof") OR OLD."sent_date" IS DISTINCT FROM (NEW."sent_date") OR OLD."sequence_id" IS DISTINCT FROM (NEW."sequence_id") OR OLD."withdrawn_date" IS DISTINCT FROM (NEW."withdrawn_date"))',
                            func='INSERT INTO "collections_noticeevent" ("account_id", "amount", "basis_date", "date", "delivered_date", "id", "kind", "last_entry_id", "letter_id", "pay_by", "pgh_context", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "proof", "sent_date", "sequence_id", "withdrawn_date") VALUES (OLD."account_id", OLD."amount", OLD."basis_date", OLD."date", OLD."delivered_date", OLD."id", OLD."kind", OLD."last_entry_id", OLD."letter_id", OLD."pay_by", COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_metadata\', TRUE), \'\'), NULL)::JSONB, COALESCE(NULLIF(CURRENT_SETTING(\'pghistory.context_id\', TRUE), \'\'), NULL)::UUID, NOW(), \'before\', OLD."id", OLD."proof", OLD."sent_date", OLD."sequence_id", OLD."withdrawn_date"); RETURN NULL;',
                            hash="eaecff095538442c304bded47268035965f3262a",
                            operation="UPDATE",
                            pgid="pgtrigger_before_update_eb4e5",
                            table="collections_notice",
                            when="AFTER",
                        ),
                    ),
                ),
                pgtrigger.migrations.AddTrigger(
                    model_name="noticesequenceevent",
                    trigger=pgtrigger.compiler.Trigger(
                        name="append_only",
                        sql=pgtrigger.compiler.UpsertTriggerSql(
                            func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                            hash="7acf1af4cdb084b0bfb1d2bf70d1d55099e2bfcf",
                            operation="UPDATE OR DELETE",
                            pgid="pgtrigger_append_only_c3fc1",
                            table="collections_noticesequenceevent",
                            when="BEFORE",
                        ),
                    ),
                ),
            ]
        )
    ]
