"""One of everything that an address can name."""

from types import SimpleNamespace

from django.db import transaction
from django.utils import timezone

from accounts.manage_staff import make_token
from accounts.models import Company
from billing.models import BankReturn
from desk.uploads import keep_upload
from jobs.models import Close
from metering.models import DailyVolume, Reading
from pipelines.models import GasAnalysis, Pipeline
from pipelines.nightly import review_shippers
from tariffs.pipelines.scheduling import Portion, Priority
from tests.support.bank import entry, load, statement
from tests.support.desk import BANK, MANDATE, SIN
from tests.support.plant import RATE_4, Plant
from tests.support.portal import NEW_HOME, signed_up
from tests.support.shippers import Shipping, operate
from tests.support.utility import day


def make_world(desk):
    """The upload and the token are the admin's."""
    found = make_service_desk(desk)
    content = b"meter,date,reading\nM1,2013-09-18,6200\n"
    return (
        found
        | _collections(desk, found["debtor"])
        | _money(desk)
        | _online(desk, found["account"])
        | _large(desk)
        | _tariff(desk)
        | _pipelines(desk)
        | {"upload": keep_upload("readings", "r.csv", content, user=desk.admin)}
    )


def make_sitting(desk):
    account = desk.utility.open_steady()
    desk.utility.read({"2013-08-15": 6410, "2013-09-15": 6720})
    desk.utility.close("2013-09-19")
    return account.contracts.get()


def make_service_desk(desk):
    utility = desk.utility
    account = utility.open_steady()
    gone = utility.open(account="1002", meter="M2", service_address="2 rue Exemple")
    debtor = utility.open(
        account="1005",
        meter="M5",
        service_address="5 rue Exemple",
        start_date="2013-06-01",
        cycle_day=15,
        opening_balance=500,
    )
    utility.read({"2013-08-15": 6100, "2013-09-15": 5000})
    utility.pay("2013-09-01", "10")
    utility.close("2013-09-19")
    contract, customer = account.contracts.get(), account.customers()[0]
    point = contract.metering_point
    installation = point.installations.get()
    desk.do("move_out", gone.contracts.get(), end_date="2013-09-19")
    credit_event = desk.do("record_tampering", account, details="Seal broken")
    desk.do("record_number", customer, kind="sin", number=SIN)
    make_token(desk.admin, name="A program")
    return {
        "account": account,
        "debtor": debtor,
        "customer": customer,
        "holder": account.holders.get(),
        "contract": contract,
        "bill": utility.bills()[-1],
        "payment": account.payments.get(),
        "metering_point": point,
        "installation": installation,
        "reading": Reading.objects.get(status="held"),
        "work_item": utility.work("reading_unusual")[0],
        "close": Close.objects.earliest("date"),
        "credit_event": credit_event,
        "protected_number": customer.protected_numbers.get(),
        "note": desk.do("log_call", account, text="Called"),
        "representative": desk.do(
            "authorise_person", customer, name="Made-up Helper", relationship="son", authority="Letter"
        ),
        "deposit": desk.do("require_deposit", account, amount="20"),
        "prime_rate": desk.do("set_prime_rate", percent="3", source="A bank"),
        "request": desk.request_connection(),
        "relocation": desk.do(
            "request_relocation", account, work="Déplacer le compteur", owner_authority=True, method="actual"
        ),
        "owner_notice": desk.do(
            "notify_owner", gone.contracts.get().metering_point, name="Made-up Owner", mailing_address="3 rue"
        ),
        "verification": desk.do("verify_meter", installation, by_customer=True, doubted=False),
        "field_order": desk.do("order_seal", point, in_writing=True),
        "letter": account.letters.first(),
        "print_batch": desk.do("make_print_batch"),
        "staff_member": desk.admin,
        "token": desk.admin.api_tokens.get(),
    }


def _collections(desk, debtor):
    initial, final = debtor.notices.all()
    desk.do("record_proof", initial, status="sent", proof_date=str(initial.date), proof="Registre")
    desk.do("record_proof", final, status="delivered", proof_date=str(final.date), proof="RN1")
    return {
        "notice": final,
        "contact": desk.do("record_contact", final, outcome="no_answer", details="No answer"),
        "interruption": desk.do("approve_interruption", debtor),
        "agreement": desk.do("make_agreement", debtor),
        "hold": desk.do("place_hold", debtor, kind="hardship", end_date="2013-12-01", reason="Ill"),
    }


