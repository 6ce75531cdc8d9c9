from typing import Any

import sqlalchemy as sa

from ats.accounts.organisation import for_staff, has_mail_server
from ats.core.actor import Actor
from ats.core.clock import now
from ats.core.db import db
from ats.core.db.columns import cut_to_fit, specs
from ats.core.errors import Conflict, Invalid
from ats.core.i18n import Text, _l
from ats.core.ids import new_id
from ats.core.records import Action, Changes, Values, changing, create, update, with_defaults
from ats.core.text import one_line, shorten
from ats.hiring import variables
from ats.hiring.applications.models import Application
from ats.hiring.candidates.models import Candidate
from ats.hiring.email_templates.models import EmailTemplate
from ats.hiring.messages import private_links
from ats.hiring.messages.causes import refuse_if_outdated
from ats.hiring.messages.models import UNSENT, Channel, Direction, Message, MessageStatus

SENDABLE = (MessageStatus.DRAFT, MessageStatus.FAILED, MessageStatus.BOUNCED)


def create_message(actor: Actor, values: Values) -> Message:
    """Given `queued`, an outgoing mail has its variables filled in and goes out."""
    if not values.get("candidate_id"):
        values = values | {
            "candidate_id": db.session.get_one(Application, values["application_id"]).candidate_id
        }
    if _is_outgoing(None, values):
        values = with_defaults(
            None, values, to_address=db.session.get_one(Candidate, values["candidate_id"]).email
        )
    if values.get("template_id") and values.get("status", MessageStatus.DRAFT) in UNSENT:
        template = db.session.get_one(EmailTemplate, values["template_id"])
        values = with_defaults(None, values, subject=template.subject, body=template.body)
    message = create(
        actor, Message, **_entering_status(actor, None, with_defaults(None, values, thread_id=new_id()))
    )
    if message.is_waiting:
        private_links.check_queued(actor, message)
    return message


def update_message(actor: Actor, message: Message, values: Values) -> None:
    if update(actor, message, **_entering_status(actor, message, values)) and message.is_waiting:
        private_links.check_queued(actor, message)


def send_message(actor: Actor, message: Message) -> None:
    """Queue a draft, or a message that did not arrive."""
    if not message.is_outgoing_mail:
        raise Conflict(_l("Only an e-mail to the candidate can be sent. This one is just kept."))
    if message.status not in SENDABLE:
        raise Conflict(_l("This message is already on its way or sent."))
    # The address that bounced has probably been corrected since.
    address = message.to_address if message.status is not MessageStatus.BOUNCED else None
    address = address or message.candidate.email or message.to_address
    if not address:
        raise Invalid.of("to_address", _l("the candidate has no e-mail address; add one first"))
    if not (message.body or message.attachment_ids):
        raise Invalid.of("body", _l("write something before sending"))
    fresh = {"internet_id": None} if message.status is MessageStatus.BOUNCED else {}
    update_message(actor, message, {"status": MessageStatus.QUEUED, "to_address": address, **fresh})


def take_back(actor: Actor, message: Message) -> None:
    if not message.is_waiting:
        raise Conflict(_l("This message is no longer in the queue."))
    update_message(actor, message, {"status": MessageStatus.DRAFT})


def mark_read(actor: Actor, message: Message) -> None:
    if message.direction is Direction.INBOUND and not message.read_at:
        update(actor, message, read_at=now())


def _entering_status(actor: Actor, message: Message | None, values: Values) -> Values:
    status = _value(message, values, "status")
    if status is MessageStatus.QUEUED and _is_outgoing(message, values):
        if message and not message.is_waiting:
            refuse_if_outdated(message)
        if not actor.sends_mail and not (message and message.is_waiting):
            return values | {"status": MessageStatus.DRAFT}
        values = values | _filled(actor, message, values)
    if not changing(message, values, "status"):
        return values
    if message:
        values = values | {"delayed_until": None}
    if message and status is MessageStatus.QUEUED:
        return with_defaults(message, values, error=None)
    if status in (MessageStatus.SENT, MessageStatus.DELIVERED):
        return with_defaults(message, values, sent_at=(message and message.sent_at) or now())
    return values


def _filled(actor: Actor, message: Message | None, values: Values) -> Values:
    candidate = db.session.get_one(Candidate, _value(message, values, "candidate_id"))
    application_id = _value(message, values, "application_id")
    application = application_id and db.session.get_one(Application, application_id)
    known = variables.values_for(candidate, application, actor.name if actor.id else None)
    if message and message.status is not MessageStatus.DRAFT:
        # A link that has ended since the first queueing stays in the text, where it keeps the mail back.
        known |= {name: name for name in variables.PRIVATE_LINKS}
    written = [_value(message, values, name) or "" for name in ("subject", "body")]
    subject, body = (variables.fill_all_but_links(text, known) for text in written)
    longest = specs(Message)["subject"].max or len(subject)
    filled: Values = {"subject": shorten(one_line(subject), longest) or None, "body": body or None}
    is_our_wording = values.get("is_automatic") and not values.get("template_id")
    if not is_our_wording and (lacking := private_links.scopes_lacking(actor, " ".join(written))):
        filled["needs_scopes"] = sorted({*lacking, *((message and message.needs_scopes) or ())})
    return filled


def _is_outgoing(message: Message | None, values: Values) -> bool:
    channel, direction = _value(message, values, "channel"), _value(message, values, "direction")
    return (channel, direction) == (Channel.EMAIL, Direction.OUTBOUND)


def _value(message: Message | None, values: Values, name: str) -> Any:
    """What the field will hold."""
    return values.get(name, getattr(message, name) if message else specs(Message)[name].empty)


def readdress_unsent_mail(
    _model: Any, actor: Actor, record: Candidate, action: Action, changes: Changes
) -> None:
    """What has not left yet goes to the new address."""
    if action is Action.UPDATED and "email" in changes:
        readdress(actor, record, changes["email"][0])


def readdress(actor: Actor, candidate: Candidate, old: str | None) -> None:
    unsent = sa.select(Message).filter_by(candidate_id=candidate.id, to_address=old)
    for message in db.session.scalars(unsent.where(Message.status.in_(UNSENT))).all():
        if message.is_outgoing_mail:
            is_stopped = message.is_waiting and not private_links.may_redirect(actor, message)
            stopped: Values = {"status": MessageStatus.DRAFT} if is_stopped else {}
            if message.status is MessageStatus.FAILED and old:  # the old reason would blame the new address
                text = _l(
                    "This could not be sent to %(address)s. The new address has not been tried yet.",
                    address=old,
                )
                stopped = {"error": cut_to_fit(Message.error, for_staff(text))}
            update(actor, message, to_address=candidate.email, **stopped)


def report_queued(message: Message) -> Text:
    if not has_mail_server():
        return _l("The mail to %(name)s waits until a mail server is set up.", name=message.candidate.name)
    return _l("The mail to %(name)s is on its way.", name=message.candidate.name)
