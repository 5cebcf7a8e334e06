import io

from django.core.management import call_command


def test_the_migrations_match_the_models(db):
    written = io.StringIO()
    call_command("makemigrations", "--check", "--dry-run", stdout=written)
    assert written.getvalue() == "No changes detected\n"
