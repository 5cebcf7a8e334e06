"""Whether loading, exporting, notices and `verify` grow in step with their input, in flat memory."""

import argparse
import json
import subprocess
import sys
import time
from datetime import timedelta

from benchmarks.scratch import in_its_own_process, peak_mb, scratch_installation, tell

_MONTHS_BILLED = 1


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--accounts", type=int, nargs="+", default=[10_000, 100_000], help="multiples of 500")
    sizes = parser.parse_args().accounts
    if len(sizes) == 1:
        print(json.dumps(_measure(sizes[0])))
        return
    small, *_, large = (in_its_own_process(__spec__.name, "--accounts", each) for each in sizes)
    for job, figures in large.items():
        cost = figures["seconds"] / sizes[-1] / (small[job]["seconds"] / sizes[0])
        large[job] = {sizes[0]: small[job], sizes[-1]: figures, "cost_an_account_against_first": round(cost, 2)}
    print(json.dumps(large, indent=2))


def _measure(accounts: int) -> dict[str, dict[str, float]]:
    with scratch_installation() as home:
        from benchmarks.copy_history import copy_history
        from benchmarks.population import LAST_CYCLE, ORIGINALS, Files, bill_the_originals
        from collection.models import Notice
        from core.bulk import execute

        files, others = Files(home, _MONTHS_BILLED), range(ORIGINALS + 1, accounts + 1)
        bill_the_originals(files, _MONTHS_BILLED, paying=False)
        figures = {
            "load accounts": _cost("load", "accounts", files.accounts(others)),
            "load readings": _cost("load", "readings", files.readings(others)),
        }
        copy_history(originals=ORIGINALS, accounts=accounts)
        _cost("close_day", "--through", LAST_CYCLE + timedelta(days=7))
        execute("VACUUM ANALYZE")
        figures |= {
            "export bills": _cost("export", "bills"),
            "export ledger": _cost("export", "ledger"),
            "verify": _cost("verify"),
            "late charges and notices": _cost("close_day", "--through", LAST_CYCLE + timedelta(days=23)),
        }
        assert Notice.objects.count() == accounts, "not every account had its notice"
    return figures


def _cost(*arguments: object) -> dict[str, float]:
    tell(" ".join(map(str, arguments[:2])))
    started, peak = time.perf_counter(), 0
    command = [sys.executable, "-c", "from config.launcher import main; main()", *map(str, arguments)]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
        while process.poll() is None:
            peak = max(peak, peak_mb(process.pid))
            time.sleep(0.05)
    assert not process.returncode, command
    return {"seconds": round(time.perf_counter() - started, 1), "peak_mb": peak}


if __name__ == "__main__":
    main()
