"""Drafting a version of the tariff, and approving it."""

from copy import deepcopy
from datetime import date
from typing import Any, ClassVar

from django import forms
from django.utils.translation import gettext_lazy as _

from accounts.access import Right
from accounts.actions import Action, Done
from billing.presentation.tariff_values import Path
from billing.tariff_changes import approve, draft
from billing.tasks import start_assessment
from contracts.models import Rate
from core.forms import DayField, Line, NumberField, Tick, values_of
from core.models import TariffVersion
from core.queries import current_tariff
from core.sections import Section, facts_of
from desk import tariff_forms
from desk.tariff_sections import changes_section, reach_section
from tariffs.json_fields import BadNode
from tariffs.periods import day_of_month
from tariffs.phrases import Phrase, Refusal
from tariffs.tariff_file import write_tax_rates
from tariffs.taxes import TaxRates

_DRAFT_SAVED = _("The draft is saved.")


class DatingFields(forms.Form):
    effective_date = DayField(_("Takes effect on"))
    reference = Line(_("Decision or source"), 200, required=False)


class DraftTariff(DatingFields, Action[None]):
    title = _("Draft a version")
    lead = _("It starts as a copy of the version before it. No bill uses it until a second person approves it.")
    right = Right.CONFIGURE

    def start(self) -> dict[str, Any]:
        return {"effective_date": day_of_month(self.on, 1, months_later=3 - (self.on.month - 1) % 3)}

    def perform(self, typed: dict[str, Any]) -> Done:
        return Done(_DRAFT_SAVED, draft.draft_prices(**typed, on=self.on, by_id=self.user.pk))


class DraftTaxRates(DatingFields, Action[None]):
    title = _("Draft tax rates")
    lead = _("They apply to bills dated from that day, once a second person approves them.")
    right = Right.CONFIGURE
    edits = True
    gst_percent = NumberField(_("GST (%)"), places=4, digits=7, max_value=100)
    qst_percent = NumberField(_("QST (%)"), places=4, digits=7, max_value=100)
    qst_on_gst = Tick(_("QST applies to the GST too"))

    def start(self) -> dict[str, Any]:
        return current_tariff().tax_rates[-1]._asdict() | {"effective_date": None}

    def perform(self, typed: dict[str, Any]) -> Done:
        version = TariffVersion(part=TariffVersion.Part.TAXES, reference=typed.pop("reference"))
        return Done(
            _DRAFT_SAVED, draft.save_draft(version, write_tax_rates(TaxRates(**typed)), on=self.on, by_id=self.user.pk)
        )


class OnVersion(Action[TariffVersion]):
    model = TariffVersion
    right = Right.CONFIGURE

    @classmethod
    def fits(cls, subject: TariffVersion, on: date) -> bool:
        return (subject.state, subject.part) == (TariffVersion.State.DRAFT, TariffVersion.Part.PRICES)

    def explain(self) -> list[Section]:
        return [Section(facts=facts_of(self.subject, "part", "effective_date", "state", "reference"))]


class EditingDraft(OnVersion):
    submit = _("Save")
    edits = True

    def save(self, content: dict[str, Any]) -> Done:
        return Done(_DRAFT_SAVED, draft.save_draft(self.subject, content, on=self.on, by_id=self.user.pk))


class RedateDraft(DatingFields, EditingDraft):
    title = _("Change its date")

    def start(self) -> dict[str, Any]:
        return values_of(self.subject, self.fields)

    def perform(self, typed: dict[str, Any]) -> Done:
        self.subject.reference = typed["reference"]
        return self.save(self.subject.content | {"effective_date": typed["effective_date"].isoformat()})


class SetGasPrices(EditingDraft):
    title = _("Set the price of gas")
    lead = _("On every rate at once. A price that is left empty does not change.")
    supply = NumberField(_("Natural gas supply (¢/m³)"), places=4, digits=8, required=False)
    transportation = NumberField(_("Transportation (¢/m³)"), places=4, digits=8, required=False)

    def perform(self, typed: dict[str, Any]) -> Done:
        content = deepcopy(self.subject.content)
        for rate in content["rates"].values():
            for name, cents in typed.items():
                if cents is not None:
                    rate[name]["cents"] = f"{cents:f}"
        return self.save(content)


