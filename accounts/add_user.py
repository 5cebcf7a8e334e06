"""Gives someone a sign-in."""

from django.core.exceptions import ValidationError
from django.core.validators import validate_email

from accounts.models import Role, User
from tariffs.phrases import Phrase, Refusal


def add_user(*, email: str, name: str, role: Role, password: str | None) -> User:
    email = email.strip().lower()
    try:
        validate_email(email)
    except ValidationError:
        raise Refusal(Phrase("“{email}” is not an e-mail address.", email=email), field="email") from None
    user = User(email=email, name=name[:150], role=role)
    user.set_password(password)
    stored, created = User.objects.get_or_create(
        email=email, defaults={"name": user.name, "role": role, "password": user.password}
    )
    if not created:
        raise Refusal(Phrase("{email} can already sign in.", email=email), field="email")
    return stored
