"""Undoing an import. If anyone has worked on a candidate since, all of that candidate's records stay."""

from datetime import date, timedelta

import sqlalchemy as sa

from ats.core.actor import Actor, Via
from ats.core.db import Condition, db, exists, lock
from ats.core.ids import id_at
from ats.core.records import AuditEntry, Record, delete, record_type, update
from ats.core.records.audit_trail import forget_values
from ats.core.records.operations import is_in_use
from ats.hiring.applications.models import Application
from ats.hiring.candidates.models import Candidate
from ats.hiring.notes.models import Note
from ats.hiring.tasks.models import Task
from ats.screening.intake import IntakeFile
from ats.transfer.import_models import Import, ImportedRecord

BATCH = 100


def undo_some(actor: Actor, run: Import) -> bool:
    """Undo one batch and say whether there is more. Newest first, so applications go before their job."""
    made = sa.select(ImportedRecord).filter_by(import_id=run.id).order_by(ImportedRecord.record_id.desc())
    rows, counts = db.session.scalars(made.limit(BATCH)).all(), dict(run.counts)
    for row in rows:
        if record := db.session.get(record_type(row.type).model, row.record_id):
            lock(record)
            if _is_worked_on(record, run):
                counts["spared"] = counts.get("spared", 0) + isinstance(record, Candidate)
            else:
                delete(actor, record)
                if isinstance(record, Candidate):
                    forget_values(record.id)
                elif isinstance(record, Application):
                    _restore_retention(actor, record.candidate_id, run)
        db.session.delete(row)
    run.counts = counts
    return len(rows) == BATCH


def _is_worked_on(record: Record, run: Import) -> bool:
    about: Condition = (AuditEntry.record_type == record.type_name) & (AuditEntry.record_id == record.id)
    if record.subject_id:
        about = AuditEntry.subject_id == record.subject_id
    is_this_import = (AuditEntry.via == Via.IMPORT) & (
        AuditEntry.id <= id_at(run.ended_at + timedelta(milliseconds=1)) if run.ended_at else sa.true()
    )
    is_a_rerun = AuditEntry.record_id.in_(
        sa.select(ImportedRecord.record_id).filter_by(type=Note.type_name)
    ) & (AuditEntry.via == Via.IMPORT)
    if exists(about, AuditEntry.id > record.id, AuditEntry.via != Via.WORKER, ~is_this_import, ~is_a_rerun):
        return True
    if record.subject_id:
        return db.session.get_one(Candidate, record.subject_id).legal_hold
    references = (Application.source_id, Candidate.source_id, Note.job_id, Task.job_id, IntakeFile.job_id)
    return is_in_use(record) or any(exists(column == record.id) for column in references)


def _restore_retention(actor: Actor, candidate_id: str, run: Import) -> None:
    """Put back an existing candidate's retention date, which an imported rejection may have changed."""
    entries = sa.select(AuditEntry.changes).filter_by(subject_id=candidate_id, via=Via.IMPORT)
    for changes in db.session.scalars(entries.where(AuditEntry.id > run.id).order_by(AuditEntry.id)).all():
        if "gdpr_retention_until" in changes:
            before = changes["gdpr_retention_until"][0]
            candidate = db.session.get_one(Candidate, candidate_id)
            update(actor, candidate, gdpr_retention_until=before and date.fromisoformat(before))
            return
