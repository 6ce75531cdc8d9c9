"""Answering someone who is no candidate.

The answer stays with their mail, and is filed or deleted with it.
"""

import re

from ats.core.clock import now
from ats.core.db import db, transaction
from ats.core.errors import Conflict
from ats.core.i18n import _l
from ats.mail.incoming.models import InboxMail
from ats.mail.incoming.parsing import Kind
from ats.mail.mime import Mail, internet_id_for
from ats.mail.smtp import deliver, mail_chore


def may_reply(mail: InboxMail) -> bool:
    return mail.kind is Kind.NORMAL and bool(mail.from_address) and not (mail.reply_waits or mail.replied_at)


def reply_subject(mail: InboxMail) -> str:
    return "Re: " + re.sub(r"(?i)^((re|aw):\s*)+", "", mail.subject or "")[:390]


def queue_reply(mail: InboxMail, body: str) -> None:
    if not may_reply(mail):
        raise Conflict(_l("This mail has been answered, or has no sender to answer."))
    mail.reply, mail.reply_error = body, None
    send_reply.cancel(mail.id)
    send_reply.enqueue(mail.id)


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
    if not (mail and mail.reply and mail.from_address) or mail.replied_at:
        return
    deliver(
        Mail(
            mail.from_address,
            reply_subject(mail),
            mail.reply,
            to_name=mail.sender_name,
            internet_id=internet_id_for(mail.id),
            references=[mail.internet_id] if mail.internet_id and mail.internet_id.isascii() else [],
        )
    )
    with transaction():
        if mail := db.session.get(InboxMail, mail_id):
            mail.replied_at, mail.reply_error = now(), None
