import io

import pytest

from core.tables import BadFile, Column, Day, Number, ReadOptions, Text, read_table

PAYMENTS = (
    Column("account", Text(identifier=True), aliases=("numéro de compte",)),
    Column("date", Day()),
    Column("amount", Number(), aliases=("montant",)),
    Column("reference", Text(), required=False, default=""),
)


def open_table(content, columns=PAYMENTS, /, **options):
    data = content.encode() if isinstance(content, str) else content
    return read_table(io.BytesIO(data), columns, ReadOptions(**options))


def read(content, columns=PAYMENTS, /, **options):
    table = open_table(content, columns, **options)
    rows = [tuple(row[column.name] for column in columns) for row in table]
    table.raise_problems()
    return rows


def refusal(content, columns=PAYMENTS, /, **options):
    with pytest.raises(BadFile) as bad:
        read(content, columns, **options)
    return bad.value


def values(kind, *cells, separator=",", **options):
    """Reads the cells as one column of a file."""
    quoted = (cell.replace('"', '""') for cell in cells)
    content = f"id{separator}value\n" + "".join(f'x{separator}"{cell}"\n' for cell in quoted)
    return [value for (value,) in read(content, [Column("value", kind)], **options)]
