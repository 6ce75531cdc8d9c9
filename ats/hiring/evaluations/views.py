from flask import redirect, request, url_for

from ats.core.actor import Actor, current_actor
from ats.core.clock import now
from ats.core.forms import Form
from ats.core.i18n import _
from ats.core.web.display import names
from ats.core.web.pages import Context, Pages
from ats.core.web.views import Reply, next_page, tell
from ats.files.views import shown_file
from ats.hiring.applications.views import application_in
from ats.hiring.evaluations import evaluations
from ats.hiring.evaluations.models import Evaluation
from ats.hiring.evaluations.operations import own_draft
from ats.hiring.interviews import interviews
from ats.hiring.interviews.access import has_interviewer
from ats.hiring.interviews.models import InterviewStatus


def _point_out_draft(_actor: Actor, card: Evaluation) -> None:
    if not card.is_handed_in:
        tell(_("This is a draft until it has a score or a recommendation."), "warning")


def _report(card: Evaluation, _is_new: bool) -> str:
    name = names().get("candidate", card.candidate_id)
    if card.is_handed_in:
        return _("The scorecard for %(name)s is handed in.", name=name)
    return _("The scorecard for %(name)s is saved.", name=name)


def _prefill(actor: Actor, given: Context) -> Context:
    """Rounds ask different things, so the card is for the latest one that the user has yet to judge."""
    id = given.get("application_id", "")
    judged = {
        card.interview_id for card in evaluations.rows(actor, application_id=id, interviewer_id=actor.id)
    }
    rounds = [
        each
        for each in interviews.rows(actor, has_interviewer(actor.id), application_id=id)
        if (each.step_id or each.handed_in_at)
        and each.id not in judged
        and each.status is not InterviewStatus.CANCELLED
    ]
    begun = (each for each in rounds if each.scheduled_at and each.scheduled_at <= now())
    found = next(begun, rounds[-1] if rounds else None)
    return {"interviewer_id": actor.id, "interview_id": found and found.id}


def _form_context(form: Form) -> Context:
    """The application with its CV, the round, and the criteria that are asked in it."""
    application = application_in(form)
    if application is None:
        return {"criteria": []}
    interview = interviews.find(form.actor, form["interview_id"].text)
    step = interview.step if interview else None
    asked = {each["id"]: each for each in application.job.criteria_for(step.id if step else None)}
    rated = {each["id"]: asked.get(each["id"], {}) | each for each in form["ratings"].object_data}
    typed = (row["id"] for row in form["ratings"].rows if "id" in row and row["id"] not in asked | rated)
    labels = {each["id"]: each["label"] for each in application.job.criteria}
    rest = {
        id: {"id": id, "label": labels.get(id) or _("No longer asked. Empty it to save.")} for id in typed
    }
    return {
        "application": application,
        "cv": shown_file(application.cv_id),
        "step": step,
        "task": interview if interview and interview.handed_in_at else None,
        "criteria": list((asked | rated | rest).values()),
    }


pages = Pages(
    evaluations,
    chips=("recommendation", "interviewer_id"),
    sort="-created_at",
    form_context=_form_context,
    prefill=_prefill,
    saved=_point_out_draft,
    report=_report,
)
blueprint = pages.blueprint()


@blueprint.before_request
def _go_on_with_draft() -> Reply | None:
    if request.endpoint != "evaluations.new" or request.method != "GET":
        return None
    draft = own_draft(
        current_actor(), request.args.get("application_id", ""), request.args.get("interview_id") or None
    )
    return redirect(url_for(".edit", id=draft.id, next=next_page())) if draft else None
