import re
import secrets
from copy import deepcopy
from itertools import count

from ats.accounts.roles import require_scope
from ats.core.actor import Actor
from ats.core.clock import now
from ats.core.db import advisory_lock, exists
from ats.core.db.columns import specs
from ats.core.errors import Conflict
from ats.core.i18n import Text, _l
from ats.core.records.operations import Values, changing, create, is_in_use, update, value_of, with_defaults
from ats.core.text import fold, spell_out_umlauts
from ats.hiring.jobs.models import ENDED, Job, JobListing, JobStatus

_SECRET_ENDING = re.compile(r"-[0-9a-f]{24}$")
_NOT_COPIED = ("slug", "status", "public", "opened_at", "closed_at", "target_close_date")


def create_job(actor: Actor, values: Values) -> Job:
    return create(actor, Job, **_completed(None, {"slug": None} | values))


def update_job(actor: Actor, job: Job, values: Values) -> None:
    update(actor, job, **_completed(job, values))


def publish_job(actor: Actor, job: Job) -> None:
    update_job(actor, job, {"status": JobStatus.OPEN, "public": True})


def copy_job(actor: Actor, job: Job) -> Job:
    """A draft with all but what belongs to this one round of hiring."""
    require_scope(actor, "job:create")
    values = {name: deepcopy(value_of(job, name)) for name in specs(Job) if name not in _NOT_COPIED}
    return create_job(actor, values)


def refuse_delete(job: Job) -> None:
    if is_in_use(job):
        raise Conflict(_l("This job has applications, so it cannot be deleted. Archive it instead."))


def _completed(job: Job | None, values: Values) -> Values:
    if "slug" in values and not values["slug"]:
        values = values | {"slug": _free_slug(values.get("title") or (job.title if job else ""), job)}
    elif changing(job, values, "slug") and _is_taken(values["slug"], job):
        raise Conflict.of("slug", _l("another job has this short name; choose a different one"))
    if values.get("listing", job and job.listing) is JobListing.UNLISTED:
        slug = values.get("slug") or (job.slug if job else "")
        if job and job.listing is not JobListing.UNLISTED:  # the feeds have published the old ending
            values = values | {"slug": _unguessable(_SECRET_ENDING.sub("", slug), None)}
        else:
            values = values | {"slug": _unguessable(slug, job)}
    if job and changing(job, values, "criteria"):
        steps = values.get("steps", job.steps)
        values = values | {"steps": [_asking_only(step, values["criteria"]) for step in steps]}
    if changing(job, values, "status"):
        values = with_defaults(job, values, closed_at=now() if values["status"] in ENDED else None)
        if values["status"] is JobStatus.OPEN and not (job and job.opened_at):
            values = with_defaults(job, values, opened_at=now())
    return values


def _asking_only(step: Values, criteria: list[Values]) -> Values:
    """The step without the criteria that have been removed."""
    ids = [id for id in step.get("criterion_ids", ()) if any(each["id"] == id for each in criteria)]
    return {key: value for key, value in (step | {"criterion_ids": ids}).items() if value}


def _unguessable(slug: str, job: Job | None) -> str:
    """The link that has been handed out stays, unless another name is asked for."""
    if _SECRET_ENDING.search(slug):
        return slug
    if job and _SECRET_ENDING.sub("", job.slug) == slug != job.slug:
        return job.slug
    return f"{slug[:95]}-{secrets.token_hex(12)}"


def _free_slug(title: str, job: Job | None) -> str:
    stem = "-".join(re.findall(r"[^\W_]+", fold(spell_out_umlauts(title))))[:110].strip("-") or "job"
    advisory_lock("slugs")
    slugs = (stem if number == 1 else f"{stem}-{number}" for number in count(1))
    return next(slug for slug in slugs if not _is_taken(slug, job))


def _is_taken(slug: str, job: Job | None) -> bool:
    return exists(Job.slug == slug, Job.id != (job.id if job else ""))


def report_published(job: Job) -> Text:
    if job.listing is JobListing.UNLISTED:
        return _l("“%(job)s” is open to those who have its link.", job=job.title)
    return _l("“%(job)s” is open and on the careers site.", job=job.title)
