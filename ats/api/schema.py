"""GET /xapi2/schema."""

from typing import Any

from flask import Blueprint

from ats.core.records import record_type, record_types
from ats.core.records.schema import describe_type

blueprint = Blueprint("schema", __name__, url_prefix="/schema")


@blueprint.get("")
def index() -> dict[str, Any]:
    return {"data": [describe_type(kind) for kind in record_types()]}


@blueprint.get("/<type>")
def read(type: str) -> dict[str, Any]:
    return describe_type(record_type(type))
