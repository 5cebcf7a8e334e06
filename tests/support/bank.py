"""Bank files made up for tests."""

import io

from core.business_date import today
from jobs.load.load_file import load_file


def detail(amount=None, *, text="", reference="", bank_id="", end_to_end="", payer="", returned=""):
    parts = {
        "<Refs><AcctSvcrRef>{}</AcctSvcrRef>": bank_id or "NONREF",
        "<EndToEndId>{}</EndToEndId></Refs>": end_to_end or "NOTPROVIDED",
        '<Amt Ccy="CAD">{}</Amt>': amount,
        "<RltdPties><Dbtr><Nm>{}</Nm></Dbtr></RltdPties>": payer,
        "<RmtInf><Ustrd>{}</Ustrd></RmtInf>": text,
        "<RmtInf><Strd><CdtrRefInf><Ref>{}</Ref></CdtrRefInf></Strd></RmtInf>": reference,
        "<RtrInf><Rsn><Cd>{}</Cd></Rsn></RtrInf>": returned,
    }
    return f"<TxDtls>{''.join(tag.format(value) for tag, value in parts.items() if value)}</TxDtls>"


def entry(amount, *details, on="2013-09-19", bank_id="", side="CRDT", reversal=False, status="BOOK", currency="CAD"):
    return (
        f'<Ntry><Amt Ccy="{currency}">{amount}</Amt><CdtDbtInd>{side}</CdtDbtInd>'
        f"<RvslInd>{str(reversal).lower()}</RvslInd>"
        f"<Sts>{status}</Sts><BookgDt><Dt>{on}</Dt></BookgDt><AcctSvcrRef>{bank_id}</AcctSvcrRef>"
        f"<NtryDtls>{''.join(details)}</NtryDtls></Ntry>"
    )


def statement(*entries, encoding="UTF-8"):
    return (
        f'<?xml version="1.0" encoding="{encoding}"?><Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.053.001.02">'
        f"<BkToCstmrStmt><Stmt>{''.join(entries)}</Stmt></BkToCstmrStmt></Document>"
    ).encode(encoding)


def load(content, kind="payments", **options):
    return load_file(kind, io.BytesIO(content), on=today(), **options)


def returned(debit_file, reason, *, julian):
    """The first debit of a Standard 005 file, as a bank sends it back."""
    header, debits, *_ = debit_file.decode().split("\r\n")
    segment = reason + debits[27:264]
    trailer = f"Z000000003{header[10:24]}{int(segment[3:13]):014}00000001{'':0>66}"
    return "\n".join([f"{header[:24]}{julian}{header[30:]}".rstrip(), f"J{debits[1:24]}{segment}", trailer]).encode()
