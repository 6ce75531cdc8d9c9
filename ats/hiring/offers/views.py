from flask import render_template, request

from ats.accounts.organisation import organisation
from ats.accounts.roles import may_send_offers
from ats.core.actor import Actor, current_actor
from ats.core.clock import today
from ats.core.errors import Invalid
from ats.core.forms import Form
from ats.core.i18n import _, _l
from ats.core.web.display import day
from ats.core.web.pages import Context, Pages
from ats.hiring.applications import applications
from ats.hiring.applications.views import application_in
from ats.hiring.offers import offers
from ats.hiring.offers.letter import write_letter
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


def _doubts(form: Form) -> list[str]:
    offer, last_day = form.record, form["expires_at"].data
    if offer is None:
        return []
    is_shortened = offer.expires_at is None or (last_day and last_day < offer.expires_at)
    if offer.awaits_answer and last_day and form["expires_at"].changed and is_shortened:
        problem = _l("the letter gives the candidate longer; to shorten that, withdraw and revise the offer")
        raise Invalid.of("expires_at", problem)
    if offer.status is OfferStatus.DRAFT and form["status"].data is OfferStatus.ACCEPTED:
        name = offer.application.candidate.name
        return [_("This offer has not been sent. Recording its acceptance hires %(name)s.", name=name)]
    return []


def _doubts_on_sending(_actor: Actor, offer: Offer, command: str) -> list[str]:
    if command != "send" or offer.status is not OfferStatus.DRAFT:
        return []
    doubts = [] if offer.salary_gross else [_("This offer names no pay.")]
    if offer.start_date and offer.start_date < today():
        doubts.append(_("The start, %(day)s, is in the past.", day=day(offer.start_date)))
    return doubts


def _reason_to_pause(actor: Actor, offer: Offer) -> str | None:
    if request.form["then"] == "send" and pay_warning(actor, offer, offer.application.job):
        return _("Saved, but not sent yet. Please check the pay first.")
    return None


def signer(actor: Actor) -> str:
    """Whoever sends the letter signs it. For anyone else, the preview has the company's name there."""
    return actor.name if may_send_offers(actor) else organisation().name


def _preview(form: Form) -> Context:
    """The letter for the form as it stands."""
    if not (application := application_in(form)):
        return {}
    offer = _as_typed(form)
    return {
        "application": application,
        "letter": write_letter(offer, application, signer(form.actor)),
        "pay_warning": pay_warning(form.actor, offer, application.job),
    }


pages = Pages(
    offers,
    chips=("status", "job_id"),
    sort="-created_at",
    prefill=_prefill,
    form_context=_preview,
    check_button=_check_button,
    reason_to_pause=_reason_to_pause,
    doubts=_doubts,
    command_doubts=_doubts_on_sending,
)
blueprint = pages.blueprint()


blueprint.add_app_template_filter(without_font)


@blueprint.post("/preview")
def preview() -> str:
    actor = current_actor()
    offers.check_change(actor, None)
    return render_template("hiring/offers/preview.html", **_preview(offers.form(actor, request.form)))


def _as_typed(form: Form) -> Offer:
    """An unsaved offer. What is not valid yet counts as not set."""
    typed = {name: form[name].data for name in (*TERMS, "expires_at")}
    terms = {name: offers.fields[name].empty if value is None else value for name, value in typed.items()}
    return Offer(**terms | {"letter_body": form["letter_body"].text.strip()})
