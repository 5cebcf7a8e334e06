"""Reads ISO 20022 statements and notifications (camt.053 and camt.054), of any version, schema-valid or not."""

import re
from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from decimal import Decimal
from typing import IO, NamedTuple
from xml.etree.ElementTree import Element

from django.utils.translation import gettext as _

from billing.bank_files.camt_entries import camt_entries
from core.tables import BadFile
from core.tables.cells import printable
from core.tables.problems import shown
from tariffs.periods import FIRST_YEAR, LAST_YEAR
from tariffs.rounding import ZERO

_PLACEHOLDERS = {"", "NOTPROVIDED", "NOT PROVIDED", "NONREF", "NOREF", "NA", "N/A", "0"}
_AMOUNT_PATHS = ("Amt", "AmtDtls/TxAmt/Amt", "AmtDtls/InstdAmt/Amt")
_AMOUNT = re.compile(r"\+?(\d{1,10}(\.(\d{1,2}0*)?)?|\.\d{1,2}0*)")
_DAY = re.compile(r"(\d{4}-\d\d-\d\d|\d{8})(?!\d)")
_FLAGS = {"": False, "false": False, "0": False, "true": True, "1": True}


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


class _Money(NamedTuple):
    """As written. It is checked only if it is used."""

    text: str
    currency: str


class _Detail(NamedTuple):
    money: _Money | None
    direction: str
    described: Transaction

    def of(self, amount: Decimal, is_credit: bool, is_reversal: bool) -> Transaction:
        is_reversal |= self.described.is_reversal
        return self.described._replace(amount=amount, is_credit=is_credit, is_reversal=is_reversal)


def is_xml(file: IO[bytes]) -> bool:
    file.seek(0)
    return file.read(1024).replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n").startswith(b"<")


def read_camt(file: IO[bytes]) -> Iterator[BankEntry | None]:
    """None stands for an entry that is not booked yet."""
    for position, (entry, details) in enumerate(camt_entries(file, _detail), start=1):
        yield _entry(entry, details, position)


def _entry(entry: Element, details: list[_Detail], position: int) -> BankEntry | None:
    if (_text(entry, "Sts/Cd", "Sts/Prtry", "Sts") or "BOOK").upper() != "BOOK":
        return None
    stated, direction = _checked(_money(entry, "Amt"), position), _text(entry, "CdtDbtInd").upper()
    if not stated or direction not in ("CRDT", "DBIT"):
        raise BadFile.because(_("This entry lacks its amount, or does not say whether it is a credit."), position)
    (amount, currency), is_credit = stated, direction == "CRDT"
    if (is_reversal := _FLAGS.get((flag := _text(entry, "RvslInd")).lower())) is None:
        raise BadFile.because(_("“{text}” is neither yes nor no.").format(text=shown(flag)), position)
    bank_id = _identifier(entry, "AcctSvcrRef")
    parts = _parts(details, position, currency, is_credit, is_reversal) if len(details) > 1 else []
    if sum(each.amount if each.is_credit == is_credit else -each.amount for each in parts) != amount:
        only = details[0] if len(details) == 1 else _detail(Element("TxDtls"))
        whole = only.of(amount, is_credit, is_reversal)
        references = whole.references or [text for text in [_text(entry, "AddtlNtryInf")] if text]
        if len(details) == 1 and _is_one_of_several(entry, only, stated, position):
            whole = whole._replace(bank_id="", end_to_end_id="", is_partly_described=True)
        parts = [whole._replace(bank_id=whole.bank_id or bank_id, references=references)]
    elif len({each.bank_id for each in parts} - {""}) < len(parts):
        parts = [each._replace(bank_id=bank_id and f"{bank_id}/{rank}") for rank, each in enumerate(parts, start=1)]
    return BankEntry(position, _date(entry, position), currency, bank_id, [each for each in parts if each.amount])


def _is_one_of_several(entry: Element, detail: _Detail, whole: tuple[Decimal, str], position: int) -> bool:
    part = _checked(detail.money, position) or whole
    return (part[1] == whole[1] and part != whole) or _text(entry, "NtryDtls/Btch/NbOfTxs") not in ("", "1")


def _parts(
    details: list[_Detail], position: int, currency: str, is_credit: bool, is_reversal: bool
) -> list[Transaction]:
    parts = []
    for detail in details:
        stated = _checked(detail.money, position)
        if not stated or stated[1] != currency:
            return []
        parts.append(detail.of(stated[0], detail.direction == "CRDT" if detail.direction else is_credit, is_reversal))
    return parts


def _detail(detail: Element) -> _Detail:
    paths = ("RmtInf/Strd/CdtrRefInf/Ref", "RmtInf/Strd/RfrdDocInf/Nb", "RmtInf/Ustrd", "RmtInf/Strd/AddtlRmtInf")
    described = Transaction(
        ZERO,
        True,
        detail.find("RtrInf") is not None,
        _identifier(detail, "Refs/AcctSvcrRef"),
        _identifier(detail, "Refs/EndToEndId"),
        _text(detail, "RltdPties/Dbtr/Nm", "RltdPties/Dbtr/Pty/Nm"),
        [text for path in paths for found in detail.findall(path) if (text := _tidy(found.text))],
        _text(detail, "RtrInf/Rsn/Cd", "RtrInf/Rsn/Prtry"),
    )
    return _Detail(_money(detail, *_AMOUNT_PATHS), _text(detail, "CdtDbtInd").upper(), described)


def _money(element: Element, *paths: str) -> _Money | None:
    for found in map(element.findall, paths):
        if found:
            # An amount that is given twice, or broken by a tag, comes out with a blank in it and is refused.
            text = " ".join(text for each in found for text in each.itertext())
            return _Money(_tidy(text), found[0].get("Ccy") or "?")
    return None


def _checked(money: _Money | None, position: int) -> tuple[Decimal, str] | None:
    if not money:
        return None
    if not _AMOUNT.fullmatch(money.text):
        raise BadFile.because(_("“{text}” is not an amount such as 12.50.").format(text=shown(money.text)), position)
    return Decimal(money.text).quantize(Decimal("0.01")), money.currency


def _date(entry: Element, position: int) -> date:
    """The bank's own day, whatever its time zone."""
    text = _text(entry, "BookgDt/Dt", "BookgDt/DtTm", "ValDt/Dt", "ValDt/DtTm")
    with suppress(ValueError):
        if (found := _DAY.match(text)) and FIRST_YEAR <= (day := date.fromisoformat(found[0])).year <= LAST_YEAR:
            return day
    raise BadFile.because(_("“{text}” is not a date such as 2013-01-31").format(text=shown(text)), position)


def _identifier(element: Element, path: str) -> str:
    text = _text(element, path)
    return "" if text.upper() in _PLACEHOLDERS else text


def _text(element: Element, *paths: str) -> str:
    return next((text for path in paths if (text := _tidy(element.findtext(path)))), "")


def _tidy(text: str | None) -> str:
    return " ".join(printable(text).split())[:140] if text else ""
