"""How many of a job's applications stand in each place."""

from collections.abc import Sequence
from typing import Any

import sqlalchemy as sa

from ats.core.actor import Actor
from ats.core.db import Condition, db, prepared
from ats.hiring.applications import applications
from ats.hiring.applications.models import OPEN_STAGES, Application, Stage


def is_counted(actor: Actor) -> Condition:
    is_shown = ~Application.is_shelved | Application.stage.not_in(OPEN_STAGES)  # closed ones count as history
    return ~Application.is_archived & is_shown & applications.visible(actor)


def count_by_place(actor: Actor, job_id: str) -> Sequence[tuple[Stage, str | None, int]]:
    """Each stage and step that someone is in, with their number."""
    return db.session.execute(_counting(actor), {"job": job_id}).all()


@prepared
def _counting(actor: Actor) -> Any:
    """Closed ones are most of a job. By stage alone, they are counted in the order of the index."""

    def count(step: Any, stages: list[Stage]) -> Any:
        theirs = (Application.job_id == sa.bindparam("job")) & Application.stage.in_(stages)
        return (
            sa.select(Application.stage, step, sa.func.count())
            .where(theirs, is_counted(actor))
            .group_by(Application.stage)
        )

    still_open = count(Application.step_id, list(OPEN_STAGES)).group_by(Application.step_id)
    return sa.union_all(still_open, count(sa.null(), [stage for stage in Stage if not stage.is_open]))
