"""/xapi2/openapi.json: the API as OpenAPI 3.1, derived from the record types."""

from importlib.metadata import version

import flask_babel
from flask import Blueprint, Response, current_app

from ats.api.openapi import around, operations, records, webhooks
from ats.api.openapi.shapes import Schema
from ats.core.records import record_types
from ats.core.web import API_PREFIX

# Not a part of the API's blueprint, which asks for a token.
blueprint = Blueprint("openapi", __name__, url_prefix=API_PREFIX)

TOKEN = {
    "type": "http",
    "scheme": "bearer",
    "description": "A token from Settings → Integrations. `offer:*` and `*` are wildcard scopes.",
}


@blueprint.get("/openapi.json")
def read() -> Response:
    with flask_babel.force_locale("en"):
        document = current_app.json.dumps(_build(current_app.config["ATS_BASE_URL"]))
    return Response(document, mimetype="application/json")


def _build(base_url: str) -> Schema:
    paths, schemas = around.describe_paths(), operations.SCHEMAS | around.SCHEMAS
    for kind in record_types():
        paths |= records.describe_paths(kind)
        schemas |= records.describe_schemas(kind)
    return {
        "openapi": "3.1.0",
        "info": {
            "title": "Hireline",
            "version": version("hireline"),
            "description": f"{base_url}/docs has samples, and explains the WebSocket at `{API_PREFIX}/ch`.",
        },
        "servers": [{"url": base_url}],
        "paths": paths,
        "webhooks": webhooks.describe_webhooks(),
        "components": {
            "securitySchemes": {"token": TOKEN},
            "schemas": schemas,
            "responses": operations.describe_refusals(),
        },
    }
