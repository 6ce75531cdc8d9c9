from collections.abc import Collection

from ats.accounts.roles import can_manage_hiring, is_interviewer, is_manager
from ats.core.actor import Actor
from ats.core.db import Condition
from ats.hiring import reach
from ats.hiring.notes.models import Note


def visible(actor: Actor) -> Condition:
    return _by_role(actor) & reach.is_not_withheld_with_parent(actor, Note)


def _by_role(actor: Actor) -> Condition:
    own = Note.created_by == actor.id
    if is_interviewer(actor):
        return own  # colleagues' notes would undo blind scorecards
    if is_manager(actor):
        return own | (~Note.private & reach.jobs(actor, Note.job_id))
    return own | ~Note.private


def may_change(actor: Actor, note: Note) -> bool:
    return can_manage_hiring(actor) or note.created_by == actor.id


def locked(actor: Actor, note: Note | None) -> Collection[str]:
    return ("private",) if note and note.created_by != actor.id else ()
