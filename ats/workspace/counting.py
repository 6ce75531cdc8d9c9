"""How many applications stand in each step or stage."""

from collections import Counter
from collections.abc import Sequence

import sqlalchemy as sa

from ats.core.actor import Actor
from ats.core.db import Condition, db
from ats.hiring.applications import applications
from ats.hiring.applications.models import Application
from ats.hiring.jobs.models import Job
from ats.hiring.jobs.plan import Step
from ats.hiring.stages import OPEN_STAGES, Stage

IS_OPEN = Application.stage.in_(OPEN_STAGES)


def is_counted(actor: Actor) -> Condition:
    is_shown = ~Application.is_shelved | ~IS_OPEN  # closed ones count as history
    return ~Application.is_archived & is_shown & applications.visible(actor)


def count_by_step(actor: Actor, jobs: Sequence[Job], *conditions: Condition) -> dict[str, dict[Step, int]]:
    """For each job's id, its steps in order, and then the closed stages that someone is in."""
    plans = {job.id: job.plan for job in jobs}
    counts = {id: Counter(dict.fromkeys(plan, 0)) for id, plan in plans.items()}
    place = (Application.job_id, Application.stage, Application.step_id)
    query = sa.select(*place, sa.func.count()).where(
        Application.job_id.in_(plans), is_counted(actor), *conditions
    )
    for id, stage, step_id, count in db.session.execute(query.group_by(*place)):
        counts[id][plans[id].at(stage, step_id)] += count
    return {
        id: {step: found[step] for step in sorted(found, key=plans[id].rank)} for id, found in counts.items()
    }


def count_by_stage(actor: Actor, *conditions: Condition) -> dict[Stage, int]:
    query = sa.select(Application.stage, sa.func.count()).where(is_counted(actor), *conditions)
    return dict.fromkeys(Stage, 0) | dict(db.session.execute(query.group_by(Application.stage)).all())
