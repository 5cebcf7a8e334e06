"""A migration operation for an app's first migration."""

from collections.abc import Iterator
from typing import Any

from django.db.backends.base.schema import BaseDatabaseSchemaEditor
from django.db.migrations import CreateModel
from django.db.migrations.operations.base import Operation
from django.db.migrations.state import ProjectState


class CreateTogether(Operation):
    """Creates models as they stand after all these operations, which may touch no other model.

    One at a time, Django rebuilds every related model after each field and trigger, and a new home waits half a minute.
    """

    def __init__(self, operations: list[Operation]) -> None:
        self.operations = operations

    def state_forwards(self, app_label: str, state: ProjectState) -> None:
        vars(state).pop("apps", None)
        for operation in self.operations:
            operation.state_forwards(app_label, state)

    def database_forwards(
        self, app_label: str, schema_editor: BaseDatabaseSchemaEditor, from_state: ProjectState, to_state: ProjectState
    ) -> None:
        for model in self._models(app_label, to_state):
            schema_editor.create_model(model)

    def database_backwards(
        self, app_label: str, schema_editor: BaseDatabaseSchemaEditor, from_state: ProjectState, to_state: ProjectState
    ) -> None:
        for model in self._models(app_label, from_state):
            schema_editor.delete_model(model)

    def describe(self) -> str:
        return "Create the app's first models"

    def _models(self, app_label: str, state: ProjectState) -> Iterator[Any]:
        return (state.apps.get_model(app_label, each.name) for each in self.operations if isinstance(each, CreateModel))
