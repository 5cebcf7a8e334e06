"""Signing up and in, and the pages of the sign-in itself."""

from collections.abc import Callable
from typing import Any

from allauth.account.views import LoginView
from django import forms
from django.contrib import messages
from django.contrib.auth import login
from django.contrib.auth.password_validation import validate_password
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters

from accounts.access import SignedInRequest
from accounts.manage_staff import make_token
from accounts.models import User
from core.business_date import today
from core.forms import Line, OneOf
from core.throttle import TooOften
from core.wording import say
from portal import change_email as emails
from portal import sign_up as signing_up
from portal.views.base import caller_of, for_customers
from portal.visits import is_customer
from tariffs.phrases import Refusal


class SignIn(LoginView):  # type: ignore[misc]
    template_name = "portal/sign_in.html"

    def get_form(self, form_class: Any = None) -> Any:
        form = super().get_form(form_class)
        form.fields["login"].label = _("E-mail")
        form.fields["login"].widget.attrs.pop("placeholder", None)
        return form


sign_in = SignIn.as_view()


def _email_field(label: Any) -> forms.EmailField:
    return forms.EmailField(label=label, max_length=254, widget=forms.EmailInput({"autocomplete": "email"}))


def _password_field(label: Any, purpose: str, **options: Any) -> forms.CharField:
    widget = forms.PasswordInput({"autocomplete": purpose})
    return forms.CharField(label=label, strip=False, max_length=200, widget=widget, **options)


class CodeForm(forms.Form):
    number = Line(_("Account number"), 60, help_text=_("At the top of your bill."))
    code = Line(
        _("Sign-up code"),
        40,
        help_text=_("On your bill under “Your service”, or on your confirmation of service."),
        widget=forms.TextInput({"autocomplete": "off", "autocapitalize": "characters", "spellcheck": "false"}),
    )
    email = _email_field(_("E-mail"))


class NewPasswordForm(forms.Form):
    password = _password_field(
        _("Choose a password"), "new-password", validators=[validate_password], help_text=_("At least 12 characters.")
    )


class NewEmailForm(forms.Form):
    email = _email_field(_("New e-mail address"))
    password = _password_field(_("Your password"), "current-password")


class TokenForm(forms.Form):
    name = Line(_("What it is for"), 100)


@never_cache
@sensitive_post_parameters()
def sign_up(request: SignedInRequest) -> HttpResponseBase:
    form, adding = CodeForm(request.POST or None), is_customer(request.user)
    if adding:
        del form.fields["email"]

    def send(typed: dict[str, Any]) -> HttpResponseBase | None:
        free = {
            str(each.pk): each
            for each in signing_up.check_code(typed["number"], typed["code"], caller=caller_of(request))
        }
        if len(free) == 1:
            (holder,) = free.values()
        elif not (holder := free.get(request.POST.get("holder", ""))):  # type: ignore[assignment]
            choices = [(key, each.customer) for key, each in free.items()]
            form.fields["holder"] = OneOf(_("Which of these customers are you?"), choices)
            return None
        email = request.user.email if adding else typed["email"]
        signing_up.send_sign_up_link(holder, email)
        return _check_your_mail(request, email)

    title = _("Add an account") if adding else _("Sign up")
    return _form_page(request, form, send, title=title, lead=_("Have a bill at hand."), submit=_("Continue"))


@never_cache
@sensitive_post_parameters()
def finish_sign_up(request: HttpRequest, token: str) -> HttpResponseBase:
    try:
        holder, email = signing_up.read_sign_up_link(token)
    except Refusal as refusal:
        return _dead_link(request, refusal, "portal:sign_up")
    is_new = not User.objects.filter(email=email).exists()

    def finish(typed: dict[str, Any]) -> HttpResponseBase:
        access = signing_up.finish_sign_up(token, password=typed.get("password"), on=today())
        if is_new and access.user.check_password(typed["password"]):
            login(request, access.user)
        messages.success(request, _("The account is now under your sign-in."))
        return redirect("portal:account", holder.account_id)

    lead = _("Account {number} will be under the sign-in {email}.").format(number=holder.account, email=email)
    form = (NewPasswordForm if is_new else forms.Form)(request.POST if request.method == "POST" else None)
    return _form_page(request, form, finish, title=_("Finish signing up"), lead=lead, submit=_("Finish"))


def password_link_sent(request: HttpRequest) -> HttpResponse:
    text = _("If that address has a sign-in, we have sent it a link for choosing a new password.")
    return render(request, "portal/message.html", {"title": _("Check your e-mail"), "text": text})


@sensitive_post_parameters()
@for_customers
def change_email(request: SignedInRequest) -> HttpResponseBase:
    def send(typed: dict[str, Any]) -> HttpResponseBase:
        emails.ask_to_change_email(request.user, **typed)
        return _check_your_mail(request, typed["email"])

    lead = _("You sign in with it, and paperless bills go to it. We will send it a link to confirm.")
    form = NewEmailForm(request.POST or None)
    return _form_page(request, form, send, title=_("Change my e-mail address"), lead=lead, submit=_("Continue"))


@for_customers
def confirm_email(request: SignedInRequest, token: str) -> HttpResponseBase:
    try:
        email = emails.read_email_link(request.user, token)
    except Refusal as refusal:
        return _dead_link(request, refusal, "portal:change_email")

    def confirm(typed: dict[str, Any]) -> HttpResponseBase:
        emails.change_email(request.user, token, on=today())
        messages.success(request, _("Your sign-in and your bills now use {email}.").format(email=email))
        return redirect("portal:home")

    form = forms.Form(request.POST if request.method == "POST" else None)
    return _form_page(request, form, confirm, title=_("Confirm your e-mail address"), lead=email, submit=_("Confirm"))


@for_customers
def tokens(request: SignedInRequest) -> HttpResponseBase:
    valid, secret = request.user.api_tokens.filter(revoked_at=None).order_by("id"), ""
    form = TokenForm(request.POST if "name" in request.POST else None)
    if token := next((each for each in valid if str(each.pk) == request.POST.get("revoke")), None):
        token.revoked_at = timezone.now()
        token.save(update_fields=["revoked_at"])
        messages.success(request, _("The token is revoked."))
        return redirect("portal:tokens")
    if form.is_valid():
        secret, form = make_token(request.user, **form.cleaned_data), TokenForm()
    context = {"title": _("API tokens"), "form": form, "tokens": valid, "secret": secret}
    return render(request, "portal/tokens.html", context | {"back": (_("Back"), reverse("portal:home"))})


def _form_page(
    request: HttpRequest, form: forms.Form, act: Callable[[dict[str, Any]], HttpResponseBase | None], **context: Any
) -> HttpResponseBase:
    status = 200
    try:
        if form.is_valid() and (response := act(form.cleaned_data)):
            return response
    except Refusal as refusal:
        form.add_error(refusal.field if refusal.field in form.fields else None, say(refusal.explanation))
        status = 429 if isinstance(refusal, TooOften) else status
    return render(request, "portal/form.html", context | {"form": form}, status=status)


def _check_your_mail(request: HttpRequest, email: str) -> HttpResponse:
    text = _("We have written to {email}. Open the link in that message within 24 hours.").format(email=email)
    return render(request, "portal/message.html", {"title": _("Check your e-mail"), "text": text})


def _dead_link(request: HttpRequest, refusal: Refusal, start_again: str) -> HttpResponse:
    context = {"title": _("This link does not work"), "text": say(refusal.reason), "again": reverse(start_again)}
    return render(request, "portal/message.html", context, status=410)
