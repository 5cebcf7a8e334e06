"""Capacity that a pipeline posts, and the bids for it."""

from datetime import datetime
from decimal import Decimal

from django.conf import settings
from django.contrib.postgres.fields import ArrayField
from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from core import wording
from core.database import OverDays, one_of, staff_member
from core.history import tracked
from pipelines.models.agreements import FORMS, SERVICES, ServiceAgreement
from pipelines.models.pipelines import Pipeline, ReceiptPoint, price_field, quantity_field
from pipelines.models.shippers import Shipper
from tariffs.pipelines.relocations import Move
from tariffs.pipelines.services import ENERGY, VOLUME
from tariffs.pipelines.terms import path_between


class Method(models.TextChoices):
    FIRST_COME = "first_come", _("Long-term service: first come, first served")
    OPEN_SEASON = "open_season", _("Long-term service: open season")
    PRESENT_VALUE = "present_value", _("Seasonal service, by net present value")
    TOLL = "toll", _("Seasonal service, by toll")
    RELOCATION = "relocation", _("Relocations")
    SHORT_TERM = "short_term", _("Short term service, for the highest revenue")


LONG_TERM_METHODS = (Method.FIRST_COME, Method.OPEN_SEASON)
SEASONAL_METHODS = (Method.PRESENT_VALUE, Method.TOLL)
MOVES = [
    (Move.TEMPORARY.value, _("Temporary, for one month")),
    (Move.PERMANENT.value, _("Permanent")),
    (Move.FUTURE_DATED.value, _("Permanent, from a later month")),
]


@tracked()
class Auction(models.Model):
    """A draft until it is published."""

    pipeline = models.ForeignKey(Pipeline, models.PROTECT, related_name="auctions")
    title = models.CharField(_("title"), max_length=100)
    method = models.CharField(_("awarded as"), choices=Method)
    discount_percent = models.DecimalField(_("discount rate (% a year)"), max_digits=5, decimal_places=2, default=0)
    takes_shorter = models.BooleanField(_("a bid may be for a part of the period"), default=False)
    # STFT's points, in the order that gas passes them.
    route = ArrayField(models.CharField(), default=list, verbose_name=_("route"))
    continues = models.ForeignKey("self", models.PROTECT, null=True, related_name="+", verbose_name=_("continues"))
    opens_at = models.DateTimeField(_("bidding opens"), null=True)
    closes_at = models.DateTimeField(_("bidding closes"), null=True)
    ended_at = models.DateTimeField(_("awarded or withdrawn"), null=True)
    ended_by = staff_member(_("by"))
    withdrawn_reason = models.TextField(_("why it was withdrawn"), blank=True)

    class Meta:
        verbose_name = _("capacity posting")
        constraints = [one_of("auction_method", "method", Method)]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("auction", args=[self.pk])

    @property
    def unit(self) -> str:
        return ENERGY if self.method == Method.SHORT_TERM else VOLUME

    @property
    def step(self) -> Decimal:
        return Decimal(1 if self.method == Method.SHORT_TERM else "0.1")

    def is_open(self, at: datetime) -> bool:
        return bool(self.opens_at and self.closes_at and self.opens_at <= at < self.closes_at and not self.ended_at)

    def is_sealed(self, at: datetime) -> bool:
        return self.method != Method.FIRST_COME and bool(self.closes_at and at < self.closes_at)


@tracked()
class Lot(OverDays):
    """A quantity at a receipt point, from the pool, or over an STFT segment, for one period."""

    auction = models.ForeignKey(Auction, models.PROTECT, related_name="lots")
    # Neither for a relocation.
    service = models.CharField(_("service"), choices=SERVICES, blank=True)
    form = models.CharField(_("form of service"), choices=FORMS, blank=True)
    point = models.ForeignKey(ReceiptPoint, models.PROTECT, null=True, related_name="+")
    receipt_point = models.CharField(_("receipt point"), max_length=100, blank=True)
    delivery_point = models.CharField(_("delivery point"), max_length=100, blank=True)
    quantity = quantity_field(_("daily quantity"))
    floor = price_field(_("bid floor"), null=True)

    class Meta:
        verbose_name = _("posted capacity")

    def __str__(self) -> str:
        where = path_between(self.receipt_point, self.delivery_point) if self.receipt_point else self.point
        days = f"{wording.day(self.start_date)} – {wording.day(self.period.last_day)}"
        return " · ".join(str(each) for each in (self.service, where, days) if each)

    def get_absolute_url(self) -> str:
        return self.auction.get_absolute_url()


@tracked()
class Bid(OverDays):
    class State(models.TextChoices):
        STANDING = "standing", _("Standing")
        REPLACED = "replaced", _("Replaced")
        WITHDRAWN = "withdrawn", _("Withdrawn")
        REJECTED = "rejected", _("Rejected")
        AWARDED = "awarded", _("Awarded")
        LOST = "lost", _("Not awarded")

    lot = models.ForeignKey(Lot, models.PROTECT, related_name="bids")
    shipper = models.ForeignKey(Shipper, models.PROTECT, related_name="bids")
    received_at = models.DateTimeField(_("received"))
    made_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, db_index=False, related_name="+")
    quantity = quantity_field(_("daily quantity"))
    minimum = quantity_field(_("least quantity"), default=0)
    # A day's demand charge, a percentage of STFT's toll, or an ST-SN allocation price.
    price = price_field(_("bid"), null=True)
    has_us_service = models.BooleanField(_("matching U.S. service is held"), default=False)

    receipt_point = models.CharField(_("receipt point"), max_length=100, blank=True)
    delivery_point = models.CharField(_("delivery point"), max_length=100, blank=True)
    condition = models.ForeignKey("self", models.PROTECT, null=True, related_name="dependants")
    is_short_notice = models.BooleanField(_("it is for ST-SN service"), default=False)

    # A relocation's end date is that of the agreement, as a future-dated one would extend it.
    move = models.CharField(_("relocation"), choices=MOVES, blank=True)
    moved = models.ForeignKey(ServiceAgreement, models.PROTECT, null=True, related_name="+")
    from_point = models.ForeignKey(ReceiptPoint, models.PROTECT, null=True, related_name="+")

    state = models.CharField(_("state"), choices=State, default=State.STANDING)
    awarded = quantity_field(_("awarded"), default=0)
    why = models.JSONField(null=True)
    agreement = models.ForeignKey(ServiceAgreement, models.PROTECT, null=True, related_name="won_by")

    class Meta:
        verbose_name = _("bid")
        constraints = [
            models.CheckConstraint(
                name="bid_quantities",
                condition=models.Q(minimum__lte=models.F("quantity"), awarded__lte=models.F("quantity")),
            )
        ]

    def __str__(self) -> str:
        return str(self.pk)

    def get_absolute_url(self) -> str:
        return self.lot.get_absolute_url()
