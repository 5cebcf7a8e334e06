from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from django import forms
from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponseBase
from django.shortcuts import render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from accounts.access import Right, requires
from core import wording
from core.bulk import one_snapshot
from core.business_date import today
from core.forms import DayField
from core.pages import csv_response
from core.sections import Section, bars, link, tag
from jobs.reports import REPORTS
from jobs.reports.report import Column, Report, Result, Row, Span, run_report

_ROWS_A_PAGE = 50
_MOST_BARS = 24


class SpanForm(forms.Form):
    first = DayField(gettext_lazy("From"), required=False)
    last = DayField(gettext_lazy("As of"), required=False)

    def clean(self) -> None:
        first, last = self.cleaned_data.get("first"), self.cleaned_data.get("last") or today()
        if first and first > last:
            self.add_error("first", _("The first day is after the last."))

    def span(self, report: Report) -> Span:
        return report.span(self.cleaned_data.get("first"), self.cleaned_data["last"] or today())


@requires(Right.SEE_REPORTS)
def report_page(request: HttpRequest, name: str = "aged_receivables") -> HttpResponseBase:
    if not (report := REPORTS.get(name)):
        raise Http404
    form = SpanForm(request.GET)
    context = {
        "title": report.title,
        "lead": report.lead,
        "tabs": [(each.title, reverse("report", args=[key]), key == name) for key, each in REPORTS.items()],
    }
    if form.is_valid():
        span = form.span(report)
        if "export" in request.GET:
            return csv_response(f"{name}-{span.last}", _exported(report, span))
        number = request.GET.get("page", "")
        start = (int(number) - 1) * _ROWS_A_PAGE if number.isdecimal() and len(number) < 9 and int(number) else 0
        with one_snapshot():
            result = run_report(report, span, keep=range(start, start + _ROWS_A_PAGE))
        page = Paginator(range(result.count), _ROWS_A_PAGE).get_page(start // _ROWS_A_PAGE + 1)
        context |= {
            "page": page,
            "chart": _chart(report, result),
            "ties": _ties(result) if result.ties else None,
            "table": _table(report, result),
        }
        form = SpanForm(initial=span._asdict())
    if report.covers == "all":
        del form.fields["first"]
    else:
        form.fields["last"].label = gettext_lazy("Until")
    return render(request, "desk/report.html", context | {"form": form})


def _exported(report: Report, span: Span) -> Iterator[list[Any]]:
    yield [column.label for column in report.columns]
    with one_snapshot():
        for row in report.rows(span):
            yield [_written(c, row[c.name]) if c.choices else row[c.name] for c in report.columns]


def _written(column: Column, value: Any) -> str:
    if column.choices:
        return str(column.choices.get(value, value))
    return (
        wording.money(value)
        if column.kind == "money"
        else str(wording.written(Decimal(value) if column.is_figure else value))
    )


def _cell(column: Column, row: Row) -> str:
    if column.kind == "account":
        return link(None, row["account"], reverse("account", args=[row["account_id"]]))
    return _written(column, row[column.name]) if row[column.name] or not column.is_figure else "—"


def _table(report: Report, result: Result) -> Section:
    columns = report.columns
    totals = [_written(c, result.totals[c.name]) if c.is_figure else "" for c in columns[1:]]
    return Section(
        headers=[column.label for column in columns],
        rows=[[_cell(column, row) for column in columns] for row in result.rows],
        total=[_("Total"), *totals],
        figures=sum(column.is_figure for column in columns),
        empty=_("There is nothing for these dates."),
    )


def _chart(report: Report, result: Result) -> Section:
    named = {column.name: column for column in report.columns}
    figure = named[report.charted[0]]
    values = [
        (_written(named[report.chart_by], key) if report.chart_by else named[key].label, value, _written(figure, value))
        for key, value in list(result.bars.items())[-_MOST_BARS:]
        if value or not report.chart_by
    ]
    title = f"{figure.label} · {named[report.chart_by].label}" if report.chart_by else report.title
    return Section(title, bars=bars(values), empty=_("There is nothing for these dates."))


def _ties(result: Result) -> Section:
    rows = [
        (
            label,
            tag(_("Agrees"), "success") if ours == ledger else tag(_("Differs"), "error"),
            wording.money(ours),
            wording.money(ledger),
        )
        for label, ours, ledger in result.ties
    ]
    return Section(
        _("Against the ledger"), headers=[_("What"), _("State"), _("This report"), _("Ledger")], rows=rows, figures=2
    )
