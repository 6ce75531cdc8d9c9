"""Applications and their stage history."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from itertools import pairwise
from random import Random
from typing import Any

from ats.core.db.bulk import Row
from ats.core.ids import id_at
from ats.core.records import Record
from ats.demo.chunk import Chunk
from ats.demo.company import Company, Opening
from ats.demo.people import fit_score
from ats.demo.scores import add_evidence
from ats.hiring.applications.history import summarise_history
from ats.hiring.applications.models import PIPELINE, Application, RejectedReason, Stage, StageChange
from ats.hiring.candidates.models import PoolStatus

# For each stage: the chance that an average fit goes further, and the most days that the decision takes.
FUNNEL = {
    Stage.NEW: (0.8, 7),
    Stage.REVIEW: (0.6, 12),
    Stage.SCREENING: (0.58, 14),
    Stage.INTERVIEW: (0.3, 20),
    Stage.OFFER: (0.6, 10),
}
EXITS = {Stage.REJECTED: 8, Stage.WITHDRAWN: 1, Stage.TALENT_POOL: 1}
REASONS = {
    RejectedReason.NOT_QUALIFIED: 6,
    RejectedReason.SALARY_MISMATCH: 2,
    RejectedReason.LOCATION_MISMATCH: 1,
    RejectedReason.GHOSTED: 1,
}
RETENTION, POOL_RETENTION = timedelta(days=183), timedelta(days=730)

Path = dict[Stage, datetime]  # when each stage was entered, in that order


@dataclass(frozen=True)
class Case:
    """One application, with all that the records around it are made from."""

    chunk: Chunk
    dice: Random
    company: Company
    opening: Opening
    person: Row
    application: Row
    path: Path

    @property
    def stage(self) -> Stage:
        return next(reversed(self.path))

    def left(self, stage: Stage) -> datetime | None:
        return next((self.path[after] for before, after in pairwise(self.path) if before is stage), None)

    def add(self, model: type[Record], at: datetime, by: str | None = None, **values: Any) -> Row:
        """Add a record to the application, created by the job's recruiter unless `by` is given."""
        values |= {"application_id": self.application["id"], "candidate_id": self.person["id"]}
        if hasattr(model, "job_id"):
            values["job_id"] = self.opening.job["id"]
        return self.chunk.add_record(model, at, by or self.opening.recruiter["id"], **values)


def pick_arrival(dice: Random, company: Company, opening: Opening) -> datetime:
    """An open job has mostly recent applications, and any other job only old ones."""
    age: timedelta = company.now - opening.job["opened_at"]
    share = dice.random() ** 2.6 if opening.job["status"] == "open" else dice.uniform(0.6, 1)
    return company.now - max(age * share, timedelta(minutes=dice.uniform(20, 2000)))


def walk_funnel(dice: Random, company: Company, opening: Opening, person: Row) -> Path:
    stage, moment, closed = Stage.NEW, person["created_at"], opening.job["closed_at"]
    path, merit = {stage: moment}, 0.4 + fit_score(person, opening) / 100
    while stage.following:
        chance, days = FUNNEL[stage]
        moment += timedelta(days=dice.uniform(days / 3, days))
        if closed and moment > closed:
            return path | {Stage.REJECTED: closed}
        if moment > company.now:
            break
        has_room = opening.hires < opening.job["headcount"] - 1
        if dice.random() < chance * merit and (stage is not Stage.OFFER or has_room):
            stage = stage.following
        else:
            (stage,) = dice.choices(list(EXITS), list(EXITS.values()))
        path[stage] = moment
    opening.hires += stage is Stage.HIRED
    return path


def path_to(last: Stage, reached: datetime) -> Path:
    """A way through every stage up to the offer, or only up to `last` if that comes earlier."""
    before = PIPELINE[: PIPELINE.index(last) if last in PIPELINE else -1]
    step = timedelta(days=6, hours=1)
    return {stage: reached - step * (len(before) - index) for index, stage in enumerate([*before, last])}


def add_application(
    chunk: Chunk, dice: Random, company: Company, opening: Opening, person: Row, path: Path
) -> Case:
    *earlier, stage = path
    applied, moved, job, texts = path[Stage.NEW], path[stage], opening.job, opening.texts
    letter = dice.choice(texts["cover_letters"])
    (reason,) = dice.choices(list(REASONS), list(REASONS.values()))
    last_open = next(each for each in reversed(path) if each.is_open)
    steps = [step.id for step in opening.plan if step.stage is last_open]
    notice, is_referral = texts["notice"], "referral" in (person["source_label"] or "").lower()
    application = chunk.add_record(
        Application,
        applied,
        opening.recruiter["id"],
        **{name: person[name] for name in ("source_id", "source_label", "cv_blob_id")},
        job_id=job["id"],
        candidate_id=person["id"],
        stage=stage,
        step_id=dice.choice(steps),
        referred_by=opening.interviewer["id"] if is_referral else None,
        position=(company.now - moved).total_seconds(),  # the latest card is on top
        previous_stage=earlier[-1].value if earlier else None,
        last_stage_at=moved,
        updated_at=moved,
        applied_at=applied,
        language=job["language"],
        cover_letter=letter.format(employer=person["current_company"], job=job["title"], name=person["name"]),
        answers=[
            {"id": "start", "label": notice["label"], "value": dice.choice(notice["options"])},
            {"id": "permit", "label": texts["knockout"], "value": True},
        ],
        fit_score=fit_score(person, opening),
        fit_computed_at=applied,
        rejected_reason=reason if stage is Stage.REJECTED else None,
        **summarise_history(path.items(), applied),
    )
    add_evidence(chunk, job, person, application)
    case = Case(chunk, dice, company, opening, person, application, path)
    for each, at in path.items():
        stay = {"stage": each, "entered_at": at, "left_at": case.left(each)}
        chunk.add(StageChange, id=id_at(at), application_id=application["id"], **stay)
    _update_candidate(person, stage, moved)
    return case


def _update_candidate(person: Row, stage: Stage, moment: datetime) -> None:
    person |= {"last_touched_at": moment, "updated_at": moment, "is_hired_or_in_process": stage not in EXITS}
    if stage is Stage.TALENT_POOL:
        person |= {"pool_status": PoolStatus.TALENT_POOL, "gdpr_consent": True, "gdpr_consent_at": moment}
    if stage in EXITS:
        kept = RETENTION + POOL_RETENTION if stage is Stage.TALENT_POOL else RETENTION
        person["gdpr_retention_until"] = (moment + kept).date()
