"""Gathers what bears on contracts' bills beyond their readings, in a fixed number of queries."""

from collections.abc import Mapping

from django.db.models import F, Q

from contracts.models import (
    AddedService,
    AgreedMinimum,
    Curtailment,
    CurtailmentSupply,
    ForceMajeure,
    OverrunAuthorization,
    SeasonExtension,
)
from contracts.queries import ContractFacts, contract_facts
from contracts.supply.pools import pools_of_contracts
from metering.models import MeteringPoint
from metering.queries import daily_volumes
from tariffs.dealings import SMALL_RATES, Agreed, Dealings
from tariffs.periods import Period, months_after
from tariffs.rounding import ZERO
from tariffs.schedule import Service


def dealings_of(contract_id: int) -> Dealings:
    return gather_dealings(contract_facts([contract_id]), even_plain=True)[contract_id]


def gather_dealings(contracts: Mapping[int, ContractFacts], *, even_plain: bool = False) -> dict[int, Dealings]:
    """Most contracts have none, and are left out."""
    agreed = AgreedMinimum.objects.in_bulk([each.account_id for each in contracts.values()], field_name="account_id")
    found = {
        each.id: _bare(each, agreed.get(each.account_id))
        for each in contracts.values()
        if even_plain
        or each.account_id in agreed
        or any(terms.rate not in SMALL_RATES or terms.service is not Service.SALES for _, terms in each.terms)
    }
    if not found:
        return found
    point_ids = {contracts[id_].metering_point_id for id_ in found}
    recorded, pools = daily_volumes(point_ids), pools_of_contracts(found)
    recorder_dates = dict(MeteringPoint.objects.filter(pk__in=point_ids).values_list("pk", "recorder_date"))
    for id_, dealings in found.items():
        dealings.pools, dealings.recorder_date = pools[id_], recorder_dates[contracts[id_].metering_point_id]
        dealings.recorded = slots = list(recorded[contracts[id_].metering_point_id].values())
        complete = set.intersection(*map(set, slots)) if slots else set()
        dealings.daily_m3 = {day: sum((slot[day] for slot in slots), ZERO) for day in complete}
    _add_records(found)
    return found


def _bare(contract: ContractFacts, agreed: AgreedMinimum | None) -> Dealings:
    start, dealings = contract.start_date, contract.dealings()
    if agreed and agreed.annual_m3:
        dealings.agreed = Agreed(Period(start, months_after(start, 12 * agreed.years)), agreed.annual_m3, agreed.cents)
    return dealings


def _add_records(found: Mapping[int, Dealings]) -> None:
    theirs, lasting = Q(contract__in=list(found)), Q(end_date__gt=F("start_date"))
    for added in AddedService.objects.filter(theirs, lasting).order_by("start_date"):
        found[added.contract_id].added.append(added.stint)
    for season in SeasonExtension.objects.filter(theirs, lasting):
        found[season.contract_id].seasons[season.start_date.year] = season.period
    for granted in OverrunAuthorization.objects.filter(theirs, lasting):
        found[granted.contract_id].granted.append((granted.period, granted.volume_m3))
    for curtailment in Curtailment.objects.filter(theirs).exclude(ends_at=F("starts_at")).order_by("starts_at"):
        found[curtailment.contract_id].orders.append(curtailment.order)
    for supply in CurtailmentSupply.objects.filter(theirs):
        found[supply.contract_id].curtailment_supply_m3[supply.date] = supply.volume_m3
    for event in ForceMajeure.objects.filter(theirs | Q(contract=None), party=ForceMajeure.Party.DISTRIBUTOR):
        for dealings in [found[event.contract_id]] if event.contract_id else found.values():
            dealings.relieved.append(event.period)
