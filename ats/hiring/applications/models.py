from collections.abc import Iterator, Sequence
from datetime import datetime
from typing import Any

import sqlalchemy as sa
from sqlalchemy.orm import Mapped, mapped_column, relationship

from ats.core.choices import Choice
from ats.core.db import Base, Condition
from ats.core.db import columns as c
from ats.core.db.planner import among, correlated_exists, without_index
from ats.core.db.references import contains
from ats.core.i18n import _l
from ats.core.ids import new_id
from ats.core.records import Link, Record, links
from ats.hiring.candidates.models import AboutCandidate, Candidate, candidate_is_called, name_begins_with
from ats.hiring.jobs.models import Job
from ats.hiring.jobs.plan import Step
from ats.hiring.stages import OPEN_STAGES as OPEN_STAGES
from ats.hiring.stages import PIPELINE as PIPELINE
from ats.hiring.stages import Stage as Stage

SECONDS_IN = {stage: f"seconds_in_{stage.value}" for stage in OPEN_STAGES}
_PLACE = ("job_id", "stage", "step_id")
_OF_SCORING = ("fit_flags", "fit_computed_at", "fit_reasoning")
_DURATIONS = (*SECONDS_IN.values(), "seconds_to_hire")
_IS_OPEN = sa.column("stage").in_([stage.value for stage in OPEN_STAGES])


class RejectedReason(Choice):
    NOT_QUALIFIED = "not_qualified", _l("Not qualified")
    SALARY_MISMATCH = "salary_mismatch", _l("Pay does not match")
    LOCATION_MISMATCH = "location_mismatch", _l("Location does not match")
    CULTURE_MISMATCH = "culture_mismatch", _l("Not a fit for the team")
    WITHDREW = "withdrew", _l("Withdrew")
    GHOSTED = "ghosted", _l("Stopped answering")
    FILLED_INTERNALLY = "filled_internally", _l("Filled internally")
    DUPLICATE = "duplicate", _l("Duplicate")
    OTHER = "other", _l("Other")
    POSITION_FILLED = "position_filled", _l("Position filled")


# These people were not turned down, so no mail may say that they were.
SILENT_REASONS = (RejectedReason.WITHDREW, RejectedReason.DUPLICATE)


class RejectionState(Choice):
    """How far the news has come that an application is rejected, or has gone to the talent pool."""

    UNDOABLE = "undoable"  # no mail is to go, and `undo_until` has not come
    WAITS_FOR_RECRUITER = "waits_for_recruiter"
    MAIL_QUEUED = "mail_queued"
    TOLD = "told"  # the status page shows it, and no mail waits


class Document(Link):
    __tablename__ = "application_documents"

    owner_id: Mapped[str] = c.foreign_key("applications", primary_key=True)
    target_id: Mapped[str] = c.foreign_key("blobs", "RESTRICT", primary_key=True, index=True)


def _report_index(name: str, *columns: str, only_set: bool = False) -> sa.Index:
    """Ordered for one report and holding every filter, so that the report never reads the wide rows."""
    covered = dict.fromkeys([*columns, "job_id", "applied_at", "source_id", "source_label"])
    name = f"ix_applications_{name}"
    return c.sparse_index(*covered, name=name) if only_set else sa.Index(name, *covered)


