"""A job as candidates will see it, for staff: while it is written, and as a draft."""

from flask import Blueprint, render_template, request
from flask_babel import force_locale
from markupsafe import Markup

from ats.accounts.gate import use_language
from ats.accounts.roles import system
from ats.careers.forms import ApplyForm
from ats.careers.postings import posting_language
from ats.careers.uploads import Uploads
from ats.core.actor import Via, current_actor
from ats.core.forms import Form
from ats.hiring.jobs import jobs
from ats.hiring.jobs.models import Job

blueprint = Blueprint("previews", __name__)


@blueprint.get("/jobs/<id>/preview")
def draft(id: str) -> str:
    job = jobs.get(current_actor(), id)
    jobs.check_change(current_actor(), job)
    use_language(posting_language(job))
    form = ApplyForm.for_job(job)(system(Via.CAREERS))
    return render_template("careers/job.html", job=job, form=form, uploads=Uploads(), is_preview=True)


@blueprint.post("/jobs/preview")
def while_typing() -> str:
    actor = current_actor()
    return posting_preview(jobs.bind(actor, request.form, jobs.find(actor, request.args.get("id", ""))))


@blueprint.app_template_global()
def posting_preview(form: Form) -> Markup:
    """Of an unsaved job. What is not valid yet counts as not set."""
    plain = [name for name, spec in jobs.fields.items() if not spec.to]
    job = Job(**{name: form[name].data or jobs.fields[name].empty for name in plain})
    with force_locale(posting_language(job)):
        return Markup(render_template("careers/preview.html", job=job))
