"""`atscli TYPE list`."""

from collections.abc import Iterator
from itertools import islice
from typing import Any

import click

from ats.client import output
from ats.client.output import Row
from ats.client.session import Schema, Session

DEFAULT_LIMIT = 20
ENVELOPE = ("id", "type", "status", "is_archived", "owned_by", "created_by", "created_at", "updated_at")


def list_options() -> list[click.Parameter]:
    return [
        click.Option(
            ["--limit"], type=click.IntRange(1), metavar="N", help="20 if left out; with --all, a page."
        ),
        click.Option(
            ["--filter", "filters"],
            type=read_pair,
            multiple=True,
            metavar="FIELD=VALUE",
            help="Repeat a field for any of several values.",
        ),
        click.Option(["--sort"], metavar="FIELD", help="A - in front reverses the order."),
        click.Option(["--all", "everything"], is_flag=True, help="Every page; oldest first without --sort."),
        click.Option(["--fields"], metavar="A,B", help="Only these, side by side."),
    ]


def read_pair(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not (name and equals):
        raise ValueError(f"“{text}” lacks a name or the = after it")
    return name, value


def list_records(
    session: Session,
    schema: Schema,
    limit: int | None,
    filters: tuple[tuple[str, str], ...],
    sort: str | None,
    everything: bool,
    fields: str | None,
) -> None:
    """List records."""
    chosen = _chosen_fields(schema, fields) if fields else None
    query: dict[str, Any] = {}
    for name, value in filters:
        is_field = name in schema["fields"] and name not in ENVELOPE
        query.setdefault(f"data__{name}" if is_field else name, []).append(value)
    query["sort"] = sort or ("created_at" if everything else schema["default_sort"])
    query["limit"] = limit or (schema["max_limit"] if everything else DEFAULT_LIMIT)
    records = islice(_each_record(session, schema, query), None if everything else min(query["limit"], 2**31))
    rows = (_pick(record, chosen) if chosen else record for record in records)
    output.show_many(session.style, rows, chosen or _usual_columns(schema))


def _each_record(session: Session, schema: Schema, query: dict[str, Any]) -> Iterator[Row]:
    """Pages with `after` if the sort allows it, since offsets skip or repeat records while others write."""
    while True:
        page = session.server.call("GET", f"/data/{schema['type']}", query=query, expect="meta")
        yield from page["data"]
        meta = page["meta"]
        if not meta["has_more"]:
            return
        if meta["next_after"]:
            query = query | {"after": meta["next_after"], "offset": 0}
        else:
            query = query | {"offset": meta["offset"] + len(page["data"])}


def _chosen_fields(schema: Schema, text: str) -> list[str]:
    known = dict.fromkeys([*ENVELOPE, *schema["fields"]])
    names = [name.strip().removeprefix("data__").removeprefix("data.") for name in text.split(",")]
    if unknown := [name for name in names if name not in known]:
        raise click.UsageError(f"--fields: there is no “{unknown[0]}”. Choose from {', '.join(known)}.")
    return names


def _pick(record: Row, names: list[str]) -> Row:
    flat = output.flatten(record)
    return {name: flat.get(name) for name in names}


def _usual_columns(schema: Schema) -> list[str]:
    """The id, three fields and the status. Required fields are preferred, and references come last."""
    fields = schema["fields"]
    names = [name for name in fields if name != schema["status"]]
    names.sort(key=lambda name: (not fields[name]["required"], fields[name]["type"] == "ref"))
    return ["id", *names[:3], *([schema["status"]] if schema["status"] else [])]
