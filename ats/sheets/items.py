"""From rows to the JSON items that a batch takes."""

import unicodedata
from collections.abc import Sequence
from typing import Any, NamedTuple

from ats.sheets.cells import column_reader, means_nothing
from ats.sheets.errors import Cause, CellError, SheetError, _l
from ats.sheets.formats import currency_in
from ats.sheets.headings import Schema, writable_fields
from ats.sheets.sheet import Number, Sheet
from ats.sheets.writing import defuse

_CODES = ("id", "phone", "postal_code", "currency")  # strings, but no free text


class ItemRow(NamedTuple):
    number: int
    item: dict[str, Any]
    errors: dict[str, Cause]  # by heading; a row with errors must not be stored


def to_items(
    sheet: Sheet,
    mapping: Sequence[str | None],
    schema: Schema,
    *,
    date_order: str | None = None,
    decimal_mark: str | None = None,
) -> list[ItemRow]:
    """`date_order` (day-first or month-first) and `decimal_mark` settle the columns that leave it open."""
    _check_mapping(sheet, mapping)
    fields, width = writable_fields(schema), len(sheet.headers)
    rows = {row.number: ItemRow(row.number, {}, {}) for row in sheet.rows}
    for at, name in enumerate(mapping):
        if name not in fields or name is None:
            continue
        header, field = sheet.headers[at] or f"#{at + 1}", fields[name]
        # A sheet with ids is an export, whose text must be imported unchanged.
        verbatim = "id" in mapping and name != "id" and field["type"] == "string"
        cells = {number: text for number, row in sheet.rows if (text := _clean(row[at], verbatim))}
        if field["type"] in ("string", "tags"):
            cells = {number: getattr(text, "shown", "") or text for number, text in cells.items()}
        if not verbatim and (field["type"] != "string" or name in _CODES):
            cells = {number: text for number, text in cells.items() if not means_nothing(text)}
        read = column_reader(header, field, cells, date_order, decimal_mark)
        has_amounts = field["type"] == "number" and "currency" in fields
        for number, text in cells.items():
            try:
                rows[number].item[name] = read(text)
            except CellError as error:
                rows[number].errors[header] = error.cause
            if has_amounts and (currency := currency_in(text)):
                rows[number].item.setdefault("currency", currency)
    for row in sheet.rows:
        if len(row.cells) > width:
            cause = _l(
                "the row has more cells than there are headings; put quotes around text with separators"
            )
            rows[row.number].errors[f"#{width + 1}"] = cause
    return list(rows.values())


def _check_mapping(sheet: Sheet, mapping: Sequence[str | None]) -> None:
    if not any(mapping):
        raise SheetError("no_columns", _l("no column is matched to a field; check the headings and the type"))
    for at, name in enumerate(mapping):
        if name and name in mapping[:at]:
            other = sheet.headers[mapping.index(name)]
            cause = _l("“%(other)s” already fills the same field", other=other)
            raise SheetError("mapped_twice", cause, column=sheet.headers[at])


def as_text(cell: str) -> str:
    """The cell's trimmed text, with a number as the spreadsheet displays it."""
    return _clean(getattr(cell, "shown", "") or str(cell), False)


def _clean(cell: str, verbatim: bool) -> str:
    if isinstance(cell, Number):
        return cell
    if not cell.strip():
        return ""
    text = cell if verbatim else _trim(unicodedata.normalize("NFC", cell).replace("\xa0", " "))
    if text.startswith("'") and defuse(text[1:]) == text:
        text = text[1:]
    return text if verbatim else _trim(text)


def _trim(text: str) -> str:
    return text.strip("\u200b\ufeff").strip()
