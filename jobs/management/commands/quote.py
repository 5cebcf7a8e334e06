from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from billing.presentation.charges import charge_rows, tariff_note
from core import wording
from core.commands import Command as BaseCommand
from core.commands import add_table_arguments, read_options, read_tariff_file
from core.tables import read_table
from jobs.load.columns import QUOTE
from jobs.quote import Quote, quote_shipper_months, quote_table, shipper_months_in
from tariffs.pipelines.services import TARIFF_NAMES, PipelineTariff
from tariffs.tariff_file import bundled_tariff


class Command(BaseCommand):
    help = gettext_lazy("Prices a table of periods, or a JSON list of shipper months, with no database.")

    def add_arguments(self, parser: ArgumentParser) -> None:
        add_table_arguments(parser)
        parser.add_argument("--json", action="store_true")
        parser.add_argument("--tariff", type=Path, metavar="FILE", help=_("as written by: gasbook export tariff"))

    def handle(self, *args: Any, file: Path, json: bool, tariff: Path | None, **options: Any) -> None:
        if (listed := shipper_months_in(file)) is not None:
            self._write(quote_shipper_months(listed), as_json=json)
            return
        prices = read_tariff_file(tariff) if tariff else bundled_tariff()
        table = read_table(file, QUOTE, read_options(options))
        quotes = list(quote_table(prices, table))
        self._write(quotes, as_json=json)
        used = {version.effective_date for quote in quotes for _part, version in prices.versions_over(quote.period)}
        if used:
            self.tell(tariff_note(sorted(used)))
        if table.ignored_headers:
            self.tell(_("Columns not used: {headers}").format(headers=", ".join(table.ignored_headers)))

    def _write(self, quotes: list[Quote], *, as_json: bool) -> None:
        if as_json:
            self.write_json(quote.to_json() for quote in quotes)
        else:
            self.stdout.write("\n".join(map(_as_text, quotes)))


def _as_text(quote: Quote) -> str:
    totals = quote.totals
    rows = [
        (" ".join(filter(None, [row["label"], row["detail"]])), row["amount"], row["article"], "; ".join(row["steps"]))
        for row in charge_rows(quote.lines)
    ]
    rows += [
        (_("Subtotal"), wording.money(totals.subtotal), "", ""),
        (_("GST"), wording.money(totals.gst), "", wording.working(totals.gst_working)),
        (_("QST"), wording.money(totals.qst), "", wording.working(totals.qst_working)),
        (_("Total"), wording.money(totals.total), "", ""),
    ]
    widths = [max(len(row[column]) for row in rows) for column in range(3)]
    title = _("{id}: Rate {rate}, {period}").format(id=quote.id, rate=quote.rate, period=wording.period(quote.period))
    if quote.rate in TARIFF_NAMES:
        title = (
            f"{quote.id}: {wording.say(TARIFF_NAMES[PipelineTariff(quote.rate)])}, {wording.month(quote.period.start)}"
        )
    lines = [
        f"  {label:{widths[0]}}  {amount:>{widths[1]}}  {article:{widths[2]}}  {working}".rstrip()
        for label, amount, article, working in rows
    ]
    return "\n".join([title, *lines, ""])
