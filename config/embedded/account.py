"""The unprivileged identity that root lends to PostgreSQL, which refuses to run as root."""

import grp
import pwd
from dataclasses import dataclass
from pathlib import Path

from config.early_text import translate as _
from config.embedded.errors import ServerError


@dataclass(frozen=True)
class Account:
    user: int
    group: int


def spare_account() -> Account:
    """`nobody` in a group of its own: Linux lets a process look into another only if user and group both match."""
    try:
        user = pwd.getpwnam("nobody").pw_uid
    except KeyError:
        raise ServerError(_("As root, PostgreSQL needs the user “nobody”, which this system lacks.")) from None
    taken = {group.gr_gid for group in grp.getgrall()}
    return Account(user, next(group for group in range(65533, 0, -1) if group not in taken))


def account_for(folder: Path) -> Account:
    owner = folder.stat()
    return Account(owner.st_uid, owner.st_gid) if owner.st_uid else spare_account()
