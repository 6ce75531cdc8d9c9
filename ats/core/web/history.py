"""What has happened to a record, newest first and a page at a time."""

from dataclasses import dataclass
from datetime import datetime
from typing import Any

from flask import request

from ats.core.actor import current_actor
from ats.core.records import Action, AuditEntry, Record, record_type
from ats.core.records.audit_trail import history
from ats.core.web.display import names

PAGE_SIZE = 40


@dataclass
class Event:
    at: datetime
    kind: str  # a record type, or "change" for an audit entry
    item: Any
    changes: dict[str, list[Any]] | None = None
    record: Record | None = None  # that the changes were made to


@dataclass
class TimelinePage:
    events: list[Event]
    number: int
    has_older: bool


def events_needed() -> int:
    """Enough to reach past the page that is asked for."""
    return _page_number() * PAGE_SIZE + 1


def page_of_timeline(events: list[Event]) -> TimelinePage:
    end = _page_number() * PAGE_SIZE
    return TimelinePage(events[end - PAGE_SIZE : end], _page_number(), has_older=len(events) > end)


def changes_of(record: Record) -> list[Event]:
    not_shown = {*record.not_in_history, *record_type(record.type_name).hidden(current_actor(), record)}
    limit = 4 * events_needed()
    while True:  # entries that are only bookkeeping do not count
        entries = history(record.id, limit)
        events = [_as_event(entry, record, not_shown) for entry in entries]
        events = [event for event in events if event.changes or event.item.action is not Action.UPDATED]
        if len(entries) < limit or len(events) >= events_needed():
            return events
        limit *= 4


def _as_event(entry: AuditEntry, record: Record, not_shown: set[str]) -> Event:
    changes = {name: pair for name, pair in entry.changes.items() if name not in not_shown}
    if entry.action is not Action.UPDATED:
        changes = {}
    names().want("user", entry.user_id, *changes.get("owned_by", ()))
    for name, spec in record_type(record.type_name).fields.items():
        for value in changes.get(name, ()) if spec.to else ():
            names().want(str(spec.to), *(value if isinstance(value, list) else [value]))
    return Event(entry.at, "change", entry, changes, record)


def _page_number() -> int:
    return max(1, min(request.args.get("timeline", 1, type=int), 10_000))
