"""Which taxes an account is spared on a date."""

from collections import defaultdict
from collections.abc import Collection
from datetime import date

from accounts.models import TaxExemption
from tariffs.taxes import Exempt


class Exemptions:
    def __init__(self, account_ids: Collection[int]) -> None:
        self._of_account: dict[int, list[TaxExemption]] = defaultdict(list)
        for exemption in TaxExemption.objects.filter(account_id__in=account_ids):
            self._of_account[exemption.account_id].append(exemption)

    def on(self, account_id: int, day: date) -> Exempt:
        for each in self._of_account.get(account_id, ()):
            if each.start_date <= day < (each.end_date or date.max):
                return Exempt(each.gst, each.qst)
        return Exempt()
