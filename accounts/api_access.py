"""The API's side of `accounts.access`."""

from typing import TYPE_CHECKING

from django.utils.translation import gettext as _
from rest_framework.exceptions import PermissionDenied
from rest_framework.permissions import BasePermission

from accounts.access import rights_of
from accounts.models import User
from accounts.sign_in import lacks_required_two_step

if TYPE_CHECKING:
    from rest_framework.request import Request
    from rest_framework.views import APIView


class ApiAccess(BasePermission):
    """A view names the right that it needs in `right`. Without one it is closed."""

    def has_permission(self, request: "Request", view: "APIView") -> bool:
        if isinstance(request.user, User) and lacks_required_two_step(request.user):
            raise PermissionDenied(_("Staff must use two-step sign-in. Set it up to go on."))
        return getattr(view, "right", None) in rights_of(request.user)
