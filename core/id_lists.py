"""Sends a long list of ids as one array. Django and psycopg would otherwise prepare and quote each on its own."""

from collections.abc import Collection, Set
from typing import Any

from django.db.models import ForeignKey, IntegerField
from django.db.models.fields.related_lookups import RelatedIn
from django.db.models.lookups import In

_LONG = 20


def are_many_ids(values: object) -> bool:
    return isinstance(values, list | tuple | Set | dict) and len(values) > _LONG and set(map(type, values)) == {int}


def as_array(ids: Collection[int]) -> str:
    return f"{{{','.join(map(str, ids))}}}"


class _InArray(In):
    _array = ""

    def get_prep_lookup(self) -> Any:
        if are_many_ids(self.rhs):
            self._array = as_array(self.rhs)
            return list(self.rhs)
        return super().get_prep_lookup()

    def as_sql(self, compiler: Any, connection: Any) -> Any:
        if not self._array:
            return super().as_sql(compiler, connection)
        column, parameters = self.process_lhs(compiler, connection)
        return f"{column} = ANY(%s::bigint[])", [*parameters, self._array]


class _RelatedInArray(_InArray, RelatedIn):
    pass


def send_id_lists_as_arrays() -> None:
    IntegerField.register_lookup(_InArray)
    ForeignKey.register_lookup(_RelatedInArray)
