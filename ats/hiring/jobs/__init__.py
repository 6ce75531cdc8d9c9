"""Positions to fill."""

from ats.accounts.roles import may_publish_jobs
from ats.core.i18n import _l
from ats.core.records import Command, RecordType
from ats.hiring.jobs import access, operations
from ats.hiring.jobs.forms import JobForm
from ats.hiring.jobs.models import Job

jobs = RecordType(
    model=Job,
    form=JobForm,
    path="/jobs",
    singular=_l("Job"),
    plural=_l("Jobs"),
    add_label=_l("Add job"),
    icon="briefcase",
    title=Job.title,
    named_by=("title", "slug"),
    visible=access.visible,
    may_add=may_publish_jobs,
    may_change=access.may_change,
    may_delete=access.may_delete,
    hidden=access.hidden,
    locked=access.locked,
    create=operations.create_job,
    update=operations.update_job,
    refuse_delete=operations.refuse_delete,
    commands={
        "publish": Command(
            operations.publish_job,
            _l("Publish"),
            _l("The job is open and on the careers site."),
            report=operations.report_published,
        ),
        "copy": Command(
            operations.copy_job,
            _l("Copy"),
            _l("This is the copy. It is a draft."),
            allowed=may_publish_jobs,
        ),
    },
)
