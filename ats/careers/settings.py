"""The admin's page for the careers site."""

import sqlalchemy as sa
from flask import Blueprint, render_template, request, url_for
from markupsafe import Markup

from ats.accounts.models import Organisation, SitePicture
from ats.accounts.organisation import organisation, update_organisation
from ats.accounts.roles import require_admin
from ats.careers.design.forms import SiteForm
from ats.careers.views import index_context
from ats.core.actor import Actor, current_actor
from ats.core.db import Condition
from ats.core.db.columns import specs
from ats.core.i18n import _
from ats.core.web.views import GET_POST, Reply, done, form_page, is_redraw, posted, saving
from ats.files.models import Blob

blueprint = Blueprint("careers_settings", __name__)
blueprint.before_request(lambda: require_admin(current_actor()))


def references_file(actor: Actor) -> Condition:
    holders = (Organisation.logo_blob_id, Organisation.cover_blob_id, SitePicture.target_id)
    return sa.or_(*(Blob.id.in_(sa.select(column)) for column in holders))


@blueprint.route("/settings/careers", methods=GET_POST)
def edit() -> Reply:
    form = SiteForm(current_actor(), posted(SiteForm), organisation())
    if is_redraw():
        form.validate()
    elif form.was_sent:
        with saving(form):
            values = form.validated()
            shown = dict.fromkeys(each["picture"] for each in form.sections.data if each["picture"])
            update_organisation(form.actor, **values, picture_ids=list(shown))
            return done(_("Your changes are on the careers site."), url_for(".edit"))
    return form_page("careers/settings.html", form, site_preview=site_preview(form))


@blueprint.post("/settings/careers/preview")
def preview() -> str:
    return site_preview(SiteForm(current_actor(), request.form, organisation()))


def site_preview(form: SiteForm) -> Markup:
    """The list of jobs in a frame, with settings that are not saved yet."""
    typed = {each.short_name: each.data or specs(Organisation)[each.short_name].empty for each in form}
    company = Organisation(name=organisation().name, **typed)
    page = render_template("careers/index.html", company=company, is_preview=True, **index_context())
    return Markup('<iframe class="site" title="{}" sandbox="allow-same-origin" srcdoc="{}"></iframe>').format(
        _("Careers site"), page
    )
