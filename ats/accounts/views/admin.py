"""The company and its users."""

import sqlalchemy as sa
from flask import Blueprint, render_template, url_for

from ats.accounts.forms import OrganisationForm, UserForm
from ats.accounts.models import User, users
from ats.accounts.organisation import organisation, update_organisation
from ats.accounts.password_links import password_link, password_link_wanted
from ats.accounts.roles import require_admin
from ats.accounts.sso import operations as sso
from ats.accounts.users import create_user, update_user
from ats.core.actor import current_actor
from ats.core.db import db, exists
from ats.core.db.references import folded
from ats.core.i18n import _
from ats.core.web.views import GET_POST, Reply, done, form_page, posted, saving

blueprint = Blueprint("admin", __name__, url_prefix="/settings")
blueprint.before_request(lambda: require_admin(current_actor()))


@blueprint.route("/company", methods=GET_POST)
def company() -> Reply:
    form = OrganisationForm(current_actor(), posted(OrganisationForm), organisation())
    if form.was_sent:
        with saving(form):
            update_organisation(form.actor, **form.validated())
            return done(_("The company's settings are saved."), url_for(".company"))
    return form_page("accounts/company.html", form, has_examples=exists(User.is_example))


@blueprint.get("/users")
def list_users() -> Reply:
    found = db.session.scalars(sa.select(User).order_by(User.active.desc(), folded(User.name))).all()
    return render_template("accounts/users.html", users=found)


@blueprint.route("/users/new", methods=GET_POST)
def new_user() -> Reply:
    form = UserForm(current_actor(), posted(), without=["active"])
    if form.was_sent:
        with saving(form):
            user = create_user(form.actor, **form.validated())
            if not user.password_hash:
                password_link_wanted.send(user)
                return done(
                    _("%(name)s is invited. The link below lets them in.", name=user.name),
                    url_for(".edit_user", id=user.id),
                )
            return done(_("%(name)s can now sign in.", name=user.name), url_for(".list_users"))
    return form_page("accounts/user_form.html", form)


@blueprint.route("/users/<id>/edit", methods=GET_POST)
def edit_user(id: str) -> Reply:
    actor = current_actor()
    form = UserForm(actor, posted(), users.get(actor, id))
    if form.was_sent:
        with saving(form):
            update_user(actor, form.record, **form.validated())
            has_stepped_down = id == actor.id and form.record.role != actor.role
            return done(
                _("Your changes to “%(name)s” are saved.", name=form.record.name),
                url_for("profile.edit" if has_stepped_down else ".list_users"),
            )
    user = form.record
    is_invited = user.active and not (user.can_sign_in or user.is_example)
    invitation = password_link(user) if is_invited else None
    return form_page("accounts/user_form.html", form, invitation=invitation, requires_sso=sso.is_required())
