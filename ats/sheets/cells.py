"""A reader for each column, which turns its cells into JSON values."""

import csv
import json
import re
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from ats.sheets.errors import Cause, CellError, SheetError, _l, excerpt
from ats.sheets.formats import DAY_FIRST, DOTTED_DATE, has_currency, read_dates, read_numbers
from ats.sheets.headings import Schema, choices_by_word, squash
from ats.sheets.sheet import Number

Reader = Callable[[str], Any]
Cells = Mapping[int, str]  # a column's filled cells, by row number

_BOOLS = dict.fromkeys(["true", "yes", "y", "1", "x", "on", "ja", "j", "wahr", "✓"], True)
_BOOLS |= dict.fromkeys(["false", "no", "n", "0", "off", "nein", "falsch"], False)
_NOTHING = re.compile(r"[-–—]+|n/a|n\. ?a\.?|k\. ?a\.?", re.IGNORECASE)
_ADDRESS = re.compile(r"[^<>@]*<([^<>]+)>")
_MAILTO = re.compile(r"mailto:([^?]+)(?:\?.*)?", re.IGNORECASE)


def means_nothing(text: str) -> bool:
    return bool(_NOTHING.fullmatch(text))


def column_reader(
    header: str, field: Schema, cells: Cells, date_order: str | None, decimal_mark: str | None
) -> Reader:
    match field["type"]:
        case "date" | "timestamp":
            return _date_reader(header, cells, date_order)
        case "number":
            return _number_reader(header, field, cells, decimal_mark)
        case "enum":
            return partial(_read_choice, choices_by_word(field), field["values"])
        case "bool":
            return _read_bool
        case "tags" | "list":
            return partial(_read_list, field["type"] == "list")
        case "url":
            return _read_url
        case "email":
            return _read_email
    return str


def _date_reader(header: str, cells: Cells, given: str | None) -> Reader:
    readings = {text: read_dates(text) for text in set(cells.values())}
    order, ambiguous_row = _choose_format(cells, readings, given)
    ambiguous = (text for text, each in readings.items() if _is_ambiguous(each))
    if ambiguous_row and all(map(DOTTED_DATE.match, ambiguous)):
        order = DAY_FIRST  # nobody who writes dates with dots puts the month first
    elif ambiguous_row:
        value = excerpt(cells[ambiguous_row])
        cause = _l("does the day or the month come first in “%(value)s”?", value=value)
        raise SheetError("date_order", cause, ambiguous_row, header)

    def read(text: str) -> str:
        if (value := _pick(readings[text], order)) is None:
            raise CellError(_l("“%(value)s” is no date; write it like 2027-01-31", value=excerpt(text)))
        return str(value)

    return read


def _number_reader(header: str, field: Schema, cells: Cells, given: str | None) -> Reader:
    typed = {number: text for number, text in cells.items() if not isinstance(text, Number)}
    readings = {text: read_numbers(text, field) for text in set(typed.values())}
    mark, ambiguous_row = _choose_format(typed, readings, given)
    is_money = field.get("money")
    if ambiguous_row and not is_money:
        value = excerpt(cells[ambiguous_row])
        cause = _l("is the decimal mark a point or a comma, given “%(value)s”?", value=value)
        raise SheetError("decimal_mark", cause, ambiguous_row, header)

    def read(text: str) -> Any:
        fitting = read_numbers(text, field) if isinstance(text, Number) else readings[text]
        if not fitting:
            raise CellError(_no_number(field, excerpt(text)))
        if is_money and (ambiguous_row or has_currency(text)):
            return max(fitting.values(), key=abs)  # an amount has no third decimal, so 55.000 is thousands
        return _pick(fitting, mark)

    return read


def _no_number(field: Schema, value: str) -> Cause:
    if field.get("money"):
        return _l("“%(value)s” is no number; write it like 65000", value=value)
    if limits := field.get("range"):
        low, high = limits
        return _l("“%(value)s” is no number from %(low)s to %(high)s", value=value, low=low, high=high)
    return _l("“%(value)s” is no number; write it in digits", value=value)


def _choose_format(
    cells: Cells, readings: Mapping[str, Mapping[str, Any]], given: str | None
) -> tuple[str | None, int | None]:
    """The format that the cells prove, else the given one. With neither, None and the first ambiguous row."""
    proven = {format for each in readings.values() if len(each) == 1 for format in each}
    if format := proven.pop() if len(proven) == 1 else given:
        return format, None
    return None, next((number for number, text in cells.items() if _is_ambiguous(readings[text])), None)


def _is_ambiguous(readings: Mapping[str, Any]) -> bool:
    return len(set(readings.values())) > 1


def _pick(readings: Mapping[str, Any], format: str | None) -> Any:
    return readings[str(format)] if _is_ambiguous(readings) else next(iter(readings.values()), None)


def _read_choice(by_word: Mapping[str, str], values: list[str], text: str) -> str:
    if squash(text) not in by_word:
        cause = _l("“%(value)s” is none of %(values)s", value=excerpt(text), values=", ".join(values))
        raise CellError(cause)
    return by_word[squash(text)]


def _read_bool(text: str) -> bool:
    if text.casefold() not in _BOOLS:
        raise CellError(_l("“%(value)s” is neither yes nor no", value=excerpt(text)))
    return _BOOLS[text.casefold()]


def _read_email(text: str) -> str:
    """Takes the address out of `Name <address>` or a mailto: link."""
    for wrapping in (_ADDRESS, _MAILTO):
        if found := wrapping.fullmatch(text):
            text = found[1].strip()
    return text


def _read_url(text: str) -> str:
    host = text.partition("/")[0]
    return f"https://{text}" if "." in host and not set(host) & set(":@ ") else text


def _read_list(may_contain_objects: bool, text: str) -> list[Any]:
    if text.startswith("["):
        try:
            return list(json.loads(text))
        except (ValueError, RecursionError):
            if may_contain_objects:
                raise CellError(_l("“%(value)s” is no valid JSON list", value=excerpt(text))) from None
    separator = "," if "," in text else ";"
    lines = csv.reader(text.splitlines(keepends=True), delimiter=separator, skipinitialspace=True)
    return [entry.strip() for line in lines for entry in line if entry.strip()]
