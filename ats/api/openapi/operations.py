"""What all operations share: security, headers, paging and refusals."""

from collections.abc import Collection, Sequence

from ats.api.openapi.shapes import (
    BOOLEAN,
    COUNT,
    STRING,
    Schema,
    as_json,
    list_of,
    map_of,
    named,
    object_of,
    or_null,
)
from ats.core.i18n import LANGUAGES, _l
from ats.core.records.listing import DEFAULT_LIMIT

REFUSALS = {
    400: _l("Bad input; “errors” lists every bad field."),
    401: _l("No valid token."),
    403: _l("A missing scope, or something that the role forbids."),
    404: _l("Absent or not visible."),
    405: _l("The address does not take this method."),
    409: _l("A conflict with the record's state, or an Idempotency-Key that was used for another request."),
    412: _l("The record has changed since the ETag in If-Match."),
    413: _l("The body is too large."),
    429: _l("Too many requests with this token."),
    503: _l("The database or the file store failed; try again."),
}
EXPLANATION = {"detail": STRING, "i18n": object_of(dict.fromkeys(LANGUAGES, STRING))}
ERRORS = map_of(list_of(STRING))
META = {"limit": COUNT, "offset": COUNT, "has_more": BOOLEAN, "next_after": or_null(STRING), "total": COUNT}
SCHEMAS = {"Error": object_of(EXPLANATION | {"errors": ERRORS}), "Meta": object_of(META, optional=["total"])}


def parameter(place: str, name: str, schema: Schema, about: str = "") -> Schema:
    described = {"name": name, "in": place, "required": place == "path", "schema": schema}
    return described | ({"description": about} if about else {})


def header(about: str, schema: Schema = STRING) -> Schema:
    return {"description": about, "required": True, "schema": schema}


ID = parameter("path", "id", STRING)
IDEMPOTENCY_KEY = parameter(
    "header", "Idempotency-Key", STRING, "A repeat within a day gets the first answer and does nothing."
)
LOCATION = {"Location": header("The address of what was created.")}


def describe_paging(max_limit: int) -> list[Schema]:
    limit = COUNT | {"minimum": 1, "default": DEFAULT_LIMIT}
    return [
        parameter("query", "limit", limit, f"Anything above {max_limit} counts as {max_limit}."),
        parameter("query", "offset", COUNT, "Rows to skip."),
        parameter("query", "count", BOOLEAN, "Adds `meta.total`."),
    ]


def page_of(record: Schema) -> Schema:
    return object_of({"data": list_of(record), "meta": named("Meta")})


def answer(about: str, schema: Schema, headers: Schema | None = None) -> Schema:
    return {"description": about, **as_json(schema)} | ({"headers": headers} if headers else {})


def json_request(schema: Schema, required: bool = True) -> Schema:
    return {"required": required, **as_json(schema)}


def operation(
    id: str,
    summary: str,
    answers: dict[int, Schema],
    *,
    tag: str = "general",
    scope: str | None = None,
    public: bool = False,
    parameters: Sequence[Schema] = (),
    body: Schema | None = None,
    refusals: Collection[int] = (),
) -> Schema:
    """`refusals` are those that do not follow from having a token, a scope, a body or a path parameter."""
    statuses = {400, 503, *refusals}
    described: Schema = {"operationId": id, "summary": summary, "tags": [tag], "security": []}
    if not public:
        statuses |= {401, 429}
        described["security"] = [{"token": [scope] if scope else []}]
    if scope:
        statuses.add(403)
        described["description"] = f"Needs the scope `{scope}`."
    if parameters:
        described["parameters"] = list(parameters)
    if any(each["in"] == "path" for each in parameters):
        statuses |= {404, 405}  # a slash in the value leads to another route
    if body:
        statuses |= {409, 413}
        described["requestBody"] = body
    refused = {status: {"$ref": f"#/components/responses/{status}"} for status in sorted(statuses)}
    return described | {"responses": {str(status): each for status, each in (answers | refused).items()}}


def describe_refusals() -> Schema:
    headers = {429: {"Retry-After": header("Seconds to wait.", COUNT)}}
    return {
        str(status): answer(str(about), named("Error"), headers.get(status))
        for status, about in REFUSALS.items()
    }
