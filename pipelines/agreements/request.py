"""Asking for service, checking the request against the tariff, and signing or declining it."""

from collections.abc import Iterable
from datetime import date
from decimal import Decimal

from django.db import transaction
from django.db.models import Max
from django.utils import timezone

from accounts.letters import send_letter
from core.bulk import reserve_ids
from core.models import WorkItem
from core.work import Concern, raise_work_items, resolve_work_items
from pipelines.agreements.schedule import send_schedule
from pipelines.models import Capacity, Pipeline, ServiceAgreement
from pipelines.operate import post_value
from pipelines.queries import is_creditworthy, own_terms, terms_of, values_of
from pipelines.wake import begin_change, begin_change_of_terms
from tariffs.periods import Period
from tariffs.phrases import Phrase, Refusal
from tariffs.pipelines.alliance_tolls import staged_charge
from tariffs.pipelines.eligibility import Application, Rule, bid_rule, rules_for
from tariffs.pipelines.services import (
    ALLIANCE_FIRM,
    ALLIANCE_INTERRUPTIBLE,
    FIRM_RECEIPT,
    FROM_A_POINT,
    Form,
    Service,
)
from tariffs.pipelines.terms import whole_years

State = ServiceAgreement.State
_GO_ON = (*ALLIANCE_INTERRUPTIBLE, Service.TITLE_TRANSFER, Service.NORTHERN_INTERRUPTIBLE)
# Westcoast counts an older agreement's term from this day (section 3(a)).
_WESTCOAST_TERMS_FROM = date(2005, 11, 1)


def goes_on(agreement: ServiceAgreement) -> bool:
    """Until either side gives notice."""
    return agreement.kind in _GO_ON or agreement.form == Form.DAILY_SEASONAL


@transaction.atomic
def request_service(agreement: ServiceAgreement, capacity: Capacity, *, on: date) -> ServiceAgreement:
    """The first capacity runs for the whole term. A daily seasonal agreement's only names its receipt point."""
    begin_change(agreement.shipper)
    _check_shape(agreement, capacity)
    if agreement.kind is Service.NORTHERN_FIRM:
        counted = Period(max(agreement.start_date, _WESTCOAST_TERMS_FROM), agreement.period.end)
    else:
        counted = agreement.period
    agreement.initial_years = capacity.term_years = whole_years(counted) if agreement.end_date else 0
    agreement.requested_at = timezone.now()
    save_numbered(agreement)
    capacity.agreement, capacity.start_date, capacity.end_date = agreement, agreement.start_date, agreement.end_date
    if agreement.form == Form.DAILY_SEASONAL:
        capacity.end_date = capacity.start_date
    capacity.save()
    message = Phrase("{name} asks for agreement {number}.", name=str(agreement.shipper), number=agreement.number)
    raise_work_items(
        [Concern(WorkItem.Kind.SHIPPER_REQUEST, message, agreement.pk, agreement.shipper.account_id)], on=on
    )
    return agreement


def save_numbered(agreement: ServiceAgreement) -> None:
    if ServiceAgreement.objects.filter(number__iexact=agreement.number).exists():
        raise Refusal(Phrase("Another agreement has this number."), field="number")
    while not agreement.number or ServiceAgreement.objects.filter(number=agreement.number).exists():
        (agreement.pk,) = reserve_ids(ServiceAgreement, 1)
        agreement.number = f"{agreement.service}-{agreement.pk:04}"
    agreement.save(force_insert=True)


def _check_shape(agreement: ServiceAgreement, capacity: Capacity) -> None:
    kind = agreement.kind
    if agreement.offering.tariff is not agreement.shipper.pipeline.key:
        raise Refusal(Phrase("This shipper's tariff does not offer that service."), field="service")
    if agreement.form == Form.STAGED and kind not in FIRM_RECEIPT:
        raise Refusal(Phrase("Only FRS and FFPS can be staged."), article="GTC 28.1(b)", field="form")
    if kind is Service.FDS_IBR and agreement.form != Form.LONG_TERM:
        raise Refusal(Phrase("Index-based service is long-term."), article="FDS 2.4", field="form")
    if goes_on(agreement) and agreement.end_date:
        raise Refusal(
            Phrase("This service goes on until either side gives notice. Leave this empty."), field="last_day"
        )
    if not goes_on(agreement) and (not agreement.end_date or agreement.end_date <= agreement.start_date):
        raise Refusal(Phrase("Enter a last day, no earlier than the first."), field="last_day")
    if (kind in FROM_A_POINT) != bool(capacity.point):
        reason = (
            Phrase("Choose a receipt point.") if kind in FROM_A_POINT else Phrase("This service starts at the pool.")
        )
        raise Refusal(reason, field="point")
    has_none = agreement.form == Form.DAILY_SEASONAL or kind is Service.TITLE_TRANSFER
    if has_none == bool(capacity.quantity) and agreement.form != Form.STAGED:
        reason = (
            Phrase("Each bidding window has its own quantity.") if capacity.quantity else Phrase("Enter a quantity.")
        )
        raise Refusal(reason, field="quantity")
    if agreement.form == Form.SEASONAL and capacity.price is None:
        raise Refusal(Phrase("Enter the demand charge that was bid."), field="price")
    if agreement.form in (Form.LONG_TERM, Form.DAILY_SEASONAL) and capacity.price is not None:
        raise Refusal(Phrase("Only a seasonal or a staged agreement sets its own demand charge."), field="price")


