from django.db import migrations


class Migration(migrations.Migration):
    dependencies = [("accounts", "0001_initial")]

    operations = [migrations.RunSQL("CREATE SEQUENCE accounts_account_number", "DROP SEQUENCE accounts_account_number")]
