"""A record's tasks, and its timeline of notes, mail, interviews, scorecards, offers and changes."""

from typing import Any

import sqlalchemy as sa

from ats.core.actor import Actor
from ats.core.records import Record, record_type
from ats.core.records.listing import with_lists
from ats.core.web.display import names
from ats.core.web.history import Event, changes_of, events_needed
from ats.hiring.notes import notes
from ats.hiring.notes.models import Note
from ats.hiring.offers.models import Offer
from ats.hiring.tasks import tasks
from ats.hiring.tasks.models import Task

IN_TIMELINE = ("application_note", "message", "interview", "evaluation", "offer")
_AUTHORS = ("created_by", "interviewer_id", "changed_by")
MOST_TASKS = 20
FEWEST_READ = 100  # a record's page also looks among these for its scorecards and offers


def tasks_of(actor: Actor, record: Record) -> list[Task]:
    """Open ones first, then by their date."""
    is_theirs = getattr(Task, f"{record.type_name}_id") == record.id
    found = tasks.rows(actor, is_theirs, order=[Task.completed, Task.due_date.nulls_last()], limit=MOST_TASKS)
    names().want("user", *(task.assigned_to for task in found))
    return found


def timeline_of(actor: Actor, record: Record) -> list[Event]:
    """Pinned notes first, then newest first. It reaches past the page that is asked for."""
    events, limit = changes_of(record), max(FEWEST_READ, events_needed())
    for kind in [notes] if record.type_name == "job" else map(record_type, IN_TIMELINE):
        loads = with_lists(Offer) if kind.model is Offer else ()
        rows = kind.rows(
            actor, _hangs_on(kind.model, record), order=_order(kind.model), limit=limit, loads=loads
        )
        names().want("user", *(getattr(row, name, None) for row in rows for name in _AUTHORS))
        events += [Event(getattr(row, "sent_at", None) or row.created_at, kind.name, row) for row in rows]
    return sorted(events, key=lambda it: (getattr(it.item, "pinned", False), it.at, it.item.id), reverse=True)


def items_of(events: list[Event], kind: str) -> list[Any]:
    return [event.item for event in events if event.kind == kind]


def _hangs_on(model: Any, record: Record) -> Any:
    if record.type_name == "job":  # without the notes on its applications
        return model.parent_id == record.id
    is_theirs = model.candidate_id == record.subject_id
    if record.type_name == "candidate":
        return is_theirs
    # What is filed on the person alone matters to each of their applications.
    return is_theirs & ((model.application_id == record.id) | model.application_id.is_(None))


def _order(model: Any) -> list[Any]:
    if hasattr(model, "sent_at"):
        return [sa.func.coalesce(model.sent_at, model.created_at).desc()]
    return [Note.pinned.desc()] if model is Note else []
