"""Cuts a camt file into its entries, holding little of the XML at a time."""

import codecs
from collections.abc import Callable, Iterator
from typing import IO, Generic, TypeVar
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers.expat import ExpatError

from django.utils.translation import gettext as _

from core.tables import BadFile, limits
from core.tables.problems import shown
from core.tables.source import size_of, too_large
from core.tables.xml_steps import Attributes, parse_in_steps

D = TypeVar("D")

_MESSAGES = ("BkToCstmrStmt", "BkToCstmrDbtCdtNtfctn")


def camt_entries(file: IO[bytes], read_detail: Callable[[Element], D]) -> Iterator[tuple[Element, list[D]]]:
    """One entry can be a whole night's batch, so each of its details is read as it ends, and its XML dropped."""
    if size_of(file) > limits.CAMT_BYTES:
        raise too_large(limits.CAMT_BYTES)
    cutter = _Cutter(read_detail)
    try:
        for _step in parse_in_steps(file, cutter.start, cutter.end, cutter.text, encoding=_go_to_start(file)):
            yield from cutter.finished
            cutter.finished.clear()
    except (ExpatError, LookupError, ValueError) as fault:
        cause = _("The XML is damaged, cut short, or not in the encoding that it declares: {fault}.")
        raise BadFile.because(cause.format(fault=shown(str(fault)))) from None
    if not cutter.is_camt:
        raise BadFile.because(_("This XML file is not a camt.053 statement or a camt.054 notification."))


def _go_to_start(file: IO[bytes]) -> str | None:
    """Gives the encoding that the bytes show. An editor that saves in another leaves the declaration as it was."""
    file.seek(0)
    head = file.read(1024)
    if b"\0" in head:
        file.seek(0)
        return "UTF-16"
    # It may also leave blank lines before the declaration, which XML forbids.
    file.seek(len(head) - len(head.removeprefix(codecs.BOM_UTF8).lstrip()))
    return "UTF-8" if head.startswith(codecs.BOM_UTF8) else None


class _Cutter(Generic[D]):
    def __init__(self, read_detail: Callable[[Element], D]) -> None:
        self.finished: list[tuple[Element, list[D]]] = []
        self.is_camt = False
        self._read_detail = read_detail
        self._builder = TreeBuilder()
        self._details: list[D] = []
        # From the entry down, each with the count of elements that were held before it.
        self._open: list[tuple[Element, int]] = []
        self._held = self._position = 0

    def start(self, tag: str, attributes: Attributes) -> None:
        if not self._open:
            self.is_camt |= tag in _MESSAGES
            if tag != "Ntry":
                return
            self._builder, self._details, self._held = TreeBuilder(), [], 0
            self._position += 1
        elif tag == "Ntry":
            raise ValueError("Ntry inside Ntry")
        currency = {"Ccy": shown(attributes["Ccy"].strip().upper())} if "Ccy" in attributes else {}
        self._open.append((self._builder.start(tag, currency), self._held))
        self._held += 1
        is_one_too_many = tag == "TxDtls" and len(self._details) == limits.CAMT_ENTRY_DETAILS
        if is_one_too_many or self._held > limits.CAMT_ENTRY_ELEMENTS:
            cause = _("This entry holds more than {details} transactions, or more than {elements} other elements.")
            most = {"details": limits.CAMT_ENTRY_DETAILS, "elements": limits.CAMT_ENTRY_ELEMENTS}
            raise BadFile.because(cause.format(**most), self._position)

    def text(self, text: str) -> None:
        if self._open:
            self._builder.data(text)

    def end(self, tag: str) -> None:
        if not self._open:
            return
        self._builder.end(tag)
        element, held_before = self._open.pop()
        if not self._open:
            self.finished.append((element, self._details))
        elif tag == "TxDtls" and len(self._open) == 2 and (parent := self._open[1][0]).tag == "NtryDtls":
            self._details.append(self._read_detail(element))
            del parent[-1]
            self._held = held_before
        elif tag == "NtryDtls" and not len(element):
            # Some banks wrap each detail in one of its own.
            del self._open[-1][0][-1]
            self._held = held_before
