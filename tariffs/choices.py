"""The numbers that the tariff leaves open. A utility can change each one by a setting."""

from dataclasses import dataclass
from decimal import Decimal

from tariffs.phrases import Phrase, Refusal

MINIMUM_DAYS_TO_PAY = 15
MAXIMUM_BUSINESS_DAYS_TO_BILL = 6


@dataclass(frozen=True)
class Choices:
    business_days_to_bill: int = 3
    days_to_pay: int = 15
    reading_window_days: int = 3
    shortest_first_period_days: int = 10
    rollover_band: Decimal = Decimal("0.2")
    hold_over_times_highest_use: Decimal = Decimal(3)
    hold_over_m3: Decimal = Decimal(200)
    query_over_times_highest_use: Decimal = Decimal("1.5")
    query_over_m3: Decimal = Decimal(100)
    most_days_behind: int = 31
    missed_due_dates_of_neglect: int = 3
    second_person_over: Decimal = Decimal(100)
    longest_extension_days: int = 30
    debit_lead_business_days: int = 3
    days_to_answer_complaint: int = 30
    least_to_pursue: Decimal = Decimal("25.00")
    days_to_pay_a_notice: int = 10
    final_notice_good_for_days: int = 60
    agreement_grace_days: int = 5
    rep_agreement_months: int = 6
    rep_down_payment_percent: Decimal = Decimal(10)
    rep_hold_days: int = 60
    daily_volume_tolerance_percent: Decimal = Decimal(5)

    def __post_init__(self) -> None:
        if self.days_to_pay < MINIMUM_DAYS_TO_PAY:
            reason = Phrase("A customer must have at least {days} days to pay.", days=MINIMUM_DAYS_TO_PAY)
            raise Refusal(reason, article="7.1")
        # A reading early in its window starts the six days before the cycle day does.
        if not 0 <= self.reading_window_days <= MAXIMUM_BUSINESS_DAYS_TO_BILL - self.business_days_to_bill:
            reason = Phrase(
                "A bill must be issued within {days} business days of its reading.", days=MAXIMUM_BUSINESS_DAYS_TO_BILL
            )
            raise Refusal(reason, article="6.2.1")
        if self.least_to_pursue <= 0 or not 0 < self.days_to_pay_a_notice < self.final_notice_good_for_days:
            raise Refusal(Phrase("A notice needs an amount that is unpaid, and time to pay it."), article="9.4.1")
        if self.business_days_to_bill < self.reading_window_days:
            raise Refusal(Phrase("A bill cannot be issued before its reading window has closed."))
