"""What pages share: a form that does one thing, and a list that pages, filters and exports."""

from collections.abc import Callable, Iterator
from typing import Any

import django_tables2 as tables
from django import forms
from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse, HttpResponseBase, StreamingHttpResponse
from django.shortcuts import redirect, render
from django.utils.http import content_disposition_header
from django.utils.text import slugify
from django.utils.translation import get_language, override
from django_filters import FilterSet

from core.listing import Listing
from core.spreadsheets import csv_lines
from core.wording import say
from tariffs.phrases import Refusal

ROWS_A_PAGE = 25


def form_page(
    request: HttpRequest,
    form: forms.BaseForm,
    act: Callable[[dict[str, Any]], tuple[str, str]],
    *,
    template: str = "core/form.html",
    **context: Any,
) -> HttpResponse:
    """`act` returns what to tell the user and where to go. A refusal comes back on the form, as it was typed."""
    if form.is_valid():
        try:
            with transaction.atomic():
                message, address = act(form.cleaned_data)
        except Refusal as refusal:
            form.add_error(refusal.field if refusal.field in form.fields else None, say(refusal.explanation))
        else:
            messages.success(request, message)
            return redirect(address)
    return render(request, template, {"form": form, **context})


def posted(request: HttpRequest) -> Any:
    return request.POST if request.method == "POST" else None


def list_page(
    request: HttpRequest,
    listing: type[Listing],
    filters: FilterSet,
    *,
    template: str = "core/list.html",
    **context: Any,
) -> HttpResponseBase:
    table = listing(filters.qs if filters.is_valid() else filters.queryset.none())
    if "export" in request.GET:
        tables.RequestConfig(request, paginate=False).configure(table)
        response = StreamingHttpResponse(_csv(table, get_language()), content_type="text/csv; charset=utf-8")
        response["Content-Disposition"] = content_disposition_header(True, f"{slugify(context['title'])}.csv") or ""
        return response
    tables.RequestConfig(request, paginate={"per_page": ROWS_A_PAGE}).configure(table)
    return render(request, template, {"table": table, "filters": filters, **context})


def pdf_response(content: bytes, name: str) -> HttpResponse:
    disposition = content_disposition_header(False, f"{slugify(name)}.pdf") or ""
    return HttpResponse(content, content_type="application/pdf", headers={"Content-Disposition": disposition})


def _csv(table: Listing, language: str | None) -> Iterator[str]:
    # Without the mark, Excel reads UTF-8 as Windows-1252.
    yield "\N{BYTE ORDER MARK}"
    with override(language):
        rows = table.streamed_values()
        yield from csv_lines([str(header) for header in next(rows)], rows)
