from flask import request

from ats.accounts.models import User
from ats.accounts.organisation import organisation
from ats.core.actor import Actor
from ats.core.db import db
from ats.core.forms import Form
from ats.core.i18n import _
from ats.core.web.pages import Context, Pages
from ats.core.web.views import tell
from ats.hiring.jobs import jobs
from ats.hiring.jobs.models import ENDED, Job, JobListing, JobStatus
from ats.hiring.jobs.operations import update_job
from ats.hiring.jobs.starters import starter, starters


def _prefill(actor: Actor, given: Context) -> Context:
    company = organisation()
    approvers = [id for id in company.approver_ids if db.session.get_one(User, id).active]
    return {
        "currency": company.currency,
        "language": company.language.value,
        "approver_ids": approvers,
        "contact_id": actor.id,
    }


def _start_from_plan(actor: Actor, job: Job) -> None:
    update_job(actor, job, starter(actor, request.form.get("plan", "")))


def _report(job: Job, _is_new: bool) -> str:
    if job.is_published and job.listing is JobListing.UNLISTED:
        return _("“%(job)s” is saved. Only those who have its link find it.", job=job.title)
    if job.is_published:
        return _("“%(job)s” is saved, and the careers site shows it as it is now.", job=job.title)
    return _("“%(job)s” is saved. It is not on the careers site.", job=job.title)


def _tell_of_reopening(form: Form) -> list[str]:
    if form.record and form.record.has_ended and form["status"].data not in (*ENDED, JobStatus.DRAFT, None):
        text = _(
            "Anyone who was turned down with the job and has not been told is open again, and gets no mail. "
            "Those who have been told stay rejected."
        )
        tell(text, "warning")
    return []


pages = Pages(
    jobs,
    chips=("status", "hiring_manager_id", "public"),
    sort="-created_at",
    form_context=lambda form: {"starters": [] if form.record else starters(form.actor)},
    prefill=_prefill,
    saved=_start_from_plan,
    report=_report,
    doubts=_tell_of_reopening,
)
blueprint = pages.blueprint()
