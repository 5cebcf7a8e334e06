from django.forms import EmailInput, PasswordInput, Widget
from django_bootstrap5.renderers import FieldRenderer


class FaultsOnly(FieldRenderer):  # type: ignore[misc]
    """A green tick on every other field would draw the eye from the one that needs fixing."""

    def get_server_side_validation_classes(self) -> str:
        return "is-invalid" if self.field_errors else ""

    def add_placeholder_attrs(self, widget: Widget | None = None) -> None:
        """The sign-in library's placeholders only repeat the label."""
        if isinstance(self.widget, EmailInput | PasswordInput):
            self.widget.attrs.pop("placeholder", None)