def _money(desk):
    account = desk.utility.open(account="1003", meter="M3", service_address="3 rue Exemple", start_date="2013-08-15")
    second = desk.utility.open(account="1004", meter="M4", service_address="4 rue Exemple", start_date="2013-09-15")
    customer = account.customers()[0]
    second.holders.update(customer=customer)
    desk.do("set_bank_settings", **BANK)
    found = {
        "mandate": desk.do("set_up_debit", account, **MANDATE),
        "budget_plan": desk.do("join_budget_plan", account),
    }
    desk.night("2013-09-20")
    desk.on("2013-10-04")
    load(statement(entry("9"), entry("9", side="DBIT", reversal=True)))
    found |= {
        "debit_file": desk.do("make_debit_file"),
        "debit": account.debits.get(),
        "delivery": account.deliveries.first(),
        "extension": desk.do("extend_due_date", account.bills.get(), new_date="2013-10-20", reason="Away"),
        "cash_batch": desk.do("take_payment", account, amount="5", method="cash").batch,
        "bank_return": BankReturn.objects.get(),
        "adjustment": desk.do("adjust_balance", account, kind="credit", code="late_charge", amount="500", reason="x"),
        "correction": desk.do(
            "record_exemption", account, gst=True, certificate="A", start_date="2013-09-01", reason="x"
        ),
        "tax_exemption": account.tax_exemptions.get(),
        "complaint": desk.do("log_complaint", account, text="Too high"),
        "bill_group": desk.do("group_bills", customer, mailing_address="Head office"),
        "report": SimpleNamespace(pk="revenue"),
    }
    desk.on("2013-09-20")
    return found


def _online(desk, account):
    customer = signed_up(desk, account)
    return {"access": customer.user.accesses.get(), "online_request": customer.do("start_service", **NEW_HOME)}


def _large(desk):
    own_gas = {"service": "t_service", "mean_daily_m3": 4500}
    plant, other = (Plant(desk, RATE_4 | own_gas, number) for number in ("2001", "2002"))
    contract, july = plant.contract, {"first_day": "2013-07-01", "last_day": "2013-07-31"}
    added = {"subscribed_m3": 30_000, "mean_daily_m3": 100, "in_writing": True} | july
    desk.do("add_service", contract, rate="8", load_factor=50, delivery_cents="5", **added)
    arrangement = plant.burn(4500, "2013-07-04").arrange(4500, allows_diversions=True)
    found = {
        "large_contract": contract,
        "added_service": desk.do("add_service", contract, rate="9", annual_contract_m3=2_000_000, **added),
        "season": desk.do("extend_season", contract, first_day="2013-03-15", last_day="2013-10-31", enough_gas=True),
        "authorization": desk.do("authorize_overrun", contract, volume_m3=100, reason="Essai", **july),
        "curtailment": plant.curtail("2013-07-02", "2013-07-03", allows_supply=True),
        "force_majeure": desk.do("record_force_majeure", party="customer", account="2001", description="Feu", **july),
        "agreed_minimum": desk.do("agree_minimum", plant.account, annual_m3=100, cents="5", years=1, in_writing=True),
        "arrangement": arrangement,
        "member": desk.do("add_member", arrangement, account=other.number),
        "nomination": arrangement.nomination_set.get(),
        "diversion": desk.do("divert", arrangement, source="2001", destination="2002", volume_m3=10, **july),
        "daily_volume": DailyVolume.objects.first(),
        "excess_notice": arrangement.excessnotice_set.create(
            date="2013-09-20", billed_through="2013-09-01", volume_m3=10
        ),
        "disposition": arrangement.disposition_set.create(kind="forfeited", date="2013-09-20", volume_m3=1, amount=0),
        "banked_statement": arrangement.bankedstatement_set.create(
            end_date="2013-08-01", balance_m3=5, letter=plant.account.letters.first()
        ),
    }
    desk.do("enter_delivered_supply", contract, date="2013-07-02", volume_m3=10)
    desk.do("enter_delivery", arrangement, date="2013-07-02", volume_m3=4500)
    return found | {
        "delivered_supply": contract.curtailmentsupply_set.get(),
        "gas_delivery": plant.account.gas_deliveries.get(),
    }


def _tariff(desk):
    version = desk.do("set_gas_prices", desk.do("draft_tariff", effective_date="2013-09-01"), supply="12")
    return {
        "version": desk.do("assess_draft", version),
        "market_price": desk.do("set_market_price", series="iroquois", price="20"),
        "heating_value": desk.do("set_heating_value", month="2014-01-01", mj_per_m3="38"),
        "closing_day": desk.do("add_closing_day", date="2014-01-02", name="Inventaire"),
        "company": Company.objects.get(is_pipeline=False),
    }


