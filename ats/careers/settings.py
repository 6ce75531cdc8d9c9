"""The admin's page for the careers site."""

import sqlalchemy as sa
from flask import Blueprint, url_for

from ats.accounts.models import Organisation
from ats.accounts.organisation import organisation, update_organisation
from ats.accounts.roles import require_admin
from ats.careers.forms import SiteForm
from ats.core.actor import Actor, current_actor
from ats.core.db import Condition
from ats.core.i18n import _
from ats.core.web.views import GET_POST, Reply, done, form_page, posted, saving
from ats.files.models import Blob

blueprint = Blueprint("careers_settings", __name__)


def holds_file(actor: Actor) -> Condition:
    return Blob.id.in_(sa.select(Organisation.logo_blob_id))


@blueprint.route("/settings/careers", methods=GET_POST)
def edit() -> Reply:
    require_admin(current_actor())
    form = SiteForm(current_actor(), posted(SiteForm), organisation())
    if form.was_sent:
        with saving(form):
            update_organisation(form.actor, **form.validated())
            return done(_("Your changes are on the careers site."), url_for(".edit"))
    return form_page("careers/settings.html", form)
