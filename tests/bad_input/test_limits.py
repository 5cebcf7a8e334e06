"""Files made to exhaust a reader, against the real limits. One process reads them all, under a memory cap."""

import io
import json
import subprocess
import sys
from zipfile import ZIP_DEFLATED, ZipFile

import pytest

from billing.bank_files.camt import read_camt
from core.tables import BadFile, limits
from tests.support.bank import detail, entry, statement

MILLION = 1_000_000
HEADER_ROW = '<row><c t="inlineStr"><is><t>account</t></is></c></row>'
A_RECORD = b"A00000000112345678900007013277869000" + b"\n"


def workbook(rows, texts="<sst/>"):
    file = io.BytesIO()
    with ZipFile(file, "w", ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in {
            "_rels/.rels": '<Relationships><Relationship Id="r" Target="xl/workbook.xml" Type="http://schemas.'
            'openxmlformats.org/officeDocument/2006/relationships/officeDocument"/></Relationships>',
            "xl/workbook.xml": '<workbook xmlns:r="r"><sheets><sheet name="S" r:id="1"/></sheets></workbook>',
            "xl/_rels/workbook.xml.rels": '<Relationships><Relationship Id="1" Target="worksheets/s.xml" Type="http://'
            'schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet"/></Relationships>',
            "xl/worksheets/s.xml": f"<worksheet><sheetData>{HEADER_ROW}{rows}</sheetData></worksheet>",
            "xl/sharedStrings.xml": texts,
        }.items():
            archive.writestr(name, content)
    return file.getvalue()


SHARED = '<row><c t="s"><v>0</v></c></row>'
# By name: what makes the file, or its size if it is left empty on disk, and what must come of reading it.
FILES = {
    "large.csv": (2_001 * MILLION, "over the limit of 2000 MB"),
    "rows.csv": (lambda: b"account\n" + b"\n" * (50 * MILLION + 1), "more than 50000000 rows"),
    "columns.csv": (lambda: b"account" + b",a" * 1_000, "more than 1000 columns"),
    "row.csv": (lambda: b"account\n" + b"a," * MILLION, "longer than the limit"),
    "cell.csv": (lambda: b'account\n"' + b"a" * 200_000, "longer than 131072 characters"),
    "sound.xlsx": (lambda: workbook(SHARED * 3, "<sst><si><t>1001</t></si></sst>"), "Read 3."),
    "unpacked.xlsx": (lambda: workbook(" " * (101 * MILLION)), "unpacks to more than 100 MB"),
    "deep.xlsx": (lambda: workbook("<a>" * MILLION), "more than 50 levels"),
    "sparse.xlsx": (lambda: workbook('<row><c r="AL1000000"><v>1</v></c></row>'), "more than 5000000 cells"),
    "repeated.xlsx": (lambda: workbook(SHARED * 20_000, f"<sst><si><t>{'a' * 30_000}</t></si></sst>"), "unpacks to"),
    "claimed.xlsx": (lambda: workbook("", '<sst uniqueCount="4000000000"></sst>'), "damaged"),
    "entities.xlsx": (lambda: workbook("", '<!DOCTYPE a [<!ENTITY b "c">]><sst>&b;</sst>'), "document type"),
    "large.xml": (201 * MILLION, "over the limit of 200 MB"),
    "deep.xml": (lambda: b"<a>" * (3 * MILLION), "more than 50 levels"),
    "wide.xml": (lambda: statement(entry("1", "<a/>" * (3 * MILLION))), "more than 100000 other elements"),
    "text.xml": (lambda: statement(entry("1", detail(text="a" * 2 * MILLION))), "a text of more than 1 MB"),
    "names.xml": (lambda: statement(*(f"<a{n}/>" for n in range(20_000))), "10000 different names"),
    "lines.txt": (lambda: A_RECORD + b"D\n" * (9 * MILLION), "Row 2: This record is not laid out"),
    "large.json": (5 * MILLION + 1, "larger than 5 MB"),
    "deep.json": (lambda: b"[" * 21 + b"]" * 21, "more than 20 levels"),
    "deeper.json": (lambda: b"[" * (4 * MILLION), "more than 20 levels"),
}


@pytest.mark.skipif(sys.platform != "linux", reason="Only Linux enforces a cap on the address space")
def test_a_file_past_a_limit_is_refused_in_little_memory(tmp_path, settings):
    for name, (make, _outcome) in FILES.items():
        with (tmp_path / name).open("wb") as file:
            file.write(make()) if callable(make) else file.truncate(make)
    command = [sys.executable, "-m", "tests.bad_input.capped", tmp_path]
    ran = subprocess.run(command, cwd=settings.BASE_DIR, capture_output=True, text=True)
    for path in tmp_path.iterdir():
        path.unlink()
    outcomes = dict(map(json.loads, ran.stdout.splitlines()))
    assert outcomes.keys() == FILES.keys(), ran.stderr
    assert {name: found for name, found in outcomes.items() if FILES[name][1] not in found} == {}


@pytest.mark.parametrize("between", ["", "</NtryDtls><NtryDtls>"])
def test_a_batch_is_limited_by_its_transactions_and_not_by_their_elements(monkeypatch, between):
    monkeypatch.setattr(limits, "CAMT_ENTRY_ELEMENTS", 20)
    monkeypatch.setattr(limits, "CAMT_ENTRY_DETAILS", 30)

    def batch(count):
        (read,) = read_camt(io.BytesIO(statement(entry(count, between.join([detail("1")] * count)))))
        return read.transactions

    assert len(batch(30)) == 30
    with pytest.raises(BadFile, match="more than 30 transactions"):
        batch(31)
