"""Things to do, by someone and by a day."""

from ats.accounts.roles import can_manage_hiring
from ats.core.db.planner import found_first
from ats.core.db.references import contains
from ats.core.i18n import _l
from ats.core.records import RecordType
from ats.hiring.tasks import access, operations
from ats.hiring.tasks.forms import TaskForm
from ats.hiring.tasks.models import Task

tasks = RecordType(
    model=Task,
    form=TaskForm,
    path="/tasks",
    singular=_l("Task"),
    plural=_l("Tasks"),
    add_label=_l("Add task"),
    icon="check2-square",
    title=Task.title,
    matching=lambda word: found_first(Task.id, contains(Task.title_folded, word)),
    is_large=True,
    visible=access.visible,
    may_add=can_manage_hiring,
    may_change=lambda actor, task: True,  # whoever sees it, within what `locked` leaves them
    may_delete=can_manage_hiring,
    locked=access.locked,
    create=operations.create_task,
    update=operations.update_task,
)
