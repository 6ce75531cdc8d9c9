"""Reading many rows from a spreadsheet or from JSON. All are read before any is sent."""

import json
import re
from collections.abc import Mapping, Sequence
from typing import IO, TYPE_CHECKING, Any, NamedTuple

import click

from ats.client.errors import Failure
from ats.client.output import flatten
from ats.client.session import Schema, Session

if TYPE_CHECKING:
    from ats.sheets import Sheet

DATE_ORDERS = ("day-first", "month-first")
ADVICE = {
    "date_order": " Add --dates day-first or --dates month-first.",
    "decimal_mark": " Add --decimal-mark . or --decimal-mark ,",
    "encoding": ". Or name its code page, such as --encoding cp1250.",
    "no_columns": ". Or name them with --map HEADER=FIELD.",
}

_NOT_SPACE = re.compile(r"\S")


class Entry(NamedTuple):
    row: int  # as a spreadsheet program shows it, or the place in a JSON array
    item: dict[str, Any]
    errors: Mapping[str, str] = {}  # by heading; such a row is reported and never sent


def input_options() -> list[click.Parameter]:
    return [
        click.Option(["--csv"], type=click.File("rb"), help="Rows from a CSV, TSV, XLSX, XLS or ODS file."),
        click.Option(["--file"], type=click.File("rb"), help="Rows from a JSON or NDJSON file."),
        click.Option(["--stdin"], is_flag=True, help="Rows from standard input, in any of these formats."),
        click.Option(
            ["--map", "columns"], multiple=True, metavar="HEADER=FIELD", help="Where a column goes."
        ),
        click.Option(["--dates"], type=click.Choice(DATE_ORDERS), help="How to read 03/04/2027."),
        click.Option(["--decimal-mark"], type=click.Choice([".", ","]), help="How to read 1.500."),
        click.Option(["--tab"], help="The workbook's tab, if it is not the first."),
        click.Option(["--encoding"], help="The code page of a CSV file, such as cp1250."),
    ]


def read_entries(
    session: Session,
    schema: Schema,
    unique: str | None,
    csv: IO[bytes] | None,
    file: IO[bytes] | None,
    stdin: bool,
    **reading: Any,
) -> list[Entry] | None:
    """None if no input is named. `unique` is a field that a sheet must have a column for."""
    sources = [each for each in (csv, file, click.open_file("-", "rb") if stdin else None) if each]
    if len(sources) > 1:
        raise click.UsageError("Give only one of --csv, --file and --stdin.")
    if not sources:
        return None
    content = sources[0].read()
    is_json = content.lstrip(b"\xef\xbb\xbf\xff\xfe\x00 \t\r\n").startswith((b"[", b"{"))
    if file or (stdin and is_json):
        return _from_json(content)
    return _from_sheet(session, schema, unique, content, **reading)


def _from_json(content: bytes) -> list[Entry]:
    items: list[Any] = []
    try:
        text, decoder, at = content.decode(json.detect_encoding(content)), json.JSONDecoder(), 0
        while found := _NOT_SPACE.search(text, at):
            value, at = decoder.raw_decode(text, found.start())
            if isinstance(value, dict) and isinstance(value.get("data"), list):  # a page of the API
                value = value["data"]
            items += value if isinstance(value, list) else [value]
    except (ValueError, RecursionError) as error:
        raise Failure(f"Nothing was stored, as the input is not JSON: {error}") from None
    for number, item in enumerate(items, 1):
        if not isinstance(item, dict):
            raise Failure(f"Item {number} is not a JSON object. Nothing was stored.", row=number)
    flat = (flatten(item) if isinstance(item.get("data"), dict) else item for item in items)
    return [Entry(number, item) for number, item in enumerate(flat, 1)]


def _from_sheet(
    session: Session,
    schema: Schema,
    unique: str | None,
    content: bytes,
    columns: Sequence[str],
    dates: str | None,
    decimal_mark: str | None,
    tab: str | None,
    encoding: str | None,
) -> list[Entry]:
    from ats.sheets import SheetError, read_sheet, to_items

    try:
        sheet = read_sheet(content, tab=tab, encoding=encoding)
        if sheet.tabs[1:] and not tab:
            session.tell("warning", f"Tabs left out: {', '.join(sheet.tabs[1:])}. Choose one with --tab.")
        mapping = _mapping(sheet, schema, columns)
        rows = to_items(sheet, mapping, schema, date_order=dates, decimal_mark=decimal_mark)
    except SheetError as error:
        detail = f"Nothing was stored: {error}{ADVICE.get(error.code, '.')}"
        raise Failure(detail, code=error.code, row=error.row, column=error.column) from None
    # Without this column, no row could be matched to its record.
    if unique and unique not in mapping:
        raise Failure(f"Nothing was stored: no column holds {unique}. Name one with --map HEADER={unique}.")
    entries = [Entry(row.number, row.item, dict(row.errors)) for row in rows]
    unreadable = [entry for entry in entries if entry.errors]
    if unreadable and not session.continue_on_error:
        row, (column, cause) = unreadable[0].row, next(iter(unreadable[0].errors.items()))
        more = (
            f" {len(unreadable)} rows cannot be read; --continue-on-error skips them."
            if unreadable[1:]
            else ""
        )
        raise Failure(
            f"Nothing was stored: row {row}, column “{column}”: {cause}.{more}", row=row, column=column
        )
    if unused := [header for header, name in zip(sheet.headers, mapping, strict=True) if header and not name]:
        session.tell("warning", f"Columns left out: {', '.join(unused)}.", columns=unused)
    return entries


def _mapping(sheet: "Sheet", schema: Schema, columns: Sequence[str]) -> list[str | None]:
    from ats.sheets import guess_mapping, writable_fields

    mapping, fields = guess_mapping(sheet.headers, schema, sheet.rows), writable_fields(schema)
    for header, _, name in (text.rpartition("=") for text in columns):
        if header not in sheet.headers:
            raise click.UsageError(f"--map: before the =, put one of {', '.join(sheet.headers)}.")
        if name and name not in fields:
            raise click.UsageError(f"--map: after the =, put nothing or one of {', '.join(fields)}.")
        mapping = [None if each == name else each for each in mapping]
        mapping[sheet.headers.index(header)] = name or None
    return mapping