@transaction.atomic
def add_capacity(agreement: ServiceAgreement, capacity: Capacity, *, on: date) -> None:
    """Another receipt point or stage for a request, or a bidding window for daily seasonal service."""
    begin_change_of_terms(agreement, capacity.start_date)
    first, period = agreement.capacities.earliest("id"), capacity.period
    if not takes_capacity(agreement):
        raise Refusal(Phrase("This cannot be done to this record as it now stands."))
    if period.overlap(agreement.period) != period:
        raise Refusal(Phrase("Those days must be within the agreement's term."), field="last_day")
    if agreement.form == Form.DAILY_SEASONAL:
        capacity.point = first.point
        if capacity.price is None:
            raise Refusal(Phrase("Enter the demand charge that was bid."), field="price")
        if any(each.period.overlap(period) for each in agreement.capacities.all()):
            raise Refusal(Phrase("Another window has some of those days."), field="first_day")
        require([bid_rule(values_of(agreement.shipper.pipeline), agreement.kind, capacity.tranche, period.start)])
    elif not capacity.point:
        raise Refusal(Phrase("Choose a receipt point."), field="point")
    elif agreement.form != Form.STAGED and period != agreement.period:
        raise Refusal(Phrase("Only a staged agreement has capacity for a part of its term."), field="last_day")
    else:
        capacity.price, capacity.term_years = first.price, whole_years(period)
    capacity.agreement = agreement
    capacity.save()


def takes_capacity(agreement: ServiceAgreement) -> bool:
    if agreement.form == Form.DAILY_SEASONAL:
        return agreement.is_signed
    return agreement.state == State.REQUESTED and agreement.kind in FIRM_RECEIPT


def rules_of(agreement: ServiceAgreement, on: date) -> list[Rule]:
    shipper = agreement.shipper
    # Staged capacity counts across all that the shipper is asking for. Anything else must be signed.
    others = [
        each
        for each in shipper.agreements.exclude(pk=agreement.pk).exclude(state=State.DECLINED)
        if each.is_signed or each.form == agreement.form == Form.STAGED
    ]
    asked = Application(
        own_terms(agreement),
        on,
        is_subscriber=bool(shipper.subscribed_date),
        is_creditworthy=is_creditworthy(shipper, on),
        others=terms_of(others),
        has_us_service=agreement.has_us_service,
        at_liquids_point=agreement.capacities.filter(point__for_liquids=True).exists(),
        firm=own_terms(agreement.firm) if agreement.firm else None,
        partner=own_terms(agreement.partner) if agreement.partner else None,
        paired_hcdp=agreement.paired_hcdp,
    )
    return list(rules_for(values_of(shipper.pipeline), asked))


def require(rules: Iterable[Rule]) -> None:
    for rule in rules:
        if not rule.met:
            raise Refusal(Phrase("Not met: {rule}", rule=rule.statement), article=rule.article)


@transaction.atomic
def sign_agreement(agreement: ServiceAgreement, *, on: date, by_id: int | None) -> None:
    _decide(agreement, State.SIGNED, on, by_id)
    require(rules_of(agreement, on))
    if agreement.form == Form.STAGED and agreement.kind in ALLIANCE_FIRM:
        values, terms = values_of(agreement.shipper.pipeline), own_terms(agreement)
        charge, _ = staged_charge(values, agreement.kind, terms.tranches, max(on, agreement.start_date))
        agreement.capacities.filter(quantity=0).delete()
        agreement.capacities.filter(price=None).update(price=charge)
    agreement.save()
    if agreement.kind is Service.TPAL:
        _post_highest_fee(agreement.shipper.pipeline, on)
    send_schedule(agreement, on=on, by_id=by_id)


def _post_highest_fee(pipeline: Pipeline, on: date) -> None:
    """The balancing fee follows the highest that was last contracted (general terms 18.6)."""
    signed = {"agreement__service": Service.TPAL, "agreement__state": State.SIGNED, "agreement__decided_date": on}
    highest = Capacity.objects.filter(**signed).aggregate(fee=Max("price"))["fee"]
    post_value(pipeline, "highest_tpal_fee", "", on, highest or Decimal(0), replace=True)


@transaction.atomic
def decline_agreement(agreement: ServiceAgreement, *, reason: str, on: date, by_id: int) -> None:
    _decide(agreement, State.DECLINED, on, by_id)
    agreement.reason = reason
    agreement.save()
    send_letter(
        agreement.shipper.account,
        key=f"shipper-request:{agreement.pk}",
        title=Phrase("Your request {number} is declined", number=agreement.number),
        parts=[Phrase("{text}", text=reason)],
        on=on,
        by_id=by_id,
    )


def _decide(agreement: ServiceAgreement, state: str, on: date, by_id: int | None) -> None:
    begin_change_of_terms(agreement, agreement.start_date)
    if agreement.state != State.REQUESTED:
        raise Refusal(Phrase("This has already been decided."))
    agreement.state, agreement.decided_date, agreement.decided_by_id = state, on, by_id
    resolve_work_items(WorkItem.Kind.SHIPPER_REQUEST, [agreement.pk], by_id=by_id)
