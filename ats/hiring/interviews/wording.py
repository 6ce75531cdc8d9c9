"""An interview in words, for mail and calendars. Its internal notes have no place here."""

from datetime import datetime
from zoneinfo import ZoneInfo

import sqlalchemy as sa

from ats.accounts.availability import availability_of
from ats.accounts.models import User
from ats.accounts.organisation import organisation
from ats.core.clock import reader_zone, written_for
from ats.core.db import db
from ats.core.i18n import _, language, ngettext
from ats.core.text import one_line
from ats.core.web import display
from ats.hiring.applications.models import Application
from ats.hiring.interviews.clashes import IS_PLANNED, is_to_come
from ats.hiring.interviews.models import Interview
from ats.hiring.interviews.slots import awaiting_pick, slots_url
from ats.hiring.interviews.take_home import open_tasks, task_url
from ats.hiring.variables import Variables


def title_of(interview: Interview) -> str:
    return one_line(interview.title or (_("Take-home task") if interview.is_take_home else _("Interview")))


def zoned(moment: datetime) -> str:
    return f"{display.moment(moment, 'full')} ({reader_zone()})"


def duration_of(interview: Interview) -> str:
    return as_duration(interview.duration_minutes)


def as_duration(minutes: int) -> str:
    if minutes > 180 and minutes % 60 == 0:  # nobody thinks of a trial day in minutes
        return ngettext("%(num)s hour", "%(num)s hours", minutes // 60)
    return ngettext("%(num)s minute", "%(num)s minutes", minutes)


def details_of(interview: Interview) -> str:
    facts = {
        _("When"): interview.scheduled_at and " / ".join(_in_each_zone(interview, interview.scheduled_at)),
        _("Duration"): duration_of(interview),
        _("Kind"): str(interview.kind.label),
        _("Location"): interview.location,
        _("Meeting link"): interview.meeting_url,
        _("With"): ", ".join(db.session.get_one(User, id).name for id in interview.everyone),
    }
    lines = "\n".join(f"{label}: {one_line(fact)}" for label, fact in facts.items() if fact)
    return paragraphs(lines, interview.agenda)


def _in_each_zone(interview: Interview, at: datetime) -> list[str]:
    """The reader's first, then the candidate's, the company's, and those of colleagues who work elsewhere."""
    names = [
        str(reader_zone()),
        interview.candidate_zone,
        organisation().time_zone,
        *(availability_of(id).time_zone for id in interview.everyone),
    ]
    zones: dict[object, str] = {}
    for name in filter(None, names):
        zones.setdefault(at.astimezone(ZoneInfo(name)).utcoffset(), name)
    local = ((at.astimezone(ZoneInfo(name)), name) for name in zones.values())
    return [f"{display.day(there.date(), 'full')}, {there:%H:%M} ({name})" for there, name in local]


def paragraphs(*texts: str | None) -> str:
    return "\n\n".join(filter(None, texts))


def interview_variables(application: Application) -> Variables:
    coming = sa.select(Interview).filter_by(application_id=application.id).where(IS_PLANNED, is_to_come())
    coming = coming.where(Interview.due_at.is_(None) & Interview.instructions.is_(None))
    interview = db.session.scalar(coming.order_by(Interview.scheduled_at.nulls_last(), Interview.id).limit(1))
    if interview is None:
        return {}
    to_pick = next(iter(awaiting_pick(application.id)), interview)
    with written_for(language(), interview.candidate_zone):
        time = zoned(interview.scheduled_at) if interview.scheduled_at else None
    return {
        "interview_title": title_of(interview),
        "interview_time": time,
        "interview_duration": duration_of(interview),
        "interview_location": interview.location,
        "interview_url": interview.meeting_url,
        "interview_slots_url": slots_url(to_pick) if to_pick.has_choice else None,
    }


def task_variables(application: Application) -> Variables:
    mailed_first = sorted(open_tasks(application.id), key=lambda task: not task.send_invite)
    return {"task_url": next(map(task_url, mailed_first), None)}
