"""What an application's stage history implies, in the hidden columns that reports read."""

from collections.abc import Iterable, Sequence
from datetime import datetime, timedelta
from itertools import pairwise
from typing import Any

from ats.hiring.applications.models import OPEN_STAGES, PIPELINE, SECONDS_IN, Stage

UNDO_WITHIN = timedelta(minutes=1)

StageEntry = tuple[Stage, datetime]  # a stage, and when it was entered


def summarise_history(history: Iterable[StageEntry], applied_at: datetime | None) -> dict[str, Any]:
    entries = _without_undone_moves(history)
    stage, since = entries[-1]
    is_hired = stage is Stage.HIRED
    furthest = max((PIPELINE.index(each) for each, _at in entries if each in PIPELINE), default=0)
    seconds: dict[Stage, int] = {}
    for (each, entered), (_next, left) in pairwise(entries):
        seconds[each] = seconds.get(each, 0) + _seconds(left - entered)
    # For someone who was entered as hired, the day of the hire is not known.
    is_timed = is_hired and len(entries) > 1
    return {
        "furthest_stage_index": furthest if is_hired else min(furthest, PIPELINE.index(Stage.OFFER)),
        "was_hired": next((each for each, _at in reversed(entries) if each in PIPELINE), None) is Stage.HIRED,
        "waiting_since": since if stage.is_open else None,
        "seconds_to_hire": _seconds(since - (applied_at or entries[0][1])) if is_timed else None,
        **{SECONDS_IN[each]: seconds.get(each) for each in OPEN_STAGES},
    }


def _without_undone_moves(history: Iterable[StageEntry]) -> list[StageEntry]:
    """The history as if the moves that were undone had never been made."""
    entries: list[StageEntry] = []
    for stage, moment in history:
        while _undoes(entries, stage, moment):
            entries.pop()
        if not entries or entries[-1][0] is not stage:
            entries.append((stage, moment))
    return entries


def _undoes(entries: Sequence[StageEntry], stage: Stage, moment: datetime) -> bool:
    if len(entries) < 2 or moment - entries[-1][1] > UNDO_WITHIN:
        return False
    before, last = entries[-2][0], entries[-1][0]
    return stage is before or (last in PIPELINE and stage in PIPELINE[: PIPELINE.index(last)])


def _seconds(span: timedelta) -> int:
    return max(0, round(span.total_seconds()))
