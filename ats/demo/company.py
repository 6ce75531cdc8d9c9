"""What is there before anyone applies: colleagues, sources, templates and jobs."""

from dataclasses import dataclass, field
from datetime import datetime, timedelta, tzinfo
from functools import cached_property
from itertools import count
from typing import Any
from zoneinfo import ZoneInfo

import sqlalchemy as sa

from ats.accounts.models import User
from ats.accounts.organisation import organisation
from ats.accounts.roles import Role
from ats.core import clock
from ats.core.db import db
from ats.core.db.bulk import Row
from ats.core.ids import new_id
from ats.core.records import Record
from ats.demo.chunk import Chunk
from ats.demo.words import plain_words, words
from ats.hiring.email_templates.models import EmailTemplate
from ats.hiring.jobs.models import Job, JobStatus, TeamMember
from ats.hiring.jobs.plan import Plan
from ats.hiring.sources.models import Source

MAX_JOBS = 50
CANDIDATES_PER_JOB = 200
FOUNDED = timedelta(days=170)


@dataclass
class Opening:
    """A job, and what the people who apply for it are made from."""

    job: Row
    outline: dict[str, Any]
    recruiter: Row
    interviewer: Row
    weight: float
    task: str | None  # the instructions of its take-home task
    hires: int = 0

    @property
    def texts(self) -> dict[str, Any]:
        return words(self.job["language"])

    @cached_property
    def plan(self) -> Plan:
        return Plan(self.job["steps"])


@dataclass
class Company:
    now: datetime
    zone: tzinfo
    admin_id: str | None
    staff: dict[Role, list[Row]] = field(default_factory=dict)
    sources: list[Row] = field(default_factory=list)
    templates: dict[tuple[str, str], Row] = field(default_factory=dict)  # by language and category
    openings: list[Opening] = field(default_factory=list)

    def colleague(self, role: Role, number: int = 0) -> Row:
        return self.staff[role][number % len(self.staff[role])]


def add_company(chunk: Chunk, candidates: int) -> Company:
    admins = sa.select(User.id).filter_by(role=Role.ADMIN, active=True).order_by(User.id)
    company = Company(clock.now(), ZoneInfo(organisation().time_zone), db.session.scalar(admins.limit(1)))
    _add_colleagues(chunk, company)
    for source in words("people")["sources"]:
        company.sources.append(_add_once(chunk, company, Source, name=source["name"], kind=source["kind"]))
    for language in ("en", "de"):
        for category, mail in words(language)["mails"].items():
            company.templates[language, category] = _add_once(
                chunk, company, EmailTemplate, **mail, category=category, language=language
            )
    slugs = set(db.session.scalars(sa.select(Job.slug)))
    jobs = min(MAX_JOBS, max(len(words("jobs")["jobs"]), candidates // CANDIDATES_PER_JOB))
    company.openings = [
        _add_opening(chunk, company, number, slugs, candidates // jobs // 40) for number in range(jobs)
    ]
    return company


def _add_colleagues(chunk: Chunk, company: Company) -> None:
    known = {user.email: user for user in db.session.scalars(sa.select(User))}
    taken = {email for email, user in known.items() if user.can_sign_in or not user.is_example}
    for colleague in words("people")["colleagues"]:
        email = _first_free(".".join(plain_words(colleague["name"])), taken, "@example.com")
        row = colleague | {"id": known[email].id if email in known else new_id(), "email": email}
        if email not in known:
            chunk.add(User, **row, is_example=True)
        company.staff.setdefault(Role(colleague["role"]), []).append(row)


def _add_once(chunk: Chunk, company: Company, model: type[Record], **values: Any) -> Row:
    if id := db.session.scalar(sa.select(model.id).filter_by(name=values["name"]).limit(1)):
        return values | {"id": id}
    return chunk.add_record(model, company.now - FOUNDED, company.colleague(Role.RECRUITER)["id"], **values)


def _add_opening(chunk: Chunk, company: Company, number: int, slugs: set[str], more_hires: int) -> Opening:
    """Add a job. When the outlines in jobs.toml run out, they are used again for other cities."""
    outlines, cities = words("jobs")["jobs"], words("people")["cities"]
    lap, index = divmod(number, len(outlines))
    outline = outlines[index]
    values = {"employment_type": "full_time", "headcount": 1} | outline["record"] | _posting(outline)
    values["headcount"] += more_hires
    plan = words("plans").get(values["title"], {})
    values |= {"steps": plan.get("steps", []), "criteria": plan.get("criteria", [])}
    if lap:
        city = [city for city in cities if city != values["location"]][lap]
        values |= {"location": city, "title": f"{values['title']} – {city}"}
    slugs.add(slug := _first_free("-".join(plain_words(values["title"])), slugs))
    status, recruiter = JobStatus(values["status"]), company.colleague(Role.RECRUITER, number)
    opened = company.now - timedelta(days=150 - number * 23 % 70, minutes=number * 37)
    job = chunk.add_record(
        Job,
        opened,
        recruiter["id"],
        **values,
        slug=slug,
        public=status is not JobStatus.DRAFT,
        contact_id=recruiter["id"],
        hiring_manager_id=company.colleague(Role.HIRING_MANAGER, number)["id"],
        opened_at=None if status is JobStatus.DRAFT else opened,
        closed_at=company.now - timedelta(days=12) if status is JobStatus.FILLED else None,
    )
    job["updated_at"] = job["closed_at"] or opened
    chunk.add(TeamMember, owner_id=job["id"], target_id=recruiter["id"], position=0)
    interviewer = company.colleague(Role.INTERVIEWER, number)
    return Opening(job, outline, recruiter, interviewer, outline["weight"] / (lap + 1), plan.get("task"))


def _posting(outline: dict[str, Any]) -> Row:
    texts = words(outline["record"]["language"])
    lists = {name: outline[name] for name in ("requirements", "nice_to_have")}
    return {
        **{name: "\n".join(f"- {wish}" for wish, _skill, _proof in items) for name, items in lists.items()},
        "skills": [skill for _wish, skill, _proof in outline["requirements"]],
        "description": texts["about"],
        "benefits": texts["benefits"],
        "country": texts["country"],
        "currency": "EUR",
        "required_fields": ["cv"] if len(outline["requirements"]) > 3 else [],
        "ai_screen_enabled": True,
        "screening_questions": [{"id": "start", "type": "choice", "required": False, **texts["notice"]}],
        "knockout_questions": [
            {"id": "permit", "label": texts["knockout"], "type": "yes_no", "required": True, "expected": True}
        ],
    }


def _first_free(stem: str, taken: set[str], ending: str = "") -> str:
    names = (f"{stem}{ending}" if number == 1 else f"{stem}-{number}{ending}" for number in count(1))
    return next(name for name in names if name not in taken)
