"""A private link reaches only its person, so those that were mailed to an earlier address end with it.

The status link ends by itself, as the address is part of its signature. See also
hiring/messages/private_links.py.
"""

from typing import Any

import sqlalchemy as sa

from ats.core.actor import Actor
from ats.core.db import db, exists
from ats.core.ids import new_id
from ats.core.records import Action, Changes
from ats.hiring.candidates.models import Candidate
from ats.hiring.interviews.models import Interview
from ats.hiring.messages.models import Message
from ats.hiring.offers.models import Offer
from ats.mail.interviews.candidate import send_link
from ats.mail.offers import mail_offer


def renew_links(_model: Any, actor: Actor, record: Candidate, action: Action, changes: Changes) -> None:
    """What still waits for an answer is mailed again, if the actor could have mailed it."""
    old = changes.get("email", [None])[0]
    if action is not Action.UPDATED or not old:
        return

    def was_mailed(application_id: str, variable: str) -> bool:
        has_left = (
            Message.application_id == application_id,
            Message.to_address == old,
            Message.sent_at.is_not(None),
        )
        return exists(*has_left, Message.body.contains(variable, autoescape=True))

    for offer in db.session.scalars(sa.select(Offer).filter_by(candidate_id=record.id)).all():
        mail = db.session.get(Message, offer.mail_id) if offer.mail_id else None
        is_mail_deleted = offer.mail_id and not mail
        if offer.link_nonce and (is_mail_deleted or was_mailed(offer.application_id, "{offer_url}")):
            offer.link_nonce, offer.mail_id = new_id(), None
            if offer.awaits_answer and actor.sends_mail and actor.allows("offer:update"):
                mail_offer(offer, actor=actor)
    for interview in db.session.scalars(sa.select(Interview).filter_by(candidate_id=record.id)).all():
        variable = "{task_url}" if interview.is_assignment else "{interview_slots_url}"
        has_link = interview.has_choice or interview.is_assignment
        if has_link and (interview.send_invite or was_mailed(interview.application_id, variable)):
            interview.link_nonce = new_id()
            if interview.is_planned and actor.sends_mail and actor.allows("interview:update"):
                send_link(actor, interview, is_news=True)
