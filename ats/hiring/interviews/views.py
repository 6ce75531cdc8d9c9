from flask import request

from ats.accounts.roles import is_recruiter_or_admin
from ats.core.actor import Actor
from ats.core.forms import Form
from ats.core.web.pages import Context, Pages
from ats.core.web.views import next_page, tell
from ats.hiring.applications import applications
from ats.hiring.applications.models import Application
from ats.hiring.interviews import interviews, take_home
from ats.hiring.interviews.models import Interview, InterviewKind, InterviewStatus
from ats.hiring.interviews.operations import usual_for
from ats.hiring.interviews.slots import free_slots, slots_url
from ats.hiring.interviews.warnings import warnings_for
from ats.hiring.jobs.plan import Step


def _context(actor: Actor, interview: Interview) -> Context:
    sees_links = is_recruiter_or_admin(actor)
    return {
        "warnings": warnings_for(actor, interview),
        "free_slots": free_slots(interview),
        "slots_url": slots_url(interview) if sees_links else None,
        "task_url": take_home.task_url(interview)
        if sees_links and take_home.takes_answers(interview)
        else None,
    }


def _prefill(actor: Actor, given: Context) -> Context:
    application = applications.find(actor, given.get("application_id", ""))
    step = application and _step_to_schedule(actor, application)
    if not (application and step and step.id):
        return {"interviewer_id": actor.id}
    values = {
        "interviewer_id": actor.id,
        "step_id": step.id,
        "title": step.name,
        "send_invite": True,
        **usual_for(step, application),
    }
    return values | (
        take_home.as_last_time(actor, application, step.id) if step.kind is InterviewKind.TAKE_HOME else {}
    )


def _step_to_schedule(actor: Actor, application: Application) -> Step | None:
    """The one that the link names, or else the next round that has not been arranged."""
    plan = application.job.plan
    if "step_id" in request.args or not plan.own:
        return plan.get(request.args.get("step_id"))
    held = interviews.rows(actor, application_id=application.id)
    arranged = {each.step_id for each in held if each.status is not InterviewStatus.CANCELLED}
    ahead = (application.step, *plan.after(application.step))
    return next((step for step in ahead if step.kind and step.id not in arranged), None)


def _warn(actor: Actor, interview: Interview) -> None:
    """The interview's own page shows these too, but the form may lead elsewhere."""
    for warning in warnings_for(actor, interview) if next_page() else ():
        tell(warning, "warning")


pages = Pages(interviews, sort="-data__scheduled_at", context=_context, prefill=_prefill, saved=_warn)
blueprint = pages.blueprint()


@blueprint.app_template_global()
def application_in(form: Form) -> Application | None:
    """The application that a form is about, once it is known."""
    return applications.find(form.actor, form["application_id"].text)
