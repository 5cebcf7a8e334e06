"""Encrypts the few values that must never be stored in the clear, with keys of their own that can be rotated."""

from pathlib import Path

from cryptography.fernet import Fernet, InvalidToken, MultiFernet
from django.conf import settings

from core.secret_files import write_secret
from tariffs.phrases import Phrase, Refusal


def encrypt(text: str) -> str:
    return _cipher().encrypt(text.encode()).decode()


def decrypt(token: str) -> str:
    try:
        return _cipher().decrypt(token).decode()
    except InvalidToken:
        raise Refusal(Phrase("The key that protects this value is not among this installation's keys.")) from None


def add_key() -> bool:
    """Puts a new key first, unless the keys come from the environment. The old ones stay, for older backups."""
    if settings.GASBOOK_VAULT_KEYS:
        return False
    write_secret(_key_file(), "\n".join([Fernet.generate_key().decode(), *_keys()]), replace=True)
    return True


def keys_in_home() -> list[str]:
    """Empty where the keys come from the environment, or nothing has needed one yet."""
    return [] if settings.GASBOOK_VAULT_KEYS or not _key_file().exists() else _keys()


def adopt_keys(keys: list[str]) -> None:
    """Keeps another installation's keys behind this one's own, unless those come from the environment."""
    if not settings.GASBOOK_VAULT_KEYS:
        write_secret(_key_file(), "\n".join(dict.fromkeys([*keys_in_home(), *keys])), replace=True)


def _cipher() -> MultiFernet:
    return MultiFernet([Fernet(key) for key in _keys()])


def _keys() -> list[str]:
    """Newest first. The file is read each time, so that running servers follow a rotation."""
    if settings.GASBOOK_VAULT_KEYS:
        return list(settings.GASBOOK_VAULT_KEYS)
    if not _key_file().exists():
        write_secret(_key_file(), Fernet.generate_key().decode())
    return _key_file().read_text().split()


def _key_file() -> Path:
    return Path(settings.GASBOOK_HOME, "secrets", "vault")
