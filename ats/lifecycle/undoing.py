"""Putting an application back where it was, by what the audit trail says. A later decision always stands."""

from typing import Any

import sqlalchemy as sa

from ats.core.actor import Actor
from ats.core.db import db, exists, lock, lock_for_many
from ats.core.records import Changes
from ats.core.records.audit_trail import Action, AuditEntry
from ats.hiring.applications import applications
from ats.hiring.applications.models import Application, RejectedReason, RejectionState
from ats.hiring.applications.operations import is_open_for, update_application
from ats.hiring.jobs.models import ENDED, Job, JobStatus
from ats.hiring.offers.models import Offer, OfferStatus
from ats.hiring.stages import REJECTED_STAGES, Stage
from ats.lifecycle.rejection import leave_mail_to_recruiters, state_of
from ats.mail import triggers

_DECISION = ("stage", "step_id", "rejected_reason", "rejected_note")


def is_move(entry: AuditEntry) -> bool:
    return entry.action is Action.UPDATED and bool(entry.changes.keys() & {"stage", "step_id"})


def is_undone(application: Application, move: AuditEntry) -> bool:
    place = move.changes.keys() & {"stage", "step_id"}
    return all(getattr(application, name) == move.changes[name][0] for name in place)


def can_undo(application: Application, move: AuditEntry) -> bool:
    """Not after another move, a corrected reason or an offer, and not beside another open application."""
    changes, stage = move.changes, _stage_before(application, move)
    if move is not _last_move(application) or application.moved_to_id:
        return False
    if any(getattr(application, name) != changes[name][1] for name in _DECISION if name in changes):
        return False
    if application.stage is Stage.OFFER and stage.is_open and stage is not Stage.OFFER:
        return not exists(Offer.application_id == application.id, Offer.status == OfferStatus.SENT)
    is_reopening = stage.is_open and not application.stage.is_open
    return not (is_reopening and exists(is_open_for(application.candidate_id, application.job_id)))


def undo_move(actor: Actor, application: Application, move: AuditEntry) -> None:
    """The card gets its place in the column back too. A step that has gone gives the first of its stage."""
    now = {name: getattr(application, name) for name in (*_DECISION, "position")}
    old = now | {name: move.changes[name][0] for name in now if name in move.changes}
    stage, reason = _stage_before(application, move), old["rejected_reason"]
    step_id = application.job.plan.at(stage, old["step_id"]).id if stage.is_open else application.step_id
    typed = {"stage": stage, "step_id": step_id, "rejected_reason": reason and RejectedReason(reason)}
    update_application(actor, application, old | typed)
    if stage in REJECTED_STAGES:
        # What was decided about the mail back then is not known, so the recruiters are asked.
        triggers.cancel_outdated_mail(actor, application)
        leave_mail_to_recruiters(application)


def follow_reopening(_model: Any, actor: Actor, record: Job, changes: Changes, **_: Any) -> None:
    """Whom closing the job has turned down, and who does not know yet, is open again."""
    closed_at = changes.get("closed_at", [None])[0]
    is_reopened = "status" in changes and record.status not in (*ENDED, JobStatus.DRAFT)
    if not (is_reopened and closed_at and actor.allows("application:update")):
        return
    untold = (
        applications.select(actor)
        .filter_by(job_id=record.id)
        .where(Application.last_stage_at >= closed_at, Application.rejection_state != RejectionState.TOLD)
        .where(
            (Application.rejected_reason == RejectedReason.POSITION_FILLED)
            | (Application.stage == Stage.TALENT_POOL)
        )
    )
    lock_for_many()
    for application in db.session.scalars(untold.order_by(Application.id)).all():
        lock(application)
        move = _last_move(application)
        is_untold = state_of(application) not in (None, RejectionState.TOLD)
        if is_untold and move and _stage_before(application, move).is_open and can_undo(application, move):
            undo_move(actor, application, move)


def _stage_before(application: Application, move: AuditEntry) -> Stage:
    return Stage(move.changes["stage"][0]) if "stage" in move.changes else application.stage


def _last_move(application: Application) -> AuditEntry | None:
    """An erasure empties the entries, and so leaves none."""
    entries = sa.select(AuditEntry).filter_by(record_id=application.id).order_by(AuditEntry.id.desc())
    return next(filter(is_move, db.session.scalars(entries).all()), None)
