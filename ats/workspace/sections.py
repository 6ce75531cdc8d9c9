"""What a record's page shows of other types.

A type may not import those that hang on it, so its template asks for these sections by name.
"""

from collections import Counter
from collections.abc import Sequence
from typing import Any

import sqlalchemy as sa
from flask import Blueprint

from ats.core.actor import Actor, current_actor
from ats.core.db import db, prepared
from ats.core.records import Record, record_type
from ats.core.web.display import COUNT_UP_TO, names
from ats.hiring import reach
from ats.hiring.applications import applications
from ats.hiring.applications.models import IS_NOT_PUT_AWAY, OPEN_STAGES, Application, Stage
from ats.hiring.candidacy import has_applied
from ats.hiring.candidates.models import Candidate
from ats.hiring.jobs.models import Job
from ats.hiring.jobs.plan import Plan, Step
from ats.hiring.tasks.models import Task
from ats.workspace.counting import Tally, count_by_place, is_counted, pipelines

MOST_TASKS = 20
OPEN_FIRST = (Task.completed, Task.due_date.nulls_last())
_STEPS_OF_JOBS = sa.select(Job.id, Job.steps).where(Job.id.in_(sa.bindparam("ids")))

blueprint = Blueprint("sections", __name__)
blueprint.add_app_template_global(has_applied)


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
    return related("task", order=OPEN_FIRST, limit=MOST_TASKS, **{f"{record.type_name}_id": record.id})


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
def steps_of(rows: Sequence[Application], job: Job | None = None) -> dict[str, Step]:
    """Where each application stands, by its id. Nothing if none of them is in a step."""
    ids = {row.job_id for row in rows if row.step_id and row.stage.is_open}
    if not ids:
        return {}
    stored = [(job.id, job.steps)] if job else db.session.execute(_STEPS_OF_JOBS, {"ids": list(ids)})
    plans = {id: Plan(steps) for id, steps in stored}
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


@blueprint.app_template_global()
def pipelines_of(jobs: list[Job]) -> dict[str, list[Tally]]:
    return pipelines(current_actor(), jobs)
