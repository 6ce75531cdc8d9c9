import sqlalchemy as sa

from ats.core.actor import Actor
from ats.core.clock import now
from ats.core.db import db
from ats.core.errors import Conflict
from ats.core.i18n import _l
from ats.core.records import Values, changing, create, stamped, update
from ats.hiring.applications.models import Stage
from ats.hiring.applications.operations import move_application, with_application
from ats.hiring.offers.declining import categorise
from ats.hiring.offers.models import TERMS, Offer, OfferStatus

DECIDED = (OfferStatus.ACCEPTED, OfferStatus.DECLINED)


def create_offer(actor: Actor, values: Values) -> Offer:
    values = _categorised(with_application(values))
    offer = create(actor, Offer, **_entering_status(actor, None, values["application_id"], values))
    if offer.status is OfferStatus.ACCEPTED:
        move_application(actor, offer.application, Stage.HIRED)
    return offer


def update_offer(actor: Actor, offer: Offer, values: Values) -> None:
    if offer.terms_are_frozen and not changing(offer, values, "status"):
        _refuse_new_terms(offer, values)
    values = _categorised(values)
    changes = update(actor, offer, **_entering_status(actor, offer, offer.application_id, values))
    if "status" in changes and offer.status is OfferStatus.ACCEPTED:
        move_application(actor, offer.application, Stage.HIRED)


def accept_offer(actor: Actor, offer: Offer) -> None:
    """Record the candidate's yes, which hires them."""
    require_status(offer, OfferStatus.SENT)
    if offer.is_overtaken:
        raise Conflict(_l("The application is closed. Reopen it before recording an acceptance."))
    update_offer(actor, offer, {"status": OfferStatus.ACCEPTED})


def decline_offer(actor: Actor, offer: Offer, **reason: str | None) -> None:
    require_status(offer, OfferStatus.SENT)
    update_offer(actor, offer, {"status": OfferStatus.DECLINED, **reason})


def withdraw_offer(actor: Actor, offer: Offer) -> None:
    require_status(offer, OfferStatus.SENT)
    update_offer(actor, offer, {"status": OfferStatus.WITHDRAWN})


def require_status(offer: Offer, status: OfferStatus) -> None:
    if offer.standing is not status:
        message = _l(
            "This needs the status “%(needed)s”, and the offer has “%(actual)s”.",
            needed=status.label,
            actual=offer.standing.label,
        )
        raise Conflict(message)


def _categorised(values: Values) -> Values:
    """Clearing the reason leaves its category, so that erasing a person's words changes no report."""
    reason = values.get("decline_reason")
    return values | {"decline_category": categorise(reason)} if reason else values


def _entering_status(actor: Actor, offer: Offer | None, application_id: str, values: Values) -> Values:
    if not changing(offer, values, "status"):
        return values
    status = values["status"]
    if status is OfferStatus.SENT:
        _refuse_second_sent(actor, application_id)
        values = stamped(offer, values, sent_at=(offer and offer.sent_at) or now())
    else:
        values = values | {"link_is_open": False}
    if status is OfferStatus.DRAFT:
        values = values | {"letter_as_sent": None}
    return stamped(offer, values, decided_at=now() if status in DECIDED else None)


def _refuse_second_sent(actor: Actor, application_id: str) -> None:
    """An application has one sent offer at a time. One past its date is marked as expired here."""
    out = db.session.scalar(
        sa.select(Offer).filter_by(application_id=application_id, status=OfferStatus.SENT)
    )
    if out is None:
        return
    if out.standing is OfferStatus.SENT:
        raise Conflict(_l("Another offer is out for this application. Withdraw that one first."))
    update_offer(actor, out, {"status": OfferStatus.EXPIRED})


def _refuse_new_terms(offer: Offer, values: Values) -> None:
    if changed := [name for name in (*TERMS, "letter_blob_id") if changing(offer, values, name)]:
        message = _l("the offer is out, so this is frozen; withdraw it and revise a copy")
        raise Conflict(errors={name: [message] for name in changed})
