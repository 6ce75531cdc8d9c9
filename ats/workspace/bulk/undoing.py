"""The Undo button of a move, a rejection, a closed job and a mail to many."""

from collections.abc import Sequence

import sqlalchemy as sa
from flask import flash, jsonify, request

from ats.accounts.roles import (
    can_manage_hiring,
    may_write_to_candidates,
)
from ats.core.actor import Actor, current_actor
from ats.core.db import db, lock, lock_for_many, transaction
from ats.core.i18n import _
from ats.core.ids import is_id
from ats.core.records.audit_trail import Action, AuditEntry
from ats.core.text import shorten
from ats.core.web import wants_json
from ats.core.web.views import (
    Reply,
    done,
    onward,
)
from ats.hiring.applications import applications
from ats.hiring.applications.models import Application, RejectionState
from ats.hiring.interviews.clashes import is_to_come
from ats.hiring.interviews.models import Interview
from ats.hiring.jobs import jobs
from ats.hiring.messages.models import IS_REJECTION, Message, MessageStatus
from ats.lifecycle.undoing import can_undo, is_move, is_undone, undo_move
from ats.mail import triggers
from ats.workspace.bulk import mail
from ats.workspace.bulk.wording import some_names


def undo() -> Reply:
    """Put applications back where they came from, and say what that cannot take back."""
    actor = current_actor()
    can_manage_hiring.require(actor)
    with transaction():
        lock_for_many()
        moves = {each.record_id: each for each in _entries_of_run(actor, "application") if is_move(each)}
        wanted = [each for id in sorted(moves) if (each := applications.find(actor, id))]
        for application in wanted:
            applications.check_change(actor, application)
            lock(application)
        wanted = [each for each in wanted if not is_undone(each, moves[each.id])]
        restored = [each for each in wanted if can_undo(each, moves[each.id])]
        for application in restored:
            undo_move(actor, application, moves[application.id])
        _queue_cancelled_mail(actor, restored)
        said = _reopen_job(actor)
        if restored:
            said.append(_("Back where they were: %(names)s.", names=some_names(applications, restored)))
        warnings = _what_stays(restored, [each for each in wanted if each not in restored])
        if (
            restored
            and not warnings
            and any(each.action is Action.CREATED for each in _entries_of_run(actor, "message"))
        ):
            said.append(_("The mail about it is taken back."))
    if wants_json():
        return jsonify(text=" ".join([*said, *warnings]))
    if said or not warnings:
        flash(" ".join(said) or _("There was nothing left to undo."))
    for warning in warnings:
        flash(warning, "warning")
    return onward(applications.path)


def _queue_cancelled_mail(actor: Actor, restored: list[Application]) -> None:
    """A stage's or step's mail that was still waiting when the move cancelled it."""
    deleted = (each.changes for each in _entries_of_run(actor, "message") if each.action is Action.DELETED)
    concerned = {
        each["application_id"][0] for each in deleted if {"application_id", "template_id"} <= each.keys()
    }
    for application in restored:
        if application.id in concerned and application.is_running:
            triggers.queue_stage_mail(application, actor=actor)
            triggers.queue_step_mail(application, actor=actor)


def _reopen_job(actor: Actor) -> list[str]:
    for entry in _entries_of_run(actor, "job"):
        job = jobs.get_for_update(actor, entry.record_id)
        old, new = entry.changes.get("status", (None, None))
        if old and job.status == new:
            jobs.submit(actor, {"status": old}, job)
            return [_("“%(job)s” has the status “%(status)s” again.", job=job.title, status=job.status.label)]
    return []


def _what_stays(restored: list[Application], skipped: list[Application]) -> list[str]:
    """A rejection that is still queued was being sent, or it would have been cancelled."""
    ids, warnings = [each.id for each in restored], []
    has_left = (Message.status == MessageStatus.SENT) | (
        (Message.status == MessageStatus.QUEUED) & IS_REJECTION
    )
    since = (Message.id > request.form.get("first", "")) & Message.cause.in_(triggers.CAUSES_OF_A_MOVE)
    mailed = set(
        db.session.scalars(
            sa.select(Message.application_id).where(Message.application_id.in_(ids), since, has_left)
        )
    )
    is_off = Interview.application_id.in_(ids) & Interview.status_before_closing.is_not(None) & is_to_come()
    cancelled = set(db.session.scalars(sa.select(Interview.application_id).where(is_off)))
    if skipped:
        people = shorten(", ".join(f"{each.candidate.name} ({each.step.name})" for each in skipped), 200)
        warnings.append(_("Not undone, because something has changed since: %(names)s.", names=people))
    if told := some_names(applications, [each for each in restored if each.id in mailed]):
        warnings.append(
            _("The mail to %(names)s has already gone out, and cannot be taken back.", names=told)
        )
    if unbooked := some_names(
        applications, [each for each in restored if each.id in cancelled and each.is_running]
    ):
        warnings.append(
            _("The interviews of %(names)s stay cancelled. Please book them anew.", names=unbooked)
        )
    if untold := some_names(
        applications,
        [each for each in restored if each.rejection_state is RejectionState.WAITS_FOR_RECRUITER],
    ):
        warnings.append(
            _("No rejection mail waits for %(names)s. Today asks whether to send one.", names=untold)
        )
    return warnings


def take_back() -> Reply:
    actor = current_actor()
    may_write_to_candidates.require(actor)
    with transaction():
        ids = [each.record_id for each in _entries_of_run(actor, "message") if each.action is Action.CREATED]
        count = mail.take_back_all(actor, ids)
        text = _("Mails taken back: %(count)s of %(all)s.", count=count, all=len(ids))
        return done(
            text + " " + _("One is kept as a draft under Messages.") if count else text, applications.path
        )


def _entries_of_run(actor: Actor, type_name: str) -> Sequence[AuditEntry]:
    """The Undo button names the span of ids in which an action wrote its audit entries."""
    first, last = (request.form.get(name, "") for name in ("first", "last"))
    if not (is_id(first) and is_id(last)):
        return []
    query = sa.select(AuditEntry).filter_by(user_id=actor.id, record_type=type_name).order_by(AuditEntry.id)
    return db.session.scalars(query.where(AuditEntry.id.between(first, last))).all()
