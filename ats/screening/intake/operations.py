"""CVs that were dropped on a job and wait for a recruiter to confirm whose they are."""

from functools import partial
from typing import IO

import sqlalchemy as sa
from sqlalchemy.orm import Mapped, mapped_column, relationship

from ats.accounts.roles import may_edit_candidates
from ats.core.actor import Actor
from ats.core.db import Base, Condition, before_commit, db
from ats.core.db import columns as c
from ats.core.ids import new_id
from ats.core.records import Values, update
from ats.files.documents import Reading
from ats.files.models import Blob
from ats.files.operations import discard_unreferenced, store_file
from ats.files.reading.operations import read_document
from ats.hiring.applications import applications
from ats.hiring.applications.models import Application
from ats.hiring.applications.operations import is_open_for
from ats.hiring.candidacy import competes_for
from ats.hiring.candidates import candidates
from ats.hiring.candidates.models import Candidate


class IntakeFile(Base):
    __tablename__ = "intake_files"

    id: Mapped[str] = mapped_column(c.Id, primary_key=True, default=new_id)
    job_id: Mapped[str] = c.foreign_key("jobs", index=True)
    blob_id: Mapped[str] = c.foreign_key("blobs", "RESTRICT", index=True)

    blob: Mapped[Blob] = relationship(lazy="joined")


def receive_file(actor: Actor, job_id: str, filename: str, content: IO[bytes] | bytes) -> None:
    queue_file(job_id, store_file(actor, filename, content).id)


def queue_file(job_id: str, blob_id: str) -> None:
    db.session.add(IntakeFile(job_id=job_id, blob_id=blob_id))
    read_document.enqueue(blob_id)


def waiting_files(job_id: str) -> list[tuple[IntakeFile, Reading | None]]:
    query = sa.select(IntakeFile, Reading).outerjoin(Reading, Reading.blob_id == IntakeFile.blob_id)
    rows = db.session.execute(query.where(IntakeFile.job_id == job_id).order_by(IntakeFile.id))
    return [(file, reading) for file, reading in rows]


def release_file(file: IntakeFile) -> None:
    """Remove it from the queue, and delete the file unless a record refers to it."""
    before_commit(partial(discard_unreferenced, [file.blob_id]))
    db.session.delete(file)


def add_to_job(actor: Actor, job_id: str, values: Values, known: Candidate | None = None) -> Candidate:
    """`values` are a candidate's fields. For a `known` person they only fill empty ones."""
    given = {name: value for name, value in values.items() if value}
    if known:
        given = {name: value for name, value in given.items() if not getattr(known, name)}
    candidate = candidates.submit(actor, given, known)
    cv_id = values.get("cv_blob_id")
    running = db.session.scalar(sa.select(Application).where(is_open_for(candidate.id, job_id)))
    if running is None:
        body = {"job_id": job_id, "candidate_id": candidate.id, "source_id": values.get("source_id")}
        applications.submit(actor, body | {"cv_blob_id": cv_id})
    elif cv_id and running.cv_id != cv_id:
        update(actor, running, document_ids=[*running.document_ids, cv_id])
    return candidate


def closed_application(candidate: Candidate, job_id: str) -> Application | None:
    """The candidate's latest application for the job, unless one is open."""
    query = sa.select(Application).filter_by(candidate_id=candidate.id, job_id=job_id)
    found = db.session.scalars(query.order_by(Application.id.desc())).all()
    return found[0] if found and not any(each.stage.is_open for each in found) else None


def add_cv(actor: Actor, holder: Application | Candidate, blob_id: str) -> None:
    """Attach the file as the CV, or as a further document if there is a CV already."""
    person = holder.candidate if isinstance(holder, Application) else holder
    if not holder.cv_blob_id:
        update(actor, holder, cv_blob_id=blob_id)
    elif blob_id not in (holder.cv_blob_id, *holder.document_ids):
        update(actor, holder, document_ids=[*holder.document_ids, blob_id])
    if not person.cv_blob_id:
        update(actor, person, cv_blob_id=blob_id)


def references_file(actor: Actor) -> Condition:
    if not may_edit_candidates(actor):
        return sa.false()
    own_jobs = [id for _type, id, _bound in actor.restrictions if competes_for(actor, id)]
    waiting = sa.exists().where(IntakeFile.blob_id == Blob.id).correlate(Blob)
    return waiting.where(IntakeFile.job_id.not_in(own_jobs)) if own_jobs else waiting
