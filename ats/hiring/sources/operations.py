"""Keeping `source_label` in step, for the types that credit a source."""

from typing import Any

import sqlalchemy as sa

from ats.core.actor import Actor
from ats.core.db import db
from ats.core.i18n import LANGUAGES, in_language
from ats.core.records import Action, Changes, Record, record_types
from ats.core.records.operations import Values, changing, create, update_all
from ats.core.records.record import key_for
from ats.core.text import fold
from ats.hiring.sources.models import Source, SourceKind


def with_source_label(values: Values, record: Record | None = None) -> Values:
    """A new source brings its name along, unless a label is given with it."""
    if not changing(record, values, "source_id") or (
        values.get("source_label") and changing(record, values, "source_label")
    ):
        return values
    source = db.session.get(Source, values["source_id"]) if values["source_id"] else None
    return values | {"source_label": source and source.name}


def find_source(name: str) -> Source | None:
    return db.session.scalar(
        sa.select(Source).filter_by(name_key=key_for(name)).order_by(Source.is_archived, Source.id).limit(1)
    )


def source_named(actor: Actor, name: str, kind: SourceKind = SourceKind.OTHER) -> Source:
    """Made if there is none in any spelling. A name such as “indeed” tells its kind."""
    called = {kind: [fold(in_language(code, kind.label)) for code in LANGUAGES] for kind in SourceKind}
    known = next((kind for kind, labels in called.items() if fold(name) in (kind.value, *labels)), None)
    name = str(known.label) if known and fold(str(known.label)) == fold(name) else name
    return find_source(name) or create(actor, Source, name=name, kind=known or kind)


def rename_labels(_model: Any, actor: Actor, record: Source, action: Action, changes: Changes) -> None:
    if action is Action.UPDATED and "name" in changes:
        models = [kind.model for kind in record_types() if "source_label" in kind.fields]
        for model in models:
            named = (model.source_id == record.id) & (model.source_label == changes["name"][0])
            update_all(actor, model, named, source_label=record.name)
