from collections.abc import Collection

import sqlalchemy as sa

from ats.accounts.roles import is_interviewer, is_manager, may_send_offers
from ats.core.actor import Actor
from ats.core.db import Condition
from ats.hiring import reach
from ats.hiring.offers.models import Offer, OfferStatus


def visible(actor: Actor) -> Condition:
    by_role = (
        sa.false() if is_interviewer(actor) else reach.applications(actor, Offer.application_id, Offer.job_id)
    )
    return reach.or_to_approve(actor, by_role, "id", Offer.id)


def may_change(actor: Actor, offer: Offer) -> bool:
    if is_manager(actor) and offer.status is OfferStatus.DRAFT:
        return not reach.only_approves(actor, offer.application_id, offer.job_id)
    return may_send_offers(actor)


def locked(actor: Actor, offer: Offer | None) -> Collection[str]:
    return () if may_send_offers(actor) else ("status",)
