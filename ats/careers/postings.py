"""The published jobs, and how their place and pay are shown."""

import sqlalchemy as sa

from ats.accounts.organisation import organisation
from ats.careers.countries import countries_of, own_country
from ats.core.db import db
from ats.core.errors import Refusal
from ats.core.i18n import _, _l, language_of
from ats.core.signing import absolute_url
from ats.core.text import fold
from ats.core.web.display import money
from ats.hiring.jobs.models import Job, JobListing, JobStatus, PayVisibility

_PUBLISHED = sa.select(Job).filter_by(status=JobStatus.OPEN, public=True, is_archived=False)


class NotOpen(Refusal):
    """Also raised for a job that does not exist, so that the answer does not reveal drafts."""

    status = 404

    def __init__(self) -> None:
        super().__init__(_l("This job is not open for applications."))


def published_jobs(listing: JobListing = JobListing.LISTED) -> list[Job]:
    query = _PUBLISHED.filter_by(listing=listing)
    return list(db.session.scalars(query.order_by(Job.department.nulls_last(), Job.title_key)))


def published_job(slug: str, *, lock: bool = False) -> Job:
    """With `lock`, nobody can close the job before the transaction ends."""
    query = _PUBLISHED.filter_by(slug=slug)
    job = db.session.scalar(query.with_for_update(read=True) if lock else query)
    if job is None:
        raise NotOpen
    return job


def posting_url(job: Job, source_id: str | None = None) -> str:
    return absolute_url("careers.job", slug=job.slug, src=source_id)


def posting_language(job: Job) -> str:
    return language_of(job.language) or str(organisation().language)


def place_of(job: Job) -> str:
    location, remote = job.location or "", str(job.remote.label) if job.remote else ""
    return location if fold(remote) in fold(location) else " · ".join(filter(None, [location, remote]))


def public_pay(job: Job) -> str | None:
    amounts = [
        money(each, job.shown_currency) for each in (job.salary_min, job.salary_max) if each is not None
    ]
    if job.salary_visibility is not PayVisibility.PUBLIC or not amounts:
        return None
    pay = " – ".join(dict.fromkeys(amounts))
    if job.salary_min is None:
        pay = _("up to %(pay)s", pay=pay)
    elif job.salary_max is None:
        pay = _("from %(pay)s", pay=pay)
    return f"{pay} {job.salary_period.label}"


def country_of(job: Job) -> str | None:
    """For feeds that take only one country. Of several, prefer the company's own."""
    codes = countries_of(job)
    return own_country() if own_country() in codes else next(iter(codes), None)
