"""A legal hold keeps a person, with every record and file that is about them."""

from typing import Any

import sqlalchemy as sa

from ats.core.db import db
from ats.core.db.columns import specs
from ats.core.errors import Conflict
from ats.core.i18n import _l
from ats.core.records import Action, Changes, Record, record_type
from ats.hiring.candidates.models import Candidate
from ats.hiring.candidates.operations import refuse_if_on_legal_hold
from ats.privacy.traces import files_of


def is_on_legal_hold(candidate_id: str | None) -> bool:
    person = db.session.get(Candidate, candidate_id) if candidate_id else None
    return bool(person and person.legal_hold)


def addresses_on_legal_hold() -> set[str | None]:
    return set(db.session.scalars(sa.select(Candidate.email).where(Candidate.legal_hold))) - {None}


def refuse_deletion(record: Record) -> None:
    if record.subject_id:
        refuse_if_on_legal_hold(db.session.get_one(Candidate, record.subject_id))


def refuse_detaching(_model: Any, record: Any, action: Action, changes: Changes, **_: Any) -> None:
    """A task that is taken off a person could then be deleted."""
    old_id = changes.get("parent_id", [None])[0]
    if action is Action.UPDATED and old_id:
        kind = record_type(changes.get("parent_kind", [record.parent_kind])[0])
        person = db.session.get_one(kind.model, old_id).subject_id
        if person != record.subject_id and is_on_legal_hold(person):
            raise Conflict.of(
                "parent_id", _l("this person is on legal hold, so their records stay with them")
            )


def refuse_dropping_files(model: Any, record: Record, action: Action, changes: Changes, **_: Any) -> None:
    """A file is deleted with its last reference, so removing it from a record counts as a deletion."""
    fields = {name: specs(model)[name] for name in changes if specs(model)[name].to == "blob"}
    if action is not Action.UPDATED or not fields or not is_on_legal_hold(record.subject_id):
        return
    for name, spec in fields.items():
        if set(changes[name][0] if spec.many else [changes[name][0]]) - {None, *files_of([record])}:
            raise Conflict.of(
                name,
                _l("this person is on legal hold, so their files stay; add a new one as a further document"),
            )
