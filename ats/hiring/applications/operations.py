from collections.abc import Sequence
from datetime import datetime
from itertools import pairwise
from typing import Any

import sqlalchemy as sa
from blinker import signal

from ats.core.actor import Actor
from ats.core.clock import now
from ats.core.db import db, lock
from ats.core.errors import Conflict
from ats.core.i18n import _l, language_of
from ats.core.records import Action, Changes, Values, changing, create, update, with_defaults
from ats.hiring.applications.closed import hires_of
from ats.hiring.applications.flags import ALREADY_HIRED, BLOCKED, with_knockouts
from ats.hiring.applications.history import StageEntry, summarise_history
from ats.hiring.applications.models import OPEN_STAGES, SECONDS_IN, Application, Stage, StageChange
from ats.hiring.applications.steps import resolve_stage_and_step
from ats.hiring.candidacy import refuse_own_job
from ats.hiring.candidates.models import Candidate, PoolStatus
from ats.hiring.jobs.models import Job
from ats.hiring.sources.operations import with_source_label
from ats.hiring.stages import REJECTED_STAGES

# What follows from a move is in higher packages, so it is reached by these two, each with one receiver.
# `moved` comes with `actor` and `before`: the stage that the application was in, or None if it is new.
moved = signal("moved")  # lifecycle/moves.py
rejection_wanted = signal("rejection-wanted")  # lifecycle/rejection.py
# Sent with the application and `actor` when it has entered a stage, for what needs no order.
stage_entered = signal("stage-entered")


def create_application(actor: Actor, values: Values, history: Sequence[StageEntry] = ()) -> Application:
    """`history` is for old data: the stages that are known, each with its time, ending in the present one."""
    candidate = db.session.get_one(Candidate, values["candidate_id"])
    lock(candidate)
    job = db.session.get_one(Job, values["job_id"])
    values = resolve_stage_and_step(actor, job, None, values)
    stage = values.get("stage", Stage.NEW)
    refuse_own_job(actor, values["job_id"])
    if stage.is_open:
        _refuse_second_open(candidate.id, values["job_id"])
    if not (values.get("source_id") or values.get("source_label")):
        values = values | {"source_id": candidate.source_id, "source_label": candidate.source_label}
    values = with_defaults(None, values, applied_at=now(), position=_top_of(values["job_id"], stage))
    values = _flagged(values, job, [])
    warnings = [BLOCKED] if candidate.pool_status is PoolStatus.BLOCKED else []
    if stage.is_open and db.session.scalar(hires_of(job.id).filter_by(candidate_id=candidate.id).limit(1)):
        warnings.append(ALREADY_HIRED)
    if warnings:
        values = values | {"fit_flags": list(dict.fromkeys([*values.get("fit_flags", ()), *warnings]))}
    # Old data has been waiting since it came in. When it reached a later stage is not known.
    since = min(values["applied_at"], now()) if stage is Stage.NEW else now()
    since = history[-1][1] if history else since
    values = values | summarise_history(history or [(stage, since)], values["applied_at"])
    if history:  # the stages in between are missing, so these would be too long
        values |= dict.fromkeys(SECONDS_IN.values())
    application = create(actor, Application, **with_source_label(values), last_stage_at=since)
    for (earlier, entered), (_next, left) in pairwise(history):
        db.session.add(
            StageChange(application_id=application.id, stage=earlier, entered_at=entered, left_at=left)
        )
    _begin_stay(application, since)
    stage_entered.send(application, actor=actor)
    moved.send(application, actor=actor, before=None)
    return application


def update_application(actor: Actor, application: Application, values: Values) -> None:
    before = application.stage
    if values.get("stage") in REJECTED_STAGES and values["stage"] is not before:
        rejection_wanted.send(application, actor=actor, values=values)
    elif save_application(actor, application, values):
        moved.send(application, actor=actor, before=before)


def save_application(actor: Actor, application: Application, values: Values) -> bool:
    """Write the record and its history, without what follows from a move. Returns whether it has moved."""
    values = with_source_label(values, application)
    if values.keys() & {"stage", "step_id"}:
        values = resolve_stage_and_step(actor, application.job, application, values)
    if changing(application, values, "answers"):
        values = _flagged(values, application.job, application.fit_flags)
    if changing(application, values, "stage"):
        _change_stage(actor, application, values)
        return True
    if changing(application, values, "applied_at"):
        values = values | summarise_history(_history_of(application), values["applied_at"])
    if application.stage.is_open and changing(application, values, "step_id"):
        update(actor, application, **_on_top(application, values), step_entered_at=(moment := now()))
        _record_move(application, moment)
        return True
    update(actor, application, **values)
    return False


