"""The page of an action, for staff."""

from typing import Any

from django.http import HttpResponse
from django.shortcuts import get_object_or_404
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters

from accounts.access import SignedInRequest, View, requires
from accounts.action_page import answer_action
from accounts.actions import Action


def action_page(kind: type[Action[Any]]) -> View:
    @requires(kind.right)
    @never_cache
    @sensitive_post_parameters()
    def page(request: SignedInRequest, pk: int | None = None) -> HttpResponse:
        return answer_action(request, kind, lambda: get_object_or_404(kind.model, pk=pk) if kind.model else None)

    return page
