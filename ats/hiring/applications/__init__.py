"""A candidate's way through the stages of one job."""

from ats.accounts.roles import can_manage_hiring, may_delete_applications
from ats.core.i18n import _l
from ats.core.records import Command, RecordType
from ats.hiring.applications import access, operations
from ats.hiring.applications.forms import ApplicationForm
from ats.hiring.applications.models import Application, by_person_or_job, concerns, plainly_concerns
from ats.hiring.applications.other_job import OtherJobForm, move_to_job
from ats.hiring.candidates.models import candidate_name
from ats.hiring.jobs.models import job_title

applications = RecordType(
    model=Application,
    form=ApplicationForm,
    path="/applications",
    singular=_l("Application"),
    plural=_l("Applications"),
    add_label=_l("Add application"),
    icon="kanban",
    title=candidate_name(Application.candidate_id) + " · " + job_title(Application.job_id),
    matching=lambda word: concerns(Application, word),
    plainly_matching=lambda word: plainly_concerns(Application, word),
    ways=by_person_or_job,
    is_large=True,
    visible=access.visible,
    may_add=can_manage_hiring,
    may_change=access.may_change,
    may_delete=may_delete_applications,
    hidden=access.hidden,
    create=operations.create_application,
    update=operations.update_application,
    commands={
        "move_to_job": Command(
            move_to_job,
            _l("Move to another job"),
            _l("This is the application for the other job."),
            OtherJobForm,
        )
    },
)
