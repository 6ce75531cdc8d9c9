"""Mail that goes out by itself when an application enters a stage or a step.

It is delayed by `GRACE`, and cancelled if the application leaves that stage again meanwhile.
"""

from collections.abc import Sequence
from datetime import timedelta
from typing import Any

import sqlalchemy as sa

from ats.core.actor import Actor, Via
from ats.core.clock import now
from ats.core.db import Condition, db, exists
from ats.hiring.applications.models import Application
from ats.hiring.email_templates.models import Category, EmailTemplate
from ats.hiring.email_templates.operations import best_for_language
from ats.hiring.messages.models import Message, MessageStatus
from ats.hiring.messages.operations import create_message
from ats.hiring.stages import PIPELINE, Stage
from ats.hiring.variables import candidate_language
from ats.mail.sending import delete_unsent

GRACE = timedelta(minutes=10)
_IS_PENDING = Message.status.in_([MessageStatus.QUEUED, MessageStatus.FAILED])  # a failed one can be retried


def stage_templates(stage: Stage) -> Sequence[EmailTemplate]:
    """Those that send themselves when an application enters the stage."""
    query = sa.select(EmailTemplate).filter_by(stage_trigger=stage.value, auto_send=True, active=True)
    return db.session.scalars(query.filter_by(is_archived=False).order_by(EmailTemplate.id)).all()


def queue_stage_mail(application: Application, *, actor: Actor) -> None:
    templates = stage_templates(application.stage)
    for category in dict.fromkeys(template.category for template in templates):
        # Templates of one category for one stage are each other's translations.
        _send_once(actor, application, [template for template in templates if template.category is category])


def queue_step_mail(application: Application, *, actor: Actor, is_new: bool) -> None:
    """Going back cancels the mail of the later steps."""
    plan, step = application.job.plan, application.step
    later = {each.template_id for each in plan.after(step)} - {None, step.template_id}
    if later and not is_new:
        delete_unsent(actor, [each for each in pending_stage_mail(application) if each.template_id in later])
    template = db.session.get(EmailTemplate, step.template_id) if step.template_id else None
    is_usable = template and template.active and not template.is_archived
    if template and is_usable and application.is_running and not application.is_unconfirmed:
        _send_once(actor, application, [template])


def queue_for_stage(actor: Actor, application: Application, **values: Any) -> Message:
    usual = {"delayed_until": application.undo_until or now() + GRACE, "for_stage": application.stage}
    queued = {"application_id": application.id, "status": MessageStatus.QUEUED}
    return create_message(actor, queued | usual | values)


def pending_stage_mail(application: Application) -> Sequence[Message]:
    theirs = sa.select(Message).filter_by(application_id=application.id)
    return db.session.scalars(theirs.where(_IS_PENDING, Message.for_stage.is_not(None))).all()


def cancel_outdated_mail(actor: Actor, application: Application) -> None:
    """Mail for an earlier stage still goes out if the application has only advanced since."""
    reached = PIPELINE[: PIPELINE.index(application.stage) + 1] if application.stage in PIPELINE else ()
    delete_unsent(actor, [each for each in pending_stage_mail(application) if each.for_stage not in reached])


def cancel_pending_stage_mail(actor: Actor, concerned: Condition) -> None:
    """For applications that have been archived. A rejection still goes out."""
    theirs = sa.select(Message).join(Message.application).where(concerned)
    delete_unsent(actor, db.session.scalars(theirs.where(_IS_PENDING, Message.for_stage.in_(PIPELINE))).all())


def _send_once(actor: Actor, application: Application, templates: Sequence[EmailTemplate]) -> None:
    if not (actor.sends_mail and application.candidate.email):
        return
    is_receipt = templates[0].category is Category.ACKNOWLEDGE and application.stage is Stage.NEW
    if is_receipt and (actor.via is not Via.CAREERS or application.is_unconfirmed):
        return  # an unconfirmed one gets a request to confirm instead
    used = Message.template_id.in_([template.id for template in templates])
    if exists(Message.application_id == application.id, used, Message.status != MessageStatus.DRAFT):
        return
    at_once = {"delayed_until": None, "for_stage": None} if is_receipt else {}
    for template in best_for_language(templates, candidate_language(application.candidate, application.job)):
        queue_for_stage(actor, application, template_id=template.id, is_automatic=True, **at_once)
