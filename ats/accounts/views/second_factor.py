"""Setting up an authenticator app."""

import pyotp
import segno
from flask import Blueprint, render_template, session, url_for

from ats.accounts import guessing
from ats.accounts.forms import CodeForm
from ats.accounts.gate import begin_session, current_user
from ats.accounts.models import users
from ats.accounts.roles import require_admin
from ats.accounts.second_factor import enrolment_address, switch_off, switch_on, use_code
from ats.core.actor import current_actor
from ats.core.db import transaction
from ats.core.i18n import _
from ats.core.web.views import GET_POST, Reply, done, form_page, posted, saving, showing_refusals

blueprint = Blueprint("second_factor", __name__, url_prefix="/settings")


@blueprint.route("/second-factor", methods=GET_POST)
def edit() -> Reply:
    form = CodeForm(current_actor(), posted())
    return _switch_off_page(form) if current_user().totp_secret else _switch_on_page(form)


@blueprint.post("/users/<id>/second-factor/reset")
def reset(id: str) -> Reply:
    """For a colleague who has lost both their phone and their recovery codes."""
    actor = current_actor()
    require_admin(actor)
    with transaction():
        switch_off(actor, users.get(actor, id))
        return done(_("The second factor is switched off."), url_for("admin.edit_user", id=id))


def _switch_on_page(form: CodeForm) -> Reply:
    user, secret = current_user(), session.setdefault("new_secret", pyotp.random_base32())
    if form.was_sent:
        with saving(form):
            codes = switch_on(form.actor, user, secret, **form.validated())
            begin_session(user)
            return render_template("accounts/recovery_codes.html", codes=codes)
    picture = segno.make(enrolment_address(user, secret), micro=False).svg_data_uri(scale=4, light="#fff")
    return form_page("accounts/second_factor.html", form, secret=secret, picture=picture)


def _switch_off_page(form: CodeForm) -> Reply:
    if form.was_sent:
        with showing_refusals(form):
            guessing.count_proof(current_user())
            with transaction():
                use_code(current_user(), **form.validated())
                switch_off(form.actor, current_user())
                return done(_("The second factor is switched off."), url_for(".edit"))
    return form_page("accounts/second_factor.html", form)
