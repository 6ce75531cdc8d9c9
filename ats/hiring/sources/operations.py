"""Keeping `source_label` in step, for the types that credit a source."""

from typing import Any

from ats.core.actor import Actor
from ats.core.db import db
from ats.core.records import Action, Changes, Record, record_types
from ats.core.records.operations import Values, changing, update_all
from ats.hiring.sources.models import Source


def with_source_label(values: Values, record: Record | None = None) -> Values:
    """A new source brings its name along, unless a label is given with it."""
    if not changing(record, values, "source_id") or (
        values.get("source_label") and changing(record, values, "source_label")
    ):
        return values
    source = db.session.get(Source, values["source_id"]) if values["source_id"] else None
    return values | {"source_label": source and source.name}


def rename_labels(_model: Any, actor: Actor, record: Source, action: Action, changes: Changes) -> None:
    if action is Action.UPDATED and "name" in changes:
        models = [kind.model for kind in record_types() if "source_label" in kind.fields]
        for model in models:
            named = (model.source_id == record.id) & (model.source_label == changes["name"][0])
            update_all(actor, model, named, source_label=record.name)
