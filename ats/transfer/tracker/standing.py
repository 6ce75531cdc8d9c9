"""The stage and the stage history of an application in a tracker."""

from dataclasses import dataclass

from ats.core import clock
from ats.hiring.applications.history import StageEntry
from ats.hiring.stages import OPEN_STAGES, PIPELINE, Stage
from ats.transfer.tracker.entries import Entry, TrackerPlan, Word
from ats.transfer.tracker.words import CLOSED, OPEN, tells_of_withdrawal


@dataclass(frozen=True)
class Standing:
    stage: Stage
    history: list[StageEntry]
    word: Word | None  # of the furthest open stage


def standing_of(entry: Entry, plan: TrackerPlan) -> Standing:
    meanings = [(plan.meanings.get(word.key) or word.guess or OPEN, word) for word in entry.words]
    still_open = [(Stage(meaning), word) for meaning, word in meanings if meaning in OPEN_STAGES]
    reached, word = max(still_open, key=lambda pair: PIPELINE.index(pair[0]), default=(Stage.NEW, None))
    stage = _ending(meanings) or reached
    if (stage is Stage.REJECTED or stage.is_open) and tells_of_withdrawal(entry.reasons, entry.notes):
        stage = Stage.WITHDRAWN
    dates = [each.at for each in entry.words if each.at]
    start = min(entry.applied_at or min(dates, default=entry.changed_at or clock.now()), clock.now())
    ended = [each.at for meaning, each in meanings if each.at and meaning not in (OPEN, *OPEN_STAGES)]
    known = (word and word.at) if stage.is_open else max(ended, default=None)
    when = min(max(known or entry.changed_at or max(dates, default=start), start), clock.now())
    if stage.is_open or (stage is Stage.HIRED and not (known or entry.changed_at)):
        return Standing(stage, [(stage, when)], word)
    return Standing(stage, [(reached, start), (stage, when)], word)


def _ending(meanings: list[tuple[str, Word]]) -> Stage | None:
    """The closed stage, if any. Outcome columns win over stage columns, then any ending over Rejected."""
    endings = [
        (word.is_outcome, meaning != Stage.REJECTED, Stage(meaning))
        for meaning, word in meanings
        if meaning not in (OPEN, CLOSED, *OPEN_STAGES)
    ]
    if endings:
        return max(endings)[2]
    return Stage.REJECTED if any(meaning == CLOSED for meaning, _word in meanings) else None
