"""Everyone who was not hired is in a running process, has a date, or is listed for review."""

import calendar
from datetime import date, timedelta
from typing import Any

import sqlalchemy as sa

from ats.accounts.organisation import organisation
from ats.core.actor import Actor
from ats.core.clock import local, now, today
from ats.core.db import Condition, before_commit, db, exists
from ats.core.db.planner import among, found_first
from ats.core.records import Action, Changes, update
from ats.hiring.applications.models import IS_RUNNING, OPEN_STAGES, Application, Stage
from ats.hiring.candidates.models import Candidate, PoolStatus
from ats.hiring.jobs.models import ENDED, Job

NOTICE = timedelta(days=30)
POOL_MONTHS = 24

_THEIRS = Application.candidate_id == Candidate.id
# No date applies to these. A hire that was taken back by reopening the application does not count.
_IS_KEPT = sa.exists().where(_THEIRS, Application.stage.in_(OPEN_STAGES) | Application.was_hired)
_IS_JOB_OVER = sa.exists().where(Job.id == Application.job_id, Job.status.in_(ENDED))
_IS_ACCOUNTED_FOR = sa.exists().where(
    _THEIRS, (Application.stage == Stage.HIRED) | (IS_RUNNING & ~_IS_JOB_OVER)
)
_IS_DISOWNED = Application.is_unconfirmed & (Application.stage == Stage.WITHDRAWN)
_KNOWN = [each for each in PoolStatus if each is not PoolStatus.ANONYMISED]
_IS_KNOWN = Candidate.pool_status != PoolStatus.ANONYMISED


def is_due() -> Condition:
    """People whose date is near or past, with no open application, hire or legal hold."""
    return sa.and_(
        Candidate.gdpr_retention_until <= today() + NOTICE, _IS_KNOWN, ~Candidate.legal_hold, ~_IS_KEPT
    )


def is_over() -> Condition:
    """People whose date is past, and who have been listed as due for the whole notice period."""
    was_listed = sa.func.coalesce(Candidate.retention_set_at, Candidate.created_at) <= now() - NOTICE
    return is_due() & (Candidate.gdpr_retention_until < today()) & was_listed


def needs_review() -> Condition:
    """People neither hired nor in a running process, and to whom no date applies. An admin decides."""
    has_no_date = Candidate.gdpr_retention_until.is_(None) | _IS_KEPT
    may_be = among(Candidate.id, _perhaps_unaccounted_for())
    return sa.and_(may_be, _IS_KNOWN, ~Candidate.legal_hold, has_no_date, ~_IS_ACCOUNTED_FOR)


def _perhaps_unaccounted_for() -> sa.CompoundSelect[str]:
    """Each way to need a review, read from indexes alone, so that few people have to be looked at."""
    people, is_open = sa.select(Application.candidate_id).correlate(None), Application.stage.in_(OPEN_STAGES)
    over = sa.select(Job.id).where(Job.status.in_(ENDED)).correlate(None)
    undated = sa.select(Candidate.id).where(
        Candidate.gdpr_retention_until.is_(None), ~Candidate.is_hired_or_in_process
    )
    return sa.union_all(
        undated.where(Candidate.pool_status.in_(_KNOWN)).correlate(None),
        people.where(Application.was_hired == sa.true(), Application.stage != Stage.HIRED),
        people.where(Application.is_archived == sa.true(), is_open),
        people.where(Application.is_shelved == sa.true(), is_open),
        # By way of their ids, since only indexes that would have to be read whole hold the candidate's.
        people.where(found_first(Application.id, among(Application.job_id, over), is_open)),
    )


def reason_for_review() -> sa.ColumnElement[str]:
    is_open = sa.exists().where(_THEIRS, Application.stage.in_(OPEN_STAGES))
    return sa.case((is_open, "stalled"), (_IS_KEPT, "left"), else_="undated")


def erasure_day(candidate: Candidate) -> date | None:
    listed = local(candidate.retention_set_at or candidate.created_at).date()
    return candidate.gdpr_retention_until and max(
        candidate.gdpr_retention_until + timedelta(days=1), listed + NOTICE
    )


def months_after(day: date, months: int) -> date:
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    year = min(year, date.max.year - 1)
    return date(year, month + 1, min(day.day, calendar.monthrange(year, month + 1)[1]))


def plan(actor: Actor, candidate: Candidate) -> None:
    """Work the date out afresh from the person's applications and consent."""
    if candidate.pool_status is PoolStatus.ANONYMISED:
        return
    until = None
    if not exists(Candidate.id == candidate.id, _IS_KEPT):
        closed = db.session.scalar(
            sa.select(sa.func.max(Application.last_stage_at))
            .filter_by(candidate_id=candidate.id)
            .where(~_IS_DISOWNED)
        )
        until = _date_for(
            candidate, closed and months_after(local(closed).date(), organisation().retention_months)
        )
    candidate.retention_set_at, candidate.is_hired_or_in_process = now(), False
    update(actor, candidate, gdpr_retention_until=until)


def _date_for(candidate: Candidate, after_closing: date | None) -> date | None:
    given = candidate.gdpr_retention_until
    if not candidate.gdpr_consent:
        return after_closing or given
    if not (after_closing or given):
        return None
    starts = [after_closing, local(candidate.gdpr_consent_at or now()).date()]
    return max(given or date.min, *(months_after(start, POOL_MONTHS) for start in starts if start))


def replan_after_move(application: Application, *, actor: Actor) -> None:
    """A mere claim changes no date. While it is open it keeps the person all the same."""
    candidate = application.candidate
    moved_meanwhile = (Application.id != application.id) & (
        Application.last_stage_at > application.created_at
    )
    is_disowned = application.is_unconfirmed and application.stage is Stage.WITHDRAWN
    if is_disowned and not exists(Application.candidate_id == candidate.id, moved_meanwhile):
        candidate.retention_set_at = now()  # they were off the list meanwhile
    elif not application.stage.is_open or (candidate.gdpr_retention_until and not application.is_unconfirmed):
        plan(actor, candidate)
    candidate.is_hired_or_in_process = application.stage.is_open or application.stage is Stage.HIRED


def replan_after_deletion(_model: Any, actor: Actor, record: Application, action: Action, **_: Any) -> None:
    def plan_unless_gone() -> None:
        if candidate := db.session.get(Candidate, record.candidate_id):
            plan(actor, candidate)

    if action is Action.DELETED:
        before_commit(plan_unless_gone)


def replan_after_edit(_model: Any, actor: Actor, record: Candidate, action: Action, changes: Changes) -> None:
    if action is Action.UPDATED and changes.keys() & {"gdpr_retention_until", "legal_hold"}:
        record.retention_set_at = now()
    is_consent = action is Action.UPDATED and changes.keys() & {"gdpr_consent", "gdpr_consent_at"}
    if action is Action.MERGED or (is_consent and "gdpr_retention_until" not in changes):
        plan(actor, record)
