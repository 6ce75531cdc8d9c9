import sqlalchemy as sa
from flask import render_template, request

from ats.accounts.organisation import organisation
from ats.accounts.roles import may_send_offers, sees_private_links
from ats.core.actor import Actor, current_actor
from ats.core.db import db
from ats.core.forms import Form
from ats.core.i18n import _
from ats.core.web.pages import Context, Pages
from ats.hiring.applications import applications
from ats.hiring.applications.models import Application, Stage
from ats.hiring.applications.views import application_in
from ats.hiring.jobs.models import Job
from ats.hiring.offers import offers
from ats.hiring.offers.approval import terms_checksum
from ats.hiring.offers.letter import Letter, write_letter
from ats.hiring.offers.link import offer_url
from ats.hiring.offers.models import TERMS, Offer, OfferStatus
from ats.hiring.offers.operations import refuse_acceptance, require_status
from ats.hiring.offers.pdf import without_font
from ats.hiring.offers.terms import PERIOD_FOR, pay_warning


def _prefill(actor: Actor, given: Context) -> Context:
    application = applications.find(actor, given.get("application_id", ""))
    if application is None:
        return {"currency": organisation().currency}
    job = application.job
    return {
        "currency": job.currency or organisation().currency,
        "salary_period": PERIOD_FOR[job.salary_period],
    }


def _check_button(offer: Offer, asked: Context) -> None:
    if asked.get("status") == OfferStatus.ACCEPTED and offer.status is not OfferStatus.ACCEPTED:
        if offer.status is not OfferStatus.DRAFT:
            require_status(offer, OfferStatus.SENT)
        refuse_acceptance(offer)


def _reason_to_pause(actor: Actor, offer: Offer) -> str | None:
    if request.form["then"] == "send" and pay_warning(actor, offer, offer.application.job):
        return _("Saved, but not sent yet. Please check the pay first.")
    return None


def _signer(actor: Actor) -> str:
    """Whoever sends the letter signs it. For anyone else, the preview has the company's name there."""
    return actor.name if may_send_offers(actor) else organisation().name


def _letter_and_link(actor: Actor, offer: Offer) -> Context:
    is_draft = offer.status is OfferStatus.DRAFT
    return {
        "letter": write_letter(offer, offer.application, _signer(actor))
        if is_draft
        else offer.letter_as_sent,
        "pay_warning": pay_warning(actor, offer, offer.application.job) if is_draft else None,
        "checksum": terms_checksum(offer),
        "private_link": offer_url(offer) if sees_private_links(actor) else None,
    }


pages = Pages(
    offers,
    names_files=True,
    sort="-created_at",
    prefill=_prefill,
    context=_letter_and_link,
    check_button=_check_button,
    reason_to_pause=_reason_to_pause,
)
blueprint = pages.blueprint()


@blueprint.app_template_global()
def letter_preview(form: Form) -> Letter | None:
    """The letter for the form as it stands."""
    application = application_in(form)
    return write_letter(_as_typed(form), application, _signer(form.actor)) if application else None


@blueprint.app_template_global()
def pay_preview(form: Form) -> str | None:
    application = application_in(form)
    return pay_warning(form.actor, _as_typed(form), application.job) if application else None


@blueprint.app_template_global()
def has_reached_headcount(job: Job) -> bool:
    """Whether a job that is still running has reached its headcount."""
    hired = sa.select(sa.func.count()).where(Application.job_id == job.id, Application.stage == Stage.HIRED)
    return not job.has_ended and db.session.scalars(hired).one() >= job.headcount


blueprint.add_app_template_filter(without_font)


@blueprint.post("/preview")
def preview() -> str:
    actor = current_actor()
    offers.check_change(actor, None)
    form = offers.form(actor, request.form)
    return render_template(
        "hiring/offers/preview.html", letter=letter_preview(form), pay_warning=pay_preview(form)
    )


def _as_typed(form: Form) -> Offer:
    """An unsaved offer. What is not valid yet counts as not set."""
    typed = {name: form[name].data for name in (*TERMS, "expires_at")}
    terms = {name: offers.fields[name].empty if value is None else value for name, value in typed.items()}
    return Offer(**terms | {"letter_body": form["letter_body"].text.strip()})
