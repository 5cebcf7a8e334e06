from django.db import connection
from django.test.utils import CaptureQueriesContext

from accounts.models import Account
from core.prepared import Prepared


def test_a_prepared_query_gives_each_subject_its_own_rows_with_their_relations(utility):
    utility.open_many(2)
    first, second = Account.objects.order_by("id")
    holders = Prepared(Account, lambda account: account.holders.select_related("customer"))
    expected = [[(each.customer.name, account) for each in account.holders.all()] for account in (first, second)]
    holders.of(first)
    with CaptureQueriesContext(connection) as queries:
        found = [[(each.customer.name, each.account) for each in holders.of(account)] for account in (first, second)]
    assert (found, len(queries)) == (expected, 2)
