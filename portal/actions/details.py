"""Contact details, language, and how bills are sent."""

from datetime import date
from typing import Any

from django.utils.translation import gettext_lazy as _

from accounts.actions import Done
from accounts.models import Language
from contracts.customer_changes import save_account, save_customer
from core.forms import Line, OneOf, PhoneField, values_of
from core.sections import Section
from portal.actions.base import CustomerAction
from portal.models import OnlineRequest
from portal.visits import Visit
from tariffs.phrases import Phrase, Refusal

Kind = OnlineRequest.Kind
_OF_THE_CUSTOMER = ("phone", "other_phone", "language")


class GoPaperless(CustomerAction):
    kind, found_on = Kind.MAIL, "profile"
    title = _("Go paperless")

    @classmethod
    def fits(cls, subject: Visit, on: date) -> bool:
        return not subject.account.paperless

    def obstacle(self) -> Refusal | None:
        first = self.subject.account.customers()[0]
        if first == self.subject.customer:
            return None
        if first.deceased_date:
            return Refusal(Phrase("Call us to put the account in your name first."))
        return Refusal(Phrase("E-mail goes to the first customer on the bill, so {name} must ask.", name=str(first)))

    def explain(self) -> list[Section]:
        email = self.subject.customer.email if self.subject.read_only else self.user.email
        text = _("Bills and letters will go to {email}. Some notices must still go on paper.").format(email=email)
        return [] if self.barred() else [Section(_("What will happen"), text)]

    def perform(self, typed: dict[str, Any]) -> Done:
        account, customer = self.subject.account, self.subject.customer
        # The one address that is known to work.
        customer.email = self.user.email
        save_customer(customer, on=self.on)
        save_account(account, billing_address=account.billing_address, paperless=True)
        return self.done(Phrase("Send bills and letters to {email}.", email=customer.email))


class GoBackToPaper(CustomerAction):
    kind, found_on = Kind.MAIL, "profile"
    title = _("Go back to paper")

    @classmethod
    def fits(cls, subject: Visit, on: date) -> bool:
        return subject.account.paperless

    def explain(self) -> list[Section]:
        text = _("Bills and letters will be mailed to {address}.")
        return [Section(_("What will happen"), text.format(address=self.subject.account.billing_address))]

    def perform(self, typed: dict[str, Any]) -> Done:
        account = self.subject.account
        save_account(account, billing_address=account.billing_address, paperless=False)
        return self.done(Phrase("Send bills and letters on paper."))


class ChangeDetails(CustomerAction):
    kind, found_on = Kind.DETAILS, "profile"
    title = _("Change my details")
    submit = _("Save")
    edits = True
    phone = PhoneField(_("Telephone"))
    other_phone = PhoneField(_("Other telephone"), required=False)
    billing_address = Line(_("Billing address"), 300, help_text=_("This changes where mail goes. It is not a move."))
    language = OneOf(_("Language of bills and letters"), Language.choices)

    def prepare(self) -> None:
        if self.subject.account.customers()[0] != self.subject.customer:
            self.fields["language"].label = _("Language")
            self.fields["language"].help_text = _("Bills are in the language of the first customer named on them.")

    def start(self) -> dict[str, Any]:
        return values_of(self.subject.customer, _OF_THE_CUSTOMER) | values_of(self.subject.account, ["billing_address"])

    def perform(self, typed: dict[str, Any]) -> Done:
        account, customer = self.subject.account, self.subject.customer
        if not self.has_changed():
            raise Refusal(Phrase("Nothing is different from what we have."))
        for name in _OF_THE_CUSTOMER:
            setattr(customer, name, typed[name])
        save_customer(customer, on=self.on)
        paperless = account.paperless and bool(account.customers()[0].email)
        save_account(account, billing_address=typed["billing_address"], paperless=paperless)
        return self.done(
            Phrase(
                "Telephone: {phones}. Billing address: {address}. Language: {language}.",
                phones=", ".join(filter(None, [customer.phone, customer.other_phone])),
                address=account.billing_address,
                language=Phrase("French") if customer.language == Language.FRENCH else Phrase("English"),
            )
        )
