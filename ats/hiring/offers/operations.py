from collections.abc import Iterable

import sqlalchemy as sa

from ats.core.actor import Actor
from ats.core.clock import now
from ats.core.db import db, lock
from ats.core.errors import Conflict
from ats.core.i18n import Text, _l
from ats.core.records import Values, changing, create, update, with_defaults
from ats.hiring.applications.closed import refuse_unless_running
from ats.hiring.applications.models import Stage
from ats.hiring.applications.operations import move_application, with_application
from ats.hiring.jobs.models import Job
from ats.hiring.offers.approval import with_approval
from ats.hiring.offers.declining import categorise
from ats.hiring.offers.models import Offer, OfferStatus
from ats.hiring.offers.terms import refuse_new_terms

DECIDED = (OfferStatus.ACCEPTED, OfferStatus.DECLINED)


def create_offer(actor: Actor, values: Values) -> Offer:
    values = _categorised(with_application(values))
    values = with_approval(None, db.session.get_one(Job, values["job_id"]), values)
    offer = create(actor, Offer, **_entering_status(actor, None, values["application_id"], values))
    if offer.status is OfferStatus.ACCEPTED:
        move_application(actor, offer.application, Stage.HIRED)
    return offer


def update_offer(actor: Actor, offer: Offer, values: Values) -> None:
    refuse_new_terms(offer, values)
    values = with_approval(offer, offer.application.job, _categorised(values))
    changes = update(actor, offer, **_entering_status(actor, offer, offer.application_id, values))
    if "status" in changes and offer.status is OfferStatus.ACCEPTED:
        move_application(actor, offer.application, Stage.HIRED)


def accept_offer(actor: Actor, offer: Offer) -> None:
    """Record the candidate's yes, which hires them."""
    require_status(offer, OfferStatus.SENT)
    refuse_acceptance(offer)
    update_offer(actor, offer, {"status": OfferStatus.ACCEPTED})


def refuse_acceptance(offer: Offer) -> None:
    """For the action and for a draft's button. An edit of the status stays free, for old data."""
    lock(offer.application)
    if offer.application.has_ended:
        refuse_unless_running(offer.application)
    if offer.is_past_date:
        raise Conflict(_l("The day until which the offer is valid has passed. Choose a later one."))


def decline_offer(actor: Actor, offer: Offer, **reason: str | None) -> None:
    require_status(offer, OfferStatus.SENT)
    update_offer(actor, offer, {"status": OfferStatus.DECLINED, **reason})


def withdraw_offer(actor: Actor, offer: Offer) -> None:
    require_status(offer, OfferStatus.SENT)
    update_offer(actor, offer, {"status": OfferStatus.WITHDRAWN})


def current_among(offers: Iterable[Offer]) -> Offer | None:
    """Of one application's offers: the one that hired them, else the one that is out, else the latest."""

    def rank(offer: Offer) -> tuple[bool, bool, bool, str]:
        has_hired = offer.status is OfferStatus.ACCEPTED and offer.application.stage is Stage.HIRED
        return has_hired, offer.status is OfferStatus.SENT, not offer.is_archived, offer.id

    return max(offers, key=rank, default=None)


def current_offer(application_id: str) -> Offer | None:
    return current_among(db.session.scalars(sa.select(Offer).filter_by(application_id=application_id)))


def why_not_revisable(offer: Offer) -> Text | None:
    if not offer.is_revisable:
        return _l("Only an offer that went out and was not accepted can be revised.")
    if offer.application.stage is Stage.HIRED:
        return _l("This person has been hired, so the offer can no longer be revised.")
    theirs = db.session.scalars(sa.select(Offer).filter_by(application_id=offer.application_id))
    gone_out = (each for each in theirs if each.is_revisable or each.status is OfferStatus.ACCEPTED)
    if current_among(gone_out) is not offer:
        return _l("Another offer has taken the place of this one. Go on with that one.")
    return None


def require_status(offer: Offer, status: OfferStatus) -> None:
    if offer.effective_status is not status:
        message = _l(
            "This needs the status “%(needed)s”, and the offer has “%(actual)s”.",
            needed=status.label,
            actual=offer.effective_status.label,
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
        values = with_defaults(offer, values, sent_at=(offer and offer.sent_at) or now())
    else:
        values = values | {"link_is_open": False}
    return with_defaults(offer, values, decided_at=now() if status in DECIDED else None)


def _refuse_second_sent(actor: Actor, application_id: str) -> None:
    """An application has one sent offer at a time. One past its date is marked as expired here."""
    out = db.session.scalar(
        sa.select(Offer).filter_by(application_id=application_id, status=OfferStatus.SENT)
    )
    if out is None:
        return
    if out.effective_status is OfferStatus.SENT:
        raise Conflict(_l("Another offer is out for this application. Withdraw that one first."))
    update_offer(actor, out, {"status": OfferStatus.EXPIRED})
