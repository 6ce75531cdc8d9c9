"""Closing an application cancels its interviews and pending mail, and reopening it soon restores them.

The same holds when it, its person or its job is archived, and when its person is erased.
"""

from collections.abc import Sequence
from datetime import datetime, timedelta
from typing import Any

import sqlalchemy as sa

from ats.accounts.roles import system
from ats.core.actor import Actor, Via
from ats.core.clock import now
from ats.core.db import Condition, db, lock, transaction
from ats.core.errors import Conflict
from ats.core.i18n import _l
from ats.core.outbox import Lane, chore
from ats.core.records import Action, Changes, Record
from ats.hiring.applications.models import (
    HAS_ENDED,
    IS_NOT_PUT_AWAY,
    Application,
    RejectionState,
)
from ats.hiring.candidates.models import Candidate, PoolStatus
from ats.hiring.interviews.clashes import IS_PLANNED, is_to_come
from ats.hiring.interviews.models import Interview, InterviewStatus
from ats.hiring.interviews.operations import update_interview
from ats.hiring.jobs.models import Job
from ats.mail import triggers
from ats.mail.farewell import send_last_mails
from ats.mail.interviews import changes as invitations
from ats.mail.triggers import GRACE

LAST_CALL = timedelta(minutes=2)  # so long before an interview, its cancellation waits for no other mail


def follow_archiving(_model: Any, actor: Actor, record: Record, action: Action, **_: Any) -> None:
    """An application, a candidate or a job has been archived or restored, or a candidate merged."""
    if action not in (Action.ARCHIVED, Action.UNARCHIVED, Action.MERGED):
        return
    column = {Application: Application.id, Candidate: Application.candidate_id, Job: Application.job_id}
    concerned = column[type(record)] == record.id
    reshelve(concerned)
    triggers.cancel_pending_stage_mail(actor, concerned & ~IS_NOT_PUT_AWAY)
    settle_interviews(actor, concerned)


def follow_erasure(candidate: Candidate, *, actor: Actor) -> None:
    """A person is about to be anonymised or deleted."""
    theirs = Application.candidate_id == candidate.id
    db.session.execute(sa.update(Application).where(theirs).values(is_shelved=True))
    settle_interviews(actor, theirs, at_once=True)
    send_last_mails(actor, candidate)


def refuse_new_plans(_model: Any, record: Interview, action: Action, changes: Changes, **_: Any) -> None:
    """Nothing is booked for an application that has ended. The past can still be recorded."""
    if "status" in changes:
        record.status_before_closing = None
    if action is Action.DELETED or not record.is_planned:
        return
    booking_fields = {"status", "scheduled_at", "slots", "pick_within_days"}
    is_booking = action is Action.UNARCHIVED or changes.keys() & booking_fields
    is_ahead = (
        record.scheduled_at > now() if record.scheduled_at else record.has_choice or record.is_assignment
    )
    if is_booking and is_ahead and record.application.has_ended:
        raise Conflict(
            _l("The application is closed or archived. Reopen or restore it before arranging anything.")
        )


def reshelve(concerned: Condition) -> None:
    """An archived person's unconfirmed application stays on the board, or nobody would learn of it."""
    is_gone = (Candidate.is_archived & ~Application.is_unconfirmed) | (
        Candidate.pool_status == PoolStatus.ANONYMISED
    )
    by_person = sa.exists().where(Candidate.id == Application.candidate_id, is_gone)
    by_job = sa.exists().where(Job.id == Application.job_id, Job.is_archived)
    db.session.execute(sa.update(Application).where(concerned).values(is_shelved=by_person | by_job))


def _interviews(concerned: Condition, *conditions: Condition) -> Sequence[Interview]:
    """Those still to come, and those that would be but for the end of their application."""
    could_stand = Interview.status_before_closing.is_not(None) & ~Interview.is_archived
    query = sa.select(Interview).join(Interview.application).where(concerned, *conditions)
    return db.session.scalars(
        query.where(is_to_come(), IS_PLANNED | could_stand).order_by(Interview.id)
    ).all()


def end_of_grace(concerned: Condition) -> datetime:
    """Ten minutes on, but never so late that someone turns up for an interview that is cancelled."""
    starts = [each.scheduled_at - GRACE for each in _interviews(concerned) if each.scheduled_at]
    return max(now(), min([now() + GRACE, *starts]))


def settle_interviews(actor: Actor, concerned: Condition, *, at_once: bool = False) -> None:
    """Cancel those of applications that have ended, and restore those of applications that go on again."""
    for interview in _interviews(concerned, HAS_ENDED):
        lock(interview)
        if interview.is_planned:
            _cancel(actor, interview, is_delayed=actor.sends_mail and not at_once)
        elif interview.is_cancellation_delayed and at_once and actor.sends_mail:
            invitations.send_delayed_cancellation(actor, interview)
    for interview in _interviews(concerned, ~HAS_ENDED, ~IS_PLANNED):
        lock(interview)
        is_recent = interview.cancelled_at and now() - interview.cancelled_at < GRACE
        if interview.is_cancellation_delayed or is_recent:
            _restore(actor, interview)


def _cancel(actor: Actor, interview: Interview, *, is_delayed: bool) -> None:
    """The status changes now, which frees the time. If it is delayed, the calendars hear of it later."""
    status = interview.status
    if is_delayed:
        interview.is_cancellation_delayed = True
        due = max(end_of_grace(Interview.id == interview.id), interview.application.undo_until or now())
        send_cancellation.cancel(interview.id)
        # A second later, so that the rejection mail leaves first.
        send_cancellation.enqueue(interview.id, at=due + timedelta(seconds=1) if due > now() else now())
    update_interview(actor, interview, {"status": InterviewStatus.CANCELLED})
    interview.status_before_closing = status


def _restore(actor: Actor, interview: Interview) -> None:
    """Silently if nobody has been told. Otherwise everyone is invited again."""
    update_interview(actor, interview, {"status": interview.status_before_closing})
    send_cancellation.cancel(interview.id)
    interview.is_cancellation_delayed = False


@chore("closing.cancellation", _l("Send a cancellation that has waited"), lane=Lane.MAIL)
def send_cancellation(interview_id: str) -> None:
    with transaction():
        if interview := db.session.get(Interview, interview_id):
            lock(interview)
        if not (interview and interview.is_cancellation_delayed):
            return
        last_call = interview.scheduled_at and interview.scheduled_at - LAST_CALL
        is_mail_queued = interview.application.rejection_state is RejectionState.MAIL_QUEUED
        if not is_mail_queued or (last_call and last_call <= now()):
            invitations.send_delayed_cancellation(system(Via.WORKER), interview)
        elif last_call:
            send_cancellation.enqueue(interview_id, at=last_call)


def send_cancellations_now(application: Application) -> None:
    for interview in _interviews(
        Application.id == application.id, Interview.is_cancellation_delayed.expression
    ):
        send_cancellation.cancel(interview.id)
        send_cancellation.enqueue(interview.id)
