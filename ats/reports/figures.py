"""The queries behind the reports. Each reads one covering index, in that index's order."""

from collections import Counter, defaultdict
from dataclasses import dataclass
from statistics import fmean
from typing import Any

import sqlalchemy as sa
from werkzeug.utils import cached_property  # the standard one holds one lock across all threads

from ats.core import clock
from ats.core.db import db
from ats.core.db.planner import without_index
from ats.hiring import reach
from ats.hiring.applications.models import (
    IS_NOT_PUT_AWAY,
    PIPELINE,
    SECONDS_IN,
    Application,
    RejectedReason,
    Stage,
)
from ats.hiring.jobs.plan import Plan, Step
from ats.hiring.offers.models import DeclineCategory, Offer, OfferStatus
from ats.hiring.sources import sources
from ats.reports.scope import Scope

LONGEST_WAITS = 10
DAY = 24 * 60 * 60
# The way to a hire is timed like a stage.
TIMED = {
    stage: getattr(Application, name)
    for stage, name in (SECONDS_IN | {Stage.HIRED: "seconds_to_hire"}).items()
}

Reached = dict[Stage, int]  # how many applications got at least as far as each stage
SourceKey = tuple[str | None, str | None]  # a source's id, or else its label


@dataclass(frozen=True)
class Median:
    days: float | None
    among: int


@dataclass
class Figures:
    """Each is fetched when it is first asked for."""

    scope: Scope

    @cached_property
    def by_source(self) -> dict[SourceKey, Reached]:
        knows_sources = sources.is_open_to(self.scope.actor)
        ended: defaultdict[SourceKey, Counter[int]] = defaultdict(Counter)
        for id, label, step, count, *_timed in self._tally:
            ended[(id, None) if id and knows_sources else (None, label)][step] += count
        return {key: _accumulate(steps) for key, steps in ended.items()}

    @cached_property
    def reached(self) -> Reached:
        return {stage: sum(each[stage] for each in self.by_source.values()) for stage in PIPELINE}

    @cached_property
    def medians(self) -> dict[Stage, Median]:
        counts = {stage: sum(getattr(row, stage) for row in self._tally) for stage in TIMED}
        middles = [_middle(stage, count, self.scope) for stage, count in counts.items() if count]
        days = defaultdict(list)
        for stage, seconds in db.session.execute(sa.union_all(*middles)) if middles else ():
            days[stage].append(seconds / DAY)
        return {stage: Median(fmean(days[stage]) if days[stage] else None, counts[stage]) for stage in TIMED}

    @cached_property
    def rejections(self) -> Counter[RejectedReason | None]:
        is_rejected = Application.stage == Stage.REJECTED
        return _count_by(Application.rejected_reason, is_rejected, self.scope.unindexed)

    @cached_property
    def offer_outcomes(self) -> Counter[OfferStatus]:
        outcomes: Counter[OfferStatus] = Counter()
        for status, _category, count, overdue in self._offers:
            lapsed = overdue if status is OfferStatus.SENT else 0
            outcomes[status] += count - lapsed
            outcomes[OfferStatus.EXPIRED] += lapsed
        return outcomes

    @property
    def acceptance(self) -> float | None:
        accepted = self.offer_outcomes[OfferStatus.ACCEPTED]
        return share(accepted, accepted + self.offer_outcomes[OfferStatus.DECLINED])

    @cached_property
    def declines(self) -> Counter[DeclineCategory | None]:
        declined = (row for row in self._offers if row.status is OfferStatus.DECLINED)
        return Counter({category: count for _status, category, count, _overdue in declined})

    @cached_property
    def open(self) -> int:
        return db.session.scalar(sa.select(sa.func.count()).where(self._is_waiting)) or 0

    @cached_property
    def waiting(self) -> list[Any]:
        shown = (Application.candidate_id, Application.job_id, Application.stage, Application.waiting_since)
        query = sa.select(Application.id, *shown).where(self._is_waiting)
        query = query.order_by(Application.waiting_since, Application.id)
        return list(db.session.execute(query.limit(LONGEST_WAITS)))

    @property
    def _is_waiting(self) -> sa.ColumnElement[bool]:
        return (
            Application.waiting_since.is_not(None)
            & IS_NOT_PUT_AWAY
            & self.scope.unindexed
            & reach.is_not_withheld(self.scope.actor, Application.id)
        )

    @cached_property
    def _tally(self) -> list[Any]:
        """One pass gives the funnel, the sources and how many values each median is among."""
        groups = (Application.source_id, Application.source_label, Application.furthest_stage_index)
        timed = (sa.func.count(column).label(stage.value) for stage, column in TIMED.items())
        query = sa.select(*groups, sa.func.count(), *timed).where(self.scope.unindexed)
        return list(db.session.execute(query.group_by(*groups)))

    @cached_property
    def _offers(self) -> list[Any]:
        scope, groups = self.scope, (Offer.status, Offer.decline_category)
        overdue = sa.func.count().filter(Offer.expires_at < clock.now())
        conditions = [
            reach.applications(scope.actor, Offer.application_id, Offer.job_id, in_totals=True),
            Offer.status != OfferStatus.DRAFT,
        ]
        if scope.job:
            conditions.append(Offer.job_id == scope.job)
        if not scope.is_by_job_only:
            conditions.append(sa.exists().where(Application.id == Offer.application_id, scope.unindexed))
        query = sa.select(*groups, sa.func.count(), overdue).where(without_index(*conditions))
        return list(db.session.execute(query.group_by(*groups)))


def count_reached(scope: Scope) -> Reached:
    """The funnel alone, for one job or source, where the filter's own index is the quickest."""
    return _accumulate(_count_by(Application.furthest_stage_index, *scope.conditions))


def count_reached_steps(scope: Scope, plan: Plan) -> dict[Step, int]:
    """Someone who was moved back to an earlier stage counts for the first step of the furthest one."""
    place = (Application.furthest_stage_index, Application.step_id)
    rows = db.session.execute(sa.select(*place, sa.func.count()).where(*scope.conditions).group_by(*place))
    ends = [(plan.rank(plan.at(PIPELINE[index], step_id)), count) for index, step_id, count in rows]
    steps = dict.fromkeys([plan.at(Stage.NEW), *plan, Step.of(Stage.HIRED)])
    ranks = {step: plan.rank(step) for step in steps}
    return {step: sum(count for end, count in ends if end >= rank) for step, rank in ranks.items()}


def share(part: int, whole: int) -> float | None:
    """In per cent."""
    return 100 * part / whole if whole else None


def _count_by(column: Any, *conditions: Any) -> Counter[Any]:
    query = sa.select(column, sa.func.count()).where(*conditions).group_by(column)
    return Counter(dict(db.session.execute(query).all()))


def _accumulate(ended_at: Counter[int]) -> Reached:
    return {
        stage: sum(count for step, count in ended_at.items() if step >= index)
        for index, stage in enumerate(PIPELINE)
    }


def _middle(stage: Stage, count: int, scope: Scope) -> Any:
    """The middle value, or the two middle values of an even count."""
    query = sa.select(TIMED[stage].label("seconds")).where(TIMED[stage].is_not(None), scope.unindexed)
    middle = query.order_by("seconds").offset((count - 1) // 2).limit(2 - count % 2).subquery()
    return sa.select(sa.literal(stage.value), middle.c.seconds)
