"""Keeping the entries in step with candidates, applications and files."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any

import sqlalchemy as sa

from ats.core.db import db, lock
from ats.core.db.bulk import insert_row
from ats.core.records import Action, Changes
from ats.files.documents import Reading
from ats.hiring.applications.models import Application, Document
from ats.hiring.candidates.models import Candidate, CandidateDocument, PoolStatus
from ats.search.engines import stored
from ats.search.models import Entry, Zone
from ats.search.words import phone_word, words_to_index

NAME = ("name", "first_name", "last_name")
HEADLINE = ("current_role", "skills", "tags")
DETAILS = (
    *("current_company", "summary", "languages", "email", "phone"),
    *("street", "postal_code", "city", "country", "linkedin", "github", "portfolio"),
)
PROFILE = (*NAME, *HEADLINE, *DETAILS)
FILE_LENGTH = 40_000  # characters; one long file must not crowd out the others
_WATCHED = {*PROFILE, "pool_status", "cv_blob_id", "document_ids"}


def terms_of(
    profile: Mapping[str, Any],
    texts: Iterable[str],
    job_ids: Iterable[str],
    split: Callable[[str], list[str]] = words_to_index,
) -> str:
    name, headline = (split(text_of(profile, fields)) for fields in (NAME, HEADLINE))
    marked = {
        Zone.JOB: map(job_word, job_ids),
        Zone.NAME: name,
        Zone.HEADLINE: headline,
        Zone.PHONE: filter(None, [phone_word(profile.get("phone") or "")]),
    }
    terms = [zone + word for zone, words in marked.items() for word in words] + name + headline
    for text in (text_of(profile, DETAILS), *texts):
        terms += split(text)
    return stored(terms)


def job_word(job_id: str) -> str:
    return job_id.replace("-", "").lower()


def profile_of(candidate: Candidate) -> dict[str, Any]:
    return {name: getattr(candidate, name) for name in PROFILE}


def text_of(profile: Mapping[str, Any], fields: Iterable[str]) -> str:
    values = filter(None, map(profile.get, fields))
    return "\n".join(", ".join(value) if isinstance(value, list) else value for value in values)


def files_of(candidate: Candidate, applications: Iterable[Application]) -> list[str]:
    ids = [candidate.cv_blob_id, *candidate.document_ids]
    for application in applications:
        ids += [application.cv_blob_id, *application.document_ids]
    return list(dict.fromkeys(filter(None, ids)))


def read_texts(blob_ids: list[str]) -> dict[str, str]:
    query = sa.select(Reading.blob_id, sa.func.substr(Reading.text, 1, FILE_LENGTH))
    return {id: text for id, text in db.session.execute(query.where(Reading.blob_id.in_(blob_ids))) if text}


def index_candidate(candidate: Candidate) -> None:
    lock(candidate)
    is_left_out = candidate.is_archived or candidate.pool_status is PoolStatus.ANONYMISED
    wanted = {} if is_left_out else _entries_for(candidate)
    # An entry keeps its id, which is its place among equally good results.
    for entry in db.session.scalars(sa.select(Entry).filter_by(candidate_id=candidate.id)).all():
        if entry.application_id in wanted:
            entry.terms = wanted.pop(entry.application_id)
        else:
            db.session.delete(entry)
    for application_id, terms in wanted.items():
        db.session.add(Entry(candidate_id=candidate.id, application_id=application_id, terms=terms))
    db.session.flush()


def _entries_for(candidate: Candidate) -> dict[str | None, str]:
    query = sa.select(Application).filter_by(candidate_id=candidate.id).order_by(Application.id.desc())
    claimed_too = list(db.session.scalars(query))  # recruiters find those, and no job leads to them
    applications = [each for each in claimed_too if not each.is_unconfirmed]
    profile, texts = profile_of(candidate), read_texts(files_of(candidate, claimed_too))

    def readable(through: list[Application]) -> list[str]:
        return [texts[id] for id in files_of(candidate, through) if id in texts]

    everything = readable(claimed_too)
    if all(readable([each]) == everything for each in applications):
        return {None: terms_of(profile, everything, [each.job_id for each in applications])}
    return {
        None: terms_of(profile, everything, []),
        **{each.id: terms_of(profile, readable([each]), [each.job_id]) for each in applications},
    }


def reindex_candidate(_model: Any, record: Candidate, action: Action, changes: Changes, **_: Any) -> None:
    if action is Action.CREATED and changes.keys().isdisjoint({"cv_blob_id", "document_ids"}):
        # There is nothing to look up yet, which makes an import twice as fast.
        insert_row(Entry, {"candidate_id": record.id, "terms": terms_of(profile_of(record), [], [])})
    elif action is not Action.DELETED and _matters(action, changes):
        index_candidate(record)


def reindex_application(_model: Any, record: Application, action: Action, changes: Changes, **_: Any) -> None:
    if _matters(action, changes):
        index_candidate(db.session.get_one(Candidate, record.candidate_id))


def _matters(action: Action, changes: Changes) -> bool:
    return action is not Action.UPDATED or not _WATCHED.isdisjoint(changes)


def reindex_after_reading(reading: Reading, **_: Any) -> None:
    holders = sa.union(
        sa.select(Candidate.id).filter_by(cv_blob_id=reading.blob_id),
        sa.select(CandidateDocument.owner_id).filter_by(target_id=reading.blob_id),
        sa.select(Application.candidate_id).filter_by(cv_blob_id=reading.blob_id),
        sa.select(Application.candidate_id).join(Document).where(Document.target_id == reading.blob_id),
    )
    for id in sorted(db.session.scalars(holders)):
        index_candidate(db.session.get_one(Candidate, id))