def _pipelines(desk):
    """Its dates are before any printed toll, so it has no Alliance bill."""
    alliance, t1 = (Shipping(desk, operate(desk, tariff), "2013-07-01") for tariff in ("alliance", "t1"))
    agreement = t1.t1("2013-07-01")
    t1.days(agreement, "2013-07-01", "2013-07-31", nominated=900, allocated=900)
    with transaction.atomic():
        review_shippers([t1.account.pk], on=day("2013-08-20"), live=False)
    shipper, pipeline, month = t1.shipper, alliance.pipeline, t1.shipper.months.get()
    default = desk.do("serve_default_notice", shipper, kind="payment")
    sharing = pipeline.sharings.create(
        kind="rich_gas_credit", start_date="2013-01-01", end_date="2013-04-01", bill_from="2013-07-01", carried=0
    )
    today = {"found_date": "2013-09-20", "description": "Trop élevé"}
    return _gas_days(desk, alliance) | {
        "pipeline": pipeline,
        "shipper": shipper,
        "alliance_shipper": alliance.shipper,
        "service_agreement": agreement,
        "requested_agreement": alliance.ask_firm("2013-10-01"),
        "billed_month": month,
        "shipper_bill": month.bill,
        "shipper_default": default,
        "sharing": sharing,
        "credit_share": sharing.shares.create(agreement=agreement, amount=1),
        "receipt_point": pipeline.points.first(),
        "posted_value": pipeline.values.first(),
        "shipper_quantity": agreement.days.first(),
        "outage": desk.do("record_outage", pipeline, cause="operations", first_day="2013-08-01", description="Panne"),
        "agent": desk.do(
            "name_agent", shipper, name="Courtier", mailing_address="1 rue", phone="403 555-0120", functions="Tout"
        ),
        "shipper_access": desk.do("give_shipper_access", shipper, email="shipper@example.com", name="Bureau"),
        "alliance_access": desk.do(
            "give_shipper_access", alliance.shipper, email="alliance@example.com", name="Bureau"
        ),
        "security": desk.do("receive_shipper_security", shipper, form="cash", amount="100", reference="V1"),
        "claim": desk.do("open_claim", month, kind="dispute", **today),
        "suspension": default.suspensions.create(agreement=agreement, start_date="2013-09-20", reason="Impayé"),
        "agreement_notice": desk.do("give_term_up_notice", agreement, cost="30000000", in_service_date="2015-01-01"),
        "assignment": agreement.assignments.create(assignee=alliance.shipper, quantity=1, start_date="2013-09-01"),
        "meter_test": desk.do("record_meter_test", agreement, date="2013-09-01", error_percent="1", note="Essai"),
    }


def _gas_days(desk, shipping):
    """One of each record, made directly, since no toll of 2013 is known."""
    pipeline, shipper, today, now = shipping.pipeline, shipping.shipper, day("2013-09-20"), timezone.now()
    Pipeline.objects.filter(pk=pipeline.pk).update(scheduled_from="2013-08-01", closed_through="2013-09-19")
    shipping.post("tolerance_percent", "4")
    shipping.post("balancing_fee", "0.16")
    point, days = pipeline.points.first(), {"start_date": today, "end_date": day("2013-10-01")}
    agreement = shipping.signed("request_title_transfer")
    auction = pipeline.auctions.create(title="Hiver", method="toll", opens_at=now, closes_at=now)
    lot = auction.lots.create(service="FRS", form="seasonal", point=point, quantity=10, floor=12, **days)
    nominated = {"agreement": agreement, "kind": "transport", "point": point, "quantity": 9, "received_at": now}
    nomination = shipper.nominations.create(**nominated, **days)
    schedule = pipeline.schedules.create(date=today, cycle="timely", capacities={point.code: 5}, made_at=now)
    ended = pipeline.month_ends.create(month="2013-08-01", date=today)
    why = [Portion(Priority.FIRM, 9, 5, point.code).why.to_json()]
    return {
        "auction": auction,
        "draft_auction": desk.do("post_capacity", pipeline, name="Été", method="present_value"),
        "bid": lot.bids.create(shipper=shipper, received_at=now, quantity=5, price=13, **days),
        "gas_nomination": nomination,
        "gas_confirmation": agreement.confirmations.create(date=today, upstream_gj=9),
        "gas_schedule": schedule,
        "scheduled_quantity": schedule.quantities.create(nomination=nomination, quantity=5, why=why),
        "gas_allocation": shipper.allocations.create(point=point, date="2013-09-19", energy_gj=5),
        "gas_analysis": GasAnalysis.objects.create(point=point, date=today, mj_per_m3=40, h2s_mg=30),
        "quality_waiver": point.waivers.create(start_date=today, measure="water_mg", reason="Essai"),
        "park_recall": agreement.recalls.create(quantity_gj=1, most_left_gj=0, date=today, due_date=today),
        "pool_day": shipper.pool_days.create(date=today, received_gj=5, basis_gj=100),
        "pool_adjustment": shipper.pool_adjustments.create(date=today, quantity_gj=1, reason="Ouverture"),
        "month_end": ended,
        "month_imbalance": ended.imbalances.create(shipper=shipper, quantity_gj=7, left_gj=7),
    }
