"""Loads a carrier's table of notices sent and delivered."""

from datetime import timedelta

from django.conf import settings
from django.utils.translation import gettext as _

from collection.models import Notice
from collection.notices import record_proof
from core.tables import Row
from jobs.load.loading import Loading
from tariffs.phrases import Phrase, Refusal


def load_proofs(loading: Loading) -> None:
    for row in loading.table:
        try:
            notice, delivered = _notice(row), row["status"] == "delivered"
            if row["status"] == "failed":
                loading.summary.remarks[_("Rows that prove nothing, as delivery failed")] += 1
            elif record_proof(
                notice, delivered=delivered, proof_date=row["date"], proof=row["tracking"], on=loading.on
            ):
                loading.add()
            else:
                loading.skip(row)
        except Refusal as refusal:
            loading.refuse(row, refusal, "date" if refusal.field == "proof_date" else "")


def _notice(row: Row) -> Notice:
    """Without its number: the one with that tracking number, or else the only final notice that lacks its proof."""
    notices = Notice.objects.filter(account__number=row["account"])
    if row["notice"]:
        found = list(notices.filter(pk=row["notice"]))
    elif not (found := [each for each in notices if row["tracking"] in each.proof.split(" · ")]):
        finals = list(notices.filter(kind=Notice.Kind.FINAL, date__lte=row["date"]))
        oldest = row["date"] - timedelta(days=settings.GASBOOK_CHOICES.final_notice_good_for_days)
        found = [each for each in finals if each.date >= oldest and not each.delivered_date] or finals[-1:]
    if not found:
        raise Refusal(Phrase("Account {account} has no such notice.", account=row["account"]), field="account")
    if len(found) > 1:
        raise Refusal(Phrase("This could be for more than one notice. Give the notice's number."), field="account")
    return found[0]
