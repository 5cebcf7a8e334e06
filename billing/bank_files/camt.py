"""Reads ISO 20022 statements and notifications (camt.053 and camt.054), of any version, schema-valid or not."""

import codecs
import re
from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from typing import IO, NamedTuple
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import iterparse
from django.utils.translation import gettext as _

from core.tables import BadFile, limits
from core.tables.problems import shown
from core.tables.source import size_of, too_large

# An entry is held in memory whole, and one entry can be the whole file.
MOST_BYTES = 200 * limits.MEGABYTE
_MESSAGES = ("BkToCstmrStmt", "BkToCstmrDbtCdtNtfctn")
_PLACEHOLDERS = {"", "NOTPROVIDED", "NOT PROVIDED", "NONREF", "NOREF", "NA", "N/A", "0"}
_AMOUNT_PATHS = ("Amt", "AmtDtls/TxAmt/Amt", "AmtDtls/InstdAmt/Amt")
_AMOUNT = re.compile(r"\+?(\d{1,10}(\.(\d{1,2}0*)?)?|\.\d{1,2}0*)")


class Transaction(NamedTuple):
    amount: Decimal
    is_credit: bool
    # The entry's own direction already says which way the money went.
    is_reversal: bool
    bank_id: str
    end_to_end_id: str
    payer: str
    # The structured references first, then the free text.
    references: list[str]
    return_code: str
    # Its references are those of one part of it, so they cannot say whose the whole is.
    is_partly_described: bool = False


class BankEntry(NamedTuple):
    position: int
    date: date
    currency: str
    bank_id: str
    # They add up to the entry. Where the file's details do not, the entry stands alone as one transaction.
    transactions: list[Transaction]


def is_xml(file: IO[bytes]) -> bool:
    file.seek(0)
    return file.read(1024).replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n").startswith(b"<")


def read_camt(file: IO[bytes]) -> Iterator[BankEntry | None]:
    """None stands for an entry that is not booked yet."""
    if size_of(file) > MOST_BYTES:
        raise too_large(MOST_BYTES)
    file.seek(0)
    head = file.read(1024)
    # An editor may leave blank lines before the declaration, which XML forbids.
    is_wide = b"\0" in head
    file.seek(0 if is_wide else len(head) - len(head.removeprefix(codecs.BOM_UTF8).lstrip()))
    is_camt, position = False, 0
    try:
        for _event, element in iterparse(file, forbid_dtd=True):
            element.tag = element.tag.rpartition("}")[2]
            is_camt |= element.tag in _MESSAGES
            if element.tag == "Ntry":
                position += 1
                yield _entry(element, position)
                element.clear()
    except DefusedXmlException:
        raise BadFile.because(_("The file declares a document type, which no bank file needs.")) from None
    except (ParseError, LookupError, ValueError) as fault:
        cause = _("The XML is damaged, cut short, or not in the encoding that it declares: {fault}.")
        raise BadFile.because(cause.format(fault=shown(str(fault)))) from None
    if not is_camt:
        raise BadFile.because(_("This XML file is not a camt.053 statement or a camt.054 notification."))