def _change_stage(actor: Actor, application: Application, values: Values) -> None:
    old, new, moment = application.stage, values["stage"], now()
    if new.is_open and not old.is_open:
        _refuse_second_open(application.candidate_id, application.job_id)
    if old is Stage.REJECTED or application.moved_to_id:
        values = with_defaults(application, values, rejected_reason=None, rejected_note=None)
    applied_at = values.get("applied_at", application.applied_at)
    values = _on_top(application, values) | summarise_history(
        [*_history_of(application), (new, moment)], applied_at
    )
    fresh = {"last_stage_at": moment, "step_entered_at": None, "moved_to_id": values.get("moved_to_id")}
    update(actor, application, **values | fresh, previous_stage=old.value)
    _record_move(application, moment)
    stage_entered.send(application, actor=actor)


def move_application(actor: Actor, application: Application, stage: Stage, **values: Any) -> None:
    lock(application)
    update_application(actor, application, {"stage": stage, **values})


def follow_language(_model: Any, actor: Actor, record: Candidate, action: Action, changes: Changes) -> None:
    """An edit of the person's language carries over to their open applications."""
    if action is Action.UPDATED and "preferred_locale" in changes:
        code = language_of(record.preferred_locale)
        theirs = (
            sa.select(Application).filter_by(candidate_id=record.id).where(Application.stage.in_(OPEN_STAGES))
        )
        for application in db.session.scalars(theirs.where(Application.language.is_not(None))).all():
            update(actor, application, language=code)


def with_application(values: Values) -> Values:
    """The values of a record that hangs on an application, with that one's candidate and job."""
    application = db.session.get_one(Application, values["application_id"])
    lock(application)
    return values | {"candidate_id": application.candidate_id, "job_id": application.job_id}


def is_open_for(candidate_id: str, job_id: str) -> sa.ColumnElement[bool]:
    return (
        (Application.candidate_id == candidate_id)
        & (Application.job_id == job_id)
        & Application.stage.in_(OPEN_STAGES)
    )


def sole_open_application(candidate_id: str) -> str | None:
    query = sa.select(Application.id).filter_by(
        candidate_id=candidate_id, is_archived=False, is_unconfirmed=False
    )
    ids = db.session.scalars(query.where(Application.stage.in_(OPEN_STAGES)).limit(2)).all()
    return ids[0] if len(ids) == 1 else None


def _flagged(values: Values, job: Job, flags: list[str]) -> Values:
    if "answers" not in values:
        return values
    return values | {"fit_flags": with_knockouts(values.get("fit_flags", flags), job, values["answers"])}


def _history_of(application: Application) -> list[StageEntry]:
    query = sa.select(StageChange.stage, StageChange.entered_at).filter_by(application_id=application.id)
    rows = db.session.execute(query.order_by(StageChange.entered_at, StageChange.id))
    return [(stage, moment) for stage, moment in rows]


def _on_top(application: Application, values: Values) -> Values:
    if values.get("position") is not None:
        return values
    return values | {"position": _top_of(application.job_id, values.get("stage", application.stage))}


def _record_move(application: Application, moment: datetime) -> None:
    current = sa.update(StageChange).filter_by(application_id=application.id, left_at=None)
    db.session.execute(current.values(left_at=moment))
    _begin_stay(application, moment)


def _begin_stay(application: Application, moment: datetime) -> None:
    step_id = application.step_id if application.stage.is_open else None
    db.session.add(
        StageChange(
            application_id=application.id, stage=application.stage, step_id=step_id, entered_at=moment
        )
    )


def _refuse_second_open(candidate_id: str, job_id: str) -> None:
    is_archived = db.session.scalar(
        sa.select(Application.is_archived).where(is_open_for(candidate_id, job_id))
    )
    if is_archived:
        raise Conflict(
            _l("This person has an open application for this job in the archive. Restore that one.")
        )
    if is_archived is not None:
        raise Conflict(_l("This person already has an open application for this job."))


def _top_of(job_id: str, stage: Stage) -> float:
    first = db.session.scalar(
        sa.select(sa.func.min(Application.position)).filter_by(job_id=job_id, stage=stage)
    )
    return 0 if first is None else first - 1
