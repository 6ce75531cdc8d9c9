"""A sheet as it was read, whatever the file's format."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ats.sheets.errors import SheetError, _l

MAX_ROWS = 200_000
MAX_COLUMNS = 200
ALL_TABS = "*"  # no tab can have this name
TAB = "Tab"  # the heading of the column that says where a row of joined tabs is from
MAX_LEAD_ROWS = 30  # the headings must be within this many rows


class Number(str):
    """A cell that the workbook stores as a number, so its decimal mark is always a point."""

    shown: str = ""  # with the cell's format, for a field that takes text

    @classmethod
    def showing(cls, exact: str, shown: str) -> "Number":
        number = cls(exact)
        if shown != exact:
            number.shown = shown
        return number


class Row(NamedTuple):
    number: int  # as a spreadsheet program shows it
    cells: list[str]  # one for each heading, or more if the row is longer


@dataclass(frozen=True)
class Sheet:
    headers: list[str]
    rows: list[Row]
    tabs: Sequence[str] = field(default=(), compare=False)  # of the workbook, whichever was read


def too_many_rows() -> SheetError:
    cause = _l("the sheet has more than %(max)s rows; split it into smaller files", max=MAX_ROWS)
    return SheetError("too_many_rows", cause)


def too_large() -> SheetError:
    return SheetError("too_large", _l("the sheet has too many cells; split it, or remove unused columns"))
