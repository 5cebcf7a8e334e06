"""Times a close through two Celery workers, a quiet night, and staff pages, at one size or several."""

import argparse
import json
from pathlib import Path

from benchmarks.scratch import in_its_own_process, scratch_installation, tell


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--accounts", type=int, nargs="+", default=[40_000], help="multiples of 500, such as 40000 400000"
    )
    parser.add_argument("--months-billed", type=int, default=12, choices=range(1, 13), help="before the timed close")
    parser.add_argument("--folder", type=Path, help="keeps the books here. Those that --prepare left are used once")
    parser.add_argument("--prepare", action="store_true", help="only builds the books")
    parser.add_argument("--no-verify", action="store_true", help="skips proving the books, which takes the longest")
    options = parser.parse_args()
    if len(options.accounts) > 1:
        shared = ["--months-billed", options.months_billed, *["--prepare"] * options.prepare]
        shared += ["--no-verify"] * options.no_verify
        shared += ["--folder", options.folder] if options.folder else []
        sizes = [in_its_own_process(__spec__.name, "--accounts", each, *shared) for each in options.accounts]
        for each in () if options.prepare else sizes[1:]:
            each["cost_against_first"] = round(sizes[0]["close_bills_a_second"] / each["close_bills_a_second"], 2)
        print(json.dumps(sizes, indent=2))
        return
    (accounts,) = options.accounts
    with scratch_installation(options.folder and options.folder.resolve() / str(accounts)) as home:
        from accounts.models import Account
        from benchmarks.nights import measure
        from benchmarks.population import populate

        if not Account.objects.exists():
            tell(f"Building the books of {accounts} accounts")
            populate(home, accounts=accounts, months_billed=options.months_billed)
        print(json.dumps({} if options.prepare else measure(accounts, verify=not options.no_verify), indent=2))


if __name__ == "__main__":
    main()
