"""Taking an application from the careers site.

Anyone can type anyone's address, so nothing that is stored about a person is ever replaced here.
"""

from dataclasses import dataclass
from typing import Any

import sqlalchemy as sa

from ats.core.actor import Actor
from ats.core.clock import today
from ats.core.db import advisory_lock, db, lock
from ats.core.db.columns import specs
from ats.core.i18n import _, language
from ats.core.records import create
from ats.core.records.operations import set_archived
from ats.core.web.display import day
from ats.files.models import Blob
from ats.files.operations import discard_unheld
from ats.hiring.applications.flags import UPDATED, in_words
from ats.hiring.applications.models import Application
from ats.hiring.applications.operations import create_application, is_open_for, update_application
from ats.hiring.candidates.models import Candidate
from ats.hiring.candidates.operations import create_candidate, full_name
from ats.hiring.jobs.models import Job
from ats.hiring.messages.models import Channel, Direction, MessageStatus
from ats.hiring.messages.operations import create_message
from ats.hiring.sources.models import Source, SourceKind

MOST_DOCUMENTS = 20


@dataclass
class Submission:
    person: dict[str, Any]  # first_name, last_name, email and phone
    cover_letter: str | None
    answers: list[dict[str, Any]]
    cv: Blob | None
    documents: list[Blob]
    wants_pool: bool
    source_id: str | None


def apply(actor: Actor, job: Job, sent: Submission) -> None:
    advisory_lock(f"applying as {sent.person['email']}")
    namesakes = sa.select(Candidate).filter_by(email=sent.person["email"]).order_by(Candidate.id)
    known = db.session.scalars(namesakes).all()
    for candidate in known:
        if application := db.session.scalar(sa.select(Application).where(is_open_for(candidate.id, job.id))):
            _add_to(actor, application, sent)
            return
    source_id, cv_id = _source(actor, sent.source_id).id, sent.cv and sent.cv.id
    if known:
        candidate = known[0]
        set_archived(actor, candidate, False)
    else:
        profile = {"source_id": source_id, "cv_blob_id": cv_id, "preferred_locale": language()}
        candidate = create_candidate(actor, sent.person | profile)
    values = {
        "job_id": job.id,
        "candidate_id": candidate.id,
        "source_id": source_id,
        "cover_letter": sent.cover_letter,
        "answers": sent.answers + _differences(candidate, sent),
        "cv_blob_id": cv_id,
        "document_ids": list(dict.fromkeys(document.id for document in sent.documents)),
        "wants_pool": sent.wants_pool,
    }
    create_application(actor, values)


def _add_to(actor: Actor, application: Application, sent: Submission) -> None:
    """Add what is new in a second submission. A double click has nothing new."""
    lock(application)
    uploaded = [*filter(None, [sent.cv]), *sent.documents]
    held = [application.cv_blob_id, *application.document_ids]
    digests = set(db.session.scalars(sa.select(Blob.sha256).where(Blob.id.in_(held))))
    files = list({file.sha256: file.id for file in uploaded if file.sha256 not in digests}.values())
    answers = [
        each
        for each in sent.answers + _differences(application.candidate, sent)
        if each not in application.answers
    ]
    texts = [sent.cover_letter, *(f"{answer['label']}: {in_words(answer['value'])}" for answer in answers)]
    news = [text for text in texts if text and text not in (application.cover_letter or "")]

    values: dict[str, Any] = {"wants_pool": application.wants_pool or sent.wants_pool}
    if news or files:
        values |= _with_additions(actor, application, "\n\n".join(news), files, sent.cv)
        values["fit_flags"] = list(dict.fromkeys([*application.fit_flags, UPDATED]))
        for record in (application, application.candidate):
            set_archived(actor, record, False)
    update_application(actor, application, values)
    discard_unheld(file.id for file in uploaded)


def _with_additions(
    actor: Actor, application: Application, text: str, files: list[str], cv: Blob | None
) -> dict[str, Any]:
    heading = _("Added on %(day)s:", day=day(today()))
    letter = "\n\n".join(filter(None, [application.cover_letter, text and f"{heading}\n{text}"]))
    first_cv = {"cv_blob_id": cv.id} if cv and cv.id in files and not application.cv_blob_id else {}
    documents = [*application.document_ids, *(id for id in files if id not in first_cv.values())]
    if len(letter) <= (specs(Application)["cover_letter"].max or 0) and len(documents) <= MOST_DOCUMENTS:
        return {"cover_letter": letter or None, "document_ids": documents, **first_cv}
    # What no longer fits the application is filed beside it.
    message = {"channel": Channel.NOTE, "direction": Direction.INBOUND, "status": MessageStatus.DELIVERED}
    content = {"subject": heading.rstrip(":"), "body": text or None, "attachment_ids": files}
    create_message(actor, message | content | {"application_id": application.id})
    return {}


def _differences(candidate: Candidate, sent: Submission) -> list[dict[str, Any]]:
    """A name or number other than the stored one, kept like an answer for a recruiter to judge."""
    name, phone = full_name(sent.person["first_name"], sent.person["last_name"]), sent.person["phone"]
    given = [
        ("name", _("Name given"), name, candidate.name),
        ("phone", _("Phone given"), phone, candidate.phone),
    ]
    return [
        {"id": f"given_{id}", "label": label, "value": new}
        for id, label, new, old in given
        if new and new != old
    ]


def _source(actor: Actor, tracked_id: str | None) -> Source:
    if tracked := tracked_id and db.session.get(Source, tracked_id):
        return tracked
    own = (
        sa.select(Source)
        .filter_by(kind=SourceKind.CAREERS_PAGE)
        .order_by(Source.is_archived, Source.id)
        .limit(1)
    )
    if found := db.session.scalar(own):
        return found
    advisory_lock("careers source")
    return db.session.scalar(own) or create(
        actor, Source, name=_("Careers page"), kind=SourceKind.CAREERS_PAGE
    )
