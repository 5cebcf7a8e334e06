import threading
from contextlib import nullcontext

import pytest

from core.business_date import today
from jobs.close.close_days import close_days
from jobs.close.start_close import start_close
from jobs.models import Close
from jobs.tasks import close_tonight
from tariffs.periods import ONE_DAY
from tariffs.phrases import Refusal
from tests.support.races import together
from tests.support.utility import day

pytestmark = pytest.mark.django_db(transaction=True)


@pytest.mark.parametrize("locked", [True, False])
def test_a_second_replay_does_not_make_the_first_skip_a_day(utility, monkeypatch, locked):
    """The second issues August's bill behind the first one's back. The day after it falls due must still be closed."""
    if not locked:
        monkeypatch.setattr("jobs.close.close_days.session_lock", nullcontext)
    utility.open()
    second = threading.Thread(target=together, args=[lambda: utility.close("2013-08-31")])

    def let_the_second_in(day, share):
        if not second.ident:
            second.start()
            second.join(0.5 if locked else None)

    close_days(through=day("2013-09-10"), today=today(), watcher=let_the_second_in)
    second.join()
    assert Close.objects.filter(date=utility.bills()[0].due_date + ONE_DAY).exists() is locked


def test_no_live_close_starts_between_two_days_of_a_replay(desk, monkeypatch):
    desk.utility.open(start_date="2013-09-15")
    put_off, outcomes = [], []
    monkeypatch.setattr(close_tonight, "apply_async", lambda countdown: put_off.append(countdown))

    def try_to_start(day, share):
        if not outcomes:
            outcomes.extend(together(close_tonight, lambda: start_close(today=today(), by_id=desk.admin.pk)))

    close_days(through=day("2013-09-19"), today=today(), watcher=try_to_start)
    assert (put_off, type(outcomes[1])) == ([60], Refusal)
    assert list(Close.objects.values_list("replay", flat=True)) == [True]
