"""Loads a carrier's table of notices sent and delivered."""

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
    """Without its number, the account's latest final notice by that day."""
    notices = Notice.objects.filter(account__number=row["account"])
    found = (
        notices.filter(pk=row["notice"])
        if row["notice"]
        else notices.filter(kind=Notice.Kind.FINAL, date__lte=row["date"])
    )
    if not (notice := found.last()):
        raise Refusal(Phrase("Account {account} has no such notice.", account=row["account"]), field="account")
    return notice
