"""The last mail to someone who is being erased. Nothing of them may stay in the outbox, so it has one try."""

from collections.abc import Sequence
from functools import partial

import sqlalchemy as sa
from flask import flash, has_request_context

from ats.accounts.organisation import for_staff
from ats.accounts.users import first_admin_id
from ats.core.actor import Actor, Via
from ats.core.clock import now, today
from ats.core.db import after_commit, db, exists, transaction
from ats.core.errors import as_sentence
from ats.core.i18n import _l
from ats.core.outbox import GiveUp, OutboxRow, TryLater
from ats.hiring.candidates.models import Candidate
from ats.hiring.messages.models import Cause, Message, MessageStatus
from ats.hiring.tasks.operations import create_task
from ats.hiring.variables import PRIVATE_LINKS, used_in
from ats.mail.mime import Mail
from ats.mail.sending import as_mail, send_queued
from ats.mail.settings import can_send
from ats.mail.smtp import deliver

_CANCELLATIONS = (Cause.CANCELLATION, Cause.TASK_CANCELLATION)


def last_mails(candidate: Candidate) -> Sequence[Message]:
    """Cancellations, and what someone has written to them, such as the answer to their request."""
    queued = sa.select(Message).filter_by(candidate_id=candidate.id, status=MessageStatus.QUEUED)
    is_due = Message.delayed_until.is_(None) | (Message.delayed_until <= now())
    is_written = Message.cause.is_(None) & ~Message.is_automatic & is_due
    found = db.session.scalars(
        queued.where(is_written | Message.cause.in_(_CANCELLATIONS)).order_by(Message.id)
    )
    return [each for each in found if each.is_waiting]


def can_leave(message: Message) -> bool:
    """A private link would lead nowhere."""
    has_link = set(used_in(f"{message.subject} {message.body}")) & set(PRIVATE_LINKS)
    return can_send() and not has_link


def is_stuck(message: Message) -> bool:
    return not can_leave(message) or exists(OutboxRow.target_id == message.id, OutboxRow.error.is_not(None))


def send_last_mails(actor: Actor, candidate: Candidate) -> None:
    for message in filter(can_leave, last_mails(candidate)):
        try:
            mail = as_mail(message)
        except GiveUp:
            continue
        if send_queued.cancel(message.id):  # or else the worker is sending it
            after_commit(partial(_deliver_once, actor, mail))


def _deliver_once(actor: Actor, mail: Mail) -> None:
    try:
        deliver(mail)
    except (TryLater, GiveUp):
        problem = _l("The last mail to a person who has just been erased could not be sent")
        if actor.via is Via.PAGE and has_request_context():
            flash(as_sentence(problem), "error")
            return
        title = for_staff(problem)
        with transaction():
            create_task(
                actor, {"title": title, "assigned_to": actor.id or first_admin_id(), "due_date": today()}
            )
