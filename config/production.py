"""What GASBOOK_PRODUCTION refuses to start without."""

import os
import re
from collections.abc import Iterator, Mapping
from typing import Any
from urllib.parse import urlsplit

from django.core.exceptions import ImproperlyConfigured

from config.early_text import translate as _
from config.home import DEMO_KEY_PREFIX

_SHORTEST_SECRET = 50
_FEWEST_DIFFERENT_CHARACTERS = 10
_PLACEHOLDERS = ("change", "example", "insecure", "password", "replace", "secret")


def is_production() -> bool:
    """A mistyped value errs on the side of the safeguards."""
    return os.environ.get("GASBOOK_PRODUCTION", "").strip().lower() not in ("", "0", "false", "no", "off")


def require_fit_for_production(settings: Mapping[str, Any]) -> None:
    if faults := list(_faults(settings)):
        raise ImproperlyConfigured("\n  ".join([_("These settings are not fit for production:"), *faults]))


def _faults(settings: Mapping[str, Any]) -> Iterator[str]:
    secret, vault_keys, address = settings["SECRET_KEY"], settings["GASBOOK_VAULT_KEYS"], settings["GASBOOK_URL"]
    if secret.startswith(DEMO_KEY_PREFIX):
        yield _("GASBOOK_SECRET_KEY is a demo's. Make a new one.")
    elif len(secret) < _SHORTEST_SECRET or _is_guessable(secret):
        yield _("GASBOOK_SECRET_KEY must be 50 random characters or more.")
    if not vault_keys or not all(map(_is_vault_key, vault_keys)):
        yield _("GASBOOK_VAULT_KEYS must list random keys, each of 32 bytes in base64.")
    if not address.startswith("https://") or not urlsplit(address).hostname:
        yield _("GASBOOK_URL must be the site's address, starting with https://.")
    if settings["GASBOOK_PROXIES"] < 1:
        yield _("GASBOOK_PROXIES must be 1 or more: a proxy provides HTTPS.")
    if "*" in settings["ALLOWED_HOSTS"]:
        yield _("GASBOOK_HOSTS must name the site's hosts, without *.")
    # Otherwise notices would count as sent, and lie in a folder.
    if "EMAIL_HOST" not in settings or settings["DEFAULT_FROM_EMAIL"].endswith("@localhost"):
        yield _("GASBOOK_MAIL_URL and GASBOOK_FROM_EMAIL must both be set.")
    if settings["DEBUG"]:
        yield _("GASBOOK_DEBUG must be off.")


def _is_vault_key(key: str) -> bool:
    return bool(re.fullmatch(r"[A-Za-z0-9_+/-]{43}=", key)) and not _is_guessable(key)


def _is_guessable(key: str) -> bool:
    repeats_itself = key[:10] in key[1:]
    is_placeholder = any(word in key.lower() for word in _PLACEHOLDERS)
    return repeats_itself or is_placeholder or len(set(key)) < _FEWEST_DIFFERENT_CHARACTERS
