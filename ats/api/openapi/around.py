"""The paths and schemas that belong to no record type."""

from ats.accounts.roles import Role
from ats.api.openapi.operations import (
    ERRORS,
    EXPLANATION,
    ID,
    IDEMPOTENCY_KEY,
    LOCATION,
    answer,
    describe_paging,
    operation,
    page_of,
    parameter,
)
from ats.api.openapi.shapes import (
    BOOLEAN,
    COUNT,
    NUMBER,
    STRING,
    Schema,
    list_of,
    map_of,
    named,
    object_of,
    one_of,
    or_null,
)
from ats.core.config import MAX_FILE_BYTES, MEGABYTE
from ats.core.records import record_types
from ats.core.web import API_PREFIX
from ats.hiring.candidates import candidates

USER = {"id": STRING, "email": STRING, "name": STRING, "role": one_of(Role), "active": BOOLEAN}
RESULT = {
    "result": one_of(["created", "updated", "unchanged", "error"]),
    "id": or_null(STRING),
    "errors": or_null(ERRORS),
}
FIELD = {"type": STRING, "label": map_of(STRING), "required": BOOLEAN, "fixed": BOOLEAN, "managed": BOOLEAN}
FIELD_RULES = {
    "default": {"type": ["string", "number", "boolean"]},
    "max": COUNT,
    "range": list_of(NUMBER, 2),
    "whole": BOOLEAN,
    "values": list_of(STRING),
    "value_labels": map_of(map_of(STRING)),
    "to": STRING,
    "max_items": COUNT,
    "max_item_length": COUNT,
}
SCHEMAS = {
    "User": object_of(USER),
    "Caller": object_of(USER | {"scopes": list_of(STRING)}),
    "BatchResults": object_of({"data": list_of(object_of(RESULT | EXPLANATION, optional=EXPLANATION))}),
    "Blob": object_of({"id": STRING, "filename": STRING, "size": COUNT, "content_type": STRING}),
    "Profile": object_of(
        dict.fromkeys(["name", "email", "phone", "text", "unseen_text", "problem"], or_null(STRING))
        | {"skills": or_null(list_of(STRING))}
        | {
            name: or_null(list_of(object_of(dict.fromkeys(keys.split(), or_null(STRING)))))
            for name, keys in (
                ("positions", "title employer start end"),
                ("education", "degree institution start end"),
                ("languages", "name level"),
            )
        }
    ),
    "RecordType": object_of(
        {
            **dict.fromkeys(["type", "path", "default_sort"], STRING),
            **dict.fromkeys(["filters", "sorts", "actions"], list_of(STRING)),
            "max_limit": COUNT,
            "status": or_null(STRING),
            "fields": map_of(object_of(FIELD | FIELD_RULES, optional=FIELD_RULES)),
        }
    ),
}


def describe_paths() -> Schema:
    paths = _describe_general() | _describe_blobs() | {"/search": {"get": _describe_search()}}
    healthy = answer("The database answers.", object_of({"status": one_of(["ok"])}))
    health = operation("check_health", "Health", {200: healthy}, public=True)
    health["responses"] |= {status: {"description": "A page with the cause."} for status in ("400", "503")}
    return {API_PREFIX + path: each for path, each in paths.items()} | {"/healthz": {"get": health}}


def _describe_general() -> Schema:
    def get(id: str, summary: str, schema: Schema, *parameters: Schema, public: bool = False) -> Schema:
        answers = {200: answer(f"{summary}.", schema)}
        return {"get": operation(id, summary, answers, parameters=parameters, public=public)}

    type = parameter("path", "type", one_of(kind.name for kind in record_types()))
    return {
        "/me": get("read_me", "The caller", named("Caller")),
        "/users": get("list_users", "All users", object_of({"data": list_of(named("User"))})),
        "/schema": get("list_schemas", "All record types", object_of({"data": list_of(named("RecordType"))})),
        "/schema/{type}": get("read_schema", "One record type", named("RecordType"), type),
        "/openapi.json": get("read_openapi", "This document", {"type": "object"}, public=True),
    }


def _describe_blobs() -> Schema:
    file = STRING | {"format": "binary", "description": f"Up to {MAX_FILE_BYTES // MEGABYTE} MB."}
    upload = operation(
        "create_blob",
        "Upload a file",
        {201: answer("The stored file.", named("Blob"), LOCATION)},
        tag="blob",
        scope="blob:create",
        parameters=[IDEMPOTENCY_KEY],
        body={"required": True, "content": {"multipart/form-data": {"schema": object_of({"file": file})}}},
    )

    def get(id: str, summary: str, found: Schema) -> Schema:
        return {"get": operation(id, summary, {200: found}, tag="blob", scope="blob:read", parameters=[ID])}

    profile = answer("What it says; `null` where it does not.", named("Profile"))
    return {
        "/blobs": {"post": upload},
        "/blobs/{id}": get("read_blob", "Download", {"description": "The bytes.", "content": {"*/*": {}}}),
        "/blobs/{id}/profile": get("read_profile", "Read a CV", profile),
    }


def _describe_search() -> Schema:
    hit = {"allOf": [named("Candidate"), object_of({"passage": or_null(STRING)})]}
    return operation(
        "search_candidates",
        "Search",
        {200: answer("Candidates, best first.", page_of(hit))},
        tag=candidates.name,
        scope="candidate:list",
        parameters=[parameter("query", "q", STRING), *describe_paging(candidates.model.max_limit)],
    )
