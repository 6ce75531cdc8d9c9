"""A record's notes, mail, interviews, scorecards, offers and changes, a page at a time."""

from dataclasses import dataclass
from datetime import datetime
from functools import cache
from typing import Any

import sqlalchemy as sa
from flask import Blueprint, request

from ats.core.actor import current_actor
from ats.core.records.audit_trail import Action, AuditEntry, history
from ats.core.records.record import Record
from ats.core.records.registry import record_type
from ats.core.web.display import names
from ats.workspace.sections import related

IN_TIMELINE = ("application_note", "message", "interview", "evaluation", "offer")
# Bookkeeping that accompanies a change and says nothing by itself.
_OF_SCORING = {"fit_flags", "fit_computed_at", "fit_reasoning"}
NOT_SHOWN = _OF_SCORING | {"position", "previous_stage", "last_stage_at", "source_label", "responses"}
PAGE_SIZE = 40

blueprint = Blueprint("timeline", __name__)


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


@blueprint.app_template_global()
def timeline(record: Record) -> list[Event]:
    """Pinned notes first, then newest first.

    It reaches at least one entry past the page that is asked for.
    """
    kinds, about = list(IN_TIMELINE), dict[str, Any](candidate_id=record.subject_id)
    if record.type_name == "job":
        kinds, about = kinds[:1], {"parent_id": record.id}
    elif record.type_name == "application":
        about["values"] = {"application": record.id}
    rows = [
        row
        for name in kinds
        for row in related(
            name, *_conditions(name, record.type_name), order=_order(name), limit=_depth(), **about
        )
    ]
    events = [Event(getattr(row, "sent_at", None) or row.created_at, row.type_name, row) for row in rows]
    return sorted(
        events + changes_of(record),
        key=lambda event: (getattr(event.item, "pinned", False), event.at, event.item.id),
        reverse=True,
    )


@blueprint.app_template_global()
def changes_of(record: Record) -> list[Event]:
    not_shown = {*NOT_SHOWN, *record_type(record.type_name).hidden(current_actor(), record)}
    wanted = limit = _depth()
    while True:  # entries that are only bookkeeping do not count
        entries = history(record.id, limit)
        events = [_as_event(entry, record, not_shown) for entry in entries]
        events = [event for event in events if event.changes or event.item.action is not Action.UPDATED]
        if len(entries) < limit or len(events) >= wanted:
            break
        limit *= 4
    names().want("user", *(event.item.user_id for event in events))
    return events


@blueprint.app_template_global()
def page_of_timeline(events: list[Event]) -> TimelinePage:
    end = _page_number() * PAGE_SIZE
    return TimelinePage(events[end - PAGE_SIZE : end], _page_number(), has_older=len(events) > end)


def _page_number() -> int:
    return max(1, min(request.args.get("timeline", 1, type=int), 10_000))


def _depth() -> int:
    """At least 100, since a record's page also looks here for its scorecards and offers."""
    return max(100, _page_number() * PAGE_SIZE + 1)


@cache
def _conditions(type_name: str, parent: str) -> list[Any]:
    """What is filed on the person alone matters to each of their applications."""
    column = record_type(type_name).model.application_id
    return [(column == sa.bindparam("application")) | column.is_(None)] if parent == "application" else []


@cache
def _order(type_name: str) -> list[Any]:
    model = record_type(type_name).model
    if hasattr(model, "sent_at"):
        return [sa.func.coalesce(model.sent_at, model.created_at).desc()]
    return [model.pinned.desc()] if hasattr(model, "pinned") else []


def _as_event(entry: AuditEntry, record: Record, not_shown: set[str]) -> Event:
    changes = {name: pair for name, pair in entry.changes.items() if name not in not_shown}
    return Event(entry.at, "change", entry, changes if entry.action is Action.UPDATED else None, record)
