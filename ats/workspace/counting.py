"""How many applications stand in each step or stage."""

from collections import Counter
from collections.abc import Collection, Sequence
from typing import Any

import sqlalchemy as sa

from ats.core.actor import Actor
from ats.core.db import Condition, db
from ats.hiring import reach
from ats.hiring.applications.models import Application
from ats.hiring.jobs.models import Job
from ats.hiring.jobs.plan import Step
from ats.hiring.stages import OPEN_STAGES, Stage

IS_OPEN = Application.stage.in_(OPEN_STAGES)


def is_counted(actor: Actor) -> Condition:
    """In a job that the actor sees."""
    is_shown = ~Application.is_shelved | ~IS_OPEN  # closed ones count as history
    return ~Application.is_archived & is_shown & reach.in_visible_job(actor, Application.id)


def count_by_place(actor: Actor, job_ids: Collection[str], *conditions: Condition) -> Sequence[Any]:
    """The job, stage and step id of each place that someone is in, with their number."""
    place = (Application.job_id, Application.stage, Application.step_id)
    query = sa.select(*place, sa.func.count()).where(
        Application.job_id.in_(job_ids), is_counted(actor), *conditions
    )
    return db.session.execute(query.group_by(*place)).all()


def count_by_step(actor: Actor, jobs: Sequence[Job], *conditions: Condition) -> dict[str, dict[Step, int]]:
    """For each job's id, its steps in order, and then the closed stages that someone is in."""
    plans = {job.id: job.plan for job in jobs}
    counts = {id: Counter(dict.fromkeys(plan, 0)) for id, plan in plans.items()}
    for id, stage, step_id, count in count_by_place(actor, plans, *conditions):
        counts[id][plans[id].at(stage, step_id)] += count
    return {
        id: {step: found[step] for step in sorted(found, key=plans[id].rank)} for id, found in counts.items()
    }


def count_by_stage(actor: Actor, *conditions: Condition) -> dict[Stage, int]:
    query = sa.select(Application.stage, sa.func.count()).where(is_counted(actor), *conditions)
    query = query.where(reach.jobs(actor, Application.job_id))
    return dict.fromkeys(Stage, 0) | dict(db.session.execute(query.group_by(Application.stage)).all())
