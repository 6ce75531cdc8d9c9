"""Mail that goes out by itself when an application enters a stage or a step.

It is delayed by `GRACE`, and cancelled if its cause goes meanwhile.
"""

from collections.abc import Sequence
from datetime import datetime, timedelta
from typing import Any

import sqlalchemy as sa

from ats.core.actor import Actor, Via
from ats.core.clock import now
from ats.core.db import Condition, db, exists
from ats.core.i18n import _l, in_language
from ats.core.records import Values
from ats.hiring.applications.models import Application
from ats.hiring.email_templates.models import Category, EmailTemplate
from ats.hiring.email_templates.operations import best_for_language
from ats.hiring.messages.causes import because, why_outdated
from ats.hiring.messages.models import IS_REJECTION, Cause, Message, MessageStatus
from ats.hiring.messages.operations import create_message
from ats.hiring.stages import Stage
from ats.hiring.variables import applicant_language
from ats.mail.sending import delete_unsent

GRACE = timedelta(minutes=10)
CONFIRM_POOL = _l(
    "You would like to join our talent pool. That counts once you confirm it on your private page."
)
_IS_PENDING = Message.status.in_([MessageStatus.QUEUED, MessageStatus.FAILED])  # a failed one can be retried
CAUSES_OF_A_MOVE = (Cause.STAGE, Cause.STEP, Cause.POOL_CONSENT)
_IS_FOR_A_MOVE = Message.cause.in_(CAUSES_OF_A_MOVE)


def stage_templates(stage: Stage) -> Sequence[EmailTemplate]:
    """Those that send themselves when an application enters the stage."""
    query = sa.select(EmailTemplate).filter_by(stage_trigger=stage.value, auto_send=True, active=True)
    return db.session.scalars(query.filter_by(is_archived=False).order_by(EmailTemplate.id)).all()


def queue_stage_mail(application: Application, *, actor: Actor) -> None:
    templates = stage_templates(application.stage)
    for category in dict.fromkeys(template.category for template in templates):
        # Templates of one category for one stage are each other's translations.
        translations = [template for template in templates if template.category is category]
        _send_once(actor, application, translations, {})


def queue_step_mail(application: Application, *, actor: Actor) -> None:
    step = application.step
    template = db.session.get(EmailTemplate, step.template_id) if step.template_id else None
    is_usable = template and template.active and not template.is_archived
    if template and is_usable and application.is_running and not application.is_unconfirmed:
        _send_once(actor, application, [template], because(Cause.STEP, step.id))


def ask_to_confirm_pool(actor: Actor, application: Application) -> None:
    """Where the receipt is switched off, no other mail would bring them the link."""
    if not exists(Message.application_id == application.id, Message.cause.is_(None)):
        subject, request = (
            in_language(applicant_language(application), text)
            for text in (_l("May we keep you in mind?"), CONFIRM_POOL)
        )
        mail = {
            "subject": subject,
            "body": f"{request}\n{{status_url}}\n\n{{company_name}}",
            "is_automatic": True,
        }
        create_message(actor, {"application_id": application.id, "status": MessageStatus.QUEUED, **mail})


def queue_for_stage(actor: Actor, application: Application, **values: Any) -> Message:
    queued = {"application_id": application.id, "status": MessageStatus.QUEUED}
    delay = {"delayed_until": application.undo_until or now() + GRACE}
    return create_message(actor, queued | delay | because(Cause.STAGE, application.stage.value) | values)


def pending_stage_mail(application: Application) -> Sequence[Message]:
    theirs = sa.select(Message).filter_by(application_id=application.id)
    return db.session.scalars(theirs.where(_IS_PENDING, _IS_FOR_A_MOVE)).all()


def stage_mail_leaves_at(application: Application) -> datetime | None:
    return min(
        (
            each.delayed_until
            for each in pending_stage_mail(application)
            if each.is_waiting and each.delayed_until
        ),
        default=None,
    )


def cancel_outdated_mail(actor: Actor, application: Application) -> None:
    """Any rejection that waits goes too, since each decision brings its own."""
    pending = pending_stage_mail(application)
    delete_unsent(actor, [each for each in pending if each.is_rejection or why_outdated(each)])


def cancel_pending_stage_mail(actor: Actor, concerned: Condition) -> None:
    """For applications that have been archived. A rejection still goes out."""
    theirs = sa.select(Message).join(Message.application).where(concerned)
    delete_unsent(actor, db.session.scalars(theirs.where(_IS_PENDING, _IS_FOR_A_MOVE, ~IS_REJECTION)).all())


def _send_once(
    actor: Actor, application: Application, templates: Sequence[EmailTemplate], more: Values
) -> None:
    if not (actor.sends_mail and application.candidate.email):
        return
    is_receipt = templates[0].category is Category.ACKNOWLEDGE and application.stage is Stage.NEW
    if is_receipt and (actor.via is not Via.CAREERS or application.is_unconfirmed):
        return  # an unconfirmed one gets a request to confirm instead
    used = Message.template_id.in_([template.id for template in templates])
    if exists(Message.application_id == application.id, used, Message.status != MessageStatus.DRAFT):
        return
    if is_receipt:  # it is true whatever happens next
        more = {"delayed_until": None, "cause": None, "cause_key": None}
    for template in best_for_language(templates, applicant_language(application)):
        if is_receipt and application.wants_pool and template.body:
            link = "" if "{status_url}" in template.body else "\n{status_url}"
            request = in_language(applicant_language(application), CONFIRM_POOL)
            more = more | {"body": f"{template.body}\n\n{request}{link}"}
        queue_for_stage(actor, application, template_id=template.id, is_automatic=True, **more)
