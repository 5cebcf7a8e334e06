"""Uploading a table: choose the file, match its columns, see what would happen, and load it."""

import io
from datetime import timedelta
from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from accounts.access import Right, SignedInRequest, requires
from billing.models import Payment
from core.business_date import today
from core.forms import Line, OneOf
from core.models import Upload
from core.sections import Section, link
from core.tables import BadFile, ReadOptions
from core.tables.peek import peek
from core.wording import day, money, number, say
from desk.uploads import MOST_MEGABYTES, check_size, content_of, keep_upload, kinds_for, load_upload
from jobs.load.load_file import KINDS, is_a_table, safe_to_show
from jobs.load.loading import NotPosted, Summary
from tariffs.phrases import Refusal

_KEPT_FOR = timedelta(days=7)
_PROBLEMS_SHOWN = 50
_IGNORE = "-"
_LISTS = {
    "readings": "readings",
    "payments": "payments",
    "returns": "bank_returns",
    "proofs": "notices",
    "tariff": "tariff",
    "market_prices": "market_prices",
    "heating_values": "heating_values",
    **dict.fromkeys(("daily_volumes", "hourly_volumes"), "large_contracts"),
    "delivered_supply": "curtailments",
    **dict.fromkeys(("deliveries", "arrangement_accounts"), "supply_arrangements"),
    **{kind: kind for kind in ("deposits", "budget_plans", "agreements", "holds")},
    "mandates": "debits",
}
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
}
_OFTEN_THE_SAME = ("meter", "account", "date", "series", "unit", "exchange_rate", "as_of")


class FileForm(forms.Form):
    def __init__(self, kinds: list[str], data: Any = None, files: Any = None) -> None:
        super().__init__(data, files)
        self.fields["kind"] = OneOf(_("What it holds"), [pair for pair in _KIND_LABELS.items() if pair[0] in kinds])
        hint = _("A table can be CSV, TSV or xlsx. Up to {size} MB.").format(size=MOST_MEGABYTES)
        self.fields["file"] = forms.FileField(label=_("File"), max_length=255, help_text=hint)


class MappingForm(forms.Form):
    """It has no fields for a bank file, whose layout is fixed."""

    def __init__(self, kind: str | None, headers: list[str], data: Any) -> None:
        super().__init__(data)
        self._columns = KINDS[kind].columns if kind else ()
        if not kind:
            return
        found = [("", _("Find it by its name")), *((header, header) for header in headers if header)]
        for column in self._columns:
            choices = found if column.required else [*found, (_IGNORE, _("Leave it out"))]
            self.fields[f"column_{column.name}"] = forms.ChoiceField(label=column.name, choices=choices, required=False)
            if column.name in _OFTEN_THE_SAME and kind != "accounts":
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


@requires(Right.SERVE_CUSTOMERS)
def choose_file(request: SignedInRequest) -> HttpResponse:
    form = FileForm(kinds_for(request.user), *((request.POST, request.FILES) if request.method == "POST" else ()))
    form.initial["kind"] = request.GET.get("kind", "readings")
    if form.is_valid():
        file = form.cleaned_data["file"]
        try:
            check_size(file)
        except Refusal as refusal:
            form.add_error("file", say(refusal.explanation))
        else:
            Upload.objects.filter(uploaded_at__lt=timezone.now() - _KEPT_FOR).delete()
            return redirect(keep_upload(form.cleaned_data["kind"], file.name, file.read(), user=request.user))
    context = {
        "title": _("Upload a file"),
        "lead": _("Nothing is stored until you have seen the preview."),
        "form": form,
        "submit": _("Preview"),
    }
    return render(request, "desk/action.html", context)


@requires(Right.SERVE_CUSTOMERS)
def upload_page(request: SignedInRequest, pk: int) -> HttpResponse:
    upload = get_object_or_404(Upload, pk=pk, uploaded_by=request.user)
    try:
        content, for_real = content_of(upload), "load" in request.POST
    except Refusal as refusal:
        messages.error(request, say(refusal.explanation))
        return redirect("uploads")
    is_table = is_a_table(upload.kind, io.BytesIO(content))
    try:
        header, *rows = (peek(io.BytesIO(content)) if is_table else None) or [[]]
    except BadFile:
        header, rows = [], []
    header, *rows = ([safe_to_show(upload.kind, cell) for cell in cells] for cells in (header, *rows))
    form = MappingForm(upload.kind if is_table else None, header, request.POST)
    sections = [Section(_("The file's first rows"), headers=header, rows=rows)] if rows else []
    summary = None
    if form.is_valid():
        try:
            summary = load_upload(
                upload.kind, content, form.options(), dry_run=not for_real, user=request.user, on=today()
            )
        except BadFile as bad:
            sections.insert(0, _problems(bad))
            if isinstance(bad, NotPosted):
                sections.append(Section(_("Totals"), facts=_totals(bad.summary)))
        except Refusal as refusal:
            form.add_error(None, say(refusal.explanation))
    if summary and for_real:
        messages.success(
            request,
            _("Added: {added}. Skipped, as already stored: {skipped}.").format(
                added=summary.added, skipped=summary.skipped
            ),
        )
        return redirect(_LISTS.get(upload.kind, "home"))
    if summary:
        sections[:0] = filter(None, [_outcome(summary), _repeats(summary)])
    context = {
        "title": upload.name,
        "back": (_("Upload a file"), reverse("uploads")),
        "form": form,
        "main": sections,
        "can_load": bool(summary),
    }
    return render(request, "desk/upload.html", context)


def _problems(bad: BadFile) -> Section:
    rows = [(problem.row or "—", problem.column or "—", problem.cause) for problem in bad.problems[:_PROBLEMS_SHOWN]]
    text = _("Nothing is stored until all are fixed. Where a message names an option, use the fields beside this list.")
    return Section(
        _("Problems: {count}").format(count=number(bad.total)),
        text,
        headers=[_("Row"), _("Column"), _("Cause")],
        rows=rows,
    )


def _outcome(summary: Summary) -> Section:
    counts = {_("To add"): summary.added, _("Already stored"): summary.skipped, **summary.remarks}
    facts = [(label, number(count)) for label, count in counts.items()]
    if summary.ignored_headers:
        facts.append((_("Columns not used"), ", ".join(summary.ignored_headers)))
    return Section(_("What loading will do"), facts=[*facts, *_totals(summary)])


def _totals(summary: Summary) -> list[tuple[str, str]]:
    return [(label, number(amount)) for label, amount in summary.totals.items()]


def _repeats(summary: Summary) -> Section | None:
    stored = Payment.objects.select_related("account").in_bulk(list(summary.repeats.values())[:_PROBLEMS_SHOWN])
    rows = [
        (row, link(stored[id_], day(stored[id_].date)), stored[id_].account or "—", money(stored[id_].amount))
        for row, id_ in sorted(summary.repeats.items())
        if id_ in stored
    ]
    text = _("If one is really a second payment, open it and choose “Post its twin”.")
    headers = [_("Row"), _("Date received"), _("Account"), _("Amount")]
    return Section(_("Skipped, as already posted"), text, headers=headers, rows=rows, figures=1) if rows else None
