"""Uploading a table: choose the file, match its columns, see what would happen, and load it."""

import io
from datetime import timedelta

from django.contrib import messages
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _

from accounts.access import Right, SignedInRequest, requires, rights_of
from billing.models import Payment
from core.business_date import today
from core.models import Upload
from core.sections import Section, link
from core.tables import BadFile
from core.wording import day, money, number, say
from desk.comparisons import OLD_BILLS, RIGHT_TO_COMPARE
from desk.upload_forms import FileForm, MappingForm, first_rows, problems_section
from desk.uploads import check_size, content_of, keep_upload, kinds_for, load_upload
from desk.views.comparison import comparison_page
from jobs.load.load_file import KINDS, is_a_table
from jobs.load.loading import NotPosted, Summary
from tariffs.phrases import Refusal

_KEPT_FOR = timedelta(days=7)
_REPEATS_SHOWN = 50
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
_OFTEN_THE_SAME = ("meter", "account", "date", "series", "unit", "exchange_rate", "as_of")


@requires(Right.SERVE_CUSTOMERS)
def choose_file(request: SignedInRequest) -> HttpResponse:
    kinds = [*kinds_for(request.user), *([OLD_BILLS] if RIGHT_TO_COMPARE in rights_of(request.user) else [])]
    form = FileForm(kinds, *((request.POST, request.FILES) if request.method == "POST" else ()))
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
def upload_page(request: SignedInRequest, pk: int) -> HttpResponseBase:
    upload = get_object_or_404(Upload, pk=pk, uploaded_by=request.user)
    try:
        content = content_of(upload)
    except Refusal as refusal:
        messages.error(request, say(refusal.explanation))
        return redirect("uploads")
    return (comparison_page if upload.kind == OLD_BILLS else _load_page)(request, upload, content)


def _load_page(request: SignedInRequest, upload: Upload, content: bytes) -> HttpResponseBase:
    is_table, for_real = is_a_table(upload.kind, io.BytesIO(content)), "load" in request.POST
    glimpse = first_rows(upload.kind, content) if is_table else Section()
    settable = () if upload.kind == "accounts" else _OFTEN_THE_SAME
    form = MappingForm(KINDS[upload.kind].columns if is_table else (), glimpse.headers, request.POST, settable)
    sections = [glimpse] if glimpse.rows else []
    summary = None
    if form.is_valid():
        try:
            summary = load_upload(
                upload.kind, content, form.options(), dry_run=not for_real, user=request.user, on=today()
            )
        except BadFile as bad:
            text = _(
                "Nothing is stored until all are fixed. "
                "Where a message names an option, use the fields beside this list."
            )
            sections.insert(0, problems_section(bad, text))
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


def _outcome(summary: Summary) -> Section:
    counts = {_("To add"): summary.added, _("Already stored"): summary.skipped, **summary.remarks}
    facts = [(label, number(count)) for label, count in counts.items()]
    if summary.ignored_headers:
        facts.append((_("Columns not used"), ", ".join(summary.ignored_headers)))
    return Section(_("What loading will do"), facts=[*facts, *_totals(summary)])


def _totals(summary: Summary) -> list[tuple[str, str]]:
    return [(label, number(amount)) for label, amount in summary.totals.items()]


def _repeats(summary: Summary) -> Section | None:
    stored = Payment.objects.select_related("account").in_bulk(list(summary.repeats.values())[:_REPEATS_SHOWN])
    rows = [
        (row, link(stored[id_], day(stored[id_].date)), stored[id_].account or "—", money(stored[id_].amount))
        for row, id_ in sorted(summary.repeats.items())
        if id_ in stored
    ]
    text = _("If one is really a second payment, open it and choose “Post its twin”.")
    headers = [_("Row"), _("Date received"), _("Account"), _("Amount")]
    return Section(_("Skipped, as already posted"), text, headers=headers, rows=rows, figures=1) if rows else None
