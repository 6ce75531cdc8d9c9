"""What the sidebar shows of the user's own: how much waits, and their open jobs. It takes one query."""

from datetime import timedelta
from typing import Any, NamedTuple

import sqlalchemy as sa
from flask import Blueprint, request

from ats.accounts.roles import can_manage_hiring, may_send_offers, may_use_inbox
from ats.core import clock
from ats.core.actor import Actor, current_actor
from ats.core.db import db, prepared
from ats.core.db.planner import fixed
from ats.hiring import reach
from ats.hiring.applications.models import IS_NOT_PUT_AWAY, Application, Stage
from ats.hiring.interviews import interviews
from ats.hiring.interviews.clashes import IS_PLANNED
from ats.hiring.interviews.models import Interview
from ats.hiring.jobs import jobs
from ats.hiring.jobs.models import Job, JobStatus
from ats.hiring.messages import messages
from ats.hiring.messages.models import IS_UNREAD, Message
from ats.hiring.offers import offers
from ats.hiring.offers.approval import waits_for
from ats.hiring.offers.models import Offer
from ats.hiring.tasks import tasks
from ats.hiring.tasks.models import Task
from ats.mail.incoming.models import InboxMail
from ats.workspace.today import IS_STILL_WANTED

MOST_COUNTED = 99
MOST_JOBS = 8

blueprint = Blueprint("sidebar", __name__)


class Sidebar(NamedTuple):
    section: str  # the address of the entry that is marked
    counts: tuple[tuple[str, int], ...]  # by the entry's address
    jobs: tuple[tuple[str, str, int], ...]  # id, title and how many applications are new


@blueprint.app_template_global()
def sidebar() -> Sidebar:
    today = clock.today()
    values = {"today": today, "since": clock.now() - timedelta(hours=1), "until": clock.end_of(today)}
    rows = [
        (path, title, count) for path, title, count in db.session.execute(_query(current_actor()), values)
    ]
    own = tuple(sorted((row for row in rows if row[1] is not None), key=lambda row: row[1]))
    counts = tuple((path, count) for path, title, count in rows if title is None)
    return Sidebar(_section([row[0] for row in own]), counts, own)


def _section(own_job_ids: list[str]) -> str:
    """A job's list and reports belong to the job, and the work on one application to none of the tables."""
    _root, part, id, *_rest = [*request.path.split("/"), ""]
    if job_id := id if part == "jobs" else request.args.get("data__job_id") or request.args.get("job"):
        return f"/jobs/{job_id}" if job_id in own_job_ids else "/jobs"
    return "/jobs" if id and part in ("applications", "evaluations", "messages") else f"/{part}"


@prepared
def _query(actor: Actor) -> Any:
    # With the id as a parameter, PostgreSQL would plan this anew for each page.
    user: Any = sa.literal(actor.id, literal_execute=True)
    is_due = (Task.assigned_to == user) & ~Task.completed & (Task.due_date <= sa.bindparam("today"))
    is_today = Interview.scheduled_at.between(sa.bindparam("since"), sa.bindparam("until"))
    waiting = {
        "/tasks": _count(is_due, ~Task.is_archived, tasks.visible(actor)),
        "/interviews": _count(
            is_today, IS_PLANNED, reach.is_on_interview(user, Interview), interviews.visible(actor)
        ),
    }
    if may_use_inbox(actor):
        unread = _count(IS_UNREAD, ~Message.is_archived, messages.visible(actor), order=Message.id)
        waiting["/inbox"] = unread + _count(InboxMail.id.is_not(None))
    if may_send_offers(actor) or actor.is_approver:
        waiting["/offers"] = _count(
            waits_for(actor), ~Offer.is_archived, IS_STILL_WANTED, offers.visible(actor)
        )
    parts = [
        sa.select(sa.literal(path), sa.cast(sa.null(), sa.Text), count) for path, count in waiting.items()
    ]
    return sa.union_all(*parts, *([_own_jobs(actor)] if can_manage_hiring(actor) else []))


def _own_jobs(actor: Actor) -> Any:
    is_own = Job.id.in_(reach.managed_jobs(actor)) | (Job.owned_by == actor.id)
    own = sa.select(Job.id, Job.title).where(Job.status == JobStatus.OPEN, ~Job.is_archived, is_own)
    shown = own.where(jobs.visible(actor)).order_by(Job.id.desc()).limit(fixed(MOST_JOBS)).subquery()
    is_new = (Application.job_id == shown.c.id) & (Application.stage == Stage.NEW) & IS_NOT_PUT_AWAY
    return sa.select(
        shown.c.id, shown.c.title, _count(is_new, reach.is_not_withheld(actor, Application.id), of=shown)
    )


def _count(*conditions: Any, of: Any = None, order: Any = None) -> Any:
    """An `order` makes PostgreSQL read that index, where it would hope to be lucky in the table."""
    rows: Any = sa.select(sa.literal_column("1")).where(*conditions).correlate(of)
    rows = rows.order_by(order).limit(fixed(MOST_COUNTED + 1))
    return sa.select(sa.func.count()).select_from(rows.subquery()).scalar_subquery()
