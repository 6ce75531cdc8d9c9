"""A file is visible through a record that holds it, and until then only to its uploader."""

from collections.abc import Callable, Iterator
from typing import Any

import sqlalchemy as sa

from ats.core.actor import Actor
from ats.core.db import Base, Condition
from ats.core.db.references import Referable
from ats.core.records import record_types
from ats.files.models import Blob

# Tables that hold files without being record types say which of them an actor may see. See ats.wiring.
other_holders: list[Callable[[Actor], Condition]] = []


def is_held() -> Condition:
    """Whether a foreign key refers to the file, not counting rows that are deleted along with it."""
    keys = (
        key
        for table in Base.metadata.tables.values()
        for key in table.foreign_keys
        if key.ondelete != "CASCADE"
    )
    return sa.or_(*(_any(key.parent == Blob.id) for key in keys if key.column.table is Blob.__table__))


def visible(actor: Actor) -> Condition:
    uploaded = sa.and_(Blob.uploaded_by == actor.id, ~is_held()) if actor.id else sa.true()
    return sa.or_(*_holders(actor), *(holds(actor) for holds in other_holders), uploaded)


def _holders(actor: Actor) -> Iterator[Condition]:
    for kind in record_types():
        for name, spec in kind.fields.items():
            if spec.to == "blob" and kind.is_open_to(actor):
                yield _any(*_holds(kind.model, name, spec.many), kind.visible(actor))


def _holds(model: Any, name: str, many: bool) -> list[Condition]:
    if not many:
        return [getattr(model, name) == Blob.id]
    link = getattr(model, name).target_class
    return [link.target_id == Blob.id, link.owner_id == model.id]


def _any(*conditions: Condition) -> Condition:
    return sa.exists().where(*conditions).correlate(Blob)


blobs = Referable(
    name="blob",
    model=Blob,
    visible=visible,
    title=Blob.filename,
    pickable=sa.false(),
    endpoint="files.download",
)
