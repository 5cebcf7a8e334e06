"""Run as a program: reads each file in a folder with little memory to spare, and prints what came of it."""

import json
import resource
import sys
from pathlib import Path

import django
import psutil

SPARE_BYTES = 200_000_000


def main(folder):
    django.setup()
    from billing.bank_files import standard_005
    from billing.bank_files.camt import read_camt
    from core.tables import BadFile, Column, Text, read_table
    from tariffs.phrases import Refusal
    from tariffs.tariff_file import read_tariff

    def table(file):
        rows = read_table(file, [Column("account", Text())])
        count = sum(1 for _row in rows)
        rows.raise_problems()
        return count

    readers = {
        ".csv": table,
        ".xlsx": table,
        ".xml": lambda file: sum(len(entry.transactions) for entry in read_camt(file)),
        ".txt": lambda file: len(standard_005.read_file(file.read()).segments),
        ".json": lambda file: len(read_tariff(file.read()).versions),
    }
    cap = psutil.Process().memory_info().vms + SPARE_BYTES
    resource.setrlimit(resource.RLIMIT_AS, (cap, cap))
    for path in sorted(folder.iterdir()):
        with path.open("rb") as file:
            try:
                outcome = f"Read {readers[path.suffix](file)}."
            except (BadFile, Refusal) as refusal:
                outcome = str(refusal)
        print(json.dumps([path.name, outcome]), flush=True)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
