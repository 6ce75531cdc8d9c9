"""All that is stored about a person, as a ZIP file."""

import json
import re
import shutil
import tempfile
import zipfile
from typing import IO, Any

import sqlalchemy as sa
from flask import render_template

from ats.accounts.roles import require_admin
from ats.core.actor import Actor
from ats.core.clock import written_for
from ats.core.db import Base, db
from ats.core.records import Action, AuditEntry, Record, audit, record_type, record_types, serialise
from ats.core.records.operations import dependants
from ats.core.values import to_json
from ats.files.documents import Reading
from ats.files.models import Blob
from ats.files.store import store
from ats.hiring.applications.flags import flag_in_words
from ats.hiring.applications.models import Application, StageChange
from ats.hiring.candidates.models import Candidate
from ats.hiring.variables import applicant_language, candidate_language, without_links
from ats.privacy.traces import files_of
from ats.screening.fit_models import Assessment


def export_person(actor: Actor, candidate: Candidate) -> IO[bytes]:
    """Includes private notes, since the right of access covers them."""
    require_admin(actor)
    order = [kind.name for kind in record_types()]
    records = sorted(
        [candidate, *dependants(candidate)], key=lambda each: (order.index(each.type_name), each.id)
    )
    blobs = db.session.scalars(sa.select(Blob).where(Blob.id.in_(files_of(records))).order_by(Blob.id)).all()
    paths = {blob.id: _path(number, blob) for number, blob in enumerate(blobs, 1)}
    data = _as_json(actor, candidate, records, paths)

    file = tempfile.TemporaryFile()  # noqa: SIM115 (the response closes it)
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        with written_for(_language(candidate, records), None):
            archive.writestr("data.json", json.dumps(_in_words(data), ensure_ascii=False, indent=1))
            page = render_template(
                "privacy/export.html", candidate=candidate, records=records, paths=paths, data=data
            )
        archive.writestr("index.html", page)
        for id, path in paths.items():
            with store().open(id) as source, archive.open(path, "w") as target:
                shutil.copyfileobj(source, target)
    file.seek(0)
    return file


def note_export(actor: Actor, candidate: Candidate) -> None:
    audit(actor, Action.EXPORTED, candidate)


def _language(candidate: Candidate, records: list[Record]) -> str:
    theirs = [each for each in records if isinstance(each, Application)]
    return applicant_language(theirs[-1]) if theirs else candidate_language(candidate)


def _in_words(value: Any, name: str = "") -> Any:
    """Flags and the names of private links mean nothing outside of Hireline."""
    if isinstance(value, dict):
        return {key: _in_words(each, key) for key, each in value.items()}
    if isinstance(value, list):
        return [_in_words(each, name) for each in value]
    if isinstance(value, str):
        return flag_in_words(value, []) if name == "fit_flags" else without_links(value)
    return value


def _path(number: int, blob: Blob) -> str:
    """Without the characters that Windows allows in no file name, so that the archive unpacks there."""
    return f"files/{number}-" + re.sub(r'[<>:"|?*]', "_", blob.filename)


def _as_json(
    actor: Actor, candidate: Candidate, records: list[Record], paths: dict[str, str]
) -> dict[str, Any]:
    ids = [record.id for record in records]
    referred = Base.metadata.tables["referrals"].select().filter_by(candidate_id=candidate.id)
    return {
        "records": [serialise(record_type(record.type_name), actor, record) for record in records],
        "files": paths,
        "read_from_files": _rows(Reading, Reading.blob_id.in_(paths)),
        "stage_history": _rows(StageChange, StageChange.application_id.in_(ids)),
        "fit_evidence": _rows(Assessment, Assessment.application_id.in_(ids)),
        "referrals": [dict(row) for row in db.session.execute(referred).mappings()],
        "audit_trail": _rows(AuditEntry, AuditEntry.subject_id == candidate.id, "at"),
    }


def _rows(model: Any, condition: Any, *more: str) -> list[dict[str, Any]]:
    names = [*model.__table__.c.keys(), *more]
    rows = db.session.scalars(sa.select(model).where(condition).order_by(*model.__table__.primary_key))
    return [{name: to_json(getattr(row, name)) for name in names} for row in rows]
