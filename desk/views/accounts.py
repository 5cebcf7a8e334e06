from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _

from accounts.access import Right, requires
from accounts.models import Account
from contracts.search import matching
from core.business_date import today
from core.pages import list_page
from desk.account_facts import account_facts
from desk.filters import AccountFilters
from desk.listings import AccountListing
from desk.queries import accounts_overview


@requires(Right.SEE_ACCOUNTS)
def search(request: HttpRequest) -> HttpResponseBase:
    """An account's own number, or a single match, opens at once. Several are listed here, which spares a request."""
    typed = request.GET.get("q", "").replace("\0", "").strip()
    found = list(Account.objects.filter(number=typed)) or list(matching(Account.objects.all(), typed)[:2])
    return redirect(found[0]) if len(found) == 1 and list(request.GET) == ["q"] else account_list(request)


@requires(Right.SEE_ACCOUNTS)
def account_list(request: HttpRequest) -> HttpResponseBase:
    filters = AccountFilters(request.GET, accounts_overview(today()).order_by("number"))
    empty = _("There are no accounts yet. Load them with: gasbook load accounts FILE")
    return list_page(request, AccountListing, filters, title=_("Accounts"), empty=empty)


@requires(Right.SEE_ACCOUNTS)
def account_page(request: HttpRequest, pk: int) -> HttpResponse:
    account = get_object_or_404(Account, pk=pk)
    if account.is_shipper:
        return redirect(account.shipper)
    return render(request, "desk/account.html", account_facts(request, account, today()))
