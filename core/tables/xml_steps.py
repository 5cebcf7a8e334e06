"""Parses XML a piece at a time, and refuses what would make the parser hold much of it."""

from collections.abc import Callable, Iterator
from typing import IO
from xml.parsers import expat

from django.utils.translation import gettext as _

from core.tables import limits
from core.tables.problems import BadFile

_STEP_BYTES = 1 << 16

Attributes = dict[str, str]


def parse_in_steps(
    file: IO[bytes],
    start: Callable[[str, Attributes], object],
    end: Callable[[str], object] | None = None,
    text: Callable[[str], object] | None = None,
    *,
    encoding: str | None = None,
) -> Iterator[None]:
    """Pauses after each piece. Tags come without their prefix. Raises ExpatError for XML that is not well formed."""
    depth = bytes_without_a_tag = 0

    def opened(tag: str, attributes: Attributes) -> None:
        nonlocal depth, bytes_without_a_tag
        depth, bytes_without_a_tag = depth + 1, 0
        if depth > limits.XML_DEPTH:
            raise BadFile.because(_("The XML is nested more than {limit} levels deep.").format(limit=limits.XML_DEPTH))
        start(tag.rpartition(":")[2], attributes)

    def closed(tag: str) -> None:
        nonlocal depth
        depth -= 1
        if end:
            end(tag.rpartition(":")[2])

    names: dict[str, str] = {}
    parser = expat.ParserCreate(encoding, intern=names)
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = opened, closed, text
    parser.StartDoctypeDeclHandler = _refuse_doctype
    while piece := file.read(_STEP_BYTES):
        if bytes_without_a_tag > limits.XML_TEXT_BYTES:
            cause = _("The XML holds a tag or a text of more than {megabytes} MB.")
            raise BadFile.because(cause.format(megabytes=limits.XML_TEXT_BYTES // limits.MEGABYTE))
        bytes_without_a_tag += len(piece)
        parser.Parse(piece, False)
        if len(names) > limits.XML_NAMES:
            cause = _("The XML uses more than {limit} different names for its elements and attributes.")
            raise BadFile.because(cause.format(limit=limits.XML_NAMES))
        yield
    parser.Parse(b"", True)
    yield


def _refuse_doctype(*declaration: object) -> None:
    """Without one, there are no entities to expand or fetch."""
    raise BadFile.because(_("The XML declares a document type, which no bank file or workbook needs."))
