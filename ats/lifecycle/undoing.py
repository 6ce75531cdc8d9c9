"""Putting an application back where it was, by what the audit trail says. A later decision always stands."""

from typing import Any

import sqlalchemy as sa

from ats.core.actor import Actor
from ats.core.db import db, exists, lock, lock_for_many
from ats.core.records import Changes
from ats.core.records.audit_trail import Action, AuditEntry
from ats.hiring.applications.models import Application, RejectedReason, RejectionState
from ats.hiring.applications.operations import is_open_for, update_application
from ats.hiring.jobs.models import ENDED, Job
from ats.hiring.stages import REJECTED_STAGES, Stage
from ats.lifecycle.rejection import state_of

Move = dict[str, list[Any]]  # the changes of an audit entry: each field with its old and its new value
_DECISION = ("stage", "step_id", "rejected_reason", "rejected_note")


def is_move(entry: AuditEntry) -> bool:
    return entry.action is Action.UPDATED and bool(entry.changes.keys() & {"stage", "step_id"})


def is_undone(application: Application, move: Move) -> bool:
    return all(getattr(application, name) == move[name][0] for name in ("stage", "step_id") if name in move)


def can_undo(application: Application, move: Move) -> bool:
    """Not once it has been moved on, or its person has another application that would be open beside it."""
    if "stage" not in move and not application.stage.is_open:
        return False
    if application.moved_to_id or application.candidate.gdpr_anonymised_at:
        return False
    if any(getattr(application, name) != move[name][1] for name in _DECISION if name in move):
        return False
    is_reopening = "stage" in move and Stage(move["stage"][0]).is_open and not application.stage.is_open
    return not (is_reopening and exists(is_open_for(application.candidate_id, application.job_id)))


def undo_move(actor: Actor, application: Application, move: Move) -> None:
    """The card gets its place in the column back too. A step that has gone gives the first of its stage."""
    old = {
        name: move[name][0] if name in move else getattr(application, name)
        for name in (*_DECISION, "position")
    }
    stage, reason = Stage(old["stage"]), old["rejected_reason"]
    step_id = application.job.plan.at(stage, old["step_id"]).id if stage.is_open else application.step_id
    typed = {"stage": stage, "step_id": step_id, "rejected_reason": reason and RejectedReason(reason)}
    update_application(actor, application, old | typed)


def follow_reopening(_model: Any, actor: Actor, record: Job, changes: Changes, **_: Any) -> None:
    """Whom closing the job has turned down, and who does not know yet, is open again."""
    if changes.get("status", [None])[0] not in ENDED or record.status in ENDED:
        return
    closed_at = changes.get("closed_at", [None])[0]
    by_closing = Application.rejected_reason == RejectedReason.POSITION_FILLED
    if closed_at:
        by_closing |= (Application.stage == Stage.TALENT_POOL) & (Application.last_stage_at >= closed_at)
    untold = (
        sa.select(Application)
        .filter_by(job_id=record.id)
        .where(
            Application.stage.in_(REJECTED_STAGES),
            Application.rejection_state != RejectionState.TOLD,
            by_closing,
        )
    )
    lock_for_many()
    for application in db.session.scalars(untold.order_by(Application.id)).all():
        lock(application)
        move = _last_move(application)
        is_untold = state_of(application) not in (None, RejectionState.TOLD)
        if is_untold and "stage" in move and Stage(move["stage"][0]).is_open and can_undo(application, move):
            undo_move(actor, application, move)


def _last_move(application: Application) -> Move:
    entries = sa.select(AuditEntry).filter_by(record_id=application.id).order_by(AuditEntry.id.desc())
    return next((each.changes for each in db.session.scalars(entries) if is_move(each)), {})
