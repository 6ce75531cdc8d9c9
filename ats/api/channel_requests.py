"""The WebSocket's `list`, `read`, `create`, `update` and `delete`."""

import json
from collections.abc import Iterator
from typing import Any

from werkzeug.datastructures import MultiDict
from wtforms import ValidationError

from ats.api.gate import open_type
from ats.api.records import meta_of
from ats.core.actor import Actor
from ats.core.db import db, transaction
from ats.core.errors import Invalid
from ats.core.i18n import _l
from ats.core.records import RecordType, serialise
from ats.core.records.listing import Listing, Page, with_lists
from ats.core.values import check_text

OPERATIONS = ("list", "read", "create", "update", "delete", "subscribe", "unsubscribe")
CHUNK = 25
MOST_ROWS = 10_000

Frame = dict[str, Any]


def answer(asked: Frame) -> Iterator[Frame]:
    op, id = asked.get("op"), str(asked.get("objectId"))
    if op not in OPERATIONS:
        raise Invalid.of("op", _l("choose one of %(values)s", values=", ".join(OPERATIONS)))
    kind, actor = open_type(str(asked.get("dataType")), op)
    if op == "list":
        yield from _list(kind, actor, _object(asked, "query"))
        return
    if op == "read":
        result = serialise(kind, actor, kind.get(actor, id))
    else:
        with transaction():
            record = None if op == "create" else kind.get_for_update(actor, id)
            if op == "delete":
                kind.remove(actor, record)
                result = {"id": id}
            else:
                result = serialise(kind, actor, kind.submit(actor, _object(asked, "data"), record))
    yield {"op": "result", "object": result}


def _list(kind: RecordType[Any], actor: Actor, query: Frame) -> Iterator[Frame]:
    """Without a `limit`, all rows up to the cap."""
    listing = Listing(kind, actor, _as_arguments({"limit": MOST_ROWS} | query), max_limit=MOST_ROWS)
    rows = listing.query().options(*with_lists(kind.model)).offset(listing.offset).limit(listing.limit + 1)
    sent, has_more, chunk = 0, False, []
    for partition in db.session.scalars(rows.execution_options(yield_per=CHUNK)).partitions():
        has_more = sent + len(partition) > listing.limit
        if shown := partition[: listing.limit - sent]:
            chunk, sent = list(shown), sent + len(shown)
            yield {"op": "list_chunk", "data": [serialise(kind, actor, row) for row in chunk]}
    yield {"op": "list_done", "meta": meta_of(listing, Page(chunk, has_more))}


def _object(asked: Frame, key: str) -> Frame:
    value = asked.get(key) or {}
    if not isinstance(value, dict):
        raise Invalid.of(key, _l("send an object"))
    return value


def _as_arguments(query: Frame) -> MultiDict[str, str]:
    pairs = [
        (key, each)
        for key, value in query.items()
        for each in (value if isinstance(value, list) else [value])
        if each is not None
    ]
    try:
        return MultiDict([(key, check_text(v) if isinstance(v, str) else json.dumps(v)) for key, v in pairs])
    except ValidationError as error:
        raise Invalid.of("query", error.args[0]) from None
