from dataclasses import dataclass
from datetime import datetime

import sqlalchemy as sa
from flask_babel import force_locale

from ats.accounts.models import User
from ats.accounts.organisation import for_staff
from ats.accounts.roles import system
from ats.careers.applying import Submission, create_for, find_applicant
from ats.careers.postings import published_jobs
from ats.careers.referrals.models import Referral
from ats.core.actor import Actor, Via
from ats.core.db import db, exists
from ats.core.i18n import _, _l
from ats.core.ids import is_id, time_of
from ats.core.mailboxes import mailbox_of
from ats.core.records.erasure import Traces
from ats.core.signing import absolute_url, is_signature, signature
from ats.core.text import shorten
from ats.files.operations import discard_unreferenced
from ats.hiring.applications.models import Application, Stage
from ats.hiring.candidacy import barred_applications, competes_for
from ats.hiring.candidates.models import Candidate, PoolStatus
from ats.hiring.jobs import jobs
from ats.hiring.jobs.models import Job, JobListing
from ats.hiring.messages.models import MessageStatus
from ats.hiring.messages.operations import create_message
from ats.hiring.notes.operations import create_note
from ats.hiring.parents import ParentKind
from ats.hiring.variables import applicant_language


@dataclass
class Entry:
    name: str
    job_title: str
    at: datetime
    is_hired: bool


def jobs_to_refer_to(actor: Actor) -> list[Job]:
    """An unlisted job may be confidential, so it is offered only to those who see it anyway."""
    unlisted = [job for job in published_jobs(JobListing.UNLISTED) if jobs.find(actor, job.id)]
    offered = [*published_jobs(), *unlisted, *published_jobs(JobListing.OPEN_APPLICATION)]
    return [job for job in offered if not (job.external_apply_url or competes_for(actor, job.id))]


def referral_url(actor: Actor, job: Job) -> str:
    key = f"{actor.id}.{signature('referral', str(actor.id))}"
    return absolute_url("careers.job", slug=job.slug, ref=key)


def referrer_of(key: str) -> User | None:
    id, _dot, proof = key.partition(".")
    user = db.session.get(User, id) if is_id(id) and is_signature(proof, "referral", id) else None
    return user if user and user.active else None


def is_own_address(user: User, address: str | None) -> bool:
    return mailbox_of(user.email) == mailbox_of(address)


def remember(user_id: str, application: Application, sent: Submission) -> None:
    about = {"user_id": user_id, "job_id": application.job_id, "candidate_id": application.candidate_id}
    values = about | {"name": sent.name}
    if not exists(*(getattr(Referral, key) == value for key, value in values.items())):
        db.session.add(Referral(**values))


def refer(referrer: Actor, job: Job, sent: Submission, remark: str | None) -> None:
    """The system creates the records, since the referrer could see them if they were their author."""
    actor = system(Via.PAGE)
    known, application = find_applicant(job, sent)
    if application:
        discard_unreferenced([sent.cv.id] if sent.cv else [])
        about = {"parent_kind": ParentKind.CANDIDATE, "parent_id": application.candidate_id}
    else:
        application = create_for(actor, job, sent, known)
        about = {"parent_kind": ParentKind.APPLICATION, "parent_id": application.id}
        _mail_referred_person(actor, application, referrer.name)
    remember(str(referrer.id), application, sent)
    if remark:
        heading = _l("%(name)s recommends this person for “%(job)s”:", name=referrer.name, job=job.title)
        create_note(actor, about | {"body": f"{for_staff(heading)}\n\n{remark}"})


def _mail_referred_person(actor: Actor, application: Application, referrer_name: str) -> None:
    if application.candidate.pool_status is PoolStatus.BLOCKED:
        return
    name = shorten(referrer_name, 100).replace("{", "(").replace("}", ")")
    with force_locale(applicant_language(application)):
        subject = _("%(name)s has recommended you to %(company)s", name=name, company="{company_name}")
        paragraphs = [
            _("Hello %(name)s,", name="{candidate_name}"),
            _(
                "%(name)s has recommended you for the job “%(job)s”, and has given us your details. We "
                "will look at them and be in touch.",
                name=name,
                job="{job_title}",
            ),
            _(
                "On this page you can see where it stands, say that you are not interested, or have your "
                "details erased:"
            )
            + "\n{status_url}",
            _("Kind regards") + "\n{company_name}",
        ]
    mail = {"subject": subject, "body": "\n\n".join(paragraphs), "is_automatic": True}
    create_message(actor, {"application_id": application.id, "status": MessageStatus.QUEUED, **mail})


def entries_of(actor: Actor) -> list[Entry]:
    """The user's referrals, including applications that a recruiter has credited to them."""
    credited = sa.select(Application.id, Application.candidate_id, Application.stage, Candidate.name)
    credited = credited.join(Application.candidate)
    if actor.restrictions:
        credited = credited.where(Application.id.not_in(barred_applications(actor)))
    found = db.session.execute(
        credited.where(Application.referred_by == actor.id, Candidate.gdpr_anonymised_at.is_(None))
    ).all()
    hired = {row.candidate_id for row in found if row.stage is Stage.HIRED}
    own = db.session.execute(
        sa.select(Referral, Job.title).join(Job).where(Referral.user_id == actor.id)
    ).all()
    # One entry per name and job, or the count would reveal whether two addresses belong to one person.
    by_name = {
        (each.job_id, each.name): Entry(each.name, title, time_of(each.id), each.candidate_id in hired)
        for each, title in sorted(
            own, key=lambda row: (row[0].candidate_id in hired, -time_of(row[0].id).timestamp())
        )
    }
    entries = list(by_name.values())
    listed = {each.candidate_id for each, _title in own}
    for row in sorted(found):
        if row.candidate_id not in listed:
            listed.add(row.candidate_id)
            entries.append(Entry(row.name, "", time_of(row.id), row.candidate_id in hired))
    return sorted(entries, key=lambda each: each.at, reverse=True)[:200]


def forget_person(traces: Traces) -> None:
    db.session.execute(sa.delete(Referral).where(Referral.candidate_id.in_(traces.ids)))
