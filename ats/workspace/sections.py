"""What a record's page shows of other types.

A type may not import those that hang on it, so its template asks for these sections by name.
"""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import cache
from typing import Any

import sqlalchemy as sa
from flask import Blueprint

from ats.core.actor import Actor, current_actor
from ats.core.db import db, prepared
from ats.core.records import Record, record_type
from ats.core.records.audit_trail import Action, AuditEntry, history
from ats.core.web.display import COUNT_UP_TO, names
from ats.hiring import reach
from ats.hiring.applications import applications
from ats.hiring.applications.models import IS_NOT_PUT_AWAY, OPEN_STAGES, Application, Stage
from ats.hiring.candidacy import has_applied
from ats.hiring.candidates.models import Candidate
from ats.hiring.jobs.models import Job
from ats.hiring.jobs.plan import Plan, Step
from ats.hiring.tasks.models import Task
from ats.workspace.counting import count_by_place, is_counted

IN_TIMELINE = ("application_note", "message", "interview", "evaluation", "offer")
# Bookkeeping that accompanies a change and says nothing by itself.
_OF_SCORING = {"fit_flags", "fit_computed_at", "fit_reasoning"}
NOT_SHOWN = _OF_SCORING | {"position", "previous_stage", "last_stage_at", "source_label"}
OPEN_FIRST = (Task.completed, Task.due_date.nulls_last())
_STEPS_OF_JOBS = sa.select(Job.id, Job.steps).where(Job.id.in_(sa.bindparam("ids")))

blueprint = Blueprint("sections", __name__)
blueprint.add_app_template_global(has_applied)


@dataclass
class Event:
    at: datetime
    kind: str  # a record type, or "change" for an audit entry
    item: Any
    changes: dict[str, list[Any]] | None = None
    record: Record | None = None  # that the changes were made to


@blueprint.app_template_global()
def related(type_name: str, *conditions: Any, **options: Any) -> list[Any]:
    actor, kind = current_actor(), record_type(type_name)
    rows = kind.rows(actor, *conditions, **options) if kind.is_open_to(actor) else []
    names().want_references(rows)
    return rows


@blueprint.app_template_global()
def applications_of(candidate: Candidate) -> list[Application]:
    """Archived ones too, since they are the person's history."""
    rows = list(db.session.scalars(_applications_of(current_actor()), {"id": candidate.id}))
    names().want_references(rows)
    return rows


@prepared
def _applications_of(actor: Actor) -> sa.Select[Application]:
    theirs = applications.select(actor).where(Application.candidate_id == sa.bindparam("id"))
    return theirs.order_by(Application.id.desc()).limit(100)


@blueprint.app_template_global()
def tasks_of(record: Record) -> list[Task]:
    return related("task", order=OPEN_FIRST, limit=20, **{f"{record.type_name}_id": record.id})


@blueprint.app_template_global()
def timeline(record: Record) -> list[Event]:
    """Notes, mail, interviews, scorecards, offers and changes: pinned notes first, then newest first."""
    if record.type_name == "job":
        rows = related("application_note", parent_id=record.id)
    elif record.type_name == "candidate":
        rows = [row for name in IN_TIMELINE for row in related(name, candidate_id=record.id)]
    else:
        about = {"candidate_id": record.subject_id, "values": {"application": record.id}}
        rows = [row for name in IN_TIMELINE for row in related(name, _on_application(name), **about)]
    events = [Event(getattr(row, "sent_at", None) or row.created_at, row.type_name, row) for row in rows]
    events += changes_of(record)
    return sorted(events, key=lambda event: (getattr(event.item, "pinned", False), event.at), reverse=True)


@blueprint.app_template_global()
def changes_of(record: Record) -> list[Event]:
    not_shown = {*NOT_SHOWN, *record_type(record.type_name).hidden(current_actor(), record)}
    events = [_as_event(entry, record, not_shown) for entry in history(record.id)]
    names().want("user", *(event.item.user_id for event in events))
    return [event for event in events if event.changes or event.item.action is not Action.UPDATED]


@blueprint.app_template_global()
def stage_counts(**equal: str) -> dict[Stage, int]:
    """How many applications of a job or source stand in each stage."""
    query = (
        sa.select(Application.stage, sa.func.count()).filter_by(**equal).where(is_counted(current_actor()))
    )
    return dict.fromkeys(Stage, 0) | dict(db.session.execute(query.group_by(Application.stage)).all())


@blueprint.app_template_global()
def step_counts(job: Job) -> dict[Step, int]:
    """The same for a job, by step."""
    plan = job.plan
    counts = Counter(dict.fromkeys([*plan, Step.of(Stage.HIRED)], 0))
    for stage, step_id, count in count_by_place(current_actor(), job.id):
        counts[plan.at(stage, step_id)] += count
    return {step: counts[step] for step in sorted(counts, key=plan.rank)}


@blueprint.app_template_global()
def steps_of(rows: Sequence[Application]) -> dict[str, Step]:
    """Where each application stands, by its id. Nothing if none of them is in a step."""
    ids = {row.job_id for row in rows if row.step_id and row.stage.is_open}
    if not ids:
        return {}
    plans = {id: Plan(steps) for id, steps in db.session.execute(_STEPS_OF_JOBS, {"ids": list(ids)})}
    return {row.id: plans.get(row.job_id, Plan(())).at(row.stage, row.step_id) for row in rows}


@blueprint.app_template_global()
def open_and_new(jobs: list[Job]) -> dict[str, tuple[int, int]]:
    rows = db.session.execute(_open_and_new(current_actor()), {"jobs": [job.id for job in jobs]})
    return {id: (open, new) for id, open, new in rows}


@prepared
def _open_and_new(actor: Actor) -> Any:
    def count(stages: Sequence[Stage]) -> Any:
        theirs = sa.select(Application.job_id).where(
            Application.job_id == Job.id, Application.stage.in_(stages)
        )
        is_visible = reach.applications(actor, Application.id, Job.id)  # for a manager, asked once per job
        some = theirs.where(IS_NOT_PUT_AWAY, is_visible).correlate(Job).limit(COUNT_UP_TO + 1).subquery()
        return sa.select(sa.func.count()).select_from(some).scalar_subquery()

    return sa.select(Job.id, count(OPEN_STAGES), count([Stage.NEW])).where(Job.id.in_(sa.bindparam("jobs")))


@cache
def _on_application(type_name: str) -> Any:
    """What is filed on the person alone matters to each of their applications."""
    column = record_type(type_name).model.application_id
    return (column == sa.bindparam("application")) | column.is_(None)


def _as_event(entry: AuditEntry, record: Record, not_shown: set[str]) -> Event:
    changes = {name: pair for name, pair in entry.changes.items() if name not in not_shown}
    return Event(entry.at, "change", entry, changes if entry.action is Action.UPDATED else None, record)
