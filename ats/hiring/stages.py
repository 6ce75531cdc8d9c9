"""The stages that all jobs share, and the kinds of round in them."""

from ats.core.choices import Choice
from ats.core.i18n import _l


class Stage(Choice):
    NEW = "new", _l("New"), "blue"
    REVIEW = "review", _l("Review"), "violet"
    SCREENING = "screening", _l("Screening"), "teal"
    INTERVIEW = "interview", _l("Interview"), "amber"
    OFFER = "offer", _l("Offer"), "pink"
    HIRED = "hired", _l("Hired"), "green"
    REJECTED = "rejected", _l("Rejected"), "red"
    TALENT_POOL = "talent_pool", _l("Talent pool")
    WITHDRAWN = "withdrawn", _l("Withdrawn")

    @property
    def is_open(self) -> bool:
        return self in OPEN_STAGES

    @property
    def following(self) -> "Stage | None":
        return PIPELINE[PIPELINE.index(self) + 1] if self.is_open else None


OPEN_STAGES = (Stage.NEW, Stage.REVIEW, Stage.SCREENING, Stage.INTERVIEW, Stage.OFFER)
PIPELINE = (*OPEN_STAGES, Stage.HIRED)
REJECTED_STAGES = (Stage.REJECTED, Stage.TALENT_POOL)  # either way, the candidate does not get this job


class InterviewKind(Choice):
    PHONE = "phone", _l("Phone call")
    VIDEO = "video", _l("Video call")
    ONSITE = "onsite", _l("On site")
    TAKE_HOME = "take_home", _l("Take-home task")


MAX_MINUTES = 20160  # of one round
