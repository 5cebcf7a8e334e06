"""Everything that a bill shows (6.2.4), as text in the active language."""

from datetime import date
from decimal import Decimal
from typing import Any

from django.utils import translation
from django.utils.translation import gettext as _

from accounts.charges import CHARGE_KINDS
from accounts.letterhead import letterhead
from billing.models import Basis, Bill
from billing.presentation.charges import charge_rows, steps
from billing.presentation.gas import gas_section, service_facts
from billing.snapshot import Snapshot
from core import wording
from core.pdf import typeset
from core.wording import money
from tariffs.obligations import yearly_percent
from tariffs.phrases import Phrase
from tariffs.rounding import ZERO


def bill_pdf(bill: Bill) -> bytes:
    """In the customer's language, whoever asks."""
    with translation.override(bill.language):
        return typeset("billing/bill.typ", bill_document(bill), dated=bill.bill_date)


def bill_document(bill: Bill) -> dict[str, Any]:
    frozen: Snapshot = bill.snapshot
    issuer, gas = frozen["issuer"], frozen["gas"]
    title = _("Final bill") if bill.is_final else _("Natural gas bill") if gas else _("Bill")
    if "replaced" in frozen["statement"]:
        title = _("Corrected bill")
    return {
        **letterhead(issuer),
        "title": title,
        "full_title": f"{title} {bill.number}",
        "identity": [
            (_("Account number"), frozen["account"]),
            (_("Bill number"), bill.number),
            (_("Billing date"), wording.long_day(bill.bill_date)),
        ],
        "addressee": {"label": _("Billed to"), "names": frozen["names"], "address": frozen["billing_address"]},
        "due": _due(bill),
        "notices": _notices(bill, frozen),
        "summary": {"title": _("Your account"), "rows": _summary(bill, frozen), "facts": _account_facts(bill, frozen)},
        "service": {
            "title": _("Your service"),
            "facts": [(_("Service address"), frozen["service_address"]), *(service_facts(bill, gas) if gas else [])],
        },
        "gas": gas_section(bill, gas) if gas else None,
        "charges": _charges(bill, frozen),
        "terms": _terms(frozen),
        "stub": {
            "title": _("Payment stub"),
            "instruction": _("Return this part with your cheque, made out to {name}.").format(**issuer),
            "enclosed": _("Amount enclosed"),
            "overleaf": _("The working of this bill is on the next page."),
        },
    }


def _due(bill: Bill) -> dict[str, str]:
    owing = bill.amount_due > 0
    return {
        "label": _("Amount due") if bill.amount_due >= 0 else _("Credit in your favour"),
        "amount": money(abs(bill.amount_due)),
        "to_pay": money(max(bill.amount_due, ZERO)),
        "to_pay_label": _("Amount due"),
        "date_label": _("Due date"),
        "date": wording.long_day(bill.due_date),
        "remark": "" if owing else _("There is nothing to pay."),
    }


def _notices(bill: Bill, frozen: Snapshot) -> list[dict[str, str]]:
    statement, notices = frozen["statement"], []
    if overdue := Decimal(statement["overdue"]):
        text = _(
            "Reminder: {amount} is overdue. Please pay it now, or call {phone} to propose a payment agreement "
            "(article 9.4.1)."
        )
        notices.append(("warning", text.format(amount=money(overdue), phone=frozen["issuer"]["phone"])))
    if "replaced" in statement:
        number, total = statement["replaced"]
        text = _("This bill replaces bill {number}, which was for {amount} (article 6.1.3).")
        text = text.format(number=number, amount=money(Decimal(total)))
        if bill.total <= Decimal(total):
            text += " " + _("Its due date does not change.")
        else:
            text += " " + _("You may ask to spread the increase over time, with no late payment charge.")
        notices.append(("info", text))
    if "replaced" in statement and not frozen["gas"]:
        notices.append(
            ("info", _("The gas on that bill is cancelled, because the dates of your service were corrected."))
        )
    if bill.basis == Basis.ESTIMATED:
        notices.append(
            ("info", _("Your meter was not read, so this bill is an estimate. The next reading corrects it."))
        )
    notices += [("info", wording.say(Phrase.from_json(message))) for message in frozen["messages"]]
    return [{"tone": tone, "text": text} for tone, text in notices]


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
        (_("Amount due") if bill.amount_due >= 0 else _("Balance"), bill.amount_due, True),
    ]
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
        (_("GST"), frozen["gst_working"], bill.gst),
        (_("QST"), frozen["qst_working"], bill.qst),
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
    ]
