from django.db.models import Count, Min
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from accounts.access import Right, requires
from accounts.models import Account
from core.business_date import today
from core.models import WorkItem
from jobs.queries import closes_with_totals


@requires(Right.SEE_ACCOUNTS)
def home(request: HttpRequest) -> HttpResponse:
    queues = (
        WorkItem.objects.filter(resolved_at=None).values("kind").annotate(count=Count("id"), oldest=Min("raised_date"))
    )
    context = {
        "today": today(),
        "queues": [{**queue, "label": WorkItem.Kind(queue["kind"]).label} for queue in queues.order_by("oldest")],
        "closes": closes_with_totals()[:5],
        "has_accounts": Account.objects.exists(),
    }
    return render(request, "desk/home.html", context)
