"""The jobs that the public may see, and their words."""

from functools import cache

import sqlalchemy as sa
from babel import Locale
from babel.core import get_global

from ats.accounts.organisation import organisation
from ats.core.db import db
from ats.core.errors import Refusal
from ats.core.i18n import LANGUAGES, _, _l, language_of
from ats.core.signing import absolute_url
from ats.core.text import fold
from ats.core.web.display import money
from ats.hiring.jobs.models import Job, JobStatus, PayVisibility

_PUBLISHED = sa.select(Job).filter_by(status=JobStatus.OPEN, public=True, is_archived=False)
_ALSO_KNOWN_AS = {"uk": "GB", "usa": "US"}


class NotOpen(Refusal):
    """Also for a job that never existed: a draft's title is nobody's business."""

    status = 404

    def __init__(self) -> None:
        super().__init__(_l("This job is not open for applications."))


def published_jobs() -> list[Job]:
    return list(db.session.scalars(_PUBLISHED.order_by(Job.department.nulls_last(), Job.title_key)))


def published_job(slug: str, *, hold: bool = False) -> Job:
    """With `hold`, nobody can close the job before the transaction ends."""
    query = _PUBLISHED.filter_by(slug=slug)
    job = db.session.scalar(query.with_for_update(read=True) if hold else query)
    if job is None:
        raise NotOpen
    return job


def posting_url(job: Job, source_id: str | None = None) -> str:
    return absolute_url("careers.job", slug=job.slug, src=source_id)


def posting_language(job: Job) -> str:
    return language_of(job.language) or str(organisation().language)


def public_pay(job: Job) -> str | None:
    amounts = [
        money(each, job.shown_currency) for each in (job.salary_min, job.salary_max) if each is not None
    ]
    if job.salary_visibility is not PayVisibility.PUBLIC or not amounts:
        return None
    if len(amounts) == 1:
        amounts = [
            _("up to %(pay)s", pay=amounts[0])
            if job.salary_min is None
            else _("from %(pay)s", pay=amounts[0])
        ]
    return f"{' – '.join(dict.fromkeys(amounts))} {job.salary_period.label}"


def country_of(job: Job) -> str | None:
    """The ISO code where the name is known. A job that names no country is where the company's clock is."""
    if job.country:
        return _country_codes().get(fold(job.country.strip()), job.country)
    zone = organisation().time_zone
    code = get_global("zone_territories").get(get_global("zone_aliases").get(zone, zone))
    return code if code and code.isalpha() and code != "ZZ" else None


@cache
def _country_codes() -> dict[str, str]:
    named = (pair for code in LANGUAGES for pair in Locale(code).territories.items())
    return _ALSO_KNOWN_AS | {
        fold(word): code for code, name in named if code.isalpha() for word in (code, name)
    }
