"""Curtailing Rate 9."""

from datetime import date, datetime, time
from decimal import Decimal
from typing import Any

from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from accounts.access import Right
from accounts.actions import Action, Done
from contracts.large_volumes import curtail
from contracts.large_volumes.dealings import gather_dealings
from contracts.models import Contract, Curtailment, CurtailmentSupply
from contracts.queries import contract_facts, contract_of
from core import wording
from core.daily_rows import raise_any
from core.forms import DayField, Line, Tick, TimeField
from core.sections import Section, facts_of, link
from desk.actions.fields import about_account, volume_field
from desk.actions.large_volumes import SAVED, UnderContract, contract_page
from tariffs.gas_days import gas_day_of, start_of
from tariffs.periods import ONE_DAY
from tariffs.phrases import Phrase, Refusal
from tariffs.pricing import Terms


def _instant(typed: dict[str, Any], name: str) -> datetime:
    """On the company's clock. With no time, as that gas day starts."""
    day, hour = typed[f"{name}_date"], typed[f"{name}_time"]
    return timezone.make_aware(datetime.combine(day, hour)) if hour is not None else start_of(day)


def _interruptible_on(day: date) -> list[tuple[Contract, Terms]]:
    contracts = curtail.ever_interruptible().not_ended(day).select_related("account").order_by("account__number")
    dealings = gather_dealings(contract_facts([each.pk for each in contracts]))
    return [(each, terms) for each in contracts if (terms := curtail.interruptible_terms(dealings[each.pk], day))]


_AS_THE_DAY_STARTS = _("Leave it empty for the start of that gas day.")


class OrderCurtailment(Action[None]):
    title = _("Order a curtailment")
    lead = _("Tell each customer first, at least two hours ahead. They are then sent it in writing (article 20.2.3.1).")
    right = Right.MANAGE_CONTRACTS
    suggestible = ("accounts",)
    headings = {"start_date": _("The curtailment"), "notified_date": _("The notice")}
    accounts = Line(
        _("Accounts"),
        2000,
        required=False,
        help_text=_("With commas between. Leave it empty for every interruptible customer."),
    )
    start_date = DayField(_("Starts on"))
    start_time = TimeField(_("Starts at"), required=False, help_text=_AS_THE_DAY_STARTS)
    end_date = DayField(_("Ends on"), required=False, help_text=_("Leave it empty for until further notice."))
    end_time = TimeField(_("Ends at"), required=False, help_text=_AS_THE_DAY_STARTS)
    reduction_m3 = volume_field(
        _("Reduction (m³ a day)"), required=False, help_text=_("Leave it empty for all interruptible service.")
    )
    allows_supply = Tick(_("They may bring in their own gas meanwhile (article 20.2.4)"))
    notified_date = DayField(_("Notice given on"))
    notified_time = TimeField(_("Notice given at"))
    notice = Line(_("How, and to whom"), 200)

    def start(self) -> dict[str, Any]:
        now = timezone.localtime()
        return {
            "start_date": self.on + ONE_DAY,
            "notified_date": now.date(),
            "notified_time": time(now.hour, now.minute),
        }

    def explain(self) -> list[Section]:
        rows = [
            (link(contract.account, address=contract_page(contract.pk)), wording.number(terms.subscribed_m3 or 0))
            for contract, terms in _interruptible_on(self.on)
        ]
        headers = [_("Account"), _("Subscribed volume (m³ a day)")]
        return [
            Section(
                _("Interruptible customers"),
                headers=headers,
                rows=rows,
                figures=1,
                empty=str(_("Nothing is on record.")),
            )
        ]

    def perform(self, typed: dict[str, Any]) -> Done:
        if typed["end_time"] and not typed["end_date"]:
            raise Refusal(Phrase("A time needs its date."), field="end_date")
        starts_at, numbers = _instant(typed, "start"), {each.strip() for each in typed["accounts"].split(",")} - {""}
        day = gas_day_of(starts_at)
        contracts = [contract_of(each, day, field="accounts") for each in sorted(numbers)] or [
            each for each, _terms in _interruptible_on(day)
        ]
        if not contracts:
            raise Refusal(Phrase("Nobody has interruptible service on {date}.", date=day), field="start_date")
        for contract in sorted(contracts, key=lambda each: each.account_id):
            order = Curtailment(
                contract=contract,
                notified_at=_instant(typed, "notified"),
                starts_at=starts_at,
                ends_at=_instant(typed, "end") if typed["end_date"] else None,
                ordered_by=self.user,
                **{name: typed[name] for name in ("notice", "reduction_m3", "allows_supply")},
            )
            curtail.order_curtailment(order, now=timezone.now(), on=self.on)
        return Done(_("Orders given: {count}.").format(count=len(contracts)), order, reverse("curtailments"))


class LiftCurtailment(Action[Curtailment]):
    model = Curtailment
    title = _("Change its end")
    lead = _("To cancel it altogether, give its own start.")
    right = Right.MANAGE_CONTRACTS
    end_date = DayField(_("Ends on"))
    end_time = TimeField(_("Ends at"), required=False, help_text=_AS_THE_DAY_STARTS)

    @classmethod
    def fits(cls, subject: Curtailment, on: date) -> bool:
        return not subject.is_cancelled

    def start(self) -> dict[str, Any]:
        return {"end_date": self.on + ONE_DAY}

    def explain(self) -> list[Section]:
        return [
            about_account(
                self.subject.contract.account, *facts_of(self.subject, "starts_at", "ends_at", "reduction_m3")
            )
        ]

    def perform(self, typed: dict[str, Any]) -> Done:
        curtail.lift_curtailment(self.subject, ends_at=_instant(typed, "end"), on=self.on)
        return Done(SAVED, self.subject)


class EnterDeliveredSupply(UnderContract):
    title = _("Enter delivered supply")
    lead = _("The customer's own gas for a day of curtailment, beyond any mean daily volume (article 20.2.4).")
    date = DayField(_("Gas day"))
    volume_m3 = volume_field(_("Volume (m³)"), min_value=Decimal(0))

    def perform(self, typed: dict[str, Any]) -> Done:
        raise_any(
            curtail.record_curtailment_supply(
                [CurtailmentSupply(contract=self.subject, **typed)], on=self.on, replace=True
            )
        )
        return Done(SAVED, self.subject, contract_page(self.subject.pk))


class ForfeitRate(UnderContract):
    title = _("End the interruptible service")
    lead = _(
        "From the next gas day, Rate 1 applies, unless a firm service lies beneath. The customer is told "
        "(article 20.2.1.8)."
    )
    moves_money = True

    def obstacle(self) -> Refusal | None:
        curtail.third_breach_of(self.subject, self.on)
        return None

    def explain(self) -> list[Section]:
        breach = curtail.third_breach_of(self.subject, self.on)
        return [*super().explain(), Section(facts=[(_("Third withdrawal"), wording.day(breach.first_day))])]

    def perform(self, typed: dict[str, Any]) -> Done:
        curtail.forfeit_rate(self.subject, on=self.on, by_id=self.user.pk)
        return Done(_("The letter is in the outbox."), self.subject, contract_page(self.subject.pk))