class EditingValues(EditingDraft):
    """Its fields are named by each value's place in the tariff file."""

    parts: ClassVar[tuple[str, ...]]

    def prepare(self) -> None:
        self._paths = list(self._values())
        self.fields = {tariff_forms.name_of(path): tariff_forms.field_for(path) for path in self._paths}
        firsts = {self.heading(path): tariff_forms.name_of(path) for path in reversed(self._paths)}
        vars(self)["headings"] = {name: heading for heading, name in firsts.items()}

    def heading(self, path: Path) -> str:
        raise NotImplementedError

    def start(self) -> dict[str, Any]:
        return {tariff_forms.name_of(path): value for path, value in self._values().items()}

    def save_values(self, typed: dict[str, Any]) -> Done:
        try:
            return self.save(
                tariff_forms.filled(tariff_forms.with_spare_rows(self.subject.content), self._paths, typed)
            )
        except BadNode as bad:
            if (name := tariff_forms.name_of(bad.path)) in self.fields:
                raise Refusal(Phrase("Check this: {cause}.", cause=bad.cause), field=name) from None
            raise

    def _values(self) -> dict[Path, Any]:
        is_prices = self.subject.part == TariffVersion.Part.PRICES
        return (
            tariff_forms.editable(tariff_forms.with_spare_rows(self.subject.content), self.parts) if is_prices else {}
        )


class EditRates(EditingValues):
    title = _("Edit the rates")
    lead = _(
        "Each block starts where the one before ends, and the last has no top. To drop a block, empty both its fields."
    )
    parts = ("rates",)
    perform = EditingValues.save_values

    def heading(self, path: Path) -> str:
        return str(Rate(str(path[1])).label)


class EditRiders(EditingValues):
    title = _("Edit the riders")
    lead = _(
        "A code such as cost_adjustment or green_fund names the bill's line. To drop a rider, empty all its fields."
    )
    parts = ("riders",)
    perform = EditingValues.save_values

    def heading(self, path: Path) -> str:
        return str(_("Rider {number}")).format(number=int(path[1]) + 1)


class EditFees(EditingValues):
    title = _("Edit the fees")
    parts = ("fees", "banked_gas")
    perform = EditingValues.save_values

    def heading(self, path: Path) -> str:
        return str(_("Fees") if path[0] == "fees" else _("Banked gas"))


class AssessDraft(OnVersion):
    title = _("Work out its effect")
    lead = _("The last twelve months of bills are priced under this draft, and under the version that it follows.")

    def perform(self, typed: dict[str, Any]) -> Done:
        is_done = start_assessment(self.subject, on=self.on)
        return Done(
            _("Here is its effect.") if is_done else _("A worker has started on it. Come back in a few minutes."),
            self.subject,
        )


class ApproveVersion(OnVersion):
    title = _("Approve the version")
    lead = _(
        "Once a bill rests on it, it can never be edited. Customers are told of new prices on their next "
        "bill (article 1.2)."
    )
    moves_money = edits = True

    @classmethod
    def fits(cls, subject: TariffVersion, on: date) -> bool:
        return subject.state == TariffVersion.State.DRAFT

    def start(self) -> dict[str, Any]:
        """An edit that is made while the approver reads is then refused as a change to the record."""
        return {"content_on_record": self.subject.content}

    def obstacle(self) -> Refusal | None:
        return approve.obstacle_to_approval(self.subject, self.user.pk)

    def explain(self) -> list[Section]:
        return [*super().explain(), *filter(None, [changes_section(self.subject), reach_section(self.subject)])]

    def perform(self, typed: dict[str, Any]) -> Done:
        approve.approve_version(self.subject, on=self.on, by_id=self.user.pk)
        return Done(_("The version is approved. Tonight's close corrects any bill that it changes."), self.subject)


class WithdrawVersion(OnVersion):
    title = _("Withdraw the version")

    @classmethod
    def fits(cls, subject: TariffVersion, on: date) -> bool:
        return subject.state != TariffVersion.State.WITHDRAWN

    def obstacle(self) -> Refusal | None:
        return approve.obstacle_to_withdrawal(self.subject)

    def perform(self, typed: dict[str, Any]) -> Done:
        approve.withdraw_version(self.subject, by_id=self.user.pk)
        return Done(_("The version is withdrawn."), self.subject)
