"""Form fields that take dates and numbers as people type them, in either language."""

import re
from datetime import date
from decimal import Decimal
from typing import Any, cast

from django import forms
from django.db.models import Model
from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _

from core import wording
from core.sections import yes_or_no
from core.tables.cells import printable
from core.tables.dates import day_readings
from core.tables.problems import BadValue
from tariffs.check_digits import luhn_digit
from tariffs.periods import FIRST_YEAR, LAST_YEAR
from tariffs.rounding import plain

_GROUPED_BY_COMMAS = re.compile(r"-?[1-9]\d{0,2}(,\d{3})+(\.\d*)?")
_ISO_DATE = re.compile(r"\d{4}-\d\d-\d\d")
# 12 50 and 12$50 are not 1250.
_SPLIT = re.compile(r"\d\s*\$\s*\d|\d\s+(?!\d{3}(?!\d))\d")
_PLAIN = re.compile(r"-?(\d+\.?\d*|\.\d+)")
# Nine bare digits could be anything, so they count only beside the number's name.
_SOCIAL_INSURANCE = re.compile(
    r"(?<!\d)(?<!\d[ -])(\d{3}[ -]\d{3}[ -]\d{3})(?![ -]?\d)"
    r"|\b(?:SIN|NAS|social insurance|assurance sociale)\b\D{0,20}(\d{9})(?!\d)",
    re.IGNORECASE,
)


def check_year(day: date) -> None:
    if not FIRST_YEAR <= day.year <= LAST_YEAR:
        raise forms.ValidationError(_("Check the year."))


class DayField(forms.DateField):
    def __init__(self, label: Any, **options: Any) -> None:
        widget = forms.DateInput(format="%Y-%m-%d", attrs={"type": "date"})
        super().__init__(label=label, widget=widget, input_formats=["%Y-%m-%d"], **options)

    def to_python(self, value: Any) -> Any:
        """Takes 2026-03-04, 4 mars 2026, March 4, 2026 and 25/03/2026 alike."""
        if not isinstance(value, str) or not value.strip() or _ISO_DATE.fullmatch(value.strip()):
            return super().to_python(value)
        try:
            day, *others = set(day_readings(value.strip()).values())
        except BadValue:
            raise forms.ValidationError(self.error_messages["invalid"], code="invalid") from None
        if others:
            raise forms.ValidationError(_("This reads two ways. Put the year first, as in 2026-03-04."))
        return day

    def validate(self, value: Any) -> None:
        super().validate(value)
        if value:
            check_year(value)


class TimeField(forms.TimeField):
    def __init__(self, label: Any, **options: Any) -> None:
        widget = forms.TimeInput(format="%H:%M", attrs={"type": "time"})
        formats = ["%H:%M", "%H:%M:%S", "%H h %M", "%Hh%M", "%H h", "%Hh", "%I:%M %p"]
        super().__init__(label=label, widget=widget, input_formats=formats, **options)


class NumberField(forms.DecimalField):
    """Takes 1 234,56 and 1,234.56 alike."""

    def __init__(self, label: Any, *, places: int = 2, digits: int = 12, **options: Any) -> None:
        options.setdefault("min_value", Decimal(0))
        widget = forms.TextInput(attrs={"inputmode": "decimal", "autocomplete": "off"})
        super().__init__(label=label, widget=widget, decimal_places=places, max_digits=digits, **options)

    def prepare_value(self, value: Any) -> Any:
        """With a decimal comma in French, unless that would read two ways, as 9,975 does."""
        text = f"{value:f}" if isinstance(value, Decimal) else value
        if not isinstance(text, str) or not _PLAIN.fullmatch(text) or not str(get_language()).startswith("fr"):
            return value
        with_comma = text.replace(".", ",")
        return text if _GROUPED_BY_COMMAS.fullmatch(with_comma) else with_comma

    def to_python(self, value: Any) -> Any:
        if not isinstance(value, str) or not value.strip():
            return super().to_python(value)
        typed = re.sub(r"[\s$]", "", value).replace("−", "-")
        if _GROUPED_BY_COMMAS.fullmatch(typed):
            if typed.count(",") == 1 and "." not in typed and (self.decimal_places or 0) >= 3:
                raise forms.ValidationError(_("This reads two ways. Leave the comma out, or use a decimal point."))
            typed = typed.replace(",", "")
        typed = typed.replace(",", ".")
        if _SPLIT.search(value) or not _PLAIN.fullmatch(typed):
            raise forms.ValidationError(self.error_messages["invalid"], code="invalid")
        return super().to_python(typed)