class Application(AboutCandidate, Record):
    __tablename__ = "applications"
    __table_args__ = (
        c.partial_index("uq_applications_open", _IS_OPEN, "candidate_id", "job_id", unique=True),
        sa.Index("ix_applications_board", *_PLACE, "position", "id", "is_archived", "is_shelved"),
        # For the people whom a manager sees, and for the privacy page.
        sa.Index("ix_applications_reach", "candidate_id", "id", "job_id", "stage"),
        *(
            c.flag_index(f"ix_applications_{flag}", flag, "stage", "candidate_id")
            for flag in ("was_hired", "is_archived", "is_shelved")
        ),
        c.flag_index("ix_applications_unconfirmed", "is_unconfirmed", "id"),
        c.partial_index("ix_applications_untold", sa.text("rejection_state = 'waits_for_recruiter'"), "id"),
        # Without any one of these, the reports read every row.
        sa.Index("ix_applications_funnel", "job_id", "furthest_stage_index", "step_id"),
        _report_index("sources", "source_id", "source_label", "furthest_stage_index", *_DURATIONS),
        _report_index("rejections", "stage", "rejected_reason"),
        _report_index("waiting", "waiting_since", "id", "is_archived", "is_shelved", only_set=True),
        *(_report_index(name, name, only_set=True) for name in _DURATIONS),
    )
    type_name = "application"
    filters = ("job_id", "candidate_id", "stage", "source_id")
    sorts = ("position", "fit_score", "applied_at", "last_stage_at")
    max_limit = 500
    status_field = "stage"
    not_in_history = ("position", "previous_stage", "last_stage_at", "source_label", *_OF_SCORING)

    job_id: Mapped[str] = c.ref("job", "RESTRICT", required=True, fixed=True)
    candidate_id: Mapped[str] = c.ref("candidate", "CASCADE", required=True, fixed=True)
    stage: Mapped[Stage] = c.choice(Stage, Stage.NEW)
    position: Mapped[float | None] = c.number()
    previous_stage: Mapped[str | None] = c.text(32, managed=True)
    last_stage_at: Mapped[datetime | None] = c.timestamp(managed=True)
    applied_at: Mapped[datetime | None] = c.timestamp(is_arrival=True)
    source_id: Mapped[str | None] = c.ref("source", label_field="source_label")
    source_label: Mapped[str | None] = c.text(200)
    cover_letter: Mapped[str | None] = c.prose(16000)
    cv_url: Mapped[str | None] = c.url()
    cv_blob_id: Mapped[str | None] = c.ref("blob")
    answers: Mapped[list[dict[str, Any]]] = c.items()
    fit_score: Mapped[float | None] = c.number((0, 100))
    fit_reasoning: Mapped[str | None] = c.prose(4000)
    fit_flags: Mapped[list[str]] = c.tags()
    fit_computed_at: Mapped[datetime | None] = c.timestamp()
    rejected_reason: Mapped[RejectedReason | None] = c.choice(RejectedReason)
    rejected_note: Mapped[str | None] = c.prose(2000)
    tags: Mapped[list[str]] = c.tags()
    document_ids = c.refs("blob", "documents", Document)
    step_id: Mapped[str | None] = c.text(64)  # kept by steps.py
    referred_by: Mapped[str | None] = c.ref("user")
    language: Mapped[str | None] = c.text(16)  # see `variables.applicant_language`

    step_entered_at: Mapped[datetime | None] = mapped_column(c.Timestamp)  # set by a move inside a stage
    # The application for another job that took its place.
    moved_to_id: Mapped[str | None] = mapped_column(c.Id)
    wants_pool: Mapped[bool] = mapped_column(default=False)  # ticked in the form and not yet confirmed
    is_unconfirmed: Mapped[bool] = mapped_column(default=False)  # see lifecycle/claims.py
    # Its person or job is archived, or the person erased. Kept by lifecycle/closing.py.
    is_shelved: Mapped[bool] = mapped_column(default=False)
    # Kept by lifecycle/rejection.py. `undo_until` is empty if the candidate knew already that it was over.
    rejection_state: Mapped[RejectionState | None] = mapped_column(c.enum_type(RejectionState))
    undo_until: Mapped[datetime | None] = mapped_column(c.Timestamp)

    # What the stage history implies; see `history.summarise_history`.
    was_hired: Mapped[bool] = mapped_column(default=False)  # and has not been reopened since
    furthest_stage_index: Mapped[int] = mapped_column(sa.SmallInteger, default=0)  # an index into PIPELINE
    waiting_since: Mapped[datetime | None] = mapped_column(c.Timestamp)  # only while it is open
    seconds_in_new: Mapped[int | None] = mapped_column(sa.BigInteger)
    seconds_in_review: Mapped[int | None] = mapped_column(sa.BigInteger)
    seconds_in_screening: Mapped[int | None] = mapped_column(sa.BigInteger)
    seconds_in_interview: Mapped[int | None] = mapped_column(sa.BigInteger)
    seconds_in_offer: Mapped[int | None] = mapped_column(sa.BigInteger)
    seconds_to_hire: Mapped[int | None] = mapped_column(sa.BigInteger)

    documents: Mapped[list[Document]] = links(Document)
    job: Mapped[Job] = relationship()
    candidate: Mapped[Candidate] = relationship()

    @property
    def step(self) -> Step:
        """Its step, which for a closed one is its stage."""
        return self.job.plan.at(self.stage, self.step_id)

    @property
    def is_put_away(self) -> bool:
        return self.is_archived or self.is_shelved

    @property
    def is_running(self) -> bool:
        return self.stage.is_open and not self.is_put_away

    @property
    def has_ended(self) -> bool:
        """Closed without a hire, or archived along with its person or job or by itself."""
        return self.is_put_away or self.stage not in PIPELINE

    @property
    def cv_id(self) -> str | None:
        """The CV that came with this application, or else the candidate's."""
        return self.cv_blob_id or self.candidate.cv_blob_id


IS_NOT_PUT_AWAY = ~Application.is_archived & ~Application.is_shelved
IS_RUNNING = Application.stage.in_(OPEN_STAGES) & IS_NOT_PUT_AWAY
HAS_ENDED = ~(Application.stage.in_(PIPELINE) & IS_NOT_PUT_AWAY)


class StageChange(Base):
    """An application entered a stage or a step. Reports are computed from these rows."""

    __tablename__ = "stage_changes"
    __table_args__ = (sa.Index(None, "application_id", "entered_at"),)

    id: Mapped[str] = mapped_column(c.Id, primary_key=True, default=new_id)
    application_id: Mapped[str] = c.foreign_key("applications")
    stage: Mapped[Stage] = mapped_column(c.enum_type(Stage))
    step_id: Mapped[str | None] = mapped_column(sa.String(64))
    entered_at: Mapped[datetime] = mapped_column(c.Timestamp)
    left_at: Mapped[datetime | None] = mapped_column(c.Timestamp)


def concerns(model: Any, word: str) -> Condition:
    """Whether `word` is in the name of the record's candidate or the title of its job."""
    ids = sa.select(model.id).correlate(None)
    by_person, by_job = candidate_is_called(model.candidate_id, word), among(model.job_id, _jobs_called(word))
    return among(model.id, sa.union_all(ids.where(by_person), ids.where(by_job)))


def by_person_or_job(words: list[str]) -> Iterator[tuple[Condition, Sequence[Any]]]:
    """Either one of the words is in the candidate's name, or all are in the job's title."""
    person, job = Application.candidate_id, Application.job_id
    for word in words:
        rest = (plainly_concerns(Application, other) for other in words if other != word)
        yield sa.and_(candidate_is_called(person, word), *rest), [person.desc()]
    yield among(job, _jobs_called(*words)), [job.desc(), Application.id.desc()]


def plainly_concerns(model: Any, word: str) -> Condition:
    """The same for a row at hand."""
    by_person = correlated_exists(Candidate.id == model.candidate_id, name_begins_with(word))
    return without_index(model.job_id.in_(_jobs_called(word)) | by_person)


def _jobs_called(*words: str) -> sa.Select[str]:
    return sa.select(Job.id).where(*(contains(Job.title_key, word) for word in words)).correlate(None)
