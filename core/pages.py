"""What pages share: a list that pages, filters and exports, and a PDF."""

from collections.abc import Iterator
from typing import Any

import django_tables2 as tables
from django.http import HttpRequest, HttpResponse, HttpResponseBase, StreamingHttpResponse
from django.shortcuts import render
from django.utils.http import content_disposition_header
from django.utils.text import slugify
from django.utils.translation import get_language, override
from django_filters import FilterSet

from core.listing import Listing
from core.spreadsheets import csv_lines

ROWS_A_PAGE = 25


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
        return csv_response(context["title"], table.streamed_values())
    tables.RequestConfig(request, paginate={"per_page": ROWS_A_PAGE}).configure(table)
    return render(request, template, {"table": table, "filters": filters, **context})


def pdf_response(content: bytes, name: str) -> HttpResponse:
    disposition = content_disposition_header(False, f"{slugify(name)}.pdf") or ""
    return HttpResponse(content, content_type="application/pdf", headers={"Content-Disposition": disposition})


def file_response(content: bytes, name: str, content_type: str) -> HttpResponse:
    return HttpResponse(
        content,
        content_type=content_type,
        headers={"Content-Disposition": content_disposition_header(True, name) or ""},
    )


def csv_response(name: str, rows: Iterator[list[Any]]) -> StreamingHttpResponse:
    """The first row is the header."""
    response = StreamingHttpResponse(_csv(rows, get_language()), content_type="text/csv; charset=utf-8")
    response["Content-Disposition"] = content_disposition_header(True, f"{slugify(name)}.csv") or ""
    return response


def _csv(rows: Iterator[list[Any]], language: str | None) -> Iterator[str]:
    # Without the mark, Excel reads UTF-8 as Windows-1252.
    yield "\N{BYTE ORDER MARK}"
    with override(language):
        yield from csv_lines([str(header) for header in next(rows)], rows)
