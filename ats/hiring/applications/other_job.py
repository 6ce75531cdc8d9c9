"""Moving someone to another job."""

from ats.accounts.organisation import for_staff
from ats.accounts.roles import require_scope
from ats.core.actor import Actor
from ats.core.db import db
from ats.core.errors import Conflict, Invalid
from ats.core.forms import Form, Spec, field
from ats.core.i18n import _l
from ats.core.records import value_of
from ats.hiring.applications.models import Application, RejectedReason
from ats.hiring.applications.operations import create_application, move_application
from ats.hiring.jobs.models import Job
from ats.hiring.stages import Stage

_TAKEN_ALONG = (
    "candidate_id",
    "source_id",
    "source_label",
    "cover_letter",
    "cv_url",
    "cv_blob_id",
    "document_ids",
    "tags",
    "referred_by",
    "language",
)


class OtherJobForm(Form):
    job_id = field(Spec("ref", to="job", max=64, required=True), _l("Job"))


def move_to_job(actor: Actor, application: Application, job_id: str) -> Application:
    """The old one is withdrawn, since a rejection would be counted and mailed as one."""
    require_scope(actor, "application:create")
    job = db.session.get_one(Job, job_id)
    if job.id == application.job_id:
        raise Invalid.of("job_id", _l("the application is for this job already; choose another"))
    if job.has_ended or job.is_archived:
        raise Conflict.of("job_id", _l("this job is closed or archived; choose another"))
    if application.is_unconfirmed:
        raise Conflict(_l("This application is unconfirmed. Confirm it first."))
    values = {name: value_of(application, name) for name in _TAKEN_ALONG}
    new = create_application(actor, values | {"job_id": job.id})
    if application.stage.is_open:
        note = for_staff(_l("Moved to %(job)s.", job=job.title))
        why = {"rejected_reason": RejectedReason.OTHER, "rejected_note": note, "moved_to_id": new.id}
        move_application(actor, application, Stage.WITHDRAWN, **why)
    return new
