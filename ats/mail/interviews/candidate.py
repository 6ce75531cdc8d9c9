"""Invitations to the candidate, which are messages in the interview's thread."""

import re
from datetime import datetime
from typing import Any

import sqlalchemy as sa

from ats.accounts.organisation import organisation
from ats.core.actor import Actor
from ats.core.clock import now, written_for
from ats.core.db import db, exists
from ats.core.i18n import _
from ats.files.operations import store_file
from ats.hiring.applications.models import Application
from ats.hiring.interviews import ical
from ats.hiring.interviews.models import Interview, InterviewStatus
from ats.hiring.interviews.slots import can_rebook
from ats.hiring.interviews.wording import paragraphs, title_of, zoned
from ats.hiring.messages.causes import because, deadline_of, time_and_place
from ats.hiring.messages.models import Cause, Direction, Message, MessageStatus
from ats.hiring.messages.operations import create_message
from ats.hiring.variables import applicant_language
from ats.mail.interviews.invitation import FILENAME, as_cancelled, invitation_file, subject_for
from ats.mail.mime import CALENDAR
from ats.mail.sending import delete_unsent


def tell_candidate(
    actor: Actor, interview: Interview, application: Application, start: datetime, *, is_off: bool
) -> bool:
    candidate = application.candidate
    if is_off and candidate.id not in interview.invited_ids:
        return False
    # One that bounced and waits for another try may have reached them after all.
    was_sent_before = exists(in_thread(interview), Message.files.any(), Message.sent_at.is_not(None))
    was_waiting = take_back_messages(actor, interview, Message.files.any())
    # An invitation that has left may have been deleted here since.
    has_left = candidate.id in interview.invited_ids and not was_waiting
    is_known = has_left or was_sent_before or exists(in_thread(interview), Message.files.any())
    if not candidate.email or (is_off and not is_known):
        return False
    with written_for(applicant_language(application), interview.candidate_zone):
        summary = f"{title_of(interview)}: {application.job.title} · {organisation().name}"
        entry = ical.entry_for(interview, start, summary)
        if is_off:
            entry, opening = as_cancelled(entry), None
        elif interview.is_take_home:
            opening = _("These are the details of your task:")
        elif is_known:
            opening = _("Your interview has changed. These are the new details:")
        elif interview.step_id:  # it may be a call or a trial day
            opening = _("We look forward to meeting you. These are the details:")
        else:
            opening = _("We look forward to your interview. These are the details:")
        file = store_file(actor, FILENAME, invitation_file(entry, (candidate.name, candidate.email)))
        file.content_type = CALENDAR
        text = _without_variables(paragraphs(opening, entry.description))
        if not is_off and can_rebook(interview):
            text = paragraphs(
                text, _("If you need another time, you can choose one here:") + "\n{interview_slots_url}"
            )
        subject = _without_variables(subject_for(entry, is_known))
        cause = (
            because(Cause.CANCELLATION) if is_off else because(Cause.INVITATION, time_and_place(interview))
        )
        _write(actor, interview, subject, text, attachment_ids=[file.id], **cause)
    return True


def offer_slots(actor: Actor, interview: Interview, *, is_news: bool) -> None:
    if not (interview.send_invite and interview.offers_slots):
        take_back_messages(actor, interview, ~Message.files.any())
        return
    application = interview.application
    is_ahead = interview.pick_within_days or max(interview.slot_times) > now()
    if is_news and application.candidate.email and is_ahead:
        take_back_messages(actor, interview, ~Message.files.any())
        with written_for(applicant_language(application), interview.candidate_zone):
            what = f"{_without_variables(title_of(interview))} · {{job_title}}"
            subject = _("Choose a time: %(what)s", what=what)
            request = (
                _("Please choose the time that suits you best for your task:")
                if interview.is_take_home
                else _("Please choose the time that suits you best for your interview:")
            )
            _write(
                actor,
                interview,
                subject,
                f"{request}\n{{interview_slots_url}}",
                **because(Cause.CHOICE_OF_TIMES),
            )


def send_link(actor: Actor, interview: Interview, *, is_news: bool) -> None:
    """Bring the mail with the candidate's private link in line with the interview or the task."""
    if interview.is_assignment and not interview.offers_slots:
        _assign_task(actor, interview, is_news=is_news)
    else:
        offer_slots(actor, interview, is_news=is_news)


def _assign_task(actor: Actor, task: Interview, *, is_news: bool) -> None:
    is_wanted = task.send_invite and task.is_planned and task in db.session
    if is_wanted and not is_news:
        return
    take_back_messages(actor, task, ~Message.files.any())
    application = db.session.get(Application, task.application_id)
    if not (application and application.candidate.email and task.send_invite) or task.handed_in_at:
        return
    last = db.session.scalar(
        sa.select(Message.body).where(in_thread(task)).order_by(Message.id.desc()).limit(1)
    )
    has_it = "{task_url}" in (last or "")
    if task.is_late and not has_it:
        return  # nobody can meet a deadline that has passed
    with written_for(applicant_language(application), task.candidate_zone):
        what = f"{_without_variables(title_of(task))} · {{job_title}}"
        if is_wanted:
            subject = _("Changed: %(what)s", what=what) if has_it else _("Your task: %(what)s", what=what)
            link = _("You can read your task and hand it in here:") + "\n{task_url}"
            due = None if task.is_late else task.due_at
            deadline = _("Please hand it in by %(time)s.", time=zoned(due)) if due else None
            _write(actor, task, subject, paragraphs(link, deadline), **because(Cause.TASK, deadline_of(task)))
        elif has_it and task.status not in (InterviewStatus.COMPLETED, InterviewStatus.NO_SHOW):
            _write(
                actor,
                task,
                _("Cancelled: %(what)s", what=what),
                _("You no longer need to hand in this task."),
                **because(Cause.TASK_CANCELLATION),
            )


def _write(actor: Actor, interview: Interview, subject: str, text: str, **more: Any) -> None:
    greeting = _("Hello %(name)s,", name="{candidate_name}")
    values = {
        "application_id": interview.application_id,
        "thread_id": interview.id,
        "subject": subject,
        "body": paragraphs(greeting, text, _("Kind regards") + "\n{company_name}"),
        "status": MessageStatus.QUEUED,
        "is_automatic": True,
    }
    create_message(actor, values | more)


def take_back_messages(actor: Actor, interview: Interview, which: sa.ColumnElement[bool]) -> bool:
    """Whether there were any."""
    waiting = sa.select(Message).filter_by(status=MessageStatus.QUEUED).where(in_thread(interview), which)
    messages = db.session.scalars(waiting).all()
    delete_unsent(actor, messages)
    return bool(messages)


def in_thread(interview: Interview) -> sa.ColumnElement[bool]:
    ours = Message.is_automatic & (Message.direction == Direction.OUTBOUND)
    return ours & (Message.candidate_id == interview.candidate_id) & (Message.thread_id == interview.id)


def _without_variables(text: str) -> str:
    """What people typed is not to be taken for a variable."""
    return re.sub(r"\{(\w+)\}", r"{ \1 }", text)
