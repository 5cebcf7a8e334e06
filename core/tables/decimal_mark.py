"""Decides whether the mark in 1,234 or 1.234 sets off decimals or thousands."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from decimal import Decimal

from django.utils.translation import gettext as _

from core.tables.cells import tidy
from core.tables.numbers import OTHER_MARK, Figure, read_figure
from core.tables.problems import BadValue, shown

MARKS = {"point": ".", "comma": ","}


@dataclass
class Evidence:
    """What the numbers that read only one way say about the others."""

    decimal_marks: defaultdict[str, set[str]] = field(default_factory=lambda: defaultdict(set))
    group_marks: set[str] = field(default_factory=set)


def gather_evidence(cells: Iterable[tuple[int, str, str]]) -> Evidence:
    evidence = Evidence()
    for _row, column, cell in cells:
        if "." not in cell and "," not in cell:
            continue
        try:
            figure = read_figure(tidy(cell))
        except BadValue:
            continue
        if figure.decimal_mark:
            evidence.decimal_marks[column].add(figure.decimal_mark)
        if figure.group_mark in OTHER_MARK:
            evidence.group_marks.add(figure.group_mark)
            evidence.decimal_marks[column].add(OTHER_MARK[figure.group_mark])
    return evidence


@dataclass(frozen=True)
class DecimalMark:
    column: str
    stated: str | None
    separator: str | None
    # Costs a pass over the file, so it is asked for only when a number is in doubt.
    evidence: Callable[[], Evidence]

    def value_of(self, figure: Figure, text: str, places: int, maximum: Decimal | int | None) -> Decimal:
        if self.stated:
            mark = MARKS[self.stated]
            if figure.decimal_mark == OTHER_MARK[mark] or figure.group_mark == mark:
                cause = _("“{text}” does not fit --decimal {decimal}.")
                raise BadValue(cause.format(text=shown(text), decimal=self.stated))
        if not figure.doubtful_mark:
            return figure.value

        thousands = figure.value.scaleb(3)
        if self.stated:
            is_decimal: bool | None = figure.doubtful_mark == MARKS[self.stated]
        else:
            is_decimal = self._sets_off_decimals(figure.doubtful_mark, places)
        if is_decimal is None and maximum is not None and abs(thousands) > maximum:
            is_decimal = True
        if is_decimal is None:
            cause = _(
                "“{text}” reads both ways: its mark could set off thousands or decimals. "
                "Name the file’s decimal mark with --decimal point or --decimal comma."
            )
            raise BadValue(cause.format(text=shown(text)))
        return figure.value if is_decimal else thousands

    def _sets_off_decimals(self, mark: str, places: int) -> bool | None:
        evidence = self.evidence()
        in_column = evidence.decimal_marks[self.column]
        if not in_column and mark == "." and self.separator == "," and places >= 3:
            return True
        seen = in_column or set().union(*evidence.decimal_marks.values())
        # Semicolons are how a spreadsheet that writes decimal commas saves its files.
        may_be_english = self.separator != ";"
        if seen == {mark}:
            return True
        if seen == {OTHER_MARK[mark]}:
            # Points seldom group digits in Canada, so the file must show that they do.
            return False if mark in evidence.group_marks or (mark == "," and may_be_english) else None
        if not seen and mark == "." and may_be_english:
            return True
        if not seen and mark == "," and self.separator == "," and places < 3:
            return False
        return None
