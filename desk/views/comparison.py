"""An uploaded file of another system's bills, beside Gasbook's."""

from collections.abc import Iterator, Sequence
from datetime import date
from typing import Any

from django.http import HttpResponseBase
from django.shortcuts import render
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.access import SignedInRequest, requires
from accounts.models import Account
from billing.models import Bill
from core import wording
from core.forms import DayField, Tick
from core.models import Upload
from core.pages import csv_response
from core.sections import Section, link
from core.tables import BadFile
from desk.comparisons import RIGHT_TO_COMPARE, Findings, OldBills
from desk.upload_forms import MappingForm, first_rows, problems_section
from jobs.changeover.columns import BILLS
from jobs.changeover.compare import DIFFERS, ONLY_IN_FILE, ONLY_IN_GASBOOK, Difference, Figure
from tariffs.phrases import Refusal

_DIFFERENCES_SHOWN = 100


class ComparisonForm(MappingForm):
    def __init__(self, headers: Sequence[str], data: Any) -> None:
        super().__init__(BILLS, headers, data, settable=["account"])
        self.fields = {
            "first": DayField(_("The file has no bill dated before"), required=False),
            "last": DayField(_("The file has no bill dated after"), required=False),
            "sample": Tick(_("The file has only some of the accounts")),
            **self.fields,
        }

    def old_bills(self, content: bytes) -> OldBills:
        typed = self.cleaned_data
        return OldBills(content, self.options(), typed["first"], typed["last"], typed["sample"])


@requires(RIGHT_TO_COMPARE)
def comparison_page(request: SignedInRequest, upload: Upload, content: bytes) -> HttpResponseBase:
    glimpse = first_rows(upload.kind, content)
    form = ComparisonForm(glimpse.headers, request.POST)
    sections, findings = [glimpse] if glimpse.rows else [], None
    if form.is_valid():
        old_bills = form.old_bills(content)
        try:
            findings = old_bills.compare(keep=range(_DIFFERENCES_SHOWN))
        except BadFile as bad:
            text = _("Nothing was compared. Where a message names an option, use the fields beside this list.")
            sections.insert(0, problems_section(bad, text))
        except Refusal as refusal:
            form.add_error(refusal.field, wording.say(refusal.explanation))
        else:
            # Only now, since a download that has begun cannot report a bad file.
            if "export" in request.POST:
                return csv_response(_("Differences"), _exported(old_bills))
            sections[:0] = [_outcome(findings), *([_differences(findings)] if findings.total else [])]
    context = {
        "title": upload.name,
        "back": (_("Upload a file"), reverse("uploads")),
        "form": form,
        "main": sections,
        "can_export": bool(findings and findings.total),
    }
    return render(request, "desk/comparison.html", context)


def _exported(old_bills: OldBills) -> Iterator[list[Any]]:
    yield list(Difference._fields)
    yield from map(list, old_bills.all_differences())


def _kind_labels() -> dict[str, str]:
    return {DIFFERS: _("Differs"), ONLY_IN_FILE: _("Only in the file"), ONLY_IN_GASBOOK: _("Only in Gasbook")}


def _outcome(findings: Findings) -> Section:
    labels = _kind_labels() | {DIFFERS: _("Bills that differ")}
    counts = {_("Bills that agree"): findings.same} | {labels[kind]: count for kind, count in findings.bills.items()}
    facts = [(label, wording.number(count)) for label, count in counts.items()]
    if findings.ignored_headers:
        facts.append((_("Columns not used"), ", ".join(findings.ignored_headers)))
    return Section(_("Comparison"), facts=facts, tone="warning" if findings.total else "success")


def _differences(findings: Findings) -> Section:
    shown, labels = findings.differences, _kind_labels()
    accounts = Account.objects.in_bulk({each.account for each in shown}, field_name="number")
    named = Bill.objects.filter(account__in=accounts.values(), number__in=[each.bill for each in shown])
    bills = {bill.number: bill for bill in named.only("number")}

    def subject(each: Difference) -> str:
        record = bills[each.bill] if each.bill else accounts.get(each.account)
        return link(record, each.bill or each.account) if record else each.account

    rows = [
        (
            *(subject(each), wording.day(each.date), each.row or "—"),
            each.column if each.kind == DIFFERS else labels[each.kind],
            *map(_figure, (each.theirs, each.ours, each.gap)),
        )
        for each in shown
    ]
    text = _("The gap is Gasbook's figure less the file's, in days for a date.")
    if findings.total > len(shown):
        text += " " + _("These are the first {count}. The export has them all.").format(count=len(shown))
    return Section(
        _("Differences: {count}").format(count=wording.number(findings.total)),
        text,
        headers=[_("Bill or account"), _("Date"), _("Row"), _("What differs"), _("File"), "Gasbook", _("Gap")],
        rows=rows,
        figures=3,
    )


def _figure(value: Figure) -> str:
    if value is None:
        return "—"
    return wording.day(value) if isinstance(value, date) else wording.number(value)
