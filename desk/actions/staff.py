"""Staff, how they sign in, and their API tokens."""

from datetime import date
from typing import Any

from django import forms
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from accounts.access import Right, rights_of
from accounts.actions import Action, Done
from accounts.manage_staff import change_staff, invite, make_token, reset_two_step, send_invitation
from accounts.models import ApiToken, Role, SignInPolicy, User
from core.forms import Line, OneOf, Tick, values_of
from core.sections import Section, facts_of
from tariffs.phrases import Phrase, Refusal

_STAFF_ROLES = [(role.value, role.label) for role in (Role.REP, Role.ADMIN)]


class InviteStaff(Action[None]):
    title = _("Invite someone")
    lead = _("They are sent a link to choose their password.")
    right = Right.MANAGE_STAFF
    name = Line(_("Name"), 150)
    email = forms.EmailField(label=_("E-mail"), max_length=254)
    role = OneOf(_("Role"), _STAFF_ROLES)

    def perform(self, typed: dict[str, Any]) -> Done:
        return Done(_("The invitation is sent."), invite(**typed))


class OnStaff(Action[User]):
    model = User
    right = Right.MANAGE_STAFF

    @classmethod
    def fits(cls, subject: User, on: date) -> bool:
        return subject.role != Role.CUSTOMER

    def explain(self) -> list[Section]:
        return [Section(facts=facts_of(self.subject, "email"))]


class EditStaff(OnStaff):
    title = _("Change the role, or deactivate")
    submit = _("Save")
    lead = _("Deactivating signs them out, revokes their tokens and frees their work items.")
    edits = True
    name = Line(_("Name"), 150, required=False)
    role = OneOf(_("Role"), _STAFF_ROLES)
    is_active = Tick(_("May sign in"))

    def start(self) -> dict[str, Any]:
        return values_of(self.subject, self.fields)

    def perform(self, typed: dict[str, Any]) -> Done:
        change_staff(self.subject, **typed)
        return Done(_("The change is saved."), self.subject)


class InviteAgain(OnStaff):
    title = _("Send a password link")

    def perform(self, typed: dict[str, Any]) -> Done:
        send_invitation(self.subject)
        return Done(_("The invitation is sent."), self.subject)


class ResetTwoStep(OnStaff):
    title = _("Reset two-step sign-in")
    lead = _("For someone who has lost both their phone and their recovery codes. Be sure of who is asking.")
    in_api = False

    def perform(self, typed: dict[str, Any]) -> Done:
        reset_two_step(self.subject)
        return Done(_("The change is saved."), self.subject)


class SetSignInPolicy(Action[None]):
    title = _("Set the sign-in policy")
    submit = _("Save")
    right = Right.MANAGE_STAFF
    edits = True
    two_step_required = Tick(
        _("Staff must use two-step sign-in"), help_text=_("Those without it must set it up before anything else.")
    )

    def start(self) -> dict[str, Any]:
        return values_of(SignInPolicy.current(), self.fields)

    def perform(self, typed: dict[str, Any]) -> Done:
        return Done(_("The change is saved."), SignInPolicy.objects.update_or_create(pk=1, defaults=typed)[0])


class MakeToken(Action[None]):
    title = _("Make an API token")
    lead = _("A program that holds it can do all that you can.")
    in_api = False
    name = Line(_("What it is for"), 100)

    def perform(self, typed: dict[str, Any]) -> Done:
        token = make_token(self.user, **typed)
        return Done(_("Copy it now. It cannot be shown again."), self.user.api_tokens.latest("id"), secret=token)


class RevokeToken(Action[ApiToken]):
    model = ApiToken
    title = _("Revoke")

    @classmethod
    def fits(cls, subject: ApiToken, on: date) -> bool:
        return subject.revoked_at is None

    def obstacle(self) -> Refusal | None:
        if self.subject.user == self.user or Right.MANAGE_STAFF in rights_of(self.user):
            return None
        return Refusal(Phrase("That is somebody else's token."))

    def explain(self) -> list[Section]:
        return [Section(facts=[(_("Name"), self.subject.name), (_("By"), str(self.subject.user))])]

    def perform(self, typed: dict[str, Any]) -> Done:
        self.subject.revoked_at = timezone.now()
        self.subject.save(update_fields=["revoked_at"])
        return Done(_("The token is revoked."), self.subject)
