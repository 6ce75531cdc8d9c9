from wtforms import ValidationError

from ats.core.forms import Field, Form, field
from ats.core.i18n import _l
from ats.hiring.tasks.models import Task


class TaskForm(Form):
    title = field(Task.title, _l("Title"))
    description = field(Task.description, _l("Description"))
    due_date = field(Task.due_date, _l("Due"))
    priority = field(Task.priority, _l("Priority"))
    assigned_to = field(Task.assigned_to, _l("Assigned to"))
    parent_kind = field(Task.parent_kind, _l("Belongs to"))
    parent_id = field(Task.parent_id, _l("About"))
    completed = field(Task.completed, _l("Done"))
    completed_at = field(Task.completed_at, _l("Done on"))

    def validate_parent_id(self, parent: Field) -> None:
        if not self.parent_kind.errors and bool(parent.data) != bool(self.parent_kind.data):
            raise ValidationError(_l("give both the kind of record and the record, or neither"))
