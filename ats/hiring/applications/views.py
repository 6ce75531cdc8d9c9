from sqlalchemy.orm import joinedload

from ats.core.web.pages import Pages
from ats.hiring.applications import applications
from ats.hiring.applications.closed import refuse_if_closed_since
from ats.hiring.applications.flags import flag_in_words, in_words
from ats.hiring.applications.models import Application

pages = Pages(
    applications,
    sort="-created_at",
    check_button=refuse_if_closed_since,
    loads=tuple(map(joinedload, (Application.candidate, Application.job, Application.documents))),
)
blueprint = pages.blueprint()
blueprint.add_app_template_filter(flag_in_words)
blueprint.add_app_template_filter(in_words)
