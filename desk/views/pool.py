"""Every account at the trading pool, and each month's end."""

from datetime import date

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.urls import reverse
from django.utils import timezone
from django.utils.text import capfirst
from django.utils.translation import gettext as _

from accounts.access import Right, requires
from core import wording
from core.sections import Offer, Section, link
from desk.actions.pool import ClosePipelineMonth
from desk.offers import offers, record_page
from desk.uploads import upload_address
from desk.views.shippers import shipper_tabs
from pipelines.gas_days.close import month_to_close
from pipelines.models import MonthImbalance, Pipeline, PoolDay, Shipper
from pipelines.pool.accounts import accounts_of
from pipelines.pool.sections import gigajoules, imbalances_section
from pipelines.queries import values_of
from pipelines.sections import month_named, neighbouring_months
from tariffs.periods import Period
from tariffs.pipelines.gas_day import gas_day_at
from tariffs.pipelines.pool import Balance
from tariffs.pipelines.services import PipelineTariff
from tariffs.pipelines.terms import month_of


def _to_account(shipper: Shipper) -> str:
    return link(shipper, address=reverse("shipper_pool", args=[shipper.pk]))


def _latest(pipeline: Pipeline, day: date) -> dict[int, Balance]:
    days = PoolDay.objects.filter(shipper__pipeline=pipeline, date__lte=day)
    return {shipper_id: account[-1] for shipper_id, account in accounts_of(values_of(pipeline), days).items()}


def _accounts_section(title: str, latest: dict[int, Balance]) -> Section:
    shippers = Shipper.objects.select_related("account").in_bulk(latest)
    rows = [
        (
            _to_account(shippers[pk]),
            wording.day(each.day),
            wording.say(each.why),
            *map(gigajoules, (each.imbalance, each.tolerance, each.excess)),
        )
        for pk, each in sorted(latest.items(), key=lambda pair: (-pair[1].excess, pair[0]))
    ]
    headers = [_("Shipper"), _("Gas day"), _("State"), _("Imbalance"), _("Tolerance"), _("Excess")]
    return Section(title, headers=headers, rows=rows, figures=3, empty=_("Nothing is on record."))


def out_of_tolerance(pipeline: Pipeline, day: date) -> Section | None:
    out = {pk: each for pk, each in _latest(pipeline, day).items() if each.day == day and each.excess}
    return _accounts_section(_("Out of tolerance (GJ)"), out) if out else None


@requires(Right.SEE_ACCOUNTS)
def pool_page(request: HttpRequest) -> HttpResponse:
    pipeline, day = get_object_or_404(Pipeline, tariff=PipelineTariff.ALLIANCE), gas_day_at(timezone.now())
    last, due = pipeline.month_ends.order_by("month").last(), month_to_close(pipeline)
    month, ended = month_named(request.GET.get("month", "")) or (last and month_of(last.month)), None
    if last and month:
        imbalances = MonthImbalance.objects.filter(month_end__month=month.start).order_by("id")
        ended = imbalances_section(imbalances, (_("Shipper"), lambda each: _to_account(each.shipper)))
        ended.title = wording.labelled(ended.title, capfirst(wording.month(month.start)))
        ended.offers = neighbouring_months(
            month, Period(pipeline.scheduled_from or month.start, month_of(last.month).end)
        )
    closing = [
        *offers(request, pipeline, ClosePipelineMonth, lead=True),
        Offer(_("Upload allocations"), upload_address("allocations")),
    ]
    return record_page(
        request,
        _("Trading pool"),
        [_accounts_section(_("Accounts (GJ)"), _latest(pipeline, day)), ended],
        tabs=shipper_tabs(),
        notes=[_("{month} waits to be closed.").format(month=capfirst(wording.month(due.start)))] if due else [],
        buttons=closing if due else [],
    )
