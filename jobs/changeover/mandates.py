"""Takes over debit mandates. Their bank numbers go straight into the vault."""

from collections.abc import Collection, Sequence
from typing import Any

from django.utils.translation import gettext as _
from django.views.decorators.debug import sensitive_variables

from accounts.models import NumberAccess, NumberKind, ProtectedNumber
from billing.models import Debit, Mandate
from collection.models import Hold
from core import vault
from jobs.changeover.takeover import Item, Takeover
from jobs.load.loading import Loading


class Mandates(Takeover):
    kind = "mandates"
    secret = ("institution", "transit", "bank_account")

    def occupied(self, account_ids: Collection[int]) -> set[tuple[int, str]]:
        # One that has ended counts too: a file must not bring back what the customer has cancelled.
        ever = Mandate.objects.filter(account_id__in=account_ids)
        return {(id_, "") for id_ in ever.values_list("account_id", flat=True)}

    @sensitive_variables()
    def secrets(self, record_ids: Collection[int]) -> dict[int, dict[str, Any]]:
        found = {}
        for id_, ciphertext in Mandate.objects.filter(pk__in=record_ids).values_list("id", "number__ciphertext"):
            digits = vault.decrypt(ciphertext)
            found[id_] = dict(zip(self.secret, (digits[:3], digits[3:8], digits[8:]), strict=True))
        return found

    @sensitive_variables()
    def store(self, items: Sequence[Item], loading: Loading) -> list[int]:
        numbers = ProtectedNumber.objects.bulk_create(
            ProtectedNumber(
                customer_id=item.account.customer_id,
                kind=NumberKind.MANDATE,
                ciphertext=vault.encrypt("".join(item.row[name] for name in self.secret)),
                last_digits=item.row["bank_account"][-3:],
            )
            for item in items
        )
        NumberAccess.objects.bulk_create(
            NumberAccess(customer_id=each.customer_id, kind=each.kind, revealed=False, user_id=loading.by_id)
            for each in numbers
        )
        mandates = Mandate.objects.bulk_create(
            Mandate(
                account_id=item.account.id,
                number=number,
                left_out=None,
                **{name: item.row[name] for name in ("payor", "channel", "start_date")},
            )
            for item, number in zip(items, numbers, strict=True)
        )
        end_under_insolvency(items, loading)
        return [mandate.pk for mandate in mandates]


def end_under_insolvency(items: Sequence[Item], loading: Loading) -> None:
    """Whichever of the hold and the mandate is loaded first."""
    protected = Hold.objects.filter(
        account_id__in=[item.account.id for item in items], kind=Hold.Kind.INSOLVENCY, end_date__gte=loading.on
    ).values("account_id")
    Debit.objects.filter(account_id__in=protected, state=Debit.State.PLANNED).update(state=Debit.State.DROPPED)
    in_force = Mandate.objects.filter(account_id__in=protected, end_date=None)
    if ended := in_force.update(end_date=loading.on, end_reason=str(Hold.Kind.INSOLVENCY.label)):
        loading.summary.remarks[_("Mandates ended, as the customer is under insolvency protection")] += ended
