import pytest


@pytest.fixture
def account(sitting):
    """It owes $143.81 since 4 September. $145.97, with a late charge of $2.16, is due on 3 October."""
    return sitting.account


@pytest.fixture
def final(desk, account):
    """The initial notice went on 4 October, and this final one on the 15th, each for $289.78. Today is the 26th."""
    desk.on("2013-10-16")
    desk.utility.read({"2013-10-15": 7030})
    desk.close_to("2013-10-26")
    initial, final = account.notices.all()
    desk.do("record_proof", initial, status="sent", proof_date="2013-10-04", proof="The mail log")
    return final


@pytest.fixture
def ready(desk, account, final):
    desk.do("record_proof", final, status="delivered", proof_date="2013-10-16", proof="RN123")
    return account


@pytest.fixture
def ordered(desk, ready, rep):
    return desk.do("dispatch_interruption", desk.do("approve_interruption", ready), holder=rep.pk)


@pytest.fixture
def cut_off(desk, ordered):
    return desk.do("carry_out_interruption", ordered, reading="7140")


@pytest.fixture(autouse=True)
def _books_stay_sound(utility):
    yield
    assert utility.faults() == {}
