"""What becomes of a job's open applications when its steps change."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import Any

import sqlalchemy as sa

from ats.accounts.roles import system
from ats.core.actor import Via
from ats.core.db import before_commit, db
from ats.core.records import Action, Changes
from ats.core.records.operations import update_all
from ats.hiring.applications.models import Application
from ats.hiring.applications.operations import move_application
from ats.hiring.jobs.models import Job
from ats.hiring.jobs.plan import Step
from ats.hiring.stages import OPEN_STAGES, Stage

Place = tuple[Stage, str | None]


def follow_steps(_model: Any, record: Job, action: Action, changes: Changes, **_: Any) -> None:
    """It waits for the commit, so that the page can first say where people go."""
    if action is Action.UPDATED and "steps" in changes:
        before_commit(partial(replan, record, {}))


def occupied(job: Job) -> Counter[Place]:
    place = (Application.stage, Application.step_id)
    query = (
        sa.select(*place, sa.func.count()).filter_by(job_id=job.id).where(Application.stage.in_(OPEN_STAGES))
    )
    return Counter({(stage, id): count for stage, id, count in db.session.execute(query.group_by(*place))})


def replan(job: Job, destinations: Mapping[Place, Step]) -> None:
    """People follow their step. If it has gone, they go to their destination or their stage's first step.

    Nobody has decided anything about them, so it mails nobody and confirms nothing.
    """
    actor, plan = replace(system(Via.WORKER), is_quiet=True), job.plan
    moves = []
    for stage, id in occupied(job):
        step = destinations.get((stage, id)) or plan.get(id) or plan.at(stage, stage)
        there = (Application.job_id == job.id) & (Application.stage == stage) & (Application.step_id == id)
        if step.stage is not stage:
            moves += [(each, step) for each in db.session.scalars(sa.select(Application).where(there))]
        elif step.id != id:
            update_all(actor, Application, there, step_id=step.id)
    for application, step in moves:
        move_application(actor, application, step.stage, step_id=step.id)
