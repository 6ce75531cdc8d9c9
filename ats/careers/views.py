"""The list of jobs, and a job with its application form."""

from contextlib import suppress
from datetime import timedelta
from typing import Any

import sqlalchemy as sa
from flask import Blueprint, Response, redirect, render_template, request, url_for

from ats.accounts.gate import use_language
from ats.accounts.models import User
from ats.accounts.organisation import organisation
from ats.accounts.roles import system
from ats.careers import postings
from ats.careers.applying import Submission, apply
from ats.careers.design.forms import COLOUR
from ats.careers.design.pictures import title_card
from ats.careers.feeds import job_posting
from ats.careers.forms import ApplyForm
from ats.careers.referrals import operations as referrals
from ats.careers.theme import style_sheet
from ats.careers.uploads import TOTAL_BYTES, Uploads
from ats.core.actor import Via
from ats.core.config import MEGABYTE
from ats.core.db import db, transaction
from ats.core.errors import NotFound
from ats.core.i18n import LANGUAGES, _l, in_language, language, language_of
from ats.core.text import fold
from ats.core.web import csrf
from ats.core.web.throttle import Limit
from ats.core.web.views import GET_POST, Reply, form_page, is_redraw, posted, showing_refusals
from ats.files.models import Blob
from ats.files.views import send_blob
from ats.hiring.interviews.wording import as_duration
from ats.hiring.jobs.models import Job, JobListing, Remote
from ats.hiring.jobs.starters import public_name
from ats.mail.settings import own_address

# Generous, since a whole campus or job fair can share one address.
APPLICATIONS = Limit("applications", 100, timedelta(hours=1))
HONEYPOT = "homepage_confirm"  # hidden from people, and no name that a browser fills in by itself

FILTERED_FROM = 9  # jobs


def _chosen_language() -> str | None:
    """The site sets no cookie, so its links carry the visitor's choice along."""
    return language_of(request.args.get("lang"))


