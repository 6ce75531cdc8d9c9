"""Finding a person outside of their own records: in other people's notes, in the inbox, in loose files."""

from typing import Any

import sqlalchemy as sa

from ats.core.clock import now
from ats.core.db import db, exists
from ats.core.db.columns import specs
from ats.core.records import AuditEntry, assign, record_types, value_of
from ats.core.records.erasure import Traces
from ats.core.records.record import Record, key_for
from ats.files.access import is_held
from ats.files.documents import Reading
from ats.files.models import Blob
from ats.files.operations import discard_unheld
from ats.hiring.candidates.models import AboutCandidate, Candidate
from ats.mail.incoming.models import InboxMail
from ats.mail.incoming.operations import delete_mail
from ats.screening.intake import IntakeFile


def files_of(records: list[Record]) -> list[str]:
    held = [
        value_of(record, name) if spec.many else [value_of(record, name)]
        for record in records
        for name, spec in specs(type(record)).items()
        if spec.to == "blob"
    ]
    return list(dict.fromkeys(id for ids in held for id in ids if id))


def traces_of(candidate: Candidate, records: list[Record]) -> Traces:
    """Earlier names and addresses too, but none that another candidate has: those may well mean the other."""
    history = db.session.scalars(
        sa.select(AuditEntry.changes).filter_by(subject_id=candidate.id, record_type="candidate")
    ).all()

    def ever(field: str) -> set[str]:
        return {
            getattr(candidate, field),
            *(value for changes in history for value in changes.get(field, ())),
        } - {None}

    other = Candidate.id != candidate.id
    # A single word is anybody's name.
    names = [
        name
        for name in ever("name")
        if " " in name.strip() and not exists(other, Candidate.name_key == key_for(name))
    ]
    addresses = [address for address in ever("email") if not exists(other, Candidate.email == address)]
    return Traces([*(record.id for record in records), *files_of(records)], addresses, names)


def remove_elsewhere(traces: Traces) -> None:
    for kind in record_types():
        if issubclass(kind.model, AboutCandidate):  # jobs, sources and templates are the company's own words
            _blank_records(kind.model, traces)
    for entry in db.session.scalars(sa.select(AuditEntry).where(traces.may_be_in(AuditEntry.changes))).all():
        entry.changes = traces.blanked(entry.changes)
    _remove_unfiled(traces)


def _blank_records(model: Any, traces: Traces) -> None:
    texts = {
        name: spec
        for name, spec in specs(model).items()
        if spec.type in ("string", "email", "tags", "list") and not spec.to
    }
    for record in db.session.scalars(
        sa.select(model).where(traces.may_be_in(*(getattr(model, name) for name in texts)))
    ).all():
        values = {name: traces.blanked(value_of(record, name)) for name in texts}
        # An address field holds an address or nothing.
        values |= {
            name: None
            for name, spec in texts.items()
            if spec.type == "email" and values[name] != getattr(record, name)
        }
        if "cc_addresses" in values:
            values["cc_addresses"] = [each for each in record.cc_addresses if not traces.are_in(each)]
        if assign(record, values):
            record.updated_at = now()


def _remove_unfiled(traces: Traces) -> None:
    """Mail and files that wait to be filed. One that is about somebody else only loses the name."""
    is_theirs = Reading.email.in_(traces.addresses) | Reading.name.in_(traces.names)
    their_files = set(db.session.scalars(sa.select(Reading.blob_id).where(is_theirs)))
    loose = db.session.scalars(sa.select(Blob).where(traces.may_be_in(Blob.filename), ~is_held())).all()
    their_files |= {blob.id for blob in loose}
    for mail in db.session.scalars(sa.select(InboxMail)).all():
        is_bounce_of_theirs = mail.kind != "normal" and traces.are_in(mail.body or "")
        if mail.from_address in traces.addresses or mail.sender_name in traces.names or is_bounce_of_theirs:
            delete_mail(mail)
            continue
        mail.subject, mail.body = traces.blanked([mail.subject, mail.body])
        mail.files = [file for file in mail.files if file.target_id not in their_files]
    db.session.execute(sa.delete(IntakeFile).where(IntakeFile.blob_id.in_(their_files)))
    discard_unheld(their_files)
