"""A record as JSON, with only what the actor may read."""

from typing import Any

from ats.core.actor import Actor
from ats.core.records.operations import value_of
from ats.core.records.record import Record
from ats.core.records.registry import RecordType
from ats.core.values import to_json


def serialise(kind: RecordType[Any], actor: Actor, record: Record) -> dict[str, Any]:
    loaded = vars(record)  # much quicker than the attributes, which are needed only for what is missing
    data = {name: to_json(loaded[name] if name in loaded else value_of(record, name)) for name in kind.fields}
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
