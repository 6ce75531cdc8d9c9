"""Moving and rejecting applications, one after the other through a pile."""

from collections.abc import Sequence
from typing import Any, cast

from flask import Blueprint, jsonify, render_template, request, url_for
from wtforms import ValidationError

from ats.accounts.roles import (
    may_write_to_candidates,
)
from ats.core.actor import current_actor
from ats.core.db import lock, transaction
from ats.core.errors import Invalid
from ats.core.forms import Field, Form, Spec, field
from ats.core.forms.fields import ChoiceField
from ats.core.forms.pickers import RefField
from ats.core.i18n import Text, _, _l, ngettext
from ats.core.ids import new_id
from ats.core.records.registry import Command
from ats.core.web import wants_json
from ats.core.web.display import moment
from ats.core.web.views import (
    GET_POST,
    Reply,
    ask,
    done,
    form_page,
    offer_undo,
    onward,
    posted,
    question_of,
    saving,
)
from ats.hiring.applications import applications
from ats.hiring.applications.closed import refuse_if_closed_since
from ats.hiring.applications.forms import ApplicationForm
from ats.hiring.applications.models import Application, RejectedReason, RejectionState, Stage
from ats.hiring.applications.operations import update_application
from ats.hiring.applications.views import doubts_on_ending
from ats.hiring.email_templates import email_templates
from ats.hiring.email_templates.models import Category, EmailTemplate
from ats.hiring.jobs.plan import Step
from ats.hiring.messages.causes import was_sent_rejection
from ats.hiring.messages.views import message_preview
from ats.hiring.stages import REJECTED_STAGES
from ats.lifecycle.rejection import (
    SendTime,
    reject,
    rejection_wording,
    settle_rejection_mail,
    wording_of,
)
from ats.mail.triggers import stage_mail_leaves_at

REJECTING = (Category.REJECTION, Category.TALENT_POOL)
_MAY_REJECT = EmailTemplate.active & EmailTemplate.category.in_(REJECTING)
_CLOSED = {each.value: each for each in (Stage.HIRED, Stage.TALENT_POOL, Stage.WITHDRAWN)}

blueprint = Blueprint("decisions", __name__, url_prefix="/applications/<id>")
blueprint.add_app_template_global(SendTime, "send_times")


class StepChoiceField(Field):
    """For a job with steps of its own. It has the closed stages too, so that one list is enough."""

    control = "select"

    def options(self) -> list[tuple[str, Text]]:
        steps = [(str(step.id), step.name) for step in cast(MoveForm, self.form).steps]
        return steps + [(key, stage.label) for key, stage in _CLOSED.items() if key not in dict(steps)]


class StageChoiceField(ChoiceField):
    def options(self) -> list[tuple[str, Text]]:
        return [each for each in super().options() if each[0] != Stage.REJECTED]


class MoveForm(Form):
    """Neither list offers Rejected, which needs a reason."""

    step_id = field(Application.step_id, _l("Move to"), using=StepChoiceField)
    stage = field(Spec("enum", enum=Stage), _l("Move to"), using=StageChoiceField)
    position = field(Application.position, ApplicationForm.label_of("position"))  # of a card that is dropped
    steps: Sequence[Step] = ()

    def validated(self) -> dict[str, Any]:
        """The step if one is chosen, or else the stage."""
        values = super().validated()
        if self.steps and all(step.id != values.get("step_id") for step in self.steps):
            values["stage"] = _CLOSED.get(values.get("step_id", "")) or values.get("stage")
            values["step_id"] = None
        name = "step_id" if values.get("step_id") else "stage"
        if not values.get(name):
            raise Invalid.of("step_id" if self.steps else "stage", _l("this is required"))
        return {key: values[key] for key in (name, "position") if values.get(key) is not None}


class RejectForm(Form):
    rejected_reason = field(Spec("enum", enum=RejectedReason, required=True), _l("Reason for rejection"))
    rejected_note = field(Application.rejected_note, ApplicationForm.label_of("rejected_note"))
    send_mail = field(
        Spec("bool", default=False),
        _l("Send the rejection mail"),
        _l("None goes out if the reason is Duplicate or Withdrew."),
    )
    template_id = field(
        Spec("ref", to="email_template", max=64),
        _l("Template"),
        _l("The usual one in the person's language if left empty."),
    )
    send_when = field(Spec("enum", enum=SendTime, default=SendTime.SOON), _l("When it goes"))

    def validate_template_id(self, template: RefField) -> None:
        if template.row and template.row.category not in REJECTING:
            raise ValidationError(_l("choose a template of the category Rejection or Talent pool"))


REJECT = Command(reject, _l("Reject"), _l("The application is rejected."), RejectForm)


