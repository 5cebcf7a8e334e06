"""From the code on a bill, through a confirmed e-mail address, to a sign-in that holds the account."""

from datetime import date

from django.conf import settings
from django.core import signing
from django.db import transaction
from django.db.models import QuerySet
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.add_user import add_user
from accounts.letters import Facts, Part, send_letter
from accounts.models import Account, AccountHolder, Role, User
from accounts.post import lock_accounts
from accounts.sign_up_codes import as_printed, invitation_to_sign_up, is_code, portal_address, renew_code
from contracts.customer_changes import save_customer
from core.models import Letter
from core.once import fingerprint
from core.throttle import count_try
from portal.links import LINK_LASTS, send_link
from portal.models import Access
from portal.visits import current_holders, holders_of, is_customer
from tariffs.phrases import Phrase, Refusal

_SALT = "portal.sign_up"


def check_code(number: str, code: str, *, caller: str) -> list[AccountHolder]:
    """The customers who can still sign up. A wrong number and a wrong code are counted and answered alike."""
    count_try("code-from", caller, most_an_hour=30)
    digits = number.replace(" ", "").replace("-", "")
    count_try("code-for", digits.casefold(), most_an_hour=10)
    known = {each.number: each for each in Account.objects.filter(number__in=[number, digits])}
    account = known.get(number) or known.get(digits)
    if not is_code(code, account.sign_up_code if account else "") or not account:
        raise Refusal(Phrase("That account number and code do not go together. Check both on your latest bill."))
    if free := list(_without_sign_in().filter(account=account)):
        return free
    raise Refusal(Phrase("This account already has its sign-in. Sign in, or call us if that was not you."))


def send_sign_up_link(holder: AccountHolder, email: str) -> None:
    """Only the reader of that mailbox learns whether the address already has a sign-in."""
    email = email.lower()
    if User.objects.filter(email=email).exclude(role=Role.CUSTOMER, is_active=True).exists():
        text, link = _("This address cannot be used for a customer's sign-in. Sign up with another:"), portal_address()
    else:
        token = signing.dumps([holder.pk, email, _state(holder)], salt=_SALT)
        text = _("To confirm this address and finish signing up, open this link within 24 hours:")
        link = settings.GASBOOK_URL + reverse("portal:finish_sign_up", args=[token])
    send_link(email, subject=_("Confirm your e-mail address"), text=text, link=link)


def read_sign_up_link(token: str) -> tuple[AccountHolder, str]:
    try:
        holder_id, email, state = signing.loads(token, salt=_SALT, max_age=LINK_LASTS)
    except signing.BadSignature:
        holder_id, email, state = 0, "", ""
    holder = _without_sign_in().filter(pk=holder_id).first()
    if not holder or state != _state(holder):
        raise Refusal(Phrase("This link has expired, or was already used."))
    return holder, email


@transaction.atomic
def finish_sign_up(token: str, *, password: str | None, on: date) -> Access:
    """The password is for an address that has no sign-in yet."""
    lock_accounts([read_sign_up_link(token)[0].account_id])
    holder, email = read_sign_up_link(token)
    user = User.objects.filter(email=email).first()
    user = user or add_user(email=email, name=str(holder.customer), role=Role.CUSTOMER, password=password)
    if not is_customer(user):
        raise Refusal(Phrase("This link has expired, or was already used."))
    if holders_of(user).filter(account=holder.account).exists():
        raise Refusal(Phrase("This sign-in already holds this account. Each customer needs their own e-mail address."))
    access = Access.objects.create(user=user, holder=holder, start_date=on)
    parts: list[Part] = [
        Phrase("Online access to this account was set up with the code on your bill."),
        Facts([(Phrase("Name"), str(holder.customer)), (Phrase("E-mail"), email)]),
        Phrase("If you did not expect this, call us at once."),
    ]
    # Written first, so that it goes where mail went until now.
    send_letter(holder.account, key=f"access:{access.pk}", title=Phrase("Your online access"), parts=parts, on=on)
    if not holder.customer.email:
        holder.customer.email = email
        save_customer(holder.customer, on=on)
    return access


def carry_access_over(old: Account, new: Account, *, on: date) -> None:
    """Those who asked online for a new account find it under their sign-in."""
    for holder in _without_sign_in().filter(account=new):
        theirs = Access.objects.filter(holder__account=old, holder__customer=holder.customer, end_date=None)
        if access := theirs.filter(holder__end_date=None).first():
            Access.objects.create(user=access.user, holder=holder, start_date=on)


@transaction.atomic
def end_access(access: Access, *, reason: str, on: date) -> None:
    account = access.holder.account
    lock_accounts([account.pk])
    if Access.objects.filter(pk=access.pk, end_date=None).update(end_date=on, end_reason=reason):
        renew_code(account)


@transaction.atomic
def send_code(account: Account, *, renew: bool, on: date, by_id: int) -> Letter:
    """On paper, since a mailbox that someone else has taken over is one reason to need it."""
    lock_accounts([account.pk])
    account.refresh_from_db()
    if renew:
        renew_code(account)
    parts = [invitation_to_sign_up(portal_address(), as_printed(account.sign_up_code))]
    key, title = f"code:{account.pk}:{account.letters.count()}", Phrase("Your sign-up code")
    return send_letter(account, key=key, title=title, parts=parts, on=on, by_id=by_id, on_paper=True)


def _without_sign_in() -> QuerySet[AccountHolder]:
    return current_holders().exclude(pk__in=Access.objects.filter(end_date=None).values("holder"))


def _state(holder: AccountHolder) -> str:
    """A link dies with the code that it came from."""
    return fingerprint(holder.account.sign_up_code)
