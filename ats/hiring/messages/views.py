from typing import Any

import sqlalchemy as sa
from flask import render_template, request

from ats.accounts.roles import may_write_to_candidates
from ats.core.actor import Actor, current_actor
from ats.core.clock import now
from ats.core.db import db, transaction
from ats.core.db.columns import cut_to_fit
from ats.core.forms import Form
from ats.core.i18n import _
from ats.core.outbox import OutboxRow
from ats.core.text import without_reply_marks
from ats.core.web.display import names
from ats.core.web.pages import Context, Pages
from ats.hiring import variables
from ats.hiring.applications import applications
from ats.hiring.applications.operations import sole_open_application
from ats.hiring.candidates import candidates
from ats.hiring.email_templates import email_templates
from ats.hiring.messages import messages, operations, writing
from ats.hiring.messages.causes import why_outdated
from ats.hiring.messages.models import Channel, Direction, Message, MessageStatus
from ats.hiring.messages.operations import mark_read

PREVIEWED = ("subject", "body", "candidate_id", "application_id")


def _prefill(actor: Actor, given: Context) -> Context:
    values: dict[str, Any] = {}
    if application := applications.find(actor, given.get("application_id", "")):
        values["candidate_id"] = application.candidate_id
    elif given.get("candidate_id") and "reply_to" not in request.args:
        only = applications.find(actor, sole_open_application(given["candidate_id"]) or "")
        values["application_id"] = only and only.id
    if given.get("channel") is Channel.NOTE:
        return values | {"status": MessageStatus.SENT, "sent_at": now()}
    template = email_templates.find(actor, given.get("template_id", ""))
    values |= {
        "subject": template and template.subject,
        "body": writing.signed(actor, template.body if template else None),
    }
    if earlier := messages.find(actor, request.args.get("reply_to", "")):
        values |= _in_reply_to(earlier)
    return values


def _in_reply_to(earlier: Message) -> dict[str, Any]:
    subject = without_reply_marks(earlier.subject)
    values = {name: getattr(earlier, name) for name in ("candidate_id", "application_id", "thread_id")}
    return values | {"subject": cut_to_fit(Message.subject, f"Re: {subject}")}


def _thread(actor: Actor, message: Message) -> Context:
    same_thread: Context = {"candidate_id": message.candidate_id, "thread_id": message.thread_id}
    thread = messages.rows(actor, limit=30, **same_thread) if message.thread_id else []
    thread = sorted({message, *thread}, key=lambda each: each.id)
    unread = [each for each in thread if each.direction is Direction.INBOUND and not each.read_at]
    # A manager's glance must not take a reply off the recruiters' Today.
    if unread and may_write_to_candidates(actor):
        with transaction():
            for each in unread:
                mark_read(actor, each)
    names().want_references(thread)
    drafts = [each for each in thread if each.is_outgoing_mail and each.status is MessageStatus.DRAFT]
    context = {
        "thread": thread,
        "previews": {
            each.id: message_preview(*(getattr(each, name) for name in PREVIEWED)) for each in drafts
        },
        "outdated": why_outdated(message) if message.status in operations.SENDABLE else None,
        "problem": db.session.scalar(sa.select(OutboxRow.error).filter_by(target_id=message.id).limit(1)),
    }
    is_answerable = message.channel is Channel.EMAIL and message.status not in operations.SENDABLE
    if not (is_answerable and may_write_to_candidates(actor)):
        return context
    initial = _in_reply_to(message) | {"body": writing.signed(actor, None)}
    templates = writing.template_choices(actor, message.candidate, message.application)
    return context | {"reply": messages.bind(actor, None, initial=initial), "templates": templates}


def _count_as_read(actor: Actor, message: Message) -> None:
    """Whoever logs what a candidate said has heard it."""
    if request.endpoint == "messages.new":
        mark_read(actor, message)


def _report(message: Message, _is_new: bool) -> str:
    name = message.candidate.name
    if message.is_waiting:
        return str(operations.report_queued(message))
    if message.is_outgoing_mail and message.status is MessageStatus.DRAFT:
        return _("The mail to %(name)s is saved as a draft. It has not been sent.", name=name)
    return _("This is noted on the timeline of %(name)s. No mail was sent.", name=name)


def message_preview(
    subject: str | None, body: str | None, candidate_id: str, application_id: str | None
) -> Context:
    """The text as the candidate would get it, and the variables that would come out as nothing."""
    actor = current_actor()
    application = applications.find(actor, application_id or "")
    candidate = application.candidate if application else candidates.find(actor, candidate_id or "")
    values = variables.values_for(candidate, application, actor.name) if candidate else {}
    missing = variables.without_value(f"{subject} {body}", values)
    values |= {name: _("[private link]") for name in variables.PRIVATE_LINKS if values.get(name)}
    filled = {"subject": variables.fill(subject, values), "body": variables.fill(body, values)}
    return filled | {"candidate": candidate, "application": application, "missing": missing}


def _doubts(_actor: Actor, message: Message, command: str) -> list[str]:
    if command != "send" or message.status is not MessageStatus.DRAFT or why_outdated(message):
        return []
    preview = message_preview(*(getattr(message, name) for name in PREVIEWED))
    if not (message.is_outgoing_mail and (message.body or message.attachment_ids)):
        return []  # sending refuses it anyway
    doubts = [] if preview["subject"].strip() else [_("This mail has no subject.")]
    if missing := ", ".join(f"{{{name}}}" for name in preview["missing"]):
        doubts.append(_("There is no value for %(names)s, so the text will have a gap.", names=missing))
    return doubts


def earlier_messages(form: Form) -> list[Message]:
    """What a mail is written under: the end of its thread, or else the latest with that person."""
    about = {name: form[name].text for name in ("candidate_id", "thread_id") if form[name].text}
    if "candidate_id" not in about:
        return []
    found = messages.rows(form.actor, limit=3 if "thread_id" in about else 1, **about)
    names().want_references(found)
    return [each for each in reversed(found) if each is not form.record]


def _form_context(form: Form) -> Context:
    preview = message_preview(*(form[name].text for name in PREVIEWED))
    return {
        "preview": preview,
        "earlier_messages": earlier_messages(form),
        "templates": writing.template_choices(form.actor, preview["candidate"], preview["application"]),
    }


pages = Pages(
    messages,
    chips=("status", "direction", "channel"),
    sort="-created_at",
    prefill=_prefill,
    context=_thread,
    form_context=_form_context,
    saved=_count_as_read,
    report=_report,
    redraw=writing.use_template,
    command_doubts=_doubts,
)
blueprint = pages.blueprint()
blueprint.add_app_template_filter(variables.without_links)


@blueprint.post("/preview")
def preview() -> str:
    messages.check_change(current_actor(), None)
    typed = (request.form.get(name, "") for name in PREVIEWED)
    return render_template("hiring/messages/preview.html", preview=message_preview(*typed))
