"""Sending an offer, and what follows when it has to change or runs out."""

from datetime import timedelta

import sqlalchemy as sa
from blinker import signal

from ats.accounts.roles import system
from ats.core.actor import Actor, Via
from ats.core.clock import now
from ats.core.db import db, lock, transaction
from ats.core.errors import Conflict
from ats.core.i18n import _l
from ats.core.ids import new_id
from ats.core.outbox import chore
from ats.files.operations import store_file
from ats.hiring.applications.closed import refuse_unless_running
from ats.hiring.applications.models import Stage
from ats.hiring.applications.operations import move_application
from ats.hiring.offers.approval import require_approvals
from ats.hiring.offers.letter import write_letter
from ats.hiring.offers.models import TERMS, Offer, OfferStatus
from ats.hiring.offers.operations import (
    create_offer,
    require_status,
    update_offer,
    why_not_revisable,
    withdraw_offer,
)
from ats.hiring.offers.pdf import render_pdf

# Sent with the offer and `actor`, inside the transaction, once its letter and link exist.
offer_sent = signal("offer-sent")


def send_offer(actor: Actor, offer: Offer) -> None:
    require_status(offer, OfferStatus.DRAFT)
    lock(application := offer.application)
    refuse_unless_running(application)
    if offer.is_past_date:
        raise Conflict(_l("The day until which the offer is valid has passed. Choose a later one."))
    require_approvals(offer)
    letter = write_letter(offer, application, actor.name)
    pdf = store_file(
        actor, f"{letter['subject'].replace(':', ' -').replace('/', '-')}.pdf", render_pdf(letter)
    )
    sending = {"sent_at": now(), "sent_by": actor.id, "letter_blob_id": pdf.id, "letter_as_sent": letter}
    link = {"link_nonce": new_id(), "link_is_open": True, "mail_id": None}
    update_offer(actor, offer, {"status": OfferStatus.SENT, **sending, **link})
    move_application(actor, application, Stage.OFFER)
    offer_sent.send(offer, actor=actor)


def revise_offer(actor: Actor, offer: Offer) -> Offer:
    """A draft with the same terms. An offer that is still out is withdrawn."""
    lock(offer.application)
    if reason := why_not_revisable(offer):
        raise Conflict(reason)
    if offer.effective_status is OfferStatus.SENT:
        withdraw_offer(actor, offer)
    terms = {name: getattr(offer, name) for name in ("application_id", *TERMS)}
    return create_offer(actor, terms | {"expires_at": None if offer.is_past_date else offer.expires_at})


@chore("offers.expire", _l("Mark expired offers"), every=timedelta(minutes=15))
def expire_offers() -> None:
    lapsed = sa.select(Offer.id).where(Offer.status == OfferStatus.SENT, Offer.expires_at < now())
    for id in db.session.scalars(lapsed).all():
        with transaction():
            if offer := db.session.get(Offer, id):
                lock(offer)
                if offer.effective_status is OfferStatus.EXPIRED:
                    update_offer(system(Via.WORKER), offer, {"status": OfferStatus.EXPIRED})
