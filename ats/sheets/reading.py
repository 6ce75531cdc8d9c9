"""From a file's bytes to its headings and rows."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from itertools import chain, islice

from ats.sheets.delimited import read_delimited
from ats.sheets.errors import SheetError, _l
from ats.sheets.formats import read_dates
from ats.sheets.headings import count_known, squash
from ats.sheets.sheet import (
    ALL_TABS,
    MAX_COLUMNS,
    MAX_LEAD_ROWS,
    MAX_ROWS,
    TAB,
    Row,
    Sheet,
    too_large,
    too_many_rows,
)
from ats.sheets.workbook import XLS, Lines, read_tabs

_VALUE = re.compile(r"[^\s@]+@\S+|[\d\s.,:/+-]+")
_TOTAL = re.compile(
    r"(?i)(?:(?:grand |sub-?)?totals?|sum|count|average"
    r"|(?:gesamt|zwischen)?summe|gesamt(?:ergebnis)?|insgesamt|anzahl|ergebnis)"
    r"(?: (?:applica\w+|candidates|bewerb\w+|gesamt))?(:? ?(?:\(?\d[\d.,]*\)?(?: \w+)?)?)"
)
_AMOUNT = re.compile(r"[€$£]? ?-?\d[\d.,' \xa0]{0,30}(?:[€$£%]|[^\W\d]{1,20})?")


def read_sheet(content: bytes, *, tab: str | None = None, encoding: str | None = None) -> Sheet:
    """Of a workbook, the first visible tab with content, the one that is named, or `ALL_TABS` joined."""
    if not content.startswith((b"PK\x03\x04", XLS)):
        return _as_sheet(read_delimited(content, encoding))
    names, tabs = read_tabs(content, tab)
    if tab not in (None, ALL_TABS, *names):
        raise SheetError(
            "tab", _l("there is no tab “%(tab)s”; choose one of %(tabs)s", tab=tab, tabs=", ".join(names))
        )
    if len(tabs) > 1:
        return replace(_join_tabs(tabs), tabs=names)
    return replace(_as_sheet(next(iter(tabs.values()), [])), tabs=names)


def _join_tabs(tabs: Mapping[str, Lines]) -> Sheet:
    """A tab whose headings are mostly not those of the main one, such as a legend, is left out."""
    sheets = {name: _as_sheet(lines) for name, lines in tabs.items() if any(map(str.strip, chain(*lines)))}
    if not sheets:
        raise _empty()
    main = max(sheets.values(), key=lambda each: (count_known(each.headers) > 1, len(each.rows)))
    usual = set(map(squash, main.headers))
    alike = {
        name: each
        for name, each in sheets.items()
        if 2 * len(usual & set(map(squash, each.headers))) >= len(usual)
    }
    headers: dict[str, str] = {}
    for sheet in alike.values():
        headers |= _by_heading(sheet.headers, sheet.headers)
    if sum(len(each.rows) for each in alike.values()) > MAX_ROWS or len(headers) > MAX_COLUMNS:
        raise too_large()
    rows = list[Row]()
    for name, sheet in alike.items():
        above = rows[-1].number if rows else 0
        for number, cells in sheet.rows:
            known = _by_heading(sheet.headers, cells)
            rows.append(Row(above + number, [*(known.get(key, "") for key in headers), name]))
    return Sheet([*headers.values(), TAB], rows)


def _by_heading(headers: list[str], cells: list[str]) -> dict[str, str]:
    keyed: dict[str, str] = {}
    for at, (header, cell) in enumerate(zip(headers, cells, strict=False)):
        key = header.casefold()
        keyed[f"{key} {at}" if key in keyed else key] = cell
    return keyed


def _as_sheet(lines: Iterable[list[str]]) -> Sheet:
    filled = (Row(number, cells) for number, cells in enumerate(lines, 1) if any(map(str.strip, cells)))
    rows = list(islice(filled, MAX_ROWS + MAX_LEAD_ROWS + 1))
    if not rows:
        raise _empty()
    at = _find_headings(rows[:MAX_LEAD_ROWS])
    headings, rows = rows[at].cells, rows[at + 1 :]
    if len(rows) > MAX_ROWS:
        raise too_many_rows()
    if any(map(str.strip, headings[MAX_COLUMNS:])):
        raise too_large()
    width = min(len(headings), MAX_COLUMNS)
    # Files that were joined together repeat their headings.
    rows = [
        _fit_to_width(row, width)
        for row in rows
        if width == 1 or not (row.cells == headings or _is_total(row.cells))
    ]
    return Sheet([" ".join(cell.split()) for cell in headings[:width]], rows)


def _empty() -> SheetError:
    return SheetError("empty", _l("the file is empty"))


def _find_headings(rows: list[Row]) -> int:
    """The index of the heading row. Titles and remarks above it are narrower, and name no field."""
    filled = [[cell.strip() for cell in row.cells if cell.strip()] for row in rows]
    widest = max(map(len, filled))
    text_only = [at for at, cells in enumerate(filled) if not any(map(_VALUE.fullmatch, cells))]
    wide = [at for at in text_only if len(filled[at]) * 2 > widest]
    named = [at for at in text_only if count_known(filled[at]) >= (1 if at in wide else 2)]
    with_any_field = [at for at in text_only if count_known(filled[at])]
    return next(iter(named or with_any_field or wide), 0)


def _is_total(cells: list[str]) -> bool:
    filled = filter(None, map(str.strip, cells))
    found = _TOTAL.fullmatch(next(filled)[:100])
    others = list(filled) if found else []
    return bool(found and (others or found[1].strip())) and all(
        _AMOUNT.fullmatch(each) and not (read_dates(each) or re.match(r"0\d", each)) for each in others
    )


def _fit_to_width(row: Row, width: int) -> Row:
    cells = row.cells
    if len(cells) == width or any(map(str.strip, cells[width:])):
        return row
    return Row(row.number, cells[:width] + [""] * (width - len(cells)))
