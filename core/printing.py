"""Joins the documents that wait for paper into print batches."""

from collections.abc import Iterable, Iterator
from datetime import date
from itertools import groupby

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from core.batches import batched
from core.documents import Document, cover_sheet, document_of
from core.models import Delivery, DeliveryState, PrintBatch, WorkItem
from core.pdf import joined, typeset_for_paper
from core.work import Concern, raise_work_items
from tariffs.phrases import Phrase, Refusal

DOCUMENTS_IN_A_BATCH = 500
# More would be a little quicker, but Typst keeps its last ten runs in memory.
_DRAWN_TOGETHER = 2


def waiting_for_paper(on: date) -> QuerySet[Delivery]:
    return Delivery.objects.filter(state=DeliveryState.TO_PRINT, sent_at=None, send_date__lte=on)


@transaction.atomic
def make_print_batch(*, on: date, by_id: int | None) -> PrintBatch:
    waiting = waiting_for_paper(on).select_for_update(skip_locked=True).order_by("envelope", "id")
    taken = dict(waiting.values_list("id", "envelope")[:DOCUMENTS_IN_A_BATCH])
    if not taken:
        raise Refusal(Phrase("Nothing is waiting to be printed."))
    # An envelope is never split between two batches.
    ids = {*taken, *waiting.filter(envelope=[*taken.values()][-1]).exclude(envelope="").values_list("id", flat=True)}
    batch = PrintBatch.objects.create(made_by_id=by_id)
    Delivery.objects.filter(pk__in=ids).update(state=DeliveryState.PRINTED, batch=batch, sent_at=timezone.now())
    if not by_id:
        message = Phrase("Print and mail batch {batch} today. Documents: {count}.", batch=batch.pk, count=len(ids))
        raise_work_items([Concern(WorkItem.Kind.PRINT_BATCH, message, batch.pk)], on=on)
    return batch


def batch_pdf(batch: PrintBatch) -> bytes:
    """Drawn once, then stored."""
    stored = PrintBatch.objects.filter(pk=batch.pk)
    if (pdf := stored.values_list("pdf", flat=True).get()) is not None:
        return bytes(pdf)
    drawn = joined(("", pages) for pages in _drawn(_in_order(batch)))
    stored.filter(pdf=None).update(pdf=drawn)
    return drawn


def _in_order(batch: PrintBatch) -> Iterator[Document]:
    deliveries = batch.deliveries.select_related("letter", "bill").order_by("envelope", "address", "id")
    for (_, address), together in groupby(deliveries, lambda each: (each.envelope or each.pk, each.address)):
        in_envelope = list(together)
        documents = [document_of(each) for each in in_envelope]
        if address:
            yield cover_sheet(documents, address=address, dated=in_envelope[-1].send_date)
        yield from documents


def _drawn(documents: Iterable[Document]) -> Iterator[bytes]:
    for (is_stored, template), alike in groupby(documents, lambda each: (bool(each.stored_pdf), each.template)):
        if is_stored:
            yield from (each.pdf() for each in alike)
        else:
            for some in batched(alike, _DRAWN_TOGETHER):
                yield typeset_for_paper(template, [each.content for each in some], dated=some[0].dated)
