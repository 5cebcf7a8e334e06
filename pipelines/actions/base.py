"""A shipper's actions and pages have one address in the portal, and another at the desk."""

from datetime import date
from typing import Any, ClassVar

from django.urls import reverse
from django.utils.html import format_html
from django.utils.http import urlencode
from django.utils.translation import gettext as _

from accounts.access import rights_of
from accounts.actions import Action, Done
from accounts.models import User
from core.sections import Offer, Section
from pipelines.models import Shipper


def address_for(user: User, url_name: str, shipper: Shipper, **query: Any) -> str:
    address = reverse(url_name if rights_of(user) else f"portal:{url_name}", args=[shipper.pk])
    given = {name: value for name, value in query.items() if value not in (None, "")}
    return f"{address}?{urlencode(given)}" if given else address


class ShipperAction(Action[Shipper]):
    model = Shipper
    # The page that offers it, and shows its result.
    found_on: ClassVar[str]

    @classmethod
    def slug(cls) -> str:
        return cls.url_name().replace("_", "-")

    @classmethod
    def link(cls, user: User, shipper: Shipper, label: Any, **suggested: Any) -> str:
        return format_html('<a href="{}">{}</a>', address_for(user, cls.url_name(), shipper, **suggested), label)

    def offered_at(self) -> str:
        return address_for(self.user, self.found_on, self.subject)

    def explain(self) -> list[Section]:
        shipper = self.subject
        return [
            Section(facts=[(_("Shipper"), shipper), (_("Account"), shipper.account), (_("Tariff"), shipper.pipeline)])
        ]

    def done(self, message: Any, result: Any, **query: Any) -> Done:
        return Done(message, result, address_for(self.user, self.found_on, self.subject, **query))


def offered(user: User, shipper: Shipper, on: date, *actions: type[ShipperAction], **suggested: Any) -> list[Offer]:
    fitting = [each for each in actions if each.fits(shipper, on)]
    return [
        Offer(each.title, address_for(user, each.url_name(), shipper, **suggested), each is fitting[0])
        for each in fitting
    ]
