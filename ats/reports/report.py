"""What a report consists of, and how its figures are written."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from ats.core.i18n import Text, _, ngettext
from ats.core.web.display import number


@dataclass(frozen=True)
class Column:
    label: Text
    show: Callable[[Any], str] = number
    unit: str = ""  # for the CSV, whose cells hold bare numbers

    @property
    def is_text(self) -> bool:
        return self.show is str


@dataclass(frozen=True)
class Row:
    """A line of the table and a bar of the chart."""

    cells: Sequence[Any]  # the first names the row
    length: float
    figure: str
    aside: str = ""
    whole: float = 0  # a paler bar behind it
    tone: str = ""
    href: str | None = None


@dataclass(frozen=True)
class Report:
    title: Text
    note: Text
    columns: Sequence[Column]
    rows: Sequence[Row]
    if_empty: Text = ""

    @property
    def longest(self) -> float:
        return max((max(row.length, row.whole) for row in self.rows), default=0)

    def sheet(self) -> Iterator[list[Any]]:
        yield [f"{each.label} ({each.unit})" if each.unit else each.label for each in self.columns]
        for row in self.rows:
            yield [round(cell, 2) if isinstance(cell, float) else cell for cell in row.cells]


def percent(value: float | None) -> str:
    if value is None:
        return "–"
    return _("%(share)s%%", share=number(round(value, 1 if value < 10 else 0)))


def duration(days: float | None) -> str:
    if days is None:
        return "–"
    if (hours := round(days * 24)) < 24:
        return ngettext("%(num)s hour", "%(num)s hours", hours) if hours else _("Under an hour")
    rounded = round(days, 1)
    return _("1 day") if rounded == 1 else _("%(days)s days", days=number(rounded))
