"""A record as JSON, with only what the actor may read."""

from collections.abc import Sequence
from functools import cache
from typing import Any

import sqlalchemy as sa

from ats.core.actor import Actor
from ats.core.db import db
from ats.core.records.operations import value_of
from ats.core.records.record import Record
from ats.core.records.registry import RecordType
from ats.core.values import to_json

Lists = dict[str, list[str]]  # a record's lists of references, by field


def serialise(
    kind: RecordType[Any], actor: Actor, record: Record, lists: Lists | None = None
) -> dict[str, Any]:
    # An export reads many records, and this is much quicker than their attributes.
    loaded = vars(record) | lists if lists else vars(record)
    data = {name: loaded[name] if name in loaded else value_of(record, name) for name in kind.fields}
    data |= {name: to_json(it) for name, it in data.items() if not (it is None or isinstance(it, str))}
    data |= {name: kind.fields[name].empty for name in kind.hidden(actor, record)}
    return {
        "id": record.id,
        "type": kind.name,
        "status": record.envelope_status,
        "is_archived": record.is_archived,
        "owned_by": record.owned_by,
        "created_by": record.created_by,
        "created_at": to_json(record.created_at),
        "updated_at": to_json(record.updated_at),
        "data": data,
    }


def serialise_all(kind: RecordType[Any], actor: Actor, records: Sequence[Record]) -> list[dict[str, Any]]:
    """One query fetches all their lists of references, however many such fields the type has."""
    names = [name for name, spec in kind.fields.items() if spec.links]
    lists: dict[str, Lists] = {record.id: {name: [] for name in names} for record in records}
    if names and records:
        for name, owner_id, target_id, _position in db.session.execute(
            _links(kind, *names), {"ids": list(lists)}
        ):
            lists[owner_id][name].append(target_id)
    return [serialise(kind, actor, record, lists[record.id]) for record in records]


@cache
def _links(kind: RecordType[Any], *names: str) -> Any:
    tables = {name: getattr(kind.model, name).target_class.__table__ for name in names}
    parts = (
        sa.select(
            sa.literal_column(f"'{name}'"), table.c.owner_id, table.c.target_id, table.c.position
        ).where(table.c.owner_id.in_(sa.bindparam("ids")))
        for name, table in tables.items()
    )
    return sa.union_all(*parts).order_by("position")
