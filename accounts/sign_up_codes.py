"""The secret that bills and the confirmation of service print, for signing up to the portal."""

import re
from secrets import compare_digest

from django.conf import settings

from accounts.models import Account
from accounts.models.customers import random_code
from tariffs.phrases import Phrase

# A code has no such letters, so these can only be misread digits.
_LOOK_ALIKES = str.maketrans("OIL", "011")


def portal_address() -> str:
    return f"{settings.GASBOOK_URL}/portal/"


def as_printed(code: str) -> str:
    return f"{code[:4]}-{code[4:8]}-{code[8:]}"


def is_code(typed: str, code: str) -> bool:
    return compare_digest(re.sub(r"\W", "", typed).upper().translate(_LOOK_ALIKES).encode(), code.encode())


def renew_code(account: Account) -> None:
    """The code on earlier bills stops working."""
    Account.objects.filter(pk=account.pk).update(sign_up_code=random_code())
    account.refresh_from_db(fields=["sign_up_code"])


def invitation_to_sign_up(address: str, printed_code: str) -> Phrase:
    return Phrase(
        "See your bills and send readings at {address}. Sign up with your account number and the code {code}. Keep "
        "this code to yourself.",
        address=address,
        code=printed_code,
    )
