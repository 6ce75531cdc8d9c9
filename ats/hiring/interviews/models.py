from datetime import datetime, timedelta

import sqlalchemy as sa
from sqlalchemy.orm import Mapped, mapped_column, relationship

from ats.core.choices import Choice
from ats.core.clock import now
from ats.core.db import Condition
from ats.core.db import columns as c
from ats.core.db.planner import among
from ats.core.i18n import _l
from ats.core.records import Link, Record, links
from ats.hiring.applications.models import Application
from ats.hiring.candidates.models import AboutCandidate
from ats.hiring.jobs.plan import Step
from ats.hiring.stages import MAX_MINUTES as MAX_MINUTES
from ats.hiring.stages import InterviewKind as InterviewKind


class InterviewStatus(Choice):
    SCHEDULED = "scheduled", _l("Scheduled"), "blue"
    COMPLETED = "completed", _l("Held"), "green"
    NO_SHOW = "no_show", _l("No-show"), "red"
    CANCELLED = "cancelled", _l("Cancelled")
    RESCHEDULED = "rescheduled", _l("Rescheduled"), "amber"


# A rescheduled interview still takes place, at its new time.
PLANNED = (InterviewStatus.SCHEDULED, InterviewStatus.RESCHEDULED)
# Today looks through some weeks of everybody's interviews for the user's own, and reads only these columns.
_AGENDA = ("scheduled_at", "id", "interviewer_id", "status", "application_id", "job_id", "is_archived")
_FOR_THE_WEEK = ("duration_minutes", "kind", "candidate_id")
USUAL_MINUTES = 60
_IS_LONG = sa.text(f"duration_minutes > {USUAL_MINUTES}")


class Answer(Choice):
    ACCEPTED = "accepted", _l("Has accepted"), "green"
    TENTATIVE = "tentative", _l("Perhaps"), "amber"
    DECLINED = "declined", _l("Has declined"), "red"


class PanelMember(Link):
    __tablename__ = "interview_panel"

    owner_id: Mapped[str] = c.foreign_key("interviews", primary_key=True)
    target_id: Mapped[str] = c.foreign_key("users", primary_key=True, index=True)


class Material(Link):
    __tablename__ = "interview_attachments"

    owner_id: Mapped[str] = c.foreign_key("interviews", primary_key=True)
    target_id: Mapped[str] = c.foreign_key("blobs", "RESTRICT", primary_key=True, index=True)


class Solution(Link):
    __tablename__ = "interview_solutions"

    owner_id: Mapped[str] = c.foreign_key("interviews", primary_key=True)
    target_id: Mapped[str] = c.foreign_key("blobs", "RESTRICT", primary_key=True, index=True)


