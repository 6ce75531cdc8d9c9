"""Anonymising a person, and removing their traces when they are anonymised or deleted."""

from functools import partial
from typing import Any

import sqlalchemy as sa

from ats.accounts.organisation import for_staff
from ats.core.actor import Actor
from ats.core.clock import now
from ats.core.db import before_commit, db
from ats.core.db.columns import specs
from ats.core.i18n import _l
from ats.core.outbox import OutboxRow
from ats.core.records import Changes, Command, Record, assign, delete
from ats.core.records.audit_trail import Action, audit, forget_values
from ats.core.records.erasure import Traces, erased
from ats.core.records.operations import dependants
from ats.files.models import Blob
from ats.files.operations import discard_unreferenced
from ats.hiring import candidacy
from ats.hiring.applications import applications
from ats.hiring.applications.models import IS_RUNNING, Application
from ats.hiring.candidates.models import Candidate, PoolStatus
from ats.hiring.candidates.operations import erasing_person, refuse_if_anonymised, refuse_if_on_legal_hold
from ats.hiring.evaluations.models import Evaluation
from ats.hiring.tasks import tasks
from ats.hiring.tasks.models import PrivacyRequest
from ats.mail import farewell
from ats.privacy import inventory, scrubbing
from ats.privacy.others import remove_from_others
from ats.privacy.passages import Finder, forget_settled
from ats.privacy.traces import files_of, traces_of
from ats.privacy.unfiled import remove_unfiled
from ats.screening.fit_models import Assessment
from ats.search.index import index_candidate

NOBODY = _l("Anonymised")


def anonymise(actor: Actor, candidate: Candidate) -> None:
    """Stages, dates, sources and scores stay, so that reports do not change."""
    refuse_if_on_legal_hold(candidate)
    erasing_person.send(candidate, actor=actor)
    records = [*dependants(candidate), candidate]
    _remove_traces_later(actor, candidate, records)
    files = files_of(records)
    for record in records:
        if record.__tablename__ in inventory.DELETED.split():
            delete(actor, record)
    for record in records:
        if record.__tablename__ in inventory.EMPTIED:
            _empty(actor, record)
    db.session.execute(
        sa.delete(Assessment).where(Assessment.application_id.in_([each.id for each in records]))
    )
    index_candidate(candidate)
    discard_unreferenced(files)
    before_commit(candidacy.refresh)


def _warnings(actor: Actor, candidate: Candidate) -> dict[str, Any]:
    return {
        "has_asked": bool(
            tasks.rows(actor, candidate_id=candidate.id, privacy_request=PrivacyRequest.ERASURE)
        ),
        "last_mails": {each: farewell.is_stuck(each) for each in farewell.last_mails(candidate)},
        "running": applications.rows(actor, IS_RUNNING, candidate_id=candidate.id),
    }


ANONYMISE = Command(
    anonymise,
    _l("Anonymise"),
    _l("This person is anonymised."),
    scope="delete",
    context=_warnings,
)


def remove_traces_of_deleted(candidate: Candidate, *, actor: Actor) -> None:
    _remove_traces_later(actor, candidate, [*dependants(candidate), candidate])


def refuse_new_details(_model: Any, record: Record, action: Action, changes: Changes, **_: Any) -> None:
    """Refuse new personal data about an anonymised person. Fields that reports count may be corrected."""
    is_new_person = action is Action.CREATED and isinstance(record, Candidate)
    if action not in (Action.CREATED, Action.UPDATED) or not record.subject_id or is_new_person:
        return
    if action is Action.CREATED or _adds_personal_data(record, changes):
        refuse_if_anonymised(db.session.get_one(Candidate, record.subject_id))


def _adds_personal_data(record: Record, changes: Changes) -> bool:
    if isinstance(record, Candidate) or record.__tablename__ not in inventory.EMPTIED:
        return True
    personal = {*inventory.EMPTIED[record.__tablename__].personal.split(), *_file_lists(record)}
    if isinstance(record, Application) and not record.source_id:
        personal.add("source_label")
    new_values = (new for name, (_old, new) in changes.items() if name in personal)
    return any(new is not False and new not in (None, []) for new in new_values)


def _file_lists(record: Record) -> list[str]:
    return [name for name, spec in specs(type(record)).items() if spec.many and spec.to == "blob"]


def _empty(actor: Actor, record: Record) -> None:
    fields, table = specs(type(record)), record.__table__
    values: dict[str, Any] = {name: [] for name in _file_lists(record)}
    for name in inventory.EMPTIED[record.__tablename__].personal.split():
        column = table.c[name]
        if name in fields:
            values[name] = fields[name].empty
        elif not name.startswith("name_"):  # the name's keys follow the name
            values[name] = None if column.nullable else column.type.python_type()
    if isinstance(record, Evaluation):  # scores stay
        values["ratings"] = [each | {"note": None} for each in record.ratings]
    if isinstance(record, Candidate):
        since = record.gdpr_anonymised_at or now()
        values |= {"name": for_staff(NOBODY), "gdpr_anonymised_at": since}
        values["pool_status"] = PoolStatus.ANONYMISED
    assign(record, values)
    record.updated_at = now()
    audit(actor, Action.ANONYMISED, record)
    db.session.flush()


def _remove_traces_later(actor: Actor, candidate: Candidate, records: list[Record]) -> None:
    """Collect the traces now, but remove them just before the commit: erasing writes audit entries too."""
    own_files = files_of([each for each in records if isinstance(each, Candidate | Application)])
    digests = set(db.session.scalars(sa.select(Blob.sha256).where(Blob.id.in_(own_files), Blob.size > 0)))
    before_commit(partial(_remove_traces, actor, candidate.id, traces_of(candidate, records), digests))


def _remove_traces(actor: Actor, candidate_id: str, traces: Traces, digests: set[str]) -> None:
    db.session.flush()
    forget_values(candidate_id)
    db.session.execute(sa.delete(OutboxRow).filter_by(subject_id=candidate_id))
    finder = Finder(traces)
    remove_from_others(actor, traces, finder)
    remove_unfiled(actor, traces, digests, finder)
    db.session.flush()
    forget_settled()
    erased.send(traces)
    scrubbing.ask_for_scrub()
