"""An account's last year under each rate (11.1.1)."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext_lazy as _

from accounts.access import Right, requires
from billing.best_rate import rates_compared
from contracts.models import Contract, Rate
from core import wording
from core.business_date import today
from core.sections import Section, bars, tag
from desk.actions import moves
from desk.actions.fields import about_account
from desk.offers import back_to, offers, record_page
from tariffs.best_rate import Option
from tariffs.dealings import INTERRUPTIBLE_RATE
from tariffs.phrases import Refusal
from tariffs.rounding import to_hundredths


@requires(Right.SEE_ACCOUNTS)
def rate_comparison_page(request: HttpRequest, pk: int) -> HttpResponse:
    contract = get_object_or_404(Contract, pk=pk)
    frame: dict[str, Any] = {
        "back": back_to(contract.account),
        "lead": _("The last twelve bills at today's prices, before taxes, with any deficiency (article 11.1.1)."),
        "buttons": offers(request, contract, moves.AmendContract),
    }
    try:
        use, comparison = rates_compared(contract, today())
    except Refusal as refusal:
        return record_page(request, str(_("Compare rates")), [Section(text=wording.say(refusal.explanation))], **frame)
    priced = [(each, each.cost) for each in (comparison.present, *comparison.others) if each.cost is not None]
    verdict: Any = _("The present rate is the most advantageous.")
    if comparison.saving:
        verdict = _("Rate {rate} would save {amount} a year.").format(
            rate=comparison.best.terms.rate, amount=wording.money(comparison.saving)
        )
    open_to = Section(
        verdict,
        _(
            "Another rate is priced on the least subscription that covers the peak day, and at its "
            "highest negotiable price."
        ),
        bars=bars(
            [(_("Rate {rate}").format(rate=each.terms.rate), cost, wording.money(cost)) for each, cost in priced]
        ),
        headers=[_("Rate"), _("Remarks"), _("Subscribed volume (m³ a day)"), _("Load factor (%)"), _("Cost")],
        rows=[
            (
                Rate(each.terms.rate).label,
                _remark(each, comparison.present),
                *(
                    wording.number(n.normalize()) if n else "—"
                    for n in (each.terms.subscribed_m3, each.terms.load_factor)
                ),
                wording.money(cost),
            )
            for each, cost in priced
        ],
        figures=3,
    )
    closed = [
        (each.terms.rate, f"{wording.say(each.obstacle.explanation)} {_assumed(each)}".strip())
        for each in comparison.others
        if each.obstacle
    ]
    figures = [
        (_("Volume (m³)"), wording.number(use.volume_m3)),
        (_("Peak day (m³)"), wording.number(to_hundredths(use.peak_m3))),
    ]
    main = [open_to, Section(_("Rates that it does not qualify for"), headers=[_("Rate"), _("Reason")], rows=closed)]
    return record_page(request, str(_("Compare rates")), main, [about_account(contract.account, *figures)], **frame)


def _remark(option: Option, present: Option) -> str:
    if option is present:
        return tag(_("Present rate"))
    return tag(_("Can be interrupted"), "warning") if option.terms.rate == INTERRUPTIBLE_RATE else ""


def _assumed(option: Option) -> str:
    """A rate's least subscription can be what spoils a steady customer's load factor."""
    terms = option.terms
    if terms.subscribed_m3 is None or terms.load_factor is None:
        return ""
    return str(_("Subscribing {volume} a day would give a load factor of {percent}.")).format(
        volume=wording.cubic_metres(terms.subscribed_m3.normalize()), percent=wording.working(f"{terms.load_factor}%")
    )
