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
from core.business_date import today
from core.forms import Line, OneOf
from core.models import Upload
from core.sections import Section
from core.tables import BadFile, ReadOptions
from core.tables.peek import peek
from core.wording import number, say
from desk.uploads import MOST_MEGABYTES, check_size, kinds_for, load_upload
from jobs.load.load_file import KINDS
from jobs.load.loading import Summary
from tariffs.phrases import Refusal

_KEPT_FOR = timedelta(days=7)
_PROBLEMS_SHOWN = 50
_IGNORE = "-"
_KIND_LABELS = {
    "readings": gettext_lazy("Readings"),
    "exchanges": gettext_lazy("Meter exchanges"),
    "weather": gettext_lazy("Weather"),
    "heating_values": gettext_lazy("Heating values"),
    "accounts": gettext_lazy("Accounts"),
    "payments": gettext_lazy("Payments"),
    "company": gettext_lazy("The company's details"),
}


class FileForm(forms.Form):
    def __init__(self, kinds: list[str], data: Any = None, files: Any = None) -> None:
        super().__init__(data, files, initial={"kind": "readings"})
        self.fields["kind"] = OneOf(_("What it holds"), [pair for pair in _KIND_LABELS.items() if pair[0] in kinds])
        hint = _("CSV, TSV or xlsx, up to {size} MB.").format(size=MOST_MEGABYTES)
        self.fields["file"] = forms.FileField(label=_("File"), max_length=255, help_text=hint)


class MappingForm(forms.Form):
    def __init__(self, kind: str, headers: list[str], data: Any) -> None:
        super().__init__(data)
        self._columns = KINDS[kind].columns
        found = [("", _("Find it by its name")), *((header, header) for header in headers if header)]
        for column in self._columns:
            choices = found if column.required else [*found, (_IGNORE, _("Leave it out"))]
            self.fields[f"column_{column.name}"] = forms.ChoiceField(label=column.name, choices=choices, required=False)
            if column.name in ("meter", "account", "date") and kind != "accounts":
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
            date_order=typed["date_order"] or None,
            decimal=typed["decimal"] or None,
        )


@requires(Right.SERVE_CUSTOMERS)
def choose_file(request: SignedInRequest) -> HttpResponse:
    form = FileForm(kinds_for(request.user), *((request.POST, request.FILES) if request.method == "POST" else ()))
    if form.is_valid():
        file = form.cleaned_data["file"]
        try:
            check_size(file)
        except Refusal as refusal:
            form.add_error("file", say(refusal.explanation))
        else:
            Upload.objects.filter(uploaded_at__lt=timezone.now() - _KEPT_FOR).delete()
            return redirect(
                Upload.objects.create(
                    kind=form.cleaned_data["kind"], name=file.name, content=file.read(), uploaded_by=request.user
                )
            )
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
    content, for_real = bytes(upload.content), "load" in request.POST
    try:
        header, *rows = peek(io.BytesIO(content)) or [[]]
    except BadFile:
        header, rows = [], []
    form = MappingForm(upload.kind, header, request.POST)
    sections = [Section(_("The file's first rows"), headers=header, rows=rows)] if rows else []
    summary = None
    if form.is_valid():
        try:
            summary = load_upload(
                upload.kind, content, form.options(), dry_run=not for_real, user=request.user, on=today()
            )
        except BadFile as bad:
            sections.insert(0, _problems(bad))
        except Refusal as refusal:
            form.add_error(None, say(refusal.explanation))
    if summary and for_real:
        messages.success(
            request,
            _("Added: {added}. Skipped, as already stored: {skipped}.").format(
                added=summary.added, skipped=summary.skipped
            ),
        )
        return redirect("readings" if upload.kind == "readings" else "home")
    if summary:
        sections.insert(0, _outcome(summary))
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
    return Section(_("What loading will do"), facts=facts)
