"""What a tariff version changes, and what that does to bills."""

from collections.abc import Iterator
from decimal import Decimal
from itertools import pairwise
from typing import Any

from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.models import Account
from billing.presentation.tariff_values import as_written, changes
from billing.tariff_changes.draft import Part, State, prices_before, without
from billing.tariff_changes.impact import BANDS, is_assessed
from billing.tariff_changes.reach import bills_to_correct
from core import wording
from core.models import TariffVersion
from core.sections import Offer, Section, bars, link, yes_or_no
from tariffs.phrases import Phrase
from tariffs.rounding import ZERO, to_hundredths


def tax_row(content: dict[str, Any]) -> list[str]:
    return [yes_or_no(content["qst_on_gst"]), as_written(content["gst_percent"]), as_written(content["qst_percent"])]


def tax_headers() -> list[str]:
    return [_("QST applies to the GST too"), _("GST (%)"), _("QST (%)")]


def changes_section(version: TariffVersion) -> Section:
    if version.part == Part.TAXES:
        return Section(_("Tax rates"), facts=list(zip(tax_headers(), tax_row(version.content), strict=True)))
    before = prices_before(without(version), version.effective_date)
    rows = [
        (where, what, as_written(old), as_written(new))
        for where, what, old, new in changes(before.source, version.content)
    ]
    return Section(
        _("What changes"),
        _("Against the version of {date}.").format(date=wording.long_day(before.effective_date)),
        headers=[_("Where"), _("What"), _("Was"), _("Now")],
        rows=rows,
        figures=2,
        empty=_("Nothing differs yet."),
    )


def reach_section(version: TariffVersion) -> Section | None:
    count = (version.part, version.state) == (Part.PRICES, State.DRAFT) and bills_to_correct(version).count()
    if not count:
        return None
    return Section(
        _("Bills that it would correct: {count}").format(count=wording.number(count)),
        _(
            "Its date is in the past. Each bill that comes out otherwise is replaced, and its customer "
            "told (article 11.1.4)."
        ),
        tone="warning",
        offers=[Offer(_("List them"), reverse("tariff_bills", args=[version.pk]))],
    )


def impact_sections(version: TariffVersion) -> Iterator[Section]:
    impact = version.impact
    if not impact or (version.state == State.DRAFT and not is_assessed(version)):
        return
    if impact["held"]:
        accounts = Account.objects.in_bulk([id_ for id_, _cause in impact["held"]])
        yield Section(
            _("Accounts whose bills would be held: {count}").format(count=wording.number(impact["count_held"])),
            facts=[(link(accounts[id_]), wording.say(Phrase.from_json(cause))) for id_, cause in impact["held"]],
            tone="warning",
        )
    rates = [(_("Rate {rate}").format(rate=code), own) for code, own in sorted(impact["rates"].items())]
    sums = [(name, Decimal(own["before"]), Decimal(own["after"])) for name, own in rates]
    was, now = sum((each[1] for each in sums), ZERO), sum((each[2] for each in sums), ZERO)
    yield Section(
        _("Effect on revenue"),
        _(
            "The monthly charges and riders of twelve months of bills, before taxes. Fees, overrun and "
            "deficiencies are left out."
        ),
        bars=bars([(name, after - before, wording.money(after - before)) for name, before, after in sums]),
        headers=[_("Rate"), _("Was"), _("Now"), _("Difference"), "%"],
        rows=[(name, *_compared(before, after)) for name, before, after in sums],
        total=[_("Total"), *_compared(was, now)],
        figures=4,
        empty=_("No bill has been issued in the last twelve months."),
    )
    if rates:
        yield _on_customers(rates)


def _compared(before: Decimal, after: Decimal) -> list[str]:
    percent = wording.number(to_hundredths((after - before) * 100 / abs(before))) if before else "—"
    return [*map(wording.money, (before, after, after - before)), percent]


def _on_customers(rates: list[tuple[str, dict[str, Any]]]) -> Section:
    def percent(value: Decimal | int) -> str:
        return wording.working(f"{value}%")

    bands = [
        _("under {top}").format(top=percent(BANDS[0])),
        *(_("{bottom} to {top}").format(bottom=percent(low), top=percent(high)) for low, high in pairwise(BANDS)),
        _("over {bottom}").format(bottom=percent(BANDS[-1])),
    ]
    used = [position for position in range(len(bands)) if any(own["customers"][position] for _name, own in rates)]
    percents = []
    for name, own in rates:
        rise = Decimal(own["after"]) - Decimal(own["before"])
        share = to_hundredths(rise * 100 / (abs(Decimal(own["before"])) or 1))
        percents.append((name, share, percent(share)))
    return Section(
        _("Effect on customers"),
        _("Each bar is the change as a share of the bills. The table counts customers, and gives amounts for a year."),
        bars=bars(percents),
        headers=[_("Rate"), *(bands[position] for position in used), _("Average change"), _("Largest rise")],
        rows=[
            (
                name,
                *(wording.number(own["customers"][n]) for n in used),
                wording.money(to_hundredths((Decimal(own["after"]) - Decimal(own["before"])) / sum(own["customers"]))),
                wording.money(Decimal(own["largest_rise"])),
            )
            for name, own in rates
        ],
        figures=len(used) + 2,
    )
