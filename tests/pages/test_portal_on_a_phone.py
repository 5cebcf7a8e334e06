"""Each task of the portal at 360 pixels, with JavaScript off, and with the keyboard alone."""

import pytest
from django.urls import reverse
from playwright.sync_api import expect

from accounts.models import Customer
from accounts.sign_up_codes import as_printed
from portal.models import OnlineRequest
from tests.support.portal import last_link
from tests.support.utility import PASSWORD

pytestmark = [pytest.mark.django_db(transaction=True), pytest.mark.usefixtures("without_collections")]
MOST_TABS = 60


@pytest.fixture
def browser_options():
    return {"viewport": {"width": 360, "height": 740}, "java_script_enabled": False}


class Keyboard:
    def __init__(self, page):
        self.page = page

    def reach(self, target):
        target.wait_for(state="attached")
        for _ in range(MOST_TABS):
            if target.evaluate("element => element === document.activeElement"):
                return
            self.page.keyboard.press("Tab")
        pytest.fail(f"Tab never reached {target}")

    def press(self, name, role="button"):
        self.reach(self.page.get_by_role(role, name=name, exact=True).first)
        with self.page.expect_navigation():
            self.page.keyboard.press("Enter")

    def follow(self, *names):
        for name in names:
            self.press(name, "link")

    def type(self, label, text):
        """A date is typed as the browser's own field takes it: month, day, year."""
        self.reach(self.page.get_by_label(label).first)
        self.page.keyboard.press("Control+a")
        self.page.keyboard.type(text)

    def choose(self, label):
        """Tab enters a group of radio buttons, and the arrows move within it."""
        wanted = self.page.get_by_label(label, exact=True)
        group = f"[name={wanted.get_attribute('name')}]"
        self.reach(
            self.page.locator(f"{group}:checked" if self.page.locator(f"{group}:checked").count() else group).first
        )
        for key in ("Space", "ArrowDown", "ArrowDown"):
            if not wanted.is_checked():
                self.page.keyboard.press(key)

    def finish(self, button, status):
        self.press(button)
        expect(self.page.locator("main .tag").first).to_have_text(status)


@pytest.fixture
def keys(page):
    return Keyboard(page)


@pytest.fixture
def signed_in(page, keys, customer):
    page.goto("/portal/")
    keys.type("Courriel", customer.user.email)
    keys.type("Mot de passe", PASSWORD)
    keys.press("Se connecter")
    return customer


def test_signing_up_in_french_and_reading_a_bill(page, keys, sitting):
    Customer.objects.update(language="fr")
    page.goto("/portal/")
    keys.follow("S’inscrire")
    keys.type("Numéro de compte", "1001")
    keys.type("Code d’inscription", "0000-0000-0000")
    keys.type("Courriel", "moi@example.com")
    keys.press("Continuer")
    expect(page.get_by_role("alert")).to_contain_text("ne vont pas ensemble")
    keys.type("Code d’inscription", as_printed(sitting.account.sign_up_code))
    keys.press("Continuer")
    page.goto(last_link())
    keys.type("Choisissez un mot de passe", PASSWORD)
    keys.press("Terminer")

    # Two bills of 310 m³ at the prices of article 13.2, with taxes.
    expect(page.locator(".due strong")).to_have_text("287,62 $")
    expect(page.locator(".due")).to_be_in_viewport(ratio=1)
    keys.follow("Pourquoi cet écart?")
    expect(page.get_by_role("heading", name="Autant que le mois précédent")).to_be_in_viewport()
    expect(page.locator(".readings")).to_contain_text("6720")
    keys.follow("Gaz consommé")
    keys.reach(page.get_by_role("link", name="Green Button"))
    with page.expect_download() as download:
        page.keyboard.press("Enter")
    assert download.value.suggested_filename == "green-button-1001.xml"
    keys.follow("Tarifs")
    expect(page.get_by_role("row", name="de 0 à 50")).to_contain_text("22,48 ¢/m³")


