"""A change to any of a person's records also writes to the person. Locking them first prevents deadlocks."""

from typing import Any

import sqlalchemy as sa
from sqlalchemy.orm import Session

from ats.core.db import Base, db, on_postgres
from ats.hiring.candidates.models import Candidate


def lock_person_first(row: Base) -> None:
    _lock([getattr(row, "subject_id", None)])


def lock_before_inserting(session: Session, *_: Any) -> None:
    _lock([getattr(row, "candidate_id", None) for row in session.new])


def _lock(ids: list[str | None]) -> None:
    if on_postgres() and (wanted := set(filter(None, ids))):
        people = sa.select(Candidate.id).where(Candidate.id.in_(wanted)).order_by(Candidate.id)
        # Past the session, whose listeners must not start a flush inside this one.
        db.session.connection().execute(people.with_for_update(key_share=True))
