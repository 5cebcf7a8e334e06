"""What a bill says at its top, and its budget plan's figures."""

from collections.abc import Iterator
from decimal import Decimal

from django.utils.translation import gettext as _

from billing.models import Basis, Bill, BudgetPlan
from billing.snapshot import BudgetShown, Snapshot
from core import wording
from core.wording import money
from tariffs.phrases import Phrase
from tariffs.rounding import ZERO


def to_pay(bill: Bill) -> Decimal:
    """By the due date. A payment agreement leaves a part of the amount due for later."""
    return max(bill.amount_due - Decimal(bill.snapshot.get("agreement", (0, 0))[1]), ZERO)


def notices(bill: Bill, frozen: Snapshot) -> list[dict[str, str]]:
    told = [*_of_correction(bill, frozen), *_of_plan(frozen.get("budget")), *_of_payment(bill, frozen)]
    if bill.basis == Basis.ESTIMATED:
        told.append(_("Your meter was not read, so this bill is an estimate. The next reading corrects it."))
    told += [wording.say(Phrase.from_json(message)) for message in frozen["messages"]]
    warnings = []
    if "carried_to" not in frozen and (overdue := Decimal(frozen["statement"]["overdue"])):
        text = _(
            "Reminder: {amount} is overdue. Please pay it now, or call {phone} to propose a payment agreement "
            "(article 9.4.1)."
        )
        if "agreement" in frozen:
            text = _(
                "Reminder: {amount} is overdue. Call {phone} if you cannot keep to your payment agreement "
                "(article 9.4.1)."
            )
        warnings.append(
            {"tone": "warning", "text": text.format(amount=money(overdue), phone=frozen["issuer"]["phone"])}
        )
    return [*warnings, *({"tone": "info", "text": text} for text in told)]


def plan_facts(plan: BudgetShown) -> list[tuple[str, str]]:
    difference, settled = Decimal(plan.get("difference", 0)), Decimal(plan.get("settled", 0))
    figures = [(_("Monthly instalment"), plan["instalment"]), (_("Real cost of this period"), plan["cost"])]
    facts = [(label, money(Decimal(amount))) for label, amount in figures if amount is not None]
    if settled:
        facts.append((_("Earlier difference, settled now"), money(settled)))
    label = _("Running difference, in your favour") if difference < 0 else _("Running difference, to be paid later")
    return [*facts, (label if difference else _("Running difference"), money(abs(difference)))]


def _of_correction(bill: Bill, frozen: Snapshot) -> Iterator[str]:
    if "replaced" not in frozen["statement"]:
        return
    number, total = frozen["statement"]["replaced"]
    text = _("This bill replaces bill {number}, which was for {amount} (article 6.1.3).")
    if "due_with_others" in frozen:
        then = _("The new due date is for the increase on your other bills.")
    elif "put_off" in frozen["statement"]:
        then = _("The difference goes to your budget plan.")
    elif bill.total <= Decimal(total):
        then = _("Its due date does not change.")
    else:
        then = _("You may ask to spread the increase over time, with no late payment charge.")
    yield f"{text.format(number=number, amount=money(Decimal(total)))} {then}"
    if not frozen["gas"]:
        yield _("The gas on that bill is cancelled, because the dates of your service were corrected.")


def _of_plan(plan: BudgetShown | None) -> Iterator[str]:
    if not plan:
        return
    if plan["ended"]:
        text = _("Your budget plan has ended, and this bill settles it. Reason: {reason} (article 7.2.3).")
        yield text.format(reason=str(BudgetPlan.EndReason(plan["ended"]).label).lower())
    elif plan["formula"] and plan["instalment"]:
        text = _(
            "Your monthly instalment is set at {amount}: the cost expected through August, plus the running "
            "difference, over the bills left. {working} (article 7.2.3)."
        )
        yield text.format(amount=money(Decimal(plan["instalment"])), working=wording.working(plan["formula"]))
    elif Decimal(plan.get("settled", 0)):
        yield _("This bill settles your budget plan's year. The plan starts again in September (article 7.2.3).")


def _of_payment(bill: Bill, frozen: Snapshot) -> Iterator[str]:
    asks = "carried_to" not in frozen
    if asks and "agreement" in frozen:
        text = _(
            "Under your payment agreement, pay {amount} by the due date. It includes {instalments} of instalments, "
            "each due on its own date, and leaves {later} for later."
        )
        now, later = (money(Decimal(amount)) for amount in frozen["agreement"])
        yield text.format(amount=money(to_pay(bill)), instalments=now, later=later)
    if Decimal(frozen.get("debit", 0)):
        text = _("We will debit {amount} from your bank account on {date}.")
        yield text.format(amount=money(Decimal(frozen["debit"])), date=wording.long_day(bill.due_date))
    elif asks and "debit" in frozen and "replaced" in frozen["statement"] and bill.amount_due > 0:
        yield _("This correction is not debited by itself. Your next monthly bill announces your next debit.")
