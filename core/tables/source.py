"""Gets at a file's bytes, as many times as needed."""

import io
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack
from pathlib import Path
from typing import IO

from django.utils.translation import gettext as _

from core.tables import limits
from core.tables.problems import BadFile

_CHUNK_BYTES = 1 << 18


def open_source(source: Path | IO[bytes], resources: ExitStack) -> IO[bytes]:
    """A seekable file, at its start. What is opened here is closed with `resources`; a caller's own is left open."""
    try:
        file = resources.enter_context(source.open("rb")) if isinstance(source, Path) else source
        if not file.seekable():
            file = _copy_of_pipe(file, resources)
        size = size_of(file)
        file.seek(0)
    except OSError as error:
        raise _unreadable(source, error) from None
    if size > limits.FILE_BYTES:
        raise too_large(limits.FILE_BYTES)
    return file


def size_of(file: IO[bytes]) -> int:
    file.seek(0, io.SEEK_END)
    return file.tell()


def chunks(file: IO[bytes]) -> Iterator[bytes]:
    """Keeps its own position, so that one pass can run in the middle of another."""
    position = 0
    while True:
        try:
            file.seek(position)
            chunk = file.read(_CHUNK_BYTES)
        except OSError as error:
            raise _unreadable(file, error) from None
        if not chunk:
            return
        position += len(chunk)
        if position > limits.FILE_BYTES:
            raise too_large(limits.FILE_BYTES)
        yield chunk


def too_large(limit: int) -> BadFile:
    cause = _("The file is over the limit of {megabytes} MB. Split it into smaller files.")
    return BadFile.because(cause.format(megabytes=limit // limits.MEGABYTE))


def _copy_of_pipe(pipe: IO[bytes], resources: ExitStack) -> IO[bytes]:
    copy = resources.enter_context(tempfile.TemporaryFile())  # noqa: SIM115
    while copy.tell() <= limits.FILE_BYTES and (chunk := pipe.read(_CHUNK_BYTES)):
        copy.write(chunk)
    return copy


def _unreadable(source: Path | IO[bytes], error: OSError) -> BadFile:
    if not isinstance(source, Path):
        cause = _("The file cannot be read: {reason}.")
    elif isinstance(error, FileNotFoundError):
        cause = _("There is no file at {path}.")
    elif isinstance(error, IsADirectoryError):
        cause = _("{path} is a folder, not a file.")
    else:
        cause = _("{path} cannot be read: {reason}.")
    return BadFile.because(cause.format(path=source, reason=error.strerror or error))
