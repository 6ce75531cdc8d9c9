"""The interviews that are to come, as an agenda or a week."""

from datetime import date

import sqlalchemy as sa
from flask import render_template, request
from sqlalchemy.orm import load_only, selectinload

from ats.core import clock
from ats.core.actor import Actor, current_actor
from ats.core.db import db, prepared
from ats.core.db.statements import only
from ats.core.web.display import names
from ats.hiring.interviews import interviews, week
from ats.hiring.interviews.access import has_interviewer
from ats.hiring.interviews.clashes import IS_PLANNED
from ats.hiring.interviews.models import Interview, InterviewStatus

ARGUMENTS = {"view", "mine", "from", "skip"}  # any other is a filter, and asks for the table
IN_AGENDA, IN_WEEK, BESIDES = 20, 200, 10
_SHOWN = "candidate_id job_id title kind status scheduled_at interviewer_id due_at handed_in_at is_archived"


def show_agenda() -> str:
    actor, is_week = current_actor(), request.args.get("view") == "week"
    first, only_mine = week.read_day(request.args.get("from")) or clock.today(), "mine" in request.args
    skip = 0 if is_week else max(0, min(request.args.get("skip", 0, type=int), 10**6))
    most = IN_WEEK if is_week else IN_AGENDA
    values = {
        "since": clock.start_of(first),
        "until": clock.start_of(first + week.WEEK if is_week else date(9000, 1, 1)),
        "skip": skip,
        "most": most + 1,
    }

    def fetch(part: str, **changed: int) -> list[Interview]:
        return list(db.session.scalars(_query(actor, only_mine, part), values | changed))

    coming = fetch("coming")
    has_more, coming = len(coming) > most, coming[:most]
    is_end = not (is_week or has_more)
    undated, past = (fetch(part, most=BESIDES, skip=0) if is_end else [] for part in ("undated", "past"))
    days: dict[date, list[Interview]] = {day: [] for day in week.days_from(first)} if is_week else {}
    for each in coming:
        days.setdefault(clock.local(each.scheduled_at or clock.now()).date(), []).append(each)
    for each in (*coming, *undated, *past):
        names().want("candidate", each.candidate_id)
        names().want("job", each.job_id)
        names().want("user", *each.everyone)
    context = {"days": days, "undated": undated, "past": past, "first": first, "is_week": is_week}
    paging = {"has_more": has_more, "skip": skip, "most": most, "a_week": week.WEEK}
    return render_template("hiring/interviews/agenda.html", **context, **paging)


@prepared
def _query(actor: Actor, only_mine: bool, part: str) -> sa.Select[Interview]:
    at, stands = Interview.scheduled_at, Interview.status != InterviewStatus.CANCELLED
    query = interviews.select(actor).where(
        ~Interview.is_archived, has_interviewer(actor.id) if only_mine else sa.true()
    )
    if part == "coming":
        query = query.where(stands, at >= sa.bindparam("since"), at < sa.bindparam("until"))
        query = query.order_by(at, Interview.id)
    elif part == "past":
        query = query.where(stands, at < sa.bindparam("since")).order_by(at.desc(), Interview.id.desc())
    else:
        query = query.where(at.is_(None), IS_PLANNED).order_by(Interview.id.desc())
    query = query.options(load_only(*only(Interview, _SHOWN)), selectinload(Interview.panel))
    return query.offset(sa.bindparam("skip")).limit(sa.bindparam("most"))
