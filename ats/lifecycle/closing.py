"""What ends takes its plans with it.

An application ends when it closes without a hire, when it, its person or its job is archived, or when its
person is erased. This file has all that follows, and all that is put back when the application goes on after
all.
"""

from collections.abc import Sequence
from datetime import datetime, timedelta
from functools import partial
from typing import Any

import sqlalchemy as sa
from flask import current_app

from ats.accounts.models import User
from ats.accounts.organisation import for_staff
from ats.accounts.roles import system
from ats.accounts.users import first_admin_id
from ats.core.actor import Actor, Via
from ats.core.clock import now, today
from ats.core.db import Condition, after_commit, db, lock, transaction
from ats.core.errors import Conflict
from ats.core.i18n import _l
from ats.core.outbox import GiveUp, Lane, TryLater, chore
from ats.core.records import Action, Changes, Record, update
from ats.core.records.operations import set_archived
from ats.hiring.applications import applications
from ats.hiring.applications.models import HAS_ENDED, IS_NOT_PUT_AWAY, PIPELINE, Application, Stage
from ats.hiring.candidates.models import Candidate, PoolStatus
from ats.hiring.interviews.clashes import IS_PLANNED, is_to_come
from ats.hiring.interviews.models import Interview, InterviewStatus
from ats.hiring.jobs.models import Job
from ats.hiring.messages.models import Message, MessageStatus
from ats.hiring.parents import ParentKind
from ats.hiring.tasks.operations import create_task
from ats.mail import triggers
from ats.mail.interviews import changes as invitations
from ats.mail.mime import Mail
from ats.mail.sending import as_mail
from ats.mail.settings import can_send
from ats.mail.smtp import deliver
from ats.mail.triggers import GRACE
from ats.privacy import retention

LAST_CALL = timedelta(minutes=2)  # so long before an interview, its cancellation waits for no other mail


def follow_stage(application: Application, *, actor: Actor) -> None:
    """An application has entered a stage, its first one included."""
    this = Application.id == application.id
    if application.previous_stage is None:
        _shelve_if_new_and_archived(actor, application)
    # 1. A rejection can be undone for ten minutes, and the candidate is not told until then.
    knows_it_is_over = application.previous_stage not in (None, *PIPELINE) and not _is_held(application)
    is_bad_news = application.stage in triggers.BAD_NEWS and not knows_it_is_over
    application.undo_until = _end_of_grace(_interviews(this)) if is_bad_news else None
    # 2. Mail that waited for the earlier stage is taken back, and the new stage's is queued.
    triggers.queue_stage_mail(application, actor=actor)
    # 3. Interviews are cancelled, or put back.
    if application.previous_stage:
        _settle_interviews(actor, this, at_once=application.stage is Stage.WITHDRAWN)
    # 4. A colleague hears of a late withdrawal.
    if application.stage is Stage.WITHDRAWN and actor.via is Via.CAREERS:
        _report_withdrawal(actor, application)
    # 5. The person gets a date on which they are erased, or loses it.
    retention.replan_after_move(application, actor=actor)


def follow_archiving(_model: Any, actor: Actor, record: Record, action: Action, **_: Any) -> None:
    """An application, a candidate or a job has been archived or restored, or a candidate merged."""
    if action not in (Action.ARCHIVED, Action.UNARCHIVED, Action.MERGED):
        return
    column = {Application: Application.id, Candidate: Application.candidate_id, Job: Application.job_id}
    concerned = column[type(record)] == record.id
    reshelve(concerned)
    triggers.cancel_pending_stage_mail(actor, concerned & ~IS_NOT_PUT_AWAY)
    _settle_interviews(actor, concerned, at_once=False)


def follow_erasure(candidate: Candidate, *, actor: Actor) -> None:
    """A person is about to be anonymised or deleted."""
    theirs = Application.candidate_id == candidate.id
    db.session.execute(sa.update(Application).where(theirs).values(is_shelved=True))
    _settle_interviews(actor, theirs, at_once=True)
    # Nothing of them may stay, not even in the outbox, so their own cancellations leave straight after the
    # commit.
    cancelled = sa.select(Interview.id).filter_by(candidate_id=candidate.id, status=InterviewStatus.CANCELLED)
    waiting = sa.select(Message).filter_by(
        candidate_id=candidate.id, status=MessageStatus.QUEUED, is_automatic=True
    )
    for message in db.session.scalars(
        waiting.where(Message.thread_id.in_(cancelled), Message.files.any())
    ).all():
        if can_send() and message.to_address:
            after_commit(partial(_deliver_once, as_mail(message)))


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


def stage_to_show(application: Application) -> Stage:
    """For the status page, which waits for the rejection mail."""
    return triggers.stage_before_bad_news(application) if _is_held(application) else application.stage


def _is_held(application: Application) -> bool:
    until = application.undo_until
    is_on_today = application.is_untold and not application.is_archived  # a recruiter may yet send the mail
    return until is not None and (now() < until or is_on_today or triggers.bad_news_waits(application))


