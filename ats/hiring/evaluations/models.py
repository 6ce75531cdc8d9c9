from typing import Any

import sqlalchemy as sa
from sqlalchemy.orm import Mapped

from ats.core.choices import Choice
from ats.core.db import Condition
from ats.core.db import columns as c
from ats.core.i18n import _l
from ats.core.records import Record
from ats.hiring.candidates.models import AboutCandidate

SCALE = (1, 5)
CRITERIA = ("skills_score", "culture_score", "communication_score", "potential_score")


class Recommendation(Choice):
    STRONG_YES = "strong_yes", _l("Strong yes"), "green"
    YES = "yes", _l("Yes"), "teal"
    NEUTRAL = "neutral", _l("Undecided"), "grey"
    NO = "no", _l("No"), "amber"
    STRONG_NO = "strong_no", _l("Strong no"), "red"


class Evaluation(AboutCandidate, Record):
    __tablename__ = "evaluations"
    __table_args__ = (
        sa.UniqueConstraint("interview_id", "interviewer_id"),
        sa.Index(
            "ix_evaluations_handed_in",
            "application_id",
            "interviewer_id",
            "interview_id",
            "overall_score",
            "recommendation",
        ),
    )
    type_name = "evaluation"
    filters = ("application_id", "interview_id", "interviewer_id", "recommendation")
    sorts = ("overall_score",)

    application_id: Mapped[str] = c.ref("application", "CASCADE", required=True, fixed=True)
    interview_id: Mapped[str | None] = c.ref("interview")
    interviewer_id: Mapped[str | None] = c.ref("user", fixed=True)
    skills_score: Mapped[float | None] = c.number(SCALE)
    culture_score: Mapped[float | None] = c.number(SCALE)
    communication_score: Mapped[float | None] = c.number(SCALE)
    potential_score: Mapped[float | None] = c.number(SCALE)
    overall_score: Mapped[float | None] = c.number(SCALE)
    recommendation: Mapped[Recommendation | None] = c.choice(Recommendation)
    summary: Mapped[str | None] = c.prose(4000)
    highlights: Mapped[str | None] = c.prose(4000)
    concerns: Mapped[str | None] = c.prose(4000)
    changed_by: Mapped[str | None] = c.ref("user", managed=True)  # the last who did, other than its author
    ratings: Mapped[list[dict[str, Any]]] = c.items()  # on the job's own criteria

    candidate_id: Mapped[str] = c.foreign_key("candidates")
    job_id: Mapped[str] = c.foreign_key("jobs", "RESTRICT")

    @property
    def is_handed_in(self) -> bool:
        """Until then it is a draft. Any score gives it an overall one."""
        return self.overall_score is not None or self.recommendation is not None


def has_verdict(card: Any) -> Condition:
    """`is_handed_in` in SQL, for the model or an alias of it."""
    return sa.or_(card.overall_score.is_not(None), card.recommendation.is_not(None))
