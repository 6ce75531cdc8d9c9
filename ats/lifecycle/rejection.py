"""Rejecting an application, and telling the candidate. Only this file sets `Application.rejection_state`."""

from datetime import datetime, time, timedelta
from typing import Any

import sqlalchemy as sa
from flask_babel import force_locale

from ats.accounts.roles import may_write_to_candidates, require_scope
from ats.core import clock
from ats.core.actor import Actor, Via
from ats.core.choices import Choice
from ats.core.db import db, exists, lock
from ats.core.i18n import _, _l
from ats.core.records import Changes, Values, update
from ats.hiring.applications.closed import is_already_hired
from ats.hiring.applications.models import (
    SILENT_REASONS,
    Application,
    RejectionState,
    StageChange,
)
from ats.hiring.applications.operations import save_application
from ats.hiring.candidates.models import PoolStatus
from ats.hiring.email_templates import email_templates
from ats.hiring.email_templates.models import Category, EmailTemplate
from ats.hiring.email_templates.operations import standard_template, template_for
from ats.hiring.interviews.clashes import IS_PLANNED, is_to_come
from ats.hiring.interviews.models import Interview
from ats.hiring.messages.causes import because, was_sent_rejection
from ats.hiring.messages.models import IS_REJECTION, Cause, Message, MessageStatus
from ats.hiring.offers.models import Offer, OfferStatus
from ats.hiring.stages import PIPELINE, REJECTED_STAGES, Stage
from ats.hiring.variables import applicant_language
from ats.lifecycle import closing
from ats.mail import triggers
from ats.mail.sending import send_queued
from ats.mail.settings import can_send
from ats.privacy import retention

MORNING = time(9)
WAITS_FOR_RECRUITER = Application.rejection_state == RejectionState.WAITS_FOR_RECRUITER


class SendTime(Choice):
    SOON = "soon", _l("In ten minutes")
    TOMORROW = "tomorrow", _l("Tomorrow morning")
    THREE_DAYS = "three_days", _l("In three days")


def reject(
    actor: Actor,
    application: Application,
    send_mail: bool | None = False,
    template_id: str | None = None,
    send_when: SendTime = SendTime.SOON,
    stage: Stage = Stage.REJECTED,
    **values: Any,
) -> None:
    """Every way to reject ends here: page, board, bulk action, API, import and closing a job.

    `send_mail` is None for a plain edit of the stage, which asks nobody about the mail. `stage` may also be
    the talent pool. `values` has the reason, the note and any other field that is edited along.
    """
    lock(application)
    knew_it_was_over = stage_to_show(application) not in PIPELINE

    # 1. Store the stage and the reason, with the history, the sums for the reports and an audit entry.
    # On commit, that entry also reaches the feed of changes and the webhooks.
    if not save_application(actor, application, {"stage": stage, **values}):
        return  # it was in this stage already: the reason is corrected, and no mail is sent for that

    # 2. The candidate hears nothing for ten minutes, or less if an interview is about to start, so that Undo
    # leaves no trace. Their status page shows the earlier stage until they are told. Offers stay as they are,
    # but their links take no answer.
    is_this = Application.id == application.id
    application.undo_until = None if knew_it_was_over else closing.end_of_grace(is_this)

    # 3. Cancel mail that waited for the earlier stage, and queue the rejection mail. A recruiter's choice
    # decides. Without one, a template that sends itself does, or else Today asks the recruiters.
    if send_mail is not None and may_write_to_candidates(actor):
        settle_rejection_mail(
            actor, application, wanted=send_mail, template=_template(actor, template_id), when=send_when
        )
    else:
        _queue_automatic_mail(actor, application)
        if send_mail is not None:
            leave_mail_to_recruiters(application)
    if stage is Stage.TALENT_POOL and send_mail is not False:
        _ask_for_consent(actor, application)

    # 4. Cancel the interviews to come, which that mail may have named. Those invited are told after it.
    closing.settle_interviews(actor, is_this)

    # 5. Give the candidate the date after which they are erased, unless another application keeps them.
    retention.replan_after_move(application, actor=actor)


def reject_by_edit(application: Application, *, actor: Actor, values: Values) -> None:
    reject(actor, application, send_mail=None, **values)


