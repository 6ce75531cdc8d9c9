from collections.abc import Collection

import sqlalchemy as sa

from ats.accounts.roles import is_interviewer, sees_all_records
from ats.core.actor import Actor
from ats.core.db import Condition
from ats.core.db.columns import specs
from ats.hiring import reach
from ats.hiring.tasks.models import Task


def visible(actor: Actor) -> Condition:
    return _by_role(actor) & reach.is_not_withheld_with_parent(actor, Task)


def _by_role(actor: Actor) -> Condition:
    if sees_all_records(actor):
        return sa.true()
    assigned = Task.assigned_to == actor.id
    if is_interviewer(actor):
        return assigned
    return assigned | (Task.created_by == actor.id) | reach.jobs(actor, Task.job_id)


def locked(actor: Actor, task: Task | None) -> Collection[str]:
    return specs(Task).keys() - {"completed", "completed_at"} if is_interviewer(actor) else ()
