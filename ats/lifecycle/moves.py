"""What follows when an application is added, or moves to another stage or step. See also rejection.py."""

import sqlalchemy as sa

from ats.accounts.models import User
from ats.accounts.organisation import for_staff
from ats.accounts.users import first_admin_id
from ats.core.actor import Actor, Via
from ats.core.clock import today
from ats.core.db import db
from ats.core.i18n import _l
from ats.core.records.operations import set_archived
from ats.hiring.applications import applications
from ats.hiring.applications.models import Application, StageChange
from ats.hiring.parents import ParentKind
from ats.hiring.stages import PIPELINE, Stage
from ats.hiring.tasks.operations import create_task
from ats.lifecycle import claims, closing, rejection
from ats.mail import triggers
from ats.privacy import retention


def follow_move(application: Application, *, actor: Actor, before: Stage | None) -> None:
    """The order matters: an application has to be confirmed before its step's mail may go out."""
    if before is None:
        _restore_candidate(actor, application)
        rejection.hasten_earlier_rejection(application)
    else:
        claims.confirm_by_moving(actor, application, before)
        triggers.cancel_outdated_mail(actor, application)
    sends_mail = before is None or not _has_moved_back(application)

    if application.stage is not before:
        rejection.reset_state(application)
        if before is not None:
            is_withdrawn = application.stage is Stage.WITHDRAWN
            closing.settle_interviews(actor, Application.id == application.id, at_once=is_withdrawn)
        if sends_mail and not rejection.is_silent(application):
            triggers.queue_stage_mail(application, actor=actor)
        if application.stage is Stage.WITHDRAWN and actor.via is Via.CAREERS:
            _report_withdrawal(actor, application)
        retention.replan_after_move(application, actor=actor)

    if sends_mail and application.step_id:
        triggers.queue_step_mail(application, actor=actor)


def _has_moved_back(application: Application) -> bool:
    """Reopening counts too, unless it leads further than the application had come."""
    stays = sa.select(StageChange).filter_by(application_id=application.id)
    earlier = stays.where(StageChange.left_at.is_not(None), StageChange.stage.in_(PIPELINE))
    last = db.session.scalar(earlier.order_by(StageChange.entered_at.desc(), StageChange.id.desc()).limit(1))
    plan = application.job.plan
    return last is not None and plan.rank(application.step) <= plan.rank(plan.at(last.stage, last.step_id))


def _restore_candidate(actor: Actor, application: Application) -> None:
    """A new application restores an archived person, unless it is imported or unconfirmed."""
    if application.stage.is_open and actor.sends_mail and not application.is_unconfirmed:
        set_archived(actor, application.candidate, False)
    if application.candidate.is_archived or application.job.is_archived:
        closing.reshelve(Application.id == application.id)


def _report_withdrawal(actor: Actor, application: Application) -> None:
    if application.previous_stage in (Stage.NEW, Stage.REVIEW):  # nobody has set time aside for them yet
        return
    job = application.job
    ids = filter(None, (application.owned_by, job.owned_by, job.hiring_manager_id))
    users = (each for id in ids if (each := db.session.get_one(User, id)).active)
    user = next((one for one in users if applications.find(one.acting(Via.WORKER), application.id)), None)
    task = {
        "title": for_staff(_l("Has withdrawn the application")),
        "assigned_to": user.id if user else first_admin_id(),
        "due_date": today(),
    }
    create_task(actor, task | {"parent_kind": ParentKind.APPLICATION, "parent_id": application.id})
