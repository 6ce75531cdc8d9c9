"""A job's applications in a column per step."""

from dataclasses import dataclass, field
from typing import Any

import sqlalchemy as sa
from flask import Blueprint, Response, render_template, request

from ats.accounts.roles import can_manage_hiring
from ats.core.actor import Actor, current_actor
from ats.core.clock import now
from ats.core.db import db
from ats.core.values import checksum
from ats.core.web.views import Reply
from ats.events.feed import latest_number
from ats.hiring.applications import applications
from ats.hiring.applications.flags import FAILED_A_KNOCKOUT
from ats.hiring.applications.models import Application, Stage
from ats.hiring.candidates.models import Candidate, candidate_name
from ats.hiring.interviews import interviews
from ats.hiring.interviews.models import PLANNED, Interview, InterviewKind, InterviewStatus
from ats.hiring.jobs import jobs
from ats.hiring.jobs.models import Job
from ats.hiring.jobs.plan import Step
from ats.hiring.tasks import tasks
from ats.hiring.tasks.models import Task
from ats.workspace.counting import count_by_place, is_counted
from ats.workspace.verdicts import has_unread, verdicts_on

FIRST_CARDS = 12
FEWEST_CARDS, ALL_FIRST_CARDS = 4, 60  # a board with many steps starts with fewer cards in each
MOST_CARDS = 5000

blueprint = Blueprint("board", __name__, url_prefix="/jobs/<id>/board")


@dataclass
class Column:
    step: Step
    count: int = 0
    cards: list[Any] = field(default_factory=list)

    @property
    def stage(self) -> Stage:
        return self.step.stage

    @property
    def key(self) -> str:
        """Its name in an address."""
        return f"step-{checksum(self.step.id)}" if self.step.id else self.stage.value


@blueprint.get("")
def show(id: str) -> str:
    return _render("workspace/board.html", jobs.get(current_actor(), id))


@blueprint.get("/columns")
def refresh(id: str) -> Reply:
    """The columns again, as long as the page has them; nothing if no record has changed since `version`."""
    job = jobs.get(current_actor(), id)
    if request.args.get("version") == str(latest_number()):
        return Response(status=204)
    return _render("workspace/board_columns.html", job)


def _render(template: str, job: Job) -> str:
    actor = current_actor()
    version, columns = latest_number(), _columns(actor, job)
    cards = [card for column in columns for card in column.cards]
    marks = {"verdicts": verdicts_on(actor, cards), "take_homes": _take_homes(actor, cards)}
    return render_template(template, job=job, columns=columns, version=version, **marks)


def _take_homes(actor: Actor, cards: list[Any]) -> dict[str, Interview]:
    """Each application's latest task."""
    theirs = Interview.application_id.in_([card.id for card in cards])
    stands = Interview.status != InterviewStatus.CANCELLED
    found = interviews.rows(actor, theirs, stands, kind=InterviewKind.TAKE_HOME, limit=MOST_CARDS)
    return {each.application_id: each for each in reversed(found) if each.is_assignment}


def _columns(actor: Actor, job: Job) -> list[Column]:
    """The cards are fetched by where they say they are, so none can fall between the columns."""
    plan, only = job.plan, request.args.get("only")
    is_selected = applications.selected(actor, only) if only else sa.true()
    columns = {step: Column(step) for step in (*plan, *(Step.of(each) for each in Stage if not each.is_open))}
    order = (Application.position, Application.id)
    ids = (
        sa.select(Application.id)
        .filter_by(job_id=job.id)
        .where(is_counted(actor), is_selected)
        .order_by(*order)
    )

    first = min(FIRST_CARDS, max(FEWEST_CARDS, ALL_FIRST_CARDS // len(list(plan))))
    tops: list[str] = []
    for _job_id, stage, step_id, count in count_by_place(actor, [job.id], is_selected):
        column = columns.setdefault(step := plan.at(stage, step_id), Column(step))
        column.count += count
        if stage.is_open:
            length = max(first, min(request.args.get(column.key, 0, type=int), MOST_CARDS))
            is_here = (Application.stage == stage) & (Application.step_id == step_id)
            tops += db.session.scalars(ids.where(is_here).limit(length))
    for card in db.session.execute(_cards(actor).where(Application.id.in_(tops)).order_by(*order)):
        if found := columns.get(plan.at(card.stage, card.step_id)):
            found.cards.append(card)
    return sorted(columns.values(), key=lambda column: plan.rank(column.step))


def _cards(actor: Actor) -> Any:
    def of_candidate(column: Any) -> Any:
        return sa.select(column).filter_by(id=Application.candidate_id).label(column.key)

    interview = sa.select(sa.func.min(Interview.scheduled_at)).where(
        Interview.application_id == Application.id,
        Interview.scheduled_at >= now(),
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
        Application.step_id,
        sa.func.coalesce(Application.step_entered_at, Application.last_stage_at).label("since"),
        Application.source_label,
        Application.is_unconfirmed,
        (FAILED_A_KNOCKOUT if can_manage_hiring(actor) else sa.false()).label("failed_a_knockout"),
        has_unread(actor).label("has_unread"),
        of_candidate(Candidate.is_colleague),
        of_candidate(Candidate.current_role),
        candidate_name(Application.candidate_id).label("name"),
        interview.scalar_subquery().label("interview_at"),
        task.order_by(Task.due_date.nulls_last()).limit(1).scalar_subquery().label("task"),
    )
