"""A job's steps: its own names for places inside the open stages."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ats.core.i18n import Text
from ats.core.text import fold
from ats.hiring.stages import OPEN_STAGES, InterviewKind, Stage


@dataclass(frozen=True)
class Step:
    id: str | None  # None for a stage that stands in for a step
    name: Text = field(compare=False)
    stage: Stage
    kind: InterviewKind | None = None
    minutes: int | None = None
    interviewer_ids: Sequence[str] = ()
    criterion_ids: Sequence[str] = ()
    guide: str | None = None
    template_id: str | None = None

    @classmethod
    def of(cls, stage: Stage) -> "Step":
        return cls(None, stage.label, stage)

    @classmethod
    def read(cls, stored: Mapping[str, Any]) -> "Step":
        values: dict[str, Any] = {
            key: tuple(it) if isinstance(it, list) else it for key, it in stored.items()
        }
        kind = stored.get("kind") and InterviewKind(stored["kind"])
        return cls(**values | {"stage": Stage(stored["stage"]), "kind": kind})

    # With these two, a step shows as a badge in its stage's colour.
    @property
    def label(self) -> Text:
        return self.name

    @property
    def tone(self) -> str:
        return self.stage.tone


class Plan:
    """The steps in order. A job without any of its own has one for each open stage."""

    def __init__(self, stored: Sequence[Mapping[str, Any]]) -> None:
        self.stored = stored
        self.own = [Step.read(each) for each in stored]
        self._places = {step.id: place for place, step in enumerate(self.own)}

    def __iter__(self) -> Iterator[Step]:
        return iter(self.own or map(Step.of, OPEN_STAGES))

    def get(self, id: str | None) -> Step | None:
        return next((step for step in self.own if step.id == id), None)

    def find(self, words: str) -> Step | None:
        """By id, or by name as a spreadsheet has it. A standard step goes by its stage."""
        named = (step for step in self if fold(words) in (fold(str(step.name)), step.id or step.stage))
        return self.get(words) or next(named, None)

    def at(self, stage: Stage, id: str | None = None) -> Step:
        """The step with this id. One that does not fit the stage gives its first step, so nobody is lost."""
        in_stage = [step for step in self.own if step.stage is stage] or [Step.of(stage)]
        return next((step for step in in_stage if step.id == id), in_stage[0])

    def rank(self, step: Step) -> tuple[int, int]:
        """For comparing two steps."""
        return list(Stage).index(step.stage), self._places.get(step.id, 0)

    def before(self, step: Step) -> list[Step]:
        return [each for each in self if self.rank(each) < self.rank(step)]

    def after(self, step: Step) -> list[Step]:
        """The way on leads to Offer even where no step is in that stage."""
        return [
            each for each in dict.fromkeys([*self, self.at(Stage.OFFER)]) if self.rank(each) > self.rank(step)
        ]
