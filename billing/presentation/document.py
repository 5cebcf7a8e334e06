"""Everything that a bill shows (6.2.4), as text in the active language."""

from datetime import date
from decimal import Decimal
from typing import Any

from django.utils import translation
from django.utils.text import slugify
from django.utils.translation import gettext as _

from accounts.charges import CHARGE_KINDS
from accounts.letterhead import letterhead
from accounts.sign_up_codes import invitation_to_sign_up
from billing.models import Bill
from billing.presentation.charges import charge_rows, steps
from billing.presentation.gas import gas_section, service_facts
from billing.presentation.large_volumes import detail_sections
from billing.presentation.notices import notices, plan_facts, to_pay
from billing.presentation.shipments import as_a_shippers
from billing.snapshot import Snapshot
from core import wording
from core.documents import Document
from core.wording import money
from tariffs.late_charge import yearly_percent
from tariffs.phrases import Phrase
from tariffs.rounding import ZERO


def bill_pdf(bill: Bill) -> bytes:
    return describe_bill(bill).pdf()


def describe_bill(bill: Bill) -> Document:
    """In the customer's language, whoever asks."""
    with translation.override(bill.language):
        return Document(f"{slugify(bill.number)}.pdf", bill_document(bill), "billing/bill.typ", bill.bill_date)


def bill_document(bill: Bill) -> dict[str, Any]:
    frozen: Snapshot = bill.snapshot
    issuer, gas = frozen["issuer"], frozen["gas"]
    title = _("Final bill") if bill.is_final else _("Natural gas bill") if gas else _("Bill")
    if "replaced" in frozen["statement"]:
        title = _("Corrected bill")
    elif bill.is_statement:
        title = _("Statement of account")
    elif shipment := frozen.get("shipment"):
        title = wording.say(Phrase.from_json(shipment["title"]))
    due = _due(bill)
    cover_note = [
        _("Your bill from {name} is attached.").format(**issuer),
        "\n".join(
            [
                wording.labelled(due["label"], due["amount"]),
                wording.labelled(due["date_label"], due["date"]),
                due["remark"],
            ]
        ).strip(),
        _("If you have a question, call us at {phone}.").format(**issuer),
    ]
    document = {
        **letterhead(issuer),
        "title": title,
        "full_title": f"{title} {bill.number}",
        "identity": [
            (_("Account number"), frozen["account"]),
            (_("Bill number"), bill.number),
            (_("Billing date"), wording.long_day(bill.bill_date)),
        ],
        "addressee": {"label": _("Billed to"), "names": frozen["names"], "address": frozen["billing_address"]},
        "due": due,
        "cover_note": "\n\n".join(cover_note),
        "plan": {"title": _("Your budget plan"), "facts": plan_facts(frozen["budget"])} if "budget" in frozen else None,
        "notices": notices(bill, frozen),
        "summary": {"title": _("Your account"), "rows": _summary(bill, frozen), "facts": _account_facts(bill, frozen)},
        "service": {
            "title": _("Your service"),
            "facts": [
                (_("Service address"), frozen["service_address"]),
                *(service_facts(bill, gas) if gas else []),
                *([(_("Sign-up code"), frozen["online"][1])] if "online" in frozen else []),
            ],
        },
        "gas": gas_section(bill, gas) if gas else None,
        "charges": _charges(bill, frozen),
        "details": [
            {
                "title": each.title,
                "text": each.text,
                "headers": each.headers,
                "rows": each.rows,
                "figures": each.figures,
            }
            for each in (detail_sections(gas) if gas else ())
        ],
        "terms": _terms(frozen),
        "overleaf": _("The working of this bill is on the next page."),
        "stub": None if "carried_to" in frozen else _stub(frozen),
    }
    return as_a_shippers(document, bill) if "shipment" in frozen else document


def _stub(frozen: Snapshot) -> dict[str, str]:
    return {
        "title": _("Payment stub"),
        "instruction": _("Return this part with your cheque, made out to {name}.").format(**frozen["issuer"]),
        "enclosed": _("Amount enclosed"),
    }


def _due(bill: Bill) -> dict[str, str]:
    if later := bill.snapshot.get("carried_to"):
        return {
            "label": _("New charges, with taxes"),
            "amount": money(bill.total),
            "date_label": _("Due date"),
            "date": wording.long_day(bill.due_date),
            "remark": _("Do not pay this bill. Bill {number} shows what you owe in all.").format(number=later),
        }
    asked, debit = to_pay(bill), Decimal(bill.snapshot.get("debit", 0))
    remark = "" if asked else _("There is nothing to pay.")
    return {
        "label": _("Amount due") if bill.amount_due >= 0 else _("Credit in your favour"),
        "amount": money(asked if bill.amount_due >= 0 else -bill.amount_due),
        "to_pay": money(asked),
        "to_pay_label": _("Amount due"),
        "date_label": _("Due date"),
        "date": wording.long_day(bill.due_date),
        "remark": _("Paid by pre-authorized debit.") if debit and debit == asked else remark,
    }


