"""Invitations to interviewers, which wait in the outbox."""

from dataclasses import replace
from datetime import datetime, timedelta
from typing import Any

import sqlalchemy as sa

from ats.accounts.models import User
from ats.accounts.roles import is_interviewer
from ats.core.actor import Actor, Via
from ats.core.clock import now
from ats.core.db import db, exists
from ats.core.i18n import _, _l
from ats.core.outbox import NotYet, OutboxRow
from ats.hiring import reach
from ats.hiring.interviews import ical, interviews
from ats.hiring.interviews.access import has_interviewer
from ats.hiring.interviews.clashes import IS_PLANNED
from ats.hiring.interviews.models import Interview
from ats.hiring.interviews.wording import zoned
from ats.mail.colleagues import in_language_of, mail_to
from ats.mail.interviews.invitation import FILENAME, as_cancelled, invitation_file, subject_for
from ats.mail.mime import CALENDAR, Attachment
from ats.mail.smtp import deliver, mail_chore


def tell_user(interview: Interview, user_id: str, start: datetime, *, is_off: bool) -> None:
    unsent = take_back_rows(interview, user_id)
    is_known = all(row["is_known"] for row in unsent) if unsent else user_id in interview.invited_ids
    if is_known or not is_off:
        # The row says all that a cancellation needs and nothing about the candidate: it may outlive both.
        send_to_user.enqueue(
            interview.id,
            user_id=user_id,
            sequence=interview.sequence,
            start=start.isoformat(),
            minutes=interview.duration_minutes,
            is_known=is_known,
            is_off=is_off,
        )


def take_back_rows(interview: Interview, user_id: str) -> list[dict[str, Any]]:
    rows = sa.delete(OutboxRow).filter_by(chore=send_to_user.name, target_id=interview.id, lease=None)
    rows = rows.where(OutboxRow.options["user_id"].as_string() == user_id)
    return list(db.session.scalars(rows.returning(OutboxRow.options)))


@mail_chore("mail.interview", _l("Send a calendar invitation"))
def send_to_user(
    interview_id: str, *, user_id: str, sequence: int, start: str, minutes: int, is_known: bool, is_off: bool
) -> None:
    user, begins = db.session.get(User, user_id), datetime.fromisoformat(start)
    if not (user and user.active) or begins < now():
        return
    if not is_off and exists(Interview.id == interview_id, Interview.is_cancellation_delayed):
        raise NotYet  # Undo would let it leave, and the cancellation takes it back
    with in_language_of(user):
        entry = ical.Entry(interview_id, sequence, begins, timedelta(minutes=minutes), _("Interview"))
        if interview := interviews.find(actor := user.acting(Via.WORKER), interview_id):
            entry = replace(ical.staff_entry(interview, begins), sequence=sequence)
        elif is_off and (interview := _cancelled_interview_of(actor, interview_id)):
            entry = replace(entry, summary=ical.staff_entry(interview, begins).summary)
        if is_off:
            entry = as_cancelled(entry)
        text = entry.description or zoned(begins)
        subject = subject_for(entry, is_known)
    goes_on = exists(Interview.id == interview_id, IS_PLANNED, Interview.scheduled_at.is_not(None))
    invitation = Attachment(
        FILENAME, CALENDAR, invitation_file(entry, (user.name, user.email), goes_on=goes_on)
    )
    deliver(mail_to(user, subject, text, attachments=[invitation]))


def _cancelled_interview_of(actor: Actor, interview_id: str) -> Interview | None:
    """An interviewer loses sight of a cancelled interview, but has to learn which one is off."""
    theirs = has_interviewer(actor.id) & reach.is_not_withheld(actor, Interview.application_id)
    query = sa.select(Interview).filter_by(id=interview_id).where(theirs)
    return db.session.scalar(query) if is_interviewer(actor) else None
