from typing import Any

from django.core.paginator import Paginator
from django.db.models import Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.access import Right, SignedInRequest, requires
from billing.decide_reading import decide_reading
from contracts.change_meter import change_meter
from core import wording
from core.business_date import today
from core.models import WorkItem
from core.pages import ROWS_A_PAGE, form_page, posted
from metering.exchange_meter import NewMeter
from metering.forms import ExchangeForm, ReadingForm, ReviewForm
from metering.models import Installation, MeteringPoint, Reading, ReadingSource, ReadingStatus
from metering.record_readings import NewReading, record_reading
from metering.review_reading import installation_of
from tariffs.rounding import plain


@requires(Right.SEE_ACCOUNTS)
def metering_point_page(request: HttpRequest, pk: int) -> HttpResponse:
    point = get_object_or_404(MeteringPoint.objects.select_related("address"), pk=pk)
    installations = list(point.installations.select_related("meter").order_by("slot", "-id"))
    while_here = Q(pk=None)
    for each in installations:
        dates = {"date__gte": each.start_date, "date__lte": each.end_date}
        while_here |= Q(meter=each.meter, **{test: day for test, day in dates.items() if day})
    readings = Reading.objects.filter(while_here).select_related("meter").order_by("-date", "-id")
    context = {
        "point": point,
        "contracts": list(point.contracts.select_related("account").order_by("-start_date", "-id")),
        "installations": installations,
        "page": Paginator(readings, ROWS_A_PAGE).get_page(request.GET.get("page")),
    }
    return render(request, "desk/metering_point.html", context)


@requires(Right.SERVE_CUSTOMERS)
def enter_reading(request: SignedInRequest, pk: int) -> HttpResponse:
    installation = get_object_or_404(Installation, pk=pk)

    def record(typed: dict[str, Any]) -> tuple[str, str]:
        new = NewReading(installation.meter.number, typed["date"], typed["reading"], typed["source"])
        reading = record_reading(new, on=today(), by_id=request.user.pk)
        if reading.status == ReadingStatus.ACCEPTED:
            return _("The reading is recorded."), installation.metering_point.get_absolute_url()
        return _("The reading is recorded, but it will not be billed as it stands."), reverse(
            "review_reading", args=[reading.pk]
        )

    form = ReadingForm(posted(request), initial={"date": today(), "source": ReadingSource.CUSTOMER})
    return form_page(
        request, form, record, title=_("Enter a reading"), submit=_("Record the reading"), **_about(installation)
    )


@requires(Right.SERVE_CUSTOMERS)
def exchange(request: SignedInRequest, pk: int) -> HttpResponse:
    old = get_object_or_404(Installation, pk=pk)

    def change(typed: dict[str, Any]) -> tuple[str, str]:
        new = NewMeter.from_fields(typed)
        change_meter(
            old, new, exchange_date=typed["date"], final_reading=typed["reading"], on=today(), by_id=request.user.pk
        )
        return _("The meter is exchanged."), old.metering_point.get_absolute_url()

    form = ExchangeForm(posted(request), initial={"date": today(), "pressure_factor": plain(old.pressure_factor)})
    return form_page(request, form, change, title=_("Exchange a meter"), submit=_("Exchange the meter"), **_about(old))


@requires(Right.SERVE_CUSTOMERS)
def review_reading(request: SignedInRequest, pk: int) -> HttpResponse:
    reading = get_object_or_404(Reading, pk=pk)
    installation = installation_of(reading)

    def decide(typed: dict[str, Any]) -> tuple[str, str]:
        decide_reading(reading, **typed, by_id=request.user.pk)
        return _("Your decision is recorded."), installation.metering_point.get_absolute_url()

    context = _about(installation, before=reading)
    context["facts"] += [(_("This reading"), _described(reading)), (_("Status"), reading.get_status_display())]
    kinds = [WorkItem.Kind.READING_HELD, WorkItem.Kind.READING_UNUSUAL]
    concern = WorkItem.objects.filter(kind__in=kinds, subject_id=reading.pk, resolved_at=None).first()
    return form_page(
        request,
        ReviewForm(posted(request)),
        decide,
        title=_("Review a reading"),
        lead=concern and wording.say(concern.phrase),
        submit=_("Record the decision"),
        **context,
    )


def _about(installation: Installation, before: Reading | None = None) -> dict[str, Any]:
    meter, point = installation.meter, installation.metering_point
    accepted = meter.readings.filter(status=ReadingStatus.ACCEPTED).order_by("date")
    last = (accepted.filter(date__lt=before.date) if before else accepted).last()
    facts = [(_("Meter"), f"{meter.number} ({meter.unit_symbol})")]
    if last:
        facts.append((_("Last actual reading"), _described(last)))
    return {"back": (str(point), point.get_absolute_url()), "facts": facts}


def _described(reading: Reading) -> str:
    return _("{reading} on {date}").format(reading=reading.shown, date=wording.day(reading.date))
