"""Anonymising a person, and removing their traces when they are anonymised or deleted."""

from functools import partial
from typing import Any

import sqlalchemy as sa

from ats.accounts.organisation import organisation
from ats.accounts.roles import is_recruiter_or_admin
from ats.core.actor import Actor
from ats.core.clock import now
from ats.core.db import before_commit, db
from ats.core.db.columns import specs
from ats.core.i18n import _l, in_language
from ats.core.outbox import OutboxRow
from ats.core.records import Command, Record, assign, delete
from ats.core.records.audit_trail import Action, audit, forget_values
from ats.core.records.erasure import Traces, erased
from ats.core.records.operations import dependants
from ats.files.operations import discard_unheld
from ats.hiring.candidates.models import Candidate, PoolStatus
from ats.hiring.candidates.operations import refuse_if_held
from ats.privacy import inventory, scrubbing
from ats.privacy.traces import files_of, remove_elsewhere, traces_of
from ats.screening.fit_models import Assessment
from ats.search.index import index_candidate

NOBODY = _l("Anonymised")


def anonymise(actor: Actor, candidate: Candidate) -> None:
    """Stages, dates, sources and scores stay, so that reports do not change."""
    refuse_if_held(candidate)
    records = [*dependants(candidate), candidate]
    _remove_traces_later(candidate, records)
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
    discard_unheld(files)


ANONYMISE = Command(
    anonymise,
    _l("Anonymise"),
    _l("This person is anonymised."),
    allowed=is_recruiter_or_admin,
    scope="delete",
)


def remove_traces_of_deleted(candidate: Candidate) -> None:
    _remove_traces_later(candidate, [*dependants(candidate), candidate])


def _empty(actor: Actor, record: Record) -> None:
    fields, table = specs(type(record)), record.__table__
    values: dict[str, Any] = {name: [] for name, spec in fields.items() if spec.many and spec.to == "blob"}
    for name in inventory.EMPTIED[record.__tablename__][0].split():
        column = table.c[name]
        if name in fields:
            values[name] = fields[name].empty
        elif not name.startswith("name_"):  # the name's keys follow the name
            values[name] = None if column.nullable else column.type.python_type()
    if isinstance(record, Candidate):
        since = record.gdpr_anonymised_at or now()
        values |= {"name": in_language(organisation().language, NOBODY), "gdpr_anonymised_at": since}
        values["pool_status"] = PoolStatus.ANONYMISED
    assign(record, values)
    record.updated_at = now()
    audit(actor, Action.ANONYMISED, record)
    db.session.flush()


def _remove_traces_later(candidate: Candidate, records: list[Record]) -> None:
    """What to look for is noted now; it is removed last, since erasing itself writes audit entries."""
    before_commit(partial(_remove_traces, candidate.id, traces_of(candidate, records)))


def _remove_traces(candidate_id: str, traces: Traces) -> None:
    db.session.flush()
    forget_values(candidate_id)
    db.session.execute(sa.delete(OutboxRow).filter_by(subject_id=candidate_id))
    remove_elsewhere(traces)
    erased.send(traces)
    scrubbing.ask_for_scrub()
