from django.db import migrations, models


class Migration(migrations.Migration):
    """Letters refer to bills, and bills to contracts, so this comes after both."""

    dependencies = [("contracts", "0001_initial"), ("core", "0001_initial")]

    operations = [
        migrations.AddField(
            "bankedstatement", "letter", models.ForeignKey("core.letter", models.PROTECT, related_name="+")
        )
    ]
