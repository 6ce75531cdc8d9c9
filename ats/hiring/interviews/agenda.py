"""The interviews that are to come, as an agenda or a week."""

from collections.abc import Sequence
from datetime import date

import sqlalchemy as sa
from flask import render_template, request
from sqlalchemy.orm import selectinload

from ats.core import clock
from ats.core.actor import current_actor
from ats.core.db import db
from ats.core.web.display import names
from ats.hiring.interviews import interviews, week
from ats.hiring.interviews.access import has_interviewer
from ats.hiring.interviews.clashes import IS_PLANNED
from ats.hiring.interviews.models import Interview, InterviewStatus

ARGUMENTS = {"view", "mine", "from", "skip"}  # any other is a filter, and asks for the table
IN_AGENDA, IN_WEEK, BESIDES = 20, 200, 10


def show_agenda() -> str:
    actor, is_week = current_actor(), request.args.get("view") == "week"
    first, only_mine = week.read_day(request.args.get("from")) or clock.reader_today(), "mine" in request.args
    skip = 0 if is_week else max(0, min(request.args.get("skip", 0, type=int), 10**6))
    most = IN_WEEK if is_week else IN_AGENDA
    at, since = Interview.scheduled_at, clock.reader_start_of(first)
    shown = interviews.select(actor).where(
        ~Interview.is_archived, Interview.status != InterviewStatus.CANCELLED
    )
    shown = shown.where(has_interviewer(actor.id) if only_mine else sa.true()).options(
        selectinload(Interview.panel)
    )

    ahead = shown.where(at >= since, at < clock.reader_start_of(first + week.WEEK) if is_week else sa.true())
    coming = db.session.scalars(ahead.order_by(at, Interview.id).offset(skip).limit(most + 1)).all()
    has_more, coming = len(coming) > most, coming[:most]
    undated: Sequence[Interview] = []
    past: Sequence[Interview] = []
    if not (is_week or has_more):
        latest = shown.order_by(at.desc(), Interview.id.desc()).limit(BESIDES)
        undated = db.session.scalars(latest.where(at.is_(None), IS_PLANNED)).all()
        past = db.session.scalars(latest.where(at < since)).all()
    days: dict[date, list[Interview]] = {day: [] for day in week.days_from(first)} if is_week else {}
    for each in coming:
        days.setdefault(clock.for_reader(each.scheduled_at or clock.now()).date(), []).append(each)
    for each in (*coming, *undated, *past):
        names().want("candidate", each.candidate_id)
        names().want("job", each.job_id)
        names().want("user", *each.everyone)
    context = {"days": days, "undated": undated, "past": past, "first": first, "is_week": is_week}
    paging = {"has_more": has_more, "skip": skip, "most": most, "a_week": week.WEEK}
    return render_template("hiring/interviews/agenda.html", **context, **paging)