# Applicants have no session, so there is nothing for a CSRF token to protect.
blueprint = csrf.exempt(Blueprint("careers", __name__, url_prefix="/careers"))
blueprint.add_app_template_global(postings.posting_url)
blueprint.add_app_template_global(postings.posting_language)
blueprint.add_app_template_global(postings.public_pay)
blueprint.add_app_template_global(postings.place_of)
blueprint.add_app_template_global(own_address)
blueprint.add_app_template_filter(as_duration)
blueprint.add_app_template_filter(public_name)
blueprint.add_app_template_global(LANGUAGES, "site_languages")
blueprint.add_app_template_global(_chosen_language, "chosen_language")
blueprint.add_app_template_global(lambda: TOTAL_BYTES // MEGABYTE, "total_megabytes")


@blueprint.get("", strict_slashes=False)
def index() -> str:
    if asked := _chosen_language():
        use_language(asked)
    elif not language_of(*request.accept_languages.values()):
        use_language(organisation().language)
    return render_template("careers/index.html", **index_context())


def index_context() -> dict[str, Any]:
    jobs, filters = postings.published_jobs(), {}
    count = len(jobs)
    if count >= FILTERED_FROM:
        every = {job: _filter_values(job) for job in jobs}
        for name in ("place", "kind", "language"):
            options = {value: label for traits in every.values() for value, label in traits[name].items()}
            if len(options) > 1:
                filters[name] = sorted(options.items(), key=lambda option: fold(option[1]))
            if wanted := request.args.get(name):
                jobs = [job for job in jobs if wanted in every[job][name]]
    departments: dict[str | None, list[Job]] = {}
    for job in jobs:
        departments.setdefault(job.department, []).append(job)
    open_to_all = postings.published_jobs(JobListing.OPEN_APPLICATION)
    return {
        "departments": departments,
        "count": count,
        "filters": filters,
        "open_to_all": open_to_all,
    }


def _filter_values(job: Job) -> dict[str, dict[str, str]]:
    """By filter, the values that the job is found under, with their labels."""
    places = {job.location: job.location} if job.location else {}
    if job.remote is Remote.REMOTE:
        places = {place: place for place in places if fold(place) != "remote"}
        places["remote"] = str(job.remote.label)
    kind, code = job.employment_type, postings.posting_language(job)
    return {
        "place": places,
        "kind": {kind.value: str(kind.label)} if kind else {},
        "language": {code: LANGUAGES[code]},
    }


@blueprint.route("/<slug>", methods=GET_POST)
def job(slug: str) -> Reply:
    try:
        return _job_page(postings.published_job(slug))
    except postings.NotOpen:
        if request.method != "POST":
            raise
        return _too_late(slug)


def _job_page(job: Job) -> Reply:
    use_language(_chosen_language() or postings.posting_language(job))
    form = ApplyForm.for_job(job)(system(Via.CAREERS), posted())
    uploads = Uploads({name: [] for name in form.file_inputs})
    referrer = referrals.referrer_of(request.args.get("ref", ""))
    if form.was_sent and job.external_apply_url:
        raise postings.NotOpen
    if form.was_sent and not is_redraw():
        with showing_refusals(form):
            if not request.form.get(HONEYPOT):
                _submit(job, form, uploads, referrer)
            pool = "true" if form.talent_pool.data else None
            return redirect(url_for(".thanks", slug=job.slug, lang=_chosen_language(), pool=pool), 303)
    markup = job_posting(job) if job.listing is JobListing.LISTED else None
    return form_page(
        "careers/job.html",
        form,
        job=job,
        contact=contact_for(job),
        uploads=uploads,
        honeypot=HONEYPOT,
        markup=markup,
        referrer=referrer,
    )


def _too_late(slug: str) -> Reply:
    """The job closed while the form was being filled in. Show what was typed, and store nothing."""
    job = db.session.scalar(sa.select(Job).where(Job.slug == slug, Job.public, Job.opened_at.is_not(None)))
    if job:
        use_language(_chosen_language() or postings.posting_language(job))
    form = ApplyForm(system(Via.CAREERS), request.form)
    answers = [
        text
        for name, text in request.form.items()
        if name.startswith("question-") and text.strip() not in ("", "yes", "no")
    ]
    open_to_all = postings.published_jobs(JobListing.OPEN_APPLICATION)
    instead = next((each for each in open_to_all if not each.external_apply_url), None)
    page = render_template("careers/too_late.html", form=form, answers=answers, instead=instead)
    return page, 409 if job else 404


@blueprint.get("/<slug>/thanks")
def thanks(slug: str) -> str:
    """Shown even if the job has just closed."""
    found = None
    with suppress(postings.NotOpen):
        found = postings.published_job(slug)
        use_language(_chosen_language() or postings.posting_language(found))
    return render_template("careers/thanks.html", job=found)


def contact_for(job: Job) -> tuple[str, str] | None:
    """A name and an address. Where the company has a mailbox for applicants, it is that one."""
    user = db.session.get(User, job.contact_id) if job.contact_id else None
    return (user.name, own_address() or user.email) if user and user.active else None


@blueprint.get("/brand/logo")
def logo() -> Response:
    return _send_picture(organisation().logo_blob_id or "")


@blueprint.get("/brand/pictures/<id>")
def picture(id: str) -> Response:
    return _send_picture(id)


def _send_picture(id: str) -> Response:
    company = organisation()
    if id not in (company.logo_blob_id, company.cover_blob_id, *company.picture_ids):
        raise NotFound
    return _cached(send_blob(db.session.get_one(Blob, id)))


@blueprint.get("/brand/card.png")
def card() -> Response:
    company = organisation()
    headline = company.headline or in_language(company.language, _l("Open jobs"))
    return _cached(Response(title_card(company.name, headline, company.colour), mimetype="image/png"))


@blueprint.get("/brand/colours.css")
def colours() -> Response:
    """`v` is the colour, so that the settings can preview another."""
    asked = f"#{request.args.get('v')}"
    colour = asked if COLOUR.fullmatch(asked) else organisation().colour
    return _cached(Response(style_sheet(colour), mimetype="text/css"))


def _submit(job: Job, form: ApplyForm, uploads: Uploads, referrer: User | None) -> None:
    uploads.recall()
    APPLICATIONS.spend(request.remote_addr)
    for name in form.file_inputs:
        form[name].data = uploads.name_in(name)
    is_complete = form.validate()  # before a file is refused, so that all mistakes show at once
    uploads.receive(form.actor, is_complete=is_complete)
    if uploads.refusal:
        raise uploads.refusal
    form.validated()
    person = {name: form[name].data for name in ("first_name", "last_name", "email", "phone")}
    if referrer and referrals.is_own_address(referrer, person["email"]):
        referrer = None
    submission = Submission(
        person=person,
        cover_letter=form.cover_letter.data,
        answers=form.answers(),
        cv=next(iter(uploads.files["cv"]), None),
        documents=[blob for name, files in uploads.files.items() if name != "cv" for blob in files],
        wants_pool=form.talent_pool.data,
        source_id=request.args.get("src"),
        referred_by=referrer.id if referrer else None,
        language=language(),
    )
    slug = job.slug
    with transaction():
        application = apply(form.actor, postings.published_job(slug, lock=True), submission)
        if submission.referred_by:
            referrals.remember(submission.referred_by, application, submission)


def _cached(response: Response) -> Response:
    """Pages link to these with a version, so a new logo or colour shows at once."""
    response.headers["Cache-Control"] = "public, max-age=86400"
    return response
