"""Mail that goes out by itself when an application enters a stage or a step."""

from collections.abc import Sequence
from datetime import datetime, time, timedelta
from typing import Any

import sqlalchemy as sa

from ats.core import clock
from ats.core.actor import Actor, Via
from ats.core.choices import Choice
from ats.core.clock import now
from ats.core.db import Condition, db, exists
from ats.core.i18n import _l
from ats.core.records import Changes
from ats.hiring.applications.models import PIPELINE, Application, RejectedReason, Stage, StageChange
from ats.hiring.email_templates.models import Category, EmailTemplate
from ats.hiring.email_templates.operations import best_for_language, standard_template, template_for
from ats.hiring.interviews.models import Interview
from ats.hiring.messages.models import Message, MessageStatus
from ats.hiring.messages.operations import create_message
from ats.hiring.offers.models import Offer, OfferStatus
from ats.hiring.variables import candidate_language
from ats.mail.sending import delete_unsent, send_queued
from ats.mail.settings import can_send

GRACE = timedelta(minutes=10)
MORNING = time(9)
BAD_NEWS = (Stage.REJECTED, Stage.TALENT_POOL)
# Nobody is to be told that they were turned down when they were not.
SILENT_REASONS = (RejectedReason.WITHDREW, RejectedReason.DUPLICATE)
_STOPPABLE = (MessageStatus.QUEUED, MessageStatus.FAILED)  # a failed one could be tried again


class SendTime(Choice):
    SOON = "soon", _l("In ten minutes")
    TOMORROW = "tomorrow", _l("Tomorrow morning")
    THREE_DAYS = "three_days", _l("In three days")


def queue_stage_mail(application: Application, *, actor: Actor) -> None:
    query = sa.select(EmailTemplate).filter_by(
        stage_trigger=application.stage.value, auto_send=True, active=True
    )
    templates = db.session.scalars(query.filter_by(is_archived=False).order_by(EmailTemplate.id)).all()
    is_silent = _is_silent(application)
    if not application.previous_stage:
        _hasten_rejection(application)
    elif templates or is_silent or not {application.previous_stage, application.stage} <= set(BAD_NEWS):
        _take_back(actor, application)  # but bad news that waits stays, unless other news takes its place
    if not (actor.sends_mail and application.candidate.email) or is_silent:
        return
    for category in dict.fromkeys(template.category for template in templates):
        # Templates of one category for one stage are each other's translations.
        _send_once(actor, application, [template for template in templates if template.category is category])


def _hasten_rejection(new: Application) -> None:
    """One that was put off must not arrive after they have applied for the job again."""
    waiting = sa.select(Message).filter_by(candidate_id=new.candidate_id, status=MessageStatus.QUEUED)
    same_job = waiting.join(Message.application).where(Application.job_id == new.job_id)
    for message in db.session.scalars(same_job.where(Message.for_stage.in_(BAD_NEWS))).all():
        if send_queued.cancel(message.id):
            message.delayed_until = message.created_at + GRACE
            send_queued.enqueue(message.id, at=message.delayed_until, subject_id=message.candidate_id)


def queue_step_mail(application: Application, *, actor: Actor, is_new: bool) -> None:
    """Going back takes back the mail of the later steps."""
    plan, step = application.job.plan, application.step
    later = {each.template_id for each in plan.after(step)} - {None, step.template_id}
    if later and not is_new:
        delete_unsent(actor, [each for each in _held(application) if each.template_id in later])
    template = db.session.get(EmailTemplate, step.template_id) if step.template_id else None
    is_wanted = actor.sends_mail and application.is_running and not application.is_unconfirmed
    if (
        template
        and template.active
        and not template.is_archived
        and is_wanted
        and application.candidate.email
    ):
        _send_once(actor, application, [template])


def _send_once(actor: Actor, application: Application, templates: Sequence[EmailTemplate]) -> None:
    is_receipt = templates[0].category is Category.ACKNOWLEDGE and application.stage is Stage.NEW
    if is_receipt and (
        actor.via is not Via.CAREERS or application.is_unconfirmed
    ):  # that one is asked to confirm
        return
    used = Message.template_id.in_([template.id for template in templates])
    if exists(Message.application_id == application.id, used, Message.status != MessageStatus.DRAFT):
        return
    for template in best_for_language(templates, candidate_language(application.candidate, application.job)):
        values = {
            "application_id": application.id,
            "template_id": template.id,
            "status": MessageStatus.QUEUED,
        }
        held = {} if is_receipt else _waiting(application)
        create_message(actor, values | held | {"is_automatic": True})


