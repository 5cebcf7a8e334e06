from typing import Any

from django.core.management import CommandError
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from core.commands import Command as BaseCommand
from core.wording import say
from jobs.verify import verify_books


class Command(BaseCommand):
    help = gettext_lazy("Proves the books, and exits with 1 if they are not sound.")

    def handle(self, *args: Any, **options: Any) -> None:
        findings = verify_books()
        passed, failed = _("ok      {claim}."), _("FAILED  {claim}. Found {count}, such as: {examples}")
        for claim, failures, examples in findings:
            line = failed if failures else passed
            self.stdout.write(line.format(claim=say(claim), count=failures, examples=", ".join(examples)))
        if any(finding.failures for finding in findings):
            raise CommandError(_("The books are not sound."))
