"""A shipper's pages for its bids, its gas day and its pool account. Staff see the same."""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from django.utils.translation import gettext_lazy as _

from accounts.models import User
from core.business_date import today
from pipelines.actions import nominations
from pipelines.actions.base import address_for, offered
from pipelines.auctions.sections import own_bids
from pipelines.gas_days.sections import day_asked, own_gas_day
from pipelines.models import Pipeline, Shipper
from pipelines.pool.sections import account_sections, own_imbalances, pool_warnings
from tariffs.pipelines.services import POST_CAPACITY, PipelineTariff

Context = dict[str, Any]
Query = Mapping[str, Any]
_NOMINATING = (
    nominations.NominateGas,
    nominations.NominateMakeUp,
    nominations.NominateTitleTransfer,
    nominations.NominateParkOrLoan,
)


class OwnPage(NamedTuple):
    slug: str
    label: Any
    fits: Callable[[Pipeline], object]
    content: Callable[[User, Shipper, Query], Context]

    @property
    def url_name(self) -> str:
        return f"shipper_{self.slug.replace('-', '_')}"

    def show(self, user: User, shipper: Shipper, query: Query) -> Context:
        frame = {"title": self.label, "lead": str(shipper), "tabs": own_tabs(user, shipper), "buttons": []}
        return frame | self.content(user, shipper, query)


def _bids(user: User, shipper: Shipper, query: Query) -> Context:
    return {"sections": own_bids(user, shipper)}


def _gas_day(user: User, shipper: Shipper, query: Query) -> Context:
    day = day_asked(query.get("day", ""))
    buttons = offered(user, shipper, today(), *_NOMINATING, first_day=day)
    return {"sections": own_gas_day(user, shipper, day), "buttons": buttons, "notes": pool_warnings(shipper)}


def _pool(user: User, shipper: Shipper, query: Query) -> Context:
    chart, *days = account_sections(shipper, query.get("month", ""))
    return {"sections": [chart, *own_imbalances(user, shipper), *days], "notes": pool_warnings(shipper)}


OWN_PAGES = (
    OwnPage("bids", _("Bids"), lambda pipeline: pipeline.key in POST_CAPACITY, _bids),
    OwnPage("gas-day", _("Gas day"), lambda each: each.scheduled_from or each.key is PipelineTariff.T1, _gas_day),
    OwnPage("pool", _("Pool account"), lambda pipeline: pipeline.scheduled_from, _pool),
)


def own_tabs(user: User, shipper: Shipper) -> list[tuple[Any, str]]:
    pages = [(each.label, each.url_name) for each in OWN_PAGES if each.fits(shipper.pipeline)]
    return [(label, address_for(user, name, shipper)) for label, name in [(_("Overview"), "shipper"), *pages] if pages]
