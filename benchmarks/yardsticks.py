"""How fast this PostgreSQL merely stores ready-made bills: by COPY, and by one ORM save a row.

A bill here is a header, ten lines and six postings, with foreign keys, indexes and durable commits. Nothing is read
or priced. Two processes write at once, as two workers do.
"""

import multiprocessing
import time
from collections.abc import Callable
from datetime import date
from decimal import Decimal

from django.db import connection, connections, models, transaction

from core.batches import batched
from core.bulk import copy_rows, execute

LINES, POSTINGS, PROCESSES = 10, 6, 2
_HEADER = {"start_date": date(2013, 1, 1), "end_date": date(2013, 2, 1), "total": Decimal("160.97")}
_LINE = {"code": "delivery", "quantity": Decimal(50), "unit_price": Decimal("0.2186"), "amount": Decimal("10.93")}
_POSTING = {"book": "revenue", "amount": Decimal("10.93")}


class Scratch(models.Model):
    class Meta:
        abstract = True
        app_label = "yardstick"

    def __str__(self) -> str:
        return str(self.pk)


class Payer(Scratch):
    pass


class Header(Scratch):
    payer = models.ForeignKey(Payer, models.DO_NOTHING, db_index=False)
    start_date = models.DateField()
    end_date = models.DateField()
    total = models.DecimalField(max_digits=12, decimal_places=2)

    class Meta(Scratch.Meta):
        constraints = [models.UniqueConstraint(name="yardstick_once", fields=["payer", "start_date"])]


class Item(Scratch):
    header = models.ForeignKey(Header, models.DO_NOTHING)
    code = models.TextField()
    quantity = models.DecimalField(max_digits=14, decimal_places=3)
    unit_price = models.DecimalField(max_digits=10, decimal_places=6)
    amount = models.DecimalField(max_digits=12, decimal_places=2)


class Booking(Scratch):
    header = models.ForeignKey(Header, models.DO_NOTHING)
    book = models.TextField()
    amount = models.DecimalField(max_digits=12, decimal_places=2)


_TABLES: tuple[type[Scratch], ...] = (Payer, Header, Item, Booking)


def by_copy(ids: range) -> None:
    header, line, posting = (tuple(row.values()) for row in (_HEADER, _LINE, _POSTING))
    for batch in batched(ids, 1000):
        with transaction.atomic():
            copy_rows(Header, ("id", "payer_id", *_HEADER), ((id_, id_, *header) for id_ in batch))
            copy_rows(Item, ("header_id", *_LINE), ((id_, *line) for id_ in batch for _ in range(LINES)))
            copy_rows(Booking, ("header_id", *_POSTING), ((id_, *posting) for id_ in batch for _ in range(POSTINGS)))


def by_orm(ids: range) -> None:
    for id_ in ids:
        with transaction.atomic():
            Header(id=id_, payer_id=id_, **_HEADER).save(force_insert=True)
            for _ in range(LINES):
                Item(header_id=id_, **_LINE).save()
            for _ in range(POSTINGS):
                Booking(header_id=id_, **_POSTING).save()


def bills_a_second(write: Callable[[range], None], bills: int) -> float:
    with connection.schema_editor() as schema:
        for table in _TABLES:
            schema.create_model(table)
    execute("INSERT INTO yardstick_payer SELECT generate_series(1, 50000)")
    connections.close_all()
    share = bills // PROCESSES
    with multiprocessing.get_context("fork").Pool(PROCESSES) as pool:
        started = time.perf_counter()
        pool.map(write, [range(first, first + share) for first in range(1, share * PROCESSES, share)])
        seconds = time.perf_counter() - started
    execute(f"DROP TABLE {', '.join(table._meta.db_table for table in _TABLES)}")
    return bills / seconds
