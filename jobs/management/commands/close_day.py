from argparse import ArgumentParser
from datetime import date
from typing import Any

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from core import wording
from core.business_date import today
from core.commands import Command as BaseCommand
from core.commands import iso_date
from core.models import WorkItem
from jobs.close.close_days import close_days
from jobs.close.lifecycle import closed_through
from jobs.models import Close
from jobs.progress import close_progress
from jobs.queries import COUNTS, close_notes, closes_with_totals

_EXCEPTIONS_LISTED = 20


class Command(BaseCommand):
    help = gettext_lazy("Runs each daily close not yet run, and waits for it.")

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--through", type=iso_date, metavar="DATE", help=_("a past date makes it a replay"))

    def handle(self, *args: Any, through: date | None, **options: Any) -> None:
        with close_progress(_("Closing")) as watcher:
            closes = close_days(through=through or today(), today=today(), watcher=watcher)
        if closes:
            self._report(closes)
        elif last := closed_through():
            self.stdout.write(_("Nothing to do: the books are closed through {date}.").format(date=last))
        else:
            self.stdout.write(_("There is nothing to close yet: no account has started."))

    def _report(self, closes: list[Close]) -> None:
        rows = list(closes_with_totals().filter(pk__in=[close.pk for close in closes]))
        sums: dict[str, Any] = {name: sum(getattr(row, name) for row in rows) for name in (*COUNTS, "total")}
        result = _(
            "Closed through {date}. Bills: {bills} ({estimated} estimated, {corrected} corrected), for {amount}."
        )
        self.stdout.write(result.format(date=closed_through(), amount=wording.money(sums["total"]), **sums))
        for note in close_notes(sums):
            self.tell(note)
        exceptions = WorkItem.objects.filter(closes__in=closes, resolved_at=None).distinct().order_by("id")
        for item in exceptions.select_related("account")[:_EXCEPTIONS_LISTED]:
            self.tell(_("Account {account}: {message}").format(account=item.account, message=wording.say(item.phrase)))
        if (count := exceptions.count()) > _EXCEPTIONS_LISTED:
            self.tell(_("There are {count} in all. To list them: gasbook export work_items").format(count=count))
