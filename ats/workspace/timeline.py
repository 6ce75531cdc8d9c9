"""A record's tasks, and its notes, mail, interviews, scorecards, offers and changes, a page at a time."""

from dataclasses import dataclass
from datetime import date, datetime
from typing import Any, NamedTuple

import sqlalchemy as sa
from flask import Blueprint, request
from sqlalchemy.orm import load_only

from ats.core.actor import Actor, current_actor
from ats.core.db import db, prepared
from ats.core.db.planner import fixed
from ats.core.db.statements import only, together
from ats.core.records.audit_trail import Action, AuditEntry, history, latest_entries
from ats.core.records.record import Record
from ats.core.records.registry import RecordType, record_type
from ats.core.web.display import names
from ats.hiring.tasks.models import Task
from ats.workspace.sections import MOST_TASKS, OPEN_FIRST

IN_TIMELINE = ("application_note", "message", "interview", "evaluation", "offer")
# What the pages read of each. Every column costs time, even where a record has no row of its type.
COLUMNS = {
    "task": "title due_date assigned_to completed",
    "application_note": "body pinned private",
    "message": "channel direction status subject body sent_at submission",
    "interview": "title kind status scheduled_at interviewer_id due_at handed_in_at is_archived",
    "evaluation": "interviewer_id overall_score recommendation summary changed_by",
    "offer": "application_id status approval salary_gross salary_period currency job_currency sent_at "
    "expires_at letter_as_sent",
}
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


class Activity(NamedTuple):
    tasks: list[Task]  # open ones first, then by their date
    events: list[Event]  # pinned notes first, then newest first

    def of_kind(self, kind: str) -> list[Any]:
        return [event.item for event in self.events if event.kind == kind]


@dataclass
class TimelinePage:
    events: list[Event]
    number: int
    has_older: bool


@blueprint.app_template_global()
def activity_on(record: Record) -> Activity:
    """Of a job, a candidate or an application. The events reach past the page that is asked for."""
    query = _activity(current_actor(), record.type_name, _depth())
    rows = db.session.execute(query, {"id": record.id, "candidate_id": record.subject_id})
    found = [each for row in rows for each in row if each is not None]
    found.sort(key=lambda each: each.id, reverse=True)
    records = [each for each in found if isinstance(each, Record)]
    names().want_references(records, only="user")

    tasks = [each for each in records if isinstance(each, Task)]
    tasks.sort(key=lambda task: (task.completed, task.due_date or date.max))
    events = changes_of(record, [each for each in found if isinstance(each, AuditEntry)])
    events += [
        Event(getattr(each, "sent_at", None) or each.created_at, each.type_name, each)
        for each in records
        if not isinstance(each, Task)
    ]
    events.sort(key=lambda it: (getattr(it.item, "pinned", False), it.at, it.item.id), reverse=True)
    return Activity(tasks, events)


@blueprint.app_template_global()
def changes_of(record: Record, latest: list[AuditEntry] | None = None) -> list[Event]:
    """`latest` are its audit entries, if they have been read already."""
    not_shown = {*NOT_SHOWN, *record_type(record.type_name).hidden(current_actor(), record)}
    wanted = limit = _depth()
    entries = history(record.id, limit) if latest is None else latest
    while True:  # entries that are only bookkeeping do not count
        events = [_as_event(entry, record, not_shown) for entry in entries]
        events = [event for event in events if event.changes or event.item.action is not Action.UPDATED]
        if len(entries) < limit or len(events) >= wanted:
            break
        limit *= 4
        entries = history(record.id, limit)
    names().want("user", *(event.item.user_id for event in events))
    return events


@blueprint.app_template_global()
def page_of_timeline(events: list[Event]) -> TimelinePage:
    number = _page_number()
    end = number * PAGE_SIZE
    return TimelinePage(events[end - PAGE_SIZE : end], number, has_older=len(events) > end)


def _page_number() -> int:
    return max(1, min(request.args.get("timeline", 1, type=int), 10_000))


def _depth() -> int:
    """At least 100, since a record's page also looks here for its scorecards and offers."""
    return max(100, _page_number() * PAGE_SIZE + 1)


@prepared
def _activity(actor: Actor, parent: str, depth: int) -> sa.Select[Any]:
    shown = ("task", *(IN_TIMELINE[:1] if parent == "job" else IN_TIMELINE))
    kinds = [kind for kind in map(record_type, shown) if kind.is_open_to(actor)]
    query = together(latest_entries(depth), *(_first_rows(actor, kind, parent, depth) for kind in kinds))
    columns = (only(kind.model, f"created_at created_by owned_by {COLUMNS[kind.name]}") for kind in kinds)
    return query.options(*(load_only(*each) for each in columns))


def _first_rows(actor: Actor, kind: RecordType[Any], parent: str, depth: int) -> sa.Select[Any]:
    model = kind.model
    query = kind.select(actor).where(~model.is_archived, _hangs_on(model, parent))
    return query.order_by(*_order(model), model.id.desc()).limit(
        fixed(MOST_TASKS if model is Task else depth)
    )


def _hangs_on(model: Any, parent: str) -> Any:
    if model is Task or parent == "candidate":
        return getattr(model, f"{parent}_id") == sa.bindparam("id")
    if parent == "job":  # without the notes on its applications
        return model.parent_id == sa.bindparam("id")
    # What is filed on the person alone matters to each of their applications.
    is_here = (model.application_id == sa.bindparam("id")) | model.application_id.is_(None)
    return (model.candidate_id == sa.bindparam("candidate_id")) & is_here


def _order(model: Any) -> tuple[Any, ...]:
    if model is Task:
        return OPEN_FIRST
    if hasattr(model, "sent_at"):
        return (sa.func.coalesce(model.sent_at, model.created_at).desc(),)
    return (model.pinned.desc(),) if hasattr(model, "pinned") else ()


def _as_event(entry: AuditEntry, record: Record, not_shown: set[str]) -> Event:
    changes = {name: pair for name, pair in entry.changes.items() if name not in not_shown}
    return Event(entry.at, "change", entry, changes if entry.action is Action.UPDATED else None, record)
