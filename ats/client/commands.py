"""The commands of one record type, built from its schema."""

import inspect
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any
from urllib.parse import quote

import click

from ats.client import output
from ats.client.batches import store_rows
from ats.client.fields import body_of, field_options, limits_of
from ats.client.inputs import Entry, input_options, read_entries
from ats.client.listing import list_options, list_records, read_pair
from ats.client.session import Schema, Session, pass_session, shared_options


def type_group(schema: Schema) -> click.Group:
    summary = f"Records of the type {schema['type']}."
    group = click.Group(schema["type"], params=shared_options(), help=summary)

    def add(name: str, run: Callable[..., None], *params: click.Parameter, help: str | None = None) -> None:
        callback = pass_session(lambda session, /, **given: run(session, schema, **given))
        help = help or inspect.getdoc(run)
        group.add_command(click.Command(name, callback=callback, params=_with_shared(params), help=help))

    id = click.Argument(["id"], type=_read_id)
    unique = click.Option(["--unique"], required=True, metavar="FIELD", help="What to match by, or id.")
    values = click.Option(
        ["--set", "values"],
        type=read_pair,
        multiple=True,
        metavar="KEY=VALUE",
        help="A value for the action.",
    )
    add("list", list_records, *list_options())
    add("get", get, id)
    add("create", create, *field_options(schema), *input_options())
    add("update", update, id, *field_options(schema, changing=True))
    add("delete", delete, id)
    add("upsert", upsert, unique, *field_options(schema), *input_options())
    add("schema", show_schema)
    for action in schema["actions"]:
        name = action.replace("_", "-")
        add(name, partial(act, action=action), id, values, help=f"Run the action {action} on a record.")
    return group


def get(session: Session, schema: Schema, id: str) -> None:
    """Show a record."""
    output.show_one(session.style, session.server.call("GET", _path(schema, id)))


def create(session: Session, schema: Schema, **given: Any) -> None:
    """Create a record from flags, or many from a file."""
    entries, body = _entries_and_body(session, schema, given)
    if entries is not None or session.dry_run:
        store_rows(session, schema, [Entry(1, body)] if entries is None else entries)
    else:
        _change(session, "POST", f"/data/{schema['type']}", body)


def upsert(session: Session, schema: Schema, unique: str, **given: Any) -> None:
    """Update the records that match, and create the others."""
    unique = unique.replace("-", "_")
    entries, body = _entries_and_body(session, schema, given, unique)
    if entries is None and not body:
        raise click.UsageError("Give --csv, --file, --stdin or the fields of one record.")
    store_rows(session, schema, [Entry(1, body)] if entries is None else entries, unique)


def update(session: Session, schema: Schema, id: str, **flags: Any) -> None:
    """Change the fields given. An empty value clears one."""
    if not (body := body_of(flags)):
        raise click.UsageError("Give at least one field to change.")
    _change(session, "PATCH", _path(schema, id), body)


def delete(session: Session, schema: Schema, id: str) -> None:
    """Delete a record."""
    if session.dry_run:
        _change(session, "DELETE", _path(schema, id), None)
    else:
        session.server.call("DELETE", _path(schema, id))
        output.show_one(session.style, {"id": id, "result": "deleted"})


def act(session: Session, schema: Schema, id: str, values: Sequence[tuple[str, str]], action: str) -> None:
    _change(session, "POST", f"{_path(schema, id)}/{action}", dict(values))


def show_schema(session: Session, schema: Schema) -> None:
    """Show the fields and their limits."""
    schema = session.server.call("GET", f"/schema/{schema['type']}", expect="fields")
    if session.style == "table":
        rows = ([name, field["type"], limits_of(field)] for name, field in schema["fields"].items())
        output.show_table(["field", "type", "limits"], rows, whole=True)
    else:
        output.show_one(session.style, schema)


def _entries_and_body(
    session: Session, schema: Schema, given: dict[str, Any], unique: str | None = None
) -> tuple[list[Entry] | None, dict[str, Any]]:
    """Flags that are given with a file are defaults for its rows."""
    inputs = {str(option.name): given.pop(str(option.name)) for option in input_options()}
    body = body_of(given)
    entries = read_entries(session, schema, None if unique in body else unique, **inputs)
    return entries and [each._replace(item=body | each.item) for each in entries], body


def _change(session: Session, method: str, path: str, body: Any) -> None:
    if session.dry_run:
        answer = {"dry_run": True, "method": method, "path": f"/xapi2{path}", "body": body}
    else:
        answer = session.server.call(method, path, body, key=session.key_for())
    output.show_one(session.style, answer)


def _with_shared(params: Sequence[click.Parameter]) -> list[click.Parameter]:
    """Add the shared options. A field with the same name as one of them takes its flag."""
    taken = {flag for param in params for flag in param.opts}
    return [*params, *(option for option in shared_options() if taken.isdisjoint(option.opts))]


def _read_id(text: str) -> str:
    if not text.strip(". "):  # the URL would then be that of the list
        raise ValueError("give the id of a record")
    return text


def _path(schema: Schema, id: str) -> str:
    return f"/data/{schema['type']}/{quote(id, safe='', errors='replace')}"