def settle_rejection_mail(
    actor: Actor,
    application: Application,
    *,
    wanted: bool,
    template: EmailTemplate | None = None,
    when: SendTime = SendTime.SOON,
) -> None:
    """Queue or cancel the rejection mail as the user chose, whatever the templates' `auto_send` says."""
    application.is_untold = False
    is_wanted = wanted and not _is_silent(application)
    if template or when is not SendTime.SOON or not is_wanted:
        _take_back(actor, application)
    if is_wanted and application.candidate.email and not _held(application):
        wording = wording_of(template) if template else rejection_wording(application)
        held = {"status": MessageStatus.QUEUED, **_waiting(application)}
        if when is not SendTime.SOON and not _has_plans(application):
            held["delayed_until"] = _morning_in(1 if when is SendTime.TOMORROW else 3)
        create_message(actor, {"application_id": application.id, **wording, **held})


def rejection_leaves_at(application: Application) -> datetime | None:
    return next((each.delayed_until for each in _held(application) if each.for_stage in BAD_NEWS), None)


def wording_of(template: EmailTemplate) -> dict[str, Any]:
    return {"template_id": template.id, "subject": template.subject, "body": template.body}


def _has_plans(application: Application) -> bool:
    """Someone who would go on preparing for an interview, or weighing an offer, is not kept waiting."""
    is_off = (Interview.application_id == application.id, Interview.is_cancellation_delayed)
    return exists(*is_off) or exists(Offer.application_id == application.id, Offer.status == OfferStatus.SENT)


def _morning_in(days: int) -> datetime:
    return datetime.combine(clock.today() + timedelta(days=days), MORNING, clock.zone())


def leave_mail_to_recruiters(application: Application) -> None:
    """Managers may not write to candidates. Unless a template does, recruiters are asked on Today."""
    application.is_untold = bool(
        can_send() and application.candidate.email and not (_is_silent(application) or _held(application))
    )


def rejection_wording(application: Application) -> dict[str, Any]:
    """Someone in the talent pool gets that category's template, if there is one."""
    language = candidate_language(application.candidate, application.job)
    for_pool = (
        template_for(Category.TALENT_POOL, language) if application.stage is Stage.TALENT_POOL else None
    )
    if template := for_pool or template_for(Category.REJECTION, language):
        return wording_of(template)
    return {
        name: text for name, text in standard_template(Category.REJECTION, language).items() if name != "name"
    }


def follow_reason(_model: Any, actor: Actor, record: Application, changes: Changes, **_: Any) -> None:
    """A rejection that turns out to be a duplicate loses the mail that waits."""
    if "rejected_reason" in changes and "stage" not in changes and _is_silent(record):
        _take_back(actor, record)


def bad_news_waits(application: Application) -> bool:
    queued = (Message.application_id == application.id, Message.status == MessageStatus.QUEUED)
    return exists(*queued, Message.for_stage.in_(BAD_NEWS))


def stage_before_bad_news(application: Application) -> Stage:
    earlier = (
        sa.select(StageChange.stage)
        .filter_by(application_id=application.id)
        .where(StageChange.stage.not_in(BAD_NEWS))
    )
    return db.session.scalar(earlier.order_by(StageChange.entered_at.desc()).limit(1)) or application.stage


def cancel_pending_stage_mail(actor: Actor, concerned: Condition) -> None:
    """For applications that have been put away. A rejection still goes out."""
    waiting = sa.select(Message).join(Message.application).where(concerned, Message.for_stage.in_(PIPELINE))
    delete_unsent(actor, db.session.scalars(waiting.where(Message.status.in_(_STOPPABLE))).all())


def _is_silent(application: Application) -> bool:
    if application.stage is Stage.REJECTED:
        return application.rejected_reason in SILENT_REASONS
    return application.stage is Stage.WITHDRAWN


def _waiting(application: Application) -> dict[str, Any]:
    return {"delayed_until": application.undo_until or now() + GRACE, "for_stage": application.stage}


def _held(application: Application) -> Sequence[Message]:
    waiting = (
        sa.select(Message).filter_by(application_id=application.id).where(Message.status.in_(_STOPPABLE))
    )
    return db.session.scalars(waiting.where(Message.for_stage.is_not(None))).all()


def _take_back(actor: Actor, application: Application) -> None:
    outdated = [each for each in _held(application) if not _has_advanced(each.for_stage, application.stage)]
    delete_unsent(actor, outdated)


def _has_advanced(old: Stage | None, new: Stage) -> bool:
    return old in PIPELINE and new in PIPELINE and PIPELINE.index(new) >= PIPELINE.index(old)
