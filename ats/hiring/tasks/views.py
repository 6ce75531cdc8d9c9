from ats.core.i18n import _
from ats.core.web.display import day, names
from ats.core.web.pages import Pages
from ats.hiring.tasks import tasks
from ats.hiring.tasks.models import Task


def _report(task: Task, is_new: bool) -> str | None:
    if not (is_new and task.assigned_to and task.due_date and not task.completed):
        return None
    facts = {"title": task.title, "name": names().get("user", task.assigned_to), "day": day(task.due_date)}
    return _("“%(title)s” is due on %(day)s, and %(name)s will find it on Today.", **facts)


pages = Pages(
    tasks,
    chips=("completed", "assigned_to", "priority"),
    prefill=lambda actor, given: {"assigned_to": actor.id},
    report=_report,
)
blueprint = pages.blueprint()
