"""Turns a calendar into busy times. It runs as a child process, since a calendar may be huge or endless."""

import json
import resource
import sys
from collections.abc import Iterator
from datetime import UTC, date, datetime, time
from typing import Any
from zoneinfo import ZoneInfo

import icalendar
import recurring_ical_events

MOST_MEMORY = 1500 * 1024 * 1024
OURS = "@hireline"  # the end of the UID of our invitations. Outlook publishes it in hexadecimal


def busy_times(
    content: bytes, since: datetime, until: datetime, zone: ZoneInfo, address: str
) -> Iterator[list[str]]:
    def to_utc(value: date) -> datetime:
        """A date, or a time without a zone, is taken to be in the user's zone."""
        exact = value if isinstance(value, datetime) else datetime.combine(value, time.min)
        return (exact if exact.tzinfo else exact.replace(tzinfo=zone)).astimezone(UTC)

    calendar = icalendar.Calendar.from_ical(content.decode("utf-8-sig", errors="replace"))
    events = recurring_ical_events.of(calendar).between(since, until)
    spans = sorted(
        (to_utc(each["DTSTART"].dt), to_utc(each["DTEND"].dt)) for each in events if _is_busy(each, address)
    )
    spans = sorted([*spans, *((to_utc(a), to_utc(b)) for a, b in _periods(calendar) if to_utc(b) > since)])
    merged: list[list[datetime]] = []
    for start, end in spans:
        if merged and start <= merged[-1][1]:
            merged[-1][1] = max(merged[-1][1], end)
        elif start < end:
            merged.append([start, end])
    return ([start.isoformat(), end.isoformat()] for start, end in merged)


def _periods(calendar: Any) -> Iterator[tuple[datetime, datetime]]:
    """The FREEBUSY periods. Some servers publish only these, and no events."""
    for given in (each.get("FREEBUSY", []) for each in calendar.walk("VFREEBUSY")):
        for period in given if isinstance(given, list) else [given]:
            if period.params.get("FBTYPE") != "FREE":
                yield period.start, period.end


def _is_busy(event: Any, address: str) -> bool:
    states = {str(event.get(name, "")).upper() for name in ("STATUS", "TRANSP", "X-MICROSOFT-CDO-BUSYSTATUS")}
    uid, attendees = str(event.get("UID", "")).lower(), event.get("ATTENDEE", [])
    has_declined = any(
        each.lower() == f"mailto:{address}" and each.params.get("PARTSTAT") == "DECLINED"
        for each in (attendees if isinstance(attendees, list) else [attendees])
    )
    is_ours = uid.endswith(OURS) or OURS.encode().hex() in uid
    return not (states & {"CANCELLED", "TRANSPARENT", "FREE"} or has_declined or is_ours)


if __name__ == "__main__":
    resource.setrlimit(resource.RLIMIT_DATA, (MOST_MEMORY, MOST_MEMORY))
    first, last = map(datetime.fromisoformat, sys.argv[1:3])
    busy = busy_times(sys.stdin.buffer.read(), first, last, ZoneInfo(sys.argv[3]), sys.argv[4])
    json.dump(list(busy), sys.stdout)
