"""A file is visible through a record that refers to it, and until then only to its uploader."""

from collections.abc import Callable, Iterator

import sqlalchemy as sa

from ats.core.actor import Actor
from ats.core.db import Base, Condition
from ats.core.db.references import Referable
from ats.core.records import record_types
from ats.files.models import Blob

# For tables that refer to files but are not record types: which files an actor may see. See ats.wiring.
other_references: list[Callable[[Actor], Condition]] = []


def is_referenced() -> Condition:
    """Whether a foreign key refers to the file, not counting rows that are deleted along with it."""
    keys = (
        key
        for table in Base.metadata.tables.values()
        for key in table.foreign_keys
        if key.ondelete != "CASCADE"
    )
    return sa.or_(*(_any(key.parent == Blob.id) for key in keys if key.column.table is Blob.__table__))


def visible(actor: Actor) -> Condition:
    uploaded = sa.and_(Blob.uploaded_by == actor.id, ~is_referenced()) if actor.id else sa.true()
    return sa.or_(*_record_references(actor), *(each(actor) for each in other_references), uploaded)


def _record_references(actor: Actor) -> Iterator[Condition]:
    for kind in record_types():
        for name, spec in kind.fields.items():
            if spec.to == "blob" and kind.is_open_to(actor):
                column = getattr(kind.model, name)
                if spec.many:
                    link = column.target_class
                    yield _any(link.target_id == Blob.id, link.owner_id == kind.model.id, kind.visible(actor))
                else:
                    yield _any(column == Blob.id, kind.visible(actor))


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
