"""The actions that a page offers, and the page of one record."""

from collections.abc import Sequence
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.html import format_html_join
from django.utils.translation import gettext as _

from accounts.access import rights_of
from accounts.actions import Action
from accounts.models import Account
from core.business_date import today
from core.sections import Offer, Section


def offers(request: HttpRequest, subject: Any, *actions: type[Action[Any]], lead: bool = False) -> list[Offer]:
    """Those that fit this role and this record. With `lead`, the first of them stands out."""
    rights, on = rights_of(request.user), today()
    fitting = [action for action in actions if action.right in rights and action.fits(subject, on)]
    return [Offer(action.title, action.address(subject), lead and action is actions[0]) for action in fitting]


def offer_links(request: HttpRequest, subject: Any, *actions: type[Action[Any]]) -> str:
    return format_html_join(
        " · ", '<a href="{}">{}</a>', ((each.address, each.label) for each in offers(request, subject, *actions))
    )


def back_to(account: Account) -> tuple[str, str]:
    return _("Account {number}").format(number=account), account.get_absolute_url()


def record_page(
    request: HttpRequest,
    title: str,
    main: Sequence[Section | None],
    side: Sequence[Section | None] = (),
    **context: Any,
) -> HttpResponse:
    sections = {"main": [each for each in main if each], "side": [each for each in side if each]}
    return render(request, "desk/record.html", {"title": title, **sections, **context})
