"""Seven days of a panel's time, in which a recruiter picks a start."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from datetime import UTC, date, datetime, time, timedelta
from typing import NamedTuple

from ats.accounts.availability import Availability, busy_between
from ats.core import clock
from ats.core.actor import Actor
from ats.core.i18n import _
from ats.core.web.display import names
from ats.hiring.interviews.clashes import Person, bookings
from ats.hiring.interviews.models import Interview

WEEK = timedelta(days=7)
HALF_HOURS = [time(hour, minute) for hour in range(24) for minute in (0, 30)]
STARTS = [each for each in HALF_HOURS if 8 <= each.hour < 18]  # always shown


Busy = tuple[Person, datetime, datetime]


class Cell(NamedTuple):
    value: str  # the start in the user's time zone, as a form sends it
    is_past: bool
    state: str = ""  # "busy", "off" or "unknown", where it may not suit everyone
    reason: str = ""


def days_from(first: date) -> list[date]:
    return [first + timedelta(days=number) for number in range(WEEK.days)]


def read_day(text: str | None) -> date | None:
    try:
        day = date.fromisoformat((text or "")[:10])
    except ValueError:
        return None
    return day if 1970 < day.year < 2200 else None


def busy_times(
    actor: Actor, people: list[Person], first: date, length: timedelta, but: Interview | None
) -> list[Busy]:
    since, until = clock.reader_start_of(first), clock.reader_start_of(first + WEEK) + length
    meetings = (each for each in bookings(actor, people, since, until, but) if not each.is_take_home)
    found = [(each.who, each.scheduled_at, each.scheduled_at + each.length) for each in meetings]
    elsewhere = busy_between([id for kind, id in people if kind == "user"], since, until)
    return found + [(("user", id), start, end) for id, start, end in elsewhere]


def cells_by_day(
    first: date, length: timedelta, busy: Sequence[Busy], calendars: Sequence[Availability]
) -> dict[date, list[Cell]]:
    zone, now = clock.reader_zone(), clock.now()
    called = {who: names().get(*who) or "…" for who in {who for who, _start, _end in busy}}
    # Most people keep the same hours, and only a calendar that is connected can be unknown.
    by_hours = {
        (each.time_zone, *each.working_days, each.works_from, each.works_until): each for each in calendars
    }

    def suits_all(start: datetime) -> bool:
        return all(each.works(start, start + length) for each in by_hours.values())

    def is_shown(at: time) -> bool:
        """Other hours too, where the panel works at night or elsewhere."""
        if at in STARTS:
            return True
        return bool(by_hours) and any(suits_all(datetime.combine(day, at, zone)) for day in days_from(first))

    times = list(filter(is_shown, HALF_HOURS))
    starts = [datetime.combine(day, at, zone) for day in days_from(first) for at in times]
    connected = [each for each in calendars if each.encrypted_url]
    is_busy, is_off, is_unknown = _("Busy: %(names)s"), _("Outside of working hours"), _("Not known")

    def obstacle(start: datetime, clashing: set[Person]) -> tuple[str, ...]:
        if clashing:
            return "busy", is_busy % {"names": ", ".join(sorted([called[who] for who in clashing]))}
        if not suits_all(start):
            return "off", is_off
        return () if all(each.is_known_at(start) for each in connected) else ("unknown", is_unknown)

    days: dict[date, list[Cell]] = {day: [] for day in days_from(first)}
    for start, clashing in zip(starts, _who_is_busy(starts, length, busy), strict=True):
        days[start.date()].append(Cell(start.isoformat()[:16], start < now, *obstacle(start, clashing)))
    return days


def _who_is_busy(starts: Sequence[datetime], length: timedelta, busy: Sequence[Busy]) -> list[set[Person]]:
    """For a meeting at each of the starts."""
    moments = [each.astimezone(UTC) for each in starts]
    clashing: list[set[Person]] = [set() for _start in starts]
    for who, start, end in busy:
        for people in clashing[bisect_right(moments, start - length) : bisect_left(moments, end)]:
            people.add(who)
    return clashing
