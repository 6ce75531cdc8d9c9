"""What the sidebar shows of the user's own: how much waits, and their open jobs."""

from collections.abc import Sequence
from datetime import timedelta
from typing import Any, NamedTuple

import sqlalchemy as sa
from flask import Blueprint, g, request

from ats.accounts.roles import can_manage_hiring, may_send_offers, may_use_inbox
from ats.core import clock
from ats.core.actor import Actor, current_actor
from ats.core.db import db
from ats.core.records import record_types
from ats.core.web import wants_json
from ats.hiring import reach
from ats.hiring.applications.models import IS_NOT_PUT_AWAY, Application, Stage
from ats.hiring.candidacy import has_applied
from ats.hiring.interviews import interviews
from ats.hiring.interviews.access import has_interviewer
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
from ats.hiring.tasks.operations import is_due_for
from ats.mail.incoming.models import InboxMail
from ats.workspace.today import HAS_RUNNING_APPLICATION

MOST_COUNTED = 99
MOST_JOBS = 8

blueprint = Blueprint("sidebar", __name__)
blueprint.add_app_template_global(has_applied)


class Sidebar(NamedTuple):
    section: str  # the address of the entry that is marked
    types: list[str]  # the record types that the user's role sees
    counts: dict[str, int]  # by the entry's address
    jobs: Sequence[Any]  # id, title and how many applications are new


@blueprint.app_context_processor
def add_sidebar() -> dict[str, Sidebar]:
    """For every page of a user who is signed in. Scripts fetch parts of pages, which have no sidebar."""
    if "user" not in g or "actor" not in g or wants_json():
        return {}
    if "sidebar" not in g:
        actor = current_actor()
        own = _own_jobs(actor) if can_manage_hiring(actor) else []
        types = [kind.name for kind in record_types() if kind.is_open_to(actor)]
        g.sidebar = Sidebar(_section([job.id for job in own]), types, _waiting(actor), own)
    return {"sidebar": g.sidebar}


def _section(own_job_ids: list[str]) -> str:
    """A job's list and reports belong to the job, and the work on one application to none of the tables."""
    _root, part, id, *_rest = [*request.path.split("/"), ""]
    if job_id := id if part == "jobs" else request.args.get("data__job_id") or request.args.get("job"):
        return f"/jobs/{job_id}" if job_id in own_job_ids else "/jobs"
    return "/jobs" if id and part in ("applications", "evaluations", "messages") else f"/{part}"


def _waiting(actor: Actor) -> dict[str, int]:
    midnight = clock.reader_start_of(clock.reader_today() + timedelta(days=1))
    is_today = (Interview.scheduled_at >= clock.now() - timedelta(hours=1)) & (
        Interview.scheduled_at < midnight
    )
    counts = {
        "/tasks": _count(is_due_for(actor), ~Task.is_archived, tasks.visible(actor)),
        "/interviews": _count(is_today, IS_PLANNED, has_interviewer(actor.id), interviews.visible(actor)),
    }
    if may_use_inbox(actor):
        unread = _count(IS_UNREAD, ~Message.is_archived, messages.visible(actor))
        counts["/inbox"] = unread + _count(InboxMail.id.is_not(None))
    if may_send_offers(actor) or actor.is_approver:
        counts["/offers"] = _count(
            waits_for(actor), ~Offer.is_archived, HAS_RUNNING_APPLICATION, offers.visible(actor)
        )
    return dict(zip(counts, db.session.execute(sa.select(*counts.values())).one(), strict=True))


def _own_jobs(actor: Actor) -> Sequence[Any]:
    is_own = Job.id.in_(reach.managed_jobs(actor)) | (Job.owned_by == actor.id)
    is_new = (Application.job_id == Job.id) & (Application.stage == Stage.NEW) & IS_NOT_PUT_AWAY
    query = sa.select(Job.id, Job.title, _count(is_new, reach.is_not_withheld(actor, Application.id), of=Job))
    query = query.where(Job.status == JobStatus.OPEN, ~Job.is_archived, is_own, jobs.visible(actor))
    return sorted(
        db.session.execute(query.order_by(Job.id.desc()).limit(MOST_JOBS)), key=lambda job: job.title
    )


def _count(*conditions: Any, of: Any = None) -> Any:
    rows: Any = sa.select(sa.literal_column("1")).where(*conditions).correlate(of).limit(MOST_COUNTED + 1)
    return sa.select(sa.func.count()).select_from(rows.subquery()).scalar_subquery()
