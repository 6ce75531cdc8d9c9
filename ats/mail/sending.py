"""Sending the messages that are queued."""

from collections.abc import Iterable
from typing import Any

import sqlalchemy as sa

from ats.accounts.roles import system
from ats.core.actor import Actor, Via
from ats.core.clock import now
from ats.core.db import db, exists, lock, transaction
from ats.core.db.columns import cut_to_fit
from ats.core.errors import Conflict, as_sentence
from ats.core.i18n import _, _l
from ats.core.ids import new_id
from ats.core.outbox import GiveUp, NotYet
from ats.core.records import Changes, delete, update
from ats.files.models import Blob
from ats.files.operations import read_file
from ats.hiring import variables
from ats.hiring.interviews.models import Interview
from ats.hiring.interviews.slots import slots_url
from ats.hiring.interviews.take_home import open_tasks, task_url
from ats.hiring.messages.causes import why_outdated
from ats.hiring.messages.models import Message, MessageStatus
from ats.hiring.messages.private_links import link_problem
from ats.mail.mime import Attachment, Mail, internet_id_for
from ats.mail.settings import own_address
from ats.mail.smtp import deliver, mail_chore

MAX_REFERENCES = 20


def _mark_failed(message_id: str, reason: str) -> None:
    message = db.session.get(Message, message_id)
    if message and message.status is MessageStatus.QUEUED:
        update(system(Via.WORKER), message, status=MessageStatus.FAILED, error=reason)


@mail_chore("mail.message", _l("Send a message"), on_failure=_mark_failed)
def send_queued(message_id: str) -> None:
    with transaction():
        message = db.session.get(Message, message_id)
        # A failed one comes here when an admin tries its row in the outbox again.
        if not (message and message.status in (MessageStatus.QUEUED, MessageStatus.FAILED)):
            return
        if message.is_automatic and exists(
            Interview.id == message.thread_id, Interview.is_cancellation_delayed
        ):
            raise NotYet  # Undo would let it leave, and the cancellation takes it back
        # Stored before sending, since a bounce can be back sooner than we are. Sent anew, it is a new mail.
        message.internet_id = message.internet_id or internet_id_for(
            new_id() if message.sent_at else message.id
        )
    refused = deliver(mail := as_mail(message))
    with transaction():
        if message := db.session.get(Message, message_id):
            lock(message)
            left_out = _("No copy went to %(addresses)s.", addresses=", ".join(refused))
            error = cut_to_fit(Message.error, left_out) if refused else None
            has_bounced = message.status is MessageStatus.BOUNCED
            outcome = {} if has_bounced else {"status": MessageStatus.SENT, "error": error}
            # The candidate's address may have been changed while the mail was on its way.
            addresses = {"from_address": own_address(), "to_address": mail.to}
            update(system(Via.WORKER), message, sent_at=now(), **addresses, **outcome)


def as_mail(message: Message) -> Mail:
    if not message.to_address:
        raise GiveUp(_("There is no e-mail address to send this to."))
    if not (message.body or message.attachment_ids):
        raise GiveUp(_("The message is empty."))
    if problem := link_problem(message):
        raise GiveUp(as_sentence(problem[1]))
    values = variables.values_for(message.candidate, message.application)
    links = {name: values.get(name) for name in variables.PRIVATE_LINKS}
    if links["task_url"]:  # the mail about one task links to that one
        tasks = {task.id: task_url(task) for task in open_tasks(str(message.application_id))}
        links["task_url"] = tasks.get(message.thread_id or "", links["task_url"])
    about = db.session.get(Interview, message.thread_id or "")
    if (
        links["interview_slots_url"]
        and about
        and about.application_id == message.application_id
        and about.has_choice
    ):
        links["interview_slots_url"] = slots_url(about)
    # A link that was empty on queueing is no longer in the text, so this one has ended since.
    if links.keys() & variables.without_value(f"{message.subject} {message.body}", links):
        raise GiveUp(_("This was not sent, because its private link stopped working while it waited."))
    if reason := why_outdated(message):
        raise GiveUp(str(reason))
    files = [db.session.get_one(Blob, id) for id in message.attachment_ids]
    return Mail(
        to=message.to_address,
        to_name=message.candidate.name if message.to_address == message.candidate.email else "",
        cc=message.cc_addresses,
        reply_to=message.from_address if message.from_address != own_address() else None,
        subject=variables.fill(message.subject, links, only=links),
        text=variables.fill(message.body, links, only=links),
        attachments=[Attachment(file.filename, file.content_type, read_file(file)) for file in files],
        internet_id=message.internet_id,
        references=_references(message),
        is_automatic=message.is_automatic,
    )


def _references(message: Message) -> list[str]:
    earlier = sa.select(Message.internet_id).where(
        Message.candidate_id == message.candidate_id,
        Message.thread_id == message.thread_id,
        Message.sent_at.is_not(None),
        Message.id != message.id,
    )
    latest = db.session.scalars(earlier.order_by(Message.id.desc()).limit(MAX_REFERENCES)).all()
    return [id for id in reversed(latest) if id and id.isascii()]


def delete_unsent(actor: Actor, messages: Iterable[Message]) -> None:
    """One that a worker has begun to send stays."""
    for message in messages:
        if send_queued.cancel(message.id):
            delete(actor, message)


def queue_or_cancel(_model: Any, record: Message, actor: Any, changes: Changes, **_rest: Any) -> None:
    """The outbox holds a row for exactly those messages that are to go out."""
    if actor.via is Via.WORKER and not record.is_waiting:
        return  # the worker's own result; it settles its row itself
    if changes.keys().isdisjoint({"status", "channel", "direction"}):
        return
    is_new = "status" in changes and changes["status"][0] is None
    if not is_new and not send_queued.cancel(record.id):
        if record.status is MessageStatus.BOUNCED:
            return
        raise Conflict(_l("This message is being sent right now and can no longer be stopped."))
    if record.is_waiting and record in db.session:
        send_queued.enqueue(record.id, at=record.delayed_until, subject_id=record.candidate_id)