def _entry(entry: Element, position: int) -> BankEntry | None:
    if (_text(entry, "Sts/Cd", "Sts/Prtry", "Sts") or "BOOK").upper() != "BOOK":
        return None
    stated, direction = _money(entry, position, "Amt"), _text(entry, "CdtDbtInd").upper()
    if not stated or direction not in ("CRDT", "DBIT"):
        raise BadFile.because(_("This entry lacks its amount, or does not say whether it is a credit."), position)
    (amount, currency), is_credit = stated, direction == "CRDT"
    is_reversal = _text(entry, "RvslInd").lower() in ("true", "1")
    bank_id, details = _identifier(entry, "AcctSvcrRef"), entry.findall("NtryDtls/TxDtls")
    parts = _parts(details, position, currency, is_credit, is_reversal) if len(details) > 1 else []
    if sum(each.amount if each.is_credit == is_credit else -each.amount for each in parts) != amount:
        only = details[0] if len(details) == 1 else Element("TxDtls")
        whole = _transaction(only, amount, is_credit, is_reversal)
        references = whole.references or [text for text in [_text(entry, "AddtlNtryInf")] if text]
        if len(details) == 1 and _is_one_of_several(entry, only, stated, position):
            whole = whole._replace(bank_id="", end_to_end_id="", is_partly_described=True)
        parts = [whole._replace(bank_id=whole.bank_id or bank_id, references=references)]
    elif len({each.bank_id for each in parts} - {""}) < len(parts):
        parts = [each._replace(bank_id=bank_id and f"{bank_id}/{rank}") for rank, each in enumerate(parts, start=1)]
    return BankEntry(position, _date(entry, position), currency, bank_id, [each for each in parts if each.amount])


def _is_one_of_several(entry: Element, detail: Element, whole: tuple[Decimal, str], position: int) -> bool:
    part = _money(detail, position, *_AMOUNT_PATHS) or whole
    return (part[1] == whole[1] and part != whole) or _text(entry, "NtryDtls/Btch/NbOfTxs") not in ("", "1")


def _parts(
    details: list[Element], position: int, currency: str, is_credit: bool, is_reversal: bool
) -> list[Transaction]:
    parts = []
    for detail in details:
        stated = _money(detail, position, *_AMOUNT_PATHS)
        if not stated or stated[1] != currency:
            return []
        direction = _text(detail, "CdtDbtInd").upper()
        parts.append(_transaction(detail, stated[0], direction == "CRDT" if direction else is_credit, is_reversal))
    return parts


def _transaction(detail: Element, amount: Decimal, is_credit: bool, is_reversal: bool) -> Transaction:
    paths = ("RmtInf/Strd/CdtrRefInf/Ref", "RmtInf/Strd/RfrdDocInf/Nb", "RmtInf/Ustrd", "RmtInf/Strd/AddtlRmtInf")
    return Transaction(
        amount,
        is_credit,
        is_reversal or detail.find("RtrInf") is not None,
        _identifier(detail, "Refs/AcctSvcrRef"),
        _identifier(detail, "Refs/EndToEndId"),
        _text(detail, "RltdPties/Dbtr/Nm", "RltdPties/Dbtr/Pty/Nm"),
        [text for path in paths for found in detail.findall(path) if (text := _tidy(found.text))],
        _text(detail, "RtrInf/Rsn/Cd", "RtrInf/Rsn/Prtry"),
    )


def _money(element: Element, position: int, *paths: str) -> tuple[Decimal, str] | None:
    for found in (element.find(path) for path in paths):
        if found is not None:
            if not _AMOUNT.fullmatch(text := _tidy(found.text)):
                raise BadFile.because(_("“{text}” is not an amount such as 12.50.").format(text=shown(text)), position)
            return Decimal(text).quantize(Decimal("0.01")), shown(found.get("Ccy", "").strip().upper()) or "?"
    return None


def _date(entry: Element, position: int) -> date:
    """The bank's own day, whatever its time zone."""
    text = _text(entry, "BookgDt/Dt", "BookgDt/DtTm", "ValDt/Dt", "ValDt/DtTm")
    try:
        return date.fromisoformat(text[:10])
    except ValueError:
        raise BadFile.because(
            _("“{text}” is not a date such as 2013-01-31").format(text=shown(text)), position
        ) from None


def _identifier(element: Element, path: str) -> str:
    text = _text(element, path)
    return "" if text.upper() in _PLACEHOLDERS else text


def _text(element: Element, *paths: str) -> str:
    return next((text for path in paths if (text := _tidy(element.findtext(path)))), "")


def _tidy(text: str | None) -> str:
    return " ".join((text or "").split())[:140]