def test_a_reading_a_question_and_an_agreement(page, keys, signed_in):
    keys.follow("Send a reading")
    keys.type("Reading of meter M1", "677")
    keys.press("Continue")
    expect(page.get_by_role("heading", name="This reading looks wrong")).to_be_visible()
    keys.press("Change")
    expect(page.get_by_label("Reading of meter M1")).to_have_value("677")
    keys.type("Reading of meter M1", "6770")
    keys.press("Continue")
    expect(page.get_by_text("You have used about 50 m³")).to_be_visible()
    keys.finish("Send the reading", "Done")

    keys.follow("Overview", "See the bill", "Question this bill")
    keys.type("What looks wrong?", "We were <away>")
    keys.type("Amount disputed", "999")
    keys.press("Continue")
    expect(page.get_by_text("This bill is for $143.81.")).to_be_visible()
    expect(page.get_by_label("What looks wrong?")).to_have_value("We were <away>")
    keys.type("Amount disputed", "40,50")
    keys.press("Continue")
    keys.finish("Send the question", "Waiting for an answer")

    keys.follow("Overview", "Propose a payment agreement")
    keys.choose("Every two weeks")
    keys.press("Continue")
    expect(page.get_by_role("row", name="Total")).to_contain_text("$143.81")
    keys.finish("Send the proposal", "Waiting for an answer")
    assert (signed_in.account.agreements.get().frequency, str(signed_in.account.complaints.get().disputed)) == (
        "two_weekly",
        "40.50",
    )


@pytest.mark.slow
def test_the_plan_the_debit_paperless_and_details(page, keys, utility, signed_in):
    utility.pay("2013-09-20", "287.62")
    for task in ("Join the budget plan", "Leave the budget plan"):
        keys.follow("Payments", task)
        keys.finish(task, "Done")

    keys.follow("Payments", "Set up pre-authorized debit")
    for label, digits in (("Transit", "30001"), ("Institution", "815"), ("Bank account number", "123 456 7")):
        keys.type(label, digits)
    keys.choose("I hold this bank account, and authorize a debit of each bill on its due date")
    keys.press("Continue")
    keys.finish("Authorize the debits", "Done")
    for section, task in (("Payments", "Cancel pre-authorized debit"), ("Profile", "Go paperless")):
        keys.follow(section, task)
        keys.finish(task, "Done")

    keys.follow("Profile", "Change my details")
    keys.type("Telephone", "819 555-0166")
    keys.choose("French")
    keys.press("Continue")
    keys.press("Save")
    expect(page.get_by_role("heading", level=1)).to_have_text("Coordonnées")
    assert OnlineRequest.objects.count() == 6


@pytest.mark.slow
def test_stopping_withdrawing_and_moving(page, keys, signed_in):
    keys.follow("Requests", "Stop service")
    keys.type("Date service ends", "10312013")
    keys.type("Address for your final bill", "5 rue Ailleurs")
    keys.press("Continue")
    keys.finish("Send the request", "Waiting for an answer")
    keys.follow("Withdraw my request")
    keys.press("Continue")
    keys.finish("Withdraw my request", "Withdrawn")

    keys.follow("Requests", "Move to a new address")
    keys.type("Date service ends", "10312013")
    keys.press("Continue")
    arrive(keys)
    keys.press("Previous")
    expect(page.get_by_label("Date service ends")).to_have_value("2013-10-31")
    keys.press("Continue")
    expect(page.get_by_label("Address where you want gas")).to_have_value("1 rue Exemple")
    keys.press("Continue")
    keys.finish("Send the request", "Waiting for an answer")


def arrive(keys):
    keys.type("Address where you want gas", "1 rue Exemple")
    keys.type("Date service is wanted", "11012013")
    keys.choose("A home")
    keys.choose("Yes")


@pytest.mark.slow
def test_a_newcomer_asks_and_a_rep_takes_the_request_from_the_queue(page, keys, sitting, sign_in, rep):
    page.goto("/portal/")
    keys.press("English")
    keys.follow("Start service")
    arrive(keys)
    keys.press("Continue")
    keys.type("Family name", "Lavoie (made up)")
    keys.press("Continue")
    keys.type("Telephone", "819 555-0160")
    keys.press("Continue")
    keys.finish("Send the request", "Waiting for an answer")
    status_page = page.url

    sign_in(rep)
    page.goto(reverse("online_requests"))
    keys.follow("Start of service", "Carry it out")
    keys.press("Carry it out")
    page.goto(status_page)
    expect(page.get_by_text("We have taken your request in hand")).to_be_visible()
