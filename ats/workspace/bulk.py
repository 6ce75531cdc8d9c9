"""Doing one thing to all ticked rows of a list. It happens to all of them or to none."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from flask import Blueprint, flash, redirect, request, url_for
from sqlalchemy.orm import selectinload

from ats.accounts.roles import can_manage_hiring, is_recruiter_or_admin
from ats.core.actor import Actor, current_actor
from ats.core.db import db, lock, transaction
from ats.core.errors import Conflict, Forbidden, NotFound, Refusal
from ats.core.forms import Form, JsonBody, Spec, field
from ats.core.i18n import Text, _, _l, ngettext
from ats.core.ids import is_id
from ats.core.records import NOT_YOUR_ROLE, RecordType, record_type
from ats.core.records.operations import hand_over
from ats.core.text import shorten
from ats.core.web.display import names
from ats.core.web.views import (
    GET_POST,
    Reply,
    done,
    form_page,
    next_page,
    offer_undo,
    onward,
    posted,
    saving,
    tell,
)
from ats.hiring.applications import applications
from ats.hiring.applications.closed import closed_among, has_closed_since
from ats.hiring.applications.models import Application
from ats.workspace.decisions import MoveForm, RejectForm, reject

MOST_ROWS = 200
MOST_UNDONE = 50  # the way back travels in the session cookie
# Whom "assign" sets, where a type has a field for it. On the others it is the envelope's owner.
ASSIGNEE = {"task": "assigned_to", "job": "hiring_manager_id", "interview": "interviewer_id"}

Kind = RecordType[Any]

blueprint = Blueprint("bulk", __name__)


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

    @property
    def moves(self) -> bool:
        return self.form in (MoveForm, RejectForm)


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


ACTIONS = {
    "move": BulkAction(_l("Move"), lambda kind: kind.name == "application", _edit, MoveForm),
    "reject": BulkAction(_l("Reject"), lambda kind: kind.name == "application", _reject, RejectForm),
    "complete": BulkAction(
        _l("Mark as done"), lambda kind: kind.name == "task", lambda *row: _edit(*row, completed=True)
    ),
    "tag": BulkAction(_l("Add tags"), lambda kind: "tags" in kind.fields, _tag, TagForm),
    "assign": BulkAction(
        _l("Assign"), lambda kind: kind.name in (*ASSIGNEE, "application", "candidate"), _assign, AssignForm
    ),
    "archive": BulkAction(_l("Archive"), lambda kind: True, _command("archive")),
    "unarchive": BulkAction(_l("Restore"), lambda kind: True, _command("unarchive")),
}


@blueprint.app_template_global()
def bulk_actions(kind: Kind, sample: Any) -> dict[str, BulkAction]:
    """What to offer on a list, judged by one of its rows."""
    actor = current_actor()
    if not (can_manage_hiring(actor) and kind.may_change(actor, sample)):
        return {}
    archiving = (
        ("unarchive" if sample.is_archived else "archive") if kind.may_archive(actor, sample) else None
    )
    offered = {name: action for name, action in ACTIONS.items() if action.fits(kind)}
    return {
        name: action for name, action in offered.items() if name == archiving or not name.endswith("archive")
    }


@blueprint.route("/bulk/<type>", methods=GET_POST)
def run(type: str) -> Reply:
    actor, kind, action = current_actor(), record_type(type), ACTIONS.get(request.args.get("do", "archive"))
    if not can_manage_hiring(actor):
        raise Forbidden(NOT_YOUR_ROLE)
    if action is None or not action.fits(kind):
        raise NotFound
    query = kind.select(actor).where(kind.id.in_(request.args.getlist("id")[:MOST_ROWS])).order_by(kind.id)
    if kind.model is Application:
        query = query.options(selectinload(Application.candidate))
    records = db.session.scalars(query).all()
    if not records:
        flash(_("Tick at least one row first."), "error")
        return redirect(next_page() or kind.path, 303)
    form = _form_for(action, actor, records)
    if form.was_sent:
        with saving(form):
            return _run_and_report(kind, action, form, list(records))
    names().want(kind.name, *(record.id for record in records))
    skipped = closed_among(records) if action.moves else []
    context = {"records": [each for each in records if each not in skipped], "skipped": skipped}
    return form_page("workspace/bulk.html", form, kind=kind, action=action, **context)


@blueprint.post("/bulk/application/undo")
def undo() -> Reply:
    """Put applications back. The form names each by its id, with the stage and step that it came from."""
    actor = current_actor()
    if not can_manage_hiring(actor):
        raise Forbidden(NOT_YOUR_ROLE)
    with transaction():
        wanted = [applications.get_for_update(actor, id) for id in sorted(filter(is_id, request.form))]
        skipped = [each for each in wanted if has_closed_since(each, request.form.get("seen"))]
        for application in (each for each in wanted if each not in skipped):
            stage, _space, step_id = request.form[application.id].partition(" ")
            applications.submit(
                actor, {"stage": stage} | ({"step_id": step_id} if step_id else {}), application
            )
        _tell_of_skipped(skipped)
        return (
            done(_("Undone."), applications.path) if len(skipped) < len(wanted) else onward(applications.path)
        )


def _form_for(action: BulkAction, actor: Actor, records: Sequence[Any]) -> Form:
    is_one_job = action.moves and len({each.job_id for each in records}) == 1
    steps = records[0].job.plan.own if is_one_job else []
    without = [*([] if is_recruiter_or_admin(actor) else ["send_mail"]), *([] if steps else ["step_id"])]
    form = action.form(actor, posted(), without=without)
    if isinstance(form, MoveForm):
        form.steps = steps
    return form


def _run_and_report(kind: Kind, action: BulkAction, form: Form, records: list[Any]) -> Reply:
    for record in records:
        lock(record)
    skipped = closed_among(records) if action.moves else []
    records = [each for each in records if each not in skipped]
    stages = {each.id: f"{each.stage} {each.step_id or ''}".strip() for each in records if action.moves}
    _run_on_all(kind, action, form, records)
    text = ngettext("Done for %(num)s record.", "Done for %(num)s records.", len(records))
    if 0 < len(stages) <= MOST_UNDONE:
        offer_undo(text, url_for(".undo"), next=next_page(), seen=records[0].stage.value, **stages)
    elif records:
        tell(text)
    _tell_of_skipped(skipped)
    return onward(kind.path)


def _tell_of_skipped(skipped: list[Application]) -> None:
    if skipped:
        people = shorten(", ".join(f"{each.candidate.name} ({each.stage.label})" for each in skipped), 200)
        text = ngettext(
            "Skipped %(num)s closed application: %(names)s. Open it to change it.",
            "Skipped %(num)s closed applications: %(names)s. Open each to change it.",
            len(skipped),
            names=people,
        )
        tell(text, "warning")


def _run_on_all(kind: Kind, action: BulkAction, form: Form, records: list[Any]) -> None:
    values = form.validated()
    for record in records:
        try:
            action.run(kind, form.actor, record, **values)
        except Refusal as refusal:
            name = kind.name_of(form.actor, record.id)
            raise Conflict(
                _l("Nothing was changed. %(name)s: %(problem)s", name=name, problem=refusal.sentence)
            ) from refusal