class Interview(AboutCandidate, Record):
    __tablename__ = "interviews"
    __table_args__ = (
        sa.Index("ix_interviews_agenda", *_AGENDA, *_FOR_THE_WEEK),
        c.partial_index("ix_interviews_long", _IS_LONG, "scheduled_at"),
        c.flag_index("ix_interviews_declined", "has_decline", "id"),
    )
    type_name = "interview"
    filters = ("application_id", "candidate_id", "job_id", "kind", "status", "interviewer_id")
    sorts = ("scheduled_at",)
    default_sort = "data__scheduled_at"
    status_field = "status"
    not_in_history = ("responses", "cancelled_at")

    application_id: Mapped[str] = c.ref("application", "CASCADE", required=True, fixed=True)
    candidate_id: Mapped[str] = c.ref("candidate", "CASCADE", fixed=True)
    job_id: Mapped[str] = c.ref("job", "RESTRICT", fixed=True)
    title: Mapped[str | None] = c.text(200)
    kind: Mapped[InterviewKind] = c.choice(InterviewKind, InterviewKind.VIDEO)
    status: Mapped[InterviewStatus] = c.choice(InterviewStatus, InterviewStatus.SCHEDULED)
    scheduled_at: Mapped[datetime | None] = c.timestamp()
    duration_minutes: Mapped[int] = c.number((1, MAX_MINUTES), whole=True, default=60)
    interviewer_id: Mapped[str | None] = c.ref("user")
    interviewer_ids = c.refs("user", "panel", PanelMember)
    location: Mapped[str | None] = c.text(200)
    meeting_url: Mapped[str | None] = c.url()
    agenda: Mapped[str | None] = c.prose(4000)
    notes: Mapped[str | None] = c.prose(8000)
    send_invite: Mapped[bool] = c.flag()
    slots: Mapped[list[str]] = c.items()  # start times as in JSON, earliest first
    step_id: Mapped[str | None] = c.text(64)
    # For a take-home task.
    instructions: Mapped[str | None] = c.prose(16000)
    attachment_ids = c.refs("blob", "materials", Material)
    due_at: Mapped[datetime | None] = c.timestamp(end_of_day=True)
    handed_in_at: Mapped[datetime | None] = c.timestamp()
    last_added_at: Mapped[datetime | None] = c.timestamp(managed=True)  # if more came after handing in
    solution: Mapped[str | None] = c.prose(16000)
    solution_ids = c.refs("blob", "solutions", Solution)

    # In place of `slots`, the candidate can be offered whatever the panel has free.
    pick_within_days: Mapped[int | None] = c.number((1, 60), whole=True)
    notice_hours: Mapped[int] = c.number((0, 720), whole=True, default=24)
    buffer_minutes: Mapped[int] = c.number((0, 240), whole=True, default=15)
    candidate_zone: Mapped[str | None] = c.text(64)
    responses: Mapped[list[dict[str, str]]] = c.items(managed=True)  # `who` is a user's id or "candidate"
    cancelled_at: Mapped[datetime | None] = c.timestamp(managed=True)

    is_picked: Mapped[bool] = mapped_column(
        default=False
    )  # the candidate chose the time, so they may move it
    has_decline: Mapped[bool] = mapped_column(default=False)
    sequence: Mapped[int] = mapped_column(default=0)  # the revision of its calendar entry
    invited_ids: Mapped[list[str]] = mapped_column(c.Json, default=list)  # of users and the candidate
    link_nonce: Mapped[str | None] = mapped_column(c.Id)  # a new one ends the link to the times
    # Set where the end of its application has cancelled it; see lifecycle/closing.py.
    status_before_closing: Mapped[InterviewStatus | None] = mapped_column(c.enum_type(InterviewStatus))
    is_cancellation_delayed: Mapped[bool] = mapped_column(default=False)  # those invited do not know yet

    application: Mapped[Application] = relationship()
    panel: Mapped[list[PanelMember]] = links(PanelMember)
    materials: Mapped[list[Material]] = links(Material)
    solutions: Mapped[list[Solution]] = links(Solution)

    @property
    def step(self) -> Step | None:
        return self.application.job.plan.get(self.step_id) if self.step_id else None

    @property
    def is_take_home(self) -> bool:
        return self.kind is InterviewKind.TAKE_HOME

    @property
    def is_assignment(self) -> bool:
        """A take-home task that is handed in on a link. One with only a time is just a calendar entry."""
        return self.is_take_home and bool(self.instructions or self.due_at or self.attachment_ids)

    @property
    def is_empty_task(self) -> bool:
        return self.is_take_home and not (self.is_assignment or self.scheduled_at or self.has_choice)

    @property
    def is_late(self) -> bool:
        return self.due_at is not None and self.due_at < (self.last_added_at or self.handed_in_at or now())

    @property
    def length(self) -> timedelta:
        return timedelta(minutes=self.duration_minutes)

    @property
    def ends_at(self) -> datetime | None:
        return self.scheduled_at and self.scheduled_at + self.length

    @property
    def is_planned(self) -> bool:
        return self.status in PLANNED and not self.is_archived

    @property
    def offers_slots(self) -> bool:
        return self.is_planned and not self.scheduled_at and self.has_choice

    @property
    def has_choice(self) -> bool:
        return bool(self.slots or self.pick_within_days)

    @property
    def answers(self) -> dict[str, Answer]:
        return {each["who"]: Answer(each["answer"]) for each in self.responses}

    @property
    def slot_times(self) -> list[datetime]:
        return [datetime.fromisoformat(slot) for slot in self.slots]

    @property
    def everyone(self) -> list[str]:
        """The ids of all who interview, the lead first."""
        return list(dict.fromkeys(filter(None, [self.interviewer_id, *self.interviewer_ids])))


def soonest(*conditions: Condition, limit: int) -> Condition:
    """The first few that meet the conditions. They are found in the agenda's index, and only then read."""
    ids = sa.select(Interview.id).where(*conditions).order_by(Interview.scheduled_at).limit(limit)
    return among(Interview.id, ids.correlate(None))
