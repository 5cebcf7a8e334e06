"""Each customer's arrangements as plain values, in a fixed number of queries."""

from collections import defaultdict
from collections.abc import Collection

from django.db.models import F, Q

from contracts.models import AddedService, Diversion, GasDelivery, Member, Nomination, SupplyArrangement
from contracts.queries import contract_facts
from tariffs.dealings import Stint
from tariffs.market_prices import WESTERN_MJ_PER_M3
from tariffs.pools import Delivered, Diverted, Nominated, Pool, Purpose
from tariffs.rounding import to_price
from tariffs.schedule import Service
from tariffs.volumes import BILLING_MJ_PER_M3, at_billing_value

# The billed account's id, and the service. One pool runs on through renewals.
Key = tuple[int, str]


def pool_of(arrangement: SupplyArrangement) -> Pool:
    key = arrangement.account_id, arrangement.service
    return _pools([key])[key]


def pools_of_contracts(contract_ids: Collection[int]) -> dict[int, list[Pool]]:
    members = Member.objects.filter(contract__in=list(contract_ids))
    found = defaultdict(list)
    for pool in _pools(set(members.values_list("arrangement__account_id", "arrangement__service"))).values():
        for contract_id in pool.members:
            found[contract_id].append(pool)
    return found


def _pools(keys: Collection[Key]) -> dict[Key, Pool]:
    pools = {key: Pool(Service(key[1])) for key in keys}
    if not pools:
        return pools
    accounts = {account_id for account_id, _ in keys}
    arrangements = SupplyArrangement.objects.filter(account__in=accounts).values_list("id", "account_id", "service")
    by_arrangement = {
        id_: pools[account_id, service] for id_, account_id, service in arrangements if (account_id, service) in pools
    }
    theirs = Q(arrangement__in=list(by_arrangement), end_date__gt=F("start_date"))
    members = list(Member.objects.filter(theirs).order_by("id"))
    stints = _stints({each.contract_id for each in members})
    for member in members:
        pool = by_arrangement[member.arrangement_id]
        pool.members.setdefault(member.contract_id, []).extend(
            (shared, terms.mean_daily_m3)
            for period, terms, *_ in stints[member.contract_id]
            if terms.service is pool.service and terms.mean_daily_m3 and (shared := period.overlap(member.period))
        )
    # Adjustment days stand, whatever standing nomination comes after them.
    for each in sorted(Nomination.objects.filter(theirs), key=lambda each: (each.purpose != Purpose.STANDING, each.pk)):
        by_arrangement[each.arrangement_id].nominations.append(
            Nominated(each.period, each.volume_m3, Purpose(each.purpose))
        )
    for moved in Diversion.objects.filter(theirs).order_by("id"):
        diverted = Diverted(moved.period, moved.source_id, moved.destination_id, moved.volume_m3)
        by_arrangement[moved.arrangement_id].diversions.append(diverted)
    for delivery in GasDelivery.objects.filter(account__in=accounts):
        for service, basis in ((Service.T_SERVICE, BILLING_MJ_PER_M3), (Service.BUY_SELL, WESTERN_MJ_PER_M3)):
            if (delivery.account_id, service) in pools:
                volume = at_billing_value(delivery.volume_m3, delivery.mj_per_m3, basis) + delivery.alternative_m3
                delivered = Delivered(volume, delivery.alternative_m3, to_price(delivery.alternative_cents))
                pools[delivery.account_id, service].deliveries[delivery.date] = delivered
    return pools


def _stints(contract_ids: Collection[int]) -> dict[int, list[Stint]]:
    bare = {id_: each.dealings() for id_, each in contract_facts(contract_ids).items()}
    for added in AddedService.objects.filter(contract__in=contract_ids):
        bare[added.contract_id].added.append(added.stint)
    return {id_: dealings.contract_stints() for id_, dealings in bare.items()}
