import sqlalchemy as sa
from flask import render_template, request

from ats.accounts.organisation import organisation
from ats.accounts.roles import is_recruiter_or_admin
from ats.core.actor import Actor, current_actor
from ats.core.db import db
from ats.core.forms import Form
from ats.core.web.pages import Context, Pages
from ats.hiring.applications import applications
from ats.hiring.applications.models import Application, Stage
from ats.hiring.jobs.models import Job, JobStatus
from ats.hiring.offers import offers
from ats.hiring.offers.letter import Letter, write_letter
from ats.hiring.offers.link import offer_url
from ats.hiring.offers.models import TERMS, Offer, OfferStatus


def _prefill(actor: Actor, given: Context) -> Context:
    application = applications.find(actor, given.get("application_id", ""))
    return {"currency": (application and application.job.currency) or organisation().currency}


def _letter_and_link(actor: Actor, offer: Offer) -> Context:
    is_draft = offer.status is OfferStatus.DRAFT
    return {
        "letter": write_letter(offer, offer.application, actor.name) if is_draft else offer.letter_as_sent,
        "private_link": offer_url(offer) if is_recruiter_or_admin(actor) else None,
    }


pages = Pages(offers, sort="-created_at", prefill=_prefill, context=_letter_and_link)
blueprint = pages.blueprint()


@blueprint.app_template_global()
def letter_preview(form: Form) -> Letter | None:
    """The letter for the form as it stands. What is not valid yet counts as not set."""
    application = applications.find(form.actor, form["application_id"].text)
    if application is None:
        return None
    typed = {name: form[name].data for name in (*TERMS, "expires_at")}
    terms = {name: offers.fields[name].empty if value is None else value for name, value in typed.items()}
    unsaved = Offer(**terms | {"letter_body": form["letter_body"].text.strip()})
    return write_letter(unsaved, application, form.actor.name)


@blueprint.app_template_global()
def has_reached_headcount(job: Job) -> bool:
    """Whether a job that is still running has reached its headcount."""
    hired = sa.select(sa.func.count()).where(Application.job_id == job.id, Application.stage == Stage.HIRED)
    is_running = job.status not in (JobStatus.FILLED, JobStatus.CLOSED)
    return is_running and db.session.scalars(hired).one() >= job.headcount


@blueprint.post("/preview")
def preview() -> str:
    actor = current_actor()
    offers.check_change(actor, None)
    return render_template(
        "hiring/offers/preview.html", letter=letter_preview(offers.form(actor, request.form))
    )
