"""What an application's stage history implies, in the hidden columns that reports read."""

from collections.abc import Iterable, Sequence
from datetime import datetime, timedelta
from itertools import pairwise
from typing import Any

from ats.hiring.applications.models import OPEN_STAGES, PIPELINE, SECONDS_IN, Stage

UNDO_WITHIN = timedelta(minutes=1)

Step = tuple[Stage, datetime]  # a stage, and when it was entered


def summarise_history(history: Iterable[Step], applied_at: datetime | None) -> dict[str, Any]:
    steps = _without_undone_moves(history)
    stage, since = steps[-1]
    is_hired = stage is Stage.HIRED
    furthest = max((PIPELINE.index(each) for each, _at in steps if each in PIPELINE), default=0)
    seconds: dict[Stage, int] = {}
    for (each, entered), (_next, left) in pairwise(steps):
        seconds[each] = seconds.get(each, 0) + _seconds(left - entered)
    # For someone who was entered as hired, the day of the hire is not known.
    is_timed = is_hired and len(steps) > 1
    return {
        "furthest_step": furthest if is_hired else min(furthest, PIPELINE.index(Stage.OFFER)),
        "was_hired": next((each for each, _at in reversed(steps) if each in PIPELINE), None) is Stage.HIRED,
        "waiting_since": since if stage.is_open else None,
        "seconds_to_hire": _seconds(since - (applied_at or steps[0][1])) if is_timed else None,
        **{SECONDS_IN[each]: seconds.get(each) for each in OPEN_STAGES},
    }


def _without_undone_moves(history: Iterable[Step]) -> list[Step]:
    """The history as if the moves that were undone had never been made."""
    steps: list[Step] = []
    for stage, moment in history:
        while _undoes(steps, stage, moment):
            steps.pop()
        if not steps or steps[-1][0] is not stage:
            steps.append((stage, moment))
    return steps


def _undoes(steps: Sequence[Step], stage: Stage, moment: datetime) -> bool:
    if len(steps) < 2 or moment - steps[-1][1] > UNDO_WITHIN:
        return False
    before, last = steps[-2][0], steps[-1][0]
    return stage is before or (last in PIPELINE and stage in PIPELINE[: PIPELINE.index(last)])


def _seconds(span: timedelta) -> int:
    return max(0, round(span.total_seconds()))
