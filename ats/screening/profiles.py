"""Filling a candidate's empty fields from their CV."""

from datetime import timedelta
from typing import Any

import sqlalchemy as sa

from ats.accounts.roles import system
from ats.core.actor import Via
from ats.core.db import advisory_lock, db, exists, lock, transaction
from ats.core.db.columns import cut_to_fit
from ats.core.i18n import _l
from ats.core.outbox import chore
from ats.core.records import Changes
from ats.files.documents import Reading
from ats.files.reading.operations import read_document
from ats.hiring.applications.models import IS_RUNNING, Application
from ats.hiring.candidates.models import Candidate
from ats.hiring.candidates.operations import update_candidate

SUGGESTED = ("email", "phone", "skills")


def fill_profile(candidate: Candidate, reading: Reading, is_again: bool = False) -> None:
    """When a CV is read again, the `SUGGESTED` fields are skipped: an empty one was cleared on purpose."""
    lock(candidate)
    suggested = {name: getattr(reading, name) for name in SUGGESTED if not is_again}
    suggested |= _from_career(reading.career)
    if candidate.current_role or candidate.current_company:  # do not mix two positions
        suggested |= {"current_role": None, "current_company": None}
    values = {name: value for name, value in suggested.items() if value and not getattr(candidate, name)}
    if values and candidate.cv_blob_id == reading.blob_id:
        update_candidate(system(Via.WORKER), candidate, values)


def _from_career(career: dict[str, list[dict[str, Any]]]) -> dict[str, Any]:
    latest = max(
        career.get("positions", ()), key=lambda each: (each["end"] or "9", each["start"] or ""), default={}
    )
    return {
        "current_role": cut_to_fit(Candidate.current_role, latest.get("title") or ""),
        "current_company": cut_to_fit(Candidate.current_company, latest.get("employer") or ""),
        "languages": [
            f"{each['name']} ({each['level'][:40]})" if each["level"] else each["name"]
            for each in career.get("languages", ())
        ],
    }


def fill_from_reading(reading: Reading, is_again: bool = False, **_: Any) -> None:
    for candidate in db.session.scalars(sa.select(Candidate).filter_by(cv_blob_id=reading.blob_id)).all():
        fill_profile(candidate, reading, is_again)


def fill_from_new_cv(_model: Any, record: Candidate, changes: Changes, **_: Any) -> None:
    _old, blob_id = changes.get("cv_blob_id", (None, None))
    if blob_id:
        # Without this, a reading stored at this moment and the candidate miss each other.
        advisory_lock(f"reading {blob_id}")
        if reading := db.session.get(Reading, blob_id):
            fill_profile(record, reading)


@chore("screening.read_again", _l("Read older CVs again"), every=timedelta(minutes=5))
def read_older_cvs() -> None:
    """Queue those that an earlier release could not read, and those of running applications.

    Others are read on demand.
    """
    is_outdated = Reading.is_outdated == sa.true()
    cv_id = sa.func.coalesce(Application.cv_blob_id, Candidate.cv_blob_id)
    running_cvs = sa.select(cv_id).join(Application.candidate).where(IS_RUNNING)
    is_needed = Reading.problem.is_not(None) | Reading.blob_id.in_(running_cvs)
    with transaction():
        if not exists(is_outdated):
            return
        for id in db.session.scalars(
            sa.select(Reading.blob_id).where(is_outdated, is_needed).limit(200)
        ).all():
            if not read_document.pending(id):
                read_document.enqueue(id)
