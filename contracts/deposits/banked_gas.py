"""The further deposit that secures a banked gas account (8.2.3)."""

from datetime import date
from decimal import Decimal

from django.db import transaction
from django.db.models import Min

from accounts.letters import Facts, Part, send_letter
from contracts.deposits.require import conditions_of_return, open_deposit
from contracts.deposits.review import review_deposit
from contracts.models import BankedStatement, Deposit, DepositState, SupplyArrangement
from contracts.reprice import review_soon
from contracts.supply.arrange import lock_arrangement
from core.queries import business_calendar, current_tariff
from tariffs.banked_gas import deposit_amount
from tariffs.periods import months_after
from tariffs.phrases import Dollars, Phrase, Refusal
from tariffs.rounding import ZERO


def highest_debit(arrangement: SupplyArrangement, on: date) -> Decimal:
    """On the statements of the past two years."""
    recent = BankedStatement.objects.filter(
        arrangement__account=arrangement.account_id, end_date__gt=months_after(on, -24)
    )
    return max(ZERO - (recent.aggregate(lowest=Min("balance_m3"))["lowest"] or ZERO), ZERO)


@transaction.atomic
def require_banked_deposit(
    arrangement: SupplyArrangement, *, volume_m3: Decimal, on: date, by_id: int | None = None
) -> Deposit:
    """Revising it upward asks for the difference. The volume also raises the account's debit limit."""
    lock_arrangement(arrangement)
    account, rate = arrangement.account, arrangement.lead_rate()
    amount, working = deposit_amount(current_tariff().rate_on(rate, on), volume_m3)
    deposit = open_deposit(account, for_banked_gas=True) or Deposit(
        account=account, for_banked_gas=True, required_date=on, amount=ZERO
    )
    if not amount or (deposit.pk and (amount <= deposit.amount or deposit.security)):
        reason = Phrase(
            "That comes to {amount}. To lower a deposit or change its security, return it first.",
            amount=Dollars(amount),
        )
        raise Refusal(reason, article="8.4", field="volume_m3")
    why = Phrase("It secures a debit of {volume} m³ in the banked gas account", volume=volume_m3)
    before, deposit.amount, deposit.state = deposit.amount, amount, DepositState.REQUIRED
    deposit.grounds, deposit.reasons, deposit.retention_months = ["banked_gas"], [("8.2.3", why.to_json())], 0
    deposit.cap_working = {"amount": str(amount), "article": "8.2.3", "working": working, "months": []}
    deposit.due_date = business_calendar().due_date(on)
    deposit.save()
    review_deposit(deposit, on=on)
    secured = account.supply_arrangements.filter(end_date__gte=arrangement.end_date)
    secured.update(deposit_m3=volume_m3)
    review_soon(secured)
    facts = [
        (Phrase("Deposit"), Dollars(amount)),
        (Phrase("Required before"), Dollars(before) if before else None),
        (Phrase("Due date"), deposit.due_date),
    ]
    parts: list[Part] = [
        Phrase(
            "We require a deposit for your banked gas account: {volume} m³ at our supply and transportation charges "
            "(article 8.2.3). You may pay it in cash or give equivalent security.",
            volume=volume_m3,
        ),
        Facts(facts),
        conditions_of_return(deposit),
    ]
    send_letter(
        account,
        key=f"deposit-required:{deposit.pk}:{amount}",
        title=Phrase("A deposit is required"),
        parts=parts,
        on=on,
        by_id=by_id,
    )
    return deposit
