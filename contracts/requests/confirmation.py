"""The confirmation of acceptance (4.6). It never lists the customer's other accounts."""

from collections.abc import Iterator
from datetime import date

from accounts.letters import Facts, Items, Part, send_letter
from accounts.models import Customer
from accounts.sign_up_codes import as_printed, invitation_to_sign_up, portal_address
from contracts.deposits.require import conditions_of_return, open_deposit
from contracts.models import Contract, ServiceRequest
from contracts.requests.conditions import connection_of
from contracts.requests.connect import contribution_terms
from tariffs.phrases import Dollars, Phrase
from tariffs.rounding import plain


def send_confirmation(request: ServiceRequest, contract: Contract, *, on: date, by_id: int | None) -> None:
    account = request.account
    service = [
        (Phrase("Service address"), str(request.metering_point)),
        (Phrase("Billing address"), account.billing_address),
        (Phrase("Date for which service was requested"), request.start_date),
        (Phrase("Start of service"), contract.start_date),
        (Phrase("Rate"), request.rate),
        (Phrase("End of the term"), contract.term_end_date),
        (Phrase("Reading that you gave"), None if request.reading is None else plain(request.reading)),
    ]
    parts: list[Part] = [
        Phrase(
            "We have accepted your request for natural gas service. Please tell us if anything below is "
            "wrong, or changes."
        ),
        *(_customer(customer) for customer in account.customers()),
        Facts(service),
        Items(list(_terms(request, contract))),
        invitation_to_sign_up(portal_address(), as_printed(account.sign_up_code)),
    ]
    title = Phrase("Confirmation of your natural gas service")
    send_letter(account, key=f"confirmation:{request.pk}", title=title, parts=parts, on=on, by_id=by_id)


def _customer(customer: Customer) -> Facts:
    return Facts(
        [
            (Phrase("Name"), str(customer)),
            (Phrase("Business name"), customer.business_name),
            (Phrase("Contact person"), customer.contact_person),
            (Phrase("Date of birth"), customer.birth_date),
            (Phrase("Telephone"), ", ".join(filter(None, [customer.phone, customer.other_phone]))),
            (Phrase("Last address"), customer.last_address),
        ]
    )


def _terms(request: ServiceRequest, contract: Contract) -> Iterator[Phrase]:
    yield Phrase("A meter reading that you gave may differ from the one used for billing.")
    yield Phrase(
        "You can pay through your financial institution, by cheque or money order in the mail, or in "
        "person at our head office (article 7.2.1)."
    )
    yield Phrase(
        "All customers at one address are solidarily liable for the whole of each bill that names them (article 7.3)."
    )
    yield Phrase("A contract that is not in writing stays in force until you or we end it (article 4.7).")
    if contract.metering_point.is_sealed:
        yield Phrase("The meter is sealed. Turning it on generally takes one to five business days (article 4.4.1).")
    if (connection := connection_of(request)) and connection.contribution:
        yield from contribution_terms(connection)
    if deposit := open_deposit(request.account):
        yield Phrase(
            "A deposit of {amount} is required. {conditions}",
            amount=Dollars(deposit.amount),
            conditions=conditions_of_return(deposit),
        )
