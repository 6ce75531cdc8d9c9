"""What needs the user's attention now."""

from datetime import timedelta
from itertools import islice
from typing import Any

import sqlalchemy as sa
from flask import Blueprint, current_app, render_template
from sqlalchemy.orm import joinedload, selectinload

from ats.accounts.models import User
from ats.accounts.roles import (
    can_manage_hiring,
    is_admin,
    may_send_offers,
    may_write_to_candidates,
)
from ats.backup.nightly import lack_of_room
from ats.core import clock
from ats.core.actor import Actor, current_actor
from ats.core.db import db, exists
from ats.core.db.planner import correlated_exists, unindexed, without_index
from ats.core.outbox.maintenance import BACKUP, trouble_with
from ats.core.web.display import names
from ats.hiring.applications import applications
from ats.hiring.applications.models import (
    HAS_ENDED,
    IS_NOT_PUT_AWAY,
    IS_RUNNING,
    Application,
    Stage,
)
from ats.hiring.evaluations.operations import owed_scorecards
from ats.hiring.interviews import interviews
from ats.hiring.interviews.access import has_interviewer
from ats.hiring.interviews.clashes import IS_PLANNED
from ats.hiring.interviews.models import PLANNED, Interview, soonest
from ats.hiring.jobs import jobs
from ats.hiring.jobs.models import Job, JobStatus
from ats.hiring.messages import messages
from ats.hiring.messages.causes import needs_attention
from ats.hiring.messages.models import IS_UNDELIVERED, IS_UNREAD, Message
from ats.hiring.notes import notes
from ats.hiring.notes.mentions import is_unseen_by
from ats.hiring.offers import offers
from ats.hiring.offers.approval import waits_for
from ats.hiring.offers.models import Offer, OfferStatus
from ats.hiring.tasks.models import Task
from ats.hiring.tasks.operations import due_tasks
from ats.lifecycle.rejection import WAITS_FOR_RECRUITER
from ats.mail.connection.models import MailProblem
from ats.privacy.passages import Passage

SHOWN = 10
AHEAD = timedelta(days=7)

HAS_RUNNING_APPLICATION = correlated_exists(Application.id == Offer.application_id, IS_RUNNING)

blueprint = Blueprint("today", __name__)


@blueprint.get("/")
def index() -> str:
    actor = current_actor()
    sections = _own_work(actor)
    if may_write_to_candidates(actor):
        sections |= _correspondence(actor)
    if can_manage_hiring(actor):
        sections["applications"] = applications.rows(actor, IS_NOT_PUT_AWAY, stage=Stage.NEW, limit=SHOWN)
    if may_send_offers(actor) or actor.is_approver:
        loads = [selectinload(Offer.approvers), joinedload(Offer.application).joinedload(Application.job)]
        sections["approvals"] = offers.rows(
            actor, waits_for(actor), HAS_RUNNING_APPLICATION, limit=SHOWN, loads=loads
        )

    for rows in sections.values():
        names().want_references(rows)
    names().want("user", *(each["who"] for interview in sections["declined"] for each in interview.responses))
    names().fetch()
    return render_template(
        "workspace/today.html",
        sections=sections,
        first_steps=_first_steps(actor) if is_admin(actor) and not sections["applications"] else None,
        mail_problems=_mail_problems() if may_write_to_candidates(actor) else {},
        alerts=_alerts() if is_admin(actor) else {},
    )


def _own_work(actor: Actor) -> dict[str, list[Any]]:
    at, now = Interview.scheduled_at, clock.now()
    is_coming = at.between(now - timedelta(hours=1), now + AHEAD) & IS_PLANNED & has_interviewer(actor.id)
    goes_on = correlated_exists(Application.id == Interview.application_id, ~HAS_ENDED)
    # Few are declined, so their own index is better than that of the times.
    is_declined = (Interview.has_decline == sa.true()) & without_index(
        at > now, Interview.status.in_(PLANNED)
    )
    return {
        "tasks": due_tasks(actor, SHOWN),
        "interviews": interviews.rows(
            actor, soonest(is_coming, goes_on, interviews.visible(actor), limit=SHOWN), order=[at]
        ),
        "declined": interviews.rows(actor, is_declined, order=[unindexed(at)], limit=SHOWN),
        "mentions": notes.rows(actor, is_unseen_by(actor), limit=SHOWN),
        "owed": owed_scorecards(actor, SHOWN),
    }


def _correspondence(actor: Actor) -> dict[str, list[Any]]:
    expires_soon = Offer.expires_at.between(clock.now(), clock.now() + AHEAD) & HAS_RUNNING_APPLICATION
    return {
        "replies": messages.rows(actor, IS_UNREAD, limit=SHOWN),
        "untold": applications.rows(actor, WAITS_FOR_RECRUITER, limit=SHOWN),
        "undelivered": _undelivered(actor),
        "offers": offers.rows(
            actor, expires_soon, status=OfferStatus.SENT, order=[Offer.expires_at], limit=SHOWN
        ),
    }


def _undelivered(actor: Actor) -> list[Message]:
    failed = messages.rows(actor, IS_UNDELIVERED, limit=10 * SHOWN)
    return list(islice(filter(needs_attention, failed), SHOWN))


def _mail_problems() -> dict[str, str]:
    """By direction."""
    return dict(db.session.execute(sa.select(MailProblem.direction, MailProblem.reason)).all())


def _alerts() -> dict[str, Any]:
    return {
        "has_passages": exists(Passage.id.is_not(None)),
        "has_requests": exists(Task.privacy_request.is_not(None), ~Task.completed, ~Task.is_archived),
        "backup": current_app.config["ATS_BACKUP_URL"] and db.session.scalar(sa.select(trouble_with(BACKUP))),
        "disk": lack_of_room(),
    }


def _first_steps(actor: Actor) -> dict[str, Any] | None:
    """How far a new installation has come, until it has a published job or an application."""
    has_published = sa.exists().where(Job.public, Job.status != JobStatus.DRAFT)
    if db.session.scalar(sa.select(has_published | sa.exists().select_from(Application))):
        return None
    return {"job": next(iter(jobs.rows(actor, limit=1)), None), "has_colleagues": exists(User.id != actor.id)}
