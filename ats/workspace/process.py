"""The page on which a job's steps and criteria are edited."""

from collections import Counter

from flask import Blueprint, request, url_for

from ats.core.actor import current_actor
from ats.core.errors import Conflict
from ats.core.i18n import _
from ats.core.web.views import GET_POST, Reply, done, form_page, posted, saving
from ats.hiring.applications.replanning import occupied, replan
from ats.hiring.jobs import jobs
from ats.hiring.jobs.forms import ProcessForm
from ats.hiring.jobs.models import Job
from ats.hiring.jobs.operations import update_job
from ats.hiring.jobs.plan import Plan, Step
from ats.hiring.jobs.starters import starter, starters

blueprint = Blueprint("process", __name__)


@blueprint.route("/jobs/<id>/process", methods=GET_POST)
def edit(id: str) -> Reply:
    actor = current_actor()
    job = jobs.get(actor, id)
    jobs.check_change(actor, job)
    form, stranded, plan = ProcessForm(actor, posted(), job), Counter[Step](), job.plan
    if form.was_sent:
        with saving(form):
            values, old = form.validated(), job.plan
            plan = Plan(values.get("steps", job.steps))
            stranded = _stranded(job, plan)
            chosen = {
                step: plan.find(request.form.get(f"goes-{step.id or step.stage}", "")) for step in stranded
            }
            if None in chosen.values():
                raise Conflict(
                    _("People are in steps that you have removed. Choose where they go, and save again.")
                )
            places = {place: step for place in occupied(job) if (step := chosen.get(old.at(*place)))}
            update_job(actor, job, values)
            replan(job, places)
            return done(
                _("The steps and criteria of “%(job)s” are saved.", job=job.title),
                url_for("jobs.detail", id=id),
            )
    else:
        for name, value in starter(actor, request.args.get("plan", "")).items():
            form[name].typed = form[name].to_text(value)
    return form_page(
        "workspace/process.html",
        form,
        job=job,
        stranded=stranded,
        plan=plan,
        starters=starters(actor, but=job),
    )


def _stranded(job: Job, new: Plan) -> Counter[Step]:
    """The steps that are to go, with the number of people in each."""
    old, kept = job.plan, {step.id or step.stage for step in new}
    counts = Counter[Step]()
    for place, count in occupied(job).items():
        step = old.at(*place)
        if step in old and (step.id or step.stage) not in kept:
            counts[step] += count
    return counts