def state_of(application: Application) -> RejectionState | None:
    """The stored state, which counts as told once nothing is left to wait for."""
    state, until = application.rejection_state, application.undo_until
    if state is RejectionState.WAITS_FOR_RECRUITER and application.is_archived:  # Today no longer asks
        state = RejectionState.UNDOABLE
    if state is RejectionState.UNDOABLE and not (until and clock.now() < until):
        return RejectionState.TOLD
    return state


def stage_to_show(application: Application) -> Stage:
    """What the candidate knows, for their status page."""
    if not application.undo_until or state_of(application) in (None, RejectionState.TOLD):
        return application.stage
    history = sa.select(StageChange.stage).filter_by(application_id=application.id)
    earlier = history.where(StageChange.stage.not_in(REJECTED_STAGES)).order_by(StageChange.entered_at.desc())
    return db.session.scalar(earlier.limit(1)) or application.stage


def reset_state(application: Application) -> None:
    """After any move that is no rejection. An application that is added as rejected has nothing to undo."""
    application.rejection_state = RejectionState.TOLD if application.stage in REJECTED_STAGES else None
    application.undo_until = None


def is_silent(application: Application) -> bool:
    """Whether no mail may go out for the stage that the application is in."""
    if application.stage in REJECTED_STAGES:
        return application.rejected_reason in SILENT_REASONS or is_already_hired(application)
    return application.stage is Stage.WITHDRAWN


def settle_rejection_mail(
    actor: Actor,
    application: Application,
    *,
    wanted: bool,
    template: EmailTemplate | None = None,
    when: SendTime = SendTime.SOON,
) -> None:
    """Follow a recruiter's choice, whatever the templates' `auto_send` says."""
    if wanted:
        require_scope(actor, "message:create")
    if wanted and not template and when is SendTime.SOON:
        _queue_automatic_mail(actor, application)
    else:
        triggers.cancel_outdated_mail(actor, application)
    if wanted and _needs_mail(application):
        wording = wording_of(template) if template else rejection_wording(application)
        if when is not SendTime.SOON and not _has_interview_or_offer(application):
            day = clock.today() + timedelta(days=1 if when is SendTime.TOMORROW else 3)
            wording["delayed_until"] = datetime.combine(day, MORNING, clock.zone())
        triggers.queue_for_stage(actor, application, **wording)
    _note_state(application)


def leave_mail_to_recruiters(application: Application) -> None:
    """Managers may not write to candidates. Unless a template does, Today asks the recruiters."""
    if can_send() and _needs_mail(application):
        application.rejection_state = RejectionState.WAITS_FOR_RECRUITER


def rejection_leaves_at(application: Application) -> datetime | None:
    return db.session.scalar(sa.select(sa.func.min(Message.delayed_until)).where(*_queued_mail(application)))


def rejection_wording(application: Application) -> dict[str, Any]:
    """Someone in the talent pool gets that category's template, if there is one."""
    language = applicant_language(application)
    for_pool = application.stage is Stage.TALENT_POOL and template_for(Category.TALENT_POOL, language)
    if template := for_pool or template_for(Category.REJECTION, language):
        return wording_of(template)
    standard = standard_template(Category.REJECTION, language)
    return {"subject": standard["subject"], "body": standard["body"]}


def wording_of(template: EmailTemplate) -> dict[str, Any]:
    return {"template_id": template.id, "subject": template.subject, "body": template.body}


def hasten_earlier_rejection(new: Application) -> None:
    """One that was put off must not arrive after the person has applied for the job again."""
    waiting = sa.select(Message).filter_by(candidate_id=new.candidate_id, status=MessageStatus.QUEUED)
    same_job = waiting.join(Message.application).where(Application.job_id == new.job_id)
    for message in db.session.scalars(same_job.where(IS_REJECTION)).all():
        if send_queued.cancel(message.id):
            message.delayed_until = message.created_at + triggers.GRACE
            send_queued.enqueue(message.id, at=message.delayed_until, subject_id=message.candidate_id)


def follow_reason(_model: Any, actor: Actor, record: Application, changes: Changes, **_more: Any) -> None:
    """A rejection that turns out to be a duplicate loses the mail that waits."""
    if "rejected_reason" in changes and "stage" not in changes and is_silent(record):
        triggers.cancel_outdated_mail(actor, record)


