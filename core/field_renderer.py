from django_bootstrap5.renderers import FieldRenderer


class FaultsOnly(FieldRenderer):  # type: ignore[misc]
    """A green tick on every other field would draw the eye from the one that needs fixing."""

    def get_server_side_validation_classes(self) -> str:
        return "is-invalid" if self.field_errors else ""
