"""How many of a job's applications stand in each place."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import sqlalchemy as sa

from ats.core.actor import Actor
from ats.core.db import Condition, db, prepared
from ats.core.db.planner import fixed
from ats.core.text import shorten
from ats.core.web.display import COUNT_UP_TO
from ats.hiring import reach
from ats.hiring.applications import applications
from ats.hiring.applications.models import IS_NOT_PUT_AWAY, OPEN_STAGES, Application, Stage
from ats.hiring.jobs.models import Job

IN_A_ROW = dict.fromkeys(OPEN_STAGES, 30) | {Stage.NEW: 99}  # the list of jobs counts no further
_BETWEEN = "\x1f"


class Tally(NamedTuple):
    name: str
    tone: str
    figure: str  # such as "99+"


def is_counted(actor: Actor) -> Condition:
    is_shown = ~Application.is_shelved | Application.stage.not_in(OPEN_STAGES)  # closed ones count as history
    return ~Application.is_archived & is_shown & applications.visible(actor)


def selected(actor: Actor, only: str | None) -> Condition:
    return applications.selected(actor, only) if only else sa.true()


def count_by_place(
    actor: Actor, job_id: str, only: str | None = None
) -> Sequence[tuple[Stage, str | None, int]]:
    """Each stage and step that someone is in, with their number.

    In a closed stage it stops past COUNT_UP_TO.
    """
    return [row for row in db.session.execute(_counting(actor, only), {"job": job_id}) if row[2]]


@prepared
def _counting(actor: Actor, only: str | None) -> Any:
    counted = (Application.job_id == sa.bindparam("job"), is_counted(actor), selected(actor, only))
    place = (Application.stage, Application.step_id)
    still_open = sa.select(*place, sa.func.count()).where(*counted, Application.stage.in_(OPEN_STAGES))

    def closed(stage: Stage) -> Any:
        some = sa.select(Application.stage).where(*counted, Application.stage == stage).limit(COUNT_UP_TO + 1)
        rows = some.subquery()
        return sa.select(sa.func.min(rows.c.stage), sa.null(), sa.func.count())

    return sa.union_all(still_open.group_by(*place), *(closed(each) for each in Stage if not each.is_open))


def pipelines(actor: Actor, jobs: Sequence[Job]) -> dict[str, list[Tally]]:
    """For each job, how many stand in each of its steps. Nothing for a job with nobody in any."""
    steps = {job.id: job.steps for job in jobs}
    standard = {stage: {"": str(stage.label)} for stage in OPEN_STAGES}
    found: dict[str, list[Tally]] = {id: [] for id in steps}
    for id, *joined in db.session.execute(_steps_by_stage(actor), {"jobs": list(steps)}):
        for stage, text in zip(OPEN_STAGES, joined, strict=True) if set(joined) != {None} else ():
            own = {step["id"]: shorten(step["name"], 24) for step in steps[id] if step["stage"] == stage}
            if own or text is not None or not steps[id]:
                found[id] += _tallies(
                    stage, own or standard[stage], [] if text is None else text.split(_BETWEEN)
                )
    return found


def _tallies(stage: Stage, names: dict[str, str], step_ids: list[str]) -> Iterator[Tally]:
    """As in `Plan.at`, an id that is none of the stage's counts for its first step."""
    counted, more = step_ids[: IN_A_ROW[stage]], "+" * (len(step_ids) > IN_A_ROW[stage])
    later = [counted.count(id) for id in list(names)[1:]]
    for name, count in zip(names.values(), [len(counted) - sum(later), *later], strict=True):
        yield Tally(name, stage.tone if count else "", f"{count}{more}")


@prepared
def _steps_by_stage(actor: Actor) -> Any:
    """The step of each of the first applications, joined: SQLite has no lateral join to group them."""
    is_visible = reach.in_visible_job(actor, Application.id)

    def step_ids(stage: Stage) -> Any:
        theirs = sa.select(
            sa.func.coalesce(Application.step_id, sa.literal_column("''")).label("id")
        ).filter_by(stage=stage)
        theirs = theirs.where(Application.job_id == Job.id, IS_NOT_PUT_AWAY, is_visible)
        some = theirs.correlate(Job).limit(fixed(IN_A_ROW[stage] + 1)).subquery()
        return sa.select(sa.func.aggregate_strings(some.c.id, _BETWEEN)).scalar_subquery()

    asked = Job.id.in_(sa.bindparam("jobs")) & reach.jobs(actor, Job.id)
    return sa.select(Job.id, *map(step_ids, OPEN_STAGES)).where(asked)
