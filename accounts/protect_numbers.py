"""Social insurance and bank numbers: checked, encrypted, and revealed only on record."""

import re
from itertools import chain

from allauth.mfa.models import Authenticator
from django.db import transaction
from django.views.decorators.debug import sensitive_variables

from accounts.models import Customer, NumberAccess, NumberKind, ProtectedNumber
from core import vault
from tariffs.check_digits import luhn_digit
from tariffs.phrases import Phrase, Refusal

# Where django-allauth keeps what `accounts.sign_in` encrypts for it.
_TWO_STEP_SECRETS = ("secret", "seed")


@sensitive_variables()
@transaction.atomic
def record_number(customer: Customer, kind: str, typed: str, *, by_id: int | None) -> ProtectedNumber:
    digits = re.sub(r"[\s.-]", "", typed)
    if kind == NumberKind.SOCIAL_INSURANCE:
        if not re.fullmatch(r"[0-9]{9}", digits) or luhn_digit(digits[:-1]) != digits[-1]:
            raise Refusal(Phrase("That is not a valid social insurance number. Check its nine digits."), field="number")
    elif not re.fullmatch(r"[0-9]{13,20}", digits):
        reason = Phrase("Enter the institution (3 digits), the transit (5) and the account (5 to 12), in that order.")
        raise Refusal(reason, field="number")
    stored = {"ciphertext": vault.encrypt(digits), "last_digits": digits[-3:]}
    NumberAccess.objects.create(customer=customer, kind=kind, revealed=False, user_id=by_id)
    if kind == NumberKind.MANDATE:
        return ProtectedNumber.objects.create(customer=customer, kind=kind, **stored)
    return ProtectedNumber.objects.update_or_create(customer=customer, kind=kind, defaults=stored)[0]


@sensitive_variables()
def reveal_number(number: ProtectedNumber, *, reason: str, by_id: int) -> str:
    digits = vault.decrypt(number.ciphertext)
    NumberAccess.objects.create(customer=number.customer, kind=number.kind, revealed=True, reason=reason, user_id=by_id)
    cut = 6 if number.kind == NumberKind.SOCIAL_INSURANCE else 8
    return f"{digits[:3]} {digits[3:cut]} {digits[cut:]}"


@sensitive_variables()
@transaction.atomic
def encrypt_again() -> int:
    """Moves every protected value to the newest key, and says how many there were."""
    count = 0
    for number in ProtectedNumber.objects.select_for_update().iterator():
        number.ciphertext = vault.encrypt(vault.decrypt(number.ciphertext))
        number.save(update_fields=["ciphertext"])
        count += 1
    for authenticator in Authenticator.objects.select_for_update().iterator():
        for name in authenticator.data.keys() & _TWO_STEP_SECRETS:
            authenticator.data[name] = vault.encrypt(vault.decrypt(authenticator.data[name]))
            count += 1
        authenticator.save(update_fields=["data"])
    return count


@sensitive_variables()
def count_unreadable() -> int:
    """How many protected values none of this installation's keys opens."""
    secrets = (
        each.data[name] for each in Authenticator.objects.iterator() for name in each.data.keys() & _TWO_STEP_SECRETS
    )
    count = 0
    for ciphertext in chain(ProtectedNumber.objects.values_list("ciphertext", flat=True).iterator(), secrets):
        try:
            vault.decrypt(ciphertext)
        except Refusal:
            count += 1
    return count
