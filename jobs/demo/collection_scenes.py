"""Puts an account at each stage of collections, by the real functions."""

from datetime import date, timedelta
from decimal import Decimal

from accounts.models import Account, User
from collection import interrupt, notices
from collection.agreements import Terms, make_agreement
from collection.cases import case_of
from collection.holds import place_hold
from collection.models import Agreement, Contact, Hold
from jobs.demo.cast import DEBTORS
from jobs.demo.scenes import contract_at
from tariffs.periods import ONE_DAY

_WAITING, _READY, _ORDERED, _CUT_OFF, _KEEPING, _BROKE, _PROPOSING, _ON_HOLD = DEBTORS


def play(stride: int, strides: int, on: date) -> None:
    admin = User.objects.filter(role="admin").first()
    if not admin:
        return
    if stride == strides - 3:
        make_agreement(_account(_BROKE), _terms(on, 4), user=admin, on=on)
    if stride == strides - 2:
        for position in (_READY, _ORDERED, _CUT_OFF):
            _prove(_account(position), on, admin)


def after_todays_close(on: date) -> None:
    admin, rep = (User.objects.filter(role=role).first() for role in ("admin", "rep"))
    if not admin or not rep:
        return
    make_agreement(_account(_KEEPING), _terms(on, 4), user=admin, on=on)
    make_agreement(_account(_PROPOSING), _terms(on, 12), user=rep, on=on)
    hold = Hold(
        account=_account(_ON_HOLD), kind=Hold.Kind.HARDSHIP, reason="Hospitalisation.", end_date=on + timedelta(days=45)
    )
    place_hold(hold, user=rep, on=on)
    for position in (_ORDERED, _CUT_OFF):
        account = _account(position)
        if interrupt.obstacle_to_interrupting(case_of(account.pk, on)):
            continue
        order = interrupt.approve_interruption(account, user=admin, on=on)
        interrupt.dispatch(order, holder=rep, on=on, by_id=admin.pk)
        if position == _CUT_OFF:
            meters = order.order.metering_point.meters_in_place()
            last = [each.meter.readings.filter(status="accepted").latest("date") for each in meters]
            readings = [(each, read.value + 3 * (on - read.date).days) for each, read in zip(meters, last, strict=True)]
            interrupt.carry_out(order, readings, on=on, by_id=rep.pk)


def _account(position: int) -> Account:
    return contract_at(position).account


def _terms(on: date, count: int) -> Terms:
    return Terms(False, Decimal(60), Agreement.Frequency.MONTHLY, count, on + timedelta(days=20))


def _prove(account: Account, on: date, admin: User) -> None:
    case = case_of(account.pk, on)
    if not case.final:
        return
    notices.record_proof(
        case.notices[0], delivered=False, proof_date=case.notices[0].date, proof="Registre postal", on=on
    )
    final = case.final
    if not notices.obstacle_to_sending_again(case):
        final = notices.send_final_notice_again(account, on=on, by_id=admin.pk)
    delivered = max(final.date, on - ONE_DAY)
    notices.record_proof(final, delivered=True, proof_date=delivered, proof=f"DEMO{account}", on=on)
    details = "Le client ne veut pas d'entente."
    notices.record_contact(
        final, contact_date=on, outcome=Contact.Outcome.OFFERED, details=details, on=on, by_id=admin.pk
    )
