from sqlalchemy.orm import joinedload

from ats.core.db.statements import only
from ats.core.forms import Form
from ats.core.i18n import _
from ats.core.web.pages import Pages
from ats.hiring.applications import applications
from ats.hiring.applications.closed import refuse_if_closed_since
from ats.hiring.applications.flags import failed_a_knockout, flag_in_words, in_words
from ats.hiring.applications.models import Application
from ats.hiring.candidates.models import Candidate
from ats.hiring.jobs.models import Job

_OF_CANDIDATE = (
    "name email phone city current_role current_company salary_expectation currency available_from "
    "pool_status is_colleague name_forward name_backward phone_key cv_blob_id"
)


def _report(application: Application, is_new: bool) -> str | None:
    facts = {"name": application.candidate.name, "job": application.job.title, "step": application.step.name}
    return _("%(name)s is added to “%(job)s”, in %(step)s.", **facts) if is_new else None


pages = Pages(
    applications,
    sort="-created_at",
    long_in_list=("fit_flags",),
    report=_report,
    check_button=refuse_if_closed_since,
    loads=(
        joinedload(Application.candidate).load_only(*only(Candidate, _OF_CANDIDATE)),
        joinedload(Application.job).load_only(*only(Job, "title status headcount ai_screen_enabled steps")),
        joinedload(Application.documents),
    ),
)
blueprint = pages.blueprint()
blueprint.add_app_template_filter(flag_in_words)
blueprint.add_app_template_filter(in_words)
blueprint.add_app_template_filter(failed_a_knockout)


@blueprint.app_template_global()
def application_in(form: Form) -> Application | None:
    """The application that a form is about, once it is known."""
    return applications.find(form.actor, form["application_id"].text)
