"""Answering someone who is no candidate. The reply is stored, filed and deleted with their mail."""

from ats.core.clock import now
from ats.core.db import db, transaction
from ats.core.errors import Conflict, Invalid
from ats.core.i18n import _l
from ats.core.text import without_reply_marks
from ats.hiring.messages.private_links import owners_of_pasted_links
from ats.hiring.variables import VARIABLES, used_in
from ats.mail.incoming.models import InboxMail
from ats.mail.incoming.parsing import Kind
from ats.mail.incoming.people import is_no_reply
from ats.mail.mime import Mail, internet_id_for
from ats.mail.settings import can_send
from ats.mail.smtp import deliver, mail_chore


def may_reply(mail: InboxMail) -> bool:
    if not mail.answer_to or is_no_reply(mail.answer_to) or mail.reply_waits or mail.replied_at:
        return False
    return mail.kind is Kind.NORMAL and can_send()


def reply_subject(mail: InboxMail) -> str:
    return "Re: " + without_reply_marks(mail.subject)[:390]


def queue_reply(mail: InboxMail, body: str) -> None:
    if not may_reply(mail):
        raise Conflict(_l("This mail has been answered, or has no sender to answer."))
    if owners_of_pasted_links(body):
        raise Invalid.of("body", _l("this holds someone else's private link; take it out"))
    if names := [name for name in used_in(body) if name in VARIABLES]:
        raise Invalid.of("body", _l("{%(name)s} has no value for someone who is no candidate", name=names[0]))
    mail.reply, mail.reply_error = body, None
    send_reply.cancel(mail.id)
    send_reply.enqueue(mail.id)


def take_back_reply(mail: InboxMail) -> str | None:
    """Cancel a reply that has not been sent yet, and return its text."""
    if mail.replied_at or not send_reply.cancel(mail.id):
        raise Conflict(_l("This message is being sent right now and can no longer be stopped."))
    text, mail.reply, mail.reply_error = mail.reply, None, None
    return text


def refuse_while_reply_waits(mail: InboxMail) -> None:
    if mail.reply_waits:
        raise Conflict(
            _l("The reply to %(address)s has not left yet. Try again in a moment.", address=mail.from_address)
        )


def _note_failure(mail_id: str, reason: str) -> None:
    if mail := db.session.get(InboxMail, mail_id):
        mail.reply_error = reason[:600]


@mail_chore("mail.inbox_reply", _l("Send a reply from the inbox"), on_failure=_note_failure)
def send_reply(mail_id: str) -> None:
    mail = db.session.get(InboxMail, mail_id)
    if not (mail and mail.reply and mail.answer_to) or mail.replied_at:
        return
    deliver(
        Mail(
            mail.answer_to,
            reply_subject(mail),
            mail.reply,
            to_name=(mail.reply_name or "") if mail.reply_address else mail.sender_name,
            internet_id=internet_id_for(mail.id),
            references=[mail.internet_id] if mail.internet_id and mail.internet_id.isascii() else [],
        )
    )
    with transaction():
        if mail := db.session.get(InboxMail, mail_id):
            mail.replied_at, mail.reply_error = now(), None
