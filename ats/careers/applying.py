"""Taking an application from the careers site.

Anyone can type anyone's address, so nothing that is stored about a person is changed here; see
lifecycle/claims.py.
"""

from dataclasses import dataclass, field
from typing import Any

import sqlalchemy as sa

from ats.accounts.organisation import for_staff
from ats.careers.postings import posting_language
from ats.core.actor import Actor
from ats.core.db import advisory_lock, db
from ats.core.i18n import _l
from ats.core.mailboxes import mailbox_of
from ats.core.records import create
from ats.files.models import Blob
from ats.files.operations import discard_unreferenced
from ats.hiring.applications.flags import UNCONFIRMED
from ats.hiring.applications.models import Application
from ats.hiring.applications.operations import create_application, is_open_for
from ats.hiring.candidates.models import Candidate
from ats.hiring.candidates.operations import create_candidate, full_name
from ats.hiring.jobs.models import Job
from ats.hiring.sources.models import Source, SourceKind
from ats.lifecycle import claims
from ats.mail.triggers import ask_to_confirm_pool


@dataclass
class Submission:
    person: dict[str, Any]  # first_name, last_name, email and phone
    cover_letter: str | None = None
    answers: list[dict[str, Any]] = field(default_factory=list)
    cv: Blob | None = None
    documents: list[Blob] = field(default_factory=list)
    wants_pool: bool = False
    source_id: str | None = None
    referred_by: str | None = None
    language: str | None = None  # of the form, if the applicant filled it in themselves

    @property
    def name(self) -> str:
        return full_name(self.person["first_name"], self.person["last_name"])


def apply(actor: Actor, job: Job, sent: Submission) -> Application:
    known, open_application = find_applicant(job, sent)
    if open_application:
        _add_to(actor, open_application, sent)
        return open_application
    application = create_for(actor, job, sent, known)
    if application.is_unconfirmed:
        claims.ask_to_confirm(actor, application)
    elif sent.wants_pool:
        ask_to_confirm_pool(actor, application)
    return application


def find_applicant(job: Job, sent: Submission) -> tuple[Candidate | None, Application | None]:
    """The candidate who has this e-mail address, and their open application for this job."""
    address = sent.person["email"]
    advisory_lock(f"applying as {mailbox_of(address)}")
    known = claims.people_at(address, sent.name)
    for candidate in known:
        if application := db.session.scalar(sa.select(Application).where(is_open_for(candidate.id, job.id))):
            return candidate, application
    return next(iter(known), None), None


def create_for(actor: Actor, job: Job, sent: Submission, known: Candidate | None) -> Application:
    source_id, cv_id = _source(actor, sent).id, sent.cv and sent.cv.id
    language = sent.language or posting_language(job)
    profile = {"source_id": source_id, "cv_blob_id": cv_id, "preferred_locale": language}
    candidate = known or create_candidate(actor, sent.person | profile)
    values = {
        "job_id": job.id,
        "candidate_id": candidate.id,
        "source_id": source_id,
        "referred_by": sent.referred_by,
        "cover_letter": sent.cover_letter,
        "answers": sent.answers + _differences(candidate, sent),
        "cv_blob_id": cv_id,
        "document_ids": list(dict.fromkeys(document.id for document in sent.documents)),
        "wants_pool": sent.wants_pool,
        "language": sent.language,
    }
    if known or claims.is_a_users(sent.person["email"]):
        values |= {"is_unconfirmed": True, "fit_flags": [UNCONFIRMED]}
    return create_application(actor, values)


def _add_to(actor: Actor, application: Application, sent: Submission) -> None:
    answers = sent.answers + _differences(application.candidate, sent)
    application.wants_pool |= sent.wants_pool
    claims.store_addition(actor, application, sent.cover_letter, answers, sent.cv, sent.documents)
    discard_unreferenced(file.id for file in [sent.cv, *sent.documents] if file)


def _differences(candidate: Candidate, sent: Submission) -> list[dict[str, Any]]:
    """A name or number other than the stored one, kept like an answer for a recruiter to judge."""
    given = [
        ("name", for_staff(_l("Name given")), sent.name, candidate.name),
        ("phone", for_staff(_l("Phone given")), sent.person["phone"], candidate.phone),
    ]
    return [
        {"id": f"given_{id}", "label": label, "value": new}
        for id, label, new, old in given
        if new and new != old
    ]


def _source(actor: Actor, sent: Submission) -> Source:
    if sent.source_id and not sent.referred_by and (tracked := db.session.get(Source, sent.source_id)):
        return tracked
    kind = SourceKind.REFERRAL if sent.referred_by else SourceKind.CAREERS_PAGE
    default = sa.select(Source).filter_by(kind=kind).order_by(Source.is_archived, Source.id).limit(1)
    if found := db.session.scalar(default):
        return found
    advisory_lock("careers source")
    return db.session.scalar(default) or create(actor, Source, name=for_staff(kind.label), kind=kind)
