"""Private files and folders. What root makes in someone else's home is theirs, so that they can still use it."""

import os
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path


def make_private_folder(folder: Path) -> None:
    folder.mkdir(mode=0o700, exist_ok=True)
    descriptor = os.open(folder, os.O_RDONLY | os.O_DIRECTORY | os.O_NOFOLLOW)
    try:
        # Copying a home may have widened the mode.
        os.fchmod(descriptor, 0o700)
        _give_to_owner_of(folder.parent, descriptor)
    finally:
        os.close(descriptor)


def open_private_file(path: Path) -> int:
    descriptor = os.open(path, os.O_RDWR | os.O_CREAT | os.O_APPEND | os.O_NOFOLLOW, 0o600)
    _give_to_owner_of(path.parent, descriptor)
    return descriptor


def give_tree(folder: Path, user: int, group: int) -> None:
    """The folder itself goes last: its owner tells whether an earlier attempt finished."""
    if folder.lstat().st_uid == user:
        return
    for _path, folders, files, descriptor in os.fwalk(folder):
        for name in folders + files:
            os.chown(name, user, group, dir_fd=descriptor, follow_symlinks=False)
    os.chown(folder, user, group, follow_symlinks=False)


def sync_tree(folder: Path) -> None:
    # The file system serves concurrent requests with one journal commit.
    with ThreadPoolExecutor(16) as pool:
        list(pool.map(sync, [*folder.rglob("*"), folder]))


def sync(path: Path) -> None:
    descriptor = os.open(path, os.O_RDONLY)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)


def _give_to_owner_of(folder: Path, descriptor: int) -> None:
    owner = folder.stat()
    if os.geteuid() == 0 and os.fstat(descriptor).st_uid != owner.st_uid:
        os.fchown(descriptor, owner.st_uid, owner.st_gid)
