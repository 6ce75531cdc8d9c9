"""The changes that cause a notice. Each only leaves a row in the outbox, so that no request slows down."""

from typing import Any

from ats.core.actor import Actor, Via
from ats.core.records import Action, Changes, Record
from ats.hiring.applications.models import Application, RejectedReason, Stage
from ats.hiring.evaluations.models import Evaluation
from ats.hiring.interviews.models import Interview
from ats.hiring.messages.models import Channel, Direction, Message
from ats.hiring.offers.models import Offer, OfferStatus
from ats.mail.notices.models import Event
from ats.mail.notices.sending import distribute
from ats.mail.settings import can_send

_ANSWERS = {OfferStatus.ACCEPTED: Event.ACCEPTED, OfferStatus.DECLINED: Event.DECLINED}


def notice_move(application: Application, *, actor: Actor) -> None:
    if application.previous_stage is None:
        _cause(actor, Event.APPLIED, application)
    elif (
        application.stage is Stage.WITHDRAWN
        and not application.moved_to_id
        and application.rejected_reason is not RejectedReason.DUPLICATE
    ):
        _cause(actor, Event.WITHDREW, application)


def notice_confirmation(application: Application, *, actor: Actor) -> None:
    """Only now is it news to those who could not see it."""
    _cause(actor, Event.APPLIED, application, skips_recruiters=True)


def notice_reply(_model: Any, actor: Actor, record: Message, action: Action, **_: Any) -> None:
    """A call that a colleague has logged is no reply."""
    is_theirs = record.direction is Direction.INBOUND and (
        record.channel is Channel.EMAIL or actor.via is Via.CAREERS
    )
    if action is Action.CREATED and is_theirs and not record.is_automatic:
        _cause(actor, Event.REPLIED, record)


def notice_solution(_model: Any, actor: Actor, record: Interview, changes: Changes, **_: Any) -> None:
    is_addition = actor.via is Via.CAREERS and changes.keys() & {"solution", "solution_ids"}
    if is_addition or changes.get("handed_in_at", (None, None))[1]:
        _cause(actor, Event.HANDED_IN, record)


def notice_scorecard(_model: Any, actor: Actor, record: Evaluation, action: Action, changes: Changes) -> None:
    before = [changes.get(name, [getattr(record, name)])[0] for name in ("overall_score", "recommendation")]
    if action in (Action.CREATED, Action.UPDATED) and record.is_handed_in and before == [None, None]:
        _cause(actor, Event.JUDGED, record)


def notice_answer(_model: Any, actor: Actor, record: Offer, action: Action, changes: Changes) -> None:
    """Whoever sent the offer gets a mail of their own about an answer on the link."""
    if action is Action.UPDATED and "status" in changes and record.status in _ANSWERS:
        known_to = record.sent_by if actor.via is Via.CAREERS else actor.id
        _cause(actor, _ANSWERS[record.status], record, known_to=known_to)


def _cause(actor: Actor, event: Event, record: Record, **options: Any) -> None:
    if actor.sends_mail and can_send():
        distribute.enqueue(
            record.id, subject_id=record.subject_id, event=event, **{"known_to": actor.id} | options
        )
