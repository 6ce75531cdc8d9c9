"""Ranking the people who agreed to be kept on file against a job."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from heapq import nlargest

import sqlalchemy as sa

from ats.core.actor import Actor
from ats.core.db import Condition, db
from ats.core.db.planner import unindexed
from ats.files.documents import Reading
from ats.hiring.applications.models import Application
from ats.hiring.candidates import candidates
from ats.hiring.candidates.models import Candidate, PoolStatus
from ats.hiring.jobs.models import Job
from ats.hiring.stages import Stage
from ats.screening.scoring.scorer import Finding, assess, needs_of, score_of
from ats.screening.scoring.terms import spellings_of
from ats.search.engines import matches_among
from ats.search.query import parse

# These bound the work, however large the pool.
SEARCHES = 15
SMALL_POOL = 100
PRESELECTED = 30
SHOWN = 20


@dataclass(frozen=True)
class Match:
    candidate: Candidate
    score: int
    findings: list[Finding]


def find_matches(actor: Actor, job: Job, criteria: Sequence[Finding]) -> list[Match]:
    """Always by the local scorer: a page cannot wait for a model."""
    query = sa.select(Candidate, Reading.text).outerjoin(Reading, Reading.blob_id == Candidate.cv_blob_id)
    matches = []
    for candidate, cv in db.session.execute(query.where(Candidate.id.in_(_preselect(actor, job, criteria)))):
        findings = assess(criteria, f"{cv or ''}\n{_profile(candidate)}", candidate.name)
        if score := score_of(findings):
            matches.append(Match(candidate, score, findings))
    return sorted(matches, key=lambda match: (match.score, match.candidate.id), reverse=True)[:SHOWN]


def left_out(actor: Actor) -> list[Candidate]:
    """Those whom the team has put into the pool, and who have not agreed to it. One more than is shown."""
    moved = sa.select(Application.candidate_id).filter_by(stage=Stage.TALENT_POOL)
    is_in_pool = Candidate.id.in_(moved) | (Candidate.pool_status == PoolStatus.TALENT_POOL)
    could_agree = (
        Candidate.pool_status.in_([PoolStatus.ACTIVE, PoolStatus.TALENT_POOL]) & ~Candidate.gdpr_consent
    )
    return candidates.rows(actor, is_in_pool, could_agree, limit=SHOWN + 1)


def _preselect(actor: Actor, job: Job, criteria: Sequence[Finding]) -> list[str]:
    """Everybody in a small pool; in a large one, those whom the search finds for the most criteria."""
    available = (
        sa.select(Candidate.id)
        .where(_is_available_for(job), candidates.visible(actor))
        .order_by(Candidate.id.desc())
    )
    newest = list(db.session.scalars(available.limit(SMALL_POOL + 1))) if criteria else []
    if len(newest) <= SMALL_POOL:
        return newest
    searches = [(parse(_search_for(each.criterion)), each.weight) for each in criteria[:SEARCHES]]
    searches, weights = [(query, weight) for query, weight in searches if query.wanted], Counter[str]()
    found = matches_among([query for query, _weight in searches], available.order_by(None))
    for (_query, weight), ids in zip(searches, found, strict=True):
        weights.update(dict.fromkeys(ids, weight))
    return nlargest(PRESELECTED, weights, key=lambda id: (weights[id], id))


def _is_available_for(job: Job) -> Condition:
    has_applied = sa.exists().where(Application.candidate_id == Candidate.id, Application.job_id == job.id)
    is_willing = (Candidate.gdpr_consent == sa.true()) & unindexed(Candidate.pool_status).in_(
        [PoolStatus.ACTIVE, PoolStatus.TALENT_POOL]
    )
    return is_willing & ~Candidate.is_archived & ~has_applied


def _search_for(criterion: str) -> str:
    """Any of its words or their synonyms. Longer ones may go on, since the search knows no inflection."""
    terms = [term for need in needs_of(criterion) for option in need for term in option]
    names = dict.fromkeys(name for word, keys in terms for name in (word, *spellings_of(keys)))
    return " OR ".join(f'"{name}"*' if len(name) > 4 else f'"{name}"' for name in names)


def _profile(candidate: Candidate) -> str:
    lines = [
        candidate.current_role,
        candidate.summary,
        ", ".join(candidate.skills),
        ", ".join(candidate.languages),
    ]
    return "\n".join(filter(None, lines))