def rejection_mails(application: Application) -> list[tuple[str, Text, Any]]:
    """The id, name and preview of each mail to choose from. The usual one comes first, and has no id."""
    usual = rejection_wording(application)
    others = email_templates.rows(current_actor(), _MAY_REJECT, order=[EmailTemplate.name_key], limit=8)
    named = {each.id: each.name for each in others}
    choices = [("", named.get(usual.get("template_id", "")) or _("Rejection"), usual)]
    choices += [
        (each.id, each.name, wording_of(each)) for each in others if each.id != usual.get("template_id")
    ]
    return [
        (id, name, message_preview(words["subject"], words["body"], application.candidate_id, application.id))
        for id, name, words in choices
    ]


@blueprint.get("/reject/mail")
def show_mails(id: str) -> str:
    """Fetched when the dialog opens, which spares every other view of an application these previews."""
    may_write_to_candidates.require(current_actor())
    application = _open(id)
    return render_template(
        "workspace/rejection_mails.html", application=application, mails=rejection_mails(application)
    )


@blueprint.route("/move", methods=GET_POST)
def move(id: str) -> Reply:
    application = _open(id)
    form = MoveForm(current_actor(), posted(), initial={"stage": application.stage})
    if form.was_sent:
        # The board's script shows a refusal itself.
        with transaction() if wants_json() else saving(form):
            values = form.validated()
            before, first = (
                _step_under_lock(application, values.get("stage", request.form.get("stage"))),
                new_id(),
            )
            update_application(form.actor, application, values)
            return _decided(application, before, first)
    return form_page("workspace/move.html", form, record=application)


@blueprint.route("/reject", methods=GET_POST, endpoint="reject")
def reject_one(id: str) -> Reply:
    application = _open(id)
    form = RejectForm(current_actor(), posted())
    if form.was_sent:
        with saving(form):
            values = form.validated()
            before, first = _step_under_lock(application, Stage.REJECTED), new_id()
            reject(form.actor, application, **values)
            return _decided(application, before, first)
    if doubts := doubts_on_ending(form.actor, application, Stage.REJECTED):
        form.question = question_of(*doubts)
    mails = rejection_mails(application) if may_write_to_candidates(form.actor) else []
    return form_page("workspace/reject.html", form, record=application, mails=mails)


@blueprint.post("/tell")
def tell(id: str) -> Reply:
    """A recruiter's decision on the mail, after a manager's rejection."""
    actor = current_actor()
    may_write_to_candidates.require(actor)
    with transaction():
        application, is_wanted = applications.get_for_update(actor, id), "send_mail" in request.form
        if application.rejection_state is not RejectionState.WAITS_FOR_RECRUITER:
            return onward(applications.url(id))
        settle_rejection_mail(actor, application, wanted=is_wanted)
        text = _("%(name)s gets no mail.", name=application.candidate.name)
        if is_wanted:
            text = _("The mail to %(name)s is on its way.", name=application.candidate.name)
        return done(text, applications.url(id))


def _open(id: str) -> Application:
    application = applications.get(current_actor(), id)
    applications.check_change(current_actor(), application)
    return application


def _step_under_lock(application: Application, wanted: Any) -> Step:
    lock(application)
    refuse_if_closed_since(application, request.form.to_dict() | {"stage": wanted})
    ask(*doubts_on_ending(current_actor(), application, wanted))
    return application.step


def _decided(application: Application, before: Step, first: str) -> Reply:
    """`first` is an id from before the decision, by which Undo finds it in the audit trail."""
    text = _("%(name)s is now in %(stage)s.", name=application.candidate.name, stage=application.step.name)
    text = " ".join(filter(None, [text, _about_mail(application, before)]))
    action, span = url_for("bulk.undo"), {"first": first, "last": new_id()}
    if wants_json():
        return jsonify(text=text, undo={"action": action, "fields": span})
    back = url_for("applications.detail", id=application.id, pile=request.values.get("pile") or None)
    if before != application.step:
        offer_undo(text, action, next=back, **span)
    return onward(back)


def what_mail_goes(moved: Sequence[Application]) -> str:
    if not (times := list(filter(None, map(stage_mail_leaves_at, moved)))):
        is_left_open = any(each.rejection_state is RejectionState.WAITS_FOR_RECRUITER for each in moved)
        return _("A recruiter decides on the mail.") if is_left_open else _("No mail goes out.")
    return ngettext(
        "%(num)s mail goes out on %(time)s.",
        "%(num)s mails go out by %(time)s.",
        len(times),
        time=moment(max(times)),
    )


def _about_mail(application: Application, before: Step) -> str | None:
    if leaves_at := stage_mail_leaves_at(application):
        return _("The mail goes out on %(time)s.", time=moment(leaves_at))
    if application.rejection_state is RejectionState.WAITS_FOR_RECRUITER:
        return _("A recruiter decides on the mail.")
    if {application.stage, before.stage} & set(REJECTED_STAGES) and was_sent_rejection(application):
        return _("They have already been sent a rejection, and no other mail goes out.")
    return _("No mail goes out.") if application.stage is Stage.REJECTED else None
