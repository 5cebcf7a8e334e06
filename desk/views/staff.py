from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.access import Right, SignedInRequest, requires
from accounts.models import SignInPolicy, User
from core.pages import list_page
from core.sections import Section, facts_of, shown_fields, yes_or_no
from desk.actions import staff as actions
from desk.filters import StaffFilters
from desk.listings import StaffListing
from desk.offers import offer_links, offers, record_page
from desk.queries import staff_overview
from desk.timeline import history_of


@requires(Right.MANAGE_STAFF)
def staff_list(request: HttpRequest) -> HttpResponseBase:
    required = SignInPolicy.current().two_step_required
    return list_page(
        request,
        StaffListing,
        StaffFilters(request.GET, staff_overview().order_by("-is_active", "email")),
        title=_("Staff"),
        lead=_("Two-step sign-in is required.") if required else _("Two-step sign-in is optional."),
        buttons=offers(request, None, actions.InviteStaff, actions.SetSignInPolicy, lead=True),
    )


@requires(Right.MANAGE_STAFF)
def staff_page(request: HttpRequest, pk: int) -> HttpResponse:
    user = get_object_or_404(staff_overview(), pk=pk)
    facts = [
        *facts_of(user, "email", "role", "is_active", "last_login"),
        (_("Two-step sign-in"), yes_or_no(user.two_step)),
    ]
    offered = (actions.EditStaff, actions.InviteAgain, *([actions.ResetTwoStep] if user.two_step else []))
    return record_page(
        request,
        str(user),
        [Section(facts=facts), _tokens(request, user)],
        back=(_("Staff"), reverse("staff")),
        buttons=offers(request, user, *offered, lead=True),
        events=history_of([User.objects.filter(pk=pk), user.api_tokens.all()]),
    )


@requires(Right.SERVE_CUSTOMERS)
def token_page(request: SignedInRequest) -> HttpResponse:
    return record_page(
        request,
        _("API tokens"),
        [_tokens(request, request.user)],
        buttons=offers(request, None, actions.MakeToken, lead=True),
    )


def _tokens(request: HttpRequest, user: User) -> Section:
    rows = [
        (*shown_fields(token, "name", "created_at", "revoked_at"), offer_links(request, token, actions.RevokeToken))
        for token in user.api_tokens.order_by("-id")
    ]
    return Section(
        _("Tokens"),
        headers=[_("What it is for"), _("Made"), _("Revoked"), _("Actions")],
        rows=rows,
        empty=_("Nothing is on record."),
    )
