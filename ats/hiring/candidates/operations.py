from typing import Any

from blinker import signal

from ats.core.actor import Actor
from ats.core.clock import now
from ats.core.db import db
from ats.core.db.columns import cut_to_fit
from ats.core.errors import Conflict
from ats.core.i18n import _l
from ats.core.records import Action, Record, Values, changing, create, delete, update, with_defaults
from ats.hiring.candidates.models import Candidate, PoolStatus
from ats.hiring.sources.operations import with_source_label

# Sent with a candidate and `actor` before they are anonymised or deleted, while all their records are whole.
erasing_person = signal("erasing-person")
# Sent next with a candidate who is about to be deleted, so that their traces elsewhere go too.
deleting_person = signal("deleting-person")


def create_candidate(actor: Actor, values: Values) -> Candidate:
    name = values.get("name") or full_name(values.get("first_name"), values.get("last_name"))
    return create(actor, Candidate, **_completed(None, values | {"name": name}), last_touched_at=now())


def update_candidate(actor: Actor, candidate: Candidate, values: Values) -> None:
    made = full_name(
        values.get("first_name", candidate.first_name), values.get("last_name", candidate.last_name)
    )
    was_made = candidate.name == full_name(candidate.first_name, candidate.last_name)
    if not values.get("name", candidate.name) or (
        made and was_made and not changing(candidate, values, "name")
    ):
        values = values | {"name": made}
    update(actor, candidate, **_completed(candidate, values))


def delete_candidate(actor: Actor, candidate: Candidate) -> None:
    erasing_person.send(candidate, actor=actor)
    deleting_person.send(candidate, actor=actor)
    delete(actor, candidate)


def refuse_if_on_legal_hold(candidate: Candidate) -> None:
    if candidate.legal_hold:
        raise Conflict(
            _l("This person is on legal hold, so nothing about them can be deleted. Lift the hold first.")
        )


def refuse_if_anonymised(candidate: Candidate) -> None:
    """Refuse edits, so that importing an old spreadsheet cannot restore erased data."""
    if candidate.pool_status is PoolStatus.ANONYMISED:
        raise Conflict(_l("This person has been anonymised. If they come back, add them as a new candidate."))


def full_name(first: str | None, last: str | None) -> str:
    return cut_to_fit(Candidate.name, " ".join(part.strip() for part in (first, last) if part))


def _completed(candidate: Candidate | None, values: Values) -> Values:
    if changing(candidate, values, "gdpr_consent"):
        values = with_defaults(candidate, values, gdpr_consent_at=now() if values["gdpr_consent"] else None)
    return with_source_label(values, candidate)


def note_activity(_model: Any, record: Record, action: Action, **_: Any) -> None:
    """Work on any of a person's records counts as activity, though not as an edit of the person."""
    is_new_person = action is Action.CREATED and isinstance(record, Candidate)
    if record.subject_id and action is not Action.DELETED and not is_new_person:
        db.session.get_one(Candidate, record.subject_id).last_touched_at = now()
