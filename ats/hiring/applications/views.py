from ats.core.forms import Form
from ats.core.i18n import _
from ats.core.web.pages import Pages
from ats.hiring.applications import applications
from ats.hiring.applications.closed import refuse_if_closed_since
from ats.hiring.applications.flags import failed_a_knockout, flag_in_words, in_words
from ats.hiring.applications.models import Application


def _report(application: Application, is_new: bool) -> str | None:
    facts = {"name": application.candidate.name, "job": application.job.title, "step": application.step.name}
    return _("%(name)s is added to “%(job)s”, in %(step)s.", **facts) if is_new else None


pages = Pages(
    applications,
    chips=("stage", "job_id", "source_id"),
    sort="-created_at",
    report=_report,
    check_button=refuse_if_closed_since,
)
blueprint = pages.blueprint()
blueprint.add_app_template_filter(flag_in_words)
blueprint.add_app_template_filter(in_words)
blueprint.add_app_template_filter(failed_a_knockout)


def application_in(form: Form) -> Application | None:
    """The application that a form is about, once it is known."""
    return applications.find(form.actor, form["application_id"].text)
