import re
from typing import Any

from flask import render_template, request

from ats.accounts.roles import is_recruiter_or_admin
from ats.core.actor import Actor, current_actor
from ats.core.db import transaction
from ats.core.db.columns import cut_to_fit
from ats.core.i18n import _
from ats.core.web.display import names
from ats.core.web.pages import Context, Pages
from ats.hiring import variables
from ats.hiring.applications import applications
from ats.hiring.candidates import candidates
from ats.hiring.email_templates import email_templates
from ats.hiring.email_templates.models import Category, EmailTemplate
from ats.hiring.messages import messages
from ats.hiring.messages.models import Direction, Message
from ats.hiring.messages.operations import mark_read


def _prefill(actor: Actor, given: Context) -> Context:
    values: dict[str, Any] = {}
    if application := applications.find(actor, given.get("application_id", "")):
        values["candidate_id"] = application.candidate_id
    if template := email_templates.find(actor, given.get("template_id", "")):
        values |= {"subject": template.subject, "body": template.body}
    if earlier := messages.find(actor, request.args.get("reply_to", "")):
        subject = re.sub(r"(?i)^((re|aw):\s*)+", "", earlier.subject or "")
        values |= {name: getattr(earlier, name) for name in ("candidate_id", "application_id", "thread_id")}
        values["subject"] = cut_to_fit(Message.subject, f"Re: {subject}")
    return values


def _thread(actor: Actor, message: Message) -> Context:
    same_thread: Context = {"candidate_id": message.candidate_id, "thread_id": message.thread_id}
    thread = messages.rows(actor, limit=30, **same_thread) if message.thread_id else []
    thread = sorted({message, *thread}, key=lambda each: each.id)
    unread = [each for each in thread if each.direction is Direction.INBOUND and not each.read_at]
    if unread and is_recruiter_or_admin(
        actor
    ):  # a manager's glance must not take a reply off the recruiters' Today
        with transaction():
            for each in unread:
                mark_read(actor, each)
    names().want_references(thread)
    return {"thread": thread}


pages = Pages(messages, sort="-created_at", prefill=_prefill, context=_thread)
blueprint = pages.blueprint()


@blueprint.app_template_global()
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
    return filled | {"candidate": candidate, "missing": missing}


@blueprint.app_template_global()
def templates_to_write_with() -> list[EmailTemplate]:
    """An offer's mail is left out: it needs the letter and link that only sending the offer makes."""
    usable = EmailTemplate.active & (EmailTemplate.category != Category.OFFER)
    return email_templates.rows(
        current_actor(), usable, order=[EmailTemplate.language, EmailTemplate.name_key]
    )


@blueprint.app_template_filter()
def without_links(body: str | None) -> str:
    links = dict.fromkeys(variables.PRIVATE_LINKS, _("[private link]"))
    return variables.fill(body, links, only=links)


@blueprint.post("/preview")
def preview() -> str:
    messages.check_change(current_actor(), None)
    typed = (request.form.get(name, "") for name in ("subject", "body", "candidate_id", "application_id"))
    return render_template("hiring/messages/preview.html", preview=message_preview(*typed))
