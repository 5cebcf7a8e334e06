"""Choosing a file and matching its columns, whether it is to be loaded or compared."""

import io
from collections.abc import Sequence
from typing import Any

from django import forms
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from core.forms import Line, OneOf
from core.sections import Section
from core.tables import BadFile, Column, ReadOptions
from core.tables.peek import peek
from core.wording import number
from desk.comparisons import OLD_BILLS
from desk.uploads import MOST_MEGABYTES
from jobs.load.load_file import safe_to_show

_PROBLEMS_SHOWN = 50
_IGNORE = "-"
_KIND_LABELS = {
    "readings": gettext_lazy("Readings"),
    "exchanges": gettext_lazy("Meter exchanges"),
    "proofs": gettext_lazy("Proofs of delivery of notices"),
    "weather": gettext_lazy("Weather"),
    "heating_values": gettext_lazy("Heating values"),
    "daily_volumes": gettext_lazy("Daily volumes"),
    "hourly_volumes": gettext_lazy("Hourly volumes"),
    "deliveries": gettext_lazy("Deliveries of customers' gas"),
    "delivered_supply": gettext_lazy("Delivered supply during curtailments"),
    "arrangement_accounts": gettext_lazy("Accounts of a supply arrangement"),
    "market_prices": gettext_lazy("Market prices"),
    "shipper_quantities": gettext_lazy("Shippers' daily quantities"),
    "pipeline_values": gettext_lazy("Pipeline prices and other values"),
    "confirmations": gettext_lazy("Operators' confirmations"),
    "allocations": gettext_lazy("Operators' allocations"),
    "gas_analyses": gettext_lazy("Gas analyses"),
    "tariff": gettext_lazy("A tariff file, as drafts"),
    "accounts": gettext_lazy("Accounts"),
    "payments": gettext_lazy("Payments, as a table or a bank's camt file"),
    "returns": gettext_lazy("Returned debits, as a Standard 005 file"),
    "company": gettext_lazy("The company's details"),
    "deposits": gettext_lazy("Deposits, from another system"),
    "budget_plans": gettext_lazy("Budget plans, from another system"),
    "agreements": gettext_lazy("Payment agreements, from another system"),
    "holds": gettext_lazy("Holds, from another system"),
    "mandates": gettext_lazy("Debit mandates, from another system"),
    OLD_BILLS: gettext_lazy("Bills from another system, to compare with Gasbook's"),
}


class FileForm(forms.Form):
    def __init__(self, kinds: list[str], data: Any = None, files: Any = None) -> None:
        super().__init__(data, files)
        self.fields["kind"] = OneOf(_("What it holds"), [pair for pair in _KIND_LABELS.items() if pair[0] in kinds])
        hint = _("A table can be CSV, TSV or xlsx. Up to {size} MB.").format(size=MOST_MEGABYTES)
        self.fields["file"] = forms.FileField(label=_("File"), max_length=255, help_text=hint)


class MappingForm(forms.Form):
    """It has no fields for a bank file, whose layout is fixed. Columns in `settable` can be given one value."""

    def __init__(self, columns: Sequence[Column], headers: Sequence[str], data: Any, settable: Sequence[str]) -> None:
        super().__init__(data)
        self._columns = columns
        if not columns:
            return
        found = [("", _("Find it by its name")), *((header, header) for header in headers if header)]
        for column in self._columns:
            choices = found if column.required else [*found, (_IGNORE, _("Leave it out"))]
            self.fields[f"column_{column.name}"] = forms.ChoiceField(label=column.name, choices=choices, required=False)
            if column.name in settable:
                label = _("Or the same {column} for every row").format(column=column.name)
                self.fields[f"set_{column.name}"] = Line(label, 100, required=False)
        orders = [("dmy", _("Day, month, year")), ("mdy", _("Month, day, year")), ("ymd", _("Year, month, day"))]
        marks = [("point", "1,234.56"), ("comma", "1 234,56")]
        for name, label, choices in (("date_order", _("Order of dates"), orders), ("decimal", _("Numbers"), marks)):
            self.fields[name] = forms.ChoiceField(
                label=label, choices=[("", _("Work it out")), *choices], required=False
            )

    def options(self) -> ReadOptions:
        typed = self.cleaned_data
        headers = {column.name: typed[f"column_{column.name}"] for column in self._columns}
        return ReadOptions(
            columns={name: "" if header == _IGNORE else header for name, header in headers.items() if header},
            values={name: value for name in headers if (value := typed.get(f"set_{name}"))},
            date_order=typed.get("date_order") or None,
            decimal=typed.get("decimal") or None,
        )


def first_rows(kind: str, content: bytes) -> Section:
    """Empty if the file cannot be read as a table."""
    try:
        found = peek(io.BytesIO(content))
    except BadFile:
        found = []
    header, *rows = ([safe_to_show(kind, cell) for cell in cells] for cells in found or [[]])
    return Section(_("The file's first rows"), headers=header, rows=rows)


def problems_section(bad: BadFile, text: str) -> Section:
    rows = [(problem.row or "—", problem.column or "—", problem.cause) for problem in bad.problems[:_PROBLEMS_SHOWN]]
    title = _("Problems: {count}").format(count=number(bad.total))
    return Section(title, text, headers=[_("Row"), _("Column"), _("Cause")], rows=rows)
