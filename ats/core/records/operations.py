"""Creating, changing, archiving and deleting any record, each with its audit entry.

A type's own operations add their rules and end in these. None of them commits.
"""

from collections.abc import Iterator
from functools import cache
from typing import Any, TypeVar

import sqlalchemy as sa
from blinker import signal

from ats.core.actor import Actor
from ats.core.clock import now
from ats.core.db import Base, db, exists
from ats.core.db.bulk import is_buffering
from ats.core.db.columns import specs
from ats.core.ids import new_id, time_of
from ats.core.records.audit_trail import Action, Changes, audit
from ats.core.records.record import Record, stand_ins

R = TypeVar("R", bound=Record)
Values = dict[str, Any]

# Sent with the model as sender and `actor`, `record`, `action` and `changes`, inside the transaction.
record_changed = signal("record-changed")
# Sent with all the records that a delete is about to take, while they are still there.
deleting = signal("deleting")


def create(actor: Actor, model: type[R], /, **values: Any) -> R:
    id = new_id()
    born = time_of(id)
    record = model(id=id, created_at=born, updated_at=born, created_by=actor.id, owned_by=actor.id)
    record.is_archived = False
    empty = {name: spec.empty for name, spec in specs(model).items() if spec.empty is not None}
    changes = assign(record, empty | values)
    db.session.add(record)
    _announce(actor, Action.CREATED, record, changes)
    return record


def update(actor: Actor, record: Record, /, **values: Any) -> Changes:
    """Set the values and return what changed. Where nothing did, nothing is written."""
    changes = assign(record, values)
    if changes:
        record.updated_at = now()
        _announce(actor, Action.UPDATED, record, changes)
    return changes


def update_all(
    actor: Actor, model: type[Record], condition: sa.ColumnElement[bool], /, **values: Any
) -> None:
    """Bookkeeping on many records until none meets the condition: audited, but it sets nothing else off."""
    while records := db.session.scalars(sa.select(model).where(condition).limit(1000)).all():
        for record in records:
            audit(actor, Action.UPDATED, record, assign(record, values))
            record.updated_at = now()


def hand_over(actor: Actor, record: Record, user_id: str) -> None:
    """Say who looks after the record. It gives them no rights that their role does not."""
    if record.owned_by != user_id:
        audit(actor, Action.UPDATED, record, {"owned_by": (record.owned_by, user_id)})
        record.owned_by, record.updated_at = user_id, now()


def set_archived(actor: Actor, record: Record, archived: bool) -> None:
    if record.is_archived != archived:
        record.is_archived = archived
        record.updated_at = now()
        _announce(actor, Action.ARCHIVED if archived else Action.UNARCHIVED, record, {})


def delete(actor: Actor, record: Record) -> None:
    """Delete the record and its dependent records, and clear other references to it."""
    records = [*dependants(record), record]
    deleting.send(records)
    for deleted in records:
        for model, column in _references_to(deleted, "SET NULL"):
            update_all(actor, model, column == deleted.id, **{column.name: None})
        last = {name: (value_of(deleted, name), None) for name in specs(type(deleted))}
        audit(actor, Action.DELETED, deleted, {name: pair for name, pair in last.items() if _is_set(pair[0])})
        db.session.delete(deleted)
        db.session.flush()
        record_changed.send(type(deleted), actor=actor, record=deleted, action=Action.DELETED, changes=last)


def dependants(record: Record) -> list[Record]:
    """The records that a delete takes along, each before those that it hangs on."""
    found, ids = list[Record](), {record.__table__: [record.id]}
    for model in _models():
        cascading = (key for key in model.__table__.foreign_keys if key.ondelete == "CASCADE")
        links = [key.parent.in_(ids[key.column.table]) for key in cascading if key.column.table in ids]
        if links and (rows := db.session.scalars(sa.select(model).where(sa.or_(*links))).all()):
            ids[model.__table__] = [row.id for row in rows]
            found += rows
    return found[::-1]


def assign(row: Base, values: Values) -> Changes:
    """Set the values that differ. Returns the changes to fields, without internal columns."""
    fields, keys = specs(type(row)), stand_ins(type(row))
    changes = {}
    for name, new in values.items():
        old = value_of(row, name)
        if new != old or (new == [] and getattr(row, name) is None):
            if name in fields and fields[name].many and fields[name].to:
                _relink(getattr(row, name), new)
            else:
                setattr(row, name, new)
            if name in keys:
                column, make = keys[name]
                setattr(row, column, make(new))
            if name in fields and new != old:
                changes[name] = (old, new)
    return changes


def value_of(row: Base, name: str) -> Any:
    spec = specs(type(row)).get(name)
    if spec and spec.links:  # not through the proxy, which keeps the row in memory until a full collection
        return [link.target_id for link in getattr(row, spec.links)]
    value = getattr(row, name)
    return list(value or ()) if spec and spec.many else value


def changing(record: Record | None, values: Values, name: str) -> bool:
    """Whether `values` gives `name` a new value. For a record yet to be made, any value is new."""
    return name in values and values[name] != (record and value_of(record, name))


def with_defaults(record: Record | None, values: Values, **defaults: Any) -> Values:
    """`values` plus `defaults`, such as `closed_at=now()`. A new value that the caller gave wins."""
    given = {name for name in defaults if values.get(name) is not None and changing(record, values, name)}
    return values | {name: value for name, value in defaults.items() if name not in given}


def is_in_use(record: Record) -> bool:
    """Whether another record stands in the way of deleting this one."""
    return any(exists(column == record.id) for _model, column in _references_to(record, "RESTRICT"))


def _is_set(value: Any) -> bool:
    return value is not None and value != []


def _relink(proxy: Any, ids: list[str]) -> None:
    """Keep the rows of links that stay, since a link's target is part of its primary key."""
    kept = {link.target_id: link for link in proxy.col}
    del proxy.col[:]
    for id in ids:
        proxy.col.append(kept.get(id) or proxy.creator(id))
    proxy.col.reorder()


def _announce(actor: Actor, action: Action, record: Record, changes: Changes) -> None:
    audit(actor, action, record, changes)
    if not (action is Action.CREATED and record.is_inserted_in_bulk and is_buffering()):
        db.session.flush()
    record_changed.send(type(record), actor=actor, record=record, action=action, changes=changes)


def _references_to(record: Record, ondelete: str) -> Iterator[tuple[type[Record], sa.ColumnElement[Any]]]:
    for model in _models():
        for key in model.__table__.foreign_keys:
            if key.ondelete == ondelete and key.column.table is record.__table__:
                yield model, key.parent


@cache
def _models() -> list[Any]:
    """The record types, each after those that it refers to."""
    models = {
        each.local_table: each.class_ for each in Base.registry.mappers if issubclass(each.class_, Record)
    }
    return [models[table] for table in Base.metadata.sorted_tables if table in models]