def _visible(text: str) -> str:
    """A NUL is no slip of the hand, so it stays for the field to refuse."""
    return text if "\0" in text else printable(text)


class ReasonField(forms.CharField):
    def __init__(self, label: Any = None, **options: Any) -> None:
        super().__init__(
            label=label or _("Reason"), max_length=2000, widget=forms.Textarea(attrs={"rows": 3}), **options
        )

    def to_python(self, value: Any) -> str:
        return _visible(super().to_python(value) or "").strip()

    def validate(self, value: str) -> None:
        """Notes and reasons are stored in clear, and can never be erased."""
        super().validate(value)
        for found in _SOCIAL_INSURANCE.findall(value):
            digits = re.sub(r"\D", "", "".join(found))
            if luhn_digit(digits[:-1]) == digits[-1]:
                raise forms.ValidationError(
                    _(
                        "This holds what looks like a social insurance number, which must not be kept here. "
                        "If it is another number, write it without spaces or hyphens."
                    )
                )


class MoneyField(NumberField):
    def __init__(self, label: Any, **options: Any) -> None:
        super().__init__(label, digits=11, **options)


class OneOf(forms.ChoiceField):
    def __init__(self, label: Any, choices: Any, **options: Any) -> None:
        super().__init__(label=label, choices=choices, widget=forms.RadioSelect, **options)


class YesNoField(forms.TypedChoiceField):
    """Has no default, unlike a checkbox, so somebody has to ask the question."""

    def __init__(self, label: Any, *, may_be_unknown: bool = False, **options: Any) -> None:
        choices = [("true", _("Yes")), ("false", _("No")), *([("unknown", _("Unknown"))] if may_be_unknown else [])]
        coerce = {"true": True, "false": False}.get
        super().__init__(label=label, choices=choices, coerce=coerce, widget=forms.RadioSelect, **options)

    def prepare_value(self, value: Any) -> Any:
        return str(value).lower() if isinstance(value, bool) else value


class Tick(forms.BooleanField):
    def __init__(self, label: Any, *, required: bool = False, **options: Any) -> None:
        super().__init__(label=label, required=required, **options)


class Line(forms.CharField):
    def __init__(self, label: Any, max_length: int, **options: Any) -> None:
        super().__init__(label=label, max_length=max_length, **options)

    def to_python(self, value: Any) -> str:
        return " ".join(_visible(super().to_python(value) or "").split())


class PhoneField(Line):
    def __init__(self, label: Any, **options: Any) -> None:
        super().__init__(label, 40, widget=forms.TelInput, **options)

    def validate(self, value: str) -> None:
        super().validate(value)
        if value and sum(map(str.isdigit, value)) < 10:
            raise forms.ValidationError(_("Enter all ten digits, such as 819 555-0100."))


class Digits(forms.CharField):
    """Spaces and hyphens between them are dropped."""

    def __init__(self, label: Any, fewest: int, most: int, **options: Any) -> None:
        widget = forms.TextInput(attrs={"autocomplete": "off", "inputmode": "numeric"})
        super().__init__(label=label, widget=widget, **options)
        self._fewest, self._most = fewest, most

    def to_python(self, value: Any) -> str:
        digits = re.sub(r"[\s.-]", "", super().to_python(value) or "")
        if digits and not re.fullmatch(f"[0-9]{{{self._fewest},{self._most}}}", digits):
            message = _("Enter {most} digits.") if self._fewest == self._most else _("Enter {fewest} to {most} digits.")
            raise forms.ValidationError(message.format(fewest=self._fewest, most=self._most))
        return digits


def values_of(record: Model, names: Any) -> dict[str, Any]:
    return {name: getattr(record, name) for name in names}


def dial_field(label: Any, **options: Any) -> NumberField:
    return NumberField(label, places=3, digits=13, **options)


def answer_text(field: forms.Field, value: Any) -> str:
    """A cleaned value, as it is read back to the person."""
    if value is None or value == "":
        return "—"
    if isinstance(value, bool):
        return yes_or_no(value)
    if isinstance(field, forms.ChoiceField):
        return str(dict(cast(Any, field.choices)).get(value, value))
    if isinstance(value, date):
        return wording.long_day(value)
    if isinstance(field, MoneyField):
        return wording.money(value)
    return plain(value) if isinstance(value, Decimal) else str(value)
