from ats.core.actor import Actor
from ats.core.clock import now, today
from ats.core.db import Condition
from ats.core.records import Values, changing, create, record_type, update, with_defaults
from ats.hiring.parents import with_parent_keys
from ats.hiring.tasks.models import Task


def create_task(actor: Actor, values: Values) -> Task:
    return create(actor, Task, **_completed(None, values))


def update_task(actor: Actor, task: Task, values: Values) -> None:
    update(actor, task, **_completed(task, values))


def due_tasks(actor: Actor, limit: int = 50) -> list[Task]:
    """The actor's own open tasks that are due today or overdue, the oldest first."""
    return record_type("task").rows(actor, is_due_for(actor), order=[Task.due_date], limit=limit)


def is_due_for(actor: Actor) -> Condition:
    return (Task.assigned_to == actor.id) & ~Task.completed & (Task.due_date <= today())


def _completed(task: Task | None, values: Values) -> Values:
    if changing(task, values, "completed"):
        values = with_defaults(task, values, completed_at=now() if values["completed"] else None)
    return with_parent_keys(values, task)
