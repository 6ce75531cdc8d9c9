"""Answers on stdout. Applicants write much of this data, so control characters are escaped."""

import json
import re
from collections.abc import Iterable, Sequence
from typing import Any

import click

Row = dict[str, Any]

STYLES = ("json", "ndjson", "table")
CELL_WIDTH = 60

# DEL, C1 controls, line separators, overrides of the writing direction, and lone surrogates.
_LEFT_RAW_BY_JSON = "\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff"
_UNSAFE_IN_JSON = re.compile(f"[{_LEFT_RAW_BY_JSON}]")
_UNSAFE = re.compile(f"[\x00-\x1f{_LEFT_RAW_BY_JSON}]")


def printable(text: str) -> str:
    return _UNSAFE.sub(lambda found: found[0].encode("unicode_escape").decode(), text)


def as_json(value: Any, indent: int | None = None) -> str:
    text = json.dumps(value, ensure_ascii=False, indent=indent)
    return _UNSAFE_IN_JSON.sub(lambda found: f"\\u{ord(found[0]):04x}", text)


def flatten(record: Row) -> Row:
    """The envelope and its `data` side by side."""
    return {key: value for key, value in record.items() if key != "data"} | dict(record.get("data", {}))


def show_one(style: str, record: Row) -> None:
    if style == "table":
        show_table(["field", "value"], flatten(record).items(), whole=True)
    else:
        _echo_json(record, indent=2 if style == "json" else None)


def show_many(style: str, records: Iterable[Row], columns: Sequence[str]) -> None:
    if style == "ndjson":
        for record in records:
            _echo_json(record)
    elif style == "json":
        _echo_json(list(records), indent=2)
    else:
        show_table(columns, ([row.get(name) for name in columns] for row in map(flatten, records)))


def show_table(columns: Sequence[str], rows: Iterable[Iterable[Any]], whole: bool = False) -> None:
    from rich.console import Console
    from rich.table import Column, Table
    from rich.text import Text

    # An id has to stay in one piece to be copied.
    heads = [Column(Text(printable(name)), overflow="fold", no_wrap=name == "id") for name in columns]
    table = Table(*heads, box=None, pad_edge=False)
    for row in rows:
        texts = (printable(_as_text(value)) for value in row)
        table.add_row(*(Text(text if whole else _shorten(text)) for text in texts))
    console = Console()
    if not console.is_terminal:
        console.width = 200
    console.print(table)


def _echo_json(value: Any, indent: int | None = None) -> None:
    click.echo(as_json(value, indent).encode())  # UTF-8, whatever the locale


def _as_text(value: Any) -> str:
    if isinstance(value, list):
        return ", ".join(map(_as_text, value))
    return "" if value is None else value if isinstance(value, str) else as_json(value)


def _shorten(text: str) -> str:
    return text if len(text) <= CELL_WIDTH else f"{text[: CELL_WIDTH - 1]}…"
