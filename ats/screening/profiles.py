"""What a candidate's own CV says fills the fields that nobody has filled."""

from typing import Any

import sqlalchemy as sa

from ats.accounts.roles import system
from ats.core.actor import Via
from ats.core.db import advisory_lock, db, lock
from ats.core.records import Changes
from ats.files.documents import Reading
from ats.hiring.candidates.models import Candidate
from ats.hiring.candidates.operations import update_candidate

SUGGESTED = ("email", "phone", "skills")


def fill_profile(candidate: Candidate, reading: Reading) -> None:
    lock(candidate)
    empty = [name for name in SUGGESTED if not getattr(candidate, name)]
    values = {name: value for name in empty if (value := getattr(reading, name))}
    if values and candidate.cv_blob_id == reading.blob_id:
        update_candidate(system(Via.WORKER), candidate, values)


def fill_from_reading(reading: Reading, **_: Any) -> None:
    for candidate in db.session.scalars(sa.select(Candidate).filter_by(cv_blob_id=reading.blob_id)).all():
        fill_profile(candidate, reading)


def fill_from_new_cv(_model: Any, record: Candidate, changes: Changes, **_: Any) -> None:
    _old, blob_id = changes.get("cv_blob_id", (None, None))
    if blob_id:
        # Without this, a reading stored at this moment and the candidate miss each other.
        advisory_lock(f"reading {blob_id}")
        if reading := db.session.get(Reading, blob_id):
            fill_profile(record, reading)
