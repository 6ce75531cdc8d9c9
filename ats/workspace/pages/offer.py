"""An offer's page."""

from flask import Blueprint, render_template
from sqlalchemy.orm import joinedload

from ats.accounts.roles import may_send_offers, sees_private_links
from ats.core.actor import current_actor
from ats.core.web.display import names
from ats.core.web.history import changes_of, page_of_timeline
from ats.hiring.applications.models import Application
from ats.hiring.messages import messages
from ats.hiring.offers import offers
from ats.hiring.offers.approval import terms_checksum
from ats.hiring.offers.letter import write_letter
from ats.hiring.offers.link import offer_url
from ats.hiring.offers.models import Offer, OfferStatus
from ats.hiring.offers.operations import current_offer, why_not_revisable
from ats.hiring.offers.terms import pay_warning
from ats.hiring.offers.views import signer
from ats.workspace.pages.job import if_full

blueprint = Blueprint("offer_pages", __name__)


@blueprint.endpoint("offers.detail")
def detail(id: str) -> str:
    actor = current_actor()
    offer = offers.get(actor, id, joinedload(Offer.application).joinedload(Application.candidate))
    job, is_draft = offer.application.job, offer.status is OfferStatus.DRAFT
    changes = changes_of(offer)

    names().want("offer", id)
    names().want("user", *job.approver_ids)
    names().want_references([offer], in_full=True)
    names().fetch()
    return render_template(
        "hiring/offers/detail.html",
        record=offer,
        may_change=offers.may_change(actor, offer),
        may_archive=offers.may_archive(actor, offer),
        may_decide=may_send_offers(actor),
        may_revise=not why_not_revisable(offer),
        current=offers.find(actor, (current_offer(offer.application_id) or offer).id),
        letter=write_letter(offer, offer.application, signer(actor)) if is_draft else offer.letter_as_sent,
        pay_warning=pay_warning(actor, offer, job) if is_draft else None,
        checksum=terms_checksum(offer),
        approvers=list(job.approver_ids),
        missing=[each for each in job.approver_ids if each not in offer.approved_ids],
        mail=messages.find(actor, offer.mail_id) if offer.mail_id else None,
        private_link=offer_url(offer) if sees_private_links(actor) else None,
        full_job=if_full(actor, job) if offer.status is OfferStatus.ACCEPTED else None,
        history=page_of_timeline(changes),
    )
