from sqlalchemy.orm import joinedload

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
    sort="-created_at",
    long_in_list=("fit_flags",),
    report=_report,
    check_button=refuse_if_closed_since,
    loads=tuple(map(joinedload, (Application.candidate, Application.job, Application.documents))),
)
blueprint = pages.blueprint()
blueprint.add_app_template_filter(flag_in_words)
blueprint.add_app_template_filter(in_words)
blueprint.add_app_template_filter(failed_a_knockout)
