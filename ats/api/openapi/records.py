"""The paths and schemas of one record type."""

from typing import Any

from ats.api.openapi.fields import declared_fields, describe_input, describe_stored, describe_value
from ats.api.openapi.operations import (
    ID,
    IDEMPOTENCY_KEY,
    LOCATION,
    answer,
    describe_paging,
    header,
    json_request,
    operation,
    page_of,
    parameter,
)
from ats.api.openapi.shapes import (
    BOOLEAN,
    STRING,
    TIMESTAMP,
    Schema,
    list_of,
    named,
    object_of,
    one_of,
    or_null,
)
from ats.core.records import RecordType
from ats.core.records.batches import MAX_ITEMS
from ats.core.records.listing import MAX_FILTER_VALUES
from ats.core.web import API_PREFIX

ETAG = {"ETag": header("The record's version, for If-Match.")}
IF_MATCH = parameter("header", "If-Match", STRING, "Change the record only if it still has this ETag.")


def schema_name(kind: RecordType[Any]) -> str:
    return kind.name.title().replace("_", "")


def filter_fields(kind: RecordType[Any]) -> list[str]:
    return [name for name, spec in kind.fields.items() if spec.type != "list"]


def sort_keys(kind: RecordType[Any]) -> list[str]:
    return ["created_at", "updated_at", *(f"data__{name}" for name in _single_fields(kind))]


def describe_schemas(kind: RecordType[Any]) -> Schema:
    name, declared = schema_name(kind), declared_fields(kind.form)
    record = {
        "id": STRING,
        "type": one_of([kind.name]),
        "status": one_of(dict.fromkeys(kind.model.statuses().values()) or ["active"]),
        "is_archived": BOOLEAN,
        "owned_by": or_null(STRING),
        "created_by": or_null(STRING),
        "created_at": TIMESTAMP,
        "updated_at": TIMESTAMP,
        "data": object_of({field: describe_stored(declared[field]) for field in kind.fields}),
    }
    return {
        name: object_of(record),
        f"{name}Create": describe_input(kind.form),
        f"{name}Patch": describe_input(kind.form, patch=True),
    }


def describe_paths(kind: RecordType[Any]) -> Schema:
    name, path = schema_name(kind), f"{API_PREFIX}/data/{kind.name}"
    record = answer("The record.", named(name), ETAG)

    def on(verb: str, summary: str, answers: dict[int, Schema], **more: Any) -> Schema:
        scope = f"{kind.name}:{more.pop('scope', verb)}"
        return operation(f"{verb}_{kind.name}", summary, answers, tag=kind.name, scope=scope, **more)

    page = answer("A page.", page_of(named(name)))
    created = answer("The new record.", named(name), ETAG | LOCATION)
    results = answer("One result for each item, in their order.", named("BatchResults"))
    deleted = {"description": "Deleted."}
    paths = {
        path: {
            "get": on("list", "List", {200: page}, parameters=_describe_query(kind)),
            "post": on(
                "create",
                "Create",
                {201: created},
                parameters=[IDEMPOTENCY_KEY],
                body=json_request(named(f"{name}Create")),
            ),
        },
        f"{path}/batch": {
            "post": on(
                "batch",
                "Create or update many",
                {200: results},
                scope="create",
                parameters=[IDEMPOTENCY_KEY],
                body=json_request(_describe_batch(kind)),
            )
        },
        f"{path}/{{id}}": {
            "get": on("read", "Read", {200: record}, parameters=[ID]),
            "patch": on(
                "update",
                "Change the fields sent",
                {200: record},
                parameters=[ID, IF_MATCH],
                body=json_request(named(f"{name}Patch")),
                refusals=[412],
            ),
            "delete": on("delete", "Delete", {204: deleted}, parameters=[ID, IF_MATCH], refusals=[409, 412]),
        },
    }
    for action, command in kind.commands.items():
        body = describe_input(command.form)
        paths[f"{path}/{{id}}/{action}"] = {
            "post": on(
                action,
                str(command.label),
                {200: record},
                scope=command.scope,
                parameters=[ID, IDEMPOTENCY_KEY, IF_MATCH],
                refusals=[412],
                body=json_request(body, required="required" in body),
            )
        }
    return paths


def _describe_query(kind: RecordType[Any]) -> list[Schema]:
    filters = {"status": STRING, "is_archived": BOOLEAN, "owned_by": STRING, "created_by": STRING}
    filters |= {f"data__{name}": describe_value(kind.fields[name]) for name in filter_fields(kind)}
    filters |= {"only": one_of(kind.selections)} if kind.selections else {}
    sorts = one_of(sign + key for key in sort_keys(kind) for sign in ("", "-"))
    return [
        *describe_paging(kind.model.max_limit),
        parameter("query", "sort", sorts, f"`-` reverses. If left out, `{kind.model.default_sort}`."),
        parameter("query", "after", STRING, "With a sort by `created_at`: go on after `meta.next_after`."),
        parameter("query", "updated_since", TIMESTAMP),
        *(parameter("query", name, list_of(value, MAX_FILTER_VALUES)) for name, value in filters.items()),
    ]


def _describe_batch(kind: RecordType[Any]) -> Schema:
    name = schema_name(kind)
    matching = f"Update the record that has an item's value of this field. Needs `{kind.name}:update` too."
    batch = {
        "items": list_of({"anyOf": [named(f"{name}Create"), named(f"{name}Patch")]}, MAX_ITEMS),
        "unique": or_null(one_of(["id", *_single_fields(kind)])) | {"description": matching},
        "dry_run": BOOLEAN | {"default": False},
        "stop_on_error": BOOLEAN | {"default": False},
    }
    return object_of(batch, optional=["unique", "dry_run", "stop_on_error"])


def _single_fields(kind: RecordType[Any]) -> list[str]:
    return [name for name, spec in kind.fields.items() if not spec.many]