def reshelve(concerned: Condition) -> None:
    """An archived person's unconfirmed application stays on the board, or nobody would learn of it."""
    is_gone = (Candidate.is_archived & ~Application.is_unconfirmed) | (
        Candidate.pool_status == PoolStatus.ANONYMISED
    )
    by_person = sa.exists().where(Candidate.id == Application.candidate_id, is_gone)
    by_job = sa.exists().where(Job.id == Application.job_id, Job.is_archived)
    db.session.execute(sa.update(Application).where(concerned).values(is_shelved=by_person | by_job))


def _shelve_if_new_and_archived(actor: Actor, application: Application) -> None:
    """Putting an archived person in the running brings them back. Old data and a mere claim do not."""
    if application.stage.is_open and actor.sends_mail and not application.is_unconfirmed:
        set_archived(actor, application.candidate, False)
    if application.candidate.is_archived or application.job.is_archived:
        reshelve(Application.id == application.id)


def _interviews(concerned: Condition, *conditions: Condition) -> Sequence[Interview]:
    """Those still to come, and those that would be but for the end of their application."""
    could_stand = Interview.status_before_closing.is_not(None) & ~Interview.is_archived
    query = sa.select(Interview).join(Interview.application).where(concerned, *conditions)
    return db.session.scalars(
        query.where(is_to_come(), IS_PLANNED | could_stand).order_by(Interview.id)
    ).all()


def _end_of_grace(interviews: Sequence[Interview]) -> datetime:
    """Ten minutes on, but never so late that someone turns up for an interview that is off."""
    starts = [each.scheduled_at - GRACE for each in interviews if each.scheduled_at]
    return max(now(), min([now() + GRACE, *starts]))


def _settle_interviews(actor: Actor, concerned: Condition, *, at_once: bool) -> None:
    for interview in _interviews(concerned, HAS_ENDED):
        lock(interview)
        if interview.is_planned:
            _cancel(actor, interview, hold=actor.sends_mail and not at_once)
        elif interview.is_cancellation_delayed and at_once and actor.sends_mail:
            invitations.release(actor, interview)
    for interview in _interviews(concerned, ~HAS_ENDED, ~IS_PLANNED):
        lock(interview)
        if interview.is_cancellation_delayed or now() - interview.updated_at < GRACE:
            _put_back(actor, interview)


def _cancel(actor: Actor, interview: Interview, *, hold: bool) -> None:
    """The status changes now, which frees the time. With `hold`, the calendars hear of it later."""
    status = interview.status
    if hold:
        invitations.hold(interview)
        due = max(_end_of_grace([interview]), interview.application.undo_until or now())
        send_cancellation.cancel(interview.id)
        send_cancellation.enqueue(interview.id, at=due + timedelta(seconds=1) if due > now() else now())
    update(actor, interview, status=InterviewStatus.CANCELLED)
    interview.status_before_closing = status


def _put_back(actor: Actor, interview: Interview) -> None:
    """Silently if nobody has been told. Otherwise everyone is invited again."""
    update(actor, interview, status=interview.status_before_closing)
    send_cancellation.cancel(interview.id)
    invitations.resume(interview)


@chore("closing.cancellation", _l("Send a cancellation that has waited"), lane=Lane.MAIL)
def send_cancellation(interview_id: str) -> None:
    with transaction():
        if interview := db.session.get(Interview, interview_id):
            lock(interview)
        if not (interview and interview.is_cancellation_delayed):
            return
        last_call = interview.scheduled_at and interview.scheduled_at - LAST_CALL
        if not triggers.bad_news_waits(interview.application) or (last_call and last_call <= now()):
            invitations.release(system(Via.WORKER), interview)
        elif last_call:
            send_cancellation.enqueue(interview_id, at=last_call)


def follow_rejection_mail(_model: Any, record: Message, changes: Changes, **_: Any) -> None:
    """Once it has left, failed or been taken back, the cancellations that waited for it follow."""
    if changes.get("status", [None])[0] is not MessageStatus.QUEUED or not record.application_id:
        return
    is_due = (Application.id == record.application_id) & (Application.undo_until <= now())
    for interview in _interviews(is_due, Interview.is_cancellation_delayed.expression):
        send_cancellation.cancel(interview.id)
        send_cancellation.enqueue(interview.id)


def _report_withdrawal(actor: Actor, application: Application) -> None:
    if application.previous_stage in (Stage.NEW, Stage.REVIEW):  # nobody has set time aside for them yet
        return
    job = application.job
    ids = filter(None, (application.owned_by, job.owned_by, job.hiring_manager_id))
    users = (each for id in ids if (each := db.session.get_one(User, id)).active)
    user = next((one for one in users if applications.find(one.acting(Via.WORKER), application.id)), None)
    task = {
        "title": for_staff(_l("Has withdrawn the application")),
        "assigned_to": user.id if user else first_admin_id(),
        "due_date": today(),
    }
    create_task(actor, task | {"parent_kind": ParentKind.APPLICATION, "parent_id": application.id})


def _deliver_once(mail: Mail) -> None:
    try:
        deliver(mail)
    except (TryLater, GiveUp):
        current_app.logger.warning("An erased person could not be told that their interview is cancelled.")
