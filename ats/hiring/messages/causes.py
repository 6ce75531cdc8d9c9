"""A mail knows why it was written, and leaves only while that still holds.

To give a new kind of mail a cause, add it to `Cause` and to `CHECKS`, and write the mail with `because`.
"""

from collections.abc import Callable
from typing import Any

import sqlalchemy as sa

from ats.core.clock import now
from ats.core.db import db, exists
from ats.core.errors import Conflict
from ats.core.i18n import Text, _l
from ats.core.records import Values
from ats.core.values import checksum, to_json
from ats.hiring.applications.closed import is_already_hired
from ats.hiring.applications.models import SILENT_REASONS, Application
from ats.hiring.interviews.models import Interview
from ats.hiring.messages.models import Cause, Direction, Message, MessageStatus
from ats.hiring.offers.models import Offer
from ats.hiring.stages import PIPELINE, REJECTED_STAGES, Stage

_FOLLOW_A_REJECTION = (Cause.CANCELLATION, Cause.TASK_CANCELLATION, Cause.POOL_CONSENT)


def because(cause: Cause, key: str | None = None) -> Values:
    """The values for a message. Mail about an interview has that interview's id as its thread."""
    return {"cause": cause, "cause_key": key}


def why_outdated(message: Message) -> Text | None:
    """Asked when someone sends a draft or tries again, and once more as the mail leaves."""
    if message.cause is None:
        return None
    holds, reason = CHECKS[message.cause]
    return None if holds(message) else reason


def needs_attention(message: Message) -> bool:
    """Of a mail that did not arrive. An outdated one matters only if the candidate still lacks its news."""
    if not why_outdated(message):
        return True
    interview = _planned(message) if message.cause in (Cause.INVITATION, Cause.TASK) else None
    if interview is None or (interview.scheduled_at and interview.scheduled_at <= now()):
        return False
    newer = (Message.candidate_id == message.candidate_id) & (Message.id > message.id)
    return not exists(newer, Message.thread_id == message.thread_id, Message.cause.is_not(None))


def refuse_if_outdated(message: Message) -> None:
    if reason := why_outdated(message):
        raise Conflict(reason)


def was_sent_rejection(application: Application) -> bool:
    """Whether that is the last that they have heard from us, by mail or in a call that was logged."""
    last = _last_heard(application)
    return last is not None and last.is_rejection


def _last_heard(application: Application) -> Message | None:
    sent = sa.select(Message).filter_by(application_id=application.id, direction=Direction.OUTBOUND)
    sent = sent.where(Message.status.in_([MessageStatus.SENT, MessageStatus.DELIVERED]))
    is_news = Message.cause.is_(None) | Message.cause.not_in(_FOLLOW_A_REJECTION)
    return db.session.scalar(sent.where(is_news).order_by(Message.sent_at.desc(), Message.id.desc()).limit(1))


def _repeats_a_rejection(message: Message, application: Application) -> bool:
    """Two templates that one decision has queued together are no repeat."""
    last = _last_heard(application)
    if not (last and last.is_rejection and message.cause_key in (Stage.REJECTED, last.cause_key)):
        return False
    return not (last.delayed_until and last.delayed_until == message.delayed_until)


def time_and_place(interview: Interview) -> str:
    """The key of an invitation."""
    return _key(interview.scheduled_at, interview.duration_minutes, interview.location, interview.meeting_url)


def deadline_of(task: Interview) -> str:
    """The key of a task's mail. It changes as the deadline passes."""
    return _key(task.due_at, task.is_late)


def _key(*facts: Any) -> str:
    return checksum(str([to_json(each) for each in facts]))


def _has_reached_stage(message: Message) -> bool:
    """Mail for an earlier stage still goes out if the application has only advanced since."""
    application, stage = message.application, Stage(str(message.cause_key))
    if application is None:
        return False
    if stage in REJECTED_STAGES:
        is_turned_down = application.stage in REJECTED_STAGES and not is_already_hired(application)
        is_repeat = _repeats_a_rejection(message, application)
        return is_turned_down and not is_repeat and application.rejected_reason not in SILENT_REASONS
    return not application.has_ended and stage in PIPELINE[: PIPELINE.index(application.stage) + 1]


def _has_reached_step(message: Message) -> bool:
    application = message.application
    if application is None or application.has_ended:
        return False
    plan = application.job.plan
    step = plan.get(message.cause_key)
    return step is None or plan.rank(step) <= plan.rank(application.step)


def _lacks_consent(message: Message) -> bool:
    is_in_pool = message.application is not None and message.application.stage is Stage.TALENT_POOL
    return is_in_pool and not message.candidate.gdpr_consent


def _offer_is_out(message: Message) -> bool:
    offer = db.session.get(Offer, message.cause_key)
    return offer is not None and offer.mail_id == message.id and offer.awaits_answer


def _planned(message: Message) -> Interview | None:
    """One whose cancellation is delayed counts, since Undo would bring it back."""
    interview = db.session.get(Interview, message.thread_id or "")
    return interview if interview and (interview.is_planned or interview.is_cancellation_delayed) else None


def _invitation_stands(message: Message) -> bool:
    interview = _planned(message)
    if not (interview and interview.scheduled_at):
        return False
    return interview.scheduled_at > now() and time_and_place(interview) == message.cause_key


def _is_called_off(message: Message) -> bool:
    interview = _planned(message)
    return not (interview and interview.scheduled_at)


def _awaits_pick(message: Message) -> bool:
    interview = _planned(message)
    return interview is not None and interview.has_choice and not interview.scheduled_at


def _task_is_out(message: Message) -> bool:
    task = _planned(message)
    return task is not None and deadline_of(task) == message.cause_key


_MOVED = _l("This mail cannot be sent, because the application has changed since it was written.")
_CHANGED = _l("This mail cannot be sent, because its interview has changed or is over.")
_TASK_CHANGED = _l("This mail cannot be sent, because its task has changed or is over.")
CHECKS: dict[Cause, tuple[Callable[[Message], bool], Text]] = {
    Cause.STAGE: (_has_reached_stage, _MOVED),  # the key is the stage
    Cause.STEP: (_has_reached_step, _MOVED),  # the step's id
    Cause.POOL_CONSENT: (_lacks_consent, _MOVED),
    Cause.OFFER: (  # the offer's id
        _offer_is_out,
        _l("This mail cannot be sent: its offer has been mailed anew, or no longer waits for an answer."),
    ),
    Cause.INVITATION: (_invitation_stands, _CHANGED),
    Cause.CANCELLATION: (_is_called_off, _CHANGED),
    Cause.CHOICE_OF_TIMES: (_awaits_pick, _CHANGED),
    Cause.TASK: (_task_is_out, _TASK_CHANGED),
    Cause.TASK_CANCELLATION: (lambda message: _planned(message) is None, _TASK_CHANGED),
}
