"""A program that turns a calendar into its busy times.

A huge or endless one can exhaust only this process.
"""

import json
import resource
import sys
from collections.abc import Iterator
from datetime import UTC, date, datetime, time
from typing import Any
from zoneinfo import ZoneInfo

MOST_MEMORY = 1500 * 1024 * 1024
OURS = "@hireline"  # ends the id of an invitation of ours. Outlook publishes it in hexadecimal


def busy_times(
    content: bytes, since: datetime, until: datetime, zone: ZoneInfo, address: str
) -> Iterator[list[str]]:
    import icalendar
    import recurring_ical_events

    def moment(value: date) -> datetime:
        """A whole day, or a time without a zone, is the user's own."""
        exact = value if isinstance(value, datetime) else datetime.combine(value, time.min)
        return (exact if exact.tzinfo else exact.replace(tzinfo=zone)).astimezone(UTC)

    calendar = icalendar.Calendar.from_ical(content.decode("utf-8-sig", errors="replace"))
    events = recurring_ical_events.of(calendar).between(since, until)
    spans = sorted(
        (moment(each["DTSTART"].dt), moment(each["DTEND"].dt)) for each in events if _blocks(each, address)
    )
    spans = sorted([*spans, *((moment(a), moment(b)) for a, b in _periods(calendar) if moment(b) > since)])
    merged: list[list[datetime]] = []
    for start, end in spans:
        if merged and start <= merged[-1][1]:
            merged[-1][1] = max(merged[-1][1], end)
        elif start < end:
            merged.append([start, end])
    return ([start.isoformat(), end.isoformat()] for start, end in merged)


def _periods(calendar: Any) -> Iterator[tuple[datetime, datetime]]:
    """Some servers publish only these, and no events."""
    for given in (each.get("FREEBUSY", []) for each in calendar.walk("VFREEBUSY")):
        for period in given if isinstance(given, list) else [given]:
            if period.params.get("FBTYPE") != "FREE":
                yield period.start, period.end


def _blocks(event: Any, address: str) -> bool:
    said = {str(event.get(name, "")).upper() for name in ("STATUS", "TRANSP", "X-MICROSOFT-CDO-BUSYSTATUS")}
    uid, attendees = str(event.get("UID", "")).lower(), event.get("ATTENDEE", [])
    has_declined = any(
        each.lower() == f"mailto:{address}" and each.params.get("PARTSTAT") == "DECLINED"
        for each in (attendees if isinstance(attendees, list) else [attendees])
    )
    is_ours = uid.endswith(OURS) or OURS.encode().hex() in uid
    return not (said & {"CANCELLED", "TRANSPARENT", "FREE"} or has_declined or is_ours)


if __name__ == "__main__":
    resource.setrlimit(resource.RLIMIT_DATA, (MOST_MEMORY, MOST_MEMORY))
    first, last = map(datetime.fromisoformat, sys.argv[1:3])
    json.dump(
        list(busy_times(sys.stdin.buffer.read(), first, last, ZoneInfo(sys.argv[3]), sys.argv[4])), sys.stdout
    )
