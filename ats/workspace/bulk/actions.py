"""What can be done to many rows at once."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from ats.core.actor import Actor
from ats.core.forms import Form, JsonBody, Spec, field
from ats.core.i18n import Text, _l
from ats.core.records import RecordType
from ats.core.records.operations import hand_over
from ats.lifecycle.rejection import reject
from ats.workspace.bulk import mail
from ats.workspace.decisions import MoveForm, RejectForm

# Whom "assign" sets, where a type has a field for it. On the others it is the envelope's owner.
ASSIGNEE = {"task": "assigned_to", "job": "hiring_manager_id", "interview": "interviewer_id"}
MOST_ROWS = 500

Kind = RecordType[Any]


class TagForm(Form):
    tags = field(Spec("tags", required=True), _l("Tags"))


class AssignForm(Form):
    user_id = field(Spec("ref", to="user", max=64, required=True), _l("Assigned to"))


@dataclass(frozen=True)
class BulkAction:
    label: Text
    fits: Callable[[Kind], bool]
    run: Callable[..., object]  # takes the type, the actor, one record and the form's values
    form: type[Form] = Form
    key: str | None = None  # on the keyboard
    outcome: Text = ""  # says what has become of %(names)s

    @property
    def moves(self) -> bool:
        return self.form in (MoveForm, RejectForm)

    @property
    def writes(self) -> bool:
        return self.form is mail.WriteForm


def _edit(kind: Kind, actor: Actor, record: Any, **values: Any) -> None:
    kind.submit(
        actor,
        {name: str(value) if isinstance(value, str) else value for name, value in values.items()},
        record,
    )


def _reject(kind: Kind, actor: Actor, record: Any, **values: Any) -> None:
    kind.check_change(actor, record)
    reject(actor, record, **values)


def _tag(kind: Kind, actor: Actor, record: Any, tags: list[str]) -> None:
    _edit(kind, actor, record, tags=list(dict.fromkeys([*record.tags, *tags])))


def _assign(kind: Kind, actor: Actor, record: Any, user_id: str) -> None:
    if kind.name in ASSIGNEE:
        _edit(kind, actor, record, **{ASSIGNEE[kind.name]: user_id})
    else:
        kind.check_change(actor, record)
        hand_over(actor, record, user_id)


def _command(name: str) -> Callable[[Kind, Actor, Any], object]:
    return lambda kind, actor, record: kind.run(actor, record, name, JsonBody())


def _of(*names: str) -> Callable[[Kind], bool]:
    return lambda kind: kind.name in names


ACTIONS = {
    "move": BulkAction(_l("Move"), _of("application"), _edit, MoveForm, "a", _l("Moved: %(names)s.")),
    "write": BulkAction(
        _l("Write"),
        _of("application", "candidate"),
        mail.write_to,
        mail.WriteForm,
        "w",
        _l("Each gets a mail of their own in ten minutes: %(names)s."),
    ),
    "reject": BulkAction(
        _l("Reject"), _of("application"), _reject, RejectForm, "r", _l("Rejected: %(names)s.")
    ),
    "complete": BulkAction(
        _l("Mark as done"),
        _of("task"),
        lambda *row: _edit(*row, completed=True),
        outcome=_l("Ticked off: %(names)s."),
    ),
    "tag": BulkAction(
        _l("Add tags"), lambda kind: "tags" in kind.fields, _tag, TagForm, outcome=_l("Tagged: %(names)s.")
    ),
    "assign": BulkAction(
        _l("Assign"),
        _of(*ASSIGNEE, "application", "candidate"),
        _assign,
        AssignForm,
        outcome=_l("Handed over: %(names)s."),
    ),
    "archive": BulkAction(
        _l("Archive"),
        lambda kind: True,
        _command("archive"),
        outcome=_l("Archived, and no longer in the lists: %(names)s."),
    ),
    "unarchive": BulkAction(
        _l("Restore"),
        lambda kind: True,
        _command("unarchive"),
        outcome=_l("Restored, and back in the lists: %(names)s."),
    ),
}
