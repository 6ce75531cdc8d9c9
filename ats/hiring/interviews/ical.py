"""Interviews as iCalendar (RFC 5545), for feeds and for invitations (RFC 5546)."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import UTC, datetime, timedelta

from icalendar import Calendar, Event, vCalAddress

from ats.core.clock import now
from ats.core.signing import absolute_url
from ats.core.text import one_line
from ats.hiring.interviews.models import Interview
from ats.hiring.interviews.wording import details_of, paragraphs, title_of

Party = tuple[str, str]  # a name and an e-mail address


@dataclass(frozen=True)
class Entry:
    id: str
    sequence: int
    start: datetime
    length: timedelta
    summary: str
    description: str = ""
    location: str | None = None
    is_cancelled: bool = False
    blocks_time: bool = True


def entry_for(interview: Interview, start: datetime, summary: str) -> Entry:
    return Entry(
        interview.id,
        interview.sequence,
        start,
        interview.length,
        summary,
        details_of(interview),
        interview.location or interview.meeting_url,
        blocks_time=not interview.is_take_home,
    )


def staff_entry(interview: Interview, start: datetime) -> Entry:
    application = interview.application
    summary = f"{title_of(interview)}: {application.candidate.name} · {application.job.title}"
    entry = entry_for(interview, start, summary)
    link = absolute_url("interviews.detail", id=interview.id)
    return replace(entry, description=paragraphs(link, entry.description))


def as_feed(name: str, entries: Iterable[Entry]) -> bytes:
    calendar = _calendar(map(_event, entries))
    calendar.add("x-wr-calname", one_line(_printable(name)))
    return bytes(calendar.to_ical())


def as_invitation(entry: Entry, organiser: Party, attendee: Party, *, goes_on: bool = False) -> bytes:
    """It names only its recipient, so that nobody learns another's address from it."""
    event = _event(entry)
    if entry.is_cancelled and goes_on:
        del event["status"]  # which is how one attendee is uninvited (RFC 5546, 3.2.5)
    event.add("organizer", _address(*organiser))
    event.add(
        "attendee",
        _address(
            *attendee,
            ROLE="REQ-PARTICIPANT",
            PARTSTAT="NEEDS-ACTION",
            RSVP="FALSE" if entry.is_cancelled else "TRUE",
        ),
    )
    calendar = _calendar([event])
    calendar.add("method", "CANCEL" if entry.is_cancelled else "REQUEST")
    return bytes(calendar.to_ical())


def _calendar(events: Iterable[Event]) -> Calendar:
    calendar = Calendar()
    calendar.add("version", "2.0")
    calendar.add("prodid", "-//Hireline//Interviews//EN")
    for event in events:
        calendar.add_component(event)
    return calendar


def _event(entry: Entry) -> Event:
    start = entry.start.astimezone(UTC)  # which no change of the clocks can shift
    properties = {
        "uid": f"{entry.id}@hireline",
        "sequence": entry.sequence,
        "dtstamp": now(),
        "dtstart": start,
        "dtend": start + entry.length,
        "summary": one_line(_printable(entry.summary)),
        "description": _printable(entry.description),
        "location": one_line(_printable(entry.location or "")),
        "status": "CANCELLED" if entry.is_cancelled else "CONFIRMED",
        "transp": "OPAQUE" if entry.blocks_time else "TRANSPARENT",
    }
    event = Event()
    for name, value in properties.items():
        if value != "":
            event.add(name, value)
    return event


def _address(name: str, email: str, **parameters: str) -> vCalAddress:
    address = vCalAddress(f"mailto:{email}")
    address.params.update({"CN": one_line(_printable(name)), **parameters})
    return address


def _printable(text: str) -> str:
    """The format has an escape for a line feed, and none for other control characters."""
    return re.sub(r"[\x00-\x09\x0b-\x1f\x7f]", " ", "\n".join(text.splitlines()))