def follow_rejection_mail(_model: Any, record: Message, changes: Changes, **_more: Any) -> None:
    """Once it has left, failed or been taken back, the cancellations that waited for it follow."""
    id = changes.get("application_id", [record.application_id])[0]
    has_changed = id and changes.keys() & {"status", "application_id"}
    application = db.session.get(Application, id) if has_changed else None
    if application and application.rejection_state is RejectionState.MAIL_QUEUED:
        _note_state(application)
        if state_of(application) is RejectionState.TOLD:
            closing.send_cancellations_now(application)


def _template(actor: Actor, id: str | None) -> EmailTemplate | None:
    if id:
        require_scope(actor, "email_template:read")
    return email_templates.find(actor, id) if id else None


def _queue_automatic_mail(actor: Actor, application: Application) -> None:
    """Between Rejected and Talent pool, the mail that waits stays unless a template takes its place."""
    was_rejected = application.previous_stage in REJECTED_STAGES
    if not was_rejected or is_silent(application) or triggers.stage_templates(application.stage):
        triggers.cancel_outdated_mail(actor, application)
    is_repeat = application.stage is Stage.REJECTED and was_sent_rejection(application)
    if not (is_silent(application) or is_repeat):
        triggers.queue_stage_mail(application, actor=actor)
    _note_state(application)


def _ask_for_consent(actor: Actor, application: Application) -> None:
    """The pool lists only those who have agreed. A script that fills it writes its own mail."""
    candidate, thread = application.candidate, f"pool-{application.id}"
    if not (actor.via is Via.PAGE and may_write_to_candidates(actor) and can_send() and candidate.email):
        return
    is_blocked = candidate.pool_status is PoolStatus.BLOCKED
    if candidate.gdpr_consent or is_blocked or is_silent(application) or application.is_unconfirmed:
        return
    with force_locale(applicant_language(application)):
        subject, regards = _("May we keep you in mind?"), _("Kind regards")
        greeting = _("Hello %(name)s,", name="{candidate_name}")
        news = _("We cannot offer you the job “%(job)s” at present.", job="{job_title}")
        request = _(
            "We would like to keep your details for other jobs. If you agree, please confirm it here:"
        )
    if waiting := db.session.scalar(sa.select(Message).where(*_queued_mail(application)).limit(1)):
        if "{status_url}" not in (waiting.body or "") and not waiting.cc_addresses:
            update(actor, waiting, body=f"{waiting.body}\n\n{request}\n{{status_url}}")
    elif not exists(Message.application_id == application.id, Message.thread_id == thread):
        knows = was_sent_rejection(application)
        text = request if knows else f"{news} {request}"
        body = f"{greeting}\n\n{text}\n{{status_url}}\n\n{regards}\n{{company_name}}"
        mail = {"subject": subject, "body": body, "thread_id": thread, "is_automatic": True}
        triggers.queue_for_stage(actor, application, **mail | (because(Cause.POOL_CONSENT) if knows else {}))
        _note_state(application)


def _note_state(application: Application) -> None:
    is_queued = exists(*_queued_mail(application))
    application.rejection_state = RejectionState.MAIL_QUEUED if is_queued else RejectionState.UNDOABLE
    application.rejection_state = state_of(application)


def _queued_mail(application: Application) -> list[sa.ColumnElement[bool]]:
    return [Message.application_id == application.id, Message.status == MessageStatus.QUEUED, IS_REJECTION]


def _needs_mail(application: Application) -> bool:
    has_mail = bool(triggers.pending_stage_mail(application)) or was_sent_rejection(application)
    return bool(application.candidate.email) and not (is_silent(application) or has_mail)


def _has_interview_or_offer(application: Application) -> bool:
    """Someone who would go on preparing for an interview, or weighing an offer, is not kept waiting."""
    is_expected = (IS_PLANNED & is_to_come()) | Interview.is_cancellation_delayed
    has_interview = exists(Interview.application_id == application.id, is_expected)
    return has_interview or exists(Offer.application_id == application.id, Offer.status == OfferStatus.SENT)