def _summary(bill: Bill, frozen: Snapshot) -> list[dict[str, Any]]:
    statement = frozen["statement"]
    rows = [
        (_("Previous balance"), Decimal(statement["previous_balance"]), False),
        (_("Payments received"), ZERO - Decimal(statement["payments"]), False),
    ]
    if adjustments := Decimal(statement["adjustments"]):
        rows.append((_("Adjustments"), adjustments, False))
    if "replaced" in statement:
        number, total = statement["replaced"]
        rows.append((_("Bill {number}, cancelled").format(number=number), ZERO - Decimal(total), False))
    rows += [
        (_("Balance carried forward"), Decimal(statement["balance_forward"]), True),
        (_("New charges, with taxes"), bill.total, False),
    ]
    if put_off := Decimal(statement.get("put_off", 0)):
        rows.append((_("Budget plan"), -put_off, False))
    if "carried_to" in frozen:
        rows.append((_("Carried to the next bill"), bill.amount_due, True))
    else:
        if bill.amount_due > (asked := to_pay(bill)):
            rows.append((_("Left for later by your agreement"), asked - bill.amount_due, False))
        rows.append((_("Amount due"), asked, True) if bill.amount_due >= 0 else (_("Balance"), bill.amount_due, True))
    return [{"label": label, "amount": money(amount), "total": total} for label, amount, total in rows]


def _account_facts(bill: Bill, frozen: Snapshot) -> list[tuple[str, str]]:
    statement, lines = frozen["statement"], bill.priced_lines

    def billed(code: str) -> Decimal:
        return sum((line.amount for line in lines if line.code == code), ZERO)

    last_payment = _("None yet")
    if paid := statement["last_payment"]:
        last_payment = _("{amount} on {date}").format(
            amount=money(Decimal(paid[1])), date=wording.day(date.fromisoformat(paid[0]))
        )
    facts = [
        (_("Last payment"), last_payment),
        (_("Amount in arrears"), money(Decimal(statement["overdue"]))),
        (str(CHARGE_KINDS["late_charge"].label), money(billed("late_charge"))),
    ]
    if contribution := billed("contribution"):
        facts.append((str(CHARGE_KINDS["contribution"].label), money(contribution)))
    deposit, interest = Decimal(statement["deposit"]), ZERO - billed("deposit_interest")
    if deposit or interest:
        facts += [(_("Deposit held"), money(deposit)), (_("Interest paid on the deposit"), money(interest))]
    return facts


def _charges(bill: Bill, frozen: Snapshot) -> dict[str, Any]:
    totals = [
        (_("Subtotal"), "", bill.subtotal),
        (_("GST (exempt)") if bill.gst_exempt else _("GST"), frozen["gst_working"], bill.gst),
        (_("QST (exempt)") if bill.qst_exempt else _("QST"), frozen["qst_working"], bill.qst),
        (_("Total of new charges"), "", bill.total),
    ]
    return {
        "title": _("New charges"),
        "headers": [_("Charge"), _("Working"), _("Article"), _("Amount")],
        "rows": charge_rows(bill.priced_lines),
        "totals": [
            {"label": label, "steps": steps(working), "amount": money(amount)} for label, working, amount in totals
        ],
    }


def _terms(frozen: Snapshot) -> list[tuple[str, str]]:
    monthly = Decimal(frozen["late_charge_percent"])
    late = _(
        "What is unpaid after the due date bears a late payment charge of {monthly}% a month, which is {yearly}% a "
        "year (article 9.3). You may propose a payment agreement at any time."
    )
    return [
        (
            _("How to pay"),
            _(
                "Through your financial institution, by cheque or money order, or in person at our head office. "
                "A payment counts from the day we receive it (article 7.2.1)."
            ),
        ),
        (
            _("Late payment"),
            late.format(monthly=wording.number(monthly), yearly=wording.number(yearly_percent(monthly))),
        ),
        (
            _("If something looks wrong"),
            _(
                "Call {phone}. We will check the bill and tell you the result (article 6.1.3). If you disagree, "
                "you may ask the Régie de l'énergie to review our decision."
            ).format(**frozen["issuer"]),
        ),
        *(
            [(_("Your account online"), wording.say(invitation_to_sign_up(*frozen["online"])))]
            if "online" in frozen
            else []
        ),
    ]
