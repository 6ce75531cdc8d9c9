"""What needs the user's attention now."""

from datetime import timedelta
from typing import Any

import sqlalchemy as sa
from flask import Blueprint, render_template

from ats.accounts.models import User
from ats.accounts.roles import (
    can_manage_hiring,
    is_admin,
    may_send_offers,
    may_write_to_candidates,
)
from ats.core import clock
from ats.core.actor import Actor, current_actor
from ats.core.db import Condition, db, exists, prepared
from ats.core.db.columns import Timestamp
from ats.core.db.planner import correlated_exists, unindexed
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
from ats.hiring.messages.models import IS_UNDELIVERED, IS_UNREAD
from ats.hiring.notes import notes
from ats.hiring.notes.mentions import is_unseen_by
from ats.hiring.offers import offers
from ats.hiring.offers.approval import waits_for
from ats.hiring.offers.models import Offer, OfferStatus
from ats.hiring.tasks.models import Task
from ats.hiring.tasks.operations import due_tasks
from ats.lifecycle.rejection import WAITS_FOR_RECRUITER
from ats.mail.connection.health import RECEIVING, SENDING
from ats.mail.connection.models import MailProblem
from ats.privacy.passages import Passage

SHOWN = 10
AHEAD = timedelta(days=7)

IS_DECLINED = sa.and_(
    Interview.has_decline == sa.true(),
    unindexed(Interview.scheduled_at) > sa.bindparam("since", type_=Timestamp),
    unindexed(Interview.status).in_(PLANNED),
)
_SOONEST_DECLINED = [unindexed(Interview.scheduled_at)]  # or SQLite walks the agenda for its order
IS_STILL_WANTED = correlated_exists(Application.id == Offer.application_id, IS_RUNNING)
IS_LAPSING = sa.and_(
    Offer.status == OfferStatus.SENT,
    Offer.expires_at.between(sa.bindparam("since"), sa.bindparam("until")),
    IS_STILL_WANTED,
)
_ALERTS = sa.select(
    sa.exists().select_from(Passage).label("has_passages"),
    sa.exists()
    .where(Task.privacy_request.is_not(None), ~Task.completed, ~Task.is_archived)
    .label("has_requests"),
    sa.exists().where(WAITS_FOR_RECRUITER).label("has_untold"),
    trouble_with(BACKUP).label("backup"),
    *(
        sa.select(MailProblem.reason).filter_by(direction=name).scalar_subquery().label(name)
        for name in (SENDING, RECEIVING)
    ),
)

blueprint = Blueprint("today", __name__)


@blueprint.get("/")
def index() -> str:
    actor = current_actor()
    alerts = db.session.execute(_ALERTS).one() if may_write_to_candidates(actor) else None
    sections = _own_work(actor) | (_team_work(actor, alerts.has_untold) if alerts else {})
    if can_manage_hiring(actor):
        sections["applications"] = applications.rows(actor, IS_NOT_PUT_AWAY, stage=Stage.NEW, limit=SHOWN)
    if can_manage_hiring(actor) or sections["interviews"]:
        sections["declined"] = interviews.rows(
            actor, IS_DECLINED, order=_SOONEST_DECLINED, limit=SHOWN, values={"since": clock.now()}
        )
    if may_send_offers(actor) or actor.is_approver:
        sections["approvals"] = offers.rows(actor, waits_for(actor), IS_STILL_WANTED, limit=SHOWN)
    for rows in sections.values():
        names().want_references(rows)
    first_steps = _first_steps(actor) if is_admin(actor) and not sections["applications"] else None
    return render_template("workspace/today.html", sections=sections, first_steps=first_steps, alerts=alerts)


def _own_work(actor: Actor) -> dict[str, list[Any]]:
    week = {"since": clock.now() - timedelta(hours=1), "until": clock.now() + AHEAD}
    return {
        "tasks": due_tasks(actor, SHOWN),
        "interviews": interviews.rows(
            actor, _is_coming(actor), order=[Interview.scheduled_at], limit=SHOWN, values=week
        ),
        "mentions": notes.rows(actor, is_unseen_by(actor), limit=SHOWN),
        "owed": owed_scorecards(actor, SHOWN),
    }


@prepared
def _is_coming(actor: Actor) -> Condition:
    return soonest(
        Interview.scheduled_at.between(sa.bindparam("since"), sa.bindparam("until")),
        IS_PLANNED,
        has_interviewer(actor.id),
        interviews.visible(actor),
        correlated_exists(Application.id == Interview.application_id, ~HAS_ENDED),
        limit=SHOWN,
    )


def _team_work(actor: Actor, has_untold: bool) -> dict[str, list[Any]]:
    soon = {"since": clock.now(), "until": clock.now() + AHEAD}
    return {
        "replies": messages.rows(actor, IS_UNREAD, limit=SHOWN),
        "untold": applications.rows(actor, WAITS_FOR_RECRUITER, limit=SHOWN) if has_untold else [],
        "undelivered": messages.rows(actor, IS_UNDELIVERED, limit=SHOWN),
        "offers": offers.rows(actor, IS_LAPSING, order=[Offer.expires_at], limit=SHOWN, values=soon),
    }


def _first_steps(actor: Actor) -> dict[str, Any] | None:
    """How far a new installation has come, until it has a published job or an application."""
    has_published = sa.exists().where(Job.public, Job.status != JobStatus.DRAFT)
    if db.session.scalar(sa.select(has_published | sa.exists().select_from(Application))):
        return None
    return {"job": next(iter(jobs.rows(actor, limit=1)), None), "has_colleagues": exists(User.id != actor.id)}
