from datetime import date, datetime
from decimal import Decimal
from typing import Any, cast

import sqlalchemy as sa
from sqlalchemy.orm import Mapped

from ats.core.choices import Choice
from ats.core.db import columns as c
from ats.core.i18n import _l
from ats.core.records import Link, Record, links
from ats.hiring.jobs.plan import Plan
from ats.hiring.money import currency_to_show


class JobStatus(Choice):
    DRAFT = "draft", _l("Draft")
    OPEN = "open", _l("Open"), "green"
    PAUSED = "paused", _l("Paused"), "amber"
    CLOSED = "closed", _l("Closed")
    FILLED = "filled", _l("Filled"), "violet"


ENDED = (JobStatus.FILLED, JobStatus.CLOSED)


class Remote(Choice):
    ONSITE = "onsite", _l("On site")
    HYBRID = "hybrid", _l("Hybrid")
    REMOTE = "remote", _l("Remote")


class EmploymentType(Choice):
    FULL_TIME = "full_time", _l("Full time")
    PART_TIME = "part_time", _l("Part time")
    INTERNSHIP = "internship", _l("Internship")
    WORKING_STUDENT = "working_student", _l("Working student")
    FREELANCE = "freelance", _l("Freelance")
    CONTRACT = "contract", _l("Contract work")


class Seniority(Choice):
    JUNIOR = "junior", _l("Junior")
    MID = "mid", _l("Mid-level")
    SENIOR = "senior", _l("Senior")
    LEAD = "lead", _l("Lead")
    PRINCIPAL = "principal", _l("Principal")


class PayPeriod(Choice):
    YEAR = "year", _l("per year")
    MONTH = "month", _l("per month")
    WEEK = "week", _l("per week")
    DAY = "day", _l("per day")
    HOUR = "hour", _l("per hour")


class PayVisibility(Choice):
    PUBLIC = "public", _l("Everyone, in the posting")
    TEAM = "team", _l("The job's managers")
    PRIVATE = "private", _l("Recruiters and admins")


class JobListing(Choice):
    LISTED = "listed", _l("In the list of jobs")
    UNLISTED = "unlisted", _l("Only by its link")
    OPEN_APPLICATION = "open_application", _l("For open applications")


class RequiredField(Choice):
    CV = "cv", _l("CV")
    PHONE = "phone", _l("Phone")
    COVER_LETTER = "cover_letter", _l("Cover letter")


class TeamMember(Link):
    __tablename__ = "job_team"

    owner_id: Mapped[str] = c.foreign_key("jobs", primary_key=True)
    target_id: Mapped[str] = c.foreign_key("users", primary_key=True, index=True)


class Approver(Link):
    __tablename__ = "job_approvers"

    owner_id: Mapped[str] = c.foreign_key("jobs", primary_key=True)
    target_id: Mapped[str] = c.foreign_key("users", primary_key=True, index=True)


class Job(Record):
    __tablename__ = "jobs"
    __table_args__ = (sa.UniqueConstraint("slug"),)
    type_name = "job"
    filters = ("status", "slug", "department", "public", "hiring_manager_id")
    sorts = ("title", "opened_at")
    status_field = "status"

    title: Mapped[str] = c.text(200, required=True)
    slug: Mapped[str] = c.text(120)
    status: Mapped[JobStatus] = c.choice(JobStatus, JobStatus.DRAFT)
    public: Mapped[bool] = c.flag()
    department: Mapped[str | None] = c.text(120)
    location: Mapped[str | None] = c.text(120)
    country: Mapped[str | None] = c.text(80)
    remote: Mapped[Remote | None] = c.choice(Remote)
    employment_type: Mapped[EmploymentType | None] = c.choice(EmploymentType)
    seniority: Mapped[Seniority | None] = c.choice(Seniority)
    headcount: Mapped[int] = c.number((1, 100_000), whole=True, default=1)
    language: Mapped[str | None] = c.text(16)
    summary: Mapped[str | None] = c.prose(600)
    description: Mapped[str | None] = c.prose(16000)
    responsibilities: Mapped[str | None] = c.prose(8000)
    requirements: Mapped[str | None] = c.prose(8000)
    nice_to_have: Mapped[str | None] = c.prose(4000)
    benefits: Mapped[str | None] = c.prose(4000)
    skills: Mapped[list[str]] = c.tags()
    salary_min: Mapped[Decimal | None] = c.money(per="salary_period")
    salary_max: Mapped[Decimal | None] = c.money(per="salary_period")
    salary_period: Mapped[PayPeriod] = c.choice(PayPeriod, PayPeriod.YEAR)
    currency: Mapped[str | None] = c.text(8)
    salary_visibility: Mapped[PayVisibility] = c.choice(PayVisibility, PayVisibility.PUBLIC)
    hiring_manager_id: Mapped[str | None] = c.ref("user")
    team_ids = c.refs("user", "team", TeamMember)
    screening_questions: Mapped[list[dict[str, Any]]] = c.items()
    knockout_questions: Mapped[list[dict[str, Any]]] = c.items()
    ai_screen_enabled: Mapped[bool] = c.flag()
    ai_screen_prompt: Mapped[str | None] = c.prose(4000)
    external_apply_url: Mapped[str | None] = c.url()
    opened_at: Mapped[datetime | None] = c.timestamp()
    closed_at: Mapped[datetime | None] = c.timestamp()
    target_close_date: Mapped[date | None] = c.day()
    tags: Mapped[list[str]] = c.tags()
    color: Mapped[str | None] = c.text(24)
    steps: Mapped[list[dict[str, Any]]] = c.items()
    criteria: Mapped[list[dict[str, Any]]] = c.items()
    approver_ids = c.refs("user", "approvers", Approver)
    listing: Mapped[JobListing] = c.choice(JobListing, JobListing.LISTED)
    required_fields: Mapped[list[str]] = c.tags()
    contact_id: Mapped[str | None] = c.ref("user")
    shows_steps: Mapped[bool] = c.flag(default=True)

    title_key: Mapped[str] = c.sort_key("title")
    team: Mapped[list[TeamMember]] = links(TeamMember)
    approvers: Mapped[list[Approver]] = links(Approver)
    _plan = cast(Plan | None, None)

    @property
    def plan(self) -> Plan:
        """Read once for each value of `steps`, which is only ever replaced whole."""
        if self._plan is None or self._plan.stored is not self.steps:
            self._plan = Plan(self.steps)
        return self._plan

    @property
    def has_ended(self) -> bool:
        return self.status in ENDED

    def criteria_for(self, step_id: str | None) -> list[dict[str, Any]]:
        """A step that picks none asks for all."""
        step = self.plan.get(step_id)
        return [each for each in self.criteria if step and each["id"] in step.criterion_ids] or self.criteria

    @property
    def shown_currency(self) -> str:
        return currency_to_show(self.currency)

    @property
    def is_published(self) -> bool:
        return self.status is JobStatus.OPEN and self.public and not self.is_archived


def job_title(job_id: Any) -> Any:
    return sa.select(Job.title).where(Job.id == job_id).correlate_except(Job).scalar_subquery()
