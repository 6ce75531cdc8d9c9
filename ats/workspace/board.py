"""A job's applications in a column per stage."""

from dataclasses import dataclass
from typing import Any

import sqlalchemy as sa
from flask import Blueprint, Response, render_template, request

from ats.core.actor import Actor, current_actor
from ats.core.clock import now
from ats.core.db import db, prepared
from ats.core.web.views import Reply
from ats.events.feed import latest_number
from ats.hiring.applications import applications
from ats.hiring.applications.models import OPEN_STAGES, Application, Stage
from ats.hiring.candidates.models import Candidate, candidate_name
from ats.hiring.interviews import interviews
from ats.hiring.interviews.models import PLANNED, Interview
from ats.hiring.jobs import jobs
from ats.hiring.tasks import tasks
from ats.hiring.tasks.models import Task

FIRST_CARDS = 12
MOST_CARDS = 5000

blueprint = Blueprint("board", __name__, url_prefix="/jobs/<id>/board")


@dataclass
class Column:
    stage: Stage
    count: int
    cards: list[Any]


@blueprint.get("")
def show(id: str) -> str:
    actor = current_actor()
    job = jobs.get(actor, id)
    version, columns = latest_number(), _columns(actor, job.id, dict.fromkeys(OPEN_STAGES, FIRST_CARDS))
    return render_template("workspace/board.html", job=job, columns=columns, version=version)


@blueprint.get("/columns")
def refresh(id: str) -> Reply:
    """The columns again, as long as the page has them; nothing if no record has changed since `version`."""
    actor = current_actor()
    job = jobs.get(actor, id)
    version = latest_number()
    if request.args.get("version") == str(version):
        return Response(status=204)
    lengths = {
        stage: max(FIRST_CARDS, min(request.args.get(stage, 0, type=int), MOST_CARDS))
        for stage in OPEN_STAGES
    }
    columns = _columns(actor, job.id, lengths)
    return render_template("workspace/board_columns.html", job=job, columns=columns, version=version)


def _columns(actor: Actor, job_id: str, lengths: dict[Stage, int]) -> list[Column]:
    counting, fetching = _statements(actor)
    values = {"job": job_id, "now": now()} | {f"{stage}_cards": length for stage, length in lengths.items()}
    counts = dict(db.session.execute(counting, values).all())
    cards = db.session.execute(fetching, values).all()
    return [
        Column(stage, counts.get(stage, 0), [card for card in cards if card.stage is stage])
        for stage in Stage
    ]


@prepared
def _statements(actor: Actor) -> tuple[Any, Any]:
    on_board = (
        Application.job_id == sa.bindparam("job"),
        ~Application.is_archived,
        ~Application.is_shelved
        | Application.stage.not_in(OPEN_STAGES),  # closed ones are only counted, as history
        applications.visible(actor),
    )
    counting = sa.select(Application.stage, sa.func.count()).where(*on_board).group_by(Application.stage)
    order = (Application.position, Application.id)
    ids = sa.select(Application.id).where(*on_board).order_by(*order)
    tops = [
        ids.filter_by(stage=stage).limit(sa.bindparam(f"{stage}_cards")).subquery() for stage in OPEN_STAGES
    ]
    shown = Application.id.in_(sa.union_all(*(sa.select(top) for top in tops)))
    return counting, _cards(actor).where(shown).order_by(*order)


def _cards(actor: Actor) -> Any:
    interview = sa.select(sa.func.min(Interview.scheduled_at)).where(
        Interview.application_id == Application.id,
        Interview.scheduled_at >= sa.bindparam("now"),
        Interview.status.in_(PLANNED),
        ~Interview.is_archived,
        interviews.visible(actor),
    )
    task = sa.select(Task.title).where(
        Task.application_id == Application.id, ~Task.completed, ~Task.is_archived, tasks.visible(actor)
    )
    return sa.select(
        Application.id,
        Application.stage,
        Application.position,
        Application.fit_score,
        Application.last_stage_at,
        Application.source_label,
        Application.is_unconfirmed,
        sa.select(Candidate.is_colleague)
        .filter_by(id=Application.candidate_id)
        .scalar_subquery()
        .label("is_colleague"),
        candidate_name(Application.candidate_id).label("name"),
        interview.scalar_subquery().label("interview_at"),
        task.order_by(Task.due_date.nulls_last()).limit(1).scalar_subquery().label("task"),
    )
