"""The applications that an import of candidates makes."""

from collections.abc import Mapping
from typing import Any

from wtforms import ValidationError

from ats.core.actor import Actor
from ats.core.db import exists
from ats.core.errors import Invalid
from ats.core.forms.pickers import UNKNOWN
from ats.core.records.naming import Resolver
from ats.hiring.applications import applications
from ats.hiring.applications.models import Application
from ats.hiring.jobs import jobs
from ats.hiring.jobs.models import Job

DETAILS = ("stage", "applied_at")  # what a candidate's row may say about the application
APPLIED = "applied:"  # with a job's id, the key under which its new applications are counted


def find_job(resolver: Resolver, name_or_id: str) -> str:
    id: str = resolver.id_of("job", name_or_id, "job_id")
    if not jobs.find(resolver.actor, id):
        raise Invalid.of("job_id", UNKNOWN)
    return id


def read_application(resolver: Resolver, item: Mapping[str, Any]) -> dict[str, Any]:
    """Checked before the candidate is stored, so that a row is never imported in part."""
    details = {name: item[name] for name in DETAILS if name in item}
    for name, value in details.items():
        try:
            applications.form(resolver.actor)[name].read_json(value)
        except ValidationError as error:
            raise Invalid.of(name, error.args[0]) from error
    return details | {"job_id": find_job(resolver, item["job_id"])}


def apply_once(actor: Actor, candidate_id: str, values: Mapping[str, Any]) -> bool:
    """Create the application, unless the candidate already has one for this job, even a rejected one."""
    if exists(Application.candidate_id == candidate_id, Application.job_id == values["job_id"]):
        return False
    applications.submit(actor, {"candidate_id": candidate_id, **values})
    return True


def count_by_job(actor: Actor, counts: Mapping[str, int], chosen: str | None) -> list[tuple[Job, int]]:
    """The new applications of each job. The chosen job is named even if it gets none."""
    made = {key.removeprefix(APPLIED): count for key, count in counts.items() if key.startswith(APPLIED)}
    ids = dict.fromkeys(filter(None, [chosen, *made]))
    return [(job, made.get(id, 0)) for id in ids if (job := jobs.find(actor, id))]
