"""Removing an erased person from other records, without changing facts about anyone else.

Their address and phone number are blanked everywhere. Their name is blanked only where it can mean nobody
else: beside one of those, or in a text that is about no candidate. Any other match becomes a passage for an
admin to decide on, and so does every match in a sent letter or in the records of someone on legal hold.
"""

from typing import Any

import sqlalchemy as sa

from ats.core.actor import Actor
from ats.core.db import db
from ats.core.db.columns import specs
from ats.core.records import AuditEntry, Record, record_types, value_of
from ats.core.records.erasure import Traces, blank, name_pattern
from ats.core.records.record import key_for
from ats.hiring.candidates.models import AboutCandidate, Candidate
from ats.privacy.legal_hold import is_on_legal_hold
from ats.privacy.passages import Finder, is_sent_letter, redact

# Another candidate's own name, address and number are theirs, whoever else had them.
_IDENTITY = ("name", "first_name", "last_name", "email", "phone")


def remove_from_others(actor: Actor, traces: Traces, finder: Finder) -> None:
    untouchable = set()
    for model in (kind.model for kind in record_types()):
        fields = _text_fields(model)
        found = sa.select(model).where(traces.may_be_in(*(getattr(model, name) for name in fields)))
        for record in db.session.scalars(found).all():
            if _clean_record(actor, record, fields, traces, finder):
                untouchable.add(record.id)
    for entry in db.session.scalars(sa.select(AuditEntry).where(traces.may_be_in(AuditEntry.changes))).all():
        if entry.record_id not in untouchable:
            _clean_entry(entry, traces, finder)


def _text_fields(model: Any) -> list[str]:
    kinds = ("string", "email", "url", "tags", "list")
    fields = [
        name for name, spec in specs(model).items() if spec.type in kinds and not (spec.to or spec.managed)
    ]
    return [name for name in fields if not (model is Candidate and name in _IDENTITY)]


def _clean_record(actor: Actor, record: Record, fields: list[str], traces: Traces, finder: Finder) -> bool:
    """Returns whether a field had to stay unchanged, in which case the record's audit trail stays too."""
    # This excludes jobs, sources and templates, where a name may be a job title or a signature.
    is_about_nobody = isinstance(record, AboutCandidate) and record.subject_id is None
    is_on_hold, with_names = is_on_legal_hold(record.subject_id), not _is_namesake(record.subject_id, traces)
    values, has_kept = {}, False
    for name in fields:
        value = value_of(record, name)
        if is_on_hold or is_sent_letter(record, name):
            finder.note(record, name, value, with_contact=True, with_names=with_names)
            has_kept = True
            continue
        cleaned = blank(value, traces.contact_pattern)
        if cleaned != value or is_about_nobody:
            cleaned = blank(cleaned, name_pattern(traces.names))
        if cleaned != value:
            values[name] = cleaned
        finder.note(record, name, cleaned, with_names=with_names)
    redact(actor, record, values)
    return has_kept


def _clean_entry(entry: AuditEntry, traces: Traces, finder: Finder) -> None:
    """An audit entry gets a passage only if its record has none, since that one covers its history too."""
    needs_passage = entry.record_id not in finder.row_ids and not _is_namesake(entry.subject_id, traces)
    if is_on_legal_hold(entry.subject_id):
        finder.note(entry, "changes", entry.changes, with_contact=needs_passage, with_names=needs_passage)
        return
    cleaned = blank(entry.changes, traces.contact_pattern)
    if cleaned != entry.changes or (entry.subject_id is None and entry.record_id not in finder.row_ids):
        cleaned = blank(cleaned, name_pattern(traces.names))
    entry.changes = cleaned
    finder.note(entry, "changes", cleaned, with_names=needs_passage)


def _is_namesake(candidate_id: str | None, traces: Traces) -> bool:
    person = db.session.get(Candidate, candidate_id) if candidate_id else None
    return bool(person and person.name_key in map(key_for, traces.doubtful_names))
