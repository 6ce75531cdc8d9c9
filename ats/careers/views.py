"""The list of jobs, and a job with its application form."""

from datetime import timedelta
from typing import Any

from flask import Blueprint, Response, redirect, render_template, request, url_for

from ats.accounts.gate import use_language
from ats.accounts.organisation import organisation
from ats.accounts.roles import system
from ats.careers import postings
from ats.careers.applying import Submission, apply
from ats.careers.feeds import job_posting
from ats.careers.forms import ApplyForm
from ats.careers.theme import style_sheet
from ats.careers.uploads import Uploads
from ats.core.actor import Via
from ats.core.db import db, transaction
from ats.core.errors import NotFound
from ats.core.web import csrf
from ats.core.web.throttle import Limit
from ats.core.web.views import GET_POST, Reply, form_page, posted, showing_refusals
from ats.files.models import Blob
from ats.files.views import send_blob
from ats.hiring.jobs.models import Job

# Generous, since a whole campus or job fair can share one address.
APPLICATIONS = Limit("applications", 100, timedelta(hours=1))
HONEYPOT = "homepage_confirm"  # hidden from people, and no name that a browser fills in by itself

# Applicants have no session that a forged request could ride on, and so need no cookie.
blueprint = csrf.exempt(Blueprint("careers", __name__, url_prefix="/careers"))
for helper in (postings.posting_url, postings.posting_language, postings.public_pay):
    blueprint.add_app_template_global(helper)


@blueprint.get("", strict_slashes=False)
def index() -> str:
    if not request.accept_languages:
        use_language(organisation().language)
    return render_template("careers/index.html", jobs=postings.published_jobs())


@blueprint.route("/<slug>", methods=GET_POST)
def job(slug: str) -> Reply:
    job = postings.published_job(slug)
    use_language(postings.posting_language(job))
    form, uploads = ApplyForm.for_job(job)(system(Via.CAREERS), posted()), Uploads()
    if form.was_sent:
        if job.external_apply_url:
            raise postings.NotOpen
        with showing_refusals(form):
            if not request.form.get(HONEYPOT):
                _submit(job, form, uploads)
            return redirect(url_for(".thanks", slug=slug), 303)
    context: dict[str, Any] = {
        "job": job,
        "uploads": uploads,
        "honeypot": HONEYPOT,
        "markup": job_posting(job),
    }
    return form_page("careers/job.html", form, **context)


@blueprint.get("/<slug>/thanks")
def thanks(slug: str) -> str:
    job = postings.published_job(slug)
    use_language(postings.posting_language(job))
    return render_template("careers/thanks.html", job=job)


@blueprint.get("/brand/logo")
def logo() -> Response:
    if not (id := organisation().logo_blob_id):
        raise NotFound
    return _cached(send_blob(db.session.get_one(Blob, id)))


@blueprint.get("/brand/colours.css")
def colours() -> Response:
    return _cached(Response(style_sheet(organisation().colour), mimetype="text/css"))


def _submit(job: Job, form: ApplyForm, uploads: Uploads) -> None:
    uploads.recall()
    APPLICATIONS.spend(request.remote_addr)
    uploads.receive(form.actor)
    if uploads.refusal:
        form.validate()  # so that all mistakes show at once
        raise uploads.refusal
    form.validated()
    submission = Submission(
        person={name: form[name].data for name in ("first_name", "last_name", "email", "phone")},
        cover_letter=form.cover_letter.data,
        answers=form.answers(),
        cv=next(iter(uploads.files["cv"]), None),
        documents=uploads.files["documents"],
        wants_pool=form.talent_pool.data,
        source_id=request.args.get("src"),
    )
    slug = job.slug
    with transaction():
        apply(form.actor, postings.published_job(slug, hold=True), submission)


def _cached(response: Response) -> Response:
    """Pages name these with a version, so a new logo or colour shows at once."""
    response.headers["Cache-Control"] = "public, max-age=86400"
    return response
