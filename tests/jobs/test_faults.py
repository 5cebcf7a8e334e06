"""One seeded round of each fault, on servers that the harness starts itself."""

import json
import subprocess
import sys

from django.conf import settings

from tests.support.servers import OUTSIDE_ENVIRONMENT


def test_each_fault_lands_in_mid_work_and_changes_nothing():
    done = subprocess.run(
        [sys.executable, "-m", "benchmarks.faults", "--rounds=9", "--seed=1"],
        cwd=settings.BASE_DIR,
        env=OUTSIDE_ENVIRONMENT,
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stdout + done.stderr
    report = json.loads(done.stdout)
    in_all = report["faults"].pop("all")
    assert (len(report["faults"]), in_all["in_mid_work"], in_all["came_out_right"]) == (9, 9, 9)
    assert list(report["served_from_another_home"].values()) == [True] * 3

    # There was something to get wrong: twelve households have three months of bills, and nine never pay.
    mailing = report["undisturbed"]["mailing"]
    assert (mailing["billing.Bill"], mailing["collections.Notice"], mailing["paper"]) == (36, 9, 1)
    assert {"billing.Bill: 3 missing", "verify: No account's bill was skipped"} < {*report["controls"]["skip a chunk"]}
    assert report["controls"]["lose an e-mail"] == ["e-mail: 1 missing"]
