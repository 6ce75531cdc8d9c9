"""/xapi2/data: the same operations as the pages, for every record type."""

from typing import Any

from flask import Blueprint, Response, jsonify, request, url_for

from ats.api.bodies import json_body
from ats.api.gate import open_type
from ats.api.retries import run_idempotently
from ats.core.actor import Actor
from ats.core.db import transaction
from ats.core.errors import Stale
from ats.core.i18n import _l
from ats.core.records import Record, RecordType, record_type, serialise
from ats.core.records.listing import Listing, Page
from ats.core.records.serialising import serialise_all

blueprint = Blueprint("records", __name__, url_prefix="/data")


@blueprint.get("/<type>")
def index(type: str) -> Response:
    kind, actor = open_type(type, "list")
    listing = Listing(kind, actor, request.args)
    page = listing.page()
    return jsonify(data=serialise_all(kind, actor, page.rows), meta=meta_of(listing, page))


@blueprint.get("/<type>/<id>")
def read(type: str, id: str) -> Response:
    kind, actor = open_type(type, "read")
    return _record_response(kind, actor, kind.get(actor, id))


@blueprint.post("/<type>")
def create(type: str) -> Response:
    kind, actor = open_type(type, "create")
    body = json_body()

    def work() -> Response:
        record = kind.submit(actor, body)
        response = _record_response(kind, actor, record)
        response.status_code = 201
        response.location = url_for(".read", type=type, id=record.id)
        return response

    return run_idempotently(request.get_data(), work)


@blueprint.patch("/<type>/<id>")
def update(type: str, id: str) -> Response:
    kind, actor = open_type(type, "update")
    body = json_body()
    with transaction():
        return _record_response(kind, actor, kind.submit(actor, body, _get_if_match(kind, actor, id)))


@blueprint.delete("/<type>/<id>")
def delete(type: str, id: str) -> Response:
    kind, actor = open_type(type, "delete")
    with transaction():
        kind.remove(actor, _get_if_match(kind, actor, id))
    return Response(status=204)


@blueprint.post("/<type>/<id>/<action>")
def act(type: str, id: str, action: str) -> Response:
    kind, actor = open_type(type, record_type(type).command(action).scope)
    body = json_body(optional=True)

    def work() -> Response:
        record = _get_if_match(kind, actor, id)
        made = kind.run(actor, record, action, body)
        return _record_response(kind, actor, made if isinstance(made, kind.model) else record)

    return run_idempotently(request.get_data(), work)


def meta_of(listing: Listing[Any], page: Page[Any]) -> dict[str, Any]:
    has_cursor = page.has_more and listing.sort_field == "created_at"
    meta = {
        "limit": listing.limit,
        "offset": listing.offset,
        "has_more": page.has_more,
        "next_after": page.rows[-1].id if has_cursor else None,
    }
    return meta | {"total": listing.count()} if listing.wants_count else meta


def _get_if_match(kind: RecordType[Any], actor: Actor, id: str) -> Record:
    """The record to change, unless `If-Match` names another version of it."""
    record: Record = kind.get_for_update(actor, id)
    # Weak tags count too: a compressing proxy weakens ours.
    if request.if_match and not request.if_match.contains_weak(_etag(record)):
        raise Stale(_l("The record has changed since you read it. Read it again."))
    return record


def _record_response(kind: RecordType[Any], actor: Actor, record: Record) -> Response:
    response = jsonify(serialise(kind, actor, record))
    response.set_etag(_etag(record))
    return response


def _etag(record: Record) -> str:
    return f"{record.updated_at:%Y%m%d%H%M%S%f}"
