"""The demo's payments, plans, debits and corrections, each played by the real functions."""

from datetime import date, timedelta
from decimal import Decimal

from accounts.models import Account, User
from billing.budget.plans import join_plan, obstacle_to_joining
from billing.corrections.complaints import log_complaint
from billing.corrections.correct import correct
from billing.corrections.fixes import fix_factors
from billing.debits.mandates import start_mandate
from billing.models import Adjustment, Complaint, Correction, Mandate, Method, Originator
from billing.payments.adjust import ask_for_adjustment, priced
from billing.payments.counter import take_payment
from billing.payments.post import NewPayment, post_one
from billing.payments.reverse import dishonour
from jobs.demo import cast
from jobs.demo.scenes import contract_at


def play(stride: int, strides: int, on: date) -> None:
    if stride == 3:
        for account in _some(every=7):
            if not obstacle_to_joining(account, on):
                join_plan(account, on=on)
    elif stride == strides - 2:
        _corrects_a_factor(on)
    elif stride == strides:
        _sets_up_debits(on)


def after_todays_close(on: date) -> None:
    rep = User.objects.filter(role="rep").first() or User.objects.earliest("id")
    for position, method, amount in ((31, Method.CASH, 80), (32, Method.CHEQUE, 125), (33, Method.MONEY_ORDER, 60)):
        take_payment(_account(position), amount=Decimal(amount), method=method, received_date=on, on=on, by_id=rep.pk)
    payer = _account(34)
    slip = payer.number[:-2] + payer.number[:-3:-1] + "0"
    lost = NewPayment(
        slip, on - timedelta(days=1), Decimal("96.40"), f"GAZ {payer.number[1:]}", payer=str(payer.customers()[0])
    )
    post_one(lost, on=on, by_id=None)
    bounced = _account(35).payments.latest("date")
    dishonour(bounced, returned_date=on, reason="Provision insuffisante", our_fault=False, on=on)
    credit = priced(_account(36).pk, Adjustment.Kind.CREDIT, Decimal(150), code="gas_adjustment", tax_date=on)
    credit.reason = "Gas lost through a leak at our regulator."
    ask_for_adjustment(credit, user=rep, on=on)
    unhappy = _account(37)
    complaint = Complaint(account=unhappy, bill=unhappy.bills.latest("id"), received_date=on, disputed=Decimal(40))
    complaint.text = "La facture est trop élevée : la maison était vide."
    log_complaint(complaint, on=on, by_id=rep.pk)


def _account(position: int) -> Account:
    return contract_at(position).account


def _some(*, every: int) -> list[Account]:
    """Ordinary customers who pay."""
    return [
        _account(position)
        for position in range(40, cast.ACCOUNTS, every)
        if position not in (*cast.DEBTORS, *cast.NEWLY_LATE)
    ]


def _corrects_a_factor(on: date) -> None:
    point = contract_at(38).metering_point
    meter = point.meters_in_place()[0]
    right = meter.factors._replace(pressure_factor=Decimal("0.96"))
    correction = Correction(kind=Correction.Kind.FACTOR, reason="Le régulateur était réglé plus bas qu'au dossier.")
    correct(correction, [point], lambda: fix_factors(meter, right, from_date=None), on=on)


def _sets_up_debits(on: date) -> None:
    names = {"short_name": "GAZ VAL-EXEMPLE", "long_name": "GAZ VAL-EXEMPLE (DEMO)"}
    Originator.objects.create(
        pk=1, number="0000000000", data_centre="00000", return_branch="0" * 8, return_account="0" * 7, **names
    )
    for account in _some(every=5):
        given = {
            "number": f"00000000{account.number:0>7}",
            "payor": str(account.customers()[0]),
            "channel": Mandate.Channel.WRITING,
        }
        start_mandate(account, **given, on=on, by_id=None)
