"""Who is to be told of a change to an interview."""

from datetime import datetime
from functools import partial
from typing import Any

import sqlalchemy as sa

from ats.core.actor import Actor
from ats.core.clock import now
from ats.core.db import before_commit, db
from ats.core.errors import Conflict
from ats.core.i18n import _l
from ats.core.records import Action, Changes
from ats.hiring.applications.models import Application
from ats.hiring.interviews.models import PLANNED, Interview, InterviewStatus
from ats.hiring.messages.models import Message
from ats.mail.interviews.candidate import send_link, take_back_messages, tell_candidate
from ats.mail.interviews.staff import send_to_user, take_back_rows, tell_user

# The fields that an invitation shows, and those that decide whether there is one.
SHOWN = {"scheduled_at", "duration_minutes", "location", "meeting_url", "title", "kind", "agenda"}
SHOWN |= {"interviewer_id", "interviewer_ids"}
DECIDING = {"status", "send_invite"}
# What is shown behind the candidate's link.
LINKED = {"slots", "pick_within_days", "instructions", "attachment_ids", "due_at"}


def update_invitations(
    _model: Any, actor: Actor, record: Interview, action: Action, changes: Changes
) -> None:
    is_revised = _is_revised(action, changes)
    if is_revised and action is not Action.CREATED:
        record.sequence += 1
    if record.is_cancellation_delayed and action is not Action.DELETED:
        if changes.keys() - {"cancelled_at"} == {"status"} or not is_revised:
            return
        if action is Action.UPDATED and changes.keys() & SHOWN and not record.is_planned:
            # Telling them now would overtake the rejection, and Undo would restore it without a word.
            raise Conflict(
                _l("This interview is about to be cancelled. Reopen its application before you change it.")
            )
        record.is_cancellation_delayed = False
    if not actor.sends_mail:
        if is_revised and action is not Action.CREATED and changes.keys() & {"status", "scheduled_at"}:
            _take_back_all(actor, record)
        return
    if action is Action.DELETED:
        # Only at the end is it known whether the application goes too.
        before_commit(partial(_call_off, actor, record))
        return
    if is_revised:
        was_at = changes.get("scheduled_at", [record.scheduled_at])[0]
        is_off = record.is_archived or record.status is InterviewStatus.CANCELLED or not record.scheduled_at
        _announce(actor, record, was_at, is_off=is_off)
    if is_revised or changes.keys() & LINKED:
        is_news = action is not Action.UPDATED or bool(changes.keys() & {"scheduled_at", *LINKED, *DECIDING})
        send_link(actor, record, is_news=is_news)


def send_delayed_cancellation(actor: Actor, interview: Interview) -> None:
    interview.is_cancellation_delayed = False
    _announce(
        actor, interview, interview.scheduled_at, is_off=not (interview.is_planned and interview.scheduled_at)
    )
    send_link(actor, interview, is_news=False)


def _take_back_all(actor: Actor, interview: Interview) -> None:
    """A batch tells nobody, but what it has made untrue must not leave either."""
    send_to_user.cancel(interview.id)
    take_back_messages(actor, interview, sa.true())


def _is_revised(action: Action, changes: Changes) -> bool:
    if action is not Action.UPDATED:
        return True
    is_relabelled = set(changes.get("status", ())) == set(PLANNED)
    return bool(changes.keys() & (SHOWN | DECIDING) - ({"status"} if is_relabelled else set()))


def _call_off(actor: Actor, interview: Interview) -> None:
    take_back_messages(actor, interview, ~Message.files.any())
    if interview.is_assignment:
        send_link(actor, interview, is_news=False)
    _announce(actor, interview, interview.scheduled_at, is_off=True)


def _announce(actor: Actor, interview: Interview, was_at: datetime | None, *, is_off: bool) -> None:
    """Bring the calendars of all who are invited, or were, in line with the interview."""
    if not (interview.send_invite or interview.invited_ids):
        return
    application = db.session.get(Application, interview.application_id)
    start = was_at if is_off else interview.scheduled_at
    if not (interview.send_invite and start and start > now() and (is_off or interview.is_planned)):
        _take_back(actor, interview, application)
        return
    staff = [] if is_off else interview.everyone
    for user_id in dict.fromkeys([*staff, *interview.invited_ids]):
        if user_id != interview.candidate_id:
            tell_user(interview, user_id, start, is_off=user_id not in staff)
    is_told = application and tell_candidate(actor, interview, application, start, is_off=is_off)
    interview.invited_ids = [*staff, interview.candidate_id] if is_told and not is_off else staff


def _take_back(actor: Actor, interview: Interview, application: Application | None) -> None:
    """Invitations that have not left. A cancellation still goes out."""
    for user_id in interview.invited_ids:
        if user_id != interview.candidate_id:
            take_back_rows(interview, user_id)
        elif application:
            take_back_messages(actor, interview, Message.files.any())
